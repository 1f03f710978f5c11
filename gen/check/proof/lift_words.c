/* From a subject's kept cells back to a circuit of integers.
 *
 * A cell of w bits computes modulo 2^w. So any reading of an operand that is right modulo 2^w gives
 * an integer whose low w bits are the cell's, and it is safe to guess which operands are signed. */
#include "check/circuit/clocked.h"
#include "check/circuit/evaluate.h"
#include "check/proof/words.h"

enum { MOST_CELL_BITS = 8192, LANES = 64 };

/* The wires of each entry, in a row. */
static const uint8_t *entries_of(const gfg_circuit *elaborated) {
    gfg_ctx *ctx = elaborated->ctx;
    const gfg_circuit_port *ports = elaborated->ports.at;
    const int in = elaborated->ports.len && ports[0].is_output, out = !in;
    if (elaborated->ports.len != 2 || ports[in].is_output || ports[in].is_inout ||
        !ports[out].is_output || ports[in].bits.len > GFG_MOST_INDEX_BITS ||
        ports[out].bits.len > MOST_CELL_BITS || gfg_first_contested(elaborated).wire)
        return NULL;
    const int count = 1 << ports[in].bits.len, width = ports[out].bits.len;
    const gfg_circuit *simple = gfg_simplify(elaborated, &(gfg_conditions){0}, false);
    for (int g = 0; g < simple->gates.len; g++)
        if (simple->gates.at[g].kind == GFG_GATE_REGISTER)
            return NULL;
    const gfg_circuit *gates = gfg_two_valued(simple);
    uint8_t *entries = GFG_NEW(ctx, uint8_t, (int64_t)count * width);
    uint64_t *values = GFG_NEW(ctx, uint64_t, gates->gates.len);
    ports = gates->ports.at;
    for (int first = 0; first < count; first += LANES) {
        for (int i = 0; i < ports[in].bits.len; i++) {
            uint64_t word = 0;
            for (int lane = 0; lane < LANES; lane++)
                word |= (uint64_t)((first + lane) >> i & 1) << lane;
            values[ports[in].bits.at[i] >> 1] = word;
        }
        gfg_evaluate(gates, values, 1);
        for (int i = 0; i < width; i++) {
            if (gfg_word_of(values, ports[out].bits.at[width + i]))
                return NULL;
            for (int lane = 0; lane < GFG_MIN(LANES, count); lane++)
                entries[(first + lane) * width + i] =
                    gfg_word_of(values, ports[out].bits.at[i]) >> lane & 1;
        }
    }
    return entries;
}

const gfg_big *gfg_entries_of(const gfg_circuit *elaborated, uint64_t mark) {
    gfg_ctx *ctx = elaborated->ctx;
    const uint8_t *found = entries_of(elaborated);
    const uint64_t later = gfg_mark(ctx);
    const gfg_circuit_port *ports = elaborated->ports.at;
    const int count = found ? 1 << ports[ports->is_output].bits.len : 0,
              width = found ? ports[!ports->is_output].bits.len : 0;
    gfg_big *entries = found ? GFG_NEW(ctx, gfg_big, count) : NULL;
    for (ptrdiff_t i = 0; i < count; i++)
        entries[i] = gfg_big_of_wires(ctx, found + i * width, width);
    gfg_release_between(ctx, mark, later);
    return entries;
}

gfg_word_tables gfg_find_tables(const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    const int count = parsed->rtl.modules.len;
    const gfg_word_tables tables = {GFG_NEW(ctx, bool, count),
                                    GFG_NEW(ctx, const gfg_big *, count)};
    for (int i = 0; i < count; i++) {
        const gfg_rtl_module *module = &parsed->rtl.modules.at[i];
        const gfg_rtl_wire *index = gfg_rtl_wire_find(module, "\\index"),
                           *entry = gfg_rtl_wire_find(module, "\\entry");
        const uint64_t mark = gfg_mark(ctx);
        if (!module->is_black_box && index && index->is_input && entry && entry->is_output)
            tables.entries[i] = gfg_entries_of(gfg_elaborate(parsed, module, NULL), mark);
        tables.kept[i] = tables.entries[i];
    }
    return tables;
}

/* A bit of a node. Node 0 stands for a gate that is no such bit. */
typedef struct {
    int node, bit;
} strand;

typedef struct {
    gfg_lifted_words *out;
    strand *strands; /* By gate. */
    gfg_table cells; /* Their nodes, by their inputs and their kind. */
    gfg_obstacle obstacle;
} lifter;

static void object(lifter *l, int gate, const char *reason) {
    if (!l->obstacle.wire)
        l->obstacle = gfg_obstacle_at(l->out->subject, gate, reason);
}

static strand strand_of(lifter *l, gfg_signal signal) {
    const strand own = l->strands[signal >> 1];
    if (signal > GFG_HIGH && (!own.node || signal & 1))
        object(l, signal >> 1,
               "comes from logic other than an adder, a multiplier or a table, where gfgen cannot "
               "follow the arithmetic");
    return own;
}

static bool is_sign(const gfg_words *net, strand s) {
    return net->nodes.at[s.node].range.low.size < 0 &&
           s.bit >= gfg_range_bits(net->nodes.at[s.node].range);
}

static gfg_integer integer_on(lifter *l, const gfg_signal *signals, int width, bool may_be_signed) {
    const gfg_words *net = &l->out->net;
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

static int lift_cell(lifter *l, int gate, gfg_word_tables tables) {
    gfg_words *net = &l->out->net;
    const gfg_gate *pin = &l->out->subject->gates.at[gate];
    const int kind = pin->in[1];
    gfg_ints inputs = {0};
    gfg_pin_inputs(&inputs, l->out->subject, pin);
    const int width = inputs.len / 2;
    if (width < 1 || width > MOST_CELL_BITS) {
        object(l, gate, "comes from a cell whose width the proof cannot follow");
        return 0;
    }
    const gfg_word_node node =
        kind >= 0 ? (gfg_word_node){GFG_WORD_TABLE, integer_on(l, inputs.at, inputs.len, false),
                                    .entries = tables.entries[kind]}
                  : (gfg_word_node){(gfg_word_op)(GFG_WORD_ADD + kind - GFG_CELL_ADD),
                                    integer_on(l, inputs.at, width, true),
                                    .y = integer_on(l, inputs.at + width,
                                                    kind == GFG_CELL_MASK ? 1 : width,
                                                    kind != GFG_CELL_MASK)};
    const int index = l->obstacle.wire ? 0 : gfg_words_add(net, node);
    if (index == l->out->gates.len)
        GFG_PUSH(net->ctx, l->out->gates, gate);
    return index;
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
            l->strands[ports[port].bits.at[i] >> 1] = (strand){l->out->gates.len - 1, i % p->bits};
        }
    }
    l->out->net = gfg_words_new(p, counts);
}

gfg_obstacle gfg_lift_words(gfg_lifted_words *out, const gfg_circuit *subject, const gfg_prime *p,
                            gfg_word_tables tables) {
    gfg_ctx *ctx = subject->ctx;
    *out = (gfg_lifted_words){.subject = subject};
    lifter l = {out, GFG_NEW(ctx, strand, subject->gates.len), .cells = gfg_table_new(ctx)};
    lift_inputs(&l, p);
    const gfg_ints result = subject->ports.at[GFG_PORT_C].bits,
                   order = gfg_cone(subject, result, false);
    for (int k = 0; k < order.len && !l.obstacle.wire; k++) {
        const gfg_gate *gate = &subject->gates.at[order.at[k]];
        if (gate->kind == GFG_GATE_DELAY)
            l.strands[order.at[k]] = strand_of(&l, gate->in[0]);
        if (gate->kind != GFG_GATE_PIN)
            continue;
        int node = gfg_table_find(&l.cells, gate->in, sizeof(int[2]));
        if (node < 0)
            node = gfg_table_intern(&l.cells, gate->in, sizeof(int[2]),
                                    lift_cell(&l, order.at[k], tables));
        l.strands[order.at[k]] = (strand){node, gate->in[2]};
    }
    for (int first = 0; first < result.len && !l.obstacle.wire; first += p->bits)
        GFG_PUSH(ctx, out->net.outputs, integer_on(&l, result.at + first, p->bits, false));
    return l.obstacle;
}
