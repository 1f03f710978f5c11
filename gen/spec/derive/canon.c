#include "spec/derive/canon.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SIZE = 1 << 23 };

static void grow(gfg_canon *c, int more) {
    gfg_poll(c->ctx);
    if ((c->size += more) > MOST_SIZE)
        gfg_reject(c->ctx,
                   "the formula is over the limit: written out, its sums and products have more "
                   "than %d terms.\nDivide it into several cores.",
                   MOST_SIZE);
}

gfg_big gfg_canon_order(const gfg_canon *c, bool is_base) {
    return gfg_big_sub(c->ctx, c->powers[is_base ? c->digits : c->degree], gfg_big_of(1));
}

int gfg_twist_of(const gfg_canon *c, gfg_big exponent) {
    for (int t = 0; t < c->twists; t++)
        if (!gfg_big_compare(exponent, c->powers[t]))
            return t;
    return -1;
}

gfg_big gfg_least_exponent(const gfg_canon *c, gfg_big exponent, bool is_base) {
    if (!is_base && gfg_is_ring(c->constants->core)) {
        if (gfg_big_compare(exponent, c->powers[c->twists]) >= 0)
            gfg_reject(c->ctx,
                       "the formula is over the limit: in this ring, a power must be below p^%d.",
                       c->twists);
        return exponent;
    }
    const gfg_big order = gfg_canon_order(c, is_base), rest = gfg_big_mod(c->ctx, exponent, order);
    return rest.size ? rest : order;
}

static gfg_big reduced(const gfg_canon *c, int symbol, gfg_big exponent) {
    return gfg_least_exponent(c, exponent, c->symbols.at[symbol].is_base);
}

static int intern_monomial(gfg_canon *c, gfg_canon_monomial m) {
    c->key.len = 0;
    for (const gfg_canon_factor *f = m.factors.at; f && f < m.factors.at + m.factors.len; f++) {
        GFG_PUSH(c->ctx, c->key, f->symbol);
        GFG_PUSH(c->ctx, c->key, f->exponent.size);
        for (int i = 0; i < 2 * f->exponent.size; i++)
            GFG_PUSH(c->ctx, c->key,
                     (int)(uint32_t)(gfg_big_limb(&f->exponent, i / 2) >> i % 2 * 32));
    }
    grow(c, m.factors.len);
    const int number = gfg_table_intern(&c->monomial_index, c->key.at,
                                        (size_t)c->key.len * sizeof(int), c->monomials.len);
    if (number == c->monomials.len) {
        GFG_PUSH(c->ctx, c->monomials, m);
        GFG_PUSH(c->ctx, c->totals, 0);
    }
    return number;
}

int gfg_monomial_mul(gfg_canon *c, int x, int y) {
    const gfg_canon_monomial left = c->monomials.at[x], right = c->monomials.at[y];
    gfg_canon_monomial out = {.x = x, y};
    for (int i = 0, j = 0; i < left.factors.len || j < right.factors.len;) {
        const int own = i < left.factors.len ? left.factors.at[i].symbol : INT32_MAX,
                  other = j < right.factors.len ? right.factors.at[j].symbol : INT32_MAX;
        gfg_canon_factor f = own <= other ? left.factors.at[i++] : right.factors.at[j++];
        if (own == other)
            f.exponent =
                reduced(c, own, gfg_big_add(c->ctx, f.exponent, right.factors.at[j++].exponent));
        GFG_PUSH(c->ctx, out.factors, f);
    }
    return intern_monomial(c, out);
}

int gfg_monomial_power(gfg_canon *c, int x, gfg_big exponent) {
    gfg_canon_monomial out = {.x = x, .exponent = exponent};
    for (int i = 0; i < c->monomials.at[x].factors.len; i++) {
        const gfg_canon_factor f = c->monomials.at[x].factors.at[i];
        GFG_PUSH(c->ctx, out.factors,
                 (gfg_canon_factor){
                     f.symbol, reduced(c, f.symbol, gfg_big_mul(c->ctx, f.exponent, exponent))});
    }
    return intern_monomial(c, out);
}

/* The q-th power leaves it as it is. A field that is its own base has no such elements. */
bool gfg_monomial_is_base(const gfg_canon *c, int x) {
    for (int i = 0; i < c->monomials.at[x].factors.len; i++) {
        const gfg_canon_factor f = c->monomials.at[x].factors.at[i];
        if (gfg_is_ring(c->constants->core)
                ? !c->symbols.at[f.symbol].is_base
                : gfg_big_compare(
                      f.exponent,
                      reduced(c, f.symbol, gfg_big_mul(c->ctx, f.exponent, c->powers[c->digits]))))
            return false;
    }
    return c->digits < c->degree;
}

bool gfg_canon_is_base(gfg_canon *c, int x) {
    const gfg_canon_terms terms = c->sums.at[x].terms;
    for (int i = 0; i < terms.len; i++)
        if (!gfg_monomial_is_base(c, terms.at[i].of) ||
            !gfg_constant_is_base(c->constants, terms.at[i].k))
            return false;
    return c->digits < c->degree;
}

static gfg_canon_terms room_for(gfg_canon *c, int count) {
    grow(c, count);
    return (gfg_canon_terms){GFG_NEW(c->ctx, gfg_canon_term, count), count, 0};
}

static int ascending(const void *left, const void *right) {
    return ((const gfg_canon_term *)left)->of - ((const gfg_canon_term *)right)->of;
}

static int intern_sum(gfg_canon *c, gfg_canon_terms terms, gfg_canon_terms parts) {
    /* In a ring, a product of two constants may be 0. */
    const int count = terms.len;
    terms.len = 0;
    for (int i = 0; i < count; i++)
        if (terms.at[i].k)
            terms.at[terms.len++] = terms.at[i];
    qsort(terms.at, (size_t)terms.len, sizeof *terms.at, ascending);
    const int number = gfg_table_intern(&c->sum_index, terms.at,
                                        (size_t)terms.len * sizeof *terms.at, c->sums.len);
    if (number == c->sums.len)
        GFG_PUSH(c->ctx, c->sums, (gfg_canon_sum){terms, parts});
    return number;
}

static gfg_canon_terms alone(gfg_canon *c, gfg_canon_term term) {
    const gfg_canon_terms out = room_for(c, 1);
    *out.at = term;
    return out;
}

static gfg_canon_terms terms_times(gfg_canon *c, int k, int x) {
    const gfg_canon_terms terms = c->sums.at[x].terms, out = room_for(c, terms.len);
    for (int i = 0; i < terms.len; i++)
        out.at[i] =
            (gfg_canon_term){gfg_constant_mul(c->constants, k, terms.at[i].k), terms.at[i].of};
    return out;
}

static int scaled(gfg_canon *c, int k, int x) {
    return k == GFG_CONSTANT_ONE ? x
           : k ? intern_sum(c, terms_times(c, k, x), alone(c, (gfg_canon_term){k, x}))
               : 0;
}

/* The sum that the monomial is a p^t-th power of, with that t. Otherwise 0. */
static int sum_behind(const gfg_canon *c, int monomial, int *twist) {
    const gfg_canon_monomial *m = &c->monomials.at[monomial];
    const int sum = m->factors.len == 1 ? c->symbols.at[m->factors.at->symbol].sum : 0;
    *twist = sum ? gfg_twist_of(c, m->factors.at->exponent) : -1;
    return *twist < 0 ? 0 : sum;
}

static int of_term(gfg_canon *c, int k, int monomial) {
    int twist;
    const int sum = sum_behind(c, monomial, &twist);
    return !k ? 0
           : sum && !twist
               ? scaled(c, k, sum)
               : intern_sum(c, alone(c, (gfg_canon_term){k, monomial}), (gfg_canon_terms){0});
}

static int add_symbol(gfg_canon *c, int sum, bool is_base) {
    gfg_canon_monomial m = {0};
    GFG_PUSH(c->ctx, m.factors, (gfg_canon_factor){c->symbols.len, gfg_big_of(1)});
    GFG_PUSH(c->ctx, c->symbols, (gfg_canon_symbol){sum, intern_monomial(c, m), is_base});
    return c->symbols.len - 1;
}

gfg_canon *gfg_canon_new(const gfg_core *core) {
    gfg_ctx *ctx = core->ctx;
    gfg_canon *c = GFG_NEW(ctx, gfg_canon, 1);
    *c = (gfg_canon){ctx,
                     gfg_constants_new(core),
                     gfg_core_twists(core),
                     gfg_core_degree(core),
                     .powers = GFG_NEW(ctx, gfg_big, gfg_core_twists(core) + 1),
                     .symbol_index = gfg_table_new(ctx),
                     gfg_table_new(ctx),
                     gfg_table_new(ctx)};
    c->digits = c->constants->base->digits;
    for (int t = 0; t <= c->twists; t++)
        c->powers[t] = t ? gfg_big_mul(ctx, c->powers[t - 1], gfg_core_p(core)) : gfg_big_of(1);
    GFG_RESERVE(ctx, c->key, 1);
    intern_monomial(c, (gfg_canon_monomial){0});
    intern_sum(c, room_for(c, 0), (gfg_canon_terms){0});
    return c;
}

int gfg_canon_input(gfg_canon *c, bool is_base) {
    const int symbol = add_symbol(c, 0, is_base);
    return of_term(c, GFG_CONSTANT_ONE, c->symbols.at[symbol].monomial);
}

int gfg_canon_constant(gfg_canon *c, int k) {
    return of_term(c, k, 0);
}

/* All multiples of a sum have one symbol, which is the first of them that a product reads. */
gfg_canon_term gfg_canon_as_term(gfg_canon *c, int x) {
    const gfg_canon_terms terms = c->sums.at[x].terms;
    if (terms.len < 2)
        return terms.len ? *terms.at : (gfg_canon_term){0};
    const bool is_unit = gfg_constant_is_unit(c->constants, terms.at->k);
    const gfg_canon_terms monic =
        is_unit
            ? terms_times(c, gfg_constant_by(c->constants, GFG_VALUE_INVERSE, terms.at->k, 0), x)
            : terms;
    const int number = gfg_table_intern(&c->symbol_index, monic.at,
                                        (size_t)monic.len * sizeof *monic.at, c->symbols.len);
    if (number == c->symbols.len)
        add_symbol(c, x, gfg_canon_is_base(c, x));
    const gfg_canon_symbol symbol = c->symbols.at[number];
    if (!is_unit)
        return (gfg_canon_term){GFG_CONSTANT_ONE, symbol.monomial};
    return (gfg_canon_term){
        gfg_constant_mul(c->constants, terms.at->k,
                         gfg_constant_by(c->constants, GFG_VALUE_INVERSE,
                                         c->sums.at[symbol.sum].terms.at->k, 0)),
        symbol.monomial};
}

int gfg_canon_expanded(gfg_canon *c, int x) {
    const gfg_canon_terms own = c->sums.at[x].terms;
    int twist;
    const int sum = own.len == 1 ? sum_behind(c, own.at->of, &twist) : 0;
    if (!sum)
        return x;
    const gfg_canon_terms terms = c->sums.at[sum].terms, out = room_for(c, terms.len);
    for (int i = 0; i < terms.len; i++)
        out.at[i] = (gfg_canon_term){
            gfg_constant_mul(c->constants, own.at->k,
                             gfg_constant_twist(c->constants, terms.at[i].k, twist)),
            gfg_monomial_power(c, terms.at[i].of, c->powers[twist])};
    return intern_sum(c, out, (gfg_canon_terms){0});
}

/* Multiples of one monomial become one part, so that they stay a monomial. */
static gfg_canon_terms merged(gfg_canon *c, gfg_canon_terms given) {
    gfg_canon_terms out = room_for(c, given.len);
    for (int i = 0; i < given.len; i++) {
        const gfg_canon_term part = given.at[i];
        const gfg_canon_terms own = c->sums.at[part.of].terms;
        out.at[i] = own.len == 1 && own.at->k != GFG_CONSTANT_ONE
                        ? (gfg_canon_term){gfg_constant_mul(c->constants, part.k, own.at->k),
                                           of_term(c, GFG_CONSTANT_ONE, own.at->of)}
                        : part;
    }
    qsort(out.at, (size_t)out.len, sizeof *out.at, ascending);
    out.len = 0;
    for (int i = 0; i < given.len; i++) {
        if (out.len && out.at[out.len - 1].of == out.at[i].of)
            out.at[out.len - 1].k =
                gfg_constant_by(c->constants, GFG_VALUE_SUM, out.at[out.len - 1].k, out.at[i].k);
        else
            out.at[out.len++] = out.at[i];
        out.len -= !out.at[out.len - 1].k || !out.at[out.len - 1].of;
    }
    return out;
}

int gfg_canon_add(gfg_canon *c, gfg_canon_terms parts) {
    parts = merged(c, parts);
    if (parts.len < 2)
        return parts.len ? scaled(c, parts.at->k, parts.at->of) : 0;
    gfg_ints met = {0};
    for (const gfg_canon_term *part = parts.at; part < parts.at + parts.len; part++) {
        const int sum = gfg_canon_expanded(c, part->of);
        for (int i = 0; i < c->sums.at[sum].terms.len; i++) {
            const gfg_canon_term term = c->sums.at[sum].terms.at[i];
            int *total = &c->totals.at[term.of];
            if (!*total)
                GFG_PUSH(c->ctx, met, term.of);
            *total = gfg_constant_by(c->constants, GFG_VALUE_SUM, *total,
                                     gfg_constant_mul(c->constants, part->k, term.k));
        }
        gfg_poll(c->ctx);
    }
    gfg_canon_terms terms = room_for(c, met.len);
    terms.len = 0;
    for (int i = 0; i < met.len; c->totals.at[met.at[i++]] = 0)
        if (c->totals.at[met.at[i]])
            terms.at[terms.len++] = (gfg_canon_term){c->totals.at[met.at[i]], met.at[i]};
    return intern_sum(c, terms, parts);
}

static bool is_constant(const gfg_canon *c, int x) {
    return !x || (c->sums.at[x].terms.len == 1 && !c->sums.at[x].terms.at->of);
}

int gfg_canon_mul(gfg_canon *c, int x, int y) {
    if (is_constant(c, x) || is_constant(c, y))
        return is_constant(c, x) ? scaled(c, gfg_canon_as_term(c, x).k, y) : gfg_canon_mul(c, y, x);
    const gfg_canon_term left = gfg_canon_as_term(c, x), right = gfg_canon_as_term(c, y);
    return of_term(c, gfg_constant_mul(c->constants, left.k, right.k),
                   gfg_monomial_mul(c, left.of, right.of));
}

int gfg_canon_power(gfg_canon *c, int x, gfg_big exponent) {
    const gfg_canon_term term = gfg_canon_as_term(c, x);
    const int k = exponent.size < 0 ? gfg_constant_by(c->constants, GFG_VALUE_INVERSE, term.k, 0)
                                    : gfg_constant_power(c->constants, term.k, exponent);
    return of_term(c, k, gfg_monomial_power(c, term.of, exponent));
}
