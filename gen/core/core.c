#include "core/core.h"

gfg_core gfg_plain_core(const char *name, gfg_field field) {
    return (gfg_core){name,
                      field,
                      gfg_operations[0],
                      gfg_basis_of(gfg_bases[0], &field),
                      gfg_timing_of(0),
                      {.shares = 1}};
}

bool gfg_core_has_plain_ports(const gfg_core *core) {
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        if (port == GFG_PORT_R)
            continue;
        const gfg_shape shape = core->operation->shape(core, port);
        if (shape.count != 1 || shape.length != core->field.n)
            return false;
    }
    return true;
}

void gfg_core_check(const gfg_core *core) {
    const gfg_fq *fq = core->field.fq;
    if (!gfg_core_masked(core))
        return;
    if (fq->q != 2)
        gfg_reject(fq->ctx,
                   "--shares needs a binary field, written 2^n, and this one is over GF(%d).",
                   fq->q);
    if (core->timing.stages)
        gfg_reject(fq->ctx, "--shares and --stages cannot be combined: a masked multiplier has a "
                            "latency of 1 and no handshake.\nOmit --stages.");
    if (!gfg_core_has_plain_ports(core))
        gfg_reject(
            fq->ctx,
            "--shares needs two operands and a result that are each one element of the field.");
}
