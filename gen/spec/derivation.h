/* A formula as gfgen builds it: a list of equations, of which each reads earlier ones.
 *
 * Both data paths build from this, and both proofs follow it. They do not trust it: see
 * spec/derive/derive.h. */
#ifndef GFG_SPEC_DERIVATION_H
#define GFG_SPEC_DERIVATION_H

#include "base/context.h"

/* A constant is its number in `constants`. */
enum { GFG_CONSTANT_ZERO, GFG_CONSTANT_ONE };

/* A constant times an equation's value to the power p^twist, which is linear. */
typedef struct {
    int k, value, twist;
} gfg_linear_term;

typedef GFG_VEC(gfg_linear_term) gfg_linear_terms;

typedef struct {
    int x, y;
    bool negative;
} gfg_factors;

typedef enum {
    GFG_IS_INPUT,    /* These come first, in the order of the ports. */
    GFG_IS_LINEAR,   /* The sum of its terms and its constant. */
    GFG_IS_PRODUCTS, /* k (the sum of its products)^(p^twist), plus at most one plain term. */
    GFG_IS_INVERSE   /* Of its one plain term. */
} gfg_equation_kind;

typedef struct {
    gfg_equation_kind kind;
    gfg_linear_terms terms;
    int constant;
    GFG_VEC(gfg_factors) products;
    int k, twist;
    bool is_base; /* It lies in the base field, so a circuit holds one coefficient of it. */
    /* No two names are the same. `owner` is the user's value that it is, or is a part of. */
    const char *name, *owner;
} gfg_equation;

typedef struct {
    GFG_VEC(gfg_equation) equations;
    GFG_VEC(const uint8_t *) constants; /* Their wires, as a port would carry them. */
    int inputs;
    gfg_ints outputs;
    bool is_flat; /* It keeps none of the user's own sums. */
} gfg_derivation;

static inline int gfg_operand_count(const gfg_equation *e) {
    return 2 * e->products.len + e->terms.len;
}

/* The factors first, and then the terms. */
static inline int *gfg_operand_of(const gfg_equation *e, int i) {
    if (i >= 2 * e->products.len)
        return &e->terms.at[i - 2 * e->products.len].value;
    return i % 2 ? &e->products.at[i / 2].y : &e->products.at[i / 2].x;
}

/* Whether it takes a construction: it has products, with no factor and no result in the base field.
 */
static inline bool gfg_has_whole_products(const gfg_derivation *d, const gfg_equation *e) {
    return e->products.len && !e->is_base && !d->equations.at[e->products.at[0].x].is_base &&
           !d->equations.at[e->products.at[0].y].is_base;
}

static inline bool gfg_has_only_squares(const gfg_equation *e) {
    for (int i = 0; i < e->products.len; i++)
        if (e->products.at[i].x != e->products.at[i].y)
            return false;
    return e->products.len;
}

/* For each equation, how many operands and outputs it is. */
int *gfg_equation_readers(gfg_ctx *ctx, const gfg_derivation *d);
/* For each equation, the most products and inverses in a row that lead to it. */
int *gfg_equation_layers(gfg_ctx *ctx, const gfg_derivation *d);
/* For each linear equation, the first of its group. A group is best optimized as one map: its
 * members read one another or the same values, and are ready together. Any other equation is alone.
 */
int *gfg_linear_groups(gfg_ctx *ctx, const gfg_derivation *d);
/* The equations, with each group together and after all that it reads. */
const int *gfg_order_of_groups(gfg_ctx *ctx, const gfg_derivation *d, const int *groups);

typedef struct {
    int products, inverses;
    /* Of the whole products: their number, their sums, and their distinct factors. */
    int whole_products, sums, factors;
    int terms;
} gfg_derivation_counts;

gfg_derivation_counts gfg_count_derivation(gfg_ctx *ctx, const gfg_derivation *d);

#endif
