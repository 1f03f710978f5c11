/* The long search, for a small map that is all of its circuit. */
#include "base/cache.h"
#include "gates/linear/optimize.h"
#include "gates/linear/rewire.h"

/* Annealing has the usual effort for each so many terms, until it has that for so many in all. */
enum { TERMS_FOR_EFFORT = 10, THOROUGH_TERMS = 200000 };
/* Rewiring has so much work for each two gates and each unit of effort, up to a limit. */
enum { WORK_FOR_A_PAIR = 3000, MOST_WORK = 80000000, MOST_REWIRED = 4000 };

typedef struct {
    const gfg_sums *net;
    const gfg_tuning *tuning;
} task;

static gfg_sums optimized(const gfg_sums *net, const gfg_tuning *tuning) {
    gfg_sums copy = gfg_sums_keep(net, gfg_mark(net->fq->ctx));
    gfg_optimize_once(&copy, tuning);
    return copy;
}

/* It starts from the usual search, and never does worse. */
static const void *solve(gfg_ctx *ctx, const void *argument) {
    const task *t = argument;
    gfg_sums *out = GFG_NEW(ctx, gfg_sums, 1);
    const uint64_t mark = gfg_mark(ctx);
    gfg_tuning tuning = *t->tuning;
    tuning.is_thorough = false;
    const gfg_sums usual = optimized(t->net, &tuning);
    const int terms = gfg_sums_terms(t->net), cost = gfg_sums_cost(&usual, tuning.dual);
    const int64_t gates = cost / GFG_CELL_PRICE;
    gfg_sums other;
    if (tuning.may_deepen && usual.fq->q == 2 && usual.fan == 2 && gates <= MOST_REWIRED)
        other =
            gfg_rewire(&usual, tuning.effort * GFG_MIN(gates * gates * WORK_FOR_A_PAIR, MOST_WORK));
    else {
        tuning.is_thorough = true;
        tuning.effort *= GFG_MAX(GFG_MIN(terms / TERMS_FOR_EFFORT, THOROUGH_TERMS / terms), 1);
        other = optimized(t->net, &tuning);
    }
    *out = gfg_sums_keep(gfg_sums_cost(&other, tuning.dual) < cost ? &other : &usual, mark);
    return out;
}

static void add_terms(gfg_ctx *ctx, gfg_ints *key, gfg_terms terms) {
    GFG_PUSH(ctx, *key, terms.len);
    for (int t = 0; t < terms.len; t++)
        GFG_PUSH(ctx, *key, terms.at[t].index << 8 | terms.at[t].k);
}

/* A search builds the same map for several of its candidates, so each is solved once. */
void gfg_optimize(gfg_sums *net, const gfg_tuning *tuning) {
    gfg_ctx *ctx = net->fq->ctx;
    if (!tuning->is_thorough || net->spare || net->nodes.len < net->inputs + 2) {
        gfg_optimize_once(net, tuning);
        return;
    }
    const int settings[] = {net->fq->q,         net->fan,     net->inputs,     tuning->effort,
                            tuning->may_deepen, tuning->dual, tuning->shallow, tuning->squeeze};
    gfg_ints key = {0};
    for (int i = 0; i < GFG_LENGTH(settings); i++)
        GFG_PUSH(ctx, key, settings[i]);
    add_terms(ctx, &key, net->outputs);
    for (const gfg_sum *sum = net->nodes.at; sum < net->nodes.at + net->nodes.len; sum++) {
        GFG_PUSH(ctx, key, sum->stage << 8 | sum->step);
        GFG_PUSH(ctx, key, sum->level);
        add_terms(ctx, &key, sum->terms);
    }
    *net =
        gfg_sums_keep(gfg_cached(ctx, solve, &(task){net, tuning}, key.at, key.len), gfg_mark(ctx));
}
