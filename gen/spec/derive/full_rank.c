#include "spec/derive/full_rank.h"

#include "spec/vectors.h"

enum { SPARE_SAMPLES = 32 };

/* The same formula, with these values as its outputs. */
static gfg_core showing(const gfg_core *core, gfg_ints values) {
    const gfg_formula *from = core->formula;
    gfg_formula *f = GFG_NEW(core->ctx, gfg_formula, 1);
    *f = (gfg_formula){core->ctx, from->text, from->values, .source = from->source};
    for (const gfg_formula_port *port = from->ports.at; port->bus != GFG_PORT_C; port++) {
        GFG_PUSH(core->ctx, f->ports, *port);
        f->sizes[port->bus] = from->sizes[port->bus];
    }
    int *outputs = gfg_formula_add_port(
        f, (gfg_formula_port){"c", GFG_PORT_C, values.len, .length = gfg_core_length(core)});
    for (int i = 0; i < values.len; i++)
        outputs[i] = values.at[i];
    return gfg_core_of_formula(*core, f);
}

/* A last entry of 1 makes a constant sum a relation too. */
bool *gfg_have_full_rank(const gfg_core *core, gfg_ints values) {
    gfg_ctx *ctx = core->ctx;
    bool *out = GFG_NEW(ctx, bool, values.len);
    const uint64_t mark = gfg_mark(ctx);
    const gfg_core shown = showing(core, values);
    const gfg_spec spec = gfg_spec_of(&shown);
    const gfg_case c = gfg_plain_case(&spec);
    const int n = gfg_core_degree(core);
    gfg_span *spans = GFG_NEW(ctx, gfg_span, values.len);
    gfg_elt *digits = GFG_NEW(ctx, gfg_elt, n + 1);
    gfg_random random = {1};
    for (int i = 0; i < values.len; i++)
        spans[i] = gfg_span_new(gfg_fq_get(ctx, core->field.fq->p), n + 1);
    for (int sample = 0, left = values.len; left && sample < n + SPARE_SAMPLES; sample++) {
        spec.draw(&spec, c, spec.corners + sample, &random);
        spec.compute(&spec, c);
        for (int i = 0; i < values.len; i++) {
            for (int j = 0; j <= n; j++)
                digits[j] =
                    (gfg_elt)(j < n
                                  ? gfg_big_int(gfg_digit_at(&spec, c.bits[GFG_PORT_C], i * n + j))
                                  : 1);
            if (!out[i] && gfg_span_add(&spans[i], digits) && spans[i].rank > n) {
                out[i] = true;
                left--;
            }
        }
    }
    gfg_release(ctx, mark);
    return out;
}
