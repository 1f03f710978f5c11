#include "paths/gates/attempt.h"

#include <string.h>

#include "gates/construct/on_bits.h"
#include "gates/construct/step.h"
#include "gates/netlist/append.h"
#include "gates/netlist/assemble.h"
#include "gates/netlist/pack.h"
#include "gates/netlist/pair.h"
#include "paths/gates/compose.h"
#include "paths/gates/figures.h"
#include "paths/gates/modules.h"
#include "paths/gates/product_of.h"

static gfg_locals in_coefficients(gfg_ctx *ctx, gfg_locals places, int bits) {
    gfg_locals out = {0};
    for (int i = 0; i < places.len; i++) {
        GFG_PUSH(ctx, out, places.at[i]);
        out.at[i].degree /= bits;
    }
    return out;
}

void gfg_attempt(gfg_gate_design *d) {
    const gfg_request *request = &d->base.request;
    const gfg_core *core = &request->core;
    const gfg_sharing *sharing = &core->preset->sharing;
    const gfg_trial *t = &d->trial;
    gfg_tuning tuning = gfg_request_tuning(request, d->effort);
    tuning.trade = t->trade;
    tuning.shallow = t->shallow;
    tuning.squeeze = t->squeeze;
    const gfg_problem problem = gfg_request_problem(request);
    d->algorithm = t->candidate.construction->build(&t->candidate, &d->product, &problem, &tuning);
    gfg_reduce_in_ring(&d->algorithm, request);
    if (request->shape.digit) {
        const gfg_product reduced = gfg_reduced_as(core);
        d->algorithm = gfg_step_algorithm(&d->algorithm, &reduced,
                                          core->field.n + sharing->addend * request->shape.digit);
        d->shell = gfg_serial_core;
    }
    const bool gives_bits = t->candidate.construction->gives_bits;
    const int rank = gives_bits ? t->candidate.plan.rank : gfg_algorithm_rank(&d->algorithm),
              symbol_bits = GFG_MAX(t->symbol_bits, 1);
    d->places = in_coefficients(core->ctx, d->algorithm.places, gives_bits ? symbol_bits : 1);
    if (t->on_bits)
        d->algorithm =
            gfg_algorithm_on_bits(&d->algorithm, d->product.extension, t->on_bits, &tuning);
    if ((symbol_bits > 1 || gfg_is_derived(core)) && core->field.msb)
        gfg_reverse_symbols(&d->algorithm, symbol_bits);
    if (gfg_is_derived(core)) {
        gfg_compose(d, &tuning, rank);
        return;
    }
    const gfg_lowered lowered =
        gfg_lower(&d->algorithm, sharing, &tuning, t->refresh, t->packing, request->shape.prepared);
    const bool msb = core->field.msb && symbol_bits == 1;
    if (lowered.prepare.inputs)
        d->prepare = gfg_assemble_prepare(&lowered, msb);
    gfg_netlist net = gfg_assemble(&lowered, *sharing, core->protection, msb);
    net.places = d->algorithm.places;
    /* Packing may hold one product in several LUTs, so they are counted before it. */
    const int copies = net.shares * net.shares * sharing->terms * sharing->lanes,
              products = symbol_bits > 1 ? rank : gfg_count(&net).products / copies;
    /* A merge saves a cell, but may leave two others without their partners. Open forms must merge.
     */
    if (net.lut && !(request->shape.dual_luts && t->packing >= GFG_ADD_PRODUCTS))
        net = gfg_pack(&net);
    gfg_settle_parts(&net);
    gfg_set_logic(d, net);
    d->base.cost.products = products;
}

gfg_netlist gfg_unprepared(const gfg_gate_design *design) {
    const gfg_netlist *core = &design->netlist, *prepare = &design->prepare;
    if (!prepare->outputs.len)
        return *core;
    const int length = prepare->outputs.len, n = prepare->widths[GFG_PORT_B],
              first = core->widths[GFG_PORT_A], terms = core->widths[GFG_PORT_B] / length;
    gfg_netlist out = gfg_netlist_new(
        core->fq, (const int[GFG_INPUTS]){first, terms * n, core->widths[GFG_PORT_D]});
    gfg_term *inputs = GFG_NEW(core->fq->ctx, gfg_term, gfg_first_gate(core));
    for (int i = 0; i + 1 < gfg_first_gate(core); i++)
        inputs[i] = (gfg_term){1 + i + (i < first ? 0 : terms * (n - length)), 1};
    for (ptrdiff_t term = 0; term < terms; term++)
        memcpy(inputs + first + term * length,
               gfg_append_gates(&out, prepare, gfg_port_inputs(&out, GFG_PORT_B) + term * n),
               (size_t)length * sizeof *inputs);
    out.outputs = (gfg_terms){gfg_append_gates(&out, core, inputs), core->outputs.len, 0};
    return out;
}
