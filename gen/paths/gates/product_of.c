#include "paths/gates/product_of.h"

/* With a sparse modulus a q-th power is sparse, and so often is a q-th root. A few in a row are
 * then smaller than their product. */
static void add_repeated_powers(gfg_product *product, const gfg_core *core) {
    const int n = core->field.n, forwards = (core->preset->power % n + n) % n;
    const gfg_mat power = gfg_basis_change(
        core->basis.from_field, gfg_mat_transpose(gfg_mat_frobenius(core->field.modulus)));
    const gfg_mat step = core->basis.to_field.at ? gfg_mat_mul(power, core->basis.to_field) : power;
    for (int backwards = 0; backwards < 2; backwards++) {
        const int count = backwards ? n - forwards : forwards;
        gfg_map map = gfg_map_from(backwards ? gfg_mat_inverse(step) : step, GFG_STEP_EVALUATE);
        if (count < 2 || count == n ||
            (int64_t)count * gfg_chain_estimate((gfg_chain){&map, 1, 0}) >=
                2 * (int64_t)gfg_chain_estimate(product->linear.at[0]))
            continue;
        gfg_chain chain = {0};
        while (chain.len < count)
            gfg_chain_push(&chain, map);
        GFG_PUSH(map.fq->ctx, product->linear, chain);
    }
}

gfg_product gfg_reduced_as(const gfg_core *core) {
    return (gfg_product){core->field.modulus, .reduction = core->basis.kind == &gfg_montgomery_basis
                                                               ? GFG_REDUCE_BOTTOM
                                                               : GFG_REDUCE_TOP};
}

static gfg_product between_ports(const gfg_core *core) {
    gfg_product product = gfg_reduced_as(core);
    if (core->preset->operation->is_unreduced)
        product.reduction = GFG_REDUCE_NOTHING;
    else if (product.reduction == GFG_REDUCE_TOP) {
        product.before = core->basis.to_field;
        product.after = core->basis.from_field;
    }
    return product;
}

/* Some constructions count on a field, unless they only multiply polynomials. */
static bool reduces_later(const gfg_request *request) {
    const gfg_core *core = &request->core;
    return core->field.is_ring && gfg_takes_construction(core) && !request->shape.digit &&
           !core->field.extension;
}

void gfg_reduce_in_ring(gfg_algorithm *algorithm, const gfg_request *request) {
    if (!reduces_later(request))
        return;
    const gfg_product product = between_ports(&request->core);
    algorithm->u = gfg_from_operand(&product, algorithm->u);
    algorithm->v = gfg_from_operand(&product, algorithm->v);
    gfg_chain w = {0};
    gfg_chain_extend(&w, algorithm->w);
    gfg_chain_extend(&w, gfg_to_result(&product, gfg_chain_rows(w)));
    algorithm->w = w;
}

gfg_product gfg_product_of(const gfg_request *request, const gfg_obligation *obligation) {
    const gfg_core *core = &request->core;
    const int digit = request->shape.digit;
    const bool multiplies = gfg_takes_construction(core);
    const gfg_extension *large = multiplies ? core->field.extension : NULL;
    if (digit || large || reduces_later(request))
        return (gfg_product){gfg_poly_monomial(core->field.fq, 1,
                                               large   ? large->n
                                               : digit ? digit
                                                       : core->field.n),
                             GFG_REDUCE_NOTHING, .extension = large};
    gfg_product product = multiplies ? between_ports(core) : gfg_reduced_as(core);
    product.is_tower = core->basis.kind == &gfg_tower_basis;
    product.is_free = core->basis.kind == &gfg_native_basis;
    if (!multiplies) {
        gfg_chain whole = {0};
        gfg_chain_push(&whole,
                       gfg_map_from(obligation->results.at ? obligation->results
                                                           : gfg_mat_identity(core->field.fq, 1),
                                    GFG_STEP_EVALUATE));
        if (core->basis.to_field.at && obligation->results.at)
            whole.at[0] = gfg_map_from(gfg_mat_mul(obligation->results, core->basis.to_field),
                                       GFG_STEP_EVALUATE);
        GFG_PUSH(core->ctx, product.linear, whole);
        if (core->preset->operation == &gfg_frobenius && !core->field.is_ring)
            add_repeated_powers(&product, core);
    }
    return product;
}
