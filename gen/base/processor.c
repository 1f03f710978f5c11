#include "base/processor.h"

#include <stdatomic.h>
#include <stdlib.h>

static bool detect(void) {
#if GFG_X86
    const char *off = getenv("GFGEN_NO_AVX2");
    return !(off && *off) && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
#else
    return false;
#endif
}

bool gfg_has_avx2(void) {
    enum { UNKNOWN, NO, YES };
    static atomic_int known;
    int answer = atomic_load_explicit(&known, memory_order_relaxed);
    if (answer == UNKNOWN) {
        answer = detect() ? YES : NO;
        atomic_store_explicit(&known, answer, memory_order_relaxed);
    }
    return answer == YES;
}
