/* Memory, errors, notes and progress for one job.
 *
 * Every allocation belongs to a context and is freed with it, and a failure unwinds to the nearest
 * gfg_try. The mathematics can therefore pass plain values around, and still never leaks, prints or
 * exits. Anything that is not context memory needs a gfg_defer before the next call that can fail.
 */
#ifndef GFG_BASE_CONTEXT_H
#define GFG_BASE_CONTEXT_H

#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define GFG_PRINTF(text, first) __attribute__((format(printf, text, first)))
#define GFG_MIN(a, b) ((a) < (b) ? (a) : (b))
#define GFG_MAX(a, b) ((a) > (b) ? (a) : (b))
#define GFG_LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum { GFG_STATUS_OK, GFG_STATUS_FAILED, GFG_STATUS_BAD_INPUT };

/* The memory and the failure of one line of work: the job itself, a task, or a cache's maker. Every
 * function here acts on the scope that the calling thread is in. */
typedef struct {
    struct gfg_ctx *ctx; /* NULL in the context's own two. */
    struct gfg_block *newest;
    uint64_t serial;
    jmp_buf *escape;
    int status;
    bool in_team;  /* Other threads are working on the context too. */
    bool is_aside; /* This is not the thread that runs the job. */
    char message[8192];
} gfg_scope;

enum { GFG_CACHE_BUCKETS = 1024 };

typedef struct gfg_ctx {
    gfg_scope job, kept;
    char notes[16384]; /* Lines, each with its newline. */
    void (*progress)(void *user, const char *step);
    void *progress_user;
    char round[48]; /* What each step is a part of, or empty. */
    const volatile sig_atomic_t *interrupt;
    int threads; /* At most this many, or 0 for all cores. */
    struct gfg_cache_entry *cache[GFG_CACHE_BUCKETS];
} gfg_ctx;

/* A zeroed gfg_ctx is ready for use. This frees all that it owns. */
void gfg_ctx_clear(gfg_ctx *ctx);

/* Runs `body`. Returns GFG_STATUS_OK, or the status of its failure with the cause in the scope's
 * `message`. */
int gfg_try(gfg_ctx *ctx, void (*body)(gfg_ctx *, void *), void *argument);
_Noreturn void gfg_unwind(gfg_ctx *ctx, int status, const char *format, ...) GFG_PRINTF(3, 4);
#define gfg_fail(ctx, ...) gfg_unwind(ctx, GFG_STATUS_FAILED, __VA_ARGS__)
#define gfg_reject(ctx, ...) gfg_unwind(ctx, GFG_STATUS_BAD_INPUT, __VA_ARGS__)

/* An invariant. A library may not abort, so a broken one fails the job. */
#define GFG_ASSERT(ctx, holds)                                                                     \
    ((holds)                                                                                       \
         ? (void)0                                                                                 \
         : gfg_fail(                                                                               \
               ctx,                                                                                \
               "internal error: %s does not hold in %s.\nPlease report the command that you ran.", \
               #holds, __func__))

/* Tells the user something that changes neither the result nor the status. A repeat is dropped. */
void gfg_note(gfg_ctx *ctx, const char *format, ...) GFG_PRINTF(2, 3);

/* Fails if the caller has asked to stop. Long loops call it. */
void gfg_poll(gfg_ctx *ctx);
void gfg_progress(gfg_ctx *ctx, const char *format, ...) GFG_PRINTF(2, 3);
/* The steps from here on belong to round `number` of `count`, from 1. With 0 they belong to none.
 */
void gfg_progress_round(gfg_ctx *ctx, const char *noun, int number, int count);

/* Zeroed memory. */
void *gfg_alloc(gfg_ctx *ctx, int64_t count, size_t size) __attribute__((returns_nonnull));
#define GFG_NEW(ctx, type, count) ((type *)gfg_alloc(ctx, count, sizeof(type)))
/* Calls `cleanup(resource)` when the memory allocated at this point is freed. */
void gfg_defer(gfg_ctx *ctx, void (*cleanup)(void *), void *resource);

/* gfg_release frees what was allocated after the mark. A vector counts from its first push,
 * or from when it grew in another scope, which copies it. */
uint64_t gfg_mark(gfg_ctx *ctx);
void gfg_release(gfg_ctx *ctx, uint64_t mark);
/* Spares what came after the later mark, such as a copy of the result. */
void gfg_release_between(gfg_ctx *ctx, uint64_t mark, uint64_t later_mark);

gfg_scope *gfg_scope_of(gfg_ctx *ctx);
/* Like gfg_try, in a scope that is zeroed but for its `ctx` and its flags. */
int gfg_try_in(gfg_scope *scope, void (*body)(gfg_ctx *, void *), void *argument);
/* Hands all the memory of `from` to `to`, or frees it if `to` is NULL. */
void gfg_scope_move(gfg_scope *to, gfg_scope *from);

#define GFG_VEC(type) \
    struct {          \
        type *at;     \
        int len, cap; \
    }
typedef GFG_VEC(int) gfg_ints;

void *gfg_grow(gfg_ctx *ctx, void *items, int *cap, int needed, size_t size)
    __attribute__((returns_nonnull));
#define GFG_RESERVE(ctx, vec, needed)              \
    ((void)((!(vec).at || (needed) > (vec).cap) && \
            ((vec).at = gfg_grow(ctx, (vec).at, &(vec).cap, needed, sizeof(*(vec).at)))))
/* The value must not itself push to `vec`. */
#define GFG_PUSH(ctx, vec, ...) \
    (GFG_RESERVE(ctx, vec, (vec).len + 1), (void)((vec).at[(vec).len++] = (__VA_ARGS__)))

/* `count` copies of `value`. */
int *gfg_filled(gfg_ctx *ctx, int count, int value);
/* The indices 0 .. count - 1 by ascending key, and by index among equal keys. */
int *gfg_order_by(gfg_ctx *ctx, const int *keys, int count);

/* The bits that hold each number up to this: at least one. */
static inline int gfg_width_for(int most) {
    int width = 1;
    while (most >> width)
        width++;
    return width;
}

#endif
