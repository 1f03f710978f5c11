#include <string.h>

#include "app/api/formats.h"
#include "hardware/rtl/template.h"
#include "hardware/rtl/testbench.h"

#include "output/axis.h"
#include "output/manifest.h"
#include "output/verilog.h"
#include "search/search.h"
#include "spec/listed_basis.h"
#include "spec/names.h"
#include "spec/wording.h"

/* A file that only some cores have. One that an earlier design left no longer matches. */
static void add_companion(gfg_destination *d, const char *suffix, gfg_text content) {
    if (content.at)
        gfg_destination_add(d, suffix, content);
    else
        gfg_destination_drop(d, suffix);
}

static gfg_text fusesoc_core(const gfg_interface *face, bool has_axis) {
    gfg_text list = gfg_text_new(face->ctx), out = gfg_text_new(list.ctx);
    const gfg_names files = gfg_circuit_files(face);
    for (int i = 0; i < files.len - face->has_cells; i++)
        gfg_print(&list, "%s\"%s\"", i ? ", " : "", files.at[i]);
    if (has_axis)
        gfg_print(&list, ", \"%s_axis.v\"", face->name);
    /* A tool for synthesis must not get the model. */
    for (int i = 0; i < 2 * face->has_cells; i++)
        gfg_print(&list, ", \"target_%s? (%s)\"", i ? "lint" : "sim", files.at[files.len - 1]);
    gfg_template(
        &out, "fusesoc.core", face->name,
        (const gfg_setting[]){{"FILES", list.at}, {"ENDING", has_axis ? "_axis" : ""}, {0}});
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

static bool lists_basis(const gfg_core *core, int side) {
    return side ? core->preset->to && core->preset->to->basis.kind->is_listed
                : core->basis.kind && core->basis.kind->is_listed;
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

static void add_bases(gfg_destination *d, const gfg_core *core) {
    for (int side = 0; side < GFG_LENGTH(gfg_basis_suffixes); side++) {
        gfg_text elements = {0};
        if (lists_basis(core, side)) {
            const gfg_core own = side ? gfg_result_side(core) : *core;
            elements = gfg_basis_file(&own.field, &own.basis);
            if (own.basis.kind == &gfg_native_basis)
                note_new_basis(d, elements);
        }
        add_companion(d, gfg_basis_suffixes[side], elements);
    }
}

/* All that can be found wrong before the long build. */
static void check_outputs(gfg_job *job, const gfg_destination *d, const gfg_request *request) {
    static const char *const always[] = {".v", "_tb.v", ".core", ".json"};
    gfg_check_formats(job, d, request);
    for (int i = 0; i < GFG_LENGTH(always); i++)
        gfg_destination_check(d, always[i]);
    if (request->shape.prepared)
        gfg_destination_check(d, "_prepare.v");
    if (request->core.formula->source)
        gfg_destination_check(d, GFG_FORMULA_SUFFIX);
    if (request->shape.dual_luts)
        gfg_destination_check(d, "_cells.v");
    for (int side = 0; side < GFG_LENGTH(gfg_basis_suffixes); side++)
        if (lists_basis(&request->core, side))
            gfg_destination_check(d, gfg_basis_suffixes[side]);
}

static gfg_text cells_of(const gfg_interface *face) {
    gfg_text out = face->has_cells ? gfg_text_new(face->ctx) : (gfg_text){0};
    if (face->has_cells)
        gfg_template(&out, "cells.v", face->name, NULL);
    return out;
}

static gfg_text source_of(const gfg_formula *formula) {
    gfg_text out = {.ctx = formula->ctx};
    if (formula->source)
        gfg_append(&out, formula->source, strlen(formula->source));
    return out;
}

static void add_files(gfg_job *job, gfg_destination *d, const gfg_design *design,
                      const json_t *manifest) {
    const gfg_interface *face = &design->claim.face;
    const gfg_spec spec = gfg_spec_of(&design->claim.core);
    const char *options = gfg_canonical_command(job, design, manifest),
               *command = gfg_whole_command(job, d, options);
    gfg_progress(d->ctx, "writing");
    gfg_destination_add(d, ".v", gfg_verilog(design, 0, command));
    add_companion(d, "_prepare.v",
                  face->prepared.count ? gfg_verilog(design, 1, command) : (gfg_text){0});
    add_companion(d, GFG_FORMULA_SUFFIX, source_of(design->claim.core.formula));
    add_bases(d, &design->claim.core);
    add_companion(d, "_cells.v", cells_of(face));
    gfg_destination_add(
        d, "_tb.v", gfg_testbench(face, gfg_vector_lines(&spec, GFG_STORED_VECTORS, 1).at, true));
    gfg_destination_add(d, ".core", fusesoc_core(face, json_object_get(manifest, "axis")));
    gfg_add_formats(job, d, &(gfg_built){design, manifest, options});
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
    const gfg_request request = gfg_job_request(job);
    check_outputs(job, &d, &request);
    const gfg_search search = gfg_search_for(&request, gfg_data_paths);
    const gfg_design *design = gfg_conclude(&search, gfg_data_paths);
    json_t *manifest = gfg_manifest(design);
    if (gfg_job_has_choice(job, "format", "axis"))
        gfg_describe_axis(manifest, &design->claim);
    add_files(job, &d, design, manifest);
    gfg_describe_alternatives(manifest, &search);
    if (request.bounds.depth && gfg_json_int(manifest, "lut_depth") > request.bounds.depth)
        gfg_note(ctx, "--max-depth %d counts %s. gfgen synth will find about %d levels.",
                 request.bounds.depth, design->path->account(design).depth_scope,
                 gfg_json_int(manifest, "lut_depth"));
    note_file_name(ctx, folder, name);
    gfg_destination_write(&d, manifest);
    job->result = manifest;
}
