/* The command for a design, made from the options as understood. So every spelling gives the same
 * file, and none of the user's own text reaches a comment. */
#include <inttypes.h>

#include "algebra/curve/curve_text.h"
#include "app/api/job.h"
#include "gates/plan/plan_text.h"
#include "output/exports.h"

static void add_sharing(gfg_text *out, const gfg_sharing *s) {
    if (s->terms > 1)
        gfg_print(out, " --terms %d", s->terms);
    if (s->lanes > 1)
        gfg_print(out, " --lanes %d", s->lanes);
    gfg_print(out, "%s", s->addend ? " --addend" : "");
}

static void add_basis(gfg_text *out, const char *option, const gfg_basis *basis, const char *name,
                      const char *suffix) {
    if (basis->kind == &gfg_listed_basis)
        gfg_print(out, " --%s %s%s", option, name, suffix);
    else
        gfg_print(out, " --%s %s", option, basis->kind->name);
}

static void add_core(gfg_text *out, const gfg_request *request) {
    const gfg_core *core = &request->core;
    const gfg_field *field = &core->field;
    gfg_print(out, " --field %s", gfg_title_of(field).size);
    if (!core->operation->is_unreduced)
        gfg_print(out, " --modulus \"%s\"", gfg_title_of(field).modulus);
    if (field->msb)
        gfg_print(out, " --bit-order msb");
    if (core->operation != &gfg_multiply)
        gfg_print(out, " --operation %s", core->operation->name);
    if (core->operation == &gfg_frobenius)
        gfg_print(out, " --power %d", core->power / gfg_steps_in_power(field));
    if (core->constant)
        gfg_print(out, " --constant 0x%s", gfg_element_hex(field, core->constant));
    if (!gfg_equal(core->basis.kind->name, gfg_polynomial_basis.name))
        add_basis(out, "basis", &core->basis, request->name, gfg_basis_suffixes[0]);
    if (core->to)
        add_basis(out, "to", &core->to->basis, request->name, gfg_basis_suffixes[1]);
    if (core->to && (core->to->msb || field->msb))
        gfg_print(out, " --to-bit-order %s", core->to->msb ? "msb" : "lsb");
    add_sharing(out, &core->sharing);
}

static void add_given(gfg_text *out, const gfg_given *given, const gfg_plan *plan) {
    if (given->curve)
        gfg_print(out, " --curve \"%s\"", gfg_curve_text(given->curve));
    if (given->places || given->multiplicities)
        gfg_print(out, " --places %s --multiplicities %s", gfg_plan_places_text(plan),
                  gfg_plan_multiplicities_text(plan));
    if (given->q)
        gfg_print(out, " --place-q \"%s\"", gfg_place_ideal_text(*given->q));
    if (given->d)
        gfg_print(out, " --divisor-d \"%s\"", gfg_place_ideal_text(*given->d));
}

/* `target` is the name to give that by. */
static void add_plain(gfg_text *out, const gfg_job *job, const char *target) {
    static const char *const plain[] = {"algorithm", "plan",     "optimize", "target",
                                        "stages",    "levels",   "digit",    "handshake",
                                        "refresh",   "gadget",   "effort",   "reset-style",
                                        "max-depth", "max-luts", "mhz"};
    static const char *const flags[] = {"prepared", "hold", "late-b", "dual-luts"};
    /* The first objective is the default, unless a clock rate implies another. */
    const bool overrides = gfg_job_text(job, "optimize", NULL) && gfg_job_number(job, "mhz", 0);
    for (int i = 0; i < GFG_LENGTH(flags); i++)
        if (gfg_job_number(job, flags[i], 0))
            gfg_print(out, " --%s", flags[i]);
    for (int i = 0; i < GFG_LENGTH(plain); i++)
        if (gfg_job_number(job, plain[i], 0) || (overrides && gfg_equal(plain[i], "optimize")))
            gfg_print(out, " --%s %s", plain[i],
                      gfg_equal(plain[i], "target") ? target : gfg_job_text(job, plain[i], ""));
}

const char *gfg_canonical_command(gfg_job *job, const gfg_design *design) {
    gfg_text out = gfg_text_new(&job->ctx);
    gfg_print(&out, "gfgen generate");
    add_core(&out, &design->request);
    /* Nothing else makes a difference between two devices with one size of LUT. */
    const gfg_device *device = design->claim.face.timing.latency || design->request.max_depth
                                   ? design->request.device
                                   : NULL;
    add_plain(&out, job, device ? device->name : gfg_job_text(job, "target", ""));
    if (design->claim.face.shares > 1)
        gfg_print(&out, " --shares %d", design->claim.face.shares);
    add_given(&out, &design->request.given, &design->trial.candidate.plan);
    return out.at;
}

const char *gfg_canonical_word_command(gfg_job *job, const gfg_word_request *request) {
    const gfg_word_core *core = &request->core;
    const gfg_prime_field *field = &core->field;
    gfg_text out = gfg_text_new(&job->ctx);
    gfg_print(&out, "gfgen generate --field %" PRIu64 "^%d --modulus \"%s\"%s", field->p, field->n,
              gfg_prime_modulus_text(field), field->tower ? " --basis tower" : "");
    if (core->montgomery)
        gfg_print(&out, " --montgomery %d", core->montgomery);
    if (core->operation == &gfg_frobenius)
        gfg_print(&out, " --operation frobenius --power %d", core->power);
    if (core->operation == &gfg_scale)
        gfg_print(&out, " --operation scale --constant 0x%s",
                  gfg_element_text(field, core->constant));
    add_sharing(&out, &core->sharing);
    add_plain(&out, job, request->device->name);
    if (gfg_job_text(job, "dsp", NULL))
        gfg_print(&out, " --dsp %d", request->budget);
    return out.at;
}
