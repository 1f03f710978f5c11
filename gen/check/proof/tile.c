#include "check/proof/tile.h"

#include <string.h>

typedef struct {
    const gfg_tiling *p;
    gfg_tile tile;
    gfg_machine machine;
    gfg_layout result;
    /* Slots after the program's. The last two each start a row of slots. */
    int scratch;
    int of_both; /* The obligation's results for the present pass. */
    int at_zero; /* Each watched node where a = 0. */
    GFG_VEC(gfg_addend) sum;
} worker;

static uint64_t *slot(const worker *w, int index) {
    return gfg_machine_slot(&w->machine, index);
}

/* Lane l takes power first + l. */
static void load(worker *w, gfg_sweep sweep) {
    const gfg_layout layout = gfg_swept_layout(w->p, sweep.port);
    const gfg_mat change = sweep.port > GFG_PORT_B ? (gfg_mat){0} : w->p->core->basis.from_field;
    for (int lane = 0; lane < sweep.count; lane++) {
        const int power = sweep.first + lane;
        for (int i = change.at ? 0 : power; i < (change.at ? layout.length : power + 1); i++) {
            const int position =
                gfg_layout_slot(layout, sweep.share, sweep.value * layout.length + i);
            gfg_lanes_set(&w->p->lanes,
                          slot(w, GFG_ONES + gfg_input(w->p->net, sweep.port, position).index),
                          lane, change.at ? gfg_row(change, i)[power] : 1);
        }
    }
}

/* Lane l gets the result for power + first + l. From one power to the next, all but the top lane
 * come from the lane above. */
static void expect(worker *w, int power, bool follows) {
    const gfg_sweep b = w->tile.b;
    const gfg_mat results = w->p->obligation->results;
    const bool is_its_term =
        b.port == GFG_PORT_B && b.value == w->tile.a.value % w->p->core->preset->sharing.terms;
    for (int i = 0; is_its_term && b.count && i < results.rows; i++) {
        uint64_t *row = slot(w, w->of_both + i);
        gfg_lanes_shift(&w->p->lanes, row);
        for (int lane = follows ? b.count - 1 : 0; lane < b.count; lane++)
            gfg_lanes_set(&w->p->lanes, row, lane, gfg_row(results, i)[power + b.first + lane]);
    }
}

/* The first lane in which coefficient i of a value of the result is wrong, or -1. */
static int wrong_lane(worker *w, int pass, int value, int i) {
    const gfg_fq *fq = w->p->net->fq;
    const gfg_core *core = w->p->core;
    const int coefficient = value * w->result.length + i;
    w->sum.len = 0;
    for (int share = 0; share < w->result.shares; share++)
        GFG_PUSH(fq->ctx, w->sum,
                 w->p->program.outputs[gfg_layout_slot(w->result, share, coefficient)]);
    if (core->preset->sharing.addend) {
        const gfg_term d =
            gfg_input(w->p->net, GFG_PORT_D, gfg_layout_slot(w->result, 0, coefficient));
        GFG_PUSH(fq->ctx, w->sum, (gfg_addend){GFG_ONES + d.index, fq->neg[1], 0});
    }
    if (pass >= 0 && value == w->tile.a.value / core->preset->sharing.terms) {
        const gfg_elt alone = gfg_row(w->p->obligation->results, i)[w->tile.a.first + pass];
        GFG_PUSH(fq->ctx, w->sum,
                 core->preset->operation->has_b ? (gfg_addend){w->of_both + i, fq->neg[1], 0}
                                                : (gfg_addend){GFG_ONES, fq->neg[alone], 0});
    }
    gfg_machine_sum(&w->machine, w->scratch, w->sum.at, w->sum.len);
    return gfg_lanes_first(&w->p->lanes, slot(w, w->scratch));
}

static void watch(worker *w, bool a_is_zero, uint8_t *varies) {
    const size_t bytes = (size_t)w->p->lanes.words * sizeof(uint64_t);
    for (int i = 0; i < w->p->watched; i++) {
        const gfg_addend node = w->p->program.observed[i];
        gfg_machine_sum(&w->machine, a_is_zero ? w->at_zero + i : w->scratch, &node, 1);
        if (!a_is_zero && memcmp(slot(w, w->scratch), slot(w, w->at_zero + i), bytes) != 0)
            varies[i] |= GFG_FROM_A;
        if (gfg_machine_uniform(&w->machine, node) < 0)
            varies[i] |= GFG_FROM_B;
    }
}

/* Pass -1 has a = 0. */
static gfg_proof run_pass(worker *w, int pass, uint8_t *varies, gfg_elt *inputs) {
    const gfg_tiling *p = w->p;
    const int a_lane = pass < 0 ? w->tile.a.count : pass;
    for (int i = 0; i < p->program.scalars.len; i++)
        w->machine.scalars[i] = gfg_lanes_get(&p->lanes, slot(w, p->program.scalars.at[i]), a_lane);
    for (gfg_side side = pass < 0 ? GFG_B_SIDE : GFG_BOTH_SIDES; side < GFG_CODES; side++) {
        const int stray = gfg_machine_run(&w->machine, &p->program.code[side], false);
        if (stray)
            return (gfg_proof){.verdict = GFG_NOT_PROVED, .node = stray};
    }
    watch(w, pass < 0, varies);
    if (pass >= 0)
        expect(w, w->tile.a.first + pass, pass > 0);
    for (int i = 0; i < gfg_layout_size(w->result); i++) {
        const int lane = wrong_lane(w, pass, i / w->result.length, i % w->result.length);
        if (lane < 0)
            continue;
        for (int v = 1; v < gfg_first_gate(p->net); v++)
            inputs[v] = gfg_lanes_get(&p->lanes, slot(w, GFG_ONES + v),
                                      v <= p->net->widths[GFG_PORT_A] ? a_lane : lane);
        return (gfg_proof){.verdict = GFG_WRONG, .inputs = inputs};
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

gfg_proof gfg_check_tile(const gfg_tiling *prover, gfg_tile tile, uint8_t *varies,
                         gfg_elt *inputs) {
    gfg_ctx *ctx = prover->net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    worker w = {.p = prover,
                .tile = tile,
                .result = gfg_layout_of(prover->core, GFG_PORT_C),
                .scratch = prover->program.slots};
    w.of_both = w.scratch + 1;
    w.at_zero = w.of_both + w.result.length;
    w.machine =
        gfg_machine_new(prover->lanes, w.at_zero + prover->watched, prover->program.scalars.len);
    load(&w, tile.a);
    load(&w, tile.b);
    gfg_machine_run(&w.machine, &prover->program.code[GFG_A_SIDE], true);
    gfg_proof proof = {.verdict = GFG_PROVED};
    for (int pass = -1; pass < tile.a.count && proof.verdict == GFG_PROVED; pass++) {
        gfg_poll(ctx);
        proof = run_pass(&w, pass, varies, inputs);
    }
    gfg_release(ctx, mark);
    return proof;
}
