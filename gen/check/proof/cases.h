/* Single inputs of a subject: making them, simulating them, and judging the results. */
#ifndef GFG_CHECK_PROOF_CASES_H
#define GFG_CHECK_PROOF_CASES_H

#include "check/circuit/evaluate.h"
#include "hardware/mismatch.h"
#include "spec/vectors.h"

/* Only a bit of the result can be this. */
enum { GFG_BIT_UNKNOWN = 2 };

typedef GFG_VEC(gfg_case) gfg_cases;

/* All zeros, on the ports of a subject. */
gfg_case gfg_case_new(const gfg_circuit *subject);
/* With the operands of a plain case, in random shares. */
gfg_case gfg_shared_case(const gfg_circuit *subject, const gfg_spec *spec, gfg_case plain,
                         gfg_random *random);
/* With these operands in the first share. */
gfg_case gfg_case_of(const gfg_circuit *subject, const gfg_core *core,
                     gfg_elt *const operands[GFG_OPERANDS]);
/* The corner cases and then random ones. */
gfg_cases gfg_sample_cases(const gfg_circuit *subject, const gfg_spec *spec, int count);
/* How many values the operands can take together, saturating at INT_MAX; and some of those.
 * Shares are not numbered, so a masked core counts as having that many. */
int gfg_input_count(const gfg_spec *spec);
gfg_cases gfg_numbered_cases(const gfg_circuit *subject, const gfg_spec *spec, int first,
                             int count);
/* A plain case, with the shares summed. */
gfg_case gfg_summed_case(const gfg_spec *spec, gfg_case c);

/* Sets the inputs for gfg_evaluate, from up to 64 cases. */
void gfg_load_cases(uint64_t *values, const gfg_circuit *subject, const gfg_case *cases, int count);
/* Fills in the results. */
void gfg_run_cases(const gfg_circuit *two_valued, gfg_cases cases);

typedef enum { GFG_CASE_RIGHT, GFG_CASE_UNKNOWN, GFG_CASE_WRONG } gfg_case_result;

/* A case is wrong if a known bit is. */
gfg_case_result gfg_check_case(const gfg_spec *spec, gfg_case c);
gfg_mismatch gfg_case_mismatch(const gfg_spec *spec, gfg_case c);

#endif
