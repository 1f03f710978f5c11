#include "hardware/rtl/writer.h"

#include <string.h>

#include "hardware/rtl/lines.h"

/* An instance with more ports gets a line for each. A longer number is written in parts. */
enum { MOST_IN_A_LINE = 4, LONGEST_NUMBER = 256 };

static void write_expr(gfg_text *out, const gfg_expr *x, bool brackets);

static void write_parts(gfg_text *out, const gfg_expr *x) {
    for (; x->kind == GFG_EXPR_JOIN; x = x->in[1]) {
        write_parts(out, x->in[0]);
        gfg_print(out, ", ");
    }
    write_expr(out, x, false);
}

static const char *number_text(gfg_ctx *ctx, gfg_big value, int width) {
    gfg_text out = gfg_text_new(ctx);
    for (int end = width, first; end; end = first) {
        first = (end - 1) / LONGEST_NUMBER * LONGEST_NUMBER;
        gfg_print(&out, "%s%d'h", out.len ? ", " : "", end - first);
        for (int i = (end - 1) / 64; 64 * i >= first; i--)
            gfg_print(&out, "%0*llx", (GFG_MIN(end - 64 * i, 64) + 3) / 4,
                      (unsigned long long)gfg_big_limb(&value, i));
    }
    return width > LONGEST_NUMBER ? gfg_format(ctx, "{%s}", out.at) : out.at;
}

void gfg_write_full_table(gfg_text *out, gfg_full_table t) {
    gfg_ctx *ctx = out->ctx;
    const int count = 1 << t.bits, in_line = GFG_MIN(count, t.width > 128  ? 1
                                                            : t.width > 52 ? 2
                                                            : t.width > 16 ? 4
                                                                           : 8);
    gfg_print(out, "  wire [%d:0] %s%d = {\n", t.width * count - 1, t.stem, count);
    for (int top = count - 1; top >= 0; top -= in_line) {
        gfg_text row = gfg_text_new(ctx);
        for (int i = top; i > top - in_line; i--)
            gfg_print(&row, "%s%s%s", i < top ? " " : "",
                      number_text(ctx, t.entries[i].value, t.width), i ? "," : "");
        gfg_write_statement(out, "    ", row.at,
                            in_line > 1 ? gfg_format(ctx, "%d to %d", top, top + 1 - in_line)
                                        : gfg_format(ctx, "%d", top));
    }
    gfg_print(out, "  };\n");
    for (int bit = t.bits - 1; bit >= 0; bit--) {
        const int left = 1 << bit, width = t.width * left;
        gfg_print(out, "  wire [%d:0] %s%d = %s[%d] ? %s%d[%d:%d] : %s%d[%d:0];\n", width - 1,
                  t.stem, left, t.index, t.first + bit, t.stem, 2 * left, 2 * width - 1, width,
                  t.stem, 2 * left, width - 1);
    }
}

/* It ends its statement itself, since the last entry's remark comes after that. */
static void write_table(gfg_text *out, const gfg_expr *x) {
    gfg_ctx *ctx = out->ctx;
    for (int i = 0; i < x->entries.len; i++) {
        const char *entry = number_text(ctx, x->entries.at[i].value, x->width);
        gfg_write_statement(out, "      ",
                            i + 1 == x->entries.len
                                ? gfg_format(ctx, "%s;", entry)
                                : gfg_format(ctx, "%s == %d'd%-3d ? %s :", x->in[0]->name,
                                             x->in[0]->width, i, entry),
                            x->entries.at[i].remark);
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
        write_parts(out, x);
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

static void write_assignment(gfg_text *out, const gfg_expr *s) {
    gfg_write_statement(
        out, "  ", gfg_format(out->ctx, "assign %s = %s;", s->name, text_of(out->ctx, s->in[0])),
        NULL);
}

static void write_heading(gfg_text *out, const char *heading) {
    gfg_print(out, "\n");
    gfg_write_comment(out, "  ", heading);
}

/* Icarus warns of an attribute on a declaration with an assignment. */
static void write_declaration(gfg_text *out, const gfg_expr *s) {
    gfg_ctx *ctx = out->ctx;
    const bool is_wire = s->kind == GFG_EXPR_WIRE;
    const gfg_expr *value = is_wire && !s->is_kept && !s->is_assigned_last ? s->in[0] : NULL;
    const bool is_table = value && value->kind == GFG_EXPR_TABLE;
    if (s->heading || is_table)
        write_heading(out, is_table ? s->remark : s->heading);
    const int bits = is_table ? value->in[0]->width : 0;
    if (bits > 1 && value->entries.len == 1 << bits && !value->entries.at[0].remark) {
        gfg_write_full_table(out, (gfg_full_table){s->name, value->in[0]->name, 0, bits, s->width,
                                                   value->entries.at});
        gfg_print(out, "  wire %s = %s1;\n\n", declared(ctx, s), s->name);
    } else if (is_table) {
        gfg_print(out, "  wire %s =\n", declared(ctx, s));
        write_table(out, value);
        gfg_print(out, "\n");
    } else
        gfg_write_statement(out, "  ",
                            gfg_format(ctx, "%s%s %s%s%s;",
                                       !s->is_kept ? ""
                                       : is_wire   ? "(* keep *) "
                                                   : "(* dont_touch = \"true\", preserve *) ",
                                       is_wire ? "wire" : "reg", declared(ctx, s),
                                       value ? " = " : "", value ? text_of(ctx, value) : ""),
                            s->remark);
    if (is_wire && s->is_kept)
        write_assignment(out, s);
}

/* An instance and a signal cannot have one name. */
static void write_child(gfg_text *out, const gfg_module *parent, const gfg_child *child) {
    gfg_ctx *ctx = out->ctx;
    const gfg_module *m = child->module;
    const bool breaks = m->ports > MOST_IN_A_LINE || gfg_named(m, "clk");
    if (child->remark)
        write_heading(out, child->remark);
    gfg_text line = gfg_text_new(ctx);
    gfg_print(&line, "%s %s (", m->name,
              gfg_free_name(parent, gfg_format(ctx, "u_%s", child->label)));
    if (breaks)
        gfg_write_statement(out, "  ", line.at, NULL);
    for (int p = 0; p < m->ports; p++) {
        const char *pin = gfg_format(ctx, ".%s(%s)%s", m->signals.at[p]->name,
                                     text_of(ctx, child->pins[p]), p + 1 < m->ports ? "," : ");");
        if (breaks)
            gfg_write_statement(out, "      ", pin, NULL);
        else
            gfg_print(&line, "%s%s", p ? " " : "", pin);
    }
    if (!breaks)
        gfg_write_statement(out, "  ", line.at, NULL);
}

typedef GFG_VEC(const gfg_expr *) registers;

/* Its enable, if it has no clear to come before that. */
static const char *plain_enable(gfg_ctx *ctx, const gfg_expr *reg) {
    return reg->in[1] && !reg->in[2] ? text_of(ctx, reg->in[1]) : "";
}

static void write_load(gfg_text *out, const char *indent, const gfg_expr *reg, bool with_enable) {
    gfg_ctx *ctx = out->ctx;
    const gfg_expr *clear = reg->in[2];
    if (clear)
        gfg_write_statement(out, indent,
                            gfg_format(ctx, "if (%s) %s <= %s;", text_of(ctx, clear), reg->name,
                                       reg->cleared.size
                                           ? number_text(ctx, reg->cleared, reg->width)
                                           : gfg_format(ctx, "%d'd0", reg->width)),
                            NULL);
    gfg_write_statement(out, indent,
                        gfg_format(ctx, "%s%s%s <= %s;", clear ? "else " : "",
                                   with_enable && reg->in[1]
                                       ? gfg_format(ctx, "if (%s) ", text_of(ctx, reg->in[1]))
                                       : "",
                                   reg->name, text_of(ctx, reg->in[0])),
                        NULL);
}

/* Neighbours with one enable share their `if`. */
static void write_block(gfg_text *out, registers all) {
    gfg_ctx *ctx = out->ctx;
    const gfg_expr *first = all.at[0], *clear = first->in[2];
    GFG_ASSERT(ctx, all.len == 1 || !(first->clears_at_once || first->is_kept));
    if (first->block)
        write_heading(out, first->block);
    gfg_print(out, "%s  %salways @(posedge clk", first->block ? "" : "\n",
              first->is_kept ? "(* keep *) " : "");
    if (first->clears_at_once)
        gfg_print(out, " or %s %s", clear->name ? "posedge" : "negedge",
                  (clear->name ? clear : clear->in[0])->name);
    gfg_print(out, ")%s\n", all.len > 1 ? " begin" : "");
    for (int i = 0, end; i < all.len; i = end) {
        const char *enable = plain_enable(ctx, all.at[i]);
        for (end = i + 1;
             *enable && end < all.len && gfg_equal(enable, plain_enable(ctx, all.at[end]));)
            end++;
        const bool shares = end > i + 1;
        if (shares)
            gfg_print(out, "    if (%s) begin\n", enable);
        for (int k = i; k < end; k++)
            write_load(out, shares ? "      " : "    ", all.at[k], !shares);
        gfg_print(out, "%s", shares ? "    end\n" : "");
    }
    gfg_print(out, "%s", all.len > 1 ? "  end\n" : "");
}

static void write_registers(gfg_text *out, const gfg_module *m) {
    gfg_table index = gfg_table_new(m->ctx);
    GFG_VEC(registers) blocks = {0};
    for (int i = m->ports; i < m->signals.len; i++) {
        const gfg_expr *reg = m->signals.at[i];
        if (reg->kind != GFG_EXPR_REGISTER)
            continue;
        const int own = reg->block
                            ? gfg_table_intern(&index, reg->block, strlen(reg->block), blocks.len)
                            : blocks.len;
        if (own == blocks.len)
            GFG_PUSH(m->ctx, blocks, (registers){0});
        GFG_ASSERT(m->ctx, blocks.at);
        GFG_PUSH(m->ctx, blocks.at[own], reg);
    }
    for (int i = 0; i < blocks.len; i++)
        write_block(out, blocks.at[i]);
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
            write_assignment(out, signals[p]);
    write_registers(out, m);
    if (m->body)
        gfg_append(out, m->body, strlen(m->body));
    gfg_print(out, "endmodule\n");
}
