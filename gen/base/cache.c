#include "base/cache.h"

#include "base/table.h"

typedef struct gfg_cache {
    gfg_maker *make;
    gfg_table index;
    GFG_VEC(const void *) values;
    struct gfg_cache *next;
} cache;

static cache *cache_of(gfg_ctx *ctx, gfg_maker *make) {
    cache *c = ctx->caches;
    while (c && c->make != make)
        c = c->next;
    if (c)
        return c;
    c = GFG_NEW(ctx, cache, 1);
    *c = (cache){.make = make, .index = gfg_table_new(ctx), .next = ctx->caches};
    GFG_RESERVE(ctx, c->values, 1);
    return ctx->caches = c;
}

const void *gfg_cached(gfg_ctx *ctx, gfg_maker *make, const void *argument, const int *key,
                       int key_length) {
    const size_t bytes = (size_t)key_length * sizeof *key;
    gfg_keep_begin(ctx);
    cache *c = cache_of(ctx, make);
    int index = gfg_table_find(&c->index, key, bytes);
    if (index < 0) {
        const void *made = make(ctx, argument);
        GFG_PUSH(ctx, c->values, made);
        index = gfg_table_intern(&c->index, key, bytes, c->values.len - 1);
    }
    const void *value = c->values.at[index];
    gfg_keep_end(ctx);
    return value;
}
