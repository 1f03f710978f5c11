#include "spec/core.h"

#include "base/text.h"
#include "spec/normal_basis.h"

const gfg_basis_kind *const gfg_bases[] = {&gfg_polynomial_basis, &gfg_montgomery_basis,
                                           &gfg_tower_basis,      &gfg_normal_basis,
                                           &gfg_native_basis,     NULL};

const gfg_basis_kind *gfg_basis_named(const char *name, const gfg_field *field) {
    const gfg_basis_kind *const *row = gfg_bases;
    while (*row && !gfg_equal((*row)->name, name))
        row++;
    if (*row == &gfg_polynomial_basis && field->extension)
        return &gfg_coefficient_basis;
    return *row == &gfg_normal_basis && gfg_gaussian_type(field) ? &gfg_gaussian_basis : *row;
}

gfg_core gfg_plain_core(gfg_field field) {
    return (gfg_core){field, &gfg_multiply,
                      .basis =
                          gfg_basis_of(gfg_basis_named(gfg_polynomial_basis.name, &field), &field),
                      .sharing = {.terms = 1, .lanes = 1}, .protection = {.shares = 1}};
}

gfg_core gfg_result_side(const gfg_core *core) {
    gfg_core out = *core;
    if (core->to) {
        out.basis = core->to->basis;
        out.field.msb = core->to->msb;
    }
    return out;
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

static const char *basis_title(const gfg_basis *basis) {
    return basis->kind == &gfg_listed_basis ? "listed" : basis->kind->name;
}

const char *gfg_core_meaning(const gfg_core *core) {
    const gfg_field_title field = gfg_title_of(&core->field);
    gfg_ctx *ctx = core->field.fq->ctx;
    const char *own = basis_title(&core->basis),
               *basis = core->to ? gfg_format(ctx, ", from the %s basis to the %s basis", own,
                                              basis_title(&core->to->basis))
                        : gfg_equal(own, gfg_polynomial_basis.name)
                            ? ""
                            : gfg_format(ctx, ", in the %s basis", own);
    return core->operation->is_unreduced
               ? gfg_format(ctx, "%s for polynomials of %d coefficients in GF(%d), unreduced",
                            gfg_core_formula(core), field.n, field.q)
               : gfg_format(ctx, "%s in %s%s", gfg_core_formula(core),
                            gfg_field_phrase(ctx, field.size, field.modulus), basis);
}
