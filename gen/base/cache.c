#include "base/cache.h"

#include <string.h>

#include "base/parallel.h"
#include "base/random.h"

typedef struct gfg_cache_entry {
    gfg_maker *make;
    const int *key;
    int key_length;
    const void *value;
    struct gfg_cache_entry *next;
} entry;

typedef struct {
    entry wanted;
    const void *argument;
    entry *made;
} order;

static const entry *find(const entry *e, const entry *wanted) {
    while (e && (e->make != wanted->make || e->key_length != wanted->key_length ||
                 memcmp(e->key, wanted->key, (size_t)e->key_length * sizeof(int)) != 0))
        e = e->next;
    return e;
}

static void make_entry(gfg_ctx *ctx, void *argument) {
    order *o = argument;
    const int length = o->wanted.key_length;
    o->made = GFG_NEW(ctx, entry, 1);
    *o->made = o->wanted;
    o->made->key = memcpy(GFG_NEW(ctx, int, length), o->wanted.key, (size_t)length * sizeof(int));
    o->made->value = o->wanted.make(ctx, o->argument);
}

/* A maker runs outside the lock, since it may use the cache and threads itself. If two threads
 * make one value at once, the slower one's is dropped. */
const void *gfg_cached(gfg_ctx *ctx, gfg_maker *make, const void *argument, const int *key,
                       int key_length) {
    uint64_t hash = 0;
    for (int i = 0; i < key_length; i++)
        hash = gfg_mix(hash ^ (uint32_t)key[i]) + 1;
    entry **bucket = &ctx->cache[hash % GFG_CACHE_BUCKETS];
    order o = {.wanted = {.make = make, .key = key, .key_length = key_length},
               .argument = argument};
    const entry *found;
    GFG_OMP(critical(gfg_cache))
    found = find(*bucket, &o.wanted);
    if (found)
        return found->value;

    const gfg_scope *outer = gfg_scope_of(ctx);
    gfg_scope scope = {.ctx = ctx, .in_team = outer->in_team, .is_aside = outer->is_aside};
    if (gfg_try_in(&scope, make_entry, &o) != GFG_STATUS_OK) {
        gfg_scope_move(NULL, &scope);
        gfg_unwind(ctx, scope.status, "%s", scope.message);
    }
    GFG_OMP(critical(gfg_cache)) {
        found = find(*bucket, &o.wanted);
        if (!found) {
            o.made->next = *bucket;
            found = *bucket = o.made;
            gfg_scope_move(&ctx->kept, &scope);
        }
    }
    gfg_scope_move(NULL, &scope);
    return found->value;
}
