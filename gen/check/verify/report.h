/* The verdict of `verify`, as JSON and as a message, in the user's own names. */
#ifndef GFG_CHECK_VERIFY_REPORT_H
#define GFG_CHECK_VERIFY_REPORT_H

#include "base/json.h"
#include "check/proof/verdict.h"
#include "check/verify/parse.h"

typedef struct {
    json_t *result;
    const gfg_claim *claim;
    const gfg_spec *spec;
    const gfg_sources *sources;
    const char *result_source; /* Where the port for c is declared, for want of a better line. */
} gfg_report;

/* States the conditions, which every verdict holds under. */
gfg_report gfg_report_begin(json_t *result, const gfg_claim *claim, const gfg_spec *spec,
                            const gfg_sources *sources, const gfg_reading *reading);
void gfg_report_condition(const gfg_report *report, const char *text);

/* What the verdict rests on. Each `reason` says why slang, or a simulator, did not run, or is NULL.
 * `second` is the other front end, or NULL. */
void gfg_report_readers(const gfg_report *report, const char *second, const char *reason);
void gfg_report_simulation(const gfg_report *report, const char *simulator, const char *reason,
                           int vectors, bool every_input);
/* Conditions that the simulator's vectors did not turn both ways, by their sources. */
void gfg_report_unsettled(const gfg_report *report, gfg_names sources);
/* Fails unless `failure` is NULL. Without a simulator, that says why none ran. */
void gfg_report_test_bench(const gfg_report *report, const char *simulator, const char *failure);

void gfg_report_proof(const gfg_report *report, bool tried_all);
/* With a `reason` why no simulator confirms the witness, it is only a suspect. `got` is the
 * result to show in place of the witness's, or NULL. */
_Noreturn void gfg_report_wrong(const gfg_report *report, const gfg_circuit *two_valued,
                                gfg_case witness, const char *got, const char *reason);
/* `preface` comes before "the wire". An obstacle without a wire is told by its reason alone. */
_Noreturn void gfg_report_obstacle(const gfg_report *report, gfg_obstacle obstacle,
                                   const char *preface);
/* What is expected is the result as synthesis reads the files, and what it got a simulator's.
 * `source` is a place to look, or NULL. */
_Noreturn void gfg_report_difference(const gfg_report *report, gfg_mismatch mismatch,
                                     const char *source);
/* For two readings that differ. The second is slang's, or else that with the widths spelled out. */
_Noreturn void gfg_report_disagreement(const gfg_report *report, bool is_slang, gfg_finding first,
                                       gfg_finding second);

#endif
