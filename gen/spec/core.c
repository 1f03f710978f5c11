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

gfg_core gfg_core_with(gfg_core core, gfg_preset preset) {
    gfg_preset *kept = GFG_NEW(core.ctx, gfg_preset, 1);
    *kept = preset;
    const gfg_big q = core.prime.p ? core.prime.p->value : gfg_big_of(core.field.fq->q);
    core.preset = kept;
    core.derivation = NULL;
    core.formula = gfg_formula_of(core.ctx, kept, gfg_core_length(&core), gfg_core_bits(&core),
                                  gfg_big_text(core.ctx, q, 10));
    return core;
}

gfg_core gfg_with_sharing(gfg_core core, int terms, int lanes) {
    gfg_preset preset = *core.preset;
    preset.sharing = (gfg_sharing){terms, lanes, preset.sharing.addend};
    return gfg_core_with(core, preset);
}

gfg_core gfg_core_of_formula(gfg_core core, const gfg_formula *formula) {
    static const gfg_preset written = {&gfg_written, .sharing = {.terms = 1, .lanes = 1}};
    core.preset = &written;
    core.formula = formula;
    core.derivation = NULL;
    return core;
}

bool gfg_multiplies(const gfg_core *core) {
    return gfg_is_derived(core) ? gfg_count_derivation(core->ctx, core->derivation).products > 0
                                : core->preset->operation->has_b;
}

gfg_named_ports gfg_named_ports_of(const gfg_core *core) {
    const gfg_formula *f = core->formula;
    gfg_named_ports out = {0};
    for (const gfg_formula_port *port = f->ports.at; port < f->ports.at + f->ports.len; port++) {
        const int bits = gfg_core_bits(core), size = port->count * port->length;
        const bool is_bus =
            size == f->sizes[port->bus] && gfg_equal(port->name, gfg_port_names[port->bus]);
        GFG_PUSH(core->ctx, out,
                 (gfg_named_port){port->name, port->meaning, port->bus, port->first * bits,
                                  size * bits, is_bus});
    }
    return out;
}

static gfg_core with_one_product(gfg_core core) {
    core.protection.shares = 1;
    return gfg_core_with(core, gfg_one_term_of((gfg_preset){.operation = &gfg_multiply}));
}

gfg_core gfg_plain_core(gfg_field field) {
    const gfg_basis_kind *kind = gfg_basis_named(gfg_polynomial_basis.name, &field);
    return with_one_product((gfg_core){field.fq->ctx, field, .basis = gfg_basis_of(kind, &field)});
}

gfg_core gfg_plain_prime_core(gfg_prime_field prime) {
    GFG_ASSERT(prime.ctx, prime.p);
    return with_one_product((gfg_core){prime.ctx, .prime = prime});
}

const char *gfg_beyond_integers(const gfg_core *core, const gfg_preset *preset) {
    const gfg_field *field = &core->field;
    const gfg_operator op = preset->operation->op;
    if (field->fq->q == 2 || field->fq->e > 1 || field->n > GFG_MOST_COEFFICIENTS)
        return gfg_format(core->ctx, "--field %s", gfg_title_of(field).size);
    if (op == GFG_VALUE_UNREDUCED || op == GFG_VALUE_CONVERTED)
        return gfg_operation_option(core->ctx, preset);
    return core->basis.kind != &gfg_polynomial_basis ? "--basis"
           : field->msb                              ? "--bit-order msb"
                                                     : NULL;
}

gfg_core gfg_over_integers(const gfg_core *core) {
    if (core->prime.p)
        return *core;
    gfg_core out = gfg_plain_prime_core(gfg_prime_field_of(&core->field));
    out.preset = core->preset;
    out.formula = core->formula;
    out.derivation = core->derivation;
    return out;
}

gfg_core gfg_result_side(const gfg_core *core) {
    gfg_core out = *core;
    if (core->preset->to) {
        out.basis = core->preset->to->basis;
        out.field.msb = core->preset->to->msb;
    }
    return out;
}

const gfg_conversion *gfg_conversion_to(const gfg_core *core, gfg_basis basis, bool msb) {
    const gfg_field *field = &core->field;
    const gfg_mat plain =
        gfg_basis_change(basis.from_field, gfg_basis_change(core->basis.to_field,
                                                            gfg_mat_identity(field->fq, field->n)));
    gfg_conversion *out = GFG_NEW(core->ctx, gfg_conversion, 1);
    *out = (gfg_conversion){basis, msb, gfg_mat_new(field->fq, field->n, field->n)};
    for (int i = 0; i < field->n; i++)
        gfg_mat_place(out->change, msb == field->msb ? i : field->n - 1 - i, 0,
                      gfg_mat_rows(plain, i, 1));
    return out;
}

bool gfg_core_has_plain_ports(const gfg_core *core) {
    const gfg_sharing *s = &core->preset->sharing;
    return core->preset->operation == &gfg_multiply && s->terms * s->lanes == 1 && !s->addend;
}
