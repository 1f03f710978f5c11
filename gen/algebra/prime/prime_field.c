#include "algebra/prime/prime_field.h"

#include <stdlib.h>

#include "algebra/field/flint_compat.h"
#include "base/text.h"

enum { MOST_CONSTANT = 200 };

/* Its modulus is x^n, until the caller fills that in. */
static gfg_prime_field field_over(gfg_big **modulus, gfg_ctx *ctx, gfg_big p, int n) {
    gfg_prime *prime = GFG_NEW(ctx, gfg_prime, 1);
    *prime = (gfg_prime){ctx, p, gfg_big_bits(p)};
    *modulus = GFG_NEW(ctx, gfg_big, n);
    return (gfg_prime_field){ctx, prime, n, .modulus = *modulus};
}

gfg_prime_field gfg_prime_field_of(const gfg_field *field) {
    gfg_big *modulus;
    gfg_prime_field out = field_over(&modulus, field->fq->ctx, gfg_big_of(field->fq->q), field->n);
    out.is_ring = field->is_ring;
    for (int i = 0; i < field->n; i++)
        modulus[i] = gfg_big_of(field->modulus.at[i]);
    return out;
}

gfg_element gfg_prime_unit(const gfg_prime_field *field, int i) {
    gfg_big *out = GFG_NEW(field->ctx, gfg_big, field->n);
    out[i] = gfg_big_of(1);
    return out;
}

gfg_element gfg_prime_shift(const gfg_prime_field *field, gfg_element a, int k) {
    const gfg_big factor = gfg_mod_shift(gfg_big_of(1), k, field->p);
    gfg_big *out = GFG_NEW(field->ctx, gfg_big, field->n);
    for (int i = 0; i < field->n; i++)
        out[i] = gfg_mod_mul(a[i], factor, field->p);
    return out;
}

static gfg_element changed(const gfg_prime_field *field, gfg_element a, bool to_powers) {
    if (!field->tower)
        return a;
    const int *entry = to_powers ? field->tower->to_powers : field->tower->from_powers;
    gfg_big *out = GFG_NEW(field->ctx, gfg_big, field->n);
    for (int i = 0; i < field->n; i++)
        for (int j = 0; j < field->n; j++)
            out[i] =
                gfg_mod_add(out[i], gfg_mod_mul(gfg_big_of(*entry++), a[j], field->p), field->p);
    return out;
}

/* The modulus and two values, as FLINT's polynomials. They last until close_work. */
typedef struct {
    const gfg_prime_field *field;
    fmpz_mod_ctx_t ring;
    fmpz_mod_poly_t modulus, x, y;
    fmpz_t number;
} work;

static void load(work *w, fmpz_mod_poly_t out, gfg_element a) {
    fmpz_mod_poly_init(out, w->ring);
    for (int i = 0; a && i < w->field->n; i++) {
        fmpz_set_mpz(w->number, gfg_big_view((mpz_t){{0}}, &a[i]));
        fmpz_mod_poly_set_coeff_fmpz(out, i, w->number, w->ring);
    }
}

/* Either value may be NULL, for 0. */
static void open_work(work *w, const gfg_prime_field *field, gfg_element x, gfg_element y) {
    x = x ? changed(field, x, true) : NULL;
    y = y ? changed(field, y, true) : NULL;
    w->field = field;
    fmpz_init(w->number);
    fmpz_set_mpz(w->number, gfg_big_view((mpz_t){{0}}, &field->p->value));
    fmpz_mod_ctx_init(w->ring, w->number);
    load(w, w->x, x);
    load(w, w->y, y);
    load(w, w->modulus, field->modulus);
    fmpz_mod_poly_set_coeff_ui(w->modulus, field->n, 1, w->ring);
}

/* Returns the first n coefficients of x. */
static gfg_element close_work(work *w) {
    gfg_big *out = GFG_NEW(w->field->ctx, gfg_big, w->field->n);
    for (int i = 0; i < GFG_MIN(w->field->n, w->x->length); i++) {
        mpz_t z;
        mpz_init(z);
        fmpz_get_mpz(z, w->x->coeffs + i);
        out[i] = gfg_big_take(w->field->ctx, z);
    }
    fmpz_mod_poly_clear(w->modulus, w->ring);
    fmpz_mod_poly_clear(w->x, w->ring);
    fmpz_mod_poly_clear(w->y, w->ring);
    fmpz_mod_ctx_clear(w->ring);
    fmpz_clear(w->number);
    return out;
}

static gfg_element result_of(work *w) {
    fmpz_mod_poly_rem(w->x, w->x, w->modulus, w->ring);
    return changed(w->field, close_work(w), false);
}

static bool is_field(const gfg_prime_field *field) {
    const uint64_t mark = gfg_mark(field->ctx);
    work w;
    open_work(&w, field, NULL, NULL);
    const bool irreducible = fmpz_mod_poly_is_irreducible(w.modulus, w.ring);
    close_work(&w);
    gfg_release(field->ctx, mark);
    return irreducible;
}

gfg_prime_field gfg_standard_prime_field(gfg_ctx *ctx, gfg_big p, int n) {
    gfg_big *modulus;
    const gfg_prime_field field = field_over(&modulus, ctx, p, n);
    modulus[0] = gfg_big_of(n == 2);
    const int radix = GFG_MIN(gfg_big_int(p), MOST_CONSTANT);
    for (int k = 1; n > 1 && !is_field(&field); k++)
        for (int i = 0, rest = k; i < n; i++, rest /= radix)
            modulus[i] = gfg_residue(gfg_big_of(-(rest % radix)), field.p);
    return field;
}

/* The other fields' moduli have no minus signs, and so those of a small prime have none here. */
const char *gfg_prime_modulus_text(const gfg_prime_field *field) {
    const bool has_signs = gfg_big_int(field->p->value) > GFG_MAX_Q;
    gfg_text out = gfg_text_new(field->ctx);
    for (int i = field->n; i >= 0; i--) {
        const gfg_big own = i < field->n ? field->modulus[i] : gfg_big_of(1);
        gfg_print_term(&out, has_signs ? gfg_centred(own, field->p) : own, 'x', i);
    }
    return out.at;
}

static bool comes_before(const fmpz_mod_poly_struct *x, const fmpz_mod_poly_struct *y) {
    slong i = 0;
    while (x->length == y->length && i + 1 < x->length && fmpz_equal(x->coeffs + i, y->coeffs + i))
        i++;
    return x->length != y->length ? x->length < y->length
                                  : fmpz_cmp(x->coeffs + i, y->coeffs + i) < 0;
}

const char *gfg_factor_of_modulus(const gfg_prime_field *field) {
    if (is_field(field))
        return NULL;
    work w;
    open_work(&w, field, NULL, NULL);
    fmpz_mod_poly_factor_t factors;
    fmpz_mod_poly_factor_init(factors, w.ring);
    fmpz_mod_poly_factor(factors, w.modulus, w.ring);
    for (slong i = 0; i < factors->num; i++)
        if (!i || comes_before(factors->poly + i, w.x))
            fmpz_mod_poly_set(w.x, factors->poly + i, w.ring);
    fmpz_mod_poly_factor_clear(factors, w.ring);
    const int degree = (int)w.x->length - 1;
    return gfg_prime_modulus_text(
        &(gfg_prime_field){field->ctx, field->p, degree, .modulus = close_work(&w)});
}

gfg_element gfg_prime_mul(const gfg_prime_field *field, gfg_element a, gfg_element b) {
    work w;
    open_work(&w, field, a, b);
    fmpz_mod_poly_mul(w.x, w.x, w.y, w.ring);
    return result_of(&w);
}

gfg_element gfg_prime_invert(const gfg_prime_field *field, gfg_element a) {
    work w;
    open_work(&w, field, NULL, a);
    if (w.y->length && !fmpz_mod_poly_invmod(w.x, w.y, w.modulus, w.ring))
        fmpz_mod_poly_zero(w.x, w.ring);
    return result_of(&w);
}

gfg_element gfg_prime_frobenius(const gfg_prime_field *field, gfg_element a, int power) {
    work w;
    open_work(&w, field, a, NULL);
    for (int i = 0; i < (field->is_ring ? power : (power % field->n + field->n) % field->n); i++)
        fmpz_mod_poly_powmod_fmpz_binexp(w.x, w.x, fmpz_mod_ctx_modulus(w.ring), w.modulus, w.ring);
    return result_of(&w);
}

gfg_element gfg_prime_power_of_x(const gfg_prime_field *field, int exponent) {
    work w;
    open_work(&w, field, NULL, NULL);
    fmpz_mod_poly_set_coeff_ui(w.x, exponent != 0, 1, w.ring);
    fmpz_mod_poly_rem(w.x, w.x, w.modulus, w.ring);
    fmpz_mod_poly_powmod_ui_binexp(w.x, w.x, (ulong)GFG_MAX(abs(exponent), 1), w.modulus, w.ring);
    return exponent < 0 ? gfg_prime_invert(field, result_of(&w)) : result_of(&w);
}
