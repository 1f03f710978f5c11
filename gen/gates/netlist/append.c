#include "gates/netlist/append.h"

static gfg_term *map_inputs(const gfg_netlist *part, const gfg_term *inputs) {
    gfg_term *map = GFG_NEW(part->fq->ctx, gfg_term, part->nodes.len);
    for (int v = 0; v < gfg_first_gate(part); v++)
        map[v] = v ? inputs[v - 1] : (gfg_term){0, 1};
    return map;
}

static gfg_term mapped(const gfg_fq *fq, const gfg_term *map, gfg_term signal) {
    return gfg_times(fq, signal.k, map[signal.index]);
}

static gfg_term *map_outputs(const gfg_netlist *part, const gfg_term *map) {
    gfg_term *outputs = GFG_NEW(part->fq->ctx, gfg_term, part->outputs.len);
    for (int o = 0; o < part->outputs.len; o++)
        outputs[o] = mapped(part->fq, map, part->outputs.at[o]);
    return outputs;
}

gfg_term *gfg_append_gates(gfg_netlist *net, const gfg_netlist *part, const gfg_term *inputs) {
    gfg_term *map = map_inputs(part, inputs);
    for (int v = gfg_first_gate(part); v < part->nodes.len; v++) {
        const gfg_node *node = &part->nodes.at[v];
        const gfg_term x = mapped(net->fq, map, node->x), y = mapped(net->fq, map, node->y);
        map[v] = node->op == GFG_ADD   ? gfg_add(net, x, y)
                 : node->op == GFG_MUL ? gfg_mul(net, x, y)
                                       : x;
    }
    return map_outputs(part, map);
}

/* A cell's nodes, with an operand inside it as minus its position. The first number keeps the key
 * apart from those of single nodes. */
static void describe(gfg_ints *key, const gfg_netlist *part, const gfg_cell *cell,
                     const gfg_term *map) {
    key->len = 0;
    GFG_PUSH(part->fq->ctx, *key, -1);
    for (int i = 0; i < cell->nodes.len; i++) {
        const gfg_node *node = &part->nodes.at[cell->nodes.at[i]];
        int operands[2];
        for (int side = 0; side < 2; side++) {
            const int operand = gfg_operand(node, side).index,
                      inside = gfg_ints_find(cell->nodes, operand);
            operands[side] = inside >= 0 ? -1 - inside : map[operand].index;
        }
        GFG_PUSH(part->fq->ctx, *key, node->op);
        GFG_PUSH(part->fq->ctx, *key, GFG_MIN(operands[0], operands[1]));
        GFG_PUSH(part->fq->ctx, *key, GFG_MAX(operands[0], operands[1]));
    }
}

gfg_term *gfg_append_cells(gfg_netlist *net, const gfg_netlist *part, const gfg_term *inputs) {
    bool has_cells = part->lut;
    for (int v = 0; v < part->nodes.len; v++)
        has_cells |= part->nodes.at[v].inner;
    if (!has_cells)
        return gfg_append_gates(net, part, inputs);
    gfg_term *map = map_inputs(part, inputs);
    gfg_cell cell = {0};
    gfg_ints key = {0};
    for (int v = gfg_first_gate(part); v < part->nodes.len; v++) {
        if (part->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, part, v);
        describe(&key, part, &cell, map);
        const int last = net->nodes.len + cell.nodes.len - 1,
                  root =
                      gfg_table_intern(&net->known, key.at, (size_t)key.len * sizeof *key.at, last);
        for (int i = 0; root == last && i < cell.nodes.len; i++) {
            gfg_node node = part->nodes.at[cell.nodes.at[i]];
            node.x = map[node.x.index];
            node.y = map[node.y.index];
            map[cell.nodes.at[i]] = (gfg_term){net->nodes.len, 1};
            GFG_PUSH(net->fq->ctx, net->nodes, node);
        }
        map[v] = (gfg_term){root, 1};
    }
    return map_outputs(part, map);
}
