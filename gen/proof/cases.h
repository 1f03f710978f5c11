/* Single inputs of a subject: making them, simulating them, and judging the results. */
#ifndef GFG_PROOF_CASES_H
#define GFG_PROOF_CASES_H

#include "circuit/evaluate.h"
#include "core/vectors.h"
#include "shape/mismatch.h"

enum { GFG_BIT_UNKNOWN = 2 };

/* A byte for each wire of each data port. Only the result's can be unknown. */
typedef struct {
    uint8_t *bits[GFG_PORTS];
} gfg_case;

typedef GFG_VEC(gfg_case) gfg_cases;

/* All zeros, on the ports of a subject. */
gfg_case gfg_case_new(const gfg_circuit *subject);
/* With these operands, in random shares if `random` is given and otherwise in the first. */
gfg_case gfg_case_of(const gfg_circuit *subject, const gfg_core *core,
                     gfg_elt *const operands[GFG_OPERANDS], gfg_random *random);
/* The corner cases and then random ones. */
gfg_cases gfg_sample_cases(const gfg_circuit *subject, const gfg_core *core, int count);
/* How many values the operands can take together, saturating at INT_MAX; and some of those.
 * Shares are not numbered, so a masked core counts as having that many. */
int gfg_input_count(const gfg_core *core);
gfg_cases gfg_numbered_cases(const gfg_circuit *subject, const gfg_core *core, int first,
                             int count);
/* A port's coefficients, with its shares summed. Returns false if some bits are no element. */
bool gfg_case_values(gfg_elt *out, const gfg_core *core, gfg_case c, gfg_port port);
/* A port in hexadecimal, with its shares summed, and an x for a digit with an unknown bit. */
const char *gfg_case_hex(const gfg_core *core, gfg_case c, gfg_port port);

/* Sets the inputs for gfg_evaluate, from up to 64 cases. */
void gfg_load_cases(uint64_t *values, const gfg_circuit *subject, const gfg_case *cases, int count);
/* Fills in the results. */
void gfg_run_cases(const gfg_circuit *two_valued, gfg_cases cases);

typedef enum { GFG_CASE_RIGHT, GFG_CASE_UNKNOWN, GFG_CASE_WRONG } gfg_case_result;

/* A case is wrong if a known bit is. `vectors` is the core's, and gets the reference's result. */
gfg_case_result gfg_check_case(gfg_vectors *vectors, gfg_case c);
gfg_mismatch gfg_case_mismatch(const gfg_core *core, gfg_case c);

#endif
