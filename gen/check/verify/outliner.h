/* The state that outline.c, which follows the statements, shares with accesses.c, which finds the
 * declarations and the accesses inside one. */
#ifndef GFG_CHECK_VERIFY_OUTLINER_H
#define GFG_CHECK_VERIFY_OUTLINER_H

#include "base/table.h"
#include "check/verify/outline.h"

typedef struct {
    const gfg_token *start; /* The word "function" or "task". */
    int scope;              /* That around it. */
    uint64_t outputs;       /* A bit for each argument that it may write. */
    int arguments;
    int last_call; /* The outermost call in which it was last followed. */
} gfg_routine;

/* What holds for a statement and all inside it. */
typedef struct {
    int scope, routine;
    const gfg_token *module;
    gfg_block block;   /* Its `first` is NULL outside all blocks. */
    gfg_access access; /* The flags and the branch of the next access. */
    int counters;      /* How many of the outliner's are those of open loops. */
} gfg_surroundings;

typedef struct {
    gfg_ctx *ctx;
    gfg_outline out;
    const gfg_token *tokens, *next;
    int *outer_scopes;
    gfg_table variable_index, routine_index; /* By scope and name. */
    GFG_VEC(gfg_routine) routines;
    gfg_ints counters;
    bool knows_names; /* In the second pass, since a name may be used before it is declared. */
    int calls, depth;
    gfg_surroundings in;
} gfg_outliner;

/* The token after the bracket that closes this one. For any other token, the next. */
const gfg_token *gfg_past(const gfg_token *token);
/* The value stored under a name in the present scope. If there is none, stores `value`. */
int gfg_outliner_intern(gfg_outliner *o, gfg_table *table, const gfg_token *name, int value);
void gfg_outliner_add(gfg_outliner *o, gfg_access_kind kind, int variable, const gfg_token *token);

/* Each of these takes the tokens from `start` up to `end`. */

/* Declares the names of a declaration, or of a list of ports. Returns whether there were any. */
bool gfg_outline_declaration(gfg_outliner *o, const gfg_token *start, const gfg_token *end);
/* Gives an access of this kind to each name. */
void gfg_outline_expression(gfg_outliner *o, const gfg_token *start, const gfg_token *end,
                            gfg_access_kind kind);
/* Assignments or calls, parted by commas. `kind` is that of one with "=". */
void gfg_outline_assignments(gfg_outliner *o, const gfg_token *start, const gfg_token *end,
                             gfg_access_kind kind);

/* outline.c: follows the body of a routine, as part of the present block. */
void gfg_outline_call(gfg_outliner *o, int routine);

#endif
