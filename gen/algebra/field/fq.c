#include "algebra/field/fq.h"

#include <limits.h>

#include "algebra/field/flint_compat.h"
#include "algebra/field/modulus.h"
#include "base/cache.h"

int gfg_characteristic(int q) {
    if (q < 2)
        return 0;
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, (ulong)q, 1);
    return factors.num == 1 ? (int)factors.p[0] : 0;
}

int gfg_gcd(int a, int b) {
    return (int)n_gcd((ulong)a, (ulong)b);
}

int gfg_power(int base, int exponent) {
    int64_t value = 1;
    for (int i = 0; i < exponent && value < INT_MAX; i++)
        value *= base;
    return (int)GFG_MIN(value, INT_MAX);
}

gfg_elt gfg_fq_pow(const gfg_fq *fq, gfg_elt a, int exponent) {
    gfg_elt value = 1;
    for (; exponent; exponent /= 2, a = fq->mul[a][a])
        if (exponent % 2)
            value = fq->mul[value][a];
    return value;
}

int gfg_fq_digit(const gfg_fq *fq, gfg_elt a, int index) {
    int rest = a;
    for (int i = 0; i < index; i++)
        rest /= fq->p;
    return rest % fq->p;
}

gfg_elt gfg_fq_evaluate(const gfg_fq *fq, const gfg_elt *coefficients, int count, gfg_elt at) {
    gfg_elt value = 0;
    for (int i = count - 1; i >= 0; i--)
        value = fq->add[fq->mul[at][value]][coefficients[i]];
    return value;
}

gfg_elt *gfg_fq_embed(const gfg_fq *fq, const gfg_fq *over) {
    gfg_elt *image = GFG_NEW(fq->ctx, gfg_elt, fq->q), root = 0, digits[8] = {0};
    while (gfg_fq_evaluate(over, fq->modulus, fq->e + 1, root))
        root++;
    for (int a = 0; a < fq->q; a++) {
        for (int i = 0; i < fq->e; i++)
            digits[i] = (gfg_elt)gfg_fq_digit(fq, (gfg_elt)a, i);
        image[a] = gfg_fq_evaluate(over, digits, fq->e, root);
    }
    return image;
}

int gfg_fq_pack(const gfg_fq *fq, gfg_elt a) {
    int bits = 0;
    for (int i = 0; i < fq->e; i++)
        bits |= gfg_fq_digit(fq, a, i) << (i * fq->digit_bits);
    return bits;
}

int gfg_fq_unpack(const gfg_fq *fq, int bits) {
    int value = 0;
    for (int i = fq->e - 1; i >= 0; i--) {
        const int digit = bits >> (i * fq->digit_bits) & ((1 << fq->digit_bits) - 1);
        if (digit >= fq->p)
            return -1;
        value = value * fq->p + digit;
    }
    return value;
}

static gfg_elt from_flint(const gfg_fq *fq, const nmod_poly_t x) {
    int value = 0;
    for (int i = fq->e - 1; i >= 0; i--)
        value = value * fq->p + (int)nmod_poly_get_coeff_ui(x, i);
    return (gfg_elt)value;
}

static void to_flint(nmod_poly_t out, const gfg_elt *coefficients, int count, int p) {
    nmod_poly_init(out, (ulong)p);
    for (int i = 0; i < count; i++)
        nmod_poly_set_coeff_ui(out, i, coefficients[i]);
}

static void fill_tables(gfg_fq *fq) {
    nmod_poly_t modulus;
    to_flint(modulus, fq->modulus, fq->e + 1, fq->p);
    fq_nmod_ctx_t field;
    fq_nmod_ctx_init_modulus(field, modulus, "a");
    fq_nmod_t elements[GFG_MAX_Q], result;
    fq_nmod_init(result, field);
    for (int a = 0; a < fq->q; a++) {
        fq_nmod_init(elements[a], field);
        for (int i = 0; i < fq->e; i++)
            nmod_poly_set_coeff_ui(elements[a], i, (ulong)gfg_fq_digit(fq, (gfg_elt)a, i));
    }
    for (int a = 0; a < fq->q; a++)
        for (int b = 0; b < fq->q; b++) {
            fq_nmod_add(result, elements[a], elements[b], field);
            if ((fq->add[a][b] = from_flint(fq, result)) == 0)
                fq->neg[a] = (gfg_elt)b;
            fq_nmod_mul(result, elements[a], elements[b], field);
            if ((fq->mul[a][b] = from_flint(fq, result)) == 1)
                fq->inv[a] = (gfg_elt)b;
        }
    for (int a = 0; a < fq->q; a++)
        fq_nmod_clear(elements[a], field);
    fq_nmod_clear(result, field);
    fq_nmod_ctx_clear(field);
    nmod_poly_clear(modulus);
}

static void clear_zech(void *zech) {
    fq_zech_ctx_clear(((struct gfg_zech *)zech)->ctx);
}

/* FLINT's Zech tables need a primitive modulus, which the standard one need not be. */
static void make_zech(gfg_fq *fq) {
    struct gfg_zech *zech = GFG_NEW(fq->ctx, struct gfg_zech, 1);
    gfg_elt generator = 1;
    for (int order = 0; order != fq->q - 1;) {
        generator++;
        order = 0;
        for (gfg_elt power = 1; order == 0 || power != 1; power = fq->mul[power][generator]) {
            zech->exp[order] = power;
            zech->log[power] = (uint8_t)order++;
        }
    }
    zech->log[0] = (uint8_t)(fq->q - 1);
    gfg_elt minimal[9] = {1};
    for (int i = 0; i < fq->e; i++, generator = gfg_fq_pow(fq, generator, fq->p))
        for (int j = i + 1; j >= 0; j--)
            minimal[j] = gfg_fq_sub(fq, j ? minimal[j - 1] : 0, fq->mul[generator][minimal[j]]);
    nmod_poly_t modulus;
    to_flint(modulus, minimal, fq->e + 1, fq->p);
    fq_zech_ctx_init_modulus(zech->ctx, modulus, "g");
    nmod_poly_clear(modulus);
    gfg_defer(fq->ctx, clear_zech, zech);
    fq->zech = zech;
}

static const void *make_field(gfg_ctx *ctx, const void *size) {
    const int q = *(const int *)size;
    gfg_fq *fq = GFG_NEW(ctx, gfg_fq, 1);
    fq->ctx = ctx;
    fq->q = q;
    fq->p = gfg_characteristic(q);
    if (!fq->p)
        gfg_fail(ctx, "internal error: there is no field with %d elements.", q);
    while (gfg_power(fq->p, fq->e) < q)
        fq->e++;
    while (1 << fq->digit_bits < fq->p)
        fq->digit_bits++;
    fq->bits = fq->e * fq->digit_bits;
    fq->modulus[fq->e] = 1;
    if (fq->e > 1) {
        const gfg_poly modulus = gfg_standard_modulus(gfg_fq_get(ctx, fq->p), fq->e);
        for (int i = 0; i < fq->e; i++)
            fq->modulus[i] = modulus.at[i];
    }
    fill_tables(fq);
    if (fq->e > 1)
        make_zech(fq);
    return fq;
}

gfg_fq *gfg_fq_get(gfg_ctx *ctx, int q) {
    return (gfg_fq *)gfg_cached(ctx, make_field, &q, &q, 1);
}
