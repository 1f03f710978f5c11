/* Small symmetric rules for F_(q^d)[t] / t^u over F_q: the ones used at each place. */
#ifndef GFG_GATES_SCHEME_RULE_H
#define GFG_GATES_SCHEME_RULE_H

#include "gates/scheme/scheme.h"

/* a b = transpose(duals) ((forms a) * (forms b)). Each has a row for each product. */
typedef struct {
    gfg_mat forms, duals;
} gfg_rule;

/* `paper` asks for the paper's ranks. The result lasts as long as the context. */
gfg_rule gfg_rule_for(gfg_algebra algebra, bool paper);

/* Finds the duals that go with `forms`. Returns false if those forms cannot multiply there. */
bool gfg_rule_complete(gfg_rule *out, gfg_mat forms, gfg_poly modulus);
#endif
