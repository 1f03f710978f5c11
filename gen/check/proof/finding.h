/* What a proof finds: of a netlist, and of a whole circuit. */
#ifndef GFG_CHECK_PROOF_FINDING_H
#define GFG_CHECK_PROOF_FINDING_H

#include "check/circuit/obstacle.h"
#include "check/proof/cases.h"

/* The reason where a derivation does not hold. */
#define GFG_OTHER_FORMULA \
    "was built for another formula: the manifest's derivation does not give this one"

typedef enum { GFG_PROVED, GFG_WRONG, GFG_NOT_PROVED } gfg_verdict;

typedef struct {
    gfg_verdict verdict;
    const gfg_elt *inputs; /* Wrong: the value of each input, by its node. Otherwise NULL. */
    int node; /* Not proved: the product that leaves the class, or what else is in the way. */
    const char *reason; /* Only gfg_prove_layers gives one, for a gfg_obstacle. */
} gfg_proof;

typedef struct {
    gfg_verdict verdict;
    bool tried_all;             /* Proved by trying every input. */
    gfg_obstacle obstacle;      /* Not proved. */
    bool is_unknown;            /* Not proved, since an unknown value may reach the result. */
    bool has_right_arithmetic;  /* By its cells, whatever its control does. */
    gfg_case witness;           /* Wrong. */
    const gfg_circuit *subject; /* As gfg_subject_of gives it, or NULL if that was not needed. */
} gfg_finding;

#endif
