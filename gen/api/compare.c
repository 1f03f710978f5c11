/* The command compare. */
#include "api/frontier.h"
#include "api/job.h"
#include "base/writing.h"
#include "design/base_field.h"
#include "design/trials.h"
#include "emit/manifest.h"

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

void gfg_run_compare(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_request request = gfg_job_request(job);
    const int lut = request.lut ? request.lut : 6;
    const bool frontier = gfg_job_number(job, "frontier", 0);
    const char *svg = gfg_job_text(job, "svg", NULL),
               *objective = gfg_job_text(job, "optimize", frontier ? "area" : "rank");
    if (!request.core.operation->has_b)
        gfg_reject(
            ctx,
            "--operation %s has no products of a and b, so there are no constructions to compare.",
            request.core.operation->name);
    if (svg)
        gfg_check_writable(ctx, svg);
    json_t *result = gfg_json_own(ctx, json_object());
    gfg_describe_core(result, &request.core);
    gfg_json_put(ctx, result, "{s:s, s:s, s:i}", "formula", gfg_core_formula(&request.core),
                 "optimize", objective, "lut_inputs", lut);
    gfg_plot_spec plot = {.title = gfg_format(ctx, "GF(%s), optimized for %s",
                                              gfg_json_string(result, "field"), objective)};
    if (frontier) {
        request.objective = (gfg_objective)gfg_job_number(job, "optimize", GFG_OPTIMIZE_AREA);
        request.lut = lut;
        gfg_compare_shapes(result, &plot, &request);
    } else
        compare_constructions(result, &plot, request, lut);
    if (plot.points.len == 0)
        gfg_reject(ctx, "%s", gfg_design_refusal(&request));
    if (svg)
        gfg_write_file(ctx, svg, gfg_plot(ctx, &plot));
    job->result = result;
}
