/* A library is groups, as in cell (NAME) { ... }, that hold others and attributes, as in area : 8;
 */
#include "flow/liberty.h"

#include <ctype.h>
#include <string.h>

enum { MOST_NESTING = 64, MOST_INCLUDES = 4096, MOST_AREA = 1000000000 };

/* The cell at hand, and its group at hand. */
typedef struct {
    gfg_library_cell cell;
    gfg_names inputs, states, functions;
    int outputs;
    bool is_unusable;
    gfg_names arguments;
    const char *direction, *function;
} draft;

typedef struct {
    gfg_ctx *ctx;
    const char *path, *start, *at;
    gfg_library *library;
    gfg_loader *load;
    int includes;
    draft d;
} reader;

static _Noreturn void refuse(const reader *r, const char *why) {
    int line = 1;
    for (const char *c = r->start; c < r->at; c++)
        line += *c == '\n';
    gfg_reject(r->ctx,
               "%s is not a cell library: at line %d, %s.\nGive a Liberty file. Its name mostly "
               "ends in .lib or .lib.gz.",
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

/* The length of a backslash that continues its line, with the end of that line. Otherwise 0. */
static size_t continuation(const char *at) {
    const size_t length = *at == '\\' ? 1 + strspn(at + 1, " \t") : 0;
    return length && at[length] == '\n' ? length + 1 : 0;
}

/* A string without its quotes, or else all before a comment or one of `ends`. */
static span read_span(reader *r, const char *ends) {
    const bool quoted = takes(r, '"');
    span out = {r->at, 0};
    if (quoted)
        r->at += strcspn(r->at, "\"");
    while (!quoted && !strchr(ends, *r->at) && !gfg_starts_with(r->at, "/*") &&
           !gfg_starts_with(r->at, "//"))
        r->at += GFG_MAX(continuation(r->at), 1);
    out.length = (int)(r->at - out.at);
    if (quoted && !takes(r, '"'))
        refuse(r, "a string does not end");
    while (out.length &&
           (isspace((unsigned char)out.at[out.length - 1]) || out.at[out.length - 1] == '\\'))
        out.length--;
    return out;
}

/* `words` each have a space on both sides. */
static bool is_among(span s, const char *words) {
    for (const char *at = words; (at = strchr(at, ' ')) && *++at;)
        if (strncmp(at, s.at, (size_t)s.length) == 0 && at[s.length] == ' ')
            return true;
    return false;
}

static bool is(span s, const char *word) {
    return (size_t)s.length == strlen(word) && gfg_starts_with(s.at, word);
}

/* On one line. */
static const char *text_of(const reader *r, span s) {
    gfg_text out = gfg_text_new(r->ctx);
    for (const char *at = s.at; at < s.at + s.length; at += GFG_MAX(continuation(at), 1))
        gfg_append(&out, isspace((unsigned char)*at) ? " " : at, !continuation(at));
    return out.at;
}

/* No tool needs quotes around such a name. */
static const char *name_of(reader *r, span s) {
    const char *name = text_of(r, s);
    for (const char *at = name; *at; at++)
        r->d.is_unusable |= !isalnum((unsigned char)*at) && !strchr("_.", *at);
    r->d.is_unusable |= !*name;
    return name;
}

typedef enum { IN_FILE, IN_LIBRARY, IN_CELL, IN_PIN, IN_FLIP_FLOP, IN_OTHER } place;

static void end_cell(reader *r) {
    draft *d = &r->d;
    const int inputs = d->inputs.len;
    for (int i = 0; i < d->states.len; i++)
        GFG_PUSH(r->ctx, d->inputs, d->states.at[i]);
    int function = GFG_UNREADABLE;
    for (int i = 0; i < d->functions.len; i++) {
        function = gfg_function_of(d->functions.at[i], d->inputs);
        d->is_unusable |= function == GFG_UNREADABLE;
    }
    const bool is_gate = d->outputs == 1 && !d->cell.is_flip_flop;
    d->cell.function = is_gate && inputs == 1 + (function == GFG_NAND2) ? function : GFG_UNREADABLE;
    for (int i = 0; i < r->library->cells.len; i++)
        d->is_unusable |= gfg_equal(r->library->cells.at[i].name, d->cell.name);
    if (!d->is_unusable && d->outputs)
        GFG_PUSH(r->ctx, r->library->cells, d->cell);
}

/* One group may describe several pins. A cell that reads an internal pin is left out at its end. */
static void end_pins(reader *r) {
    draft *d = &r->d;
    const bool is_input = gfg_equal(d->direction, "input");
    for (int i = 0; i < d->arguments.len && !gfg_equal(d->direction, "internal"); i++) {
        gfg_print(&d->cell.groups, "    pin (%s) {\n      direction : %s;\n", d->arguments.at[i],
                  is_input ? "input" : "output");
        if (is_input)
            GFG_PUSH(r->ctx, d->inputs, d->arguments.at[i]);
        else {
            d->outputs++;
            d->is_unusable |= !gfg_equal(d->direction, "output");
            GFG_PUSH(r->ctx, d->functions, d->function);
            gfg_print(&d->cell.groups, "      function : \"%s\";\n", d->function);
        }
        gfg_print(&d->cell.groups, "    }\n");
    }
}

static void read_attribute(reader *r, place where, span name) {
    draft *d = &r->d;
    const span value = read_span(r, ";}\n");
    if (where == IN_CELL && is(name, "area")) {
        d->cell.area = gfg_liberty_number(text_of(r, value));
        if (!(d->cell.area >= 0 && d->cell.area <= MOST_AREA))
            refuse(r, gfg_format(r->ctx, "the area \"%s\" is no number from 0 to %d",
                                 gfg_excerpt(r->ctx, text_of(r, value)), MOST_AREA));
    }
    d->is_unusable |=
        where == IN_CELL && is(name, "dont_use") && is_among(value, " true TRUE True ");
    d->is_unusable |= where == IN_PIN && is(name, "three_state");
    if (where == IN_PIN && is(name, "direction"))
        d->direction = text_of(r, value);
    if (where == IN_PIN && is(name, "function"))
        d->function = text_of(r, value);
    if (where == IN_FLIP_FLOP && is_among(name, " clocked_on next_state clear preset ")) {
        const char *function = text_of(r, value);
        GFG_PUSH(r->ctx, d->functions, function);
        gfg_print(&d->cell.groups, "      %s : \"%s\";\n", text_of(r, name), function);
    }
}

static place place_of(place where, span kind) {
    return where == IN_FILE                          ? IN_LIBRARY
           : where == IN_LIBRARY && is(kind, "cell") ? IN_CELL
           : where == IN_CELL && is(kind, "pin")     ? IN_PIN
           : where == IN_CELL && is(kind, "ff")      ? IN_FLIP_FLOP
                                                     : IN_OTHER;
}

static void begin_group(reader *r, place inner) {
    draft *d = &r->d;
    d->direction = d->function = "";
    if (inner == IN_CELL)
        d->cell.name = d->arguments.at[0];
    if (inner != IN_FLIP_FLOP)
        return;
    d->is_unusable |= d->cell.is_flip_flop || d->arguments.len != 2;
    d->cell.is_flip_flop = true;
    d->states = d->arguments;
    gfg_print(&d->cell.groups, "    ff (%s, %s) {\n", d->states.at[0],
              d->states.at[d->states.len - 1]);
}

static void read_statement(reader *r, place where, int nesting);

static void include(reader *r, span name, place where, int nesting) {
    const char *file = text_of(r, name), *outer[] = {r->path, r->start, r->at};
    if (nesting == MOST_NESTING || ++r->includes > MOST_INCLUDES)
        refuse(r, "it includes too many files, or itself");
    r->path =
        *file == '/' ? file : gfg_format(r->ctx, "%s%s", gfg_folder_of(r->ctx, r->path), file);
    r->start = r->at = r->load(r->ctx, r->path).at;
    for (skip_space(r); *r->at; skip_space(r))
        if (!takes(r, ';'))
            read_statement(r, where, nesting + 1);
    r->path = outer[0];
    r->start = outer[1];
    r->at = outer[2];
}

/* Returns the last. Those of a cell, a pin and a flip-flop are names, which it keeps. */
static span read_arguments(reader *r, place inner) {
    const bool are_names = inner >= IN_CELL && inner < IN_OTHER;
    if (inner == IN_CELL)
        r->d = (draft){.cell.groups = gfg_text_new(r->ctx)};
    if (are_names)
        r->d.arguments = (gfg_names){0};
    for (;; takes(r, ',')) {
        const span argument = read_span(r, ",)");
        if (are_names)
            GFG_PUSH(r->ctx, r->d.arguments, name_of(r, argument));
        if (takes(r, ')'))
            return argument;
        if (!*r->at)
            refuse(r, "it ends too soon");
    }
}

static void read_statement(reader *r, place where, int nesting) {
    const span kind = read_span(r, " \t\r\n:=;(){}\"");
    if (where == IN_FILE && !is(kind, "library"))
        refuse(r, "it should begin with library (NAME) {");
    if (takes(r, ':') || takes(r, '=')) {
        read_attribute(r, where, kind);
        return;
    }
    if (!takes(r, '(') || nesting > MOST_NESTING)
        refuse(r, *r->at ? "there is neither a group nor an attribute" : "it ends too soon");
    const place inner = place_of(where, kind);
    const span argument = read_arguments(r, inner);
    if (is(kind, "include_file"))
        include(r, argument, where, nesting);
    if (!takes(r, '{'))
        return;
    r->d.is_unusable |= where == IN_CELL && is_among(kind, " bus bundle latch latch_bank ff_bank ");
    if (inner != IN_OTHER)
        begin_group(r, inner);
    while (!takes(r, '}'))
        if (!takes(r, ';'))
            read_statement(r, inner, nesting + 1);
    if (inner == IN_FLIP_FLOP)
        gfg_print(&r->d.cell.groups, "    }\n");
    if (inner == IN_PIN)
        end_pins(r);
    if (inner == IN_CELL)
        end_cell(r);
}

void gfg_liberty_parse(gfg_library *library, gfg_text text, const char *path, gfg_loader *load) {
    reader r = {text.ctx, path, text.at, text.at, library, .load = load};
    read_statement(&r, IN_FILE, 0);
}
