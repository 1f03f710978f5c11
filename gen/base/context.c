#include "base/context.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct gfg_block {
    _Alignas(max_align_t) struct gfg_block *older;
    struct gfg_block *newer;
    const gfg_scope *owner;
    uint64_t serial : 63, is_deferred : 1;
} block;

/* What follows the header of a block from gfg_defer. */
typedef struct {
    void (*cleanup)(void *);
    void *resource;
} deferred;

static _Thread_local gfg_scope *entered;

gfg_scope *gfg_scope_of(gfg_ctx *ctx) {
    return entered && entered->ctx == ctx ? entered : &ctx->job;
}

static void free_between(gfg_scope *scope, uint64_t mark, uint64_t end) {
    for (block *b = scope->newest, *older; b && b->serial > mark; b = older) {
        older = b->older;
        if (b->serial > end)
            continue;
        if (older)
            older->newer = b->newer;
        *(b->newer ? &b->newer->older : &scope->newest) = older;
        const deferred *d = (const deferred *)(b + 1);
        if (b->is_deferred)
            d->cleanup(d->resource);
        free(b);
    }
}

static block *link_block(gfg_scope *scope, block *b, bool is_deferred) {
    *b = (block){scope->newest, NULL, scope, ++scope->serial & INT64_MAX, is_deferred};
    if (scope->newest)
        scope->newest->newer = b;
    return scope->newest = b;
}

void gfg_scope_move(gfg_scope *to, gfg_scope *from) {
    if (!to) {
        free_between(from, 0, UINT64_MAX);
        return;
    }
    block *b = from->newest;
    while (b && b->older)
        b = b->older;
    for (block *newer; b; b = newer) {
        newer = b->newer;
        link_block(to, b, b->is_deferred);
    }
    from->newest = NULL;
}

void gfg_ctx_clear(gfg_ctx *ctx) {
    free_between(&ctx->job, 0, UINT64_MAX);
    free_between(&ctx->kept, 0, UINT64_MAX);
    ctx->notes[0] = '\0';
    memset(ctx->cache, 0, sizeof ctx->cache);
}

int gfg_try(gfg_ctx *ctx, void (*body)(gfg_ctx *, void *), void *argument) {
    jmp_buf here;
    gfg_scope *const volatile scope = gfg_scope_of(ctx);
    jmp_buf *const outer = scope->escape;
    scope->escape = &here;
    if (setjmp(here) == 0) {
        body(ctx, argument);
        scope->status = GFG_STATUS_OK;
    }
    scope->escape = outer;
    return scope->status;
}

int gfg_try_in(gfg_scope *scope, void (*body)(gfg_ctx *, void *), void *argument) {
    gfg_scope *const outer = entered;
    entered = scope;
    const int status = gfg_try(scope->ctx, body, argument);
    entered = outer;
    return status;
}

void gfg_unwind(gfg_ctx *ctx, int status, const char *format, ...) {
    gfg_scope *scope = gfg_scope_of(ctx);
    va_list args;
    va_start(args, format);
    vsnprintf(scope->message, sizeof scope->message, format, args);
    va_end(args);
    scope->status = status;
    longjmp(*scope->escape, 1);
}

void gfg_note(gfg_ctx *ctx, const char *format, ...) {
    char line[4096];
    va_list args;
    va_start(args, format);
    vsnprintf(line, sizeof line - 1, format, args);
    va_end(args);
    size_t length = 0;
    for (; line[length]; length++)
        if ((unsigned char)line[length] < ' ')
            line[length] = ' ';
    line[length++] = '\n';
    line[length++] = '\0';
    const size_t used = strlen(ctx->notes);
    if (!strstr(ctx->notes, line) && used + length <= sizeof ctx->notes)
        memcpy(ctx->notes + used, line, length);
}

void gfg_poll(gfg_ctx *ctx) {
    if (ctx->interrupt && *ctx->interrupt)
        gfg_fail(ctx, "interrupted; any earlier output is unchanged.");
}

void gfg_progress(gfg_ctx *ctx, const char *format, ...) {
    gfg_poll(ctx);
    if (!ctx->progress || gfg_scope_of(ctx)->is_aside)
        return;
    char step[160];
    const int start = snprintf(step, sizeof step, "%s", ctx->round);
    va_list args;
    va_start(args, format);
    vsnprintf(step + start, sizeof step - (size_t)start, format, args);
    va_end(args);
    ctx->progress(ctx->progress_user, step);
}

void gfg_progress_round(gfg_ctx *ctx, const char *noun, int number, int count) {
    ctx->round[0] = '\0';
    if (number)
        snprintf(ctx->round, sizeof ctx->round, "%s %d of %d: ", noun, number, count);
}

void *gfg_alloc(gfg_ctx *ctx, int64_t count, size_t size) {
    gfg_poll(ctx);
    block *b = count < 0 ? NULL : calloc(1, sizeof(block) + (size_t)count * size);
    if (!b)
        gfg_fail(ctx, "out of memory.");
    return link_block(gfg_scope_of(ctx), b, false) + 1;
}

void gfg_defer(gfg_ctx *ctx, void (*cleanup)(void *), void *resource) {
    block *b = malloc(sizeof(block) + sizeof(deferred));
    if (!b) {
        cleanup(resource);
        gfg_fail(ctx, "out of memory.");
    }
    *(deferred *)(link_block(gfg_scope_of(ctx), b, true) + 1) = (deferred){cleanup, resource};
}

void *gfg_grow(gfg_ctx *ctx, void *items, int *cap, int needed, size_t size) {
    if (needed > INT_MAX / 2)
        gfg_fail(ctx, "out of memory.");
    gfg_scope *scope = gfg_scope_of(ctx);
    const int wanted = GFG_MAX(needed, *cap + *cap / 2 + 4);
    if (!items || ((block *)items - 1)->owner != scope) {
        void *copy = gfg_alloc(ctx, wanted, size);
        if (items)
            memcpy(copy, items, (size_t)*cap * size);
        *cap = wanted;
        return copy;
    }
    block *b = realloc((block *)items - 1, sizeof(block) + (size_t)wanted * size);
    if (!b)
        gfg_fail(ctx, "out of memory.");
    if (b->older)
        b->older->newer = b;
    *(b->newer ? &b->newer->older : &scope->newest) = b;
    *cap = wanted;
    return b + 1;
}

uint64_t gfg_mark(gfg_ctx *ctx) {
    return gfg_scope_of(ctx)->serial;
}

void gfg_release(gfg_ctx *ctx, uint64_t mark) {
    free_between(gfg_scope_of(ctx), mark, UINT64_MAX);
}

void gfg_release_between(gfg_ctx *ctx, uint64_t mark, uint64_t later_mark) {
    free_between(gfg_scope_of(ctx), mark, later_mark);
}

int *gfg_filled(gfg_ctx *ctx, int count, int value) {
    int *out = GFG_NEW(ctx, int, count);
    for (int i = 0; i < count; i++)
        out[i] = value;
    return out;
}

static int compare_wide(const void *a, const void *b) {
    const int64_t x = *(const int64_t *)a, y = *(const int64_t *)b;
    return (x > y) - (x < y);
}

int *gfg_order_by(gfg_ctx *ctx, const int *keys, int count) {
    int *order = GFG_NEW(ctx, int, count);
    const uint64_t mark = gfg_mark(ctx);
    int64_t *pairs = GFG_NEW(ctx, int64_t, count);
    for (int i = 0; i < count; i++)
        pairs[i] = keys[i] * ((int64_t)1 << 32) + i;
    qsort(pairs, (size_t)count, sizeof *pairs, compare_wide);
    for (int i = 0; i < count; i++)
        order[i] = (int)((uint64_t)pairs[i] & UINT32_MAX);
    gfg_release(ctx, mark);
    return order;
}
