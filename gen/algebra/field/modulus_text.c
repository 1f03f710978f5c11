#include "algebra/field/modulus_text.h"

#include <string.h>

#include "algebra/field/expression.h"
#include "algebra/field/modulus.h"
#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "base/text.h"

static const char what[] = "--modulus";
const char gfg_no_generator[] =
    "gfgen finds no one element whose powers span this ring over GF(p), and it needs one "
    "here.\nBuild a core for each factor of the modulus.";
const char gfg_ring_advice[] = "To compute modulo that, as a CRC does, add --ring.";

typedef struct {
    gfg_fq *fq;
    int n;
    const char *typed;
    gfg_poly modulus;
    bool is_modulus; /* It is irreducible, and of degree n. */
    gfg_bits bits;   /* Of a number. `at` is NULL for the other forms. */
    gfg_text others; /* A sentence for each other reading. */
} reading;

static bool is_modulus(gfg_poly f, int n) {
    return gfg_poly_degree(f) == n && gfg_poly_is_irreducible(f);
}

const char *gfg_modulus_typed(gfg_ctx *ctx, const char *text) {
    const char *typed = gfg_typed(ctx, what, text), *sign = strchr(typed, '=');
    if (sign && gfg_equal(gfg_typed_without(ctx, sign, " "), "=0"))
        return gfg_format(ctx, "%.*s", (int)(sign - typed), typed);
    if (sign && strcspn(typed, "+-^") > (size_t)(sign - typed))
        return sign + 1 + strspn(sign + 1, " ");
    return typed;
}

static gfg_poly from_exponents(gfg_fq *fq, int n, const char *at) {
    gfg_elt *coefficients = GFG_NEW(fq->ctx, gfg_elt, GFG_MAX_EXPONENT + 1);
    while (*(at += strspn(at, " ,;[](){}"))) {
        const int exponent = gfg_read_number(&at);
        if (exponent > GFG_MAX_EXPONENT)
            gfg_reject(fq->ctx, "an exponent in --modulus is over the limit of %d.",
                       GFG_MAX_EXPONENT);
        if (coefficients[exponent]++)
            gfg_reject(
                fq->ctx,
                "--modulus lists %d twice.\nA list gives the exponents, as in 8,4,3,1,0, and "
                "not the coefficients.",
                exponent);
    }
    const gfg_poly f = gfg_poly_from(fq, coefficients, GFG_MAX_EXPONENT + 1);
    /* Tables leave out the terms that every modulus has. */
    const bool lacks_top = gfg_poly_degree(f) < n;
    if (n > 1 && !coefficients[0] && gfg_poly_degree(f) <= n)
        gfg_reject(fq->ctx,
                   "--modulus lists no constant term.\nGive every exponent: add ,0 at the end%s.",
                   lacks_top ? gfg_format(fq->ctx, ", and %d, at the start", n) : "");
    return f;
}

static bool has_top_term(const reading *r, gfg_bits bits) {
    return bits.len > r->n * r->fq->bits;
}

static gfg_poly from_bits(const reading *r, gfg_bits bits) {
    gfg_fq *fq = r->fq;
    const int count = GFG_MAX((bits.len + fq->bits - 1) / fq->bits, r->n + 1);
    gfg_elt *coefficients = GFG_NEW(fq->ctx, gfg_elt, count);
    for (int i = 0; i < bits.len; i++)
        coefficients[i / fq->bits] |= (gfg_elt)(bits.at[i] << i % fq->bits);
    if (!has_top_term(r, bits))
        coefficients[r->n] = 1;
    return gfg_poly_monic(gfg_poly_from(fq, coefficients, count));
}

static gfg_poly first_reading(reading *r) {
    gfg_fq *fq = r->fq;
    const char *typed = r->typed;
    const bool is_bytes = gfg_typed_bytes(&r->bits, fq->ctx, what, typed);
    const bool is_list = !is_bytes && typed[strspn(typed, "0123456789 ,;[](){}")] == '\0' &&
                         strpbrk(typed, " ,;") && strpbrk(typed, "0123456789");
    /* Digits and letters such as 11d could also be one term, which is a modulus only if n = 1. */
    const bool is_number =
        is_bytes ||
        (!is_list && (gfg_typed_number(&r->bits, fq->ctx, what, typed, 10) ||
                      (r->n > 1 && gfg_typed_number(&r->bits, fq->ctx, what, typed, 16))));
    if ((is_list && fq->q != 2) || (is_number && fq->p != 2))
        gfg_reject(
            fq->ctx, "a %s is an ambiguous modulus over GF(%d).\nWrite the polynomial, as in %s.",
            is_list ? "list" : "number", fq->q, gfg_poly_text(gfg_standard_modulus(fq, r->n), 'x'));
    if (is_list)
        return from_exponents(fq, r->n, typed);
    return is_number ? from_bits(r, r->bits)
                     : gfg_poly_monic(gfg_parse_polynomial(fq, what, typed));
}

static const char *shown(gfg_poly f) {
    return gfg_excerpt(f.fq->ctx, gfg_poly_text(f, 'x'));
}

static const char *as_number(gfg_poly f) {
    gfg_bits bits = {0};
    for (int i = 0; i < f.len * f.fq->bits; i++)
        GFG_PUSH(f.fq->ctx, bits, gfg_fq_pack(f.fq, f.at[i / f.fq->bits]) >> i % f.fq->bits & 1);
    const char *hex = gfg_bits_hex(f.fq->ctx, bits);
    return gfg_format(f.fq->ctx, "0x%s", hex + strspn(hex, "0"));
}

static void offer(reading *r, const char *how, gfg_poly f, const char *spelling) {
    if (!gfg_poly_equal(f, r->modulus) && is_modulus(f, r->n))
        gfg_print(&r->others, " %s %s: for that, write %s.", how, shown(f),
                  spelling ? spelling : as_number(f));
}

/* A number that is a whole modulus as it stands is plain. Only octal competes with it, since the
 * tables of codes print that without a mark. */
static void offer_other_radixes(reading *r) {
    static const struct {
        const char *how, *prefix;
        int radix;
        char suffix;
    } radixes[] = {{"In octal it is", "0o", 8, 0},
                   {"In hexadecimal it is", "0x", 16, 0},
                   {"In binary it is", "0b", 2, 'b'},
                   {"In decimal it is", "", 10, 'd'}};
    gfg_ctx *ctx = r->fq->ctx;
    const char *text = gfg_typed_without(ctx, r->typed, " _");
    const int count = gfg_count_digits(text, 10);
    const char *digits = gfg_format(ctx, "%.*s", count, text);
    const bool is_plain = r->is_modulus && has_top_term(r, r->bits);
    for (int i = 0; i < GFG_LENGTH(radixes); i++) {
        const int radix = radixes[i].radix;
        gfg_bits bits;
        if ((text[count] && (text[count] != radixes[i].suffix || text[count + 1])) ||
            (is_plain && radix != 8) || !gfg_typed_number(&bits, ctx, what, digits, radix))
            continue;
        if (has_top_term(r, bits) || (radix != 8 && !text[count]))
            offer(r, radixes[i].how, from_bits(r, bits),
                  gfg_format(ctx, "%s%s", radixes[i].prefix, digits));
    }
}

/* Exactly n bits can be a modulus without its constant term, read from either end. */
static void offer_other_ends(reading *r) {
    if (r->fq->q != 2 || r->bits.len != r->n)
        return;
    const gfg_poly koopman = gfg_poly_monomial(r->fq, 1, r->n),
                   reflected = gfg_poly_monomial(r->fq, 1, r->n);
    koopman.at[0] = 1;
    for (int i = 0; i < r->n; i++)
        koopman.at[i + 1] = reflected.at[r->n - 1 - i] = r->bits.at[i];
    offer(r, "It may be the reflection of", reflected, NULL);
    offer(r, "In Koopman's notation it is", koopman, NULL);
}

static _Noreturn void refuse(const reading *r) {
    gfg_ctx *ctx = r->fq->ctx;
    const char *cause =
        gfg_poly_degree(r->modulus) != r->n
            ? gfg_format(ctx, "the modulus has degree %d, not %d.%s",
                         GFG_MAX(gfg_poly_degree(r->modulus), 0), r->n,
                         r->bits.at && !r->typed[gfg_count_digits(r->typed, 10)]
                             ? " A number is decimal unless it starts with 0x, 0o or 0b."
                             : "")
            : gfg_format(ctx, "%s is reducible over GF(%d): %s divides it.", shown(r->modulus),
                         r->fq->q, gfg_poly_text(gfg_poly_factors(r->modulus).at[0], 'x'));
    const char *ring =
        gfg_poly_degree(r->modulus) == r->n ? gfg_format(ctx, "%s ", gfg_ring_advice) : "";
    if (r->others.len)
        gfg_reject(ctx, "%s\n%s%s", cause, ring, r->others.at + 1);
    gfg_reject(ctx, "%s\n%sOmit --modulus to use %s.", cause, ring,
               gfg_poly_text(gfg_standard_modulus(r->fq, r->n), 'x'));
}

gfg_poly gfg_modulus_parse(gfg_fq *fq, int n, const char *text, bool may_be_ring) {
    gfg_ctx *ctx = fq->ctx;
    reading r = {
        .fq = fq, .n = n, .typed = gfg_modulus_typed(ctx, text), .others = gfg_text_new(ctx)};
    r.modulus = first_reading(&r);
    if (may_be_ring && gfg_poly_degree(r.modulus) == n)
        return r.modulus;
    r.is_modulus = is_modulus(r.modulus, n);
    if (r.bits.at) {
        offer_other_radixes(&r);
        offer_other_ends(&r);
    }
    if (!r.is_modulus)
        refuse(&r);
    if (r.others.len)
        gfg_note(ctx, "--modulus %s was read as %s, which is %s.%s", gfg_excerpt(ctx, r.typed),
                 shown(r.modulus), as_number(r.modulus), r.others.at);
    return r.modulus;
}
