#include "paths/gates/parallel_inverter.h"

#include <string.h>

#include "algebra/field/modulus.h"
#include "algebra/field/roots.h"
#include "gates/construct/descent.h"
#include "gates/netlist/any_gates.h"
#include "gates/netlist/append.h"
#include "gates/netlist/few_products.h"
#include "gates/netlist/instance.h"
#include "gates/netlist/lookup.h"
#include "gates/netlist/pack.h"
#include "paths/gates/design.h"
#include "search/design.h"
#include "search/search.h"
#include "spec/digit_core.h"
#include "spec/schedule.h"

enum { LINEAR_EFFORT = 200, EFFORT_BEFORE_ANNEALING = 10, MOST_TABLE_BITS_IN_GATES = 6 };
/* Divided by n: how many bases are weighed, and how many of those are built. */
enum { TRIES = 16000, BUILDS = 128 };
/* The work of one annealing, in gates looked at. A move looks at each, and takes as long again as
 * so many. */
enum { WORK_FOR_AREA = 150000000, WORK_FOR_RANK = 40000000, GATES_IN_A_MOVE = 100 };
enum { SPANNED_STARTS = 16 };

typedef struct {
    gfg_netlist net;
    const char *method;
} inverter;

typedef GFG_VEC(inverter) inverters;

typedef struct {
    const gfg_request *request;
    gfg_fq *fq;
    gfg_tuning tuning; /* For p > 2 its LUT is 0, and only the whole circuit is packed. */
    bool anneals;
    inverter standard[GFG_MAX_PARALLEL_INVERTER]; /* By degree, once they are known. */
} builder;

static inverter inverter_for(builder *b, const gfg_core *core, const gfg_mat *ends);

static gfg_netlist begin(const builder *b, int n) {
    gfg_netlist net = gfg_netlist_new(b->fq, (const int[GFG_INPUTS]){n});
    net.lut = b->tuning.lut;
    return net;
}

static gfg_netlist finished(gfg_netlist net, const gfg_term *outputs, int count) {
    for (int i = 0; i < count; i++) {
        net.part = net.nodes.at[outputs[i].index].part;
        gfg_output(&net, outputs[i]);
    }
    gfg_prune(&net);
    return net.lut ? gfg_pack(&net) : net;
}

static gfg_cost cost_of(const gfg_netlist *net) {
    const gfg_counts counts = gfg_count(net);
    return (gfg_cost){.products = counts.products, .size = counts.area, .depth = counts.depth};
}

static bool is_better(const builder *b, const gfg_netlist *x, const gfg_netlist *y) {
    const gfg_goal goal = gfg_plain_goal(b->request);
    const gfg_cost first = cost_of(x), second = cost_of(y);
    return gfg_beats(&goal, &first, &second);
}

static bool is_annealed(const builder *b, int n) {
    return b->anneals && n > 2 && n <= GFG_MOST_ANNEALED_INPUTS;
}

static inverter best_of(const builder *b, inverters all) {
    GFG_ASSERT(b->fq->ctx, all.len > 0);
    inverter best = all.at[0];
    gfg_netlist *starts = GFG_NEW(b->fq->ctx, gfg_netlist, all.len);
    for (int i = 0; i < all.len; i++) {
        starts[i] = all.at[i].net;
        best = is_better(b, &starts[i], &best.net) ? all.at[i] : best;
    }
    if (!is_annealed(b, best.net.outputs.len))
        return best;
    const bool for_rank = b->tuning.objective == GFG_OPTIMIZE_RANK;
    const gfg_netlist annealed = gfg_anneal_gates(
        starts, all.len, for_rank,
        (for_rank ? WORK_FOR_RANK : WORK_FOR_AREA) / (gfg_count(&best.net).area + GATES_IN_A_MOVE) *
            GFG_MAX(b->request->effort, 1));
    if (annealed.nodes.len && is_better(b, &annealed, &best.net))
        best.net = annealed;
    return best;
}

static gfg_netlist multiplier_for(const builder *b, const gfg_core *field,
                                  gfg_objective objective) {
    gfg_request request = {.core = gfg_plain_core(field->field),
                           .construction = b->request->construction,
                           .paper = b->request->paper,
                           .objective = objective,
                           .lut = b->tuning.lut,
                           .effort = b->request->effort};
    request.core.basis = field->basis;
    gfg_search search = gfg_search_for(&request, gfg_gates_alone);
    /* A construction that the user named may not reach a tiny subfield. */
    request.construction = NULL;
    if (!search.best)
        search = gfg_search_for(&request, gfg_gates_alone);
    return gfg_as_gates(search.best)->netlist;
}

static gfg_term *side_by_side(gfg_ctx *ctx, const gfg_term *x, int x_count, const gfg_term *y,
                              int y_count) {
    gfg_term *both = GFG_NEW(ctx, gfg_term, x_count + y_count);
    memcpy(both, x, (size_t)x_count * sizeof *x);
    memcpy(both + x_count, y, (size_t)y_count * sizeof *y);
    return both;
}

static gfg_term *multiply(gfg_netlist *net, const gfg_netlist *multiplier, const gfg_term *x,
                          const gfg_term *y) {
    const int n = multiplier->outputs.len;
    return gfg_append_cells(net, multiplier, side_by_side(net->fq->ctx, x, n, y, n));
}

/* In F_p, by Fermat's theorem. */
static inverter by_power(const builder *b, const gfg_presented *field) {
    gfg_netlist net = begin(b, 1);
    const gfg_elt unit = field->to_field.at[0];
    const gfg_term a = gfg_times(b->fq, unit, gfg_input(&net, GFG_PORT_A, 0));
    const gfg_ints chain = gfg_binary_chain(b->fq->ctx, b->fq->p - 2);
    gfg_term power = a;
    for (int i = 0; i < chain.len; i++)
        power = gfg_mul(&net, power, chain.at[i] % 2 ? a : power);
    power = gfg_times(b->fq, b->fq->inv[unit], power);
    return (inverter){finished(net, &power, 1), "power"};
}

static void try_table(const builder *b, inverters *all, const gfg_presented *field) {
    const int n = field->to_field.rows;
    const gfg_mat values = gfg_mat_new(b->fq, n, 1 << n);
    for (int m = 0; m < values.cols; m++)
        gfg_mat_set_column(values, m, gfg_poly_numbered(b->fq, m));
    const gfg_mat elements = gfg_mat_mul(field->to_field, values);
    for (int m = 1; m < values.cols; m++)
        gfg_mat_set_column(elements, m,
                           gfg_poly_invmod(gfg_mat_column(elements, m), field->modulus));
    const gfg_mat inverses = gfg_mat_mul(field->from_field, elements);
    int *table = GFG_NEW(b->fq->ctx, int, values.cols);
    for (int i = 0; i < n; i++)
        for (int m = 0; m < values.cols; m++)
            table[m] |= gfg_row(inverses, i)[m] << i;
    const gfg_netlist net = gfg_lookup(b->fq, n, table, &b->tuning);
    GFG_PUSH(b->fq->ctx, *all, (inverter){net.lut ? gfg_pack(&net) : net, "table"});
    for (uint64_t seed = 1;
         is_annealed(b, n) && n <= GFG_MOST_SPANNED_BITS && seed <= SPANNED_STARTS; seed++) {
        const gfg_netlist other = gfg_with_few_products(b->fq, n, table, seed);
        if (other.nodes.len)
            GFG_PUSH(b->fq->ctx, *all, (inverter){other, "table"});
    }
}

static gfg_term *raised(const builder *b, gfg_netlist *net, const gfg_presented *field,
                        const gfg_term *x, int power) {
    const gfg_mat map = gfg_mat_mul(gfg_frobenius_power(field->modulus, power), field->to_field);
    return gfg_apply_matrix(net, gfg_mat_mul(field->from_field, map), x, &b->tuning);
}

/* The product of a and its next m - 2 conjugates over the subfield, by Itoh and Tsujii's chain. For
 * the subfield F_2, where the norm is 1, the next conjugate of that: the inverse. */
static gfg_netlist conjugates(const builder *b, const gfg_core *core, const gfg_presented *field,
                              int k) {
    gfg_netlist net = begin(b, core->field.n);
    const int count = core->field.n / k - 1;
    const gfg_netlist multiplier = count > 1 ? multiplier_for(b, core, b->tuning.objective) : net;
    const gfg_term *a = gfg_port_inputs(&net, GFG_PORT_A), *x = a;
    const gfg_ints chain = gfg_binary_chain(b->fq->ctx, count);
    for (int i = 0; i < chain.len; i++) {
        const bool adds_one = chain.at[i] % 2;
        x = multiply(&net, &multiplier, adds_one ? a : x,
                     raised(b, &net, field, x, adds_one ? k : chain.at[i] / 2 * k));
    }
    if (k == 1 && b->fq->p == 2)
        x = raised(b, &net, field, x, 1);
    return finished(net, x, net.widths[GFG_PORT_A]);
}

typedef struct {
    gfg_netlist conjugates, multiplier, inverter;
} pieces;

static gfg_netlist descended(const builder *b, const gfg_descent *d, const pieces *p) {
    gfg_ctx *ctx = b->fq->ctx;
    const int n = d->split.rows, k = d->norm.rows;
    gfg_netlist net = begin(b, n);
    const gfg_term *a = gfg_port_inputs(&net, GFG_PORT_A),
                   *parts = gfg_apply_matrix(&net, d->split, a, &b->tuning), *others = parts;
    gfg_term *products = GFG_NEW(ctx, gfg_term, n);
    if (d->dual.at) {
        others =
            gfg_apply_matrix(&net, d->dual, gfg_append_cells(&net, &p->conjugates, a), &b->tuning);
        for (int i = 0; i < n; i += k)
            memcpy(products + i, multiply(&net, &p->multiplier, others + i, parts + i),
                   (size_t)k * sizeof *products);
    } else
        products = side_by_side(ctx, multiply(&net, &p->multiplier, parts, parts + k), k, parts, n);
    const gfg_term *reciprocal =
        gfg_append_cells(&net, &p->inverter, gfg_apply_matrix(&net, d->norm, products, &b->tuning));
    for (int i = 0; i < n; i += k)
        memcpy(products + i, multiply(&net, &p->multiplier, others + i, reciprocal),
               (size_t)k * sizeof *products);
    const gfg_term *outputs = gfg_apply_matrix(&net, d->join, products, &b->tuning);
    return finished(net, outputs, net.widths[GFG_PORT_A]);
}

/* The subfield of a tower is its lower half. Any other is taken with its standard modulus. */
static void try_subfield(builder *b, inverters *all, const gfg_core *core,
                         const gfg_presented *field, int k) {
    gfg_ctx *ctx = b->fq->ctx;
    const int n = core->field.n;
    const bool is_tower = core->basis.kind == &gfg_tower_basis;
    pieces p = {.conjugates = conjugates(b, core, field, k)};
    if (k == 1 && b->fq->p == 2) {
        GFG_PUSH(ctx, *all, (inverter){p.conjugates, "power"});
        return;
    }
    gfg_core subfield =
        gfg_plain_core((gfg_field){b->fq, k, .modulus = gfg_standard_modulus(b->fq, k)});
    GFG_VEC(gfg_mat) embeddings = {0};
    if (is_tower) {
        subfield.basis = gfg_basis_of(&gfg_tower_basis, &subfield.field);
        GFG_PUSH(ctx, embeddings, gfg_mat_columns(core->basis.to_field, 0, k));
    } else {
        gfg_polys equation = {0};
        for (int i = 0; i <= k; i++)
            GFG_PUSH(ctx, equation, gfg_poly_from(b->fq, &subfield.field.modulus.at[i], 1));
        const gfg_polys roots = gfg_find_roots(equation, field->modulus);
        for (int i = 0; i < roots.len; i++)
            GFG_PUSH(
                ctx, embeddings,
                gfg_mat_powers(gfg_poly_monomial(b->fq, 1, 0), roots.at[i], field->modulus, k));
    }
    if (is_tower || !b->standard[k].method)
        b->standard[k] = inverter_for(b, &subfield, NULL);
    p.inverter = b->standard[k].net;
    /* The three products share their forms, so those with few products anneal best. */
    p.multiplier =
        multiplier_for(b, &subfield, is_annealed(b, n) ? GFG_OPTIMIZE_RANK : b->tuning.objective);
    const int effort = GFG_MAX(b->request->effort, 1);
    const gfg_descents list = gfg_descents_to(field, embeddings.at, embeddings.len,
                                              effort * TRIES / n, effort * BUILDS / n);
    for (int i = 0; i < list.len; i++)
        GFG_PUSH(ctx, *all, (inverter){descended(b, &list.at[i], &p), "subfield"});
}

/* From the order of a port to that of the coordinates. */
static gfg_mat in_coordinates(const gfg_core *core, gfg_mat map) {
    const int count = map.rows * map.cols;
    const gfg_mat out = map.at && core->field.msb ? gfg_mat_new(map.fq, map.rows, map.cols) : map;
    for (int i = 0; out.at != map.at && i < count; i++)
        out.at[i] = map.at[count - 1 - i];
    return out;
}

static inverter inverter_for(builder *b, const gfg_core *core, const gfg_mat *ends) {
    const int n = core->field.n;
    const gfg_mat identity = gfg_mat_identity(b->fq, n);
    const gfg_presented field = {
        core->field.modulus,
        gfg_basis_change(core->basis.to_field,
                         gfg_basis_change(ends ? ends[0] : identity, identity)),
        gfg_basis_change(ends ? ends[1] : identity,
                         gfg_basis_change(core->basis.from_field, identity))};
    if (n == 1)
        return by_power(b, &field);
    inverters all = {0};
    if (b->fq->p == 2 && n <= (b->tuning.lut ? GFG_MAX_LOOKUP_BITS : MOST_TABLE_BITS_IN_GATES))
        try_table(b, &all, &field);
    /* Only the largest subfields are tried. Half the field needs no product of conjugates. */
    for (int m = 2, rest = n; m <= rest; m++) {
        if (rest % m == 0 && (m == 2 || n % 2))
            try_subfield(b, &all, core, &field, n / m);
        while (rest % m == 0)
            rest /= m;
    }
    return best_of(b, all);
}

gfg_netlist gfg_parallel_inverter(const char **method, const gfg_request *request, bool anneals,
                                  const gfg_mat ends[2]) {
    const gfg_core core =
        request->core.field.fq->e > 1 ? gfg_over_digits(&request->core) : request->core;
    gfg_core plain = core;
    plain.field.msb = false;
    plain.field.extension = NULL;
    if (core.field.extension)
        plain.basis.kind = &gfg_listed_basis;
    gfg_request one_lane = *request;
    one_lane.core = gfg_with_sharing(request->core, 1, 1);
    builder b = {request, core.field.fq, .tuning = gfg_request_tuning(&one_lane, LINEAR_EFFORT)};
    b.tuning.lut = b.fq->p == 2 ? request->lut : 0;
    b.anneals = anneals;
    if (is_annealed(&b, core.field.n))
        b.tuning.effort = EFFORT_BEFORE_ANNEALING;
    const inverter found = inverter_for(
        &b, &plain,
        (const gfg_mat[]){in_coordinates(&core, ends[0]), in_coordinates(&core, ends[1])});
    *method = found.method;
    const gfg_layout layout = gfg_layout_of(&core, GFG_PORT_A);
    const int n = layout.length;
    gfg_netlist net = begin(&b, gfg_layout_size(layout));
    gfg_term *inputs = GFG_NEW(b.fq->ctx, gfg_term, n),
             *outputs = GFG_NEW(b.fq->ctx, gfg_term, gfg_layout_size(layout));
    for (int lane = 0; lane < layout.count; lane++) {
        const gfg_part part = {GFG_INVERSE, .lane = (uint8_t)lane};
        const int first = net.nodes.len;
        GFG_PUSH(b.fq->ctx, net.sinks, part);
        for (int i = 0; i < n; i++) {
            inputs[i] = gfg_input(&net, GFG_PORT_A, gfg_layout_slot(layout, 0, lane * n + i));
            net.nodes.at[inputs[i].index].part = part;
        }
        const gfg_term *result = gfg_append_cells(&net, &found.net, inputs);
        for (int i = 0; i < n; i++)
            outputs[gfg_layout_slot(layout, 0, lane * n + i)] = result[i];
        for (gfg_node *node = net.nodes.at + first; node < net.nodes.at + net.nodes.len; node++)
            *node =
                (gfg_node){node->x, node->y, node->op, GFG_STEP_INVERT, part, .inner = node->inner};
    }
    gfg_set_fabric(&net, request->lut);
    net.step = GFG_STEP_INVERT;
    return finished(net, outputs, net.widths[GFG_PORT_A]);
}
