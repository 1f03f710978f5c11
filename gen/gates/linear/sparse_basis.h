/* The basis at a place is free. This picks the one whose forms have the fewest terms. */
#ifndef GFG_GATES_LINEAR_SPARSE_BASIS_H
#define GFG_GATES_LINEAR_SPARSE_BASIS_H

#include "algebra/field/matrix.h"

/* An invertible B for which B * forms is sparse. */
gfg_mat gfg_sparse_basis(gfg_mat forms);

/* The same, where the rows of `forms` are the coordinates of F_q[z]/(prime), and B must respect the
 * subfield of this degree: its rows come in runs that each span a line over the subfield. A later
 * tensor product with that subfield then falls into small independent blocks. */
gfg_mat gfg_sparse_tower_basis(gfg_mat forms, gfg_poly prime, int subfield_degree);

#endif
