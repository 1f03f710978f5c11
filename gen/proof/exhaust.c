#include "proof/exhaust.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "base/processor.h"

enum { BLOCK_WORDS = 16, BLOCK = 64 * BLOCK_WORDS, NONE = -1 };
/* In gates times blocks. Each takes a few nanoseconds. */
static const double most_work = 6e11;

typedef uint64_t block __attribute__((vector_size(BLOCK / 8), aligned(8)));

typedef struct {
    int a, b; /* Positions in the list of elements. */
} pair;

typedef struct {
    const gfg_circuit *circuit;
    int width, size;
    uint32_t *elements; /* The ports' patterns of g, g^2, ... and last of zero. */
    uint64_t *planes;   /* For each wire, bit t is that of g^(t + 2). */
    int plane_words;
    gfg_ints varying;                   /* The gates that depend on a. */
    pair (*faults)[GFG_CASE_WRONG + 1]; /* For each task, its first of each kind. */
    atomic_int failed;
} workload;

bool gfg_can_exhaust(const gfg_core *core) {
    return core->operation == gfg_operations[0] && !gfg_core_masked(core) &&
           2 * gfg_field_width(&core->field) <= GFG_MAX_TRIED_BITS;
}

bool gfg_too_slow_to_exhaust(const gfg_circuit *two_valued, const gfg_core *core) {
    const double size = gfg_power(core->field.fq->q, core->field.n);
    return size * size / BLOCK * two_valued->gates.len > most_work;
}

static uint32_t pattern_of(const gfg_core *core, gfg_elt *value) {
    const uint64_t mark = gfg_mark(core->field.fq->ctx);
    const uint8_t *bits =
        gfg_case_of(core, (gfg_elt *const[]){value, value}, NULL).bits[GFG_PORT_A];
    uint32_t pattern = 0;
    for (int i = 0; i < gfg_field_width(&core->field); i++)
        pattern |= (uint32_t)bits[i] << i;
    gfg_release(core->field.fq->ctx, mark);
    return pattern;
}

static void list_elements(workload *w, const gfg_core *core) {
    gfg_vectors v = gfg_vectors_new(core, 1);
    for (int count = 0; count != w->size - 1;) {
        gfg_vectors_next(&v);
        memcpy(v.values[GFG_PORT_A], v.values[GFG_PORT_B], (size_t)core->field.n);
        uint32_t power = pattern_of(core, v.values[GFG_PORT_A]);
        for (count = 0; power && (count == 0 || power != w->elements[0]); count++) {
            w->elements[count] = power;
            gfg_vectors_compute(&v);
            memcpy(v.values[GFG_PORT_A], v.values[GFG_PORT_C], (size_t)core->field.n);
            power = pattern_of(core, v.values[GFG_PORT_A]);
        }
    }
    for (int t = 0; t < 2 * w->size; t++)
        for (ptrdiff_t i = 0; i < w->width; i++)
            w->planes[i * w->plane_words + t / 64] |=
                (uint64_t)(w->elements[(t + 1) % GFG_MAX(w->size - 1, 1)] >> i & 1) << t % 64;
}

GFG_INLINE void run_gates(block *values, const gfg_circuit *c, gfg_ints gates) {
    for (int k = 0; k < gates.len; k++) {
        const gfg_gate *gate = &c->gates.at[gates.at[k]];
        const int *in = gate->in;
        const block x = values[in[0] >> 1] ^ -(uint64_t)(in[0] & 1),
                    y = values[in[1] >> 1] ^ -(uint64_t)(in[1] & 1);
        if (gate->kind == GFG_GATE_XOR)
            values[gates.at[k]] = x ^ y;
        else if (gate->kind == GFG_GATE_AND)
            values[gates.at[k]] = x & y;
        else
            values[gates.at[k]] = (x & y) | (~x & (values[in[2] >> 1] ^ -(uint64_t)(in[2] & 1)));
    }
}

GFG_AVX2 static void run_with_avx2(block *values, const gfg_circuit *c, gfg_ints gates) {
    run_gates(values, c, gates);
}

static void run(block *values, const gfg_circuit *c, gfg_ints gates) {
    if (gfg_has_avx2())
        run_with_avx2(values, c, gates);
    else
        run_gates(values, c, gates);
}

/* Lanes past the end of the list hold b = 0. `nonzero` marks the others. */
static void compare(const workload *w, const block *values, const uint64_t *nonzero, pair at,
                    pair *faults) {
    const int *result = w->circuit->ports.at[GFG_PORT_C].bits.at, shift = (at.a + at.b) % 64;
    uint64_t found[GFG_CASE_WRONG + 1][BLOCK_WORDS] = {{0}};
    for (ptrdiff_t i = 0; i < w->width; i++) {
        const uint64_t *plane = w->planes + i * w->plane_words + (at.a + at.b) / 64;
        const int value = result[i], doubt = result[w->width + i];
        for (int k = 0; k < BLOCK_WORDS; k++) {
            const uint64_t window = plane[k] >> shift | plane[k + 1] << 1 << (63 - shift);
            const uint64_t expected = at.a == w->size - 1 ? 0 : window & nonzero[k];
            const uint64_t unknown = values[doubt >> 1][k] ^ -(uint64_t)(doubt & 1);
            found[GFG_CASE_UNKNOWN][k] |= unknown;
            found[GFG_CASE_WRONG][k] |=
                (values[value >> 1][k] ^ -(uint64_t)(value & 1) ^ expected) & ~unknown;
        }
    }
    for (int kind = GFG_CASE_UNKNOWN; kind <= GFG_CASE_WRONG; kind++)
        for (int k = 0; k < BLOCK_WORDS && faults[kind].a == NONE; k++)
            if (found[kind][k])
                faults[kind] = (pair){
                    at.a, GFG_MIN(w->size - 1, at.b + 64 * k + __builtin_ctzll(found[kind][k]))};
}

/* One block of values of b, against every a. */
static void run_task(void *argument, int index) {
    workload *w = argument;
    const gfg_circuit *c = w->circuit;
    const uint64_t mark = gfg_mark(c->ctx);
    char *memory = gfg_alloc(c->ctx, c->gates.len + 1, sizeof(block));
    block *values = (block *)(memory + -(uintptr_t)memory % sizeof(block));
    uint64_t nonzero[BLOCK_WORDS] = {0};
    for (int lane = 0; lane < GFG_MIN(BLOCK, w->size - 1 - index * BLOCK); lane++) {
        nonzero[lane / 64] |= (uint64_t)1 << lane % 64;
        for (int i = 0; i < w->width; i++)
            values[c->ports.at[GFG_PORT_B].bits.at[i] >> 1][lane / 64] |=
                (uint64_t)(w->elements[index * BLOCK + lane] >> i & 1) << lane % 64;
    }
    gfg_ints all = {0};
    for (int g = 0; g < c->gates.len; g++)
        if (gfg_gate_inputs(&c->gates.at[g]))
            GFG_PUSH(c->ctx, all, g);
    pair *faults = w->faults[index];
    for (int a = 0; a < w->size && index <= w->failed && faults[GFG_CASE_WRONG].a == NONE; a++) {
        gfg_poll(c->ctx);
        for (int i = 0; i < w->width; i++)
            values[c->ports.at[GFG_PORT_A].bits.at[i] >> 1] =
                (block){0} ^ -(uint64_t)(w->elements[a] >> i & 1);
        run(values, c, a ? w->varying : all);
        compare(w, values, nonzero, (pair){a, index * BLOCK}, faults);
    }
    if (faults[GFG_CASE_WRONG].a != NONE)
        w->failed = index;
    gfg_release(c->ctx, mark);
}

static gfg_ints gates_that_read_a(const gfg_circuit *c) {
    gfg_ints gates = {0};
    bool *reads = GFG_NEW(c->ctx, bool, c->gates.len);
    for (int g = 0; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            reads[g] |= reads[gate->in[i] >> 1];
        if (reads[g])
            GFG_PUSH(c->ctx, gates, g);
        reads[g] |= gate->kind == GFG_GATE_INPUT && gate->in[0] == GFG_PORT_A;
    }
    return gates;
}

bool gfg_exhaust(gfg_case *fault, const gfg_circuit *two_valued, const gfg_core *core) {
    gfg_ctx *ctx = two_valued->ctx;
    const int size = gfg_power(core->field.fq->q, core->field.n),
              tasks = (size + BLOCK - 1) / BLOCK;
    workload w = {.circuit = two_valued,
                  .width = gfg_field_width(&core->field),
                  .size = size,
                  .elements = GFG_NEW(ctx, uint32_t, size),
                  .plane_words = 2 * size / 64 + BLOCK_WORDS + 2,
                  .varying = gates_that_read_a(two_valued),
                  .faults = gfg_alloc(ctx, tasks, sizeof *w.faults),
                  .failed = tasks};
    w.planes = GFG_NEW(ctx, uint64_t, (int64_t)w.width * w.plane_words);
    memset(w.faults, NONE, (size_t)tasks * sizeof *w.faults);
    list_elements(&w, core);
    gfg_parallel(ctx, tasks, true, run_task, &w);
    *fault = gfg_case_new(core);
    for (int kind = GFG_CASE_WRONG; kind >= GFG_CASE_UNKNOWN; kind--)
        for (int t = 0; t < tasks; t++) {
            const pair at = w.faults[t][kind];
            for (int i = 0; at.a != NONE && i < w.width; i++) {
                fault->bits[GFG_PORT_A][i] = w.elements[at.a] >> i & 1;
                fault->bits[GFG_PORT_B][i] = w.elements[at.b] >> i & 1;
            }
            if (at.a != NONE)
                return false;
        }
    return true;
}
