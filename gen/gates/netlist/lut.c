#include "gates/netlist/lut.h"

#include <string.h>

#include "gates/netlist/copy.h"

/* f += x y. The factors come from different operands, so no pin meets itself. */
static void add_product(gfg_lut_function *f, const gfg_fq *fq, const gfg_form *x,
                        const gfg_form *y) {
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        for (int j = 0; j < GFG_MAX_LEAVES; j++)
            f->k[i][j] = f->k[j][i] = fq->add[f->k[i][j]][fq->mul[x->k[i]][y->k[j]]];
}

static gfg_form linear_part(const gfg_lut_function *f) {
    gfg_form form;
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        form.k[i] = f->k[i][i];
    return form;
}

static void add_signal(gfg_lut_function *f, const gfg_netlist *net, const gfg_cell *cell,
                       gfg_term signal) {
    const gfg_fq *fq = net->fq;
    const gfg_node *node = &net->nodes.at[signal.index];
    const int pin = gfg_ints_find(cell->leaves, signal.index);
    if (pin >= 0)
        f->k[pin][pin] = fq->add[f->k[pin][pin]][signal.k];
    else if (node->op == GFG_MUL) {
        gfg_lut_function sides[2] = {{{{0}}}};
        add_signal(&sides[0], net, cell, gfg_times(fq, signal.k, node->x));
        add_signal(&sides[1], net, cell, node->y);
        const gfg_form x = linear_part(&sides[0]), y = linear_part(&sides[1]);
        add_product(f, fq, &x, &y);
    } else
        for (int i = 0; i < gfg_arity(node); i++)
            add_signal(f, net, cell, gfg_times(fq, signal.k, gfg_operand(node, i)));
}

static gfg_lut_function function_of(const gfg_netlist *net, const gfg_cell *cell) {
    gfg_lut_function f = {{{0}}};
    add_signal(&f, net, cell, (gfg_term){cell->nodes.at[cell->nodes.len - 1], 1});
    return f;
}

/* Gaussian elimination. A factor is the pins that one pin multiplies, so it comes from one operand
 * in every cell with this function. Another cell's own factors need not: a0 b1 + a1 b0 may be there
 * as Karatsuba's three products, which mix the operands if a cell has a1 and b0 the other way
 * round. */
static gfg_lut factored(const gfg_fq *fq, gfg_lut_function f, int pins) {
    gfg_lut lut = {.function = f, .pins = pins, .linear = linear_part(&f)};
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        f.k[i][i] = 0;
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        for (int j = i + 1; j < GFG_MAX_LEAVES; j++) {
            if (!f.k[i][j])
                continue;
            gfg_form *factors = lut.factors[lut.products++], negative;
            for (int pin = 0; pin < GFG_MAX_LEAVES; pin++) {
                factors[0].k[pin] = f.k[pin][j];
                factors[1].k[pin] = gfg_fq_div(fq, f.k[i][pin], f.k[i][j]);
                negative.k[pin] = fq->neg[f.k[pin][j]];
            }
            add_product(&f, fq, &negative, &factors[1]);
        }
    return lut;
}

enum { HAS_PRODUCT = 1 << GFG_MAX_LEAVES, IS_NOT_QUADRATIC = 2 * HAS_PRODUCT };

/* Those flags, and a bit for each pin that the node reads. */
static int shape_of(const gfg_netlist *net, const gfg_cell *cell, int v) {
    const gfg_node *node = &net->nodes.at[v];
    const int pin = gfg_ints_find(cell->leaves, v);
    if (pin >= 0 || !v)
        return v ? 1 << pin : IS_NOT_QUADRATIC;
    const int x = shape_of(net, cell, node->x.index),
              y = gfg_arity(node) > 1 ? shape_of(net, cell, node->y.index) : 0;
    return x | y |
           (node->op != GFG_MUL              ? 0
            : x & y || (x | y) & HAS_PRODUCT ? IS_NOT_QUADRATIC
                                             : HAS_PRODUCT);
}

/* Whether each product of two pins takes one from this set and one from the rest. */
static bool is_parted_by(const gfg_lut_function *f, int side) {
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        for (int j = 0; j < i; j++)
            if (f->k[i][j] && (side >> i & 1) == (side >> j & 1))
                return false;
    return true;
}

bool gfg_is_quadratic(const gfg_netlist *net, const gfg_cell *cell) {
    if (shape_of(net, cell, cell->nodes.at[cell->nodes.len - 1]) & IS_NOT_QUADRATIC)
        return false;
    const gfg_lut_function f = function_of(net, cell);
    for (int side = 0; side < 1 << (GFG_MAX_LEAVES - 1); side++)
        if (is_parted_by(&f, side))
            return true;
    return false;
}

gfg_lut gfg_lut_of(const gfg_netlist *net, const gfg_cell *cell) {
    return factored(net->fq, function_of(net, cell), cell->leaves.len);
}

/* Pin i of the reordered LUT is pin from[i] of the original. */
typedef struct {
    int from[GFG_MAX_LEAVES];
} pin_order;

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

/* A design has few functions, and there are 720 orders to try for each. */
typedef struct {
    gfg_table index;
    GFG_VEC(canonical) known;
} cache;

static canonical canonical_form(cache *c, gfg_lut_function f) {
    const int index = gfg_table_intern(&c->index, &f, sizeof f, c->known.len);
    if (index == c->known.len) {
        canonical best = {f, {{0, 1, 2, 3, 4, 5}}};
        try_orders(&best, &f, best.order, 0);
        GFG_PUSH(c->index.ctx, c->known, best);
    }
    return c->known.at[index];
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
             (gfg_node){x, y, (uint8_t)op, model->step, b->out->part, true, .place = model->place});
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
    gfg_term terms[GFG_LENGTH(lut->factors) + GFG_MAX_LEAVES];
    for (int p = 0; p < lut->products; p++) {
        const gfg_term x = build_sum(b, &lut->factors[p][0], terms + p, 0);
        terms[p] = push(b, GFG_MUL, x, build_sum(b, &lut->factors[p][1], terms + p, 0));
    }
    const int root = build_sum(b, &lut->linear, terms, lut->products).index;
    if (root < before)
        return 0;
    b->out->nodes.at[root].inner = false;
    b->out->nodes.at[root].coordinate =
        b->net->nodes.at[b->cell->nodes.at[b->cell->nodes.len - 1]].coordinate;
    return root;
}

gfg_netlist gfg_unify_luts(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    cache c = {.index = gfg_table_new(ctx)};
    GFG_RESERVE(ctx, c.known, 1);
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy)) {
        if (net->nodes.at[copy.root].op != GFG_REGISTER && gfg_is_quadratic(net, &copy.cell)) {
            const canonical found = canonical_form(&c, function_of(net, &copy.cell));
            const gfg_lut lut = factored(net->fq, found.function, GFG_MAX_LEAVES);
            builder b = {.out = &copy.to, .net = net, .cell = &copy.cell};
            for (int i = 0; i < GFG_MAX_LEAVES; i++)
                if (found.order.from[i] < copy.cell.leaves.len)
                    b.leaves[i] = copy.leaves[found.order.from[i]];
            copy.map[copy.root] = build(&b, &lut);
        }
        if (!copy.map[copy.root])
            gfg_copy_cell(&copy);
    }
    gfg_netlist out = gfg_copy_end(&copy);
    gfg_prune(&out);
    return out;
}
