#include "spec/shape.h"

#include <string.h>

#include "base/text.h"

int gfg_stages_after_loop(const gfg_core *core, const gfg_shape *shape) {
    enum { FOR_A_WIDE_PRIME = 3 };
    return shape->stages                         ? shape->stages
           : core->prime.p->bits > GFG_WORD_BITS ? FOR_A_WIDE_PRIME
                                                 : 1;
}

/* On integers, the first of those stages is one more step. */
gfg_timing gfg_timing_of(const gfg_core *core, const gfg_shape *shape) {
    const int steps =
        shape->digit ? gfg_digits_in(core, shape->digit) + (core->prime.p != NULL) : 0;
    gfg_timing t = {shape->handshake ? shape->handshake : &gfg_stream, shape->stages, 1,
                    .reset = shape->reset, .user = shape->user};
    if (steps) {
        t.latency = steps + (core->prime.p ? gfg_stages_after_loop(core, shape) : 1);
        t.interval = steps + shape->holds;
        t.wait = shape->holds ? steps : 0;
    } else if (!shape->stages) {
        t.handshake = &gfg_no_handshake;
        t.latency = gfg_core_masked(core) + core->protection.hpc1;
        t.reset = GFG_SYNC_HIGH;
        t.user = t.latency ? t.user : 0;
    }
    return t;
}

const char *gfg_first_in_use(const gfg_core *core, const gfg_shape *shape, int options) {
    const gfg_sharing *s = &core->preset->sharing;
    const struct {
        bool is_used;
        const char *option;
    } by_bit[] = {
        {core->preset->operation != &gfg_multiply, gfg_operation_option(core->ctx, core->preset)},
        {gfg_core_masked(core), "--shares"},
        {shape->digit, "--digit"},
        {shape->stages, "--stages"},
        {s->terms > 1, "--terms"},
        {shape->prepared, "--prepared"},
        {s->lanes > 1, "--lanes"},
        {s->addend, "--addend"}};
    for (int i = 0; i < GFG_LENGTH(by_bit); i++)
        if (by_bit[i].is_used && options >> i & 1)
            return by_bit[i].option;
    return NULL;
}

static void check_pairs(const gfg_core *core, const gfg_shape *shape) {
    const bool inverts = core->preset->operation == &gfg_invert, is_wide = gfg_has_schedule(core),
               has_b = core->preset->operation->has_b;
    const struct {
        bool applies;
        int first, others;
        const char *reason;
    } conflicts[] = {
        {gfg_is_derived(core), GFG_USES_OPERATION, GFG_USES_SHARES,
         "masking is proved only for products of independent operands"},
        {gfg_is_derived(core), GFG_USES_OPERATION, GFG_USES_DIGIT,
         "each product has its own hardware, and new inputs come in every cycle"},
        {core->formula->source, GFG_USES_OPERATION, GFG_USES_PREPARED,
         "a formula evaluates each of its inputs inside the core"},
        {inverts, GFG_USES_OPERATION, GFG_USES_TERMS | GFG_USES_ADDEND,
         "an inverter adds nothing to its result"},
        {!has_b, GFG_USES_OPERATION, GFG_USES_TERMS | GFG_USES_PREPARED, "that needs a port b"},
        {!has_b && !inverts, GFG_USES_SHARES, GFG_USES_OPERATION,
         "a linear map needs no masks, and each share can have its own instance"},
        {true, GFG_USES_OPERATION | GFG_USES_DIGIT, GFG_USES_SHARES,
         "masking is built only for parallel products"},
        {true, GFG_USES_SHARES, GFG_USES_PREPARED | GFG_USES_ADDEND,
         "masking is built only for plain operands"},
        {inverts && !is_wide, GFG_USES_DIGIT, GFG_USES_OPERATION,
         "an inverter of up to 32 bits is parallel"},
        {!is_wide, GFG_USES_DIGIT, GFG_USES_OPERATION | GFG_USES_PREPARED,
         "a digit-serial core multiplies in the field, by the plain digits of b"},
    };
    for (int i = 0; i < GFG_LENGTH(conflicts); i++) {
        const char *first = gfg_first_in_use(core, shape, conflicts[i].first),
                   *other = gfg_first_in_use(core, shape, conflicts[i].others);
        if (conflicts[i].applies && first && other)
            gfg_reject(core->ctx, "%s and %s cannot be combined: %s.\nOmit one of them.", first,
                       other, conflicts[i].reason);
    }
}

static void check_field(const gfg_core *core, const gfg_shape *shape) {
    const gfg_field *field = &core->field;
    const gfg_operation *operation = core->preset->operation;
    if (core->prime.p && (operation == &gfg_convert || operation->is_unreduced))
        gfg_reject(core->ctx,
                   "--operation %s is not built over a large prime: %s.\nUse another operation, or "
                   "--formula.",
                   operation->name,
                   operation == &gfg_convert ? "its fields have one basis each"
                                             : "the result is always reduced");
    if (field->extension && (operation->is_unreduced || shape->digit))
        gfg_reject(core->ctx, "%s needs a base field of at most %d elements.\nOmit it.",
                   shape->digit ? "--digit" : "--operation polynomial", GFG_MAX_Q);
    if (operation->is_unreduced && core->basis.kind != &gfg_polynomial_basis)
        gfg_reject(core->ctx,
                   "--operation polynomial multiplies polynomials, so it cannot take the %s "
                   "basis.\nWrite --field %d^%d, with no --basis.",
                   core->basis.kind->name, field->fq->q, field->n);
    if (shape->digit > gfg_digit_units(core))
        gfg_reject(core->ctx, "--digit takes at most the %d %s, not %d.", gfg_digit_units(core),
                   core->prime.p ? "bits of p" : "coefficients of b", shape->digit);
    if (gfg_core_masked(core) && field->fq->q != 2)
        gfg_reject(core->ctx,
                   "--shares needs a binary field, written 2^n, and this one is over GF(%d).",
                   field->fq->q);
}

void gfg_shape_check(const gfg_core *core, const gfg_shape *shape) {
    check_pairs(core, shape);
    check_field(core, shape);
    const gfg_preset *preset = core->preset;
    const bool is_wide = gfg_has_schedule(core), repeats = is_wide || shape->digit;
    const struct {
        bool applies;
        const char *message;
    } faults[] = {
        {preset->constant && !preset->sharing.addend &&
             !memchr(preset->constant, 1, (size_t)gfg_core_width(core)),
         "--constant is zero, so the result would be zero too.\nWith --addend, it would be d."},
        {shape->handshake && !shape->stages && !repeats,
         "--handshake applies only to a pipeline or a digit-serial core.\nAdd --stages N, --levels "
         "L or --digit N."},
        {shape->user && !shape->stages && !repeats && !gfg_core_masked(core),
         "--user applies only to a clocked core: without registers, nothing needs a delay.\nAdd "
         "--stages N, --mhz F or --digit N."},
        {shape->late_b && !(shape->prepared && shape->stages),
         "--late-b applies only to a pipeline with a prepared b.\nAdd --prepared, and --stages N "
         "or --levels L."},
        {shape->handshake == &gfg_enable && repeats,
         "--handshake enable cannot tell when a pair begins, and this core takes many cycles for "
         "each.\nUse stream or valid."},
        {shape->holds && (!shape->digit || is_wide),
         "--hold applies only to a digit-serial multiplier.\nOmit it, or add --digit N."},
        {gfg_core_masked(core) && gfg_timing_of(core, shape).handshake->has_ready,
         "--shares and the stream handshake cannot be combined: a masked pipeline has no "
         "back-pressure.\nAdd --handshake valid or enable, or omit --stages and --levels."},
        {core->protection.hpc1 && shape->stages == 1,
         "--gadget hpc1 has two registers on each path, so it needs --stages 2 or more."}};
    for (int i = 0; i < GFG_LENGTH(faults); i++)
        if (faults[i].applies)
            gfg_reject(core->ctx, "%s", faults[i].message);
}
