/* What the searches aim for, and how long they try. */
#ifndef GFG_LINEAR_GOAL_H
#define GFG_LINEAR_GOAL_H

#include "field/fq.h"

typedef enum { GFG_OPTIMIZE_RANK, GFG_OPTIMIZE_AREA, GFG_OPTIMIZE_DEPTH } gfg_objective;

/* What a circuit is to be good at. */
typedef struct {
    gfg_objective objective;
    int lut;    /* Inputs of a LUT, or 0 to count gates. */
    int effort; /* Scales every search. Searches count steps and not time, so results repeat. */
    /* If not 0, the products of a construction that is already in the running. One whose only merit
     * is few products need not offer as many. */
    int rival_rank;
    /* For each reconstruction: the sets of products, and the operands that are evaluated. Both are
     * 0 where that makes no difference. */
    int terms;
    double operands;
} gfg_goal;

/* How many elements of F_q one cell of the target can add. */
static inline int gfg_goal_fan(const gfg_goal *goal, const gfg_fq *fq) {
    return GFG_MAX(2, goal->lut / fq->bits);
}

#endif
