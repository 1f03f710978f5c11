#include "spec/shape.h"

#include <string.h>

#include "base/text.h"

gfg_timing gfg_pipeline_timing(const gfg_shape *shape) {
    const gfg_handshake *handshake = shape->handshake ? shape->handshake : &gfg_stream;
    return shape->stages ? (gfg_timing){handshake, shape->stages, 1, .reset = shape->reset}
                         : (gfg_timing){&gfg_no_handshake, .interval = 1};
}

gfg_timing gfg_timing_of(const gfg_core *core, const gfg_shape *shape) {
    const int steps = shape->digit ? (core->field.n + shape->digit - 1) / shape->digit : 0;
    if (steps)
        return (gfg_timing){shape->handshake ? shape->handshake : &gfg_stream, steps + 1,
                            steps + shape->holds, .wait = shape->holds ? steps : 0,
                            .reset = shape->reset};
    gfg_timing timing = gfg_pipeline_timing(shape);
    if (!shape->stages)
        timing.latency = gfg_core_masked(core) + core->protection.hpc1;
    return timing;
}

const char *gfg_first_in_use(const gfg_core *core, const gfg_shape *shape, const char *options) {
    const struct {
        bool is_used;
        const char *option;
    } all[] = {{core->operation != &gfg_multiply, "--operation"},
               {gfg_core_masked(core), "--shares"},
               {shape->digit, "--digit"},
               {shape->stages, "--stages"},
               {core->sharing.terms > 1, "--terms"},
               {shape->prepared, "--prepared"},
               {core->sharing.lanes > 1, "--lanes"},
               {core->sharing.addend, "--addend"}};
    for (int i = 0; i < GFG_LENGTH(all); i++)
        if (all[i].is_used && strstr(options, all[i].option))
            return i ? all[i].option
                     : gfg_format(core->field.fq->ctx, "--operation %s", gfg_operation_word(core));
    return NULL;
}

const char *gfg_common_fault(const gfg_shape *shape, bool is_zero, bool repeats) {
    return is_zero ? "--constant is zero, so the result would be zero too.\nWith --addend, it "
                     "would be d."
           : shape->handshake && !shape->stages && !repeats
               ? "--handshake applies only to a pipeline or a digit-serial core.\nAdd --stages N, "
                 "--levels L or --digit N."
           : shape->late_b && !(shape->prepared && shape->stages)
               ? "--late-b applies only to a pipeline with a prepared b.\nAdd --prepared, and "
                 "--stages N or --levels L."
               : NULL;
}

void gfg_shape_check(const gfg_core *core, const gfg_shape *shape) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const bool inverts = core->operation == &gfg_invert, is_wide = gfg_has_schedule(core),
               has_b = core->operation->has_b, repeats = is_wide || shape->digit;
    const struct {
        bool applies;
        const char *first, *others, *reason;
    } conflicts[] = {
        {inverts, "--operation", "--terms --addend", "an inverter adds nothing to its result"},
        {!has_b, "--operation", "--terms --prepared", "that needs a port b"},
        {!has_b && !inverts, "--shares", "--operation",
         "a linear map needs no masks, and each share can have its own instance"},
        {true, "--operation --digit", "--shares", "masking is built only for parallel products"},
        {true, "--shares", "--prepared --addend", "masking is built only for plain operands"},
        {inverts && !is_wide, "--digit", "--operation", "an inverter of up to 32 bits is parallel"},
        {!is_wide, "--digit", "--operation --prepared",
         "a digit-serial core multiplies in the field, by the plain digits of b"},
    };
    for (int i = 0; i < GFG_LENGTH(conflicts); i++) {
        const char *first = gfg_first_in_use(core, shape, conflicts[i].first),
                   *other = gfg_first_in_use(core, shape, conflicts[i].others);
        if (conflicts[i].applies && first && other)
            gfg_reject(ctx, "%s and %s cannot be combined: %s.\nOmit one of them.", first, other,
                       conflicts[i].reason);
    }
    const gfg_field *field = &core->field;
    const bool is_masked = gfg_core_masked(core);
    const char *common = gfg_common_fault(
        shape, core->constant && !core->sharing.addend && !gfg_weight(core->constant, field->n),
        repeats);
    const char *fault =
        field->extension && (core->operation->is_unreduced || shape->digit)
            ? gfg_format(ctx, "%s needs a base field of at most %d elements.\nOmit it.",
                         shape->digit ? "--digit" : "--operation polynomial", GFG_MAX_Q)
        : core->operation->is_unreduced && core->basis.kind != &gfg_polynomial_basis
            ? gfg_format(ctx,
                         "--operation polynomial multiplies polynomials, so it cannot take the %s "
                         "basis.\nWrite --field %d^%d, with no --basis.",
                         core->basis.kind->name, field->fq->q, field->n)
        : common ? common
        : shape->handshake == &gfg_enable && repeats
            ? "--handshake enable cannot tell when a pair begins, and this core takes many cycles "
              "for each.\nUse stream or valid."
        : shape->digit > field->n
            ? gfg_format(ctx, "--digit takes at most the %d coefficients of b, not %d.", field->n,
                         shape->digit)
        : shape->holds && (!shape->digit || is_wide)
            ? "--hold applies only to a digit-serial multiplier.\nOmit it, or add --digit N."
        : is_masked && field->fq->q != 2
            ? gfg_format(ctx,
                         "--shares needs a binary field, written 2^n, and this one is over GF(%d).",
                         field->fq->q)
        : is_masked && gfg_timing_of(core, shape).handshake->has_ready
            ? "--shares and the stream handshake cannot be combined: a masked pipeline has no "
              "back-pressure.\nAdd --handshake valid or enable, or omit --stages and --levels."
        : core->protection.hpc1 && shape->stages == 1
            ? "--gadget hpc1 has two registers on each path, so it needs --stages 2 or more."
            : NULL;
    if (fault)
        gfg_reject(ctx, "%s", fault);
}
