/* A core as its user sees it: four independent choices over one field.
 *
 * The ports, the reference's results, the corner cases, the test bench, the proof's obligation and
 * the manifest are all derived from this. Nothing here says how the circuit is built. */
#ifndef GFG_CORE_CORE_H
#define GFG_CORE_CORE_H

#include "core/basis.h"
#include "core/operation.h"
#include "core/timing.h"

enum { GFG_MAX_SHARES = 5 };

typedef struct {
    int shares;      /* 1 for an unmasked core. */
    int random_bits; /* Fresh in each cycle. Known once the circuit is built. */
} gfg_protection;

struct gfg_core {
    const char *name;
    gfg_field field;
    const gfg_operation *operation;
    gfg_basis basis;
    gfg_timing timing;
    gfg_protection protection;
};

/* The default of every choice: a combinational, unmasked multiplier in the polynomial basis. */
gfg_core gfg_plain_core(const char *name, gfg_field field);
/* Rejects choices that do not go together. */
void gfg_core_check(const gfg_core *core);

static inline bool gfg_core_masked(const gfg_core *core) {
    return core->protection.shares > 1;
}

/* Clock cycles from the operands to their result. It is 0 for a core with no clock. */
static inline int gfg_core_latency(const gfg_core *core) {
    return core->timing.stages + gfg_core_masked(core);
}

/* Whether a, b and c are each one element of the field. */
bool gfg_core_has_plain_ports(const gfg_core *core);

#endif
