#include "spec/wording.h"

#include <string.h>

#include "hardware/spec.h"
#include "spec/listed_basis.h"
#include "spec/normal_basis.h"

const char *const gfg_basis_suffixes[2] = {".basis.txt", ".to.txt"};

gfg_field_title gfg_core_title(const gfg_core *core) {
    const gfg_prime_field *field = &core->prime;
    if (!field->p)
        return gfg_title_of(&core->field);
    const char *p = gfg_big_text(core->ctx, field->p->value, 10);
    return (gfg_field_title){gfg_big_int(field->p->value), field->n, field->p->bits,
                             gfg_format(core->ctx, "%s^%d", p, field->n),
                             .modulus = gfg_prime_modulus_text(field)};
}

const char *gfg_basis_name(const gfg_core *core) {
    return core->basis.kind    ? core->basis.kind->name
           : core->prime.tower ? gfg_tower_basis.name
                               : gfg_polynomial_basis.name;
}

static const char *basis_title(const gfg_core *core) {
    return core->basis.kind == &gfg_listed_basis ? "listed" : gfg_basis_name(core);
}

const char *gfg_field_meaning(const gfg_core *core) {
    const gfg_field_title field = gfg_core_title(core);
    gfg_text out = gfg_text_new(core->ctx);
    if (core->preset->operation->is_unreduced)
        return gfg_format(out.ctx, "for polynomials of %d coefficients in GF(%d), unreduced",
                          field.n, field.q);
    if (gfg_is_ring(core))
        gfg_print(&out, "in the ring GF(%.*s)[x], modulo %s", (int)strcspn(field.size, "^"),
                  field.size, field.modulus);
    else
        gfg_print(&out, "in %s", gfg_field_phrase(out.ctx, field.size, field.modulus));
    const gfg_core result = gfg_result_side(core);
    if (core->preset->to)
        gfg_print(&out, ", from the %s basis to the %s basis", basis_title(core),
                  basis_title(&result));
    else if (!gfg_equal(basis_title(core), gfg_polynomial_basis.name))
        gfg_print(&out, ", in the %s basis", basis_title(core));
    if (core->montgomery)
        gfg_print(&out, ", with each coefficient times 2^%d", core->montgomery);
    return out.at;
}

const char *gfg_core_meaning(const gfg_core *core) {
    return gfg_format(core->ctx, "%s %s", core->formula->text, gfg_field_meaning(core));
}

static const char *basis_element(const gfg_core *core, const char *file) {
    const gfg_basis_kind *kind = core->basis.kind;
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    if (kind == &gfg_montgomery_basis)
        return gfg_format(ctx, "x^(i - %d)", field->n);
    if (kind == &gfg_tower_basis)
        return "the product of the X_k for the bits k of i, where X_0^2 = X_0 + 1 and X_k^2 = "
               "X_(k-1) X_k + 1";
    if (kind->is_listed)
        return gfg_format(ctx, "element %s of %s",
                          field->msb ? gfg_format(ctx, "%d - i", field->n - 1) : "i", file);
    if (kind == &gfg_polynomial_basis || kind == &gfg_coefficient_basis)
        return "x^i";
    return gfg_format(ctx, "beta^(%d^(%d - i)), where beta is %s", field->fq->q, field->n - 1,
                      kind == &gfg_gaussian_basis
                          ? gfg_format(ctx, "the Gauss period of type %d", gfg_gaussian_type(field))
                          : "the manifest's normal_element");
}

/* How the bits of one coefficient are read, for q > 2. */
static const char *coding_of(const gfg_field *field) {
    const gfg_fq *fq = field->fq;
    const gfg_field_title title = gfg_title_of(field);
    if (!title.base_modulus)
        return gfg_format(fq->ctx, "in plain binary. It must be below %d", fq->p);
    const char *order =
        gfg_format(fq->ctx, "lowest first, on the powers of a root of %s", title.base_modulus);
    return fq->p == 2
               ? order
               : gfg_format(fq->ctx, "as %d digits of %d bits, %s. Each digit must be below %d",
                            fq->e, fq->digit_bits, order, fq->p);
}

static const char *layout_on(const gfg_core *core, const char *ports, const char *file) {
    gfg_ctx *ctx = core->ctx;
    const gfg_field_title field = gfg_title_of(&core->field);
    const bool has_two_lengths = core->field.msb && core->preset->operation->is_unreduced;
    const char *position = has_two_lengths   ? "(last - i)"
                           : core->field.msb ? gfg_format(ctx, "(%d - i)", field.n - 1)
                                             : "i",
               *last = has_two_lengths ? gfg_format(ctx, " Here last is %d, or %d for the result.",
                                                    field.n - 1, 2 * field.n - 2)
                                       : "",
               *element = basis_element(core, file);
    if (field.q == 2)
        return gfg_format(ctx, "Bit %s of %s is the coefficient of %s.%s", position, ports, element,
                          last);
    return gfg_format(ctx, "Bits [%d*%s +: %d] of %s are the coefficient of %s, %s.%s", field.bits,
                      position, field.bits, ports, element, coding_of(&core->field), last);
}

static const char *layout_of_integers(const gfg_prime_field *field) {
    const char *p = gfg_big_text(field->ctx, field->p->value, 16);
    const int bits = field->p->bits;
    if (field->n == 1)
        return gfg_format(
            field->ctx,
            "A value is a number of %d bits. It must be below p = 0x%s, and so is the result.",
            bits, p);
    return gfg_format(field->ctx,
                      "Bits [%d*i +: %d] of a value are %s%s. It must be below p = 0x%s, and so is "
                      "each of the result.",
                      bits, bits, field->tower ? "coefficient i, of " : "the coefficient of x^i",
                      field->tower ? field->tower->elements : "", p);
}

const char *gfg_layout_text(const gfg_core *core, const gfg_interface *face) {
    if (core->prime.p)
        return layout_of_integers(&core->prime);
    gfg_ctx *ctx = core->ctx;
    const gfg_core result = gfg_result_side(core);
    const char *files[2];
    for (int side = 0; side < 2; side++)
        files[side] = gfg_format(ctx, "%s%s", face->name, gfg_basis_suffixes[side]);
    const bool has_values = core->formula->source ||
                            core->formula->sizes[GFG_PORT_A] > core->field.n ||
                            face->prepared.count;
    if (!core->preset->to)
        return layout_on(core, has_values ? "a value" : gfg_value_list(face), files[0]);
    const char *results = gfg_format(ctx, "%sc%s", has_values ? "a value of " : "",
                                     core->preset->sharing.addend ? " and d" : "");
    return gfg_format(ctx, "%s %s", layout_on(core, has_values ? "a value of a" : "a", files[0]),
                      layout_on(&result, results, files[1]));
}

/* Jansson's integers end at 2^63. */
void gfg_describe_field(json_t *object, const gfg_core *core) {
    const gfg_field_title title = gfg_core_title(core);
    const gfg_prime *p = core->prime.p;
    const int64_t q = !p ? title.q : p->bits < 64 ? gfg_big_low(p->value) : 0;
    gfg_json_put(core->ctx, object, "{s:s, s:O, s:s*, s:i, s:s, s:s?}", "field", title.size, "q",
                 gfg_json_count(core->ctx, q), "p", p ? gfg_big_text(p->ctx, p->value, 10) : NULL,
                 "n", title.n, "modulus", title.modulus, "base_modulus", title.base_modulus);
    if (gfg_is_ring(core))
        gfg_json_put(core->ctx, object, "{s:b}", "ring", true);
}

static void describe_basis(json_t *object, const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = core->ctx;
    const gfg_basis_kind *kind = core->basis.kind;
    gfg_json_put(ctx, object, "{s:s}", "basis", gfg_basis_name(core));
    if (kind == &gfg_normal_basis || kind == &gfg_gaussian_basis)
        gfg_json_put(
            ctx, object, "{s:O, s:s}", "gaussian_type",
            gfg_json_count(ctx, gfg_gaussian_type(field)), "normal_element",
            gfg_element_hex(field, gfg_mat_columns(core->basis.to_field, field->n - 1, 1).at));
    if (!kind || !kind->is_listed)
        return;
    const gfg_names lines = gfg_basis_lines(field, &core->basis);
    gfg_json_put(ctx, object, "{s:O}", "basis_elements",
                 gfg_json_strings(ctx, lines.at, lines.len));
}

void gfg_describe_core(json_t *object, const gfg_core *core) {
    gfg_ctx *ctx = core->ctx;
    const gfg_preset *preset = core->preset;
    gfg_describe_field(object, core);
    gfg_json_put(ctx, object, "{s:s}", "operation", preset->operation->name);
    if (preset->operation == &gfg_frobenius)
        gfg_json_put(ctx, object, "{s:i}", "power",
                     preset->power / gfg_steps_in_power(&core->field));
    if (preset->constant)
        gfg_json_put(ctx, object, "{s:s}", "constant",
                     gfg_wires_hex(ctx, preset->constant, gfg_core_width(core)));
    describe_basis(object, core);
    if (core->prime.p)
        gfg_json_put(ctx, object, "{s:i}", "montgomery", core->montgomery);
    if (preset->to) {
        const gfg_core result = gfg_result_side(core);
        json_t *to = gfg_json_own(ctx, json_object());
        describe_basis(to, &result);
        gfg_json_put(ctx, to, "{s:s}", "bit_order", result.field.msb ? "msb" : "lsb");
        gfg_json_put(ctx, object, "{s:O}", "to", to);
    }
    gfg_json_put(ctx, object, "{s:i, s:i, s:b}", "terms", preset->sharing.terms, "lanes",
                 preset->sharing.lanes, "addend", preset->sharing.addend);
}
