#include "check/circuit/flatten.h"

#include "check/circuit/arithmetic.h"
#include "check/circuit/elaborate.h"
#include "check/circuit/scope.h"

typedef struct {
    gfg_circuit *c;
    const gfg_module *m;
    gfg_ints *wires; /* For each named signal. */
} scope;

static void append(gfg_ctx *ctx, gfg_ints *row, gfg_ints word) {
    for (int i = 0; i < word.len; i++)
        GFG_PUSH(ctx, *row, word.at[i]);
}

static gfg_ints constant(gfg_circuit *c, int width, gfg_big value) {
    const gfg_ints word = gfg_word(c->ctx, width, GFG_LOW);
    for (int i = 0; i < width; i++)
        word.at[i] = (gfg_signal)(gfg_big_limb(&value, i / 64) >> i % 64 & 1);
    return word;
}

static gfg_ints look_up(gfg_circuit *c, const gfg_expr *table, gfg_ints index) {
    const gfg_entries entries = table->entries;
    gfg_ints word = constant(c, table->width, entries.at[entries.len - 1].value);
    for (int i = entries.len - 2; i >= 0; i--)
        word = gfg_word_mux(c, gfg_word_equal(c, index, constant(c, index.len, gfg_big_of(i))),
                            constant(c, word.len, entries.at[i].value), word);
    return word;
}

static gfg_ints word_of(const scope *s, const gfg_expr *x);

/* Part by part, since a join of thousands is a chain of as many. */
static void append_parts(const scope *s, gfg_ints *row, const gfg_expr *x) {
    for (; x->kind == GFG_EXPR_JOIN; x = x->in[0])
        append_parts(s, row, x->in[1]);
    append(s->c->ctx, row, word_of(s, x));
}

static gfg_ints word_of(const scope *s, const gfg_expr *x) {
    gfg_circuit *c = s->c;
    if (!x || x->name)
        return x ? s->wires[x->index] : gfg_word(c->ctx, 1, GFG_HIGH);
    if (x->kind == GFG_EXPR_JOIN) {
        gfg_ints row = gfg_word(c->ctx, 0, GFG_LOW);
        append_parts(s, &row, x);
        return row;
    }
    const gfg_ints first = word_of(s, x->in[0]), second = word_of(s, x->in[1]);
    switch (x->kind) {
    case GFG_EXPR_NUMBER:
        return constant(c, x->width, gfg_big_of(x->number));
    case GFG_EXPR_SLICE:
        return (gfg_ints){first.at + x->number, x->width, 0};
    case GFG_EXPR_NOT:
        return gfg_word(c->ctx, 1, gfg_word_any(c, first) ^ 1);
    case GFG_EXPR_AND:
    case GFG_EXPR_OR:
        return gfg_word(c->ctx, 1,
                        (x->kind == GFG_EXPR_AND ? gfg_and : gfg_or)(c, first.at[0], second.at[0]));
    case GFG_EXPR_PLUS:
    case GFG_EXPR_MINUS:
        return gfg_word_add(c, first, second, x->kind == GFG_EXPR_MINUS);
    case GFG_EXPR_CHOICE:
        return gfg_word_mux(c, first.at[0], second, word_of(s, x->in[2]));
    case GFG_EXPR_SUM:
    case GFG_EXPR_DIFFERENCE:
    case GFG_EXPR_PRODUCT:
    case GFG_EXPR_MASKED:
        return gfg_keep_arithmetic(
            c, GFG_CELL_ADD + (int)(x->kind - GFG_EXPR_SUM),
            gfg_word_fit(c, first, x->width, x->in[0]->kind == GFG_EXPR_SIGNED),
            gfg_word_fit(c, second, x->width, x->in[1]->kind == GFG_EXPR_SIGNED));
    case GFG_EXPR_COPIES:
        return gfg_word(c->ctx, x->width, first.at[0]);
    case GFG_EXPR_NOTHING:
        return constant(c, x->width, gfg_big_of(0));
    case GFG_EXPR_SIGNED:
        return first;
    case GFG_EXPR_TABLE:
        return look_up(c, x, first);
    default:
        return gfg_word(c->ctx, x->width, gfg_unknown(c, GFG_CAUSE_X));
    }
}

/* Returns what follows those drivers in their row. */
static const gfg_signal *drive(const scope *s, const gfg_expr *x, const gfg_signal *drivers) {
    const gfg_ints wires = word_of(s, x);
    for (int i = 0; i < wires.len; i++)
        gfg_drive(s->c, wires.at[i], drivers[i], false);
    return drivers + wires.len;
}

static gfg_ints registers_for(const scope *s, const gfg_expr *reg) {
    const gfg_signal clear = reg->in[2] ? word_of(s, reg->in[2]).at[0] : GFG_LOW;
    gfg_signal edges[] = {word_of(s, gfg_named(s->m, "clk")).at[0], clear};
    const gfg_ints triggers = {edges, 1 + reg->clears_at_once, 0},
                   loaded = gfg_word_mux(s->c, word_of(s, reg->in[1]).at[0], word_of(s, reg->in[0]),
                                         word_of(s, reg)),
                   next =
                       gfg_word_mux(s->c, clear, constant(s->c, reg->width, reg->cleared), loaded);
    for (int i = 0; i < next.len; i++)
        next.at[i] = gfg_register_on(s->c, next.at[i], triggers);
    return next;
}

static void build_child(const scope *s, const gfg_child *child, gfg_names kept) {
    const gfg_module *m = child->module;
    const uint64_t mark = gfg_mark(m->ctx);
    gfg_ints rows[2] = {gfg_word(m->ctx, 0, GFG_LOW), gfg_word(m->ctx, 0, GFG_LOW)};
    for (int p = 0; p < m->ports; p++)
        append(m->ctx, &rows[m->signals.at[p]->kind == GFG_EXPR_OUTPUT],
               word_of(s, child->pins[p]));
    int kind = 0;
    while (kind < kept.len && !gfg_equal(kept.at[kind], m->name))
        kind++;
    const gfg_ints outputs = kind < kept.len ? gfg_keep(s->c, kind, rows[0], rows[1].len)
                                             : gfg_flatten_into(s->c, m, rows[0], kept);
    for (int i = 0; i < rows[1].len; i++)
        gfg_drive(s->c, rows[1].at[i], outputs.at[i], false);
    gfg_release(m->ctx, mark);
}

gfg_ints gfg_flatten_into(gfg_circuit *c, const gfg_module *m, gfg_ints inputs, gfg_names kept) {
    const scope s = {c, m, GFG_NEW(c->ctx, gfg_ints, m->signals.len)};
    gfg_module_check(m);
    for (int i = 0; i < m->signals.len; i++) {
        s.wires[i] = gfg_word(c->ctx, m->signals.at[i]->width, GFG_LOW);
        for (int k = 0; k < s.wires[i].len; k++)
            s.wires[i].at[k] = gfg_gate_add(c, (gfg_gate){.kind = GFG_GATE_WIRE, .doubtful = true});
    }
    gfg_ints data = {0}, outputs = gfg_word(c->ctx, 0, GFG_LOW);
    const gfg_signal *next_input = inputs.at;
    for (int i = 0; i < m->signals.len; i++) {
        const gfg_expr *x = m->signals.at[i];
        const uint64_t mark = gfg_mark(c->ctx);
        if (x->kind == GFG_EXPR_INPUT)
            next_input = drive(&s, x, next_input);
        else if (x->in[0])
            drive(&s, x,
                  (x->kind == GFG_EXPR_REGISTER ? registers_for(&s, x) : word_of(&s, x->in[0])).at);
        gfg_release(c->ctx, mark);
        if (x->kind == GFG_EXPR_OUTPUT || gfg_is_data_port(x, GFG_EXPR_INPUT))
            append(c->ctx, x->kind == GFG_EXPR_OUTPUT ? &outputs : &data, s.wires[i]);
    }
    for (int i = 0; i < m->children.len; i++)
        build_child(&s, &m->children.at[i], kept);
    if (m->path.logic)
        drive(&s, m->path.result, m->path.gates(c, m->path.logic, data).at);
    return outputs;
}

gfg_circuit *gfg_flatten(const gfg_module *top, gfg_names kept) {
    gfg_circuit *c = gfg_circuit_new(top->ctx, NULL);
    gfg_ints inputs = gfg_word(c->ctx, 0, GFG_LOW);
    for (int p = 0; p < top->ports; p++) {
        const gfg_expr *port = top->signals.at[p];
        const gfg_ints bits =
            gfg_circuit_port_add(c, port->name, port->width, port->kind == GFG_EXPR_OUTPUT);
        if (port->kind == GFG_EXPR_INPUT)
            append(c->ctx, &inputs, bits);
    }
    const gfg_signal *output = gfg_flatten_into(c, top, inputs, kept).at;
    for (int p = 0; p < top->ports; p++)
        for (int i = 0; c->ports.at[p].is_output && i < c->ports.at[p].bits.len; i++)
            c->ports.at[p].bits.at[i] = *output++;
    gfg_circuit_check(c);
    return c;
}
