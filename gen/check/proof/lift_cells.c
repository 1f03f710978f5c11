#include <string.h>

#include "check/circuit/clocked.h"
#include "check/circuit/evaluate.h"
#include "check/proof/lift.h"

/* The cell's output for every pair of elements. Returns false if one is not an element. */
static bool tabulate(gfg_elt *table, const gfg_fq *fq, const gfg_circuit *cell, gfg_ints inputs,
                     int cases) {
    const gfg_ints outputs = gfg_roots(cell, false);
    uint64_t *values = GFG_NEW(fq->ctx, uint64_t, cell->gates.len);
    for (int first = 0; first < cases; first += 64) {
        const int count = GFG_MIN(64, cases - first);
        for (int i = 0; i < inputs.len; i++) {
            values[inputs.at[i]] = 0;
            for (int lane = 0; lane < count; lane++) {
                const int operand = i < fq->bits ? (first + lane) % fq->q : (first + lane) / fq->q;
                values[inputs.at[i]] |=
                    (uint64_t)(gfg_fq_pack(fq, (gfg_elt)operand) >> i % fq->bits & 1) << lane;
            }
        }
        gfg_evaluate(cell, values, 1);
        for (int lane = 0; lane < count; lane++) {
            int bits = 0;
            for (int b = 0; b < outputs.len; b++)
                bits |= (int)(gfg_word_of(values, outputs.at[b]) >> lane & 1) << b;
            if (bits >> fq->bits || gfg_fq_unpack(fq, bits) < 0)
                return false;
            table[first + lane] = (gfg_elt)gfg_fq_unpack(fq, bits);
        }
    }
    return true;
}

static bool fit_polynomial(gfg_cell_function *f, const gfg_fq *fq, const gfg_elt *table,
                           int cases) {
    const int q = fq->q;
    f->k[0] = table[0];
    f->k[1] = gfg_fq_sub(fq, table[1], f->k[0]);
    if (f->is_binary) {
        f->k[2] = gfg_fq_sub(fq, table[q], f->k[0]);
        f->k[3] = gfg_fq_sub(fq, gfg_fq_sub(fq, table[q + 1], table[q]), f->k[1]);
    }
    for (int c = 0; c < cases; c++) {
        const gfg_elt slope = fq->add[f->k[1]][fq->mul[f->k[3]][c / q]];
        if (table[c] != fq->add[fq->add[f->k[0]][fq->mul[f->k[2]][c / q]]][fq->mul[slope][c % q]])
            return false;
    }
    return true;
}

/* A cell has one output, no register, and no wire with several drivers. */
static bool examine(gfg_cell_function *f, const gfg_parsed *parsed, const gfg_rtl_module *module,
                    const gfg_fq *fq) {
    const gfg_circuit *elaborated = gfg_elaborate(parsed, module, NULL),
                      *simple = gfg_simplify(elaborated, &(gfg_conditions){0}, false);
    int outputs = 0;
    for (int k = 0; k < module->wires.len; k++)
        outputs += module->wires.at[k].is_output;
    for (int g = 0; g < simple->gates.len; g++)
        if (simple->gates.at[g].kind == GFG_GATE_REGISTER)
            return false;
    if (outputs != 1 || gfg_roots(simple, false).len != fq->bits ||
        gfg_first_contested(elaborated).wire)
        return false;
    const gfg_circuit *cell = gfg_two_valued(simple);
    gfg_ints inputs = {0};
    for (int g = 0; g < cell->gates.len; g++)
        if (cell->gates.at[g].kind == GFG_GATE_INPUT)
            GFG_PUSH(fq->ctx, inputs, g);
    f->is_binary = inputs.len == 2 * fq->bits;
    const int cases = f->is_binary ? fq->q * fq->q : fq->q;
    gfg_elt *table = GFG_NEW(fq->ctx, gfg_elt, cases);
    return (f->is_binary || inputs.len == fq->bits) && tabulate(table, fq, cell, inputs, cases) &&
           fit_polynomial(f, fq, table, cases);
}

gfg_cell_table gfg_find_cells(const gfg_parsed *parsed, gfg_fq *fq, const char *stem) {
    const int count = parsed->rtl.modules.len;
    const gfg_cell_table cells = {GFG_NEW(fq->ctx, bool, count),
                                  GFG_NEW(fq->ctx, gfg_cell_function, count)};
    for (int i = 0; i < count; i++) {
        const gfg_rtl_module *module = &parsed->rtl.modules.at[i];
        const uint64_t mark = gfg_mark(fq->ctx);
        cells.kept[i] = strstr(module->name, stem) && !module->is_black_box &&
                        examine(&cells.functions[i], parsed, module, fq);
        gfg_release(fq->ctx, mark);
    }
    return cells;
}

/* What a gate carries: one bit of an element of F_q. */
typedef struct {
    gfg_term element;
    int bit; /* Counted from 1. It is 0 for a gate that is no such bit. */
} strand;

/* The element on these signals. Over F_3, swapped wires carry its negative. */
static bool gather(gfg_term *element, const gfg_fq *fq, const strand *strands,
                   const gfg_signal *signals) {
    const strand first = strands[signals[0] >> 1];
    int constant = 0;
    for (int b = 0; b < fq->bits && constant >= 0; b++)
        constant = signals[b] > GFG_HIGH ? -1 : constant | signals[b] << b;
    *element = (gfg_term){0, (gfg_elt)(constant < 0 ? 0 : gfg_fq_unpack(fq, constant))};
    if (constant >= 0)
        return gfg_fq_unpack(fq, constant) >= 0;
    const bool swapped = fq->q == 3 && first.bit == 2;
    for (int b = 0; b < fq->bits; b++) {
        const strand s = strands[signals[b] >> 1];
        if (signals[b] & 1 || s.element.index != first.element.index ||
            s.element.k != first.element.k || s.bit != (swapped ? 2 - b : b + 1))
            return false;
    }
    *element = gfg_times(fq, swapped ? 2 : 1, first.element);
    return true;
}

static bool lift_pin(gfg_term *out, gfg_lifted *lifted, const strand *strands,
                     const gfg_signal *inputs, gfg_cell_function f) {
    gfg_netlist *net = &lifted->netlist;
    const gfg_fq *fq = net->fq;
    gfg_term x, y = {0};
    if (!gather(&x, fq, strands, inputs) ||
        (f.is_binary && !gather(&y, fq, strands, inputs + fq->bits)))
        return false;
    const gfg_term linear = gfg_add(net, gfg_times(fq, f.k[1], x), gfg_times(fq, f.k[2], y));
    const gfg_term product = gfg_mul(net, gfg_times(fq, f.k[3], x), y);
    *out = gfg_add(net, gfg_add(net, linear, product), (gfg_term){0, f.k[0]});
    return true;
}

gfg_obstacle gfg_lift_cells(gfg_lifted *lifted, gfg_cell_table cells) {
    const gfg_circuit *c = lifted->subject;
    gfg_netlist *net = &lifted->netlist;
    const int bits = net->fq->bits;
    strand *strands = GFG_NEW(c->ctx, strand, c->gates.len);
    gfg_ints inputs = gfg_word(c->ctx, 2 * bits, GFG_LOW);
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        if (gate->kind == GFG_GATE_INPUT)
            strands[g] = (strand){gfg_input(net, (gfg_port)gate->in[0], gate->in[1] / bits),
                                  1 + gate->in[1] % bits};
        else if (gate->kind == GFG_GATE_DELAY && !(gate->in[0] & 1))
            strands[g] = strands[gate->in[0] >> 1];
        else if (gate->kind == GFG_GATE_PIN) {
            strands[g].bit = 1 + gate->in[2];
            gfg_pin_inputs(&inputs, c, gate);
            if (!lift_pin(&strands[g].element, lifted, strands, inputs.at,
                          cells.functions[gate->in[1]]))
                return gfg_obstacle_at(
                    c, g,
                    "comes from a cell whose operand is not one whole element of the base field");
        } else if (gate->kind != GFG_GATE_BUNDLE)
            return gfg_obstacle_at(c, g,
                                   "comes from a gate outside the cells that add, scale and "
                                   "multiply in the base field");
        gfg_lift_charge(lifted, g);
    }
    const gfg_ints result = c->ports.at[GFG_PORT_C].bits;
    for (int i = 0; i < result.len; i += bits) {
        gfg_term element;
        if (!gather(&element, net->fq, strands, result.at + i))
            return gfg_obstacle_at(c, result.at[i] >> 1,
                                   "is not part of one whole element of the base field");
        GFG_PUSH(c->ctx, net->outputs, element);
    }
    return (gfg_obstacle){0};
}
