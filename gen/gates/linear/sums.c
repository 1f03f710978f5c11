#include "gates/linear/sums.h"

#include <string.h>

#include "base/random.h"
#include "base/table.h"

gfg_sums gfg_sums_new(gfg_fq *fq, int fan, int inputs) {
    gfg_sums net = {.fq = fq, .fan = fan, .inputs = inputs};
    GFG_RESERVE(fq->ctx, net.nodes, inputs + 1);
    net.nodes.len = inputs;
    return net;
}

int gfg_sums_push(gfg_sums *net, gfg_terms terms, int stage, uint8_t step) {
    gfg_sum sum = {.stage = stage, .step = step};
    GFG_RESERVE(net->fq->ctx, sum.terms, terms.len);
    for (int t = 0; t < terms.len; t++)
        sum.terms.at[t] = terms.at[t];
    sum.terms.len = terms.len;
    GFG_PUSH(net->fq->ctx, net->nodes, sum);
    return net->nodes.len - 1;
}

/* A value's fingerprint is what it takes on 64 random inputs. Two different values share one with
 * probability 2^-64 or less, and the proof would catch that. */
typedef struct {
    gfg_elt at[64];
} fingerprint;

typedef struct {
    gfg_sums *net;
    GFG_VEC(fingerprint) prints;
    gfg_table known;
} value_index;

static gfg_term intern(value_index *index, gfg_terms terms, int stage, gfg_step step) {
    gfg_sums *net = index->net;
    fingerprint print = {{0}};
    for (int t = 0; t < terms.len; t++)
        gfg_axpy(net->fq, print.at, terms.at[t].k, index->prints.at[terms.at[t].index].at,
                 sizeof print);
    fingerprint normal = print;
    const gfg_elt lead = gfg_normalize(net->fq, normal.at, sizeof normal);
    if (!lead)
        return (gfg_term){0};
    const int node = gfg_table_intern(&index->known, &normal, sizeof normal, net->nodes.len);
    if (node == net->nodes.len) {
        GFG_PUSH(net->fq->ctx, index->prints, print);
        gfg_sums_push(net, terms, stage, (uint8_t)step);
    }
    normal = index->prints.at[node];
    return (gfg_term){node,
                      gfg_fq_div(net->fq, lead, gfg_normalize(net->fq, normal.at, sizeof normal))};
}

void gfg_sums_add_chain(gfg_sums *net, gfg_chain chain, const gfg_term *sources) {
    gfg_fq *fq = net->fq;
    value_index index = {.net = net, .known = gfg_table_new(fq->ctx)};
    gfg_random random = {1};
    for (int i = 0; i < net->inputs; i++) {
        fingerprint print;
        for (int k = 0; k < GFG_LENGTH(print.at); k++)
            print.at[k] = (gfg_elt)gfg_random_below(&random, fq->q);
        GFG_PUSH(fq->ctx, index.prints, print);
        gfg_normalize(fq, print.at, sizeof print);
        gfg_table_intern(&index.known, &print, sizeof print, i);
    }
    gfg_terms terms = {0};
    GFG_RESERVE(fq->ctx, terms, 1);
    for (int s = 0; s < chain.len; s++) {
        const gfg_map *map = &chain.at[s];
        gfg_elt *totals = GFG_NEW(fq->ctx, gfg_elt, net->nodes.len);
        net->outputs =
            (gfg_terms){GFG_NEW(fq->ctx, gfg_term, gfg_map_rows(map)), gfg_map_rows(map), 0};
        for (int r = 0; r < gfg_map_rows(map); r++) {
            const gfg_terms row = gfg_map_row(map, r);
            terms.len = 0;
            for (int t = 0; t < row.len; t++) {
                const gfg_term source = sources[row.at[t].index];
                GFG_PUSH(fq->ctx, terms, (gfg_term){source.index, fq->mul[source.k][row.at[t].k]});
            }
            gfg_terms_collect(fq, &terms, totals);
            net->outputs.at[r] = terms.len == 1 ? terms.at[0] : intern(&index, terms, s, map->step);
        }
        sources = net->outputs.at;
    }
    gfg_sums_tidy(net);
}

gfg_sums gfg_sums_keep(const gfg_sums *net, uint64_t mark) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t end = gfg_mark(ctx);
    gfg_sums out = gfg_sums_new(net->fq, net->fan, net->nodes.len);
    out.inputs = net->inputs;
    out.spare = net->spare;
    int64_t count = 0;
    for (int v = 0; v < net->nodes.len; v++)
        count += net->nodes.at[v].terms.len;
    gfg_term *terms = GFG_NEW(ctx, gfg_term, count);
    for (int v = 0; v < net->nodes.len; v++) {
        const gfg_terms own = net->nodes.at[v].terms;
        out.nodes.at[v] = net->nodes.at[v];
        out.nodes.at[v].terms = (gfg_terms){terms, own.len, 0};
        for (int t = 0; t < own.len; t++)
            *terms++ = own.at[t];
    }
    for (int o = 0; o < net->outputs.len; o++)
        GFG_PUSH(ctx, out.outputs, net->outputs.at[o]);
    gfg_release_between(ctx, mark, end);
    return out;
}

/* The recursion is only as deep as the network. */
static int place(gfg_sums *net, const gfg_sum *old, int *map, int v) {
    if (map[v] >= 0)
        return map[v];
    gfg_sum sum = old[v];
    gfg_kraft kraft = {0};
    for (int t = 0; t < sum.terms.len; t++) {
        const int term = sum.terms.at[t].index = place(net, old, map, sum.terms.at[t].index);
        gfg_kraft_add(&kraft, net->fan, net->nodes.at[term].level, net->nodes.at[term].wide);
    }
    sum.level = gfg_kraft_level(kraft, net->fan);
    net->nodes.at[net->nodes.len] = sum;
    return map[v] = net->nodes.len++;
}

void gfg_sums_tidy(gfg_sums *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_sum *old = GFG_NEW(ctx, gfg_sum, net->nodes.len);
    memcpy(old, net->nodes.at, (size_t)net->nodes.len * sizeof *old);
    int *map = gfg_filled(ctx, net->nodes.len, -1);
    for (int i = 0; i < net->inputs; i++)
        map[i] = i;
    net->nodes.len = net->inputs;
    for (int o = 0; o < net->outputs.len; o++)
        net->outputs.at[o].index =
            net->outputs.at[o].k ? place(net, old, map, net->outputs.at[o].index) : 0;
    gfg_release(ctx, mark);
}

gfg_sums gfg_sums_transpose(const gfg_sums *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const int first = net->outputs.len;
    gfg_sums out = gfg_sums_new(net->fq, net->fan, first);
    for (int v = 0; v < net->nodes.len; v++)
        gfg_sums_push(&out, (gfg_terms){0}, 0, 0);
    for (int o = 0; o < first; o++)
        if (net->outputs.at[o].k)
            GFG_PUSH(ctx, out.nodes.at[first + net->outputs.at[o].index].terms,
                     (gfg_term){o, net->outputs.at[o].k});
    for (int v = net->inputs; v < net->nodes.len; v++) {
        const gfg_terms terms = net->nodes.at[v].terms;
        for (int t = 0; t < terms.len; t++)
            GFG_PUSH(ctx, out.nodes.at[first + terms.at[t].index].terms,
                     (gfg_term){first + v, terms.at[t].k});
    }
    for (int i = 0; i < net->inputs; i++)
        GFG_PUSH(ctx, out.outputs, (gfg_term){first + i, 1});
    gfg_sums_tidy(&out);
    return out;
}

int *gfg_sums_readers(const gfg_sums *net) {
    int *readers = GFG_NEW(net->fq->ctx, int, net->nodes.len + 1);
    for (int v = net->inputs; v < net->nodes.len; v++)
        for (int t = 0; t < net->nodes.at[v].terms.len; t++)
            readers[net->nodes.at[v].terms.at[t].index]++;
    for (int o = 0; o < net->outputs.len; o++)
        readers[net->outputs.at[o].index] += net->outputs.at[o].k != 0;
    for (int v = 0; v < net->inputs; v++)
        readers[net->nodes.at[v].couple] += net->nodes.at[v].couple && readers[v];
    return readers;
}

uint8_t *gfg_sums_open_nodes(const gfg_sums *net) {
    const int *readers = gfg_sums_readers(net);
    uint8_t *open = GFG_NEW(net->fq->ctx, uint8_t, net->nodes.len);
    for (int o = 0; net->spare && o < net->outputs.len; o++)
        open[net->outputs.at[o].index] = readers[net->outputs.at[o].index] == 1 ? net->spare[o] : 0;
    return open;
}

int gfg_sums_terms(const gfg_sums *net) {
    int terms = 0;
    for (int v = net->inputs; v < net->nodes.len; v++)
        terms += net->nodes.at[v].terms.len;
    return terms;
}

int gfg_sums_depth(const gfg_sums *net) {
    int depth = 0;
    for (int o = 0; o < net->outputs.len; o++)
        depth = GFG_MAX(depth, net->nodes.at[net->outputs.at[o].index].level);
    return depth;
}

int gfg_sums_cost(const gfg_sums *net, bool dual) {
    const uint8_t *open = gfg_sums_open_nodes(net);
    int cost = 0;
    for (int v = net->inputs; v < net->nodes.len; v++) {
        const gfg_terms terms = net->nodes.at[v].terms;
        int wide = 0;
        for (int t = 0; t < terms.len; t++)
            wide += net->nodes.at[terms.at[t].index].wide;
        cost += gfg_sum_price(net->fan, terms.len, wide, open[v] ? open[v] : 1, dual);
    }
    return cost;
}

void gfg_sums_check(const gfg_sums *net) {
    for (int v = 0; v <= net->nodes.len; v++) {
        const gfg_terms terms = v < net->nodes.len ? net->nodes.at[v].terms : net->outputs;
        for (int t = 0; t < terms.len; t++)
            GFG_ASSERT(net->fq->ctx, v >= net->inputs &&
                                         (unsigned)terms.at[t].index < (unsigned)v &&
                                         (terms.at[t].k || v == net->nodes.len));
    }
}
