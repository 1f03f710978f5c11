#include "gates/netlist/instance.h"

#include <string.h>

#include "base/random.h"
#include "gates/linear/optimize.h"

/* A LUT with one product and one spare pin can only form a chain. This bounds its length. */
enum { LONGEST_CHAIN = 14 };
enum { MOST_SHUFFLES = 32 };

typedef struct {
    gfg_term signal;
    int level;
    bool wide;
    uint64_t print; /* Over F_2: its value on 64 random inputs. */
} item;

typedef struct {
    gfg_netlist *net;
    int fan;
    GFG_VEC(item) waiting; /* By descending level. */
    /* The prints of all cells, or NULL. A dry run collects them, and builds nothing. */
    gfg_table *cells;
    bool is_dry;
} builder;

static void insert(builder *b, item added) {
    GFG_PUSH(b->net->fq->ctx, b->waiting, added);
    int i = b->waiting.len - 1;
    for (; i > 0 && b->waiting.at[i - 1].level < added.level; i--)
        b->waiting.at[i] = b->waiting.at[i - 1];
    b->waiting.at[i] = added;
}

static gfg_term balanced_sum(gfg_netlist *net, const item *terms, int count) {
    if (count == 1)
        return terms->signal;
    const gfg_term low = balanced_sum(net, terms, count / 2);
    return gfg_add(net, low, balanced_sum(net, terms + count / 2, count - count / 2));
}

static uint64_t print_of(const item *terms, int count) {
    uint64_t print = 0;
    for (int i = 0; i < count; i++)
        print ^= terms[i].print;
    return print;
}

/* Whether a part of the balanced sum is what another cell gives. The netlist makes each sum once,
 * so it would read that cell, and be a level deeper. */
static bool meets_cell(const builder *b, const item *terms, int count, bool is_whole) {
    const uint64_t print = print_of(terms, count);
    return count > 1 && ((!is_whole && gfg_table_find(b->cells, &print, sizeof print) >= 0) ||
                         meets_cell(b, terms, count / 2, false) ||
                         meets_cell(b, terms + count / 2, count - count / 2, false));
}

static gfg_term cell_of(const builder *b, item *terms, int count) {
    gfg_netlist *net = b->net;
    gfg_random random = {1};
    for (int i = 0; b->cells && count > 2 && i < MOST_SHUFFLES && meets_cell(b, terms, count, true);
         i++) {
        item *other = &terms[gfg_random_below(&random, count)];
        const item own = terms[i % count];
        terms[i % count] = *other;
        *other = own;
    }
    const int before = net->nodes.len;
    const gfg_term sum = balanced_sum(net, terms, count);
    for (int v = before; v < net->nodes.len && net->lut; v++)
        net->nodes.at[v].inner = true;
    net->nodes.at[sum.index].inner = false;
    return sum;
}

/* Makes one cell of the earliest items that fill `pins`. Returns the pins that it used. */
static int add_cell(builder *b, int pins) {
    item terms[GFG_MAX_LEAVES] = {0};
    int count = 0, used = 0, level = 0;
    const item first = b->waiting.at[b->waiting.len - 1];
    for (int i = b->waiting.len - 1; i >= 0 && used < pins; i--) {
        const item next = b->waiting.at[i];
        if (used + 1 + next.wide > b->fan ||
            (first.wide && next.level > first.level + LONGEST_CHAIN))
            continue;
        used += 1 + next.wide;
        level = GFG_MAX(level, next.level);
        terms[count++] = next;
        memmove(&b->waiting.at[i], &b->waiting.at[i + 1],
                (size_t)(--b->waiting.len - i) * sizeof(item));
    }
    const uint64_t print = print_of(terms, count);
    if (b->is_dry)
        gfg_table_intern(b->cells, &print, sizeof print, 0);
    insert(b, (item){b->is_dry ? first.signal : cell_of(b, terms, count), level + 1, false, print});
    return used;
}

/* Huffman's method gives the least depth if the one partly filled cell comes first. A form that a
 * product's LUT will finish has that cell last instead. */
static item build_sum(builder *b, bool open) {
    int pins = 0;
    for (int i = 0; i < b->waiting.len; i++)
        pins += 1 + b->waiting.at[i].wide;
    if (pins == 0)
        return (item){0};
    while (pins > 1)
        pins -= add_cell(b, open ? b->fan : (pins - 2) % (b->fan - 1) + 2) - 1;
    return b->waiting.at[--b->waiting.len];
}

/* A wide product goes inside each cell that reads it, until a cell turns out to be just that
 * product. An output cannot be inside a cell, and over a larger field a product must stay one
 * instance. */
static void place_inputs(item *values, gfg_netlist *net, const gfg_sums *sums,
                         const gfg_term *inputs) {
    int *readers = gfg_sums_readers(sums);
    gfg_random random = {1};
    for (int o = 0; o < sums->outputs.len; o++)
        if (sums->outputs.at[o].k)
            readers[sums->outputs.at[o].index] = 0;
    for (int v = 0; v < sums->inputs; v++) {
        const gfg_sum *input = &sums->nodes.at[v];
        const bool wide = input->wide && (net->fq->q == 2 ? readers[v] > 0 : readers[v] == 1);
        values[v] = (item){inputs[v], input->level + (input->wide && !wide), wide,
                           gfg_random_next(&random)};
        net->nodes.at[inputs[v].index].inner |= wide;
        if (input->couple) {
            net->nodes.at[inputs[v].index].inner =
                net->nodes.at[inputs[input->couple].index].inner = true;
            net->step = GFG_STEP_GATHER;
            values[v].signal = gfg_add(net, inputs[v], inputs[input->couple]);
        }
    }
}

static gfg_term *build(builder b, const gfg_sums *sums, const gfg_term *inputs) {
    gfg_netlist *net = b.net;
    gfg_ctx *ctx = net->fq->ctx;
    const uint8_t *open = gfg_sums_open_nodes(sums);
    item *values = GFG_NEW(ctx, item, sums->nodes.len);
    place_inputs(values, net, sums, inputs);
    for (int v = sums->inputs; v < sums->nodes.len; v++) {
        const gfg_sum *sum = &sums->nodes.at[v];
        for (int t = 0; t < sum->terms.len; t++) {
            item term = values[sum->terms.at[t].index];
            term.signal = gfg_times(net->fq, sum->terms.at[t].k, term.signal);
            insert(&b, term);
        }
        net->step = sum->step;
        values[v] = build_sum(&b, open[v]);
    }
    gfg_term *outputs = GFG_NEW(ctx, gfg_term, sums->outputs.len);
    for (int o = 0; o < sums->outputs.len; o++)
        outputs[o] =
            gfg_times(net->fq, sums->outputs.at[o].k, values[sums->outputs.at[o].index].signal);
    return outputs;
}

gfg_term *gfg_instantiate(gfg_netlist *net, const gfg_sums *sums, const gfg_term *inputs) {
    return build((builder){net, .fan = sums->fan}, sums, inputs);
}

gfg_term *gfg_instantiate_shallow(gfg_netlist *net, const gfg_sums *sums, const gfg_term *inputs) {
    if (net->fq->q > 2 || !net->lut)
        return gfg_instantiate(net, sums, inputs);
    gfg_table cells = gfg_table_new(net->fq->ctx);
    build((builder){net, sums->fan, .cells = &cells, .is_dry = true}, sums, inputs);
    return build((builder){net, sums->fan, .cells = &cells}, sums, inputs);
}

gfg_term *gfg_apply_matrix(gfg_netlist *net, gfg_mat matrix, const gfg_term *inputs,
                           const gfg_tuning *tuning) {
    gfg_map map = gfg_map_from(matrix, GFG_STEP_LOCAL);
    gfg_term *columns = GFG_NEW(net->fq->ctx, gfg_term, matrix.cols);
    for (int i = 0; i < matrix.cols; i++)
        columns[i] = (gfg_term){i, 1};
    gfg_sums sums = gfg_sums_new(net->fq, gfg_tuning_fan(tuning, net->fq), matrix.cols);
    gfg_sums_add_chain(&sums, (gfg_chain){&map, 1, 0}, columns);
    gfg_optimize(&sums, tuning);
    return gfg_instantiate(net, &sums, inputs);
}
