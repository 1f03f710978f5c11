/* A program of XORs on a few bits, in a form that a search can change quickly.
 *
 * Each node is a sum of the inputs, written as a mask, and is made of two others. It lives while
 * something holds it. A node that is let go keeps its parents until the next is made, so holding it
 * again undoes that. */
#ifndef GFG_GATES_LINEAR_POOL_H
#define GFG_GATES_LINEAR_POOL_H

#include "base/random.h"
#include "gates/linear/chain.h"

enum { GFG_POOL_BITS = 16, GFG_POOL_NODES = 512 };

typedef struct {
    uint16_t mask, parents[2], holders, position;
} gfg_pool_node;

/* Node 0 stands for none, and the inputs follow. */
typedef struct {
    gfg_pool_node nodes[GFG_POOL_NODES];
    uint16_t live[GFG_POOL_NODES];
    int inputs, count, cursor; /* `count` is that of the live nodes, inputs included. */
    uint16_t *by_mask;         /* It may name a node that is dead, or has another mask by now. */
} gfg_pool;

gfg_pool gfg_pool_new(gfg_ctx *ctx, int inputs);
/* A copy of a pool must get its own index. */
void gfg_pool_index(gfg_ctx *ctx, gfg_pool *pool);

static inline bool gfg_pool_is_full(const gfg_pool *pool) {
    return pool->count + 2 * GFG_POOL_BITS >= GFG_POOL_NODES;
}

/* The live node with this mask, or 0. */
static inline int gfg_pool_find(const gfg_pool *pool, int mask) {
    const int v = pool->by_mask[mask];
    return pool->nodes[v].holders && pool->nodes[v].mask == mask ? v : 0;
}

void gfg_pool_hold(gfg_pool *pool, int node);
void gfg_pool_let_go(gfg_pool *pool, int node);
/* Holds the node with this mask, which it may make of two live nodes: if it can, without `shunned`.
 * Returns 0 if there are no such two. */
int gfg_pool_get(gfg_pool *pool, int mask, int shunned, gfg_random *random);
/* The same with as many new nodes as it takes. The pool must not be full. */
int gfg_pool_derive(gfg_pool *pool, int mask, gfg_random *random);
/* Tries to make some node in another way, at a cost of at most `allowance` nodes. */
void gfg_pool_vary(gfg_pool *pool, int allowance, gfg_random *random);

/* Asserts that each live node is the sum of two live ones. */
void gfg_pool_check(gfg_ctx *ctx, const gfg_pool *pool);
/* From the inputs to these nodes. */
gfg_chain gfg_pool_chain(gfg_fq *fq, const gfg_pool *pool, gfg_ints outputs, gfg_step step);

#endif
