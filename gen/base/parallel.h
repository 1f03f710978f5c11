/* Independent tasks on several cores, with OpenMP.
 *
 * A task writes only its own results, and reads nothing that another writes. Its caller combines
 * them by their index, so that no result depends on the threads. */
#ifndef GFG_BASE_PARALLEL_H
#define GFG_BASE_PARALLEL_H

#include "base/context.h"

#ifdef _OPENMP
#define GFG_PRAGMA(text) _Pragma(#text)
#define GFG_OMP(directive) GFG_PRAGMA(omp directive)
#else
#define GFG_OMP(directive)
#endif

enum { GFG_MAX_THREADS = 1024 };

/* Runs task(shared, 0) to task(shared, count - 1), on several threads if they are `worth_it`.
 *
 * A task may allocate, fail and start tasks, but may not call gfg_note. What it allocates and does
 * not release then belongs to the caller. If tasks fail, so does this, as the first of them did. */
void gfg_parallel(gfg_ctx *ctx, int count, bool worth_it, void (*task)(void *shared, int index),
                  void *shared);

/* Ends the idle threads, so that the program may fork and run another job in the child. */
void gfg_parallel_rest(void);

#endif
