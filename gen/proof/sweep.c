#include "proof/sweep.h"

#include "base/processor.h"

enum { WORDS = 64, WORD_BITS = 16 };
enum { ONES, ZEROS, FIRST_INPUT };

/* A word holds one digit, or for p = 2 one in each bit. */
typedef uint16_t block __attribute__((vector_size(WORDS * sizeof(uint16_t))));

int gfg_sweep_lanes(const gfg_fq *fq) {
    return fq->p == 2 ? WORDS * WORD_BITS : WORDS;
}

gfg_sweep gfg_sweep_of(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const int first = gfg_first_gate(net);
    gfg_sweep s = {net->fq, first - 1, .slots = FIRST_INPUT + first - 1};
    int *slot = GFG_NEW(ctx, int, net->nodes.len), *last_use = GFG_NEW(ctx, int, net->nodes.len);
    for (int v = 1; v < net->nodes.len; v++) {
        slot[v] = FIRST_INPUT + v - 1;
        last_use[net->nodes.at[v].x.index] = last_use[net->nodes.at[v].y.index] = v;
    }
    for (int o = 0; o < net->outputs.len; o++)
        last_use[net->outputs.at[o].index] = net->nodes.len;
    gfg_ints spare = {0};
    for (int v = first; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        slot[v] = spare.len ? spare.at[--spare.len] : s.slots++;
        GFG_PUSH(ctx, s.steps,
                 node->op == GFG_SCALE
                     ? (gfg_sweep_step){slot[v], ZEROS, slot[node->x.index], false, node->x.k}
                     : (gfg_sweep_step){slot[v], slot[node->x.index], slot[node->y.index],
                                        node->op == GFG_MUL, node->y.k});
        for (int i = 0; i < gfg_arity(node); i++) {
            const int operand = gfg_operand(node, i).index;
            if (operand >= first && last_use[operand] == v) {
                GFG_PUSH(ctx, spare, slot[operand]);
                last_use[operand] = 0;
            }
        }
    }
    /* An output may itself be an input, so each goes through a slot of its own. */
    for (int o = 0; o < net->outputs.len; o++) {
        const gfg_term output = net->outputs.at[o];
        GFG_PUSH(ctx, s.steps,
                 (gfg_sweep_step){s.slots, ZEROS, output.k ? slot[output.index] : ZEROS, false,
                                  output.k});
        if (o < s.inputs)
            GFG_PUSH(ctx, s.feedback, (gfg_sweep_step){FIRST_INPUT + o, .x = s.slots});
        else
            GFG_PUSH(ctx, s.errors, s.slots);
        s.slots++;
    }
    return s;
}

gfg_sweeper gfg_sweeper_new(const gfg_sweep *sweep) {
    char *memory = gfg_alloc(sweep->fq->ctx, sweep->slots + 1, sizeof(block));
    block *values = (block *)(memory + -(uintptr_t)memory % sizeof(block));
    values[ONES] += (uint16_t)(sweep->fq->p == 2 ? UINT16_MAX : 1);
    return (gfg_sweeper){sweep, values};
}

void gfg_sweeper_set(const gfg_sweeper *s, int input, int lane, gfg_elt value) {
    ((block *)s->values)[FIRST_INPUT + input][lane % WORDS] |= (uint16_t)(value << lane / WORDS);
}

gfg_elt gfg_sweeper_get(const gfg_sweeper *s, int input, int lane) {
    const int word = ((block *)s->values)[FIRST_INPUT + input][lane % WORDS];
    return (gfg_elt)(s->sweep->fq->p == 2 ? word >> lane / WORDS & 1 : word);
}

/* The quotient's estimate is at most one too small. */
GFG_INLINE void reduce(uint16_t *restrict words, uint16_t p, uint16_t reciprocal) {
    for (int i = 0; i < WORDS; i++) {
        const uint16_t quotient = (uint16_t)((uint32_t)words[i] * reciprocal >> 16),
                       rest = (uint16_t)(words[i] - quotient * p), less = (uint16_t)(rest - p);
        words[i] = GFG_MIN(rest, less);
    }
}

GFG_INLINE int run(const gfg_sweep *s, block *values) {
    const gfg_sweep_step *end = s->steps.at + s->steps.len;
    const uint16_t p = (uint16_t)s->fq->p, reciprocal = (uint16_t)(65536 / p);
    if (p == 2)
        for (const gfg_sweep_step *step = s->steps.at; step < end; step++) {
            const uint16_t *restrict x = (const uint16_t *)&values[step->x],
                                     *restrict y = (const uint16_t *)&values[step->y];
            uint16_t *restrict out = (uint16_t *)&values[step->result];
            if (step->multiplies)
                for (int i = 0; i < WORDS; i++)
                    out[i] = x[i] & y[i];
            else
                for (int i = 0; i < WORDS; i++)
                    out[i] = x[i] ^ y[i];
        }
    else
        for (const gfg_sweep_step *step = s->steps.at; step < end; step++) {
            values[step->result] = step->multiplies
                                       ? values[step->x] * values[step->y]
                                       : values[step->x] + values[step->y] * (uint16_t)step->k;
            reduce((uint16_t *)&values[step->result], p, reciprocal);
        }
    block errors = {0};
    for (int i = 0; i < s->errors.len; i++)
        errors |= values[s->errors.at[i]];
    for (int i = 0; i < WORDS; i++)
        if (errors[i])
            return i + (p == 2 ? WORDS * __builtin_ctz(errors[i]) : 0);
    for (int i = 0; i < s->feedback.len; i++)
        values[s->feedback.at[i].result] = values[s->feedback.at[i].x];
    return -1;
}

GFG_AVX2 static int run_with_avx2(const gfg_sweep *s, block *values) {
    return run(s, values);
}

int gfg_sweeper_run(const gfg_sweeper *s) {
    return gfg_has_avx2() ? run_with_avx2(s->sweep, s->values) : run(s->sweep, s->values);
}
