/* Strings in context memory. */
#ifndef GFG_BASE_TEXT_H
#define GFG_BASE_TEXT_H

#include "base/context.h"

/* A growing string. `at` is terminated once anything has been appended. */
typedef struct {
    gfg_ctx *ctx;
    char *at;
    int len, cap;
} gfg_text;

gfg_text gfg_text_new(gfg_ctx *ctx);
void gfg_append(gfg_text *text, const char *bytes, size_t length);
void gfg_print(gfg_text *text, const char *format, ...) GFG_PRINTF(2, 3);
char *gfg_format(gfg_ctx *ctx, const char *format, ...) GFG_PRINTF(2, 3);

/* "1 adder", or "2 adders". */
const char *gfg_counted_as(gfg_ctx *ctx, int count, const char *noun);
/* The same ending, for a format: "%d adder%s". */
static inline const char *gfg_plural(int count) {
    return count == 1 ? "" : "s";
}

bool gfg_equal(const char *a, const char *b);
bool gfg_starts_with(const char *text, const char *prefix);
bool gfg_ends_with(const char *text, const char *suffix);
/* Steps over `prefix` if the text starts with it. */
bool gfg_skip(const char **text, const char *prefix);
/* Reads a run of digits, saturating at INT_MAX. Returns -1 if there is none. */
int gfg_read_number(const char **text);
/* A user's text for a message: cut short, and without control characters. */
char *gfg_excerpt(gfg_ctx *ctx, const char *text);

/* The known word that is nearest to one that was typed, if any is near enough for a slip. */
typedef struct {
    const char *typed, *best;
    int distance;
} gfg_suggestion;

void gfg_consider(gfg_suggestion *suggestion, const char *word);
/* "Did you mean PREFIXword?" and then `after`. It is empty if there is no such word. */
const char *gfg_did_you_mean(gfg_ctx *ctx, gfg_suggestion suggestion, const char *prefix,
                             const char *after);

/* From UTF-8 or UTF-16, with no byte-order mark. Any other character becomes a question mark. */
gfg_text gfg_as_ascii(gfg_text text);
/* FNV-1a, in hexadecimal. It skips carriage returns, which version control may add. */
const char *gfg_checksum(gfg_text text);

#endif
