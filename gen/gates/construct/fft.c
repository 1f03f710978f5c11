/* Interpolation on the line over GF(2^e), by an additive FFT. That field is the user's GF(q), or
 * for q = 2 a subfield. Its elements are symbols of e bits, and the whole algorithm is on bits.
 *
 * Around the transform, the powers of x over GF(2^e) need a change to its own polynomials and back,
 * and the reduction. The native basis needs only a factor at each point, and a tower is a transform
 * itself. Any other basis gets a dense change to the native one. */
#include "gates/construct/construction.h"
#include "gates/construct/fft_basis.h"
#include "gates/construct/on_bits.h"
#include "gates/construct/symbol.h"
#include "gates/construct/tower_fft.h"

enum { LARGEST_SUBFIELD = 8 };
/* From so many symbols of so many bits on, the FFT measures far smaller than Karatsuba's method.
 * Its symbols are then best in a tower, if they have one. */
enum { MANY_SYMBOLS = 8, MANY_BITS = 5 };

typedef enum {
    ON_POWERS,    /* Between the powers of x and the novel basis, and then a reduction. */
    IN_OWN_BASIS, /* See fft_basis.h. */
    ALONG_TOWER   /* See tower_fft.h. */
} route;

typedef struct {
    const gfg_symbol_basis *basis;
    int n, symbol;
    route route;
} parameters;

static bool is_over_bits(const gfg_product *product) {
    return product->modulus.fq->q == 2 && !product->extension;
}

static void offer(gfg_candidates *out, const gfg_product *product, parameters p,
                  const gfg_tuning *tuning) {
    const int e = p.basis->field->e, symbols = p.route == ALONG_TOWER ? 2 * p.n : 2 * p.n - 1;
    for (; p.symbol < gfg_symbol_multipliers(p.basis, tuning); p.symbol++)
        gfg_offer(out, product->modulus.fq->ctx,
                  (gfg_plan){.rank = is_over_bits(product) ? symbols * e * e : symbols}, &p,
                  sizeof p);
}

static bool has_points(int e, int n) {
    return 2 * n - 2 <= 1 << e;
}

/* The smallest subfield that has the points, and any whose degree is a power of two, as only those
 * have Cantor's basis. */
static void list_subfields(gfg_candidates *out, const gfg_product *product,
                           const gfg_tuning *tuning) {
    const int bits = gfg_product_degree(product);
    for (int e = 2; e <= LARGEST_SUBFIELD; e++) {
        if (bits % e || !has_points(e, bits / e) || (out->len && !gfg_has_tower(e)))
            continue;
        const gfg_symbol_basis *basis =
            gfg_symbol_basis_of(gfg_binary_get(product->modulus.fq->ctx, e), gfg_has_tower(e));
        if (!product->is_tower)
            offer(out, product, (parameters){basis, bits / e, .route = IN_OWN_BASIS}, tuning);
        else if (bits > e && gfg_tower_transform(basis, bits / e).u.len)
            offer(out, product, (parameters){basis, bits / e, .route = ALONG_TOWER}, tuning);
    }
}

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    const gfg_extension *large = product->extension;
    const int e = large ? large->base->e : problem->fq->e, n = problem->degree;
    if (problem->fq->p != 2)
        return;
    if (e == 1)
        list_subfields(out, product, tuning);
    const bool has_tower = gfg_has_tower(e) && e > 2;
    for (int tower = has_tower && n >= MANY_SYMBOLS && e >= MANY_BITS;
         e > 1 && has_points(e, n) && tower <= has_tower; tower++) {
        const gfg_symbol_basis *basis =
            gfg_symbol_basis_of(gfg_binary_get(problem->fq->ctx, e), tower);
        offer(out, product,
              (parameters){basis, n,
                           .route =
                               product->is_free || product->before.at ? IN_OWN_BASIS : ON_POWERS},
              tuning);
    }
}

static gfg_algorithm on_powers(const gfg_subspace *s, const gfg_product *product) {
    const int n = s->n;
    int *modulus = GFG_NEW(product->modulus.fq->ctx, int, n + 1);
    for (int i = 0; i <= n; i++)
        modulus[i] = product->extension ? product->extension->modulus[i] : product->modulus.at[i];
    gfg_algorithm out = {
        .u = gfg_to_novel(s, n, false), .w = gfg_subspace_interpolate(s), .same_forms = true};
    gfg_chain_extend(&out.u, gfg_subspace_evaluate(s));
    gfg_chain_extend(&out.w, gfg_to_novel(s, 2 * n - 1, true));
    gfg_chain_extend(
        &out.w, gfg_symbol_reduction(s->basis, modulus, n,
                                     product->extension ? GFG_REDUCE_TOP : product->reduction));
    return out;
}

static void put_between(gfg_algorithm *algorithm, gfg_map first, gfg_map last) {
    gfg_chain u = {0}, w = {0};
    gfg_chain_push(&u, first);
    gfg_chain_extend(&u, algorithm->u);
    gfg_chain_extend(&w, algorithm->w);
    gfg_chain_push(&w, last);
    algorithm->u = u;
    algorithm->w = w;
}

static gfg_map on_bits(gfg_mat matrix, gfg_step step) {
    gfg_map map = gfg_map_from(matrix, step);
    return gfg_chain_on_bits((gfg_chain){&map, 1, 0}, matrix.fq->e).at[0];
}

/* Where the ports have its own basis already, these changes are none. */
static void change_to_own_basis(gfg_algorithm *algorithm, const gfg_product *product) {
    const gfg_mat own = algorithm->basis, last = gfg_from_remainder(product),
                  back = gfg_mat_inverse(own);
    put_between(
        algorithm,
        on_bits(product->before.at ? gfg_mat_mul(back, product->before) : back, GFG_STEP_EVALUATE),
        on_bits(last.at ? gfg_mat_mul(last, own) : own, GFG_STEP_REDUCE));
    algorithm->basis = (gfg_mat){0};
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    const parameters *p = candidate->parameters;
    const gfg_subspace s = gfg_subspace_for(p->basis, p->n);
    gfg_algorithm outer = p->route == ALONG_TOWER    ? gfg_tower_transform(p->basis, p->n)
                          : p->route == IN_OWN_BASIS ? gfg_in_own_basis(&s, product->modulus)
                                                     : on_powers(&s, product);
    if (!is_over_bits(product))
        put_between(&outer, gfg_symbol_change(p->basis, p->n, false),
                    gfg_symbol_change(p->basis, p->n, true));
    if (p->route == IN_OWN_BASIS && !product->is_free)
        change_to_own_basis(&outer, product);
    outer.v = outer.u;
    const gfg_algorithm symbol = gfg_symbol_multiplier(p->basis, p->symbol, tuning);
    const int e = p->basis->field->e, points = gfg_chain_rows(outer.u) / e;
    gfg_algorithm out = gfg_with_symbols(&outer, points, &symbol);
    while (out.places.len < points)
        GFG_PUSH(problem->fq->ctx, out.places, (gfg_local){e, 1, gfg_algorithm_rank(&symbol)});
    return out;
}

/* Over F_2, a change of basis at each port would cost more than it saves. */
static bool may_win(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning) {
    (void)problem;
    if (product->extension)
        return tuning->objective != GFG_OPTIMIZE_DEPTH;
    return tuning->objective == GFG_OPTIMIZE_AREA &&
           (!is_over_bits(product) || product->is_free || product->before.at);
}

bool gfg_fft_is_ahead(const gfg_product *product, const gfg_problem *problem,
                      const gfg_tuning *tuning) {
    if (product->extension)
        return problem->degree >= MANY_SYMBOLS || tuning->objective == GFG_OPTIMIZE_RANK;
    return problem->degree >= MANY_SYMBOLS && problem->fq->e >= MANY_BITS && !tuning->lut &&
           tuning->terms == 1 && !product->before.at;
}

const gfg_construction gfg_fft = {list,
                                  build,
                                  may_win,
                                  .only_reduced = true,
                                  .gives_bits = true,
                                  .why_not = "it needs GF(q^n) with q = 2^e and 2 n - 2 <= q, or "
                                             "GF(2^n) with such a subfield of up to 256 elements"};
