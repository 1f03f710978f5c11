#include "check/proof/probing.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "base/random.h"
#include "check/circuit/evaluate.h"

/* In sets of probes times inputs. Each takes a few nanoseconds. */
static const double most_work = 2e11;

/* The inputs and the register outputs are the stable signals. A view is a set of them, as a mask.
 */
typedef struct {
    const gfg_circuit *subject;
    int order;
    gfg_ints stable;
    GFG_VEC(uint64_t) views; /* Of the probes whose view no other holds. */
    gfg_ints gates;          /* Those probes. */
    uint64_t *states; /* The stable signals in each case. Cases with one secret are adjacent. */
    int secrets, cases_each;
    gfg_probing *results; /* For each first probe. */
    atomic_int failed;
} prober;

static _Noreturn void too_large(gfg_ctx *ctx) {
    gfg_reject(ctx,
               "this circuit is too large for the exhaustive probing check, which takes up to %d "
               "input bits, 64 inputs and registers in all, and jobs of minutes.\n"
               "Try 2^2 with 2 or 3 shares, or 2^3 with 2. Without --probing, verify checks the "
               "structure of the masking at any size.",
               GFG_MAX_PROBED_INPUTS);
}

static uint64_t add_stable(prober *p, int gate) {
    if (p->stable.len == 64)
        too_large(p->subject->ctx);
    GFG_PUSH(p->subject->ctx, p->stable, gate);
    return (uint64_t)1 << (p->stable.len - 1);
}

static void add_probe(prober *p, int gate, uint64_t view) {
    int kept = 0;
    for (int i = 0; i < p->views.len; i++)
        if ((view & ~p->views.at[i]) == 0)
            return;
    for (int i = 0; i < p->views.len; i++)
        if (p->views.at[i] & ~view) {
            p->views.at[kept] = p->views.at[i];
            p->gates.at[kept++] = p->gates.at[i];
        }
    p->views.len = p->gates.len = kept;
    GFG_PUSH(p->subject->ctx, p->views, view);
    GFG_PUSH(p->subject->ctx, p->gates, gate);
}

static void find_probes(prober *p) {
    const gfg_circuit *c = p->subject;
    uint64_t *view = GFG_NEW(c->ctx, uint64_t, c->gates.len);
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            view[g] |= view[gate->in[i] >> 1];
        if (gate->kind == GFG_GATE_INPUT || gate->kind == GFG_GATE_DELAY)
            view[g] = add_stable(p, g);
        add_probe(p, g, view[g]);
    }
}

/* Bit `position` of the cases first .. first + 63. */
static uint64_t counter_bit(int first, int position) {
    uint64_t word = 0;
    for (int lane = 0; lane < 64; lane++)
        word |= (uint64_t)((first + lane) >> position & 1) << lane;
    return word;
}

/* A case's low bits are the masks and all shares but the first. Its high bits are a and b. */
static void enumerate(prober *p, int free_bits) {
    const gfg_circuit *c = p->subject;
    uint64_t *values = GFG_NEW(c->ctx, uint64_t, c->gates.len);
    p->states = GFG_NEW(c->ctx, uint64_t, (int64_t)p->secrets * p->cases_each + 64);
    for (int first = 0; first < p->secrets * p->cases_each; first += 64) {
        for (int port = 0, position = 0, secret = free_bits; port < GFG_INPUTS; port++) {
            const gfg_ints bits = c->ports.at[port].bits;
            const int shared = port == GFG_PORT_R ? 0 : bits.len / (p->order + 1);
            for (int i = 0; i < shared; i++)
                values[bits.at[i] >> 1] = counter_bit(first, secret++);
            for (int i = shared; i < bits.len; i++) {
                values[bits.at[i] >> 1] = counter_bit(first, position++);
                if (shared)
                    values[bits.at[i % shared] >> 1] ^= values[bits.at[i] >> 1];
            }
        }
        gfg_evaluate(c, values, 1);
        for (int i = 0; i < p->stable.len; i++)
            for (int lane = 0; lane < 64; lane++)
                p->states[first + lane] |= (values[p->stable.at[i]] >> lane & 1) << i;
    }
}

/* How often the first secret shows a value, and how often all the later ones have. */
typedef struct {
    uint64_t seen;
    int first, later;
} tally;

/* Each secret has as many cases. So if none shows a value more often than the first, all agree. */
static bool is_safe(const prober *p, tally *tallies, uint64_t view) {
    const uint64_t size =
        2 * (uint64_t)GFG_MIN(p->cases_each,
                              1 << GFG_MIN(__builtin_popcountll(view), GFG_MAX_PROBED_INPUTS));
    gfg_poll(p->subject->ctx);
    memset(tallies, 0, size * sizeof *tallies);
    const uint64_t *state = p->states;
    for (int secret = 0; secret < p->secrets; secret++)
        for (int c = 0; c < p->cases_each; c++) {
            const uint64_t seen = *state++ & view;
            uint64_t slot = gfg_mix(seen) & (size - 1);
            while (tallies[slot].first && tallies[slot].seen != seen)
                slot = (slot + 1) & (size - 1);
            tally *t = &tallies[slot];
            t->seen = seen;
            if (secret == 0)
                t->first++;
            else if (++t->later > secret * t->first)
                return false;
        }
    return true;
}

/* Probe `probe` joins the view, and then `more` from it on. A repeat covers the smaller sets. */
static bool all_safe(const prober *p, gfg_probing *result, tally *tallies, uint64_t view, int probe,
                     int more) {
    view |= p->views.at[probe];
    result->sets += more == 0;
    bool safe = more > 0 || is_safe(p, tallies, view);
    for (int i = probe; safe && more > 0 && i < p->views.len; i++)
        safe = all_safe(p, result, tallies, view, i, more - 1);
    if (!safe)
        result->leak[more] = p->gates.at[probe];
    return safe;
}

static void run_task(void *argument, int index) {
    prober *p = argument;
    gfg_ctx *ctx = p->subject->ctx;
    const uint64_t mark = gfg_mark(ctx);
    if (index < p->failed &&
        !all_safe(p, &p->results[index], GFG_NEW(ctx, tally, 2 * (int64_t)p->cases_each), 0, index,
                  p->order - 1))
        p->failed = index;
    gfg_release(ctx, mark);
}

gfg_probing gfg_check_probing(const gfg_circuit *subject, int shares) {
    gfg_ctx *ctx = subject->ctx;
    const int operands =
                  subject->ports.at[GFG_PORT_A].bits.len + subject->ports.at[GFG_PORT_B].bits.len,
              secret_bits = operands / shares,
              inputs = operands + subject->ports.at[GFG_PORT_R].bits.len;
    if (inputs > GFG_MAX_PROBED_INPUTS)
        too_large(ctx);
    prober p = {.subject = subject,
                .order = shares - 1,
                .secrets = 1 << secret_bits,
                .cases_each = 1 << (inputs - secret_bits)};
    find_probes(&p);
    double work = 1 << inputs;
    for (int i = 0; i < p.order; i++)
        work = work * (p.views.len + i) / (i + 1);
    if (work > most_work)
        too_large(ctx);
    enumerate(&p, inputs - secret_bits);
    p.results = GFG_NEW(ctx, gfg_probing, p.views.len);
    p.failed = p.views.len;
    gfg_parallel(ctx, p.views.len, true, run_task, &p);
    gfg_probing all = {0};
    for (int i = 0; i < p.views.len && !all.leak[0]; i++) {
        p.results[i].sets += all.sets;
        all = p.results[i];
    }
    return all;
}
