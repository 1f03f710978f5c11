#include "gates/linear/pool.h"

void gfg_pool_index(gfg_ctx *ctx, gfg_pool *pool) {
    pool->by_mask = GFG_NEW(ctx, uint16_t, 1 << pool->inputs);
    for (int i = 0; i < pool->count; i++)
        pool->by_mask[pool->nodes[pool->live[i]].mask] = pool->live[i];
}

gfg_pool gfg_pool_new(gfg_ctx *ctx, int inputs) {
    gfg_pool pool = {.inputs = inputs, .count = inputs, .cursor = inputs};
    for (int i = 0; i < inputs; i++) {
        pool.nodes[1 + i] = (gfg_pool_node){(uint16_t)(1 << i), {0}, 1, (uint16_t)i};
        pool.live[i] = (uint16_t)(1 + i);
    }
    gfg_pool_index(ctx, &pool);
    return pool;
}

void gfg_pool_hold(gfg_pool *pool, int node) {
    gfg_pool_node *n = &pool->nodes[node];
    if (n->holders++)
        return;
    pool->live[n->position = (uint16_t)pool->count++] = (uint16_t)node;
    gfg_pool_hold(pool, n->parents[0]);
    gfg_pool_hold(pool, n->parents[1]);
}

void gfg_pool_let_go(gfg_pool *pool, int node) {
    gfg_pool_node *n = &pool->nodes[node];
    if (--n->holders)
        return;
    const uint16_t last = pool->live[--pool->count];
    pool->live[pool->nodes[last].position = n->position] = last;
    gfg_pool_let_go(pool, n->parents[0]);
    gfg_pool_let_go(pool, n->parents[1]);
}

static int make(gfg_pool *pool, int x, int y) {
    while (pool->nodes[pool->cursor].holders)
        pool->cursor = pool->cursor % (GFG_POOL_NODES - 1) + 1;
    const int v = pool->cursor;
    pool->nodes[v] = (gfg_pool_node){pool->nodes[x].mask ^ pool->nodes[y].mask,
                                     .parents = {(uint16_t)x, (uint16_t)y}};
    pool->by_mask[pool->nodes[v].mask] = (uint16_t)v;
    gfg_pool_hold(pool, v);
    return v;
}

/* One of two live nodes that sum to the mask, or 0. */
static int find_half(const gfg_pool *pool, int mask, int shunned, gfg_random *random) {
    int last_resort = 0;
    for (int tried = 0, i = gfg_random_below(random, pool->count); tried < pool->count;
         tried++, i = i + 1 < pool->count ? i + 1 : 0) {
        const int x = pool->live[i], y = gfg_pool_find(pool, mask ^ pool->nodes[x].mask);
        if (y && x != shunned && y != shunned)
            return x;
        last_resort = y ? x : last_resort;
    }
    return last_resort;
}

int gfg_pool_get(gfg_pool *pool, int mask, int shunned, gfg_random *random) {
    const int known = gfg_pool_find(pool, mask),
              x = known ? 0 : find_half(pool, mask, shunned, random);
    if (known)
        gfg_pool_hold(pool, known);
    return x ? make(pool, x, gfg_pool_find(pool, mask ^ pool->nodes[x].mask)) : known;
}

int gfg_pool_derive(gfg_pool *pool, int mask, gfg_random *random) {
    int v = gfg_pool_get(pool, mask, 0, random), nearest = pool->live[0];
    if (v)
        return v;
    for (int i = 1; i < pool->count; i++)
        if (__builtin_popcount((unsigned)mask ^ pool->nodes[pool->live[i]].mask) <
            __builtin_popcount((unsigned)mask ^ pool->nodes[nearest].mask))
            nearest = pool->live[i];
    const int rest = gfg_pool_derive(pool, mask ^ pool->nodes[nearest].mask, random);
    v = gfg_pool_get(pool, mask, 0, random);
    gfg_pool_let_go(pool, rest);
    return v;
}

static bool is_made_of(const gfg_pool *pool, int v, int part, uint64_t *seen) {
    if (v == part || v <= pool->inputs || seen[v / 64] >> v % 64 & 1)
        return v == part;
    seen[v / 64] |= (uint64_t)1 << v % 64;
    return is_made_of(pool, pool->nodes[v].parents[0], part, seen) ||
           is_made_of(pool, pool->nodes[v].parents[1], part, seen);
}

/* The inputs are the first live nodes, as they never die. One new parent is half of a pair that is
 * there, a grandparent, or any node. */
void gfg_pool_vary(gfg_pool *pool, int allowance, gfg_random *random) {
    if (pool->count == pool->inputs || gfg_pool_is_full(pool))
        return;
    const int v = pool->live[pool->inputs + gfg_random_below(random, pool->count - pool->inputs)],
              dice = gfg_random_below(random, 8), before = pool->count;
    gfg_pool_node *n = &pool->nodes[v];
    const uint16_t old[] = {n->parents[0], n->parents[1]};
    const int x = dice < 3   ? find_half(pool, n->mask, old[0], random)
                  : dice < 7 ? pool->nodes[old[dice % 2]].parents[gfg_random_below(random, 2)]
                             : pool->live[gfg_random_below(random, pool->count)];
    if (!x || x == v || x == old[0] || x == old[1])
        return;
    const int y = gfg_pool_get(pool, n->mask ^ pool->nodes[x].mask, v, random);
    if (!y)
        return;
    gfg_pool_hold(pool, x);
    uint64_t seen[GFG_POOL_NODES / 64] = {0};
    for (int i = 0; i < 2; i++)
        gfg_pool_let_go(pool, old[i]);
    if (pool->count <= before + allowance && !is_made_of(pool, x, v, seen) &&
        !is_made_of(pool, y, v, seen)) {
        n->parents[0] = (uint16_t)x;
        n->parents[1] = (uint16_t)y;
        return;
    }
    for (int i = 0; i < 2; i++)
        gfg_pool_hold(pool, old[i]);
    gfg_pool_let_go(pool, x);
    gfg_pool_let_go(pool, y);
}

/* Each map passes on all that is known, and adds the nodes that can then be made. */
void gfg_pool_check(gfg_ctx *ctx, const gfg_pool *pool) {
    for (int i = pool->inputs; i < pool->count; i++) {
        const gfg_pool_node *n = &pool->nodes[pool->live[i]], *x = &pool->nodes[n->parents[0]],
                            *y = &pool->nodes[n->parents[1]];
        GFG_ASSERT(ctx,
                   n->position == i && x->holders && y->holders && n->mask == (x->mask ^ y->mask));
    }
}

gfg_chain gfg_pool_chain(gfg_fq *fq, const gfg_pool *pool, gfg_ints outputs, gfg_step step) {
    gfg_pool_check(fq->ctx, pool);
    int *column = gfg_filled(fq->ctx, GFG_POOL_NODES, GFG_POOL_NODES);
    for (int i = 0; i < pool->inputs; i++)
        column[1 + i] = i;
    gfg_chain chain = {0};
    for (int known = pool->inputs; known < pool->count; known = gfg_chain_rows(chain)) {
        gfg_map map = gfg_map_new(fq, step, known);
        gfg_map_copy(&map, 0, known);
        for (int i = 0; i < pool->count; i++) {
            const uint16_t *parents = pool->nodes[pool->live[i]].parents;
            if (column[pool->live[i]] < known || column[parents[0]] >= known ||
                column[parents[1]] >= known)
                continue;
            column[pool->live[i]] = gfg_map_rows(&map);
            gfg_map_add(&map, column[parents[0]], 1);
            gfg_map_add(&map, column[parents[1]], 1);
            gfg_map_end_row(&map);
        }
        gfg_chain_push(&chain, map);
    }
    gfg_map last = gfg_map_new(fq, step, pool->count);
    for (int o = 0; o < outputs.len; o++)
        gfg_map_copy(&last, column[outputs.at[o]], 1);
    gfg_chain_push(&chain, last);
    return chain;
}
