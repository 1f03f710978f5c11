#include "core/core.h"

#include "base/text.h"

gfg_core gfg_plain_core(gfg_field field) {
    return (gfg_core){field, &gfg_multiply, .basis = gfg_basis_of(&gfg_polynomial_basis, &field),
                      .sharing = {.terms = 1, .lanes = 1}, .protection = {.shares = 1}};
}

bool gfg_core_has_plain_ports(const gfg_core *core) {
    const gfg_sharing *s = &core->sharing;
    return core->operation->has_b && !core->operation->is_unreduced && s->terms * s->lanes == 1 &&
           !s->addend;
}

const char *gfg_shared_formula(gfg_ctx *ctx, const gfg_sharing *sharing,
                               const char *(*term)(const void *core, const char *subscript),
                               const void *core) {
    const int terms = sharing->terms;
    gfg_text text = gfg_text_new(ctx);
    gfg_print(&text, "c = %s", term(core, terms > 1 ? "_0" : ""));
    if (terms > 1)
        gfg_print(&text, " + %s%s", terms > 2 ? "... + " : "",
                  term(core, gfg_format(ctx, "_%d", terms - 1)));
    if (sharing->addend)
        gfg_print(&text, " + d");
    if (sharing->lanes > 1)
        gfg_print(&text, " in each of %d lanes", sharing->lanes);
    return text.at;
}

static const char *term_of(const void *own, const char *subscript) {
    const gfg_core *core = own;
    return gfg_format(core->field.fq->ctx, "%s%s", core->operation->formula(core, subscript),
                      core->operation == &gfg_invert ? " (0 for a = 0)" : "");
}

const char *gfg_core_formula(const gfg_core *core) {
    return gfg_shared_formula(core->field.fq->ctx, &core->sharing, term_of, core);
}

const char *gfg_core_meaning(const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    const char *basis = core->basis.kind == &gfg_polynomial_basis ? ""
                        : core->basis.kind == &gfg_listed_basis
                            ? ", in the listed basis"
                            : gfg_format(ctx, ", in the %s basis", core->basis.kind->name);
    return core->operation->is_unreduced
               ? gfg_format(ctx, "%s for polynomials of %d coefficients in GF(%d), unreduced",
                            gfg_core_formula(core), field->n, field->fq->q)
               : gfg_format(ctx, "%s in GF(%d^%d), modulo %s%s", gfg_core_formula(core),
                            field->fq->q, field->n, gfg_poly_text(field->modulus, 'x'), basis);
}
