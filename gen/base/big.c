#include "base/big.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(GMP_LIMB_BITS == 64, "gfgen needs a GMP with limbs of 64 bits");

mpz_srcptr gfg_big_view(mpz_t view, const gfg_big *x) {
    return mpz_roinit_n(view, abs(x->size) > GFG_NEAR_LIMBS ? x->far : x->near, x->size);
}

static gfg_big copy_of(gfg_ctx *ctx, mpz_srcptr z) {
    const size_t limbs = mpz_size(z);
    gfg_big out = {.size = mpz_sgn(z) * (int)limbs};
    if (limbs > GFG_NEAR_LIMBS)
        out.far = memcpy(GFG_NEW(ctx, mp_limb_t, (int64_t)limbs), mpz_limbs_read(z),
                         limbs * sizeof(mp_limb_t));
    else
        memcpy(out.near, mpz_limbs_read(z), limbs * sizeof(mp_limb_t));
    return out;
}

gfg_big gfg_big_take(gfg_ctx *ctx, mpz_t z) {
    const gfg_big out = copy_of(ctx, z);
    mpz_clear(z);
    return out;
}

gfg_big gfg_big_copy(gfg_ctx *ctx, gfg_big x) {
    return copy_of(ctx, gfg_big_view((mpz_t){{0}}, &x));
}

static gfg_big by_gmp(gfg_ctx *ctx, void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), gfg_big x,
                      gfg_big y) {
    mpz_t out, left, right;
    mpz_init(out);
    operation(out, gfg_big_view(left, &x), gfg_big_view(right, &y));
    return gfg_big_take(ctx, out);
}

/* Most ranges of a search have up to 126 bits, and take the machine's own arithmetic. */
static bool is_small(const gfg_big *x) {
    return abs(x->size) <= 2 && x->near[1] >> 62 == 0;
}

static __int128_t small(const gfg_big *x) {
    const __int128_t size = (__int128_t)x->near[1] << 64 | x->near[0];
    return x->size < 0 ? -size : size;
}

gfg_big gfg_big_add(gfg_ctx *ctx, gfg_big x, gfg_big y) {
    return is_small(&x) && is_small(&y) ? gfg_big_of(small(&x) + small(&y))
                                        : by_gmp(ctx, mpz_add, x, y);
}

gfg_big gfg_big_sub(gfg_ctx *ctx, gfg_big x, gfg_big y) {
    return gfg_big_add(ctx, x, gfg_big_negated(y));
}

gfg_big gfg_big_mul(gfg_ctx *ctx, gfg_big x, gfg_big y) {
    if (abs(x.size) > 1 || abs(y.size) > 1)
        return by_gmp(ctx, mpz_mul, x, y);
    const __uint128_t size = (__uint128_t)x.near[0] * y.near[0];
    return (gfg_big){x.size * y.size * (size >> 64 ? 2 : 1),
                     {{(mp_limb_t)size, (mp_limb_t)(size >> 64)}}};
}

gfg_big gfg_big_shift(gfg_ctx *ctx, gfg_big x, int k) {
    if (is_small(&x) && k <= 0)
        return gfg_big_of(small(&x) >> GFG_MIN(-k, 127));
    if (is_small(&x) && k + gfg_big_bits(x) < 127)
        return gfg_big_of(small(&x) * ((__int128_t)1 << k));
    mpz_t out, view;
    mpz_init(out);
    (k < 0 ? mpz_fdiv_q_2exp : mpz_mul_2exp)(out, gfg_big_view(view, &x), (mp_bitcnt_t)abs(k));
    return gfg_big_take(ctx, out);
}

gfg_big gfg_big_mod(gfg_ctx *ctx, gfg_big x, gfg_big m) {
    if (abs(x.size) > 2 || m.size > 1)
        return by_gmp(ctx, mpz_mod, x, m);
    const uint64_t rest = (uint64_t)(((__uint128_t)x.near[1] << 64 | x.near[0]) % m.near[0]);
    return gfg_big_of(x.size < 0 && rest ? m.near[0] - rest : rest);
}

gfg_big gfg_big_below(gfg_ctx *ctx, gfg_random *random, gfg_big m) {
    gfg_big fraction = {0};
    for (int i = 0; i < m.size; i++)
        fraction =
            gfg_big_add(ctx, gfg_big_shift(ctx, fraction, 64), gfg_big_of(gfg_random_next(random)));
    return gfg_big_shift(ctx, gfg_big_mul(ctx, fraction, m), -64 * m.size);
}

int gfg_big_compare(gfg_big x, gfg_big y) {
    int i = abs(x.size) - 1;
    while (x.size == y.size && i >= 0 && gfg_big_limb(&x, i) == gfg_big_limb(&y, i))
        i--;
    if (x.size != y.size || i < 0)
        return x.size - y.size;
    return gfg_big_limb(&x, i) > gfg_big_limb(&y, i) ? x.size : -x.size;
}

int gfg_big_bits(gfg_big x) {
    const int limbs = abs(x.size);
    if (!limbs)
        return 0;
    const uint64_t top = gfg_big_limb(&x, limbs - 1);
    bool is_negative_power = x.size < 0 && !(top & (top - 1));
    for (int i = 0; is_negative_power && i < limbs - 1; i++)
        is_negative_power = !gfg_big_limb(&x, i);
    return 64 * limbs - __builtin_clzll(top) - is_negative_power;
}

int gfg_big_int(gfg_big x) {
    return gfg_big_bits(x) > 31 ? INT32_MAX : (int)gfg_big_low(x);
}

double gfg_big_real(gfg_ctx *ctx, gfg_big x, int k) {
    const int dropped = GFG_MAX(gfg_big_bits(x) - 52, 0);
    return ldexp((double)gfg_big_low(gfg_big_shift(ctx, x, -dropped)), dropped + k);
}

const char *gfg_big_text(gfg_ctx *ctx, gfg_big x, int radix) {
    mpz_t view;
    const size_t digits = mpz_sizeinbase(gfg_big_view(view, &x), radix);
    return mpz_get_str(GFG_NEW(ctx, char, (int64_t)digits + 2), radix, view);
}

gfg_big gfg_big_of_wires(gfg_ctx *ctx, const uint8_t *bits, int count) {
    mp_limb_t near[GFG_NEAR_LIMBS] = {0},
              *limbs = count > 64 * GFG_NEAR_LIMBS ? GFG_NEW(ctx, mp_limb_t, count / 64 + 1) : near;
    for (int i = 0; i < count; i++)
        limbs[i / 64] |= (mp_limb_t)bits[i] << i % 64;
    return copy_of(ctx, mpz_roinit_n((mpz_t){{0}}, limbs, (count + 63) / 64));
}

void gfg_big_to_wires(uint8_t *bits, gfg_big x, int count) {
    for (int i = 0; i < count; i++)
        bits[i] = gfg_big_limb(&x, i / 64) >> i % 64 & 1;
}
