/* The command compare. */
#include "algebra/field/field_name.h"
#include "app/api/budgets.h"
#include "app/api/frontier.h"
#include "app/api/job.h"
#include "base/writing.h"
#include "output/manifest.h"
#include "output/words.h"
#include "search/base_field.h"
#include "search/trials.h"

typedef struct {
    gfg_counts counts;
    int rank, gates;
} figures;

/* Returns false if the construction does not apply. Describes the plan in `row`, if there is one.
 */
static bool measure(figures *out, json_t *row, gfg_request request, int lut) {
    gfg_ctx *ctx = request.core.field.fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_design design;
    request.lut = lut;
    const bool built = gfg_design_build(&design, &request);
    if (built)
        *out = (figures){design.counts, design.rank,
                         gfg_count_gates(&design.netlist, request.objective)};
    if (built && row && design.trial.candidate.plan.over)
        gfg_describe_plan(row, &design.trial.candidate.plan);
    gfg_release(ctx, mark);
    return built;
}

/* Each construction is built twice: once for gates, and once for LUTs. */
static void compare_constructions(json_t *result, gfg_plot_spec *plot, gfg_request request,
                                  int lut) {
    gfg_ctx *ctx = request.core.field.fq->ctx;
    gfg_request for_luts = request;
    for_luts.lut = lut;
    const bool has_luts = 2 * request.core.field.fq->bits <= lut || gfg_suits_bits(&for_luts),
               plot_luts = request.lut && has_luts;
    plot->x_unit = "products";
    for (int c = 0; c < gfg_named_construction_count; c++) {
        request.construction = gfg_constructions[c];
        const char *name = gfg_construction_name(request.construction);
        if (request.construction->gives_bits && !gfg_suits_fft(&request.core))
            continue;
        figures plain, packed = {0};
        json_t *row = gfg_json_row(ctx, result, "constructions");
        gfg_json_put(ctx, row, "{s:s, s:n, s:n}", "algorithm", name, "curve", "genus");
        if (!measure(&plain, row, request, 0)) {
            json_array_remove(json_object_get(result, "constructions"), (size_t)plot->points.len);
            continue;
        }
        gfg_json_put(ctx, row, "{s:i, s:i, s:n, s:i, s:n, s:n}", "rank", plain.rank, "additions",
                     plain.counts.additions, "gates", "depth", plain.counts.depth, "luts",
                     "lut_depth");
        if (plain.gates)
            gfg_json_put(ctx, row, "{s:i}", "gates", plain.gates);
        if (has_luts && measure(&packed, NULL, request, lut) && packed.counts.luts)
            gfg_json_put(ctx, row, "{s:i, s:i}", "luts", packed.counts.luts, "lut_depth",
                         packed.counts.depth);
        const int cells = plain.counts.products + plain.counts.additions + plain.counts.scalings,
                  rank = plot_luts ? packed.rank : plain.rank,
                  size = plot_luts     ? packed.counts.luts
                         : plain.gates ? plain.gates
                                       : cells;
        plot->size_unit = plot_luts     ? gfg_format(ctx, "LUT%d", lut)
                          : plain.gates ? "gates"
                                        : "cells";
        const gfg_plot_point point = {
            name, gfg_format(ctx, "%d products, %d %s", rank, size, plot->size_unit), rank, size,
            plot->points.len};
        GFG_PUSH(ctx, plot->points, point);
    }
}

static void begin(gfg_job *job, json_t *result, gfg_plot_spec *plot, const gfg_operation *operation,
                  const char *formula, gfg_objective objective, int lut) {
    gfg_ctx *ctx = &job->ctx;
    if (!operation->has_b)
        gfg_reject(
            ctx,
            "--operation %s has no products of a and b, so there are no constructions to compare.",
            operation->name);
    if (gfg_job_text(job, "svg", NULL))
        gfg_check_writable(ctx, gfg_job_text(job, "svg", NULL));
    gfg_json_put(ctx, result, "{s:s, s:s, s:i}", "formula", formula, "optimize",
                 gfg_objective_name(objective), "lut_inputs", lut);
    plot->title = gfg_format(ctx, "%s, optimized for %s",
                             gfg_field_phrase(ctx, gfg_json_string(result, "field"), NULL),
                             gfg_objective_name(objective));
}

static void compare_netlists(gfg_job *job, json_t *result, gfg_plot_spec *plot) {
    gfg_request request = gfg_job_request(job);
    const int lut = request.lut ? request.lut : 6;
    const bool frontier = gfg_job_number(job, "frontier", 0);
    request.objective = (gfg_objective)gfg_job_number(
        job, "optimize", frontier ? GFG_OPTIMIZE_AREA : GFG_OPTIMIZE_RANK);
    gfg_describe_core(result, &request.core);
    begin(job, result, plot, request.core.operation, gfg_core_formula(&request.core),
          request.objective, lut);
    if (frontier) {
        request.lut = lut;
        gfg_compare_shapes(result, plot, &request, job->rows);
    } else
        compare_constructions(result, plot, request, lut);
    if (plot->points.len == 0)
        gfg_reject(&job->ctx, "%s", gfg_design_refusal(&request));
}

/* Its budgets are its frontier, so --frontier changes nothing. */
static void compare_words(gfg_job *job, json_t *result, gfg_plot_spec *plot) {
    gfg_word_request request = gfg_job_word_request(job);
    request.device = request.device->block[0] ? request.device : gfg_device_named("lut6");
    request.objective = (gfg_objective)gfg_job_number(job, "optimize", GFG_OPTIMIZE_AREA);
    gfg_describe_words(result, &request.core);
    begin(job, result, plot, request.core.operation, gfg_word_formula(&request.core),
          request.objective, request.device->lut_inputs);
    gfg_compare_budgets(result, plot, &request);
}

void gfg_run_compare(gfg_job *job) {
    json_t *result = gfg_json_own(&job->ctx, json_object());
    gfg_plot_spec plot = {0};
    (gfg_job_needs_words(job) ? compare_words : compare_netlists)(job, result, &plot);
    if (gfg_job_text(job, "svg", NULL))
        gfg_write_file(&job->ctx, gfg_job_text(job, "svg", NULL), gfg_plot(&job->ctx, &plot));
    job->result = result;
}
