/* The canonical forms of a formula and of a derivation, and the proof that the two are equal. */
#ifndef GFG_SPEC_DERIVE_FORMS_H
#define GFG_SPEC_DERIVE_FORMS_H

#include "spec/derive/canon.h"

enum { GFG_NO_FORM = -1 };

typedef struct {
    gfg_ints inputs, outputs; /* Values of the formula, in the order of its ports. */
    /* For each value: how many read it, and its sum. One that no output needs has no sum, and nor
     * has a mere step within a longer sum. */
    int *readers, *sums;
} gfg_formula_forms;

gfg_formula_forms gfg_forms_of_formula(gfg_canon *c, const gfg_formula *f);

/* Whether it gives the outputs of the core's formula for all inputs, and each of its base equations
 * lies in the base field. A proof of a circuit starts with this. */
bool gfg_derivation_holds(const gfg_core *core, const gfg_derivation *d);

#endif
