/* Names a LUT for its function. */
#ifndef GFG_PATHS_GATES_LUT_NAME_H
#define GFG_PATHS_GATES_LUT_NAME_H

#include "gates/netlist/lut.h"

/* xor3 adds three inputs, and `in` is one input. and2 multiplies two inputs, xor3_and_in two sums,
 * and dot3 adds three products. _plus_ joins terms. For q > 2 the words are add and mul, and
 * sum_1_2 and times2 give coefficients. A function that reads an input twice, or has a higher
 * degree, is named for its truth table, as in lut6_9ac0653f653f9ac0; for q > 2, by coefficients or
 * a number. */
const char *gfg_lut_name(const gfg_fq *fq, const gfg_lut *lut);
/* Such as "(i0 + i1) i2 + i3". */
const char *gfg_lut_formula(const gfg_fq *fq, const gfg_lut *lut);
/* Over F_2, as the INIT of a LUT6 whose first pins have `inputs`. Those include the leaves. */
uint64_t gfg_truth_table(const gfg_netlist *net, const gfg_cell *cell, gfg_ints inputs);
/* For a cell that is not quadratic: over F_2 its truth table, and otherwise only its size. */
const char *gfg_table_name(const gfg_netlist *net, const gfg_cell *cell);

#endif
