#include "check/proof/claim.h"

#include <string.h>

#include "spec/schedule.h"
#include "spec/vectors.h"

static void add_parts(gfg_claim *claim, const gfg_shape *shape, int power) {
    gfg_interface *face = &claim->face;
    const int latency = gfg_schedule_of(&claim->core, shape, power).latency;
    face->timing = (gfg_timing){shape->handshake ? shape->handshake : &gfg_stream, latency, latency,
                                .reset = shape->reset};
    for (gfg_inverter_part part = 0; part < (power > 1 ? GFG_INVERTER_PARTS : GFG_LONG_MAP);
         part++) {
        const gfg_core core = gfg_part_of_inverter(&claim->core, part, power);
        const gfg_shape own = gfg_shape_of_part(shape, part);
        const char *name = core.power
                               ? gfg_format(face->ctx, "%s_frobenius%d", face->name, core.power)
                               : gfg_format(face->ctx, "%s_multiplier", face->name);
        GFG_PUSH(face->ctx, claim->parts, gfg_claim_of(name, &core, &own, (gfg_outcome){0}));
    }
}

static void add_prepared(gfg_interface *face, const gfg_shape *shape, int terms,
                         gfg_outcome outcome) {
    face->timing.b_cycle = outcome.b_cycle;
    if (!shape->prepared)
        return;
    face->prepared.count = terms;
    face->prepared.width = face->widths[GFG_PORT_B] / terms;
    face->widths[GFG_PORT_B] = terms * outcome.prepared_width;
}

gfg_claim gfg_claim_of(const char *name, const gfg_core *core, const gfg_shape *shape,
                       gfg_outcome outcome) {
    const gfg_fq *fq = core->field.fq;
    gfg_claim claim = {*core,
                       .face = {fq->ctx, name, .shares = core->protection.shares,
                                .timing = gfg_timing_of(core, shape)},
                       .is_generated = true, .cell_q = outcome.cell_q ? outcome.cell_q : fq->q};
    gfg_interface *face = &claim.face;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        face->widths[port] = port == GFG_PORT_R ? outcome.random_bits : gfg_port_width(core, port);
    face->has_cells = shape->dual_luts;
    add_prepared(face, shape, core->sharing.terms, outcome);
    if (outcome.power)
        add_parts(&claim, shape, outcome.power);
    claim.conditions = gfg_own_conditions(face);
    return claim;
}

gfg_claim gfg_claim_of_words(const char *name, const gfg_word_core *core, const gfg_shape *shape,
                             gfg_outcome outcome) {
    gfg_ctx *ctx = core->field.ctx;
    gfg_claim claim = {.words = memcpy(GFG_NEW(ctx, gfg_word_core, 1), core, sizeof *core),
                       .face = {ctx, name, .shares = 1, .timing = gfg_pipeline_timing(shape)},
                       .is_generated = true};
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        claim.face.widths[port] = gfg_values_on(core, port) * core->field.n * core->field.bits;
    add_prepared(&claim.face, shape, core->sharing.terms, outcome);
    claim.conditions = gfg_own_conditions(&claim.face);
    return claim;
}

gfg_spec gfg_spec_of(const gfg_claim *claim) {
    return claim->words ? gfg_spec_of_words(claim->words) : gfg_spec_of_core(&claim->core);
}
