#include "gates/netlist/pack.h"

#include "gates/netlist/copy.h"

typedef struct {
    int leaves[2 * GFG_MAX_LEAVES], count;
    gfg_ints readers;
    bool has_product, fixed;
} lut;

/* The leaves of `reader` once it has swallowed the cell `root`. */
static lut merged(const lut *cells, int reader, int root) {
    lut out = cells[reader];
    out.count = 0;
    out.has_product |= cells[root].has_product;
    for (int i = 0; i < cells[reader].count + cells[root].count; i++) {
        const int leaf = i < cells[reader].count ? cells[reader].leaves[i]
                                                 : cells[root].leaves[i - cells[reader].count];
        if (leaf != root && gfg_ints_find((gfg_ints){out.leaves, out.count, 0}, leaf) < 0)
            out.leaves[out.count++] = leaf;
    }
    return out;
}

static bool try_merge(const gfg_netlist *net, lut *cells, int root) {
    const lut *cell = &cells[root];
    /* Over a larger field, a product is promised to be one instance. */
    if (cell->fixed || (cell->has_product && cell->readers.len > 1 && net->fq->q > 2))
        return false;
    for (int r = 0; r < cell->readers.len; r++)
        if (merged(cells, cell->readers.at[r], root).count > net->lut / net->fq->bits)
            return false;
    for (int r = 0; r < cell->readers.len; r++)
        cells[cell->readers.at[r]] = merged(cells, cell->readers.at[r], root);
    for (int i = 0; i < cell->count; i++) {
        gfg_ints *readers = &cells[cell->leaves[i]].readers;
        const int position = gfg_ints_find(*readers, root);
        readers->at[position] = readers->at[--readers->len];
        for (int r = 0; r < cell->readers.len; r++)
            if (gfg_ints_find(*readers, cell->readers.at[r]) < 0)
                GFG_PUSH(net->fq->ctx, *readers, cell->readers.at[r]);
    }
    return true;
}

static lut *list_cells(const gfg_netlist *net) {
    lut *cells = GFG_NEW(net->fq->ctx, lut, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        if (node->op == GFG_REGISTER)
            cells[v].fixed = cells[node->x.index].fixed = true;
        cells[v].fixed |= node->coordinate != 0;
        if (node->inner || node->op == GFG_REGISTER)
            continue;
        gfg_cell_of(&cell, net, v);
        for (int i = 0; i < cell.leaves.len; i++) {
            cells[v].leaves[cells[v].count++] = cell.leaves.at[i];
            GFG_PUSH(net->fq->ctx, cells[cell.leaves.at[i]].readers, v);
        }
        for (int i = 0; i < cell.nodes.len; i++)
            cells[v].has_product |= net->nodes.at[cell.nodes.at[i]].op == GFG_MUL;
    }
    for (int o = 0; o < net->outputs.len; o++)
        cells[net->outputs.at[o].index].fixed = true;
    return cells;
}

gfg_netlist gfg_pack(const gfg_netlist *net) {
    gfg_node *nodes = net->nodes.at;
    lut *cells = list_cells(net);
    /* Every merge saves one cell, so those that use up the fewest pins go first. */
    int *pins = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    for (int v = 0; v < net->nodes.len; v++)
        pins[v] =
            (cells[v].count - 1) * cells[v].readers.len + (cells[v].has_product ? net->lut / 2 : 0);
    const int *order = gfg_order_by(net->fq->ctx, pins, net->nodes.len);
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < net->nodes.len; i++)
            if (order[i] >= gfg_first_gate(net) && !nodes[order[i]].inner &&
                try_merge(net, cells, order[i]))
                changed = nodes[order[i]].inner = true;
    }
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy))
        gfg_copy_cell(&copy);
    return gfg_copy_end(&copy);
}

void gfg_settle_parts(gfg_netlist *net) {
    gfg_node *nodes = net->nodes.at;
    const int first = gfg_first_gate(net);
    if (net->shares > 1)
        return;
    for (int v = first; v < net->nodes.len; v++) {
        const gfg_node *x = &nodes[nodes[v].x.index], *y = &nodes[nodes[v].y.index];
        const bool in_product_cell = (x->inner && x->part.role == GFG_PRODUCTS) ||
                                     (y->inner && y->part.role == GFG_PRODUCTS);
        if (nodes[v].op == GFG_MUL || in_product_cell ||
            (nodes[v].part.role == GFG_RECONSTRUCT && nodes[v].step == GFG_STEP_GATHER))
            nodes[v].part.role = GFG_PRODUCTS;
    }
    for (int v = net->nodes.len - 1; v >= first; v--)
        for (int i = 0; i < gfg_arity(&nodes[v]) && nodes[v].part.role == GFG_PRODUCTS; i++) {
            gfg_part *part = &nodes[gfg_operand(&nodes[v], i).index].part;
            if (part->role == GFG_RECONSTRUCT)
                part->role = GFG_PRODUCTS;
        }
    /* A lane's addend enters in one place, and the products' module passes on what it leaves. */
    bool among_products[GFG_MAX_LANES] = {0};
    gfg_node *addend = &nodes[gfg_input(net, GFG_PORT_D, 0).index];
    for (int i = 0; i < net->widths[GFG_PORT_D]; i++)
        among_products[addend[i].part.lane] |= addend[i].part.role == GFG_PRODUCTS;
    for (int i = 0; i < net->widths[GFG_PORT_D]; i++)
        if (among_products[addend[i].part.lane])
            addend[i].part.role = GFG_PRODUCTS;
}
