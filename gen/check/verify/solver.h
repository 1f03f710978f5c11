/* Finds inputs that make a signal high, with the SAT solver inside Yosys. */
#ifndef GFG_CHECK_VERIFY_SOLVER_H
#define GFG_CHECK_VERIFY_SOLVER_H

#include "base/random.h"
#include "check/circuit/circuit.h"
#include "flow/workspace.h"

typedef enum { GFG_UNANSWERED, GFG_POSSIBLE, GFG_IMPOSSIBLE } gfg_answer;

typedef struct {
    gfg_signal wanted;
    gfg_answer answer;
    gfg_ints inputs; /* If possible: signals of inputs that must be high. Others are free. */
} gfg_query;

/* Takes the queries in order, for a few seconds. The circuit has only logic, and an unknown value
 * counts as 0. A query that is repeated may get another solution. */
void gfg_solve(gfg_query *queries, int count, const gfg_circuit *circuit, const gfg_workspace *w,
               gfg_random *random);

#endif
