/* SplitMix64 (Steele, Lea and Flood). Owning the generator keeps output the same on every system.
 */
#ifndef GFG_BASE_RANDOM_H
#define GFG_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} gfg_random;

static inline uint64_t gfg_mix(uint64_t z) {
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

static inline uint64_t gfg_random_next(gfg_random *random) {
    return gfg_mix(random->state += 0x9e3779b97f4a7c15U);
}

static inline int gfg_random_below(gfg_random *random, int bound) {
    return (int)(((gfg_random_next(random) >> 32) * (uint64_t)bound) >> 32);
}

#endif
