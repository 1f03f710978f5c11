#include "core/vectors.h"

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

void gfg_vectors_next(gfg_vectors *v) {
    const int q = v->core->field.fq->q;
    const bool is_corner = v->made < gfg_corner_count(v->core);
    gfg_layout layouts[GFG_OPERANDS];
    int which[GFG_OPERANDS], longest = 0;
    for (int port = GFG_OPERANDS - 1, rest = v->made++; port >= 0; port--) {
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
                              : (gfg_elt)gfg_random_below(&v->random, q);
        }
    gfg_vectors_compute(v);
}

gfg_text gfg_vector_lines(const gfg_core *core, int count, uint64_t seed) {
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    gfg_vectors vectors = gfg_vectors_new(core, seed);
    for (int i = 0; i < gfg_corner_count(core) + count; i++) {
        const uint64_t mark = gfg_mark(out.ctx);
        gfg_vectors_next(&vectors);
        for (gfg_port port = 0; port < GFG_PORTS; port++)
            if (gfg_port_width(core, port))
                gfg_print(&out, "%s%c", gfg_port_hex(core, port, vectors.values[port]),
                          port == GFG_PORT_C ? '\n' : ' ');
        gfg_release(out.ctx, mark);
    }
    return out;
}
