/* The verdict of `verify`, as JSON and as a message, in the user's own names. */
#ifndef GFG_VERIFY_REPORT_H
#define GFG_VERIFY_REPORT_H

#include "base/json.h"
#include "proof/verdict.h"
#include "verify/sources.h"

typedef struct {
    json_t *result;
    const gfg_claim *claim;
    const gfg_sources *sources;
} gfg_report;

/* States the conditions, which every verdict holds under. */
gfg_report gfg_report_begin(json_t *result, const gfg_claim *claim, const gfg_sources *sources,
                            const char *reader);
void gfg_report_condition(const gfg_report *report, const char *text);

void gfg_report_proof(const gfg_report *report, bool tried_all);
_Noreturn void gfg_report_wrong(const gfg_report *report, const gfg_circuit *two_valued,
                                gfg_case witness);
/* `preface` comes before "the wire". */
_Noreturn void gfg_report_obstacle(const gfg_report *report, gfg_obstacle obstacle,
                                   const char *preface);
/* What is expected is the result as synthesis reads the files, and what it got a simulator's. */
_Noreturn void gfg_report_difference(const gfg_report *report, gfg_mismatch mismatch);
/* For files on which slang's verdict is the opposite of Yosys's. */
_Noreturn void gfg_report_readers(const gfg_report *report, gfg_verdict by_slang);

#endif
