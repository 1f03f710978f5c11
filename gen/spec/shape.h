/* The hardware that a user wants around a core's arithmetic, and the timing that follows. */
#ifndef GFG_SPEC_SHAPE_H
#define GFG_SPEC_SHAPE_H

#include "hardware/timing.h"
#include "spec/core.h"

/* A larger inverter follows a schedule. */
enum { GFG_MAX_PARALLEL_INVERTER = 32 };

/* All zeros is a combinational core. In one with a schedule, the stages and the digit are those of
 * its multiplier. */
typedef struct {
    const gfg_handshake *handshake; /* NULL for a stream, or for none if it has no clock. */
    int stages;
    int digit;     /* If not 0, it takes so much of b a cycle. */
    bool prepared; /* Port b takes what the module NAME_prepare makes of each value. */
    bool holds;    /* With a digit: the operands wait at the ports, and it stores none. */
    bool late_b;   /* With stages: a prepared b is read where it is needed. */
    gfg_reset_style reset;
    bool dual_luts;
    int user; /* The bits of the sideband. */
} gfg_shape;

static inline bool gfg_has_schedule(const gfg_core *core) {
    return core->preset->operation == &gfg_invert && !core->prime.p &&
           gfg_core_width(core) > GFG_MAX_PARALLEL_INVERTER;
}

/* What a digit is counted in: the coefficients of b, or on integers the bits of each. */
static inline int gfg_digit_units(const gfg_core *core) {
    return core->prime.p ? core->prime.p->bits : core->field.n;
}

static inline int gfg_digits_in(const gfg_core *core, int digit) {
    return (gfg_digit_units(core) + digit - 1) / digit;
}

/* A loop on integers has a pipeline after it, for the last reduction. These are the shape's
 * stages, or the usual ones. */
int gfg_stages_after_loop(const gfg_core *core, const gfg_shape *shape);

/* The options that make a core and a shape, as bits. GFG_USES_OPERATION is any but the product. */
enum {
    GFG_USES_OPERATION = 1,
    GFG_USES_SHARES = 2,
    GFG_USES_DIGIT = 4,
    GFG_USES_STAGES = 8,
    GFG_USES_TERMS = 16,
    GFG_USES_PREPARED = 32,
    GFG_USES_LANES = 64,
    GFG_USES_ADDEND = 128
};

/* The first of these that is in use, as a user would write it, or NULL. */
const char *gfg_first_in_use(const gfg_core *core, const gfg_shape *shape, int options);
/* Rejects a core and a shape that do not go together. */
void gfg_shape_check(const gfg_core *core, const gfg_shape *shape);
/* For a core without a schedule. The step in which b is read is left to the build. */
gfg_timing gfg_timing_of(const gfg_core *core, const gfg_shape *shape);

#endif
