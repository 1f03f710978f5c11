#include "netlist/lut.h"

#include <string.h>

/* Adds the linear part of a signal to `form`. Each product's coefficient goes to `weights`, at its
 * position in the cell. */
static void accumulate(gfg_form *form, gfg_elt *weights, const gfg_netlist *net,
                       const gfg_cell *cell, gfg_term signal) {
    const gfg_fq *fq = net->fq;
    const gfg_node *node = &net->nodes.at[signal.index];
    const int pin = gfg_ints_find(cell->leaves, signal.index);
    if (pin >= 0 || node->op == GFG_MUL) {
        gfg_elt *total =
            pin >= 0 ? &form->k[pin] : &weights[gfg_ints_find(cell->nodes, signal.index)];
        *total = fq->add[*total][signal.k];
        return;
    }
    for (int i = 0; i < gfg_arity(node); i++)
        accumulate(form, weights, net, cell, gfg_times(fq, signal.k, gfg_operand(node, i)));
}

static int pins_of(const gfg_form *form) {
    return gfg_weight(form->k, GFG_MAX_LEAVES);
}

/* A pin that the function does not depend on may as well be zero, and so may a product then be. */
static void drop_idle(const gfg_fq *fq, gfg_lut *lut) {
    const gfg_lut_function f = gfg_lut_expand(fq, lut);
    uint8_t kept = 0;
    for (int p = 0; p < lut->products; p++) {
        gfg_form *factors = lut->factors[p];
        for (int i = 0; i < lut->pins; i++)
            if (gfg_weight(f.k[i], GFG_MAX_LEAVES) == 0)
                factors[0].k[i] = factors[1].k[i] = 0;
        if (pins_of(&factors[0]) && pins_of(&factors[1]))
            memmove(lut->factors[kept++], factors, sizeof lut->factors[0]);
    }
    lut->products = kept;
}

gfg_lut gfg_lut_of(const gfg_netlist *net, const gfg_cell *cell) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_elt *weights = GFG_NEW(ctx, gfg_elt, cell->nodes.len);
    gfg_lut lut = {.pins = (uint8_t)cell->leaves.len};
    accumulate(&lut.linear, weights, net, cell, (gfg_term){cell->nodes.at[cell->nodes.len - 1], 1});
    for (int i = 0; i < cell->nodes.len; i++) {
        if (!weights[i])
            continue;
        const gfg_node *node = &net->nodes.at[cell->nodes.at[i]];
        gfg_form factors[2] = {{{0}}};
        accumulate(&factors[0], weights, net, cell, gfg_times(net->fq, weights[i], node->x));
        accumulate(&factors[1], weights, net, cell, node->y);
        if (lut.products == GFG_MAX_LUT_PRODUCTS)
            gfg_fail(ctx, "internal error: a LUT holds too many products.");
        memcpy(lut.factors[lut.products++], factors, sizeof factors);
    }
    gfg_release(ctx, mark);
    drop_idle(net->fq, &lut);
    return lut;
}

gfg_lut_function gfg_lut_expand(const gfg_fq *fq, const gfg_lut *lut) {
    gfg_lut_function f = {{{0}}};
    for (int i = 0; i < lut->pins; i++) {
        f.k[i][i] = lut->linear.k[i];
        /* The factors come from different operands, so no pin meets itself. */
        for (int p = 0; p < lut->products; p++)
            for (int j = 0; j < lut->pins; j++)
                f.k[i][j] = f.k[j][i] =
                    fq->add[f.k[i][j]][fq->mul[lut->factors[p][0].k[i]][lut->factors[p][1].k[j]]];
    }
    return f;
}

/* Pin i of the reordered LUT is pin from[i] of the original. */
typedef struct {
    int from[GFG_MAX_LEAVES];
} pin_order;

static gfg_form reordered_form(const gfg_form *form, const pin_order *order) {
    gfg_form out;
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        out.k[i] = form->k[order->from[i]];
    return out;
}

static gfg_lut reordered(const gfg_lut *lut, const pin_order *order) {
    gfg_lut out = *lut;
    out.linear = reordered_form(&lut->linear, order);
    for (int p = 0; p < lut->products; p++)
        for (int side = 0; side < 2; side++)
            out.factors[p][side] = reordered_form(&lut->factors[p][side], order);
    return out;
}

/* A LUT's function in the order of the pins that makes it largest, which puts idle pins last. */
typedef struct {
    gfg_lut_function function;
    pin_order order;
} canonical;

static void try_orders(canonical *best, const gfg_lut_function *f, pin_order order, int fixed) {
    if (fixed == GFG_MAX_LEAVES) {
        canonical trial = {.order = order};
        for (int i = 0; i < GFG_MAX_LEAVES; i++)
            for (int j = 0; j < GFG_MAX_LEAVES; j++)
                trial.function.k[i][j] = f->k[order.from[i]][order.from[j]];
        if (memcmp(&trial.function, &best->function, sizeof trial.function) > 0)
            *best = trial;
    }
    for (int i = fixed; i < GFG_MAX_LEAVES; i++) {
        pin_order swapped = order;
        swapped.from[fixed] = order.from[i];
        swapped.from[i] = order.from[fixed];
        try_orders(best, f, swapped, fixed + 1);
    }
}

typedef struct {
    int function;
    pin_order order;
} match;

typedef struct {
    const gfg_netlist *net;
    gfg_table match_index, function_index;
    GFG_VEC(match) matches;
    GFG_VEC(gfg_lut) functions; /* The cheapest way to each, on its canonical pins. */
} library;

static int cost_of(const gfg_lut *lut) {
    int cost = pins_of(&lut->linear);
    for (int p = 0; p < lut->products; p++)
        cost += 64 + pins_of(&lut->factors[p][0]) + pins_of(&lut->factors[p][1]);
    return cost;
}

static match look_up(library *l, const gfg_cell *cell) {
    gfg_ctx *ctx = l->net->fq->ctx;
    const gfg_lut lut = gfg_lut_of(l->net, cell);
    const size_t length = offsetof(gfg_lut, factors) + lut.products * sizeof lut.factors[0];
    const int known = gfg_table_intern(&l->match_index, &lut, length, l->matches.len);
    if (known < l->matches.len)
        return l->matches.at[known];
    const gfg_lut_function f = gfg_lut_expand(l->net->fq, &lut);
    canonical best = {f, {{0, 1, 2, 3, 4, 5}}};
    try_orders(&best, &f, best.order, 0);
    const match found = {gfg_table_intern(&l->function_index, &best.function, sizeof best.function,
                                          l->functions.len),
                         best.order};
    if (found.function == l->functions.len)
        GFG_PUSH(ctx, l->functions, reordered(&lut, &best.order));
    else if (cost_of(&lut) < cost_of(&l->functions.at[found.function]))
        l->functions.at[found.function] = reordered(&lut, &best.order);
    GFG_PUSH(ctx, l->matches, found);
    return found;
}

typedef struct {
    gfg_netlist *out;
    const gfg_netlist *net;
    const gfg_cell *cell;
    int leaves[GFG_MAX_LEAVES];
    int next[GFG_REGISTER]; /* For each operation, where to look for the next old node. */
} builder;

/* A new node takes its step and its place from the next old one of its kind, or from the root. */
static gfg_term push(builder *b, gfg_op op, gfg_term x, gfg_term y) {
    const gfg_ints old = b->cell->nodes;
    int *at = &b->next[op];
    while (*at + 1 < old.len && b->net->nodes.at[old.at[*at]].op != op)
        ++*at;
    const gfg_node *model = &b->net->nodes.at[old.at[*at]];
    *at += *at + 1 < old.len;
    GFG_PUSH(b->out->fq->ctx, b->out->nodes,
             (gfg_node){x, y, (uint8_t)op, model->step, b->out->part, true, model->place});
    return (gfg_term){b->out->nodes.len - 1, 1};
}

static gfg_term sum_of(builder *b, const gfg_term *terms, int count) {
    if (count == 1)
        return terms[0];
    const gfg_term low = sum_of(b, terms, count / 2);
    return push(b, GFG_ADD, low, sum_of(b, terms + count / 2, count - count / 2));
}

/* `terms` holds `count` already, and has room for the form's. */
static gfg_term build_sum(builder *b, const gfg_form *form, gfg_term *terms, int count) {
    for (int i = 0; i < GFG_MAX_LEAVES; i++) {
        const gfg_term term = {b->leaves[i], form->k[i]};
        if (term.k)
            terms[count++] =
                term.k > 1 && b->out->fq->q > 3 ? push(b, GFG_SCALE, term, (gfg_term){0}) : term;
    }
    return count ? sum_of(b, terms, count) : (gfg_term){0};
}

/* Returns the root, or 0 if the function is so plain that it has no node. */
static int build(builder *b, const gfg_lut *lut) {
    const int before = b->out->nodes.len;
    gfg_term terms[GFG_MAX_LUT_PRODUCTS + GFG_MAX_LEAVES];
    for (int p = 0; p < lut->products; p++) {
        const gfg_term x = build_sum(b, &lut->factors[p][0], terms + p, 0);
        terms[p] = push(b, GFG_MUL, x, build_sum(b, &lut->factors[p][1], terms + p, 0));
    }
    const int root = build_sum(b, &lut->linear, terms, lut->products).index;
    if (root < before)
        return 0;
    b->out->nodes.at[root].inner = false;
    return root;
}

gfg_netlist gfg_unify_luts(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    library l = {
        .net = net, .match_index = gfg_table_new(ctx), .function_index = gfg_table_new(ctx)};
    GFG_RESERVE(ctx, l.matches, 1);
    GFG_RESERVE(ctx, l.functions, 1);
    gfg_netlist out = gfg_netlist_like(net);
    int *map = GFG_NEW(ctx, int, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        if (!net->nodes.at[v].inner && net->nodes.at[v].op != GFG_REGISTER) {
            gfg_cell_of(&cell, net, v);
            look_up(&l, &cell);
        }
    for (int v = 0; v < net->nodes.len; v++) {
        map[v] = v < gfg_first_gate(net) ? v : 0;
        if (v < gfg_first_gate(net) || net->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, net, v);
        if (net->nodes.at[v].op != GFG_REGISTER) {
            const match found = look_up(&l, &cell);
            builder b = {.out = &out, .net = net, .cell = &cell};
            for (int i = 0; i < GFG_MAX_LEAVES; i++)
                if (found.order.from[i] < cell.leaves.len)
                    b.leaves[i] = map[cell.leaves.at[found.order.from[i]]];
            out.part = net->nodes.at[v].part;
            map[v] = build(&b, &l.functions.at[found.function]);
        }
        for (int i = 0; i < cell.nodes.len && !map[v]; i++)
            map[cell.nodes.at[i]] = gfg_copy_node(&out, net->nodes.at[cell.nodes.at[i]], map);
    }
    for (int o = 0; o < net->outputs.len; o++)
        GFG_PUSH(ctx, out.outputs, (gfg_term){map[net->outputs.at[o].index], net->outputs.at[o].k});
    gfg_prune(&out);
    return out;
}
