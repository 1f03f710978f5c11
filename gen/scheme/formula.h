/* Small symmetric formulas for F_(q^d)[t] / t^u over F_q: the ones used at each place. */
#ifndef GFG_SCHEME_FORMULA_H
#define GFG_SCHEME_FORMULA_H

#include "scheme/scheme.h"

/* a b = transpose(duals) ((forms a) * (forms b)). Each has a row for each product. */
typedef struct {
    gfg_mat forms, duals;
} gfg_formula;

/* `paper` asks for the paper's ranks. The result lasts as long as the context. */
gfg_formula gfg_formula_for(gfg_algebra algebra, bool paper);

/* Finds the duals that go with `forms`. Returns false if those forms cannot multiply there. */
bool gfg_formula_complete(gfg_formula *out, gfg_mat forms, gfg_poly modulus);
#endif
