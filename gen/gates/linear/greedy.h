/* A quick count of the additions that a small map over F_2 needs. */
#ifndef GFG_GATES_LINEAR_GREEDY_H
#define GFG_GATES_LINEAR_GREEDY_H

#include "algebra/field/matrix.h"

enum { GFG_MAX_GREEDY_INPUTS = 12 };

/* Grows the set of known forms greedily, in the manner of Boyar and Peralta. */
int gfg_greedy_additions(gfg_mat forms);

#endif
