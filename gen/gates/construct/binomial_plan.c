/* Choosing the binomials. The estimates only make a shortlist, which the caller then measures. */
#include "gates/construct/binomial.h"
#include "gates/linear/cyclic.h"
#include "gates/plan/rule_plan.h"

enum {
    MAX_END_MULTIPLICITY = 7,
    LARGEST_SITE = 12,
    LARGEST_RESIDUE_FIELD = 4096,
    LARGEST_PRIME_AXIS = 128
};

typedef struct {
    gfg_fq *fq;
    const gfg_tuning *tuning;
    int n, wanted, most_products;
    gfg_ints lengths; /* On offer, ascending. */
    int *costs;       /* Of each one's transforms. */
    int *fresh;       /* [o]: the number of roots of unity of order o. */
    gfg_ints *divisors;
    int *uses; /* [o]: how many chosen binomials have those roots. */
    gfg_binomial_plan trial;
    gfg_binomial_plans best;
} search;

static int site_rank(gfg_fq *fq, int degree, int multiplicity) {
    return multiplicity ? gfg_rule_rank(fq, degree, multiplicity, false) : 0;
}

/* The products of a small rule and their sums, and about one addition for each on the way in and
 * three out. */
static int site_cost(const search *s, int degree, int multiplicity) {
    const int rank = site_rank(s->fq, degree, multiplicity), size = degree * multiplicity;
    return s->tuning->operands * (rank - size) + (2 * s->tuning->terms - 1) * rank + 3 * rank -
           size;
}

/* The roots of order o in `uses` binomials. Repeated ones are evaluated outside the transforms. */
static int roots_cost(const search *s, int order, int uses) {
    const int degree = gfg_cyclic_degree(s->fq->q, order), sites = s->fresh[order] / degree;
    int period = order;
    for (int reach = 1; reach < uses; reach *= s->fq->p)
        period *= s->fq->p;
    const int apart = uses > 1 ? 2 * s->n + s->fresh[order] * uses * GFG_MIN(period, s->n) / 2 : 0;
    return sites * site_cost(s, degree, uses) + apart * (s->tuning->operands + 1) / 3;
}

static void record(search *s, int cost, int products, int missing) {
    gfg_binomial_plan plan = s->trial;
    plan.high = GFG_MAX(missing, 0) / 2;
    plan.low = GFG_MAX(missing, 0) - plan.high;
    plan.estimate = cost + site_cost(s, 1, plan.low) + site_cost(s, 1, plan.high);
    if (products + site_rank(s->fq, 1, plan.low) + site_rank(s->fq, 1, plan.high) >
        s->most_products)
        return;
    GFG_PUSH(s->fq->ctx, s->best, plan);
    int i = s->best.len - 1;
    for (; i > 0 && s->best.at[i - 1].estimate > plan.estimate; i--)
        s->best.at[i] = s->best.at[i - 1];
    s->best.at[i] = plan;
    s->best.len = GFG_MIN(s->best.len, s->wanted);
}

/* Adds binomials from those below `end`, longest first. */
static void extend(search *s, int end, int cost, int products, int missing) {
    const int least_to_come = (2 * s->tuning->terms + 1) * GFG_MAX(missing, 0);
    if (s->best.len == s->wanted && cost + least_to_come >= s->best.at[s->wanted - 1].estimate)
        return;
    if (missing <= 2 * MAX_END_MULTIPLICITY && s->trial.count > 0)
        record(s, cost, products, missing);
    const int room = GFG_MAX_BINOMIALS - s->trial.count;
    for (int i = end - 1; i >= 0 && missing > 0 &&
                          room * s->lengths.at[i] + 2 * MAX_END_MULTIPLICITY >= missing && room;
         i--) {
        const gfg_ints orders = s->divisors[i];
        int added = s->costs[i], rank = products;
        for (int k = 0; k < orders.len; k++) {
            const int order = orders.at[k], uses = ++s->uses[order];
            const int degree = gfg_cyclic_degree(s->fq->q, order);
            if (degree * uses > LARGEST_SITE) {
                added = -1;
                continue;
            }
            rank += s->fresh[order] / degree *
                    (site_rank(s->fq, degree, uses) - site_rank(s->fq, degree, uses - 1));
            added += added < 0 ? 0 : roots_cost(s, order, uses) - roots_cost(s, order, uses - 1);
        }
        s->trial.lengths[s->trial.count++] = s->lengths.at[i];
        if (added >= 0 && rank <= s->most_products)
            extend(s, i, cost + added, rank, missing - s->lengths.at[i]);
        s->trial.count--;
        for (int k = 0; k < orders.len; k++)
            s->uses[orders.at[k]]--;
    }
}

static bool on_offer(const gfg_fq *fq, int length) {
    if (length % fq->p == 0)
        return false;
    int rest = length;
    for (int factor = 2; factor <= LARGEST_PRIME_AXIS; factor++)
        while (rest % factor == 0)
            rest /= factor;
    const int degree = gfg_cyclic_degree(fq->q, length);
    return rest == 1 && (degree <= 2 || gfg_power(fq->q, degree) <= LARGEST_RESIDUE_FIELD);
}

gfg_binomial_plans gfg_binomial_shortlist(gfg_fq *fq, int n, const gfg_tuning *tuning,
                                          int most_products, int wanted) {
    gfg_ctx *ctx = fq->ctx;
    const int longest = 2 * n + n / 2;
    search s = {.fq = fq,
                .tuning = tuning,
                .n = n,
                .wanted = wanted,
                .most_products = most_products,
                .costs = GFG_NEW(ctx, int, longest),
                .fresh = GFG_NEW(ctx, int, longest + 1),
                .divisors = GFG_NEW(ctx, gfg_ints, longest),
                .uses = GFG_NEW(ctx, int, longest + 1)};
    for (int length = 1; length <= longest; length++) {
        if (!on_offer(fq, length))
            continue;
        gfg_ints *orders = &s.divisors[s.lengths.len];
        s.fresh[length] = length;
        for (int order = 1; order <= length; order++)
            if (length % order == 0) {
                GFG_PUSH(ctx, *orders, order);
                s.fresh[length] -= order < length ? s.fresh[order] : 0;
            }
        /* A fold and a transform for each operand; for the result, a transform and a multiplication
         * by the binomial. */
        const int transform = gfg_chain_estimate(gfg_cyclic_transform(fq, length, false)->chain);
        s.costs[s.lengths.len] =
            transform +
            tuning->operands * transform * (length + GFG_MIN(n, length)) / (2 * length) +
            tuning->operands * GFG_MAX(n - length, 0) + 2 * n;
        GFG_PUSH(ctx, s.lengths, length);
    }
    GFG_RESERVE(ctx, s.best, wanted + 1);
    extend(&s, s.lengths.len, 0, 0, 2 * n - 1);
    for (int p = 0; p < s.best.len; p++) {
        gfg_binomial_plan *plan = &s.best.at[p];
        const gfg_binomial_plan descending = *plan;
        for (int i = 0; i < plan->count; i++)
            plan->lengths[i] = descending.lengths[plan->count - 1 - i];
    }
    return s.best;
}
