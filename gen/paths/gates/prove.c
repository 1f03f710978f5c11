#include "paths/gates/prove.h"

#include "check/circuit/flatten.h"
#include "check/proof/domains.h"
#include "check/proof/inverses.h"
#include "check/proof/layers.h"
#include "check/proof/protocol.h"
#include "check/proof/verdict.h"
#include "hardware/graph/control.h"
#include "paths/gates/attempt.h"
#include "paths/gates/complete.h"
#include "paths/gates/modules.h"
#include "spec/digit_core.h"

/* As verify does, from the gates of all its modules. */
static bool proves_as_gates(const gfg_gate_design *d) {
    const gfg_claim *claim = &d->base.claim;
    gfg_names kept = {0};
    for (int k = 0; k < claim->parts.len; k++)
        GFG_PUSH(claim->face.ctx, kept, claim->parts.at[k].face.name);
    return gfg_judge_kept(claim, gfg_flatten(gfg_top_module(d), kept),
                          gfg_cells_of_paths(d->netlist.fq))
               .verdict == GFG_PROVED;
}

static bool keeps_protocol(const gfg_interface *face) {
    const gfg_circuit *control = gfg_simplify(
        gfg_flatten(gfg_control_module(face->ctx, "control", &face->timing), (gfg_names){0}),
        &(gfg_conditions){0}, false);
    const gfg_ints advance =
        gfg_port_signals(control, face->timing.handshake->has_ready ? "advance" : "ce");
    return !gfg_check_protocol(control, &face->timing, advance.len ? advance.at[0] : GFG_HIGH).wire;
}

/* One netlist is the whole data path. It may be far too large to make gates of. */
static bool proves_as_netlist(const gfg_gate_design *d) {
    const gfg_interface *face = &d->base.claim.face;
    const gfg_core core = gfg_core_of_cells(&d->base.claim.core, d->base.claim.cell_q);
    const gfg_obligation own = d->method || core.field.fq == d->base.claim.core.field.fq
                                   ? d->obligation
                                   : gfg_obligation_of(&core);
    const gfg_netlist net = gfg_unprepared(d);
    int culprit;
    return (gfg_is_derived(&core) ? gfg_prove_layers(&net, &core)
            : d->method           ? gfg_prove_inverse(&net, &core, (gfg_mat){0})
                                  : gfg_prove(&net, &core, &own))
                   .verdict == GFG_PROVED &&
           gfg_netlist_check(&d->netlist) == face->timing.latency &&
           (face->shares == 1 || !gfg_check_domains(&net, &core, face->timing.latency, &culprit)) &&
           (!(face->timing.handshake->has_valid || face->timing.user) || keeps_protocol(face));
}

static void adopt_basis(gfg_gate_design *d) {
    gfg_core *core = &d->base.request.core;
    const gfg_mat own = d->algorithm.basis;
    core->basis.to_field = own.at ? own : gfg_mat_identity(core->field.fq, core->field.n);
    core->basis.from_field = gfg_mat_inverse(core->basis.to_field);
    d->base.claim.core = *core;
    d->obligation = gfg_obligation_of(core);
}

bool gfg_prove_gates(gfg_design *design) {
    gfg_gate_design *d = gfg_as_gates(design);
    for (int k = 0; k < design->claim.parts.len; k++)
        if (!gfg_prove_gates(&d->parts[k]->base))
            return false;
    d->prepare = gfg_finish_luts(&d->prepare);
    if (design->request.core.basis.kind == &gfg_native_basis)
        adopt_basis(d);
    const uint64_t mark = gfg_mark(design->claim.face.ctx);
    const bool holds = d->shell ? proves_as_gates(d) : proves_as_netlist(d);
    gfg_release(design->claim.face.ctx, mark);
    return holds;
}
