/* Numbers and polynomials over the integers, read from the output of gfg_typed. */
#ifndef GFG_ALGEBRA_PRIME_INTEGER_TEXT_H
#define GFG_ALGEBRA_PRIME_INTEGER_TEXT_H

#include "base/big.h"

enum { GFG_MOST_TYPED_DEGREE = 64 };

/* Such as 2^64 - 2^32 + 1 or 0x78000001. Returns false if the text is no number. One that is
 * negative becomes 0. */
bool gfg_integer_in_text(gfg_big *out, gfg_ctx *ctx, const char *typed);
/* Such as x^4 - 11 or u^2 = 7, in any one letter. Returns its degree modulo p, or -1 if the text is
 * no polynomial. */
int gfg_polynomial_in_text(gfg_big out[GFG_MOST_TYPED_DEGREE + 1], gfg_ctx *ctx, const char *typed,
                           gfg_big p);

#endif
