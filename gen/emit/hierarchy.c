/* Parts whose Verilog is the same to the letter become instances of one module. */
#include "emit/hierarchy.h"

#include "emit/module.h"
#include "emit/prepare.h"

enum { MOST_PORTS = 2 * GFG_MAX_TERMS + 2 };

typedef struct {
    gfg_ints gates;
    gfg_terms inputs[GFG_INPUTS]; /* Elements of the top module's ports. */
    const char
        *outside;      /* For masks that are delayed: the wire that carries them, once it exists. */
    gfg_terms exports; /* What other parts read. */
} contents;

typedef struct {
    const gfg_core *core;
    gfg_writer writer;
    int groups, members;
    contents *parts;
    gfg_text wires, instances, modules;
    const char *advance; /* The connection of the data registers' enable, or "". */
    const char *result;  /* The wire that the parts give c on. */
    gfg_table bodies;
    GFG_VEC(const char *) module_names;
} layout;

/* A module's port, and what the top module connects to it. */
typedef struct {
    gfg_bus bus;
    const char *outside;
} connection;

static contents *contents_of(layout *l, gfg_part part) {
    return &l->parts[(part.role * l->groups + part.group) * l->members + part.member];
}

static void sort_into_parts(layout *l, const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const gfg_node *nodes = net->nodes.at;
    bool *exported = GFG_NEW(ctx, bool, net->nodes.len);
    for (int v = 1; v < net->nodes.len; v++)
        for (int i = 0; i < gfg_arity(&nodes[v]); i++) {
            const int operand = gfg_operand(&nodes[v], i).index;
            exported[operand] |=
                contents_of(l, nodes[operand].part) != contents_of(l, nodes[v].part);
        }
    for (int o = 0; o < net->outputs.len; o++)
        exported[net->outputs.at[o].index] |=
            nodes[net->outputs.at[o].index].part.role != GFG_RECONSTRUCT;
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < net->widths[port]; i++) {
            const gfg_term input = gfg_input(net, (gfg_port)port, i);
            GFG_PUSH(ctx, contents_of(l, nodes[input.index].part)->inputs[port], input);
        }
    for (int v = 1; v < net->nodes.len; v++) {
        contents *part = contents_of(l, nodes[v].part);
        if (nodes[v].op != GFG_INPUT)
            GFG_PUSH(ctx, part->gates, v);
        if (exported[v])
            GFG_PUSH(ctx, part->exports, (gfg_term){v, 1});
    }
}

static const char *define_module(layout *l, const char *kind, const char *label,
                                 const char *comment, gfg_text body) {
    const int index = gfg_table_intern(&l->bodies, body.at, (size_t)body.len, l->module_names.len);
    if (index < l->module_names.len)
        return l->module_names.at[index];
    for (int i = 0; i < index; i++)
        if (gfg_equal(l->module_names.at[i], kind))
            kind = label;
    GFG_PUSH(body.ctx, l->module_names, kind);
    gfg_print(&l->modules, "\n// %s\n%smodule %s_%s (\n%s", comment,
              gfg_core_masked(l->core)
                  ? "(* keep_hierarchy = \"yes\" *) (* dont_touch = \"true\" *)\n"
                  : "",
              l->core->name, kind, body.at);
    return kind;
}

/* The last connection is the output. */
static void instantiate(layout *l, const char *kind, const char *label, const char *comment,
                        gfg_ints gates, const connection *ports, int count) {
    gfg_bus buses[MOST_PORTS];
    for (int i = 0; i < count; i++)
        buses[i] = ports[i].bus;
    const gfg_text body =
        gfg_module_body(&l->writer, buses, count - 1, gates, ports[count - 1].bus);
    gfg_print(&l->instances, "  %s_%s u_%s (", l->core->name,
              define_module(l, kind, label, comment, body), label);
    if (gfg_has_registers(l->writer.net, gates))
        gfg_print(&l->instances, "\n      .clk(clk),%s",
                  gfg_needs_enable(l->writer.net, gates) ? l->advance : "");
    for (int i = 0; i < count; i++)
        gfg_print(&l->instances, "%s.%s(%s)%s",
                  gfg_core_latency(l->core) || count > 4 ? "\n      "
                  : i                                    ? " "
                                                         : "",
                  ports[i].bus.name, ports[i].outside, i + 1 < count ? "," : ");\n");
}

/* `stem`, with each number that has more than one value. A negative one is left out. */
static const char *numbered(const layout *l, const char *stem, int group, int member) {
    if (group >= 0 && l->groups > 1)
        stem = gfg_format(l->wires.ctx, "%s_%d", stem, group);
    return member >= 0 && l->members > 1 ? gfg_format(l->wires.ctx, "%s_%d", stem, member) : stem;
}

/* Counted in elements. */
static const char *slice(const layout *l, gfg_port port, int first, int count) {
    const int bits = l->core->field.fq->bits;
    const char *name = port == GFG_PORT_C ? l->result : gfg_port_names[port];
    return count * bits == gfg_port_width(l->core, port) && !gfg_core_masked(l->core)
               ? name
               : gfg_format(l->wires.ctx, "%s[%d+:%d]", name, first * bits, count * bits);
}

/* What a part takes from one port of the top module, which is a run of its wires. */
static connection from_port(const layout *l, const contents *part, gfg_port port,
                            const char *name) {
    const gfg_terms inputs = part->inputs[port];
    return (connection){
        {name, inputs},
        slice(l, port, inputs.at[0].index - gfg_input(l->writer.net, port, 0).index, inputs.len)};
}

/* The same for the addend, if it takes any. Returns the new count of `ports`. */
static int add_addend(connection *ports, int count, const layout *l, const contents *part) {
    if (part->inputs[GFG_PORT_D].len)
        ports[count++] = from_port(l, part, GFG_PORT_D, "d");
    return count;
}

static connection to_result(const layout *l, int group) {
    const int n = gfg_layout_of(l->core, GFG_PORT_C).length;
    return (connection){{"c", {l->writer.net->outputs.at + (ptrdiff_t)group * n, n, 0}},
                        slice(l, GFG_PORT_C, group * n, n)};
}

static connection declare(layout *l, const char *port, const contents *source, const char *wire) {
    wire = gfg_top_wire(l->core, wire);
    gfg_print(&l->wires, "  wire [%d:0] %s;\n", source->exports.len * l->core->field.fq->bits - 1,
              wire);
    return (connection){{port, source->exports}, wire};
}

static connection masks(layout *l, int group, int member, const char *name) {
    contents *part = contents_of(l, gfg_part_of(GFG_MASKS, group, member));
    if (!part->gates.len)
        return from_port(l, part, GFG_PORT_R, name);
    if (!part->outside) {
        const char *label = numbered(l, "masks", group, member);
        const connection ports[] = {from_port(l, part, GFG_PORT_R, "x"),
                                    declare(l, "r", part, label)};
        instantiate(l, "delay", label, "Masks, delayed to meet their operands.", part->gates, ports,
                    2);
        part->outside = ports[1].outside;
    }
    return (connection){{name, part->exports}, part->outside};
}

/* Returns the forms as the products' module takes them. */
static connection evaluate(layout *l, gfg_port port, int group, int term) {
    gfg_ctx *ctx = l->wires.ctx;
    const bool is_a = port == GFG_PORT_A, masked = gfg_core_masked(l->core),
               prepared = !is_a && l->core->sharing.prepared;
    const char *letter = gfg_port_names[port],
               *name = l->core->sharing.terms > 1 ? gfg_format(ctx, "%s%d", letter, term) : letter;
    const contents *part =
        contents_of(l, gfg_part_of(is_a ? GFG_EVALUATE_A : GFG_EVALUATE_B, group, term));
    if (prepared && !part->gates.len)
        return from_port(l, part, port, name);
    connection ports[GFG_MAX_SHARES + 1] = {from_port(l, part, port, "x")};
    int count = 1;
    for (int other = 0; !is_a && l->core->protection.hpc1 && other < l->groups; other++)
        if (other != group) {
            ports[count] = masks(l, GFG_MAX(group, other), GFG_MIN(group, other),
                                 gfg_format(ctx, "r%d", count - 1));
            count++;
        }
    group = is_a || masked ? group : -1;
    term = masked ? -1 : term;
    ports[count] =
        declare(l, "forms", part, numbered(l, gfg_format(ctx, "%s_forms", letter), group, term));
    const char *kind = prepared ? "delay" : "evaluate";
    instantiate(l, kind, numbered(l, gfg_format(ctx, "%s_%s", kind, letter), group, term),
                prepared ? "A prepared operand, delayed to meet the forms of a."
                         : "The linear forms of one operand.",
                part->gates, ports, count + 1);
    return (connection){{name, part->exports}, ports[count].outside};
}

/* Lane i, or the domains i and j. */
static connection multiply(layout *l, const connection *a, const connection *b, int i, int j) {
    const contents *part = contents_of(l, gfg_part_of(GFG_PRODUCTS, i, j));
    const bool masked = gfg_core_masked(l->core), crosses = masked && i != j;
    const int terms = l->core->sharing.terms;
    connection ports[MOST_PORTS];
    for (int k = 0; k < 2 * terms; k++)
        ports[k] = k < terms ? a[k] : b[k - terms];
    int count = add_addend(ports, 2 * terms, l, part);
    if (crosses)
        ports[count++] = masks(l, GFG_MIN(i, j), GFG_MAX(i, j), "r");
    const char *label = numbered(l, "products", i, masked ? j : -1);
    ports[count++] = declare(l, "p", part, label);
    instantiate(l, crosses ? "cross_products" : "products", label,
                crosses     ? "Products across two domains, masked and then registered."
                : terms > 1 ? "Forms of a times forms of b, summed over the terms."
                            : "Forms of a times forms of b.",
                part->gates, ports, count);
    return ports[count - 1];
}

static void lay_out_products(layout *l) {
    const int shares = l->core->protection.shares, terms = l->core->sharing.terms;
    connection *a = GFG_NEW(l->wires.ctx, connection, (int64_t)(l->groups + shares) * terms),
               *b = a + (ptrdiff_t)l->groups * terms;
    for (int v = 0; v < l->groups * terms; v++)
        a[v] = evaluate(l, GFG_PORT_A, v / terms, v % terms);
    for (int v = 0; v < shares * terms; v++)
        b[v] = evaluate(l, GFG_PORT_B, v / terms, v % terms);
    for (int i = 0; i < l->groups; i++) {
        const contents *part = contents_of(l, gfg_part_of(GFG_RECONSTRUCT, i, 0));
        connection ports[GFG_MAX_SHARES + 2];
        for (int j = 0; j < shares; j++) {
            ports[j] = multiply(l, a + (ptrdiff_t)i * terms, b + (ptrdiff_t)j * terms, i, j);
            if (shares > 1)
                ports[j].bus.name = gfg_format(l->wires.ctx, "p%c", 'a' + j);
        }
        int count = add_addend(ports, shares, l, part);
        ports[count++] = to_result(l, i);
        instantiate(l, "reconstruct", numbered(l, "reconstruct", i, -1),
                    "The result, as sums of the products.", part->gates, ports, count);
    }
}

static void lay_out_linear_maps(layout *l) {
    for (int lane = 0; lane < l->groups; lane++) {
        const contents *part = contents_of(l, gfg_part_of(GFG_EVALUATE_A, lane, 0));
        connection ports[3] = {from_port(l, part, GFG_PORT_A, "a")};
        int count = add_addend(ports, 1, l, part);
        ports[count++] = to_result(l, lane);
        instantiate(l, "map", numbered(l, "map", lane, -1),
                    l->core->operation == &gfg_invert ? "The inverse."
                                                      : "The result, which is linear in a.",
                    part->gates, ports, count);
    }
}

static void connect_handshake(layout *l, const gfg_handshake *handshake) {
    const char *advance = handshake->enable && handshake->shell
                              ? gfg_top_wire(l->core, handshake->enable)
                              : handshake->enable;
    if (advance)
        l->advance = gfg_format(l->wires.ctx, " .advance(%s),", advance);
    if (!handshake->shell)
        return;
    if (advance)
        gfg_print(&l->wires, "  wire %s;\n", advance);
    gfg_print(&l->instances, "  %s_%s u_%s (\n      .clk(clk)", l->core->name, handshake->shell,
              handshake->shell);
    for (int group = 0; group < GFG_CONTROL_GROUPS; group++) {
        const gfg_control_port *ports = handshake->ports[group];
        for (int i = 0; ports[i].name; i++)
            gfg_print(&l->instances, ",%s.%s(%s)", i || group == GFG_WITH_CLOCK ? " " : "\n      ",
                      ports[i].name, ports[i].name);
        if (group == GFG_WITH_CLOCK && advance)
            gfg_print(&l->instances, ", .advance(%s)", advance);
    }
    gfg_print(&l->instances, ");\n");
}

void gfg_write_hierarchy(gfg_text *out, const gfg_design *design, const gfg_core *core,
                         const char *top, const char *cells) {
    gfg_ctx *ctx = out->ctx;
    const gfg_netlist *net = &design->netlist;
    const gfg_sections sections = gfg_sections_of(net, design->algorithm.places);
    layout l = {.core = core,
                .writer =
                    gfg_writer_new(net, core->name, gfg_format(ctx, "%s_fq", cells), &sections),
                .groups = core->protection.shares * core->sharing.lanes,
                .members = core->protection.shares * core->sharing.terms,
                .wires = gfg_text_new(ctx),
                .instances = gfg_text_new(ctx),
                .modules = gfg_text_new(ctx),
                .advance = "",
                .result = "c",
                .bodies = gfg_table_new(ctx)};
    l.parts = GFG_NEW(ctx, contents, (int64_t)(GFG_RECONSTRUCT + 1) * l.groups * l.members);
    connect_handshake(&l, core->timing.handshake);
    if (net->late_enables) {
        l.result = gfg_top_wire(core, "last");
        gfg_print(&l.wires, "  wire [%d:0] %s;\n", gfg_port_width(core, GFG_PORT_C) - 1, l.result);
    }
    sort_into_parts(&l, net);
    (core->operation->has_b ? lay_out_products : lay_out_linear_maps)(&l);
    if (net->late_enables)
        gfg_print(&l.instances, "  %s_stream_hold u_hold (.clk(clk),%s .last(%s), .c(c));\n",
                  core->name, l.advance, l.result);
    gfg_write_ports(out, top, gfg_ports_of(core));
    gfg_print(out, "%s%s%sendmodule\n%s%s", l.wires.at, l.wires.len ? "\n" : "", l.instances.at,
              l.modules.at, l.writer.luts.at);
}

void gfg_write_prepare(gfg_text *out, const gfg_design *design) {
    gfg_ctx *ctx = out->ctx;
    const gfg_netlist *net = &design->prepare;
    const char *name = gfg_prepare_name(&design->request.core);
    const gfg_sections sections = gfg_sections_of(net, (gfg_locals){0});
    gfg_writer writer = gfg_writer_new(net, name, gfg_format(ctx, "%s_fq", name), &sections);
    gfg_bus operand = {.name = "b"};
    gfg_ints gates = {0};
    for (int v = 1; v < net->nodes.len; v++)
        if (v < gfg_first_gate(net))
            GFG_PUSH(ctx, operand.signals, (gfg_term){v, 1});
        else
            GFG_PUSH(ctx, gates, v);
    const gfg_text body =
        gfg_module_body(&writer, &operand, 1, gates, (gfg_bus){"prepared", net->outputs});
    gfg_print(out, "module %s (\n%s%s", name, body.at, writer.luts.at);
}
