#include "emit/exports.h"

#include "emit/manifest.h"
#include "netlist/tensor.h"

enum { TENSOR_FORMAT = 1 };

gfg_text gfg_bristol(const gfg_design *design) {
    const gfg_netlist *net = &design->netlist;
    const int n = net->outputs.len, wires = net->nodes.len - 1, first = gfg_first_gate(net);
    /* A field's coordinates are independent, so each output is a gate of its own. */
    int *wire = gfg_filled(net->fq->ctx, net->nodes.len, -1);
    for (int o = 0; o < n; o++)
        wire[net->outputs.at[o].index] = wires - n + o;
    for (int v = 1, next = 0; v < net->nodes.len; v++)
        if (wire[v] < 0)
            wire[v] = next++;
    gfg_text out = gfg_text_new(net->fq->ctx);
    gfg_print(&out, "%d %d\n2 %d %d\n1 %d\n\n", net->nodes.len - first, wires, n, n, n);
    for (int v = first; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        gfg_print(&out, "2 1 %d %d %d %s\n", wire[node->x.index], wire[node->y.index], wire[v],
                  node->op == GFG_MUL ? "AND" : "XOR");
    }
    return out;
}

static void write_row(gfg_text *out, const gfg_elt *entries, int count) {
    for (int j = 0; j < count; j++)
        gfg_print(out, "%c%d", j ? ',' : '[', entries[j]);
    gfg_print(out, "]");
}

/* The matrices have millions of entries, so they go out as text, a row to a line. */
gfg_text gfg_tensor_json(const gfg_design *design) {
    const gfg_field *field = &design->request.core.field;
    gfg_ctx *ctx = field->fq->ctx;
    const gfg_tensor tensor = gfg_tensor_of(&design->netlist, field);
    json_t *head = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, head, "{s:i}", "format", TENSOR_FORMAT);
    gfg_describe_field(head, field);
    gfg_json_put(ctx, head, "{s:i, s:b}", "rank", tensor.u.rows, "symmetric",
                 gfg_mat_equal(tensor.u, tensor.v));
    gfg_text out = gfg_json_text(ctx, head);
    out.len -= (int)sizeof "\n}\n" - 1;
    gfg_print(&out, ",\n  \"modulus_coefficients\": ");
    write_row(&out, field->modulus.at, field->modulus.len);
    const gfg_mat matrices[] = {tensor.u, tensor.v, tensor.w};
    for (int m = 0; m < GFG_LENGTH(matrices); m++) {
        gfg_print(&out, ",\n  \"%c\": [", 'U' + m);
        for (int i = 0; i < matrices[m].rows; i++) {
            gfg_print(&out, "%s\n    ", i ? "," : "");
            write_row(&out, gfg_row(matrices[m], i), matrices[m].cols);
        }
        gfg_print(&out, "\n  ]");
    }
    gfg_print(&out, "\n}\n");
    return out;
}
