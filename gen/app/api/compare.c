/* The command compare. Each row is what the search of generate finds for that row's options. */
#include "algebra/field/field_name.h"
#include "app/api/job.h"
#include "base/writing.h"
#include "output/manifest.h"
#include "output/plot.h"
#include "paths/gates/trials.h"
#include "search/search.h"
#include "spec/wording.h"

enum { MOST_TERMS = 8, MOST_DIGITS = 7 };

typedef struct {
    gfg_job *job;
    gfg_ctx *ctx;
    json_t *result;
    gfg_plot_spec plot;
    int lut;
} table;

/* The manifest of the best design, with its "gates" too. NULL if there is none. */
static json_t *searched(const gfg_request *request) {
    gfg_ctx *ctx = request->core.ctx;
    json_t *out = gfg_json_own(ctx, json_object());
    const uint64_t mark = gfg_mark(ctx);
    const gfg_design *best = gfg_search_for(request, gfg_data_paths).best;
    if (best) {
        json_object_update(out, gfg_manifest(best));
        gfg_json_put(ctx, out, "{s:O}", "gates",
                     gfg_json_count(ctx, best->path->count_gates && !request->lut
                                             ? best->path->count_gates(best)
                                             : 0));
    }
    gfg_release(ctx, mark);
    return best ? out : NULL;
}

/* A new row, with those of the keys that the manifest has. NULL ends them. */
static json_t *add_row(table *t, const char *list, const json_t *manifest,
                       const char *const *keys) {
    json_t *row = gfg_json_row(t->ctx, t->result, list);
    for (; *keys; keys++)
        if (json_object_get(manifest, *keys))
            gfg_json_put(t->ctx, row, "{s:O}", *keys, json_object_get(manifest, *keys));
    return row;
}

static int cells_in(const json_t *m) {
    return gfg_json_int(m, "products") + gfg_json_int(m, "additions") + gfg_json_int(m, "scalings");
}

/* Each construction is built twice: once for gates, and once for LUTs. */
static void compare_constructions(table *t, gfg_request plain) {
    static const char *const keys[] = {"curve", "genus",     "over",  "places", "multiplicities",
                                       "rank",  "additions", "gates", "depth",  NULL};
    gfg_request packed = plain;
    packed.lut = t->lut;
    const bool has_luts = 2 * plain.core.field.fq->bits <= t->lut || gfg_suits_bits(&packed),
               plots_luts = plain.lut && has_luts;
    plain.lut = 0;
    t->plot.x_unit = "products";
    for (int c = 0; c < gfg_named_construction_count; c++) {
        plain.construction = packed.construction = gfg_constructions[c];
        const char *name = gfg_construction_name(plain.construction);
        const json_t *m =
            plain.construction->gives_bits && !gfg_suits_fft(&plain.core) ? NULL : searched(&plain);
        if (!m)
            continue;
        const json_t *in_luts = has_luts ? searched(&packed) : NULL;
        const int luts = gfg_json_int(in_luts, "luts"), gates = gfg_json_int(m, "gates"),
                  rank = gfg_json_int(plots_luts ? in_luts : m, "rank"),
                  size = plots_luts ? luts
                         : gates    ? gates
                                    : cells_in(m);
        gfg_json_put(t->ctx, add_row(t, "constructions", m, keys), "{s:s, s:O, s:O}", "algorithm",
                     name, "luts", gfg_json_count(t->ctx, luts), "lut_depth",
                     gfg_json_count(t->ctx, luts ? gfg_json_int(in_luts, "depth") : 0));
        t->plot.size_unit = plots_luts ? gfg_format(t->ctx, "LUT%d", t->lut)
                            : gates    ? "gates"
                                       : "cells";
        const gfg_plot_point point = {
            name, gfg_format(t->ctx, "%d products, %d %s", rank, size, t->plot.size_unit), rank,
            size, t->plot.points.len};
        GFG_PUSH(t->ctx, t->plot.points, point);
    }
}

/* Over a larger prime, generate would prefer a circuit of integers unless the row names its own. */
static void add_shape(table *t, gfg_request request, int digit, int terms, bool prepared) {
    static const char *const keys[] = {"flip_flops", "depth", "lut_depth", "algorithm", NULL};
    gfg_ctx *ctx = t->ctx;
    const gfg_fq *fq = request.core.field.fq;
    request.core = gfg_with_sharing(request.core, terms, 1);
    request.shape = (gfg_shape){.digit = digit, .prepared = prepared};
    const char *options =
        digit       ? gfg_format(ctx, " --digit %d", digit)
        : terms > 1 ? gfg_format(ctx, " --terms %d%s", terms, prepared ? " --prepared" : "")
                    : "";
    const json_t *m = searched(&request);
    if (!m)
        return;
    const bool names_it =
        fq->e == 1 && 2 * fq->bits > GFG_MAX_LEAVES && request.core.preset->operation->has_b;
    const double cycles = (double)GFG_MAX(gfg_json_int(m, "interval"), 1) / terms;
    const int luts = gfg_json_int(m, "total_luts");
    gfg_json_put(ctx, add_row(t, "shapes", m, keys), "{s:f, s:i, s:i, s:s}", "cycles", cycles,
                 "luts", luts, "cells", cells_in(m), "options",
                 gfg_format(ctx, "--optimize %s --target lut%d%s%s%s",
                            gfg_objective_name(request.objective), t->lut,
                            names_it ? " --algorithm " : "",
                            names_it ? gfg_json_string(m, "algorithm") : "", options));
    GFG_PUSH(ctx, t->plot.points,
             (gfg_plot_point){*options ? options + 1 : "parallel",
                              gfg_format(ctx, "%d LUT%d", luts, t->lut), cycles, luts,
                              digit ? 0 : 1 + prepared});
    if (t->job->rows.show)
        t->job->rows.show(t->job->rows.user, gfg_json_text(ctx, t->result).at);
}

/* By a later shape, which is no slower. One that needs a prepared operand beats only its like. */
static bool is_beaten(const gfg_plot_point *own, const gfg_plot_point *end) {
    for (const gfg_plot_point *other = own + 1; other < end; other++)
        if (other->size <= own->size && other->series <= GFG_MAX(own->series, 1))
            return true;
    return false;
}

/* The slowest comes first. Each digit is the least that takes so few cycles, and a large field
 * skips some powers of two. */
static void compare_shapes(table *t, gfg_request request) {
    const char *other = gfg_first_in_use(&request.core, &request.shape,
                                         GFG_USES_TERMS | GFG_USES_PREPARED | GFG_USES_LANES |
                                             gfg_is_derived(&request.core) * GFG_USES_OPERATION);
    if (other)
        gfg_reject(
            t->ctx,
            "--frontier chooses the sharing, so it cannot be combined with %s.\nOmit one of them.",
            other);
    const int n = request.core.field.n, factor = n > 1 << (MOST_DIGITS + 1) ? 4 : 2;
    gfg_ints digits = {0};
    request.lut = t->lut;
    request.needs_gates = true;
    for (int digit = 1; digit < n; digit *= factor)
        if (digit == 1 || (n - 1) / digit != (n - 1) / (digit / factor))
            GFG_PUSH(t->ctx, digits, (n - 1) / ((n - 1) / digit + 1) + 1);
    const int most_terms = request.core.preset->operation->has_b ? MOST_TERMS : 1,
              rounds = digits.len + 2 * gfg_width_for(most_terms) - 1;
    int round = 0;
    for (int i = 0; i < digits.len; i++) {
        gfg_progress_round(t->ctx, "shape", ++round, rounds);
        add_shape(t, request, digits.at[i], 1, false);
    }
    for (int terms = 1; terms <= most_terms; terms *= 2)
        for (int prepared = 0; prepared <= (terms > 1); prepared++) {
            gfg_progress_round(t->ctx, "shape", ++round, rounds);
            add_shape(t, request, 0, terms, prepared);
        }
    gfg_progress_round(t->ctx, NULL, 0, 0);
    const gfg_plot_point *all = t->plot.points.at;
    const int count = t->plot.points.len;
    t->plot.points.len = 0;
    for (int i = 0; i < count; i++)
        if (!is_beaten(&all[i], all + count)) {
            json_object_update(gfg_json_row(t->ctx, t->result, "frontier"),
                               json_array_get(json_object_get(t->result, "shapes"), (size_t)i));
            t->plot.points.at[t->plot.points.len++] = all[i];
        }
    t->plot.x_unit = "cycles for each product";
    t->plot.size_unit = gfg_format(t->ctx, "LUT%d", t->lut);
    t->plot.logarithmic = true;
}

/* The budgets fall from ample to none. They stop at the fewest blocks of each construction, where
 * the LUTs start to rise, and then at half of the fewest. A row that takes fewer blocks than its
 * budget is searched again with those. */
static void compare_budgets(table *t, gfg_request request) {
    static const char *const keys[] = {"dsps",          "luts",      "rank",          "depth",
                                       "cores_in_part", "algorithm", "decomposition", NULL};
    static const gfg_construction *const families[] = {NULL, &gfg_karatsuba, &gfg_schoolbook};
    int stops[GFG_LENGTH(families) + 2] = {0};
    request.lut = t->lut;
    request.bounds.has_blocks = false;
    for (int i = 0; i < GFG_LENGTH(families); i++) {
        gfg_request fewest = request;
        fewest.objective = GFG_OPTIMIZE_RANK;
        fewest.construction = families[i];
        stops[i] = gfg_json_int(searched(&fewest), "dsps");
    }
    stops[GFG_LENGTH(families)] = stops[0] / 2;
    t->plot = (gfg_plot_spec){t->plot.title, "DSP blocks", "LUTs", .x_from_zero = true};
    for (request.bounds = (gfg_bounds){.has_blocks = true, GFG_AMPLE_BUDGET};
         request.bounds.blocks >= 0;) {
        const json_t *m = searched(&request);
        const int blocks = gfg_json_int(m, "dsps"), luts = gfg_json_int(m, "luts");
        const char *algorithm = gfg_json_string(m, "algorithm");
        if (m && blocks < request.bounds.blocks) {
            request.bounds.blocks = blocks;
            continue;
        }
        if (!m)
            return;
        gfg_json_put(t->ctx, t->result, "{s:s}", "part", gfg_json_string(m, "part"));
        gfg_json_put(t->ctx, add_row(t, "budgets", m, keys), "{s:s}", "options",
                     gfg_format(t->ctx, "--optimize %s --target %s --dsp %d",
                                gfg_objective_name(request.objective), gfg_json_string(m, "device"),
                                blocks));
        GFG_PUSH(t->ctx, t->plot.points,
                 (gfg_plot_point){
                     algorithm, gfg_format(t->ctx, "%d DSP, %d LUTs", blocks, luts), blocks, luts,
                     gfg_equal(algorithm, "karatsuba") + 2 * gfg_equal(algorithm, "schoolbook")});
        request.bounds.blocks = -1;
        for (int i = 0; i < GFG_LENGTH(stops); i++)
            request.bounds.blocks = stops[i] < blocks ? GFG_MAX(request.bounds.blocks, stops[i])
                                                      : request.bounds.blocks;
    }
}

/* Over a large prime the budgets are the frontier, so --frontier changes nothing there. */
void gfg_run_compare(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_request request = gfg_job_request(job);
    const gfg_core *core = &request.core;
    const char *svg = gfg_job_text(job, "svg", NULL);
    const bool frontier = gfg_job_number(job, "frontier", 0) || core->prime.p;
    if (!gfg_multiplies(core) && core->preset->operation != &gfg_invert)
        gfg_reject(ctx, "%s has no products of a and b, so there are no constructions to compare.",
                   gfg_operation_option(ctx, core->preset));
    if (svg)
        gfg_check_writable(ctx, svg);
    request.objective = (gfg_objective)gfg_job_number(
        job, "optimize", frontier ? GFG_OPTIMIZE_AREA : GFG_OPTIMIZE_RANK);
    const char *objective = gfg_objective_name(request.objective);
    table t = {
        job,
        ctx,
        gfg_json_own(ctx, json_object()),
        {.title = gfg_format(ctx, "%s, optimized for %s",
                             gfg_field_phrase(ctx, gfg_core_title(core).size, NULL), objective)},
        request.lut ? request.lut : GFG_MAX_LEAVES};
    gfg_describe_core(t.result, core);
    gfg_json_put(ctx, t.result, "{s:s, s:s, s:i}", "formula", core->formula->text, "optimize",
                 objective, "lut_inputs", t.lut);
    (core->prime.p ? compare_budgets
     : frontier    ? compare_shapes
                   : compare_constructions)(&t, request);
    if (!t.plot.points.len)
        gfg_conclude(&(gfg_search){.request = request}, gfg_data_paths);
    if (svg)
        gfg_write_file(ctx, svg, gfg_plot(ctx, &t.plot));
    job->result = t.result;
}
