/* The same element in another basis. */
#include "base/text.h"
#include "spec/core.h"

const gfg_conversion *gfg_conversion_to(const gfg_core *core, gfg_basis basis, bool msb) {
    const gfg_field *field = &core->field;
    const gfg_mat plain =
        gfg_basis_change(basis.from_field, gfg_basis_change(core->basis.to_field,
                                                            gfg_mat_identity(field->fq, field->n)));
    gfg_conversion *out = GFG_NEW(field->fq->ctx, gfg_conversion, 1);
    *out = (gfg_conversion){basis, msb, gfg_mat_new(field->fq, field->n, field->n)};
    for (int i = 0; i < field->n; i++)
        gfg_mat_place(out->change, msb == field->msb ? i : field->n - 1 - i, 0,
                      gfg_mat_rows(plain, i, 1));
    return out;
}

static const char *formula(const gfg_core *core, const char *subscript) {
    return gfg_format(core->field.fq->ctx, "a%s", subscript);
}

static void compute(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *a, const gfg_elt *b) {
    (void)reference, (void)b;
    gfg_basis_apply(c, &core->field, core->to->change, a);
}

const gfg_operation gfg_convert = {"convert", false, false, formula, compute};
