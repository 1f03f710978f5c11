#include "check/verify/tokens.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/table.h"

static bool is_word(char c) {
    return isalnum((unsigned char)c) || c == '_' || c == '$';
}

static size_t string_length(const char *at) {
    size_t length = 1;
    while (at[length] && at[length] != '\n' && at[length] != '"')
        length += at[length] == '\\' && at[length + 1] ? 2 : 1;
    return length + (at[length] == '"');
}

/* The part of a number that starts with its apostrophe. */
static size_t based_length(const char *at) {
    size_t length = 1 + (tolower((unsigned char)at[1]) == 's');
    if (!at[length] || !strchr("bodhBODH", at[length]))
        return at[1] && strchr("01xzXZ", at[1]) ? 2 : 1;
    length += 1 + strspn(at + length + 1, " \t");
    return length + strspn(at + length, "0123456789abcdefxzABCDEFXZ_?");
}

size_t gfg_lexeme_length(const char *at) {
    static const char *const operators[] = {"<<<=", ">>>=", "<<=", ">>=", "===", "!==", "|=>",
                                            "|->",  "==",   "!=",  "<=",  ">=",  "+=",  "-=",
                                            "*=",   "/=",   "%=",  "&=",  "|=",  "^=",  "++",
                                            "&&",   "||",   "--",  "::",  "##",  "+:",  "-:"};
    if (at[0] == '/' && at[1] == '/')
        return strcspn(at, "\n");
    if (at[0] == '/' && at[1] == '*')
        return strstr(at + 2, "*/") ? (size_t)(strstr(at + 2, "*/") + 2 - at) : strlen(at);
    if (at[0] == '\\')
        return strcspn(at, " \t\n");
    if (at[0] == '"' || at[0] == '\'')
        return (at[0] == '"' ? string_length : based_length)(at);
    size_t length = 1;
    while ((is_word(at[0]) || at[0] == '`') && is_word(at[length]))
        length++;
    const bool may_be_long = ispunct((unsigned char)at[0]) && ispunct((unsigned char)at[1]);
    for (int i = 0; may_be_long && i < GFG_LENGTH(operators); i++)
        if (operators[i][0] == at[0] && gfg_starts_with(at, operators[i]))
            return strlen(operators[i]);
    return length;
}

bool gfg_next_lexeme(gfg_token *t) {
    for (int i = 0; i < t->length; i++)
        t->line += t->at[i] == '\n' && t->line < INT32_MAX;
    t->at += t->length;
    t->length = *t->at ? (int)gfg_lexeme_length(t->at) : 0;
    return t->length > 0;
}

/* Steps over one of the words, in any case, and the spaces and underscores after it. */
static bool skip_any(const char **at, const char *words) {
    for (size_t length; *words; words += length + (words[length] == ' '))
        if (strncasecmp(*at, words, length = strcspn(words, " ")) == 0) {
            *at += length + strspn(*at + length, " \t_");
            return true;
        }
    return false;
}

gfg_pragma gfg_pragma_of(const char *lexeme, size_t length) {
    if (length < 2 || lexeme[0] != '/' || (lexeme[1] != '/' && lexeme[1] != '*'))
        return GFG_NO_PRAGMA;
    const char *at = lexeme + 2 + strspn(lexeme + 2, " \t\n");
    if (at >= lexeme + length)
        return GFG_NO_PRAGMA;
    if (!skip_any(&at, "rtl_synthesis")) {
        if (!skip_any(&at, "synopsys synthesis pragma cadence ambit exemplar xilinx altera"))
            return GFG_NO_PRAGMA;
        if (skip_any(&at, "read_comments_as_hdl"))
            return skip_any(&at, "on") ? GFG_REVEAL : GFG_NO_PRAGMA;
        if (!skip_any(&at, "translate synthesis"))
            return GFG_NO_PRAGMA;
    }
    if (strncasecmp(at, "off", 3) == 0 && !is_word(at[3]))
        return GFG_HIDE;
    return strncasecmp(at, "on", 2) == 0 && !is_word(at[2]) ? GFG_SHOW : GFG_NO_PRAGMA;
}

size_t gfg_aside_length(const gfg_token *t) {
    const char *rest = t->at + t->length, *end;
    if (gfg_starts_with(t->at, "(*") && t->at[2 + strspn(t->at + 2, " \t\n")] != ')')
        return (end = strstr(t->at + 2, "*)")) ? (size_t)(end + 2 - t->at) : strlen(t->at);
    if (gfg_token_in(t, "`ifdef `ifndef `elsif `undef `default_nettype")) {
        rest += strspn(rest, " \t");
        rest += *rest ? gfg_lexeme_length(rest) : 0;
    } else if (gfg_token_in(t, "`define"))
        while (*rest && (*rest != '\n' || rest[-1] == '\\'))
            rest++;
    return t->at[0] == '`' ? (size_t)(rest - t->at) : 0;
}

void gfg_tokenize(gfg_tokens *out, gfg_text text, int file) {
    gfg_token t = {text.at, .file = file, .line = 1};
    bool hides = false;
    int marked_line = 0; /* A macro's text may take more lines than its name. */
    if (out->len)
        out->len--;
    else
        GFG_PUSH(text.ctx, *out, (gfg_token){";", .length = 1});
    while (gfg_next_lexeme(&t)) {
        const char *mark = t.at;
        t.line = marked_line ? marked_line : t.line;
        const gfg_pragma pragma = gfg_pragma_of(t.at, (size_t)t.length);
        const size_t aside = *t.at == '(' || *t.at == '`' ? gfg_aside_length(&t) : 0;
        hides = pragma == GFG_HIDE || (hides && pragma != GFG_SHOW);
        if (aside)
            t.length = (int)aside;
        else if (gfg_skip(&mark, GFG_MARK)) {
            t.file = gfg_read_number(&mark);
            marked_line = gfg_skip(&mark, ":") ? gfg_read_number(&mark) : 0;
        } else if (!hides && !gfg_is_blank(&t) && *t.at != '"')
            GFG_PUSH(text.ctx, *out, t);
    }
    GFG_PUSH(text.ctx, *out, t);
}

/* For each token, the number that `modules` has for the name of the module around it, or 0. */
static int *owners_of(gfg_table *modules, gfg_tokens tokens) {
    int *owner = GFG_NEW(modules->ctx, int, tokens.len);
    for (int i = 1, depth = 0; i + 1 < tokens.len; i++) {
        const gfg_token *t = &tokens.at[i];
        const bool opens = gfg_token_in(t, "module macromodule");
        owner[i] = depth ? owner[i - 1] : 0;
        if (opens && !depth) {
            const gfg_token *name = t + 1 + gfg_token_in(t + 1, "automatic static");
            const bool is_escaped = *name->at == '\\';
            owner[i] =
                gfg_table_intern(modules, name->at + is_escaped,
                                 (size_t)(name->length - is_escaped), modules->entries.len + 1);
        }
        depth += opens - (depth && gfg_token_in(t, "endmodule"));
    }
    return owner;
}

gfg_tokens gfg_tokens_under(gfg_ctx *ctx, gfg_tokens tokens, const char *top) {
    gfg_table modules = gfg_table_new(ctx);
    const int *owner = owners_of(&modules, tokens),
              first = gfg_table_find(&modules, top, strlen(top));
    if (first < 0)
        return tokens;
    bool *is_needed = GFG_NEW(ctx, bool, modules.entries.len + 1);
    is_needed[0] = is_needed[first] = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (int i = 0; i < tokens.len; i++) {
            const gfg_token *t = &tokens.at[i];
            const bool is_escaped = *t->at == '\\';
            const int named =
                is_needed[owner[i]] && gfg_is_name(t)
                    ? gfg_table_find(&modules, t->at + is_escaped, (size_t)(t->length - is_escaped))
                    : -1;
            if (named > 0 && !is_needed[named])
                grew = is_needed[named] = true;
        }
    }
    gfg_tokens out = {0};
    for (int i = 0; i < tokens.len; i++)
        if (is_needed[owner[i]])
            GFG_PUSH(ctx, out, tokens.at[i]);
    return out;
}

/* Counts how often each line has each token. */
static int *count_of(gfg_ints *counts, gfg_table *index, const gfg_token *t) {
    const char *key = gfg_format(index->ctx, "%d %d %.*s", t->file, t->line, t->length, t->at);
    const int slot = gfg_table_intern(index, key, strlen(key), counts->len);
    if (slot == counts->len)
        GFG_PUSH(index->ctx, *counts, 0);
    return &counts->at[slot];
}

void gfg_mark_hidden(gfg_ctx *ctx, gfg_tokens tokens, gfg_tokens synthesized) {
    const uint64_t mark = gfg_mark(ctx);
    gfg_table index = gfg_table_new(ctx);
    gfg_ints counts = {0};
    for (int i = 0; i < synthesized.len; i++)
        ++*count_of(&counts, &index, &synthesized.at[i]);
    for (int i = 0; i < tokens.len; i++)
        tokens.at[i].is_hidden = --*count_of(&counts, &index, &tokens.at[i]) < 0;
    gfg_release(ctx, mark);
}

bool gfg_token_in(const gfg_token *token, const char *words) {
    const size_t length = (size_t)token->length;
    for (const char *at = words; length && (at = strchr(at, token->at[0])); at++)
        if ((at == words || at[-1] == ' ') && strncmp(at, token->at, length) == 0 &&
            (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

bool gfg_is_blank(const gfg_token *lexeme) {
    return isspace((unsigned char)*lexeme->at) || gfg_starts_with(lexeme->at, "//") ||
           gfg_starts_with(lexeme->at, "/*");
}

bool gfg_is_name(const gfg_token *token) {
    return isalpha((unsigned char)token->at[0]) || token->at[0] == '_' || token->at[0] == '\\';
}

bool gfg_same_text(const gfg_token *x, const gfg_token *y) {
    return x->length == y->length && memcmp(x->at, y->at, (size_t)x->length) == 0;
}
