/* A core as its user sees it: five independent choices over one field.
 *
 * The ports, the reference's results, the corner cases, the test bench, the proof's obligation and
 * the manifest are all derived from this. Nothing here says how the circuit is built. */
#ifndef GFG_CORE_CORE_H
#define GFG_CORE_CORE_H

#include "core/basis.h"
#include "core/operation.h"
#include "core/timing.h"

enum { GFG_MAX_SHARES = 5, GFG_MAX_TERMS = 64, GFG_MAX_LANES = 64, GFG_MAX_POWER = 1000000 };
/* A larger inverter follows a schedule. */
enum { GFG_MAX_PARALLEL_INVERTER = 32 };

/* How several results of the operation share one core. Lane j of c is the sum over the terms i of
 * the operation on value j terms + i of a and value i of b, plus value j of d. */
typedef struct {
    int terms, lanes;
    bool addend;
    bool prepared;       /* Port b takes what the module NAME_prepare makes of each value, */
    int prepared_length; /* which is this many elements of F_q. Known once the circuit is built. */
} gfg_sharing;

typedef struct {
    int shares;      /* 1 for an unmasked core. */
    int random_bits; /* Fresh in each cycle. Known once the circuit is built. */
    bool hpc1;       /* b is refreshed in registers first, with the last of those bits. */
} gfg_protection;

struct gfg_core {
    const char *name;
    gfg_field field;
    const gfg_operation *operation;
    int power;               /* The K of gfg_frobenius, and otherwise 0. */
    const gfg_elt *constant; /* That of gfg_scale, in the core's basis, and otherwise NULL. */
    gfg_basis basis;
    gfg_sharing sharing;
    gfg_timing timing;
    gfg_protection protection;
    bool on_digits; /* Its cells work in F_p, and not in F_q. Known once the circuit is built. */
    struct {
        gfg_timing multiplier;
        int power; /* That of its second Frobenius map, or 1 if it has only the first. */
    } schedule;    /* If the timing has cycles. */
    struct {
        int b, d;
    } step; /* In gfg_step_of's result, the coefficients of those ports. Otherwise 0. */
};

/* The default of every choice: a combinational, unmasked multiplier in the polynomial basis. */
gfg_core gfg_plain_core(const char *name, gfg_field field);
/* The core behind its NAME_prepare, if it has one. Only that has a reference and a proof. */
gfg_core gfg_unprepared(const gfg_core *core);
/* The ports of the combinational step inside a digit-serial core. It has no reference of its own.
 */
gfg_core gfg_step_of(const gfg_core *core);
/* Rejects choices that do not go together. */
void gfg_core_check(const gfg_core *core);

static inline bool gfg_core_masked(const gfg_core *core) {
    return core->protection.shares > 1;
}

/* The registers on each path that the masking itself needs. */
static inline int gfg_mask_latency(const gfg_core *core) {
    return gfg_core_masked(core) + core->protection.hpc1;
}

/* Clock cycles from one pair to the next. */
static inline int gfg_core_interval(const gfg_core *core) {
    return core->timing.digit ? (core->field.n + core->timing.digit - 1) / core->timing.digit
                              : GFG_MAX(core->timing.cycles, 1);
}

/* Clock cycles from the operands to their result. It is 0 for a core with no clock. */
static inline int gfg_core_latency(const gfg_core *core) {
    return core->timing.cycles   ? core->timing.cycles
           : core->timing.digit  ? gfg_core_interval(core) + 1
           : core->timing.stages ? core->timing.stages
                                 : gfg_mask_latency(core);
}

/* The number of the pair {i, j} among all pairs of distinct shares. */
static inline int gfg_pair_number(int i, int j) {
    return GFG_MAX(i, j) * (GFG_MAX(i, j) - 1) / 2 + GFG_MIN(i, j);
}

/* The masks of HPC1's refresh: an element for each such pair. */
static inline int gfg_refresh_bits(const gfg_core *core) {
    return core->protection.hpc1 * gfg_pair_number(core->protection.shares, 0) * core->field.n;
}

/* Whether a, b and c are each one element of the field, and there is no d. */
bool gfg_core_has_plain_ports(const gfg_core *core);

/* For people: "c = a b + d", and the same with the field and the basis. */
const char *gfg_core_formula(const gfg_core *core);
const char *gfg_core_meaning(const gfg_core *core);

#endif
