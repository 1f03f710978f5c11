#include "words/draw.h"

#include <string.h>

#include "hardware/graph/barrier.h"
#include "hardware/graph/control.h"
#include "words/guards.h"

/* Some wires of a node, in one stage. */
typedef struct {
    gfg_expr *signal;
    int stage, first;
} copy;

typedef GFG_VEC(copy) copies;

typedef struct {
    gfg_ctx *ctx;
    const gfg_words *net;
    const gfg_word_stages *placed;
    const gfg_device *device;
    gfg_module *m;
    gfg_expr *enable, *enables[GFG_ENABLE_COPIES], *unused;
    int phase; /* Which stages share a copy of the enable. */
    gfg_expr *const *inputs;
    bool **input_barriers;
    copies *copies; /* For each node. */
    gfg_table table_index;
    gfg_modules tables;
    gfg_module *barrier;
} drawer;

static gfg_expr *wires_of(const drawer *d, int node, int first, int count, int stage) {
    const copies own = d->copies[node];
    int i = own.len - 1;
    while (i > 0 && (own.at[i].stage != stage || own.at[i].first > first))
        i--;
    return gfg_bits_of(d->m, own.at[i].signal, first - own.at[i].first, count);
}

static gfg_expr *copies_of(const drawer *d, gfg_expr *wire, int count) {
    return count < 2 ? (count ? wire : NULL)
                     : gfg_expr_new(d->m, (gfg_expr){GFG_EXPR_COPIES, count, .in = {wire}});
}

/* Constant bits that follow one another make one number, as far as that fits an int. Copies of one
 * wire go together too. */
static gfg_expr *wires_in(const drawer *d, gfg_integer x, int stage) {
    enum { NUMBER_BITS = 30 };
    gfg_expr *out = NULL;
    for (int r = 0, end = 0; r < x.len;) {
        const gfg_run run = x.runs[r];
        int count = run.count, number = 0;
        for (r += run.node != 0;
             !run.node && r < x.len && !x.runs[r].node && x.runs[r].at < run.at + NUMBER_BITS;
             r++) {
            count = x.runs[r].at + 1 - run.at;
            number |= 1 << (count - 1);
        }
        for (; run.node && run.count == 1 && r < x.len &&
               !memcmp(&x.runs[r], &(gfg_run){run.node, run.first, 1, run.at + count}, sizeof run);
             r++)
            count++;
        out = gfg_join(d->m,
                       run.node ? copies_of(d, wires_of(d, run.node, run.first, run.count, stage),
                                            count / run.count)
                                : gfg_number(d->m, count, number),
                       gfg_join(d->m, gfg_number(d->m, run.at - end, 0), out));
        end = run.at + count;
    }
    return out;
}

/* With zeros, or its sign, up to the width. */
static gfg_expr *integer_in(const drawer *d, gfg_integer x, int width, int stage) {
    gfg_expr *out = wires_in(d, x, stage);
    const int more = width - gfg_integer_width(x);
    if (!x.is_signed)
        return gfg_join(d->m, gfg_number(d->m, more, 0), out);
    const gfg_run top = x.runs[x.len - 1];
    gfg_expr *sign = top.node ? wires_of(d, top.node, top.first + top.count - 1, 1, stage)
                              : gfg_number(d->m, 1, 1);
    return gfg_join(d->m, copies_of(d, sign, more), out);
}

static gfg_expr *factor_in(const drawer *d, gfg_integer x, bool as_signed, int stage) {
    gfg_expr *wires = integer_in(d, x, gfg_integer_width(x) + (as_signed && !x.is_signed), stage);
    return as_signed ? gfg_expr_new(d->m, (gfg_expr){GFG_EXPR_SIGNED, wires->width, .in = {wires}})
                     : wires;
}

/* For the registers that end this stage. */
static gfg_expr *enable_of(drawer *d, int stage) {
    const int own = gfg_enable_copy(stage + d->phase);
    if (d->enable && !d->enables[own])
        d->enables[own] =
            gfg_behind_barrier(d->m, &d->barrier, d->enable, gfg_format(d->ctx, "advance_%d", own));
    return d->enables[own];
}

static gfg_expr *summand_in(drawer *d, const gfg_word_node *node, bool second, const char *name,
                            int stage) {
    const gfg_integer x = second ? node->y : node->x;
    const int width = gfg_node_width(node);
    if (!gfg_needs_barrier(d->net, node, second, d->device))
        return integer_in(d, x, width, stage);
    gfg_expr *bit = gfg_behind_barrier(d->m, &d->barrier,
                                       wires_of(d, x.runs[0].node, x.runs[0].first, 1, stage),
                                       gfg_format(d->ctx, "%s_%s0", name, second ? "y" : "x"));
    if (x.is_signed && gfg_integer_width(x) == 1)
        return copies_of(d, bit, width);
    return gfg_join(d->m, integer_in(d, gfg_cut(d->ctx, x, 1, width, 0), width - 1, stage), bit);
}

static gfg_expr *arithmetic_of(drawer *d, const gfg_word_node *node, const char *name, int stage) {
    const int width = gfg_node_width(node);
    const bool is_signed = node->x.is_signed || node->y.is_signed,
               multiplies = node->op == GFG_WORD_MULTIPLY;
    gfg_expr *x = multiplies ? factor_in(d, node->x, is_signed, stage)
                             : summand_in(d, node, false, name, stage);
    gfg_expr *y = multiplies ? factor_in(d, node->y, is_signed, stage)
                  : node->op == GFG_WORD_MASK
                      ? copies_of(d, integer_in(d, node->y, 1, stage), width)
                      : summand_in(d, node, true, name, stage);
    return gfg_expr_new(d->m,
                        (gfg_expr){GFG_EXPR_SUM + (node->op - GFG_WORD_ADD), width, .in = {x, y}});
}

static gfg_module *table_module(drawer *d, const gfg_word_node *node) {
    const int bits = gfg_integer_width(node->x), width = gfg_node_width(node);
    const gfg_word_node on_any_index = {.x = {.runs = &(gfg_run){.count = bits}, 1},
                                        .entries = node->entries};
    const int number = gfg_intern_node(&d->table_index, &on_any_index, d->tables.len);
    if (number < d->tables.len)
        return d->tables.at[number];
    gfg_terminal ports[] = {{"index", bits, false}, {"entry", width, true}};
    gfg_module *m = gfg_module_new(d->ctx, gfg_format(d->ctx, "%s_table%d", d->m->name, number),
                                   NULL, (gfg_terminals){ports, 2, 0});
    gfg_expr *table =
        gfg_expr_new(m, (gfg_expr){GFG_EXPR_TABLE, width, .in = {gfg_named(m, "index")}});
    for (int i = 0; i < 1 << bits; i++)
        GFG_PUSH(d->ctx, table->entries, (gfg_entry){.value = node->entries[i]});
    const char *remark = !gfg_big_compare(node->entries[1], d->net->p->value)
                             ? "p, for a negative value."
                         : node->entries[0].size ? "Both are congruent. The second takes p away."
                                                 : "A multiple of the index, modulo p.";
    gfg_assign(m, "entry", gfg_assign(m, "value", table, remark), NULL);
    GFG_PUSH(d->ctx, d->tables, m);
    return m;
}

static const char *base_name(gfg_ctx *ctx, gfg_word_label label) {
    return gfg_format(ctx, "%s%s%s%s%s%s", label.owner ? label.owner : "",
                      label.owner && label.stem ? "_" : "", label.stem ? label.stem : "",
                      label.copy ? gfg_format(ctx, "%d", label.copy - 1) : "",
                      label.item ? "_" : "", label.item ? label.item : "");
}

/* The last node of a part has its name, and those before it add their kind and a number. */
static const char **names_of(const drawer *d) {
    static const char *const kinds[] = {"", "in", "add", "sub", "mul", "row", "table"};
    const int count = d->net->nodes.len;
    const char **names = GFG_NEW(d->ctx, const char *, count);
    int *first = GFG_NEW(d->ctx, int, count), *left = GFG_NEW(d->ctx, int, count),
        *taken = GFG_NEW(d->ctx, int, count);
    gfg_table parts = gfg_table_new(d->ctx);
    for (int v = 1; v < count; v++)
        if (d->net->nodes.at[v].op == GFG_WORD_INPUT || gfg_is_read(d->net, d->placed, v)) {
            names[v] = base_name(d->ctx, d->net->nodes.at[v].label);
            first[v] = gfg_table_intern(&parts, names[v], strlen(names[v]), v);
            left[first[v]]++;
        }
    for (int v = 1; v < count; v++)
        if (names[v] && --left[first[v]])
            names[v] = gfg_format(d->ctx, "%s_%s%d", names[v], kinds[d->net->nodes.at[v].op],
                                  taken[first[v]]++);
    return names;
}

/* A register for each stretch of wires that a later stage reads, and a note of those that none
 * does. */
static void carry_on(drawer *d, int v, const char *name) {
    const int width = gfg_node_width(&d->net->nodes.at[v]), own = d->placed->stage[v],
              *last = d->placed->last_read[v];
    for (int stage = own, found = 1; found || stage == own + 1; stage++) {
        found = 0;
        for (int first = 0, end; first < width; first = end) {
            const bool is_read = last[first] >= stage;
            for (end = first + 1; end < width && (last[end] >= stage) == is_read;)
                end++;
            if (stage == own && !is_read)
                d->unused = gfg_join(d->m, wires_of(d, v, first, end - first, own), d->unused);
            if (stage == own || !is_read)
                continue;
            gfg_expr *reg = gfg_flip_flops(
                d->m,
                gfg_free_name(d->m, gfg_format(d->ctx, "%s_q%d%s", name, stage,
                                               first ? gfg_format(d->ctx, "_from%d", first) : "")),
                end - first, NULL);
            reg->block = gfg_format(d->ctx, "The end of stage %d", stage);
            gfg_load(reg, enable_of(d, stage - 1), wires_of(d, v, first, end - first, stage - 1));
            GFG_PUSH(d->ctx, d->copies[v], (copy){reg, stage, first});
            found++;
        }
    }
}

static void add_taps(const drawer *d) {
    const int *stages = gfg_find_taps(d->net, d->placed, d->device);
    gfg_expr *taps = gfg_input_bits(d->m, 0, INT32_MAX);
    for (int v = 1; v < d->net->nodes.len; v++)
        if (stages[v] >= 0)
            taps = gfg_join(d->m, wires_of(d, v, 0, 1, stages[v]), taps);
    taps = gfg_assign(d->m, gfg_free_name(d->m, "taps"), taps, NULL);
    taps->heading = "Keep this second reader. It takes no logic, and stops Yosys from merging "
                    "cells, which it does badly here and at the ports.";
    gfg_assign(d->m, gfg_free_name(d->m, "unused_zeros"),
               gfg_expr_new(d->m, (gfg_expr){GFG_EXPR_NOTHING, taps->width, .in = {taps}}), NULL)
        ->is_kept = true;
}

static gfg_expr *input_of(drawer *d, int v, const char *name) {
    gfg_expr *value = d->inputs ? d->inputs[v]
                                : gfg_input_bits(d->m, (v - 1) * d->net->p->bits, d->net->p->bits),
             *below = NULL;
    int first = 0;
    for (int bit = 0; bit < value->width; bit++) {
        if (!d->input_barriers[v][bit])
            continue;
        below = gfg_join(d->m,
                         gfg_behind_barrier(d->m, &d->barrier, gfg_bits_of(d->m, value, bit, 1),
                                            gfg_format(d->ctx, "%s_bit%d", name, bit)),
                         gfg_join(d->m, gfg_bits_of(d->m, value, first, bit - first), below));
        first = bit + 1;
    }
    return gfg_join(d->m, gfg_bits_of(d->m, value, first, value->width - first), below);
}

/* Hexadecimal, unless it is small. A long one is rounded, away from the range. */
static const char *bound_text(gfg_ctx *ctx, gfg_big x, bool is_high) {
    enum { MOST_DECIMAL_BITS = 16, MOST_EXACT_BITS = 72 };
    const int bits = gfg_big_bits(x), shift = bits > MOST_EXACT_BITS ? bits - MOST_DECIMAL_BITS : 0;
    if (bits <= MOST_DECIMAL_BITS)
        return gfg_big_text(ctx, x, 10);
    x = is_high ? gfg_big_negated(gfg_big_shift(ctx, gfg_big_negated(x), -shift))
                : gfg_big_shift(ctx, x, -shift);
    return gfg_format(ctx, "%s0x%s%s", x.size < 0 ? "-" : "",
                      gfg_big_text(ctx, x, 16) + (x.size < 0),
                      shift ? gfg_format(ctx, " * 2^%d", shift) : "");
}

static gfg_expr *draw_node(drawer *d, int v, const char *name) {
    const gfg_word_node *node = &d->net->nodes.at[v];
    const int stage = d->placed->stage[v];
    const char *range = gfg_format(d->ctx, "%s to %s", bound_text(d->ctx, node->range.low, false),
                                   bound_text(d->ctx, node->range.high, true));
    if (node->op != GFG_WORD_TABLE)
        return gfg_assign(d->m, name,
                          node->op == GFG_WORD_INPUT ? input_of(d, v, name)
                                                     : arithmetic_of(d, node, name, stage),
                          range);
    gfg_expr *wire = gfg_wire(d->m, name, gfg_node_width(node));
    wire->remark = range;
    gfg_add_child(d->m, table_module(d, node), name,
                  (gfg_pin[]){{"index", integer_in(d, node->x, gfg_integer_width(node->x), stage)},
                              {"entry", wire},
                              {0}});
    return wire;
}

static void draw_results(const drawer *d) {
    const gfg_words *net = d->net;
    for (int i = 0; i < net->carried.len; i++) {
        gfg_expr *reg = d->inputs[gfg_input_node(net, GFG_PORT_R, i)];
        gfg_load(reg, d->enable, integer_in(d, net->carried.at[i], reg->width, 0));
    }
    for (int p = 0, o = 0; p < d->m->ports; p++) {
        const gfg_expr *port = d->m->signals.at[p];
        gfg_expr *result = NULL;
        for (int i = 0; gfg_is_data_port(port, GFG_EXPR_OUTPUT) && i < port->width;
             i += net->p->bits)
            result = gfg_join(
                d->m, integer_in(d, net->outputs.at[o++], net->p->bits, d->placed->stages), result);
        if (result)
            gfg_assign(d->m, port->name, result, NULL);
    }
}

void gfg_draw_words(gfg_module *m, const gfg_words *net, const gfg_word_stages *placed,
                    const gfg_device *device, gfg_expr *enable, gfg_expr *const *inputs) {
    gfg_ctx *ctx = net->ctx;
    drawer d = {ctx,
                net,
                placed,
                device,
                m,
                enable,
                .inputs = inputs,
                .phase = gfg_enable_phase(net, placed, device),
                .input_barriers = gfg_input_barriers(net, placed, device),
                .copies = GFG_NEW(ctx, copies, net->nodes.len),
                .table_index = gfg_table_new(ctx)};

    for (int i = m->ports; i < m->signals.len; i++)
        m->signals.at[i]->block = "The loop";
    const char **names = names_of(&d), *heading = "";
    for (int v = 1; v < net->nodes.len; v++) {
        if (!names[v])
            continue;
        names[v] = gfg_free_name(d.m, names[v]);
        gfg_expr *wire = draw_node(&d, v, names[v]);
        wire->heading = gfg_equal(heading, net->nodes.at[v].label.heading)
                            ? NULL
                            : net->nodes.at[v].label.heading;
        heading = net->nodes.at[v].label.heading;
        GFG_PUSH(ctx, d.copies[v], (copy){wire, placed->stage[v], 0});
        carry_on(&d, v, names[v]);
    }
    add_taps(&d);
    if (d.unused)
        gfg_assign(d.m, gfg_free_name(d.m, "unused_bits"), d.unused, NULL)->heading =
            "These are always zero or a copy of the sign, or the result does not depend on them.";
    draw_results(&d);
}
