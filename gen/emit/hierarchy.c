/* Parts whose Verilog is the same to the letter become instances of one module. */
#include "emit/hierarchy.h"

#include "emit/module.h"

typedef struct {
    gfg_ints gates;
    gfg_terms inputs;  /* Bits of the top module's ports. */
    gfg_terms exports; /* What other parts read. */
} contents;

typedef struct {
    const gfg_core *core;
    gfg_writer writer;
    contents parts[GFG_RECONSTRUCT + 1][GFG_MAX_SHARES][GFG_MAX_SHARES];
    gfg_text wires, instances, modules;
    const char *advance; /* The connection of the data registers' enable, or "". */
    gfg_table bodies;
    GFG_VEC(const char *) module_names;
} layout;

/* A module's port, and what the top module connects to it. */
typedef struct {
    gfg_bus bus;
    const char *outside;
} connection;

static contents *contents_of(layout *l, gfg_part part) {
    return &l->parts[part.role][part.share][part.b_share];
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
    for (int v = 1; v < net->nodes.len; v++) {
        contents *part = contents_of(l, nodes[v].part);
        if (nodes[v].op == GFG_INPUT)
            GFG_PUSH(ctx, part->inputs, (gfg_term){v, 1});
        else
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
              gfg_core_masked(l->core) ? "(* keep_hierarchy = \"yes\" *)\n" : "", l->core->name,
              kind, body.at);
    return kind;
}

/* The last connection is the output. */
static void instantiate(layout *l, const char *kind, const char *label, const char *comment,
                        gfg_ints gates, const connection *ports, int count) {
    gfg_bus buses[GFG_MAX_SHARES + 1];
    for (int i = 0; i < count; i++)
        buses[i] = ports[i].bus;
    const gfg_text body =
        gfg_module_body(&l->writer, buses, count - 1, gates, ports[count - 1].bus);
    gfg_print(&l->instances, "  %s_%s u_%s (", l->core->name,
              define_module(l, kind, label, comment, body), label);
    if (gfg_has_registers(l->writer.net, gates))
        gfg_print(&l->instances, "\n      .clk(clk),%s", l->advance);
    for (int i = 0; i < count; i++)
        gfg_print(&l->instances, "%s.%s(%s)%s",
                  gfg_core_latency(l->core) ? "\n      "
                  : i                       ? " "
                                            : "",
                  ports[i].bus.name, ports[i].outside, i + 1 < count ? "," : ");\n");
}

/* `stem`, with the shares' numbers if there are several. A negative j is left out. */
static const char *numbered(const layout *l, const char *stem, int i, int j) {
    if (!gfg_core_masked(l->core))
        return stem;
    return j < 0 ? gfg_format(l->wires.ctx, "%s_%d", stem, i)
                 : gfg_format(l->wires.ctx, "%s_%d_%d", stem, i, j);
}

static const char *slice(const layout *l, const char *port, int first, int width) {
    return !gfg_core_masked(l->core) ? port
                                     : gfg_format(l->wires.ctx, "%s[%d+:%d]", port, first, width);
}

/* Lint objects to a wire with the name of its module. */
static const char *top_wire(const layout *l, const char *wire) {
    return gfg_equal(wire, l->core->name) ? gfg_format(l->wires.ctx, "%s_wire", wire) : wire;
}

static connection declare(layout *l, const char *port, const contents *source, const char *wire) {
    wire = top_wire(l, wire);
    gfg_print(&l->wires, "  wire [%d:0] %s;\n", source->exports.len * l->core->field.fq->bits - 1,
              wire);
    return (connection){{port, source->exports}, wire};
}

static connection evaluate(layout *l, gfg_role role, int share) {
    const bool is_a = role == GFG_EVALUATE_A;
    const contents *part = &l->parts[role][share][0];
    const int n = gfg_layout_size(gfg_layout_of(l->core, is_a ? GFG_PORT_A : GFG_PORT_B));
    const connection ports[] = {
        {{"x", part->inputs}, slice(l, is_a ? "a" : "b", share * n, n)},
        declare(l, "forms", part, numbered(l, is_a ? "a_forms" : "b_forms", share, -1))};
    instantiate(l, "evaluate", numbered(l, is_a ? "evaluate_a" : "evaluate_b", share, -1),
                "The linear forms of one operand.", part->gates, ports, 2);
    return (connection){{is_a ? "a" : "b", part->exports}, ports[1].outside};
}

static connection multiply(layout *l, connection a, connection b, int i, int j) {
    const contents *part = &l->parts[GFG_PRODUCTS][i][j];
    connection ports[4] = {a, b};
    int count = 2;
    if (i != j) {
        const gfg_terms masks = l->parts[GFG_MASKS][GFG_MIN(i, j)][GFG_MAX(i, j)].inputs;
        const int first = masks.at[0].index - gfg_input(l->writer.net, GFG_PORT_R, 0).index;
        ports[count++] = (connection){{"r", masks}, slice(l, "r", first, masks.len)};
    }
    ports[count++] = declare(l, "p", part, numbered(l, "products", i, j));
    instantiate(l, i == j ? "products" : "cross_products", numbered(l, "products", i, j),
                i == j ? "Forms of a times forms of b."
                       : "Products across two domains, masked and then registered.",
                part->gates, ports, count);
    return ports[count - 1];
}

static void lay_out(layout *l, const gfg_netlist *net) {
    const int n = gfg_layout_size(gfg_layout_of(l->core, GFG_PORT_C));
    connection forms[2][GFG_MAX_SHARES];
    for (int side = 0; side < 2; side++)
        for (int share = 0; share < net->shares; share++)
            forms[side][share] = evaluate(l, side ? GFG_EVALUATE_B : GFG_EVALUATE_A, share);
    for (int i = 0; i < net->shares; i++) {
        connection ports[GFG_MAX_SHARES + 1];
        for (int j = 0; j < net->shares; j++) {
            ports[j] = multiply(l, forms[0][i], forms[1][j], i, j);
            if (net->shares > 1)
                ports[j].bus.name = gfg_format(net->fq->ctx, "p%c", 'a' + j);
        }
        ports[net->shares] = (connection){{"c", {net->outputs.at + (ptrdiff_t)i * n, n, 0}},
                                          slice(l, "c", i * n, n)};
        instantiate(l, "reconstruct", numbered(l, "reconstruct", i, -1),
                    "The result, as sums of the products.", l->parts[GFG_RECONSTRUCT][i][0].gates,
                    ports, net->shares + 1);
    }
}

static void instantiate_shell(layout *l, const gfg_handshake *handshake) {
    const char *advance = top_wire(l, "advance");
    gfg_print(&l->wires, "  wire %s;\n", advance);
    l->advance = gfg_format(l->wires.ctx, " .advance(%s),", advance);
    gfg_print(&l->instances, "  %s_%s u_%s (\n      .clk(clk)", l->core->name, handshake->shell,
              handshake->shell);
    for (int group = 0; group < GFG_CONTROL_GROUPS; group++) {
        const gfg_control_port *ports = handshake->ports[group];
        for (int i = 0; ports[i].name; i++)
            gfg_print(&l->instances, ",%s.%s(%s)", i || group == GFG_WITH_CLOCK ? " " : "\n      ",
                      ports[i].name, ports[i].name);
        if (group == GFG_WITH_CLOCK)
            gfg_print(&l->instances, ", .advance(%s)", advance);
    }
    gfg_print(&l->instances, ");\n");
}

void gfg_write_hierarchy(gfg_text *out, const gfg_design *design) {
    const gfg_core *core = &design->request.core;
    gfg_ctx *ctx = out->ctx;
    const gfg_netlist *net = &design->netlist;
    const gfg_sections sections = gfg_sections_of(design);
    layout l = {
        .core = core,
        .writer = gfg_writer_new(net, core->name, gfg_format(ctx, "%s_fq", core->name), &sections),
        .wires = gfg_text_new(ctx),
        .instances = gfg_text_new(ctx),
        .modules = gfg_text_new(ctx),
        .advance = "",
        .bodies = gfg_table_new(ctx)};
    if (core->timing.handshake->shell)
        instantiate_shell(&l, core->timing.handshake);
    sort_into_parts(&l, net);
    lay_out(&l, net);
    gfg_print(out, "module %s (\n", core->name);
    const gfg_core_ports ports = gfg_ports_of(core);
    for (int i = 0; i < ports.len; i++)
        gfg_print(out, "    %s wire %s%s%s\n", ports.at[i].is_output ? "output" : "input ",
                  ports.at[i].width ? gfg_format(ctx, "[%d:0] ", ports.at[i].width - 1) : "",
                  ports.at[i].name, i + 1 < ports.len ? "," : "");
    gfg_print(out, ");\n%s\n%sendmodule\n%s%s", l.wires.at, l.instances.at, l.modules.at,
              l.writer.luts.at);
}
