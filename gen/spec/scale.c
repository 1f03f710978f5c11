/* The product with a constant. */
#include "base/text.h"
#include "spec/core.h"

static const char *formula(const gfg_core *core, const char *subscript) {
    return gfg_format(core->field.fq->ctx, "0x%s a%s",
                      gfg_element_hex(&core->field, core->constant), subscript);
}

static void compute(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *a, const gfg_elt *b) {
    (void)b;
    gfg_basis_mul(c, &core->field, &core->basis, reference, a, core->constant);
}

const gfg_operation gfg_scale = {"scale", false, false, formula, compute};
