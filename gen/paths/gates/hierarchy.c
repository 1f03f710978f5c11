/* Each part becomes an instance. It has a port for its own run of each input of the netlist, and
 * one for each part that it reads. A part without gates is only its wires. Parts whose Verilog is
 * the same to the letter become instances of one module. */
#include "paths/gates/hierarchy.h"

#include <string.h>

#include "paths/gates/wiring.h"

static const struct {
    const char *kind, *suffix; /* Of its module's name, and what its label adds. */
    const char *input, *output;
    const char *letter, *wire; /* Its output as a reader's port, and as a wire between the two. */
    const char *comment;
} roles[GFG_ROLES] = {
    [GFG_EVALUATE_A] = {"evaluate", "_a", "x", "forms", "a", "a_forms",
                        "The linear forms of one operand."},
    [GFG_EVALUATE_B] = {"evaluate", "_b", "x", "forms", "b", "b_forms",
                        "The linear forms of one operand."},
    [GFG_MASKS] = {"masks", "_r", "x", "r", "r", "masks", NULL},
    [GFG_PRODUCTS] = {"products", "", NULL, "p", "p", "products",
                      "Forms of a times forms of b, summed over any terms."},
    [GFG_RECONSTRUCT] = {"reconstruct", "", NULL, "c", NULL, NULL,
                         "The result, as sums of the products."},
    [GFG_MAP] = {"map", "", "a", "c", NULL, NULL, "The result, which is linear in a."},
    [GFG_INVERSE] = {"map", "", "a", "c", NULL, NULL, "The inverse."},
};

typedef struct {
    gfg_part part;
    gfg_ints gates, sources;      /* The latter are the other parts that it reads. */
    gfg_terms inputs[GFG_INPUTS]; /* Elements of the netlist's ports. */
    gfg_terms exports;            /* What other parts read, or its run of the outputs. */
    gfg_expr *outside;            /* The signal that carries those. */
    bool is_placed;
} contents;

typedef struct {
    gfg_module *top;
    gfg_writer writer;
    GFG_VEC(contents) parts;
    gfg_table index, bodies;
    gfg_part most[GFG_ROLES]; /* The highest of each number. */
    gfg_modules modules;
} layout;

/* The ports of one instance. */
typedef struct {
    gfg_buses buses;
    GFG_VEC(gfg_pin) pins;
} wiring;

static int number_of(layout *l, gfg_part part) {
    const int number = gfg_table_intern(&l->index, &part, sizeof part, l->parts.len);
    if (number < l->parts.len)
        return number;
    GFG_PUSH(l->top->ctx, l->parts, (contents){.part = part});
    gfg_part *most = &l->most[part.role];
    *most = (gfg_part){part.role, GFG_MAX(most->share, part.share),
                       GFG_MAX(most->other_share, part.other_share), GFG_MAX(most->lane, part.lane),
                       GFG_MAX(most->term, part.term)};
    return number;
}

static void sort_into_parts(layout *l, const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    int *owner = GFG_NEW(ctx, int, net->nodes.len);
    bool *exported = GFG_NEW(ctx, bool, net->nodes.len);
    GFG_RESERVE(ctx, l->parts, 1);
    for (int v = 1; v < net->nodes.len; v++)
        owner[v] = number_of(l, net->nodes.at[v].part);
    for (int v = gfg_first_gate(net); v < net->nodes.len + net->outputs.len; v++) {
        const int o = v - net->nodes.len,
                  reader =
                      o < 0 ? owner[v]
                            : number_of(l, net->sinks.at[o / (net->outputs.len / net->sinks.len)]);
        contents *part = &l->parts.at[reader];
        if (o < 0)
            GFG_PUSH(ctx, part->gates, v);
        else
            GFG_PUSH(ctx, part->exports, net->outputs.at[o]);
        for (int i = 0; i < (o < 0 ? gfg_arity(&net->nodes.at[v]) : 1); i++) {
            const int operand =
                (o < 0 ? gfg_operand(&net->nodes.at[v], i) : net->outputs.at[o]).index;
            exported[operand] |= owner[operand] != reader;
            if (owner[operand] != reader && gfg_ints_find(part->sources, owner[operand]) < 0)
                GFG_PUSH(ctx, part->sources, owner[operand]);
        }
    }
    for (int port = 0, v = 1; port < GFG_INPUTS; port++)
        for (int i = 0; i < net->widths[port]; i++, v++)
            GFG_PUSH(ctx, l->parts.at[owner[v]].inputs[port], (gfg_term){v, 1});
    for (int v = 1; v < net->nodes.len; v++)
        if (exported[v])
            GFG_PUSH(ctx, l->parts.at[owner[v]].exports, (gfg_term){v, 1});
}

/* `stem`, with each of the part's numbers that varies among those of its role. */
static const char *numbered(const layout *l, const char *stem, gfg_part part) {
    const gfg_part most = l->most[part.role];
    const int numbers[][2] = {{part.share, most.share},
                              {part.other_share, most.other_share},
                              {part.lane, most.lane},
                              {part.term, most.term}};
    for (int i = 0; i < GFG_LENGTH(numbers); i++)
        stem = numbers[i][1] ? gfg_format(l->top->ctx, "%s_%d", stem, numbers[i][0]) : stem;
    return stem;
}

static void connect(const layout *l, wiring *w, const char *name, gfg_terms signals,
                    gfg_expr *outside) {
    GFG_PUSH(l->top->ctx, w->buses, (gfg_bus){name, signals});
    GFG_PUSH(l->top->ctx, w->pins, (gfg_pin){name, outside});
}

/* With a NULL name, each port keeps its own. */
static void connect_inputs(const layout *l, wiring *w, const contents *part, const char *name,
                           bool addend) {
    const gfg_netlist *net = l->writer.net;
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++) {
        const gfg_terms run = part->inputs[port];
        if (run.len && (port == GFG_PORT_D) == addend)
            connect(l, w, name ? name : gfg_port_names[port], run,
                    gfg_bits_of(l->top, gfg_named(l->top, gfg_port_names[port]),
                                (run.at[0].index - gfg_input(net, port, 0).index) * net->fq->bits,
                                run.len * net->fq->bits));
    }
}

static void place(layout *l, contents *part);

/* In the order of their roles and numbers, so that like parts get like ports. */
static void connect_sources(layout *l, wiring *w, gfg_ints sources) {
    int *keys = GFG_NEW(l->top->ctx, int, sources.len), counts[GFG_ROLES] = {0},
        seen[GFG_ROLES] = {0};
    for (int i = 0; i < sources.len; i++) {
        const gfg_part part = l->parts.at[sources.at[i]].part;
        keys[i] = (part.role * GFG_MAX_TERMS + part.term) * 2 * GFG_MAX_SHARES + part.share +
                  part.other_share;
        counts[part.role]++;
    }
    const int *order = gfg_order_by(l->top->ctx, keys, sources.len);
    for (int i = 0; i < sources.len; i++) {
        contents *source = &l->parts.at[sources.at[order[i]]];
        const int role = source->part.role;
        const char *name = counts[role] > 1
                               ? gfg_format(l->top->ctx, "%s%d", roles[role].letter, seen[role]++)
                               : roles[role].letter;
        if (source->gates.len) {
            place(l, source);
            connect(l, w, name, source->exports, source->outside);
        } else
            connect_inputs(l, w, source, name, false);
    }
}

static gfg_module *module_for(layout *l, const contents *part, const wiring *w,
                              const char **label) {
    gfg_ctx *ctx = l->top->ctx;
    const gfg_netlist *net = l->writer.net;
    bool only_registers;
    const gfg_terminals ports = gfg_ports_for(net, w->buses, part->gates, &only_registers);
    const int role = part->part.role;
    const bool delays = role <= GFG_MASKS && only_registers,
               crosses = role == GFG_PRODUCTS && part->part.share != part->part.other_share;
    const char *kind = delays ? "delay" : roles[role].kind,
               *body = gfg_statements_for(&l->writer, w->buses, part->gates);
    *label = numbered(l, gfg_format(ctx, "%s%s", kind, roles[role].suffix), part->part);
    const int index = gfg_table_intern(&l->bodies, body, strlen(body), l->modules.len);
    if (index < l->modules.len)
        return l->modules.at[index];
    const char *name = gfg_format(ctx, "%s_%s", l->writer.name, crosses ? "cross_products" : kind);
    for (int i = 0; i < index; i++)
        name = gfg_equal(l->modules.at[i]->name, name)
                   ? gfg_format(ctx, "%s_%s", l->writer.name, *label)
                   : name;
    gfg_module *m =
        gfg_module_new(ctx, name,
                       delays    ? "Values that wait for the stages that read them."
                       : crosses ? "Products across two domains, masked and then registered."
                                 : roles[role].comment,
                       ports);
    m->body = body;
    m->attributes =
        net->shares > 1 ? "(* keep_hierarchy = \"yes\" *) (* dont_touch = \"true\" *)\n" : NULL;
    GFG_PUSH(ctx, l->modules, m);
    return m;
}

/* Its sources come first. */
static void place(layout *l, contents *part) {
    if (part->is_placed)
        return;
    part->is_placed = true;
    const int role = part->part.role;
    wiring w = {0};
    connect_inputs(l, &w, part, roles[role].input, false);
    connect_sources(l, &w, part->sources);
    connect_inputs(l, &w, part, NULL, true);
    if (!part->outside)
        part->outside = gfg_wire(l->top, numbered(l, roles[role].wire, part->part),
                                 part->exports.len * l->writer.net->fq->bits);
    connect(l, &w, roles[role].output, part->exports, part->outside);
    GFG_PUSH(l->top->ctx, w.pins, (gfg_pin){"advance", l->top->path.enable});
    GFG_PUSH(l->top->ctx, w.pins, (gfg_pin){0});
    const char *label;
    gfg_module *m = module_for(l, part, &w, &label);
    gfg_add_child(l->top, m, label, w.pins.at);
}

static void write_in_one_piece(layout *l, const gfg_netlist *net) {
    gfg_buses buses = {0};
    gfg_ints gates = {0};
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++)
        if (net->widths[port])
            GFG_PUSH(net->fq->ctx, buses,
                     (gfg_bus){gfg_port_names[port],
                               {gfg_port_inputs(net, port), net->widths[port], 0}});
    GFG_PUSH(net->fq->ctx, buses, (gfg_bus){l->top->path.result->name, net->outputs});
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        GFG_PUSH(net->fq->ctx, gates, v);
    l->top->body = gfg_statements_for(&l->writer, buses, gates);
}

gfg_modules gfg_unfold(gfg_module *m, const char *cells, bool headings) {
    const gfg_leaf path = m->path;
    const gfg_netlist *net = path.logic;
    const gfg_sections sections = gfg_sections_of(net);
    layout l = {m,
                gfg_writer_new(net, path.prefix ? path.prefix : m->name, cells,
                               headings ? &sections : NULL),
                .index = gfg_table_new(m->ctx), .bodies = gfg_table_new(m->ctx)};
    if (path.prefix)
        sort_into_parts(&l, net);
    else
        write_in_one_piece(&l, net);
    for (int i = 0; path.prefix && i < net->sinks.len; i++)
        l.parts.at[number_of(&l, net->sinks.at[i])].outside =
            gfg_value_in(m, path.result, i, net->sinks.len);
    for (int role = 0; role < GFG_ROLES; role++)
        for (int i = 0; i < l.parts.len; i++)
            if (l.parts.at[i].part.role == role &&
                (l.parts.at[i].gates.len || l.parts.at[i].outside))
                place(&l, &l.parts.at[i]);
    m->path = (gfg_leaf){0};
    return l.writer.luts;
}
