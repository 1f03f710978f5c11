#include "spec/obligation.h"

#include "spec/arithmetic.h"
#include "spec/vectors.h"

gfg_obligation gfg_obligation_of(const gfg_core *core) {
    if (gfg_is_derived(core))
        return (gfg_obligation){0};
    gfg_fq *fq = core->field.fq;
    const int n = core->field.n;
    const gfg_mat rows = gfg_mat_new(fq, core->preset->operation->has_b ? 2 * n - 1 : n,
                                     gfg_layout_of(core, GFG_PORT_C).length);
    const uint64_t mark = gfg_mark(fq->ctx);
    const gfg_core term = gfg_core_with(*core, gfg_one_term_of(*core->preset));
    const gfg_spec spec = gfg_spec_of(&term);
    const gfg_case c = gfg_plain_case(&spec);
    const gfg_mat powers = core->basis.from_field.at ? gfg_mat_transpose(core->basis.from_field)
                                                     : gfg_mat_identity(fq, n);
    for (int m = 0; m < rows.rows; m++) {
        const int exponents[GFG_FACTORS] = {GFG_MIN(m, n - 1), m - GFG_MIN(m, n - 1)};
        for (gfg_port port = 0; port < (int)GFG_FACTORS; port++)
            gfg_values_to_wires(c.bits[port], fq, gfg_layout_of(&term, port),
                                gfg_row(powers, exponents[port]));
        spec.compute(&spec, c);
        gfg_values_of_wires(gfg_row(rows, m), fq, gfg_layout_of(&term, GFG_PORT_C),
                            c.bits[GFG_PORT_C]);
    }
    gfg_release(fq->ctx, mark);
    return (gfg_obligation){gfg_mat_transpose(rows)};
}

const gfg_big *gfg_map_on_integers(const gfg_core *core, const uint8_t *k, int twist) {
    const gfg_prime_field *field = &core->prime;
    const int n = field->n;
    const gfg_element factor =
        gfg_prime_shift(field, gfg_element_of_wires(field, k), -core->montgomery);
    gfg_big *map = GFG_NEW(core->ctx, gfg_big, (int64_t)n * n);
    for (int j = 0; j < n; j++) {
        const gfg_element unit = gfg_prime_unit(field, j),
                          image =
                              gfg_prime_mul(field, factor,
                                            twist ? gfg_prime_frobenius(field, unit, twist) : unit);
        for (int i = 0; i < n; i++)
            map[i * n + j] = image[i];
    }
    return map;
}
