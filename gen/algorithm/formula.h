/* Small symmetric formulas for F_(q^d)[t] / t^u over F_q: the ones used at each place. */
#ifndef GFG_ALGORITHM_FORMULA_H
#define GFG_ALGORITHM_FORMULA_H

#include "algorithm/scheme.h"

/* a b = transpose(duals) ((forms a) * (forms b)). Each has a row for each product. */
typedef struct {
    gfg_mat forms, duals;
} gfg_formula;

/* The rank of the formula that gfg_formula_for builds. `paper` asks for the paper's ranks. */
int gfg_formula_rank(gfg_fq *fq, int degree, int multiplicity, bool paper);
gfg_formula gfg_formula_for(gfg_algebra algebra, bool paper);

/* Finds the duals that go with `forms`. Returns false if those forms cannot multiply there. */
bool gfg_formula_complete(gfg_formula *out, gfg_mat forms, gfg_poly modulus);
/* The formula as a scheme whose sites are single products. */
gfg_scheme gfg_formula_scheme(gfg_formula formula);

#endif
