/* Vectors over F_q, one byte an element. All linear algebra comes down to gfg_axpy. */
#ifndef GFG_ALGEBRA_FIELD_ROW_H
#define GFG_ALGEBRA_FIELD_ROW_H

#include "algebra/field/fq.h"

/* y += k x. */
void gfg_axpy(const gfg_fq *fq, gfg_elt *restrict y, gfg_elt k, const gfg_elt *restrict x, int len);
/* The sum of x[i] y[i]. */
gfg_elt gfg_dot(const gfg_fq *fq, const gfg_elt *x, const gfg_elt *y, int len);
/* The number of entries that are not zero. */
int gfg_weight(const gfg_elt *x, int len);
/* Scales x so that its first nonzero entry is 1. Returns that entry's old value, or 0. */
gfg_elt gfg_normalize(const gfg_fq *fq, gfg_elt *x, int len);

#endif
