/* Each curve gets a quick estimate of its products on a ladder of fields. Those that are the best
 * on some rung are then planned exactly, and picked greedily. */
#include "gates/plan/curve_search.h"

#include <math.h>

#include "algebra/curve/elliptic.h"
#include "algebra/field/field.h"
#include "gates/plan/good_curves.h"
#include "gates/plan/random_curve.h"
#include "gates/plan/rule_plan.h"

/* The search counts points in fields up to the second size, and takes the average beyond. A curve
 * with mixed terms is slow to count, so it must first come within a percent by the first size. */
enum { FIRST_SIZE = 256, SECOND_SIZE = 4096 };
enum { LARGEST_THICK_PLACE = 8 };

/* Each place of this degree can add `size` to deg G for `cost` more products. */
typedef struct {
    int degree, size, cost;
} increment;

typedef GFG_VEC(increment) increments;

typedef struct {
    gfg_problem problem;
    int to_beat;
    double estimate;
    gfg_curve champion; /* Its `fq` is NULL until some curve promises to beat `to_beat`. */
} rung;

/* The fields over one subfield of F_q, by ascending size. */
typedef struct {
    increments prices; /* By ascending cost for each degree of G. */
    GFG_VEC(rung) rungs;
} ladder;

typedef GFG_VEC(ladder) ladders;

/* For each degree, the lower convex hull of the ranks at each multiplicity. */
static increments price_list(gfg_fq *base, const gfg_fq *fq) {
    const int e = fq->e / base->e;
    increments all = {0}, sorted = {0};
    gfg_ints slopes = {0};
    for (int degree = 1; degree == 1 || gfg_power(fq->q, degree - 1) <= SECOND_SIZE; degree++)
        for (int u = 0, cost = 0; u == 0 || (u + 1) * degree <= LARGEST_THICK_PLACE;) {
            increment best = {0};
            for (int v = u + 1; v == 1 || v * degree <= LARGEST_THICK_PLACE; v++) {
                const increment step = {degree, (v - u) * degree,
                                        gfg_rule_rank(base, degree * e, v, false) - cost};
                if (!best.size || step.cost * best.size < best.cost * step.size)
                    best = step;
            }
            GFG_PUSH(fq->ctx, all, best);
            GFG_PUSH(fq->ctx, slopes, 1000 * best.cost / best.size);
            u += best.size / degree;
            cost += best.cost;
        }
    const int *order = gfg_order_by(fq->ctx, slopes.at, slopes.len);
    for (int i = 0; i < all.len; i++)
        GFG_PUSH(fq->ctx, sorted, all.at[order[i]]);
    return sorted;
}

static int rank_on(const gfg_problem *problem, gfg_fq *over, const gfg_curve *curve) {
    const uint64_t mark = gfg_mark(over->ctx);
    const int rank = gfg_plan_on(problem, over, curve).rank;
    gfg_release(over->ctx, mark);
    return rank ? rank : INT32_MAX;
}

static int fewest_without_search(const gfg_problem *problem, const gfg_fq *fq) {
    const gfg_fqs fields = gfg_problem_fields(problem);
    int fewest = INT32_MAX;
    for (int f = 0; f < fields.len; f++) {
        gfg_fq *over = fields.at[f];
        if (fq->e % over->e)
            continue;
        const gfg_curves lists[] = {{.len = 1},
                                    gfg_curve_classes(over),
                                    over == fq ? (gfg_curves){0} : gfg_good_curves(over)};
        for (int l = 0; l < GFG_LENGTH(lists); l++)
            for (int i = 0; i < lists[l].len; i++) {
                const int rank = rank_on(problem, over, l ? &lists[l].at[i] : NULL);
                fewest = GFG_MIN(fewest, rank);
            }
    }
    return fewest;
}

static ladders make_ladders(gfg_fq *fq) {
    ladders out = {0};
    for (int e = 1; e <= fq->e; e++) {
        if (fq->e % e)
            continue;
        gfg_fq *base = gfg_fq_get(fq->ctx, gfg_power(fq->p, fq->e / e));
        ladder l = {.prices = price_list(base, fq)};
        for (int m = 2; m * log2(fq->q) <= GFG_MAX_FIELD_BITS; m += 1 + m / 24) {
            const gfg_problem problem = {base, m * e, .multiplicity = 1};
            const int to_beat = fewest_without_search(&problem, fq);
            GFG_PUSH(fq->ctx, l.rungs, (rung){problem, to_beat, .estimate = to_beat - 0.5});
        }
        GFG_PUSH(fq->ctx, out, l);
    }
    return out;
}

/* As it is written, with a coefficient other than 1 counted as a term. */
static int term_count(const gfg_curve *curve) {
    int count = 0;
    for (int j = 0; j < curve->by_y.len; j++)
        for (int i = 0; i < curve->by_y.at[j].len; i++) {
            const gfg_elt k = curve->by_y.at[j].at[i];
            count += GFG_MIN(j ? k : curve->fq->neg[k], 2);
        }
    return count;
}

/* The rungs on which the curve's estimate is within `margin` times the best. The estimate takes the
 * cheapest increments, and a part of the last. A trifle for each term prefers a short equation. */
static int rungs_won(ladders all, const gfg_curve *curve, int counted, double margin, bool crown) {
    int won = 0;
    const double trifle = 1e-3 * term_count(curve);
    for (const ladder *l = all.at; l < all.at + all.len; l++) {
        double size = 0, cost = 0;
        rung *r = l->rungs.at;
        for (const increment *step = l->prices.at; step < l->prices.at + l->prices.len; step++) {
            const double count = step->degree <= counted
                                     ? curve->places[step->degree - 1]
                                     : (double)gfg_power(curve->fq->q, step->degree) / step->degree;
            size += count * step->size;
            cost += count * step->cost;
            for (; r < l->rungs.at + l->rungs.len; r++) {
                const int needed = 2 * gfg_problem_size(&r->problem, curve->fq) + curve->genus - 1;
                if (needed > size)
                    break;
                const double estimate = cost - (size - needed) * step->cost / step->size + trifle;
                won += estimate < margin * r->estimate;
                if (crown && estimate < r->estimate) {
                    r->estimate = estimate;
                    r->champion = *curve;
                }
            }
        }
    }
    return won;
}

static bool is_a_champion(ladders all, gfg_curve *curve) {
    int counted = 0;
    for (int round = 0; round < 2; round++) {
        while (!counted ||
               gfg_power(curve->fq->q, counted + 1) <= (round ? SECOND_SIZE : FIRST_SIZE))
            gfg_count_degree(curve, ++counted);
        if ((round || gfg_curve_has_mixed_terms(curve)) &&
            !rungs_won(all, curve, counted, round ? 1 : 1.01, false))
            return false;
    }
    return gfg_curve_is_smooth(curve) && rungs_won(all, curve, counted, 1, true);
}

/* What the curve would save on each rung, as a share of the products there. */
static double saving(ladders all, const gfg_curve *curve, bool keep) {
    double sum = 0;
    for (const ladder *l = all.at; l < all.at + all.len; l++)
        for (rung *r = l->rungs.at; r < l->rungs.at + l->rungs.len; r++) {
            const int rank = rank_on(&r->problem, curve->fq, curve);
            sum += GFG_MAX(1 - (double)rank / r->to_beat, 0);
            if (keep)
                r->to_beat = GFG_MIN(r->to_beat, rank);
        }
    return sum;
}

static gfg_curves champions_of(ladders all, gfg_ctx *ctx) {
    gfg_curves out = {0};
    for (const ladder *l = all.at; l < all.at + all.len; l++)
        for (const rung *r = l->rungs.at; r < l->rungs.at + l->rungs.len; r++) {
            bool is_new = r->champion.fq;
            for (int i = 0; i < out.len; i++)
                is_new &= out.at[i].by_y.at != r->champion.by_y.at;
            if (is_new)
                GFG_PUSH(ctx, out, r->champion);
        }
    return out;
}

/* A curve saves less as others are picked, so only the one that looks best is measured again. */
static gfg_curves pick(ladders all, gfg_curves champions, int rows, gfg_ctx *ctx) {
    gfg_curves picked = {0};
    double *savings = GFG_NEW(ctx, double, champions.len);
    for (int i = 0; i < champions.len; i++) {
        gfg_curve_count(&champions.at[i]);
        savings[i] = saving(all, &champions.at[i], false);
    }
    for (int fresh = -1; champions.len && picked.len < rows;) {
        int best = 0;
        for (int i = 1; i < champions.len; i++)
            best = savings[i] > savings[best] ? i : best;
        if (savings[best] <= 0)
            break;
        savings[best] = saving(all, &champions.at[best], best == fresh);
        if (best == fresh)
            GFG_PUSH(ctx, picked, champions.at[best]);
        fresh = best == fresh ? -1 : best;
    }
    return picked;
}

gfg_curves gfg_search_curves(gfg_fq *fq, int rows, int attempts) {
    const ladders all = make_ladders(fq);
    gfg_random random = {1};
    gfg_curves champions = {0};
    for (int attempt = 0; attempt < attempts; attempt++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        gfg_curve curve =
            champions.len && attempt % 4 == 0
                ? gfg_changed_curve(&random,
                                    &champions.at[gfg_random_below(&random, champions.len)])
                : gfg_random_curve(&random, fq);
        if (is_a_champion(all, &curve))
            champions = champions_of(all, fq->ctx);
        else
            gfg_release(fq->ctx, mark);
    }
    return pick(all, champions, rows, fq->ctx);
}
