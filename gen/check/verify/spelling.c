#include "check/verify/spelling.h"

#include <string.h>

#include "check/verify/tokens.h"

static const char *key_of(gfg_ctx *ctx, const char *instance, const char *port, int position) {
    return port ? gfg_format(ctx, "%s .%s", instance, port)
                : gfg_format(ctx, "%s %d", instance, position);
}

static void widen(gfg_port_widths *ports, const char *key, int width) {
    const int slot = gfg_table_intern(&ports->index, key, strlen(key), ports->widths.len);
    if (slot == ports->widths.len)
        GFG_PUSH(ports->index.ctx, ports->widths, width);
    ports->widths.at[slot] = GFG_MAX(ports->widths.at[slot], width);
}

static void add_instance(gfg_port_widths *out, const char *name, const gfg_rtl_cell *cell,
                         const gfg_rtl_module *inner) {
    for (int i = 0; i < cell->items.len; i++) {
        const gfg_rtl_wire *port = gfg_rtl_wire_find(inner, cell->items.at[i].name);
        for (int way = 0; way < 2 && port && port->is_input && port->width > 1; way++)
            widen(out, key_of(out->index.ctx, name, way ? port->name + 1 : NULL, port->port),
                  port->width);
    }
    widen(out, name, 0);
}

/* A dot in a cell's name ends a scope, or is a part of an escaped name. */
gfg_port_widths gfg_port_widths_of(const gfg_rtl *rtl) {
    gfg_port_widths out = {.index = gfg_table_new(rtl->ctx)};
    for (int m = 0; m < rtl->modules.len; m++)
        for (int k = 0; k < rtl->modules.at[m].cells.len; k++) {
            const gfg_rtl_cell *cell = &rtl->modules.at[m].cells.at[k];
            const gfg_rtl_module *inner = gfg_rtl_module_find(rtl, cell->type);
            for (const char *at = cell->name; inner && at; at = strchr(at + 1, '.'))
                add_instance(&out, at + 1, cell, inner);
        }
    return out;
}

/* The lexemes of a text, each with what is to be written in its place. */
typedef struct {
    gfg_ctx *ctx;
    gfg_tokens words; /* Without blanks and attributes. The last is empty. */
    gfg_ints in_macro;
    const char **before, **instead;
    gfg_table genvars; /* Those of the present module. */
} speller;

static const char *text_of(const speller *s, const gfg_token *t) {
    return gfg_format(s->ctx, "%.*s", t->length, t->at);
}

static const char *name_of(const speller *s, const gfg_token *t) {
    return text_of(s, t) + (*t->at == '\\');
}

/* The first of these signs outside all brackets, or the bracket that closes around `t`. */
static const gfg_token *next_of(const gfg_token *t, const char *signs) {
    for (int depth = 0; t->length && (depth || !gfg_token_in(t, signs)); t++)
        if ((depth += gfg_token_in(t, "( [ {") - gfg_token_in(t, ") ] }")) < 0)
            break;
    return t;
}

static void insert(const speller *s, const gfg_token *t, const char *text) {
    const char **before = &s->before[t - s->words.at];
    *before = gfg_format(s->ctx, "%s%s", *before ? *before : "", text);
}

/* Without an operator, the width does not matter. A macro, or its argument, may hold one. */
static bool may_calculate(const speller *s, const gfg_token *first, const gfg_token *end) {
    return next_of(first, ", + - * / % ~ < > ? & | ^ ++ --") < end || strchr("(`", *first->at) ||
           s->in_macro.at[first - s->words.at];
}

/* A signed zero changes no value and no sign. */
static void spell_ports(const speller *s, const gfg_token *name, const gfg_port_widths *ports) {
    const gfg_token *t = name + 1;
    for (int position = 1; gfg_token_in(t, position > 1 ? "," : "("); position++) {
        const bool is_named = gfg_token_in(t + 1, ".") && t[2].length && gfg_token_in(t + 3, "(");
        const gfg_token *first = t + (is_named ? 4 : 1), *end = next_of(first, ",");
        const char *key =
            key_of(s->ctx, name_of(s, name), is_named ? name_of(s, t + 2) : NULL, position);
        const int slot = gfg_table_find(&ports->index, key, strlen(key));
        if (slot >= 0 && first < end && end->length && !gfg_token_in(first, ".") &&
            may_calculate(s, first, end)) {
            insert(s, first, "(");
            insert(s, end, gfg_format(s->ctx, ") | %d'sd0", ports->widths.at[slot]));
        }
        t = next_of(t + 1, ",");
    }
}

/* An assignment in a loop's head. The arm of a ?: that is not taken lends its width and its sign.
 * Yosys can tell neither of a genvar, which is an integer. */
static void spell_counter(speller *s, const gfg_token *first, const gfg_token *end) {
    const gfg_token *sign = next_of(first, "; = += -= *= /= %= &= |= ^= <<= >>= <<<= >>>= ++ --"),
                    *name = sign == first ? sign + 1 : sign - 1;
    if (sign >= end || !gfg_is_name(name) || next_of(first, "; ,") < end)
        return;
    const char *v = text_of(s, name);
    const bool is_genvar = gfg_table_find(&s->genvars, v, strlen(v)) >= 0,
               counts = gfg_token_in(sign, "++ --");
    const char *open = is_genvar ? "32'($signed(32'sd0 + ("
                                 : gfg_format(s->ctx, "$bits(%s )'(1'b1 ? $signed(1'b1 ? (", v),
               *close = is_genvar ? ")))" : gfg_format(s->ctx, ") : $signed(%s )) : %s )", v, v),
               *start = *sign->at == '='
                            ? "("
                            : gfg_format(s->ctx, "%s %.*s (", v, sign->length - 1, sign->at);
    s->instead[name - s->words.at] = "";
    s->instead[sign - s->words.at] =
        gfg_format(s->ctx, "%s = %s%s%s", v, open, start, counts ? "1" : "");
    insert(s, end, gfg_format(s->ctx, ")%s", close));
}

static void spell_loop(speller *s, const gfg_token *first) {
    const gfg_token *condition = next_of(first, ";"),
                    *step = condition->length ? next_of(condition + 1, ";") : condition;
    if (gfg_token_in(first, "genvar"))
        gfg_table_intern(&s->genvars, first[1].at, (size_t)first[1].length, 0);
    if (!gfg_token_in(condition, ";") || !gfg_token_in(step, ";"))
        return;
    spell_counter(s, first, condition);
    spell_counter(s, step + 1, next_of(step + 1, ";"));
}

static void list_words(speller *s, gfg_text text) {
    const char *macro_end = text.at;
    for (gfg_token t = {.at = text.at}; gfg_next_lexeme(&t);) {
        const size_t aside = gfg_aside_length(&t);
        macro_end = gfg_token_in(&t, "`define") ? t.at + aside : macro_end;
        if (aside && *t.at == '(')
            t.length = (int)aside;
        else if (!gfg_is_blank(&t) && !gfg_token_in(&t, "\\")) {
            GFG_PUSH(s->ctx, s->words, t);
            GFG_PUSH(s->ctx, s->in_macro, t.at < macro_end);
        }
    }
    GFG_PUSH(s->ctx, s->words, (gfg_token){.at = text.at + text.len});
}

gfg_text gfg_spelled_out(gfg_text text, const gfg_port_widths *ports) {
    speller s = {text.ctx, .genvars = gfg_table_new(text.ctx)};
    list_words(&s, text);
    s.before = GFG_NEW(s.ctx, const char *, s.words.len);
    s.instead = GFG_NEW(s.ctx, const char *, s.words.len);
    for (const gfg_token *t = s.words.at; t->length; t++) {
        if (gfg_token_in(t, "endmodule"))
            s.genvars = gfg_table_new(s.ctx);
        for (const gfg_token *v = t; gfg_token_in(v, v == t ? "genvar" : ",") && v[1].length;
             v += 2)
            gfg_table_intern(&s.genvars, v[1].at, (size_t)v[1].length, 0);
        if (gfg_token_in(t, "for") && gfg_token_in(t + 1, "("))
            spell_loop(&s, t + 2);
        const bool is_escaped = *t->at == '\\';
        if (t > s.words.at && !gfg_token_in(t - 1, ". module function task") &&
            gfg_table_find(&ports->index, t->at + is_escaped, (size_t)(t->length - is_escaped)) >=
                0)
            spell_ports(&s, t, ports);
    }
    gfg_text out = gfg_text_new(s.ctx);
    const char *copied = text.at;
    for (int i = 0; i < s.words.len; i++) {
        const gfg_token *t = &s.words.at[i];
        if (!s.before[i] && !s.instead[i] && t->length)
            continue;
        gfg_append(&out, copied, (size_t)(t->at - copied));
        gfg_print(&out, "%s%s", s.before[i] ? s.before[i] : "", s.instead[i] ? s.instead[i] : "");
        copied = t->at + (s.instead[i] ? t->length : 0);
    }
    return out;
}
