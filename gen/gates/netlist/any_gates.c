#include "gates/netlist/any_gates.h"

#include "base/race.h"
#include "base/random.h"

enum { WORDS = 4, MOST_SIGNALS = 384, SLOTS = 8192, SPARE_SIGNALS = 8 };
/* The odds of one gate uphill, in 65,536ths, at the start and at the end of a run. */
enum { HOT = 2000, COLD = 150, STEPS = 16 };
/* What a product costs on top of its gate, where products count first. */
enum { PRODUCT_PRICE = 2 };
/* A move throws one of 16. Below the first it makes a gate of two signals that are there. Otherwise
 * it makes a sum, whose first term is an ancestor, then any signal, and last a new product. */
enum { DICE = 16, BY_ANCESTOR = 4, BY_ANY = 10, BY_PRODUCT = 12 };

/* `print` is a random linear function of the table, and stands for it in comparisons. */
typedef struct {
    uint64_t words[WORDS], print;
} truth;

typedef struct {
    uint16_t reads[2];
    gfg_gate_form kind;
} gate;

/* Signal 0 stands for none, and the inputs follow. As in gates/linear/pool.h, a gate lives while
 * something holds it, and keeps what it reads until the next is made. */
typedef struct {
    truth truths[MOST_SIGNALS];
    gate gates[MOST_SIGNALS];
    uint16_t holders[MOST_SIGNALS], positions[MOST_SIGNALS], live[MOST_SIGNALS];
    int outputs[GFG_MOST_ANNEALED_INPUTS];
    int inputs, output_count, cursor;
    int count, products; /* Of the live signals. */
} circuit;

typedef struct {
    circuit now;
    uint16_t slots[SLOTS]; /* By print. One may name a signal that is dead, or another by now. */
    gfg_random random;
    int price; /* Of a product, on top of that of a gate. */
} annealer;

static truth value_of(const circuit *c, gate g) {
    const truth *x = &c->truths[g.reads[0]], *y = &c->truths[g.reads[1]];
    truth out = {.print = g.kind == GFG_XOR_GATE ? x->print ^ y->print : 0};
    for (int w = 0; w < WORDS; w++) {
        const uint64_t both = x->words[w] & y->words[w];
        out.words[w] = g.kind == GFG_AND_GATE       ? both
                       : g.kind == GFG_AND_NOT_GATE ? x->words[w] ^ both
                       : g.kind == GFG_OR_GATE      ? x->words[w] | y->words[w]
                                                    : x->words[w] ^ y->words[w];
    }
    return out;
}

static uint64_t print_of(const truth *t) {
    uint64_t print = 0;
    for (int w = 0; w < WORDS; w++)
        for (uint64_t rest = t->words[w]; rest; rest &= rest - 1)
            print ^= gfg_mix((uint64_t)(64 * w + __builtin_ctzll(rest)) + 1);
    return print;
}

static void hold(circuit *c, int v) {
    if (c->holders[v]++)
        return;
    c->live[c->positions[v] = (uint16_t)c->count++] = (uint16_t)v;
    c->products += c->gates[v].kind != GFG_XOR_GATE;
    hold(c, c->gates[v].reads[0]);
    hold(c, c->gates[v].reads[1]);
}

static void let_go(circuit *c, int v) {
    if (--c->holders[v])
        return;
    const uint16_t last = c->live[--c->count];
    c->live[c->positions[last] = c->positions[v]] = last;
    c->products -= c->gates[v].kind != GFG_XOR_GATE;
    let_go(c, c->gates[v].reads[0]);
    let_go(c, c->gates[v].reads[1]);
}

static int find(const annealer *a, uint64_t print) {
    const int v = a->slots[print % SLOTS];
    return a->now.truths[v].print == print && a->now.holders[v] ? v : 0;
}

/* Holds the signal with this value, which `g` makes if there is none. */
static int obtain(annealer *a, gate g, const truth *value) {
    circuit *c = &a->now;
    int v = find(a, value->print);
    if (!v) {
        while (c->holders[c->cursor])
            c->cursor = c->cursor % (MOST_SIGNALS - 1) + 1;
        v = c->cursor;
        c->gates[v] = g;
        c->truths[v] = *value;
        a->slots[value->print % SLOTS] = (uint16_t)v;
    }
    hold(c, v);
    return v;
}

static int obtain_gate(annealer *a, gate g) {
    truth value = value_of(&a->now, g);
    if (g.kind != GFG_XOR_GATE)
        value.print = print_of(&value);
    return value.print ? obtain(a, g, &value) : 0;
}

/* These two find a gate on live signals other than `shunned` that has this value. It reads signal 0
 * if there is none. */
static gate as_sum(annealer *a, const truth *value, int shunned) {
    const circuit *c = &a->now;
    for (int tried = 0, i = gfg_random_below(&a->random, c->count); tried < c->count;
         tried++, i = i + 1 < c->count ? i + 1 : 0) {
        const int x = c->live[i], y = find(a, value->print ^ c->truths[x].print);
        if (y && x != shunned && y != shunned)
            return (gate){{(uint16_t)x, (uint16_t)y}, GFG_XOR_GATE};
    }
    return (gate){{0}, GFG_XOR_GATE};
}

static gate as_product(annealer *a, const truth *value, int shunned) {
    enum { ABOVE, BELOW, APART, RELATIONS, MOST_RELATED = 24 };
    static const struct {
        gfg_gate_form kind;
        int first, second;
    } ways[] = {{GFG_AND_GATE, ABOVE, ABOVE},
                {GFG_OR_GATE, BELOW, BELOW},
                {GFG_AND_NOT_GATE, ABOVE, APART}};
    const circuit *c = &a->now;
    uint16_t related[RELATIONS][MOST_RELATED];
    const int telling = ((1 << c->inputs) - 1) / 64;
    int counts[RELATIONS] = {0};
    for (int i = 0; i < c->count; i++) {
        const truth *x = &c->truths[c->live[i]];
        /* One word rules out nearly all signals. */
        const uint64_t both = x->words[telling] & value->words[telling];
        if (both && both != x->words[telling] && both != value->words[telling])
            continue;
        uint64_t against[RELATIONS] = {0};
        for (int w = 0; w < WORDS; w++) {
            against[ABOVE] |= value->words[w] & ~x->words[w];
            against[BELOW] |= x->words[w] & ~value->words[w];
            against[APART] |= x->words[w] & value->words[w];
        }
        for (int r = 0; r < RELATIONS; r++)
            if (!against[r] && counts[r] < MOST_RELATED && x->print != value->print &&
                c->live[i] != shunned)
                related[r][counts[r]++] = c->live[i];
    }
    gate chosen = {{0}, GFG_XOR_GATE};
    for (int way = 0, found = 0; way < GFG_LENGTH(ways); way++)
        for (int i = 0; i < counts[ways[way].first]; i++)
            for (int j = 0;
                 j < (ways[way].first == ways[way].second ? i : counts[ways[way].second]); j++) {
                const gate g = {{related[ways[way].first][i], related[ways[way].second][j]},
                                ways[way].kind};
                const truth made = value_of(c, g);
                uint64_t differ = 0;
                for (int w = 0; w < WORDS; w++)
                    differ |= made.words[w] ^ value->words[w];
                if (!differ && gfg_random_below(&a->random, ++found) == 0)
                    chosen = g;
            }
    return chosen;
}

static bool is_made_of(const circuit *c, int v, int part, uint64_t *seen) {
    if (v == part || v <= c->inputs || seen[v / 64] >> v % 64 & 1)
        return v == part;
    seen[v / 64] |= (uint64_t)1 << v % 64;
    return is_made_of(c, c->gates[v].reads[0], part, seen) ||
           is_made_of(c, c->gates[v].reads[1], part, seen);
}

static int cost_of(const annealer *a) {
    return a->now.count + a->price * a->now.products;
}

static void swap_in(circuit *c, int v, gate g) {
    const gate old = c->gates[v];
    c->products += (g.kind != GFG_XOR_GATE) - (old.kind != GFG_XOR_GATE);
    c->gates[v] = g;
    for (int i = 0; i < 2; i++)
        let_go(c, old.reads[i]);
}

/* What `g` reads is held already. */
static void try_gate(annealer *a, int v, gate g, int most) {
    circuit *c = &a->now;
    const gate old = c->gates[v];
    uint64_t seen[MOST_SIGNALS / 64] = {0};
    swap_in(c, v, g);
    if (cost_of(a) <= most && !is_made_of(c, g.reads[0], v, seen) &&
        !is_made_of(c, g.reads[1], v, seen))
        return;
    for (int i = 0; i < 2; i++)
        hold(c, old.reads[i]);
    swap_in(c, v, old);
}

/* A signal that v is made of, up to so many gates before it. */
static int ancestor(annealer *a, int v, int steps) {
    for (; steps && v > a->now.inputs; steps--)
        v = a->now.gates[v].reads[gfg_random_below(&a->random, 2)];
    return v;
}

/* Holds one term for a new sum, or returns 0. */
static int first_term(annealer *a, int v, int dice) {
    circuit *c = &a->now;
    if (dice < BY_PRODUCT) {
        const int x = dice < BY_ANY ? ancestor(a, v, 2 + (dice % 4 == 0))
                                    : c->live[gfg_random_below(&a->random, c->count)];
        if (x == v)
            return 0;
        hold(c, x);
        return x;
    }
    const int near = ancestor(a, v, gfg_random_below(&a->random, 3));
    if (near <= c->inputs || c->gates[near].kind == GFG_XOR_GATE)
        return 0;
    const int side = gfg_random_below(&a->random, 2);
    const gate g = {
        {c->gates[near].reads[side],
         (uint16_t)ancestor(a, c->gates[near].reads[!side], gfg_random_below(&a->random, 2))},
        (gfg_gate_form)(GFG_AND_GATE + gfg_random_below(&a->random, 3))};
    return obtain_gate(a, g);
}

static void move(annealer *a, int odds) {
    circuit *c = &a->now;
    int most = cost_of(a);
    while (gfg_random_below(&a->random, 1 << 16) < odds)
        most++;
    const int v = c->live[c->inputs + gfg_random_below(&a->random, c->count - c->inputs)],
              dice = gfg_random_below(&a->random, DICE);
    const bool wants_product = gfg_random_below(&a->random, 4) == 0;
    a->slots[c->truths[v].print % SLOTS] = (uint16_t)v;
    if (dice < BY_ANCESTOR) {
        const gate g =
            (wants_product ? as_product : as_sum)(a, &c->truths[v], c->gates[v].reads[dice % 2]);
        for (int i = 0; i < 2 && g.reads[0]; i++)
            hold(c, g.reads[i]);
        if (g.reads[0])
            try_gate(a, v, g, most);
        return;
    }
    const int x = first_term(a, v, dice);
    if (!x)
        return;
    const truth rest = value_of(c, (gate){{(uint16_t)v, (uint16_t)x}, GFG_XOR_GATE});
    const int known = find(a, rest.print);
    const gate g = known ? c->gates[known] : (wants_product ? as_product : as_sum)(a, &rest, v);
    if (rest.print && (known || g.reads[0]))
        try_gate(a, v, (gate){{(uint16_t)x, (uint16_t)obtain(a, g, &rest)}, GFG_XOR_GATE}, most);
    else
        let_go(c, x);
}

static int score_of(const circuit *c, bool few_products) {
    return c->count + few_products * MOST_SIGNALS * c->products;
}

static annealer *annealer_for(gfg_ctx *ctx, const circuit *c) {
    annealer *a = GFG_NEW(ctx, annealer, 1);
    a->now = *c;
    for (int i = 0; i < c->count; i++)
        a->slots[c->truths[c->live[i]].print % SLOTS] = c->live[i];
    return a;
}

/* Returns false if it is too large, or has a signal that is always zero. */
static bool load(circuit *out, const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    circuit *c = out;
    *c =
        (circuit){.inputs = net->widths[GFG_PORT_A], .output_count = net->outputs.len, .cursor = 1};
    int *signals = GFG_NEW(ctx, int, net->nodes.len);
    for (int v = 1; v <= c->inputs; v++) {
        for (int row = 0; row < 1 << c->inputs; row++)
            c->truths[v].words[row / 64] |= (uint64_t)(row >> (v - 1) & 1) << row % 64;
        c->truths[v].print = print_of(&c->truths[v]);
        c->holders[v] = 1;
        c->live[c->count++] = (uint16_t)(signals[v] = v);
    }
    annealer *a = annealer_for(ctx, c);
    for (int v = c->inputs + 1; v < net->nodes.len; v++) {
        int reads[2];
        if (net->nodes.at[v].inner)
            continue;
        const gfg_gate_form kind = gfg_gate_at(net, v, reads);
        if (a->now.count + SPARE_SIGNALS >= MOST_SIGNALS || !signals[reads[0]] ||
            !signals[reads[1]])
            return false;
        signals[v] = obtain_gate(
            a, (gate){{(uint16_t)signals[reads[0]], (uint16_t)signals[reads[1]]}, kind});
    }
    for (int o = 0; o < c->output_count; o++)
        hold(&a->now, a->now.outputs[o] = signals[net->outputs.at[o].index]);
    for (int v = c->inputs + 1; v < net->nodes.len; v++)
        if (signals[v])
            let_go(&a->now, signals[v]);
    *out = a->now;
    return true;
}

static gfg_term stored(gfg_netlist *net, const circuit *c, gfg_term *known, int v) {
    if (v <= c->inputs)
        return (gfg_term){v, 1};
    if (!known[v].k) {
        const gfg_term x = stored(net, c, known, c->gates[v].reads[0]),
                       y = stored(net, c, known, c->gates[v].reads[1]);
        known[v] = gfg_any_gate(net, c->gates[v].kind, x, y);
    }
    return known[v];
}

static gfg_netlist store(gfg_fq *two, const circuit *c) {
    gfg_netlist net = gfg_netlist_new(two, (const int[GFG_INPUTS]){c->inputs});
    gfg_term *known = GFG_NEW(two->ctx, gfg_term, MOST_SIGNALS);
    for (int o = 0; o < c->output_count; o++)
        gfg_output(&net, stored(&net, c, known, c->outputs[o]));
    gfg_prune(&net);
    return net;
}

typedef struct {
    gfg_ctx *ctx;
    circuit *all;
    bool few_products;
    int64_t moves; /* In a round, for all its runners. */
} race;

/* Leaves the smallest that it met. */
static int run(void *argument, gfg_heat heat) {
    const race *r = argument;
    circuit *best = &r->all[heat.start];
    const int64_t moves_in_step = r->moves / heat.runners / STEPS;
    const uint64_t mark = gfg_mark(r->ctx);
    annealer *a = annealer_for(r->ctx, best);
    a->random = (gfg_random){(uint64_t)heat.runners * MOST_SIGNALS + (uint64_t)heat.place};
    a->price = r->few_products * PRODUCT_PRICE;
    for (int step = 0; step < STEPS; step++) {
        gfg_poll(r->ctx);
        for (int64_t i = 0; i < moves_in_step && a->now.count > a->now.inputs &&
                            a->now.count + SPARE_SIGNALS < MOST_SIGNALS;
             i++) {
            move(a, HOT + (COLD - HOT) * step / (STEPS - 1));
            if (score_of(&a->now, r->few_products) < score_of(best, r->few_products))
                *best = a->now;
        }
    }
    gfg_release(r->ctx, mark);
    return score_of(best, r->few_products);
}

gfg_netlist gfg_anneal_gates(const gfg_netlist *starts, int count, bool few_products,
                             int64_t moves) {
    gfg_ctx *ctx = starts->fq->ctx;
    circuit *all = GFG_NEW(ctx, circuit, count);
    int loaded = 0;
    for (int i = 0; i < count; i++)
        loaded += load(&all[loaded], &starts[i]);
    if (!loaded)
        return (gfg_netlist){0};
    const int rounds = gfg_width_for(loaded);
    race r = {ctx, all, few_products, moves / rounds};
    return store(starts->fq, &all[gfg_race(ctx, loaded, rounds, run, &r)]);
}
