#include "spec/preset.h"

#include "hardware/spec.h"

const gfg_operation gfg_multiply = {"multiply", GFG_VALUE_PRODUCT, .has_b = true},
                    gfg_polynomial = {"polynomial", GFG_VALUE_UNREDUCED, true, true},
                    gfg_frobenius = {"frobenius", .op = GFG_VALUE_FROBENIUS},
                    gfg_scale = {"scale", .op = GFG_VALUE_PRODUCT},
                    gfg_invert = {"invert", .op = GFG_VALUE_INVERSE},
                    gfg_convert = {"convert", .op = GFG_VALUE_CONVERTED},
                    gfg_square = {"square", .op = GFG_VALUE_POWER},
                    gfg_written = {"formula", .op = GFG_VALUE_INPUT};

const gfg_operation *const gfg_operations[] = {
    &gfg_multiply, &gfg_polynomial, &gfg_frobenius, &gfg_scale,
    &gfg_invert,   &gfg_convert,    &gfg_square,    NULL};

const gfg_operation *gfg_operation_named(const char *name) {
    const gfg_operation *const *row = gfg_operations;
    while (*row && !gfg_equal((*row)->name, name))
        row++;
    return *row;
}

const char *gfg_operation_option(gfg_ctx *ctx, const gfg_preset *preset) {
    return preset->operation == &gfg_written
               ? "--formula"
               : gfg_format(ctx, "--operation %s",
                            preset->typed ? preset->typed : preset->operation->name);
}

static const char *term_text(gfg_ctx *ctx, const gfg_preset *preset, int width, const char *q) {
    if (preset->operation == &gfg_frobenius)
        return preset->power == 1 ? gfg_format(ctx, "a^%s", q)
                                  : gfg_format(ctx, "a^(%s^%d)", q, preset->power);
    if (preset->operation == &gfg_scale)
        return gfg_format(ctx, "0x%s a", gfg_wires_hex(ctx, preset->constant, width));
    return preset->operation == &gfg_invert   ? "1 / a (0 for a = 0)"
           : preset->operation == &gfg_square ? "a^2"
           : preset->operation->has_b         ? "a b"
                                              : "a";
}

static const char *text_of(gfg_ctx *ctx, gfg_sharing s, const char *term) {
    return gfg_format(ctx, "c = %s%s%s",
                      s.terms > 1
                          ? gfg_format(ctx, "a_0 b_0 + %sa_%d b_%d", s.terms > 2 ? "... + " : "",
                                       s.terms - 1, s.terms - 1)
                          : term,
                      s.addend ? " + d" : "",
                      s.lanes > 1 ? gfg_format(ctx, " in each of %d lanes", s.lanes) : "");
}

/* Returns NULL for a port without values, which is left out. */
static int *add_port(gfg_formula *f, gfg_port bus, int terms, int lanes, int length,
                     const char *meaning) {
    gfg_formula_port port = {gfg_port_names[bus], bus, terms * lanes, length, .meaning = meaning};
    port.item = lanes == 1 ? "Term k" : terms == 1 ? "Lane j" : "Term k of lane j";
    port.index = lanes == 1 ? "k" : terms == 1 ? "j" : gfg_format(f->ctx, "(j*%d + k)", terms);
    return port.count ? gfg_formula_add_port(f, port) : NULL;
}

const gfg_formula *gfg_formula_of(gfg_ctx *ctx, const gfg_preset *preset, int n, int bits,
                                  const char *q) {
    const gfg_sharing s = preset->sharing;
    const bool has_b = preset->operation->has_b;
    const int length = preset->operation->is_unreduced ? 2 * n - 1 : n;
    gfg_formula *f = GFG_NEW(ctx, gfg_formula, 1);
    *f = (gfg_formula){ctx, .text = text_of(ctx, s, term_text(ctx, preset, n * bits, q))};
    const int *a = add_port(f, GFG_PORT_A, s.terms, s.lanes, n,
                            has_b ? "The first factor" : "The operand"),
              *b = add_port(f, GFG_PORT_B, has_b * s.terms, 1, n, "The second factor"),
              *d = add_port(f, GFG_PORT_D, s.addend, s.lanes, length, "It is added to the result");
    int *c = add_port(f, GFG_PORT_C, 1, s.lanes, length, "The result");
    gfg_formula_value term = {GFG_VALUE_CONSTANT, .length = length, preset->power, preset->constant,
                              preset->to};
    term.y = preset->operation == &gfg_scale ? gfg_formula_add(f, term) : 0;
    term.op = preset->operation->op;
    term.exponent = gfg_big_of(2);
    for (int lane = 0; lane < s.lanes; lane++)
        for (int i = 0; i < s.terms + (d != NULL); i++) {
            int next = d ? d[lane] : 0;
            if (i < s.terms) {
                term.x = a[lane * s.terms + i];
                term.y = b ? b[i] : term.y;
                next = gfg_formula_add(f, term);
            }
            const gfg_formula_value sum = {GFG_VALUE_SUM, c[lane], next, .length = length};
            c[lane] = i ? gfg_formula_add(f, sum) : next;
        }
    return f;
}
