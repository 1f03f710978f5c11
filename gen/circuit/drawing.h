/* A small clocked module, drawn once as both Verilog and gates, so that a proof of the gates speaks
 * of the text. The clock is `clk`. */
#ifndef GFG_CIRCUIT_DRAWING_H
#define GFG_CIRCUIT_DRAWING_H

#include "circuit/circuit.h"

typedef struct {
    gfg_circuit *circuit;
    gfg_text declarations, statements;
    gfg_signal clock;
    int flip_flops;
} gfg_drawing;

/* An expression. It has no text if it has no bits. */
typedef struct {
    const char *text;
    gfg_ints bits;
} gfg_drawn;

gfg_drawing gfg_drawing_new(gfg_ctx *ctx);
gfg_drawn gfg_draw_input(gfg_drawing *d, const char *name, int width);
/* Assigns to an output of the module. Only a `visible` one is a port of the circuit. */
void gfg_draw_output(gfg_drawing *d, const char *name, gfg_drawn value, bool visible);
/* `remark` is for the reader. */
gfg_drawn gfg_draw_wire(gfg_drawing *d, const char *name, gfg_drawn value, const char *remark);
gfg_drawn gfg_draw_register(gfg_drawing *d, const char *name, int width, const char *remark);
/* At each edge the register clears if `reset`, which may be empty; else it loads if `enable`. */
void gfg_draw_load(gfg_drawing *d, gfg_drawn reg, gfg_drawn reset, gfg_drawn enable,
                   gfg_drawn value);

gfg_drawn gfg_draw_number(gfg_drawing *d, int width, int value);
/* Of a name. */
gfg_drawn gfg_draw_slice(gfg_drawing *d, gfg_drawn x, int first, int count);
gfg_drawn gfg_draw_join(gfg_drawing *d, gfg_drawn high, gfg_drawn low);
/* Whether a name's value is zero. */
gfg_drawn gfg_draw_not(gfg_drawing *d, gfg_drawn x);
gfg_drawn gfg_draw_and(gfg_drawing *d, gfg_drawn x, gfg_drawn y);
gfg_drawn gfg_draw_or(gfg_drawing *d, gfg_drawn x, gfg_drawn y);
gfg_drawn gfg_draw_less_one(gfg_drawing *d, gfg_drawn x);
gfg_drawn gfg_draw_one_more(gfg_drawing *d, gfg_drawn x);
gfg_drawn gfg_draw_choice(gfg_drawing *d, gfg_drawn select, gfg_drawn high, gfg_drawn low);

typedef struct {
    int value;
    const char *remark; /* It may be NULL. */
} gfg_entry;

/* A wire that is the entry at `index`, or beyond the table the last one. */
gfg_drawn gfg_draw_table(gfg_drawing *d, const char *name, int width, gfg_drawn index,
                         const gfg_entry *entries, int count);

/* The bits of a register that counts up to this. */
static inline int gfg_width_for(int most) {
    int width = 1;
    while (most >> width)
        width++;
    return width;
}

#endif
