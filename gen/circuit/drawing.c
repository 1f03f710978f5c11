#include "circuit/drawing.h"

#include <string.h>

gfg_drawing gfg_drawing_new(gfg_ctx *ctx) {
    gfg_drawing d = {gfg_circuit_new(ctx, NULL), gfg_text_new(ctx), gfg_text_new(ctx), GFG_LOW, 0};
    d.clock = gfg_draw_input(&d, "clk", 1).bits.at[0];
    return d;
}

gfg_drawn gfg_draw_input(gfg_drawing *d, const char *name, int width) {
    return (gfg_drawn){name, gfg_circuit_port_add(d->circuit, name, width, false)};
}

/* Every operator's text is in brackets, which a whole expression does not need. */
static const char *bare(gfg_drawing *d, gfg_drawn x) {
    return *x.text == '(' ? gfg_format(d->circuit->ctx, "%.*s", (int)strlen(x.text) - 2, x.text + 1)
                          : x.text;
}

void gfg_draw_output(gfg_drawing *d, const char *name, gfg_drawn value, bool visible) {
    gfg_print(&d->statements, "  assign %s = %s;\n", name, bare(d, value));
    if (visible)
        memcpy(gfg_circuit_port_add(d->circuit, name, value.bits.len, true).at, value.bits.at,
               (size_t)value.bits.len * sizeof(gfg_signal));
}

gfg_drawn gfg_draw_wire(gfg_drawing *d, const char *name, gfg_drawn value, const char *remark) {
    gfg_print(&d->declarations, "  wire [%d:0] %s = %s;  // %s\n", value.bits.len - 1, name,
              bare(d, value), remark);
    return (gfg_drawn){name, value.bits};
}

gfg_drawn gfg_draw_register(gfg_drawing *d, const char *name, int width, const char *remark) {
    const gfg_ints bits = gfg_word(d->circuit->ctx, width, GFG_LOW);
    const gfg_signal edges = gfg_gate_get(d->circuit, GFG_GATE_BUNDLE, d->clock, GFG_LOW, GFG_LOW);
    for (int i = 0; i < width; i++)
        bits.at[i] =
            gfg_gate_add(d->circuit, (gfg_gate){GFG_GATE_REGISTER, .in = {GFG_LOW, edges}});
    gfg_print(&d->declarations, "  reg [%d:0] %s;  // %s\n", width - 1, name, remark);
    d->flip_flops += width;
    return (gfg_drawn){name, bits};
}

void gfg_draw_load(gfg_drawing *d, gfg_drawn reg, gfg_drawn reset, gfg_drawn enable,
                   gfg_drawn value) {
    const gfg_drawn zero = gfg_draw_number(d, reg.bits.len, 0),
                    kept = gfg_draw_choice(d, enable, value, reg),
                    next = reset.text ? gfg_draw_choice(d, reset, zero, kept) : kept;
    for (int i = 0; i < reg.bits.len; i++)
        d->circuit->gates.at[reg.bits.at[i] >> 1].in[0] = next.bits.at[i];
    gfg_print(&d->statements, "\n  always @(posedge clk)\n    ");
    if (reset.text)
        gfg_print(&d->statements, "if (%s) %s <= %s;\n    else ", bare(d, reset), reg.text,
                  zero.text);
    gfg_print(&d->statements, "if (%s) %s <= %s;\n", bare(d, enable), reg.text, bare(d, value));
}

gfg_drawn gfg_draw_number(gfg_drawing *d, int width, int value) {
    const gfg_ints bits = gfg_word(d->circuit->ctx, width, GFG_LOW);
    for (int i = 0; value >> i; i++)
        bits.at[i] = value >> i & 1;
    return (gfg_drawn){width ? gfg_format(d->circuit->ctx, "%d'd%d", width, value) : NULL, bits};
}

gfg_drawn gfg_draw_slice(gfg_drawing *d, gfg_drawn x, int first, int count) {
    return (gfg_drawn){
        count ? gfg_format(d->circuit->ctx, "%s[%d:%d]", x.text, first + count - 1, first) : NULL,
        {x.bits.at + first, count, 0}};
}

gfg_drawn gfg_draw_join(gfg_drawing *d, gfg_drawn high, gfg_drawn low) {
    if (!high.text || !low.text)
        return high.text ? high : low;
    const gfg_ints bits = gfg_word(d->circuit->ctx, high.bits.len + low.bits.len, GFG_LOW);
    for (int i = 0; i < bits.len; i++)
        bits.at[i] = i < low.bits.len ? low.bits.at[i] : high.bits.at[i - low.bits.len];
    return (gfg_drawn){gfg_format(d->circuit->ctx, "{%s, %s}", high.text, low.text), bits};
}

static gfg_drawn one_bit(gfg_drawing *d, const char *text, gfg_signal signal) {
    return (gfg_drawn){text, gfg_word(d->circuit->ctx, 1, signal)};
}

gfg_drawn gfg_draw_not(gfg_drawing *d, gfg_drawn x) {
    gfg_signal any = GFG_LOW;
    for (int i = 0; i < x.bits.len; i++)
        any = gfg_or(d->circuit, any, x.bits.at[i]);
    return one_bit(d, gfg_format(d->circuit->ctx, "%s%s", x.bits.len > 1 ? "~|" : "!", x.text),
                   any ^ 1);
}

gfg_drawn gfg_draw_and(gfg_drawing *d, gfg_drawn x, gfg_drawn y) {
    return one_bit(d, gfg_format(d->circuit->ctx, "(%s && %s)", x.text, y.text),
                   gfg_and(d->circuit, x.bits.at[0], y.bits.at[0]));
}

gfg_drawn gfg_draw_or(gfg_drawing *d, gfg_drawn x, gfg_drawn y) {
    return one_bit(d, gfg_format(d->circuit->ctx, "(%s || %s)", x.text, y.text),
                   gfg_or(d->circuit, x.bits.at[0], y.bits.at[0]));
}

static gfg_drawn counted(gfg_drawing *d, gfg_drawn x, bool down) {
    const gfg_ints bits = gfg_word(d->circuit->ctx, x.bits.len, GFG_LOW);
    gfg_signal carry = GFG_HIGH;
    for (int i = 0; i < bits.len; i++) {
        bits.at[i] = gfg_xor(d->circuit, x.bits.at[i], carry);
        carry = gfg_and(d->circuit, x.bits.at[i] ^ down, carry);
    }
    return (gfg_drawn){
        gfg_format(d->circuit->ctx, "(%s %c %d'd1)", x.text, down ? '-' : '+', bits.len), bits};
}

gfg_drawn gfg_draw_less_one(gfg_drawing *d, gfg_drawn x) {
    return counted(d, x, true);
}

gfg_drawn gfg_draw_one_more(gfg_drawing *d, gfg_drawn x) {
    return counted(d, x, false);
}

gfg_drawn gfg_draw_choice(gfg_drawing *d, gfg_drawn select, gfg_drawn high, gfg_drawn low) {
    const gfg_ints bits = gfg_word(d->circuit->ctx, high.bits.len, GFG_LOW);
    for (int i = 0; i < bits.len; i++)
        bits.at[i] = gfg_gate_get(d->circuit, GFG_GATE_MUX, select.bits.at[0], high.bits.at[i],
                                  low.bits.at[i]);
    return (gfg_drawn){
        gfg_format(d->circuit->ctx, "(%s ? %s : %s)", select.text, high.text, low.text), bits};
}

gfg_drawn gfg_draw_table(gfg_drawing *d, const char *name, int width, gfg_drawn index,
                         const gfg_entry *entries, int count) {
    gfg_print(&d->declarations, "  wire [%d:0] %s =\n", width - 1, name);
    for (int i = 0; i < count; i++) {
        if (i + 1 < count)
            gfg_print(&d->declarations, "      %s == %d'd%-3d ? %d'h%0*x :", index.text,
                      index.bits.len, i, width, (width + 3) / 4, entries[i].value);
        else
            gfg_print(&d->declarations, "      %d'h%0*x;", width, (width + 3) / 4,
                      entries[i].value);
        gfg_print(&d->declarations, "%s%s\n", entries[i].remark ? "  // " : "",
                  entries[i].remark ? entries[i].remark : "");
    }
    gfg_drawn value = gfg_draw_number(d, width, entries[count - 1].value);
    for (int i = count - 2; i >= 0; i--) {
        gfg_signal equal = GFG_HIGH;
        for (int bit = 0; bit < index.bits.len; bit++)
            equal = gfg_and(d->circuit, equal, index.bits.at[bit] ^ !(i >> bit & 1));
        for (int bit = 0; bit < width; bit++)
            value.bits.at[bit] =
                gfg_mux(d->circuit, equal, entries[i].value >> bit & 1, value.bits.at[bit]);
    }
    return (gfg_drawn){name, value.bits};
}
