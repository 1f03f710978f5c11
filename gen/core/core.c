#include "core/core.h"

#include "base/text.h"
#include "core/schedule.h"

gfg_core gfg_plain_core(const char *name, gfg_field field) {
    return (gfg_core){name,
                      field,
                      &gfg_multiply,
                      .basis = gfg_basis_of(&gfg_polynomial_basis, &field),
                      .sharing = {.terms = 1, .lanes = 1},
                      .timing = gfg_timing_of(0),
                      .protection = {.shares = 1}};
}

gfg_core gfg_unprepared(const gfg_core *core) {
    gfg_core out = *core;
    out.sharing.prepared = false;
    out.sharing.prepared_length = 0;
    return out;
}

gfg_core gfg_step_of(const gfg_core *core) {
    gfg_core step = *core;
    step.step.b = core->timing.digit;
    step.step.d = core->field.n + core->sharing.addend * core->timing.digit;
    step.sharing.addend = true;
    step.timing = gfg_timing_of(0);
    return step;
}

static const char *sharing_option(const gfg_sharing *s) {
    return s->terms > 1   ? "--terms"
           : s->prepared  ? "--prepared"
           : s->lanes > 1 ? "--lanes"
           : s->addend    ? "--addend"
                          : NULL;
}

bool gfg_core_has_plain_ports(const gfg_core *core) {
    return core->operation->has_b && !core->operation->is_unreduced &&
           !sharing_option(&core->sharing);
}

static void check_masking(const gfg_core *core) {
    const gfg_fq *fq = core->field.fq;
    if (fq->q != 2)
        gfg_reject(fq->ctx,
                   "--shares needs a binary field, written 2^n, and this one is over GF(%d).",
                   fq->q);
    if (core->timing.handshake == &gfg_stream)
        gfg_reject(
            fq->ctx,
            "--shares and the stream handshake cannot be combined: a masked pipeline has no "
            "back-pressure.\nAdd --handshake valid or enable, or omit --stages and --levels.");
    if (gfg_core_latency(core) < gfg_mask_latency(core))
        gfg_reject(fq->ctx,
                   "--gadget hpc1 has two registers on each path, so it needs --stages 2 or more.");
    if (!core->operation->has_b)
        gfg_reject(fq->ctx,
                   "--shares and --operation %s cannot be combined: a linear map needs no masks."
                   "\nOmit --shares, and give each share its own instance.",
                   core->operation->name);
    if (!gfg_core_has_plain_ports(core))
        gfg_reject(fq->ctx,
                   "--shares and %s cannot be combined: masking is built only for one product in "
                   "the field.\nOmit one of them.",
                   core->operation->is_unreduced ? "--operation polynomial"
                                                 : sharing_option(&core->sharing));
}

static void check_serial(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_sharing others = core->sharing;
    others.addend = false;
    if (core->timing.digit > core->field.n)
        gfg_reject(ctx, "--digit takes at most the %d coefficients of b, not %d.", core->field.n,
                   core->timing.digit);
    const char *other = core->operation != &gfg_multiply
                            ? gfg_format(ctx, "--operation %s", core->operation->name)
                        : gfg_core_masked(core) ? "--shares"
                                                : sharing_option(&others);
    if (other)
        gfg_reject(ctx,
                   "--digit and %s cannot be combined: a digit-serial core is built only for one "
                   "unmasked product.\nOmit one of them.",
                   other);
    if (core->basis.kind != &gfg_polynomial_basis && core->basis.kind != &gfg_montgomery_basis)
        gfg_reject(ctx,
                   "--digit shifts by powers of x, so it needs the polynomial or the montgomery "
                   "basis, not %s.\nOmit --digit.",
                   core->basis.kind->name);
}

static void check_inverter(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const char *other = gfg_core_masked(core) ? "--shares" : sharing_option(&core->sharing);
    if (other)
        gfg_reject(ctx,
                   "--operation invert and %s cannot be combined: an inverter is built only for "
                   "one unmasked operand.\nOmit one of them.",
                   other);
    if (core->timing.digit)
        gfg_reject(ctx,
                   "an inverter of up to %d bits is parallel, so --digit cannot apply.\nOmit it, "
                   "or use --stages.",
                   GFG_MAX_PARALLEL_INVERTER);
    if (core->timing.cycles) {
        const gfg_core multiplier = gfg_part_of_inverter(core, GFG_MULTIPLIER);
        gfg_core_check(&multiplier);
    }
}

void gfg_core_check(const gfg_core *core) {
    if (core->operation == &gfg_invert)
        check_inverter(core);
    gfg_ctx *ctx = core->field.fq->ctx;
    const gfg_sharing *sharing = &core->sharing;
    if (!core->operation->has_b && (sharing->terms > 1 || sharing->prepared))
        gfg_reject(ctx,
                   "%s needs a port b, and --operation %s has none.\nOmit it. --lanes and --addend "
                   "do apply.",
                   sharing_option(sharing), core->operation->name);
    if (core->operation->is_unreduced && core->basis.kind != &gfg_polynomial_basis)
        gfg_reject(ctx,
                   "--operation polynomial multiplies polynomials, so it cannot take the %s "
                   "basis.\nWrite --field %d^%d, with no --basis.",
                   core->basis.kind->name, core->field.fq->q, core->field.n);
    if (core->constant && !sharing->addend && !gfg_weight(core->constant, core->field.n))
        gfg_reject(
            ctx,
            "--constant is zero, so the result would be zero too.\nWith --addend, it would be d.");
    if (core->timing.digit)
        check_serial(core);
    if (gfg_core_masked(core))
        check_masking(core);
}

const char *gfg_core_formula(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const int terms = core->sharing.terms;
    gfg_text text = gfg_text_new(ctx);
    gfg_print(&text, "c = %s", core->operation->formula(core, terms > 1 ? "_0" : ""));
    if (terms > 1)
        gfg_print(&text, " + %s%s", terms > 2 ? "... + " : "",
                  core->operation->formula(core, gfg_format(ctx, "_%d", terms - 1)));
    if (core->operation == &gfg_invert)
        gfg_print(&text, " (0 for a = 0)");
    if (core->sharing.addend)
        gfg_print(&text, " + d");
    if (core->sharing.lanes > 1)
        gfg_print(&text, " in each of %d lanes", core->sharing.lanes);
    return text.at;
}

const char *gfg_core_meaning(const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    const char *basis = core->basis.kind == &gfg_polynomial_basis ? ""
                        : core->basis.kind == &gfg_listed_basis
                            ? ", in the listed basis"
                            : gfg_format(ctx, ", in the %s basis", core->basis.kind->name);
    return core->operation->is_unreduced
               ? gfg_format(ctx, "%s for polynomials of %d coefficients in GF(%d), unreduced",
                            gfg_core_formula(core), field->n, field->fq->q)
               : gfg_format(ctx, "%s in GF(%d^%d), modulo %s%s", gfg_core_formula(core),
                            field->fq->q, field->n, gfg_poly_text(field->modulus, 'x'), basis);
}
