/* Simulated annealing on a whole small multiplier over F_2: its products and its three maps.
 *
 * A product is three masks: its forms of a and of b, and the bits of c that it is added to. The
 * third map is kept transposed, so all three are alike. Two products that share a mask can *flip*
 * (Kauers and Moosbauer): u v w + u v' w' = u (v + v') w + u v' (w + w'). That may also merge them,
 * and a product may split in two. */
#ifndef GFG_GATES_CONSTRUCT_FLIPS_H
#define GFG_GATES_CONSTRUCT_FLIPS_H

#include "gates/construct/algorithm.h"
#include "gates/linear/pool.h"

enum { GFG_MODES = 3, GFG_MAX_TRIPLES = 300 };

typedef struct {
    uint16_t at[GFG_MODES];
} gfg_triple;

typedef GFG_VEC(gfg_triple) gfg_triples;

typedef struct {
    gfg_pool pools[GFG_MODES];
    gfg_triple products[GFG_MAX_TRIPLES]; /* Nodes of the pools. */
    int rank;
} gfg_small_multiplier;

/* From masks of n bits. Returns false if that is too large. */
bool gfg_small_from(gfg_small_multiplier *out, gfg_ctx *ctx, gfg_triples masks, int n);
int gfg_small_gates(const gfg_small_multiplier *m);
/* Leaves the smallest that it met. */
void gfg_small_anneal(gfg_small_multiplier *m, gfg_ctx *ctx, int64_t moves, uint64_t seed);
gfg_algorithm gfg_small_algorithm(gfg_fq *fq, const gfg_small_multiplier *m);

#endif
