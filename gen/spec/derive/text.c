#include "spec/derive/text.h"

#include <string.h>

#include "hardware/spec.h"
#include "spec/constants.h"
#include "spec/names.h"

typedef struct {
    gfg_text out;
    const gfg_core *core;
    const gfg_derivation *d;
    bool for_people;
} writer;

/* People get the plain value, and an integer with its sign. */
static const char *constant_text(const writer *w, int k) {
    const gfg_prime_field *field = &w->core->prime;
    gfg_ctx *ctx = w->out.ctx;
    const uint8_t *wires = w->d->constants.at[k];
    if (w->for_people && field->p) {
        const gfg_element own =
            gfg_prime_shift(field, gfg_element_of_wires(field, wires), -w->core->montgomery);
        wires = gfg_element_to_wires(NULL, field, own);
        if (!memchr(wires + field->p->bits, 1, (size_t)(gfg_core_width(w->core) - field->p->bits)))
            return gfg_big_text(ctx, gfg_centred(*own, field->p), 10);
    }
    const char *hex = gfg_wires_hex(ctx, wires, gfg_core_width(w->core));
    return gfg_format(ctx, "0x%s", hex + GFG_MIN(strspn(hex, "0"), strlen(hex) - 1));
}

/* The start of a term: its sign, and its constant unless that is a factor of 1. */
static void write_constant(writer *w, bool is_first, int k, bool is_factor) {
    const char *text = is_factor && k == GFG_CONSTANT_ONE ? "1" : constant_text(w, k);
    const bool negative = gfg_skip(&text, "-");
    gfg_print(&w->out, "%s", negative ? (is_first ? "-" : " - ") : is_first ? "" : " + ");
    if (!is_factor || !gfg_equal(text, "1"))
        gfg_print(&w->out, "%s%s", text, is_factor ? " " : "");
}

static void write_value(writer *w, const char *before, int value) {
    if (w->for_people)
        gfg_print(&w->out, "%s%s", before, w->d->equations.at[value].name);
    else
        gfg_print(&w->out, "%s#%d", before, value);
}

static void write_twist(writer *w, int twist) {
    const int p = gfg_big_int(gfg_core_p(w->core)), power = gfg_power(p, twist);
    if (twist && w->for_people && power < INT32_MAX)
        gfg_print(&w->out, "^%d", power);
    else if (twist)
        gfg_print(&w->out, w->for_people ? "^(p^%d)" : "'%d", twist);
}

static void write_sum(writer *w, const gfg_equation *e) {
    const bool has_brackets =
        e->products.len && (!w->for_people || e->k != GFG_CONSTANT_ONE || e->twist);
    if (e->products.len)
        write_constant(w, true, e->k, true);
    for (int i = 0; i < e->products.len; i++) {
        gfg_print(&w->out, "%s", i ? " + " : has_brackets ? "(" : "");
        write_value(w, e->products.at[i].negative ? "-" : "", e->products.at[i].x);
        write_value(w, " ", e->products.at[i].y);
    }
    gfg_print(&w->out, "%s", has_brackets ? ")" : "");
    write_twist(w, e->twist);
    for (int i = 0; i < e->terms.len; i++) {
        write_constant(w, !i && !e->products.len, e->terms.at[i].k, true);
        write_value(w, "", e->terms.at[i].value);
        write_twist(w, e->terms.at[i].twist);
    }

    if (e->constant || !gfg_operand_count(e))
        write_constant(w, !e->terms.len, e->constant, false);
}

static void write_equation(writer *w, const gfg_equation *e) {
    gfg_print(&w->out, "%s%s%s", e->name, e->is_base && !w->for_people ? ": base" : "",
              e->kind == GFG_IS_INPUT ? "" : " = ");
    if (e->kind == GFG_IS_INVERSE)
        write_value(w, "1 / ", e->terms.at->value);
    else if (e->kind != GFG_IS_INPUT)
        write_sum(w, e);
}

const char *gfg_equation_text(const gfg_core *core, const gfg_derivation *d, int equation) {
    enum { ROOM = 76 };
    writer w = {gfg_text_new(core->ctx), core, d, true};
    write_equation(&w, &d->equations.at[equation]);
    return w.out.len <= ROOM ? w.out.at : gfg_format(core->ctx, "%.*s ...", ROOM - 4, w.out.at);
}

gfg_names gfg_derivation_lines(const gfg_core *core, const gfg_derivation *d) {
    gfg_names lines = {0};
    for (int v = 0; v <= d->equations.len; v++) {
        writer w = {gfg_text_new(core->ctx), core, d, false};
        if (v < d->equations.len) {
            gfg_print(&w.out, "#%d ", v);
            write_equation(&w, &d->equations.at[v]);
        }
        for (int o = 0; v == d->equations.len && o < d->outputs.len; o++)
            write_value(&w, o ? " " : "outputs ", d->outputs.at[o]);
        GFG_PUSH(core->ctx, lines, w.out.at);
    }
    return lines;
}

typedef struct {
    gfg_constants *constants;
    gfg_derivation *out;
    const char *at;
    bool is_bad;
} reader;

static int read_below(reader *r, const char *prefix, int end) {
    const int number = gfg_skip(&r->at, prefix) ? gfg_read_number(&r->at) : -1;
    r->is_bad |= number < 0 || number >= end;
    return r->is_bad ? 0 : number;
}

static int read_value(reader *r, const char *prefix) {
    return read_below(r, prefix, r->out->equations.len);
}

static int read_twist(reader *r) {
    return *r->at == '\'' ? read_below(r, "'", gfg_core_twists(r->constants->core)) : 0;
}

/* It is 1 if there is none. */
static int read_constant(reader *r) {
    const gfg_core *core = r->constants->core;
    const int width = gfg_core_width(core), bits = gfg_digit_bits(core);
    if (!gfg_skip(&r->at, "0x"))
        return GFG_CONSTANT_ONE;
    const int length = (int)strspn(r->at, "0123456789abcdef");
    uint8_t *wires = r->constants->scratch;
    memset(wires, 0, (size_t)width);
    r->is_bad |= !gfg_hex_to_wires(wires, width, r->at, length);
    for (int first = 0; first < width; first += bits)
        r->is_bad |= gfg_big_compare(gfg_big_of_wires(core->ctx, wires + first, bits),
                                     gfg_core_p(core)) >= 0;
    r->at += length;
    return r->is_bad ? GFG_CONSTANT_ONE : gfg_constant_of(r->constants, wires);
}

static void read_products(reader *r, gfg_equation *e) {
    do {
        gfg_factors own = {.negative = gfg_skip(&r->at, "-")};
        own.x = read_value(r, "#");
        own.y = read_value(r, " #");
        GFG_PUSH(r->constants->core->ctx, e->products, own);
    } while (gfg_skip(&r->at, " + "));
    r->is_bad |= !gfg_skip(&r->at, ")");
    e->kind = GFG_IS_PRODUCTS;
    e->twist = read_twist(r);
}

static void read_sum(reader *r, gfg_equation *e) {
    do {
        gfg_linear_term term = {.k = read_constant(r)};
        if (!*r->at)
            e->constant = term.k;
        else if (!gfg_operand_count(e) && (gfg_skip(&r->at, "(") || gfg_skip(&r->at, " ("))) {
            e->k = term.k;
            read_products(r, e);
        } else {
            term.value = read_value(r, *r->at == ' ' ? " #" : "#");
            term.twist = read_twist(r);
            GFG_PUSH(r->constants->core->ctx, e->terms, term);
        }
    } while (gfg_skip(&r->at, " + "));
    r->is_bad |= e->products.len &&
                 (e->constant || e->terms.len > 1 ||
                  (e->terms.len && (e->terms.at->k != GFG_CONSTANT_ONE || e->terms.at->twist)));
}

static void read_equation(reader *r) {
    gfg_ctx *ctx = r->constants->core->ctx;
    gfg_equation e = {0};
    r->is_bad |= read_below(r, "#", INT32_MAX) != r->out->equations.len || !gfg_skip(&r->at, " ");
    e.owner = e.name = gfg_excerpt(ctx, gfg_format(ctx, "%.*s", (int)strcspn(r->at, ": "), r->at));
    r->at += strcspn(r->at, ": ");
    e.is_base = gfg_skip(&r->at, ": base");
    e.kind = gfg_skip(&r->at, " = 1 / ") ? GFG_IS_INVERSE
             : gfg_skip(&r->at, " = ")   ? GFG_IS_LINEAR
                                         : GFG_IS_INPUT;
    if (e.kind == GFG_IS_INVERSE)
        GFG_PUSH(ctx, e.terms, (gfg_linear_term){GFG_CONSTANT_ONE, .value = read_value(r, "#")});
    else if (e.kind == GFG_IS_LINEAR)
        read_sum(r, &e);
    else
        r->is_bad |= r->out->inputs++ != r->out->equations.len;
    r->is_bad |=
        !e.name || (e.kind == GFG_IS_INVERSE && (e.is_base || r->constants->core->prime.p));
    GFG_PUSH(ctx, r->out->equations, e);
}

const gfg_derivation *gfg_derivation_of_lines(const gfg_core *core, gfg_names lines) {
    reader r = {gfg_constants_new(core), .out = GFG_NEW(core->ctx, gfg_derivation, 1)};
    for (int i = 0; i < lines.len && !r.is_bad; i++) {
        r.at = lines.at[i];
        if (i + 1 < lines.len)
            read_equation(&r);
        else if (gfg_skip(&r.at, "outputs"))
            while (*r.at && !r.is_bad)
                GFG_PUSH(core->ctx, r.out->outputs, read_value(&r, " #"));
        r.is_bad |= *r.at != '\0';
    }
    for (int k = 0; k < r.constants->wires.len; k++)
        GFG_PUSH(core->ctx, r.out->constants, r.constants->wires.at[k]);
    return r.is_bad || !r.out->outputs.len ? NULL : r.out;
}
