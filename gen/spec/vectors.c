#include "spec/vectors.h"

#include <string.h>

enum { CORNER_VALUES = 6 };

int gfg_corner_count(const gfg_core *core) {
    int count = 1;
    for (int port = 0; port < GFG_OPERANDS; port++)
        count *= gfg_port_width(core, (gfg_port)port) ? CORNER_VALUES : 1;
    return count;
}

gfg_vectors gfg_vectors_new(const gfg_core *core, uint64_t seed) {
    gfg_vectors v = {
        .core = core, .reference = gfg_reference_new(&core->field, core->power), .random = {seed}};
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        v.values[port] =
            GFG_NEW(core->field.fq->ctx, gfg_elt, gfg_layout_size(gfg_layout_of(core, port)));
    return v;
}

void gfg_vectors_compute(gfg_vectors *v) {
    const gfg_core *core = v->core;
    const gfg_fq *fq = core->field.fq;
    const ptrdiff_t n = core->field.n, terms = core->sharing.terms;
    const gfg_layout result = gfg_layout_of(core, GFG_PORT_C);
    gfg_elt *c = memset(v->values[GFG_PORT_C], 0, (size_t)gfg_layout_size(result));
    if (core->sharing.addend)
        memcpy(c, v->values[GFG_PORT_D], (size_t)gfg_layout_size(result));
    for (int value = 0; value < result.count * terms; value++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        gfg_elt *term = GFG_NEW(fq->ctx, gfg_elt, result.length);
        core->operation->compute(term, core, v->reference, v->values[GFG_PORT_A] + value * n,
                                 v->values[GFG_PORT_B] + value % terms * n);
        gfg_axpy(fq, c + value / terms * result.length, 1, term, result.length);
        gfg_release(fq->ctx, mark);
    }
}

static gfg_elt corner(int q, int which, int i, int length) {
    const int values[CORNER_VALUES] = {
        0, i == 0, i == 1, i == length - 1, q - 1, i % 2 ? q - 1 : q - 2};
    return (gfg_elt)values[which % CORNER_VALUES];
}

static void draw_values(const gfg_vectors *v, int index, gfg_random *random) {
    const int q = v->core->field.fq->q;
    const bool is_corner = index < gfg_corner_count(v->core);
    gfg_layout layouts[GFG_OPERANDS];
    int which[GFG_OPERANDS], longest = 0;
    for (int port = GFG_OPERANDS - 1, rest = index; port >= 0; port--) {
        layouts[port] = gfg_layout_of(v->core, (gfg_port)port);
        longest = GFG_MAX(longest, gfg_layout_size(layouts[port]));
        which[port] = rest % CORNER_VALUES;
        rest /= layouts[port].count ? CORNER_VALUES : 1;
    }
    for (int i = 0; i < longest; i++)
        for (int port = 0; port < GFG_OPERANDS; port++) {
            const int length = layouts[port].length;
            if (i < gfg_layout_size(layouts[port]))
                v->values[port][i] =
                    is_corner ? corner(q, which[port] + i / length * (port + 1), i % length, length)
                              : (gfg_elt)gfg_random_below(random, q);
        }
}

void gfg_vectors_next(gfg_vectors *v) {
    draw_values(v, v->made++, &v->random);
    gfg_vectors_compute(v);
}

void gfg_values_to_wires(uint8_t *bits, const gfg_core *core, gfg_port port,
                         const gfg_elt *values) {
    const gfg_fq *fq = core->field.fq;
    const gfg_layout layout = gfg_layout_of(core, port);
    for (int i = 0; i < gfg_layout_size(layout); i++)
        for (int b = 0, pattern = gfg_fq_pack(fq, values[i]); b < fq->bits; b++)
            bits[gfg_layout_slot(layout, 0, i) * fq->bits + b] = pattern >> b & 1;
}

bool gfg_values_of_wires(gfg_elt *values, const gfg_core *core, gfg_port port,
                         const uint8_t *bits) {
    const gfg_fq *fq = core->field.fq;
    const gfg_layout layout = gfg_layout_of(core, port);
    for (int i = 0; i < gfg_layout_size(layout); i++) {
        int pattern = 0;
        for (int b = 0; b < fq->bits; b++) {
            const int bit = bits[gfg_layout_slot(layout, 0, i) * fq->bits + b];
            if (bit > 1)
                return false;
            pattern |= bit << b;
        }
        const int value = gfg_fq_unpack(fq, pattern);
        if (value < 0)
            return false;
        values[i] = (gfg_elt)value;
    }
    return true;
}

static void draw(const gfg_spec *spec, gfg_case c, int index, gfg_random *random) {
    const gfg_vectors *v = spec->own;
    draw_values(v, index, random);
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        gfg_values_to_wires(c.bits[port], v->core, port, v->values[port]);
}

static void compute(const gfg_spec *spec, gfg_case c) {
    gfg_vectors *v = spec->own;
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        gfg_values_of_wires(v->values[port], v->core, port, c.bits[port]);
    gfg_vectors_compute(v);
    gfg_values_to_wires(c.bits[GFG_PORT_C], v->core, GFG_PORT_C, v->values[GFG_PORT_C]);
}

gfg_spec gfg_spec_of_core(const gfg_core *core) {
    const gfg_fq *fq = core->field.fq;
    gfg_vectors *own = GFG_NEW(fq->ctx, gfg_vectors, 1);
    *own = gfg_vectors_new(core, 0);
    gfg_spec spec = {fq->ctx,
                     own,
                     gfg_core_formula(core),
                     gfg_core_meaning(core),
                     .shares = core->protection.shares,
                     .element_width = gfg_field_width(&core->field),
                     .digit_bits = fq->digit_bits,
                     .radix = (uint64_t)fq->p,
                     .corners = gfg_corner_count(core),
                     .draw = draw,
                     .compute = compute};
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        spec.widths[port] = gfg_port_width(core, port) / spec.shares;
    return spec;
}
