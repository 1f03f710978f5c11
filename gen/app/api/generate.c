#include "app/api/formats.h"
#include "hardware/rtl/template.h"
#include "hardware/rtl/testbench.h"
#include "output/exports.h"
#include "output/manifest.h"
#include "output/verilog.h"
#include "output/words.h"
#include "search/fit.h"
#include "search/inverter.h"
#include "spec/names.h"

/* A file that only some cores have. One that an earlier design left no longer matches. */
static void add_companion(gfg_destination *d, const char *suffix, gfg_text content) {
    if (content.at)
        gfg_destination_add(d, suffix, content);
    else
        gfg_destination_drop(d, suffix);
}

static gfg_text fusesoc_core(const gfg_interface *face) {
    gfg_text list = gfg_text_new(face->ctx), out = gfg_text_new(list.ctx);
    const gfg_names files = gfg_circuit_files(face);
    for (int i = 0; i < files.len - face->has_cells; i++)
        gfg_print(&list, "%s\"%s\"", i ? ", " : "", files.at[i]);
    /* A tool for synthesis must not get the model. */
    for (int i = 0; i < 2 * face->has_cells; i++)
        gfg_print(&list, ", \"target_%s? (%s)\"", i ? "lint" : "sim", files.at[files.len - 1]);
    gfg_template(&out, "fusesoc.core", face->name, (const gfg_setting[]){{"FILES", list.at}, {0}});
    return out;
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

static void check_usual_files(const gfg_job *job, const gfg_destination *d,
                              const gfg_shape *shape) {
    static const char *const always[] = {".v", "_tb.v", ".core", ".json"};
    for (int i = 0; i < GFG_LENGTH(always); i++)
        gfg_destination_check(d, always[i]);
    if (shape->prepared)
        gfg_destination_check(d, "_prepare.v");
    if (shape->dual_luts)
        gfg_destination_check(d, "_cells.v");
    gfg_check_format_files(job, d, shape);
}

static bool lists_basis(const gfg_core *core, int side) {
    return side ? core->to && core->to->basis.kind->is_listed : core->basis.kind->is_listed;
}

/* Other cores may have been generated with the basis that an earlier run picked. */
static void note_new_basis(const gfg_destination *d, gfg_text elements) {
    const char *path =
        gfg_path(d->ctx, d->folder, gfg_format(d->ctx, "%s%s", d->name, gfg_basis_suffixes[0]));
    const gfg_text earlier = gfg_read_if_possible(d->ctx, path, GFG_MAX_FILE);
    if (earlier.len && !gfg_equal(earlier.at, elements.at))
        gfg_note(d->ctx,
                 "this native basis is not the one that %s listed. Generate again each core that "
                 "was given that file.",
                 path);
}

/* `core` is NULL for one of words. */
static void add_bases(gfg_destination *d, const gfg_core *core) {
    for (int side = 0; side < GFG_LENGTH(gfg_basis_suffixes); side++) {
        gfg_text elements = {0};
        if (core && lists_basis(core, side)) {
            const gfg_core own = side ? gfg_result_side(core) : *core;
            elements = gfg_basis_file(&own);
            if (own.basis.kind == &gfg_native_basis)
                note_new_basis(d, elements);
        }
        add_companion(d, gfg_basis_suffixes[side], elements);
    }
}

/* All that can be found wrong before the long build. */
static void check_outputs(gfg_job *job, const gfg_destination *d, const gfg_request *request) {
    gfg_check_formats(job, request);
    check_usual_files(job, d, &request->shape);
    for (int side = 0; side < GFG_LENGTH(gfg_basis_suffixes); side++)
        if (lists_basis(&request->core, side))
            gfg_destination_check(d, gfg_basis_suffixes[side]);
}

/* From 11 up, an element is too wide for a LUT to add two of them. Integers then take fewer LUTs
 * than cells that each reduce, and docs/results.md has the figures. */
static bool words_are_smaller(gfg_job *job, const gfg_request *request) {
    enum { LEAST_PRIME = 11 };
    return request->lut && request->core.field.fq->q >= LEAST_PRIME &&
           request->core.operation->has_b && !request->construction &&
           gfg_job_allows_words(job, &request->core);
}

/* Whoever chose no objective and no construction may not know what few products cost. Where the
 * LUTs are left to synthesis, the promise keeps a margin for the estimates. */
static void describe_saving(gfg_job *job, json_t *manifest, const gfg_design *design,
                            const gfg_request *request) {
    enum { LEAST_PERCENT = 25, MARGIN_PERCENT = 25 };
    gfg_json_put(&job->ctx, manifest, "{s:n}", "area_saves_percent");
    if (request->objective != GFG_OPTIMIZE_RANK || !gfg_request_is_free(request) ||
        !request->core.operation->has_b || words_are_smaller(job, request))
        return;
    const int64_t area = design->unpipelined.area, other = gfg_estimate_for_area(design, request),
                  own = area - (gfg_is_left_to_synthesis(&design->netlist)
                                    ? area * MARGIN_PERCENT / 100
                                    : 0);
    const int percent = other < own ? (int)((own - other) * 100 / own) : 0;
    if (percent >= LEAST_PERCENT)
        gfg_json_put(&job->ctx, manifest, "{s:i}", "area_saves_percent", percent / 5 * 5);
}

static void note_deep_cells(const gfg_design *design) {
    const gfg_netlist *net = &design->netlist;
    const int levels = design->request.levels, depth = gfg_deepest_cell(net);
    if (levels && gfg_is_left_to_synthesis(net) && depth > levels)
        gfg_note(net->fq->ctx,
                 "one operation in GF(%d) is about %d LUTs deep, and gets no register inside. So "
                 "the stages are that deep, and not %d.",
                 net->fq->q, depth, levels);
}

static gfg_text cells_of(const gfg_interface *face) {
    gfg_text out = face->has_cells ? gfg_text_new(face->ctx) : (gfg_text){0};
    if (face->has_cells)
        gfg_template(&out, "cells.v", face->name, NULL);
    return out;
}

static void add_test_bench(gfg_destination *d, const gfg_claim *claim) {
    add_companion(d, "_cells.v", cells_of(&claim->face));
    const gfg_spec spec = gfg_spec_of(claim);
    gfg_destination_add(
        d, "_tb.v",
        gfg_testbench(&claim->face, gfg_vector_lines(&spec, GFG_STORED_VECTORS, 1).at, true));
    gfg_destination_add(d, ".core", fusesoc_core(&claim->face));
}

/* Returns the manifest, as the next one does. */
static json_t *add_words(gfg_job *job, gfg_destination *d, gfg_word_design *design) {
    gfg_word_design_finish(design);
    gfg_progress(d->ctx, "writing");
    const char *options = gfg_canonical_word_command(job, &design->request),
               *command = gfg_whole_command(job, d, options);
    gfg_destination_add(d, ".v", gfg_word_verilog(design, 0, command));
    add_companion(d, "_prepare.v",
                  design->request.shape.prepared ? gfg_word_verilog(design, 1, command)
                                                 : (gfg_text){0});
    add_bases(d, NULL);
    add_test_bench(d, &design->claim);
    json_t *manifest = gfg_word_manifest(design);
    gfg_add_formats(job, d, &(gfg_built){NULL, design, manifest, options});
    return manifest;
}

static json_t *add_netlist(gfg_job *job, gfg_destination *d, const gfg_design *design,
                           const gfg_request *request) {
    gfg_ctx *ctx = d->ctx;
    gfg_progress(ctx, "writing");
    const char *options = gfg_canonical_command(job, design),
               *command = gfg_whole_command(job, d, options);
    gfg_destination_add(d, ".v", gfg_verilog(design, 0, command));
    add_companion(d, "_prepare.v",
                  gfg_tops_of(&design->claim.face).len > 1 ? gfg_verilog(design, 1, command)
                                                           : (gfg_text){0});
    add_bases(d, &design->claim.core);
    add_test_bench(d, &design->claim);
    json_t *manifest = gfg_manifest(design);
    gfg_add_formats(job, d, &(gfg_built){design, NULL, manifest, options});
    describe_saving(job, manifest, design, request);
    note_deep_cells(design);
    if (design->shallower.depth)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i}}", "shallower", "depth", design->shallower.depth,
                     "percent", design->shallower.percent);
    return manifest;
}

static gfg_word_design planned_words(gfg_job *job, const gfg_destination *d) {
    gfg_word_request request = gfg_job_word_request(job);
    gfg_word_design design;
    check_usual_files(job, d, &request.shape);
    if (gfg_job_number(job, "max-luts", 0))
        request = gfg_fit_word_request(&request, gfg_job_number(job, "max-luts", 0));
    if (!gfg_word_design_plan(&design, &request))
        gfg_reject(d->ctx, "--algorithm %s has no method for this field.\nOmit it.",
                   gfg_word_families[request.family]);
    return design;
}

static json_t *build_words(gfg_job *job, gfg_destination *d) {
    gfg_word_design design = planned_words(job, d);
    return add_words(job, d, &design);
}

/* Words neither add products where those are what counts, nor change the width of a prepared port,
 * which a user's own module declares. */
static json_t *build_either(gfg_job *job, gfg_destination *d) {
    gfg_request request = gfg_job_request(job);
    check_outputs(job, d, &request);
    request.needs_tensor = gfg_job_has_choice(job, "format", "tensor");
    const int most_luts = gfg_job_number(job, "max-luts", 0);
    const bool tries_words = words_are_smaller(job, &request),
               counts_products = request.objective == GFG_OPTIMIZE_RANK;
    if (tries_words && !counts_products && (!request.shape.prepared || most_luts))
        return build_words(job, d);
    if (most_luts)
        request = gfg_fit_request(&request, most_luts);
    gfg_design design;
    if (!gfg_build_any(&design, &request))
        gfg_reject(d->ctx, "%s", gfg_design_refusal(&request));
    if (tries_words) {
        gfg_word_design words = planned_words(job, d);
        if ((!counts_products || words.choice.circuit.rank <= design.rank) &&
            words.claim.face.widths[GFG_PORT_B] == design.claim.face.widths[GFG_PORT_B])
            return add_words(job, d, &words);
    }
    return add_netlist(job, d, &design, &request);
}

static void note_levels_beyond_bound(gfg_job *job, const json_t *manifest) {
    const int bound = gfg_job_number(job, "max-depth", 0),
              whole = gfg_json_int(manifest, "lut_depth");
    if (bound && whole > bound)
        gfg_note(&job->ctx, "--max-depth %d counts %s. gfgen synth will find about %d levels.",
                 bound,
                 gfg_json_string(manifest, "data_path")
                     ? "adders, tables and products here, and not the cells of their carry chains"
                     : "the arithmetic, and not the control and its multiplexers",
                 whole);
}

void gfg_run_generate(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_job_require(job, "field");
    const char *folder = gfg_job_require(job, "output"),
               *name = gfg_job_text(job, "name", "gf_mul");
    gfg_check_name(ctx, name);
    if (gfg_is_file(folder))
        gfg_reject(ctx, "%s is a file, and -o takes a folder.", folder);
    gfg_destination d = {.ctx = ctx, .folder = folder, .name = name};
    json_t *manifest = (gfg_job_needs_words(job) ? build_words : build_either)(job, &d);
    note_levels_beyond_bound(job, manifest);
    note_file_name(ctx, folder, name);
    gfg_destination_write(&d, manifest);
    job->result = manifest;
}
