#include "words/words.h"

#include <string.h>

gfg_words gfg_words_new(const gfg_prime *p, const int inputs[GFG_OPERANDS]) {
    gfg_ctx *ctx = p->ctx;
    gfg_words net = {ctx, p, .known = gfg_table_new(ctx)};
    memcpy(net.inputs, inputs, sizeof net.inputs);
    for (int v = 0; v < gfg_input_node(&net, GFG_PORT_R, 0); v++) {
        gfg_word_node node = {.op = v ? GFG_WORD_INPUT : GFG_WORD_ONE};
        node.range = gfg_node_range(&net, &node);
        GFG_PUSH(ctx, net.nodes, node);
    }
    return net;
}

int gfg_input_node(const gfg_words *net, gfg_port port, int index) {
    for (gfg_port before = 0; before < port; before++)
        index += net->inputs[before];
    return 1 + index;
}

static char *append(char *key, const void *bytes, size_t size) {
    return size ? (char *)memcpy(key, bytes, size) + size : key;
}

int gfg_intern_node(gfg_table *index, const gfg_word_node *node, int fresh) {
    const int count = node->entries ? 1 << gfg_integer_width(node->x) : 0;
    int limbs = 0;
    for (int i = 0; i < count; i++)
        limbs = GFG_MAX(limbs, node->entries[i].size);
    const int head[] = {(int)node->op, node->x.len, node->x.is_signed, node->y.len,
                        node->y.is_signed};
    char key[sizeof head + (size_t)gfg_run_count(node) * sizeof(gfg_run) +
             (size_t)(count * limbs) * sizeof(uint64_t)];
    char *end = append(key, head, sizeof head);
    end = append(end, node->x.runs, (size_t)node->x.len * sizeof(gfg_run));
    end = append(end, node->y.runs, (size_t)node->y.len * sizeof(gfg_run));
    for (int i = 0; i < count * limbs; i++)
        end = append(end, &(uint64_t){gfg_big_limb(&node->entries[i / limbs], i % limbs)},
                     sizeof(uint64_t));
    return gfg_table_intern(index, key, sizeof key, fresh);
}

void gfg_words_push(gfg_words *net, gfg_word_node node) {
    node.level = 0;
    for (int i = 0; i < gfg_run_count(&node); i++)
        node.level = GFG_MAX(node.level, net->nodes.at[gfg_run_of(&node, i).node].level + 1);
    GFG_PUSH(net->ctx, net->nodes, node);
}

int gfg_words_add(gfg_words *net, gfg_word_node node) {
    const int index = gfg_intern_node(&net->known, &node, net->nodes.len);
    if (index < net->nodes.len)
        return index;
    node.range = gfg_node_range(net, &node);
    node.label = net->label;
    node.label.owner = net->within.owner;
    node.label.heading = (net->within.owner ? net->within : net->label).heading;
    gfg_words_push(net, node);
    return index;
}

gfg_integer gfg_words_value(gfg_words *net, gfg_word_node node) {
    if (!gfg_is_number(node.x) || !gfg_is_number(node.y))
        return gfg_whole(net, gfg_words_add(net, node));
    const gfg_big one = gfg_big_of(1), value = gfg_node_value(net->ctx, &one, &node);
    if (value.size >= 0)
        return gfg_integer_of(net->ctx, value);
    gfg_integer out = gfg_integer_of(
        net->ctx,
        gfg_big_add(net->ctx, value, gfg_big_shift(net->ctx, one, gfg_big_bits(value) + 1)));
    out.is_signed = true;
    return out;
}

static gfg_integer renumbered(gfg_ctx *ctx, gfg_integer x, const int *map) {
    gfg_run *runs = GFG_NEW(ctx, gfg_run, x.len);
    for (int i = 0; i < x.len; i++) {
        runs[i] = x.runs[i];
        runs[i].node = map[runs[i].node];
    }
    return (gfg_integer){runs, x.len, x.is_signed};
}

gfg_words gfg_words_rewired(const gfg_words *net, int count, const int *places) {
    gfg_words out = gfg_words_new(net->p, (const int[GFG_OPERANDS]){count});
    int *map = GFG_NEW(net->ctx, int, net->nodes.len);
    for (int v = 1; v < net->nodes.len; v++) {
        gfg_word_node node = net->nodes.at[v];
        map[v] = node.op == GFG_WORD_INPUT ? 1 + places[v - 1] : out.nodes.len;
        node.x = renumbered(net->ctx, node.x, map);
        node.y = renumbered(net->ctx, node.y, map);
        if (node.op != GFG_WORD_INPUT)
            GFG_PUSH(net->ctx, out.nodes, node);
    }
    for (int o = 0; o < net->outputs.len; o++)
        GFG_PUSH(net->ctx, out.outputs, renumbered(net->ctx, net->outputs.at[o], map));
    return out;
}

static void check_integer(const gfg_words *net, gfg_integer x, int reader) {
    for (int i = 0, end = 0; i < x.len; i++) {
        const gfg_run run = x.runs[i];
        GFG_ASSERT(net->ctx, run.node < reader && run.at >= end && run.count > 0);
        GFG_ASSERT(net->ctx, run.first + run.count <= gfg_node_width(&net->nodes.at[run.node]));
        end = run.at + run.count;
    }
}

void gfg_words_check(const gfg_words *net) {
    for (int v = 0; v < net->nodes.len; v++) {
        check_integer(net, net->nodes.at[v].x, v);
        check_integer(net, net->nodes.at[v].y, v);
    }
    for (int o = 0; o < net->outputs.len; o++) {
        check_integer(net, net->outputs.at[o], net->nodes.len);
        GFG_ASSERT(net->ctx, gfg_integer_width(net->outputs.at[o]) <= net->p->bits);
    }
}

static int value_width(const gfg_word_node *node) {
    return gfg_range_bits(node->range) + (node->range.low.size < 0);
}

/* A mask of one bit would be read as a plain gate, so it gets two. */
int gfg_node_width(const gfg_word_node *node) {
    const int operands = GFG_MAX(gfg_integer_width(node->x), gfg_integer_width(node->y));
    return GFG_MAX(value_width(node), node->op == GFG_WORD_TABLE
                                          ? 1
                                          : GFG_MAX(operands, 1 + (node->op == GFG_WORD_MASK)));
}

gfg_integer gfg_whole(const gfg_words *net, int node) {
    gfg_run *run = GFG_NEW(net->ctx, gfg_run, 1);
    *run = (gfg_run){node, .count = value_width(&net->nodes.at[node])};
    return (gfg_integer){run, run->count > 0, net->nodes.at[node].range.low.size < 0};
}

gfg_integer gfg_integer_of(gfg_ctx *ctx, gfg_big value) {
    GFG_VEC(gfg_run) runs = {0};
    for (int bit = 0; bit < gfg_big_bits(value); bit++)
        if (gfg_big_limb(&value, bit / 64) >> bit % 64 & 1)
            GFG_PUSH(ctx, runs, (gfg_run){.count = 1, bit});
    return (gfg_integer){runs.at, runs.len, false};
}

bool gfg_same_integer(gfg_integer x, gfg_integer y) {
    return x.len == y.len && x.is_signed == y.is_signed &&
           (!x.len || !memcmp(x.runs, y.runs, (size_t)x.len * sizeof *x.runs));
}

const gfg_word_node *gfg_node_behind(const gfg_words *net, gfg_integer x) {
    const gfg_word_node *node =
        x.len == 1 && !x.runs[0].first ? &net->nodes.at[x.runs[0].node] : NULL;
    return node && x.runs[0].count >= value_width(node) && x.is_signed == (node->range.low.size < 0)
               ? node
               : NULL;
}

gfg_integer gfg_cut(gfg_ctx *ctx, gfg_integer x, int first, int end, int at) {
    gfg_run *runs = GFG_NEW(ctx, gfg_run, x.len);
    int len = 0;
    for (const gfg_run *run = x.runs; run && run < x.runs + x.len; run++) {
        const int low = GFG_MAX(run->at, first), high = GFG_MIN(run->at + run->count, end);
        if (low < high)
            runs[len++] =
                (gfg_run){run->node, run->first + low - run->at, high - low, at + low - first};
    }
    return (gfg_integer){runs, len, x.is_signed && len && end >= gfg_integer_width(x)};
}

gfg_integer gfg_shifted(gfg_ctx *ctx, gfg_integer x, int shift) {
    return shift ? gfg_cut(ctx, x, 0, gfg_integer_width(x), shift) : x;
}

gfg_integer gfg_joined(gfg_ctx *ctx, gfg_integer high, gfg_integer low) {
    if (!high.len || !low.len)
        return high.len ? high : low;
    GFG_ASSERT(ctx, !low.is_signed && gfg_integer_width(low) <= gfg_integer_zeros(high));
    gfg_run *runs = GFG_NEW(ctx, gfg_run, high.len + low.len);
    int len = 0;
    for (int i = 0; i < low.len + high.len; i++) {
        const gfg_run run = i < low.len ? low.runs[i] : high.runs[i - low.len];
        gfg_run *last = &runs[GFG_MAX(len - 1, 0)];
        if (len && last->node == run.node && last->first + last->count == run.first &&
            last->at + last->count == run.at)
            last->count += run.count;
        else
            runs[len++] = run;
    }
    return (gfg_integer){runs, len, high.is_signed};
}
