/* Polynomial expressions over F_q, read from the output of gfg_typed. */
#ifndef GFG_ALGEBRA_FIELD_EXPRESSION_H
#define GFG_ALGEBRA_FIELD_EXPRESSION_H

#include "algebra/field/binary.h"
#include "algebra/field/poly.h"

/* k x^i y^j */
typedef struct {
    uint16_t k;
    int i, j;
} gfg_monomial;

typedef GFG_VEC(gfg_monomial) gfg_expression;

/* Reads a sum, or an equation as its left side minus its right. `x` and `y` are the variables'
 * letters; an `x` of 0 takes whichever the text uses. Like terms are not collected. A number is an
 * element of F_q as fq.h numbers them; where q is not prime, the letter a is F_q's generator. */
gfg_expression gfg_parse_expression(gfg_fq *fq, const char *what, const char *typed, char x,
                                    char y);

/* The sum of the terms in y^j, as a polynomial in x. */
gfg_poly gfg_expression_part(gfg_fq *fq, gfg_expression expression, int j);

/* Reads a polynomial in any one letter. */
gfg_poly gfg_parse_polynomial(gfg_fq *fq, const char *what, const char *typed);
/* The same over a large binary field. Returns its coefficients, lowest first, up to the degree. */
gfg_ints gfg_parse_over_binary(const gfg_binary *field, const char *what, const char *typed);

#endif
