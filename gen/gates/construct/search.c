/* A small binary field leaves time to anneal whole multipliers. The starts are Karatsuba's splits
 * and towers of subfields. After each round the better half goes on, for twice as long. */
#include "base/race.h"
#include "gates/construct/construction.h"
#include "gates/construct/subfields.h"

enum { LEAST_BITS = 5, ROUNDS = 5, STARTS = 1 << ROUNDS };
/* In a round, for each unit of effort and each pair of bits. */
enum { MOVES = 300, USUAL_EFFORT = 40 };

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    (void)product;
    const int n = problem->degree;
    if (problem->fq->q == 2 && n >= LEAST_BITS && n <= GFG_POOL_BITS &&
        tuning->objective == GFG_OPTIMIZE_AREA && !tuning->lut && tuning->terms <= 1)
        gfg_offer(out, problem->fq->ctx, (gfg_plan){.rank = GFG_MAX_TRIPLES}, NULL, 0);
}

static uint16_t row_mask(gfg_mat map, int row) {
    uint16_t mask = 0;
    for (int j = 0; j < map.cols; j++)
        mask |= (uint16_t)(gfg_row(map, row)[j] << j);
    return mask;
}

static gfg_triples triples_of(const gfg_algorithm *algorithm) {
    const gfg_mat u = gfg_chain_matrix(algorithm->u), v = gfg_chain_matrix(algorithm->v),
                  w = gfg_mat_transpose(gfg_chain_matrix(algorithm->w));
    gfg_triples out = {0};
    for (int k = 0; k < w.rows; k++) {
        const gfg_triple t = {{row_mask(u, gfg_algorithm_left(algorithm, k)),
                               row_mask(v, gfg_algorithm_right(algorithm, k)), row_mask(w, k)}};
        if (t.at[0] && t.at[1] && t.at[2])
            GFG_PUSH(u.fq->ctx, out, t);
    }
    return out;
}

typedef struct {
    gfg_ctx *ctx;
    int n;
    GFG_VEC(gfg_triples) splits;
    const gfg_subfields *subfields;
    gfg_small_multiplier *all;
    int effort;
} race;

static int run(void *argument, gfg_heat heat) {
    const race *r = argument;
    gfg_small_multiplier *m = &r->all[heat.start];
    const uint64_t mark = gfg_mark(r->ctx),
                   seed = (uint64_t)heat.round * STARTS + (uint64_t)heat.place;
    if (heat.round == 0 &&
        !(r->subfields && heat.start >= 2 * r->splits.len &&
          gfg_small_from(m, r->ctx, gfg_through_subfields(r->subfields, seed), r->n)))
        gfg_small_from(m, r->ctx, r->splits.at[heat.start % r->splits.len], r->n);
    gfg_small_anneal(m, r->ctx, (int64_t)r->effort * MOVES * r->n * r->n / heat.runners, seed);
    gfg_release(r->ctx, mark);
    return gfg_small_gates(m);
}

static const gfg_small_multiplier *winner_of(race r, int effort) {
    r.effort = effort;
    return &r.all[gfg_race(r.ctx, STARTS, ROUNDS, run, &r)];
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    (void)candidate;
    gfg_ctx *ctx = problem->fq->ctx;
    const int n = problem->degree;
    race r = {ctx, n, .subfields = gfg_subfields_of(product),
              .all = GFG_NEW(ctx, gfg_small_multiplier, STARTS)};
    const gfg_candidates splits = gfg_candidates_of(&gfg_karatsuba, product, problem, tuning);
    for (int i = 0; i < splits.len; i++) {
        const gfg_algorithm split = gfg_karatsuba.build(&splits.at[i], product, problem, tuning);
        const gfg_triples masks = triples_of(&split);
        if (gfg_small_from(r.all, ctx, masks, n))
            GFG_PUSH(ctx, r.splits, masks);
    }
    if (!r.splits.len)
        return gfg_karatsuba.build(splits.at, product, problem, tuning);
    gfg_small_multiplier *best = GFG_NEW(ctx, gfg_small_multiplier, 1);
    *best = *winner_of(r, GFG_MIN(tuning->effort, USUAL_EFFORT));
    /* A longer race takes other turns, and may be less lucky. */
    const gfg_small_multiplier *other =
        tuning->effort > USUAL_EFFORT ? winner_of(r, tuning->effort) : best;
    return gfg_small_algorithm(problem->fq,
                               gfg_small_gates(other) < gfg_small_gates(best) ? other : best);
}

const gfg_construction gfg_searched = {list, build, .only_reduced = true,
                                       .why_not = "the field is too large"};
