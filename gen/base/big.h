/* Integers of any size, on GMP.
 *
 * Each is a plain value that never changes. One of up to 192 bits holds its own limbs, and a larger
 * one points to context memory. So none needs freeing when a failure unwinds. */
#ifndef GFG_BASE_BIG_H
#define GFG_BASE_BIG_H

#include <gmp.h>

#include "base/context.h"
#include "base/random.h"

enum { GFG_NEAR_LIMBS = 3 };

typedef struct {
    int size; /* The limbs of its magnitude, negated if it is negative. */
    union {
        mp_limb_t near[GFG_NEAR_LIMBS];
        const mp_limb_t *far;
    };
} gfg_big;

static inline gfg_big gfg_big_of(__int128_t value) {
    const __uint128_t size = value < 0 ? -(__uint128_t)value : (__uint128_t)value;
    const mp_limb_t high = (mp_limb_t)(size / ((__uint128_t)1 << 64));
    const int limbs = high ? 2 : size > 0;
    return (gfg_big){value < 0 ? -limbs : limbs, {{(mp_limb_t)size, high}}};
}

/* Of its magnitude, from the lowest up, and 0 beyond the last. */
static inline uint64_t gfg_big_limb(const gfg_big *x, int i) {
    const int limbs = x->size < 0 ? -x->size : x->size;
    return i >= limbs ? 0 : limbs > GFG_NEAR_LIMBS ? x->far[i] : x->near[i];
}

/* Its lowest 64 bits, in two's complement. */
static inline int64_t gfg_big_low(gfg_big x) {
    return (int64_t)(x.size < 0 ? -gfg_big_limb(&x, 0) : gfg_big_limb(&x, 0));
}

static inline gfg_big gfg_big_negated(gfg_big x) {
    x.size = -x.size;
    return x;
}

/* For GMP to read, with no copy; and a copy of what it computed, which is then cleared. */
mpz_srcptr gfg_big_view(mpz_t view, const gfg_big *x);
gfg_big gfg_big_take(gfg_ctx *ctx, mpz_t z);
/* A copy in new memory, which outlasts a gfg_release_between. */
gfg_big gfg_big_copy(gfg_ctx *ctx, gfg_big x);

gfg_big gfg_big_add(gfg_ctx *ctx, gfg_big x, gfg_big y);
gfg_big gfg_big_sub(gfg_ctx *ctx, gfg_big x, gfg_big y);
gfg_big gfg_big_mul(gfg_ctx *ctx, gfg_big x, gfg_big y);
/* x 2^k, rounded down. k may be negative. */
gfg_big gfg_big_shift(gfg_ctx *ctx, gfg_big x, int k);
/* From 0 to m - 1. */
gfg_big gfg_big_mod(gfg_ctx *ctx, gfg_big x, gfg_big m);
gfg_big gfg_big_below(gfg_ctx *ctx, gfg_random *random, gfg_big m);
/* Negative, 0 or positive. */
int gfg_big_compare(gfg_big x, gfg_big y);
/* The least k with -2^k <= x < 2^k. */
int gfg_big_bits(gfg_big x);
/* It saturates at INT_MAX, and is for an x that is not negative. */
int gfg_big_int(gfg_big x);
/* x 2^k, from the top 52 bits, so that no rounding can differ between machines. */
double gfg_big_real(gfg_ctx *ctx, gfg_big x, int k);
const char *gfg_big_text(gfg_ctx *ctx, gfg_big x, int radix);

/* A number that is not negative, with a byte for each bit, from the lowest up. */
gfg_big gfg_big_of_wires(gfg_ctx *ctx, const uint8_t *bits, int count);
void gfg_big_to_wires(uint8_t *bits, gfg_big x, int count);

#endif
