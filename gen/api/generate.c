#include <string.h>

#include "algorithm/plan_text.h"
#include "api/job.h"
#include "base/files.h"
#include "emit/exports.h"
#include "emit/manifest.h"
#include "emit/template.h"
#include "emit/testbench.h"
#include "emit/verilog.h"

/* The bits of --format. */
enum { BRISTOL = 1 << 1, TENSOR = 1 << 2 };

static void check_formats(gfg_ctx *ctx, const gfg_request *request, int formats) {
    const char *other = request->shares > 1 ? "--shares"
                        : request->stages   ? "--stages"
                        : request->lut      ? "--target"
                                            : NULL;
    if (formats & (BRISTOL | TENSOR) && other)
        gfg_reject(ctx,
                   "--format %s describes plain, unmasked gates, so it cannot be combined with "
                   "%s.\nOmit one of them.",
                   formats & BRISTOL ? "bristol" : "tensor", other);
    if (formats & BRISTOL && request->field.fq->q != 2)
        gfg_reject(
            ctx, "--format bristol needs a binary field, written 2^n, and this one is over GF(%d).",
            request->field.fq->q);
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
static const char *canonical_command(gfg_job *job, const gfg_core *core, const gfg_design *design) {
    const gfg_wishes *wishes = &design->request.wishes;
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
    if (core->shares > 1)
        gfg_print(&out, " --shares %d", core->shares);
    if (wishes->curve)
        gfg_print(&out, " --curve \"%s\"", gfg_curve_text(wishes->curve));
    if (wishes->places || wishes->multiplicities)
        gfg_print(&out, " --places %s --multiplicities %s",
                  gfg_plan_places_text(&design->recipe.plan),
                  gfg_plan_multiplicities_text(&design->recipe.plan));
    if (wishes->q)
        gfg_print(&out, " --place-q \"%s\"", gfg_place_ideal_text(*wishes->q));
    if (wishes->d)
        gfg_print(&out, " --divisor-d \"%s\"", gfg_place_ideal_text(*wishes->d));
    const int formats = gfg_job_number(job, "format", 0);
    gfg_print(&out, "%s%s --name %s -o %s", formats & BRISTOL ? " --format bristol" : "",
              formats & TENSOR ? " --format tensor" : "", core->name, core->name);
    return out.at;
}

static void add_file(gfg_files *files, const gfg_core *core, const char *suffix, gfg_text content) {
    const char *name = gfg_format(content.ctx, "%s%s", core->name, suffix);
    GFG_PUSH(content.ctx, *files, (gfg_file){name, content});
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
    const int formats = gfg_job_number(job, "format", 0);
    check_formats(ctx, &request, formats);
    gfg_design design;
    if (!gfg_design_build(&design, &request))
        gfg_reject(
            ctx, "the %s construction does not apply to GF(%d^%d): %s.\nOmit --algorithm.",
            gfg_construction_names[request.construction], request.field.fq->q, request.field.n,
            request.construction == GFG_ELLIPTIC ? "no curve has the places that it needs"
                                                 : "it would be over the limit of 2^20 products");

    gfg_progress(ctx, "writing");
    const gfg_core core = {
        name, request.field, request.stages, request.shares, design.netlist.widths[GFG_PORT_R],
        false};
    gfg_files files = {0};
    gfg_text package = gfg_text_new(ctx);
    gfg_template(&package, "fusesoc.core", name, NULL);
    add_file(&files, &core, ".v",
             gfg_verilog(&core, &design, canonical_command(job, &core, &design)));
    add_file(&files, &core, "_tb.v", gfg_testbench(&core, true));
    add_file(&files, &core, ".core", package);
    if (formats & BRISTOL)
        add_file(&files, &core, ".bristol", gfg_bristol(&design));
    if (formats & TENSOR)
        add_file(&files, &core, ".tensor.json", gfg_tensor_json(&design));
    json_t *manifest = gfg_manifest(&core, &design), *names = gfg_json_own(ctx, json_array());
    add_file(&files, &core, ".json", gfg_text_new(ctx));
    for (int i = 0; i < files.len; i++)
        json_array_append(names, gfg_json_own(ctx, json_string(files.at[i].name)));
    gfg_json_put(ctx, manifest, "{s:O}", "files", names);
    files.at[files.len - 1].content = gfg_json_text(ctx, manifest);
    gfg_write_files(ctx, folder, files.at, files.len);
    note_file_name(ctx, folder, name);
    job->result = manifest;
}
