#include "paths/gates/blocks.h"

#include <string.h>

#include "paths/gates/wiring.h"
#include "spec/arithmetic.h"
#include "spec/derive/text.h"

/* Each part of the netlist becomes an instance. It has an input for each value that it reads, with
 * just the wires that it needs of that. What it gives goes straight to an output port, or to a wire
 * with the value's name, or where it is no whole value to one more wire. */

static const struct {
    const char *kind,
        *suffix; /* Of its module's name, and of the wire for what is no whole value. */
    const char *comment;
} roles[GFG_ROLES] = {
    [GFG_EVALUATE_A] = {"evaluate", "forms",
                        "The linear forms of one value, for all its products."},
    [GFG_EVALUATE_B] = {"evaluate", "second_forms",
                        "The linear forms of one value, for all its products."},
    [GFG_PRODUCTS] = {"multiply", "bits", "Products of forms, and their sums."},
    [GFG_RECONSTRUCT] = {"reconstruct", "result", "The result, as sums of the products."},
    [GFG_MAP] = {"map", "bits", "A linear map, and any constant."},
    [GFG_INVERSE] = {"invert", "bits", "An inverse, with any linear maps around it."},
    [GFG_OUTPUT] = {"output", "port", "A value as a port carries it."},
};

typedef struct {
    gfg_part part;
    gfg_ints gates, reads, exports; /* Nodes. */
    gfg_terms gives;                /* Those exports that have a place so far, in its order. */
} block;

typedef struct {
    gfg_expr *signal; /* NULL while there is none. */
    int first;
} place;

typedef struct {
    gfg_ctx *ctx;
    gfg_module *top;
    const gfg_core *core;
    const gfg_netlist *net;
    gfg_writer writer;
    GFG_VEC(block) blocks;
    int *owners;   /* For each node, its block. */
    place *places; /* For each node that leaves its block. */
    int *next_in_group;
    gfg_table bodies;
    gfg_modules modules;
    int kinds[GFG_ROLES];
} layout;

static void sort_into_blocks(layout *l) {
    const gfg_netlist *net = l->net;
    gfg_table index = gfg_table_new(l->ctx);
    GFG_RESERVE(l->ctx, l->blocks, 1);
    for (int v = 1; v < net->nodes.len; v++) {
        l->owners[v] =
            gfg_table_intern(&index, &net->nodes.at[v].part, sizeof(gfg_part), l->blocks.len);
        if (l->owners[v] == l->blocks.len)
            GFG_PUSH(l->ctx, l->blocks, (block){.part = net->nodes.at[v].part});
        if (v >= gfg_first_gate(net))
            GFG_PUSH(l->ctx, l->blocks.at[l->owners[v]].gates, v);
    }
}

/* Returns whether each node is read outside its block. */
static bool *find_crossings(const layout *l) {
    const gfg_netlist *net = l->net;
    int *last_reader = GFG_NEW(l->ctx, int, net->nodes.len);
    bool *crosses = GFG_NEW(l->ctx, bool, net->nodes.len);
    for (int b = 0; b < l->blocks.len; b++) {
        block *own = &l->blocks.at[b];
        for (int i = 0; i < 2 * own->gates.len; i++) {
            const int v = gfg_operand(&net->nodes.at[own->gates.at[i / 2]], i % 2).index;
            if (!v || last_reader[v] == b + 1 || (l->owners[v] == b && v >= gfg_first_gate(net)))
                continue;
            last_reader[v] = b + 1;
            crosses[v] = true;
            GFG_PUSH(l->ctx, own->reads, v);
        }
    }
    for (int o = 0; o < net->outputs.len; o++)
        crosses[net->outputs.at[o].index] = true;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        if (crosses[v])
            GFG_PUSH(l->ctx, l->blocks.at[l->owners[v]].exports, v);
    return crosses;
}

static void put(const layout *l, int v, gfg_expr *signal, int element) {
    l->places[v] = (place){signal, element * l->net->fq->bits};
    GFG_PUSH(l->ctx, l->blocks.at[l->owners[v]].gives, (gfg_term){v, 1});
}

/* Instances can drive a port if each of its elements is a gate's, and has no other place. */
static bool drive_directly(const layout *l, gfg_expr *port, const gfg_term *outputs) {
    const int count = port->width / l->net->fq->bits;
    int taken = 0;
    while (taken < count && outputs[taken].k == 1 && outputs[taken].index &&
           !l->places[outputs[taken].index].signal)
        l->places[outputs[taken++].index].signal = port;
    for (int i = 0; i < taken; i++)
        if (taken == count)
            put(l, outputs[i].index, port, i);
        else
            l->places[outputs[i].index].signal = NULL;
    return taken == count;
}

static void put_on_wire(const layout *l, const int *nodes, int count, const char *name) {
    gfg_expr *wire = gfg_wire(l->top, gfg_free_name(l->top, name), count * l->net->fq->bits);
    wire->is_vector = true;
    for (int i = 0; i < count; i++)
        put(l, nodes[i], wire, i);
}

/* By the registers since its gate, and then by that gate's coordinate. */
static int key_of(const gfg_netlist *net, int v) {
    int delay = 0;
    for (; net->nodes.at[v].op == GFG_REGISTER; v = net->nodes.at[v].x.index)
        delay++;
    return delay * (GFG_SOME_COORDINATE + 1) + net->nodes.at[v].coordinate;
}

/* Puts any whole value that starts at nodes[0] on its wire. Returns its length, or 0. */
static int put_value(const layout *l, const block *b, const int *nodes, int count) {
    const gfg_equation *all = l->core->derivation->equations.at;
    const gfg_fq *fq = l->net->fq;
    const int key = key_of(l->net, *nodes), delay = key / (GFG_SOME_COORDINATE + 1);
    for (int v = gfg_equation_of(b->part), first = 1;
         v >= 0 && first <= key % (GFG_SOME_COORDINATE + 1); v = l->next_in_group[v]) {
        const int length = all[v].is_base ? gfg_base_field_of(l->core)->digits / fq->e
                                          : gfg_core_width(l->core) / fq->bits;
        int found = 0;
        while (first == key % (GFG_SOME_COORDINATE + 1) && first + length < GFG_SOME_COORDINATE &&
               found < GFG_MIN(length, count) && key_of(l->net, nodes[found]) == key + found)
            found++;
        if (found == length) {
            put_on_wire(l, nodes, length,
                        delay ? gfg_format(l->ctx, "%s_q%d", all[v].name, delay) : all[v].name);
            return length;
        }
        first += length;
    }
    return 0;
}

static gfg_ints sorted_by(gfg_ctx *ctx, gfg_ints nodes, const int *keys) {
    const gfg_ints out = {gfg_order_by(ctx, keys, nodes.len), nodes.len, 0};
    for (int i = 0; i < nodes.len; i++)
        out.at[i] = nodes.at[out.at[i]];
    return out;
}

static void place_exports(const layout *l, const block *b) {
    gfg_ints left = {0}, rest = {0};
    int *keys = GFG_NEW(l->ctx, int, b->exports.len);
    for (int i = 0; i < b->exports.len; i++)
        if (!l->places[b->exports.at[i]].signal) {
            keys[left.len] = key_of(l->net, b->exports.at[i]);
            GFG_PUSH(l->ctx, left, b->exports.at[i]);
        }
    left = sorted_by(l->ctx, left, keys);
    for (int i = 0, length; i < left.len; i += GFG_MAX(length, 1))
        if (!(length = put_value(l, b, left.at + i, left.len - i)))
            GFG_PUSH(l->ctx, rest, left.at[i]);
    if (rest.len)
        put_on_wire(l, rest.at, rest.len,
                    gfg_format(l->ctx, "%s_%s",
                               l->core->derivation->equations.at[gfg_equation_of(b->part)].name,
                               roles[b->part.role].suffix));
}

/* Neighbours make one slice. Over F_3, a negative has its two wires swapped. */
static gfg_expr *signals_of(const layout *l, const gfg_term *terms, int count) {
    const gfg_fq *fq = l->net->fq;
    gfg_expr *out = NULL;
    for (int i = 0, length; i < count; i += length) {
        const place own = l->places[terms[i].index];
        const bool is_constant = !terms[i].index || !terms[i].k;
        for (length = 1; !is_constant && terms[i].k == 1 && i + length < count &&
                         terms[i + length].k == 1 &&
                         l->places[terms[i + length].index].signal == own.signal &&
                         l->places[terms[i + length].index].first == own.first + length * fq->bits;)
            length++;
        out = gfg_join(l->top,
                       is_constant ? gfg_number(l->top, fq->bits, gfg_fq_pack(fq, terms[i].k))
                       : terms[i].k == 1
                           ? gfg_bits_of(l->top, own.signal, own.first, length * fq->bits)
                           : gfg_join(l->top, gfg_bits_of(l->top, own.signal, own.first, 1),
                                      gfg_bits_of(l->top, own.signal, own.first + 1, 1)),
                       out);
    }
    return out;
}

/* One for each signal of the top module, in the order in which the block first reads them. */
static gfg_buses input_buses(const layout *l, const block *b) {
    gfg_table index = gfg_table_new(l->ctx);
    gfg_buses buses = {0};
    GFG_RESERVE(l->ctx, buses, 1);
    int *keys = GFG_NEW(l->ctx, int, b->reads.len);
    for (int i = 0; i < b->reads.len; i++) {
        const place *own = &l->places[b->reads.at[i]];
        keys[i] = own->first;
        if (gfg_table_intern(&index, &own->signal->index, sizeof(int), buses.len) == buses.len)
            GFG_PUSH(l->ctx, buses, (gfg_bus){0});
    }
    const gfg_ints reads = sorted_by(l->ctx, b->reads, keys);
    for (int i = 0; i < reads.len; i++)
        GFG_PUSH(
            l->ctx,
            buses.at[gfg_table_find(&index, &l->places[reads.at[i]].signal->index, sizeof(int))]
                .signals,
            (gfg_term){reads.at[i], 1});
    for (int i = 0; i < buses.len; i++)
        buses.at[i].name = buses.len > 1 ? gfg_format(l->ctx, "x%d", i) : "x";
    return buses;
}

static void add_instance(layout *l, const block *b) {
    gfg_buses buses = input_buses(l, b);
    GFG_PUSH(l->ctx, buses, (gfg_bus){"y", b->gives});
    gfg_pin *pins = GFG_NEW(l->ctx, gfg_pin, buses.len + 2);
    for (int i = 0; i < buses.len; i++)
        pins[i] = (gfg_pin){buses.at[i].name,
                            signals_of(l, buses.at[i].signals.at, buses.at[i].signals.len)};
    pins[buses.len] = (gfg_pin){"advance", l->top->path.enable};
    bool delays;
    const gfg_terminals ports = gfg_ports_for(l->net, buses, b->gates, &delays);
    const int role = delays                           ? GFG_MASKS
                     : b->part.role == GFG_EVALUATE_B ? GFG_EVALUATE_A
                                                      : b->part.role,
              equation = gfg_equation_of(b->part);
    const char *kind = delays ? "delay" : roles[role].kind,
               *body = gfg_statements_for(&l->writer, buses, b->gates);
    const int index = gfg_table_intern(&l->bodies, body, strlen(body), l->modules.len);
    if (index == l->modules.len) {
        gfg_module *m = gfg_module_new(l->ctx,
                                       gfg_format(l->ctx, l->kinds[role] ? "%s_%s%d" : "%s_%s",
                                                  l->top->name, kind, l->kinds[role]),
                                       delays ? "Values that wait for the stages that read them."
                                              : roles[role].comment,
                                       ports);
        m->body = body;
        l->kinds[role]++;
        GFG_PUSH(l->ctx, l->modules, m);
    }
    gfg_add_child(
        l->top, l->modules.at[index],
        gfg_format(l->ctx, "%s%s_%s",
                   delays && b->part.role == GFG_EVALUATE_A ? kind : roles[b->part.role].kind,
                   b->part.role == GFG_EVALUATE_B ? "2" : "",
                   l->core->derivation->equations.at[equation].name),
        pins);
    if (b->part.role >= GFG_PRODUCTS && b->part.role != GFG_OUTPUT)
        l->top->children.at[l->top->children.len - 1].remark = gfg_format(
            l->ctx, "For %s%s", gfg_equation_text(l->core, l->core->derivation, equation),
            l->next_in_group[equation] < 0 ? "" : ", and others");
}

static int *link_groups(gfg_ctx *ctx, const gfg_derivation *d) {
    const int *groups = gfg_linear_groups(ctx, d), *order = gfg_order_of_groups(ctx, d, groups);
    int *next = gfg_filled(ctx, d->equations.len, -1);
    for (int k = 1; k < d->equations.len; k++)
        next[order[k - 1]] = groups[order[k]] == groups[order[k - 1]] ? order[k] : -1;
    return next;
}

/* Also gives those that nothing reads to a wire that lint leaves alone. */
static void place_inputs(const layout *l, const bool *crosses) {
    gfg_terms unused = {0};
    for (int p = 0, v = 1; p < l->top->ports; p++) {
        gfg_expr *port = l->top->signals.at[p];
        for (int first = 0; gfg_is_data_port(port, GFG_EXPR_INPUT) && first < port->width;
             first += l->net->fq->bits, v++) {
            l->places[v] = (place){port, first};
            if (!crosses[v])
                GFG_PUSH(l->ctx, unused, (gfg_term){v, 1});
        }
    }
    if (unused.len)
        gfg_assign(l->top, gfg_free_name(l->top, "unused_bits"),
                   signals_of(l, unused.at, unused.len), "No output depends on these.");
}

/* The output ports, or the one wire from which a late enable holds them. */
static void place_results(const layout *l) {
    GFG_VEC(gfg_expr *) results = {0};
    gfg_expr *rest = l->top->path.result;
    for (; rest->kind == GFG_EXPR_JOIN; rest = rest->in[1])
        GFG_PUSH(l->ctx, results, rest->in[0]);
    GFG_PUSH(l->ctx, results, rest);
    const gfg_term **outputs = GFG_NEW(l->ctx, const gfg_term *, results.len),
                   *next = l->net->outputs.at;
    for (int i = results.len - 1; i >= 0; next += results.at[i--]->width / l->net->fq->bits)
        outputs[i] = drive_directly(l, results.at[i], next) ? NULL : next;
    for (int b = 0; b < l->blocks.len; b++)
        place_exports(l, &l->blocks.at[b]);
    for (int i = 0; i < results.len; i++) {
        gfg_expr *result = results.at[i];

        result->is_assigned_last = true;
        if (outputs[i])
            result->in[0] = signals_of(l, outputs[i], result->width / l->net->fq->bits);
    }
}

gfg_modules gfg_unfold_derived(gfg_module *top, const char *cells, const gfg_core *core) {
    gfg_ctx *ctx = top->ctx;
    const gfg_netlist *net = top->path.logic;
    const gfg_sections sections = gfg_sections_of(net);
    layout l = {ctx,
                top,
                core,
                net,
                gfg_writer_new(net, top->name, cells, &sections),
                .owners = GFG_NEW(ctx, int, net->nodes.len),
                GFG_NEW(ctx, place, net->nodes.len),
                link_groups(ctx, core->derivation),
                gfg_table_new(ctx)};
    sort_into_blocks(&l);
    place_inputs(&l, find_crossings(&l));
    place_results(&l);
    int *firsts = GFG_NEW(ctx, int, l.blocks.len);
    for (int b = 0; b < l.blocks.len; b++)
        firsts[b] = l.blocks.at[b].gates.len ? *l.blocks.at[b].gates.at : 0;
    const int *order = gfg_order_by(ctx, firsts, l.blocks.len);
    for (int b = 0; b < l.blocks.len; b++)
        if (l.blocks.at[order[b]].gates.len)
            add_instance(&l, &l.blocks.at[order[b]]);
    top->path = (gfg_leaf){0};
    return l.writer.luts;
}
