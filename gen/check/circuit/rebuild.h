/* Makes one circuit from another, with new values for its inputs and registers. */
#ifndef GFG_CHECK_CIRCUIT_REBUILD_H
#define GFG_CHECK_CIRCUIT_REBUILD_H

#include "check/circuit/circuit.h"

/* The gates that the roots read in one cycle, each after those that it reads unless they form a
 * loop. With `all_cycles`, also those that the registers among them load. */
gfg_ints gfg_cone(const gfg_circuit *circuit, gfg_ints roots, bool all_cycles);

typedef struct {
    const gfg_circuit *from;
    gfg_circuit *to;
    gfg_ints order;
    gfg_signal *map; /* For each gate of `from`. */
    /* NULL, or the map of the last rebuild. */
    gfg_signal *before;
    uint64_t mark; /* The order and the map were allocated before it, and the new circuit after. */
} gfg_rebuilder;

/* With a new circuit to build in. */
gfg_rebuilder gfg_rebuilder_new(const gfg_circuit *from, gfg_ints order);
/* Makes the gates that are built next come from a gate of `from`. */
void gfg_rebuild_at(const gfg_rebuilder *r, int gate);
/* Gives a gate of `from` an unknown value. */
gfg_signal gfg_rebuild_unknown(const gfg_rebuilder *r, int gate, gfg_cause cause);
/* Builds the gates of the order. The caller has mapped its inputs and registers. */
void gfg_rebuild(const gfg_rebuilder *r);
/* Makes that skip each gate whose inputs are as they were the last time. */
void gfg_rebuild_repeatedly(gfg_rebuilder *r);

static inline gfg_signal gfg_rebuilt(const gfg_rebuilder *r, gfg_signal signal) {
    return r->map[signal >> 1] ^ (signal & 1);
}

/* Gives `to` the ports of `from`, and maps the inputs to their namesakes. */
void gfg_rebuild_inputs(const gfg_rebuilder *r);
/* After both of those, connects the outputs. */
void gfg_rebuild_outputs(const gfg_rebuilder *r);
/* Passes on the conditions that are neither constant nor unknown. The order must hold them. */
void gfg_rebuild_conditions(const gfg_rebuilder *r);

/* The signals of all outputs. With `all_gates`, also every gate, black box and condition. */
gfg_ints gfg_roots(const gfg_circuit *circuit, bool all_gates);
/* Only what the outputs depend on, of a circuit without registers. */
gfg_circuit *gfg_pruned(const gfg_circuit *circuit);

#endif
