#include "paths/gates/exports.h"

#include "gates/netlist/tensor.h"
#include "paths/gates/attempt.h"
#include "spec/wording.h"

enum { TENSOR_FORMAT = 1 };

/* The outputs take the last wires. One that is an input, or repeats another, is a copy. */
gfg_text gfg_bristol(const gfg_design *whole, int top) {
    const gfg_gate_design *design = gfg_as_gates(whole);
    const gfg_netlist *net = top ? &design->prepare : &design->netlist;
    const int n = net->outputs.len, first = gfg_first_gate(net);
    int copies = 0, ports = 0, *wire = gfg_filled(net->fq->ctx, net->nodes.len, -1);
    for (int o = 0; o < n; o++) {
        const int v = net->outputs.at[o].index;
        copies += v < first || wire[v] >= 0;
        wire[v] = v < first ? -1 : o;
    }
    const int wires = net->nodes.len - 1 + copies;
    for (int v = 1, next = 0; v < net->nodes.len; v++)
        wire[v] = wire[v] < 0 ? next++ : wires - n + wire[v];
    gfg_text widths = gfg_text_new(net->fq->ctx), out = gfg_text_new(net->fq->ctx);
    for (int port = 0; port<GFG_INPUTS; ports += net->widths[port++]> 0)
        if (net->widths[port])
            gfg_print(&widths, " %d", net->widths[port]);
    gfg_print(&out, "%d %d\n%d%s\n1 %d\n\n", net->nodes.len - first + copies, wires, ports,
              widths.at, n);
    for (int v = first; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        gfg_print(&out, "2 1 %d %d %d %s\n", wire[node->x.index], wire[node->y.index], wire[v],
                  node->op == GFG_MUL ? "AND" : "XOR");
    }
    for (int o = 0; o < n; o++)
        if (wire[net->outputs.at[o].index] != wires - n + o)
            gfg_print(&out, "1 1 %d %d EQW\n", wire[net->outputs.at[o].index], wires - n + o);
    return out;
}

static void write_row(gfg_text *out, const gfg_elt *entries, int count) {
    for (int j = 0; j < count; j++)
        gfg_print(out, "%c%d", j ? ',' : '[', entries[j]);
    gfg_print(out, "]");
}

/* The matrices have millions of entries, so they go out as text, a row to a line. */
gfg_text gfg_tensor_json(const gfg_design *whole, int top) {
    const gfg_gate_design *design = gfg_as_gates(whole);
    (void)top;
    const gfg_core core = design->base.claim.core;
    const gfg_field *field = &core.field;
    const gfg_netlist net = gfg_unprepared(design);
    gfg_ctx *ctx = field->fq->ctx;
    const gfg_tensor tensor = gfg_tensor_of(&net, &core);
    json_t *head = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, head, "{s:i}", "format", TENSOR_FORMAT);
    gfg_describe_core(head, &core);
    gfg_json_put(ctx, head, "{s:i, s:b}", "rank", tensor.u.rows, "symmetric",
                 gfg_mat_equal(tensor.u, tensor.v));
    gfg_text out = gfg_json_text(ctx, head);
    out.len -= (int)sizeof "\n}\n" - 1;
    gfg_print(&out, ",\n  \"modulus_coefficients\": ");
    write_row(&out, field->modulus.at, field->modulus.len);
    const gfg_mat matrices[] = {tensor.u, tensor.v, tensor.w, core.basis.to_field};
    for (int m = 0; m < GFG_LENGTH(matrices) && matrices[m].at; m++) {
        gfg_print(&out, ",\n  \"%c\": [", "UVWB"[m]);
        for (int i = 0; i < matrices[m].rows; i++) {
            gfg_print(&out, "%s\n    ", i ? "," : "");
            write_row(&out, gfg_row(matrices[m], i), matrices[m].cols);
        }
        gfg_print(&out, "\n  ]");
    }
    gfg_print(&out, "\n}\n");
    return out;
}
