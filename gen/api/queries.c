/* The commands that write no design: plan, compare and mul. */
#include <string.h>

#include "api/job.h"
#include "base/writing.h"
#include "core/vectors.h"
#include "design/base_field.h"
#include "emit/manifest.h"
#include "emit/plot.h"
#include "plan/curve_choice.h"

void gfg_run_mul(gfg_job *job) {
    const gfg_core core = gfg_job_core(job, NULL, gfg_job_field(job));
    const char *letters = gfg_value_letters(&core);
    const int wanted = (int)strlen(letters) - 1;
    const char *usage = wanted == 1           ? "A"
                        : wanted == 3         ? "A B D"
                        : core.sharing.addend ? "A D"
                                              : "A B";
    if (job->arguments.len < wanted)
        gfg_reject(&job->ctx, "an argument is missing.\nUsage: gfgen mul --field F %s", usage);
    if (job->arguments.len > wanted)
        gfg_reject(&job->ctx,
                   "unexpected argument \"%s\". Put quotes around a value that has spaces.\nUsage: "
                   "gfgen mul --field F %s",
                   gfg_excerpt(&job->ctx, job->arguments.at[wanted]), usage);
    gfg_vectors vectors = gfg_vectors_new(&core, 0);
    for (int port = 0, next = 0; port < GFG_OPERANDS; port++) {
        const gfg_layout layout = gfg_layout_of(&core, (gfg_port)port);
        if (layout.count)
            vectors.values[port] = gfg_values_parse(
                &core.field, "the operand", job->arguments.at[next++], layout.count, layout.length);
    }
    gfg_vectors_compute(&vectors);
    gfg_describe_core(job->result, &core);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (gfg_port_width(&core, port))
            gfg_json_put(&job->ctx, job->result, "{s:s}", gfg_port_names[port],
                         gfg_port_hex(&core, port, vectors.values[port]));
}

static void describe_candidate(json_t *row, const gfg_plan *plan) {
    gfg_describe_plan(row, plan);
    gfg_json_put(plan->over->ctx, row, "{s:i, s:i, s:i}", "points",
                 gfg_place_count(plan->over, plan->curve, 1), "degree", gfg_plan_g_degree(plan),
                 "rank", plan->rank);
}

/* Counting alone could promise too few places, if the curve has few divisor classes. */
static gfg_plans plan_on_given_curve(const gfg_request *request, const gfg_problem *problem) {
    const gfg_candidates found =
        gfg_candidates_of(&gfg_higher_genus, &(gfg_product){.modulus = request->core.field.modulus},
                          problem, &(gfg_goal){0});
    return found.len ? (gfg_plans){&found.at[0].plan, 1, 0} : (gfg_plans){0};
}

void gfg_run_plan(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_request request = gfg_job_request(job);
    const gfg_problem problem = gfg_request_problem(&request);
    const gfg_plans plans = request.given.curve && request.given.curve->genus > 1
                                ? plan_on_given_curve(&request, &problem)
                                : gfg_elliptic_plans(&problem);
    gfg_describe_field(job->result, &request.core.field);
    gfg_json_put(ctx, job->result, "{s:[], s:[], s:n}", "curves", "higher_genus", "line");
    for (int i = 0; i < plans.len; i++)
        describe_candidate(gfg_json_row(ctx, job->result, "curves"), &plans.at[i]);
    if (!problem.paper && !gfg_any_given(&request.given)) {
        const gfg_plans higher = gfg_higher_genus_plans(&problem);
        for (int i = 0; i < higher.len; i++)
            describe_candidate(gfg_json_row(ctx, job->result, "higher_genus"), &higher.at[i]);
        const gfg_plan line = gfg_plan_best(&problem, false);
        gfg_json_put(ctx, job->result, "{s:{}}", "line");
        describe_candidate(json_object_get(job->result, "line"), &line);
    }
}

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
    if (built && row && design.candidate.plan.over)
        gfg_describe_plan(row, &design.candidate.plan);
    gfg_release(ctx, mark);
    return built;
}

/* Each construction is built twice: once for gates, and once for LUTs. */
void gfg_run_compare(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    gfg_request request = gfg_job_request(job);
    const int lut = request.lut ? request.lut : 6;
    const bool has_luts = 2 * request.core.field.fq->bits <= lut,
               plot_luts = request.lut && has_luts;
    const char *svg = gfg_job_text(job, "svg", NULL), *unit = "";
    if (!request.core.operation->has_b)
        gfg_reject(ctx, "--operation %s has no products, so there are no constructions to compare.",
                   request.core.operation->name);
    if (svg)
        gfg_check_writable(ctx, svg);
    json_t *result = gfg_json_own(ctx, json_object());
    gfg_describe_core(result, &request.core);
    gfg_json_put(ctx, result, "{s:s, s:s, s:i}", "formula", gfg_core_formula(&request.core),
                 "optimize", gfg_job_text(job, "optimize", "rank"), "lut_inputs", lut);
    gfg_plot_point *points = GFG_NEW(ctx, gfg_plot_point, gfg_named_construction_count);
    int count = 0;
    for (int c = 0; c < gfg_named_construction_count; c++) {
        request.construction = gfg_constructions[c];
        const char *name = gfg_construction_name(request.construction);
        figures plain, packed = {0};
        json_t *row = gfg_json_row(ctx, result, "constructions");
        gfg_json_put(ctx, row, "{s:s, s:n, s:n}", "algorithm", name, "curve", "genus");
        if (!measure(&plain, row, request, 0)) {
            json_array_remove(json_object_get(result, "constructions"), (size_t)count);
            continue;
        }
        gfg_json_put(ctx, row, "{s:i, s:i, s:n, s:i, s:n, s:n}", "rank", plain.rank, "additions",
                     plain.counts.additions, "gates", "depth", plain.counts.depth, "luts",
                     "lut_depth");
        if (plain.gates)
            gfg_json_put(ctx, row, "{s:i}", "gates", plain.gates);
        if (has_luts && measure(&packed, NULL, request, lut))
            gfg_json_put(ctx, row, "{s:i, s:i}", "luts", packed.counts.luts, "lut_depth",
                         packed.counts.depth);
        const int cells = plain.counts.products + plain.counts.additions + plain.counts.scalings;
        points[count++] =
            plot_luts ? (gfg_plot_point){name, packed.rank, packed.counts.luts}
                      : (gfg_plot_point){name, plain.rank, plain.gates ? plain.gates : cells};
        unit = plot_luts ? gfg_format(ctx, "LUT%d", lut) : plain.gates ? "gates" : "cells";
    }
    if (count == 0) {
        request.construction = NULL;
        gfg_reject(ctx, "%s", gfg_design_refusal(&request));
    }
    if (svg) {
        const char *title =
            gfg_format(ctx, "GF(%s), optimized for %s", gfg_json_string(result, "field"),
                       gfg_json_string(result, "optimize"));
        gfg_write_file(ctx, svg, gfg_plot(ctx, title, unit, points, count));
    }
    job->result = result;
}
