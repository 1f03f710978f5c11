/* Vector instructions, chosen at run time.
 *
 * A hot loop is written once, as a GFG_INLINE function, and called from a plain function and from a
 * GFG_AVX2 one, which may include and use intrinsics if GFG_X86. Both compute on integers, so their
 * results are the same. */
#ifndef GFG_BASE_PROCESSOR_H
#define GFG_BASE_PROCESSOR_H

#include "base/context.h"

#define GFG_INLINE static inline __attribute__((always_inline))
#if defined(__x86_64__)
#define GFG_X86 1
#define GFG_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))
#else
#define GFG_X86 0
#define GFG_AVX2
#endif

/* Whether GFG_AVX2 functions may run. GFGEN_NO_AVX2 in the environment turns them off. */
bool gfg_has_avx2(void);

#endif
