#include "gates/construct/curve_stages.h"

#include "gates/construct/remainders.h"
#include "gates/linear/sparse_basis.h"

/* The index in `below` of the site under a simple affine place, added if it is new. */
static int site_below(gfg_algebras *below, gfg_place place) {
    gfg_fq *fq = place.prime.fq;
    const gfg_mat powers =
        gfg_mat_powers(gfg_poly_monomial(fq, 1, 0), place.x, place.prime, place.prime.len);
    const gfg_poly minimal = gfg_mat_column(gfg_mat_kernel(powers), 0);
    for (int i = 0; i < below->len; i++)
        if (gfg_poly_equal(below->at[i].prime, minimal))
            return i;
    GFG_PUSH(fq->ctx, *below, (gfg_algebra){minimal, 1});
    return below->len - 1;
}

/* The coefficients of f0, then those of f1, and so on. */
static gfg_map split_function(const gfg_geometry *geometry, int length) {
    const gfg_space *space = &geometry->space;
    const gfg_mat terms = gfg_mat_mul(gfg_mat_transpose(space->basis), geometry->function);
    const gfg_mat parts = gfg_mat_new(terms.fq, space->curve->a * length, terms.cols);
    for (int row = 0; row < terms.rows; row++) {
        const gfg_monomial monomial = space->monomials.at[row];
        gfg_mat_place(parts, monomial.j * length + monomial.i, 0, gfg_mat_rows(terms, row, 1));
    }
    return gfg_map_from(parts, GFG_STEP_EVALUATE);
}

gfg_staged gfg_curve_stages(const gfg_geometry *geometry, gfg_algebras sites, bool has_clusters) {
    const gfg_space *space = &geometry->space;
    gfg_fq *fq = space->curve->fq;
    const int parts = space->curve->a, length = space->divisor.pole / parts + 1;
    gfg_staged out = {.outlets = GFG_NEW(fq->ctx, gfg_outlet, sites.len)};
    gfg_map first = split_function(geometry, length);

    /* Rational and thick places are few, and some need care, so they read the operand directly. */
    gfg_algebras below = {0};
    GFG_PUSH(fq->ctx, below, (gfg_algebra){gfg_poly_monomial(fq, 1, 1), 1});
    int *index = GFG_NEW(fq->ctx, int, sites.len);
    for (int i = 0; i < sites.len; i++) {
        const gfg_place place = geometry->places.at[i];
        const bool direct = sites.at[i].multiplicity > 1 || place.prime.len == 2 ||
                            (space->divisor.zero_count &&
                             gfg_place_equal(space->curve, space->divisor.zeros[0], place));
        index[i] =
            direct ? -1 - (gfg_map_rows(&first) - parts * length) : site_below(&below, place);
        if (direct)
            gfg_map_append(
                &first,
                gfg_mat_mul(gfg_expand(space, place, sites.at[i].multiplicity), geometry->function),
                0);
    }
    const gfg_remainders remainders = gfg_remainders_new(
        below, false, gfg_useful_binomials(below, length), length, false, has_clusters);
    const gfg_staged each = gfg_remainders_from(&remainders, length);
    gfg_map pass = gfg_map_new(fq, GFG_STEP_TRANSFORM, gfg_map_rows(&first) - parts * length);
    gfg_map_copy(&pass, 0, pass.cols);
    gfg_chain_push(&out.chain, first);
    gfg_chain *side_by_side = GFG_NEW(fq->ctx, gfg_chain, parts + 1);
    for (int part = 0; part <= parts; part++)
        side_by_side[part] = part < parts ? each.chain : (gfg_chain){&pass, 1, 0};
    gfg_chain_extend(&out.chain, gfg_chain_parallel(side_by_side, parts + 1));

    const int width = gfg_chain_rows(each.chain);
    gfg_map combine = gfg_map_new(fq, GFG_STEP_TRANSFORM, parts * width + pass.cols);
    for (int i = 0; i < sites.len; i++) {
        const gfg_place place = geometry->places.at[i];
        const int size = gfg_algebra_size(sites.at[i]);
        out.outlets[i] = (gfg_outlet){gfg_map_rows(&combine), gfg_mat_identity(fq, size)};
        if (index[i] < 0) {
            gfg_map_copy(&combine, parts * width - 1 - index[i], size);
            continue;
        }
        const gfg_outlet from = each.outlets[index[i]];
        const int d = from.basis.rows;
        const gfg_mat value = gfg_mat_new(fq, size, parts * d);
        int *columns = GFG_NEW(fq->ctx, int, value.cols);
        for (int part = 0; part < parts; part++) {
            const gfg_poly factor = gfg_poly_powmod(place.y, part, place.prime);
            gfg_mat_place(value, 0, part * d,
                          gfg_mat_mul(gfg_mat_powers(factor, place.x, place.prime, d), from.basis));
            for (int k = 0; k < d; k++)
                columns[part * d + k] = part * width + from.first + k;
        }
        const gfg_mat basis = gfg_sparse_basis(value);
        out.outlets[i].basis = gfg_mat_inverse(basis);
        gfg_map_append_at(&combine, gfg_mat_mul(basis, value), columns);
    }
    gfg_chain_push(&out.chain, combine);
    return out;
}
