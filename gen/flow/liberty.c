#include "flow/liberty.h"

#include <ctype.h>
#include <string.h>

#include "base/files.h"
#include "base/json.h"

enum { MOST_NESTING = 64, ALL_ONES = 0xf, NAND = 0x7 };

/* A library is groups, as in cell (NAME) { ... }, that hold others and attributes, as in area : 8;
 */
typedef struct {
    gfg_ctx *ctx;
    const char *path, *start, *at;
    gfg_library library;
    /* Of the cell and the pin at hand. */
    gfg_library_cell cell;
    gfg_names inputs, functions;
    const char *pin;
    int outputs;
} reader;

static _Noreturn void refuse(const reader *r, const char *why) {
    int line = 1;
    for (const char *c = r->start; c < r->at; c++)
        line += *c == '\n';
    gfg_reject(
        r->ctx,
        "%s is not a cell library: at line %d, %s.\nGive a Liberty file as plain text. Its name "
        "mostly ends in .lib.",
        r->path, line, why);
}

static void skip_space(reader *r) {
    for (;;) {
        r->at += strspn(r->at, " \t\r\n\f\\");
        if (gfg_starts_with(r->at, "//"))
            r->at += strcspn(r->at, "\n");
        else if (!gfg_starts_with(r->at, "/*"))
            return;
        else if (strstr(r->at + 2, "*/"))
            r->at = strstr(r->at + 2, "*/") + 2;
        else
            refuse(r, "a comment does not end");
    }
}

static bool takes(reader *r, char sign) {
    skip_space(r);
    const bool found = *r->at == sign;
    r->at += found;
    return found;
}

/* Some of the text. */
typedef struct {
    const char *at;
    int length;
} span;

/* A string without its quotes, or else all before one of `ends`. */
static span read_span(reader *r, const char *ends) {
    const bool quoted = takes(r, '"');
    span out = {r->at, (int)strcspn(r->at, quoted ? "\"" : ends)};
    r->at += out.length;
    if (quoted && !takes(r, '"'))
        refuse(r, "a string does not end");
    while (out.length && isspace((unsigned char)out.at[out.length - 1]))
        out.length--;
    return out;
}

static bool is(span s, const char *word) {
    return (size_t)s.length == strlen(word) && gfg_starts_with(s.at, word);
}

static const char *text_of(const reader *r, span s) {
    return gfg_format(r->ctx, "%.*s", s.length, s.at);
}

/* A function of a cell's two inputs, as its four values. Negative if it is anything else. */
typedef struct {
    const char *at;
    const char *const *inputs;
    int nesting;
} formula;

static bool next_is(formula *f, const char *signs) {
    f->at += strspn(f->at, " \t");
    const bool found = *f->at && strchr(signs, *f->at);
    f->at += found;
    return found;
}

static int value_at(formula *f, int level);

static int factor_of(formula *f) {
    int value = -1, inverts = 0;
    while (next_is(f, "!"))
        inverts ^= ALL_ONES;
    if (next_is(f, "(")) {
        value = ++f->nesting < MOST_NESTING ? value_at(f, 0) : -1;
        value = next_is(f, ")") ? value : -1;
    } else {
        const span name = {f->at, (int)strcspn(f->at, " \t()!'^&*|+")};
        value = !name.length             ? -1
                : is(name, f->inputs[0]) ? 0xa
                : is(name, f->inputs[1]) ? 0xc
                                         : -1;
        f->at += name.length;
    }
    while (next_is(f, "'"))
        inverts ^= ALL_ONES;
    return value < 0 ? value : value ^ inverts;
}

/* The levels are OR, AND and XOR, from the loosest. Two factors side by side are ANDed. */
static int value_at(formula *f, int level) {
    static const char *const signs[] = {"|+", "&*", "^"};
    if (level == GFG_LENGTH(signs))
        return factor_of(f);
    int value = value_at(f, level + 1);
    while (value >= 0 && (next_is(f, signs[level]) || (level == 1 && !strchr("|+)", *f->at)))) {
        const int other = value_at(f, level + 1);
        value = other < 0    ? other
                : level == 0 ? value | other
                : level == 1 ? value & other
                             : value ^ other;
    }
    return value;
}

static void end_cell(reader *r) {
    if (r->inputs.len == 2 && r->outputs == 1 && r->functions.len == 1) {
        formula f = {r->functions.at[0], r->inputs.at, 0};
        r->cell.is_nand2 = value_at(&f, 0) == NAND && !*f.at;
    }
    r->library.has_flip_flop |= r->cell.is_flip_flop;
    GFG_PUSH(r->ctx, r->library.cells, r->cell);
}

/* Not by strtod, which follows the locale of the program around the library. */
static double area_in(const reader *r, span s) {
    const char *text = text_of(r, s);
    const json_t *number =
        gfg_json_from_tool(r->ctx, gfg_format(r->ctx, "%s%s", *text == '.' ? "0" : "", text),
                           JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK);
    return json_number_value(number);
}

typedef enum { IN_FILE, IN_LIBRARY, IN_CELL, IN_PIN, IN_OTHER } place;

static void read_attribute(reader *r, place where, span name) {
    const span value = read_span(r, ";}\n/");
    if (where == IN_CELL && is(name, "area"))
        r->cell.area = area_in(r, value);
    if (where == IN_PIN && is(name, "direction") && is(value, "input"))
        GFG_PUSH(r->ctx, r->inputs, r->pin);
    r->outputs += where == IN_PIN && is(name, "direction") && !is(value, "input");
    if (where == IN_PIN && is(name, "function"))
        GFG_PUSH(r->ctx, r->functions, text_of(r, value));
}

static place begin_group(reader *r, place where, span kind, span name) {
    if (where == IN_FILE)
        r->library.name = text_of(r, name);
    if (where == IN_LIBRARY && is(kind, "cell")) {
        r->cell = (gfg_library_cell){.name = text_of(r, name)};
        r->inputs.len = r->functions.len = r->outputs = 0;
        return IN_CELL;
    }
    r->cell.is_flip_flop |= where == IN_CELL && is(kind, "ff");
    if (where != IN_CELL || !is(kind, "pin"))
        return where == IN_FILE ? IN_LIBRARY : IN_OTHER;
    r->pin = text_of(r, name);
    return IN_PIN;
}

static void read_statement(reader *r, place where, int nesting) {
    const span kind = read_span(r, " \t\r\n:;(){}\"");
    if (where == IN_FILE && !is(kind, "library"))
        refuse(r, "it should begin with library (NAME) {");
    if (takes(r, ':')) {
        read_attribute(r, where, kind);
        return;
    }
    if (!takes(r, '(') || nesting > MOST_NESTING)
        refuse(r, *r->at ? "there is neither a group nor an attribute" : "it ends too soon");
    const span name = read_span(r, ",)");
    while (!takes(r, ')')) {
        if (!*r->at)
            refuse(r, "it ends too soon");
        takes(r, ',');
        read_span(r, ",)");
    }
    if (!takes(r, '{'))
        return;
    const place inner = begin_group(r, where, kind, name);
    while (!takes(r, '}'))
        if (!takes(r, ';'))
            read_statement(r, inner, nesting + 1);
    if (inner == IN_CELL)
        end_cell(r);
}

gfg_library gfg_library_parse(gfg_text text, const char *path) {
    reader r = {text.ctx, path, text.at, text.at, .library.text = text};
    gfg_skip(&r.at, "\xef\xbb\xbf");
    read_statement(&r, IN_FILE, 0);
    for (int i = 0; i < r.library.cells.len; i++) {
        const gfg_library_cell *cell = &r.library.cells.at[i];
        if (cell->is_nand2 && cell->area > 0 &&
            (!r.library.nand2 || cell->area < r.library.nand2->area))
            r.library.nand2 = cell;
    }
    if (!r.library.nand2)
        gfg_reject(r.ctx,
                   "%s has no NAND of two inputs with an area, which a gate equivalent is measured "
                   "by.\nGive a library of standard cells.",
                   path);
    return r.library;
}
