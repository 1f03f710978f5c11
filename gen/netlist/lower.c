#include "netlist/lower.h"

#include "base/parallel.h"
#include "linear/optimize.h"

/* Fewer products are lowered before threads would start. */
enum { RANK_FOR_THREADS = 100 };

static gfg_term *each_input(gfg_ctx *ctx, int count) {
    gfg_term *sources = GFG_NEW(ctx, gfg_term, count);
    for (int i = 0; i < count; i++)
        sources[i] = (gfg_term){i, 1};
    return sources;
}

/* One map is the shallowest form of a chain. The sums of schoolbook products stay apart, or each
 * product would be read many times. */
static gfg_chain shaped_for(const gfg_goal *goal, gfg_chain chain) {
    const int kept = chain.len > 0 && chain.at[0].step == GFG_STEP_GATHER;
    if (goal->objective != GFG_OPTIMIZE_DEPTH || chain.len < kept + 2)
        return chain;
    gfg_chain out = {0};
    gfg_chain_extend(&out, (gfg_chain){chain.at, kept, 0});
    gfg_chain_push(&out, gfg_chain_collapse((gfg_chain){chain.at + kept, chain.len - kept, 0}));
    out.at[kept].step =
        chain.at[0].step == GFG_STEP_EVALUATE ? GFG_STEP_EVALUATE : GFG_STEP_INTERPOLATE;
    return out;
}

static void fill(gfg_sums *net, gfg_chain chain, gfg_terms sources, bool open,
                 const gfg_goal *goal) {
    net->outputs = sources;
    gfg_sums_add_chain(net, shaped_for(goal, chain), sources.at);
    net->open = GFG_NEW(net->fq->ctx, bool, net->outputs.len);
    for (int o = 0; o < net->outputs.len; o++)
        net->open[o] = open;
}

static gfg_sums plain_forms(gfg_chain chain, bool open, const gfg_goal *goal) {
    gfg_fq *fq = chain.at[0].fq;
    const int n = chain.at[0].cols;
    gfg_sums net = gfg_sums_new(fq, gfg_goal_fan(goal, fq), n);
    fill(&net, chain, (gfg_terms){each_input(fq->ctx, n), n, 0}, open, goal);
    return net;
}

/* Lists each distinct product once, and returns what W reads for each of the algorithm's. */
static gfg_terms list_products(gfg_lowered *out, const gfg_algorithm *algorithm) {
    gfg_fq *fq = out->u.fq;
    const int rank = gfg_algorithm_rank(algorithm);
    const gfg_terms sources = {GFG_NEW(fq->ctx, gfg_term, rank), rank, 0};
    gfg_table seen = gfg_table_new(fq->ctx);
    GFG_RESERVE(fq->ctx, out->left, rank);
    GFG_RESERVE(fq->ctx, out->right, rank);
    for (int k = 0, place = 0, place_end = 0; k < rank; k++) {
        if (k == place_end && algorithm->places.len > 1)
            place_end += algorithm->places.at[place++].products;
        const int left = gfg_algorithm_left(algorithm, k),
                  right = gfg_algorithm_right(algorithm, k);
        const gfg_term x = out->u.outputs.at[left], y = out->v.outputs.at[right];
        if (!x.k || !y.k)
            continue;
        const int key[] = {x.index, y.index};
        const int product = gfg_table_intern(&seen, key, sizeof key, out->left.len);
        if (product == out->left.len) {
            GFG_PUSH(fq->ctx, out->left, left);
            GFG_PUSH(fq->ctx, out->right, right);
            GFG_PUSH(fq->ctx, out->places, place);
        }
        const gfg_elt listed = fq->mul[out->u.outputs.at[out->left.at[product]].k]
                                      [out->v.outputs.at[out->right.at[product]].k];
        sources.at[k] = (gfg_term){product, gfg_fq_div(fq, fq->mul[x.k][y.k], listed)};
    }
    return sources;
}

static int output_level(const gfg_sums *net, int output) {
    return net->nodes.at[net->outputs.at[output].index].level;
}

static void level_products(gfg_lowered *out) {
    for (int k = 0; k < out->left.len; k++) {
        gfg_sum *product = &out->head.nodes.at[k];
        product->level = GFG_MAX(output_level(&out->u, out->left.at[k]),
                                 output_level(&out->v, out->right.at[k])) +
                         !product->wide;
    }
}

static void plain_head(gfg_lowered *out, const gfg_algorithm *algorithm, int cut, bool wide) {
    gfg_fq *fq = out->u.fq;
    const gfg_terms sources = list_products(out, algorithm);
    out->head = gfg_sums_new(fq, out->u.fan, out->left.len);
    int *readers = GFG_NEW(fq->ctx, int, out->left.len);
    for (int k = 0; k < sources.len; k++)
        readers[sources.at[k].index] += sources.at[k].k != 0;
    for (int k = 0; k < out->left.len; k++)
        out->head.nodes.at[k].wide = wide && readers[k] == 1;
    level_products(out);
    fill(&out->head, (gfg_chain){algorithm->w.at, cut, 0}, sources, false, &out->goal);
}

typedef struct {
    gfg_lowered *out;
    gfg_sums *nets[3];
} workload;

static void optimize_one(void *argument, int index) {
    const workload *w = argument;
    gfg_sums *net = w->nets[index];
    (net == &w->out->head ? gfg_optimize_blocks : gfg_optimize)(net, &w->out->goal);
}

static void lower_tail(gfg_lowered *out, gfg_chain tail) {
    gfg_fq *fq = out->u.fq;
    const gfg_terms values = out->head.outputs;
    const gfg_terms sources = {GFG_NEW(fq->ctx, gfg_term, values.len), values.len, 0};
    int *input_of = gfg_filled(fq->ctx, out->head.nodes.len, -1);
    for (int o = 0; o < values.len; o++) {
        int *input = &input_of[values.at[o].index];
        if (!values.at[o].k)
            continue;
        if (*input < 0) {
            *input = out->middle.len;
            GFG_PUSH(fq->ctx, out->middle, o);
        }
        sources.at[o] =
            (gfg_term){*input, gfg_fq_div(fq, values.at[o].k, values.at[out->middle.at[*input]].k)};
    }
    out->tail = gfg_sums_new(fq, out->u.fan, out->middle.len);
    fill(&out->tail, tail, sources, false, &out->goal);
    gfg_optimize(&out->tail, &out->goal);
}

gfg_lowered gfg_lower(const gfg_algorithm *algorithm, const gfg_goal *goal, gfg_refresh refresh) {
    const gfg_chain w = algorithm->w;
    const int fan = gfg_goal_fan(goal, w.at[0].fq);
    const int cut = refresh == GFG_REFRESH_PRODUCTS ? 0 : refresh == GFG_REFRESH_PLACES ? 1 : w.len;
    /* A LUT either adds several schoolbook products, or makes one product with the last of its
     * forms. With room for only one product, the first way gives long chains. */
    const bool gathers = w.at[0].step == GFG_STEP_GATHER;
    const bool wide =
        gathers && cut > 0 && (fan > 3 || (fan == 3 && goal->objective == GFG_OPTIMIZE_AREA));
    const bool open = !gathers && fan > 3 && goal->objective != GFG_OPTIMIZE_DEPTH;
    gfg_lowered out = {.goal = *goal, .u = plain_forms(algorithm->u, open, goal)};
    out.v = algorithm->same_forms ? out.u : plain_forms(algorithm->v, open, goal);
    workload work = {&out, {&out.u}};
    int count = 1;
    if (!algorithm->same_forms)
        work.nets[count++] = &out.v;
    /* The head's blocks need not wait for the forms, unless their depth counts, or an open form may
     * be split in two and so change the list of products. */
    const bool early = !open && goal->objective != GFG_OPTIMIZE_DEPTH;
    if (early) {
        plain_head(&out, algorithm, cut, wide);
        work.nets[count++] = &out.head;
    }
    gfg_parallel(out.u.fq->ctx, count, gfg_algorithm_rank(algorithm) >= RANK_FOR_THREADS,
                 optimize_one, &work);
    out.v = algorithm->same_forms ? out.u : out.v;
    if (early) {
        level_products(&out);
        gfg_sums_tidy(&out.head);
        gfg_optimize_whole(&out.head, goal, 0);
    } else {
        plain_head(&out, algorithm, cut, wide);
        gfg_optimize(&out.head, goal);
    }
    lower_tail(&out, (gfg_chain){w.at + cut, w.len - cut, 0});
    return out;
}
