/* What a wrong circuit computes instead, where that is simple. */
#ifndef GFG_CHECK_PROOF_EXPLAIN_H
#define GFG_CHECK_PROOF_EXPLAIN_H

#include "base/files.h"
#include "check/proof/cases.h"

typedef struct {
    const char *text; /* One or two sentences, or NULL if it found nothing. */
    /* The options that would suit the circuit. Each is NULL if it needs no change. */
    const char *modulus, *bit_order;
    gfg_names basis; /* The lines of a file for --basis, if it needs one. */
} gfg_explanation;

/* This rests on samples, and says so. */
gfg_explanation gfg_explain(const gfg_circuit *two_valued, const gfg_core *core);

#endif
