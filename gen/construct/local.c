/* A formula stays valid if both operands are first scaled by a unit, or conjugated. That gives
 * thousands of formulas for each site, and some suit the basis that arrives there far better than
 * others, so the change of basis costs almost nothing. */
#include "construct/local.h"

#include <limits.h>

#include "base/random.h"
#include "scheme/formula.h"

enum { MAX_BINARY_SIZE = 12 };

/* Over F_2, grows the set of known forms greedily, in the manner of Boyar and Peralta. */
static int binary_additions(gfg_mat forms) {
    uint8_t distance[1 << MAX_BINARY_SIZE] = {0};
    int targets[8 * MAX_BINARY_SIZE] = {0}, count = 0, additions = 0;
    const int size = 1 << forms.cols;
    for (int v = 1; v < size; v++)
        distance[v] = (uint8_t)(distance[v / 2] + v % 2);
    for (int r = 0; r < forms.rows && count < GFG_LENGTH(targets); r++) {
        targets[count] = 0;
        for (int i = 0; i < forms.cols; i++)
            targets[count] |= gfg_row(forms, r)[i] << i;
        count += distance[targets[count]] > 1;
    }
    while (count > 0) {
        int nearest = 0;
        for (int t = 1; t < count; t++)
            if (distance[targets[t]] < distance[targets[nearest]])
                nearest = t;
        const int made = targets[nearest];
        targets[nearest] = targets[--count];
        additions += distance[made] - 1;
        for (int v = 0; v < size; v++)
            distance[v] = (uint8_t)GFG_MIN(distance[v], distance[v ^ made] + 1);
    }
    return additions;
}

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
    if (forms.fq->q == 2 && forms.cols <= MAX_BINARY_SIZE)
        return 16 * binary_additions(forms) + terms / 2;
    for (int i = 0; i < forms.rows * forms.cols && forms.fq->q > 3; i++)
        total += forms.at[i] > 1;
    return total;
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

static site_forms best_forms(gfg_algebra site, const site_forms *bases, const bool *is_read,
                             bool symmetric, bool paper, const gfg_goal *goal) {
    gfg_fq *fq = site.prime.fq;
    const gfg_formula formula = gfg_formula_for(site, paper);
    const gfg_poly modulus = gfg_algebra_modulus(site), one = gfg_poly_monomial(fq, 1, 0);
    const int size = gfg_algebra_size(site), units = gfg_power(fq->q, size);
    const int turns = site.multiplicity == 1 && size <= 16 ? size : 1;
    site_forms *turned = GFG_NEW(fq->ctx, site_forms, turns), best;
    gfg_poly conjugate = gfg_poly_rem(gfg_poly_monomial(fq, 1, 1), modulus);
    for (int j = 0; j < turns; j++, conjugate = gfg_poly_powmod(conjugate, fq->q, modulus)) {
        const gfg_mat turn = gfg_mat_powers(one, conjugate, modulus, size);
        for (int s = 0; s < GFG_SIDES; s++)
            turned[j].side[s] = gfg_mat_mul(
                s == GFG_SIDE_C ? gfg_mat_transpose(gfg_mat_inverse(turn)) : turn, bases->side[s]);
    }
    for (int s = 0; s < GFG_SIDES; s++)
        best.side[s] = gfg_mat_new(fq, formula.forms.rows, size);

    const int work =
        formula.forms.rows * turns * (size * size + GFG_MIN(units, 1 << MAX_BINARY_SIZE) / 4);
    const int tries = GFG_MIN(units - 1, 4 + 60000 * goal->effort / work);
    gfg_random random = {1};
    for (int t = 0, lowest = INT_MAX; t < tries; t++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_poly unit = gfg_poly_numbered(
            fq, tries == units - 1 || t == 0 ? t + 1 : gfg_random_below(&random, units));
        const gfg_poly undo = gfg_poly_invmod(gfg_poly_mulmod(unit, unit, modulus), modulus);
        const gfg_mat forms = gfg_mat_mul(formula.forms, gfg_mat_times(unit, modulus));
        const gfg_mat duals =
            gfg_mat_mul(formula.duals, gfg_mat_transpose(gfg_mat_times(undo, modulus)));
        for (int j = 0; j < turns && undo.len; j++) {
            site_forms trial;
            int total = 0;
            for (int s = symmetric; s < GFG_SIDES; s++) {
                trial.side[s] = gfg_mat_mul(s == GFG_SIDE_C ? duals : forms, turned[j].side[s]);
                total += price(trial.side[s], s, gfg_goal_fan(goal, fq)) *
                         (symmetric && s == GFG_SIDE_B ? 2 : 1);
            }
            total += has_idle_product(trial.side[GFG_SIDE_C], is_read) ? INT_MAX / 2 : 0;
            if (total >= lowest)
                continue;
            lowest = total;
            for (int s = 0; s < GFG_SIDES; s++)
                gfg_mat_place(best.side[s], 0, 0, trial.side[GFG_MAX(s, symmetric)]);
        }
        gfg_release(fq->ctx, mark);
    }
    return best;
}

gfg_algorithm gfg_localize(gfg_algebras sites, const gfg_staged sides[GFG_SIDES], bool symmetric,
                           bool paper, const gfg_goal *goal) {
    gfg_fq *fq = sides[GFG_SIDE_A].chain.at[0].fq;
    const gfg_staged *side[] = {&sides[GFG_SIDE_A], &sides[symmetric ? GFG_SIDE_A : GFG_SIDE_B],
                                &sides[GFG_SIDE_C]};
    const gfg_map *last = &side[GFG_SIDE_C]->chain.at[side[GFG_SIDE_C]->chain.len - 1];
    bool *is_read = GFG_NEW(fq->ctx, bool, gfg_map_rows(last));
    for (int r = 0; r < gfg_map_rows(last); r++)
        is_read[r] = gfg_map_row(last, r).len > 0;
    gfg_map local[GFG_SIDES];
    gfg_locals places = {0};
    for (int s = 0; s < GFG_SIDES; s++)
        local[s] = gfg_map_new(fq, GFG_STEP_LOCAL, gfg_chain_rows(side[s]->chain));
    for (int i = 0; i < sites.len; i++) {
        site_forms bases;
        for (int s = 0; s < GFG_SIDES; s++)
            bases.side[s] = side[s]->outlets[i].basis;
        const site_forms forms =
            best_forms(sites.at[i], &bases, is_read + side[GFG_SIDE_C]->outlets[i].first, symmetric,
                       paper, goal);
        for (int s = 0; s < GFG_SIDES; s++)
            gfg_map_append(&local[s], forms.side[s], side[s]->outlets[i].first);
        GFG_PUSH(fq->ctx, places,
                 (gfg_local){gfg_poly_degree(sites.at[i].prime), sites.at[i].multiplicity,
                             forms.side[GFG_SIDE_A].rows});
    }
    gfg_chain chains[GFG_SIDES] = {{0}};
    for (int s = 0; s < GFG_SIDES; s++) {
        gfg_chain_extend(&chains[s], side[s]->chain);
        gfg_chain_push(&chains[s], local[s]);
    }
    return (gfg_algorithm){.u = chains[GFG_SIDE_A],
                           .v = chains[GFG_SIDE_B],
                           .w = gfg_chain_transpose(chains[GFG_SIDE_C]),
                           .same_forms = symmetric,
                           .places = places};
}
