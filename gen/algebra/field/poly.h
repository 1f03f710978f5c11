/* Polynomials over F_q, as immutable values. FLINT does the arithmetic, except where rows of bytes
 * are faster. */
#ifndef GFG_ALGEBRA_FIELD_POLY_H
#define GFG_ALGEBRA_FIELD_POLY_H

#include "algebra/field/row.h"
#include "base/big.h"
#include "base/random.h"
#include "base/text.h"

/* Lowest coefficient first. The top one is never zero, so the degree is len - 1. */
typedef struct {
    gfg_fq *fq;
    gfg_elt *at;
    int len;
} gfg_poly;

typedef GFG_VEC(gfg_poly) gfg_polys;

gfg_poly gfg_poly_from(gfg_fq *fq, const gfg_elt *coefficients, int count);
gfg_poly gfg_poly_monomial(gfg_fq *fq, gfg_elt k, int degree);
/* The polynomial whose coefficients are the digits of `number` in base q. */
gfg_poly gfg_poly_numbered(gfg_fq *fq, int number);
/* A random remainder modulo m. */
gfg_poly gfg_poly_random(gfg_random *random, gfg_poly m);

static inline int gfg_poly_degree(gfg_poly a) {
    return a.len - 1;
}

static inline gfg_elt gfg_poly_coeff(gfg_poly a, int i) {
    return i >= 0 && i < a.len ? a.at[i] : 0;
}

/* Orders polynomials as the numbers that their coefficients spell. */
int gfg_poly_compare(gfg_poly a, gfg_poly b);
bool gfg_poly_equal(gfg_poly a, gfg_poly b);
void gfg_poly_sort(gfg_polys list);

/* a + k b */
gfg_poly gfg_poly_axpy(gfg_poly a, gfg_elt k, gfg_poly b);
gfg_poly gfg_poly_add(gfg_poly a, gfg_poly b);
gfg_poly gfg_poly_sub(gfg_poly a, gfg_poly b);
gfg_poly gfg_poly_scale(gfg_poly a, gfg_elt k);
gfg_poly gfg_poly_monic(gfg_poly a);
gfg_poly gfg_poly_derivative(gfg_poly a);
/* The same polynomial over a field that contains its own, by gfg_fq_embed. */
gfg_poly gfg_poly_lift(gfg_poly a, gfg_fq *over);
gfg_poly gfg_poly_mul(gfg_poly a, gfg_poly b);
gfg_poly gfg_poly_pow(gfg_poly a, int exponent);
gfg_poly gfg_poly_div(gfg_poly a, gfg_poly b);
gfg_poly gfg_poly_rem(gfg_poly a, gfg_poly b);
gfg_poly gfg_poly_gcd(gfg_poly a, gfg_poly b);

/* Arithmetic in F_q[x]/(m). Operands are already reduced. */
gfg_poly gfg_poly_mulmod(gfg_poly a, gfg_poly b, gfg_poly m);
gfg_poly gfg_poly_powmod(gfg_poly a, int exponent, gfg_poly m);
/* The inverse, or zero if there is none. */
gfg_poly gfg_poly_invmod(gfg_poly a, gfg_poly m);
/* f(a) mod m */
gfg_poly gfg_poly_compose(gfg_poly f, gfg_poly a, gfg_poly m);

bool gfg_poly_is_irreducible(gfg_poly a);
/* The distinct monic irreducible factors, in ascending order. */
gfg_polys gfg_poly_factors(gfg_poly a);

/* Adds a term to the text of a polynomial, unless it is zero. The first term has no sign. */
void gfg_print_term(gfg_text *out, gfg_big coefficient, char variable, int power);
/* As in "x^97 + x^12 + 2". */
char *gfg_poly_text(gfg_poly a, char variable);

#endif
