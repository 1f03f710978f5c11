/* The value of a port, as a user types it: one hexadecimal number, or a list of coefficients such
 * as [1, 2, 3, 4], from the lowest up. A minus sign negates either, or one coefficient. */
#ifndef GFG_ALGEBRA_FIELD_OPERAND_H
#define GFG_ALGEBRA_FIELD_OPERAND_H

#include "algebra/field/number.h"
#include "base/big.h"

typedef struct {
    const char *what, *field; /* For messages. */
    int count, bits;          /* Its coefficients, and the wires of each. */
    gfg_big q;
} gfg_operand_form;

typedef struct {
    gfg_bits wires;        /* A number's. */
    gfg_big *coefficients; /* A list's, each below q. Otherwise NULL. */
    bool *is_negated;      /* For each coefficient. */
    const char *digits;    /* A number's typed text, without its sign. */
} gfg_typed_operand;

/* Rejects a text that is neither, or is too long for the port. */
gfg_typed_operand gfg_operand_parse(gfg_ctx *ctx, const gfg_operand_form *form, const char *text);

#endif
