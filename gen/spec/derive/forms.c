#include "spec/derive/forms.h"

#include <string.h>

#include "spec/vectors.h"

enum { SAMPLES = 2 };

static void list_ports(gfg_formula_forms *out, gfg_ctx *ctx, const gfg_formula *f) {
    for (const gfg_formula_port *port = f->ports.at; port < f->ports.at + f->ports.len; port++)
        for (int i = 0; i < port->count; i++) {
            gfg_ints *list = port->bus == GFG_PORT_C ? &out->outputs : &out->inputs;
            GFG_PUSH(ctx, *list, port->values[i]);
        }
}

/* The constant that it multiplies x by, or -1 if it is no such product. */
static int scale_of(gfg_canon *c, const gfg_formula *f, const gfg_formula_value *value) {
    return value->op == GFG_VALUE_PRODUCT && f->values.at[value->y].op == GFG_VALUE_CONSTANT
               ? gfg_constant_of(c->constants, f->values.at[value->y].constant)
               : -1;
}

static bool adds(const gfg_formula_value *value) {
    return value->op == GFG_VALUE_SUM || value->op == GFG_VALUE_DIFFERENCE;
}

/* A constant times a sum is not multiplied out, since that would take it once for each term. */
static bool *find_steps(gfg_canon *c, const gfg_formula *f, const gfg_formula_forms *forms) {
    bool *is_step = GFG_NEW(c->ctx, bool, f->values.len);
    for (int v = f->values.len - 1; v >= 0; v--) {
        const gfg_formula_value *value = &f->values.at[v];
        const int scale = scale_of(c, f, value);
        for (int i = 0; forms->readers[v] && i < (adds(value) ? 2 : scale >= 0); i++) {
            const int own = i ? value->y : value->x;
            is_step[own] =
                forms->readers[own] == 1 &&
                (scale_of(c, f, &f->values.at[own]) >= 0 ||
                 (adds(&f->values.at[own]) && (scale < 0 || scale == c->constants->minus_one)));
        }
    }
    return is_step;
}

static int linear_form(gfg_canon *c, const gfg_formula *f, const int *sums, int root,
                       gfg_canon_terms lists[2]) {
    gfg_canon_terms *pending = &lists[0], *parts = &lists[1];
    parts->len = 0;
    GFG_PUSH(c->ctx, *pending, (gfg_canon_term){GFG_CONSTANT_ONE, root});
    while (pending->len) {
        const gfg_canon_term own = pending->at[--pending->len];
        const gfg_formula_value *value = &f->values.at[own.of];
        if (sums[own.of] != GFG_NO_FORM)
            GFG_PUSH(c->ctx, *parts, (gfg_canon_term){own.k, sums[own.of]});
        else if (adds(value)) {
            const int sign =
                value->op == GFG_VALUE_SUM ? GFG_CONSTANT_ONE : c->constants->minus_one;
            GFG_PUSH(c->ctx, *pending, (gfg_canon_term){own.k, value->x});
            GFG_PUSH(c->ctx, *pending,
                     (gfg_canon_term){gfg_constant_mul(c->constants, own.k, sign), value->y});
        } else
            GFG_PUSH(c->ctx, *pending,
                     (gfg_canon_term){gfg_constant_mul(c->constants, own.k, scale_of(c, f, value)),
                                      value->x});
    }
    return gfg_canon_add(c, *parts);
}

static int other_form(gfg_canon *c, const gfg_formula_value *value, const int *sums) {
    const int length = gfg_core_length(c->constants->core), x = sums[value->x];
    switch (value->op) {
    case GFG_VALUE_CONSTANT:
        return gfg_canon_constant(c, gfg_constant_of(c->constants, value->constant));
    case GFG_VALUE_PRODUCT:
        return gfg_canon_mul(c, x, sums[value->y]);
    case GFG_VALUE_FROBENIUS:
        return gfg_canon_power(
            c, x,
            c->powers[(ptrdiff_t)(gfg_is_ring(c->constants->core)
                                      ? value->power
                                      : (value->power % length + length) % length) *
                      (c->degree / length)]);
    case GFG_VALUE_INVERSE:
    case GFG_VALUE_POWER:
        return gfg_canon_power(c, x,
                               value->op == GFG_VALUE_POWER ? value->exponent : gfg_big_of(-1));
    default:
        GFG_ASSERT(c->ctx, value->op == GFG_VALUE_EMBEDDED);
        return x;
    }
}

gfg_formula_forms gfg_forms_of_formula(gfg_canon *c, const gfg_formula *f) {
    gfg_formula_forms out = {.readers = GFG_NEW(c->ctx, int, f->values.len),
                             gfg_filled(c->ctx, f->values.len, GFG_NO_FORM)};
    list_ports(&out, c->ctx, f);
    for (int o = 0; o < out.outputs.len; o++)
        out.readers[out.outputs.at[o]]++;
    for (int v = f->values.len - 1; v >= 0; v--)
        if (out.readers[v] && f->values.at[v].op > GFG_VALUE_CONSTANT) {
            out.readers[f->values.at[v].x]++;
            out.readers[f->values.at[v].y] += gfg_is_binary_operator(f->values.at[v].op);
        }
    for (int i = 0; i < out.inputs.len; i++)
        out.sums[out.inputs.at[i]] = gfg_canon_input(c, f->values.at[out.inputs.at[i]].length <
                                                            gfg_core_length(c->constants->core));
    const bool *is_step = find_steps(c, f, &out);
    gfg_canon_terms lists[2] = {{0}};
    for (int v = 0; v < f->values.len; v++) {
        const gfg_formula_value *value = &f->values.at[v];
        if (out.readers[v] && !is_step[v] && value->op != GFG_VALUE_INPUT)
            out.sums[v] = adds(value) || scale_of(c, f, value) >= 0
                              ? linear_form(c, f, out.sums, v, lists)
                              : other_form(c, value, out.sums);
    }
    return out;
}

static int twisted(gfg_canon *c, int x, int twist) {
    return twist ? gfg_canon_power(c, x, c->powers[twist]) : x;
}

/* `known` has the numbers of the derivation's constants. */
static int form_of_equation(gfg_canon *c, const gfg_equation *e, const int *sums,
                            const int *known) {
    if (e->kind == GFG_IS_INVERSE)
        return gfg_canon_power(c, sums[e->terms.at->value], gfg_big_of(-1));
    gfg_canon_terms parts = {0};
    GFG_PUSH(c->ctx, parts,
             (gfg_canon_term){known[e->constant], gfg_canon_constant(c, GFG_CONSTANT_ONE)});
    for (int i = 0; i < e->products.len; i++) {
        const gfg_factors own = e->products.at[i];
        GFG_PUSH(c->ctx, parts,
                 (gfg_canon_term){
                     gfg_constant_mul(c->constants, known[e->k],
                                      own.negative ? c->constants->minus_one : GFG_CONSTANT_ONE),
                     twisted(c, gfg_canon_mul(c, sums[own.x], sums[own.y]), e->twist)});
    }
    for (int i = 0; i < e->terms.len; i++)
        GFG_PUSH(c->ctx, parts,
                 (gfg_canon_term){known[e->terms.at[i].k],
                                  twisted(c, sums[e->terms.at[i].value], e->terms.at[i].twist)});
    return gfg_canon_add(c, parts);
}

static bool has_same_forms(gfg_canon *c, const gfg_derivation *d, const int *known) {
    const gfg_formula_forms forms = gfg_forms_of_formula(c, c->constants->core->formula);
    int *sums = GFG_NEW(c->ctx, int, d->equations.len);
    bool holds = forms.inputs.len == d->inputs && forms.outputs.len == d->outputs.len;
    for (int v = 0; holds && v < d->equations.len; v++) {
        const gfg_equation *e = &d->equations.at[v];
        sums[v] =
            v < d->inputs ? forms.sums[forms.inputs.at[v]] : form_of_equation(c, e, sums, known);
        holds = v < d->inputs ? e->is_base == c->symbols.at[v].is_base
                              : !e->is_base || gfg_canon_is_base(c, sums[v]);
    }
    for (int o = 0; holds && o < d->outputs.len; o++)
        holds = gfg_canon_expanded(c, sums[d->outputs.at[o]]) ==
                gfg_canon_expanded(c, forms.sums[forms.outputs.at[o]]);
    return holds;
}

static int value_of_equation(gfg_constants *c, const gfg_equation *e, const int *values,
                             const int *known) {
    if (e->kind == GFG_IS_INVERSE)
        return gfg_constant_by(c, GFG_VALUE_INVERSE, values[e->terms.at->value], 0);
    int sum = GFG_CONSTANT_ZERO;
    for (int i = 0; i < e->products.len; i++)
        sum = gfg_constant_by(
            c, e->products.at[i].negative ? GFG_VALUE_DIFFERENCE : GFG_VALUE_SUM, sum,
            gfg_constant_mul(c, values[e->products.at[i].x], values[e->products.at[i].y]));
    sum = gfg_constant_mul(c, known[e->k], gfg_constant_twist(c, sum, e->twist));
    for (int i = 0; i < e->terms.len; i++)
        sum = gfg_constant_by(c, GFG_VALUE_SUM, sum,
                              gfg_constant_mul(c, known[e->terms.at[i].k],
                                               gfg_constant_twist(c, values[e->terms.at[i].value],
                                                                  e->terms.at[i].twist)));
    return gfg_constant_by(c, GFG_VALUE_SUM, sum, known[e->constant]);
}

/* The derivation came from the same rules that judge it. FLINT alone would show a fault in those.
 */
static bool agrees_on_samples(gfg_constants *c, const gfg_derivation *d, const int *known) {
    const gfg_core *core = c->core;
    const gfg_spec spec = gfg_spec_of(core);
    const gfg_case sample = gfg_plain_case(&spec);
    const ptrdiff_t width = spec.element_width;
    int *values = GFG_NEW(core->ctx, int, d->equations.len);
    uint8_t *whole = GFG_NEW(core->ctx, uint8_t, width);
    gfg_random random = {1};
    for (int round = 0; round < SAMPLES; round++) {
        spec.draw(&spec, sample, spec.corners + round, &random);
        spec.compute(&spec, sample);
        int v = 0;
        for (const gfg_named_port *port = spec.named.at; v < d->inputs; port++)
            for (const uint8_t *at = sample.bits[port->bus] + port->first, *end = at + port->width;
                 at < end; v++) {
                const bool is_base = d->equations.at[v].is_base;
                if (is_base)
                    gfg_apply(whole, core, NULL, c->base,
                              &(gfg_formula_value){.op = GFG_VALUE_EMBEDDED}, at, NULL);
                values[v] = gfg_constant_of(c, is_base ? whole : at);
                at += is_base ? (ptrdiff_t)c->base->digits * spec.digit_bits : width;
            }
        for (; v < d->equations.len; v++)
            values[v] = value_of_equation(c, &d->equations.at[v], values, known);
        for (int o = 0; o < d->outputs.len; o++)
            if (values[d->outputs.at[o]] != gfg_constant_of(c, sample.bits[GFG_PORT_C] + o * width))
                return false;
    }
    return true;
}

bool gfg_derivation_holds(const gfg_core *core, const gfg_derivation *d) {
    const uint64_t mark = gfg_mark(core->ctx);
    gfg_canon *c = gfg_canon_new(core);
    int *known = GFG_NEW(core->ctx, int, d->constants.len);
    for (int i = 0; i < d->constants.len; i++)
        known[i] = gfg_constant_of(c->constants, d->constants.at[i]);
    const bool holds = known[GFG_CONSTANT_ZERO] == GFG_CONSTANT_ZERO &&
                       known[GFG_CONSTANT_ONE] == GFG_CONSTANT_ONE && has_same_forms(c, d, known) &&
                       agrees_on_samples(c->constants, d, known);
    gfg_release(core->ctx, mark);
    return holds;
}
