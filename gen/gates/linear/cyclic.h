/* Staged transforms: from a polynomial mod x^N - 1 to its remainder by each irreducible factor. */
#ifndef GFG_GATES_LINEAR_CYCLIC_H
#define GFG_GATES_LINEAR_CYCLIC_H

#include "gates/linear/chain.h"

/* One irreducible factor. The outputs from `first` on are `forms` times the remainder. */
typedef struct {
    gfg_poly prime;
    int first;
    gfg_mat forms;
} gfg_component;

typedef struct {
    int length;
    gfg_chain chain;
    GFG_VEC(gfg_component) components;
} gfg_transform;

/* The degree of the factors of the N-th cyclotomic polynomial: the order of q mod N. */
int gfg_cyclic_degree(int q, int length);

/* `length` must be prime to q. A length A B has two axes; `long_axis_first` says which comes first,
 * which matters when the top inputs are zero. The result lasts as long as the context. */
const gfg_transform *gfg_cyclic_transform(gfg_fq *fq, int length, bool long_axis_first);

#endif
