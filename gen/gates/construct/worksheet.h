/* A linear map over GF(2^e), written one sum after another, which then becomes a chain on bits.
 *
 * A value is a number: 0 stands for zero, the inputs follow from 1, and then the sums. */
#ifndef GFG_GATES_CONSTRUCT_WORKSHEET_H
#define GFG_GATES_CONSTRUCT_WORKSHEET_H

#include "gates/construct/symbol_basis.h"

typedef struct {
    int k, value;
} gfg_multiple;

typedef struct {
    const gfg_symbol_basis *basis;
    int inputs;
    GFG_VEC(gfg_multiple) terms;
    gfg_ints ends; /* Of the terms of each value. */
} gfg_worksheet;

gfg_worksheet gfg_worksheet_new(const gfg_symbol_basis *basis, int inputs);
/* The first `count` inputs, and zeros up to `length`. */
int *gfg_worksheet_inputs(const gfg_worksheet *worksheet, int count, int length);
/* Adds k times a value to the sum under construction. */
void gfg_worksheet_term(gfg_worksheet *worksheet, int k, int value);
/* Ends that sum, and returns its value. */
int gfg_worksheet_sum(gfg_worksheet *worksheet);
/* k x + l y */
int gfg_worksheet_mix(gfg_worksheet *worksheet, int k, int x, int l, int y);

/* From the inputs to these values. Each sum that they need comes in the earliest map it can. */
gfg_chain gfg_worksheet_chain(const gfg_worksheet *worksheet, const int *outputs, int count,
                              gfg_step step);

#endif
