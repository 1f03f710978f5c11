#include "proof/proof.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "proof/tile.h"

/* Values of a in a tile. Each tile repeats the work of about three more. */
enum { MAX_PASSES = 128 };
/* A smaller netlist is proved before threads would start. */
enum { NODES_FOR_THREADS = 20000 };

typedef GFG_VEC(gfg_sweep) sweeps;

typedef struct {
    gfg_tile tile;
    gfg_proof proof;
    uint8_t *varies;
} task;

typedef struct {
    gfg_prover prover;
    GFG_VEC(task) tasks;
    atomic_int failed; /* A task that failed. Later ones need not run. */
} workload;

static bool separates(int x, int y) {
    return !x || !y || (x == GFG_FROM_A && !(y & GFG_FROM_A)) ||
           (y == GFG_FROM_A && !(x & GFG_FROM_A));
}

/* An absent port gives none. */
static void add_sweeps(sweeps *out, const gfg_core *core, gfg_port port, int most) {
    const gfg_layout layout = gfg_layout_of(core, port);
    const int pieces = (layout.length + most - 1) / most;
    for (int share = 0; share < layout.shares; share++)
        for (int value = 0; value < layout.count; value++)
            for (int i = 0; i < pieces; i++) {
                const int first = layout.length * i / pieces,
                          end = layout.length * (i + 1) / pieces;
                GFG_PUSH(core->field.fq->ctx, *out,
                         (gfg_sweep){port, share, value, first, end - first});
            }
}

static void list_tasks(workload *w, bool masks_are_linear) {
    const gfg_core *core = w->prover.core;
    gfg_ctx *ctx = core->field.fq->ctx;
    const int most = w->prover.lanes.count - 1;
    sweeps as = {0}, bs = {0};
    add_sweeps(&as, core, GFG_PORT_A, GFG_MIN(most, MAX_PASSES));
    add_sweeps(&bs, core, GFG_PORT_B, most);
    if (!bs.len)
        GFG_PUSH(ctx, bs, (gfg_sweep){.port = GFG_PORT_B});
    add_sweeps(&bs, core, GFG_PORT_R, most);
    for (int j = 0; j < bs.len; j++) {
        /* A mask that meets no product acts alike for every a. */
        const bool only_zero = bs.at[j].port == GFG_PORT_R && masks_are_linear;
        for (int i = 0; i < (only_zero ? 1 : as.len); i++)
            GFG_PUSH(
                ctx, w->tasks,
                (task){.tile = {only_zero ? (gfg_sweep){.port = GFG_PORT_A} : as.at[i], bs.at[j]}});
    }
}

static void run_task(void *argument, int index) {
    workload *w = argument;
    const gfg_netlist *net = w->prover.net;
    task *t = &w->tasks.at[index];
    if (index > w->failed)
        return;
    t->varies = GFG_NEW(net->fq->ctx, uint8_t, w->prover.watched);
    t->proof = gfg_check_tile(&w->prover, t->tile, t->varies,
                              GFG_NEW(net->fq->ctx, gfg_elt, gfg_first_gate(net)));
    if (t->proof.verdict != GFG_PROVED)
        w->failed = index;
}

/* `suspects` are the products whose factors are watched, two for each. */
static gfg_proof conclude(const workload *w, gfg_ints suspects) {
    for (int t = 0; t < w->tasks.len; t++)
        if (w->tasks.at[t].proof.verdict != GFG_PROVED)
            return w->tasks.at[t].proof;
    for (int i = 0; i < suspects.len; i++) {
        int varies[2] = {0};
        for (int t = 0; t < w->tasks.len; t++)
            for (int factor = 0; factor < 2; factor++)
                varies[factor] |= w->tasks.at[t].varies[2 * i + factor];
        if (!separates(varies[0], varies[1]))
            return (gfg_proof){.verdict = GFG_NOT_PROVED, .node = suspects.at[i]};
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

gfg_proof gfg_prove(const gfg_netlist *net, const gfg_core *core,
                    const gfg_obligation *obligation) {
    gfg_ctx *ctx = net->fq->ctx;
    gfg_elt *inputs = GFG_NEW(ctx, gfg_elt, gfg_first_gate(net));
    const uint64_t mark = gfg_mark(ctx);
    const uint8_t *reach = gfg_reach_of(net);
    gfg_ints suspects = {0}, watched = {0};
    bool masks_are_linear = true;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        masks_are_linear &= node->op != GFG_MUL || !(reach[v] & GFG_FROM_MASK);
        if (node->op != GFG_MUL || separates(reach[node->x.index], reach[node->y.index]))
            continue;
        GFG_PUSH(ctx, suspects, v);
        GFG_PUSH(ctx, watched, node->x.index);
        GFG_PUSH(ctx, watched, node->y.index);
    }
    const int length = GFG_MAX(gfg_layout_of(core, GFG_PORT_B).length, 1);
    workload w = {.prover = {net, core, obligation, gfg_lanes_for(net->fq, length),
                             gfg_compile(net, reach, watched), watched.len}};
    list_tasks(&w, masks_are_linear);
    w.failed = w.tasks.len;
    gfg_parallel(ctx, w.tasks.len, net->nodes.len >= NODES_FOR_THREADS, run_task, &w);
    gfg_proof proof = conclude(&w, suspects);
    if (proof.inputs)
        proof.inputs = memcpy(inputs, proof.inputs, (size_t)gfg_first_gate(net));
    gfg_release(ctx, mark);
    return proof;
}
