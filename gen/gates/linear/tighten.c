/* A sum waits for a whole level of each term, also where that term's last cell is half empty. With
 * the term's own terms in its place, the sum can use the room. Every late path crosses each level
 * once, so this is done across one band of levels: the one that gains the most for its cost. */
#include "gates/linear/tighten.h"

enum { MOST_GROWTH = 3, WIDEST_BAND = 4 };

/* For each node, the last level at which it lets the outputs keep the limit. */
static int *deadlines(const gfg_sums *net, int limit) {
    int *due = gfg_filled(net->fq->ctx, net->nodes.len, limit);
    for (int v = net->nodes.len - 1; v >= net->inputs; v--) {
        const gfg_sum *sum = &net->nodes.at[v];
        int last = 0;
        for (int t = 0; t < sum->terms.len; t++)
            last = GFG_MAX(last, net->nodes.at[sum->terms.at[t].index].level);
        for (int t = 0; t < sum->terms.len; t++) {
            int *own = &due[sum->terms.at[t].index];
            *own = GFG_MIN(*own, due[v] - (sum->level - last));
        }
    }
    return due;
}

/* A product must stay in one LUT. */
static bool may_dissolve(const gfg_sums *net, int v) {
    const gfg_terms terms = net->nodes.at[v].terms;
    for (int t = 0; t < terms.len; t++)
        if (net->nodes.at[terms.at[t].index].wide)
            return false;
    return v >= net->inputs;
}

/* Dissolves the late terms that are read across any level from `low` to `high`. */
static gfg_sums across(const gfg_sums *net, const int *due, int low, int high) {
    gfg_ctx *ctx = net->fq->ctx;
    gfg_sums out = gfg_sums_keep(net, gfg_mark(ctx));
    gfg_elt *totals = GFG_NEW(ctx, gfg_elt, net->nodes.len);
    for (int v = net->inputs; v < net->nodes.len; v++) {
        const gfg_sum *sum = &net->nodes.at[v];
        if (sum->level <= GFG_MAX(due[v], low))
            continue;
        gfg_terms terms = {0};
        for (int t = 0; t < sum->terms.len; t++) {
            gfg_term own = sum->terms.at[t];
            const int level = net->nodes.at[own.index].level;
            const bool dissolves =
                level <= high && level > due[own.index] && may_dissolve(net, own.index);
            const gfg_terms parts = dissolves ? out.nodes.at[own.index].terms
                                              : (gfg_terms){&(gfg_term){own.index, 1}, 1, 0};
            for (int i = 0; i < parts.len; i++)
                GFG_PUSH(ctx, terms,
                         (gfg_term){parts.at[i].index, net->fq->mul[own.k][parts.at[i].k]});
        }
        gfg_terms_collect(net->fq, &terms, totals);
        if (terms.len > 1)
            out.nodes.at[v].terms = terms;
    }
    gfg_sums_tidy(&out);
    return out;
}

static int64_t lateness(const gfg_sums *net, int limit) {
    int64_t total = 0;
    for (int o = 0; o < net->outputs.len; o++)
        total += GFG_MAX(net->nodes.at[net->outputs.at[o].index].level - limit, 0);
    return total;
}

/* Returns false if no band helps. */
static bool gain_once(gfg_sums *net, int limit, int most_cost) {
    gfg_ctx *ctx = net->fq->ctx;
    const int *due = deadlines(net, limit), depth = gfg_sums_depth(net),
              cost = gfg_sums_cost(net, false);
    const int64_t late = lateness(net, limit);
    int best[2] = {0};
    double best_rate = 0;
    for (int width = 0; width < WIDEST_BAND; width++)
        for (int low = 1; low + width < depth; low++) {
            const uint64_t mark = gfg_mark(ctx);
            const gfg_sums trial = across(net, due, low, low + width);
            const int own = gfg_sums_cost(&trial, false);
            const double rate = (double)(late - lateness(&trial, limit)) /
                                (GFG_MAX(own - cost, 0) + GFG_CELL_PRICE);
            if (own <= most_cost && rate > best_rate) {
                best_rate = rate;
                best[0] = low;
                best[1] = low + width;
            }
            gfg_release(ctx, mark);
        }
    if (best[0])
        *net = across(net, due, best[0], best[1]);
    return best[0];
}

gfg_sums gfg_tighten(const gfg_sums *net, int limit) {
    gfg_ctx *ctx = net->fq->ctx;
    const int most_cost = MOST_GROWTH * gfg_sums_cost(net, false);
    const uint64_t mark = gfg_mark(ctx);
    gfg_sums out = *net;
    for (int depth;
         (depth = gfg_sums_depth(&out)) > limit && gain_once(&out, depth - 1, most_cost);) {
        out = gfg_sums_keep(&out, mark);
        gfg_poll(ctx);
    }
    return out;
}
