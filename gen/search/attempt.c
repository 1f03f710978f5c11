#include "search/attempt.h"

#include "base/parallel.h"
#include "gates/construct/on_bits.h"
#include "gates/construct/step.h"
#include "gates/netlist/assemble.h"
#include "gates/netlist/pack.h"
#include "gates/netlist/pair.h"
#include "search/modules.h"
#include "search/product_of.h"

/* Smaller builds are done before threads would start, and larger ones need too much memory to run
 * side by side. */
enum { LEAST_BITS_SIDE_BY_SIDE = 12, MOST_BITS_SIDE_BY_SIDE = 1024 };
/* Further lanes repeat these, and hardly change which candidate is best. */
enum { TRIAL_LANES = 4 };

static gfg_locals in_coefficients(gfg_ctx *ctx, gfg_locals places, int bits) {
    gfg_locals out = {0};
    for (int i = 0; i < places.len; i++) {
        GFG_PUSH(ctx, out, places.at[i]);
        out.at[i].degree /= bits;
    }
    return out;
}

gfg_design gfg_attempt(const gfg_request *request, const gfg_product *product, const gfg_trial *c,
                       int effort) {
    gfg_tuning tuning = gfg_request_tuning(request, effort);
    tuning.trade = c->trade;
    tuning.shallow = c->shallow;
    tuning.squeeze = c->squeeze;
    gfg_design d = {.request = *request,
                    .product = *product,
                    .trial = *c,
                    .tried_for = request->objective,
                    .effort = effort};
    const gfg_core *core = &request->core;
    const gfg_problem problem = gfg_request_problem(request);
    d.algorithm = c->candidate.construction->build(&c->candidate, product, &problem, &tuning);
    if (request->shape.digit) {
        const gfg_product reduced = gfg_reduced_as(core);
        d.algorithm = gfg_step_algorithm(
            &d.algorithm, &reduced, core->field.n + core->sharing.addend * request->shape.digit);
        d.shell = gfg_serial_core;
    }
    const bool gives_bits = c->candidate.construction->gives_bits;
    const int rank = gives_bits ? c->candidate.plan.rank : gfg_algorithm_rank(&d.algorithm),
              symbol_bits = GFG_MAX(c->symbol_bits, 1);
    d.places = in_coefficients(problem.fq->ctx, d.algorithm.places, gives_bits ? symbol_bits : 1);
    if (c->on_bits)
        d.algorithm = gfg_algorithm_on_bits(&d.algorithm, product->extension, c->on_bits, &tuning);
    if (symbol_bits > 1 && core->field.msb)
        gfg_reverse_symbols(&d.algorithm, symbol_bits);
    const gfg_lowered lowered = gfg_lower(&d.algorithm, &core->sharing, &tuning, c->refresh,
                                          c->packing, request->shape.prepared);
    const bool msb = core->field.msb && symbol_bits == 1;
    if (lowered.prepare.inputs)
        d.prepare = gfg_assemble_prepare(&lowered, msb);
    d.netlist = gfg_assemble(&lowered, core->sharing, core->protection, msb);
    d.netlist.places = d.algorithm.places;
    d.rank = symbol_bits > 1
                 ? rank
                 : gfg_count(&d.netlist).products / (d.netlist.shares * d.netlist.shares *
                                                     core->sharing.terms * core->sharing.lanes);
    /* A merge saves a cell, but may leave two others without their partners. Open forms must merge.
     */
    if (d.netlist.lut && !(request->shape.dual_luts && c->packing >= GFG_ADD_PRODUCTS))
        d.netlist = gfg_pack(&d.netlist);
    gfg_settle_parts(&d.netlist);
    gfg_netlist counted = d.netlist;
    if (request->shape.dual_luts)
        gfg_pair_luts(&counted);
    d.counts = d.unpipelined = gfg_count(&counted);
    return d;
}

gfg_request gfg_with_trial_lanes(const gfg_request *request) {
    gfg_request out = *request;
    out.core.sharing.lanes = GFG_MIN(out.core.sharing.lanes, TRIAL_LANES);
    return out;
}

void gfg_side_by_side(const gfg_request *request, int count, void (*task)(void *, int),
                      void *argument) {
    const gfg_field *field = &request->core.field;
    const int bits = gfg_field_width(field);
    gfg_parallel(field->fq->ctx, count,
                 bits >= LEAST_BITS_SIDE_BY_SIDE && bits <= MOST_BITS_SIDE_BY_SIDE, task, argument);
}
