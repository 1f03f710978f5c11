#include "gates/construct/flips.h"

/* The odds of one gate uphill, in 65,536ths, at the start and at the end. */
enum { HOT = 2600, COLD = 300, STEPS = 32 };

/* Those that take one XOR come first, and otherwise the lightest. */
static bool derive_all(gfg_small_multiplier *m, int mode, gfg_triples masks) {
    gfg_pool *pool = &m->pools[mode];
    gfg_random random = {1};
    for (int left = masks.len; left;) {
        int lightest = -1, before = left;
        for (int k = 0; k < masks.len && !gfg_pool_is_full(pool); k++) {
            uint16_t *node = &m->products[k].at[mode];
            if (*node)
                continue;
            *node = (uint16_t)gfg_pool_get(pool, masks.at[k].at[mode], 0, &random);
            left -= *node != 0;
            if (lightest < 0 || __builtin_popcount(masks.at[k].at[mode]) <
                                    __builtin_popcount(masks.at[lightest].at[mode]))
                lightest = k;
        }
        if (gfg_pool_is_full(pool) || lightest < 0)
            return false;
        if (left == before) {
            m->products[lightest].at[mode] =
                (uint16_t)gfg_pool_derive(pool, masks.at[lightest].at[mode], &random);
            left--;
        }
    }
    return true;
}

bool gfg_small_from(gfg_small_multiplier *out, gfg_ctx *ctx, gfg_triples masks, int n) {
    *out = (gfg_small_multiplier){.rank = masks.len};
    for (int mode = 0; mode < GFG_MODES; mode++) {
        out->pools[mode] = gfg_pool_new(ctx, n);
        if (masks.len > GFG_MAX_TRIPLES || !derive_all(out, mode, masks))
            return false;
    }
    return true;
}

/* A map's transpose takes as many more XORs as it has more inputs than outputs. */
int gfg_small_gates(const gfg_small_multiplier *m) {
    return 2 * m->rank + m->pools[0].count + m->pools[1].count + m->pools[2].count -
           4 * m->pools[0].inputs;
}

/* A product that lacks a node is zero. */
static bool is_zero(gfg_triple t) {
    return !t.at[0] || !t.at[1] || !t.at[2];
}

static void hold(gfg_small_multiplier *m, gfg_triple t, void (*change)(gfg_pool *, int)) {
    for (int mode = 0; mode < GFG_MODES && !is_zero(t); mode++)
        change(&m->pools[mode], t.at[mode]);
}

/* Replaces products i and j, unless that costs too much. j may be one past the last. `fresh` are
 * nodes that were held only so that they live until now. */
static void replace(gfg_small_multiplier *m, const int which[2], const gfg_triple with[2],
                    gfg_triple fresh, int most_gates) {
    const int rank = m->rank;
    const gfg_triple old[] = {m->products[which[0]],
                              which[1] < rank ? m->products[which[1]] : (gfg_triple){{0}}};
    for (int i = 0; i < 2; i++)
        hold(m, with[i], gfg_pool_hold);
    for (int mode = 0; mode < GFG_MODES; mode++)
        if (fresh.at[mode])
            gfg_pool_let_go(&m->pools[mode], fresh.at[mode]);
    for (int i = 0; i < 2; i++) {
        hold(m, old[i], gfg_pool_let_go);
        m->rank += is_zero(old[i]) - is_zero(with[i]);
    }
    const bool accepted = gfg_small_gates(m) <= most_gates;
    m->rank = rank;
    for (int i = 0; i < 2 && !accepted; i++)
        hold(m, old[i], gfg_pool_hold);
    for (int i = 0; i < 2 && !accepted; i++)
        hold(m, with[i], gfg_pool_let_go);
    if (!accepted)
        return;
    m->rank += which[1] == rank;
    for (int i = 0; i < 2; i++)
        m->products[which[i]] = with[i];
    for (int k = m->rank - 1; k >= 0 && (is_zero(with[0]) || is_zero(with[1])); k--)
        if (is_zero(m->products[k]))
            m->products[k] = m->products[--m->rank];
}

static void try_flip(gfg_small_multiplier *m, int allowance, gfg_random *random) {
    const int most_gates = gfg_small_gates(m) + allowance, i = gfg_random_below(random, m->rank),
              shared = gfg_random_below(random, GFG_MODES);
    int j = gfg_random_below(random, m->rank), tried = 0;
    for (; tried < m->rank && (j == i || m->products[j].at[shared] != m->products[i].at[shared]);
         tried++)
        j = j + 1 < m->rank ? j + 1 : 0;
    if (tried == m->rank)
        return;
    gfg_triple with[] = {m->products[i], m->products[j]}, fresh = {{0}};
    for (int side = 0, turn = gfg_random_below(random, 2); side < 2; side++) {
        const int mode = (shared + 1 + (side ^ turn)) % GFG_MODES;
        gfg_pool *pool = &m->pools[mode];
        const int mask =
            pool->nodes[m->products[i].at[mode]].mask ^ pool->nodes[m->products[j].at[mode]].mask;
        fresh.at[mode] = mask ? (uint16_t)gfg_pool_get(pool, mask, with[side].at[mode], random) : 0;
        with[side].at[mode] = fresh.at[mode];
    }
    replace(m, (const int[]){i, j}, with, fresh, most_gates);
}

static void try_split(gfg_small_multiplier *m, int allowance, gfg_random *random) {
    const int i = gfg_random_below(random, m->rank), mode = gfg_random_below(random, GFG_MODES);
    gfg_triple with[] = {m->products[i], m->products[i]};
    for (int side = 0; side < 2; side++)
        with[side].at[mode] = m->pools[mode].nodes[m->products[i].at[mode]].parents[side];
    if (with[0].at[mode] && m->rank < GFG_MAX_TRIPLES)
        replace(m, (const int[]){i, m->rank}, with, (gfg_triple){{0}},
                gfg_small_gates(m) + allowance);
}

static void move(gfg_small_multiplier *m, int odds, gfg_random *random) {
    int allowance = 0;
    while (gfg_random_below(random, 1 << 16) < odds)
        allowance++;
    const int dice = gfg_random_below(random, 16);
    if (dice < 9)
        gfg_pool_vary(&m->pools[dice % GFG_MODES], allowance, random);
    else if (!gfg_pool_is_full(&m->pools[0]) && !gfg_pool_is_full(&m->pools[1]) &&
             !gfg_pool_is_full(&m->pools[2]))
        (dice < 15 ? try_flip : try_split)(m, allowance, random);
}

void gfg_small_anneal(gfg_small_multiplier *m, gfg_ctx *ctx, int64_t moves, uint64_t seed) {
    const uint64_t mark = gfg_mark(ctx);
    gfg_small_multiplier *now = GFG_NEW(ctx, gfg_small_multiplier, 1);
    *now = *m;
    for (int mode = 0; mode < GFG_MODES; mode++)
        gfg_pool_index(ctx, &now->pools[mode]);
    gfg_random random = {seed};
    for (int step = 0; step < STEPS; step++) {
        gfg_poll(ctx);
        const int odds = HOT + (COLD - HOT) * step / (STEPS - 1);
        for (int64_t i = 0; i < moves / STEPS; i++) {
            move(now, odds, &random);
            if (gfg_small_gates(now) < gfg_small_gates(m))
                *m = *now;
        }
    }
    gfg_release(ctx, mark);
}

gfg_algorithm gfg_small_algorithm(gfg_fq *fq, const gfg_small_multiplier *m) {
    gfg_chain chains[GFG_MODES];
    for (int mode = 0; mode < GFG_MODES; mode++) {
        gfg_ints nodes = {0};
        for (int k = 0; k < m->rank; k++)
            GFG_PUSH(fq->ctx, nodes, m->products[k].at[mode]);
        chains[mode] = gfg_pool_chain(fq, &m->pools[mode], nodes,
                                      mode < 2 ? GFG_STEP_EVALUATE : GFG_STEP_INTERPOLATE);
    }
    return (gfg_algorithm){chains[0], chains[1], .w = gfg_chain_transpose(chains[2])};
}
