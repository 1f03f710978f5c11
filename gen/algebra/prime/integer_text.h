/* Numbers and polynomials over the integers, read from the output of gfg_typed. */
#ifndef GFG_ALGEBRA_PRIME_INTEGER_TEXT_H
#define GFG_ALGEBRA_PRIME_INTEGER_TEXT_H

#include "base/context.h"

enum { GFG_MOST_TYPED_DEGREE = 64 };

/* No field has this size, and nobody types it: it is 2^64 - 4. */
#define GFG_TOO_LARGE (UINT64_MAX - 3)

/* Such as 2^64 - 2^32 + 1 or 0x78000001. Returns false if the text is no number. One that is
 * negative becomes 0, and one of more than 64 bits GFG_TOO_LARGE. */
bool gfg_integer_in_text(uint64_t *out, const char *typed);
/* Such as x^4 - 11 or u^2 = 7, in any one letter. Returns its degree modulo p, or -1 if the text is
 * no polynomial. */
int gfg_polynomial_in_text(uint64_t out[GFG_MOST_TYPED_DEGREE + 1], const char *typed, uint64_t p);

#endif
