#include "algorithm/formula.h"

#include "algorithm/elliptic.h"
#include "algorithm/interpolation.h"
#include "algorithm/stored.h"
#include "algorithm/subfield.h"
#include "base/table.h"
#include "field/modulus.h"

typedef enum { PAIRS, STORED, TOWER, INTERPOLATION } method;

typedef struct {
    method method;
    gfg_plan plan; /* A tower uses only `over` and `rank`, and the first two methods only `rank`. */
} recipe;

struct gfg_formula_cache {
    gfg_table recipe_index, formula_index;
    GFG_VEC(recipe) recipes;
    GFG_VEC(gfg_formula) formulas;
};

static struct gfg_formula_cache *cache_of(gfg_fq *fq) {
    if (!fq->formulas) {
        gfg_keep_begin(fq->ctx);
        struct gfg_formula_cache *cache = GFG_NEW(fq->ctx, struct gfg_formula_cache, 1);
        cache->recipe_index = gfg_table_new(fq->ctx);
        cache->formula_index = gfg_table_new(fq->ctx);
        fq->formulas = cache;
        gfg_keep_end(fq->ctx);
    }
    return fq->formulas;
}

static void consider(recipe *best, method how, gfg_plan plan) {
    if (gfg_plan_beats(&plan, &best->plan))
        *best = (recipe){how, plan};
}

static recipe choose_recipe(const gfg_problem *problem) {
    gfg_fq *fq = problem->fq;
    const int d = problem->degree, u = problem->multiplicity;
    recipe best = {0};
    if (d == 1)
        consider(&best, PAIRS, (gfg_plan){.rank = u + u * u / 4});
    for (int e = 2; e <= d && e < d * u; e++) {
        gfg_fq *over = gfg_problem_subfield(problem, e);
        if (over && (!problem->paper || u == 1 || e == d))
            consider(&best, TOWER,
                     (gfg_plan){.over = over,
                                .rank = gfg_formula_rank(over, d / e, u, problem->paper) *
                                        gfg_formula_rank(fq, e, 1, problem->paper)});
    }
    /* The paper's rank for a thick place is mu(d) times that of PAIRS. */
    if (d * u == 1 || (problem->paper && u > 1 && best.plan.rank))
        return best;
    consider(&best, INTERPOLATION, gfg_plan_best(problem, false));
    /* A curve needs 2 d u products at least. */
    if (!best.plan.rank || best.plan.rank > 2 * d * u)
        consider(&best, INTERPOLATION, gfg_plan_best(problem, true));
    const gfg_stored *stored = gfg_stored_find(fq->q, d, u);
    if (stored && (stored->in_paper || !problem->paper))
        consider(&best, STORED, (gfg_plan){.rank = stored->rank});
    return best;
}

static recipe recipe_for(const gfg_problem *problem) {
    gfg_ctx *ctx = problem->fq->ctx;
    struct gfg_formula_cache *cache = cache_of(problem->fq);
    const int key[] = {problem->degree, problem->multiplicity, problem->paper};
    const int known = gfg_table_find(&cache->recipe_index, key, sizeof key);
    if (known >= 0)
        return cache->recipes.at[known];
    gfg_keep_begin(ctx);
    const recipe chosen = choose_recipe(problem);
    GFG_PUSH(ctx, cache->recipes, chosen);
    gfg_table_intern(&cache->recipe_index, key, sizeof key, cache->recipes.len - 1);
    gfg_keep_end(ctx);
    return chosen;
}

int gfg_formula_rank(gfg_fq *fq, int degree, int multiplicity, bool paper) {
    return recipe_for(&(gfg_problem){fq, degree, multiplicity, paper, true}).plan.rank;
}

bool gfg_formula_complete(gfg_formula *out, gfg_mat forms, gfg_poly modulus) {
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

/* Carries forms on the standard copy of an algebra over to this one. A stored algebra is a field or
 * has degree 1, so a root of the standard prime gives the isomorphism. */
static gfg_formula from_standard(gfg_algebra algebra, gfg_mat forms) {
    gfg_fq *fq = forms.fq;
    const gfg_poly modulus = gfg_algebra_modulus(algebra);
    gfg_poly root = gfg_poly_rem(algebra.prime, modulus);
    if (gfg_poly_degree(algebra.prime) > 1) {
        const gfg_poly standard = gfg_standard_modulus(fq, gfg_poly_degree(algebra.prime));
        for (int number = 0; gfg_poly_compose(standard, root, modulus).len; number++)
            root = gfg_poly_numbered(fq, number);
    }
    const gfg_mat powers = gfg_mat_powers(gfg_poly_monomial(fq, 1, 0), root, modulus, forms.cols);
    gfg_formula out;
    if (!gfg_formula_complete(&out, gfg_mat_mul(forms, gfg_mat_inverse(powers)), modulus))
        gfg_fail(fq->ctx, "internal error: a stored formula does not multiply.");
    return out;
}

gfg_scheme gfg_formula_scheme(gfg_formula formula) {
    gfg_fq *fq = formula.forms.fq;
    gfg_scheme scheme = {.side = {formula.forms, formula.forms, formula.duals}, .symmetric = true};
    const gfg_algebra base = {gfg_poly_monomial(fq, 1, 1), 1};
    for (int k = 0; k < formula.forms.rows; k++)
        GFG_PUSH(fq->ctx, scheme.sites, base);
    return scheme;
}

static gfg_formula with_formulas_at_sites(const gfg_scheme *scheme, bool paper) {
    const gfg_mat a = scheme->side[GFG_SIDE_A], c = scheme->side[GFG_SIDE_C];
    gfg_formula out = {gfg_mat_rows(a, 0, 0), gfg_mat_rows(c, 0, 0)};
    for (int i = 0, first = 0; i < scheme->sites.len; i++) {
        const gfg_formula local = gfg_formula_for(scheme->sites.at[i], paper);
        const int size = local.forms.cols;
        out.forms =
            gfg_mat_stack(out.forms, gfg_mat_mul(local.forms, gfg_mat_rows(a, first, size)));
        out.duals =
            gfg_mat_stack(out.duals, gfg_mat_mul(local.duals, gfg_mat_rows(c, first, size)));
        first += size;
    }
    return out;
}

static gfg_formula build(gfg_algebra algebra, bool paper) {
    gfg_fq *fq = algebra.prime.fq;
    const gfg_problem problem = {fq, gfg_poly_degree(algebra.prime), algebra.multiplicity, paper,
                                 true};
    const recipe how = recipe_for(&problem);
    if (how.method == PAIRS)
        return from_standard(algebra, pair_forms(fq, algebra.multiplicity, how.plan.rank));
    if (how.method == STORED)
        return from_standard(algebra, gfg_stored_forms(fq, gfg_stored_find(fq->q, problem.degree,
                                                                           problem.multiplicity)));
    const gfg_algebra above = gfg_subfield_algebra(algebra, how.plan.over);
    const gfg_scheme scheme =
        how.method == TOWER ? gfg_formula_scheme(gfg_formula_for(above, paper))
        : how.plan.curve    ? gfg_elliptic_scheme(&problem, &how.plan, above, NULL, NULL)
                            : gfg_line_scheme(&how.plan, above);
    const gfg_scheme below = gfg_subfield_descend(&scheme, above, algebra);
    return with_formulas_at_sites(&below, paper);
}

gfg_formula gfg_formula_for(gfg_algebra algebra, bool paper) {
    gfg_ctx *ctx = algebra.prime.fq->ctx;
    struct gfg_formula_cache *cache = cache_of(algebra.prime.fq);
    gfg_ints key = {0};
    GFG_PUSH(ctx, key, 2 * algebra.multiplicity + paper);
    for (int i = 0; i < algebra.prime.len; i++)
        GFG_PUSH(ctx, key, algebra.prime.at[i]);
    const size_t length = (size_t)key.len * sizeof(int);
    const int known = gfg_table_find(&cache->formula_index, key.at, length);
    if (known >= 0)
        return cache->formulas.at[known];
    const uint64_t mark = gfg_mark(ctx);
    const gfg_formula built = build(algebra, paper);
    gfg_keep_begin(ctx);
    const gfg_formula kept = {gfg_mat_columns(built.forms, 0, built.forms.cols),
                              gfg_mat_columns(built.duals, 0, built.duals.cols)};
    GFG_PUSH(ctx, cache->formulas, kept);
    gfg_table_intern(&cache->formula_index, key.at, length, cache->formulas.len - 1);
    gfg_keep_end(ctx);
    gfg_release(ctx, mark);
    return kept;
}
