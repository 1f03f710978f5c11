/* What a core computes, on wires alone. Test benches, simulators and counterexamples need no more,
 * so they serve any kind of field. */
#ifndef GFG_HARDWARE_SPEC_H
#define GFG_HARDWARE_SPEC_H

#include "base/big.h"
#include "hardware/interface.h"

/* A byte for each wire of each data port. */
typedef struct {
    uint8_t *bits[GFG_PORTS];
} gfg_case;

typedef struct gfg_spec {
    gfg_ctx *ctx;
    void *own;
    const char *formula, *meaning; /* For people: "c = a b", and the same with the field. */
    int widths[GFG_PORTS];         /* Of one share, and with b not prepared. The masks have none. */
    gfg_named_ports named;
    int shares, element_width;
    /* Each operand is a row of digits, of so many wires, which are below the radix. */
    int digit_bits;
    gfg_big radix;
    int corners;
    /* Sets the operands, in the first share, to a corner case or beyond those to random ones. */
    void (*draw)(const struct gfg_spec *spec, gfg_case c, int index, gfg_random *random);
    /* Sets the result to the reference's. */
    void (*compute)(const struct gfg_spec *spec, gfg_case c);
} gfg_spec;

/* All zeros, with one share. */
gfg_case gfg_plain_case(const gfg_spec *spec);
gfg_big gfg_digit_at(const gfg_spec *spec, const uint8_t *bits, int index);
void gfg_set_digit(const gfg_spec *spec, uint8_t *bits, int index, gfg_big value);
gfg_big gfg_random_digit(const gfg_spec *spec, gfg_random *random);
/* With an x for each digit that has a bit above 1. */
char *gfg_wires_hex(gfg_ctx *ctx, const uint8_t *bits, int width);

/* Back from so many small digits, into wires that are zeros. Returns false if they do not fit. */
bool gfg_hex_to_wires(uint8_t *bits, int width, const char *hex, int length);
/* For a test bench: a line for each corner case, and then for `count` random vectors. It has a
 * number for each port. */
gfg_text gfg_vector_lines(const gfg_spec *spec, int count, uint64_t seed);

#endif
