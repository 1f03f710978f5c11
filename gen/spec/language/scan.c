#include "spec/language/scan.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "spec/language/decode.h"
#include "spec/language/limits.h"
#include "spec/names.h"

enum { GREEK_ALPHA = 0x3b1, RAISED_MINUS = 0x207b };
/* A rejection shows about so many characters on each side of its place. */
enum { SHOWN = 40 };

typedef struct {
    gfg_scanned out;
    const int *at;
    gfg_lexeme place;
    gfg_lexeme open[GFG_MOST_NESTING];
    int depth;
} scanner;

static bool starts_character(char byte) {
    return (byte & 0xc0) != 0x80;
}

void gfg_reject_at(const gfg_scanned *s, const gfg_lexeme *place, const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    const char *at = s->source;
    for (int line = 1; line < place->line; line++)
        at = strchr(at, '\n') + 1;
    gfg_text shown = gfg_text_new(s->ctx);
    gfg_print(&shown, "%s", "");
    for (int column = 0; *at != '\n'; at++) {
        column += starts_character(*at);
        if (column > place->column - SHOWN && column < place->column + SHOWN)
            gfg_append(&shown, *at == '\t' ? " " : at, 1);
    }
    const int cause = (int)strcspn(message, "\n");
    gfg_reject(s->ctx, "%s, line %d, column %d: %.*s\n  %s\n  %*s%s", s->what, place->line,
               place->column, cause, message, shown.at, GFG_MIN(place->column, SHOWN), "^",
               message + cause);
}

static void add(scanner *s, int kind, const char *text, int characters) {
    s->place.kind = kind;
    s->place.text = text;
    GFG_PUSH(s->out.ctx, s->out.tokens, s->place);
    s->at += characters;
    s->place.column += characters;
}

static bool is_among(int code, const char *characters) {
    return code < 0x80 && strchr(characters, code);
}

static bool is_in_word(int code) {
    return code == '_' || (code >= '0' && code <= '9') ||
           ((code | 32) >= 'a' && (code | 32) <= 'z');
}

static int number_kind(const scanner *s, const char *word) {
    const bool is_hex = word[0] == '0' && (word[1] | 32) == 'x';
    const char *digits = word + (is_hex ? 2 : 0);
    const size_t length = strspn(digits, is_hex ? "0123456789abcdefABCDEF_" : "0123456789_");
    if (digits[length] || !digits[strspn(digits, "_")])
        gfg_reject_at(&s->out, &s->place,
                      "%s is not a number.\nWrite a number as 12 or 0x1b, and a product with its "
                      "sign, as in 2 * a.",
                      gfg_excerpt(s->out.ctx, word));
    if (length > GFG_MOST_INTEGER_BITS)
        gfg_reject_at(&s->out, &s->place,
                      "this number is over the limit of %d bits.\nUse a smaller one.",
                      GFG_MOST_INTEGER_BITS);
    return is_hex ? GFG_LEXEME_HEXADECIMAL : GFG_LEXEME_DECIMAL;
}

static void scan_word(scanner *s) {
    int length = 0;
    while (is_in_word(s->at[length]))
        length++;
    char *word = GFG_NEW(s->out.ctx, char, length + 1);
    for (int i = 0; i < length; i++)
        word[i] = (char)s->at[i];
    if (word[0] > '9' && length > GFG_MAX_NAME)
        gfg_reject_at(&s->out, &s->place,
                      "this name is over the limit of %d characters.\nUse a shorter one.",
                      GFG_MAX_NAME);
    add(s, word[0] > '9' ? GFG_LEXEME_NAME : number_kind(s, word), word, length);
}

/* The digit that it is a superscript of, or -1. */
static int raised_digit(int code) {
    return code == 0xb9                                           ? 1
           : code == 0xb2 || code == 0xb3                         ? code - 0xb0
           : code == 0x2070 || (code >= 0x2074 && code <= 0x2079) ? code - 0x2070
                                                                  : -1;
}

static void scan_superscript(scanner *s) {
    add(s, '^', "^", 0);
    if (*s->at == RAISED_MINUS)
        add(s, '-', "-", 1);
    gfg_text digits = gfg_text_new(s->out.ctx);
    while (raised_digit(s->at[digits.len]) >= 0)
        gfg_print(&digits, "%d", raised_digit(s->at[digits.len]));
    if (digits.len)
        add(s, number_kind(s, digits.at), digits.at, digits.len);
}

static void match_brackets(scanner *s) {
    const int sign = *s->at;
    if (is_among(sign, "([")) {
        if (s->depth == GFG_MOST_NESTING)
            gfg_reject_at(&s->out, &s->place,
                          "the brackets are over the limit of %d deep.\nGive an inner part a name "
                          "of its own.",
                          GFG_MOST_NESTING);
        s->open[s->depth] = s->place;
        s->open[s->depth++].kind = sign;
    } else if (!s->depth)
        gfg_reject_at(&s->out, &s->place,
                      "this %c closes no bracket.\nRemove it, or add the opening one.", sign);
    else if ((s->open[--s->depth].kind == '(') != (sign == ')'))
        gfg_reject_at(&s->out, &s->place,
                      "this %c does not close the %c of line %d, column %d.\nClose that one first.",
                      sign, s->open[s->depth].kind, s->open[s->depth].line,
                      s->open[s->depth].column);
}

static _Noreturn void reject_character(const scanner *s) {
    const int code = *s->at;
    gfg_text shown = gfg_text_new(s->out.ctx);
    gfg_append_utf8(&shown, code);
    gfg_reject_at(&s->out, &s->place, "a formula has no use for the character %s%s.\n%s", shown.at,
                  code < 0x80 ? "" : gfg_format(shown.ctx, " (U+%04X)", code),
                  code == '\''           ? "Write a hexadecimal number as 0x1b."
                  : code == '%'          ? "Every result is reduced in the field, so leave it out."
                  : code == '.'          ? "A number is whole. Write a half as 1 / 2."
                  : is_among(code, "{}") ? "Use ( ) for a group, and [ ] for a vector."
                                         : "The signs are + - * / ^ @ and =, and # starts a "
                                           "comment. In a binary field, XOR is +.");
}

static void scan_one(scanner *s) {
    const int code = *s->at;
    if (code == '\n') {
        if (!s->depth)
            add(s, ';', "the end of the line", 0);
        s->at++;
        s->place = (gfg_lexeme){.line = s->place.line + 1, 1};
    } else if (is_among(code, " \t#"))
        do {
            s->at++;
            s->place.column++;
        } while (code == '#' && *s->at != '\n');
    else if (is_in_word(code))
        scan_word(s);
    else if (code == GREEK_ALPHA)
        add(s, GFG_LEXEME_NAME, "alpha", 1);
    else if (code == RAISED_MINUS || raised_digit(code) >= 0)
        scan_superscript(s);
    else if (code == '*' && s->at[1] == '*')
        add(s, '^', "^", 2);
    else if (is_among(code, "+-*/^@=,;:()[]")) {
        if (is_among(code, "()[]"))
            match_brackets(s);
        add(s, code, gfg_format(s->out.ctx, "%c", code), 1);
    } else
        reject_character(s);
}

gfg_scanned gfg_scan_formula(gfg_text raw, const char *what) {
    const gfg_ints codes = gfg_decode_formula(raw);
    gfg_text source = gfg_text_new(raw.ctx);
    for (int i = 0; i < codes.len; i++)
        gfg_append_utf8(&source, codes.at[i]);
    if (source.len > GFG_MOST_FORMULA_BYTES)
        gfg_reject(raw.ctx, "%s is over the limit of %d bytes.\nDivide it into several cores.",
                   what, GFG_MOST_FORMULA_BYTES);
    scanner s = {{raw.ctx, what, .source = source.at}, codes.at, .place = {.line = 1, 1}};
    GFG_RESERVE(raw.ctx, s.out.tokens, 1);
    while (s.at < codes.at + codes.len)
        scan_one(&s);
    if (s.depth)
        gfg_reject_at(&s.out, &s.open[s.depth - 1], "this bracket is never closed.\nAdd its %c.",
                      s.open[s.depth - 1].kind == '(' ? ')' : ']');
    s.place = s.out.tokens.at[s.out.tokens.len - 1];
    add(&s, GFG_LEXEME_END, "the end", 0);
    return s.out;
}

gfg_big gfg_lexeme_value(gfg_ctx *ctx, const gfg_lexeme *number) {
    const bool is_hex = number->kind == GFG_LEXEME_HEXADECIMAL;
    char *digits = gfg_format(ctx, "%s", number->text + (is_hex ? 2 : 0));
    /* GMP skips spaces. */
    for (char *at = digits; (at = strchr(at, '_'));)
        *at = ' ';
    mpz_t value;
    mpz_init_set_str(value, digits, is_hex ? 16 : 10);
    return gfg_big_take(ctx, value);
}

static bool ends_operand(const gfg_lexeme *token) {
    return token->kind >= GFG_LEXEME_NAME || token->kind == ')' || token->kind == ']';
}

const char *gfg_lexemes_text(gfg_ctx *ctx, const gfg_lexeme *first, const gfg_lexeme *end) {
    gfg_text out = gfg_text_new(ctx);
    for (const gfg_lexeme *token = first; token < end; token++) {
        const bool follows = token > first && ends_operand(token - 1),
                   is_binary = follows && is_among(token->kind, "+-*/@=");
        gfg_print(&out, "%s%s%s",
                  is_binary || (follows && token->kind >= GFG_LEXEME_NAME) ? " " : "", token->text,
                  is_binary || is_among(token->kind, ",:") ? " " : "");
    }
    return out.at;
}
