#include "gates/netlist/pair.h"

#include "gates/netlist/counts.h"

/* The cells are placed level by level, and each takes a partner among those that are ready. The
 * ones with the most inputs have the fewest choices, and so choose first. */

enum { MOST_READERS_TRIED = 200 };

typedef struct {
    gfg_ints leaves, readers;
    int group, level, deadline; /* The level is 0 until it is placed. */
    bool is_ready;
} lut;

typedef struct {
    gfg_netlist *net;
    lut *luts; /* By root. Inputs and registers have no leaves. */
    int groups;
} pairing;

static void list_luts(pairing *p) {
    const gfg_netlist *net = p->net;
    gfg_ctx *ctx = net->fq->ctx;
    const gfg_counts counts = gfg_count(net);
    int *stage = gfg_input_stages(net);
    gfg_table groups = gfg_table_new(ctx);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        stage[v] = stage[node->x.index] + (node->op == GFG_REGISTER);
        if (node->inner || node->op == GFG_REGISTER)
            continue;
        lut *own = &p->luts[v];
        gfg_cell_of(&cell, net, v);
        for (int i = 0; i < cell.leaves.len; i++) {
            GFG_PUSH(ctx, own->leaves, cell.leaves.at[i]);
            GFG_PUSH(ctx, p->luts[cell.leaves.at[i]].readers, v);
        }
        const gfg_part part = node->part;
        const int key[] = {stage[v], part.role, part.share, part.other_share, part.lane, part.term};
        own->group = gfg_table_intern(&groups, key, sizeof key, p->groups);
        p->groups += own->group == p->groups;
        own->deadline = counts.stage_depths[stage[v]];
    }
    for (int v = net->nodes.len - 1; v > 0; v--)
        for (int r = 0; r < p->luts[v].readers.len; r++)
            p->luts[v].deadline =
                GFG_MIN(p->luts[v].deadline, p->luts[p->luts[v].readers.at[r]].deadline - 1);
}

static bool may_share(const pairing *p, int v, int other) {
    const lut *x = &p->luts[v], *y = &p->luts[other];
    int pins = x->leaves.len;
    for (int i = 0; i < y->leaves.len; i++)
        pins += gfg_ints_find(x->leaves, y->leaves.at[i]) < 0;
    return other != v && !y->level && x->group == y->group && pins <= GFG_PINS_OF_A_PAIR;
}

/* Among those that share an input, the ready one with the most inputs, or 0. */
static int neighbour_of(const pairing *p, int v, bool *may_come_later) {
    int best = 0;
    for (int i = 0; i < p->luts[v].leaves.len; i++) {
        const gfg_ints readers = p->luts[p->luts[v].leaves.at[i]].readers;
        for (int r = 0; r < GFG_MIN(readers.len, MOST_READERS_TRIED); r++) {
            const lut *other = &p->luts[readers.at[r]];
            if (!may_share(p, v, readers.at[r]))
                continue;
            *may_come_later |= gfg_ints_find(other->leaves, v) < 0;
            if (other->is_ready && other->leaves.len > p->luts[best].leaves.len)
                best = readers.at[r];
        }
    }
    return best;
}

static void join(const pairing *p, int v, int other, int level) {
    p->luts[v].level = p->luts[other].level = level;
    p->net->partners[v] = other;
    p->net->partners[other] = v;
}

static bool is_ready(const pairing *p, int v) {
    const lut *own = &p->luts[v];
    bool ready = own->leaves.len && !own->level;
    for (int i = 0; ready && i < own->leaves.len; i++)
        ready = !p->luts[own->leaves.at[i]].leaves.len || p->luts[own->leaves.at[i]].level;
    return ready;
}

/* Returns false if none was left. */
static bool place_level(const pairing *p, int level) {
    gfg_ctx *ctx = p->net->fq->ctx;
    gfg_ints ready = {0}, keys = {0}, *smallest = GFG_NEW(ctx, gfg_ints, p->groups);
    for (int v = 0; v < p->net->nodes.len; v++)
        if ((p->luts[v].is_ready = is_ready(p, v))) {
            GFG_PUSH(ctx, ready, v);
            GFG_PUSH(ctx, keys,
                     2 * (GFG_MAX_LEAVES - p->luts[v].leaves.len) + (p->luts[v].deadline > level));
            if (p->luts[v].leaves.len <= 2)
                GFG_PUSH(ctx, smallest[p->luts[v].group], v);
        }
    const int *order = gfg_order_by(ctx, keys.at, keys.len);
    for (int i = 0; i < ready.len; i++) {
        const int v = ready.at[order[i]];
        lut *own = &p->luts[v];
        if (own->level)
            continue;
        bool waits = own->leaves.len <= 3;
        int other = neighbour_of(p, v, &waits);
        for (gfg_ints *left = &smallest[own->group]; !other && own->leaves.len <= 3 && left->len;
             left->len--)
            other = may_share(p, v, left->at[left->len - 1]) ? left->at[left->len - 1] : 0;
        if (other)
            join(p, v, other, level);
        else if (!waits || level == own->deadline)
            own->level = level;
    }
    return ready.len;
}

void gfg_pair_luts(gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    net->partners = GFG_NEW(ctx, int, net->nodes.len);
    const uint64_t mark = gfg_mark(ctx);
    pairing p = {net, GFG_NEW(ctx, lut, net->nodes.len), 0};
    list_luts(&p);
    for (int level = 1; place_level(&p, level);)
        level++;
    gfg_release(ctx, mark);
}
