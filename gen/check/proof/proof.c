#include "check/proof/proof.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "check/proof/slice.h"
#include "check/proof/tile.h"

/* Values of a in a tile. Each tile repeats the work of about three more. */
enum { MAX_PASSES = 128 };
/* A smaller netlist is proved before threads would start. */
enum { NODES_FOR_THREADS = 20000 };

enum { EVERY_VALUE = -1 };

typedef GFG_VEC(gfg_sweep) sweeps;

typedef struct {
    gfg_tile tile;
    gfg_proof proof;
    uint8_t *varies;
} task;

typedef struct {
    gfg_tiling prover;
    GFG_VEC(task) tasks;
    atomic_int failed; /* A task that failed. Later ones need not run. */
} workload;

static bool separates(int x, int y) {
    return !x || !y || (x == GFG_FROM_A && !(y & GFG_FROM_A)) ||
           (y == GFG_FROM_A && !(x & GFG_FROM_A));
}

/* An absent port gives none. */
static void add_sweeps(sweeps *out, const gfg_tiling *p, gfg_port port, int most) {
    const gfg_layout layout = gfg_swept_layout(p, port);
    const int pieces = (layout.length + most - 1) / most;
    for (int share = 0; share < layout.shares; share++)
        for (int value = 0; value < layout.count; value++)
            for (int i = 0; i < pieces; i++) {
                const int first = layout.length * i / pieces,
                          end = layout.length * (i + 1) / pieces;
                GFG_PUSH(p->net->fq->ctx, *out,
                         (gfg_sweep){port, share, value, first, end - first});
            }
}

/* Whether a sweep of b, d or r may act otherwise on this value of a than on zero, or ought to. */
static bool meets(const gfg_tiling *p, const bool *reaches_product, int a_value, gfg_sweep b) {
    const gfg_layout layout = gfg_swept_layout(p, b.port);
    bool found = b.port == GFG_PORT_B && b.value == a_value % p->core->preset->sharing.terms;
    for (int i = 0; i < layout.length && b.count; i++)
        found |=
            reaches_product[gfg_input(p->net, b.port,
                                      gfg_layout_slot(layout, b.share, b.value * layout.length + i))
                                .index];
    return found;
}

static void list_tasks(workload *w, int a_value) {
    gfg_ctx *ctx = w->prover.net->fq->ctx;
    const int most = w->prover.lanes.count - 1;
    const bool *reaches_product = gfg_reaches_product(w->prover.net);
    sweeps as = {0}, bs = {0};
    add_sweeps(&as, &w->prover, GFG_PORT_A, GFG_MIN(most, MAX_PASSES));
    add_sweeps(&bs, &w->prover, GFG_PORT_B, most);
    if (!bs.len)
        GFG_PUSH(ctx, bs, (gfg_sweep){.port = GFG_PORT_B});
    add_sweeps(&bs, &w->prover, GFG_PORT_D, most);
    add_sweeps(&bs, &w->prover, GFG_PORT_R, most);
    for (const gfg_sweep *b = bs.at; b < bs.at + bs.len; b++) {
        if (b->port != GFG_PORT_B && a_value <= 0)
            GFG_PUSH(ctx, w->tasks, (task){.tile = {{.port = GFG_PORT_A}, *b}});
        for (const gfg_sweep *a = as.at; a < as.at + as.len; a++)
            if ((a_value == EVERY_VALUE || a->value == a_value) &&
                meets(&w->prover, reaches_product, a->value, *b))
                GFG_PUSH(ctx, w->tasks, (task){.tile = {*a, *b}});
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

/* The products whose factors do not, by the wiring alone, keep a and b apart. */
static gfg_ints suspects_in(const gfg_netlist *net, const uint8_t *reach) {
    gfg_ints suspects = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        if (node->op == GFG_MUL && !separates(reach[node->x.index], reach[node->y.index]))
            GFG_PUSH(net->fq->ctx, suspects, v);
    }
    return suspects;
}

/* The whole proof, or that of each value of a. */
typedef struct {
    const gfg_netlist *net;
    const gfg_core *core;
    const gfg_obligation *obligation;
    bool sliced;
    gfg_proof *proofs;
} pieces;

static void prove_piece(void *argument, int index) {
    const pieces *all = argument;
    gfg_ctx *ctx = all->net->fq->ctx;
    const int n = all->core->field.n;
    const uint64_t mark = gfg_mark(ctx);
    const gfg_netlist net =
        all->sliced ? gfg_slice(all->net, gfg_layout_of(all->core, GFG_PORT_A), index) : *all->net;
    const uint8_t *reach = gfg_reach_of(&net);
    const gfg_ints suspects = suspects_in(&net, reach);
    gfg_ints watched = {0};
    for (int i = 0; i < 2 * suspects.len; i++)
        GFG_PUSH(ctx, watched, gfg_operand(&net.nodes.at[suspects.at[i / 2]], i % 2).index);
    workload w = {.prover = {&net, all->core, all->obligation, gfg_lanes_for(net.fq, n),
                             gfg_compile(&net, reach, watched), watched.len}};
    list_tasks(&w, all->sliced ? index : EVERY_VALUE);
    w.failed = w.tasks.len;
    gfg_parallel(ctx, w.tasks.len, net.nodes.len >= NODES_FOR_THREADS, run_task, &w);
    gfg_proof *proof = &all->proofs[index];
    *proof = conclude(&w, suspects);
    const uint64_t end = gfg_mark(ctx);
    if (proof->inputs)
        proof->inputs = memcpy(GFG_NEW(ctx, gfg_elt, gfg_first_gate(&net)), proof->inputs,
                               (size_t)gfg_first_gate(&net));
    gfg_release_between(ctx, mark, end);
}

gfg_proof gfg_prove(const gfg_netlist *net, const gfg_core *core,
                    const gfg_obligation *obligation) {
    gfg_ctx *ctx = net->fq->ctx;
    const int values = gfg_layout_of(core, GFG_PORT_A).count;
    /* A suspect must be watched on all inputs at once. */
    const bool sliced = values > 1 && suspects_in(net, gfg_reach_of(net)).len == 0;
    const int count = sliced ? values : 1;
    pieces all = {net, core, obligation, sliced, GFG_NEW(ctx, gfg_proof, count)};
    gfg_parallel(ctx, count, sliced && net->nodes.len >= NODES_FOR_THREADS, prove_piece, &all);
    int first = 0;
    while (first + 1 < count && all.proofs[first].verdict == GFG_PROVED)
        first++;
    return all.proofs[first];
}
