#include "spec/vectors.h"

#include <string.h>

#include "base/table.h"
#include "spec/arithmetic.h"
#include "spec/wording.h"

enum { COMBINED_INPUTS = 3, AIMED_CORNERS = 16 };
/* The turns of the vectors after the corner cases. */
enum { ON_EDGES = 2, AIMED, TURNS };

typedef struct {
    const gfg_core *core;
    const gfg_arithmetic *arithmetic;
    const gfg_base_field *base; /* NULL for a preset. */
    int bits, patterns; /* The wires of a coefficient; the corner cases that are patterns. */
    /* For each value of the formula. */
    const gfg_reference **references;
    uint8_t **wires;
} evaluator;

static uint8_t *wires_in(const evaluator *e, gfg_case c, const gfg_formula_port *port, int index) {
    return c.bits[port->bus] + (ptrdiff_t)(port->first + index * port->length) * e->bits;
}

/* Between the case and the values: its operands one way, or its results the other. */
static void copy_ports(const evaluator *e, gfg_case c, bool of_results, bool to_case) {
    const gfg_formula *f = e->core->formula;
    for (const gfg_formula_port *port = f->ports.at; port < f->ports.at + f->ports.len; port++)
        for (int i = 0; i < port->count && (port->bus == GFG_PORT_C) == of_results; i++) {
            uint8_t *ends[] = {e->wires[port->values[i]], wires_in(e, c, port, i)};
            memcpy(ends[to_case], ends[!to_case], (size_t)port->length * (size_t)e->bits);
        }
}

static void compute(const gfg_spec *spec, gfg_case c) {
    const evaluator *e = spec->own;
    const gfg_formula *f = e->core->formula;
    copy_ports(e, c, false, false);
    for (int v = 0; v < f->values.len; v++) {
        const gfg_formula_value *value = &f->values.at[v];
        if (value->op > GFG_VALUE_CONSTANT)
            gfg_apply(e->wires[v], e->core, e->references[v], e->base, value, e->wires[value->x],
                      e->wires[value->y]);
    }
    copy_ports(e, c, true, true);
}

static const uint8_t *applied(const evaluator *e, gfg_formula_value value, gfg_operator op,
                              const uint8_t *x, const uint8_t *y) {
    uint8_t *out = GFG_NEW(e->core->ctx, uint8_t, (int64_t)value.length * e->bits);
    value.op = op;
    value.power = -value.power;
    e->arithmetic->apply(out, e->core, NULL, &value, x, y);
    return out;
}

/* Follows the first operands down to an input, and sets that so that the value becomes `wanted`. It
 * misses at a power, where a factor is 0, or where that input has another way to the value. */
static void solve(const evaluator *e, int v, const uint8_t *wanted) {
    static const gfg_operator undoes[] = {[GFG_VALUE_SUM] = GFG_VALUE_DIFFERENCE,
                                          [GFG_VALUE_DIFFERENCE] = GFG_VALUE_SUM,
                                          [GFG_VALUE_PRODUCT] = GFG_VALUE_PRODUCT,
                                          [GFG_VALUE_FROBENIUS] = GFG_VALUE_FROBENIUS,
                                          [GFG_VALUE_INVERSE] = GFG_VALUE_INVERSE};
    const gfg_formula_value *value = &e->core->formula->values.at[v];
    for (; value->op > GFG_VALUE_CONSTANT && value->op <= GFG_VALUE_INVERSE;
         value = &e->core->formula->values.at[v = value->x]) {
        const uint8_t *y = e->wires[value->y];
        if (value->op == GFG_VALUE_PRODUCT)
            y = applied(e, *value, GFG_VALUE_INVERSE, y, NULL);
        wanted = applied(e, *value, undoes[value->op], wanted, y);
    }
    if (value->op == GFG_VALUE_INPUT)
        memcpy(e->wires[v], wanted, (size_t)value->length * (size_t)e->bits);
}

/* Changes some operands, so that the results lie on edges. */
static void aim(const gfg_spec *spec, gfg_case c, gfg_random *random) {
    const evaluator *e = spec->own;
    const gfg_formula *f = e->core->formula;
    compute(spec, c);
    for (const gfg_formula_port *port = f->ports.at; port < f->ports.at + f->ports.len; port++)
        for (int v = 0; v < port->count && port->bus == GFG_PORT_C; v++) {
            uint8_t *wanted = wires_in(e, c, port, v);
            for (int i = 0; i < port->length; i++)
                e->arithmetic->draw(wanted, e->core, i, port->length, GFG_ON_AN_EDGE, random);
            const uint64_t mark = gfg_mark(spec->ctx);
            solve(e, port->values[v], wanted);
            gfg_release(spec->ctx, mark);
        }
    copy_ports(e, c, false, true);
}

/* The first input's pattern changes the slowest. */
static void draw(const gfg_spec *spec, gfg_case c, int index, gfg_random *random) {
    const evaluator *e = spec->own;
    const gfg_formula *f = e->core->formula;
    const int own = index - e->patterns;
    const bool is_own = own >= 0 && own < e->core->corners.len;
    const int turn = own < e->core->corners.len || !e->arithmetic->has_edges ? 0
                     : index < spec->corners                                 ? AIMED
                                             : (index - spec->corners) % TURNS;
    for (int i = 0, has_more = true; has_more; i++) {
        has_more = false;
        for (int p = 0, inputs = 0, step = e->patterns; p < f->ports.len; p++) {
            const gfg_formula_port *port = &f->ports.at[p];
            if (port->bus == GFG_PORT_C)
                continue;
            step = (step > 1 ? step : e->patterns) / GFG_PATTERNS;
            const int v = i / port->length, pattern = index / step + inputs++ / COMBINED_INPUTS +
                                                      v * ((int)port->bus + 1);
            has_more |= v < port->count;
            if (v < port->count && is_own)
                memcpy(
                    wires_in(e, c, port, v),
                    e->core->corners.at[own].wires[port->bus] +
                        (ptrdiff_t)((port->first + v * port->length) % gfg_corner_length(e->core)) *
                            e->bits,
                    (size_t)port->length * (size_t)e->bits);
            else if (v < port->count)
                e->arithmetic->draw(wires_in(e, c, port, v), e->core, i % port->length,
                                    port->length,
                                    own < 0            ? pattern
                                    : turn == ON_EDGES ? GFG_ON_AN_EDGE
                                                       : GFG_AT_RANDOM,
                                    random);
        }
    }
    if (turn == AIMED)
        aim(spec, c, random);
}

static evaluator *evaluator_of(const gfg_core *core) {
    const gfg_formula *f = core->formula;
    evaluator *e = GFG_NEW(core->ctx, evaluator, 1);
    *e = (evaluator){core,
                     gfg_arithmetic_of(core),
                     f->source ? gfg_base_field_of(core) : NULL,
                     gfg_core_bits(core),
                     1,
                     GFG_NEW(core->ctx, const gfg_reference *, f->values.len),
                     GFG_NEW(core->ctx, uint8_t *, f->values.len)};
    gfg_table first_with_power = gfg_table_new(core->ctx);
    for (int v = 0; v < f->values.len; v++) {
        const gfg_formula_value *value = &f->values.at[v];
        const int first = gfg_table_intern(&first_with_power, &value->power, sizeof(int), v);
        e->references[v] = first == v && e->arithmetic->prepare
                               ? e->arithmetic->prepare(core, value->power)
                               : e->references[first];
        e->wires[v] = GFG_NEW(core->ctx, uint8_t, (int64_t)value->length * e->bits);
        if (value->op == GFG_VALUE_CONSTANT)
            memcpy(e->wires[v], value->constant, (size_t)value->length * (size_t)e->bits);
    }
    for (int p = 0, inputs = 0; p < f->ports.len; p++)
        if (f->ports.at[p].bus != GFG_PORT_C && inputs++ < COMBINED_INPUTS)
            e->patterns *= GFG_PATTERNS;
    return e;
}

gfg_spec gfg_spec_of(const gfg_core *core) {
    evaluator *e = evaluator_of(core);

    gfg_spec spec = {core->ctx,
                     e,
                     core->formula->text,
                     gfg_core_meaning(core),
                     .shares = core->protection.shares,
                     .element_width = gfg_core_width(core),
                     .named = gfg_named_ports_of(core),
                     .digit_bits = gfg_digit_bits(core),
                     .radix = gfg_core_p(core),
                     .corners =
                         e->patterns + core->corners.len + e->arithmetic->has_edges * AIMED_CORNERS,
                     .draw = draw,
                     .compute = compute};
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        spec.widths[port] = core->formula->sizes[port] * e->bits;
    return spec;
}
