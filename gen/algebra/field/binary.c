#include "algebra/field/binary.h"

#include "algebra/field/modulus.h"
#include "base/cache.h"

static int long_product(int x, int y, int modulus, int q) {
    int sum = 0;
    for (; y; y /= 2, x = 2 * x < q ? 2 * x : 2 * x ^ modulus)
        sum ^= y % 2 ? x : 0;
    return sum;
}

static const void *make_field(gfg_ctx *ctx, const void *bits) {
    const int e = *(const int *)bits, q = 1 << e;
    gfg_fq *two = gfg_fq_get(ctx, 2);
    gfg_binary *f = GFG_NEW(ctx, gfg_binary, 1);
    *f = (gfg_binary){two,
                      e,
                      q,
                      gfg_standard_modulus(two, e).at,
                      GFG_NEW(ctx, uint16_t, 2 << e),
                      GFG_NEW(ctx, uint16_t, q)};
    int modulus = 0;
    for (int i = 0; i <= e; i++)
        modulus |= f->modulus[i] << i;
    for (int generator = 1, order = 0; order < q - 1; generator++) {
        order = 0;
        for (int x = 1; x > 1 || order == 0; x = long_product(x, generator, modulus, q)) {
            f->powers[order] = f->powers[order + q - 1] = (uint16_t)x;
            f->logs[x] = (uint16_t)order++;
        }
    }
    return f;
}

const gfg_binary *gfg_binary_get(gfg_ctx *ctx, int e) {
    return gfg_cached(ctx, make_field, &e, &e, 1);
}
