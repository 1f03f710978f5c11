/* GF(2^e) for e up to 16, by logarithms. An element is a number, as in fq.h, and the two agree
 * where both apply. Matrices and netlists stay on bytes, so these elements reach them only as bits.
 */
#ifndef GFG_ALGEBRA_FIELD_BINARY_H
#define GFG_ALGEBRA_FIELD_BINARY_H

#include "algebra/field/fq.h"

enum { GFG_MAX_BINARY_BITS = 16 };

typedef struct {
    gfg_fq *two;
    int e, q;
    const gfg_elt *modulus;  /* The standard one, lowest coefficient first. */
    uint16_t *powers, *logs; /* The powers go round twice. */
} gfg_binary;

/* It is made once for each context. */
const gfg_binary *gfg_binary_get(gfg_ctx *ctx, int e);

static inline int gfg_binary_mul(const gfg_binary *f, int x, int y) {
    return x && y ? f->powers[f->logs[x] + f->logs[y]] : 0;
}

/* y is not zero. */
static inline int gfg_binary_div(const gfg_binary *f, int x, int y) {
    return x ? f->powers[f->logs[x] + f->q - 1 - f->logs[y]] : 0;
}

static inline int gfg_binary_pow(const gfg_binary *f, int x, int exponent) {
    return x ? f->powers[(int64_t)f->logs[x] * exponent % (f->q - 1)] : exponent == 0;
}

#endif
