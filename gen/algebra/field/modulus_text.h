/* The value of --modulus: a polynomial, a list of exponents or a number. */
#ifndef GFG_ALGEBRA_FIELD_MODULUS_TEXT_H
#define GFG_ALGEBRA_FIELD_MODULUS_TEXT_H

#include "algebra/field/poly.h"

/* Returns a monic irreducible of degree n, or rejects the text. If another convention reads a
 * number as a different such polynomial, the rejection or a note names that too. */
gfg_poly gfg_modulus_parse(gfg_fq *fq, int n, const char *text, bool may_be_ring);
/* What a refusal of a reducible modulus says of that. */
extern const char gfg_ring_advice[];
/* Why a ring over GF(p^e) cannot be built on the digits in GF(p). */
extern const char gfg_no_generator[];
/* The text as gfg_typed gives it, without any "f(x) =" before it or "= 0" after it. */
const char *gfg_modulus_typed(gfg_ctx *ctx, const char *text);

#endif
