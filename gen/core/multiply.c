/* The product of two elements of the field. */
#include "core/core.h"

static gfg_shape shape(const gfg_core *core, gfg_port port) {
    (void)port;
    return (gfg_shape){1, core->field.n};
}

static void compute(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *const operands[GFG_OPERANDS]) {
    (void)core;
    gfg_reference_mul(c, reference, operands[GFG_PORT_A], operands[GFG_PORT_B]);
}

static void summands(gfg_summands *out, const gfg_core *core) {
    GFG_PUSH(core->field.fq->ctx, *out, (gfg_summand){0, 0, 0});
}

const gfg_operation gfg_multiply = {"multiply", "c = a b", shape, compute, summands};
