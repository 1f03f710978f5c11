#include "paths/gates/modules.h"

#include "hardware/graph/control.h"

/* The kinds of kept cells. Any other kind k scales by k. */
enum { ADDER, MULTIPLIER };

gfg_cell_table gfg_cells_of_paths(const gfg_fq *fq) {
    const gfg_cell_table cells = {.functions = GFG_NEW(fq->ctx, gfg_cell_function, fq->q)};
    cells.functions[ADDER] = (gfg_cell_function){{0, 1, 1, 0}, true};
    cells.functions[MULTIPLIER] = (gfg_cell_function){{0, 0, 0, 1}, true};
    for (int k = 2; k < fq->q; k++)
        cells.functions[k] = (gfg_cell_function){{0, (gfg_elt)k}, false};
    return cells;
}

/* Over F_3, a negative has its two wires swapped. */
static void add_element(gfg_ints *out, const gfg_netlist *net, const gfg_signal *wires,
                        gfg_term signal) {
    const int bits = net->fq->bits;
    for (int b = 0; b < bits; b++)
        GFG_PUSH(net->fq->ctx, *out,
                 !signal.k ? GFG_LOW : wires[signal.index * bits + (signal.k == 1 ? b : 1 - b)]);
}

static gfg_ints gates_of(gfg_circuit *c, const void *logic, gfg_ints inputs) {
    const gfg_netlist *net = logic;
    const int bits = net->fq->bits;
    gfg_signal *wires = GFG_NEW(c->ctx, gfg_signal, (int64_t)net->nodes.len * bits);
    for (int i = 0; i < inputs.len; i++)
        wires[bits + i] = inputs.at[i];
    gfg_ints pins = {0}, outputs = {0};
    GFG_RESERVE(c->ctx, pins, 2 * bits);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const bool scales = node->op == GFG_SCALE;
        pins.len = 0;
        for (int i = 0; i < gfg_arity(node); i++)
            add_element(&pins, net, wires,
                        scales ? (gfg_term){node->x.index, 1} : gfg_operand(node, i));
        GFG_ASSERT(c->ctx, node->op != GFG_REGISTER);
        const int kind = scales ? node->x.k : node->op == GFG_ADD ? ADDER : MULTIPLIER;
        const gfg_ints cell = bits > 1 ? gfg_keep(c, kind, pins, bits) : pins;
        for (int b = 0; b < bits; b++)
            wires[v * bits + b] =
                bits > 1 ? cell.at[b]
                         : (kind == ADDER ? gfg_xor : gfg_and)(c, pins.at[0], pins.at[1]);
    }
    for (int o = 0; o < net->outputs.len; o++)
        add_element(&outputs, net, wires, net->outputs.at[o]);
    return outputs;
}

gfg_terminals gfg_netlist_ports(const gfg_netlist *net) {
    gfg_interface face = {net->fq->ctx, .timing.handshake = &gfg_no_handshake};
    for (int port = 0; port < GFG_PORTS; port++)
        face.widths[port] =
            (port < GFG_INPUTS ? net->widths[port] : net->outputs.len) * net->fq->bits;
    return gfg_ports_of(&face);
}

gfg_module *gfg_netlist_module(const gfg_netlist *net, gfg_top top, const char *comment,
                               const char *prefix) {
    gfg_module *m = gfg_module_new(net->fq->ctx, top.name, comment, top.ports);
    m->path = (gfg_leaf){net, gates_of, .result = gfg_data_outputs(m), .prefix = prefix};
    return m;
}

/* See gates/netlist/late_enable.h. */
static void keep_result(gfg_module *top) {
    const int width = top->path.result->width;
    gfg_terminal ports[] = {
        {"clk", 0, false}, {"advance", 0, false}, {"last", width, false}, {"c", width, true}};
    gfg_module *m = gfg_module_new(top->ctx, gfg_format(top->ctx, "%s_stream_hold", top->name),
                                   "The data registers follow `advance` a cycle late, so that it "
                                   "need not reach them all within one.\n"
                                   "// They so move once more after a stall begins, and this keeps "
                                   "the result that is waiting.",
                                   (gfg_terminals){ports, GFG_LENGTH(ports), 0});
    gfg_expr *last = gfg_named(m, "last"),
             *moved = gfg_load(gfg_flip_flops(m, "moved", 1, NULL), NULL, gfg_named(m, "advance"));
    moved->is_kept = true;
    gfg_assign(
        m, "c",
        gfg_choice(m, moved, last, gfg_load(gfg_flip_flops(m, "held", width, NULL), moved, last)),
        NULL);
    last = gfg_wire(top, gfg_free_name(top, "last"), width);
    gfg_add_child(top, m, "hold", (gfg_pin[]){{"last", last}, {"c", top->path.result}, {0}});
    top->path.result = last;
}

gfg_module *gfg_top_module(const gfg_gate_design *design) {
    if (design->shell)
        return design->shell(design);
    const gfg_interface *face = &design->base.claim.face;

    gfg_module *m = gfg_netlist_module(&design->netlist, (gfg_top){face->name, gfg_ports_of(face)},
                                       NULL, face->name);
    m->path.enable = gfg_add_control(m, &face->timing).advance;
    if (design->netlist.late_enables)
        keep_result(m);
    return m;
}
