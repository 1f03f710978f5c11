/* A proof trusts the parser that read the files. These hold its verdict against other readings, and
 * fail as "not proved" if one differs. */
#ifndef GFG_VERIFY_CONFIRM_H
#define GFG_VERIFY_CONFIRM_H

#include "verify/parse.h"
#include "verify/report.h"

typedef struct {
    gfg_report report;
    gfg_sources *sources;
    gfg_reader wanted; /* By the user. */
    gfg_reading reading;
    gfg_finding finding; /* Proved or wrong. */
} gfg_confirmation;

/* Runs a simulator, and where that leaves a doubt, asks slang. */
void gfg_confirm(const gfg_confirmation *c, const gfg_circuit *two_valued);
/* In place of that. */
void gfg_confirm_nothing(const gfg_confirmation *c, const char *reason);
/* Samples would miss a rare fault in code that only a simulator sees, so this proves it too. */
void gfg_confirm_simulators_view(const gfg_confirmation *c);

#endif
