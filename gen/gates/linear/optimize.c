/* Each map falls into independent blocks, and a staged transform repeats a few of them many times.
 * Each distinct block is solved once, with effort in proportion to its use. A last pass over the
 * whole network then finds what neighbouring maps can share. */
#include "gates/linear/optimize.h"

#include "base/parallel.h"
#include "base/table.h"
#include "gates/linear/anneal.h"
#include "gates/linear/share.h"
#include "gates/linear/tighten.h"

/* Above this many terms, a network's moves no longer grow with its size. */
enum { FULL_EFFORT_TERMS = 30000, SMALL_BLOCK_TERMS = 2000 };
/* Fewer moves are made before threads would start. */
enum { MOVES_FOR_THREADS = 20000 };

typedef struct {
    gfg_ints rows, columns; /* Nodes of the network. */
    int shape;
} block;

typedef struct {
    gfg_sums net;
    int uses;
} shape;

typedef GFG_VEC(block) blocks;

typedef struct {
    GFG_VEC(shape) shapes;
    bool timed;
    gfg_anneal_style style;
    int least_depth;
    int slack;    /* If not timed, the levels that a block may gain. */
    double moves; /* For each term and each use. */
} workload;

static int root_of(int *parent, int v) {
    while (parent[v] != v)
        v = parent[v] = parent[parent[v]];
    return v;
}

/* Rows of one map belong together if they read a common value. */
static blocks find_blocks(const gfg_sums *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const int count = net->nodes.len;
    int *parent = GFG_NEW(ctx, int, count), *stages = GFG_NEW(ctx, int, count);
    for (int v = 0; v < count; v++) {
        parent[v] = v;
        stages[v] = v < net->inputs ? -1 : net->nodes.at[v].stage;
    }
    const int *order = gfg_order_by(ctx, stages, count);
    int *reader = gfg_filled(ctx, count, 0), *block_of = gfg_filled(ctx, count, -1);
    for (int i = net->inputs; i < count; i++) {
        const int v = order[i];
        for (int t = 0; t < net->nodes.at[v].terms.len; t++) {
            int *last = &reader[net->nodes.at[v].terms.at[t].index];
            if (stages[*last] == stages[v])
                parent[root_of(parent, v)] = root_of(parent, *last);
            *last = v;
        }
    }
    blocks found = {0};
    for (int v = net->inputs; v < count; v++) {
        int *index = &block_of[root_of(parent, v)];
        if (*index < 0) {
            *index = found.len;
            GFG_PUSH(ctx, found, (block){0});
        }
        GFG_PUSH(ctx, found.at[*index].rows, v);
    }
    return found;
}

/* A block as a network of its own. `local` is -1 for every node, and is left so. */
static gfg_sums isolate(const gfg_sums *net, block *b, int *local, const uint8_t *open,
                        bool timed) {
    gfg_ctx *ctx = net->fq->ctx;
    for (int r = 0; r < b->rows.len; r++) {
        const gfg_terms terms = net->nodes.at[b->rows.at[r]].terms;
        for (int t = 0; t < terms.len; t++)
            if (local[terms.at[t].index] < 0) {
                local[terms.at[t].index] = b->columns.len;
                GFG_PUSH(ctx, b->columns, terms.at[t].index);
            }
    }
    gfg_sums out = gfg_sums_new(net->fq, net->fan, b->columns.len);
    out.spare = GFG_NEW(ctx, uint8_t, b->rows.len);
    for (int r = 0; r < b->rows.len; r++) {
        const int v = gfg_sums_push(&out, net->nodes.at[b->rows.at[r]].terms, 0, 0);
        for (int t = 0; t < out.nodes.at[v].terms.len; t++)
            out.nodes.at[v].terms.at[t].index = local[out.nodes.at[v].terms.at[t].index];
        GFG_PUSH(ctx, out.outputs, (gfg_term){v, 1});
        out.spare[r] = open[b->rows.at[r]];
    }
    for (int c = 0; c < b->columns.len; c++) {
        const gfg_sum *input = &net->nodes.at[b->columns.at[c]];
        out.nodes.at[c] = (gfg_sum){.level = timed ? input->level : 0, .wide = input->wide};
        local[b->columns.at[c]] = -1;
    }
    gfg_sums_tidy(&out);
    return out;
}

static void describe(gfg_ints *key, const gfg_sums *net) {
    key->len = 0;
    for (int v = 0; v < net->nodes.len; v++) {
        const gfg_sum *sum = &net->nodes.at[v];
        const int head[] = {sum->terms.len, sum->level, sum->wide,
                            v >= net->inputs && net->spare[v - net->inputs]};
        for (int i = 0; i < GFG_LENGTH(head); i++)
            GFG_PUSH(net->fq->ctx, *key, head[i]);
        for (int t = 0; t < sum->terms.len; t++)
            GFG_PUSH(net->fq->ctx, *key, sum->terms.at[t].index << 8 | sum->terms.at[t].k);
    }
}

static gfg_sums flat_transpose(const gfg_sums *net) {
    gfg_sums out = gfg_sums_new(net->fq, net->fan, net->outputs.len);
    for (int c = 0; c < net->inputs; c++) {
        const int v = gfg_sums_push(&out, (gfg_terms){0}, 0, 0);
        GFG_PUSH(net->fq->ctx, out.outputs, (gfg_term){v, 1});
    }
    for (int r = 0; r < net->outputs.len; r++) {
        const gfg_terms terms = net->nodes.at[net->outputs.at[r].index].terms;
        for (int t = 0; t < terms.len; t++)
            GFG_PUSH(net->fq->ctx, out.nodes.at[out.inputs + terms.at[t].index].terms,
                     (gfg_term){r, terms.at[t].k});
    }
    return out;
}

/* Sharing pairs works best on many short rows. A circuit for the transpose gives one for the map,
 * so a wide block is shared from the other side, where depth allows. */
static gfg_sums solve(gfg_sums net, bool may_transpose, gfg_anneal_style style, int limit,
                      double moves_per_term) {
    const bool dual = style == GFG_ANNEAL_FOR_PAIRS;
    const bool small = gfg_sums_terms(&net) <= SMALL_BLOCK_TERMS,
               wide = net.inputs > net.outputs.len;
    gfg_sums starts[2];
    int count = 0;
    if (may_transpose && (small || wide)) {
        gfg_sums other = flat_transpose(&net);
        gfg_share(&other, 255);
        starts[count] = gfg_sums_transpose(&other);
        starts[count].spare = net.spare;
        count += !small || gfg_sums_depth(&starts[count]) <= limit;
    }
    if (small || count == 0) {
        gfg_share(&net, limit);
        starts[count++] = net;
    }
    gfg_sums best = starts[0];
    /* A small block gains more from fresh starts than from one long run. */
    const int runs = small ? count * (1 + (int)GFG_MIN(moves_per_term / 2000, 16)) : 1;
    for (int run = 0; run < runs; run++) {
        const gfg_sums *start = &starts[run % count];
        const gfg_sums trial =
            gfg_anneal(start, limit, style,
                       (int64_t)(moves_per_term * gfg_sums_terms(start) / runs), (uint64_t)run + 1);
        if ((int64_t)64 * gfg_sums_cost(&trial, dual) + gfg_sums_depth(&trial) <
            (int64_t)64 * gfg_sums_cost(&best, dual) + gfg_sums_depth(&best))
            best = trial;
    }
    return best;
}

static void solve_shape(void *argument, int index) {
    const workload *w = argument;
    shape *s = &w->shapes.at[index];
    const bool gates = s->net.fan == 2;
    const int limit = w->timed ? w->least_depth : gfg_sums_depth(&s->net) + w->slack;
    const uint64_t mark = gfg_mark(s->net.fq->ctx);
    const gfg_sums solved =
        solve(s->net, gates && !w->timed, w->style, limit, w->moves * GFG_MIN(s->uses, 64));
    s->net = gfg_sums_keep(&solved, mark);
}

static void splice(gfg_sums *net, const block *b, const gfg_sums *solved) {
    const uint8_t step = net->nodes.at[b->rows.at[0]].step;
    const int shift = net->nodes.len - solved->inputs;
    for (int v = solved->inputs; v < solved->nodes.len + b->rows.len; v++) {
        const int r = v - solved->nodes.len;
        const int added = gfg_sums_push(
            net, r < 0 ? solved->nodes.at[v].terms : (gfg_terms){&solved->outputs.at[r], 1, 0}, 0,
            step);
        const gfg_terms terms = net->nodes.at[added].terms;
        for (int t = 0; t < terms.len; t++)
            terms.at[t].index = terms.at[t].index < solved->inputs
                                    ? b->columns.at[terms.at[t].index]
                                    : terms.at[t].index + shift;
        if (r >= 0)
            net->nodes.at[b->rows.at[r]] = net->nodes.at[added];
    }
}

static gfg_anneal_style style_of(const gfg_tuning *tuning) {
    return tuning->dual          ? GFG_ANNEAL_FOR_PAIRS
           : tuning->is_thorough ? GFG_ANNEAL_LONG
                                 : GFG_ANNEAL_USUALLY;
}

static double moves_per_term(const gfg_tuning *tuning, int terms) {
    return (double)tuning->effort * GFG_MIN(terms, FULL_EFFORT_TERMS + terms / 8) /
           GFG_MAX(terms, 1);
}

void gfg_optimize_blocks(gfg_sums *net, const gfg_tuning *tuning) {
    gfg_ctx *ctx = net->fq->ctx;
    const bool timed = tuning->objective == GFG_OPTIMIZE_DEPTH;
    const uint64_t mark = gfg_mark(ctx);
    gfg_sums_check(net);
    const blocks found = find_blocks(net);
    const uint8_t *open = gfg_sums_open_nodes(net);
    int *local = gfg_filled(ctx, net->nodes.len, -1);
    gfg_table index = gfg_table_new(ctx);
    workload w = {.timed = timed,
                  .style = style_of(tuning),
                  .least_depth = gfg_sums_depth(net),
                  .slack = tuning->shallow                                                ? 0
                           : net->fan == 2 || (tuning->is_thorough && tuning->may_deepen) ? 3
                                                                                          : 1,
                  .moves = moves_per_term(tuning, gfg_sums_terms(net) / 2)};
    GFG_RESERVE(ctx, w.shapes, 1);
    gfg_ints key = {0};
    for (int i = 0; i < found.len; i++) {
        block *b = &found.at[i];
        if (b->rows.len < 2)
            continue;
        const gfg_sums alone = isolate(net, b, local, open, timed);
        describe(&key, &alone);
        b->shape = gfg_table_intern(&index, key.at, (size_t)key.len * sizeof(int), w.shapes.len);
        if (b->shape == w.shapes.len)
            GFG_PUSH(ctx, w.shapes, (shape){alone, 0});
        w.shapes.at[b->shape].uses++;
    }
    gfg_parallel(ctx, w.shapes.len, w.moves * gfg_sums_terms(net) >= MOVES_FOR_THREADS, solve_shape,
                 &w);
    for (int i = 0; i < found.len; i++)
        if (found.at[i].rows.len >= 2)
            splice(net, &found.at[i], &w.shapes.at[found.at[i].shape].net);
    gfg_sums_tidy(net);
    *net = gfg_sums_keep(net, mark);
}

static int squeezed_depth(const gfg_sums *net, int percent) {
    int start = 0;
    for (int v = 0; v < net->inputs; v++)
        start = GFG_MAX(start, net->nodes.at[v].level);
    const int depth = gfg_sums_depth(net);
    return depth - (GFG_MAX(depth - start, 0) * percent + 50) / 100;
}

void gfg_optimize_whole(gfg_sums *net, const gfg_tuning *tuning, int limit) {
    const uint64_t mark = gfg_mark(net->fq->ctx);
    const int terms = gfg_sums_terms(net);
    gfg_sums_check(net);
    if (tuning->squeeze) {
        *net = gfg_anneal(net, limit, style_of(tuning),
                          (int64_t)(moves_per_term(tuning, terms) * terms / 4), 0);
        limit = squeezed_depth(net, tuning->squeeze);
        *net = gfg_tighten(net, limit);
    }
    const gfg_sums polished = gfg_anneal(net, limit, style_of(tuning),
                                         (int64_t)(moves_per_term(tuning, terms) * terms), 0);
    *net = gfg_sums_keep(&polished, mark);
    gfg_sums_check(net);
}

void gfg_optimize_once(gfg_sums *net, const gfg_tuning *tuning) {
    const int limit = tuning->objective == GFG_OPTIMIZE_DEPTH ? gfg_sums_depth(net) : 0;
    gfg_optimize_blocks(net, tuning);
    gfg_optimize_whole(net, tuning, limit);
}
