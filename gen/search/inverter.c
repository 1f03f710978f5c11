#include "search/inverter.h"

#include <string.h>

#include "hardware/budget.h"
#include "search/complete.h"
#include "search/figures.h"
#include "search/modules.h"
#include "search/parallel_inverter.h"
#include "search/tradeoff.h"

/* The long Frobenius map takes at most this part of the rest. */
enum { MOST_PERCENT_FOR_MAP = 20, MOST_POWER = 128 };
/* The registers and the multiplexers of a bit, in LUTs and in gates. */
enum { SHELL_LUTS = 3, SHELL_GATES = 16 };

static gfg_design parallel(const gfg_request *request) {
    /* As for a multiplier, what another objective builds may happen to be the smallest. Annealing
     * makes a circuit deeper, which a pipeline pays for in flip-flops. */
    const bool for_area = request->objective == GFG_OPTIMIZE_AREA,
               in_gates = request->core.field.fq->p == 2 && !request->lut;
    const gfg_objective objectives[] = {request->objective, GFG_OPTIMIZE_RANK, GFG_OPTIMIZE_DEPTH,
                                        GFG_OPTIMIZE_AREA};
    gfg_design rivals[GFG_LENGTH(objectives)];
    gfg_point measured[GFG_LENGTH(objectives)];
    const int last = GFG_LENGTH(objectives) - 1,
              count = !for_area ? 1 : last + (in_gates && request->shape.stages <= 1);
    for (int i = 0; i < count; i++) {
        gfg_design *rival = &rivals[i];
        *rival = (gfg_design){.request = *request};
        rival->request.objective = objectives[i];
        rival->netlist = gfg_parallel_inverter(
            &rival->method, &rival->request,
            in_gates && (i == last || request->objective == GFG_OPTIMIZE_RANK));
        rival->unpipelined = gfg_count(&rival->netlist);
        measured[i] = gfg_point_of(rival);
    }
    const gfg_points points = {measured, count, 0};
    gfg_design d = rivals[gfg_smallest_within(request->core.field.fq->ctx, points,
                                              request->max_depth ? request->max_depth : INT32_MAX) -
                          measured];
    d.shallower = gfg_shallower_than(&d, points);
    d.request = *request;
    gfg_complete(&d);
    gfg_conclude(&d, NULL);
    d.rank = d.counts.products / request->core.sharing.lanes;
    return d;
}

static gfg_design part_for(const gfg_request *whole, gfg_inverter_part part, int power) {
    gfg_request request = part == GFG_MULTIPLIER ? *whole
                                                 : (gfg_request){.objective = whole->objective,
                                                                 .lut = whole->lut,
                                                                 .max_depth = whole->max_depth,
                                                                 .effort = whole->effort};
    const gfg_claim claim =
        gfg_claim_of(whole->name, &whole->core, &whole->shape, (gfg_outcome){.power = power})
            .parts.at[part];
    request.core = claim.core;
    request.name = claim.face.name;
    request.shape = gfg_shape_of_part(&whole->shape, part);
    request.shape.dual_luts = whole->shape.dual_luts;
    request.is_part = true;
    gfg_design design;
    if (!gfg_design_build(&design, &request))
        gfg_reject(claim.face.ctx, "%s", gfg_design_refusal(&request));
    return design;
}

/* The power for which the estimated size times the cycles is least. On the powers of x a map grows
 * with its power, and in any other basis all are about alike. */
static int best_power(const gfg_core *core, const gfg_design *parts) {
    const gfg_design *multiplier = &parts[GFG_MULTIPLIER];
    const gfg_shape *shape = &multiplier->request.shape;
    const bool grows =
        core->basis.kind == &gfg_polynomial_basis || core->basis.kind == &gfg_montgomery_basis;
    const int64_t short_map = parts[GFG_SHORT_MAP].counts.area,
                  shell = (int64_t)gfg_field_width(&core->field) *
                          (multiplier->request.lut ? SHELL_LUTS : SHELL_GATES),
                  rest = multiplier->unpipelined.area + short_map + shell;
    int best = 1;
    int64_t least = rest * gfg_schedule_of(core, shape, 1).latency;
    for (int power = 2; power <= GFG_MIN((core->field.n - 1) / 2, MOST_POWER); power++) {
        const int64_t map = short_map * (grows ? power : 1),
                      cost = (rest + map) * gfg_schedule_of(core, shape, power).latency;
        if (cost < least && (!grows || map * 100 <= rest * MOST_PERCENT_FOR_MAP)) {
            least = cost;
            best = power;
        }
    }
    return best;
}

static gfg_design scheduled(const gfg_request *request) {
    gfg_design *parts = GFG_NEW(request->core.field.fq->ctx, gfg_design, GFG_INVERTER_PARTS);
    parts[GFG_MULTIPLIER] = part_for(request, GFG_MULTIPLIER, 1);
    parts[GFG_SHORT_MAP] = part_for(request, GFG_SHORT_MAP, 1);
    const int power = best_power(&request->core, parts), lanes = request->core.sharing.lanes;
    if (power > 1)
        parts[GFG_LONG_MAP] = part_for(request, GFG_LONG_MAP, power);
    gfg_design d = parts[GFG_MULTIPLIER];
    d.request = *request;
    d.request.shape.stages = parts[GFG_MULTIPLIER].request.shape.stages;
    d.claim = gfg_claim_of(request->name, &request->core, &d.request.shape,
                           (gfg_outcome){.power = power});
    d.shell = gfg_scheduled_core;
    d.parts = parts;
    gfg_add_counts(&d.counts, &parts[GFG_MULTIPLIER].counts, lanes - 1);
    for (int part = GFG_SHORT_MAP; part < d.claim.parts.len; part++) {
        gfg_counts map = parts[part].counts;
        memset(map.step_additions, 0, sizeof map.step_additions);
        map.step_additions[GFG_STEP_INVERT] = map.additions;
        gfg_add_counts(&d.counts, &map, lanes);
    }
    gfg_prove_design(&d, NULL);
    return d;
}

/* A multiplier that just reaches a clock rate alone may miss it in the larger whole. It is then
 * asked for a little more, and last for all that it has. */
gfg_design gfg_inverter_build(const gfg_request *request) {
    if (!gfg_has_schedule(&request->core))
        return parallel(request);
    const int rates[] = {request->khz + request->khz / 10, INT32_MAX};
    gfg_design design = scheduled(request);
    for (int i = 0;
         i < GFG_LENGTH(rates) && request->khz && gfg_estimated_khz(&design) < request->khz; i++) {
        gfg_request faster = *request;
        faster.khz = rates[i];
        design = scheduled(&faster);
    }
    return design;
}

bool gfg_build_any(gfg_design *design, const gfg_request *request) {
    if (request->core.operation == &gfg_invert)
        *design = gfg_inverter_build(request);
    else if (!gfg_design_build(design, request))
        return false;
    if (request->khz && gfg_estimated_khz(design) < request->khz)
        gfg_reject_clock(design->claim.face.ctx, request->khz, gfg_estimated_khz(design),
                         &design->claim.face.timing);
    return true;
}
