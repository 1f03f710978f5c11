#include "paths/gates/inverter.h"

#include <string.h>

#include "paths/gates/complete.h"
#include "paths/gates/figures.h"
#include "paths/gates/modules.h"
#include "paths/gates/narrow_inverters.h"
#include "search/contest.h"
#include "search/search.h"

/* The long Frobenius map takes at most this part of the rest. */
enum { MOST_PERCENT_FOR_MAP = 20, MOST_POWER = 128 };
/* The registers and the multiplexers of a bit, in LUTs and in gates. */
enum { SHELL_LUTS = 3, SHELL_GATES = 16 };

static void explore_parallel(gfg_search *search) {
    const gfg_designs all = gfg_narrow_inverters(&search->request, (const gfg_mat[2]){{0}});
    for (int i = 0; i < all.len; i++)
        all.at[i] = gfg_complete(gfg_as_gates(all.at[i]), &search->goal);
    gfg_enter_gates(search, all);
}

gfg_request gfg_request_for_part(const gfg_request *whole, gfg_inverter_part part, int power) {
    const gfg_claim claim =
        gfg_claim_of(whole->name, &whole->core, &whole->shape, (gfg_outcome){.power = power})
            .parts.at[part];
    gfg_request request = part == GFG_MULTIPLIER
                              ? *whole
                              : (gfg_request){.objective = whole->objective,
                                              .lut = whole->lut,
                                              .bounds.depth = whole->bounds.depth,
                                              .effort = whole->effort};
    request.core = claim.core;
    request.name = claim.face.name;
    request.shape = gfg_shape_of_part(&whole->shape, part);
    request.shape.dual_luts = whole->shape.dual_luts;
    request.bounds.luts = 0;
    request.is_part = true;
    return request;
}

/* The nearest that there is, if none keeps the bounds. It is NULL if no construction applies. */
static gfg_gate_design *part_for(const gfg_request *whole, gfg_inverter_part part, int power) {
    const gfg_request request = gfg_request_for_part(whole, part, power);
    return gfg_as_gates(gfg_search_for(&request, gfg_gates_alone).best);
}

/* The power for which the estimated size times the cycles is least. On the powers of x a map grows
 * with its power, and in any other basis all are about alike. */
static int best_power(const gfg_core *core, gfg_gate_design *const *parts) {
    const gfg_design *multiplier = &parts[GFG_MULTIPLIER]->base;
    const gfg_shape *shape = &multiplier->request.shape;
    const bool grows =
        core->basis.kind == &gfg_polynomial_basis || core->basis.kind == &gfg_montgomery_basis;
    const int64_t short_map = parts[GFG_SHORT_MAP]->counts.area,
                  shell = (int64_t)gfg_field_width(&core->field) *
                          (multiplier->request.lut ? SHELL_LUTS : SHELL_GATES),
                  rest = multiplier->cost.logic + short_map + shell;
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

static gfg_gate_design *scheduled(const gfg_request *request, int khz) {
    gfg_gate_design **parts = GFG_NEW(request->core.ctx, gfg_gate_design *, GFG_INVERTER_PARTS);
    gfg_request faster = *request;
    faster.bounds.khz = khz;
    parts[GFG_MULTIPLIER] = part_for(&faster, GFG_MULTIPLIER, 1);
    if (!parts[GFG_MULTIPLIER])
        return NULL;
    parts[GFG_SHORT_MAP] = part_for(request, GFG_SHORT_MAP, 1);
    const int power = best_power(&request->core, parts),
              lanes = request->core.preset->sharing.lanes;
    if (power > 1)
        parts[GFG_LONG_MAP] = part_for(request, GFG_LONG_MAP, power);
    gfg_gate_design *d = gfg_copy_of_gates(parts[GFG_MULTIPLIER]);
    gfg_design *whole = &d->base;
    whole->request = *request;
    whole->request.shape.stages = parts[GFG_MULTIPLIER]->base.request.shape.stages;
    whole->claim = gfg_claim_of(request->name, &request->core, &whole->request.shape,
                                (gfg_outcome){.power = power});
    d->shell = gfg_scheduled_core;
    d->parts = parts;

    gfg_add_counts(&d->counts, &parts[GFG_MULTIPLIER]->counts, lanes - 1);
    for (int part = GFG_SHORT_MAP; part < whole->claim.parts.len; part++) {
        gfg_counts map = parts[part]->counts;
        memset(map.step_additions, 0, sizeof map.step_additions);
        map.step_additions[GFG_STEP_INVERT] = map.additions;
        gfg_add_counts(&d->counts, &map, lanes);
        whole->cost.most_depth = GFG_MAX(whole->cost.most_depth, parts[part]->base.cost.most_depth);
    }
    gfg_cost_whole_core(d);
    return d;
}

/* A multiplier that just reaches a clock rate alone may miss it in the larger whole. The next
 * faster one then takes its place, up to the rate `end`. Even one that is far ahead can help: more
 * stages favour a shorter Frobenius map, which is faster. */
static void try_multipliers(gfg_search *search, int asked, int end) {
    gfg_ctx *ctx = search->request.core.ctx;
    while (asked < end) {
        const uint64_t mark = gfg_mark(ctx);
        gfg_gate_design *d = scheduled(&search->request, asked);
        if (!d)
            return;
        const int reached = d->parts[GFG_MULTIPLIER]->base.cost.khz;
        const bool is_last = d->base.cost.khz >= search->request.bounds.khz || reached < asked;
        if (!gfg_enter(search, &d->base))
            gfg_release(ctx, mark);
        asked = is_last ? end : reached + 1;
    }
}

/* If the rate is missed, a slower multiplier may give the fastest whole, which a refusal names. */
void gfg_explore_inverters(gfg_search *search) {
    if (!gfg_has_schedule(&search->request.core)) {
        explore_parallel(search);
        return;
    }
    try_multipliers(search, search->request.bounds.khz, INT32_MAX);
    if (search->best)
        try_multipliers(search, search->best->cost.khz + 1, search->request.bounds.khz);
}
