/* Elements of a core's field, each under one number, and their arithmetic on FLINT. */
#ifndef GFG_SPEC_CONSTANTS_H
#define GFG_SPEC_CONSTANTS_H

#include "base/table.h"
#include "spec/arithmetic.h"

/* The first two are GFG_CONSTANT_ZERO and GFG_CONSTANT_ONE. */
typedef struct {
    const gfg_core *core;
    const gfg_reference *reference;
    const gfg_base_field *base;
    GFG_VEC(const uint8_t *) wires;
    gfg_table numbers, results;
    uint8_t *scratch;
    int minus_one;
} gfg_constants;

gfg_constants *gfg_constants_new(const gfg_core *core);
/* It keeps a copy of the wires. */
int gfg_constant_of(gfg_constants *c, const uint8_t *wires);
/* A sum, a difference or a product, or the inverse of x. */
int gfg_constant_by(gfg_constants *c, gfg_operator op, int x, int y);
int gfg_constant_power(gfg_constants *c, int x, gfg_big exponent);
/* x^(p^twist) */
int gfg_constant_twist(gfg_constants *c, int x, int twist);

static inline int gfg_constant_mul(gfg_constants *c, int x, int y) {
    return gfg_constant_by(c, GFG_VALUE_PRODUCT, x, y);
}

static inline bool gfg_constant_is_unit(gfg_constants *c, int x) {
    return gfg_is_ring(c->core)
               ? gfg_constant_mul(c, x, gfg_constant_by(c, GFG_VALUE_INVERSE, x, 0)) ==
                     GFG_CONSTANT_ONE
               : x;
}

/* In a ring, others equal their q-th power too, so only the plainest count there. */
static inline bool gfg_constant_is_base(gfg_constants *c, int x) {
    return gfg_is_ring(c->core) ? x <= GFG_CONSTANT_ONE || x == c->minus_one
                                : gfg_constant_twist(c, x, c->base->digits) == x;
}

#endif
