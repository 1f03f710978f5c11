/* Small rules that only a search finds. */
#ifndef GFG_GATES_PLAN_STORED_H
#define GFG_GATES_PLAN_STORED_H

#include "algebra/field/matrix.h"

/* Forms on F_q[z] / (P^multiplicity), where P is the standard modulus of this degree. Each is a
 * number whose digits in base q are its coefficients, lowest first. */
typedef struct {
    int q, degree, multiplicity, rank;
    bool in_paper; /* The paper's Tables count with this rank. */
    int forms[24];
} gfg_stored;

extern const gfg_stored gfg_stored_rules[];
extern const int gfg_stored_count;

/* NULL if there is none. */
const gfg_stored *gfg_stored_find(int q, int degree, int multiplicity);
gfg_mat gfg_stored_forms(gfg_fq *fq, const gfg_stored *stored);

#endif
