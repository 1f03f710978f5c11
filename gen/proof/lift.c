#include "proof/lift.h"

/* What a net carries: one bit of an element of F_q. */
typedef struct {
    gfg_term element;
    int bit; /* Counted from 1. It is 0 for a net that is no such bit. */
} strand;

/* k[0] + k[1] x + k[2] y + k[3] x y */
typedef struct {
    gfg_elt k[4];
    bool examined, fits;
} cell_function;

typedef struct {
    const gfg_subject *subject;
    gfg_netlist *net;
    strand *strands;
    cell_function *functions;
    gfg_ints reach; /* For each node, a bit for each port that has a path to it. */
} lifter;

static bool is_pure(const lifter *l, gfg_term signal) {
    const int reach = l->reach.at[signal.index];
    return (reach & (reach - 1)) == 0;
}

/* The table with input i held at `value`. */
static uint64_t cofactor(uint64_t table, int inputs, int i, int value) {
    uint64_t out = 0;
    for (int m = 0; m < 1 << inputs; m++)
        out |= (table >> ((m & ~(1 << i)) | value << i) & 1) << m;
    return out;
}

/* f = f0 + x (f0 + f1). Expanding first on the input that the most others multiply keeps
 * "s ? y + z : y" as y + s ((y + z) + y), whose factors the proof can then tell apart. */
static gfg_term polynomial_of(lifter *l, uint64_t table, int inputs, const int *pins) {
    int best = -1, best_score = -1;
    for (int i = 0; i < inputs; i++) {
        const uint64_t slope = cofactor(table, inputs, i, 0) ^ cofactor(table, inputs, i, 1);
        int score = is_pure(l, l->strands[pins[i]].element);
        for (int j = 0; j < inputs; j++)
            score += 2 * (cofactor(slope, inputs, j, 0) != cofactor(slope, inputs, j, 1));
        if (slope && score > best_score) {
            best = i;
            best_score = score;
        }
    }
    if (best < 0)
        return (gfg_term){0, table & 1};
    const uint64_t low = cofactor(table, inputs, best, 0), high = cofactor(table, inputs, best, 1);
    const gfg_term slope = polynomial_of(l, low ^ high, inputs, pins);
    const gfg_term product = gfg_mul(l->net, l->strands[pins[best]].element, slope);
    return gfg_add(l->net, polynomial_of(l, low, inputs, pins), product);
}

static void scatter(lifter *l, const int *nets, gfg_term element) {
    for (int b = 0; b < l->net->fq->bits; b++)
        l->strands[nets[b]] = (strand){element, b + 1};
}

/* The element on these nets. Over F_3, swapped wires carry its negative. */
static bool gather(const lifter *l, const int *nets, gfg_term *element) {
    const gfg_fq *fq = l->net->fq;
    const strand first = l->strands[nets[0]];
    const bool swapped = fq->q == 3 && first.bit == 2;
    for (int b = 0; b < fq->bits; b++) {
        const strand s = l->strands[nets[b]];
        if (s.element.index != first.element.index || s.element.k != first.element.k ||
            s.bit != (swapped ? 2 - b : b + 1))
            return false;
    }
    *element = gfg_times(fq, swapped ? 2 : 1, first.element);
    return true;
}

/* The cell's output for every pair of elements, or -1 where it is not an element. */
static int *tabulate(const lifter *l, const gfg_model *cell, int cases) {
    const gfg_fq *fq = l->net->fq;
    int *table = GFG_NEW(fq->ctx, int, cases);
    uint64_t *values = GFG_NEW(fq->ctx, uint64_t, cell->nets.len);
    for (int first = 0; first < cases; first += 64) {
        const int count = GFG_MIN(64, cases - first);
        for (int i = 0; i < cell->input_bits.len; i++) {
            uint64_t *word = &values[cell->input_bits.at[i]];
            *word = 0;
            for (int lane = 0; lane < count; lane++) {
                const int operand = i < fq->bits ? (first + lane) % fq->q : (first + lane) / fq->q;
                *word |= (uint64_t)(gfg_fq_pack(fq, (gfg_elt)operand) >> i % fq->bits & 1) << lane;
            }
        }
        gfg_model_simulate(fq->ctx, l->subject->circuit, cell, values);
        for (int lane = 0; lane < count; lane++) {
            int bits = 0;
            for (int b = 0; b < fq->bits; b++)
                bits |= (int)(values[cell->output_bits.at[b]] >> lane & 1) << b;
            table[first + lane] = gfg_fq_unpack(fq, bits);
        }
    }
    return table;
}

static cell_function examine(const lifter *l, const gfg_model *cell) {
    const gfg_fq *fq = l->net->fq;
    const int q = fq->q;
    const bool binary = cell->input_bits.len == 2 * fq->bits;
    cell_function f = {.examined = true};
    if (cell->output_bits.len != fq->bits || (!binary && cell->input_bits.len != fq->bits))
        return f;
    const int cases = binary ? q * q : q;
    const int *table = tabulate(l, cell, cases);
    for (int c = 0; c < cases; c++)
        if (table[c] < 0)
            return f;
    f.k[0] = (gfg_elt)table[0];
    f.k[1] = gfg_fq_sub(fq, (gfg_elt)table[1], f.k[0]);
    if (binary) {
        f.k[2] = gfg_fq_sub(fq, (gfg_elt)table[q], f.k[0]);
        f.k[3] = gfg_fq_sub(fq, gfg_fq_sub(fq, (gfg_elt)table[q + 1], (gfg_elt)table[q]), f.k[1]);
    }
    f.fits = true;
    for (int c = 0; c < cases; c++) {
        const gfg_elt slope = fq->add[f.k[1]][fq->mul[f.k[3]][c / q]];
        f.fits &=
            table[c] == fq->add[fq->add[f.k[0]][fq->mul[f.k[2]][c / q]]][fq->mul[slope][c % q]];
    }
    return f;
}

static const char *lift_instance(lifter *l, const gfg_gate *gate, const int *pins) {
    gfg_netlist *net = l->net;
    const gfg_fq *fq = net->fq;
    cell_function *f = &l->functions[gate->model];
    if (!f->examined)
        *f = examine(l, &l->subject->circuit.at[gate->model]);
    if (!f->fits)
        return "comes from a cell that neither adds, scales nor multiplies in the base field";
    gfg_term x, y = {0};
    if (!gather(l, pins, &x) || (gate->inputs > fq->bits && !gather(l, pins + fq->bits, &y)))
        return "comes from a cell whose operand is not one whole element of the base field";
    const gfg_term linear = gfg_add(net, gfg_times(fq, f->k[1], x), gfg_times(fq, f->k[2], y));
    const gfg_term product = gfg_mul(net, gfg_times(fq, f->k[3], x), y);
    scatter(l, pins + gate->inputs,
            gfg_add(net, gfg_add(net, linear, product), (gfg_term){0, f->k[0]}));
    return NULL;
}

/* Returns why it cannot, or NULL. */
static const char *lift_gate(lifter *l, const gfg_gate *gate, const int *pins) {
    if (gate->kind == GFG_GATE_INSTANCE)
        return lift_instance(l, gate, pins);
    for (int i = 0; i < gate->inputs; i++)
        if (l->strands[pins[i]].bit == 0)
            return "depends on an input that is not an operand";
    strand *out = &l->strands[pins[gate->inputs]];
    if (gate->kind == GFG_GATE_REGISTER)
        *out = (strand){gfg_register(l->net, l->strands[pins[0]].element), l->strands[pins[0]].bit};
    else if (gate->inputs == 1 && gate->table == 2)
        *out = l->strands[pins[0]];
    else if (l->net->fq->q == 2)
        *out = (strand){polynomial_of(l, gate->table, gate->inputs, pins), 1};
    else
        return "comes from a gate outside the cells of the base field";
    return NULL;
}

static void label_new_nodes(lifter *l, gfg_lifted *out, const char *wire) {
    for (int v = out->wires.len; v < l->net->nodes.len; v++) {
        const gfg_node *node = &l->net->nodes.at[v];
        const int reach = v == 0 ? 0
                          : node->op == GFG_INPUT
                              ? 1 << node->part.role
                              : l->reach.at[node->x.index] | l->reach.at[node->y.index];
        GFG_PUSH(l->net->fq->ctx, l->reach, reach);
        GFG_PUSH(l->net->fq->ctx, out->wires, wire);
    }
}

gfg_obstacle gfg_lift(gfg_lifted *out, const gfg_subject *subject) {
    gfg_fq *fq = subject->fq;
    const gfg_model *top = subject->top;
    int widths[GFG_INPUTS];
    for (int port = 0; port < GFG_INPUTS; port++)
        widths[port] = subject->inputs[port].len / fq->bits;
    *out = (gfg_lifted){.netlist = gfg_netlist_new(fq, widths)};
    lifter l = {subject,
                &out->netlist,
                GFG_NEW(fq->ctx, strand, top->nets.len),
                GFG_NEW(fq->ctx, cell_function, subject->circuit.len),
                {0}};
    GFG_RESERVE(fq->ctx, l.reach, l.net->nodes.len);
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < l.net->widths[port]; i++)
            scatter(&l, subject->inputs[port].at + (ptrdiff_t)i * fq->bits,
                    gfg_input(l.net, (gfg_port)port, i));
    label_new_nodes(&l, out, "an input");
    for (int i = 0; i < top->order.len; i++) {
        const gfg_gate *gate = &top->gates.at[top->order.at[i]];
        const int *pins = gfg_gate_pins(top, gate);
        const char *wire = top->nets.at[pins[gate->inputs]], *reason = lift_gate(&l, gate, pins);
        if (reason)
            return (gfg_obstacle){wire, reason};
        label_new_nodes(&l, out, wire);
    }
    for (int i = 0; i < subject->output.len; i += fq->bits) {
        gfg_term element;
        if (!gather(&l, subject->output.at + i, &element))
            return (gfg_obstacle){top->nets.at[subject->output.at[i]],
                                  "is not part of one whole element of the base field"};
        GFG_PUSH(fq->ctx, l.net->outputs, element);
    }
    return (gfg_obstacle){0};
}
