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
    int digit;     /* If not 0, it takes this many coefficients of b a cycle. */
    bool prepared; /* Port b takes what the module NAME_prepare makes of each value. */
    bool holds;    /* With a digit: the operands wait at the ports, and it stores none. */
    bool late_b;   /* With stages: a prepared b is read where it is needed. */
    gfg_reset_style reset;
    bool dual_luts;
} gfg_shape;

static inline bool gfg_has_schedule(const gfg_core *core) {
    return core->operation == &gfg_invert &&
           gfg_field_width(&core->field) > GFG_MAX_PARALLEL_INVERTER;
}

/* The first of these options that made the core or the shape, as a user would write it, or NULL.
 * --operation counts unless it is the product in the field. */
const char *gfg_first_in_use(const gfg_core *core, const gfg_shape *shape, const char *options);
/* Rejects a core and a shape that do not go together. */
void gfg_shape_check(const gfg_core *core, const gfg_shape *shape);
/* What is wrong in any field, or NULL. The result `is_zero` always, or the core `repeats` a step.
 */
const char *gfg_common_fault(const gfg_shape *shape, bool is_zero, bool repeats);
/* With no stages, that of a core with no clock. */
gfg_timing gfg_pipeline_timing(const gfg_shape *shape);
/* For a core without a schedule. The step in which b is read is left to the build. */
gfg_timing gfg_timing_of(const gfg_core *core, const gfg_shape *shape);

#endif
