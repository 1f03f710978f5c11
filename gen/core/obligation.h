/* What a proof must show: the core's result where each operand is zero or one power of x. */
#ifndef GFG_CORE_OBLIGATION_H
#define GFG_CORE_OBLIGATION_H

#include "core/ports.h"

/* The maps of the summands, by the ports that they read. */
typedef enum { GFG_OF_A = 1, GFG_OF_B, GFG_OF_BOTH } gfg_reads;

typedef struct {
    gfg_summands summands;
    /* Column i + j is what a map gives on x^i and x^j, in the core's basis. An operand that it does
     * not read counts as x^0. A map that no summand has is empty. */
    gfg_mat maps[GFG_OF_BOTH + 1];
} gfg_obligation;

static inline gfg_reads gfg_summand_reads(gfg_summand summand) {
    return summand.b == GFG_ABSENT ? GFG_OF_A : summand.a == GFG_ABSENT ? GFG_OF_B : GFG_OF_BOTH;
}

/* Every value in it comes from the operation's definition on FLINT. */
gfg_obligation gfg_obligation_of(const gfg_core *core);

#endif
