#include "output/sheet/markup.h"

#include <string.h>

const char *gfg_escaped(gfg_ctx *ctx, const char *text) {
    static const char marks[] = "&<>\"";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;"};
    gfg_text out = gfg_text_new(ctx);
    while (*text) {
        const size_t plain = strcspn(text, marks);
        gfg_append(&out, text, plain);
        text += plain;
        if (*text)
            gfg_print(&out, "%s", entities[strchr(marks, *text++) - marks]);
    }
    return out.len ? out.at : "";
}

void gfg_element_of(gfg_text *out, const char *tag, const char *text) {
    gfg_print(out, "<%s>%s</%s>\n", tag, gfg_escaped(out->ctx, text), tag);
}

void gfg_svg_begin(gfg_text *out, const char *id, const char *title, int width, int height) {
    gfg_print(out,
              "<svg id=\"%s\" role=\"img\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
              "font-family=\"sans-serif\" font-size=\"12\" text-anchor=\"middle\">\n",
              id, width, height, width, height);
    gfg_element_of(out, "title", title);
    gfg_print(out, "<rect width=\"%d\" height=\"%d\" fill=\"white\"/>\n", width, height);
}

void gfg_svg_text(gfg_text *out, int x, int y, const char *style, const char *text) {
    gfg_print(out, "<text x=\"%d\" y=\"%d\"%s%s>%s</text>\n", x, y, *style ? " " : "", style,
              gfg_escaped(out->ctx, text));
}

const char *gfg_shortened(gfg_ctx *ctx, const char *text, int room) {
    const int length = (int)strlen(text), tail = (room - 2) / 2;
    return length <= room
               ? text
               : gfg_format(ctx, "%.*s..%s", room - 2 - tail, text, text + length - tail);
}
