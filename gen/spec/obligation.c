#include "spec/obligation.h"

#include "spec/arithmetic.h"
#include "spec/vectors.h"

gfg_obligation gfg_obligation_of(const gfg_core *core) {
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

const gfg_element *gfg_results_on_units(const gfg_core *core) {
    const gfg_prime_field *field = &core->prime;
    const int columns = core->preset->operation->has_b ? field->n : 1;
    const gfg_core term = gfg_core_with(*core, gfg_one_term_of(*core->preset));
    const gfg_spec spec = gfg_spec_of(&term);
    gfg_case c = gfg_plain_case(&spec);
    gfg_element *results = GFG_NEW(core->ctx, gfg_element, (int64_t)field->n * columns);
    for (int k = 0; k < field->n * columns; k++) {
        c.bits[GFG_PORT_A] = gfg_element_to_wires(NULL, field, gfg_prime_unit(field, k / columns));
        c.bits[GFG_PORT_B] = gfg_element_to_wires(NULL, field, gfg_prime_unit(field, k % columns));
        spec.compute(&spec, c);
        results[k] = gfg_element_of_wires(field, c.bits[GFG_PORT_C]);
    }
    return results;
}
