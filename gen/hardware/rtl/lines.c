#include "hardware/rtl/lines.h"

#include <string.h>

void gfg_write_comment(gfg_text *out, const char *indent, const char *text) {
    /* A comment that opens with the word "verilator" would be read as a directive. */
    static const char later[] = "// |  ";
    const size_t room = GFG_COLUMNS - strlen(indent) - strlen(later);
    for (const char *opening = "// "; *text; opening = later) {
        int length = (int)strnlen(text, room);
        while (text[length] && text[length] != ' ' && memchr(text, ' ', (size_t)length))
            length--;
        gfg_print(out, "%s%s%.*s\n", indent, opening, length, text);
        text += length + (text[length] == ' ');
    }
}

/* How much of the text goes into a line with this room. An operator ends a line, and a quarter of
 * the room is the least that it takes. */
static int first_line(const char *text, int room) {
    int best = 0, best_depth = INT32_MAX, depth = 0, i = 0;
    for (; text[i] && (i <= room || !best); i++) {
        depth += (strchr("{([", text[i]) != NULL) - (strchr("})]", text[i]) != NULL);
        if (text[i] == ' ' && !strchr("=<+-*&|?:", text[i + 1]) &&
            (depth <= best_depth || 4 * best < room)) {
            best = i;
            best_depth = depth;
        }
    }
    return !best || (!text[i] && i <= room) ? i : best;
}

void gfg_write_statement(gfg_text *out, const char *indent, const char *text, const char *remark) {
    gfg_text lines = gfg_text_new(out->ctx);
    int end = 0;
    for (const char *more = ""; *text; more = "    ") {
        const int margin = (int)(strlen(indent) + strlen(more)),
                  length = first_line(text, GFG_COLUMNS - margin);
        gfg_print(&lines, "%s%s%s%.*s", lines.len ? "\n" : "", indent, more, length, text);
        end = margin + length;
        text += length + (text[length] == ' ');
    }
    const bool fits = remark && end + (int)(strlen("  // ") + strlen(remark)) <= GFG_COLUMNS;
    if (remark && !fits)
        gfg_write_comment(out, indent, remark);
    gfg_print(out, "%s%s%s\n", lines.at, fits ? "  // " : "", fits ? remark : "");
}
