/* Ordering and simulating a gate-level circuit. A register counts as a wire. */
#ifndef GFG_PROOF_GATES_H
#define GFG_PROOF_GATES_H

#include "proof/blif.h"

/* Why a circuit cannot be analysed: "the wire `wire` `reason`". Both are NULL if it can. */
typedef struct {
    const char *wire, *reason;
} gfg_obstacle;

/* Sets the order of the gates that `outputs` depend on, and that of each model below them.
 * Those models must hold no register. */
gfg_obstacle gfg_model_sort(gfg_ctx *ctx, gfg_circuit circuit, gfg_model *model, gfg_ints outputs);

/* `values` has a word for each net, and so 64 cases at once. The caller sets the inputs. */
void gfg_model_simulate(gfg_ctx *ctx, gfg_circuit circuit, const gfg_model *model,
                        uint64_t *values);

#endif
