#include "api/destination.h"
#include "api/job.h"
#include "core/names.h"
#include "curve/curve_text.h"
#include "emit/exports.h"
#include "emit/manifest.h"
#include "emit/template.h"
#include "emit/testbench.h"
#include "emit/verilog.h"
#include "plan/plan_text.h"

/* In the order of --format's values after verilog. */
static const struct {
    const char *name, *suffix;
    gfg_text (*text_of)(const gfg_design *design);
    bool binary_only;
} exports[] = {
    {"bristol", ".bristol", gfg_bristol, true},
    {"tensor", ".tensor.json", gfg_tensor_json, false},
};

static bool is_wanted(const gfg_job *job, int which) {
    return gfg_job_number(job, "format", 0) >> (which + 1) & 1;
}

static void check_export(gfg_ctx *ctx, const gfg_request *request, int which) {
    const char *other = gfg_core_masked(&request->core) ? "--shares"
                        : request->core.timing.stages   ? "--stages"
                        : request->lut                  ? "--target"
                                                        : NULL;
    if (other)
        gfg_reject(ctx,
                   "--format %s describes plain, unmasked gates, so it cannot be combined with "
                   "%s.\nOmit one of them.",
                   exports[which].name, other);
    if (exports[which].binary_only && request->core.field.fq->q != 2)
        gfg_reject(ctx,
                   "--format %s needs a binary field, written 2^n, and this one is over GF(%d).",
                   exports[which].name, request->core.field.fq->q);
}

typedef struct {
    const gfg_design *design;
    int which;
    const char *path;
    bool matches;
} comparison;

static void compare_export(gfg_ctx *ctx, void *argument) {
    comparison *c = argument;
    check_export(ctx, &c->design->request, c->which);
    c->matches = gfg_equal(exports[c->which].text_of(c->design).at,
                           gfg_read_file(ctx, c->path, GFG_MAX_FILE).at);
}

/* An export that an earlier run left is stale unless this design would give the same. */
static void add_exports(gfg_job *job, gfg_destination *d, const gfg_design *design) {
    for (int i = 0; i < GFG_LENGTH(exports); i++) {
        const char *file = gfg_format(d->ctx, "%s%s", d->name, exports[i].suffix);
        comparison c = {design, i, gfg_path(d->ctx, d->folder, file), false};
        if (is_wanted(job, i))
            gfg_destination_add(d, exports[i].suffix, exports[i].text_of(design));
        else if (gfg_is_file(c.path) && (gfg_try(d->ctx, compare_export, &c) || !c.matches))
            GFG_PUSH(d->ctx, d->stale, file);
    }
}

static void note_file_name(gfg_ctx *ctx, const char *folder, const char *name) {
    static const char *const endings[] = {".v", ".sv", ".vh", ".vhd", ".json", ".core", ".bristol"};
    for (int i = 0; i < GFG_LENGTH(endings); i++)
        if (gfg_ends_with(folder, endings[i]))
            gfg_note(ctx,
                     "-o takes a folder, so %s is one, and the Verilog is %s.v. To name the files, "
                     "use --name.",
                     folder, gfg_path(ctx, folder, name));
}

/* Made from the options as understood, so that every spelling gives the same file, and none of the
 * user's own text reaches a comment. */
static const char *canonical_command(gfg_job *job, const gfg_design *design) {
    const gfg_core *core = &design->request.core;
    const gfg_given *given = &design->request.given;
    gfg_text out = gfg_text_new(&job->ctx);
    gfg_print(&out, "gfgen generate --field %d^%d --modulus \"%s\"", core->field.fq->q,
              core->field.n, gfg_poly_text(core->field.modulus, 'x'));
    if (core->field.msb)
        gfg_print(&out, " --bit-order msb");
    static const char *const plain[] = {"algorithm", "plan",   "optimize",
                                        "target",    "stages", "refresh"};
    for (int i = 0; i < GFG_LENGTH(plain); i++)
        if (gfg_job_number(job, plain[i], 0))
            gfg_print(&out, " --%s %s", plain[i], gfg_job_text(job, plain[i], ""));
    if (gfg_core_masked(core))
        gfg_print(&out, " --shares %d", core->protection.shares);
    if (given->curve)
        gfg_print(&out, " --curve \"%s\"", gfg_curve_text(given->curve));
    if (given->places || given->multiplicities)
        gfg_print(&out, " --places %s --multiplicities %s",
                  gfg_plan_places_text(&design->candidate.plan),
                  gfg_plan_multiplicities_text(&design->candidate.plan));
    if (given->q)
        gfg_print(&out, " --place-q \"%s\"", gfg_place_ideal_text(*given->q));
    if (given->d)
        gfg_print(&out, " --divisor-d \"%s\"", gfg_place_ideal_text(*given->d));
    for (int i = 0; i < GFG_LENGTH(exports); i++)
        if (is_wanted(job, i))
            gfg_print(&out, " --format %s", exports[i].name);
    gfg_print(&out, " --name %s -o %s", core->name, core->name);
    return out.at;
}

/* All that can be found wrong before the long build. */
static void check_outputs(gfg_job *job, const gfg_destination *d, const gfg_request *request) {
    static const char *const always[] = {".v", "_tb.v", ".core", ".json"};
    for (int i = 0; i < GFG_LENGTH(exports); i++)
        if (is_wanted(job, i))
            check_export(d->ctx, request, i);
    for (int i = 0; i < GFG_LENGTH(always); i++)
        gfg_destination_check(d, always[i]);
    for (int i = 0; i < GFG_LENGTH(exports); i++)
        if (is_wanted(job, i))
            gfg_destination_check(d, exports[i].suffix);
}

void gfg_run_generate(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_job_require(job, "field");
    const char *folder = gfg_job_require(job, "output"),
               *name = gfg_job_text(job, "name", "gf_mul");
    gfg_check_name(ctx, name);
    if (gfg_is_file(folder))
        gfg_reject(ctx, "%s is a file, and -o takes a folder.", folder);
    const gfg_request request = gfg_job_request(job);
    gfg_destination d = {.ctx = ctx, .folder = folder, .name = name};
    check_outputs(job, &d, &request);
    gfg_design design;
    if (!gfg_design_build(&design, &request))
        gfg_reject(ctx, "the %s construction does not apply to GF(%d^%d): %s.\nOmit --algorithm.",
                   gfg_construction_name(request.construction), request.core.field.fq->q,
                   request.core.field.n, request.construction->why_not);

    gfg_progress(ctx, "writing");
    gfg_text package = gfg_text_new(ctx);
    gfg_template(&package, "fusesoc.core", name, NULL);
    gfg_destination_add(&d, ".v", gfg_verilog(&design, canonical_command(job, &design)));
    gfg_destination_add(&d, "_tb.v", gfg_testbench(&design.request.core, true));
    gfg_destination_add(&d, ".core", package);
    add_exports(job, &d, &design);
    json_t *manifest = gfg_manifest(&design);
    note_file_name(ctx, folder, name);
    gfg_destination_write(&d, manifest);
    job->result = manifest;
}
