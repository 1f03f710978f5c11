#include "field/expression.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"
#include "field/typed.h"

enum { MAX_NESTING = 16, MAX_TERMS = 16384 };

typedef struct {
    gfg_fq *fq;
    const char *what, *at;
    char x, y;
    int nesting;
    int terms_made;
} parser;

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

/* A PDF's text drops the raising, so digits right after a letter are an exponent too. */
static int parse_exponent(parser *p, bool after_letter) {
    if (!(after_letter && isdigit((unsigned char)*p->at)) && !accept(p, '^'))
        return 1;
    const char closer = closer_of(peek(p));
    p->at += closer != 0;
    peek(p);
    const int exponent = gfg_read_number(&p->at);
    if (exponent < 0)
        unexpected(p, "an exponent of 0 or more");
    if (closer && !accept(p, closer))
        unexpected(p, "a closing bracket");
    return exponent;
}

static gfg_monomial parse_atom(parser *p) {
    const gfg_fq *fq = p->fq;
    const char letter = peek(p);
    if (isdigit((unsigned char)letter)) {
        const int value = gfg_read_number(&p->at);
        if (value >= fq->q)
            gfg_reject(fq->ctx,
                       "the coefficient %d in %s is not in GF(%d).\nUse 0 to %d; a hexadecimal "
                       "number starts with 0x.",
                       value, p->what, fq->q, fq->q - 1);
        return (gfg_monomial){(gfg_elt)value, 0, 0};
    }
    if (!islower((unsigned char)letter))
        unexpected(p, "a term");
    p->at++;
    const int exponent = parse_exponent(p, true);
    if (letter == p->x || letter == p->y)
        return (gfg_monomial){1, letter == p->x ? exponent : 0, letter == p->x ? 0 : exponent};
    if (letter == 'a' && fq->e > 1)
        return (gfg_monomial){gfg_fq_pow(fq, (gfg_elt)fq->p, exponent), 0, 0};
    if (p->y)
        gfg_reject(fq->ctx, "%s has the variable %c.\nUse %c and %c.", p->what, letter, p->x, p->y);
    gfg_reject(fq->ctx, "%s has two variables, %c and %c.\nUse one letter throughout.", p->what,
               p->x, letter);
}

static void parse_sum(parser *p, gfg_expression *out, gfg_elt sign);

static gfg_expression parse_factor(parser *p) {
    gfg_expression factor = {0};
    const char closer = closer_of(peek(p));
    if (!closer) {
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

static gfg_expression parse_product(parser *p) {
    gfg_expression product = parse_factor(p);
    while (accept(p, '*') || islower((unsigned char)peek(p)) || closer_of(peek(p))) {
        const gfg_expression left = product, right = parse_factor(p);
        product = (gfg_expression){0};
        for (int l = 0; l < left.len; l++)
            for (int r = 0; r < right.len; r++)
                push_term(p, &product,
                          (gfg_monomial){p->fq->mul[left.at[l].k][right.at[r].k],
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
                (gfg_monomial){p->fq->mul[k][product.at[t].k], product.at[t].i, product.at[t].j});
    } while (peek(p) == '+' || peek(p) == '-');
}

gfg_expression gfg_parse_expression(gfg_fq *fq, const char *what, const char *typed, char x,
                                    char y) {
    parser p = {.fq = fq, .what = what, .at = typed, .x = x, .y = y};
    gfg_expression out = {0};
    parse_sum(&p, &out, 1);
    if (y && accept(&p, '='))
        parse_sum(&p, &out, fq->neg[1]);
    if (peek(&p))
        unexpected(&p, "+ or -");
    return out;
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
    const char *letter = strpbrk(typed, "bcdefghijklmnopqrstuvwxyz");
    const gfg_expression expression =
        gfg_parse_expression(fq, what, typed, (char)(letter ? *letter : 'a'), 0);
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
