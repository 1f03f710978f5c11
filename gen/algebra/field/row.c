#include "algebra/field/row.h"

#include <string.h>

#include "base/processor.h"

#if GFG_X86
#include <immintrin.h>
#endif

/* Shorter rows gain nothing from the wide instructions. */
enum { WIDE = 32 };

/* Barrett's reduction keeps the loop in 16-bit words, which compilers vectorize. */
GFG_INLINE void axpy_prime(uint16_t p, gfg_elt *restrict y, gfg_elt k, const gfg_elt *restrict x,
                           int len) {
    const uint16_t reciprocal = (uint16_t)(65536 / p);
    for (int i = 0; i < len; i++) {
        const uint16_t sum = (uint16_t)(y[i] + k * x[i]);
        const uint16_t rest = (uint16_t)(sum - p * (uint16_t)((uint32_t)sum * reciprocal >> 16));
        y[i] = (gfg_elt)(rest >= p ? rest - p : rest);
    }
}

GFG_INLINE void axpy(const gfg_fq *fq, gfg_elt *restrict y, gfg_elt k, const gfg_elt *restrict x,
                     int len) {
    const gfg_elt *times = fq->mul[k];
    if (fq->p == 2 && k == 1)
        for (int i = 0; i < len; i++)
            y[i] ^= x[i];
    else if (fq->p == 2)
        for (int i = 0; i < len; i++)
            y[i] ^= times[x[i]];
    else if (fq->e == 1 && len >= WIDE)
        axpy_prime((uint16_t)fq->p, y, k, x, len);
    else
        for (int i = 0; i < len; i++)
            y[i] = fq->add[y[i]][times[x[i]]];
}

GFG_AVX2 static void axpy_with_avx2(const gfg_fq *fq, gfg_elt *restrict y, gfg_elt k,
                                    const gfg_elt *restrict x, int len) {
    int i = 0;
#if GFG_X86
    /* In characteristic 2, k x is k times its low four bits plus k times its high four. */
    if (fq->p == 2 && k > 1) {
        gfg_elt of_high[16];
        for (ptrdiff_t h = 0; h < 16; h++)
            of_high[h] = fq->mul[k][16 * h];
        const __m256i low = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)fq->mul[k]));
        const __m256i high = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)of_high));
        const __m256i four_bits = _mm256_set1_epi8(15);
        for (; i + WIDE <= len; i += WIDE) {
            const __m256i in = _mm256_loadu_si256((const void *)(x + i));
            const __m256i product = _mm256_shuffle_epi8(low, in & four_bits) ^
                                    _mm256_shuffle_epi8(high, _mm256_srli_epi16(in, 4) & four_bits);
            _mm256_storeu_si256((void *)(y + i),
                                _mm256_loadu_si256((const void *)(y + i)) ^ product);
        }
    }
#endif
    axpy(fq, y + i, k, x + i, len - i);
}

void gfg_axpy(const gfg_fq *fq, gfg_elt *restrict y, gfg_elt k, const gfg_elt *restrict x,
              int len) {
    if (k && len >= WIDE && gfg_has_avx2())
        axpy_with_avx2(fq, y, k, x, len);
    else if (k)
        axpy(fq, y, k, x, len);
}

gfg_elt gfg_dot(const gfg_fq *fq, const gfg_elt *x, const gfg_elt *y, int len) {
    uint64_t bits = 0, words[2];
    int i = 0;
    for (; fq->q == 2 && i + (int)sizeof bits <= len; i += (int)sizeof bits) {
        memcpy(&words[0], x + i, sizeof bits);
        memcpy(&words[1], y + i, sizeof bits);
        bits ^= words[0] & words[1];
    }
    gfg_elt sum = (gfg_elt)__builtin_parityll(bits);
    for (; i < len; i++)
        sum = y[i] ? fq->add[sum][fq->mul[x[i]][y[i]]] : sum;
    return sum;
}

int gfg_weight(const gfg_elt *x, int len) {
    int weight = 0;
    for (int i = 0; i < len; i++)
        weight += x[i] != 0;
    return weight;
}

gfg_elt gfg_normalize(const gfg_fq *fq, gfg_elt *x, int len) {
    int first = 0;
    while (first < len && x[first] == 0)
        first++;
    const gfg_elt lead = first < len ? x[first] : 0;
    for (int i = first; lead > 1 && i < len; i++)
        x[i] = gfg_fq_div(fq, x[i], lead);
    return lead;
}
