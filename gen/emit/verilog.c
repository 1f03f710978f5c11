#include "emit/verilog.h"

#include <string.h>

#include "emit/hierarchy.h"
#include "emit/template.h"

/* Wraps at spaces. Verilator refuses very long lines, and a modulus can be very long. */
static void write_comment(gfg_text *out, const char *text) {
    enum { ROOM = 94 };
    for (const char *indent = ""; *text; indent = "  ") {
        int length = (int)strnlen(text, ROOM);
        while (text[length] && text[length] != ' ' && memchr(text, ' ', (size_t)length))
            length--;
        /* A comment that opens with the word "verilator" would be read as a directive. */
        gfg_print(out, "// %s%s%.*s\n", *indent ? "|" : "", indent, length, text);
        text += length + (text[length] == ' ');
    }
}

static const char *layout_of_bits(const gfg_field *field) {
    const gfg_fq *fq = field->fq;
    const char *position = field->msb ? gfg_format(fq->ctx, "(%d - i)", field->n - 1) : "i";
    if (fq->q == 2)
        return gfg_format(fq->ctx, "Bit %s of a, b and c is the coefficient of x^i.", position);
    const char *digits =
        fq->e == 1
            ? "in plain binary"
            : gfg_format(fq->ctx,
                         "as %d digits of %d bits, lowest first, on the powers of a root of %s",
                         fq->e, fq->digit_bits,
                         gfg_poly_text(gfg_poly_from(field->fq, fq->modulus, fq->e + 1), 'a'));
    return gfg_format(fq->ctx, "Bits [%d*%s +: %d] of a, b and c are the coefficient of x^i, %s.",
                      fq->bits, position, fq->bits, digits);
}

static void write_header(gfg_text *out, const gfg_core *core, const gfg_design *design,
                         const char *command) {
    gfg_ctx *ctx = out->ctx;
    const gfg_field *field = &core->field;
    write_comment(out, gfg_format(ctx, "c = a b in GF(%d^%d), modulo %s", field->fq->q, field->n,
                                  gfg_poly_text(field->modulus, 'x')));
    write_comment(out, layout_of_bits(field));
    if (core->shares > 1)
        write_comment(out,
                      gfg_format(ctx,
                                 "Each is the XOR of %d shares, with share j at [j*%d +: %d]. r "
                                 "takes %d fresh random bits in the cycle of their operands.",
                                 core->shares, field->n, field->n, core->random_bits));
    if (core->stages)
        write_comment(
            out,
            "The handshake follows the AXI4-Stream rules. rst is synchronous and active high.");
    write_comment(
        out,
        gfg_format(
            ctx, "Construction %s: %d products in GF(%d), %d additions, depth %d, latency %d.",
            gfg_construction_names[design->recipe.construction], design->counts.products,
            field->fq->q, design->counts.additions, design->counts.depth, gfg_core_latency(core)));
    write_comment(out, gfg_format(ctx, "Made and proved by: %s", command));
}

static void write_cells(gfg_text *out, const gfg_core *core, const gfg_counts *counts) {
    const gfg_fq *fq = core->field.fq;
    const gfg_elt top = fq->e > 1 ? gfg_fq_pow(fq, (gfg_elt)fq->p, fq->e) : 0;
    const gfg_setting settings[] = {
        {"E", gfg_format(fq->ctx, "%d", fq->e)},
        {"K", gfg_format(fq->ctx, "%d", fq->digit_bits)},
        {"P", gfg_format(fq->ctx, "%d'd%d", fq->digit_bits + 1, fq->p)},
        {"TOP", gfg_format(fq->ctx, "%d'h%x", fq->bits, (unsigned)gfg_fq_pack(fq, top))},
        {NULL, NULL},
    };
    const char *family = fq->q == 3 ? "f3" : fq->p == 2 ? "binary" : "odd";
    const char *const kinds[] = {"mul", "add", "scale"};
    const int uses[] = {counts->products, counts->additions, counts->scalings};
    for (int i = 0; i < GFG_LENGTH(kinds) && fq->q > 2; i++)
        if (uses[i]) {
            gfg_print(out, "\n");
            gfg_template(out, gfg_format(fq->ctx, "fq_%s_%s.v", kinds[i], family), core->name,
                         settings);
        }
}

gfg_text gfg_verilog(const gfg_core *core, const gfg_design *design, const char *command) {
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    write_header(&out, core, design, command);
    gfg_print(&out, "\n`default_nettype none\n\n");
    gfg_write_hierarchy(&out, core, &design->netlist);
    write_cells(&out, core, &design->counts);
    if (core->stages) {
        gfg_print(&out, "\n");
        gfg_template(&out, "stream.v", core->name,
                     (const gfg_setting[]){{"STAGES", gfg_format(out.ctx, "%d", core->stages)},
                                           {NULL, NULL}});
    }
    gfg_print(&out, "\n`default_nettype wire\n");
    return out;
}
