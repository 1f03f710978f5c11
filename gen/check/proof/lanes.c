#include "check/proof/lanes.h"

#include <string.h>

gfg_lanes gfg_lanes_for(const gfg_fq *fq, int wanted) {
    const int bits = fq->p == 2 ? 1 : fq->p == 3 ? 2 : 8;
    const int unit = 64 * GFG_CHUNK_WORDS / (fq->p <= 3 ? 1 : 8);
    const int most = 64 * GFG_CHUNK_WORDS * GFG_MAX_CHUNKS / bits - 1;
    const int vectors = (wanted + most - 1) / most;
    const int count = ((wanted + vectors - 1) / vectors + unit) / unit * unit;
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
    const int mask_words = lanes->count / 64;
    for (uint64_t *mask = x; lanes->fq->p <= 3 && mask < x + lanes->words; mask += mask_words) {
        for (int w = 0; w + 1 < mask_words; w++)
            mask[w] = mask[w] >> 1 | mask[w + 1] << 63;
        mask[mask_words - 1] >>= 1;
    }
    for (int d = 0; d < lanes->fq->e && lanes->fq->p > 3; d++) {
        uint8_t *plane = (uint8_t *)x + (ptrdiff_t)d * lanes->count;
        memmove(plane, plane + 1, (size_t)lanes->count - 1);
        plane[lanes->count - 1] = 0;
    }
}

int gfg_lanes_first(const gfg_lanes *lanes, const uint64_t *x) {
    uint64_t any = 0;
    for (int w = 0; w < lanes->words; w++)
        any |= x[w];
    for (int lane = 0; any; lane++)
        if (gfg_lanes_get(lanes, x, lane))
            return lane;
    return -1;
}
