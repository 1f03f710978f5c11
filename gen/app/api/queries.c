/* The commands that build no circuit: plan and mul. */
#include <string.h>

#include "app/api/job.h"
#include "gates/plan/curve_choice.h"
#include "output/manifest.h"
#include "spec/vectors.h"

static void read_operand(uint8_t *bits, const gfg_claim *claim, gfg_port port, const char *hex) {
    static const char what[] = "the operand";
    if (!claim->words) {
        const gfg_layout layout = gfg_layout_of(&claim->core, port);
        gfg_values_to_wires(
            bits, &claim->core, port,
            gfg_values_parse(&claim->core.field, what, hex, layout.count, layout.length));
        return;
    }
    gfg_note_radix(&claim->words->field, what, hex);
    const int count = gfg_values_on(claim->words, port);
    const gfg_element *values = gfg_elements_parse(&claim->words->field, what, hex, count);
    for (int i = 0; i < count; i++)
        gfg_element_to_wires(bits, &claim->words->field, i, values[i]);
}

void gfg_run_mul(gfg_job *job) {
    const gfg_claim claim = gfg_job_claim(job, "");
    const gfg_spec spec = gfg_spec_of(&claim);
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
    for (int port = 0, next = 0; port < GFG_OPERANDS; port++)
        if (spec.widths[port])
            read_operand(c.bits[port], &claim, (gfg_port)port, job->arguments.at[next++]);
    spec.compute(&spec, c);
    gfg_describe_claim(job->result, &claim);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (spec.widths[port])
            gfg_json_put(&job->ctx, job->result, "{s:s}", gfg_port_names[port],
                         gfg_wires_hex(&job->ctx, c.bits[port], spec.widths[port]));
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
    if (gfg_job_needs_words(job))
        gfg_reject(ctx, "a large prime needs no curve: GF(p) has points enough for the line, which "
                        "gives 2 n - 1 products.\nTo see its methods, run gfgen compare.");
    const gfg_request request = gfg_job_request(job);
    gfg_check_curve_helps(&request.core.field);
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
