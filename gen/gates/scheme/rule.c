#include "gates/scheme/rule.h"

#include "algebra/field/modulus.h"
#include "base/cache.h"
#include "gates/plan/rule_plan.h"
#include "gates/plan/stored.h"
#include "gates/scheme/follow.h"
#include "gates/scheme/subfield.h"

bool gfg_rule_complete(gfg_rule *out, gfg_mat forms, gfg_poly modulus) {
    gfg_fq *fq = forms.fq;
    const int n = forms.cols;
    const gfg_mat powers = gfg_mat_transpose(gfg_mat_residues(modulus, 2 * n - 1));
    const gfg_mat products = gfg_mat_new(fq, n * (n + 1) / 2, forms.rows);
    const gfg_mat results = gfg_mat_new(fq, products.rows, n);
    for (int i = 0, pair = 0; i < n; i++)
        for (int j = i; j < n; j++, pair++) {
            for (int k = 0; k < forms.rows; k++)
                gfg_row(products, pair)[k] = fq->mul[gfg_row(forms, k)[i]][gfg_row(forms, k)[j]];
            gfg_mat_place(results, pair, 0, gfg_mat_rows(powers, i + j, 1));
        }
    out->forms = forms;
    return gfg_mat_solve(&out->duals, products, results);
}

/* The forms a_i, and a_i + a_j for i < j with i + j < u. */
static gfg_mat pair_forms(gfg_fq *fq, int u, int rank) {
    const gfg_mat forms = gfg_mat_new(fq, rank, u);
    for (int i = 0, row = 0; i < u; i++)
        for (int j = i; j == i || i + j < u; j++, row++)
            gfg_row(forms, row)[i] = gfg_row(forms, row)[j] = 1;
    return forms;
}

/* Whether z -> root maps the standard copy of an algebra onto this one. The standard prime must go
 * to a multiple of this one, and not of its square. */
static bool is_isomorphism(gfg_poly root, gfg_poly standard, gfg_algebra algebra) {
    const gfg_poly image = gfg_poly_compose(standard, root, gfg_poly_pow(algebra.prime, 2));
    return gfg_poly_rem(image, algebra.prime).len == 0 && (image.len || algebra.multiplicity == 1);
}

/* Carries forms on the standard copy of an algebra over to this one. */
static gfg_rule from_standard(gfg_algebra algebra, gfg_mat forms) {
    gfg_fq *fq = forms.fq;
    const gfg_poly modulus = gfg_algebra_modulus(algebra);
    gfg_poly root = gfg_poly_rem(algebra.prime, modulus);
    if (gfg_poly_degree(algebra.prime) > 1) {
        const gfg_poly standard = gfg_standard_modulus(fq, gfg_poly_degree(algebra.prime));
        for (int number = 0; !is_isomorphism(root, standard, algebra); number++)
            root = gfg_poly_numbered(fq, number);
    }
    const gfg_mat powers = gfg_mat_powers(gfg_poly_monomial(fq, 1, 0), root, modulus, forms.cols);
    gfg_rule out;
    if (!gfg_rule_complete(&out, gfg_mat_mul(forms, gfg_mat_inverse(powers)), modulus))
        gfg_fail(fq->ctx, "internal error: a stored formula does not multiply.");
    return out;
}

/* The rule as a scheme whose sites are single products. */
static gfg_scheme as_scheme(gfg_rule rule) {
    gfg_fq *fq = rule.forms.fq;
    gfg_scheme scheme = {.side = {rule.forms, rule.forms, rule.duals}, .symmetric = true};
    const gfg_algebra base = {gfg_poly_monomial(fq, 1, 1), 1};
    for (int k = 0; k < rule.forms.rows; k++)
        GFG_PUSH(fq->ctx, scheme.sites, base);
    return scheme;
}

static gfg_rule with_rules_at_sites(const gfg_scheme *scheme, bool paper) {
    const gfg_mat a = scheme->side[GFG_SIDE_A], c = scheme->side[GFG_SIDE_C];
    gfg_rule out = {gfg_mat_rows(a, 0, 0), gfg_mat_rows(c, 0, 0)};
    for (int i = 0, first = 0; i < scheme->sites.len; i++) {
        const gfg_rule local = gfg_rule_for(scheme->sites.at[i], paper);
        const int size = local.forms.cols;
        out.forms =
            gfg_mat_stack(out.forms, gfg_mat_mul(local.forms, gfg_mat_rows(a, first, size)));
        out.duals =
            gfg_mat_stack(out.duals, gfg_mat_mul(local.duals, gfg_mat_rows(c, first, size)));
        first += size;
    }
    return out;
}

static gfg_rule build(gfg_algebra algebra, const gfg_rule_plan *how) {
    const gfg_problem *problem = &how->problem;
    gfg_fq *fq = problem->fq;
    if (how->method == GFG_BY_PAIRS)
        return from_standard(algebra, pair_forms(fq, algebra.multiplicity, how->plan.rank));
    if (how->method == GFG_BY_TABLE)
        return from_standard(algebra, gfg_stored_forms(fq, gfg_stored_find(fq->q, problem->degree,
                                                                           problem->multiplicity)));
    if (how->method == GFG_BY_INTERPOLATION) {
        const gfg_scheme scheme = gfg_scheme_of_plan(problem, &how->plan, algebra);
        return with_rules_at_sites(&scheme, problem->paper);
    }
    const gfg_algebra above = gfg_subfield_algebra(algebra, how->plan.over);
    const gfg_scheme upper = as_scheme(gfg_rule_for(above, problem->paper)),
                     lower = gfg_subfield_descend(&upper, above, algebra);
    return with_rules_at_sites(&lower, problem->paper);
}

typedef struct {
    gfg_algebra algebra;
    const gfg_rule_plan *how;
} order;

static const void *make_rule(gfg_ctx *ctx, const void *argument) {
    const order *o = argument;
    gfg_fq *fq = o->algebra.prime.fq;
    const int rank = o->how->plan.rank, size = gfg_algebra_size(o->algebra);
    gfg_rule *kept = GFG_NEW(ctx, gfg_rule, 1);
    *kept = (gfg_rule){gfg_mat_new(fq, rank, size), gfg_mat_new(fq, rank, size)};
    const uint64_t mark = gfg_mark(ctx);
    const gfg_rule built = build(o->algebra, o->how);
    if (built.forms.rows != rank)
        gfg_fail(ctx, "internal error: a small formula does not have the rank of its plan.");
    gfg_mat_place(kept->forms, 0, 0, built.forms);
    gfg_mat_place(kept->duals, 0, 0, built.duals);
    gfg_release(ctx, mark);
    return kept;
}

gfg_rule gfg_rule_for(gfg_algebra algebra, bool paper) {
    gfg_fq *fq = algebra.prime.fq;
    const order o = {algebra, gfg_rule_plan_for(fq, gfg_poly_degree(algebra.prime),
                                                algebra.multiplicity, paper)};
    int *key = GFG_NEW(fq->ctx, int, 2 + algebra.prime.len);
    key[0] = fq->q;
    key[1] = 2 * algebra.multiplicity + paper;
    for (int i = 0; i < algebra.prime.len; i++)
        key[2 + i] = algebra.prime.at[i];
    return *(const gfg_rule *)gfg_cached(fq->ctx, make_rule, &o, key, 2 + algebra.prime.len);
}
