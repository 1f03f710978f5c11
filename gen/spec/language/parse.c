#include "spec/language/parse.h"

#include <string.h>

#include "spec/language/limits.h"
#include "spec/language/reader.h"

/* A longer formula is not quoted in a sentence. */
enum { MOST_QUOTED = 160 };

static bool is_declaration(const gfg_lexeme *first) {
    return first->kind == GFG_LEXEME_NAME &&
           (gfg_equal(first->text, "input") || gfg_equal(first->text, "output"));
}

/* What a name means where it is read depends on the statements after it. */
static void look_ahead(gfg_formula_reader *r) {
    for (const gfg_lexeme *token = r->at; token->kind != GFG_LEXEME_END; token++) {
        if (token->kind != GFG_LEXEME_NAME || (token > r->at && token[-1].kind != ';'))
            continue;
        r->has_declarations |= is_declaration(token);
        if (token[1].kind == '=')
            gfg_table_intern(&r->assigned, token->text, strlen(token->text), (int)(token - r->at));
    }
}

static const gfg_lexeme *read_name(gfg_formula_reader *r, const char *way_out) {
    if (r->at->kind != GFG_LEXEME_NAME)
        GFG_REFUSE(r, r->at, "expected a name, and found %s.\n%s",
                   gfg_excerpt(r->core->ctx, r->at->text), way_out);
    return r->at++;
}

static void declare(gfg_formula_reader *r, bool is_input) {
    const gfg_lexeme *name = read_name(r, "Declare ports as in: input a, v[16], k: base.");
    if (gfg_name_at(r, name))
        GFG_REFUSE(r, name,
                   "%s is already used in line %d.\nDeclare each port once, before its use.",
                   name->text, gfg_name_at(r, name)->first->line);
    const bool is_vector = gfg_takes(r, '[');
    const gfg_big length = is_vector ? gfg_read_index(r) : gfg_big_of(1);
    if (length.size <= 0)
        GFG_REFUSE(r, name + 2, "a vector has at least one element.\nGive its length, as in %s[4].",
                   name->text);
    const gfg_array shape = gfg_array_new(r, name, is_vector, 1, gfg_big_int(length));
    const bool is_base = gfg_takes(r, ':');
    if (is_base && (!is_input || !gfg_equal(r->at++->text, "base")))
        GFG_REFUSE(r, r->at - 1,
                   "only an input has a type, and the only type is base.\nWrite input %s: base, or "
                   "leave the type out.",
                   name->text);
    for (int i = 0; i < shape.cols; i++)
        shape.values[i] = GFG_NOT_ASSIGNED;
    if (is_input)
        gfg_add_input(r, name, shape,
                      is_base && r->constants->base->digits < gfg_core_degree(r->core));
    else
        gfg_add_name(r, (gfg_binding_of_name){name, shape, .is_output = true});
}

/* A value keeps the first name that it gets. */
static void name_values(gfg_formula_reader *r, const char *name, gfg_array whole, gfg_array part) {
    for (const int *value = part.values; value < part.values + gfg_array_size(part); value++)
        if (*value >= 0 && !r->formula->values.at[*value].name)
            r->formula->values.at[*value].name =
                whole.rank ? gfg_format(r->core->ctx, "%s_%d", name, (int)(value - whole.values))
                           : name;
}

/* The part of a declared output that the statement assigns. It has no values for a new name. */
static gfg_array read_target(gfg_formula_reader *r, const gfg_lexeme *name) {
    const gfg_binding_of_name *own = gfg_name_at(r, name);
    if (r->at->kind == '[' && !(own && own->is_output))
        GFG_REFUSE(
            r, name,
            "only a declared output is assigned in parts.\nAdd output %s[N], or write %s = [a, b].",
            name->text, name->text);
    const gfg_array target = !own                ? (gfg_array){0}
                             : gfg_takes(r, '[') ? gfg_read_part(r, own->array)
                                                 : own->array;
    gfg_expect(r, '=');
    for (int i = 0; i < gfg_array_size(target); i++)
        if (target.values[i] != GFG_NOT_ASSIGNED)
            GFG_REFUSE(r, name, "%s %s.\nEach name is assigned once. Use a new one.",
                       gfg_excerpt(r->core->ctx, gfg_lexemes_text(r->core->ctx, name, r->at - 1)),
                       own->is_input ? "is an input" : "is already assigned");
    return target;
}

static void assign(gfg_formula_reader *r) {
    gfg_ctx *ctx = r->core->ctx;
    const gfg_lexeme *name =
        read_name(r, r->at->kind == '/' ? "A comment starts with #."
                                        : "Each statement gives one name its value, as in: y = a * "
                                          "b + c. Only an open bracket continues a line.");
    gfg_array target = read_target(r, name);
    const gfg_array value = gfg_read_expression(r);
    if (!target.values)
        target = gfg_add_name(
                     r, (gfg_binding_of_name){name, .array = gfg_array_new(r, name, value.rank,
                                                                           value.rows, value.cols)})
                     ->array;
    if (target.rank != value.rank || target.cols != value.cols)
        GFG_REFUSE(r, name,
                   "this is declared as %s, and gets %s.\nChange the declaration, or the value.",
                   gfg_array_shape(ctx, target), gfg_array_shape(ctx, value));
    memmove(target.values, value.values, (size_t)gfg_array_size(value) * sizeof(int));
    name_values(r, name->text, gfg_name_at(r, name)->array, target);
}

static void read_statement(gfg_formula_reader *r) {
    const gfg_lexeme *first = r->at;
    if (is_declaration(first)) {
        r->at++;
        do
            declare(r, gfg_equal(first->text, "input"));
        while (gfg_takes(r, ','));
    } else
        assign(r);
    GFG_PUSH(r->core->ctx, r->formula->statements, gfg_lexemes_text(r->core->ctx, first, r->at));
    gfg_expect(r, ';');
}

static const char *text_of(const gfg_formula *f) {
    gfg_text out = gfg_text_new(f->ctx);
    for (int i = 0; i < f->statements.len; i++)
        if (strchr(f->statements.at[i], '='))
            gfg_print(&out, "%s%s", out.len ? "; " : "", f->statements.at[i]);
    return out.len <= MOST_QUOTED
               ? out.at
               : gfg_format(f->ctx, "a formula of %s",
                            gfg_counted_as(f->ctx, f->statements.len, "statement"));
}

const gfg_formula *gfg_parse_formula(const gfg_core *core, gfg_text raw, const char *what,
                                     gfg_names *notes) {
    gfg_ctx *ctx = core->ctx;
    gfg_formula *f = GFG_NEW(ctx, gfg_formula, 1);
    gfg_formula_reader r = {
        gfg_scan_formula(raw, what), .core = core,      f, gfg_constants_new(core),
        .index = gfg_table_new(ctx), gfg_table_new(ctx)};
    *f = (gfg_formula){ctx, .source = r.scanned.source};
    r.at = r.scanned.tokens.at;
    look_ahead(&r);
    while (r.at->kind != GFG_LEXEME_END)
        if (!gfg_takes(&r, ';'))
            read_statement(&r);
    gfg_add_outputs(&r);
    if (!f->sizes[GFG_PORT_A] || !f->sizes[GFG_PORT_C])
        GFG_REFUSE(&r, r.at, "the formula has no %s.\n%s",
                   f->sizes[GFG_PORT_C] ? "input" : "output",
                   r.has_declarations
                       ? "With any declaration, every port needs one, as in: input a, b; output y."
                       : "Write one such as: y = a * b + c.");
    for (int i = 0; notes && i < r.names.len; i++) {
        const gfg_binding_of_name *own = &r.names.at[i];
        if (r.has_declarations && !own->is_read && !own->is_input && !own->is_output)
            GFG_PUSH(ctx, *notes,
                     gfg_format(ctx,
                                "nothing reads %s, of line %d, and it is no declared output. So it "
                                "is not built.",
                                own->first->text, own->first->line));
    }
    f->text = text_of(f);
    return f;
}
