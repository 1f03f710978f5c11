#include "base/context.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct gfg_block {
    _Alignas(max_align_t) struct gfg_block *older;
    struct gfg_block *newer;
    uint64_t serial;
    int keeping;
    void (*cleanup)(void *);
    void *resource;
} block;

static void free_block(gfg_ctx *ctx, block *b) {
    if (b->older)
        b->older->newer = b->newer;
    *(b->newer ? &b->newer->older : &ctx->newest) = b->older;
    if (b->cleanup)
        b->cleanup(b->resource);
    free(b);
}

void gfg_ctx_clear(gfg_ctx *ctx) {
    ctx->keeping = INT_MAX;
    gfg_release(ctx, 0);
    ctx->keeping = 0;
    ctx->notes[0] = '\0';
    ctx->caches = NULL;
}

int gfg_try(gfg_ctx *ctx, void (*body)(gfg_ctx *, void *), void *argument) {
    jmp_buf here;
    jmp_buf *const outer = ctx->escape;
    const int keeping = ctx->keeping;
    ctx->escape = &here;
    if (setjmp(here) == 0) {
        body(ctx, argument);
        ctx->status = GFG_STATUS_OK;
    }
    ctx->escape = outer;
    ctx->keeping = keeping;
    return ctx->status;
}

void gfg_unwind(gfg_ctx *ctx, int status, const char *format, ...) {
    va_list args;
    va_start(args, format);
    vsnprintf(ctx->message, sizeof ctx->message, format, args);
    va_end(args);
    ctx->status = status;
    longjmp(*ctx->escape, 1);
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
    if (!ctx->progress)
        return;
    char step[128];
    va_list args;
    va_start(args, format);
    vsnprintf(step, sizeof step, format, args);
    va_end(args);
    ctx->progress(ctx->progress_user, step);
}

static block *link_block(gfg_ctx *ctx, block *b) {
    *b = (block){.older = ctx->newest, .serial = ++ctx->serial, .keeping = ctx->keeping};
    if (ctx->newest)
        ctx->newest->newer = b;
    ctx->newest = b;
    return b;
}

void *gfg_alloc(gfg_ctx *ctx, int64_t count, size_t size) {
    gfg_poll(ctx);
    block *b = count < 0 ? NULL : calloc(1, sizeof(block) + (size_t)count * size);
    if (!b)
        gfg_fail(ctx, "out of memory.");
    return link_block(ctx, b) + 1;
}

void gfg_defer(gfg_ctx *ctx, void (*cleanup)(void *), void *resource) {
    block *b = malloc(sizeof(block));
    if (!b) {
        cleanup(resource);
        gfg_fail(ctx, "out of memory.");
    }
    link_block(ctx, b);
    b->cleanup = cleanup;
    b->resource = resource;
}

void *gfg_grow(gfg_ctx *ctx, void *items, int *cap, int needed, size_t size) {
    if (needed > INT_MAX / 2)
        gfg_fail(ctx, "out of memory.");
    const int wanted = GFG_MAX(needed, *cap + *cap / 2 + 4);
    if (!items) {
        *cap = wanted;
        return gfg_alloc(ctx, wanted, size);
    }
    block *b = realloc((block *)items - 1, sizeof(block) + (size_t)wanted * size);
    if (!b)
        gfg_fail(ctx, "out of memory.");
    if (b->older)
        b->older->newer = b;
    *(b->newer ? &b->newer->older : &ctx->newest) = b;
    *cap = wanted;
    return b + 1;
}

uint64_t gfg_mark(const gfg_ctx *ctx) {
    return ctx->serial;
}

void gfg_release(gfg_ctx *ctx, uint64_t mark) {
    for (block *b = ctx->newest, *older; b && b->serial > mark; b = older) {
        older = b->older;
        if (b->keeping <= ctx->keeping)
            free_block(ctx, b);
    }
}

void gfg_keep_begin(gfg_ctx *ctx) {
    ctx->keeping++;
}

void gfg_keep_end(gfg_ctx *ctx) {
    ctx->keeping--;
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
