/* A design of gates, for people and in its manifest. */
#ifndef GFG_PATHS_GATES_DESCRIBE_H
#define GFG_PATHS_GATES_DESCRIBE_H

#include "paths/gates/design.h"

/* As gfg_data_path has them. */
gfg_account gfg_account_of_gates(const gfg_design *design);
void gfg_describe_gates(json_t *manifest, const gfg_design *design);

void gfg_describe_plan(json_t *object, const gfg_plan *plan);

#endif
