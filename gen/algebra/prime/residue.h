/* Arithmetic modulo a prime of any size. Operands are any integers, and results are below p. */
#ifndef GFG_ALGEBRA_PRIME_RESIDUE_H
#define GFG_ALGEBRA_PRIME_RESIDUE_H

#include "base/big.h"

/* A prime of more bits is *wide*. */
enum { GFG_WORD_BITS = 64 };

typedef struct {
    gfg_ctx *ctx;
    gfg_big value;
    int bits;
} gfg_prime;

static inline gfg_big gfg_residue(gfg_big x, const gfg_prime *p) {
    return gfg_big_mod(p->ctx, x, p->value);
}

static inline gfg_big gfg_mod_add(gfg_big x, gfg_big y, const gfg_prime *p) {
    return gfg_residue(gfg_big_add(p->ctx, x, y), p);
}

static inline gfg_big gfg_mod_mul(gfg_big x, gfg_big y, const gfg_prime *p) {
    return gfg_residue(gfg_big_mul(p->ctx, x, y), p);
}

/* y is no multiple of p. */
static inline gfg_big gfg_mod_div(gfg_big x, gfg_big y, const gfg_prime *p) {
    mpz_t inverse, views[2];
    mpz_init(inverse);
    mpz_invert(inverse, gfg_big_view(views[0], &y), gfg_big_view(views[1], &p->value));
    return gfg_mod_mul(x, gfg_big_take(p->ctx, inverse), p);
}

/* x 2^k, where k may be negative. */
static inline gfg_big gfg_mod_shift(gfg_big x, int k, const gfg_prime *p) {
    return k < 0 ? gfg_mod_div(x, gfg_big_shift(p->ctx, gfg_big_of(1), -k), p)
                 : gfg_residue(gfg_big_shift(p->ctx, x, k), p);
}

/* The integer nearest to 0 that is congruent to a residue. */
static inline gfg_big gfg_centred(gfg_big x, const gfg_prime *p) {
    const gfg_big below = gfg_big_sub(p->ctx, x, p->value);
    return gfg_big_compare(gfg_big_negated(below), x) < 0 ? below : x;
}

#endif
