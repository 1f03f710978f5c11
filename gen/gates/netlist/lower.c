#include "gates/netlist/lower.h"

#include <string.h>

#include "base/parallel.h"
#include "gates/linear/optimize.h"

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
static gfg_chain shaped_for(const gfg_tuning *tuning, gfg_chain chain) {
    const int kept = chain.len > 0 && chain.at[0].step == GFG_STEP_GATHER;
    if (tuning->objective != GFG_OPTIMIZE_DEPTH || chain.len < kept + 2)
        return chain;
    gfg_chain out = {0};
    gfg_chain_extend(&out, (gfg_chain){chain.at, kept, 0});
    gfg_chain_push(&out, gfg_chain_collapse((gfg_chain){chain.at + kept, chain.len - kept, 0}));
    out.at[kept].step =
        chain.at[0].step == GFG_STEP_EVALUATE ? GFG_STEP_EVALUATE : GFG_STEP_INTERPOLATE;
    return out;
}

static void fill(gfg_sums *net, gfg_chain chain, gfg_terms sources, int spare,
                 const gfg_tuning *tuning) {
    net->outputs = sources;
    gfg_sums_add_chain(net, shaped_for(tuning, chain), sources.at);
    net->spare = GFG_NEW(net->fq->ctx, uint8_t, net->outputs.len);
    memset(net->spare, spare, (size_t)net->outputs.len);
}

static gfg_sums plain_forms(gfg_chain chain, int spare, const gfg_tuning *tuning) {
    gfg_fq *fq = chain.at[0].fq;
    const int n = chain.at[0].cols;
    gfg_sums net = gfg_sums_new(fq, gfg_tuning_fan(tuning, fq), n);
    fill(&net, chain, (gfg_terms){each_input(fq->ctx, n), n, 0}, spare, tuning);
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
        const bool swaps = algorithm->squares && out->same_forms && x.index > y.index;
        const int key[] = {swaps ? y.index : x.index, swaps ? x.index : y.index};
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

static void level_products(gfg_lowered *out, int terms) {
    for (int i = 0; i < terms * out->left.len; i++) {
        gfg_sum *product = &out->head.nodes.at[i];
        const int k = i % out->left.len;
        product->level =
            GFG_MAX(output_level(&out->u, out->left.at[k]),
                    out->prepare.inputs ? 0 : output_level(&out->v, out->right.at[k])) +
            !product->wide;
    }
}

/* The head's last inputs join the sums of its outputs. */
static void add_addend(gfg_sums *head, gfg_step step) {
    const int *readers = gfg_sums_readers(head), first = head->inputs - head->outputs.len;
    int stage = 0;
    for (int v = head->inputs; v < head->nodes.len; v++)
        stage = GFG_MAX(stage, head->nodes.at[v].stage + 1);
    for (int o = 0; o < head->outputs.len; o++) {
        gfg_term *output = &head->outputs.at[o];
        if (output->index < head->inputs || readers[output->index] > 1)
            *output = (gfg_term){
                gfg_sums_push(head, (gfg_terms){output, output->k != 0, 0}, stage, (uint8_t)step),
                1};
        GFG_PUSH(head->fq->ctx, head->nodes.at[output->index].terms,
                 (gfg_term){first + o, head->fq->inv[output->k]});
    }
    gfg_sums_tidy(head);
}

/* W, after a map that adds each product over the terms. Where W starts by adding products too, one
 * longer sum fills LUTs better, and is shallower. */
static gfg_chain after_terms(gfg_chain w, int terms, int carried, bool merges) {
    if (terms == 1)
        return w;
    const int rank = w.at[0].cols - carried;
    gfg_map sum = gfg_map_new(w.at[0].fq, GFG_STEP_GATHER, terms * rank + carried);
    for (int k = 0; k < rank; k++) {
        for (int term = 0; term < terms; term++)
            gfg_map_add(&sum, term * rank + k, 1);
        gfg_map_end_row(&sum);
    }
    gfg_map_copy(&sum, terms * rank, carried);
    merges &= w.len && w.at[0].step == GFG_STEP_GATHER;
    gfg_chain out = {0};
    gfg_chain_push(&out,
                   merges ? gfg_chain_collapse((gfg_chain){(gfg_map[]){sum, w.at[0]}, 2, 0}) : sum);
    gfg_chain_extend(&out, (gfg_chain){w.at + merges, w.len - merges, 0});
    return out;
}

/* Within each sum, the products with an even form of a take in those with the next form. One that
 * is left over is the end of a diagonal, and the odd end has a neighbour to share a LUT with. */
static void couple_products(gfg_lowered *out) {
    gfg_sums *head = &out->head;
    const int count = out->left.len, *readers = gfg_sums_readers(head);
    for (int v = head->inputs; v < head->nodes.len; v++) {
        gfg_terms *terms = &head->nodes.at[v].terms;
        int kept = 0;
        for (int t = 0; t < terms->len; t++) {
            const int own = terms->at[t].index, last = kept ? terms->at[kept - 1].index : own;
            const bool is_odd = head->nodes.at[own].wide && out->left.at[own % count] % 2;
            head->nodes.at[own].wide &= !is_odd;
            if (is_odd && head->nodes.at[last].wide && readers[own] + readers[last] == 2 &&
                last / count == own / count &&
                out->left.at[last % count] + 1 == out->left.at[own % count])
                head->nodes.at[last] = (gfg_sum){.couple = own};
            else
                terms->at[kept++] = terms->at[t];
        }
        terms->len = kept;
    }
}

static int addend_length(const gfg_algorithm *algorithm, const gfg_sharing *sharing) {
    return algorithm->carried ? algorithm->carried
           : sharing->addend  ? gfg_chain_rows(algorithm->w)
                              : 0;
}

static void plain_head(gfg_lowered *out, const gfg_algorithm *algorithm, const gfg_sharing *sharing,
                       int cut, bool wide, gfg_packing packing) {
    gfg_fq *fq = out->u.fq;
    const gfg_terms each = list_products(out, algorithm);
    const int count = out->left.len, terms = sharing->terms;
    out->head = gfg_sums_new(fq, out->u.fan, terms * count + addend_length(algorithm, sharing));
    int *readers = GFG_NEW(fq->ctx, int, count);
    for (int k = 0; k < each.len; k++)
        readers[each.at[k].index] += each.at[k].k != 0;
    for (int i = 0; i < terms * count; i++)
        out->head.nodes.at[i].wide = wide && readers[i % count] == 1;
    level_products(out, terms);
    gfg_terms sources = {0};
    for (int term = 0; term < terms; term++)
        for (int k = 0; k < each.len; k++)
            GFG_PUSH(fq->ctx, sources, (gfg_term){term * count + each.at[k].index, each.at[k].k});
    for (int i = 0; i < algorithm->carried; i++)
        GFG_PUSH(fq->ctx, sources, (gfg_term){terms * count + i, 1});
    fill(&out->head,
         after_terms((gfg_chain){algorithm->w.at, cut, 0}, terms, algorithm->carried,
                     wide || out->tuning.objective == GFG_OPTIMIZE_DEPTH),
         sources, 0, &out->tuning);
    if (packing == GFG_COUPLE_PRODUCTS) {
        couple_products(out);
        level_products(out, terms);
        gfg_sums_tidy(&out->head);
    }
    if (sharing->addend && !algorithm->carried)
        add_addend(&out->head, algorithm->w.at[cut - 1].step);
}

/* A form that only idle products read is left out. */
static void split_off_prepare(gfg_lowered *out) {
    gfg_fq *fq = out->v.fq;
    const int *readers = gfg_sums_readers(&out->head);
    int *slot = gfg_filled(fq->ctx, out->v.nodes.len, -1);
    gfg_terms held = {0};
    for (int k = 0; k < out->right.len; k++) {
        const int form = out->v.outputs.at[out->right.at[k]].index;
        if (readers[k] && slot[form] < 0) {
            slot[form] = held.len;
            GFG_PUSH(fq->ctx, held, (gfg_term){form, 1});
        }
    }
    out->prepare = out->v;
    out->v = gfg_sums_new(fq, out->v.fan, held.len);
    for (int o = 0; o < out->prepare.outputs.len; o++) {
        const gfg_term form = out->prepare.outputs.at[o];
        GFG_PUSH(fq->ctx, out->v.outputs,
                 slot[form.index] < 0 ? (gfg_term){0} : (gfg_term){slot[form.index], form.k});
    }
    out->prepare.outputs = held;
    out->prepare.spare = NULL;
}

static gfg_lowered with_lengths(gfg_lowered out, const gfg_algorithm *algorithm,
                                const gfg_sharing *sharing) {
    out.lengths[GFG_PORT_A] = (algorithm->u.len ? algorithm->u : algorithm->w).at[0].cols;
    out.lengths[GFG_PORT_B] = out.v.inputs;
    out.lengths[GFG_PORT_D] = addend_length(algorithm, sharing);
    out.lengths[GFG_PORT_C] = gfg_chain_rows(algorithm->w);
    return out;
}

static gfg_lowered lower_linear(const gfg_algorithm *algorithm, const gfg_sharing *sharing,
                                const gfg_tuning *tuning) {
    const gfg_chain w = algorithm->w;
    gfg_fq *fq = w.at[0].fq;
    const int n = w.at[0].cols;
    gfg_lowered out = {.tuning = *tuning,
                       .head = gfg_sums_new(fq, gfg_tuning_fan(tuning, fq),
                                            n + addend_length(algorithm, sharing))};
    fill(&out.head, w, (gfg_terms){each_input(fq->ctx, n), n, 0}, 0, tuning);
    if (sharing->addend)
        add_addend(&out.head, w.at[0].step);
    gfg_optimize(&out.head, tuning);
    out.tail = gfg_sums_new(fq, out.head.fan, 0);
    return out;
}

typedef struct {
    gfg_lowered *out;
    gfg_sums *nets[3];
} workload;

static void optimize_one(void *argument, int index) {
    const workload *w = argument;
    gfg_sums *net = w->nets[index];
    (net == &w->out->head ? gfg_optimize_blocks : gfg_optimize)(net, &w->out->tuning);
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
    fill(&out->tail, tail, sources, 0, &out->tuning);
    gfg_optimize(&out->tail, &out->tuning);
}

/* A LUT either adds several products, or makes one product with the last of its forms. */
static bool gathers_products(gfg_chain w, gfg_packing packing) {
    return w.at[0].step == GFG_STEP_GATHER || packing >= GFG_ADD_PRODUCTS;
}

/* With room for only one product, the first way gives long chains. */
static bool has_wide_products(gfg_chain w, gfg_packing packing, const gfg_tuning *tuning) {
    const int fan = gfg_tuning_fan(tuning, w.at[0].fq);
    return gathers_products(w, packing) &&
           (fan > 3 || (fan == 3 && tuning->objective == GFG_OPTIMIZE_AREA));
}

gfg_lowered gfg_lower_beside(const gfg_lowered *like, const gfg_algorithm *algorithm,
                             const gfg_sharing *sharing, gfg_packing packing) {
    gfg_lowered out = {like->tuning, .u = like->u, like->v, .same_forms = like->same_forms};
    plain_head(&out, algorithm, sharing, algorithm->w.len,
               has_wide_products(algorithm->w, packing, &out.tuning), packing);
    gfg_optimize(&out.head, &out.tuning);
    return out;
}

gfg_lowered gfg_lower(const gfg_algorithm *algorithm, const gfg_sharing *sharing,
                      const gfg_tuning *tuning, gfg_refresh refresh, gfg_packing packing,
                      bool prepared) {
    gfg_chain_check(algorithm->u);
    gfg_chain_check(algorithm->v);
    gfg_chain_check(algorithm->w);
    if (algorithm->u.len == 0)
        return with_lengths(lower_linear(algorithm, sharing, tuning), algorithm, sharing);
    const gfg_chain w = algorithm->w;
    const int fan = gfg_tuning_fan(tuning, w.at[0].fq);
    const int cut = refresh == GFG_REFRESH_PRODUCTS ? 0 : refresh == GFG_REFRESH_PLACES ? 1 : w.len;
    const bool gathers = gathers_products(w, packing),
               wide = cut > 0 && has_wide_products(w, packing, tuning);
    const bool one_sided = packing == GFG_FINISH_FORM_OF_A;
    const bool open =
        !gathers && fan > (one_sided ? 2 : 3) && tuning->objective != GFG_OPTIMIZE_DEPTH;
    const int spare = !open ? 0 : one_sided ? fan - 1 : fan / 2;
    const bool same_forms = algorithm->same_forms && !(open && one_sided);
    gfg_lowered out = {
        .tuning = *tuning, .u = plain_forms(algorithm->u, spare, tuning), .same_forms = same_forms};
    out.v = same_forms ? out.u : plain_forms(algorithm->v, one_sided ? 0 : spare, tuning);
    out.prepare.inputs = prepared ? out.v.inputs : 0;
    workload work = {&out, {&out.u}};
    int count = 1;
    if (!same_forms)
        work.nets[count++] = &out.v;
    /* The head's blocks need not wait for the forms, unless their depth counts, or an open form may
     * be split in two and so change the list of products. */
    const bool early = !open && tuning->objective != GFG_OPTIMIZE_DEPTH;
    if (early) {
        plain_head(&out, algorithm, sharing, cut, wide, packing);
        work.nets[count++] = &out.head;
    }
    gfg_parallel(out.u.fq->ctx, count, gfg_algorithm_rank(algorithm) >= RANK_FOR_THREADS,
                 optimize_one, &work);
    out.v = same_forms ? out.u : out.v;
    if (early) {
        level_products(&out, sharing->terms);
        gfg_sums_tidy(&out.head);
        gfg_optimize_whole(&out.head, tuning, 0);
    } else {
        plain_head(&out, algorithm, sharing, cut, wide, packing);
        gfg_optimize(&out.head, tuning);
    }
    lower_tail(&out, (gfg_chain){w.at + cut, w.len - cut, 0});
    if (prepared)
        split_off_prepare(&out);
    return with_lengths(out, algorithm, sharing);
}
