#include "paths/gates/compose.h"

#include "gates/netlist/instance.h"
#include "gates/netlist/negations.h"
#include "gates/netlist/pack.h"
#include "paths/gates/composer.h"
#include "paths/gates/figures.h"
#include "spec/derive/derive.h"
#include "spec/digit_core.h"
#include "spec/language/parse.h"

gfg_core gfg_with_picked_basis(gfg_core core, const gfg_algorithm *algorithm) {
    if (core.basis.kind != &gfg_native_basis)
        return core;
    const gfg_derive_options options = {core.derivation->is_flat,
                                        gfg_count_derivation(core.ctx, core.derivation).inverses};
    gfg_text source = gfg_text_new(core.ctx);
    gfg_print(&source, "%s", core.formula->source);
    core.basis.to_field =
        algorithm->basis.at ? algorithm->basis : gfg_mat_identity(core.field.fq, core.field.n);
    core.basis.from_field = gfg_mat_inverse(core.basis.to_field);
    core = gfg_core_of_formula(core, gfg_parse_formula(&core, source, "the formula", NULL));
    core.derivation = gfg_derive(&core, options);
    return core;
}

static void take_inputs(gfg_composer *c) {
    for (int v = 0, node = 1; v < c->d->inputs; v++) {
        c->values[v].signals = GFG_NEW(c->ctx, gfg_term, gfg_length_in(c, v));
        for (int i = 0; i < gfg_length_in(c, v); i++, node++) {
            c->values[v].signals[i] = (gfg_term){node, 1};
            c->net.nodes.at[node].part = gfg_part_for(GFG_EVALUATE_A, v);
        }
    }
}

static void find_wanted(const gfg_composer *c, const int *groups) {
    for (int v = 0; v < c->d->equations.len; v++)
        for (int i = 0; i < gfg_operand_count(&c->d->equations.at[v]); i++) {
            const int operand = *gfg_operand_of(&c->d->equations.at[v], i);
            c->values[operand].is_wanted |=
                groups[operand] != groups[v] || c->values[v].joins_inverter;
        }
    for (int o = 0; o < c->d->outputs.len; o++)
        c->values[c->d->outputs.at[o]].is_wanted = true;
}

static void build_equations(gfg_composer *c) {
    const int *groups = gfg_linear_groups(c->ctx, c->d),
              *order = gfg_order_of_groups(c->ctx, c->d, groups);
    gfg_join_inverters(c);
    find_wanted(c, groups);
    for (int k = c->d->inputs, end; k < c->d->equations.len; k = end) {
        const gfg_equation_kind kind = c->d->equations.at[order[k]].kind;
        for (end = k + 1; end < c->d->equations.len && groups[order[end]] == groups[order[k]];)
            end++;
        gfg_poll(c->ctx);
        if (kind == GFG_IS_LINEAR)
            gfg_compose_linear(c, order + k, end - k);
        else
            (kind == GFG_IS_INVERSE ? gfg_compose_inverse : gfg_compose_products)(c, order[k]);
    }
}

static void give_outputs(gfg_composer *c) {
    for (int o = 0; o < c->d->outputs.len; o++) {
        const int v = c->d->outputs.at[o];
        const gfg_term *signals = c->values[v].signals;
        gfg_begin_part(c, GFG_OUTPUT, v);
        if (gfg_length_in(c, v) < c->maps.n)
            signals = gfg_apply_matrix(&c->net, c->maps.embed, signals, c->tuning);
        for (int i = 0; i < c->maps.n; i++)
            gfg_output(&c->net, signals[i].k ? signals[i] : (gfg_term){0});
    }
}

/* Where a coefficient has several digits, only an inverter's products are the netlist's own. */
static int products_in_base(const gfg_composer *c, int rank) {
    const int digits = c->maps.base_length;
    int count = 0;
    for (int v = gfg_first_gate(&c->net); v < c->net.nodes.len; v++)
        count += c->net.nodes.at[v].op == GFG_MUL &&
                 (digits == 1 || c->net.nodes.at[v].part.role == GFG_INVERSE);
    for (const gfg_equation *e = c->d->equations.at;
         digits > 1 && e < c->d->equations.at + c->d->equations.len; e++)
        if (e->products.len)
            count += e->products.len * (gfg_has_whole_products(c->d, e)
                                            ? rank
                                            : gfg_length_in(c, e->products.at->y) / digits);
    return count;
}

void gfg_compose(gfg_gate_design *design, const gfg_tuning *tuning, int rank) {
    gfg_core *core = &design->base.request.core;
    gfg_ctx *ctx = core->ctx;
    *core = gfg_with_picked_basis(*core, &design->algorithm);
    gfg_composer c = {ctx,
                      design,
                      core->derivation,
                      tuning,
                      gfg_wire_maps_of(gfg_core_of_cells(core, core->field.fq->p)),
                      .values = GFG_NEW(ctx, gfg_composed, core->derivation->equations.len),
                      gfg_table_new(ctx),
                      gfg_table_new(ctx)};
    const int *sizes = c.maps.core.formula->sizes;
    c.net = gfg_netlist_new(c.maps.fq, (const int[GFG_INPUTS]){sizes[GFG_PORT_A], sizes[GFG_PORT_B],
                                                               sizes[GFG_PORT_D]});
    gfg_set_fabric(&c.net, tuning->lut);
    c.net.places = design->algorithm.places;
    take_inputs(&c);
    build_equations(&c);
    give_outputs(&c);
    gfg_prune(&c.net);
    const int products = products_in_base(&c, rank);
    gfg_set_logic(design, c.net.lut           ? gfg_pack(&c.net)
                          : c.maps.fq->q == 2 ? gfg_absorb_negations(&c.net)
                                              : c.net);
    design->base.cost.products = products / gfg_terms_in(core);
}
