#include "algebra/field/operand.h"

#include <string.h>

#include "algebra/field/typed.h"
#include "base/text.h"

/* As in a modulus, digits alone are decimal. */
static void read_list(gfg_typed_operand *out, gfg_ctx *ctx, const gfg_operand_form *form,
                      const char *typed) {
    const char *at = gfg_typed_without(ctx, typed, "[]"), *shown = gfg_excerpt(ctx, typed);
    out->coefficients = GFG_NEW(ctx, gfg_big, form->count);
    int count = 0;
    for (at += strspn(at, " "); *at; at += strspn(at, ", "), count++) {
        const bool is_negative = gfg_skip(&at, "-");
        const char *word = gfg_format(ctx, "%.*s", (int)strcspn(at, ", "), at);
        at += strlen(word);
        gfg_bits bits;
        const gfg_big value = gfg_typed_number(&bits, ctx, form->what, word, 10)
                                  ? gfg_big_of_wires(ctx, bits.at, bits.len)
                                  : form->q;
        if (gfg_big_compare(value, form->q) >= 0)
            gfg_reject(ctx,
                       "in %s %s, \"%s\" is not a number below %s.\nWrite each coefficient in "
                       "decimal, or after 0x.",
                       form->what, shown, gfg_excerpt(ctx, word), gfg_big_text(ctx, form->q, 10));
        if (count < form->count) {
            out->coefficients[count] = value;
            out->is_negated[count] ^= is_negative;
        }
    }
    if (count != form->count)
        gfg_reject(ctx, "%s %s lists %s, and a port of %s has %d.", form->what, shown,
                   gfg_counted_as(ctx, count, "coefficient"), form->field, form->count);
}

/* Whether it has a group of digits for each coefficient, or a machine word, and those do not lie
 * where the coefficients do. */
static bool looks_like_list(const gfg_operand_form *form, const char *typed) {
    int groups = 0, digits = 0;
    bool is_aligned = true;
    gfg_skip(&typed, "0x");
    for (const char *at = typed; *at; at += strspn(at, " _:"), groups++) {
        const int length = (int)strcspn(at, " _:");
        is_aligned &= !groups || 4 * length == form->bits;
        digits += length;
        at += length;
    }
    int word = 16;
    while (word < form->bits)
        word *= 2;
    const bool is_padded = form->bits > 8 && form->bits < word && 4 * digits == form->count * word;
    return form->count > 1 && (is_padded || (groups == form->count && !is_aligned));
}

gfg_typed_operand gfg_operand_parse(gfg_ctx *ctx, const gfg_operand_form *form, const char *text) {
    const char *what = form->what, *shown = gfg_excerpt(ctx, text),
               *typed = gfg_typed(ctx, what, text);
    const bool is_negative = gfg_skip(&typed, "-");
    gfg_typed_operand out = {.is_negated = GFG_NEW(ctx, bool, form->count), .digits = typed};
    memset(out.is_negated, is_negative, (size_t)form->count);
    if (*typed == '[' && gfg_ends_with(typed, "]")) {
        read_list(&out, ctx, form, typed);
        return out;
    }
    const char *other = gfg_format(
        ctx, "For its %d coefficients one by one, from the lowest up, write \"[1, 2%s]\".",
        form->count, form->count > 2 ? ", ..." : "");
    if (!gfg_typed_bytes(&out.wires, ctx, what, typed) &&
        !gfg_typed_number(&out.wires, ctx, what, typed, 16))
        gfg_reject(ctx, "%s \"%s\" is not a hexadecimal number.%s%s", what, shown,
                   form->count > 1 ? "\n" : "", form->count > 1 ? other : "");
    const char *digits = gfg_typed_without(ctx, typed, " _");
    if (gfg_skip(&digits, "0b") && *digits && !digits[gfg_count_digits(digits, 2)])
        gfg_note(ctx, "%s 0b%s was read as hexadecimal, 0x0b%s. For binary, write \"'b%s\".", what,
                 gfg_excerpt(ctx, digits), gfg_excerpt(ctx, digits), gfg_excerpt(ctx, digits));
    if (looks_like_list(form, typed))
        gfg_note(ctx, "%s %s was read as one number, with a coefficient in every %s. %s", what,
                 shown, form->bits > 1 ? gfg_counted_as(ctx, form->bits, "bit") : "bit", other);
    if (out.wires.len > form->count * form->bits)
        gfg_reject(ctx, "%s %s has %d bits, but a port of %s has %d.%s", what, shown, out.wires.len,
                   form->field, form->count * form->bits,
                   form->count == 1 && !typed[gfg_count_digits(typed, 10)]
                       ? " It was read as hexadecimal; for decimal, write \"'d\" before it."
                       : "");
    return out;
}
