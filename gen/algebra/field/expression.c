#include "algebra/field/expression.h"

#include <ctype.h>
#include <string.h>

#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "base/text.h"

enum { MAX_NESTING = 16, MAX_TERMS = 16384 };

typedef struct {
    gfg_fq *fq;
    const gfg_binary *large; /* If not NULL, the coefficients lie there, and `fq` is F_2. */
    const char *what, *at;
    char x, y;
    bool hex_bytes;   /* {57} is hexadecimal, since another byte such as {03} or {1b} must be. */
    bool flat_powers; /* Some power is written x2, as in the text of a PDF. */
    int nesting;
    int terms_made;
} parser;

static int size_of(const parser *p) {
    return p->large ? p->large->q : p->fq->q;
}

static uint16_t times(const parser *p, int k, int l) {
    return (uint16_t)(p->large ? gfg_binary_mul(p->large, k, l) : p->fq->mul[k][l]);
}

static char peek(parser *p) {
    p->at += strspn(p->at, " ");
    return *p->at;
}

static bool accept(parser *p, char c) {
    return peek(p) == c && p->at++;
}

static _Noreturn void unexpected(parser *p, const char *wanted) {
    gfg_ctx *ctx = p->fq->ctx;
    const char *place = peek(p) ? gfg_format(ctx, "\"%s\"", gfg_excerpt(ctx, p->at)) : "the end";
    gfg_reject(ctx,
               "cannot read %s: expected %s at %s.\nWrite terms such as x^8 + x + 1; a hexadecimal "
               "number starts with 0x.",
               p->what, wanted, place);
}

static char closer_of(char opener) {
    return (char)(opener == '(' ? ')' : opener == '{' ? '}' : 0);
}

static void push_term(parser *p, gfg_expression *out, gfg_monomial term) {
    if (term.i > GFG_MAX_EXPONENT || term.j > GFG_MAX_EXPONENT)
        gfg_reject(p->fq->ctx, "an exponent in %s is over the limit of %d.", p->what,
                   GFG_MAX_EXPONENT);
    if (out->len >= MAX_TERMS || ++p->terms_made > 16 * MAX_TERMS)
        gfg_reject(p->fq->ctx, "%s has more than the limit of %d terms.", p->what, MAX_TERMS);
    GFG_PUSH(p->fq->ctx, *out, term);
}

static int read_number(const parser *p, const char *at, int length, int radix) {
    gfg_ctx *ctx = p->fq->ctx;
    gfg_bits bits = {0};
    gfg_typed_number(&bits, ctx, p->what, gfg_format(ctx, "%.*s", length, at), radix);
    return gfg_bits_value(bits);
}

/* A number in decimal or with a prefix. Returns -1 if there is none. */
static int parse_number(parser *p) {
    const int length = gfg_literal_length(p->at);
    if (length == 0)
        return gfg_read_number(&p->at);
    const int value = read_number(p, p->at, length, 10);
    p->at += length;
    return value;
}

/* Among powers such as x3, a whole term 0x2 may well be zero times x^2. */
static bool is_flat_zero_term(const parser *p) {
    const int length = gfg_literal_length(p->at);
    if (!p->flat_powers || length < 3 || p->at[1] != p->x || p->at[2] == '0' ||
        gfg_count_digits(p->at + 2, 10) != length - 2)
        return false;
    const char next = p->at[length + (p->at[length] == ' ')];
    if (next && !strchr("+-=", next))
        return false;
    const int value = read_number(p, p->at, length, 10),
              exponent = read_number(p, p->at + 2, length - 2, 10);
    if (value < size_of(p))
        gfg_note(p->fq->ctx,
                 "%.*s in %s was read as 0 times %c^%d. For the constant %d, write the powers "
                 "with ^.",
                 length, p->at, p->what, p->x, exponent, value);
    return true;
}

/* Two digits such as {57} or 1a have a meaning as they stand, and another in hexadecimal. */
static void note_hex_reading(const parser *p) {
    const bool braced = gfg_starts_with_byte(p->at);
    const char *digits = p->at + braced;
    if (p->fq->p != 2 || size_of(p) == 2 || gfg_count_digits(digits, 16) != 2)
        return;
    const bool decimal = gfg_count_digits(digits, 10) == 2;
    if ((braced && p->hex_bytes) || (!braced && (decimal || digits[2] == '^')) ||
        strspn(digits, "0123456789a") < 2 || read_number(p, digits, 2, 16) >= size_of(p))
        return;
    gfg_note(p->fq->ctx, "%.*s in %s was read %s. For the hexadecimal coefficient, write 0x%.2s.",
             braced ? 4 : 2, p->at, p->what,
             decimal ? "as a decimal number" : "with a as the base field's generator", digits);
}

static int parse_coefficient(parser *p) {
    const gfg_fq *fq = p->fq;
    const char *start = p->at;
    int value;
    if (gfg_starts_with_byte(p->at)) {
        value = read_number(p, p->at + 1, 2, 16);
        p->at += strlen("{1b}");
    } else
        value = is_flat_zero_term(p) ? gfg_read_number(&p->at) : parse_number(p);
    const char *shown =
        gfg_excerpt(fq->ctx, gfg_format(fq->ctx, "%.*s", (int)(p->at - start), start));
    if (value >= size_of(p))
        gfg_reject(fq->ctx,
                   "the coefficient %s in %s is not in GF(%d).\nUse 0 to %d; a hexadecimal "
                   "number starts with 0x.",
                   shown, p->what, size_of(p), size_of(p) - 1);
    const bool is_decimal = gfg_count_digits(start, 10) == p->at - start;
    if (is_decimal && *start == '0' && value > 9)
        gfg_note(fq->ctx,
                 "the coefficient %s in %s was read as decimal %d. For binary, octal or "
                 "hexadecimal, start it with 0b, 0o or 0x.",
                 shown, p->what, value);
    /* Over GF(9), say, a port's bits are not the number in base 3 that text uses. */
    const int on_port = value < 1 << fq->bits ? gfg_fq_unpack(fq, value) : -1;
    if (!is_decimal && on_port >= 0 && on_port != value)
        gfg_note(fq->ctx,
                 "the coefficient %s in %s was read as the number %d, whose digits in base %d "
                 "are its coordinates. For those bits of a port, write %d.",
                 shown, p->what, value, fq->p, on_port);
    return value;
}

/* A PDF's text drops the raising, so digits right after a letter are an exponent too. */
static int parse_exponent(parser *p, bool after_letter) {
    if (!(after_letter && isdigit((unsigned char)*p->at)) && !accept(p, '^'))
        return 1;
    const char closer = closer_of(peek(p));
    p->at += closer != 0;
    peek(p);
    const int exponent = parse_number(p);
    if (exponent < 0)
        unexpected(p, "an exponent of 0 or more");
    if (closer && !accept(p, closer))
        unexpected(p, "a closing bracket");
    return exponent;
}

static bool is_hex_byte(const parser *p) {
    return p->hex_bytes && gfg_starts_with_byte(p->at);
}

static gfg_monomial parse_atom(parser *p) {
    const gfg_fq *fq = p->fq;
    const char letter = peek(p);
    if (isdigit((unsigned char)letter) || gfg_literal_length(p->at) || is_hex_byte(p))
        return (gfg_monomial){(uint16_t)parse_coefficient(p), 0, 0};
    if (!islower((unsigned char)letter))
        unexpected(p, "a term");
    p->at++;
    const int exponent = parse_exponent(p, true);
    if (letter == p->x || letter == p->y)
        return (gfg_monomial){1, letter == p->x ? exponent : 0, letter == p->x ? 0 : exponent};
    /* Classic McEliece calls the generator z, and its variable y. */
    if (p->large && (letter == 'a' || letter == 'z'))
        return (gfg_monomial){(uint16_t)gfg_binary_pow(p->large, 2, exponent), 0, 0};
    if (letter == 'a' && fq->e > 1)
        return (gfg_monomial){gfg_fq_pow(fq, (gfg_elt)fq->p, exponent), 0, 0};
    const char *hint = size_of(p) > 10 && (isxdigit((unsigned char)letter) ||
                                           isxdigit((unsigned char)p->x) || letter == 'h')
                           ? " A hexadecimal coefficient starts with 0x."
                           : "";
    if (p->y)
        gfg_reject(fq->ctx, "%s has the variable %c.\nUse %c and %c.%s", p->what, letter, p->x,
                   p->y, hint);
    gfg_reject(fq->ctx, "%s has two variables, %c and %c.\nUse one letter throughout.%s", p->what,
               p->x, letter, hint);
}

static void parse_sum(parser *p, gfg_expression *out, gfg_elt sign);

static gfg_expression parse_factor(parser *p) {
    gfg_expression factor = {0};
    const char closer = closer_of(peek(p));
    if (!closer || is_hex_byte(p)) {
        push_term(p, &factor, parse_atom(p));
        return factor;
    }
    if (++p->nesting > MAX_NESTING)
        gfg_reject(p->fq->ctx, "%s nests brackets over the limit of %d.", p->what, MAX_NESTING);
    p->at++;
    parse_sum(p, &factor, 1);
    if (!accept(p, closer))
        unexpected(p, "a closing bracket");
    p->nesting--;
    return factor;
}

/* Nobody writes x^7 as x^4 x^3, but a copy can lose the + between them. */
static void note_lost_sign(const parser *p, gfg_expression left, gfg_expression right) {
    if (left.len == 1 && right.len == 1 && left.at[0].i && right.at[0].i)
        gfg_note(p->fq->ctx,
                 "%c^%d %c^%d in %s was read as a product. For a sum, put + between them.", p->x,
                 left.at[0].i, p->x, right.at[0].i, p->what);
}

static gfg_expression parse_product(parser *p) {
    peek(p);
    note_hex_reading(p);
    gfg_expression product = parse_factor(p);
    for (bool starred;
         (starred = accept(p, '*')) || islower((unsigned char)peek(p)) || closer_of(peek(p));) {
        const gfg_expression left = product, right = parse_factor(p);
        if (!starred)
            note_lost_sign(p, left, right);
        product = (gfg_expression){0};
        for (int l = 0; l < left.len; l++)
            for (int r = 0; r < right.len; r++)
                push_term(p, &product,
                          (gfg_monomial){times(p, left.at[l].k, right.at[r].k),
                                         left.at[l].i + right.at[r].i,
                                         left.at[l].j + right.at[r].j});
    }
    return product;
}

static void parse_sum(parser *p, gfg_expression *out, gfg_elt sign) {
    do {
        accept(p, '+');
        const gfg_elt k = accept(p, '-') ? p->fq->neg[sign] : sign;
        const gfg_expression product = parse_product(p);
        for (int t = 0; t < product.len; t++)
            push_term(
                p, out,
                (gfg_monomial){times(p, k, product.at[t].k), product.at[t].i, product.at[t].j});
    } while (peek(p) == '+' || peek(p) == '-');
}

/* Looks at the whole text for its habits. If p->x is 0, sets it to the first letter after a. */
static void survey(parser *p) {
    for (const char *at = p->at; *at;) {
        const int length = GFG_MAX(gfg_literal_length(at), gfg_count_digits(at, 10));
        if (length)
            at += length;
        else if (p->fq->p == 2 && gfg_starts_with_byte(at)) {
            const bool is_exponent = at > p->at && at[-1] == '^';
            p->hex_bytes |= !is_exponent && (at[1] == '0' || strspn(at + 1, "0123456789a") < 2);
            at += strlen("{1b}");
        } else {
            if ((!p->x || (p->large && p->x == 'z')) && islower((unsigned char)*at) && *at != 'a')
                p->x = *at;
            p->flat_powers |= *at == p->x && isdigit((unsigned char)at[1]);
            at++;
        }
    }
    p->x = (char)(p->x ? p->x : 'a');
}

static gfg_expression parse_all(parser p) {
    survey(&p);
    gfg_expression out = {0};
    parse_sum(&p, &out, 1);
    if (p.y && accept(&p, '='))
        parse_sum(&p, &out, p.fq->neg[1]);
    if (peek(&p))
        unexpected(&p, "+ or -");
    return out;
}

gfg_expression gfg_parse_expression(gfg_fq *fq, const char *what, const char *typed, char x,
                                    char y) {
    return parse_all((parser){.fq = fq, .what = what, .at = typed, .x = x, .y = y});
}

gfg_ints gfg_parse_over_binary(const gfg_binary *field, const char *what, const char *typed) {
    const gfg_expression terms = parse_all((parser){field->two, field, what, .at = typed});
    gfg_ints sum = {GFG_NEW(field->two->ctx, int, GFG_MAX_EXPONENT + 1), GFG_MAX_EXPONENT + 1, 0};
    for (int t = 0; t < terms.len; t++)
        sum.at[terms.at[t].i] ^= terms.at[t].k;
    while (sum.len && !sum.at[sum.len - 1])
        sum.len--;
    return sum;
}

gfg_poly gfg_expression_part(gfg_fq *fq, gfg_expression expression, int j) {
    gfg_elt sum[GFG_MAX_EXPONENT + 1] = {0};
    for (int t = 0; t < expression.len; t++) {
        const gfg_monomial term = expression.at[t];
        if (term.j == j)
            sum[term.i] = fq->add[sum[term.i]][term.k];
    }
    return gfg_poly_from(fq, sum, GFG_MAX_EXPONENT + 1);
}

gfg_poly gfg_parse_polynomial(gfg_fq *fq, const char *what, const char *typed) {
    const gfg_expression expression = gfg_parse_expression(fq, what, typed, 0, 0);
    /* Over a prime field, a repeated power is a slip that would silently change the polynomial. */
    bool seen[GFG_MAX_EXPONENT + 1] = {0};
    for (int t = 0; t < expression.len && fq->e == 1 && !strchr(typed, '('); t++) {
        if (seen[expression.at[t].i])
            gfg_reject(fq->ctx, "%s has two terms of degree %d.\nGive each power once.", what,
                       expression.at[t].i);
        seen[expression.at[t].i] = true;
    }
    return gfg_expression_part(fq, expression, 0);
}
