#include "algebra/field/typed.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"

/* The next code point of UTF-8, or -1. */
static int decode(const char **text) {
    const int first = (unsigned char)*(*text)++;
    if (first < 0x80)
        return first;
    if (first < 0xc2 || first > 0xf4)
        return -1;
    const int extra = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    int code = first & (0x3f >> extra);
    for (int i = 0; i < extra; i++) {
        if ((**text & 0xc0) != 0x80)
            return -1;
        code = code << 6 | (*(*text)++ & 0x3f);
    }
    return code < 0x80 ? -1 : code;
}

/* Code points first .. last read as `plain`, or as a run that starts there. 0 is dropped. */
static const struct {
    int first, last;
    char plain;
    bool run;
    char script;
} readings[] = {
    {'\t', '\r', ' ', false, 0},      {'"', '"', 0, false, 0},
    {'$', '$', 0, false, 0},          {' ', '~', ' ', true, 0},
    {0xa0, 0xa0, ' ', false, 0},      {0xad, 0xad, 0, false, 0},
    {0xb2, 0xb3, '2', true, '^'},     {0xb7, 0xb7, '*', false, 0},
    {0xb9, 0xb9, '1', false, '^'},    {0xd7, 0xd7, '*', false, 0},
    {0x2c6, 0x2c6, '^', false, 0},    {0x3b1, 0x3b1, 'a', false, 0},
    {0x3b2, 0x3b2, 'b', false, 0},    {0x3c9, 0x3c9, 'w', false, 0},
    {0x2000, 0x200a, ' ', false, 0},  {0x200b, 0x200f, 0, false, 0},
    {0x2010, 0x2015, '-', false, 0},  {0x2018, 0x2019, '\'', false, 0},
    {0x201c, 0x201d, 0, false, 0},    {0x2028, 0x2029, ' ', false, 0},
    {0x202f, 0x202f, ' ', false, 0},  {0x205f, 0x205f, ' ', false, 0},
    {0x2060, 0x2062, 0, false, 0},    {0x2070, 0x2070, '0', false, '^'},
    {0x2074, 0x2079, '4', true, '^'}, {0x207b, 0x207b, '-', false, '^'},
    {0x2080, 0x2089, '0', true, '_'}, {0x2212, 0x2212, '-', false, 0},
    {0x2217, 0x2219, '*', false, 0},  {0x2295, 0x2295, '+', false, 0},
    {0x22c5, 0x22c5, '*', false, 0},  {0x3000, 0x3000, ' ', false, 0},
    {0xfeff, 0xfeff, 0, false, 0},    {0xff01, 0xff5e, '!', true, 0},
};

/* The ASCII reading of a code point, or -1. `script` becomes '^' or '_' for a raised or lowered
 * one. */
static int read_as_ascii(int code, char *script) {
    *script = 0;
    if (code >= 0x1d400 && code <= 0x1d6a3) /* The mathematical alphabets. */
        return 'a' + (code - 0x1d400) % 26;
    for (int i = 0; i < GFG_LENGTH(readings); i++)
        if (code >= readings[i].first && code <= readings[i].last) {
            *script = readings[i].script;
            return readings[i].plain + (readings[i].run ? code - readings[i].first : 0);
        }
    return -1;
}

static const char *const spellings[][2] = {
    {"**", "^"},          {"\\cdot", "*"},        {"\\times", "*"},
    {"\\mathbb{F}", "f"}, {"\\mathrm{GF}", "gf"}, {"\\alpha", "a"},
    {"\\,", " "},         {"\\\n", " "},
};

static bool respell(gfg_text *out, const char **text) {
    /* A word processor turns the x of 0x03 into a sign of multiplication. */
    static const char prefix[] = "0\xc3\x97";
    if (gfg_starts_with(*text, prefix) && isxdigit((unsigned char)(*text)[strlen(prefix)]) &&
        (out->len == 0 || !isalnum((unsigned char)out->at[out->len - 1]))) {
        *text += strlen(prefix);
        gfg_print(out, "0x");
        return true;
    }
    for (int i = 0; i < GFG_LENGTH(spellings); i++)
        if (gfg_skip(text, spellings[i][0])) {
            gfg_print(out, "%s", spellings[i][1]);
            return true;
        }
    return false;
}

char *gfg_typed(gfg_ctx *ctx, const char *what, const char *text) {
    if (strnlen(text, GFG_MAX_TEXT + 1) > GFG_MAX_TEXT)
        gfg_reject(ctx, "%s is longer than the limit of %d bytes.", what, GFG_MAX_TEXT);
    gfg_text out = gfg_text_new(ctx);
    for (char script, previous_script = 0; *text; previous_script = script) {
        script = 0;
        if (respell(&out, &text))
            continue;
        const int code = decode(&text);
        if (code < 0)
            gfg_reject(ctx, "%s is not valid UTF-8.\nType it in plain ASCII.", what);
        const int plain = read_as_ascii(code, &script);
        if (plain < 0)
            gfg_reject(ctx,
                       "%s holds the character U+%04X, which has no meaning here.\nType it in "
                       "plain ASCII.",
                       what, (unsigned)code);
        if (script == '_' && previous_script == '_')
            out.len--;
        else if (script && script != previous_script)
            gfg_print(&out, script == '_' ? "_{" : "^");
        else if (!script && previous_script && isdigit(plain))
            gfg_append(&out, " ", 1);
        if (plain && (plain != ' ' || (out.len > 0 && out.at[out.len - 1] != ' ')))
            gfg_print(&out, "%c%s", tolower(plain), script == '_' ? "}" : "");
    }
    /* A sentence or a statement may end just after the formula. */
    while (out.len > 0 && strchr(" .,;", out.at[out.len - 1]))
        out.at[--out.len] = '\0';
    if (out.len == 0)
        gfg_reject(ctx, "%s is empty.", what);
    return out.at;
}

char *gfg_typed_without(gfg_ctx *ctx, const char *typed, const char *dropped) {
    gfg_text out = gfg_text_new(ctx);
    for (; *typed; typed++)
        if (!strchr(dropped, *typed))
            gfg_append(&out, typed, 1);
    return out.at;
}
