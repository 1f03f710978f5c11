#include "support.h"

#include <string.h>

#include "core/vectors.h"

static void call_body(gfg_ctx *ctx, void *argument) {
    ((const test_case *)argument)->body(ctx);
}

void run_test_case(void **state) {
    static gfg_ctx ctx;
    ctx.escape = NULL;
    const int status = gfg_try(&ctx, call_body, *state);
    gfg_ctx_clear(&ctx);
    if (status != GFG_STATUS_OK)
        fail_msg("%s", ctx.message);
}

int rank_of(gfg_mat a) {
    gfg_span span = gfg_span_new(a.fq, a.cols);
    for (int i = 0; i < a.rows; i++)
        gfg_span_add(&span, gfg_row(a, i));
    return span.rank;
}

gfg_request request_for(gfg_ctx *ctx, const char *field) {
    return (gfg_request){.field = gfg_field_parse(ctx, field, NULL), .shares = 1};
}

gfg_design build_design(gfg_request request) {
    gfg_design design = {0};
    assert_true(gfg_design_build(&design, &request));
    return design;
}

static void apply_shared(gfg_elt *values, const gfg_netlist *net, const gfg_field *field,
                         gfg_port port, const gfg_elt *element) {
    for (int i = 0; i < field->n; i++) {
        gfg_elt *first = &values[gfg_input(net, port, gfg_field_position(field, i)).index];
        *first = element[i];
        for (ptrdiff_t share = 1; share < net->shares; share++)
            *first = gfg_fq_sub(net->fq, *first, first[share * field->n]);
    }
}

bool multiplies(const gfg_netlist *net, const gfg_field *field, int vectors) {
    const gfg_fq *fq = net->fq;
    gfg_vectors source = gfg_vectors_new(field, 7);
    gfg_elt *values = GFG_NEW(fq->ctx, gfg_elt, net->nodes.len);
    for (int trial = 0; trial < GFG_CORNER_VECTORS + vectors; trial++) {
        gfg_vectors_next(&source);
        for (int v = 0; v < gfg_first_gate(net); v++)
            values[v] = v ? (gfg_elt)gfg_random_below(&source.random, fq->q) : 1;
        apply_shared(values, net, field, GFG_PORT_A, source.a);
        apply_shared(values, net, field, GFG_PORT_B, source.b);
        for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
            const gfg_node *node = &net->nodes.at[v];
            const gfg_elt x = fq->mul[node->x.k][values[node->x.index]],
                          y = fq->mul[node->y.k][values[node->y.index]];
            values[v] = node->op == GFG_MUL ? fq->mul[x][y] : fq->add[x][y];
        }
        for (int o = 0; o < net->outputs.len; o++) {
            gfg_elt *rest = &source.c[gfg_field_position(field, o % field->n)];
            *rest = gfg_fq_sub(fq, *rest,
                               fq->mul[net->outputs.at[o].k][values[net->outputs.at[o].index]]);
        }
        if (gfg_weight(source.c, field->n))
            return false;
    }
    return true;
}
