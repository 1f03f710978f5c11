#include "design/inverter.h"

#include "circuit/schedule_shell.h"
#include "core/prime_core.h"
#include "design/complete.h"
#include "design/parallel_inverter.h"
#include "proof/exponents.h"
#include "proof/inverses.h"
#include "proof/latency.h"

/* The long Frobenius map takes at most this part of the rest. */
enum { MOST_PERCENT_FOR_MAP = 20, MOST_POWER = 128 };
/* The registers and the multiplexers of a bit, in LUTs and in gates. */
enum { SHELL_LUTS = 3, SHELL_GATES = 16 };

static gfg_design parallel(const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    gfg_design d = {.request = *request};
    d.request.core.on_digits = request->core.field.fq->e > 1;
    d.netlist = gfg_parallel_inverter(&d.method, request);
    d.unpipelined = gfg_count(&d.netlist);
    /* As for a multiplier, what another objective builds may happen to be the smallest. */
    for (int i = 0; i < 2 && request->objective == GFG_OPTIMIZE_AREA; i++) {
        gfg_request other = *request;
        other.objective = i ? GFG_OPTIMIZE_DEPTH : GFG_OPTIMIZE_RANK;
        const char *method;
        const gfg_netlist rival = gfg_parallel_inverter(&method, &other);
        const gfg_counts counts = gfg_count(&rival);
        if (counts.area < d.unpipelined.area)
            d = (gfg_design){d.request, .netlist = rival, .unpipelined = counts, .method = method};
    }
    gfg_complete(&d);
    gfg_settle_timing(&d);
    d.rank = d.counts.products;
    const gfg_core core = gfg_core_of_cells(&d.request.core);
    int culprit;
    gfg_require_proof(ctx, gfg_prove_inverse(&d.netlist, &core).verdict == GFG_PROVED &&
                               gfg_latency(&d.netlist, &culprit) == gfg_core_latency(&core));
    return d;
}

static gfg_design part_for(const gfg_request *whole, const gfg_core *core, gfg_inverter_part part) {
    gfg_request request = part == GFG_MULTIPLIER ? *whole
                                                 : (gfg_request){.objective = whole->objective,
                                                                 .lut = whole->lut,
                                                                 .effort = whole->effort};
    request.core = gfg_part_of_inverter(core, part);
    request.keeps_cells = true;
    gfg_design design;
    if (!gfg_design_build(&design, &request))
        gfg_reject(core->field.fq->ctx, "%s", gfg_design_refusal(&request));
    return design;
}

/* The power for which the estimated size times the cycles is least. On the powers of x a map grows
 * with its power, and in any other basis all are about alike. */
static int best_power(const gfg_core *core, const gfg_design *parts) {
    const gfg_design *multiplier = &parts[GFG_MULTIPLIER];
    const gfg_timing timing = multiplier->request.core.timing;
    const bool grows =
        core->basis.kind == &gfg_polynomial_basis || core->basis.kind == &gfg_montgomery_basis;
    const int64_t short_map = parts[GFG_SHORT_MAP].counts.area,
                  shell = (int64_t)gfg_field_width(&core->field) *
                          (multiplier->netlist.lut ? SHELL_LUTS : SHELL_GATES),
                  rest = multiplier->unpipelined.area + short_map + shell;
    int best = 1;
    int64_t least = rest * gfg_scheduled(*core, timing, 1).timing.cycles;
    for (int power = 2; power <= GFG_MIN((core->field.n - 1) / 2, MOST_POWER); power++) {
        const int64_t map = short_map * (grows ? power : 1),
                      cost = (rest + map) * gfg_scheduled(*core, timing, power).timing.cycles;
        if (cost < least && (!grows || map * 100 <= rest * MOST_PERCENT_FOR_MAP)) {
            least = cost;
            best = power;
        }
    }
    return best;
}

static void add_counts(gfg_counts *sum, const gfg_counts *map) {
    sum->additions += map->additions;
    sum->scalings += map->scalings;
    sum->luts += map->luts;
    sum->step_additions[GFG_STEP_INVERT] += map->additions;
    sum->depth = GFG_MAX(sum->depth, map->depth);
    sum->gate_depth = GFG_MAX(sum->gate_depth, map->gate_depth);
}

static gfg_design scheduled(const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    gfg_design *parts = GFG_NEW(ctx, gfg_design, GFG_INVERTER_PARTS);
    parts[GFG_MULTIPLIER] = part_for(request, &request->core, GFG_MULTIPLIER);
    parts[GFG_SHORT_MAP] = part_for(request, &request->core, GFG_SHORT_MAP);
    gfg_design d = parts[GFG_MULTIPLIER];
    const gfg_core core =
        gfg_scheduled(request->core, d.request.core.timing, best_power(&request->core, parts));
    if (gfg_part_count(&core) > GFG_LONG_MAP)
        parts[GFG_LONG_MAP] = part_for(request, &core, GFG_LONG_MAP);
    d.request.core = core;
    d.parts = parts;
    for (int part = GFG_SHORT_MAP; part < gfg_part_count(&core); part++)
        add_counts(&d.counts, &parts[part].counts);
    gfg_progress(ctx, "following the schedule");
    const gfg_circuit *whole =
        gfg_simplify(gfg_schedule_shell(&core).circuit, &(gfg_conditions){0}, false);
    gfg_require_proof(
        ctx, !gfg_follow_exponents(whole, &core,
                                   (const int[]){GFG_MULTIPLIER, GFG_SHORT_MAP, GFG_LONG_MAP})
                  .wire);
    return d;
}

gfg_design gfg_inverter_build(const gfg_request *request) {
    return request->core.timing.cycles ? scheduled(request) : parallel(request);
}
