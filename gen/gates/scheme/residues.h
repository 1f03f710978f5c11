/* The reconstruction on an elliptic curve, as a transposed evaluation.
 *
 * Let E be equivalent to G + Q - 2 D. Some differential then has its poles at G and Q, and its
 * zeros at 2 D + E. For h in L(2 D) and g in L(E), the residues of h g times that add up to zero.
 * So each coordinate of h(Q) is a sum over G, of h times the values of one function g. */
#ifndef GFG_GATES_SCHEME_RESIDUES_H
#define GFG_GATES_SCHEME_RESIDUES_H

#include "gates/scheme/scheme.h"

/* Side C at site i is weights[i] times the expansion there of the geometry's functions. */
typedef struct {
    gfg_geometry geometry;
    gfg_mat *weights;
} gfg_residues;

/* For a symmetric scheme on a curve of genus 1 over F_q itself. Returns false if L(E) does not
 * reach the whole field. */
bool gfg_residues_of(gfg_residues *out, const gfg_scheme *scheme);

#endif
