#include "core/obligation.h"

typedef struct {
    const gfg_core *core;
    const gfg_reference *reference;
    gfg_summand summand;
} sampler;

/* The summand's value of the result, where its operands are x^i and x^j and all else is zero. An
 * exponent of GFG_ABSENT leaves that operand zero too. */
static const gfg_elt *sample(const sampler *s, int i, int j) {
    gfg_ctx *ctx = s->core->field.fq->ctx;
    const int values[GFG_OPERANDS] = {s->summand.a, s->summand.b}, exponents[GFG_OPERANDS] = {i, j};
    const gfg_elt *operands[GFG_OPERANDS];
    for (int port = 0; port < GFG_OPERANDS; port++) {
        const gfg_layout layout = gfg_layout_of(s->core, (gfg_port)port);
        gfg_elt *operand = GFG_NEW(ctx, gfg_elt, gfg_layout_size(layout));
        if (values[port] != GFG_ABSENT && exponents[port] != GFG_ABSENT)
            operand[values[port] * layout.length + exponents[port]] = 1;
        operands[port] = operand;
    }
    const gfg_layout result = gfg_layout_of(s->core, GFG_PORT_C);
    gfg_elt *c = GFG_NEW(ctx, gfg_elt, gfg_layout_size(result));
    s->core->operation->compute(c, s->core, s->reference, operands);
    return c + (ptrdiff_t)s->summand.c * result.length;
}

static gfg_mat map_of(const sampler *s, bool has_linear_summands) {
    gfg_fq *fq = s->core->field.fq;
    const gfg_reads reads = gfg_summand_reads(s->summand);
    const int top_a = reads & GFG_OF_A ? gfg_layout_of(s->core, GFG_PORT_A).length - 1 : 0;
    const int top_b = reads & GFG_OF_B ? gfg_layout_of(s->core, GFG_PORT_B).length - 1 : 0;
    const gfg_mat rows =
        gfg_mat_new(fq, top_a + top_b + 1, gfg_layout_of(s->core, GFG_PORT_C).length);
    for (int m = 0; m < rows.rows; m++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const int i = GFG_MIN(m, top_a), j = m - i;
        gfg_axpy(fq, gfg_row(rows, m), 1, sample(s, i, j), rows.cols);
        if (reads == GFG_OF_BOTH && has_linear_summands) {
            gfg_axpy(fq, gfg_row(rows, m), fq->neg[1], sample(s, i, GFG_ABSENT), rows.cols);
            gfg_axpy(fq, gfg_row(rows, m), fq->neg[1], sample(s, GFG_ABSENT, j), rows.cols);
        }
        gfg_release(fq->ctx, mark);
    }
    return gfg_basis_change(s->core->basis.from_field, gfg_mat_transpose(rows));
}

gfg_obligation gfg_obligation_of(const gfg_core *core) {
    gfg_obligation o = {0};
    core->operation->summands(&o.summands, core);
    bool has_linear_summands = false;
    for (int i = 0; i < o.summands.len; i++)
        has_linear_summands |= gfg_summand_reads(o.summands.at[i]) != GFG_OF_BOTH;
    const gfg_reference *reference = gfg_reference_new(&core->field);
    for (int i = 0; i < o.summands.len; i++) {
        gfg_mat *map = &o.maps[gfg_summand_reads(o.summands.at[i])];
        if (!map->at)
            *map = map_of(&(sampler){core, reference, o.summands.at[i]}, has_linear_summands);
    }
    return o;
}
