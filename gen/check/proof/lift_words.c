/* From a subject's kept cells back to a circuit of integers.
 *
 * A cell of w bits computes modulo 2^w. So any reading of an operand that is right modulo 2^w gives
 * an integer whose low w bits are the cell's, and it is safe to guess which operands are signed. */
#include "check/circuit/clocked.h"
#include "check/proof/words.h"
#include "words/chunks.h"

/* One that the subject keeps. A long adder may be a chain of them: see words/chunks.h. */
typedef struct {
    int gate, kind;
    gfg_ints inputs;
    int below, above; /* Its neighbours in a chain, or 0. */
    int last;         /* The chunk that stands for the whole. */
    int offset;       /* From its wires to those of the whole. */
    int node;
    bool is_open, lowest_is_read;
} cell;

/* A wire of a cell, or a bit of a node. With neither, it is some other gate. */
typedef struct {
    int cell, node, bit;
} strand;

typedef struct {
    gfg_lifted_words *out;
    gfg_word_tables tables;
    strand *strands; /* By gate. */
    GFG_VEC(cell) cells;
    gfg_obstacle obstacle;
} lifter;

static void object(lifter *l, int gate, const char *reason) {
    if (!l->obstacle.wire)
        l->obstacle = gfg_obstacle_at(l->out->subject, gate, reason);
}

static strand wire_of(lifter *l, gfg_signal signal) {
    const strand own = l->strands[signal >> 1];
    if (signal > GFG_HIGH && (!(own.node || own.cell) || signal & 1))
        object(l, signal >> 1,
               "comes from logic other than an adder, a multiplier or a table, where gfgen cannot "
               "follow the arithmetic");
    return own;
}

/* Its cell is lifted. */
static strand strand_of(lifter *l, gfg_signal signal) {
    const strand own = wire_of(l, signal);
    const cell *c = &l->cells.at[own.cell];
    if (c->above && own.bit + 1 == c->inputs.len / 2)
        object(l, signal >> 1, "is the carry within a long adder, and something else reads it too");
    return own.cell ? (strand){.node = l->cells.at[c->last].node, c->offset + own.bit} : own;
}

static bool is_sign(const gfg_words *net, strand s) {
    return net->nodes.at[s.node].range.low.size < 0 &&
           s.bit >= gfg_range_bits(net->nodes.at[s.node].range);
}

static gfg_integer integer_on(lifter *l, const gfg_signal *signals, int width, bool may_be_signed) {
    const gfg_words *net = &l->out->net;
    GFG_ASSERT(net->ctx, signals || !width);
    const strand top = width ? strand_of(l, signals[width - 1]) : (strand){0};
    const bool is_signed = may_be_signed && is_sign(net, top);
    for (; is_signed && width > 1; width--) {
        const strand below = strand_of(l, signals[width - 2]);
        if (below.node != top.node || below.bit != top.bit)
            break;
    }
    GFG_VEC(gfg_run) runs = {0};
    GFG_RESERVE(net->ctx, runs, 1);
    for (int i = 0; i < width; i++) {
        const strand own = strand_of(l, signals[i]);
        gfg_run *last = &runs.at[GFG_MAX(runs.len - 1, 0)];
        if (signals[i] == GFG_LOW)
            continue;
        if (runs.len && last->node == own.node && last->first + last->count == own.bit &&
            last->at + last->count == i)
            last->count++;
        else
            GFG_PUSH(net->ctx, runs, (gfg_run){own.node, own.bit, 1, i});
    }
    return (gfg_integer){runs.at, runs.len, is_signed};
}

static void list_cells(lifter *l, gfg_ints order) {
    const gfg_circuit *subject = l->out->subject;
    gfg_table index = gfg_table_new(subject->ctx);
    GFG_PUSH(subject->ctx, l->cells, (cell){0});
    for (int k = 0; k < order.len; k++) {
        const gfg_gate *gate = &subject->gates.at[order.at[k]];
        if (gate->kind == GFG_GATE_DELAY)
            l->strands[order.at[k]] = wire_of(l, gate->in[0]);
        if (gate->kind != GFG_GATE_PIN)
            continue;
        const int number = gfg_table_intern(&index, gate->in, sizeof(int[2]), l->cells.len);
        if (number == l->cells.len) {
            cell own = {order.at[k], gate->in[1], .last = number};
            gfg_pin_inputs(&own.inputs, subject, gate);
            if (own.inputs.len < 2 || own.inputs.len / 2 > GFG_MOST_CELL_BITS)
                object(l, own.gate, "comes from a cell whose width the proof cannot follow");
            GFG_PUSH(subject->ctx, l->cells, own);
        }
        l->cells.at[number].lowest_is_read |= !gate->in[2];
        l->strands[order.at[k]] = (strand){number, .bit = gate->in[2]};
    }
}

/* The chunk whose carry this cell takes in, or 0. */
static int chunk_below(const lifter *l, const cell *own) {
    const gfg_signal carry = own->inputs.at[own->inputs.len / 2];
    const strand source = l->strands[carry >> 1];
    const cell *low = &l->cells.at[source.cell];
    const int width = low->inputs.len / 2;
    const bool takes_carry = (own->kind == GFG_CELL_ADD || own->kind == GFG_CELL_SUBTRACT) &&
                             own->inputs.at[0] == (own->kind == GFG_CELL_ADD) && !(carry & 1) &&
                             !own->lowest_is_read;
    return takes_carry && low->kind == own->kind && !low->above && width > GFG_LEAST_CHUNK_BITS &&
                   source.bit == width - 1 && low->inputs.at[width - 1] == GFG_LOW &&
                   low->inputs.at[2 * width - 1] == GFG_LOW
               ? source.cell
               : 0;
}

static void join_chunks(lifter *l) {
    cell *cells = l->cells.at;
    for (int i = 1; i < l->cells.len; i++) {
        const int below = cells[i].below = chunk_below(l, &cells[i]);
        if (below) {
            cells[below].above = i;
            cells[i].offset = cells[below].offset + cells[below].inputs.len / 2 - 2;
        }
        if (cells[i].offset > GFG_MOST_CELL_BITS)
            object(l, cells[i].gate, "comes from an adder whose width the proof cannot follow");
    }
    for (int i = l->cells.len - 1; i > 0; i--)
        cells[i].last = cells[i].above ? cells[cells[i].above].last : i;
}

/* Of the whole that ends in this chunk. */
static gfg_ints inputs_of(const lifter *l, const cell *last) {
    if (!last->below)
        return last->inputs;
    const int width = last->offset + last->inputs.len / 2;
    const gfg_ints all = gfg_word(l->out->net.ctx, 2 * width, GFG_LOW);
    for (const cell *c = last; c != l->cells.at; c = &l->cells.at[c->below])
        for (int own = c->inputs.len / 2, i = c->below > 0; i < own - (c->above > 0); i++) {
            all.at[c->offset + i] = c->inputs.at[i];
            all.at[width + c->offset + i] = c->inputs.at[own + i];
        }
    return all;
}

static void lift_cell(lifter *l, cell *own, gfg_ints inputs) {
    gfg_words *net = &l->out->net;
    const int kind = own->kind, width = inputs.len / 2;
    const gfg_word_node node =
        kind >= 0 ? (gfg_word_node){GFG_WORD_TABLE, integer_on(l, inputs.at, inputs.len, false),
                                    .entries = l->tables.entries[kind]}
                  : (gfg_word_node){(gfg_word_op)(GFG_WORD_ADD + kind - GFG_CELL_ADD),
                                    integer_on(l, inputs.at, width, true),
                                    .y = integer_on(l, inputs.at + width,
                                                    kind == GFG_CELL_MASK ? 1 : width,
                                                    kind != GFG_CELL_MASK)};
    own->node = l->obstacle.wire ? 0 : gfg_words_add(net, node);
    if (own->node == l->out->gates.len)
        GFG_PUSH(net->ctx, l->out->gates, own->gate);
}

/* Each after those that it reads. The subject's own order will not do, since an adder's low chunks
 * may be read before its high ones have their operands. */
static void lift_cells(lifter *l) {
    gfg_ints waiting = {0};
    for (int i = l->cells.len - 1; i > 0; i--)
        GFG_PUSH(l->out->net.ctx, waiting, l->cells.at[i].last);
    while (waiting.len && !l->obstacle.wire) {
        cell *own = &l->cells.at[waiting.at[waiting.len - 1]];
        const gfg_ints inputs = own->node ? (gfg_ints){0} : inputs_of(l, own);
        const int before = waiting.len;
        own->is_open = true;
        for (int i = 0, previous = 0; i < inputs.len; i++) {
            const int read = l->cells.at[l->strands[inputs.at[i] >> 1].cell].last;
            if (!read || read == previous || l->cells.at[read].node)
                continue;
            if (l->cells.at[read].is_open)
                object(l, own->gate, "comes from a long adder that reads its own sum");
            GFG_PUSH(l->out->net.ctx, waiting, previous = read);
        }
        if (waiting.len == before && !own->node)
            lift_cell(l, own, inputs);
        waiting.len -= waiting.len == before;
    }
}

static void lift_inputs(lifter *l, const gfg_prime *p) {
    const gfg_circuit_port *ports = l->out->subject->ports.at;
    int counts[GFG_OPERANDS];
    GFG_PUSH(p->ctx, l->out->gates, 0);
    for (int port = 0; port < GFG_OPERANDS; port++) {
        counts[port] = ports[port].bits.len / p->bits;
        for (int i = 0; i < ports[port].bits.len; i++) {
            if (i % p->bits == 0)
                GFG_PUSH(p->ctx, l->out->gates, ports[port].bits.at[i] >> 1);
            l->strands[ports[port].bits.at[i] >> 1] =
                (strand){.node = l->out->gates.len - 1, i % p->bits};
        }
    }
    l->out->net = gfg_words_new(p, counts);
}

gfg_obstacle gfg_lift_words(gfg_lifted_words *out, const gfg_circuit *subject, const gfg_prime *p,
                            gfg_word_tables tables) {
    gfg_ctx *ctx = subject->ctx;
    *out = (gfg_lifted_words){.subject = subject};
    lifter l = {out, tables, .strands = GFG_NEW(ctx, strand, subject->gates.len)};
    lift_inputs(&l, p);
    const gfg_ints result = subject->ports.at[GFG_PORT_C].bits;
    list_cells(&l, gfg_cone(subject, result, false));
    if (!l.obstacle.wire)
        join_chunks(&l);
    lift_cells(&l);
    for (int first = 0; first < result.len && !l.obstacle.wire; first += p->bits)
        GFG_PUSH(ctx, out->net.outputs, integer_on(&l, result.at + first, p->bits, false));
    return l.obstacle;
}
