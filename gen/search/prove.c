/* The proof that comes with every design. */
#include "check/circuit/flatten.h"
#include "check/proof/domains.h"
#include "check/proof/inverses.h"
#include "check/proof/protocol.h"
#include "check/proof/verdict.h"
#include "hardware/graph/control.h"
#include "search/complete.h"
#include "search/modules.h"
#include "spec/digit_core.h"

/* As verify does, from the gates of all its modules. */
static bool proves_as_gates(const gfg_design *d) {
    const gfg_claim *claim = &d->claim;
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
    const gfg_ints advance = gfg_port_signals(control, "advance");
    return !gfg_check_protocol(control, &face->timing, advance.len ? advance.at[0] : GFG_HIGH).wire;
}

/* One netlist is the whole data path. It may be far too large to make gates of. */
static bool proves_as_netlist(const gfg_design *d, const gfg_obligation *obligation) {
    const gfg_interface *face = &d->claim.face;
    const gfg_core core = gfg_core_of_cells(&d->claim.core, d->claim.cell_q);
    const gfg_obligation own = !obligation                               ? (gfg_obligation){0}
                               : core.field.fq == d->claim.core.field.fq ? *obligation
                                                                         : gfg_obligation_of(&core);
    const gfg_netlist net = gfg_design_unprepared(d);
    int culprit;
    return (obligation ? gfg_prove(&net, &core, &own) : gfg_prove_inverse(&net, &core)).verdict ==
               GFG_PROVED &&
           gfg_netlist_check(&d->netlist) == face->timing.latency &&
           (face->shares == 1 || !gfg_check_domains(&net, &core, face->timing.latency, &culprit)) &&
           (!face->timing.handshake->has_valid || keeps_protocol(face));
}

void gfg_prove_design(const gfg_design *design, const gfg_obligation *obligation) {
    gfg_ctx *ctx = design->claim.face.ctx;
    gfg_progress(ctx, "proving");
    const uint64_t mark = gfg_mark(ctx);
    if (!(design->shell ? proves_as_gates(design) : proves_as_netlist(design, obligation)))
        gfg_fail(ctx, "internal error: the circuit failed its proof, so nothing was "
                      "written.\nPlease report the command that you ran.");
    gfg_release(ctx, mark);
}
