/* Expressions, by recursive descent. */
#include <string.h>

#include "spec/language/reader.h"

static gfg_array one_element(gfg_formula_reader *r, int value) {
    return (gfg_array){0, 1, 1, gfg_filled(r->core->ctx, 1, value)};
}

static _Noreturn void reject_undeclared(gfg_formula_reader *r, const gfg_lexeme *name) {
    gfg_suggestion s = {.typed = name->text};
    for (int i = 0; i < r->names.len; i++)
        gfg_consider(&s, r->names.at[i].first->text);
    GFG_REFUSE(r, name,
               "%s is not declared or assigned before this.\n%sWith any declaration, every port "
               "needs one, as in: input %s.",
               name->text, gfg_did_you_mean(r->core->ctx, s, "", " "), name->text);
}

static gfg_array named_array(gfg_formula_reader *r, const gfg_lexeme *name) {
    gfg_binding_of_name *own = gfg_name_at(r, name);
    const int assignment = gfg_table_find(&r->assigned, name->text, strlen(name->text));
    if (!own && assignment >= 0)
        GFG_REFUSE(r, name,
                   "%s is read before it is assigned, in line %d.\nAssign it first. For its value "
                   "in the last cycle, use another name as an input.",
                   name->text, r->scanned.tokens.at[assignment].line);
    if (!own && r->has_declarations)
        reject_undeclared(r, name);
    if (!own && r->at->kind == '[')
        GFG_REFUSE(r, name,
                   "%s is read as a vector, and nothing gives its length.\nDeclare the ports, as "
                   "in: input %s[4].",
                   name->text, name->text);
    own = own ? own : gfg_add_input(r, name, one_element(r, 0), false);
    own->is_read = true;
    return own->array;
}

static gfg_array read_list(gfg_formula_reader *r, const gfg_lexeme *bracket) {
    gfg_ctx *ctx = r->core->ctx;
    GFG_VEC(gfg_array) items = {0};
    do {
        const gfg_lexeme *place = r->at;
        const gfg_array item = gfg_read_expression(r), first = items.len ? items.at[0] : item;
        if (item.rank > 1)
            GFG_REFUSE(r, place,
                       "a list holds elements or rows, and this is a matrix.\nLeave out a pair of "
                       "brackets.");
        if (item.rank != first.rank || item.cols != first.cols)
            GFG_REFUSE(r, place,
                       "this is %s, and the list starts with %s.\nMake all of them alike.",
                       gfg_array_shape(ctx, item), gfg_array_shape(ctx, first));
        GFG_PUSH(ctx, items, item);
    } while (gfg_takes(r, ',') && r->at->kind != ']');
    gfg_expect(r, ']');
    const gfg_array first = items.at[0],
                    out = gfg_array_new(r, bracket, first.rank + 1, first.rank ? items.len : 1,
                                        first.rank ? first.cols : items.len);
    for (int i = 0; i < gfg_array_size(out); i++)
        out.values[i] = items.at[i / first.cols].values[i % first.cols];
    return out;
}

static gfg_array read_primary(gfg_formula_reader *r) {
    const gfg_lexeme *token = r->at++;
    const bool is_name = token->kind == GFG_LEXEME_NAME, is_call = is_name && r->at->kind == '(';
    if (token->kind > GFG_LEXEME_NAME || (is_name && gfg_equal(token->text, "alpha")))
        return one_element(r, ~gfg_read_constant(r, token));
    if (is_call && !gfg_equal(token->text, "sum"))
        GFG_REFUSE(r, token,
                   "there is no function %s: the only one is sum.\nWrite a product as a * (b + c), "
                   "and an inverse as 1 / a.",
                   token->text);
    if (is_call || token->kind == '(') {
        r->at += is_call;
        const gfg_array inner = gfg_read_expression(r);
        gfg_expect(r, ')');
        return is_call ? gfg_array_sum(r, token, inner) : inner;
    }
    if (!is_name && token->kind != '[')
        GFG_REFUSE(
            r, token, "expected a name, a number or a bracket, and found %s.\n%s", token->text,
            token->kind == ';'
                ? "Finish the expression. Only an open bracket continues it on the next line."
            : token->kind == '/' ? "A comment starts with #."
                                 : "Add the operand that is missing.");
    return is_name ? named_array(r, token) : read_list(r, token);
}

gfg_array gfg_read_part(gfg_formula_reader *r, gfg_array x) {
    const gfg_lexeme *place = r->at;
    const gfg_big index = gfg_read_index(r);
    const int count = x.rank == 2 ? x.rows : x.cols, each = gfg_array_size(x) / count;
    if (!x.rank)
        GFG_REFUSE(r, place - 1,
                   "this is one element, so it has no index.\nDeclare a vector as in: input v[4].");
    if (index.size < 0 || gfg_big_int(index) >= count)
        GFG_REFUSE(r, place, "this index is outside %s.\nUse one from 0 to %d.",
                   gfg_array_shape(r->core->ctx, x), count - 1);
    return (gfg_array){x.rank - 1, 1, each, x.values + (ptrdiff_t)gfg_big_int(index) * each};
}

/* A power binds more tightly than the sign before it. */
static gfg_array read_factor(gfg_formula_reader *r) {
    const gfg_lexeme *first = r->at;
    gfg_array x;
    gfg_nest(r);
    if (gfg_takes(r, '+'))
        x = read_factor(r);
    else if (gfg_takes(r, '-'))
        x = gfg_array_apply(r, first, GFG_VALUE_PRODUCT, read_factor(r),
                            one_element(r, ~r->constants->minus_one));
    else {
        for (x = read_primary(r); gfg_takes(r, '[');)
            x = gfg_read_part(r, x);
        for (int i = 0; i < gfg_array_size(x); i++)
            if (x.values[i] == GFG_NOT_ASSIGNED)
                GFG_REFUSE(r, first, "%s is read before it is assigned.\nAssign it first.",
                           gfg_excerpt(r->core->ctx, gfg_lexemes_text(r->core->ctx, first, r->at)));
        const gfg_lexeme *sign = r->at;
        x = gfg_takes(r, '^') ? gfg_array_power(r, sign, x, gfg_read_exponent(r)) : x;
    }
    r->depth--;
    return x;
}

static gfg_array read_term(gfg_formula_reader *r) {
    gfg_array x = read_factor(r);
    for (const gfg_lexeme *sign = r->at;
         gfg_takes(r, '*') || gfg_takes(r, '/') || gfg_takes(r, '@'); sign = r->at) {
        const gfg_array y = read_factor(r);
        x = sign->kind == '@'
                ? gfg_array_product(r, sign, x, y)
                : gfg_array_apply(r, sign, GFG_VALUE_PRODUCT, x,
                                  sign->kind == '*' ? y
                                                    : gfg_array_power(r, sign, y, gfg_big_of(-1)));
    }
    return x;
}

gfg_array gfg_read_expression(gfg_formula_reader *r) {
    gfg_array x = read_term(r);
    for (const gfg_lexeme *sign = r->at; gfg_takes(r, '+') || gfg_takes(r, '-'); sign = r->at)
        x = gfg_array_apply(r, sign, sign->kind == '+' ? GFG_VALUE_SUM : GFG_VALUE_DIFFERENCE, x,
                            read_term(r));
    return x;
}
