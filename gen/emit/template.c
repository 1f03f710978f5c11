#include "emit/template.h"

#include <string.h>

static void append_renamed(gfg_text *out, const char *text, const char *name) {
    for (const char *found; (found = strstr(text, "NAME")); text = found + strlen("NAME")) {
        /* Verilator's DECLFILENAME is not a placeholder. */
        const bool inside_word = found > text && found[-1] >= 'A' && found[-1] <= 'Z';
        gfg_print(out, "%.*s%s", (int)(found - text), text, inside_word ? "NAME" : name);
    }
    gfg_print(out, "%s\n", text);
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
    append_renamed(out, line, name);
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
