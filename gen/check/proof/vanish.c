#include "check/proof/vanish.h"

#include "base/parallel.h"
#include "check/proof/machine.h"

enum { NO_BLOCK = -1, NODES_FOR_THREADS = 20000 };

typedef struct {
    int a, b;
    int fault;
} pair;

typedef struct {
    const gfg_netlist *net;
    gfg_lanes lanes;
    int size;
    GFG_VEC(pair) pairs;
    gfg_table pair_index;
    /* Sets of blocks, each in ascending order. Set 0 is empty. */
    GFG_VEC(gfg_ints) sets;
    gfg_table set_index, unions;
} workload;

static int set_of(workload *w, gfg_ints blocks) {
    const int number =
        gfg_table_intern(&w->set_index, blocks.at, (size_t)blocks.len * sizeof(int), w->sets.len);
    if (number == w->sets.len)
        GFG_PUSH(w->net->fq->ctx, w->sets, blocks);
    return number;
}

static int union_of(workload *w, int x, int y) {
    if (x == y || !x || !y)
        return GFG_MAX(x, y);
    const int key[] = {GFG_MIN(x, y), GFG_MAX(x, y)},
              known = gfg_table_find(&w->unions, key, sizeof key);
    if (known >= 0)
        return known;
    const gfg_ints left = w->sets.at[x], right = w->sets.at[y];
    gfg_ints both = {0};
    for (int i = 0, j = 0; i < left.len || j < right.len;) {
        const int next =
            GFG_MIN(i < left.len ? left.at[i] : INT32_MAX, j < right.len ? right.at[j] : INT32_MAX);
        i += i < left.len && left.at[i] == next;
        j += j < right.len && right.at[j] == next;
        GFG_PUSH(w->net->fq->ctx, both, next);
    }
    return gfg_table_intern(&w->unions, key, sizeof key, set_of(w, both));
}

static void add_pair(workload *w, int a, int b) {
    const int key[] = {GFG_MIN(a, b), GFG_MAX(a, b)};
    if (gfg_table_intern(&w->pair_index, key, sizeof key, w->pairs.len) == w->pairs.len)
        GFG_PUSH(w->net->fq->ctx, w->pairs, (pair){key[0], key[1], -1});
}

/* Each block alone too. A node after a product has the set -1. */
static void list_pairs(workload *w) {
    const gfg_netlist *net = w->net;
    gfg_ctx *ctx = net->fq->ctx;
    gfg_table met = gfg_table_new(ctx);
    int *sets = GFG_NEW(ctx, int, net->nodes.len);
    GFG_PUSH(ctx, w->sets, (gfg_ints){0});
    for (int v = 1; v < gfg_first_gate(net); v++) {
        sets[v] = (v - 1) % w->size
                      ? sets[v - 1]
                      : set_of(w, (gfg_ints){gfg_filled(ctx, 1, (v - 1) / w->size), 1, 0});
        add_pair(w, NO_BLOCK, (v - 1) / w->size);
    }
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const int own[] = {sets[node->x.index], sets[node->y.index]};
        GFG_ASSERT(ctx, node->op != GFG_MUL || GFG_MIN(own[0], own[1]) >= 0);
        sets[v] =
            node->op == GFG_MUL || GFG_MIN(own[0], own[1]) < 0 ? -1 : union_of(w, own[0], own[1]);
        if (node->op != GFG_MUL || gfg_table_intern(&met, own, sizeof own, v) != v)
            continue;
        const gfg_ints x = w->sets.at[own[0]], y = w->sets.at[own[1]];
        for (int i = 0; i < x.len * y.len; i++)
            add_pair(w, x.at[i / y.len], y.at[i % y.len]);
    }
}

/* The netlist where all other blocks are 0. If both are one block, its inputs are g a + b. */
static gfg_netlist slice_for(const workload *w, pair p) {
    const gfg_netlist *net = w->net;
    const gfg_fq *fq = net->fq;
    gfg_netlist out = gfg_netlist_new(net->fq, (const int[GFG_INPUTS]){w->size, w->size});
    gfg_term *map = GFG_NEW(fq->ctx, gfg_term, net->nodes.len);
    map[0].k = 1;
    for (int v = 1; v < gfg_first_gate(net); v++) {
        const int block = (v - 1) / w->size, i = (v - 1) % w->size;
        map[v] = gfg_add(&out,
                         gfg_times(fq,
                                   block != p.a              ? 0
                                   : p.a == p.b && fq->q > 2 ? 2
                                                             : 1,
                                   gfg_input(&out, GFG_PORT_A, i)),
                         gfg_times(fq, block == p.b, gfg_input(&out, GFG_PORT_B, i)));
    }
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const gfg_term x = gfg_times(fq, node->x.k, map[node->x.index]),
                       y = gfg_times(fq, node->y.k, map[node->y.index]);
        if (x.k || y.k)
            map[v] = (node->op == GFG_MUL ? gfg_mul : gfg_add)(&out, x, y);
    }
    for (int o = 0; o < net->outputs.len; o++) {
        const gfg_term own = gfg_times(fq, net->outputs.at[o].k, map[net->outputs.at[o].index]);
        GFG_PUSH(fq->ctx, out.outputs, own.k ? own : (gfg_term){0});
    }
    gfg_prune(&out);
    return out;
}

/* Lane i has input i of each port, and the lanes above those are 0. The passes take those of a in
 * turn. */
static void try_pair(void *argument, int index) {
    const workload *w = argument;
    gfg_ctx *ctx = w->net->fq->ctx;
    pair *p = &w->pairs.at[index];
    const uint64_t mark = gfg_mark(ctx);
    const gfg_netlist net = slice_for(w, *p);
    const gfg_program program = gfg_compile(&net, gfg_reach_of(&net), (gfg_ints){0});
    const gfg_machine machine = gfg_machine_new(w->lanes, program.slots + 1, program.scalars.len);
    for (int i = 0; i < 2 * w->size; i++)
        gfg_lanes_set(&w->lanes, gfg_machine_slot(&machine, GFG_ONES + 1 + i), i % w->size, 1);
    gfg_machine_run(&machine, &program.code[GFG_A_SIDE], true);
    for (int pass = w->size; pass >= (p->a == NO_BLOCK ? w->size : 0) && p->fault < 0; pass--) {
        gfg_poll(ctx);
        for (int i = 0; i < program.scalars.len; i++)
            machine.scalars[i] =
                gfg_lanes_get(&w->lanes, gfg_machine_slot(&machine, program.scalars.at[i]), pass);
        for (gfg_side side = pass == w->size ? GFG_B_SIDE : GFG_BOTH_SIDES; side < GFG_CODES;
             side++)
            gfg_machine_run(&machine, &program.code[side], true);
        for (int o = 0; o < net.outputs.len && p->fault < 0; o++) {
            if (!program.outputs[o].k)
                continue;
            gfg_machine_sum(&machine, program.slots, &program.outputs[o], 1);
            p->fault =
                gfg_lanes_first(&w->lanes, gfg_machine_slot(&machine, program.slots)) < 0 ? -1 : o;
        }
    }
    gfg_release(ctx, mark);
}

int gfg_nonzero_output(const gfg_netlist *net, int size) {
    gfg_ctx *ctx = net->fq->ctx;
    workload w = {net, gfg_lanes_for(net->fq, size), .pair_index = gfg_table_new(ctx),
                  .set_index = gfg_table_new(ctx), gfg_table_new(ctx)};
    w.size = GFG_MIN(size, w.lanes.count - 1);
    list_pairs(&w);
    gfg_parallel(ctx, w.pairs.len, net->nodes.len >= NODES_FOR_THREADS, try_pair, &w);
    for (int i = 0; i < w.pairs.len; i++)
        if (w.pairs.at[i].fault >= 0)
            return w.pairs.at[i].fault;
    return -1;
}
