#include "spec/layout.h"

int gfg_value_count(const gfg_sharing *s, bool has_b, gfg_port port) {
    const int counts[GFG_PORTS] = {[GFG_PORT_A] = s->lanes * s->terms,
                                   [GFG_PORT_B] = has_b ? s->terms : 0,
                                   [GFG_PORT_D] = s->addend ? s->lanes : 0,
                                   [GFG_PORT_C] = s->lanes};
    return counts[port];
}

gfg_layout gfg_layout_of(const gfg_core *core, gfg_port port) {
    const int n = core->field.n, result = core->operation->is_unreduced ? 2 * n - 1 : n;
    return (gfg_layout){core->protection.shares,
                        gfg_value_count(&core->sharing, core->operation->has_b, port),
                        port <= GFG_PORT_B ? n : result, core->field.msb};
}

int gfg_port_width(const gfg_core *core, gfg_port port) {
    const gfg_layout layout = gfg_layout_of(core, port);
    return layout.shares * gfg_layout_size(layout) * core->field.fq->bits;
}

char *gfg_port_hex(const gfg_core *core, gfg_port port, const gfg_elt *coefficients) {
    const gfg_layout layout = gfg_layout_of(core, port);
    return gfg_values_hex(&core->field, coefficients, layout.count, layout.length);
}
