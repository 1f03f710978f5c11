/* The commands that build no circuit: plan and mul. */
#include <ctype.h>
#include <string.h>

#include "app/api/job.h"
#include "gates/plan/curve_choice.h"
#include "paths/gates/describe.h"
#include "spec/arithmetic.h"
#include "spec/vectors.h"
#include "spec/wording.h"

static const char *usage_of(const gfg_claim *claim, int inputs) {
    gfg_text out = gfg_text_new(claim->face.ctx);
    gfg_print(&out, "Usage: gfgen mul --field F%s",
              claim->core.formula->source ? " --formula TEXT" : "");
    for (int i = 0; i < inputs; i++) {
        const char *name = claim->face.named.at[i].name;
        if (claim->core.formula->source)
            gfg_print(&out, " %s=HEX", name);
        else
            gfg_print(&out, " %c", toupper((unsigned char)*name));
    }
    return out.at;
}

/* For each input. A formula's are given by name, and a preset's may be. */
static const char **operands_of(gfg_job *job, const gfg_claim *claim, int inputs) {
    gfg_ctx *ctx = &job->ctx;
    const char **texts = GFG_NEW(ctx, const char *, inputs), *usage = usage_of(claim, inputs);
    for (int i = 0; i < job->arguments.len; i++) {
        const char *argument = job->arguments.at[i], *equals = strchr(argument, '=');
        const gfg_named_port *named =
            equals ? gfg_named_port_in(&claim->face,
                                       gfg_format(ctx, "%.*s", (int)(equals - argument), argument))
                   : NULL;
        const int port = named ? (int)(named - claim->face.named.at)
                         : equals || claim->core.formula->source ? inputs
                                                                 : i;
        if (port >= inputs || texts[port])
            gfg_reject(ctx, "unexpected argument \"%s\". %s\n%s", gfg_excerpt(ctx, argument),
                       port < inputs                 ? "Give each input once."
                       : equals                      ? "There is no such input."
                       : claim->core.formula->source ? "Give each input by its name."
                                                     : "Put quotes around a value that has spaces.",
                       usage);
        texts[port] = equals ? equals + 1 : argument;
    }
    for (int i = 0; i < inputs; i++)
        if (!texts[i])
            gfg_reject(ctx, "an argument is missing%s.\n%s",
                       claim->core.formula->source
                           ? gfg_format(ctx, " for %s", claim->face.named.at[i].name)
                           : "",
                       usage);
    return texts;
}

/* A formula's names may be any of the result's own keys, so they have objects of their own. */
void gfg_run_mul(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_claim claim = gfg_job_claim(job, "");
    const gfg_core *core = &claim.core;
    const gfg_spec spec = gfg_spec_of(core);
    const gfg_case c = gfg_plain_case(&spec);
    int inputs = 0;
    while (spec.named.at[inputs].bus != GFG_PORT_C)
        inputs++;
    const char **texts = operands_of(job, &claim, inputs);
    for (int i = 0; i < inputs; i++) {
        const gfg_formula_port *port = &core->formula->ports.at[i];
        const char *what =
            core->formula->source ? gfg_format(ctx, "the input %s", port->name) : "the operand";
        gfg_note_radix(core, what, texts[i]);
        memcpy(c.bits[port->bus] + spec.named.at[i].first,
               gfg_arithmetic_of(core)->parse(core, what, texts[i], port->count, port->length),
               (size_t)spec.named.at[i].width);
    }
    spec.compute(&spec, c);
    gfg_describe_core(job->result, core);
    if (core->formula->source)
        gfg_json_put(ctx, job->result, "{s:{}, s:{}}", "inputs", "outputs");
    for (int i = 0; i < spec.named.len; i++) {
        const gfg_named_port *port = &spec.named.at[i];
        gfg_json_put(
            ctx,
            core->formula->source ? json_object_get(job->result, i < inputs ? "inputs" : "outputs")
                                  : job->result,
            "{s:s}", port->name, gfg_wires_hex(ctx, c.bits[port->bus] + port->first, port->width));
    }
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
