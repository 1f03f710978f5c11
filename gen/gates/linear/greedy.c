#include "gates/linear/greedy.h"

#include "base/processor.h"

#if GFG_X86
#include <immintrin.h>
#endif

enum { WIDE = 32, MAX_TARGETS = 8 * GFG_MAX_GREEDY_INPUTS };

/* distance[v] is the fewest known forms that sum to v. This makes one more known. */
static void learn(uint8_t *distance, int size, int made) {
    for (int v = 0; v < size; v++)
        distance[v] = (uint8_t)GFG_MIN(distance[v], distance[v ^ made] + 1);
}

GFG_AVX2 static void learn_with_avx2(uint8_t *distance, int size, int made) {
#if GFG_X86
    /* Bits 0 to 3 of `made` move bytes, bit 4 swaps a register's halves, and the rest pick it. */
    const __m256i bytes = _mm256_broadcastsi128_si256(
                              _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) ^
                          _mm256_set1_epi8((char)(made & 15));
    const __m256i halves =
        _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7) ^ _mm256_set1_epi32((made & 16) / 4);
    __m256i *registers = (__m256i *)distance;
    for (int i = 0; i < size / WIDE; i++) {
        const __m256i other = _mm256_permutevar8x32_epi32(
            _mm256_shuffle_epi8(registers[i ^ made / WIDE], bytes), halves);
        registers[i] = _mm256_min_epu8(registers[i], _mm256_add_epi8(other, _mm256_set1_epi8(1)));
    }
#else
    learn(distance, size, made);
#endif
}

int gfg_greedy_additions(gfg_mat forms) {
    _Alignas(WIDE) uint8_t distance[1 << GFG_MAX_GREEDY_INPUTS];
    int targets[MAX_TARGETS] = {0}, count = 0, additions = 0;
    const int size = 1 << forms.cols;
    distance[0] = 0;
    for (int known = 1; known < size; known *= 2)
        for (int v = 0; v < known; v++)
            distance[known + v] = (uint8_t)(distance[v] + 1);
    for (int r = 0; r < forms.rows && count < MAX_TARGETS; r++) {
        int target = 0;
        for (int i = 0; i < forms.cols; i++)
            target |= gfg_row(forms, r)[i] << i;
        targets[count] = target;
        count += (target & (target - 1)) != 0;
    }
    const bool wide = size >= WIDE && gfg_has_avx2();
    while (count > 0) {
        int nearest = INT32_MAX; /* Its distance, and then its position. */
        for (int t = 0; t < count; t++)
            nearest = GFG_MIN(nearest, distance[targets[t]] << 8 | t);
        const int made = targets[nearest & 255];
        targets[nearest & 255] = targets[--count];
        additions += (nearest >> 8) - 1;
        (wide ? learn_with_avx2 : learn)(distance, size, made);
    }
    return additions;
}
