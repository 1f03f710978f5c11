#include "check/proof/claim.h"

#include "spec/schedule.h"

static void add_parts(gfg_claim *claim, const gfg_shape *shape, int power) {
    gfg_interface *face = &claim->face;
    const int latency = gfg_schedule_of(&claim->core, shape, power).latency;
    face->timing = (gfg_timing){shape->handshake ? shape->handshake : &gfg_stream, latency, latency,
                                .reset = shape->reset, .user = shape->user};
    for (gfg_inverter_part part = 0; part < (power > 1 ? GFG_INVERTER_PARTS : GFG_LONG_MAP);
         part++) {
        const gfg_core core = gfg_part_of_inverter(&claim->core, part, power);
        const gfg_shape own = gfg_shape_of_part(shape, part);
        const char *name = core.preset->power ? gfg_format(face->ctx, "%s_frobenius%d", face->name,
                                                           core.preset->power)
                                              : gfg_format(face->ctx, "%s_multiplier", face->name);
        GFG_PUSH(face->ctx, claim->parts, gfg_claim_of(name, &core, &own, (gfg_outcome){0}));
    }
}

gfg_claim gfg_claim_of(const char *name, const gfg_core *core, const gfg_shape *shape,
                       gfg_outcome outcome) {
    const int own_q = core->prime.p ? 0 : core->field.fq->q;
    gfg_claim claim = {
        *core,
        {core->ctx, name, .shares = core->protection.shares, gfg_timing_of(core, shape)},
        .is_generated = true,
        .cell_q = outcome.cell_q ? outcome.cell_q : own_q};
    gfg_interface *face = &claim.face;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        face->widths[port] = port == GFG_PORT_R ? outcome.random_bits : gfg_port_width(core, port);
    face->named = gfg_named_ports_of(core);
    face->has_cells = shape->dual_luts;
    face->timing.b_cycle = outcome.b_cycle;
    if (shape->prepared) {
        face->prepared.count = gfg_values_on(core, GFG_PORT_B);
        face->prepared.width = gfg_core_width(core);
        face->widths[GFG_PORT_B] = face->prepared.count * outcome.prepared_width;
    }
    if (outcome.power)
        add_parts(&claim, shape, outcome.power);
    claim.conditions = gfg_own_conditions(face);
    return claim;
}
