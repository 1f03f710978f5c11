/* From a job's options to a core and a request for a data path of integers. */
#include <string.h>

#include "app/api/formats.h"

static const char on_curves[] =
    "GF(p) has points enough for the line, which gives 2 n - 1 products, so no curve is used";

/* An option is refused unless it is missing, or has the number of its default. */
static const struct {
    const char *option, *reason;
    int usual;
} refusals[] = {
    {"digit", "its cores are parallel. For fewer DSP blocks, use --dsp", -1},
    {"hold", "its cores are parallel", -1},
    {"shares", "masking is built only for binary fields", 1},
    {"gadget", "masking is built only for binary fields", -1},
    {"refresh", "masking is built only for binary fields", 0},
    {"bit-order", "a port holds the constant coefficient in its lowest bits", 0},
    {"dual-luts", "its LUTs belong to carry chains, and synthesis places those", -1},
    {"plan", on_curves, 0},
    {"curve", on_curves, -1},
    {"places", on_curves, -1},
    {"multiplicities", on_curves, -1},
    {"place-q", on_curves, -1},
    {"divisor-d", on_curves, -1},
};

/* GFG_FAMILIES for a construction on a curve. */
static gfg_word_family family_of(const gfg_job *job) {
    gfg_word_family family = gfg_job_number(job, "algorithm", 0) ? GFG_POINTS : GFG_ANY_FAMILY;
    while (family && family < GFG_FAMILIES &&
           !gfg_equal(gfg_word_families[family], gfg_job_text(job, "algorithm", "")))
        family++;
    return family;
}

/* The first option that is refused, and why. NULL if there is none. */
static const char *first_refusal(gfg_job *job, const char **reason) {
    *reason = on_curves;
    if (family_of(job) == GFG_FAMILIES)
        return gfg_format(&job->ctx, "--algorithm %s", gfg_job_text(job, "algorithm", ""));
    *reason = "bristol and tensor describe gates of a small field";
    if (gfg_formats_need_gates(job))
        return "--format";
    for (int i = 0; i < GFG_LENGTH(refusals); i++) {
        /* There it says how the user drives a core, and not what gfgen is to build. */
        if (job->command == GFG_VERIFY && gfg_equal(refusals[i].option, "hold"))
            continue;
        *reason = refusals[i].reason;
        if (gfg_job_number(job, refusals[i].option, refusals[i].usual) != refusals[i].usual)
            return gfg_format(&job->ctx, "--%s", refusals[i].option);
    }
    return NULL;
}

bool gfg_job_allows_words(gfg_job *job, const gfg_core *core) {
    const char *reason;
    return !gfg_beyond_words(core) && gfg_words_can_hold(&core->sharing, core->field.n) &&
           !first_refusal(job, &reason);
}

bool gfg_job_needs_words(gfg_job *job) {
    return gfg_is_large_prime_field(&job->ctx, gfg_job_require(job, "field")) ||
           gfg_job_number(job, "montgomery", 0);
}

static gfg_word_core small_core(gfg_job *job) {
    const gfg_core core = gfg_job_core(job, gfg_job_field(job));
    const char *other = gfg_beyond_words(&core);
    if (other)
        gfg_reject(
            &job->ctx,
            "--montgomery cannot be combined with %s: it is for products in GF(p^n), with an odd "
            "prime p, n up to %d and the plain basis.\nFor a factor x^n, use --basis montgomery.",
            other, GFG_MOST_COEFFICIENTS);
    return gfg_word_core_of(&core);
}

static gfg_word_core large_core(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_word_core core = {gfg_prime_field_parse(ctx, gfg_job_require(job, "field"),
                                                gfg_job_text(job, "modulus", NULL)),
                          .sharing = gfg_job_sharing(job)};
    const char *own = core.field.tower ? "tower" : "polynomial",
               *basis = gfg_job_text(job, "basis", own);
    if (!gfg_equal(basis, own) && !(gfg_equal(basis, "tower") && gfg_take_tower(&core.field)))
        gfg_reject(ctx,
                   "--basis %s is not built over a large prime: this field's ports are in the %s "
                   "basis.\nFor Montgomery's form, use --montgomery K.",
                   gfg_excerpt(ctx, basis), own);
    core.operation = gfg_job_operation(job, &core.power, core.field.p, core.field.n);
    return core;
}

/* A number is as a port carries it, and a power of x gets that form here. */
static gfg_element constant_in(const gfg_word_core *core, const char *text) {
    const gfg_prime_field *field = &core->field;
    int exponent;
    if (!gfg_is_power_of_x(&exponent, field->ctx, text)) {
        gfg_note_radix(field, "--constant", text);
        if (core->montgomery && strpbrk(text, "-["))
            gfg_note(
                field->ctx,
                "--constant %s is as a port carries it, so it stands for that value divided by "
                "2^%d.",
                gfg_excerpt(field->ctx, text), core->montgomery);
        return *gfg_elements_parse(field, "--constant", text, 1);
    }
    if (field->n == 1 && !field->modulus.at[0])
        gfg_reject(field->ctx,
                   "--constant %s is a power of x, and x is zero modulo x.\nGive a number.",
                   gfg_excerpt(field->ctx, text));
    return gfg_prime_mul(field, gfg_prime_power_of_x(field, exponent),
                         (gfg_element){{gfg_mod_power(2, core->montgomery, field->p)}});
}

gfg_word_core gfg_job_word_core(gfg_job *job) {
    const bool is_large = gfg_is_large_prime_field(&job->ctx, gfg_job_require(job, "field"));
    gfg_word_core core = is_large ? large_core(job) : small_core(job);
    const char *reason, *refused = first_refusal(job, &reason);
    if (refused)
        gfg_reject(&job->ctx, "%s cannot be combined with %s: %s.\nOmit it.", refused,
                   is_large ? "a large prime" : "--montgomery", reason);
    core.montgomery = gfg_job_number(job, "montgomery", 0);
    if (core.operation == &gfg_scale)
        core.constant = constant_in(&core, gfg_job_text(job, "constant", ""));
    gfg_word_core_check(&core, &(gfg_shape){0});
    return core;
}

/* A small prime has had no blocks, and gets them only from --dsp. */
gfg_word_request gfg_job_word_request(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_device *named = gfg_job_device(job);
    gfg_word_request r = {gfg_job_word_core(job),
                          .name = gfg_job_text(job, "name", "gf_mul"),
                          .device = named ? named
                                          : gfg_device_named(gfg_job_text(job, "target", "gates")),
                          .is_generic = !named,
                          .khz = gfg_job_number(job, "mhz", 0),
                          .objective = gfg_job_objective(job),
                          .max_depth = gfg_job_number(job, "max-depth", 0),
                          .family = family_of(job),
                          .effort = gfg_job_number(job, "effort", 1)};
    r.budget = gfg_job_number(
        job, "dsp", r.core.field.p <= GFG_MAX_Q && r.device->block[0] ? 0 : GFG_NO_BUDGET);
    r.levels = gfg_job_shape(job, &r.shape);
    if (!r.device->block[0] && r.budget != GFG_NO_BUDGET)
        gfg_reject(ctx, "--dsp counts the blocks of a target, and gates has none: it leaves each "
                        "product whole.\nAdd --target xilinx, ecp5 or ice40.");
    if (r.family && !r.core.operation->has_b)
        gfg_reject(ctx,
                   "--operation %s has no products, so --algorithm %s cannot apply.\nOmit that.",
                   r.core.operation->name, gfg_word_families[r.family]);
    gfg_word_core_check(&r.core, &r.shape);
    const gfg_claim claim = gfg_claim_of_words(r.name, &r.core, &r.shape, (gfg_outcome){0});
    gfg_job_check_interface(job, &claim.face);
    return r;
}

gfg_claim gfg_job_claim(gfg_job *job, const char *name) {
    if (gfg_job_needs_words(job)) {
        const gfg_word_core core = gfg_job_word_core(job);
        return gfg_claim_of_words(name, &core, &(gfg_shape){0}, (gfg_outcome){0});
    }
    const gfg_core core = gfg_job_core(job, gfg_job_field(job));
    if (core.basis.kind == &gfg_native_basis)
        gfg_reject_native(&job->ctx);
    return gfg_claim_of(name, &core, &(gfg_shape){0}, (gfg_outcome){0});
}
