/* What the searches aim for, and how long they try. */
#ifndef GFG_GATES_LINEAR_TUNING_H
#define GFG_GATES_LINEAR_TUNING_H

#include "algebra/field/fq.h"

typedef enum { GFG_OPTIMIZE_RANK, GFG_OPTIMIZE_AREA, GFG_OPTIMIZE_DEPTH } gfg_objective;

static inline const char *gfg_objective_name(gfg_objective objective) {
    return objective == GFG_OPTIMIZE_RANK   ? "rank"
           : objective == GFG_OPTIMIZE_AREA ? "area"
                                            : "depth";
}

/* Which forms of a small rule give way to more products: see gates/construct/fewer_forms.h. */
typedef enum {
    GFG_TRADE_NONE,
    GFG_TRADE_PAIRS_OF_A, /* Those of a that are the sum of two others. */
    GFG_TRADE_ALL         /* All of both operands but the coordinates, which leaves schoolbook. */
} gfg_trade;

/* What a circuit is to be good at. */
typedef struct {
    gfg_objective objective;
    int lut;    /* Inputs of a LUT, or 0 to count gates. */
    int effort; /* Scales every search. Searches count steps and not time, so results repeat. */
    /* If not 0, the products of a construction that is already in the running. One whose only merit
     * is few products need not offer as many. */
    int rival_rank;
    /* For each reconstruction: the sets of products, and about how many operands are evaluated. */
    int terms, operands;
    gfg_trade trade;
    bool
        is_bounded; /* In depth, so the candidates between the smallest and the shallowest count. */
    bool dual;      /* Two small cells can share a LUT. */
    bool is_thorough; /* The maps are all of a small circuit, so each gets seconds. */
    bool may_deepen;  /* It has no registers inside, and no bound on its depth. */
    bool shallow;     /* No map may get deeper to save cells. */
    int squeeze;      /* The percent of its levels that each map is to lose. */
} gfg_tuning;

/* How many elements of F_q one cell of the target can add. */
static inline int gfg_tuning_fan(const gfg_tuning *tuning, const gfg_fq *fq) {
    return GFG_MAX(2, tuning->lut / fq->bits);
}

#endif
