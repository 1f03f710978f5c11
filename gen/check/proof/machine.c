#include "check/proof/machine.h"

#include <string.h>

#include "base/processor.h"

enum { CHUNK_BYTES = GFG_CHUNK_WORDS * sizeof(uint64_t), CACHE_LINE = 64 };

typedef uint64_t chunk __attribute__((vector_size(CHUNK_BYTES), may_alias));

/* What a kernel is compiled for. Constants here let the compiler keep a sum in registers. */
typedef struct {
    int p;      /* 2, 3, or 0 for any larger prime. */
    int chunks; /* In a plane. */
    bool prime; /* Whether q = p. */
} kind;

typedef struct {
    const gfg_instruction *next, *end;
    const gfg_addend *addends;
    int lookahead;   /* How many addends ahead to fetch a vector into the cache. */
    bool multiplies; /* Products of two vectors are run too. That needs q = p. */
} cursor;

/* A plane that is being summed. */
typedef struct {
    chunk masks[GFG_MAX_CHUNKS];
    uint32_t *bytes;
} total;

gfg_machine gfg_machine_new(gfg_lanes lanes, int slots, int scalars) {
    const gfg_fq *fq = lanes.fq;
    const int64_t bytes = (int64_t)(slots + 1) * lanes.words * (int)sizeof(uint64_t);
    char *memory = GFG_NEW(fq->ctx, char, bytes + CACHE_LINE);
    uint8_t *times = GFG_NEW(fq->ctx, uint8_t, (int64_t)fq->q * fq->e * fq->e);
    for (int k = 0; k < fq->q; k++)
        for (int f = 0, unit = 1; f < fq->e; f++, unit *= fq->p)
            for (int d = 0, image = fq->mul[k][unit]; image; d++, image /= fq->p)
                times[(k * fq->e + d) * fq->e + f] = (uint8_t)(image % fq->p);
    const gfg_machine machine = {lanes, (uint64_t *)(memory + -(uintptr_t)memory % CACHE_LINE),
                                 GFG_NEW(fq->ctx, gfg_elt, scalars), slots, times};
    for (int lane = 0; lane < lanes.count; lane++)
        gfg_lanes_set(&lanes, gfg_machine_slot(&machine, GFG_ONES), lane, 1);
    machine.scalars[0] = 1;
    return machine;
}

/* Adds `digit` times a plane. A zero digit reads the zeros, since a branch on it is a coin toss. */
GFG_INLINE void accumulate(total *t, kind kind, const gfg_machine *m, ptrdiff_t word, int digit) {
    const chunk *x = (const chunk *)(m->vectors + (word & -(ptrdiff_t)(digit != 0)));
    if (kind.p == 2) {
#pragma GCC unroll 8
        for (int i = 0; i < kind.chunks; i++)
            t->masks[i] ^= x[i];
    } else if (kind.p == 3) {
        const ptrdiff_t half = kind.chunks / 2, swap = half * (digit >> 1);
#pragma GCC unroll 4
        for (int i = 0; i < half; i++) {
            const chunk x1 = x[swap + i], x2 = x[half - swap + i];
            const chunk y1 = t->masks[i], y2 = t->masks[half + i];
            const chunk differ = (x1 | y2) ^ (x2 | y1);
            t->masks[i] = differ ^ (x2 | y2);
            t->masks[half + i] = differ ^ (x1 | y1);
        }
    } else {
        for (int i = 0; i < kind.chunks * CHUNK_BYTES; i++)
            t->bytes[i] += (uint16_t)((uint16_t)digit * ((const uint8_t *)x)[i]);
    }
}

/* Barrett's reduction, since compilers do not vectorize a division. */
GFG_INLINE void reduce(uint8_t *restrict out, const uint32_t *restrict sums, int count,
                       uint32_t p) {
    const uint32_t reciprocal = UINT32_MAX / p;
    for (int i = 0; i < count; i++) {
        const uint32_t rest = sums[i] - p * (uint32_t)((uint64_t)sums[i] * reciprocal >> 32);
        out[i] = (uint8_t)(rest >= p ? rest - p : rest);
    }
}

GFG_INLINE void sum_plane(kind kind, const gfg_machine *m, cursor c, int d) {
    const gfg_instruction in = *c.next;
    const gfg_fq *fq = m->lanes.fq;
    const ptrdiff_t e = kind.prime ? 1 : fq->e, plane = (ptrdiff_t)kind.chunks * GFG_CHUNK_WORDS;
    uint32_t bytes[GFG_MAX_CHUNKS * CHUNK_BYTES];
    total t = {.bytes = bytes};
    if (!kind.p)
        memset(bytes, 0, (size_t)kind.chunks * CHUNK_BYTES * sizeof *bytes);
    for (const gfg_addend *a = c.addends; a < c.addends + in.count; a++) {
        const char *soon = (const char *)(m->vectors + (a[c.lookahead].slot * e + d) * plane);
#pragma GCC unroll 4
        for (int byte = 0; byte < kind.chunks * CHUNK_BYTES; byte += CACHE_LINE)
            __builtin_prefetch(soon + byte);
        const int scalar = m->scalars[a->scalar];
        const int k = kind.p == 2 && kind.prime ? a->k & scalar : fq->mul[a->k][scalar];
        if (kind.prime || k < fq->p)
            accumulate(&t, kind, m, (a->slot * e + d) * plane, k);
        else
            for (int f = 0; f < e; f++)
                accumulate(&t, kind, m, (a->slot * e + f) * plane, m->times[(k * e + d) * e + f]);
    }
    chunk *out = (chunk *)(m->vectors + (in.slot * e + d) * plane);
    if (!kind.p) {
        reduce((uint8_t *)out, bytes, kind.chunks * CHUNK_BYTES, (uint32_t)fq->p);
        return;
    }
#pragma GCC unroll 8
    for (int i = 0; i < kind.chunks; i++)
        out[i] = t.masks[i];
}

/* Lane by lane. Neither factor has a scalar. */
GFG_INLINE void multiply_planes(kind kind, const gfg_machine *m, cursor c) {
    const gfg_fq *fq = m->lanes.fq;
    const ptrdiff_t k = fq->mul[c.addends[0].k][c.addends[1].k], half = kind.chunks / 2,
                    swap = half * (k >> 1);
    const chunk *x = (const chunk *)gfg_machine_slot(m, k ? c.addends[0].slot : GFG_ZEROS),
                *y = (const chunk *)gfg_machine_slot(m, c.addends[1].slot);
    chunk *out = (chunk *)gfg_machine_slot(m, c.next->slot);
    uint32_t products[GFG_MAX_CHUNKS * CHUNK_BYTES];
    for (int i = 0; kind.p == 2 && i < kind.chunks; i++)
        out[i] = x[i] & y[i];
    for (int i = 0; kind.p == 3 && i < half; i++) {
        out[swap + i] = (x[i] & y[i]) | (x[half + i] & y[half + i]);
        out[half - swap + i] = (x[i] & y[half + i]) | (x[half + i] & y[i]);
    }
    for (int i = 0; !kind.p && i < kind.chunks * CHUNK_BYTES; i++)
        products[i] = (uint32_t)k * (uint16_t)(((const uint8_t *)x)[i] * ((const uint8_t *)y)[i]);
    if (!kind.p)
        reduce((uint8_t *)out, products, kind.chunks * CHUNK_BYTES, (uint32_t)fq->p);
}

/* Runs up to the next product that it leaves out, or to the end. */
GFG_INLINE void run_kind(kind kind, const gfg_machine *machine, cursor *at) {
    const gfg_machine m = *machine;
    cursor c = *at;
    for (; c.next < c.end && (c.next->count >= 0 || c.multiplies); c.next++) {
        if (c.next->count < 0)
            multiply_planes(kind, &m, c);
        for (int d = 0; c.next->count >= 0 && d < (kind.prime ? 1 : m.lanes.fq->e); d++)
            sum_plane(kind, &m, c, d);
        c.addends += c.next->count < 0 ? 2 : c.next->count;
    }
    *at = c;
}

GFG_INLINE void run_chunks(int chunks, const gfg_machine *m, cursor *at) {
    const int p = m->lanes.fq->p;
    if (m->lanes.fq->q == 2)
        run_kind((kind){2, chunks, true}, m, at);
    else if (p == 2)
        run_kind((kind){2, chunks, false}, m, at);
    else if (chunks % 2 == 0)
        run_kind((kind){3, chunks, false}, m, at);
}

GFG_INLINE void run_any(const gfg_machine *m, cursor *at) {
    const int chunks = m->lanes.plane_words / GFG_CHUNK_WORDS;
    if (m->lanes.fq->p > 3) {
        run_kind((kind){0, chunks, false}, m, at);
        return;
    }
#pragma GCC unroll 8
    for (int constant = 1; constant <= GFG_MAX_CHUNKS; constant++)
        if (chunks == constant)
            run_chunks(constant, m, at);
}

GFG_AVX2 static void run_with_avx2(const gfg_machine *m, cursor *at) {
    run_any(m, at);
}

static void run_sums(const gfg_machine *m, cursor *at) {
    if (gfg_has_avx2())
        run_with_avx2(m, at);
    else
        run_any(m, at);
}

void gfg_machine_sum(const gfg_machine *machine, int slot, const gfg_addend *addends, int count) {
    const gfg_instruction instruction = {slot, count};
    run_sums(machine, &(cursor){&instruction, &instruction + 1, addends, 0, false});
}

static gfg_elt lane_of(const gfg_machine *m, gfg_addend a, int lane) {
    const gfg_fq *fq = m->lanes.fq;
    return fq->mul[fq->mul[a.k][m->scalars[a.scalar]]]
                  [gfg_lanes_get(&m->lanes, gfg_machine_slot(m, a.slot), lane)];
}

int gfg_machine_uniform(const gfg_machine *machine, gfg_addend addend) {
    const gfg_elt first = lane_of(machine, addend, 0);
    const gfg_addend difference[] = {addend, {GFG_ONES, machine->lanes.fq->neg[first], 0}};
    gfg_machine_sum(machine, machine->spare, difference, 2);
    return gfg_lanes_first(&machine->lanes, gfg_machine_slot(machine, machine->spare)) < 0 ? first
                                                                                           : -1;
}

static bool multiply(const gfg_machine *m, int slot, const gfg_addend factors[2], bool patient) {
    const gfg_fq *fq = m->lanes.fq;
    for (int i = 0; i < 2; i++) {
        const int value = gfg_machine_uniform(m, factors[i]);
        if (value < 0)
            continue;
        gfg_addend other = factors[1 - i];
        other.k = fq->mul[other.k][value];
        gfg_machine_sum(m, slot, &other, 1);
        return true;
    }
    for (int lane = 0; patient && lane < m->lanes.count; lane++)
        gfg_lanes_set(&m->lanes, gfg_machine_slot(m, slot), lane,
                      fq->mul[lane_of(m, factors[0], lane)][lane_of(m, factors[1], lane)]);
    return patient;
}

int gfg_machine_run(const gfg_machine *machine, const gfg_code *code, bool patient) {
    cursor at = {code->instructions.at, code->instructions.at + code->instructions.len,
                 code->addends.at, GFG_LOOKAHEAD, patient && machine->lanes.fq->e == 1};
    for (run_sums(machine, &at); at.next < at.end; run_sums(machine, &at)) {
        gfg_poll(machine->lanes.fq->ctx);
        if (!multiply(machine, at.next->slot, at.addends, patient))
            return -at.next->count;
        at.next++;
        at.addends += 2;
    }
    return 0;
}
