#include "gates/netlist/few_products.h"

#include "base/random.h"

enum { MOST_PRODUCTS = 5, MOST_SIGNALS = GFG_MOST_SPANNED_BITS + MOST_PRODUCTS };

/* A function is its truth table. Entry i of a space is the sum of its generators for the bits of i.
 */
typedef struct {
    uint16_t *all;
    int size;
    uint16_t *numbers; /* Of each function, plus 1. It is 0 outside the space. */
} space;

static space space_new(gfg_ctx *ctx) {
    const space s = {GFG_NEW(ctx, uint16_t, 1 << (MOST_SIGNALS + GFG_MOST_SPANNED_BITS)), 1,
                     GFG_NEW(ctx, uint16_t, UINT16_MAX + 1)};
    s.numbers[0] = 1;
    return s;
}

static void widen(space *s, int function) {
    for (int i = 0, size = s->numbers[function] ? 0 : s->size; i < size; i++) {
        s->all[s->size] = (uint16_t)(s->all[i] ^ function);
        s->numbers[s->all[s->size]] = (uint16_t)(s->size + 1);
        s->size++;
    }
}

static gfg_term sum_of(gfg_netlist *net, const gfg_term *signals, int number) {
    gfg_term sum = {0};
    for (int i = 0; number >> i; i++)
        sum = number >> i & 1 ? gfg_add(net, sum, signals[i]) : sum;
    return sum;
}

/* Returns a pair of numbers in `known`, as digits in its size. */
static int next_product(const space *known, const space *wanted, gfg_random *random) {
    const int pairs = known->size * known->size, first = gfg_random_below(random, pairs);
    int any = 0;
    for (int i = 0; i < pairs; i++) {
        const int pair = (first + i) % pairs,
                  product = known->all[pair / known->size] & known->all[pair % known->size];
        if (known->numbers[product])
            continue;
        if (wanted->numbers[product])
            return pair;
        any = any ? any : pair;
    }
    return any;
}

gfg_netlist gfg_with_few_products(gfg_fq *two, int bits, const int *table, uint64_t seed) {
    gfg_netlist net = gfg_netlist_new(two, (const int[GFG_INPUTS]){bits});
    space known = space_new(two->ctx), wanted = space_new(two->ctx);
    gfg_term signals[MOST_SIGNALS];
    int outputs[GFG_MOST_SPANNED_BITS] = {0};
    for (int i = 0; i < bits; i++) {
        int input = 0;
        for (int row = 0; row < 1 << bits; row++) {
            input |= (row >> i & 1) << row;
            outputs[i] |= (table[row] >> i & 1) << row;
        }
        signals[i] = gfg_input(&net, GFG_PORT_A, i);
        widen(&known, input);
        widen(&wanted, input);
        widen(&wanted, outputs[i]);
    }
    gfg_random random = {seed};
    for (int count = bits; known.size < wanted.size; count++) {
        if (count == bits + MOST_PRODUCTS)
            return (gfg_netlist){0};
        const int pair = next_product(&known, &wanted, &random), x = pair / known.size,
                  y = pair % known.size, product = known.all[x] & known.all[y];
        const gfg_term factor = sum_of(&net, signals, x);
        signals[count] = gfg_mul(&net, factor, sum_of(&net, signals, y));
        widen(&known, product);
        widen(&wanted, product);
    }
    for (int o = 0; o < bits; o++)
        gfg_output(&net, sum_of(&net, signals, known.numbers[outputs[o]] - 1));
    gfg_prune(&net);
    return net;
}
