/* A circuit of single bits, in which a value is 0, 1 or unknown.
 *
 * Unknown is Verilog's x, taken at its most careful: a gate's output is known only if it is the
 * same whatever its unknown inputs stand for. */
#ifndef GFG_CHECK_CIRCUIT_CIRCUIT_H
#define GFG_CHECK_CIRCUIT_CIRCUIT_H

#include "base/table.h"
#include "base/text.h"

enum { GFG_MAX_GATES = 1 << 26 };

/* Twice a gate's index, plus 1 if inverted. Gate 0 is the constant 0. */
typedef int gfg_signal;
enum { GFG_LOW, GFG_HIGH };

typedef enum {
    GFG_GATE_ZERO,
    GFG_GATE_UNKNOWN,  /* A gfg_cause. */
    GFG_GATE_INPUT,    /* The port's index, and the bit's. */
    GFG_GATE_REGISTER, /* The next value, and a bundle of the signals whose rise loads it. */
    GFG_GATE_WIRE,     /* Its driver, and how many it has: continuous ones, then processes. */
    GFG_GATE_DOUBT,    /* Its input if that is a constant, and otherwise unknown for a cause. */
    GFG_GATE_DELAY,    /* A register of a pipeline, which the proof takes for a wire. */
    GFG_GATE_PIN, /* A bundle of a kept cell's inputs, the cell's module, and an output's index. */
    GFG_GATE_AND,
    GFG_GATE_XOR,
    GFG_GATE_MUX,    /* in[0] ? in[1] : in[2] */
    GFG_GATE_BUNDLE, /* Three signals, with no value of its own. */
} gfg_gate_kind;

/* Why a value is unknown. obstacle.c has the words. */
typedef enum {
    GFG_CAUSE_X,
    GFG_CAUSE_RANGE,
    GFG_CAUSE_CASE,
    GFG_CAUSE_UNDRIVEN,
    GFG_CAUSE_CONTESTED,
    GFG_CAUSE_LOOP,
    GFG_CAUSE_BLACK_BOX,
    GFG_CAUSE_OPERATOR,
    GFG_CAUSE_MEMORY,
    GFG_CAUSE_NOT_TIED,
    GFG_CAUSE_NOT_OPERAND,
    GFG_CAUSE_OPERAND_GONE,
    GFG_CAUSE_CLOCK_AS_DATA,
    GFG_CAUSE_NO_CLOCK,
    GFG_CAUSE_OTHER_CLOCK,
    GFG_CAUSE_OTHER_ENABLE,
    GFG_CAUSE_NOT_RESET,
    GFG_CAUSE_ASYNCHRONOUS,
    GFG_CAUSE_STRAY_STATE,
    GFG_CAUSE_LEFT_OVER,
    GFG_CAUSE_RACE,
    GFG_CAUSE_MIXED,
    GFG_CAUSE_STALE,
    GFG_CAUSE_SENSITIVITY,
    GFG_CAUSE_COUNTER,
    GFG_CAUSE_TIMING,
    GFG_CAUSE_ASSERTION,
    GFG_CAUSE_SIDE_EFFECT,
    GFG_CAUSE_HIDDEN,
    GFG_CAUSES
} gfg_cause;

static inline bool gfg_is_stray_input(int cause) {
    return cause == GFG_CAUSE_NOT_TIED || cause == GFG_CAUSE_NOT_OPERAND;
}

typedef struct {
    uint8_t kind;
    bool doubtful; /* It may be unknown. */
    int in[3];
    /* In an elaborated circuit, the index of its label. In one made from that, of its gate there.
     */
    int origin;
} gfg_gate;

/* The wire, or the statement, that some gates come from. */
typedef struct {
    const char *scope;        /* The instances above it, each followed by a dot. */
    const char *name;         /* NULL unless it is a wire that the user named. */
    const char *source;       /* FILE:LINE and more, as Yosys gives it, or NULL. */
    int first, width, offset; /* A wire's gates, and the lowest index of its range. */
    bool ascending;
    const gfg_signal *bits; /* A wire's signals. Those of a port are the wire's outside it. */
} gfg_label;

typedef struct {
    const char *name;
    gfg_ints bits; /* Signals, least significant first. */
    bool is_output;
    bool is_inout; /* It counts as an input. */
} gfg_circuit_port;

typedef struct gfg_circuit {
    gfg_ctx *ctx;
    GFG_VEC(gfg_gate) gates;
    GFG_VEC(gfg_circuit_port) ports;
    GFG_VEC(gfg_label) labels;
    gfg_ints
        conditions; /* What its ifs, cases, ?: and comparisons decide, if all gates are kept. */
    const struct gfg_circuit *elaborated; /* What it was made from, or NULL if it is that. */
    int origin;                           /* For new gates. */
    /* Unless it is the elaborated one, equal gates are made once. This hash table holds only their
     * indices, as a gfg_table would take twice the memory of the gates. */
    gfg_ints slots;
} gfg_circuit;

/* `from` is what it will be made from, or NULL. */
gfg_circuit *gfg_circuit_new(gfg_ctx *ctx, const gfg_circuit *from);
/* The index of the port, or -1. */
int gfg_circuit_port_find(const gfg_circuit *circuit, const char *name);
/* Adds a port. An input gets new gates, and an output's bits are left for the caller. */
gfg_ints gfg_circuit_port_add(gfg_circuit *circuit, const char *name, int width, bool is_output);

static inline const gfg_gate *gfg_gate_of(const gfg_circuit *circuit, gfg_signal signal) {
    return &circuit->gates.at[signal >> 1];
}

static inline bool gfg_is_unknown(const gfg_circuit *circuit, gfg_signal signal) {
    return gfg_gate_of(circuit, signal)->kind == GFG_GATE_UNKNOWN;
}

/* How many of `in` are signals that it reads in the same cycle. */
static inline int gfg_gate_inputs(const gfg_gate *gate) {
    return gate->kind >= GFG_GATE_MUX   ? 3
           : gate->kind >= GFG_GATE_AND ? 2
                                        : gate->kind >= GFG_GATE_WIRE;
}

/* A gate as it is given. */
gfg_signal gfg_gate_add(gfg_circuit *circuit, gfg_gate gate);
/* One that is made once for the same inputs. */
gfg_signal gfg_gate_get(gfg_circuit *circuit, gfg_gate_kind kind, int x, int y, int z);
gfg_signal gfg_unknown(gfg_circuit *circuit, gfg_cause cause);

/* These fold constants. None makes a value known that was not. */
gfg_signal gfg_and(gfg_circuit *circuit, gfg_signal x, gfg_signal y);
gfg_signal gfg_or(gfg_circuit *circuit, gfg_signal x, gfg_signal y);
gfg_signal gfg_xor(gfg_circuit *circuit, gfg_signal x, gfg_signal y);
gfg_signal gfg_mux(gfg_circuit *circuit, gfg_signal select, gfg_signal high, gfg_signal low);

/* Asserts that each gate reads gates that exist. Unless it is elaborated, they are earlier ones. */
void gfg_circuit_check(const gfg_circuit *circuit);

/* `width` copies of a signal. */
gfg_ints gfg_word(gfg_ctx *ctx, int width, gfg_signal fill);
/* 0 if all the bits are known, and otherwise unknown. */
gfg_signal gfg_taint(gfg_circuit *circuit, gfg_ints word);

#endif
