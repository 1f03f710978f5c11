/* Interpolation is the transpose of evaluation. With M the product of the moduli, c / M has a
 * partial fraction at each site. The coefficients of their expansions in 1 / x are what the
 * transposed evaluation computes, up to a change of basis at each site. Multiplying that series by
 * M, one binomial at a time, gives c. */
#include "gates/construct/binomial.h"

#include "gates/construct/local.h"
#include "gates/construct/remainders.h"
#include "gates/linear/cyclic.h"
#include "gates/scheme/line.h"

static gfg_algebras sites_of(gfg_fq *fq, const gfg_binomial_plan *plan) {
    gfg_algebras sites = {0};
    for (int end = 0; end < 2; end++)
        if (end ? plan->low : plan->high)
            GFG_PUSH(fq->ctx, sites,
                     (gfg_algebra){gfg_poly_monomial(fq, 1, 1), end ? plan->low : plan->high});
    for (int b = 0; b < plan->count; b++) {
        const gfg_transform *transform = gfg_cyclic_transform(fq, plan->lengths[b], false);
        for (int c = 0; c < transform->components.len; c++) {
            const gfg_poly prime = transform->components.at[c].prime;
            int i = 0;
            while (i < sites.len && !gfg_poly_equal(sites.at[i].prime, prime))
                i++;
            if (i == sites.len)
                GFG_PUSH(fq->ctx, sites, (gfg_algebra){prime, 0});
            sites.at[i].multiplicity++;
        }
    }
    return sites;
}

gfg_plan gfg_binomial_places(gfg_fq *fq, const gfg_binomial_plan *plan) {
    const gfg_algebras sites = sites_of(fq, plan);
    gfg_plan out = {.over = fq};
    for (int degree = 1; degree <= GFG_MAX_PLACE_DEGREE; degree++)
        for (int u = GFG_MAX_MULTIPLICITY; u > 0; u--)
            for (int i = 0; i < sites.len; i++)
                if (gfg_poly_degree(sites.at[i].prime) == degree && sites.at[i].multiplicity == u)
                    GFG_PUSH(fq->ctx, out.uses, (gfg_use){degree, u});
    out.rank = gfg_plan_count(&(gfg_problem){.fq = fq}, &out);
    return out;
}

/* Adds to the row the coefficient e of (1 - x^-shift) times the series that starts at `first`. */
static void add_shifted_difference(gfg_map *map, int first, int e, int shift, int total) {
    gfg_map_add(map, first + e, 1);
    if (e + shift < total)
        gfg_map_add(map, first + e + shift, map->fq->neg[1]);
}

/* From the feeds to the `total` coefficients of c. The state is a running sum, and then a series
 * for each binomial still to come. A binomial's own series is periodic, so its product with that
 * binomial is just its first period. */
static gfg_chain recombination(gfg_fq *fq, const gfg_binomial_plan *plan,
                               const gfg_remainders *remainders, int total) {
    const int top = total - plan->high - 1;
    gfg_map spread = gfg_map_new(fq, GFG_STEP_INTERPOLATE, (plan->count + 1) * total);
    for (int f = 0; f < remainders->feeds.len; f++) {
        const gfg_feed feed = remainders->feeds.at[f];
        if (feed.kind == GFG_FEED_BINOMIAL)
            gfg_feed_rows(&spread, feed, feed.length, (f + 1) * total + top, -1);
        else if (feed.kind == GFG_FEED_HIGH)
            gfg_feed_rows(&spread, feed, total, 0, 1);
        else
            gfg_feed_rows(&spread, feed, top + 1, top, -1);
    }
    gfg_chain chain = {0};
    gfg_chain_push(&chain, gfg_map_transpose(&spread));
    for (int b = 0; b < plan->count; b++) {
        const int series = plan->count + 1 - b;
        gfg_map map = gfg_map_new(fq, GFG_STEP_INTERPOLATE, series * total);
        for (int s = 0; s < series; s++)
            for (int e = 0; e < total && s != 1; e++) {
                add_shifted_difference(&map, s * total, e, plan->lengths[b], total);
                gfg_map_add(&map, total + e, s == 0);
                gfg_map_end_row(&map);
            }
        gfg_chain_push(&chain, map);
    }
    return chain;
}

/* A site's signals give a c that vanishes at every other site. Its remainder at this one tells the
 * change of basis. */
static gfg_outlet *result_outlets(gfg_algebras sites, bool infinity, const gfg_outlet *outlets,
                                  gfg_mat interpolate) {
    gfg_fq *fq = interpolate.fq;
    gfg_outlet *out = GFG_NEW(fq->ctx, gfg_outlet, sites.len);
    for (int i = 0; i < sites.len; i++) {
        const int size = gfg_algebra_size(sites.at[i]);
        const gfg_mat residues =
            infinity && i == 0
                ? gfg_top_coefficients(fq, size, interpolate.rows)
                : gfg_mat_residues(gfg_algebra_modulus(sites.at[i]), interpolate.rows);
        const gfg_mat seen =
            gfg_mat_mul(residues, gfg_mat_columns(interpolate, outlets[i].first, size));
        out[i] = (gfg_outlet){outlets[i].first, gfg_mat_transpose(gfg_mat_inverse(seen))};
    }
    return out;
}

gfg_algorithm gfg_binomial_algorithm(const gfg_product *product, const gfg_binomial_plan *plan,
                                     bool long_axis_first, const gfg_tuning *tuning) {
    gfg_fq *fq = product->modulus.fq;
    const int n = gfg_product_degree(product);
    const gfg_algebras sites = sites_of(fq, plan);
    gfg_ints binomials = {0};
    int total = plan->low + plan->high;
    for (int b = 0; b < plan->count; total += plan->lengths[b++])
        GFG_PUSH(fq->ctx, binomials, plan->lengths[b]);
    const gfg_remainders remainders =
        gfg_remainders_new(sites, plan->high > 0, binomials, total, long_axis_first, false);

    gfg_chain back = gfg_chain_transpose(remainders.sites.chain);
    gfg_chain_extend(&back, recombination(fq, plan, &remainders, total));
    gfg_staged sides[GFG_SIDES] = {gfg_remainders_from(&remainders, n)};
    sides[GFG_SIDE_C].outlets =
        result_outlets(sites, plan->high > 0, remainders.sites.outlets, gfg_chain_matrix(back));
    sides[GFG_SIDE_A].chain = gfg_from_operand(product, sides[GFG_SIDE_A].chain);
    gfg_chain_extend(&back, gfg_to_result(product, total));
    sides[GFG_SIDE_C].chain = gfg_chain_transpose(back);
    gfg_algorithm algorithm = gfg_localize(sites, sides, true, false, tuning);
    algorithm.binomials = binomials;
    return algorithm;
}
