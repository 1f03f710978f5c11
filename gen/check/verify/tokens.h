/* The words and signs of Verilog, each with its place in the user's files. */
#ifndef GFG_CHECK_VERIFY_TOKENS_H
#define GFG_CHECK_VERIFY_TOKENS_H

#include "base/text.h"

/* Opens a comment that gives "FILE:LINE", in numbers, and so survives a preprocessor. */
#define GFG_MARK "/*gfgen@"

typedef struct {
    const char *at;
    int length;     /* It is 0 in the token that ends a list. */
    int file, line; /* The file is an index among the sources. */
    bool is_hidden; /* From synthesis. */
} gfg_token;

/* It starts with a semicolon of its own, so every token of the text has one before it. */
typedef GFG_VEC(gfg_token) gfg_tokens;

/* The length of the comment, string, word, number, operator or other character at the start. */
size_t gfg_lexeme_length(const char *at);
/* Moves on to the next of those. Returns false at the end of the text. */
bool gfg_next_lexeme(gfg_token *lexeme);
/* The length of the attribute or the directive that starts with this token, or 0. */
size_t gfg_aside_length(const gfg_token *t);

/* What a comment tells some synthesis tools. */
typedef enum {
    GFG_NO_PRAGMA,
    GFG_HIDE,  /* Skip the code that follows, */
    GFG_SHOW,  /* up to here. */
    GFG_REVEAL /* Read the comments that follow as code. */
} gfg_pragma;

gfg_pragma gfg_pragma_of(const char *lexeme, size_t length);

/* Adds the tokens of a text, but no comment, string, attribute or directive, and nothing that a
 * pragma hides. `file` holds until a mark names another. */
void gfg_tokenize(gfg_tokens *out, gfg_text text, int file);
/* Without the modules that `top` does not name, nor any module that it names, and so on. */
gfg_tokens gfg_tokens_under(gfg_ctx *ctx, gfg_tokens tokens, const char *top);
/* Marks the tokens that each line has beyond those which synthesis sees on it. */
void gfg_mark_hidden(gfg_ctx *ctx, gfg_tokens tokens, gfg_tokens synthesized);

/* `words` are parted by single spaces. */
bool gfg_token_in(const gfg_token *token, const char *words);
/* Whether it is white space or a comment. */
bool gfg_is_blank(const gfg_token *lexeme);
/* Whether it is an identifier or a keyword. */
bool gfg_is_name(const gfg_token *token);
bool gfg_same_text(const gfg_token *x, const gfg_token *y);

#endif
