#include "paths/gates/narrow_inverters.h"

#include "base/cache.h"
#include "paths/gates/figures.h"
#include "paths/gates/parallel_inverter.h"
#include "search/contest.h"

/* As for a multiplier, what another objective builds may happen to be the smallest. Annealing makes
 * a circuit deeper, which a pipeline pays for in flip-flops. */
gfg_designs gfg_narrow_inverters(const gfg_request *request, const gfg_mat ends[2]) {
    const bool in_gates = request->core.field.fq->p == 2 && !request->lut;
    const gfg_objective objectives[] = {request->objective, GFG_OPTIMIZE_RANK, GFG_OPTIMIZE_DEPTH,
                                        GFG_OPTIMIZE_AREA};
    const int last = GFG_LENGTH(objectives) - 1,
              count = request->objective != GFG_OPTIMIZE_AREA
                          ? 1
                          : last + (in_gates && request->shape.stages <= 1);
    gfg_designs all = {0};
    for (int i = 0; i < count; i++) {
        gfg_gate_design d = {.base = {&gfg_gate_path, .request = *request}};
        d.base.request.objective = objectives[i];
        gfg_set_logic(&d, gfg_parallel_inverter(
                              &d.method, &d.base.request,
                              in_gates && (i == last || request->objective == GFG_OPTIMIZE_RANK),
                              ends));
        d.base.cost.products = d.counts.products / request->core.preset->sharing.lanes;
        GFG_PUSH(request->core.ctx, all, &gfg_copy_of_gates(&d)->base);
    }
    return all;
}

typedef struct {
    gfg_request request;
    const gfg_mat *ends;
} order;

static const void *make_inverter(gfg_ctx *ctx, const void *argument) {
    (void)ctx;
    const order *o = argument;
    const gfg_goal goal = gfg_plain_goal(&o->request);
    return &gfg_as_gates(gfg_best_of(gfg_narrow_inverters(&o->request, o->ends), &goal))->logic;
}

const gfg_netlist *gfg_inverter_between(const gfg_request *request, const gfg_mat ends[2]) {
    gfg_core core = request->core;
    /* The formula's own products have picked a native basis already. */
    core.basis.kind = core.basis.kind == &gfg_native_basis ? &gfg_listed_basis : core.basis.kind;
    const gfg_field *field = &core.field;
    const order o = {{gfg_core_with(core, gfg_one_term_of((gfg_preset){.operation = &gfg_invert})),
                      {.stages = request->shape.stages > 1 ? 2 : 0},
                      .objective = request->objective,
                      .lut = request->lut,
                      .effort = request->effort},
                     ends};
    const int choices[] = {field->fq->q,
                           field->msb,
                           core.basis.kind == &gfg_tower_basis,
                           o.request.shape.stages,
                           (int)request->objective,
                           request->lut,
                           request->effort};
    const gfg_mat matrices[] = {
        {.at = field->modulus.at, 1, field->modulus.len}, core.basis.to_field, ends[0], ends[1]};
    gfg_ints key = {0};
    for (int i = 0; i < GFG_LENGTH(choices); i++)
        GFG_PUSH(core.ctx, key, choices[i]);
    for (int k = 0; k < GFG_LENGTH(matrices); k++)
        for (int i = 0, count = matrices[k].rows * matrices[k].cols; i <= count; i++)
            GFG_PUSH(core.ctx, key, i < count ? matrices[k].at[i] : -1);
    return gfg_cached(core.ctx, make_inverter, &o, key.at, key.len);
}
