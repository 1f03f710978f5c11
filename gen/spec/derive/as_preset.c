#include "spec/derive/as_preset.h"

#include <string.h>

typedef struct {
    const gfg_core *core;
    const gfg_derivation *d;
    gfg_preset preset;
    gfg_ints buses[GFG_OPERANDS];
} matcher;

static void take(matcher *m, gfg_port bus, int value) {
    GFG_PUSH(m->core->ctx, m->buses[bus], value);
}

static bool is_plain(gfg_linear_term term) {
    return term.k == GFG_CONSTANT_ONE && !term.twist;
}

/* The place of a factor among the products, as gfg_operand_of counts, or -1. */
static int place_of(const gfg_equation *e, int value) {
    for (int i = 0; i < 2 * e->products.len; i++)
        if (*gfg_operand_of(e, i) == value)
            return i;
    return -1;
}

/* The factors that the last lane has too are b. */
static bool match_products(matcher *m, const gfg_equation *e, bool is_first) {
    const gfg_equation *last = &m->d->equations.at[m->d->outputs.at[m->d->outputs.len - 1]];
    gfg_ints *b = &m->buses[GFG_PORT_B];
    for (int i = 0; is_first && i < e->products.len; i++)
        take(m, GFG_PORT_B,
             place_of(last, e->products.at[i].y) >= 0 ? e->products.at[i].y : e->products.at[i].x);
    for (int i = 0; i < b->len; i++) {
        const int place = place_of(e, b->at[i]);
        if (place < 0 || e->products.at[place / 2].negative)
            return false;
        take(m, GFG_PORT_A, *gfg_operand_of(e, place ^ 1));
    }
    if (e->terms.len)
        take(m, GFG_PORT_D, e->terms.at->value);
    m->preset = (gfg_preset){&gfg_multiply, .sharing = {b->len, 1, e->terms.len}};
    return e->products.len == b->len && e->k == GFG_CONSTANT_ONE && !e->twist;
}

static bool match_map(matcher *m, const gfg_equation *e) {
    const int in_q =
                  m->core->prime.p ? 1 : m->core->field.fq->e * gfg_steps_in_power(&m->core->field),
              which = e->terms.len == 2 && is_plain(*e->terms.at);
    if (!e->terms.len || e->terms.len > 2 || e->constant ||
        (e->terms.len == 2 && !is_plain(e->terms.at[!which])))
        return false;
    const gfg_linear_term term = e->terms.at[which];
    take(m, GFG_PORT_A, term.value);
    if (e->terms.len == 2)
        take(m, GFG_PORT_D, e->terms.at[!which].value);
    m->preset = (gfg_preset){e->kind == GFG_IS_INVERSE ? &gfg_invert
                             : term.twist              ? &gfg_frobenius
                                                       : &gfg_scale,
                             .sharing = {1, 1, e->terms.len == 2}};
    m->preset.power = term.twist / in_q * gfg_steps_in_power(&m->core->field);
    m->preset.constant = m->preset.operation == &gfg_scale ? m->d->constants.at[term.k] : NULL;
    return !term.twist || (term.k == GFG_CONSTANT_ONE && term.twist % in_q == 0);
}

static bool is_alike(const gfg_preset *x, const gfg_preset *y) {
    return x->operation == y->operation && x->sharing.addend == y->sharing.addend &&
           x->power == y->power && x->constant == y->constant;
}

gfg_preset_match gfg_as_preset(const gfg_core *core) {
    const gfg_derivation *d = core->derivation;
    matcher m = {core, .d = d};
    bool matches = d->outputs.len <= GFG_MAX_LANES;
    for (int lane = 0; matches && lane < d->outputs.len; lane++) {
        const gfg_equation *e = &d->equations.at[d->outputs.at[lane]];
        const gfg_preset before = m.preset;
        matches = e->products.len <= GFG_MAX_TERMS &&
                  (e->products.len ? match_products(&m, e, !lane) : match_map(&m, e)) &&
                  (!lane || is_alike(&before, &m.preset));
    }
    gfg_ints inputs = {0};
    bool *is_taken = GFG_NEW(core->ctx, bool, d->equations.len);
    for (int bus = 0; bus < GFG_OPERANDS; bus++)
        for (int i = 0; i < m.buses[bus].len; i++) {
            const int value = m.buses[bus].at[i];
            matches &= value < d->inputs && !is_taken[value] && !d->equations.at[value].is_base;
            is_taken[value] = true;
            GFG_PUSH(core->ctx, inputs, value);
        }
    if (!matches)
        return (gfg_preset_match){0};
    m.preset.sharing.lanes = d->outputs.len;
    return (gfg_preset_match){gfg_core_with(*core, m.preset), inputs.at};
}
