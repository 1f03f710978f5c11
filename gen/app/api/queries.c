/* The commands that build no circuit: plan and mul. */
#include <string.h>

#include "app/api/job.h"
#include "gates/plan/curve_choice.h"
#include "paths/gates/describe.h"
#include "spec/arithmetic.h"
#include "spec/vectors.h"
#include "spec/wording.h"

void gfg_run_mul(gfg_job *job) {
    const gfg_claim claim = gfg_job_claim(job, "");
    const gfg_spec spec = gfg_spec_of(&claim.core);
    const bool has_d = spec.widths[GFG_PORT_D];
    const int wanted = 1 + (spec.widths[GFG_PORT_B] > 0) + has_d;
    const char *usage = wanted == 1 ? "A" : wanted == 3 ? "A B D" : has_d ? "A D" : "A B";
    if (job->arguments.len < wanted)
        gfg_reject(&job->ctx, "an argument is missing.\nUsage: gfgen mul --field F %s", usage);
    if (job->arguments.len > wanted)
        gfg_reject(&job->ctx,
                   "unexpected argument \"%s\". Put quotes around a value that has spaces.\nUsage: "
                   "gfgen mul --field F %s",
                   gfg_excerpt(&job->ctx, job->arguments.at[wanted]), usage);
    const gfg_case c = gfg_plain_case(&spec);
    for (int i = 0; i < wanted; i++) {
        const gfg_formula_port *port = &claim.core.formula->ports.at[i];
        const gfg_named_port *wires = &claim.face.named.at[i];
        gfg_note_radix(&claim.core, "the operand", job->arguments.at[i]);
        memcpy(c.bits[port->bus] + wires->first,
               gfg_arithmetic_of(&claim.core)
                   ->parse(&claim.core, "the operand", job->arguments.at[i], port->count,
                           port->length),
               (size_t)wires->width);
    }
    spec.compute(&spec, c);
    gfg_describe_core(job->result, &claim.core);
    for (const gfg_named_port *port = claim.face.named.at;
         port < claim.face.named.at + claim.face.named.len; port++)
        gfg_json_put(&job->ctx, job->result, "{s:s}", port->name,
                     gfg_wires_hex(&job->ctx, c.bits[port->bus] + port->first, port->width));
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
                          problem, &(gfg_tuning){0});
    return found.len ? (gfg_plans){&found.at[0].plan, 1, 0} : (gfg_plans){0};
}

void gfg_run_plan(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_request request = gfg_job_request(job);
    if (request.core.prime.p)
        gfg_reject(ctx, "a large prime needs no curve: GF(p) has points enough for the line, which "
                        "gives 2 n - 1 products.\nTo see its methods, run gfgen compare.");
    gfg_check_curve_helps(&request.core.field);
    const gfg_problem problem = gfg_request_problem(&request);
    const gfg_plans plans = request.given.curve && request.given.curve->genus > 1
                                ? plan_on_given_curve(&request, &problem)
                                : gfg_elliptic_plans(&problem);
    gfg_describe_field(job->result, &request.core);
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
