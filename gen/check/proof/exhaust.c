#include "check/proof/exhaust.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "base/processor.h"
#include "check/proof/split.h"

enum { BLOCK_WORDS = 16, BLOCK = 64 * BLOCK_WORDS, NONE = -1 };
/* In gates times blocks. Each takes a few nanoseconds. */
static const double most_work = 6e11;

typedef uint64_t block __attribute__((vector_size(BLOCK / 8), aligned(8), may_alias));

typedef struct {
    int a, b; /* Positions in the list of elements. */
} pair;

/* Some wires' values in many cases: bit t of row i is wire i in case t. */
typedef struct {
    uint64_t *at;
    ptrdiff_t words;
    int rows;
} planes;

typedef struct {
    const gfg_circuit *middle;
    int width, size;
    /* As on a port: g, g^2 and so on, and zeros from size - 1 up to a whole block. */
    uint32_t *elements;
    uint32_t *products; /* Entry i + j is the product of elements i and j, unless one is zero. */
    planes sides[GFG_FACTORS], expected;
    uint32_t *tail;                     /* Its output for each input, or NULL. */
    pair (*faults)[GFG_CASE_WRONG + 1]; /* For each task, its first of each kind. */
    atomic_int failed;
} workload;

bool gfg_can_exhaust(const gfg_claim *claim) {
    return gfg_core_has_plain_ports(&claim->core) && !gfg_core_masked(&claim->core) &&
           2 * claim->face.widths[GFG_PORT_A] <= GFG_MAX_TRIED_BITS;
}

static uint32_t pattern_of(const uint8_t *bits, int width) {
    uint32_t pattern = 0;
    for (int i = 0; i < width; i++)
        pattern |= (uint32_t)bits[i] << i;
    return pattern;
}

/* Takes random elements, until the powers of one are all that are not zero. */
static void list_elements(workload *w, const gfg_spec *spec) {
    const gfg_case c = gfg_plain_case(spec);
    gfg_random random = {1};
    for (int count = 0; count != w->size - 1;) {
        for (int i = 0; i < w->width / spec->digit_bits; i++)
            gfg_set_digit(spec, c.bits[GFG_PORT_B], i, gfg_random_digit(spec, &random));
        memcpy(c.bits[GFG_PORT_A], c.bits[GFG_PORT_B], (size_t)w->width);
        uint32_t power = pattern_of(c.bits[GFG_PORT_A], w->width);
        for (count = 0; power && (count == 0 || power != w->elements[0]); count++) {
            w->elements[count] = power;
            spec->compute(spec, c);
            memcpy(c.bits[GFG_PORT_A], c.bits[GFG_PORT_C], (size_t)w->width);
            power = pattern_of(c.bits[GFG_PORT_A], w->width);
        }
    }
    for (int t = 0; t < 2 * w->size; t++)
        w->products[t] = w->elements[(t + 1) % GFG_MAX(w->size - 1, 1)];
}

static planes planes_of(gfg_ctx *ctx, const uint32_t *patterns, int count, int rows) {
    planes p = {.words = (count + 63) / 64, .rows = rows};
    p.at = GFG_NEW(ctx, uint64_t, p.words * rows);
    for (int t = 0; t < count; t++)
        for (int i = 0; i < rows; i++)
            p.at[i * p.words + t / 64] |= (uint64_t)(patterns[t] >> i & 1) << t % 64;
    return p;
}

/* For a circuit with one input and one output. */
static planes through(const gfg_circuit *c, planes in) {
    const gfg_ints outputs = c->ports.at[1].bits;
    const planes out = {GFG_NEW(c->ctx, uint64_t, in.words * outputs.len), in.words, outputs.len};
    uint64_t *values = GFG_NEW(c->ctx, uint64_t, c->gates.len);
    for (int word = 0; word < in.words; word++) {
        gfg_poll(c->ctx);
        for (int i = 0; i < in.rows; i++)
            values[c->ports.at[0].bits.at[i] >> 1] = in.at[i * in.words + word];
        gfg_evaluate(c, values, 1);
        for (int i = 0; i < out.rows; i++)
            out.at[i * out.words + word] = gfg_word_of(values, outputs.at[i]);
    }
    return out;
}

static uint32_t *tabulated(const gfg_circuit *tail) {
    const int bits = tail->ports.at[0].bits.len;
    uint32_t *table = GFG_NEW(tail->ctx, uint32_t, 1 << bits);
    for (int t = 0; t < 1 << bits; t++)
        table[t] = (uint32_t)t;
    const planes out = through(tail, planes_of(tail->ctx, table, 1 << bits, bits));
    for (int t = 0; t < 1 << bits; t++) {
        table[t] = 0;
        for (int i = 0; i < out.rows; i++)
            table[t] |= (uint32_t)(out.at[i * out.words + t / 64] >> t % 64 & 1) << i;
    }
    return table;
}

static uint64_t word_of(const block *values, gfg_signal signal, int k) {
    return values[signal >> 1][k] ^ -(uint64_t)(signal & 1);
}

/* The lanes of a word in which b is not zero, or none if a is. */
static uint64_t nonzero_lanes(const workload *w, pair at) {
    const int count = at.a == w->size - 1 ? 0 : w->size - 1 - at.b;
    return count >= 64 ? UINT64_MAX : ((uint64_t)1 << GFG_MAX(count, 0)) - 1;
}

/* Each of these two sets the lanes of word k that are wrong or unknown. */
static void compare_planes(uint64_t *found, const workload *w, const block *values, pair at,
                           int k) {
    const int *result = w->middle->ports.at[GFG_FACTORS].bits.at, shift = (at.a + at.b) % 64;
    const uint64_t nonzero = nonzero_lanes(w, at);
    for (int i = 0; i < w->width; i++) {
        const uint64_t *plane = w->expected.at + i * w->expected.words + (at.a + at.b) / 64;
        const uint64_t expected = (plane[0] >> shift | plane[1] << 1 << (63 - shift)) & nonzero,
                       unknown = word_of(values, result[w->width + i], k);
        found[GFG_CASE_UNKNOWN] |= unknown;
        found[GFG_CASE_WRONG] |= (word_of(values, result[i], k) ^ expected) & ~unknown;
    }
}

GFG_INLINE void compare_by_table(uint64_t *found, const workload *w, const block *values, pair at,
                                 int k) {
    const gfg_ints waist = w->middle->ports.at[GFG_FACTORS].bits;
    const uint64_t nonzero = nonzero_lanes(w, at);
    for (int half = 0; half < 64; half += 32) {
        uint32_t indices[32] = {0};
        for (int i = 0; i < waist.len; i++) {
            const uint32_t bits = (uint32_t)(word_of(values, waist.at[i], k) >> half);
            for (int lane = 0; lane < 32; lane++)
                indices[lane] |= (bits >> lane & 1) << i;
        }
        for (int lane = half; lane < half + 32; lane++) {
            const uint32_t got = w->tail[indices[lane - half]], unknown = got >> w->width;
            const uint32_t expected = nonzero >> lane & 1 ? w->products[at.a + at.b + lane] : 0;
            if (got != expected)
                found[(got ^ expected) & ~unknown & ((1U << w->width) - 1) ? GFG_CASE_WRONG
                                                                           : GFG_CASE_UNKNOWN] |=
                    (uint64_t)1 << lane;
        }
    }
}

/* One a against a block of values of b. */
GFG_INLINE void try_block(const workload *w, block *values, pair first, pair *faults) {
    const planes a = w->sides[GFG_PORT_A];
    for (int i = 0; i < a.rows; i++)
        values[1 + i] = (block){0} ^ -(a.at[i * a.words + first.a / 64] >> first.a % 64 & 1);
    gfg_evaluate(w->middle, (uint64_t *)values, BLOCK_WORDS);
    for (int k = 0; k < BLOCK_WORDS; k++) {
        const pair at = {first.a, first.b + 64 * k};
        uint64_t found[GFG_CASE_WRONG + 1] = {0};
        if (w->tail)
            compare_by_table(found, w, values, at, k);
        else
            compare_planes(found, w, values, at, k);
        for (int kind = GFG_CASE_UNKNOWN; kind <= GFG_CASE_WRONG; kind++)
            if (found[kind] && faults[kind].a == NONE)
                faults[kind] = (pair){at.a, at.b + __builtin_ctzll(found[kind])};
    }
}

GFG_AVX2 static void try_with_avx2(const workload *w, block *values, pair first, pair *faults) {
    try_block(w, values, first, faults);
}

/* The middle's inputs are its first gates. */
static void run_task(void *argument, int index) {
    workload *w = argument;
    gfg_ctx *ctx = w->middle->ctx;
    const uint64_t mark = gfg_mark(ctx);
    char *memory = gfg_alloc(ctx, w->middle->gates.len + 1, sizeof(block));
    block *values = (block *)(memory + -(uintptr_t)memory % sizeof(block));
    const planes b = w->sides[GFG_PORT_B];
    for (int i = 0; i < b.rows; i++)
        memcpy(&values[1 + w->sides[GFG_PORT_A].rows + i],
               b.at + i * b.words + (ptrdiff_t)index * BLOCK_WORDS, sizeof(block));
    pair *faults = w->faults[index];
    for (int a = 0; a < w->size && index <= w->failed && faults[GFG_CASE_WRONG].a == NONE; a++) {
        gfg_poll(ctx);
        if (gfg_has_avx2())
            try_with_avx2(w, values, (pair){a, index * BLOCK}, faults);
        else
            try_block(w, values, (pair){a, index * BLOCK}, faults);
    }
    if (faults[GFG_CASE_WRONG].a != NONE)
        w->failed = index;
    gfg_release(ctx, mark);
}

static bool first_fault(gfg_case fault, const workload *w, int tasks) {
    for (int kind = GFG_CASE_WRONG; kind >= GFG_CASE_UNKNOWN; kind--)
        for (int t = 0; t < tasks; t++) {
            const pair at = w->faults[t][kind];
            if (at.a == NONE)
                continue;
            for (int i = 0; i < w->width; i++) {
                fault.bits[GFG_PORT_A][i] = w->elements[at.a] >> i & 1;
                fault.bits[GFG_PORT_B][i] = w->elements[at.b] >> i & 1;
            }
            return true;
        }
    return false;
}

gfg_exhaustion gfg_exhaust(gfg_case *fault, const gfg_circuit *two_valued, const gfg_spec *spec) {
    gfg_ctx *ctx = two_valued->ctx;
    const int size = gfg_power(gfg_big_int(spec->radix), spec->element_width / spec->digit_bits),
              tasks = (size + BLOCK - 1) / BLOCK, padded = tasks * BLOCK;
    const gfg_split split = gfg_split_subject(two_valued);
    if ((double)size * tasks * split.middle->gates.len > most_work)
        return GFG_WOULD_TAKE_HOURS;
    workload w = {.middle = split.middle,
                  .width = spec->element_width,
                  .size = size,
                  .elements = GFG_NEW(ctx, uint32_t, padded),
                  .products = GFG_NEW(ctx, uint32_t, 2 * (int64_t)padded + 64),
                  .tail = split.tail ? tabulated(split.tail) : NULL,
                  .faults = gfg_alloc(ctx, tasks, sizeof *w.faults),
                  .failed = tasks};
    memset(w.faults, NONE, (size_t)tasks * sizeof *w.faults);
    list_elements(&w, spec);
    w.expected = planes_of(ctx, w.products, 2 * padded + 64, w.width);
    for (int port = 0; port < GFG_FACTORS; port++)
        w.sides[port] = through(split.sides[port], planes_of(ctx, w.elements, padded, w.width));
    gfg_parallel(ctx, tasks, true, run_task, &w);
    *fault = gfg_case_new(two_valued);
    return first_fault(*fault, &w, tasks) ? GFG_FAULT_FOUND : GFG_ALL_RIGHT;
}
