/* What a core computes: named ports, and a graph of operations on elements of a field.
 *
 * The reference, the test vectors and every list of ports follow from this. Inside gfgen, the named
 * ports lie side by side on the buses of hardware/interface.h. */
#ifndef GFG_SPEC_FORMULA_H
#define GFG_SPEC_FORMULA_H

#include "base/big.h"
#include "base/files.h"
#include "hardware/interface.h"
#include "spec/basis.h"

typedef enum {
    GFG_VALUE_INPUT,
    GFG_VALUE_CONSTANT,
    GFG_VALUE_SUM,
    GFG_VALUE_DIFFERENCE,
    GFG_VALUE_PRODUCT,
    GFG_VALUE_UNREDUCED, /* The product of two polynomials, with 2 n - 1 coefficients. */
    GFG_VALUE_FROBENIUS, /* x^(q^power), for the q that the arithmetic works in. */
    GFG_VALUE_INVERSE,   /* It is 0 for 0. */
    GFG_VALUE_CONVERTED, /* The same element in another basis. */
    GFG_VALUE_POWER,     /* x^exponent. It is 1 for the exponent 0. */
    GFG_VALUE_EMBEDDED   /* An element of the base field, as one of the whole field. */
} gfg_operator;

typedef struct {
    gfg_basis basis;
    bool msb;
    gfg_mat change; /* From x's coordinates to those that the result would have in x's bit order. */
} gfg_conversion;

/* It reads only earlier values. */
typedef struct {
    gfg_operator op;
    int x, y;
    int length; /* In coefficients. */
    int power;
    const uint8_t *constant; /* Its wires, as a port would carry it. */
    const gfg_conversion *to;
    gfg_big exponent; /* It is not negative. */
    const char *name; /* The user's, with any index after an underscore. It may be NULL. */
} gfg_formula_value;

/* Whether it reads y too. */
static inline bool gfg_is_binary_operator(gfg_operator op) {
    return op >= GFG_VALUE_SUM && op <= GFG_VALUE_UNREDUCED;
}

typedef struct {
    const char *name;
    gfg_port bus;
    int count, length;   /* Its values, and the coefficients of each. */
    const char *meaning; /* For people, as are the next two. */
    /* With several values, one of them and its number, such as "Lane j" and "j". */
    const char *item, *index;
    /* gfg_formula_add_port sets the rest. */
    int first;   /* The coefficients below it on the bus. */
    int *values; /* An output's are for the caller to fill in. */
} gfg_formula_port;

typedef struct {
    gfg_ctx *ctx;
    const char *text; /* For people, such as "c = a b + d". */
    GFG_VEC(gfg_formula_value) values;
    GFG_VEC(gfg_formula_port) ports;
    int sizes[GFG_PORTS]; /* The coefficients on each bus. */
    /* What the user wrote, in UTF-8, and its statements in plain ASCII. A preset has neither. */
    const char *source;
    gfg_names statements;
} gfg_formula;

/* Returns its number. */
static inline int gfg_formula_add(gfg_formula *f, gfg_formula_value value) {
    GFG_PUSH(f->ctx, f->values, value);
    return f->values.len - 1;
}

/* Returns its values. */
static inline int *gfg_formula_add_port(gfg_formula *f, gfg_formula_port port) {
    port.first = f->sizes[port.bus];
    port.values = GFG_NEW(f->ctx, int, port.count);
    f->sizes[port.bus] += port.count * port.length;
    for (int i = 0; i < port.count && port.bus != GFG_PORT_C; i++)
        port.values[i] = gfg_formula_add(f, (gfg_formula_value){.length = port.length});
    GFG_PUSH(f->ctx, f->ports, port);
    return port.values;
}

#endif
