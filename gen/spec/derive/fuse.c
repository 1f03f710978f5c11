#include "spec/derive/equations.h"

typedef struct {
    const gfg_derivation *from;
    gfg_deriving to;
    int *map;
    bool *joins; /* For each product, whether it joins its reader. */
    /* For a constant and a factor, how many such products have both. */
    gfg_table pair_index;
    gfg_ints pair_counts;
} fuser;

static const gfg_equation *equation_of(const fuser *f, gfg_linear_term term) {
    return &f->from->equations.at[term.value];
}

static bool is_sign(const fuser *f, int k) {
    return k == GFG_CONSTANT_ONE || k == f->to.constants->minus_one;
}

static int *pair_count(fuser *f, gfg_linear_term term, int side) {
    const int key[] = {term.k, term.twist, *gfg_operand_of(equation_of(f, term), side)},
              number = gfg_table_intern(&f->pair_index, key, sizeof key, f->pair_counts.len);
    if (number == f->pair_counts.len)
        GFG_PUSH(f->to.ctx, f->pair_counts, 0);
    return &f->pair_counts.at[number];
}

/* A product with the base field has no reconstruction that a map could join. In a ring, a constant
 * may not be moved to a factor, since that could need its inverse. */
static void find_joining(fuser *f) {
    const gfg_derivation *d = f->from;
    const int *readers = gfg_equation_readers(f->to.ctx, d);
    for (const gfg_equation *e = d->equations.at; e < d->equations.at + d->equations.len; e++)
        for (int i = 0; e->kind == GFG_IS_LINEAR && i < e->terms.len; i++) {
            const gfg_linear_term term = e->terms.at[i];
            const gfg_equation *own = equation_of(f, term);
            f->joins[term.value] =
                own->kind == GFG_IS_PRODUCTS && readers[term.value] == 1 &&

                ((gfg_has_whole_products(d, own) && !gfg_is_ring(f->to.constants->core)) ||
                 (is_sign(f, term.k) && !term.twist));
            for (int side = 0; f->joins[term.value] && side < 2 - gfg_has_only_squares(own); side++)
                ++*pair_count(f, term, side);
        }
}

/* Products that one sum can hold have the same number. */
static int kind_of(const fuser *f, gfg_linear_term term) {
    const gfg_equation *own = equation_of(f, term), *all = f->from->equations.at;
    return 8 * term.twist + 4 * own->is_base + all[own->products.at->x].is_base +
           all[own->products.at->y].is_base;
}

/* The constant that goes after the sum. Any other goes before a factor, and so does one that
 * several products can share there. */
static int common_constant(fuser *f, const gfg_linear_term *terms, int count) {
    gfg_constants *c = f->to.constants;
    bool is_common =
        !is_sign(f, terms->k) &&
        (count > 1 || (*pair_count(f, *terms, 0) < 2 && *pair_count(f, *terms, 1) < 2));
    for (int i = 1; i < count; i++)
        is_common &=
            terms[i].k == terms->k || terms[i].k == gfg_constant_mul(c, terms->k, c->minus_one);
    return is_common ? terms->k : GFG_CONSTANT_ONE;
}

static gfg_factors factors_of(fuser *f, gfg_linear_term term, int common) {
    gfg_constants *c = f->to.constants;
    const gfg_factors *own = equation_of(f, term)->products.at;
    const int ratio = gfg_constant_mul(c, term.k, gfg_constant_by(c, GFG_VALUE_INVERSE, common, 0));
    gfg_factors out = {f->map[own->x], f->map[own->y],
                       is_sign(f, ratio) && ratio != GFG_CONSTANT_ONE};
    if (is_sign(f, ratio))
        return out;
    const int shared = *pair_count(f, term, 0);
    int *factor = shared < *pair_count(f, term, 1) ? &out.y : &out.x;
    *factor = gfg_add_term(
        &f->to,
        (gfg_linear_term){gfg_constant_twist(c, ratio, gfg_core_degree(c->core) - term.twist),
                          .value = *factor});
    return out;
}

/* `addend` is negative if there is none. */
static int add_sum_of_products(fuser *f, const gfg_linear_term *terms, int count, int addend) {
    gfg_equation e = {GFG_IS_PRODUCTS, .k = common_constant(f, terms, count), terms->twist,
                      equation_of(f, *terms)->is_base};
    for (int i = 0; i < count; i++) {
        const gfg_factors factors = factors_of(f, terms[i], e.k);
        GFG_PUSH(f->to.ctx, e.products, factors);
    }
    if (addend >= 0) {
        GFG_PUSH(f->to.ctx, e.terms, (gfg_linear_term){GFG_CONSTANT_ONE, .value = addend});
        e.is_base &= f->to.out.equations.at[addend].is_base;
    }
    return gfg_add_equation(&f->to, e);
}

static int fused(fuser *f, gfg_equation e) {
    gfg_ctx *ctx = f->to.ctx;
    gfg_linear_terms products = {0}, rest = {0};
    gfg_ints kinds = {0};
    for (int i = 0; i < e.terms.len; i++) {
        const gfg_linear_term term = e.terms.at[i];
        if (f->joins[term.value]) {
            GFG_PUSH(ctx, products, term);
            GFG_PUSH(ctx, kinds, kind_of(f, term));
        } else
            GFG_PUSH(ctx, rest, (gfg_linear_term){term.k, f->map[term.value], term.twist});
    }
    e.terms = rest;
    if (!products.len)
        return gfg_add_equation(&f->to, e);
    const int *order = gfg_order_by(ctx, kinds.at, kinds.len);
    gfg_linear_term *sorted = GFG_NEW(ctx, gfg_linear_term, products.len);
    int total = rest.len || e.constant ? gfg_add_linear(&f->to, rest, e.constant) : -1;
    for (int i = 0, first = 0; i < products.len; i++) {
        sorted[i] = products.at[order[i]];
        if (i + 1 < products.len && kinds.at[order[i + 1]] == kinds.at[order[i]])
            continue;
        total = add_sum_of_products(f, sorted + first, i + 1 - first, total);
        first = i + 1;
    }
    return total;
}

gfg_derivation gfg_fuse_products(gfg_constants *constants, const gfg_derivation *plain) {
    gfg_ctx *ctx = constants->core->ctx;
    const int count = plain->equations.len;
    fuser f = {plain, gfg_deriving_new(constants), GFG_NEW(ctx, int, count),
               GFG_NEW(ctx, bool, count), .pair_index = gfg_table_new(ctx)};
    find_joining(&f);
    for (int v = 0; v < count; v++) {
        const gfg_equation *e = &plain->equations.at[v];
        if (f.joins[v])
            continue;
        for (int i = 0; i < 2 * e->products.len; i++)
            *gfg_operand_of(e, i) = f.map[*gfg_operand_of(e, i)];
        f.map[v] = fused(&f, *e);
        gfg_name_equation(&f.to, f.map[v], e->name);
    }
    for (int o = 0; o < plain->outputs.len; o++)
        GFG_PUSH(ctx, f.to.out.outputs, f.map[plain->outputs.at[o]]);
    return gfg_needed_part(&f.to);
}
