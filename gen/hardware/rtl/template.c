#include "hardware/rtl/template.h"

#include <ctype.h>
#include <string.h>

#include "hardware/rtl/lines.h"

static const char *setting_of(gfg_ctx *ctx, const gfg_setting *settings, const char *key,
                              size_t length) {
    for (const gfg_setting *s = settings; s && s->key; s++)
        if (strlen(s->key) == length && gfg_starts_with(key, s->key))
            return s->value;
    gfg_fail(ctx, "internal error: a template needs the setting %.*s.", (int)length, key);
}

/* Reads `, "text"` if that comes next. */
static const char *next_string(gfg_ctx *ctx, const char **at) {
    if (!gfg_skip(at, ", \""))
        return NULL;
    const int length = (int)strcspn(*at, "\"");
    const char *text = gfg_format(ctx, "%.*s", length, *at);
    *at += length + 1;
    return text;
}

static const char *with_lists_expanded(gfg_ctx *ctx, const char *line,
                                       const gfg_setting *settings) {
    const char *own_line = gfg_format(ctx, "\n%.*s", (int)strspn(line, " "), line);
    gfg_text out = gfg_text_new(ctx);
    for (const char *at = line; *at;) {
        if (!gfg_skip(&at, "`each(")) {
            gfg_append(&out, at++, 1);
            continue;
        }
        const char *letters = setting_of(ctx, settings, at, strcspn(at, ","));
        at += strcspn(at, ",");
        const char *pattern = next_string(ctx, &at), *separator = next_string(ctx, &at);
        gfg_skip(&at, ")");
        for (int i = 0; letters[i]; i++) {
            gfg_print(&out, "%s", !i ? "" : separator ? separator : own_line);
            for (const char *c = pattern; c && *c; c++)
                gfg_print(&out, "%c",
                          *c == '@'    ? letters[i]
                          : *c == '#'  ? 'x' + i
                          : *c == '\'' ? '"'
                                       : *c);
        }
    }
    return out.at;
}

static void append_substituted(gfg_text *out, const char *line, const char *name,
                               const gfg_setting *settings) {
    for (const char *at = line; *at;) {
        /* Verilator's DECLFILENAME is not a placeholder. */
        if ((at == line || !isupper((unsigned char)at[-1])) && gfg_skip(&at, "NAME"))
            gfg_print(out, "%s", name);
        else if (at[0] == '`' && isupper((unsigned char)at[1])) {
            const size_t length =
                strspn(++at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");
            gfg_print(out, "%s", setting_of(out->ctx, settings, at, length));
            at += length;
        } else
            gfg_append(out, at++, 1);
    }
    gfg_print(out, "\n");
}

static void append_line(gfg_text *out, const char *line, const char *name,
                        const gfg_setting *settings) {
    const char *word = line + strspn(line, " ");
    if (gfg_skip(&word, "`include \"")) {
        gfg_template(out, gfg_format(out->ctx, "%.*s", (int)strcspn(word, "\""), word), name,
                     settings);
        return;
    }
    const bool inserts = gfg_skip(&word, "// insert: ");
    const bool declares =
        gfg_starts_with(word, "parameter ") || gfg_starts_with(word, "localparam ");
    for (const gfg_setting *s = settings; s && s->key; s++) {
        if (inserts && gfg_equal(word, s->key)) {
            gfg_print(out, "%s", s->value);
            return;
        }
        const char *key = declares ? strstr(word, gfg_format(out->ctx, " %s = ", s->key)) : NULL;
        if (key) {
            gfg_print(out, "%.*s %s = %s%s\n", (int)(key - line), line, s->key, s->value,
                      key + strcspn(key, ",;"));
            return;
        }
    }
    const char *expanded = with_lists_expanded(out->ctx, line, settings);
    const int margin = (int)strspn(line, " ");
    if (strstr(line, "`each") && !strpbrk(expanded, "\n\"`"))
        gfg_write_statement(out, gfg_format(out->ctx, "%*s", margin, ""), expanded + margin, NULL);
    else
        append_substituted(out, expanded, name, settings);
}

void gfg_template(gfg_text *out, const char *file, const char *name, const gfg_setting *settings) {
    const gfg_embedded_file *found = gfg_embedded_files;
    while (found->name && !gfg_equal(found->name, file))
        found++;
    if (!found->name)
        gfg_fail(out->ctx, "internal error: no template %s.", file);
    for (const char *text = (const char *)found->text; *text;) {
        const int length = (int)strcspn(text, "\n");
        append_line(out, gfg_format(out->ctx, "%.*s", length, text), name, settings);
        text += length + (text[length] == '\n');
    }
}
