#include "paths/gates/sections.h"

#include <limits.h>

#include "base/text.h"

enum { PLACE = GFG_STEP_COUNT, PRODUCT, REGISTER };
enum { BEFORE = 1, AMONG = 2, AFTER = 4 }; /* A module's position to the products. */

/* In the order of the file. */
static const struct {
    int kind, positions;
    const char *heading;
} phases[] = {
    {GFG_STEP_EVALUATE, BEFORE, "Evaluate: sums of the operand's coefficients"},
    {GFG_STEP_FOLD, BEFORE, "Fold: the operand's remainders by polynomials x^N - 1"},
    {GFG_STEP_TRANSFORM, BEFORE, "Transform: butterflies, on the way to the places"},
    {GFG_STEP_REDUCE, BEFORE, "Reduce: the operand's shifts, modulo the field's modulus"},
    {GFG_STEP_LOCAL, BEFORE, "Local: sums that several small products read"},
    {PLACE, BEFORE | AMONG | AFTER, NULL},
    {GFG_STEP_MASK, AFTER, "Sum: this share's parts from each domain"},
    {PRODUCT, AMONG | AFTER, "Multiply: one form of a times one of b"},
    {GFG_STEP_GATHER, AMONG | AFTER, "Gather: sums of the products"},
    {GFG_STEP_LOCAL, AMONG | AFTER, "Local: sums of several small products"},
    {GFG_STEP_TRANSFORM, AMONG | AFTER, "Transform: butterflies, on the way back from the places"},
    {GFG_STEP_INTERPOLATE, AMONG | AFTER, "Interpolate: the coefficients of the whole product"},
    {GFG_STEP_REDUCE, AMONG | AFTER, "Reduce: the remainder by the field's modulus"},
    {GFG_STEP_MASK, AMONG, "Mask: add the fresh random bits"},
    {GFG_STEP_MASK, BEFORE, "Refresh: add a fresh random bit for each other share"},
    {GFG_STEP_INVERT, BEFORE, "Invert"},
    {GFG_STEP_MAP, BEFORE | AMONG | AFTER, "Map: the formula's sums, constants and linear powers"},
    {REGISTER, BEFORE | AMONG | AFTER, "Registers"},
};

enum { PHASES = GFG_LENGTH(phases), SHARED = -1 };

static int joined(int place, int other) {
    return !place || place == other ? other : other ? SHARED : place;
}

/* The one place whose products each node feeds or is made of; otherwise 0 or SHARED. */
static int *places_served(const gfg_netlist *net) {
    int *made_of = GFG_NEW(net->fq->ctx, int, net->nodes.len),
        *feeds = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        made_of[v] = node->op == GFG_MUL ? node->place
                                         : joined(made_of[node->x.index], made_of[node->y.index]);
    }
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        const gfg_node *node = &net->nodes.at[v];
        feeds[v] = made_of[v] ? made_of[v] : feeds[v];
        for (int i = 0; i < gfg_arity(node); i++) {
            int *place = &feeds[gfg_operand(node, i).index];
            *place = joined(*place, feeds[v]);
        }
    }
    return feeds;
}

/* A step that has no heading in this module counts as evaluating, or after that as gathering. */
static int phase_of(const gfg_node *node, int place) {
    const int position = node->part.role == GFG_RECONSTRUCT ? AFTER
                         : node->part.role == GFG_PRODUCTS  ? AMONG
                                                            : BEFORE;
    const int kind = node->op == GFG_REGISTER        ? REGISTER
                     : node->step == GFG_STEP_INVERT ? GFG_STEP_INVERT
                     : place > 0                     ? PLACE
                     : node->op == GFG_MUL           ? PRODUCT
                                                     : node->step;
    int otherwise = 0;
    for (int phase = 0; phase < PHASES; phase++) {
        if (phases[phase].kind == kind && phases[phase].positions & position)
            return phase;
        if (phases[phase].kind == GFG_STEP_GATHER && position != BEFORE)
            otherwise = phase;
    }
    return otherwise;
}

gfg_sections gfg_sections_of(const gfg_netlist *net) {
    const gfg_node *nodes = net->nodes.at;
    const gfg_sections s = {net, GFG_NEW(net->fq->ctx, int, net->nodes.len)};
    const uint64_t mark = gfg_mark(net->fq->ctx);
    const int *places = places_served(net);
    int *stages = gfg_input_stages(net);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const int stage = GFG_MAX(stages[nodes[v].x.index], stages[nodes[v].y.index]),
                  phase = phase_of(&nodes[v], places[v]);
        stages[v] = stage + (nodes[v].op == GFG_REGISTER);
        s.numbers[v] = nodes[v].inner ? INT_MAX
                                      : (stage * PHASES + phase) * (net->places.len + 1) +
                                            (phases[phase].kind == PLACE ? places[v] : 0);
    }
    /* The optimizer mixes the steps. A sum moves up to the first section that needs it. */
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--)
        for (int i = 0; i < gfg_arity(&nodes[v]); i++) {
            const int operand = gfg_operand(&nodes[v], i).index;
            if (nodes[operand].part.role == nodes[v].part.role)
                s.numbers[operand] = GFG_MIN(s.numbers[operand], s.numbers[v]);
        }
    gfg_release(net->fq->ctx, mark);
    return s;
}

gfg_ints gfg_sections_sort(const gfg_sections *s, gfg_ints gates) {
    int *keys = GFG_NEW(s->net->fq->ctx, int, gates.len);
    for (int i = 0; i < gates.len; i++)
        keys[i] = s->numbers[gates.at[i]];
    const gfg_ints sorted = {gfg_order_by(s->net->fq->ctx, keys, gates.len), gates.len, 0};
    for (int i = 0; i < gates.len; i++)
        sorted.at[i] = gates.at[sorted.at[i]];
    return sorted;
}

static const char *place_heading(const gfg_sections *s, int number) {
    const gfg_fq *fq = s->net->fq;
    const gfg_local place = s->net->places.at[number - 1];
    gfg_text text = gfg_text_new(fq->ctx);
    gfg_print(&text, "Place %d of %d: a small product ", number, s->net->places.len);
    if (place.multiplicity > 1)
        gfg_print(&text, "of series with %d terms ", place.multiplicity);
    gfg_print(&text, "in GF(%d%s)", fq->q,
              place.degree > 1 ? gfg_format(fq->ctx, "^%d", place.degree) : "");
    return text.at;
}

const char *gfg_section_heading(const gfg_sections *s, int node) {
    const int place = s->numbers[node] % (s->net->places.len + 1),
              rest = s->numbers[node] / (s->net->places.len + 1);
    const char *heading = place ? place_heading(s, place) : phases[rest % PHASES].heading;
    return rest / PHASES < s->net->stages ? gfg_format(s->net->fq->ctx, "Stage %d of %d. %s",
                                                       rest / PHASES + 1, s->net->stages, heading)
                                          : heading;
}
