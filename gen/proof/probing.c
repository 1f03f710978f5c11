#include "proof/probing.h"

#include <stdlib.h>
#include <string.h>

/* The inputs and the register outputs are the stable signals. A view is a set of them, as a mask.
 */
typedef struct {
    const gfg_subject *subject;
    gfg_ints stable;
    GFG_VEC(uint64_t) views; /* Of the probes whose view no other holds. */
    gfg_ints wires;          /* Those probes' nets. */
    uint64_t *states; /* The stable signals in each case. Cases with one secret are adjacent. */
    int secrets, cases_each;
    uint64_t *seen[2];
    gfg_probing result;
} prober;

static _Noreturn void too_large(gfg_ctx *ctx) {
    gfg_reject(ctx,
               "this circuit is too large for the exhaustive probing check, which takes up to %d "
               "input bits and 64 inputs and registers in all.\n"
               "Try 2^2 with 2 or 3 shares, or 2^3 with 2.",
               GFG_MAX_PROBED_INPUTS);
}

static uint64_t add_stable(prober *p, int net) {
    if (p->stable.len == 64)
        too_large(p->subject->fq->ctx);
    GFG_PUSH(p->subject->fq->ctx, p->stable, net);
    return (uint64_t)1 << (p->stable.len - 1);
}

static void add_probe(prober *p, int net, uint64_t view) {
    int kept = 0;
    for (int i = 0; i < p->views.len; i++)
        if ((view & ~p->views.at[i]) == 0)
            return;
    for (int i = 0; i < p->views.len; i++)
        if (p->views.at[i] & ~view) {
            p->views.at[kept] = p->views.at[i];
            p->wires.at[kept++] = p->wires.at[i];
        }
    p->views.len = p->wires.len = kept;
    GFG_PUSH(p->subject->fq->ctx, p->views, view);
    GFG_PUSH(p->subject->fq->ctx, p->wires, net);
}

static void find_probes(prober *p) {
    const gfg_model *top = p->subject->top;
    uint64_t *view = GFG_NEW(p->subject->fq->ctx, uint64_t, top->nets.len);
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < p->subject->inputs[port].len; i++) {
            const int net = p->subject->inputs[port].at[i];
            view[net] = add_stable(p, net);
            add_probe(p, net, view[net]);
        }
    for (int g = 0; g < top->order.len; g++) {
        const gfg_gate *gate = &top->gates.at[top->order.at[g]];
        const int *pins = gfg_gate_pins(top, gate), net = pins[gate->inputs];
        for (int i = 0; i < gate->inputs; i++)
            view[net] |= view[pins[i]];
        if (gate->kind == GFG_GATE_REGISTER)
            view[net] = add_stable(p, net);
        add_probe(p, net, view[net]);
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
static void enumerate(prober *p, int n, int free_bits) {
    const gfg_subject *s = p->subject;
    uint64_t *values = GFG_NEW(s->fq->ctx, uint64_t, s->top->nets.len);
    p->states = GFG_NEW(s->fq->ctx, uint64_t, (int64_t)p->secrets * p->cases_each + 64);
    for (int first = 0; first < p->secrets * p->cases_each; first += 64) {
        for (int port = 0, position = 0; port < GFG_INPUTS; port++) {
            const int *nets = s->inputs[port].at, shared = port == GFG_PORT_R ? 0 : n;
            for (int i = 0; i < shared; i++)
                values[nets[i]] = counter_bit(first, free_bits + port * n + i);
            for (int i = shared; i < s->inputs[port].len; i++) {
                values[nets[i]] = counter_bit(first, position++);
                if (shared)
                    values[nets[i % n]] ^= values[nets[i]];
            }
        }
        gfg_model_simulate(s->fq->ctx, s->circuit, s->top, values);
        for (int i = 0; i < p->stable.len; i++)
            for (int lane = 0; lane < 64; lane++)
                p->states[first + lane] |= (values[p->stable.at[i]] >> lane & 1) << i;
    }
}

static int compare_words(const void *a, const void *b) {
    const uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

static bool is_safe(const prober *p, uint64_t view) {
    gfg_poll(p->subject->fq->ctx);
    for (ptrdiff_t secret = 0; secret < p->secrets; secret++) {
        uint64_t *seen = p->seen[secret > 0];
        for (int c = 0; c < p->cases_each; c++)
            seen[c] = p->states[secret * p->cases_each + c] & view;
        qsort(seen, (size_t)p->cases_each, sizeof *seen, compare_words);
        if (memcmp(seen, p->seen[0], (size_t)p->cases_each * sizeof *seen) != 0)
            return false;
    }
    return true;
}

/* Adds `more` probes from `first` on. Repeating a probe covers the smaller sets. */
static bool all_safe(prober *p, uint64_t view, int first, int more) {
    if (more == 0) {
        p->result.sets++;
        return is_safe(p, view);
    }
    for (int i = first; i < p->views.len; i++)
        if (!all_safe(p, view | p->views.at[i], i, more - 1)) {
            p->result.leak[more - 1] = p->subject->top->nets.at[p->wires.at[i]];
            return false;
        }
    return true;
}

gfg_probing gfg_check_probing(const gfg_subject *subject, int shares) {
    gfg_ctx *ctx = subject->fq->ctx;
    const int n = subject->output.len / shares,
              inputs = 2 * shares * n + subject->inputs[GFG_PORT_R].len;
    if (inputs > GFG_MAX_PROBED_INPUTS)
        too_large(ctx);
    prober p = {.subject = subject, .secrets = 1 << 2 * n, .cases_each = 1 << (inputs - 2 * n)};
    for (int i = 0; i < 2; i++)
        p.seen[i] = GFG_NEW(ctx, uint64_t, p.cases_each);
    find_probes(&p);
    enumerate(&p, n, inputs - 2 * n);
    all_safe(&p, 0, 0, shares - 1);
    return p.result;
}
