#include "spec/digit_core.h"

#include <string.h>

#include "algebra/field/modulus_text.h"
#include "spec/arithmetic.h"
#include "spec/vectors.h"

enum { MOST_TRIES = 2000 };

/* As a column, in the order of a port's digits. */
static gfg_mat digits_of(const gfg_field *field, gfg_fq *prime, const gfg_elt *element) {
    const int e = field->fq->e;
    const gfg_mat column = gfg_mat_new(prime, field->n * e, 1);
    for (int i = 0; i < field->n * e; i++)
        column.at[gfg_field_position(field, i / e) * e + i % e] =
            (gfg_elt)gfg_fq_digit(field->fq, element[i / e], i % e);
    return column;
}

/* Column k is g^(k + 1), for the b of a random vector as g. */
static gfg_mat powers_of(const gfg_spec *product, gfg_random *random, gfg_fq *prime, int size) {
    const gfg_mat rows = gfg_mat_new(prime, size + 1, size);
    const gfg_case c = gfg_plain_case(product);
    product->draw(product, c, product->corners, random);
    for (int k = 0; k <= size; k++) {
        memcpy(c.bits[GFG_PORT_A], c.bits[k ? GFG_PORT_C : GFG_PORT_B],
               (size_t)product->element_width);
        gfg_values_of_wires(gfg_row(rows, k), prime, (gfg_layout){1, 1, size, false},
                            c.bits[GFG_PORT_A]);
        product->compute(product, c);
    }
    return gfg_mat_transpose(rows);
}

static const gfg_conversion *on_digits(const gfg_core *core, gfg_fq *prime) {
    const gfg_field *field = &core->field;
    const int e = field->fq->e;
    const gfg_mat images = gfg_mat_transpose(core->preset->to->change);
    gfg_conversion *out = GFG_NEW(prime->ctx, gfg_conversion, 1);
    *out = (gfg_conversion){core->preset->to->basis,
                            .change = gfg_mat_new(prime, field->n * e, field->n * e)};
    for (int i = 0; i < field->n * e; i++) {
        gfg_elt *image = GFG_NEW(prime->ctx, gfg_elt, field->n);
        gfg_axpy(field->fq, image, (gfg_elt)gfg_power(prime->p, i % e),
                 gfg_row(images, gfg_field_position(field, i / e)), field->n);
        gfg_mat_place(out->change, 0, i, digits_of(field, prime, image));
    }
    return out;
}

/* A user's formula has no operator that depends on q. */
static const gfg_formula *in_digits(const gfg_formula *f, int e) {
    gfg_formula *out = GFG_NEW(f->ctx, gfg_formula, 1);
    *out = (gfg_formula){f->ctx, f->text, .source = f->source, f->statements};
    for (int v = 0; v < f->values.len; v++) {
        gfg_formula_add(out, f->values.at[v]);
        out->values.at[v].length *= e;
    }
    for (int i = 0; i < f->ports.len; i++) {
        gfg_formula_port port = f->ports.at[i];
        port.first *= e;
        port.length *= e;
        out->sizes[port.bus] += port.count * port.length;
        GFG_PUSH(f->ctx, out->ports, port);
    }
    return out;
}

/* Any g in no subfield will do. The powers g to g^size are then a basis, and g^(size + 1) gives the
 * modulus. Dividing that basis by g gives the powers from 1 on. */
gfg_core gfg_over_digits(const gfg_core *core) {
    static const gfg_basis_kind digits = {.name = "digits"};
    gfg_fq *prime = gfg_fq_get(core->ctx, core->field.fq->p);
    const int size = core->field.n * core->field.fq->e;
    gfg_core product = gfg_plain_core(core->field);
    product.basis = core->basis;
    const gfg_spec spec = gfg_spec_of(&product);
    gfg_random random = {1};
    gfg_mat powers, inverse;
    int tries = 0;
    do {
        if (core->field.is_ring && ++tries > MOST_TRIES)
            gfg_reject(core->ctx, "%s", gfg_no_generator);
        powers = powers_of(&spec, &random, prime, size);
    } while (
        !gfg_mat_solve(&inverse, gfg_mat_columns(powers, 0, size), gfg_mat_identity(prime, size)));
    const gfg_poly modulus =
        gfg_poly_sub(gfg_poly_monomial(prime, 1, size),
                     gfg_mat_column(gfg_mat_mul(inverse, gfg_mat_columns(powers, size, 1)), 0));
    const gfg_mat to_field =
        gfg_mat_mul(gfg_mat_times(gfg_poly_monomial(prime, 1, 1), modulus), inverse);
    gfg_core out = *core;
    out.field = (gfg_field){prime, size, modulus, .is_ring = core->field.is_ring};
    out.basis = (gfg_basis){&digits, to_field, gfg_mat_inverse(to_field)};
    out.base = gfg_base_field_of(core);

    gfg_preset preset = *core->preset;
    preset.power *= core->field.fq->e;
    preset.to = preset.to ? on_digits(core, prime) : NULL;
    out = core->formula->source
              ? gfg_core_of_formula(out, in_digits(core->formula, core->field.fq->e))
              : gfg_core_with(out, preset);
    out.derivation = core->derivation;
    return out;
}

gfg_core gfg_core_of_cells(const gfg_core *core, int cell_q) {
    return !core->field.fq || cell_q == core->field.fq->q ? *core : gfg_over_digits(core);
}
