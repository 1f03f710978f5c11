#include "words/loop.h"

#include "spec/shape.h"
#include "words/budget.h"
#include "words/reduce.h"

/* The last reduction takes in so many bits beyond p's with one table. */
enum { SLACK = 4, MOST_ROUNDS = 32 };

typedef struct {
    const gfg_loop_plan *plan;
    const gfg_core *core;
    gfg_limb_planner *planner;
    gfg_word_builder b;
    int limbs;
    GFG_VEC(gfg_element) sites; /* The products of two basis elements. */
    int *site_of;               /* For each two. */
    int registers;              /* For each lane, for each site, its limbs. */
    int *widths;
    int *
        biases; /* For each register, the bits of the power of 2 that it gets in each step, or 0. */
} looper;

int gfg_zeros_below_b(const gfg_loop_plan *plan, const gfg_core *core) {
    const int all = gfg_digits_in(core, plan->digit) * plan->digit;
    return plan->from_top ? 0 : GFG_MAX(all - GFG_MAX(core->montgomery, core->prime.p->bits), 0);
}

static bool is_same(gfg_element x, gfg_element y, int n) {
    return !n || (!gfg_big_compare(x[n - 1], y[n - 1]) && is_same(x, y, n - 1));
}

static void list_sites(looper *l) {
    const gfg_prime_field *field = &l->core->prime;
    const int n = field->n;
    l->site_of = GFG_NEW(field->ctx, int, (int64_t)n *n);
    for (int pair = 0; pair < n * n; pair++) {
        const gfg_element own =
            gfg_prime_mul(field, gfg_prime_unit(field, pair / n), gfg_prime_unit(field, pair % n));
        int site = 0;
        while (site < l->sites.len && !is_same(own, l->sites.at[site], n))
            site++;
        if (site == l->sites.len)
            GFG_PUSH(field->ctx, l->sites, own);
        l->site_of[pair] = site;
    }
}

/* The limb after the last starts where p's bits end. */
static int start_of(const looper *l, int limb) {
    return GFG_MIN(limb * l->plan->limb, l->b.net.p->bits);
}

static int place_of(const looper *l, int reg) {
    return start_of(l, reg % l->limbs + 1) - start_of(l, reg % l->limbs);
}

static gfg_big bias_of(const looper *l, int reg) {
    return l->biases[reg] ? gfg_big_shift(l->core->ctx, gfg_big_of(1), l->biases[reg] - 1)
                          : gfg_big_of(0);
}

static void label(looper *l, const char *heading, const char *stem, int reg) {
    const int sums = l->registers / l->limbs;
    l->b.net.label = (gfg_word_label){heading, stem, gfg_format(l->core->ctx, "%d", reg % l->limbs),
                                      .copy = sums > 1 ? 1 + reg / l->limbs : 0};
}

/* Cuts x 2^at at the limbs, as far as the `last`, which takes all the rest. */
static void spread(looper *l, gfg_summands *columns, gfg_summand x, int at, int last) {
    for (int i = 0; i <= last; i++) {
        const int first = GFG_MAX(start_of(l, i) - at, 0),
                  end = i < last ? start_of(l, i + 1) - at : gfg_integer_width(x.x);
        const gfg_summand piece = {gfg_cut(l->core->ctx, x.x, first, end, 0), x.negative};
        gfg_include(&l->b, &columns[i], piece, first + at - start_of(l, i), false);
    }
}

/* One sum, from the register `reg` on, with limbs that are only a little wider than their places.
 * Unless the digits start from the top, it is also divided by 2^digit. */
static void tidy(looper *l, gfg_summand *out, int reg) {
    gfg_words *net = &l->b.net;
    const int digit = l->plan->digit, first = gfg_input_node(net, GFG_PORT_R, reg - l->registers);
    const bool from_top = l->plan->from_top;
    gfg_summands *columns = GFG_NEW(net->ctx, gfg_summands, l->limbs + 1),
                 *outside = &columns[l->limbs], folded = {0};
    for (int i = 0; i < l->limbs; i++) {
        const gfg_summand x = {.x = gfg_whole(net, first + i)};
        const int at = start_of(l, i) - (from_top ? 0 : digit);
        spread(l, columns, x, at, from_top ? l->limbs : i);
        gfg_include(&l->b, outside, (gfg_summand){.x = gfg_cut(net->ctx, x.x, 0, -at, 0)},
                    start_of(l, i), false);
    }
    label(l, "What leaves the sum, modulo p", "outside", reg);
    net->label.item = NULL;
    gfg_fold(&l->b, &folded, gfg_total(&l->b, *outside),
             gfg_mod_shift(gfg_big_of(1), from_top ? net->p->bits : -digit, net->p), net->p->bits);
    for (int t = 0; t < folded.len; t++)
        spread(l, columns, folded.at[t], 0, l->limbs - 1);
    for (int i = 0; i < l->limbs; i++) {
        label(l, "The sum so far, with narrow limbs again", "tidy", reg + i);
        gfg_include(&l->b, &columns[i],
                    (gfg_summand){.x = gfg_integer_of(net->ctx, bias_of(l, reg + i))}, 0, false);
        out[reg + i] = gfg_total(&l->b, columns[i]);
    }
}

static gfg_pairs pairs_for(const looper *l, int reg) {
    const gfg_words *net = &l->b.net;
    const int n = l->core->prime.n, terms = l->core->preset->sharing.terms, limb = reg % l->limbs,
              site = reg / l->limbs % l->sites.len, lane = reg / l->limbs / l->sites.len;
    gfg_pairs pairs = {0};
    for (int t = 0; t < terms; t++)
        for (int pair = 0; pair < n * n; pair++) {
            if (l->site_of[pair] != site)
                continue;
            const gfg_integer a = gfg_whole(net, gfg_input_node(net, GFG_PORT_A,
                                                                (lane * terms + t) * n + pair / n)),
                              b = gfg_whole(net, gfg_input_node(net, GFG_PORT_B, t * n + pair % n));
            GFG_PUSH(net->ctx, pairs,
                     (gfg_pair){{gfg_cut(net->ctx, a, start_of(l, limb), start_of(l, limb + 1), 0),
                                 l->plan->negates},
                                {b, false}});
        }
    return pairs;
}

static void add_step(looper *l, const gfg_summand *tidied) {
    gfg_ctx *ctx = l->core->ctx;
    gfg_pairs *pairs = GFG_NEW(ctx, gfg_pairs, l->registers);
    for (int reg = 0; reg < l->registers; reg++)
        pairs[reg] = pairs_for(l, reg);
    const int *blocks =
        gfg_share_blocks(ctx, l->planner, pairs, l->registers, l->plan->price, l->plan->budget);
    for (int reg = 0; reg < l->registers; reg++) {
        gfg_summands terms = {0};
        label(l, "The step: that, plus a times the digit", "next", reg);
        gfg_include(&l->b, &terms, tidied[reg], l->plan->from_top ? l->plan->digit : 0, false);
        gfg_include_products(&l->b, &terms, l->planner, pairs[reg], blocks[reg]);
        const gfg_summand next = gfg_total(&l->b, terms);
        GFG_ASSERT(ctx, !next.negative);
        GFG_PUSH(ctx, l->b.net.carried, next.x);
    }
    l->b.net.looped = l->b.net.nodes.len;
}

/* The value with which one sum must start, for its biases to cancel in the end. */
static void add_starts(looper *l, int reg) {
    gfg_words *net = &l->b.net;
    const int digit = l->plan->digit, steps = gfg_digits_in(l->core, digit);
    gfg_big minus_bias = {0}, start = {0};
    for (int i = 0; i < l->limbs; i++)
        minus_bias = gfg_mod_add(
            minus_bias, gfg_mod_shift(gfg_big_negated(bias_of(l, reg + i)), start_of(l, i), net->p),
            net->p);
    for (int step = 0; step <= steps; step++)
        start = l->plan->from_top
                    ? gfg_mod_add(gfg_mod_shift(start, -digit, net->p), minus_bias, net->p)
                    : gfg_mod_shift(gfg_mod_add(start, minus_bias, net->p), digit, net->p);
    for (int i = 0; i < l->limbs; i++) {
        const gfg_integer own = gfg_cut(net->ctx, gfg_integer_of(net->ctx, start), start_of(l, i),
                                        start_of(l, i + 1), 0);
        GFG_PUSH(net->ctx, net->starts, gfg_integer_range(net, own).low);
    }
}

/* One sum as a single integer, times the factor that the steps have left out. */
static gfg_summand whole_sum(looper *l, const gfg_summand *tidied, int reg) {
    const gfg_loop_plan *plan = l->plan;
    const gfg_prime *p = l->b.net.p;
    const int shift = (plan->from_top ? 0 : gfg_digits_in(l->core, plan->digit) * plan->digit) -
                      gfg_zeros_below_b(plan, l->core) - l->core->montgomery;
    gfg_summands terms = {0};
    label(l, "After the last step: the limbs as one number", "whole", reg);
    l->b.net.label.item = NULL;
    for (int i = 0; i < l->limbs; i++)
        gfg_fold(&l->b, &terms, tidied[reg + i],
                 gfg_mod_shift(gfg_big_of(plan->negates ? -1 : 1), shift + start_of(l, i), p),
                 p->bits + SLACK);
    return gfg_total(&l->b, terms);
}

static void add_results(looper *l, const gfg_summand *tidied, int lane) {
    gfg_words *net = &l->b.net;
    const gfg_sharing sharing = l->core->preset->sharing;
    const int n = l->core->prime.n;
    gfg_summand *sums = GFG_NEW(net->ctx, gfg_summand, l->sites.len);
    for (int s = 0; s < l->sites.len; s++)
        sums[s] = whole_sum(l, tidied, (lane * l->sites.len + s) * l->limbs);
    for (int i = 0; i < n; i++) {
        gfg_summands terms = {0};
        net->label = (gfg_word_label){"Reduction modulo p", "c", gfg_format(net->ctx, "%d", i),
                                      .copy = sharing.lanes > 1 ? 1 + lane : 0};
        for (int s = 0; s < l->sites.len; s++)
            if (gfg_big_int(l->sites.at[s][i]) == 1)
                gfg_include(&l->b, &terms, sums[s], 0, false);
            else
                gfg_fold(&l->b, &terms, sums[s], l->sites.at[s][i], net->p->bits + SLACK);
        if (sharing.addend)
            gfg_include(
                &l->b, &terms,
                (gfg_summand){.x = gfg_whole(net, gfg_input_node(net, GFG_PORT_D, lane * n + i))},
                0, false);
        const gfg_integer result = gfg_reduced(&l->b, gfg_total(&l->b, terms));
        GFG_PUSH(net->ctx, net->outputs, result);
    }
}

static void take_inputs(looper *l) {
    const int *sizes = l->core->formula->sizes, n = l->core->prime.n;
    gfg_words *net = &l->b.net;
    *net = gfg_words_new(net->p, (const int[GFG_OPERANDS]){sizes[GFG_PORT_A], sizes[GFG_PORT_B],
                                                           sizes[GFG_PORT_D] + l->registers});
    gfg_word_node *node = &net->nodes.at[1];
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        for (int i = 0; i < sizes[port]; i++, node++) {
            node->label = (gfg_word_label){"The operands' coefficients, and of b this step's digit",
                                           gfg_port_names[port], gfg_format(net->ctx, "%d", i % n),
                                           .copy = sizes[port] > n ? 1 + i / n : 0};
            if (port == GFG_PORT_B)
                node->range = gfg_range_of_wires(net->ctx, l->plan->digit, false);
        }
    for (int reg = 0; reg < l->registers; reg++, node++) {
        label(l,
              gfg_format(net->ctx, "The sum so far%s. Limb i counts 2^(%d i)",
                         l->plan->negates ? ", negated" : "", l->plan->limb),
              "limb", reg);
        node->label = net->label;
        node->range = gfg_range_of_wires(net->ctx, l->widths[reg], false);
    }
}

/* Returns whether a register could not hold what it loads. A sign would take an adder for each limb
 * in the end. So a limb that could go below zero gets a bias, above its other bits. */
static bool make_room(const looper *l) {
    gfg_ctx *ctx = l->core->ctx;
    bool grows = false;
    for (int reg = 0; reg < l->registers; reg++) {
        const gfg_integer x = l->b.net.carried.at[reg];
        const gfg_big least = gfg_big_shift(ctx, gfg_integer_range(&l->b.net, x).low,
                                            l->plan->from_top ? -l->plan->digit : 0);
        grows |= x.is_signed || gfg_integer_width(x) > l->widths[reg];
        if (x.is_signed)
            l->biases[reg] = 1 + GFG_MAX(gfg_big_bits(gfg_big_sub(ctx, least, bias_of(l, reg))),
                                         GFG_MAX(l->biases[reg], place_of(l, reg)));
        else
            l->widths[reg] = GFG_MAX(l->widths[reg], gfg_integer_width(x));
    }
    return grows;
}

gfg_words gfg_build_loop(const gfg_loop_plan *plan, const gfg_core *core, const gfg_device *device,
                         gfg_limb_planner *planner) {
    gfg_ctx *ctx = core->ctx;
    looper l = {plan,
                core,
                planner,
                {{ctx, .p = core->prime.p},
                 device,
                 plan->is_balanced,
                 plan->reduces_upwards,
                 plan->pairs_like_signs},
                .limbs = (core->prime.p->bits + plan->limb - 1) / plan->limb};
    list_sites(&l);
    l.registers = core->preset->sharing.lanes * l.sites.len * l.limbs;
    l.widths = GFG_NEW(ctx, int, l.registers);
    l.biases = GFG_NEW(ctx, int, l.registers);
    for (int reg = 0; reg < l.registers; reg++)
        l.widths[reg] = place_of(&l, reg) + plan->digit;
    gfg_summand *tidied = GFG_NEW(ctx, gfg_summand, l.registers);
    for (int round = 0;; round++) {
        const uint64_t mark = gfg_mark(ctx);
        GFG_ASSERT(ctx, round < MOST_ROUNDS);
        gfg_poll(ctx);
        take_inputs(&l);
        for (int reg = 0; reg < l.registers; reg += l.limbs)
            tidy(&l, tidied, reg);
        add_step(&l, tidied);
        if (!make_room(&l))
            break;
        gfg_release(ctx, mark);
    }
    for (int reg = 0; reg < l.registers; reg += l.limbs)
        add_starts(&l, reg);
    for (int lane = 0; lane < core->preset->sharing.lanes; lane++)
        add_results(&l, tidied, lane);
    return l.b.net;
}
