/* A proof trusts the reader that parsed the files. These hold its verdict against other tools, and
 * fail as "not proved" if one differs. */
#ifndef GFG_CHECK_VERIFY_CONFIRM_H
#define GFG_CHECK_VERIFY_CONFIRM_H

#include "check/verify/second_reader.h"

void gfg_confirm_proof(const gfg_confirmation *c);
/* Fails either way: as "wrong" if a simulator gives the wrong result too. */
_Noreturn void gfg_confirm_fault(const gfg_confirmation *c);

#endif
