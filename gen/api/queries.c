/* The commands that write no design: plan, compare and mul. */
#include "api/job.h"
#include "base/files.h"
#include "emit/manifest.h"
#include "emit/plot.h"
#include "field/reference.h"

void gfg_run_mul(gfg_job *job) {
    const gfg_field field = gfg_job_field(job);
    const gfg_elt *a = gfg_element_parse(&field, job->arguments.at[0]),
                  *b = gfg_element_parse(&field, job->arguments.at[1]);
    gfg_elt *c = GFG_NEW(&job->ctx, gfg_elt, field.n);
    gfg_reference_mul(c, gfg_reference_new(&field), a, b);
    gfg_describe_field(job->result, &field);
    gfg_json_put(&job->ctx, job->result, "{s:s, s:s, s:s}", "a", gfg_element_hex(&field, a), "b",
                 gfg_element_hex(&field, b), "c", gfg_element_hex(&field, c));
}

static void describe_candidate(json_t *row, const gfg_plan *plan) {
    gfg_describe_plan(row, plan);
    gfg_json_put(plan->over->ctx, row, "{s:i, s:i, s:i}", "points",
                 plan->curve ? plan->curve->points : plan->over->q + 1, "degree",
                 gfg_plan_g_degree(plan), "rank", plan->rank);
}

void gfg_run_plan(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_request request = gfg_job_request(job);
    const gfg_problem problem = {request.field.fq, request.field.n, 1, request.wishes.paper, false};
    const gfg_plans plans = gfg_elliptic_plans(&problem, &request.wishes);
    gfg_describe_field(job->result, &request.field);
    gfg_json_put(ctx, job->result, "{s:[], s:n}", "curves", "line");
    for (int i = 0; i < plans.len; i++)
        describe_candidate(gfg_json_row(ctx, job->result, "curves"), &plans.at[i]);
    if (!problem.paper && !gfg_wishes_fix_geometry(&request.wishes)) {
        const gfg_plan line = gfg_plan_best(&problem, false);
        gfg_json_put(ctx, job->result, "{s:{}}", "line");
        describe_candidate(json_object_get(job->result, "line"), &line);
    }
}

/* Returns false if the construction does not apply. */
static bool measure(gfg_counts *counts, int *rank, gfg_request request, int lut) {
    gfg_ctx *ctx = request.field.fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_design design;
    request.lut = lut;
    const bool built = gfg_design_build(&design, &request);
    if (built) {
        *counts = design.counts;
        *rank = design.rank;
    }
    gfg_release(ctx, mark);
    return built;
}

/* Each construction is built twice: once for gates, and once for LUTs. */
void gfg_run_compare(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_request request = gfg_job_request(job);
    const int lut = request.lut ? request.lut : 6;
    const bool has_luts = 2 * request.field.fq->bits <= lut, plot_luts = request.lut && has_luts;
    json_t *result = gfg_json_own(ctx, json_object());
    gfg_describe_field(result, &request.field);
    gfg_json_put(ctx, result, "{s:s, s:i}", "optimize", gfg_job_text(job, "optimize", "rank"),
                 "lut_inputs", lut);
    gfg_plot_point points[GFG_CONSTRUCTION_COUNT];
    int count = 0;
    for (request.construction = GFG_ELLIPTIC; request.construction <= GFG_SCHOOLBOOK;
         request.construction++) {
        const char *name = gfg_construction_names[request.construction];
        gfg_counts gates, packed = {0};
        int rank, packed_rank = 0;
        if (!measure(&gates, &rank, request, 0))
            continue;
        json_t *row = gfg_json_row(ctx, result, "constructions");
        gfg_json_put(ctx, row, "{s:s, s:i, s:i, s:i, s:n, s:n}", "algorithm", name, "rank", rank,
                     "additions", gates.additions, "depth", gates.depth, "luts", "lut_depth");
        if (has_luts && measure(&packed, &packed_rank, request, lut))
            gfg_json_put(ctx, row, "{s:i, s:i}", "luts", packed.luts, "lut_depth", packed.depth);
        points[count++] = plot_luts ? (gfg_plot_point){name, packed_rank, packed.luts}
                                    : (gfg_plot_point){name, rank, rank + gates.additions};
    }
    const char *svg = gfg_job_text(job, "svg", NULL);
    if (svg) {
        const char *title =
            gfg_format(ctx, "GF(%s), optimized for %s", gfg_json_string(result, "field"),
                       gfg_json_string(result, "optimize"));
        const char *unit = plot_luts                  ? gfg_format(ctx, "LUT%d", lut)
                           : request.field.fq->q == 2 ? "gates"
                                                      : "cells";
        gfg_write_file(ctx, svg, gfg_plot(ctx, title, unit, points, count));
    }
    job->result = result;
}
