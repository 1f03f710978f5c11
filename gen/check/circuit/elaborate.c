#include "check/circuit/elaborate.h"

#include <string.h>

#include "check/circuit/scope.h"

enum { MAX_DEPTH = 256 };

typedef struct {
    const gfg_parsed *parsed;
    const bool *kept;
    int depth;
} elaborator;

/* Yosys makes up a name for each call's copy of a function's variable. */
static const char *user_name(const char *name) {
    return name[0] == '\\' && !strstr(name, "$func$") ? name + 1 : NULL;
}

static gfg_signal add_wires(gfg_circuit *c, gfg_label label) {
    label.first = c->gates.len;
    c->origin = c->labels.len;
    GFG_PUSH(c->ctx, c->labels, label);
    for (int i = 0; i < label.width; i++)
        gfg_gate_add(c, (gfg_gate){.kind = GFG_GATE_WIRE, .doubtful = true});
    return 2 * label.first;
}

static gfg_instance instance_of(gfg_circuit *c, const gfg_rtl_module *m, const char *path) {
    const gfg_instance instance = {c, m, path, GFG_NEW(c->ctx, gfg_signal, m->bits)};
    for (int k = 0; k < m->wires.len; k++) {
        const gfg_rtl_wire *w = &m->wires.at[k];
        const gfg_signal first =
            add_wires(c, (gfg_label){path, user_name(w->name), w->source, 0, w->width, w->offset,
                                     w->ascending, instance.wires + w->first});
        for (int i = 0; i < w->width; i++)
            instance.wires[w->first + i] = first + 2 * i;
    }
    return instance;
}

/* The indices of a module's ports among its wires, in the order of its header. */
static gfg_ints ports_of(gfg_ctx *ctx, const gfg_rtl_module *m) {
    gfg_ints wires = {0}, positions = {0}, out = {0};
    for (int k = 0; k < m->wires.len; k++)
        if (m->wires.at[k].port) {
            GFG_PUSH(ctx, wires, k);
            GFG_PUSH(ctx, positions, m->wires.at[k].port);
        }
    const int *order = gfg_order_by(ctx, positions.at, positions.len);
    for (int i = 0; i < wires.len; i++)
        GFG_PUSH(ctx, out, wires.at[order[i]]);
    return out;
}

/* An input that is left open is unknown. */
static void keep_cell(const gfg_instance *outer, const gfg_rtl_cell *cell, const gfg_rtl_module *m,
                      int kind) {
    gfg_circuit *c = outer->circuit;
    const uint64_t mark = gfg_mark(c->ctx);
    const gfg_ints ports = ports_of(c->ctx, m);
    gfg_ints pins[2] = {{0}};
    for (int p = 0; p < ports.len; p++) {
        const gfg_rtl_wire *port = &m->wires.at[ports.at[p]];
        const gfg_ints word = gfg_instance_port(outer, cell, port->name + 1);
        for (int i = 0; i < port->width; i++) {
            const gfg_signal signal =
                i < word.len ? word.at[i] : gfg_unknown(c, GFG_CAUSE_UNDRIVEN);
            GFG_PUSH(c->ctx, pins[!port->is_input], signal);
        }
    }
    const gfg_ints outputs = gfg_keep(c, kind, pins[0], pins[1].len);
    for (int i = 0; i < pins[1].len; i++)
        gfg_drive(c, pins[1].at[i], outputs.at[i], false);
    gfg_release(c->ctx, mark);
}

void gfg_pin_inputs(gfg_ints *out, const gfg_circuit *circuit, const gfg_gate *pin) {
    out->len = 0;
    for (const gfg_gate *link = gfg_gate_of(circuit, pin->in[0]); link->kind == GFG_GATE_BUNDLE;
         link = gfg_gate_of(circuit, link->in[2]))
        for (int i = 0; i < 2; i++)
            GFG_PUSH(circuit->ctx, *out, link->in[i]);
}

static void fill_box(const gfg_instance *outer, const gfg_rtl_cell *cell, const gfg_box *box) {
    gfg_circuit *c = outer->circuit;
    gfg_signal *wires = GFG_NEW(c->ctx, gfg_signal, box->signals.len);
    for (int i = 0; i < cell->items.len; i++) {
        const gfg_rtl_item *item = &cell->items.at[i];
        const int signal = gfg_table_find(&box->index, item->name + 1, strlen(item->name + 1));
        if (signal >= 0 && item->bits.len)
            wires[signal] = gfg_instance_bit(outer, item->bits.at[0]);
    }
    for (int g = 0; g < box->gates.len; g++) {
        const int signal = box->gates.at[g].pins[2];
        if (!wires[signal])
            wires[signal] = add_wires(c, (gfg_label){outer->path, box->signals.at[signal],
                                                     box->gates.at[g].source, .width = 1,
                                                     .bits = wires + signal});
    }
    c->origin = 0;
    for (int g = 0; g < box->gates.len; g++) {
        const gfg_plain_gate *gate = &box->gates.at[g];
        gfg_drive(c, wires[gate->pins[2]],
                  (gate->is_xor ? gfg_xor : gfg_and)(c, wires[gate->pins[0]], wires[gate->pins[1]]),
                  false);
    }
}

static void leave_unknown(const gfg_instance *outer, const gfg_rtl_cell *cell,
                          const gfg_rtl_module *m) {
    const gfg_signal unknown = gfg_unknown(outer->circuit, GFG_CAUSE_BLACK_BOX);
    for (int k = 0; k < cell->items.len; k++) {
        const gfg_rtl_item *item = &cell->items.at[k];
        const gfg_rtl_wire *port = m ? gfg_rtl_wire_find(m, item->name) : NULL;
        for (int i = 0; i < item->bits.len && (!port || port->is_output); i++)
            gfg_drive(outer->circuit, gfg_instance_bit(outer, item->bits.at[i]), unknown, false);
    }
}

static void build(elaborator *e, const gfg_instance *instance);

/* As in a simulator, a port joins two wires into one, whichever way it points. */
static void descend(elaborator *e, const gfg_instance *outer, const gfg_rtl_cell *cell,
                    const gfg_rtl_module *m) {
    gfg_circuit *c = outer->circuit;
    const gfg_instance inner =
        instance_of(c, m, gfg_format(c->ctx, "%s%s.", outer->path, cell->name + 1));
    gfg_instance_at(outer, cell->source);
    for (int k = 0; k < cell->items.len; k++) {
        const gfg_rtl_item *item = &cell->items.at[k];
        const gfg_rtl_wire *port = item->text ? NULL : gfg_rtl_wire_find(m, item->name);
        if (!port && item->bits.len)
            gfg_fail(c->ctx, "Yosys left a port of the instance %s unresolved.",
                     gfg_excerpt(c->ctx, cell->name + 1));
        for (int i = 0; port && i < GFG_MIN(port->width, item->bits.len); i++) {
            const gfg_signal outside = gfg_instance_bit(outer, item->bits.at[i]);
            if (item->bits.at[i] >= 0)
                inner.wires[port->first + i] = outside;
            else if (port->is_input)
                gfg_drive(c, inner.wires[port->first + i], outside, false);
        }
    }
    build(e, &inner);
}

/* Any other module is control, and its counter is no part of the arithmetic. */
static bool reads_words(const gfg_rtl_module *m) {
    for (int i = 0; i < m->wires.len; i++)
        if (m->wires.at[i].is_input && m->wires.at[i].width > 1 &&
            !gfg_equal(m->wires.at[i].name, "\\in_user"))
            return true;
    return false;
}

static void build_cell(elaborator *e, const gfg_instance *instance, const gfg_rtl_cell *cell) {
    const gfg_parsed *p = e->parsed;
    const gfg_rtl_module *m = gfg_rtl_module_find(&p->rtl, cell->type);
    gfg_instance_at(instance, cell->source);
    for (int i = 0; m && m->is_black_box && i < p->boxes.len; i++)
        if (gfg_equal(cell->type + 1, p->boxes.at[i].name)) {
            fill_box(instance, cell, &p->boxes.at[i]);
            return;
        }
    if (!m && cell->type[0] == '$')
        gfg_build_operator(instance, cell, p->keeps_arithmetic && reads_words(instance->module));
    else if (!m || m->is_black_box)
        leave_unknown(instance, cell, m);
    else if (e->kept && e->kept[m - p->rtl.modules.at])
        keep_cell(instance, cell, m, (int)(m - p->rtl.modules.at));
    else
        descend(e, instance, cell, m);
}

static void build(elaborator *e, const gfg_instance *instance) {
    if (++e->depth > MAX_DEPTH)
        gfg_reject(instance->circuit->ctx, "the design has more than %d levels of modules.",
                   MAX_DEPTH);
    for (int i = 0; i < instance->module->cells.len; i++)
        if (!gfg_starts_with(instance->module->cells.at[i].type, "$mem"))
            build_cell(e, instance, &instance->module->cells.at[i]);
    gfg_build_statements(instance);
    gfg_build_memories(instance);
    e->depth--;
}

gfg_circuit *gfg_elaborate(const gfg_parsed *parsed, const gfg_rtl_module *top, const bool *kept) {
    gfg_circuit *c = gfg_circuit_new(parsed->rtl.ctx, NULL);
    const gfg_instance instance = instance_of(c, top, "");
    const gfg_ints ports = ports_of(c->ctx, top);
    for (int p = 0; p < ports.len; p++) {
        const gfg_rtl_wire *port = &top->wires.at[ports.at[p]];
        gfg_instance_at(&instance, port->source);
        const gfg_ints bits = gfg_circuit_port_add(c, port->name + 1, port->width, !port->is_input);
        c->ports.at[p].is_inout = port->is_input && port->is_output;
        for (int i = 0; i < bits.len; i++) {
            const gfg_signal wire = instance.wires[port->first + i];
            if (port->is_input || top->is_black_box)
                gfg_drive(c, wire,
                          port->is_input ? bits.at[i] : gfg_unknown(c, GFG_CAUSE_BLACK_BOX), false);
            if (!port->is_input)
                bits.at[i] = wire;
        }
    }
    build(&(elaborator){parsed, kept, 0}, &instance);
    if (parsed->amend)
        parsed->amend(c, parsed->user);
    gfg_circuit_check(c);
    return c;
}
