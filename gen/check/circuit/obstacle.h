/* What stands in a proof's way, in the user's own names. */
#ifndef GFG_CHECK_CIRCUIT_OBSTACLE_H
#define GFG_CHECK_CIRCUIT_OBSTACLE_H

#include "check/circuit/circuit.h"

/* "The wire `wire` `reason`." All are NULL if nothing is in the way. */
typedef struct {
    const char *wire, *reason;
    const char *source; /* As in gfg_label. */
    const char *hint;   /* A sentence, or NULL. */
} gfg_obstacle;

/* A gate that has no name of the user's goes by the nearest wire that reads it. */
gfg_obstacle gfg_obstacle_at(const gfg_circuit *circuit, int gate, const char *reason);
/* For a gate that is unknown. */
gfg_obstacle gfg_obstacle_of(const gfg_circuit *circuit, int gate);
/* The first unknown gate, if any. An input that nobody tied comes before all others. */
gfg_obstacle gfg_first_unknown(const gfg_circuit *circuit, bool only_inputs);
/* A wire of an elaborated circuit that has several drivers, wherever it leads. Synthesis may join
 * the drivers. A variable that only processes set, such as a loop's counter, does not count. */
gfg_obstacle gfg_first_contested(const gfg_circuit *circuit);

#endif
