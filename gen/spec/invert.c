/* 1 / a, with 0 for 0. */
#include "base/text.h"
#include "spec/core.h"

static const char *formula(const gfg_core *core, const char *subscript) {
    return gfg_format(core->field.fq->ctx, "1 / a%s", subscript);
}

static void compute(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *a, const gfg_elt *b) {
    (void)b;
    gfg_basis_apply(c, &core->field, core->basis.to_field, a);
    gfg_reference_invert(c, reference, c);
    gfg_basis_apply(c, &core->field, core->basis.from_field, c);
}

const gfg_operation gfg_invert = {"invert", false, false, formula, compute};
