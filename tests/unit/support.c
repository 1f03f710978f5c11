#include "support.h"

#include <string.h>

#include "flow/workspace.h"
#include "hardware/rtl/testbench.h"
#include "spec/vectors.h"

static void call_body(gfg_ctx *ctx, void *argument) {
    ((const test_case *)argument)->body(ctx);
}

void run_test_case(void **state) {
    static gfg_ctx ctx;
    ctx.job.escape = NULL;
    ctx.threads = 0;
    const int status = gfg_try(&ctx, call_body, *state);
    gfg_ctx_clear(&ctx);
    if (status != GFG_STATUS_OK)
        fail_msg("%s", ctx.job.message);
}

int rank_of(gfg_mat a) {
    gfg_span span = gfg_span_new(a.fq, a.cols);
    for (int i = 0; i < a.rows; i++)
        gfg_span_add(&span, gfg_row(a, i));
    return span.rank;
}

gfg_request request_for(gfg_ctx *ctx, const char *field) {
    return (gfg_request){.core = gfg_plain_core(gfg_field_parse(ctx, field, NULL)), .name = "m"};
}

gfg_design build_design(gfg_request request) {
    gfg_design design = {0};
    assert_true(gfg_design_build(&design, &request));
    return design;
}

static void apply_shared(gfg_elt *values, const gfg_netlist *net, const gfg_core *core,
                         gfg_port port, const gfg_elt *operand) {
    const gfg_layout layout = gfg_layout_of(core, port);
    for (int i = 0; i < gfg_layout_size(layout); i++) {
        gfg_elt *first = &values[gfg_input(net, port, gfg_layout_slot(layout, 0, i)).index];
        *first = operand[i];
        for (ptrdiff_t share = 1; share < layout.shares; share++)
            *first = gfg_fq_sub(net->fq, *first, first[share * gfg_layout_size(layout)]);
    }
}

bool computes(const gfg_netlist *net, const gfg_core *core, int vectors) {
    const gfg_fq *fq = net->fq;
    const gfg_layout result = gfg_layout_of(core, GFG_PORT_C);
    gfg_vectors source = gfg_vectors_new(core, 7);
    gfg_elt *values = GFG_NEW(fq->ctx, gfg_elt, net->nodes.len), *rest = source.values[GFG_PORT_C];
    for (int trial = 0; trial < gfg_corner_count(core) + vectors; trial++) {
        gfg_vectors_next(&source);
        for (int v = 0; v < gfg_first_gate(net); v++)
            values[v] = v ? (gfg_elt)gfg_random_below(&source.random, fq->q) : 1;
        for (int port = 0; port < GFG_OPERANDS; port++)
            apply_shared(values, net, core, (gfg_port)port, source.values[port]);
        for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
            const gfg_node *node = &net->nodes.at[v];
            const gfg_elt x = fq->mul[node->x.k][values[node->x.index]],
                          y = fq->mul[node->y.k][values[node->y.index]];
            values[v] = node->op == GFG_MUL ? fq->mul[x][y] : fq->add[x][y];
        }
        for (int o = 0; o < net->outputs.len; o++) {
            const int i = gfg_layout_slot(result, 0, o % gfg_layout_size(result));
            rest[i] = gfg_fq_sub(fq, rest[i],
                                 fq->mul[net->outputs.at[o].k][values[net->outputs.at[o].index]]);
        }
        if (gfg_weight(rest, gfg_layout_size(result)))
            return false;
    }
    return true;
}

gfg_proof prove(const gfg_netlist *net, const gfg_core *core) {
    const gfg_obligation obligation = gfg_obligation_of(core);
    return gfg_prove(net, core, &obligation);
}

const char *lint(gfg_text verilog) {
    gfg_ctx *ctx = verilog.ctx;
    const gfg_workspace w = gfg_workspace_new(ctx, NULL);
    const char *const commands[][7] = {
        {gfg_tool_path(ctx, GFG_VERILATOR), "--lint-only", "-Wall", "m.v"},
        {gfg_tool_path(ctx, GFG_IVERILOG), "-g2005", "-Wall", "-t", "null", "m.v"}};
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_text said = gfg_text_new(ctx);
    for (int i = 0; i < GFG_LENGTH(commands); i++) {
        const int status = gfg_workspace_run(&w, commands[i], "log");
        gfg_print(&said, "%s%s", gfg_workspace_get(&w, "log").at, status ? "failed" : "");
    }
    return said.at;
}

const char *bench_of(const gfg_claim *claim) {
    const gfg_spec spec = gfg_spec_of(claim);
    return gfg_testbench(&claim->face, gfg_vector_lines(&spec, 2, 1).at, true).at;
}
