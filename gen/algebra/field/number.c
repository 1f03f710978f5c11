#include "algebra/field/number.h"

#include <limits.h>
#include <string.h>

#include "algebra/field/flint_compat.h"
#include "algebra/field/typed.h"
#include "base/text.h"

static const struct {
    int radix;
    const char *c_prefix, *verilog_prefix, *subscript;
} notations[] = {
    {2, "0b", "'b", "_{2}"},
    {8, "0o", "'o", "_{8}"},
    {10, NULL, "'d", "_{10}"},
    {16, "0x", "'h", "_{16}"},
};

int gfg_count_digits(const char *text, int radix) {
    int count = 0;
    while (text[count] && memchr("0123456789abcdef", text[count], (size_t)radix))
        count++;
    return count;
}

/* Steps over a prefix, and returns its radix, or 0. `width` becomes a Verilog literal's, or -1. */
static int skip_prefix(const char **text, int *width) {
    const char *at = *text;
    const int declared = gfg_read_number(&at);
    *width = -1;
    for (int i = 0; i < GFG_LENGTH(notations); i++) {
        if (notations[i].c_prefix && gfg_skip(text, notations[i].c_prefix))
            return notations[i].radix;
        if (gfg_skip(&at, notations[i].verilog_prefix)) {
            *text = at;
            *width = declared;
            return notations[i].radix;
        }
    }
    return 0;
}

int gfg_literal_length(const char *text) {
    const char *at = text;
    int width;
    const int radix = skip_prefix(&at, &width);
    if (gfg_count_digits(at, radix) == 0)
        return 0;
    while (gfg_count_digits(at + (*at == '_'), radix))
        at += gfg_count_digits(at + (*at == '_'), radix) + (*at == '_');
    return (int)(at - text);
}

bool gfg_starts_with_byte(const char *text) {
    return text[0] == '{' && gfg_count_digits(text + 1, 16) == 2 && text[3] == '}';
}

static bool read_digits(gfg_bits *out, gfg_ctx *ctx, const char *what, const char *digits,
                        int radix) {
    const int count = gfg_count_digits(digits, radix);
    if (count == 0 || digits[count])
        return false;
    if (count > GFG_MAX_DIGITS)
        gfg_reject(ctx, "%s has more than the limit of %d digits.", what, GFG_MAX_DIGITS);
    *out = (gfg_bits){0};
    GFG_RESERVE(ctx, *out, 4 * count);
    fmpz_t value;
    fmpz_init(value);
    fmpz_set_str(value, digits, radix);
    out->len = (int)fmpz_bits(value);
    for (int i = 0; i < out->len; i++)
        out->at[i] = (uint8_t)fmpz_tstbit(value, (ulong)i);
    fmpz_clear(value);
    return true;
}

bool gfg_typed_number(gfg_bits *out, gfg_ctx *ctx, const char *what, const char *typed, int radix) {
    for (int i = 0; i < GFG_LENGTH(notations); i++)
        if (gfg_ends_with(typed, notations[i].subscript)) {
            const int length = (int)(strlen(typed) - strlen(notations[i].subscript));
            const char *digits = gfg_format(ctx, "%.*s", length, typed);
            return read_digits(out, ctx, what, gfg_typed_without(ctx, digits, " _()"),
                               notations[i].radix);
        }
    const char *digits = gfg_typed_without(ctx, typed, " _");
    int width = -1;
    /* In hexadecimal, 0b is two digits. */
    const int named =
        radix == 16 && gfg_starts_with(digits, "0b") ? 0 : skip_prefix(&digits, &width);
    if (!read_digits(out, ctx, what, digits, named ? named : radix))
        return false;
    if (width >= 0 && out->len > width)
        gfg_reject(ctx,
                   "%s has %d bits, but its literal says %d.\nCorrect the width, or leave it out.",
                   what, out->len, width);
    return true;
}

bool gfg_typed_bytes(gfg_bits *out, gfg_ctx *ctx, const char *what, const char *typed) {
    const char *text = gfg_typed_without(ctx, typed, " _"), *at = text;
    if (text[0] == '{') {
        while (gfg_starts_with_byte(at))
            at += strlen("{1b}");
        /* One pair of braces may hold all the digits, but {8 4 3 1 0} is a list. */
        if (at == text && !strchr(typed, ' ') && text[1 + gfg_count_digits(text + 1, 16)] == '}')
            at += gfg_count_digits(text + 1, 16) + 2;
    } else if (strchr(text, ':')) {
        while (gfg_count_digits(at, 16) == 2 && (!at[2] || (at[2] == ':' && at[3])))
            at += 2 + (at[2] == ':');
    } else if (text[gfg_count_digits(text, 16)] == 'h')
        at += gfg_count_digits(text, 16) + 1;
    return !*at && read_digits(out, ctx, what, gfg_typed_without(ctx, text, "{}:h"), 16);
}

const char *gfg_ungrouped(gfg_ctx *ctx, const char *typed) {
    gfg_text out = gfg_text_new(ctx);
    for (const char *at = typed; *at;) {
        const int digits = gfg_count_digits(at, 10);
        const bool may_lead = digits >= 1 && digits <= 3 && *at != '0';
        gfg_append(&out, at, (size_t)GFG_MAX(digits, 1));
        for (at += GFG_MAX(digits, 1); may_lead && *at == ',' && gfg_count_digits(at + 1, 10) == 3;
             at += strlen(",000"))
            gfg_append(&out, at + 1, 3);
    }
    return out.at;
}

int gfg_bits_value(gfg_bits bits) {
    if (bits.len > 31)
        return INT_MAX;
    int value = 0;
    for (int i = 0; i < bits.len; i++)
        value |= bits.at[i] << i;
    return value;
}

char *gfg_bits_hex(gfg_ctx *ctx, gfg_bits bits) {
    const int digits = GFG_MAX(1, (bits.len + 3) / 4);
    char *hex = GFG_NEW(ctx, char, digits + 1);
    for (int d = 0; d < digits; d++) {
        int value = 0;
        for (int i = 4 * d; i < GFG_MIN(4 * d + 4, bits.len); i++)
            value |= bits.at[i] << i % 4;
        hex[digits - 1 - d] = "0123456789abcdef"[value];
    }
    return hex;
}
