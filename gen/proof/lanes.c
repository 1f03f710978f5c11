#include "proof/lanes.h"

#include <string.h>

enum { MAX_PLANE_WORDS = 32 };

gfg_lanes gfg_lanes_for(const gfg_fq *fq, int wanted) {
    const int bits = fq->p == 2 ? 1 : fq->p == 3 ? 2 : 8, most = 64 * MAX_PLANE_WORDS / bits;
    const int unit = fq->p <= 3 ? 128 : 16, vectors = (wanted + most - 1) / most;
    const int count = ((wanted + vectors - 1) / vectors + unit - 1) / unit * unit;
    return (gfg_lanes){fq, count, count * bits / 64, count * bits / 64 * fq->e};
}

gfg_elt gfg_lanes_get(const gfg_lanes *lanes, const uint64_t *x, int lane) {
    const int p = lanes->fq->p;
    int value = 0;
    for (int d = lanes->fq->e - 1; d >= 0; d--) {
        const uint64_t *plane = x + (ptrdiff_t)d * lanes->plane_words;
        value *= p;
        for (int digit = 1; digit < p && p <= 3; digit++)
            value +=
                digit * (int)(plane[((digit - 1) * lanes->count + lane) / 64] >> lane % 64 & 1);
        if (p > 3)
            value += ((const uint8_t *)plane)[lane];
    }
    return (gfg_elt)value;
}

void gfg_lanes_set(const gfg_lanes *lanes, uint64_t *x, int lane, gfg_elt value) {
    const int p = lanes->fq->p;
    const uint64_t bit = (uint64_t)1 << lane % 64;
    for (int d = 0, rest = value; d < lanes->fq->e; d++, rest /= p, x += lanes->plane_words) {
        for (int digit = 1; digit < p && p <= 3; digit++) {
            uint64_t *word = &x[((digit - 1) * lanes->count + lane) / 64];
            *word = rest % p == digit ? *word | bit : *word & ~bit;
        }
        if (p > 3)
            ((uint8_t *)x)[lane] = (uint8_t)(rest % p);
    }
}

void gfg_lanes_shift(const gfg_lanes *lanes, uint64_t *x) {
    for (int w = 0; w < lanes->words && lanes->fq->p <= 3; w++)
        x[w] = x[w] >> 1 | ((w + 1) % (lanes->count / 64) ? x[w + 1] << 63 : 0);
    for (int d = 0; d < lanes->fq->e && lanes->fq->p > 3; d++) {
        uint8_t *plane = (uint8_t *)x + (ptrdiff_t)d * lanes->count;
        memmove(plane, plane + 1, (size_t)lanes->count - 1);
        plane[lanes->count - 1] = 0;
    }
}

static void combine_bits(int words, uint64_t *restrict out, int j, const uint64_t *x, int k,
                         const uint64_t *y) {
    for (int w = 0; w < words; w++)
        out[w] = (x[w] & -(uint64_t)j) ^ (y[w] & -(uint64_t)k);
}

static void combine_trits(int words, uint64_t *restrict out, int j, const uint64_t *x, int k,
                          const uint64_t *y) {
    static const uint64_t zero[MAX_PLANE_WORDS];
    x = j ? x : zero;
    y = k ? y : zero;
    const uint64_t *x1 = j == 2 ? x + words : x, *x2 = j == 2 ? x : x + words;
    const uint64_t *y1 = k == 2 ? y + words : y, *y2 = k == 2 ? y : y + words;
    for (int w = 0; w < words; w++) {
        const uint64_t differ = (x1[w] | y2[w]) ^ (x2[w] | y1[w]);
        out[w] = differ ^ (x2[w] | y2[w]);
        out[w + words] = differ ^ (x1[w] | y1[w]);
    }
}

/* Barrett's reduction keeps the loop in 16-bit words, which compilers vectorize. */
static uint16_t reduce(uint16_t value, uint16_t p, uint16_t reciprocal) {
    value = (uint16_t)(value - p * (uint16_t)((uint32_t)value * reciprocal >> 16));
    return value >= p ? (uint16_t)(value - p) : value;
}

static void combine_bytes(int p, int count, uint8_t *restrict out, int j, const uint8_t *x, int k,
                          const uint8_t *y) {
    const uint16_t modulus = (uint16_t)p, reciprocal = (uint16_t)(65536 / p);
    for (int i = 0; i < count; i++) {
        const uint16_t first = reduce((uint16_t)(j * x[i]), modulus, reciprocal);
        out[i] = (uint8_t)reduce((uint16_t)(first + k * y[i]), modulus, reciprocal);
    }
}

static void combine_planes(const gfg_lanes *lanes, uint64_t *restrict out, int j, const uint64_t *x,
                           int k, const uint64_t *y) {
    const int p = lanes->fq->p;
    if (p == 2)
        combine_bits(lanes->count / 64, out, j, x, k, y);
    else if (p == 3)
        combine_trits(lanes->count / 64, out, j, x, k, y);
    else
        combine_bytes(p, lanes->count, (uint8_t *)out, j, (const uint8_t *)x, k,
                      (const uint8_t *)y);
}

/* out += k x, where k mixes the digits. */
static void accumulate(const gfg_lanes *lanes, uint64_t *out, gfg_elt k, const uint64_t *x) {
    const gfg_fq *fq = lanes->fq;
    uint64_t sum[MAX_PLANE_WORDS];
    for (int from = 0, unit = 1; from < fq->e; from++, unit *= fq->p, x += lanes->plane_words) {
        uint64_t *plane = out;
        for (int image = fq->mul[k][unit]; image; image /= fq->p, plane += lanes->plane_words)
            if (image % fq->p) {
                combine_planes(lanes, sum, 1, plane, image % fq->p, x);
                memcpy(plane, sum, (size_t)lanes->plane_words * sizeof *sum);
            }
    }
}

void gfg_lanes_combine(const gfg_lanes *lanes, uint64_t *restrict out, gfg_elt j, const uint64_t *x,
                       gfg_elt k, const uint64_t *y) {
    const int p = lanes->fq->p;
    if (lanes->fq->e == 1) {
        combine_planes(lanes, out, j, x, k, y);
        return;
    }
    for (int w = 0; w < lanes->words; w += lanes->plane_words)
        combine_planes(lanes, out + w, j < p ? j : 0, x + w, k < p ? k : 0, y + w);
    if (j >= p)
        accumulate(lanes, out, j, x);
    if (k >= p)
        accumulate(lanes, out, k, y);
}
