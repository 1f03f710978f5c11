/* Values that are made once for each context, shared by its threads, and never changed. */
#ifndef GFG_BASE_CACHE_H
#define GFG_BASE_CACHE_H

#include "base/context.h"

typedef const void *gfg_maker(gfg_ctx *ctx, const void *argument);

/* What `make` returns for `argument`, which the key must determine. Each maker has its own keys.
 * All that it allocates and does not release lasts as long as the context. */
const void *gfg_cached(gfg_ctx *ctx, gfg_maker *make, const void *argument, const int *key,
                       int key_length);

#endif
