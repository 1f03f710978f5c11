/* The text of a formula, as tokens. */
#ifndef GFG_SPEC_LANGUAGE_SCAN_H
#define GFG_SPEC_LANGUAGE_SCAN_H

#include "base/big.h"
#include "base/text.h"

/* A sign is its own character, and `**` is `^`. */
enum { GFG_LEXEME_END, GFG_LEXEME_NAME = 256, GFG_LEXEME_DECIMAL, GFG_LEXEME_HEXADECIMAL };

/* The end of a line outside all brackets is a `;`. */
typedef struct {
    int kind;
    const char *text; /* In plain ASCII. */
    int line, column;
} gfg_lexeme;

typedef struct {
    gfg_ctx *ctx;
    const char *what; /* Names the text in a rejection. */
    /* In UTF-8, with line feeds, and with a pasted sign as its plain one. */
    const char *source;
    GFG_VEC(gfg_lexeme) tokens;
} gfg_scanned;

/* Takes UTF-8, UTF-16 or Latin-1. Rejects a stray character, and brackets that do not match. */
gfg_scanned gfg_scan_formula(gfg_text raw, const char *what);

/* Shows the place, and the cause on its line. The text goes on with the way out. */
_Noreturn void gfg_reject_at(const gfg_scanned *s, const gfg_lexeme *place, const char *format, ...)
    GFG_PRINTF(3, 4);

/* Of a number's token. */
gfg_big gfg_lexeme_value(gfg_ctx *ctx, const gfg_lexeme *number);
/* The tokens with even spaces. */
const char *gfg_lexemes_text(gfg_ctx *ctx, const gfg_lexeme *first, const gfg_lexeme *end);

#endif
