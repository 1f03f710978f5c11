/* Integers of 256 bits in two's complement, and residues modulo a prime below 2^64.
 *
 * These are plain values, so they need no freeing when a failure unwinds, as FLINT's would. */
#ifndef GFG_ALGEBRA_PRIME_WIDE_H
#define GFG_ALGEBRA_PRIME_WIDE_H

#include "base/context.h"

enum { GFG_WIDE_LIMBS = 4, GFG_WIDE_BITS = 64 * GFG_WIDE_LIMBS };

typedef struct {
    uint64_t limbs[GFG_WIDE_LIMBS];
} gfg_wide;

static inline gfg_wide gfg_wide_of(uint64_t value) {
    return (gfg_wide){{value}};
}

static inline bool gfg_wide_negative(gfg_wide x) {
    return x.limbs[GFG_WIDE_LIMBS - 1] >> 63;
}

gfg_wide gfg_wide_add(gfg_wide x, gfg_wide y);
gfg_wide gfg_wide_sub(gfg_wide x, gfg_wide y);
gfg_wide gfg_wide_mul(gfg_wide x, gfg_wide y);
/* x 2^k, rounded down. k may be negative. */
gfg_wide gfg_wide_shift(gfg_wide x, int k);
/* Negative, 0 or positive. */
int gfg_wide_compare(gfg_wide x, gfg_wide y);
/* The least k with -2^k <= x < 2^k. */
int gfg_wide_bits(gfg_wide x);
double gfg_wide_real(gfg_wide x);
/* Hexadecimal, unless it is small. */
const char *gfg_wide_text(gfg_ctx *ctx, gfg_wide x);

uint64_t gfg_wide_residue(gfg_wide x, uint64_t p);
uint64_t gfg_residue(int64_t x, uint64_t p);
/* The integer nearest to 0 that is congruent. */
int64_t gfg_centred(uint64_t x, uint64_t p);
uint64_t gfg_mod_add(uint64_t x, uint64_t y, uint64_t p);
uint64_t gfg_mod_negate(uint64_t x, uint64_t p);
uint64_t gfg_mod_mul(uint64_t x, uint64_t y, uint64_t p);
/* The exponent may be negative, unless x is 0. */
uint64_t gfg_mod_power(uint64_t x, int exponent, uint64_t p);

#endif
