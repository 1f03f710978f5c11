/* The command for a design, made from the options as understood. So every spelling gives the same
 * file, and none of the user's own text reaches a comment. */
#include "api/job.h"
#include "curve/curve_text.h"
#include "plan/plan_text.h"

static void add_core(gfg_text *out, const gfg_request *request) {
    const gfg_core *core = &request->core;
    const gfg_field *field = &core->field;
    const gfg_sharing *s = &core->sharing;
    gfg_print(out, " --field %d^%d", field->fq->q, field->n);
    if (!core->operation->is_unreduced)
        gfg_print(out, " --modulus \"%s\"", gfg_poly_text(field->modulus, 'x'));
    if (field->msb)
        gfg_print(out, " --bit-order msb");
    if (core->operation != &gfg_multiply)
        gfg_print(out, " --operation %s", core->operation->name);
    if (core->operation == &gfg_frobenius)
        gfg_print(out, " --power %d", core->power);
    if (core->constant)
        gfg_print(out, " --constant 0x%s", gfg_element_hex(field, core->constant));
    if (core->basis.kind == &gfg_listed_basis)
        gfg_print(out, " --basis %s.basis.txt", request->name);
    else if (core->basis.kind != &gfg_polynomial_basis)
        gfg_print(out, " --basis %s", core->basis.kind->name);
    if (s->terms > 1)
        gfg_print(out, " --terms %d", s->terms);
    if (s->lanes > 1)
        gfg_print(out, " --lanes %d", s->lanes);
    gfg_print(out, "%s", s->addend ? " --addend" : "");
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

const char *gfg_canonical_command(gfg_job *job, const gfg_design *design) {
    static const char *const plain[] = {"algorithm", "plan",   "optimize", "target",
                                        "stages",    "levels", "digit",    "handshake",
                                        "refresh",   "gadget", "effort",   "reset-style"};
    static const char *const flags[] = {"prepared", "hold", "late-b"};
    gfg_text out = gfg_text_new(&job->ctx);
    gfg_print(&out, "gfgen generate");
    add_core(&out, &design->request);
    for (int i = 0; i < GFG_LENGTH(flags); i++)
        if (gfg_job_number(job, flags[i], 0))
            gfg_print(&out, " --%s", flags[i]);
    for (int i = 0; i < GFG_LENGTH(plain); i++)
        if (gfg_job_number(job, plain[i], 0))
            gfg_print(&out, " --%s %s", plain[i], gfg_job_text(job, plain[i], ""));
    if (design->claim.face.shares > 1)
        gfg_print(&out, " --shares %d", design->claim.face.shares);
    add_given(&out, &design->request.given, &design->trial.candidate.plan);
    return out.at;
}
