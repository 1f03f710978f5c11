#include "algebra/prime/prime_field.h"

#include <string.h>

#include "algebra/field/flint_compat.h"
#include "algebra/prime/wide.h"
#include "base/text.h"

enum { MOST_CONSTANT = 200 };

static gfg_prime_field field_over(gfg_ctx *ctx, uint64_t p, int n) {
    return (gfg_prime_field){ctx, p, gfg_wide_bits(gfg_wide_of(p)), .n = n};
}

gfg_prime_field gfg_prime_field_of(const gfg_field *field) {
    gfg_prime_field out = field_over(field->fq->ctx, (uint64_t)field->fq->q, field->n);
    for (int i = 0; i < field->n; i++)
        out.modulus.at[i] = field->modulus.at[i];
    return out;
}

static void init_from(nmod_poly_t out, const gfg_prime_field *field, gfg_element a) {
    nmod_poly_init(out, field->p);
    for (int i = 0; i < field->n; i++)
        nmod_poly_set_coeff_ui(out, i, a.at[i]);
}

static void init_modulus(nmod_poly_t out, const gfg_prime_field *field) {
    init_from(out, field, field->modulus);
    nmod_poly_set_coeff_ui(out, field->n, 1);
}

static gfg_element coefficients_of(const nmod_poly_t x, int count) {
    gfg_element out = {{0}};
    for (int i = 0; i < count; i++)
        out.at[i] = nmod_poly_get_coeff_ui(x, i);
    return out;
}

static bool is_field(const gfg_prime_field *field) {
    nmod_poly_t modulus;
    init_modulus(modulus, field);
    const bool irreducible = nmod_poly_is_irreducible(modulus);
    nmod_poly_clear(modulus);
    return irreducible;
}

gfg_prime_field gfg_standard_prime_field(gfg_ctx *ctx, uint64_t p, int n) {
    gfg_prime_field field = field_over(ctx, p, n);
    field.modulus.at[0] = n == 2;
    const int radix = (int)GFG_MIN(p, MOST_CONSTANT);
    for (int k = 1; n > 1 && !is_field(&field); k++)
        for (int i = 0, rest = k; i < n; i++, rest /= radix)
            field.modulus.at[i] = gfg_residue(-(rest % radix), p);
    return field;
}

/* The other fields' moduli have no minus signs, and so those of a small prime have none here. */
const char *gfg_prime_modulus_text(const gfg_prime_field *field) {
    gfg_text out = gfg_text_new(field->ctx);
    for (int i = field->n; i >= 0; i--) {
        const uint64_t own = i < field->n ? field->modulus.at[i] : 1;
        const bool negative = field->p > GFG_MAX_Q && own > field->p / 2;
        gfg_print_term(&out, negative ? field->p - own : own, negative, 'x', i);
    }
    return out.at;
}

static bool comes_before(const nmod_poly_struct *x, const nmod_poly_struct *y) {
    slong i = 0;
    while (x->length == y->length && i + 1 < x->length && x->coeffs[i] == y->coeffs[i])
        i++;
    return x->length != y->length ? x->length < y->length : x->coeffs[i] < y->coeffs[i];
}

const char *gfg_factor_of_modulus(const gfg_prime_field *field) {
    if (is_field(field))
        return NULL;
    nmod_poly_t modulus;
    nmod_poly_factor_t factors;
    init_modulus(modulus, field);
    nmod_poly_factor_init(factors);
    nmod_poly_factor(factors, modulus);
    const nmod_poly_struct *least = factors->p;
    for (slong i = 1; i < factors->num; i++)
        least = comes_before(factors->p + i, least) ? factors->p + i : least;
    gfg_prime_field factor = field_over(field->ctx, field->p, (int)least->length - 1);
    factor.modulus = coefficients_of(least, factor.n);
    nmod_poly_factor_clear(factors);
    nmod_poly_clear(modulus);
    return gfg_prime_modulus_text(&factor);
}

static gfg_element changed(const gfg_prime_field *field, gfg_element a, bool to_powers) {
    if (!field->tower)
        return a;
    const int *entry = to_powers ? field->tower->to_powers : field->tower->from_powers;
    gfg_element out = {{0}};
    for (int i = 0; i < field->n; i++)
        for (int j = 0; j < field->n; j++)
            out.at[i] = gfg_mod_add(out.at[i],
                                    gfg_mod_mul(gfg_residue(*entry++, field->p), a.at[j], field->p),
                                    field->p);
    return out;
}

/* An element as FLINT's polynomial, beside the modulus. */
typedef struct {
    nmod_poly_t value, modulus;
} residue;

static void open_residue(residue *r, const gfg_prime_field *field, gfg_element a) {
    init_from(r->value, field, changed(field, a, true));
    init_modulus(r->modulus, field);
}

static gfg_element close_residue(residue *r, const gfg_prime_field *field) {
    nmod_poly_rem(r->value, r->value, r->modulus);
    const gfg_element out = coefficients_of(r->value, field->n);
    nmod_poly_clear(r->value);
    nmod_poly_clear(r->modulus);
    return changed(field, out, false);
}

gfg_element gfg_prime_mul(const gfg_prime_field *field, gfg_element a, gfg_element b) {
    residue r;
    nmod_poly_t factor;
    open_residue(&r, field, a);
    init_from(factor, field, changed(field, b, true));
    nmod_poly_mul(r.value, r.value, factor);
    nmod_poly_clear(factor);
    return close_residue(&r, field);
}

gfg_element gfg_prime_invert(const gfg_prime_field *field, gfg_element a) {
    residue r;
    open_residue(&r, field, a);
    if (r.value->length == 1)
        nmod_poly_set_coeff_ui(r.value, 0, n_invmod(r.value->coeffs[0], field->p));
    else if (r.value->length)
        nmod_poly_invmod(r.value, r.value, r.modulus);
    return close_residue(&r, field);
}

gfg_element gfg_prime_frobenius(const gfg_prime_field *field, gfg_element a, int power) {
    residue r;
    open_residue(&r, field, a);
    for (int i = 0; i < (power % field->n + field->n) % field->n; i++)
        nmod_poly_powmod_ui_binexp(r.value, r.value, field->p, r.modulus);
    return close_residue(&r, field);
}

gfg_element gfg_prime_power_of_x(const gfg_prime_field *field, int exponent) {
    if (exponent < 0)
        return gfg_prime_invert(field, gfg_prime_power_of_x(field, -exponent));
    residue r;
    open_residue(&r, field, (gfg_element){{0}});
    nmod_poly_set_coeff_ui(r.value, 1, 1);
    nmod_poly_rem(r.value, r.value, r.modulus);
    nmod_poly_powmod_ui_binexp(r.value, r.value, (ulong)exponent, r.modulus);
    if (!exponent)
        nmod_poly_one(r.value);
    return close_residue(&r, field);
}
