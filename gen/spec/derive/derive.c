#include "spec/derive/derive.h"

#include "spec/derive/chains.h"
#include "spec/derive/equations.h"
#include "spec/derive/forms.h"
#include "spec/derive/full_rank.h"
#include "spec/language/limits.h"
#include "spec/schedule.h"

/* A monomial, as an equation's value to the power p^twist. Monomial 0 marks one that is not built.
 */
typedef struct {
    int monomial, equation, twist;
} built;

typedef struct {
    gfg_ctx *ctx;
    gfg_derive_options options;
    gfg_canon *c;
    gfg_deriving d;
    GFG_VEC(built) monomials;
    gfg_ints sums;        /* For each, 1 + its equation, or 0. */
    gfg_table invertible; /* The monomials that the inverter may take. */
    int products;
} deriver;

static built monomial_for(deriver *b, int m);

static built *slot_of(deriver *b, int m) {
    while (b->monomials.len <= m)
        GFG_PUSH(b->ctx, b->monomials, (built){0});
    return &b->monomials.at[m];
}

static built remembered(deriver *b, built own) {
    return *slot_of(b, own.monomial) = own;
}

static int degree_of(const deriver *b, int equation) {
    return b->d.out.equations.at[equation].is_base ? b->c->digits : b->c->twists;
}

static int equation_of(deriver *b, built x) {
    return gfg_add_term(&b->d, (gfg_linear_term){GFG_CONSTANT_ONE, x.equation, x.twist});
}

static built twisted(deriver *b, built x, int twist) {
    const int m = gfg_monomial_power(b->c, x.monomial, b->c->powers[twist]);
    return slot_of(b, m)->monomial
               ? *slot_of(b, m)
               : remembered(b,
                            (built){m, x.equation, (x.twist + twist) % degree_of(b, x.equation)});
}

/* A factor in the base field goes first. A twist that both have goes after the product. */
static built times(deriver *b, built x, built y) {
    const int m = gfg_monomial_mul(b->c, x.monomial, y.monomial),
              twist = x.twist == y.twist ? x.twist : 0;
    if (slot_of(b, m)->monomial)
        return *slot_of(b, m);
    if (x.monomial == y.monomial && gfg_big_int(b->c->powers[1]) == 2)
        return twisted(b, x, 1);
    if (++b->products > GFG_MOST_FIELD_PRODUCTS)
        gfg_reject(b->ctx,
                   "the formula is over the limit of %d products, with those of its powers and "
                   "inverses.\nDivide it into several cores.",
                   GFG_MOST_FIELD_PRODUCTS);
    const int first = twist ? x.equation : equation_of(b, x),
              second = twist ? y.equation : equation_of(b, y);
    const bool swaps = degree_of(b, second) < degree_of(b, first);
    gfg_equation e = {GFG_IS_PRODUCTS, .k = GFG_CONSTANT_ONE,
                      .is_base = gfg_monomial_is_base(b->c, m)};
    GFG_PUSH(b->ctx, e.products,
             (gfg_factors){swaps ? second : first, .y = swaps ? first : second});
    const int equation = gfg_add_equation(&b->d, e);
    return remembered(b, (built){m, equation, twist % degree_of(b, equation)});
}

static gfg_power_chain chain_for(const deriver *b, int m, gfg_big exponent) {
    const bool is_base = gfg_monomial_is_base(b->c, m);

    return gfg_short_chain(b->ctx, gfg_least_exponent(b->c, exponent, is_base),
                           (is_base ? b->c->digits : b->c->degree) > 1 ? b->c->powers[1]
                                                                       : gfg_big_of(0));
}

static built by_chain(deriver *b, built x, gfg_power_chain chain) {
    built *values = GFG_NEW(b->ctx, built, chain.links.len);
    values[0] = x;
    for (int i = 1; i < chain.links.len; i++) {
        const gfg_link link = chain.links.at[i];
        values[i] = link.twist ? twisted(b, values[link.x], link.twist)
                               : times(b, values[link.x], values[link.y]);
    }
    return values[chain.last];
}

/* spec/schedule.h has the method. Here the norm is known to lie in the base field. */
static built through_norm(deriver *b, built x) {
    const int digits = b->c->digits;
    const gfg_ints chain = gfg_binary_chain(b->ctx, b->c->degree / digits - 1);
    built others = x;
    for (int i = 0; i < chain.len; i++)
        others = chain.at[i] % 2 ? times(b, x, twisted(b, others, digits))
                                 : times(b, others, twisted(b, others, chain.at[i] / 2 * digits));
    others = twisted(b, others, digits);
    if (gfg_big_int(b->c->powers[digits]) == 2)
        return others;
    const built norm = times(b, x, others);
    return times(b, others, by_chain(b, norm, chain_for(b, norm.monomial, gfg_big_of(-1))));
}

static bool inverts(const deriver *b, gfg_big exponent) {
    return !gfg_is_ring(b->c->constants->core) &&
           !gfg_big_mod(b->ctx, gfg_big_add(b->ctx, exponent, gfg_big_of(1)),
                        gfg_canon_order(b->c, false))
                .size;
}

static built raised(deriver *b, built x, gfg_big exponent) {
    const gfg_power_chain chain = chain_for(b, x.monomial, exponent);
    if (!chain.products || !inverts(b, exponent) || gfg_monomial_is_base(b->c, x.monomial))
        return by_chain(b, x, chain);
    if (gfg_table_find(&b->invertible, &x.monomial, sizeof(int)) < 0)
        return b->c->digits < b->c->degree ? through_norm(b, x) : by_chain(b, x, chain);
    gfg_equation e = {.kind = GFG_IS_INVERSE};
    GFG_PUSH(b->ctx, e.terms, (gfg_linear_term){GFG_CONSTANT_ONE, .value = x.equation});
    return remembered(b, (built){gfg_monomial_power(b->c, x.monomial, exponent),
                                 gfg_add_equation(&b->d, e), x.twist});
}

/* About the new products that it takes in the way that the user wrote it, or more than `most`. */
static int products_as_written(deriver *b, int m, int most) {
    const gfg_canon_monomial own = b->c->monomials.at[m];
    if (most < 0 || slot_of(b, m)->monomial || !own.x || own.exponent.size < 0)
        return 0;
    int count = own.y ? 1 : chain_for(b, own.x, own.exponent).products;
    count += products_as_written(b, own.x, most - GFG_MAX(count, 1));
    return count + (own.y && own.y != own.x ? products_as_written(b, own.y, most - count) : 0);
}

static int sum_for(deriver *b, int s);

/* A power of one symbol takes a chain of its own, unless the user's is as short. */
static built monomial_for(deriver *b, int m) {
    const gfg_canon_monomial own = b->c->monomials.at[m];
    const gfg_canon_symbol symbol = b->c->symbols.at[own.factors.at->symbol];
    if (slot_of(b, m)->monomial)
        return *slot_of(b, m);
    if (!own.x)
        return remembered(b, (built){m, .equation = symbol.sum ? sum_for(b, symbol.sum)
                                                               : own.factors.at->symbol});
    if (own.factors.len == 1) {
        const int products = chain_for(b, symbol.monomial, own.factors.at->exponent).products;
        if (!products || inverts(b, own.factors.at->exponent) ||
            products_as_written(b, m, products) > products)
            return raised(b, monomial_for(b, symbol.monomial), own.factors.at->exponent);
    }
    const built x = monomial_for(b, own.x);
    const built out = own.y ? times(b, x, monomial_for(b, own.y)) : raised(b, x, own.exponent);
    return remembered(b, (built){m, out.equation, out.twist});
}

static void add_multiple(deriver *b, gfg_equation *e, int k, int m) {
    const built x = m ? monomial_for(b, m) : (built){0};
    if (m && k)
        GFG_PUSH(b->ctx, e->terms, (gfg_linear_term){k, x.equation, x.twist});
    else if (!m)
        e->constant = gfg_constant_by(b->c->constants, GFG_VALUE_SUM, e->constant, k);
}

static int sum_for(deriver *b, int s) {
    GFG_RESERVE(b->ctx, b->sums, s + 1);
    while (b->sums.len <= s)
        GFG_PUSH(b->ctx, b->sums, 0);
    if (b->sums.at[s])
        return b->sums.at[s] - 1;
    const gfg_canon_sum own = b->c->sums.at[s];
    const bool by_parts = !b->options.is_flat && own.terms.len > 1 && own.parts.len;
    gfg_equation e = {GFG_IS_LINEAR, .is_base = gfg_canon_is_base(b->c, s)};
    for (int i = 0; !by_parts && i < own.terms.len; i++)
        add_multiple(b, &e, own.terms.at[i].k, own.terms.at[i].of);
    for (int i = 0; by_parts && i < own.parts.len; i++) {
        const gfg_canon_term part = own.parts.at[i];
        const gfg_canon_terms terms = b->c->sums.at[part.of].terms;
        if (terms.len == 1)
            add_multiple(b, &e, gfg_constant_mul(b->c->constants, part.k, terms.at->k),
                         terms.at->of);
        else {
            const int value = sum_for(b, part.of);
            GFG_PUSH(b->ctx, e.terms, (gfg_linear_term){part.k, .value = value});
        }
    }
    const int equation = gfg_add_equation(&b->d, e);
    b->sums.at[s] = 1 + equation;
    return equation;
}

/* The proof tries the inverter on every operand, and a circuit may count on a relation among the
 * digits of one. Such an operand takes a chain. */
static void find_invertible(deriver *b, const gfg_formula *f, const gfg_formula_forms *forms) {
    gfg_ints operands = {0};
    for (int v = 0; v < f->values.len; v++) {
        const gfg_formula_value *value = &f->values.at[v];
        if (forms->readers[v] && (value->op == GFG_VALUE_INVERSE ||
                                  (value->op == GFG_VALUE_POWER && inverts(b, value->exponent))))
            GFG_PUSH(b->ctx, operands, value->x);
    }
    const bool *is_full = operands.len ? gfg_have_full_rank(b->c->constants->core, operands) : NULL;
    for (int i = 0; i < operands.len; i++)
        if (is_full[i])
            gfg_table_intern(&b->invertible,
                             &(int){gfg_canon_as_term(b->c, forms->sums[operands.at[i]]).of},
                             sizeof(int), 0);
}

/* In the formula's order, so that no recursion gets deep. A step towards a power of one symbol
 * waits, since that power may take another way. */
static void build_values(deriver *b, const gfg_formula *f, const gfg_formula_forms *forms) {
    for (int v = 0; v < f->values.len; v++) {
        if (forms->sums[v] == GFG_NO_FORM)
            continue;
        const gfg_canon_terms terms = b->c->sums.at[forms->sums[v]].terms;
        const bool waits = terms.len == 1 ? forms->readers[v] == 1 &&
                                                b->c->monomials.at[terms.at->of].factors.len == 1
                                          : b->options.is_flat;
        if (!waits)
            sum_for(b, forms->sums[v]);
    }
}

static const char *element_name(gfg_ctx *ctx, const gfg_formula_port *port, int i) {
    return port->count > 1 ? gfg_format(ctx, "%s_%d", port->name, i) : port->name;
}

/* The ports' names go first. A sum may also be known under that of its monomial. */
static void add_names(deriver *b, const gfg_formula *f, const gfg_formula_forms *forms) {
    for (int p = 0, v = 0; p < f->ports.len; p++)
        for (int i = 0; i < f->ports.at[p].count; i++, v++)
            gfg_name_equation(
                &b->d, v < forms->inputs.len ? v : b->d.out.outputs.at[v - forms->inputs.len],
                element_name(b->ctx, &f->ports.at[p], i));
    for (int v = 0; v < f->values.len; v++) {
        const int s = forms->sums[v];
        if (s == GFG_NO_FORM)
            continue;
        const gfg_canon_terms terms = b->c->sums.at[s].terms;
        const built own = terms.len == 1 && terms.at->k == GFG_CONSTANT_ONE
                              ? *slot_of(b, terms.at->of)
                              : (built){0};
        if (own.monomial || (s < b->sums.len && b->sums.at[s]))
            gfg_name_equation(&b->d, sum_for(b, s), f->values.at[v].name);
    }
}

const gfg_derivation *gfg_derive(const gfg_core *core, gfg_derive_options options) {
    gfg_ctx *ctx = core->ctx;
    const gfg_formula *f = core->formula;
    deriver b = {ctx, options, gfg_canon_new(core), .invertible = gfg_table_new(ctx)};
    const gfg_formula_forms forms = gfg_forms_of_formula(b.c, f);
    b.d = gfg_deriving_new(b.c->constants);
    GFG_RESERVE(ctx, b.sums, 1);
    for (int i = 0; i < forms.inputs.len; i++)
        gfg_add_equation(&b.d, (gfg_equation){GFG_IS_INPUT, .is_base = b.c->symbols.at[i].is_base});
    if (options.has_inverter)
        find_invertible(&b, f, &forms);
    build_values(&b, f, &forms);
    for (int o = 0; o < forms.outputs.len; o++) {
        const int equation = sum_for(&b, forms.sums[forms.outputs.at[o]]);
        GFG_PUSH(ctx, b.d.out.outputs, equation);
    }
    add_names(&b, f, &forms);
    const gfg_derivation plain = gfg_needed_part(&b.d);
    gfg_derivation *out = GFG_NEW(ctx, gfg_derivation, 1);
    *out = gfg_fuse_products(b.c->constants, &plain);
    out->is_flat = options.is_flat;
    gfg_finish_names(ctx, out);
    return out;
}
