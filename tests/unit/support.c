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

gfg_design *best_for(const gfg_request *request, const gfg_data_path *path) {
    const gfg_data_path *const paths[] = {path, NULL};
    const gfg_search search = gfg_search_for(request, paths);
    return search.best ? gfg_conclude(&search, paths) : NULL;
}

gfg_gate_design build_design(gfg_request request) {
    const gfg_design *design = best_for(&request, &gfg_gate_path);
    assert_non_null(design);
    return *gfg_as_gates(design);
}

void draw_vector(gfg_elt *values[GFG_PORTS], const gfg_spec *spec, const gfg_core *core, int index,
                 gfg_random *random) {
    const gfg_case c = gfg_plain_case(spec);
    spec->draw(spec, c, index, random);
    spec->compute(spec, c);
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const gfg_layout layout = gfg_layout_of(core, port);
        values[port] = GFG_NEW(core->ctx, gfg_elt, gfg_layout_size(layout));
        assert_true(gfg_values_of_wires(values[port], core->field.fq, layout, c.bits[port]));
    }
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
    const gfg_spec spec = gfg_spec_of(core);
    gfg_random random = {7};
    gfg_elt *values = GFG_NEW(fq->ctx, gfg_elt, net->nodes.len), *drawn[GFG_PORTS];
    for (int trial = 0; trial < spec.corners + vectors; trial++) {
        draw_vector(drawn, &spec, core, trial, &random);
        gfg_elt *rest = drawn[GFG_PORT_C];
        for (int v = 0; v < gfg_first_gate(net); v++)
            values[v] = v ? (gfg_elt)gfg_random_below(&random, fq->q) : 1;
        for (int port = 0; port < GFG_OPERANDS; port++)
            apply_shared(values, net, core, (gfg_port)port, drawn[port]);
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
    const gfg_spec spec = gfg_spec_of(&claim->core);
    return gfg_testbench(&claim->face, gfg_vector_lines(&spec, 2, 1).at, true).at;
}
