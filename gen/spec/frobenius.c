/* a^(q^K): for q = 2, the square and the square root. */
#include "base/text.h"
#include "spec/core.h"

static const char *formula(const gfg_core *core, const char *subscript) {
    const gfg_fq *fq = core->field.fq;
    return core->power == 1 ? gfg_format(fq->ctx, "a%s^%d", subscript, fq->q)
                            : gfg_format(fq->ctx, "a%s^(%d^%d)", subscript, fq->q, core->power);
}

static void compute(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *a, const gfg_elt *b) {
    (void)b;
    gfg_basis_apply(c, &core->field, core->basis.to_field, a);
    gfg_reference_frobenius(c, reference, c);
    gfg_basis_apply(c, &core->field, core->basis.from_field, c);
}

const gfg_operation gfg_frobenius = {"frobenius", false, false, formula, compute};
