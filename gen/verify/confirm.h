/* A proof trusts the reader that parsed the files. These hold its verdict against other tools, and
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
    gfg_finding finding;
    const gfg_interface *stored; /* That of a folder's core, or NULL. */
    bool has_checksums;          /* Without them, an edit of that folder does not show. */
} gfg_confirmation;

void gfg_confirm_proof(const gfg_confirmation *c);
/* Fails either way: as "wrong" if a simulator gives the wrong result too. */
_Noreturn void gfg_confirm_fault(const gfg_confirmation *c);

#endif
