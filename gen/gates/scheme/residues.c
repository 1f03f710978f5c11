#include "gates/scheme/residues.h"

#include "algebra/curve/group.h"

/* Beyond the unknowns, so that the products are sure to span their space. */
enum { SPARE_SAMPLES = 40 };

/* The places of G, and then Q. */
typedef struct {
    gfg_place place;
    int multiplicity, first;
    gfg_poly modulus;
    gfg_mat of_e; /* The expansion of L(E). */
} site;

typedef GFG_VEC(site) sites;

static gfg_divisor divisor_e(const gfg_space *of_d, sites all, int size) {
    const gfg_curve *curve = of_d->curve;
    gfg_place sigma = gfg_infinity(curve->fq);
    for (int i = 0; i < 2 * of_d->divisor.zero_count; i++)
        sigma = gfg_point_add(curve, sigma, gfg_place_sigma(curve, of_d->divisor.zeros[i / 2]));
    for (const site *s = all.at; s < all.at + all.len; s++)
        for (int i = 0; i < s->multiplicity; i++)
            sigma = gfg_point_add(curve, sigma, gfg_place_sigma(curve, s->place));
    return gfg_divisor_in_class(curve, size - 2 * of_d->basis.rows, sigma);
}

static gfg_mat random_columns(gfg_fq *fq, int rows, int cols, gfg_random *random) {
    const gfg_mat out = gfg_mat_new(fq, rows, cols);
    for (int i = 0; i < rows * cols; i++)
        out.at[i] = (gfg_elt)gfg_random_below(random, fq->q);
    return out;
}

/* In its column, the linear form on all the sites that is zero on L(2 D + E). */
static gfg_mat sum_of_residues(const gfg_space *of_d, sites all, int size) {
    gfg_fq *fq = of_d->curve->fq;
    GFG_ASSERT(fq->ctx, all.at);
    const int count = size + SPARE_SAMPLES;
    gfg_random random = {1};
    const gfg_mat products = gfg_mat_new(fq, size, count),
                  first = random_columns(fq, of_d->basis.rows, count, &random),
                  second = random_columns(fq, first.rows, count, &random),
                  third = random_columns(fq, all.at->of_e.cols, count, &random);
    for (const site *s = all.at; s < all.at + all.len; s++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_mat own = gfg_expand(of_d, s->place, s->multiplicity),
                      x = gfg_mat_mul(own, first), y = gfg_mat_mul(own, second),
                      g = gfg_mat_mul(s->of_e, third), product = gfg_mat_new(fq, own.rows, count);
        for (int k = 0; k < count; k++)
            gfg_mat_set_column(product, k,
                               gfg_poly_mulmod(gfg_poly_mulmod(gfg_mat_column(x, k),
                                                               gfg_mat_column(y, k), s->modulus),
                                               gfg_mat_column(g, k), s->modulus));
        gfg_mat_place(products, s->first, 0, product);
        gfg_release(fq->ctx, mark);
        gfg_poll(fq->ctx);
    }
    return gfg_mat_kernel(gfg_mat_transpose(products));
}

/* Entry (i, j) is the site's part of that form, on z^(i + j). */
static gfg_mat pairing_at(const site *s, gfg_mat form) {
    const int size = gfg_poly_degree(s->modulus);
    const gfg_mat values = gfg_mat_mul(gfg_mat_transpose(gfg_mat_rows(form, s->first, size)),
                                       gfg_mat_residues(s->modulus, 2 * size - 1)),
                  out = gfg_mat_new(form.fq, size, size);
    for (int i = 0; i < size; i++)
        gfg_mat_place(out, i, 0, gfg_mat_columns(values, i, size));
    return out;
}

bool gfg_residues_of(gfg_residues *out, const gfg_scheme *scheme) {
    const gfg_geometry *geometry = &scheme->geometry;
    gfg_fq *fq = geometry->space.curve->fq;
    sites all = {0};
    int size = 0;
    for (int i = 0; i <= scheme->sites.len; i++) {
        const bool is_q = i == scheme->sites.len;
        const gfg_algebra algebra =
            is_q ? (gfg_algebra){geometry->q.prime, 1} : scheme->sites.at[i];
        GFG_PUSH(fq->ctx, all,
                 (site){is_q ? geometry->q : geometry->places.at[i], algebra.multiplicity, size,
                        .modulus = gfg_algebra_modulus(algebra)});
        size += gfg_algebra_size(algebra);
    }
    const gfg_space of_e =
        gfg_riemann_roch(geometry->space.curve, divisor_e(&geometry->space, all, size));
    for (site *s = all.at; s < all.at + all.len; s++)
        s->of_e = gfg_expand(&of_e, s->place, s->multiplicity);
    const site *q = &all.at[all.len - 1];
    const gfg_mat form = sum_of_residues(&geometry->space, all, size),
                  minus_one = gfg_mat_new(fq, q->of_e.rows, q->of_e.rows);
    for (int i = 0; i < minus_one.rows; i++)
        gfg_row(minus_one, i)[i] = fq->neg[1];
    *out = (gfg_residues){{of_e, .places = geometry->places, geometry->q},
                          GFG_NEW(fq->ctx, gfg_mat, all.len)};
    for (int i = 0; i < all.len && form.cols == 1; i++)
        out->weights[i] = pairing_at(&all.at[i], form);
    return form.cols == 1 &&
           gfg_mat_solve(&out->geometry.function, gfg_mat_mul(out->weights[all.len - 1], q->of_e),
                         minus_one);
}
