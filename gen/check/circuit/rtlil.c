#include "check/circuit/rtlil.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_WIDTH = 1 << 24, MAX_BITS = 1 << 26, MAX_NESTING = 64 };

typedef struct {
    gfg_ctx *ctx;
    gfg_rtl rtl;
    gfg_rtl_module *module;
    gfg_rtl_cell *cell;
    int depth; /* Of the open process and its switches. */
    int line;
    char *at;
    /* Recent versions list long names first, and then refer to them by number. */
    gfg_table numbers;
    GFG_VEC(const char *) names;
    /* The attributes of the next thing. */
    struct attributes {
        const char *source;
        bool is_black_box, is_full, is_parallel;
    } next;
} reader;

static _Noreturn void give_up(const reader *r) {
    gfg_fail(r->ctx,
             "cannot follow line %d of the design as this Yosys writes it.\nUse version 0.23 "
             "or later, and please report it.",
             r->line);
}

static void require(const reader *r, bool condition) {
    if (!condition)
        give_up(r);
}

/* Leaves the opening quote, which marks it as a string. */
static void unquote(reader *r) {
    char *out = ++r->at;
    for (; *r->at && *r->at != '"'; r->at++) {
        char c = *r->at;
        if (c == '\\' && strspn(r->at + 1, "01234567") >= 3) {
            c = (char)((r->at[1] & 3) << 6 | (r->at[2] & 7) << 3 | (r->at[3] & 7));
            r->at += 3;
        } else if (c == '\\' && r->at[1]) {
            c = *++r->at;
            c = *(c == 'n' ? "\n" : c == 't' ? "\t" : &c);
        }
        *out++ = c;
    }
    r->at += *r->at == '"';
    *out = '\0';
}

/* The first character of the next word. It is 0 at the end of the line, or at a comment. */
static char peek(reader *r) {
    r->at += strspn(r->at, " \t\r");
    return *(*r->at == '#' ? "" : r->at);
}

static const char *word(reader *r) {
    if (!peek(r))
        return "";
    char *start = r->at;
    if (*start == '"')
        unquote(r);
    else if (*(r->at += strcspn(r->at, " \t\r")))
        *r->at++ = '\0';
    return start;
}

static const char *listed_name(const reader *r, const char *number) {
    const int found = gfg_table_find(&r->numbers, number, strlen(number));
    if (found < 0 || !r->names.at)
        give_up(r);
    return r->names.at[found];
}

static const char *spelled_out(reader *r, const char *name) {
    if (gfg_skip(&name, "$pub@"))
        return gfg_format(r->ctx, "\\%s", listed_name(r, name));
    return gfg_skip(&name, "$priv@") ? listed_name(r, name) : name;
}

static const char *name(reader *r) {
    return spelled_out(r, word(r));
}

static int number(reader *r, long least, long most) {
    const char *text = word(r);
    char *end;
    const long value = strtol(text, &end, 10);
    require(r, *text && !*end && value >= least && value <= most);
    return (int)value;
}

static void read_listed_name(reader *r, bool has_prefix) {
    const char *own = word(r), *prefix = has_prefix ? listed_name(r, word(r)) : "";
    require(r, peek(r) == '"');
    const char *text = gfg_format(r->ctx, "%s%s", prefix, word(r) + 1);
    gfg_table_intern(&r->numbers, own, strlen(own), r->names.len);
    GFG_PUSH(r->ctx, r->names, text);
}

/* The next three add bits in the order of the text, the most significant first. */
static void read_constant(reader *r, gfg_ints *out, const char *text) {
    const char *digits = strchr(text, '\'');
    if (*text == '"') {
        for (size_t i = 8; i < 8 * strlen(text); i++)
            GFG_PUSH(r->ctx, *out, text[i / 8] >> (7 - i % 8) & 1 ? GFG_RTL_1 : GFG_RTL_0);
        return;
    }
    require(r, *text && strchr("-0123456789'", *text));
    const long value = strtol(text, NULL, 10);
    for (int i = 31; i >= 0 && !digits; i--)
        GFG_PUSH(r->ctx, *out, (unsigned long)value >> i & 1 ? GFG_RTL_1 : GFG_RTL_0);
    if (!digits)
        return;
    digits += digits[1] == 's' ? 2 : 1;
    const long given = (long)strlen(digits), width = *text == '\'' ? given : value;
    require(r, width >= 0 && width <= MAX_WIDTH - out->len &&
                   (given == width || gfg_equal(digits, "x")));
    for (long i = 0; i < width; i++) {
        const char digit = digits[given == width ? i : 0];
        GFG_PUSH(r->ctx, *out,
                 digit == '0'   ? GFG_RTL_0
                 : digit == '1' ? GFG_RTL_1
                 : digit == '-' ? GFG_RTL_ANY
                                : GFG_RTL_X);
    }
}

static void read_slice(reader *r, gfg_ints *out, const char *wire_name) {
    const gfg_rtl_wire *wire = gfg_rtl_wire_find(r->module, wire_name);
    if (!wire || out->len > MAX_WIDTH)
        give_up(r);
    int high = wire->width - 1, low = 0;
    if (peek(r) == '[') {
        const char *range = word(r) + 1;
        high = low = gfg_read_number(&range);
        low = gfg_skip(&range, ":") ? gfg_read_number(&range) : low;
        require(r, low >= 0 && high < wire->width);
    }
    for (int i = high; i >= low; i--)
        GFG_PUSH(r->ctx, *out, wire->first + i);
}

static void read_part(reader *r, gfg_ints *out, int nesting) {
    const char *first = word(r);
    require(r, nesting < MAX_NESTING);
    if (*first == '\\' || *first == '$')
        read_slice(r, out, spelled_out(r, first));
    else if (*first != '{')
        read_constant(r, out, first);
    else {
        while (peek(r) != '}')
            read_part(r, out, nesting + 1);
        word(r);
    }
}

/* One signal, or several that commas part. */
static gfg_ints signal_list(reader *r) {
    gfg_ints out = {0};
    do
        read_part(r, &out, 0);
    while (peek(r) == ',' && *word(r));
    for (int i = 0; i < out.len / 2; i++) {
        const int bit = out.at[i];
        out.at[i] = out.at[out.len - 1 - i];
        out.at[out.len - 1 - i] = bit;
    }
    return out;
}

static void read_attribute(reader *r) {
    const char *key = name(r), *value = word(r), *digits = strchr(value, '\'');
    const bool is_set = *value == '"' || strpbrk(digits ? digits : value, "123456789");
    if (gfg_equal(key, "\\src") && *value == '"')
        r->next.source = value + 1;
    r->next.is_black_box |= is_set && gfg_equal(key, "\\blackbox");
    r->next.is_full |= is_set && gfg_equal(key, "\\full_case");
    r->next.is_parallel |= is_set && gfg_equal(key, "\\parallel_case");
}

static gfg_rtl_wire declaration(reader *r) {
    gfg_rtl_wire wire = {.source = r->next.source, .first = r->module->bits, .width = 1};
    while (peek(r) >= 'a') {
        const char *option = word(r);
        const bool is_input = gfg_equal(option, "input"), is_output = gfg_equal(option, "output");
        if (gfg_equal(option, "width"))
            wire.width = number(r, 0, MAX_WIDTH);
        else if (gfg_equal(option, "size"))
            wire.size = number(r, 0, INT32_MAX);
        else if (gfg_equal(option, "offset"))
            wire.offset = number(r, INT32_MIN, INT32_MAX);
        else if (is_input || is_output || gfg_equal(option, "inout")) {
            wire.port = number(r, 1, INT32_MAX);
            wire.is_input = !is_output;
            wire.is_output = !is_input;
        }
        wire.ascending |= gfg_equal(option, "upto");
    }
    wire.name = name(r);
    require(r, *wire.name);
    return wire;
}

static void read_wire(reader *r) {
    gfg_rtl_module *m = r->module;
    const gfg_rtl_wire wire = declaration(r);
    require(r, gfg_table_intern(&m->index, wire.name, strlen(wire.name), m->wires.len) ==
                   m->wires.len);
    require(r, (m->bits += wire.width) <= MAX_BITS);
    GFG_PUSH(r->ctx, m->wires, wire);
}

static void read_item(reader *r, const char *keyword) {
    const bool is_port = gfg_equal(keyword, "connect");
    require(r, is_port || gfg_equal(keyword, "parameter"));
    while (peek(r) >= 'a')
        word(r);
    gfg_rtl_item item = {.name = name(r)};
    require(r, *item.name);
    if (is_port)
        item.bits = signal_list(r);
    else
        item.text = word(r);
    GFG_PUSH(r->ctx, r->cell->items, item);
}

static void read_statement(reader *r, const char *keyword) {
    static const char *const keywords[] = {"connect", "process", "assign", "switch", "case",
                                           "end",     "sync",    "update", "memwr"};
    gfg_rtl_statement s = {
        .source = r->next.source, .is_full = r->next.is_full, .is_parallel = r->next.is_parallel};
    while (s.kind < GFG_RTL_WRITE && !gfg_equal(keywords[s.kind], keyword))
        s.kind++;
    require(r,
            gfg_equal(keywords[s.kind], keyword) && (s.kind > GFG_RTL_PROCESS) == (r->depth > 0));
    r->depth += (s.kind == GFG_RTL_PROCESS || s.kind == GFG_RTL_SWITCH) - (s.kind == GFG_RTL_END);
    if (s.kind == GFG_RTL_PROCESS || s.kind == GFG_RTL_SYNC || s.kind == GFG_RTL_WRITE)
        s.word = name(r);
    if (peek(r) && s.kind != GFG_RTL_WRITE)
        s.left = signal_list(r);
    if (peek(r) && s.kind != GFG_RTL_WRITE)
        s.right = signal_list(r);
    if (s.kind == GFG_RTL_CONNECT || s.kind == GFG_RTL_ASSIGN || s.kind == GFG_RTL_UPDATE)
        require(r, s.left.len == s.right.len);
    GFG_PUSH(r->ctx, r->module->statements, s);
}

static void read_inside_module(reader *r, const char *keyword) {
    gfg_rtl_module *m = r->module;
    if (gfg_equal(keyword, "end") && r->cell)
        r->cell = NULL;
    else if (gfg_equal(keyword, "end") && r->depth == 0)
        r->module = NULL;
    else if (r->cell)
        read_item(r, keyword);
    else if (gfg_equal(keyword, "wire"))
        read_wire(r);
    else if (gfg_equal(keyword, "memory")) {
        const gfg_rtl_wire memory = declaration(r);
        GFG_PUSH(r->ctx, m->memories, memory);
    } else if (gfg_equal(keyword, "cell")) {
        const char *type = name(r), *own = name(r);
        require(r, *own);
        GFG_PUSH(r->ctx, m->cells,
                 (gfg_rtl_cell){.type = type, .name = own, .source = r->next.source});
        r->cell = &m->cells.at[m->cells.len - 1];
    } else if (gfg_equal(keyword, "parameter")) {
        const char *own = name(r);
        require(r, *own);
        GFG_PUSH(r->ctx, m->parameters, own);
    } else
        read_statement(r, keyword);
}

static void read_line(reader *r) {
    const char *keyword = word(r);
    if (gfg_equal(keyword, "attribute")) {
        read_attribute(r);
        return;
    }
    if (r->module)
        read_inside_module(r, keyword);
    else if (gfg_equal(keyword, "root") || gfg_equal(keyword, "suffix"))
        read_listed_name(r, *keyword == 's');
    else if (gfg_equal(keyword, "module")) {
        const char *own = name(r);
        gfg_table_intern(&r->rtl.index, own, strlen(own), r->rtl.modules.len);
        GFG_PUSH(r->ctx, r->rtl.modules,
                 (gfg_rtl_module){own, r->next.is_black_box, .index = gfg_table_new(r->ctx)});
        r->module = &r->rtl.modules.at[r->rtl.modules.len - 1];
    }
    r->next = (struct attributes){0};
}

gfg_rtl gfg_rtl_parse(gfg_text text) {
    reader r = {.ctx = text.ctx,
                .rtl = {text.ctx, .index = gfg_table_new(text.ctx)},
                .numbers = gfg_table_new(text.ctx)};
    for (char *line = text.at, *end; line; line = end ? end + 1 : NULL) {
        if ((end = strchr(line, '\n')))
            *end = '\0';
        r.line++;
        r.at = line;
        if (peek(&r))
            read_line(&r);
    }
    require(&r, !r.module);
    return r.rtl;
}

const gfg_rtl_module *gfg_rtl_module_find(const gfg_rtl *rtl, const char *name) {
    const int found = gfg_table_find(&rtl->index, name, strlen(name));
    return found < 0 ? NULL : &rtl->modules.at[found];
}

const gfg_rtl_wire *gfg_rtl_wire_find(const gfg_rtl_module *module, const char *name) {
    const int found = gfg_table_find(&module->index, name, strlen(name));
    return found < 0 ? NULL : &module->wires.at[found];
}

const gfg_rtl_item *gfg_rtl_item_find(const gfg_rtl_cell *cell, const char *name) {
    for (int i = 0; i < cell->items.len; i++)
        if (gfg_equal(cell->items.at[i].name + 1, name))
            return &cell->items.at[i];
    return NULL;
}

int gfg_rtl_number(const gfg_rtl_cell *cell, const char *name) {
    const gfg_rtl_item *item = gfg_rtl_item_find(cell, name);
    const char *text = item && item->text ? item->text : "", *digits = strchr(text, '\'');
    return (int)(digits ? strtol(digits + (digits[1] == 's' ? 2 : 1), NULL, 2)
                        : strtol(text, NULL, 10));
}
