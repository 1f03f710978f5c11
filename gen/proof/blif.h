/* A gate-level circuit, as Yosys writes it in BLIF. */
#ifndef GFG_PROOF_BLIF_H
#define GFG_PROOF_BLIF_H

#include "proof/plain.h"

enum { GFG_MAX_GATE_INPUTS = 6 };
/* Drivers that are not gates. */
enum { GFG_UNDRIVEN = -1, GFG_FROM_PORT = -2, GFG_CONTESTED = -3 };

typedef enum {
    GFG_GATE_TABLE,    /* Pins: the inputs, then the output. */
    GFG_GATE_REGISTER, /* Pins: D, Q, the clock, and the enable if it has one. */
    GFG_GATE_INSTANCE, /* Pins: the model's input bits, then its output bits. */
    GFG_GATE_OPAQUE,   /* Anything else, such as a latch or a memory. */
} gfg_gate_kind;

typedef struct {
    gfg_gate_kind kind;
    int first_pin, pins;
    int inputs; /* How many of the first pins the outputs' values come from. */
    int model;
    uint64_t table; /* Bit m is the output when input i is bit i of m. */
} gfg_gate;

typedef struct {
    const char *name;
    gfg_ints bits; /* Nets, least significant first. */
    bool is_output;
} gfg_model_port;

typedef struct {
    const char *name;
    GFG_VEC(gfg_model_port) ports;
    gfg_ints input_bits, output_bits;
    GFG_VEC(const char *) nets; /* Their names. */
    gfg_table net_index;
    gfg_ints drivers; /* For each net. */
    GFG_VEC(gfg_gate) gates;
    gfg_ints pins;
    gfg_ints order; /* Set by gfg_model_sort: the gates that matter, each after those it reads. */
} gfg_model;

typedef GFG_VEC(gfg_model) gfg_circuit;

/* Overwrites the text, and points into it. An instance of one of the boxes gives way to its gates.
 */
gfg_circuit gfg_blif_parse(gfg_text text, gfg_boxes boxes);
/* NULL if there is none. */
gfg_model *gfg_model_find(gfg_circuit circuit, const char *name);
const gfg_model_port *gfg_model_port_find(const gfg_model *model, const char *name);

static inline const int *gfg_gate_pins(const gfg_model *model, const gfg_gate *gate) {
    return model->pins.at + gate->first_pin;
}

#endif
