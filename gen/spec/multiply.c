/* The product of two elements of the field, and that of two polynomials. */
#include "base/text.h"
#include "spec/core.h"

static const char *formula(const gfg_core *core, const char *subscript) {
    return gfg_format(core->field.fq->ctx, "a%s b%s", subscript, subscript);
}

static void in_field(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b) {
    gfg_basis_mul(c, &core->field, &core->basis, reference, a, b);
}

static void unreduced(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                      const gfg_elt *a, const gfg_elt *b) {
    gfg_reference_product(c, reference, a, b, core->field.n);
}

const gfg_operation gfg_multiply = {"multiply", true, false, formula, in_field};
const gfg_operation gfg_polynomial = {"polynomial", true, true, formula, unreduced};
