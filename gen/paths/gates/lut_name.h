/* Names a LUT for its function. */
#ifndef GFG_PATHS_GATES_LUT_NAME_H
#define GFG_PATHS_GATES_LUT_NAME_H

#include "gates/netlist/lut.h"

/* Such as xor6, dot3 or xor3_and_xor2_plus_in. docs/formats.md has the rule. */
const char *gfg_lut_name(const gfg_fq *fq, const gfg_lut *lut);
/* Such as "(i0 + i1) i2 + i3". */
const char *gfg_lut_formula(const gfg_fq *fq, const gfg_lut *lut);
/* Over F_2, as the INIT of a LUT6 whose first pins have `inputs`. Those include the leaves. */
uint64_t gfg_truth_table(const gfg_netlist *net, const gfg_cell *cell, gfg_ints inputs);
/* For a cell that is not quadratic: over F_2 its truth table, and otherwise only its size. */
const char *gfg_table_name(const gfg_netlist *net, const gfg_cell *cell);

#endif
