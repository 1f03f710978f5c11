#include "algebra/prime/wide.h"

#include <gmp.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "algebra/field/flint_compat.h"
#include "base/text.h"

_Static_assert(FLINT_BITS == 64, "large primes need a FLINT with words of 64 bits");

enum { MOST_DECIMAL_BITS = 16 };

static mp_limb_t *limbs_of(gfg_wide *x) {
    return (mp_limb_t *)x->limbs;
}

gfg_wide gfg_wide_add(gfg_wide x, gfg_wide y) {
    mpn_add_n(limbs_of(&x), limbs_of(&x), limbs_of(&y), GFG_WIDE_LIMBS);
    return x;
}

gfg_wide gfg_wide_sub(gfg_wide x, gfg_wide y) {
    mpn_sub_n(limbs_of(&x), limbs_of(&x), limbs_of(&y), GFG_WIDE_LIMBS);
    return x;
}

gfg_wide gfg_wide_mul(gfg_wide x, gfg_wide y) {
    gfg_wide halves[2];
    mpn_mul_n((mp_limb_t *)halves, limbs_of(&x), limbs_of(&y), GFG_WIDE_LIMBS);
    return halves[0];
}

static uint64_t limb_at(const gfg_wide *x, int i) {
    return i < 0 ? 0 : i < GFG_WIDE_LIMBS ? x->limbs[i] : -(uint64_t)gfg_wide_negative(*x);
}

gfg_wide gfg_wide_shift(gfg_wide x, int k) {
    const int part = -k & 63, whole = (-k - part) / 64;
    gfg_wide out;
    for (int i = 0; i < GFG_WIDE_LIMBS; i++)
        out.limbs[i] =
            limb_at(&x, i + whole) >> part | (part ? limb_at(&x, i + whole + 1) << (64 - part) : 0);
    return out;
}

int gfg_wide_compare(gfg_wide x, gfg_wide y) {
    const int signs = gfg_wide_negative(y) - gfg_wide_negative(x);
    return signs ? signs : mpn_cmp(limbs_of(&x), limbs_of(&y), GFG_WIDE_LIMBS);
}

int gfg_wide_bits(gfg_wide x) {
    const uint64_t sign = limb_at(&x, GFG_WIDE_LIMBS);
    for (int i = GFG_WIDE_LIMBS - 1; i >= 0; i--)
        if (x.limbs[i] != sign)
            return 64 * (i + 1) - __builtin_clzll(x.limbs[i] ^ sign);
    return 0;
}

/* From the top 52 bits, so that no rounding can differ between machines. */
double gfg_wide_real(gfg_wide x) {
    const int dropped = GFG_MAX(gfg_wide_bits(x) - 52, 0);
    return ldexp((double)(int64_t)gfg_wide_shift(x, -dropped).limbs[0], dropped);
}

static gfg_wide magnitude(gfg_wide x) {
    return gfg_wide_negative(x) ? gfg_wide_sub(gfg_wide_of(0), x) : x;
}

const char *gfg_wide_text(gfg_ctx *ctx, gfg_wide x) {
    if (gfg_wide_bits(x) <= MOST_DECIMAL_BITS)
        return gfg_format(ctx, "%d", (int)x.limbs[0]);
    gfg_text out = gfg_text_new(ctx);
    gfg_print(&out, "%s0x", gfg_wide_negative(x) ? "-" : "");
    x = magnitude(x);
    for (int top = (gfg_wide_bits(x) - 1) / 64, i = top; i >= 0; i--)
        gfg_print(&out, "%0*" PRIx64, i < top ? 16 : 1, x.limbs[i]);
    return out.at;
}

uint64_t gfg_wide_residue(gfg_wide x, uint64_t p) {
    gfg_wide size = magnitude(x);
    const uint64_t residue = mpn_mod_1(limbs_of(&size), GFG_WIDE_LIMBS, p);
    return gfg_wide_negative(x) ? gfg_mod_negate(residue, p) : residue;
}

uint64_t gfg_residue(int64_t x, uint64_t p) {
    return x < 0 ? gfg_mod_negate(-(uint64_t)x % p, p) : (uint64_t)x % p;
}

int64_t gfg_centred(uint64_t x, uint64_t p) {
    return x > p / 2 ? -(int64_t)(p - x) : (int64_t)x;
}

uint64_t gfg_mod_add(uint64_t x, uint64_t y, uint64_t p) {
    return n_addmod(x, y, p);
}

uint64_t gfg_mod_negate(uint64_t x, uint64_t p) {
    return n_negmod(x, p);
}

uint64_t gfg_mod_mul(uint64_t x, uint64_t y, uint64_t p) {
    return (uint64_t)((__uint128_t)x * y % p);
}

uint64_t gfg_mod_power(uint64_t x, int exponent, uint64_t p) {
    return n_powmod2(exponent < 0 ? n_invmod(x, p) : x, abs(exponent), p);
}
