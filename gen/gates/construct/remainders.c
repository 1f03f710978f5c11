#include "gates/construct/remainders.h"

#include "gates/construct/clusters.h"
#include "gates/linear/cyclic.h"
#include "gates/linear/sparse_basis.h"

enum { LONGEST_BINOMIAL = 4095 };

static const gfg_component *find_component(const gfg_transform *transform, gfg_algebra site) {
    for (int c = 0; site.multiplicity == 1 && c < transform->components.len; c++)
        if (gfg_poly_equal(transform->components.at[c].prime, site.prime))
            return &transform->components.at[c];
    return NULL;
}

/* The shortest feed for one site, and the remainders of its inputs. */
static gfg_feed own_feed(gfg_mat *residues, gfg_algebra site, int length) {
    const int size = gfg_algebra_size(site);
    *residues = gfg_mat_residues(gfg_algebra_modulus(site), length);
    gfg_feed feed = {GFG_FEED_LOW, site.prime.at[0] == 0 ? GFG_MIN(size, length) : length};
    const gfg_mat powers = gfg_mat_transpose(*residues);
    for (int period = 1; period < feed.length; period++)
        if (gfg_mat_equal(gfg_mat_rows(powers, period, 1), gfg_mat_rows(powers, 0, 1)))
            feed = (gfg_feed){GFG_FEED_PERIODIC, period};
    *residues = gfg_mat_columns(*residues, 0, feed.length);
    return feed;
}

gfg_remainders gfg_remainders_new(gfg_algebras sites, bool infinity, gfg_ints binomials, int length,
                                  bool long_axis_first, bool has_clusters) {
    gfg_fq *fq = sites.at[0].prime.fq;
    gfg_remainders out = {.sites.outlets = GFG_NEW(fq->ctx, gfg_outlet, sites.len)};
    gfg_outlet *outlets = out.sites.outlets;
    GFG_VEC(gfg_chain) chains = {0};
    int first = 0;
    for (int b = 0; b < binomials.len; first += binomials.at[b++]) {
        const gfg_transform *transform = gfg_cyclic_transform(fq, binomials.at[b], long_axis_first);
        GFG_PUSH(fq->ctx, out.feeds, (gfg_feed){GFG_FEED_BINOMIAL, binomials.at[b]});
        GFG_PUSH(fq->ctx, chains, transform->chain);
        for (int i = infinity; i < sites.len; i++) {
            const gfg_component *component = find_component(transform, sites.at[i]);
            if (component && !outlets[i].basis.at)
                outlets[i] =
                    (gfg_outlet){first + component->first, gfg_mat_inverse(component->forms)};
        }
    }
    const gfg_chain clusters =
        has_clusters ? gfg_cluster_chain(sites, outlets, first, length) : (gfg_chain){0};
    if (clusters.len) {
        GFG_PUSH(fq->ctx, out.feeds, (gfg_feed){GFG_FEED_LOW, length});
        GFG_PUSH(fq->ctx, chains, clusters);
        first += gfg_chain_rows(clusters);
    }

    /* Sites that read the whole polynomial share one feed, and so can share their sums. */
    gfg_map whole = gfg_map_new(fq, GFG_STEP_TRANSFORM, length);
    gfg_ints in_whole = {0};
    for (int i = 0; i < sites.len; i++) {
        if (outlets[i].basis.at)
            continue;
        gfg_mat rows = gfg_mat_identity(fq, gfg_algebra_size(sites.at[i]));
        const gfg_feed feed = infinity && i == 0 ? (gfg_feed){GFG_FEED_HIGH, rows.rows}
                                                 : own_feed(&rows, sites.at[i], length);
        const gfg_mat basis = gfg_sparse_basis(rows);
        outlets[i] = (gfg_outlet){first, gfg_mat_inverse(basis)};
        if (feed.kind == GFG_FEED_LOW && feed.length == length) {
            outlets[i].first = gfg_map_rows(&whole);
            GFG_PUSH(fq->ctx, in_whole, i);
            gfg_map_append(&whole, gfg_mat_mul(basis, rows), 0);
            continue;
        }
        gfg_chain chain = {0};
        gfg_chain_push(&chain, gfg_map_from(gfg_mat_mul(basis, rows), GFG_STEP_TRANSFORM));
        GFG_PUSH(fq->ctx, out.feeds, feed);
        GFG_PUSH(fq->ctx, chains, chain);
        first += rows.rows;
    }
    for (int k = 0; k < in_whole.len; k++)
        outlets[in_whole.at[k]].first += first;
    GFG_PUSH(fq->ctx, out.feeds, (gfg_feed){GFG_FEED_LOW, length});
    GFG_PUSH(fq->ctx, chains, (gfg_chain){&whole, 1, 0});
    out.sites.chain = gfg_chain_parallel(chains.at, chains.len);
    return out;
}

void gfg_feed_rows(gfg_map *map, gfg_feed feed, int length, int first, int step) {
    const bool repeats = feed.kind == GFG_FEED_BINOMIAL || feed.kind == GFG_FEED_PERIODIC;
    for (int j = 0; j < feed.length; j++) {
        for (int i = j; i < length; i += repeats ? feed.length : length)
            gfg_map_add(map, first + step * (feed.kind == GFG_FEED_HIGH ? length - 1 - i : i), 1);
        gfg_map_end_row(map);
    }
}

gfg_staged gfg_remainders_from(const gfg_remainders *remainders, int length) {
    gfg_map fold = gfg_map_new(remainders->sites.chain.at[0].fq, GFG_STEP_FOLD, length);
    for (int f = 0; f < remainders->feeds.len; f++)
        gfg_feed_rows(&fold, remainders->feeds.at[f], length, 0, 1);
    gfg_staged out = {.outlets = remainders->sites.outlets};
    gfg_chain_push(&out.chain, fold);
    gfg_chain_extend(&out.chain, remainders->sites.chain);
    return out;
}

gfg_ints gfg_useful_binomials(gfg_algebras sites, int length) {
    gfg_fq *fq = sites.at[0].prime.fq;
    gfg_ints out = {0};
    bool *served = GFG_NEW(fq->ctx, bool, sites.len);
    for (int d = 12; d >= 1; d--) {
        const int binomial = gfg_power(fq->q, d) - 1;
        int rows = 0;
        for (int i = 0; i < sites.len; i++)
            if (!served[i] && sites.at[i].multiplicity == 1 &&
                d % gfg_poly_degree(sites.at[i].prime) == 0)
                rows += gfg_poly_degree(sites.at[i].prime);
        /* Direct sums cost about rows * length / 6, and a transform at least 6 for each output. */
        const int direct = rows * GFG_MIN(length, binomial) / 6;
        if (binomial > LONGEST_BINOMIAL || 6 * binomial > direct ||
            gfg_chain_estimate(gfg_cyclic_transform(fq, binomial, false)->chain) > direct)
            continue;
        GFG_PUSH(fq->ctx, out, binomial);
        for (int i = 0; i < sites.len; i++)
            served[i] |= d % gfg_poly_degree(sites.at[i].prime) == 0;
    }
    return out;
}
