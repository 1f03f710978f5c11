#include "algebra/field/extension.h"

#include <string.h>

#include "algebra/field/expression.h"
#include "algebra/field/flint_compat.h"
#include "algebra/field/modulus_text.h"
#include "base/text.h"

/* For each t: so many constants for each degree, and some more. */
enum { CONSTANTS_A_DEGREE = 4, MORE_CONSTANTS = 32, MOST_TAILS = 1 << 12, MOST_GENERATORS = 200 };

struct gfg_extension_flint {
    fq_nmod_ctx_t base;
    fq_nmod_poly_t modulus;
};

/* Leaves the remainder of `a`, whose degree is at most `top`, and returns its degree. */
static int reduce(const gfg_binary *f, int *a, int top, const int *by, int degree) {
    int tail = degree;
    while (tail && !by[tail - 1])
        tail--;
    for (; top >= 0 && (top >= degree || !a[top]); a[top--] = 0)
        for (int i = 0, k = gfg_binary_div(f, a[top], by[degree]); k && i < tail; i++)
            a[top - degree + i] ^= gfg_binary_mul(f, k, by[i]);
    return top;
}

/* Ben-Or's test: the degree of the smallest factor. FLINT's takes far longer to reject. */
static int least_factor(const gfg_binary *f, const int *modulus, int n) {
    gfg_ctx *ctx = f->two->ctx;
    const uint64_t mark = gfg_mark(ctx);
    int *power = GFG_NEW(ctx, int, (int64_t)2 * n), *a = GFG_NEW(ctx, int, n + 1),
        *b = GFG_NEW(ctx, int, n + 1), least = n;
    power[1] = 1;
    for (int d = 1; 2 * d <= n && least == n; d++) {
        gfg_poll(ctx);
        for (int turn = 0; turn < f->e; turn++) {
            for (int i = 2 * n - 2; i >= 0; i--)
                power[i] = i % 2 ? 0 : gfg_binary_mul(f, power[i / 2], power[i / 2]);
            reduce(f, power, 2 * n - 2, modulus, n);
        }
        memcpy(a, modulus, (size_t)(n + 1) * sizeof *a);
        memcpy(b, power, (size_t)n * sizeof *b);
        b[1] ^= 1;
        int degree = n;
        for (int top = n - 1, rest; (rest = reduce(f, b, top, a, degree)) >= 0; degree = rest) {
            int *divisor = a;
            a = b;
            b = divisor;
            top = degree;
        }
        least = degree ? d : n;
    }
    gfg_release(ctx, mark);
    return least;
}

static const int *standard_modulus(const gfg_binary *f, int n) {
    int *m = GFG_NEW(f->two->ctx, int, n + 1);
    m[n] = 1;
    for (int tail = 0; n > 1; tail++) {
        GFG_ASSERT(f->two->ctx, tail < MOST_TAILS);
        for (int i = 1; i < n && tail >> (i - 1); i++)
            m[i] = tail >> (i - 1) & 1;
        for (int j = 0; j < CONSTANTS_A_DEGREE * n + MORE_CONSTANTS; j++) {
            m[0] = gfg_binary_pow(f, 2, j);
            if (least_factor(f, m, n) == n)
                return m;
        }
    }
    return m;
}

static const char *text_of(gfg_ctx *ctx, const int *modulus, int n) {
    gfg_text out = gfg_text_new(ctx);
    for (int i = n; i >= 0; i--)
        gfg_print_term(&out, gfg_big_of(modulus[i]), 'x', i);
    return out.at;
}

static const int *typed_modulus(const gfg_binary *f, int n, const char *text, bool may_be_ring) {
    gfg_ctx *ctx = f->two->ctx;
    const gfg_ints m = gfg_parse_over_binary(f, "--modulus", gfg_modulus_typed(ctx, text));
    for (int i = 0; i < m.len; i++)
        m.at[i] = gfg_binary_div(f, m.at[i], m.at[m.len - 1]);
    const int least = m.len == n + 1 ? least_factor(f, m.at, n) : 0;
    if (least < n && !(least && may_be_ring))
        gfg_reject(ctx, "%s\n%s%sOmit --modulus to use %s.",
                   least ? gfg_format(ctx,
                                      "%s is reducible over GF(%d): it has a factor of degree %d.",
                                      gfg_excerpt(ctx, text_of(ctx, m.at, n)), f->q, least)
                   : m.len > 1
                       ? gfg_format(ctx, "the modulus has degree %d, not %d.", m.len - 1, n)
                       : gfg_format(ctx, "a modulus over GF(%d) is written as a polynomial.", f->q),
                   least ? gfg_ring_advice : "", least ? " " : "",
                   text_of(ctx, standard_modulus(f, n), n));
    return m.at;
}

static void load(fq_nmod_poly_t out, const gfg_extension *field, const gfg_elt *bits, int count) {
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, field->flint->base);
    for (int i = 0, e = field->base->e; i < count; i++) {
        for (int b = 0; b < e; b++)
            nmod_poly_set_coeff_ui(coefficient, b, bits[i * e + b]);
        fq_nmod_poly_set_coeff(out, i, coefficient, field->flint->base);
    }
    fq_nmod_clear(coefficient, field->flint->base);
}

static void clear_flint(void *resource) {
    struct gfg_extension_flint *flint = resource;
    fq_nmod_poly_clear(flint->modulus, flint->base);
    fq_nmod_ctx_clear(flint->base);
}

static void start_flint(gfg_extension *field) {
    gfg_ctx *ctx = field->base->two->ctx;
    const int e = field->base->e, count = field->n + 1;
    struct gfg_extension_flint *flint = GFG_NEW(ctx, struct gfg_extension_flint, 1);
    gfg_elt *bits = GFG_NEW(ctx, gfg_elt, (int64_t)e * count);
    for (int i = 0; i < e * count; i++)
        bits[i] = field->modulus[i / e] >> i % e & 1;
    nmod_poly_t defining;
    nmod_poly_init(defining, 2);
    for (int i = 0; i <= e; i++)
        nmod_poly_set_coeff_ui(defining, i, field->base->modulus[i]);
    fq_nmod_ctx_init_modulus(flint->base, defining, "a");
    nmod_poly_clear(defining);
    fq_nmod_poly_init(flint->modulus, flint->base);
    field->flint = flint;
    load(flint->modulus, field, bits, count);
    gfg_defer(ctx, clear_flint, flint);
}

void gfg_extension_mul(gfg_elt *c, const gfg_extension *field, const gfg_elt *a, const gfg_elt *b) {
    const struct gfg_extension_flint *flint = field->flint;
    const int e = field->base->e;
    fq_nmod_poly_t x[3];
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_init(x[i], flint->base);
    load(x[0], field, a, field->n);
    load(x[1], field, b, field->n);
    fq_nmod_poly_mulmod(x[2], x[0], x[1], flint->modulus, flint->base);
    for (int i = 0; i < e * field->n; i++)
        c[i] = i / e < x[2]->length && nmod_poly_get_coeff_ui(x[2]->coeffs + i / e, i % e);
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_clear(x[i], flint->base);
}

/* The bits of the powers of x + k, in rows. */
static gfg_mat powers_of(const gfg_extension *field, int k) {
    const gfg_binary *f = field->base;
    const int n = field->n, size = f->e * n;
    const gfg_mat rows = gfg_mat_new(f->two, size + 1, size);
    int *power = GFG_NEW(f->two->ctx, int, n + 1);
    power[0] = 1;
    for (int r = 0; r <= size; r++) {
        for (int i = 0; i < size; i++)
            gfg_row(rows, r)[i] = power[i / f->e] >> i % f->e & 1;
        for (int i = n; i >= 0; i--)
            power[i] = gfg_binary_mul(f, k, power[i]) ^ (i ? power[i - 1] : 0);
        reduce(f, power, n, field->modulus, n);
    }
    return rows;
}

const gfg_extension *gfg_extension_parse(gfg_ctx *ctx, int e, int n, const char *text,
                                         bool may_be_ring) {
    const gfg_binary *base = gfg_binary_get(ctx, e);
    gfg_extension *field = GFG_NEW(ctx, gfg_extension, 1);
    *field = (gfg_extension){base, n,
                             .modulus = text ? typed_modulus(base, n, text, may_be_ring)
                                             : standard_modulus(base, n)};
    field->is_ring = may_be_ring && least_factor(base, field->modulus, n) < n;
    start_flint(field);
    /* Hardly any x + k lies in a subfield. The first k is the base's generator. */
    for (int k = 2; !field->minimal.len; k++) {
        if (k == MOST_GENERATORS)
            gfg_reject(ctx, "%s", gfg_no_generator);
        const gfg_mat powers = gfg_mat_transpose(powers_of(field, k)),
                      relations = gfg_mat_kernel(powers);
        if (relations.cols == 1) {
            field->minimal = gfg_mat_column(relations, 0);
            field->powers = gfg_mat_columns(powers, 0, e * n);
        }
    }
    return field;
}

const char *gfg_extension_text(const gfg_extension *field) {
    return text_of(field->base->two->ctx, field->modulus, field->n);
}
