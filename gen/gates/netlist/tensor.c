#include "gates/netlist/tensor.h"

#include <string.h>

/* Column i of U and of V: the factors of each product when entry i of a and of b is 1. */
static void fill_forms(gfg_tensor *t, const gfg_netlist *net, gfg_elt *values, int i) {
    const gfg_fq *fq = net->fq;
    for (int v = gfg_first_gate(net), product = 0; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const gfg_elt x = fq->mul[node->x.k][values[node->x.index]],
                      y = fq->mul[node->y.k][values[node->y.index]];
        values[v] = fq->add[x][y];
        if (node->op != GFG_MUL)
            continue;
        int source = node->x.index;
        while (source >= gfg_first_gate(net))
            source = net->nodes.at[source].x.index;
        const bool a_first = source <= net->widths[GFG_PORT_A];
        gfg_row(t->u, product)[i] = a_first ? x : y;
        if (i < t->v.cols)
            gfg_row(t->v, product)[i] = a_first ? y : x;
        product++;
    }
}

/* A row of W: the weight of each product in one output, passed back through the sums. */
static void fill_weights(gfg_elt *row, int rank, const gfg_netlist *net, gfg_elt *weights) {
    const gfg_fq *fq = net->fq;
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        const gfg_node *node = &net->nodes.at[v];
        if (node->op == GFG_MUL)
            row[--rank] = weights[v];
        for (int k = 0; k < gfg_arity(node) && node->op != GFG_MUL; k++) {
            const gfg_term operand = gfg_operand(node, k);
            weights[operand.index] =
                fq->add[weights[operand.index]][fq->mul[operand.k][weights[v]]];
        }
    }
}

gfg_tensor gfg_tensor_of(const gfg_netlist *net, const gfg_core *core) {
    const gfg_layout operand = gfg_layout_of(core, GFG_PORT_A),
                     result = gfg_layout_of(core, GFG_PORT_C);
    const int size = gfg_layout_size(operand);
    int rank = 0;
    for (int v = 0; v < net->nodes.len; v++)
        rank += net->nodes.at[v].op == GFG_MUL;
    if ((int64_t)rank * GFG_MAX(size, net->outputs.len) > 1 << 26)
        gfg_reject(net->fq->ctx,
                   "each matrix of this tensor would be over the limit of 2^26 "
                   "entries.\nUse --algorithm elliptic or crt, or fewer terms and lanes.");
    gfg_tensor t = {gfg_mat_new(net->fq, rank, size),
                    gfg_mat_new(net->fq, rank, net->widths[GFG_PORT_B]),
                    gfg_mat_new(net->fq, net->outputs.len, rank)};
    gfg_elt *values = GFG_NEW(net->fq->ctx, gfg_elt, net->nodes.len);
    for (int i = 0; i < size; i++) {
        gfg_poll(net->fq->ctx);
        memset(values, 0, (size_t)net->nodes.len);
        for (int port = GFG_PORT_A; port <= GFG_PORT_B && i < net->widths[port]; port++)
            values[gfg_input(net, (gfg_port)port, gfg_layout_slot(operand, 0, i)).index] = 1;
        fill_forms(&t, net, values, i);
    }
    for (int i = 0; i < t.w.rows; i++) {
        const gfg_term output = net->outputs.at[gfg_layout_slot(result, 0, i)];
        gfg_poll(net->fq->ctx);
        memset(values, 0, (size_t)net->nodes.len);
        values[output.index] = output.k;
        fill_weights(gfg_row(t.w, i), rank, net, values);
    }
    return t;
}
