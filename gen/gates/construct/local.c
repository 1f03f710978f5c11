/* A rule stays valid if both operands are first scaled by a unit, or conjugated. That gives
 * thousands of rules for each site, and some suit the basis that arrives there far better than
 * others, so the change of basis costs almost nothing. */
#include "gates/construct/local.h"

#include <limits.h>

#include "base/parallel.h"
#include "base/random.h"
#include "gates/construct/fewer_forms.h"
#include "gates/linear/greedy.h"
#include "gates/scheme/rule.h"

/* A rough price for one side of a site, in sixteenths of a cell. */
static int price(gfg_mat forms, int side, int fan) {
    const int terms = gfg_weight(forms.at, forms.rows * forms.cols);
    int total = terms;
    for (int r = 0; r < forms.rows; r++) {
        const int weight = gfg_weight(gfg_row(forms, r), forms.cols);
        /* A product's own LUT takes in a few terms on each side. */
        if (fan > 2 && side != GFG_SIDE_C && weight > fan / 2)
            total += 6;
    }
    if (fan > 2)
        return side == GFG_SIDE_C ? 3 * total : total / 2;
    if (forms.fq->q == 2 && forms.cols <= GFG_MAX_GREEDY_INPUTS)
        return 16 * gfg_greedy_additions(forms) + terms / 2;
    for (int i = 0; i < forms.rows * forms.cols && forms.fq->q > 3; i++)
        total += forms.at[i] > 1;
    return total;
}

/* With `symmetric`, side B stands for both operands. */
static int weighted_price(gfg_mat forms, int side, bool symmetric, const gfg_tuning *tuning) {
    if (side == GFG_SIDE_C)
        return price(forms, side, gfg_tuning_fan(tuning, forms.fq));
    const int uses = symmetric            ? tuning->operands
                     : side == GFG_SIDE_A ? tuning->terms
                                          : tuning->operands - tuning->terms;
    return uses * (tuning->trade ? gfg_traded_price(forms, tuning->trade)
                                 : price(forms, side, gfg_tuning_fan(tuning, forms.fq)));
}

typedef struct {
    gfg_mat side[GFG_SIDES];
} site_forms;

/* Whether some product reaches none of the coordinates that the interpolation reads. It would be
 * dropped, and the circuit would not have the rank that the plan states. */
static bool has_idle_product(gfg_mat duals, const bool *is_read) {
    for (int r = 0; r < duals.rows; r++) {
        bool used = false;
        for (int i = 0; i < duals.cols; i++)
            used |= is_read[i] && gfg_row(duals, r)[i];
        if (!used)
            return true;
    }
    return false;
}

/* The search at all the sites of one algorithm. */
typedef struct {
    gfg_algebras sites;
    const gfg_staged *side[GFG_SIDES];
    const bool *is_read; /* For each coordinate of side C. */
    bool symmetric, paper;
    const gfg_tuning *tuning;
    site_forms *found;
} search;

static void find_best_forms(void *argument, int index) {
    const search *all = argument;
    const gfg_algebra site = all->sites.at[index];
    const gfg_tuning *tuning = all->tuning;
    const bool symmetric = all->symmetric;
    const bool *is_read = all->is_read + all->side[GFG_SIDE_C]->outlets[index].first;
    gfg_fq *fq = site.prime.fq;
    const gfg_rule rule = gfg_rule_for(site, all->paper);
    const gfg_poly modulus = gfg_algebra_modulus(site), one = gfg_poly_monomial(fq, 1, 0);
    const int size = gfg_algebra_size(site), units = gfg_power(fq->q, size);
    const int turns = site.multiplicity == 1 && size <= 16 ? size : 1;
    site_forms *best = &all->found[index];
    for (int s = 0; s < GFG_SIDES; s++)
        best->side[s] = gfg_mat_new(fq, rule.forms.rows, size);
    const uint64_t start = gfg_mark(fq->ctx);
    site_forms *turned = GFG_NEW(fq->ctx, site_forms, turns);
    gfg_poly conjugate = gfg_poly_rem(gfg_poly_monomial(fq, 1, 1), modulus);
    for (int j = 0; j < turns; j++, conjugate = gfg_poly_powmod(conjugate, fq->q, modulus)) {
        const gfg_mat turn = gfg_mat_powers(one, conjugate, modulus, size);
        for (int s = 0; s < GFG_SIDES; s++)
            turned[j].side[s] =
                gfg_mat_mul(s == GFG_SIDE_C ? gfg_mat_transpose(gfg_mat_inverse(turn)) : turn,
                            all->side[s]->outlets[index].basis);
    }

    const int work =
        rule.forms.rows * turns * (size * size + GFG_MIN(units, 1 << GFG_MAX_GREEDY_INPUTS) / 4);
    const int tries = tuning->trade == GFG_TRADE_ALL
                          ? 1
                          : (int)GFG_MIN(units - 1, 4 + (int64_t)60000 * tuning->effort / work);
    gfg_random random = {1};
    for (int t = 0, lowest = INT_MAX; t < tries; t++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_poly unit = gfg_poly_numbered(
            fq, tries == units - 1 || t == 0 ? t + 1 : gfg_random_below(&random, units));
        const gfg_poly undo = gfg_poly_invmod(gfg_poly_mulmod(unit, unit, modulus), modulus);
        const gfg_mat forms = gfg_mat_mul(rule.forms, gfg_mat_times(unit, modulus));
        const gfg_mat duals =
            gfg_mat_mul(rule.duals, gfg_mat_transpose(gfg_mat_times(undo, modulus)));
        for (int j = 0; j < turns && undo.len; j++) {
            site_forms trial;
            int total = 0;
            for (int s = symmetric; s < GFG_SIDES && total < lowest; s++) {
                trial.side[s] = gfg_mat_mul(s == GFG_SIDE_C ? duals : forms, turned[j].side[s]);
                total += weighted_price(trial.side[s], s, symmetric, tuning);
            }
            if (total < lowest && has_idle_product(trial.side[GFG_SIDE_C], is_read))
                total += INT_MAX / 2;
            if (total >= lowest)
                continue;
            lowest = total;
            for (int s = 0; s < GFG_SIDES; s++)
                gfg_mat_place(best->side[s], 0, 0, trial.side[GFG_MAX(s, symmetric)]);
        }
        gfg_release(fq->ctx, mark);
    }
    gfg_release(fq->ctx, start);
}

/* Appends a site's products. Its rows will follow those that the three maps have so far. */
static void add_pairs(gfg_paired_rule *all, const gfg_paired_rule *own,
                      const gfg_map local[GFG_SIDES]) {
    gfg_ctx *ctx = local[0].fq->ctx;
    for (int k = 0; k < own->sum.len; k++) {
        GFG_PUSH(ctx, all->left, gfg_map_rows(&local[GFG_SIDE_A]) + own->left.at[k]);
        GFG_PUSH(ctx, all->right, gfg_map_rows(&local[GFG_SIDE_B]) + own->right.at[k]);
        GFG_PUSH(ctx, all->sum, gfg_map_rows(&local[GFG_SIDE_C]) + own->sum.at[k]);
    }
}

/* The transpose of the map that takes the products to their sums. */
static gfg_map spreading(const gfg_paired_rule *pairs, const gfg_map *sums) {
    gfg_map map = gfg_map_new(sums->fq, GFG_STEP_GATHER, gfg_map_rows(sums));
    for (int k = 0; k < pairs->sum.len; k++)
        gfg_map_copy(&map, pairs->sum.at[k], 1);
    return map;
}

gfg_algorithm gfg_localize(gfg_algebras sites, const gfg_staged sides[GFG_SIDES], bool symmetric,
                           bool paper, const gfg_tuning *tuning) {
    gfg_fq *fq = sides[GFG_SIDE_A].chain.at[0].fq;
    const gfg_staged *side[] = {&sides[GFG_SIDE_A], &sides[symmetric ? GFG_SIDE_A : GFG_SIDE_B],
                                &sides[GFG_SIDE_C]};
    const gfg_map *last = &side[GFG_SIDE_C]->chain.at[side[GFG_SIDE_C]->chain.len - 1];
    bool *is_read = GFG_NEW(fq->ctx, bool, gfg_map_rows(last));
    for (int r = 0; r < gfg_map_rows(last); r++)
        is_read[r] = gfg_map_row(last, r).len > 0;
    search all = {sites,
                  {side[0], side[1], side[2]},
                  is_read,
                  symmetric,
                  paper,
                  tuning,
                  GFG_NEW(fq->ctx, site_forms, sites.len)};
    gfg_parallel(fq->ctx, sites.len, sites.len >= GFG_SITES_FOR_THREADS, find_best_forms, &all);
    gfg_map local[GFG_SIDES];
    for (int s = 0; s < GFG_SIDES; s++)
        local[s] = gfg_map_new(fq, GFG_STEP_LOCAL, gfg_chain_rows(side[s]->chain));
    gfg_locals places = {0};
    gfg_paired_rule pairs = {0};
    for (int i = 0; i < sites.len; i++) {
        const gfg_paired_rule own = tuning->trade
                                        ? gfg_with_fewer_forms(all.found[i].side, tuning->trade)
                                        : (gfg_paired_rule){0};
        const gfg_mat *forms = tuning->trade ? own.side : all.found[i].side;
        add_pairs(&pairs, &own, local);
        for (int s = 0; s < GFG_SIDES; s++)
            gfg_map_append(&local[s], forms[s], side[s]->outlets[i].first);
        GFG_PUSH(fq->ctx, places,
                 (gfg_local){gfg_poly_degree(sites.at[i].prime), sites.at[i].multiplicity,
                             tuning->trade ? own.sum.len : forms[GFG_SIDE_A].rows});
    }
    gfg_chain chains[GFG_SIDES] = {{0}};
    for (int s = 0; s < GFG_SIDES; s++) {
        gfg_chain_extend(&chains[s], side[s]->chain);
        gfg_chain_push(&chains[s], local[s]);
    }
    if (tuning->trade)
        gfg_chain_push(&chains[GFG_SIDE_C], spreading(&pairs, &local[GFG_SIDE_C]));
    return (gfg_algorithm){.u = chains[GFG_SIDE_A],
                           .v = chains[GFG_SIDE_B],
                           .w = gfg_chain_transpose(chains[GFG_SIDE_C]),
                           .same_forms = symmetric && tuning->trade != GFG_TRADE_PAIRS_OF_A,
                           .left = pairs.left.at,
                           .right = pairs.right.at,
                           .places = places};
}
