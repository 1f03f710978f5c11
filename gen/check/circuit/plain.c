#include "check/circuit/plain.h"

#include <string.h>

/* A module with fewer is quick to read anyway. */
enum { LEAST_GATES = 1000 };

#define PREFIX "gfgen_plain"
#define DIGITS "0123456789"
#define WORD "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$" DIGITS

/* A word, or one other character. At the end of the text its length is 0. */
typedef struct {
    const char *at;
    size_t length;
} token;

typedef struct {
    gfg_box box;
    GFG_VEC(token) statements; /* The text of each gate. */
    const char *end;           /* Its "endmodule". */
} module;

typedef struct {
    gfg_ctx *ctx;
    GFG_VEC(module) modules;
    gfg_table mentioned; /* The words outside the plain statements. */
} survey;

static token token_at(const char *at) {
    for (const char *close;;) {
        at += strspn(at, " \t\r\n");
        if (gfg_starts_with(at, "//"))
            at += strcspn(at, "\n");
        else if (gfg_starts_with(at, "/*") && (close = strstr(at + 2, "*/")))
            at = close + 2;
        else
            break;
    }
    const size_t length = strspn(at, WORD);
    return (token){at, length ? length : *at != '\0'};
}

static token after(token t) {
    return token_at(t.at + t.length);
}

/* `words` has a space before and after each. */
static bool is_one_of(token t, const char *words) {
    for (const char *word = words; word[1]; word += strcspn(word + 1, " ") + 1)
        if (t.length && strncmp(word + 1, t.at, t.length) == 0 && word[1 + t.length] == ' ')
            return true;
    return false;
}

/* One letter and a number, which no keyword is. */
static bool is_signal(token t) {
    return t.length > 1 && *t.at >= 'a' && *t.at <= 'z' && strspn(t.at + 1, DIGITS) == t.length - 1;
}

static int signal_of(gfg_ctx *ctx, gfg_box *box, token t) {
    const int signal = gfg_table_intern(&box->index, t.at, t.length, box->signals.len);
    if (signal == box->signals.len)
        GFG_PUSH(ctx, box->signals,
                 memcpy(GFG_NEW(ctx, char, (int64_t)t.length + 1), t.at, t.length));
    return signal;
}

/* If a plain statement starts at *t, records it and moves *t to its semicolon. */
static bool take_statement(gfg_ctx *ctx, module *m, token *t) {
    static const char *const pattern[] = {" wire ", NULL, " = ", NULL, " ^ & ", NULL, " ; "};
    token parts[GFG_LENGTH(pattern)];
    for (int i = 0; i < GFG_LENGTH(pattern); i++) {
        parts[i] = i ? after(parts[i - 1]) : *t;
        if (pattern[i] ? !is_one_of(parts[i], pattern[i]) : !is_signal(parts[i]))
            return false;
    }
    /* Without the statement, a syntax error before "else" would go unseen. */
    if (is_one_of(after(parts[6]), " else "))
        return false;
    gfg_plain_gate gate = {.is_xor = *parts[4].at == '^'};
    for (int pin = 0; pin < 3; pin++)
        gate.pins[pin] = signal_of(ctx, &m->box, parts[(3 + 2 * pin) % 6]);
    GFG_PUSH(ctx, m->box.gates, gate);
    GFG_PUSH(ctx, m->statements, (token){t->at, (size_t)(parts[6].at + 1 - t->at)});
    *t = parts[6];
    return true;
}

/* Returns false if the file has anything that could hide or alter text: a macro, a string, an
 * escaped name, or an open comment. */
static bool find_statements(survey *s, const char *text) {
    module *m = NULL;
    int depth = 0; /* Of the blocks and brackets that are open in the module. */
    token last = {text, 0};
    for (token t = token_at(text); t.length; last = t, t = after(t)) {
        if (m && depth == 0 && is_one_of(last, " ; end endfunction ") &&
            take_statement(s->ctx, m, &t))
            continue;
        if (is_one_of(t, " \" \\ macromodule ") || gfg_starts_with(t.at, "/*") ||
            (*t.at == '`' && !gfg_starts_with(t.at, "`default_nettype ")))
            return false;
        gfg_table_intern(&s->mentioned, t.at, t.length, 0);
        depth += is_one_of(t, " ( [ { begin fork case casex casez function task generate specify ");
        depth -=
            is_one_of(t, " ) ] } end join endcase endfunction endtask endgenerate endspecify ");
        if (!is_one_of(t, " module endmodule "))
            continue;
        if (depth != 0 || (*t.at == 'm') != (m == NULL))
            return false;
        if (m) {
            m->end = t.at;
            m = NULL;
            continue;
        }
        GFG_PUSH(s->ctx, s->modules,
                 (module){.box = {gfg_format(s->ctx, PREFIX "%d", s->modules.len),
                                  .index = gfg_table_new(s->ctx)}});
        m = &s->modules.at[s->modules.len - 1];
    }
    return m == NULL;
}

typedef enum { INPUT, INNER, OUTPUT } role;

/* Of each signal. NULL if one is declared twice, which is for Yosys to judge. */
static uint8_t *roles_of(const survey *s, const gfg_box *box) {
    uint8_t *roles = GFG_NEW(s->ctx, uint8_t, box->signals.len);
    for (int g = 0; g < box->gates.len; g++) {
        const int signal = box->gates.at[g].pins[2];
        const char *name = box->signals.at[signal];
        if (roles[signal] != INPUT)
            return NULL;
        roles[signal] = gfg_table_find(&s->mentioned, name, strlen(name)) < 0 ? INNER : OUTPUT;
    }
    return roles;
}

/* Copies the text from *copied on, up to the module's end, with the box in place of its gates. */
static void rewrite(gfg_text *out, const char **copied, const module *m, const uint8_t *roles) {
    for (int g = 0; g < m->statements.len; g++) {
        const token statement = m->statements.at[g];
        const int signal = m->box.gates.at[g].pins[2];
        gfg_append(out, *copied, (size_t)(statement.at - *copied));
        if (roles[signal] == OUTPUT)
            gfg_print(out, "wire %s;", m->box.signals.at[signal]);
        for (*copied = statement.at; *copied < statement.at + statement.length; ++*copied)
            gfg_append(out, *copied, **copied == '\n');
    }
    gfg_append(out, *copied, (size_t)(m->end - *copied));
    *copied = m->end;
    gfg_print(out, "%s u_%s (", m->box.name, m->box.name);
    for (int i = 0, ports = 0; i < m->box.signals.len; i++)
        if (roles[i] != INNER)
            gfg_print(out, "%s.%s(%s)", ports++ ? ", " : "", m->box.signals.at[i],
                      m->box.signals.at[i]);
    gfg_print(out, "); ");
}

static void declare(gfg_text *out, const gfg_box *box, const uint8_t *roles) {
    gfg_print(out, "\n(* blackbox *) module %s (", box->name);
    for (int i = 0, ports = 0; i < box->signals.len; i++)
        if (roles[i] != INNER)
            gfg_print(out, "%s%s wire %s", ports++ ? ", " : "",
                      roles[i] == INPUT ? "input" : "output", box->signals.at[i]);
    gfg_print(out, "); endmodule\n");
}

gfg_text gfg_box_plain_gates(gfg_boxes *boxes, gfg_text verilog, const char *file) {
    gfg_ctx *ctx = verilog.ctx;
    survey s = {.ctx = ctx, .mentioned = gfg_table_new(ctx)};
    /* Yosys obeys translate_off in a comment. */
    if (strlen(verilog.at) != (size_t)verilog.len || strstr(verilog.at, "translate_") ||
        strstr(verilog.at, PREFIX) || !find_statements(&s, verilog.at))
        return verilog;
    gfg_text out = gfg_text_new(ctx), declarations = gfg_text_new(ctx);
    const char *copied = verilog.at, *counted = verilog.at;
    int line = 1;
    for (int i = 0; i < s.modules.len; i++) {
        const module *m = &s.modules.at[i];
        const uint8_t *roles = m->box.gates.len < LEAST_GATES ? NULL : roles_of(&s, &m->box);
        if (!roles)
            continue;
        for (int g = 0; g < m->statements.len; g++) {
            while (counted < m->statements.at[g].at)
                line += *counted++ == '\n';
            m->box.gates.at[g].source = gfg_format(ctx, "%s:%d", file, line);
        }
        rewrite(&out, &copied, m, roles);
        declare(&declarations, &m->box, roles);
        GFG_PUSH(ctx, *boxes, m->box);
    }
    gfg_print(&out, "%s%s", copied, declarations.at);
    return out;
}
