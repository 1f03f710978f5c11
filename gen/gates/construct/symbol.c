#include "gates/construct/symbol.h"

#include "base/cache.h"
#include "gates/construct/construction.h"
#include "gates/construct/schoolbook.h"
#include "gates/construct/tower.h"

/* The search finds its best multiplier early, and so gets this part of the effort. In LUTs,
 * Karatsuba's splits of a tower pay down to leaves of this many bits. */
enum { EFFORT_DIVISOR = 16, LEAST_EFFORT = 2, LEAF_BITS = 4 };

typedef struct {
    const gfg_construction *construction;
    const gfg_symbol_basis *basis;
    int effort;
} order;

static const void *make_multiplier(gfg_ctx *ctx, const void *argument) {
    const order *o = argument;
    const gfg_product product = gfg_symbol_product(o->basis);
    const gfg_problem problem = {o->basis->field->two, o->basis->field->e, .multiplicity = 1};
    const gfg_tuning tuning = {GFG_OPTIMIZE_AREA, .effort = o->effort, .terms = 1, .operands = 2};
    gfg_algorithm *out = GFG_NEW(ctx, gfg_algorithm, 1);
    *out = o->construction->build(NULL, &product, &problem, &tuning);
    return out;
}

static bool is_searched(const gfg_tuning *tuning) {
    return !tuning->lut && tuning->objective != GFG_OPTIMIZE_DEPTH;
}

static bool is_split(const gfg_symbol_basis *basis, const gfg_tuning *tuning) {
    return tuning->objective != GFG_OPTIMIZE_DEPTH && basis->is_tower &&
           basis->field->e > LEAF_BITS;
}

int gfg_symbol_multipliers(const gfg_symbol_basis *basis, const gfg_tuning *tuning) {
    return is_searched(tuning) || is_split(basis, tuning) || tuning->objective == GFG_OPTIMIZE_DEPTH
               ? 1
               : 2;
}

gfg_algorithm gfg_symbol_multiplier(const gfg_symbol_basis *basis, int which,
                                    const gfg_tuning *tuning) {
    const gfg_product product = gfg_symbol_product(basis);
    const int e = basis->field->e;
    if (!is_searched(tuning))
        return is_split(basis, tuning)
                   ? gfg_tower_algorithm(&product, (gfg_tower_leaf){LEAF_BITS, .by_powers = true})
                   : gfg_schoolbook_algorithm(&product, which == 0);
    const bool has_rule = tuning->objective == GFG_OPTIMIZE_RANK && 1 << e <= GFG_MAX_Q;
    const order o = {has_rule ? &gfg_direct : &gfg_searched, basis,
                     GFG_MAX(tuning->effort / EFFORT_DIVISOR, LEAST_EFFORT)};
    return *(const gfg_algorithm *)gfg_cached(product.modulus.fq->ctx, make_multiplier, &o,
                                              (const int[]){e, basis->is_tower, has_rule, o.effort},
                                              4);
}

gfg_chain gfg_repeated(gfg_chain chain, int count) {
    gfg_chain *copies = GFG_NEW(chain.at[0].fq->ctx, gfg_chain, count);
    for (int i = 0; i < count; i++)
        copies[i] = chain;
    return gfg_chain_parallel(copies, count);
}

static gfg_chain then_symbols(gfg_chain outer, gfg_chain symbol) {
    gfg_chain out = {0};
    gfg_chain_extend(&out, outer);
    gfg_chain_extend(&out, gfg_repeated(symbol, gfg_chain_rows(outer) / symbol.at[0].cols));
    return out;
}

gfg_algorithm gfg_with_symbols(const gfg_algorithm *outer, int count, const gfg_algorithm *symbol) {
    const int each = gfg_algorithm_rank(symbol);
    gfg_algorithm out = gfg_algorithm_with_pairs(symbol->u.at[0].fq->ctx, count * each);
    out.same_forms = outer->same_forms && symbol->same_forms;
    out.divisors = outer->divisors;
    out.binomials = outer->binomials;
    out.basis = outer->basis;
    out.u = then_symbols(outer->u, symbol->u);
    out.v = then_symbols(outer->v, symbol->v);
    for (int k = 0; k < count * each; k++) {
        out.left[k] = gfg_algorithm_left(outer, k / each) * gfg_chain_rows(symbol->u) +
                      gfg_algorithm_left(symbol, k % each);
        out.right[k] = gfg_algorithm_right(outer, k / each) * gfg_chain_rows(symbol->v) +
                       gfg_algorithm_right(symbol, k % each);
    }
    out.w = gfg_repeated(symbol->w, count);
    gfg_chain_extend(&out.w, outer->w);
    return out;
}

/* Each coefficient is one sum, of the quotient's coefficients before it. */
gfg_chain gfg_symbol_reduction(const gfg_symbol_basis *basis, const int *modulus, int n,
                               gfg_reduction reduction) {
    const bool from_top = reduction == GFG_REDUCE_TOP;
    const int length = 2 * n - from_top, lead = from_top ? 1 : modulus[0];
    gfg_worksheet r = gfg_worksheet_new(basis, 2 * n - 1);
    int *f = gfg_worksheet_inputs(&r, 2 * n - 1, length);
    for (int done = 0; done < length; done++) {
        const int i = from_top ? length - 1 - done : done;
        gfg_worksheet_term(&r, 1, f[i]);
        for (int gap = GFG_MAX(1, done - (length - n) + 1); gap <= GFG_MIN(n, done); gap++)
            gfg_worksheet_term(
                &r, gfg_binary_div(basis->field, modulus[from_top ? n - gap : gap], lead),
                f[from_top ? i + gap : i - gap]);
        f[i] = gfg_worksheet_sum(&r);
    }
    return gfg_worksheet_chain(&r, from_top ? f : f + n, n, GFG_STEP_REDUCE);
}
