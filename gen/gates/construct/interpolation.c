#include "gates/construct/interpolation.h"

#include "base/parallel.h"
#include "gates/construct/curve_stages.h"
#include "gates/linear/sparse_basis.h"
#include "gates/scheme/residues.h"

/* A reconstruction in stages has a dense map too, and is deeper. It pays where clusters of places
 * save so many percent of an evaluation. */
enum { LEAST_GAIN = 12 };

gfg_ways gfg_ways_to_evaluate(const gfg_product *product, const gfg_problem *problem,
                              const gfg_plan *plan, const gfg_tuning *tuning, int least_bits,
                              int sure_bits) {
    const int bits = problem->degree * problem->fq->bits;
    if (plan->over != problem->fq || tuning->objective == GFG_OPTIMIZE_DEPTH || bits < least_bits ||
        (product->before.at && !plan->curve))
        return (gfg_ways){.dense = true};
    /* The bounds are for gates. LUTs favour the dense map a little longer. */
    return (gfg_ways){.dense = bits < (tuning->lut ? 2 : 1) * sure_bits, .staged = true};
}

typedef struct {
    gfg_mat side;
    gfg_algebras sites;
    gfg_outlet *outlets;
    gfg_mat sparse; /* The side in the new bases. */
} rebasing;

static void rebase_site(void *argument, int index) {
    const rebasing *r = argument;
    gfg_outlet *outlet = &r->outlets[index];
    const gfg_mat forms =
        gfg_mat_rows(r->side, outlet->first, gfg_algebra_size(r->sites.at[index]));
    const gfg_mat basis = gfg_sparse_basis(forms);
    outlet->basis = gfg_mat_inverse(basis);
    gfg_mat_place(r->sparse, outlet->first, 0, gfg_mat_mul(basis, forms));
}

/* One side as a single map, in the sparsest basis at each site. */
static gfg_staged sparse_side(gfg_mat side, gfg_algebras sites, gfg_step step) {
    gfg_staged out = {.outlets = GFG_NEW(side.fq->ctx, gfg_outlet, sites.len)};
    for (int i = 1; i < sites.len; i++)
        out.outlets[i].first = out.outlets[i - 1].first + gfg_algebra_size(sites.at[i - 1]);
    rebasing r = {side, sites, out.outlets, gfg_mat_new(side.fq, side.rows, side.cols)};
    gfg_parallel(side.fq->ctx, sites.len, sites.len >= GFG_SITES_FOR_THREADS, rebase_site, &r);
    const gfg_map map = gfg_map_from(r.sparse, step);
    gfg_chain_push(&out.chain, map);
    return out;
}

static gfg_mat at_ports(const gfg_product *product, gfg_mat side, int s) {
    if (s != GFG_SIDE_C)
        return product->before.at ? gfg_mat_mul(side, product->before) : side;
    const gfg_mat last =
        product->reduction == GFG_REDUCE_NOTHING ? (gfg_mat){0} : gfg_from_remainder(product);
    return last.at ? gfg_mat_mul(side, gfg_mat_transpose(last)) : side;
}

/* The basis in which the first independent rows are the coordinates themselves. */
static gfg_mat basis_of_rows(gfg_mat rows) {
    const gfg_mat chosen = gfg_mat_new(rows.fq, rows.cols, rows.cols);
    gfg_span span = gfg_span_new(rows.fq, rows.cols);
    for (int r = 0; span.rank < rows.cols; r++)
        if (gfg_span_add(&span, gfg_row(rows, r)))
            gfg_mat_place(chosen, span.rank - 1, 0, gfg_mat_rows(rows, r, 1));
    return gfg_mat_inverse(chosen);
}

static gfg_product in_basis(const gfg_product *product, gfg_mat basis) {
    gfg_product out = *product;
    out.before = basis;
    out.after = gfg_mat_inverse(basis);
    return out;
}

/* Each of the sides that has no chain yet becomes one dense map. */
static gfg_algorithm interpolation(const gfg_product *product, const gfg_scheme *scheme,
                                   gfg_staged sides[GFG_SIDES], bool paper,
                                   const gfg_tuning *tuning) {
    for (int s = 0; s < GFG_SIDES; s++)
        if (!sides[s].chain.len && (s != GFG_SIDE_B || !scheme->symmetric))
            sides[s] = sparse_side(at_ports(product, scheme->side[s], s), scheme->sites,
                                   s == GFG_SIDE_C ? GFG_STEP_INTERPOLATE : GFG_STEP_EVALUATE);
    gfg_algorithm algorithm = gfg_localize(scheme->sites, sides, scheme->symmetric, paper, tuning);
    algorithm.divisors = scheme->divisors;
    return algorithm;
}

/* A dense map is least where the coordinates are values at the first sites. */
gfg_algorithm gfg_interpolation(const gfg_product *product, const gfg_scheme *scheme,
                                const gfg_staged *staged_a, bool paper, const gfg_tuning *tuning) {
    gfg_staged sides[GFG_SIDES] = {0};
    if (staged_a)
        sides[GFG_SIDE_A] = *staged_a;
    if (!product->is_free || staged_a)
        return interpolation(product, scheme, sides, paper, tuning);
    const gfg_product own = in_basis(product, basis_of_rows(scheme->side[GFG_SIDE_A]));
    gfg_algorithm algorithm = interpolation(&own, scheme, sides, paper, tuning);
    algorithm.basis = own.before;
    return algorithm;
}

/* It has no chain if the scheme allows none. */
static gfg_staged staged_side_c(const gfg_product *product, const gfg_scheme *scheme) {
    gfg_residues dual;
    if (!scheme->symmetric || !gfg_residues_of(&dual, scheme))
        return (gfg_staged){0};
    dual.geometry.function = at_ports(product, dual.geometry.function, GFG_SIDE_C);
    const gfg_staged side = gfg_curve_stages(&dual.geometry, scheme->sites, true);
    for (int i = 0; i < scheme->sites.len; i++)
        side.outlets[i].basis = gfg_mat_mul(dual.weights[i], side.outlets[i].basis);
    for (int m = 0; m < side.chain.len; m++)
        side.chain.at[m].step = GFG_STEP_INTERPOLATE;
    return side;
}

gfg_algorithm gfg_staged_on_curve(const gfg_product *product, const gfg_scheme *scheme, bool paper,
                                  const gfg_tuning *tuning) {
    gfg_geometry geometry = scheme->geometry;
    const gfg_product own =
        product->is_free ? in_basis(product, basis_of_rows(geometry.function)) : *product;
    geometry.function = at_ports(&own, geometry.function, GFG_SIDE_A);
    gfg_staged sides[GFG_SIDES] = {0};
    sides[GFG_SIDE_A] = gfg_curve_stages(&geometry, scheme->sites, false);
    if (tuning->may_deepen && geometry.space.curve->genus == 1) {
        const gfg_staged clustered = gfg_curve_stages(&geometry, scheme->sites, true);
        const int64_t before = gfg_chain_estimate(sides[GFG_SIDE_A].chain);
        if (100 * (before - gfg_chain_estimate(clustered.chain)) >= LEAST_GAIN * before) {
            sides[GFG_SIDE_A] = clustered;
            sides[GFG_SIDE_C] = staged_side_c(&own, scheme);
        }
    }
    gfg_algorithm algorithm = interpolation(&own, scheme, sides, paper, tuning);
    algorithm.basis = product->is_free ? own.before : (gfg_mat){0};
    return algorithm;
}
