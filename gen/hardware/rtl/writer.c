#include "hardware/rtl/writer.h"

#include <string.h>

/* A join with more parts than this, and an instance with more ports, gets a line for each. */
enum { MOST_IN_A_LINE = 4 };

static void write_expr(gfg_text *out, const gfg_expr *x, bool brackets);

static int count_parts(const gfg_expr *x) {
    return x->kind == GFG_EXPR_JOIN ? count_parts(x->in[0]) + count_parts(x->in[1]) : 1;
}

static void write_parts(gfg_text *out, const gfg_expr *x, const char *separator) {
    for (; x->kind == GFG_EXPR_JOIN; x = x->in[1]) {
        write_parts(out, x->in[0], separator);
        gfg_print(out, "%s", separator);
    }
    write_expr(out, x, false);
}

static void write_entry(gfg_text *out, gfg_big value, int width) {
    gfg_print(out, "%d'h", width);
    for (int top = (width - 1) / 64, i = top; i >= 0; i--)
        gfg_print(out, "%0*llx", i < top ? 16 : (width - 64 * top + 3) / 4,
                  (unsigned long long)gfg_big_limb(&value, i));
}

void gfg_write_full_table(gfg_text *out, gfg_full_table t) {
    const int count = 1 << t.bits, in_line = GFG_MIN(count, t.width > 56   ? 2
                                                            : t.width > 16 ? 4
                                                                           : 8);
    gfg_print(out, "  wire [%d:0] %s%d = {", t.width * count - 1, t.stem, count);
    for (int i = count - 1; i >= 0; i--) {
        gfg_print(out, "%s", (i + 1) % in_line ? " " : "\n    ");
        write_entry(out, t.entries[i].value, t.width);
        gfg_print(out, "%s", i ? "," : " ");
        if (i % in_line == 0)
            gfg_print(out, "  // %d to %d", i + in_line - 1, i);
    }
    gfg_print(out, "\n  };\n");
    for (int bit = t.bits - 1; bit >= 0; bit--) {
        const int left = 1 << bit, width = t.width * left;
        gfg_print(out, "  wire [%d:0] %s%d = %s[%d] ? %s%d[%d:%d] : %s%d[%d:0];\n", width - 1,
                  t.stem, left, t.index, t.first + bit, t.stem, 2 * left, 2 * width - 1, width,
                  t.stem, 2 * left, width - 1);
    }
}

/* It ends its statement itself, since the last entry's remark comes after that. */
static void write_table(gfg_text *out, const gfg_expr *x) {
    for (int i = 0; i < x->entries.len; i++) {
        const gfg_entry entry = x->entries.at[i];
        const bool is_last = i + 1 == x->entries.len;
        gfg_print(out, "\n      ");
        if (!is_last)
            gfg_print(out, "%s == %d'd%-3d ? ", x->in[0]->name, x->in[0]->width, i);
        write_entry(out, entry.value, x->width);
        gfg_print(out, "%s%s%s", is_last ? ";" : " :", entry.remark ? "  // " : "",
                  entry.remark ? entry.remark : "");
    }
}

static void write_expr(gfg_text *out, const gfg_expr *x, bool brackets) {
    static const char *const signs[][2] = {
        [GFG_EXPR_AND] = {" && "},          [GFG_EXPR_OR] = {" || "},
        [GFG_EXPR_PLUS] = {" + "},          [GFG_EXPR_MINUS] = {" - "},
        [GFG_EXPR_CHOICE] = {" ? ", " : "}, [GFG_EXPR_SUM] = {" + "},
        [GFG_EXPR_DIFFERENCE] = {" - "},    [GFG_EXPR_PRODUCT] = {" * "},
        [GFG_EXPR_MASKED] = {" & "}};
    if (x->name)
        gfg_print(out, "%s", x->name);
    else if (x->kind == GFG_EXPR_NUMBER)
        gfg_print(out, "%d'%c%d", x->width, x->width > 1 ? 'd' : 'b', x->number);
    else if (x->kind == GFG_EXPR_SLICE && x->width == 1)
        gfg_print(out, "%s[%d]", x->in[0]->name, x->number);
    else if (x->kind == GFG_EXPR_SLICE)
        gfg_print(out, "%s[%d:%d]", x->in[0]->name, x->number + x->width - 1, x->number);
    else if (x->kind == GFG_EXPR_JOIN) {
        gfg_print(out, "{");
        write_parts(out, x, count_parts(x) > MOST_IN_A_LINE ? ",\n          " : ", ");
        gfg_print(out, "}");
    } else if (x->kind == GFG_EXPR_COPIES || x->kind == GFG_EXPR_SIGNED) {
        gfg_print(out, x->kind == GFG_EXPR_COPIES ? "{%d{" : "$signed(", x->width);
        write_expr(out, x->in[0], false);
        gfg_print(out, x->kind == GFG_EXPR_COPIES ? "}}" : ")");
    } else if (x->kind == GFG_EXPR_NOTHING)
        gfg_print(out, "%s & ~%s", x->in[0]->name, x->in[0]->name);
    else if (x->kind == GFG_EXPR_NOT) {
        gfg_print(out, x->in[0]->width > 1 ? "~|" : "!");
        write_expr(out, x->in[0], true);
    } else {
        GFG_ASSERT(out->ctx, x->kind >= GFG_EXPR_AND && x->kind <= GFG_EXPR_MASKED);
        for (int i = 0; i < 3 && x->in[i]; i++) {
            gfg_print(out, "%s", i ? signs[x->kind][i - 1] : brackets ? "(" : "");
            write_expr(out, x->in[i], true);
        }
        gfg_print(out, "%s", brackets ? ")" : "");
    }
}

static const char *text_of(gfg_ctx *ctx, const gfg_expr *x) {
    gfg_text text = gfg_text_new(ctx);
    write_expr(&text, x, false);
    return text.at;
}

static const char *declared(gfg_ctx *ctx, const gfg_expr *s) {
    return s->is_vector ? gfg_format(ctx, "[%d:0] %s", s->width - 1, s->name) : s->name;
}

/* Icarus warns of an attribute on a declaration with an assignment. */
static void write_declaration(gfg_text *out, const gfg_expr *s) {
    const bool is_wire = s->kind == GFG_EXPR_WIRE;
    const gfg_expr *value = is_wire && !s->is_kept && !s->is_assigned_last ? s->in[0] : NULL;
    const bool is_table = value && value->kind == GFG_EXPR_TABLE;
    if (s->heading || is_table)
        gfg_print(out, "\n  // %s\n", is_table ? s->remark : s->heading);
    const int bits = is_table ? value->in[0]->width : 0;
    if (bits > 1 && value->entries.len == 1 << bits && !value->entries.at[0].remark) {
        gfg_write_full_table(out, (gfg_full_table){s->name, value->in[0]->name, 0, bits, s->width,
                                                   value->entries.at});
        gfg_print(out, "  wire %s = %s1;\n\n", declared(out->ctx, s), s->name);
        return;
    }
    gfg_print(out, "  %s%s %s",
              !s->is_kept ? ""
              : is_wire   ? "(* keep *) "
                          : "(* dont_touch = \"true\", preserve *) ",
              is_wire ? "wire" : "reg", declared(out->ctx, s));
    if (is_table) {
        gfg_print(out, " =");
        write_table(out, value);
        gfg_print(out, "\n\n");
    } else
        gfg_print(out, "%s%s;%s%s\n", value ? " = " : "", value ? text_of(out->ctx, value) : "",
                  s->remark ? "  // " : "", s->remark ? s->remark : "");
    if (is_wire && s->is_kept)
        gfg_print(out, "  assign %s = %s;\n", s->name, text_of(out->ctx, s->in[0]));
}

/* An instance and a signal cannot have one name. */
static void write_child(gfg_text *out, const gfg_module *parent, const gfg_child *child) {
    const gfg_module *m = child->module;
    const bool breaks = m->ports > MOST_IN_A_LINE || gfg_named(m, "clk");
    if (child->remark)
        gfg_print(out, "\n  // %s\n", child->remark);
    gfg_print(out, "  %s %s (", m->name,
              gfg_free_name(parent, gfg_format(out->ctx, "u_%s", child->label)));
    for (int p = 0; p < m->ports; p++)
        gfg_print(out, "%s.%s(%s)%s",
                  breaks ? "\n      "
                  : p    ? " "
                         : "",
                  m->signals.at[p]->name, text_of(out->ctx, child->pins[p]),
                  p + 1 < m->ports ? "," : ");\n");
}

static void write_register(gfg_text *out, const gfg_expr *reg) {
    gfg_ctx *ctx = out->ctx;
    const gfg_expr *clear = reg->in[2];
    gfg_print(out, "\n  %salways @(posedge clk", reg->is_kept ? "(* keep *) " : "");
    if (reg->clears_at_once)
        gfg_print(out, " or %s %s", clear->name ? "posedge" : "negedge",
                  (clear->name ? clear : clear->in[0])->name);
    gfg_print(out, ")\n    ");
    if (clear)
        gfg_print(out, "if (%s) %s <= %d'%c%s;\n    else ", text_of(ctx, clear), reg->name,
                  reg->width, reg->cleared.size ? 'h' : 'd', gfg_big_text(ctx, reg->cleared, 16));
    if (reg->in[1])
        gfg_print(out, "if (%s) ", text_of(ctx, reg->in[1]));
    gfg_print(out, "%s <= %s;\n", reg->name, text_of(ctx, reg->in[0]));
}

void gfg_write_module(gfg_text *out, const gfg_module *m) {
    gfg_module_check(m);
    gfg_expr *const *signals = m->signals.at;
    if (m->comment)
        gfg_print(out, "\n// %s", m->comment);
    gfg_print(out, "\n%smodule %s (\n", m->attributes ? m->attributes : "", m->name);
    for (int p = 0; p < m->ports; p++)
        gfg_print(out, "    %s wire %s%s\n",
                  signals[p]->kind == GFG_EXPR_OUTPUT ? "output" : "input ",
                  declared(out->ctx, signals[p]), p + 1 < m->ports ? "," : "\n);");
    for (int i = m->ports; i < m->signals.len; i++)
        write_declaration(out, signals[i]);
    if (m->signals.len > m->ports && !gfg_equal(out->at + out->len - 2, "\n\n"))
        gfg_print(out, "\n");
    for (int i = 0; i < m->children.len; i++)
        write_child(out, m, &m->children.at[i]);
    for (int p = 0; p < m->signals.len; p++)
        if (signals[p]->in[0] && (p < m->ports || signals[p]->is_assigned_last))
            gfg_print(out, "  assign %s = %s;\n", signals[p]->name,
                      text_of(out->ctx, signals[p]->in[0]));
    for (int i = m->ports; i < m->signals.len; i++)
        if (signals[i]->kind == GFG_EXPR_REGISTER)
            write_register(out, signals[i]);
    if (m->body)
        gfg_append(out, m->body, strlen(m->body));
    gfg_print(out, "endmodule\n");
}
