/* The additive FFT: evaluation on a subspace of GF(2^e), after Gao and Mateer, and Lin, Chung and
 * Han.
 *
 * Point p is the sum of the b_j for the bits j of p. The polynomial V_j vanishes on the first 2^j
 * points, and is 1 at b_j. It is additive, so f0 + V_j f1 has the values f0 + t f1 and f0 + t f1 +
 * f1 on two neighbouring runs of 2^j points: a *butterfly*. The transform therefore works on the
 * *novel* basis, in which X_i is the product of the V_j for the bits j of i.
 *
 * Operands have n coefficients. They are evaluated at the first 2 n - 2 points, and last at
 * infinity, where the value is the coefficient of X_(n-1). */
#ifndef GFG_GATES_CONSTRUCT_SUBSPACE_H
#define GFG_GATES_CONSTRUCT_SUBSPACE_H

#include "gates/construct/worksheet.h"

typedef struct {
    const gfg_symbol_basis *basis;
    int n, levels;                         /* A product has at most 2^levels coefficients. */
    int spanning[GFG_MAX_BINARY_BITS + 1]; /* The b_j. */
    /* With M_0 = x and M_(j+1) = M_j (M_j + scales[j]), V_j is M_j / scales[j]. In Cantor's basis
     * each scale is 1, and most factors t lie in small subfields. Not every field has it. */
    int scales[GFG_MAX_BINARY_BITS + 1];
} gfg_subspace;

/* The field must have 2 n - 2 elements or more. */
gfg_subspace gfg_subspace_for(const gfg_symbol_basis *basis, int n);
int gfg_subspace_point(const gfg_subspace *s, int p);
/* The highest coefficient of X_i. */
int gfg_novel_lead(const gfg_subspace *s, int i);

/* From `length` coefficients of the powers of x to those of the X_i, or back. */
gfg_chain gfg_to_novel(const gfg_subspace *s, int length, bool back);
/* From an operand on the X_i to its 2 n - 1 values. */
gfg_chain gfg_subspace_evaluate(const gfg_subspace *s);
/* From the products of two operands' values to their product on the X_i. */
gfg_chain gfg_subspace_interpolate(const gfg_subspace *s);
/* The transpose of an evaluation: output i is the sum of weights[p] Y_i(p) times value p, for i <
 * n. Y_i is X_i with V_j + 1 for each V_j. At infinity, Y_(n-1) counts as 1 and the others as 0. */
gfg_chain gfg_subspace_gather(const gfg_subspace *s, const int *weights);

#endif
