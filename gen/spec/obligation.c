#include "spec/obligation.h"

gfg_obligation gfg_obligation_of(const gfg_core *core) {
    gfg_fq *fq = core->field.fq;
    const int n = core->field.n;
    const gfg_mat rows = gfg_mat_new(fq, core->operation->has_b ? 2 * n - 1 : n,
                                     gfg_layout_of(core, GFG_PORT_C).length);
    const uint64_t start = gfg_mark(fq->ctx);
    const gfg_reference *reference = gfg_reference_new(&core->field, core->power);
    const gfg_mat powers = core->basis.from_field.at ? gfg_mat_transpose(core->basis.from_field)
                                                     : gfg_mat_identity(fq, n);
    for (int m = 0; m < rows.rows; m++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const int i = GFG_MIN(m, n - 1);
        core->operation->compute(gfg_row(rows, m), core, reference, gfg_row(powers, i),
                                 gfg_row(powers, m - i));
        gfg_release(fq->ctx, mark);
    }
    gfg_release(fq->ctx, start);
    return (gfg_obligation){gfg_mat_transpose(rows)};
}
