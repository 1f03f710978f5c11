#include "base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

gfg_text gfg_text_new(gfg_ctx *ctx) {
    gfg_text text = {.ctx = ctx};
    gfg_append(&text, "", 0);
    return text;
}

void gfg_append(gfg_text *text, const char *bytes, size_t length) {
    GFG_RESERVE(text->ctx, *text, text->len + (int)length + 1);
    memcpy(text->at + text->len, bytes, length);
    text->len += (int)length;
    text->at[text->len] = '\0';
}

void gfg_print(gfg_text *text, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const int room = text->cap - text->len;
    const int length = vsnprintf(text->at + text->len, (size_t)room, format, args);
    va_end(args);
    if (length >= room) {
        GFG_RESERVE(text->ctx, *text, text->len + length + 1);
        va_start(args, format);
        vsnprintf(text->at + text->len, (size_t)length + 1, format, args);
        va_end(args);
    }
    text->len += GFG_MAX(length, 0);
}

char *gfg_format(gfg_ctx *ctx, const char *format, ...) {
    char usual[128];
    va_list args;
    va_start(args, format);
    const int length = vsnprintf(usual, sizeof usual, format, args);
    va_end(args);
    char *out = GFG_NEW(ctx, char, (int64_t)GFG_MAX(length, 0) + 1);
    if (length < GFG_LENGTH(usual))
        return memcpy(out, usual, (size_t)GFG_MAX(length, 0));
    va_start(args, format);
    vsnprintf(out, (size_t)length + 1, format, args);
    va_end(args);
    return out;
}

const char *gfg_counted_as(gfg_ctx *ctx, int count, const char *noun) {
    return gfg_format(ctx, "%d %s%s", count, noun, gfg_plural(count));
}

bool gfg_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool gfg_starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool gfg_ends_with(const char *text, const char *suffix) {
    const size_t length = strlen(text), tail = strlen(suffix);
    return length >= tail && gfg_equal(text + length - tail, suffix);
}

bool gfg_skip(const char **text, const char *prefix) {
    if (!gfg_starts_with(*text, prefix))
        return false;
    *text += strlen(prefix);
    return true;
}

int gfg_read_number(const char **text) {
    if (!isdigit((unsigned char)**text))
        return -1;
    int64_t value = 0;
    for (; isdigit((unsigned char)**text); ++*text)
        value = GFG_MIN(value * 10 + (**text - '0'), INT_MAX);
    return (int)value;
}

char *gfg_excerpt(gfg_ctx *ctx, const char *text) {
    gfg_text out = gfg_text_new(ctx);
    for (const char *c = text; *c; c++) {
        const bool continues_character = (*c & 0xc0) == 0x80;
        if (out.len >= 64 || (out.len >= 60 && !continues_character)) {
            gfg_print(&out, "...");
            break;
        }
        gfg_append(&out, (unsigned char)*c < ' ' || *c == 0x7f ? " " : c, 1);
    }
    return out.at;
}

/* Each word is cut to 63 characters. Letter case makes no difference. */
static int edit_distance(const char *a, const char *b) {
    enum { LONGEST = 63 };
    const int rows = (int)strnlen(a, LONGEST), cols = (int)strnlen(b, LONGEST);
    int d[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= rows; i++)
        for (int j = 0; j <= cols; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            const int replaced = d[i - 1][j - 1] + (tolower((unsigned char)a[i - 1]) != b[j - 1]);
            const int inserted = GFG_MIN(d[i - 1][j], d[i][j - 1]) + 1;
            d[i][j] = GFG_MIN(replaced, inserted);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = GFG_MIN(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[rows][cols];
}

/* A slip changes one letter, or two in a long word. A word may also be cut short, or have another
 * after it. */
static int slip_between(const char *typed, const char *word) {
    enum { LEAST_PART = 3, LEAST_FOR_ONE = 4, LEAST_FOR_TWO = 8 };
    const size_t length = strlen(typed), own = strlen(word), longer = GFG_MAX(length, own);
    const int edits = edit_distance(typed, word);
    if (edits <= (longer >= LEAST_FOR_ONE) + (longer >= LEAST_FOR_TWO))
        return edits;
    const bool is_cut = gfg_starts_with(word, typed) && (2 * length >= own || word[length] == '-'),
               goes_on = gfg_starts_with(typed, word) && strchr("-_", typed[own]);
    return GFG_MIN(length, own) >= LEAST_PART && (is_cut || goes_on) ? 1 : -1;
}

void gfg_consider(gfg_suggestion *s, const char *word) {
    const int distance = slip_between(s->typed, word);
    if (distance >= 0 && (!s->best || distance < s->distance))
        *s = (gfg_suggestion){s->typed, word, distance};
}

const char *gfg_did_you_mean(gfg_ctx *ctx, gfg_suggestion s, const char *prefix,
                             const char *after) {
    return s.best ? gfg_format(ctx, "Did you mean %s%s?%s", prefix, s.best, after) : "";
}

gfg_text gfg_as_ascii(gfg_text text) {
    const unsigned char *bytes = (const unsigned char *)text.at;
    const bool little = text.len >= 2 && (bytes[0] == 0xff || bytes[1] == 0);
    const bool big = text.len >= 2 && (bytes[0] == 0xfe || bytes[0] == 0);
    const int step = little || big ? 2 : 1;
    gfg_text out = gfg_text_new(text.ctx);
    for (int i = 0; i + step <= text.len; i += step) {
        const int code = step == 1 ? bytes[i] : bytes[i + big] | bytes[i + !big] << 8;
        if (code < 0x80 || out.len > 0)
            gfg_append(&out, &(char){(char)(code < 0x80 ? code : '?')}, 1);
    }
    return out;
}

const char *gfg_checksum(gfg_text text) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (int i = 0; i < text.len; i++)
        if (text.at[i] != '\r')
            hash = (hash ^ (uint8_t)text.at[i]) * 0x100000001b3U;
    return gfg_format(text.ctx, "%016" PRIx64, hash);
}
