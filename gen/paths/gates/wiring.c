/* Every signal gets its own small wire. Simulators are very slow on a wide vector whose bits feed
 * one another. */
#include "paths/gates/wiring.h"

#include <string.h>

#include "gates/netlist/late_enable.h"
#include "gates/netlist/pair.h"
#include "hardware/graph/barrier.h"
#include "paths/gates/lut_name.h"

enum { LINE_WIDTH = 100, WIDE_BUS = 32 };

/* For Yosys, then for Vivado and for Quartus. */
static const char kept_register[] =
    "(* keep = \"true\" *) (* dont_touch = \"true\", preserve *)\n  ";

gfg_writer gfg_writer_new(const gfg_netlist *net, const char *name, const char *cells,
                          const gfg_sections *sections) {
    gfg_ctx *ctx = net->fq->ctx;
    int *stages = gfg_input_stages(net);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        stages[v] =
            GFG_MAX(stages[node->x.index], stages[node->y.index]) + (node->op == GFG_REGISTER);
    }
    return (gfg_writer){.net = net,
                        .stages = stages,
                        .name = name,
                        .cells = cells,
                        .sections = sections,
                        .wires = GFG_NEW(ctx, const char *, net->nodes.len),
                        .last_reader = GFG_NEW(ctx, int, net->nodes.len),
                        .lut_index = gfg_table_new(ctx)};
}

static const char *range(const gfg_writer *w) {
    static const char *const ranges[] = {"",       "",       "[1:0] ", "[2:0] ", "[3:0] ", "[4:0] ",
                                         "[5:0] ", "[6:0] ", "[7:0] ", "[8:0] ", "[9:0] "};
    return ranges[w->net->fq->bits];
}

static const char *signal_text(const gfg_writer *w, gfg_term signal) {
    const gfg_fq *fq = w->net->fq;
    const char *wire = w->wires[signal.index];
    if (!signal.index || !signal.k)
        return gfg_format(fq->ctx, "%d'd%d", fq->bits, gfg_fq_pack(fq, signal.k));
    return signal.k == 1 ? wire : gfg_format(fq->ctx, "{%s[0], %s[1]}", wire, wire);
}

/* This and the line of a binary gate avoid printf, which would be most of the time to write. */
static const char *wire_name(gfg_ctx *ctx, gfg_op op, int number) {
    enum { ROOM = 12 };
    char *name = GFG_NEW(ctx, char, ROOM) + ROOM - 1;
    do
        *--name = (char)('0' + number % 10);
    while (number /= 10);
    *--name = *(op == GFG_REGISTER ? "q" : op == GFG_MUL ? "m" : "s");
    return name;
}

static void write_operation(gfg_writer *w, gfg_text *out, int v, const char *wire) {
    const gfg_fq *fq = w->net->fq;
    const gfg_node *node = &w->net->nodes.at[v];
    if (fq->q == 2) {
        static const char *const signs[] = {" ^ ", " & ", " | ", " & ~", " ~^ "};
        int reads[] = {node->x.index, node->y.index};
        const gfg_gate_form kind = !w->net->lut          ? gfg_gate_at(w->net, v, reads)
                                   : node->op == GFG_MUL ? GFG_AND_GATE
                                                         : GFG_XOR_GATE;
        const char *const words[] = {"  wire ",
                                     wire,
                                     reads[1] ? " = " : " = ~",
                                     w->wires[reads[0]],
                                     reads[1] ? signs[kind] : "",
                                     reads[1] ? w->wires[reads[1]] : "",
                                     ";\n"};
        for (int i = 0; i < GFG_LENGTH(words); i++)
            gfg_append(out, words[i], strlen(words[i]));
    } else if (node->op == GFG_SCALE)
        gfg_print(out, "  wire %s%s;  %s_scale%d u_%s (.a(%s), .c(%s));\n", range(w), wire,
                  w->cells, node->x.k, wire, w->wires[node->x.index], wire);
    else
        gfg_print(out, "  wire %s%s;  %s_%s u_%s (.a(%s), .b(%s), .c(%s));\n", range(w), wire,
                  w->cells, node->op == GFG_MUL ? "mul" : "add", wire, signal_text(w, node->x),
                  signal_text(w, node->y), wire);
    w->wires[v] = wire;
}

static const char *const pins[GFG_MAX_LEAVES] = {"i0", "i1", "i2", "i3", "i4", "i5"};

static gfg_text lut_body(gfg_writer *w, const gfg_cell *cell) {
    gfg_text body = gfg_text_new(w->net->fq->ctx);
    const char *outer[GFG_MAX_LEAVES] = {0};
    for (int i = 0; i < cell->leaves.len; i++) {
        outer[i] = w->wires[cell->leaves.at[i]];
        w->wires[cell->leaves.at[i]] = pins[i];
    }
    for (int i = 0; i < cell->nodes.len; i++)
        write_operation(w, &body, cell->nodes.at[i], gfg_format(body.ctx, "t%d", i));
    gfg_print(&body, "  assign o = t%d;\n", cell->nodes.len - 1);
    for (int i = 0; i < cell->leaves.len; i++)
        w->wires[cell->leaves.at[i]] = outer[i];
    return body;
}

/* Each function is a module that synthesis keeps, or it would undo the packing. */
static void define_lut(gfg_writer *w, const gfg_cell *cell) {
    const gfg_fq *fq = w->net->fq;
    const bool is_quadratic = gfg_is_quadratic(w->net, cell);
    const gfg_lut lut = is_quadratic ? gfg_lut_of(w->net, cell) : (gfg_lut){0};
    const char *name =
        gfg_format(fq->ctx, "%s_%s", w->name,
                   is_quadratic ? gfg_lut_name(fq, &lut) : gfg_table_name(w->net, cell));
    /* Cells that are not quadratic, or cancel down to a wire, are not unified. So they can share a
     * name. */
    for (int i = 0; i < w->luts.len; i++)
        if (gfg_equal(w->luts.at[i]->name, name))
            name = gfg_format(fq->ctx, "%s_%d", name, w->luts.len);
    gfg_terminals ports = {0};
    for (int i = 0; i <= cell->leaves.len; i++) {
        const bool is_output = i == cell->leaves.len;
        GFG_PUSH(fq->ctx, ports,
                 (gfg_terminal){is_output ? "o" : pins[i], fq->bits > 1 ? fq->bits : 0, is_output});
    }
    const char *formula = is_quadratic ? gfg_lut_formula(fq, &lut) : "a polynomial of the inputs";
    gfg_module *m = gfg_module_new(fq->ctx, name,
                                   gfg_format(fq->ctx, "o = %s in GF(%d).", formula, fq->q), ports);
    m->attributes = "(* keep_hierarchy = \"yes\" *)\n";
    m->body = lut_body(w, cell).at;
    GFG_PUSH(fq->ctx, w->luts, m);
}

static void write_lut(gfg_writer *w, gfg_text *out, const gfg_cell *cell, const char *wire) {
    const uint64_t mark = gfg_mark(out->ctx);
    const gfg_text body = lut_body(w, cell);
    const int kind = gfg_table_intern(&w->lut_index, body.at, (size_t)body.len, w->luts.len);
    gfg_release(out->ctx, mark);
    if (kind == w->luts.len)
        define_lut(w, cell);
    gfg_print(out, "  wire %s%s;  %s u_%s (", range(w), wire, w->luts.at[kind]->name, wire);
    for (int i = 0; i < cell->leaves.len; i++)
        gfg_print(out, ".i%d(%s), ", i, w->wires[cell->leaves.at[i]]);
    gfg_print(out, ".o(%s));\n", wire);
}

/* Its partner was declared before it. With I5 high, O5 is the low half of INIT, and O6 the high. */
static void write_pair(const gfg_writer *w, gfg_text *out, int v, const char *wire) {
    const int roots[] = {w->net->partners[v], v};
    int all[GFG_MAX_LEAVES];
    gfg_ints inputs = {all, 0, 0};
    gfg_cell cells[2] = {0};
    for (int side = 0; side < 2; side++) {
        gfg_cell_of(&cells[side], w->net, roots[side]);
        for (int i = 0; i < cells[side].leaves.len; i++)
            if (gfg_ints_find(inputs, cells[side].leaves.at[i]) < 0)
                all[inputs.len++] = cells[side].leaves.at[i];
    }
    gfg_print(out, "  wire %s;  LUT6_2 #(.INIT(64'h%08x_%08x)) u_%s (\n      ", wire,
              (unsigned)gfg_truth_table(w->net, &cells[1], inputs),
              (unsigned)gfg_truth_table(w->net, &cells[0], inputs), wire);
    for (int i = 0; i < GFG_PINS_OF_A_PAIR; i++)
        gfg_print(out, ".I%d(%s), ", i, i < inputs.len ? w->wires[all[i]] : "1'b0");
    gfg_print(out, ".I5(1'b1), .O5(%s), .O6(%s));\n", w->wires[roots[0]], wire);
}

/* Those of one module. */
typedef struct {
    int registers;      /* That have one, so far. */
    const char *source; /* The port, or a late copy of it. */
    const char *copies[GFG_ENABLE_COPIES];
} enables;

/* Declares it, unless an earlier register has it too. */
static const char *enable_for(gfg_writer *w, gfg_text *out, int v, enables *e) {
    const int each = gfg_registers_per_enable(w->net), copy = gfg_enable_copy(w->stages[v] - 1);
    if (w->net->late_enables && e->registers % each == 0) {
        *e =
            (enables){e->registers, .source = gfg_format(out->ctx, "moved%d", e->registers / each)};
        gfg_print(out,
                  "  (* dont_touch = \"true\", preserve *) reg %s;\n  (* keep *) always "
                  "@(posedge clk) %s <= advance;\n",
                  e->source, e->source);
    }
    e->registers++;
    if (!w->barrier) {
        w->barrier = gfg_barrier_module(out->ctx, w->name);
        GFG_PUSH(out->ctx, w->luts, w->barrier);
    }
    if (!e->copies[copy]) {
        const char *wire = e->copies[copy] = gfg_format(out->ctx, "%s_%d", e->source, copy);
        gfg_print(out, "  wire %s;  %s u_%s (.x(%s), .y(%s));\n", wire, w->barrier->name, wire,
                  e->source, wire);
    }
    return e->copies[copy];
}

static void write_register(gfg_writer *w, gfg_text *out, int v, const char *wire, enables *e) {
    const gfg_netlist *net = w->net;
    const gfg_node *node = &net->nodes.at[v];
    const char *condition = net->has_enable && !node->always_loads
                                ? gfg_format(out->ctx, "if (%s) ", enable_for(w, out, v, e))
                                : "";
    gfg_print(out, "  %sreg %s%s;  always @(posedge clk) %s%s <= %s;\n",
              net->shares > 1 ? kept_register : "", range(w), wire, condition, wire,
              w->wires[node->x.index]);
}

static void write_gates(gfg_writer *w, gfg_text *out, gfg_ints gates) {
    const gfg_netlist *net = w->net;
    gfg_cell cell = {0};
    enables own = {.source = "advance"};
    if (w->sections)
        gates = gfg_sections_sort(w->sections, gates);
    for (int i = 0, count = 0, section = -1; i < gates.len; i++) {
        const int v = gates.at[i];
        const gfg_node *node = &net->nodes.at[v];
        if (node->inner)
            continue;
        if (w->sections && w->sections->numbers[v] != section) {
            section = w->sections->numbers[v];
            gfg_print(out, "\n  // %s.\n", gfg_section_heading(w->sections, v));
        }
        const char *wire = wire_name(
            out->ctx,
            !net->lut && net->nodes.at[node->x.index].inner && node->y.index ? GFG_MUL : node->op,
            count++);
        if (node->op == GFG_REGISTER)
            write_register(w, out, v, wire, &own);
        else if (net->partners && net->partners[v] && w->wires[net->partners[v]])
            write_pair(w, out, v, wire);
        else if (net->partners && net->partners[v])
            gfg_print(out, "  wire %s;  // From a LUT6_2 below.\n", wire);
        else if (net->lut) {
            gfg_cell_of(&cell, net, v);
            write_lut(w, out, &cell, wire);
        } else
            write_operation(w, out, v, wire);
        w->wires[v] = wire;
    }
}

static void unpack_bus(gfg_writer *w, gfg_text *out, gfg_bus bus) {
    const int bits = w->net->fq->bits;
    const bool ends_in_digit = strpbrk(bus.name, "0123456789");
    for (int i = 0; i < bus.signals.len; i++) {
        /* Two modules that share a bus may need its values in different cycles. */
        const bool is_read = w->last_reader[bus.signals.at[i].index] == w->modules;
        const char *wire = w->wires[bus.signals.at[i].index] = gfg_format(
            out->ctx, "%s%s%s%d", is_read ? "" : "unused_", bus.name, ends_in_digit ? "_" : "", i);
        if (bits == 1)
            gfg_print(out, "  wire %s = %s[%d];\n", wire, bus.name, i);
        else
            gfg_print(out, "  wire %s%s = %s[%d:%d];\n", range(w), wire, bus.name,
                      (i + 1) * bits - 1, i * bits);
    }
}

/* No process may drive the bus: `always @*` misses a value that is there before time zero. Icarus
 * sends a plain concatenation on for each bit that changes, which on a wide bus takes it up to
 * three times as long. It calls a function once for each wave of changes. The function's names have
 * the design's prefix, since Verilator warns if they hide a signal of any module around it. */
static void pack_bus(const gfg_writer *w, gfg_text *out, gfg_bus bus) {
    const int top = bus.signals.len * w->net->fq->bits - 1;
    const bool wide = bus.signals.len > WIDE_BUS;
    if (wide)
        gfg_print(out,
                  "\n  // No logic: the call lets a simulator pass the bus on whole, and not bit "
                  "by bit.\n"
                  "  function [%d:0] %s_bus(input [%d:0] %s_bits);\n    %s_bus = %s_bits;\n"
                  "  endfunction\n\n  assign %s = %s_bus({",
                  top, w->name, top, w->name, w->name, w->name, bus.name, w->name);
    else
        gfg_print(out, "\n  assign %s = {", bus.name);
    for (int i = bus.signals.len - 1, column = LINE_WIDTH; i >= 0; i--) {
        const char *text = signal_text(w, bus.signals.at[i]);
        const int length = (int)strlen(text) + 2;
        const bool breaks = column + length > LINE_WIDTH;
        column = (breaks ? 3 : column) + length;
        gfg_print(out, "%s %s%s", breaks ? "\n   " : "", text, i ? "," : "");
    }
    gfg_print(out, "\n  }%s;\n", wide ? ")" : "");
}

static void note_readers(gfg_writer *w, gfg_ints gates, gfg_bus output) {
    w->modules++;
    for (int i = 0; i < gates.len; i++) {
        const gfg_node *node = &w->net->nodes.at[gates.at[i]];
        w->last_reader[node->x.index] = w->last_reader[node->y.index] = w->modules;
    }
    for (int i = 0; i < output.signals.len; i++)
        w->last_reader[output.signals.at[i].index] = w->modules;
}

gfg_terminals gfg_ports_for(const gfg_netlist *net, gfg_buses buses, gfg_ints gates, bool *delays) {
    int registers = 0, enabled = 0;
    for (int i = 0; i < gates.len; i++) {
        const gfg_node *node = &net->nodes.at[gates.at[i]];
        registers += node->op == GFG_REGISTER;
        enabled += node->op == GFG_REGISTER && net->has_enable && !node->always_loads;
    }
    *delays = registers == gates.len;
    gfg_terminals ports = {0};
    for (int i = 0; i < (registers > 0) + (enabled > 0); i++)
        GFG_PUSH(net->fq->ctx, ports, (gfg_terminal){i ? "advance" : "clk", 0, false});
    for (int i = 0; i < buses.len; i++)
        GFG_PUSH(net->fq->ctx, ports,
                 (gfg_terminal){buses.at[i].name, buses.at[i].signals.len * net->fq->bits,
                                i + 1 == buses.len});
    return ports;
}

const char *gfg_statements_for(gfg_writer *w, gfg_buses buses, gfg_ints gates) {
    gfg_text out = gfg_text_new(w->net->fq->ctx);
    note_readers(w, gates, buses.at[buses.len - 1]);
    for (int i = 0; i + 1 < buses.len; i++)
        unpack_bus(w, &out, buses.at[i]);
    if (gates.len && !w->sections)
        gfg_print(&out, "\n");
    write_gates(w, &out, gates);
    pack_bus(w, &out, buses.at[buses.len - 1]);
    return out.at;
}
