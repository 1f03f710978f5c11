/* Canonical forms, under which values that are equal by some plain rules get one number.
 *
 * A *sum* adds constants times monomials. A *monomial* multiplies powers of symbols, and a *symbol*
 * is an input, or a sum that some product reads. So a product of sums is never multiplied out, and
 * nothing grows with the degree. The rules are those of a commutative ring, that x^q = x for each x
 * in GF(q) but not in a ring, and that a p-th power of a sum is the sum of the p-th powers.
 *
 * Each function takes and returns the numbers of sums, unless it says otherwise. */
#ifndef GFG_SPEC_DERIVE_CANON_H
#define GFG_SPEC_DERIVE_CANON_H

#include "spec/constants.h"

/* The constant k times a monomial, or times a sum. */
typedef struct {
    int k, of;
} gfg_canon_term;

typedef GFG_VEC(gfg_canon_term) gfg_canon_terms;

/* The exponent is from 1 to the size of the symbol's field less 1, so that a power of 0 stays 0. */
typedef struct {
    int symbol;
    gfg_big exponent;
} gfg_canon_factor;

/* Monomial 0 is 1. */
typedef struct {
    GFG_VEC(gfg_canon_factor) factors;
    /* How it first came about, unless it is a symbol: as the product of the monomials x and y, or
     * if y is 0 as a power of x. The inverse has the exponent -1. */
    int x, y;
    gfg_big exponent;
} gfg_canon_monomial;

/* Sum 0 is 0. */
typedef struct {
    gfg_canon_terms terms;
    gfg_canon_terms parts; /* The earlier sums that it first came from, if any. */
} gfg_canon_sum;

typedef struct {
    int sum;      /* It is 0 for an input. Those come first, in their order. */
    int monomial; /* Its first power. */
    bool is_base;
} gfg_canon_symbol;

typedef struct {
    gfg_ctx *ctx;
    gfg_constants *constants;
    int twists;
    int degree, digits; /* Of the field and of its base, over GF(p). */
    gfg_big *powers;    /* Of p, up to gfg_core_twists. */
    GFG_VEC(gfg_canon_symbol) symbols;
    GFG_VEC(gfg_canon_monomial) monomials;
    GFG_VEC(gfg_canon_sum) sums;
    gfg_table symbol_index, monomial_index, sum_index;
    gfg_ints totals, key; /* For scratch. */
    int64_t size;         /* The terms and factors so far. */
} gfg_canon;

gfg_canon *gfg_canon_new(const gfg_core *core);

int gfg_canon_input(gfg_canon *c, bool is_base);
int gfg_canon_constant(gfg_canon *c, int k);
/* The parts are multiples of sums. */
int gfg_canon_add(gfg_canon *c, gfg_canon_terms parts);
int gfg_canon_mul(gfg_canon *c, int x, int y);
/* The exponent is positive, or -1. */
int gfg_canon_power(gfg_canon *c, int x, gfg_big exponent);
/* A p-th power of a sum stays a monomial until it is added to something, or passes this. */
int gfg_canon_expanded(gfg_canon *c, int x);
bool gfg_canon_is_base(gfg_canon *c, int x);
/* As a multiple of one monomial. */
gfg_canon_term gfg_canon_as_term(gfg_canon *c, int x);

/* These take and return monomials. */
int gfg_monomial_mul(gfg_canon *c, int x, int y);
int gfg_monomial_power(gfg_canon *c, int x, gfg_big exponent);
bool gfg_monomial_is_base(const gfg_canon *c, int x);

/* The size of the field, or of its base, less 1. */
gfg_big gfg_canon_order(const gfg_canon *c, bool is_base);
/* The least that is above 0 and gives the same power of every element, or of each in the base. */
gfg_big gfg_least_exponent(const gfg_canon *c, gfg_big exponent, bool is_base);
/* The t for which it is p^t, or -1. */
int gfg_twist_of(const gfg_canon *c, gfg_big exponent);

#endif
