/* slang writes a module for each instance, named MODULE$PATH. The proofs by cells and by parts look
 * for modules by name, and examine each once. */
#ifndef GFG_CHECK_VERIFY_INSTANCES_H
#define GFG_CHECK_VERIFY_INSTANCES_H

#include "check/circuit/rtlil.h"

/* Keeps one of all modules that are the same in every cell. The first of a name gets that name. */
gfg_rtl gfg_merge_instances(const gfg_rtl *rtl);

#endif
