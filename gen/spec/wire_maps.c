#include "spec/wire_maps.h"

#include "spec/arithmetic.h"
#include "spec/layout.h"

gfg_elt *gfg_vector_of_wires(const gfg_wire_maps *m, const uint8_t *wires) {
    gfg_elt *out = GFG_NEW(m->fq->ctx, gfg_elt, m->n);
    gfg_values_of_wires(out, m->fq, (gfg_layout){1, 1, m->n, false}, wires);
    return out;
}

static void add_base(gfg_wire_maps *m, const gfg_base_field *base) {
    const int length = m->base_length = base->digits / m->fq->e;
    const gfg_mat picked = gfg_mat_new(m->fq, length, m->n);
    m->embed = gfg_mat_new(m->fq, m->n, length);
    for (int j = 0; j < length; j++)
        gfg_mat_place(
            m->embed, 0, j,
            (gfg_mat){m->fq,
                      gfg_vector_of_wires(m, base->units + (ptrdiff_t)j * gfg_core_width(&m->core)),
                      m->n, 1});
    gfg_span span = gfg_span_new(m->fq, length);
    for (int i = 0; span.rank < length; i++)
        if (gfg_span_add(&span, gfg_row(m->embed, i)))
            gfg_row(picked, span.rank - 1)[i] = 1;
    m->project = gfg_mat_mul(gfg_mat_inverse(gfg_mat_mul(picked, m->embed)), picked);
}

gfg_wire_maps gfg_wire_maps_of(gfg_core core) {
    gfg_wire_maps m = {core, core.field.fq, core.field.n, .to_field = core.basis.to_field,
                       core.basis.from_field};
    if (core.field.msb) {
        const gfg_mat turn = gfg_mat_new(m.fq, m.n, m.n);
        for (int i = 0; i < m.n; i++)
            gfg_row(turn, i)[m.n - 1 - i] = 1;
        m.to_field = gfg_basis_change(m.to_field, turn);
        m.from_field = m.from_field.at ? gfg_mat_mul(turn, m.from_field) : turn;
    }
    add_base(&m, gfg_base_field_of(&core));
    return m;
}

gfg_mat gfg_map_by_vector(const gfg_wire_maps *m, const gfg_elt *k, int twist, bool from_base,
                          bool to_base) {
    const gfg_poly modulus = m->core.field.modulus;
    const gfg_mat out =
        gfg_mat_new(m->fq, gfg_vector_length(m, to_base), gfg_vector_length(m, from_base));
    const uint64_t mark = gfg_mark(m->fq->ctx);
    gfg_poly step = gfg_poly_rem(gfg_poly_monomial(m->fq, 1, 1), modulus);
    GFG_ASSERT(m->fq->ctx, twist % m->fq->e == 0);
    for (int i = 0; i < twist / m->fq->e; i++)
        step = gfg_poly_powmod(step, m->fq->q, modulus);
    const gfg_poly factor =
        gfg_mat_column(gfg_basis_change(m->to_field, (gfg_mat){m->fq, (gfg_elt *)k, m->n, 1}), 0);
    const gfg_mat left = !to_base           ? m->from_field
                         : m->from_field.at ? gfg_mat_mul(m->project, m->from_field)
                                            : m->project,
                  right = from_base ? gfg_basis_change(m->to_field, m->embed) : m->to_field;
    gfg_mat map =
        twist ? gfg_mat_powers(factor, step, modulus, m->n) : gfg_mat_times(factor, modulus);
    map = from_base ? gfg_mat_mul(map, right) : map;
    map = gfg_basis_change(left, map);
    gfg_mat_place(out, 0, 0, right.at && !from_base ? gfg_mat_mul(map, right) : map);
    gfg_release(m->fq->ctx, mark);
    return out;
}

gfg_mat gfg_map_by_constant(const gfg_wire_maps *m, int k, int twist, bool from_base,
                            bool to_base) {
    if (k == GFG_CONSTANT_ONE && !twist)
        return from_base == to_base ? (gfg_mat){0} : from_base ? m->embed : m->project;
    return gfg_map_by_vector(m, gfg_vector_of_wires(m, m->core.derivation->constants.at[k]), twist,
                             from_base, to_base);
}

gfg_mat gfg_constant_column(const gfg_wire_maps *m, const gfg_equation *e) {
    const gfg_mat whole = {
        m->fq, gfg_vector_of_wires(m, m->core.derivation->constants.at[e->constant]), m->n, 1};
    return e->is_base ? gfg_mat_mul(m->project, whole) : whole;
}
