/* Which variables each block of a design reads and writes, how, and in what order.
 *
 * A reader keeps none of that, and it is where tools differ. This is no full parser: it follows
 * statements and scopes, takes an expression for the names in it, and passes over what it does not
 * know. A call of a function or a task stands for the statements of its body. */
#ifndef GFG_CHECK_VERIFY_OUTLINE_H
#define GFG_CHECK_VERIFY_OUTLINE_H

#include "check/verify/tokens.h"

enum { GFG_NONE = -1 };

typedef struct {
    const gfg_token *name;      /* Where it is first declared, */
    const gfg_token *last_name; /* and where last: a port can be declared twice. */
    const gfg_token *module, *module_end;
    bool is_outermost;   /* It is declared in the module itself. */
    bool is_in_routine;  /* It belongs to a function or a task. */
    bool is_far_reached; /* Some block names it through a scope, as in stage[i - 1].t. */
    int scope;           /* Scopes are numbered by the token that opens them. */
} gfg_variable;

typedef enum {
    GFG_READS,
    GFG_AWAKES, /* It is in a sensitivity list. */
    GFG_BLOCKING,
    GFG_NONBLOCKING,
    GFG_DRIVES,   /* By assign, force or a gate. */
    GFG_CONNECTS, /* To a port, which may point either way. */
    GFG_WAITS,    /* A timing control. This and the next have no variable. */
    GFG_JUMPS
} gfg_access_kind;

typedef struct {
    gfg_access_kind kind;
    int variable;
    const gfg_token *token;
    const gfg_token *delay; /* The first token of a nonblocking assignment's, or NULL. */
    int branch;
    bool is_in_loop, is_in_call, is_in_assertion, is_hidden;
    bool is_optional; /* It comes after &&, || or ?, so a tool may skip it. */
    bool is_counter;  /* It writes the variable of a loop that it is in. */
} gfg_access;

/* One arm of an if or a case. The accesses from `choice` up to `first` are in the earlier arms. */
typedef struct {
    int outer, choice, first;
} gfg_branch;

typedef enum {
    GFG_CLOCKED,
    GFG_LISTED,     /* always @(a or b) */
    GFG_IMPLIED,    /* always @*, which does not wake for what a function reads by itself. */
    GFG_COMPLETE,   /* always_comb, which does, but not for what it writes. */
    GFG_CONTINUOUS, /* An assignment or an instance. */
    GFG_INITIAL
} gfg_block_kind;

typedef struct {
    gfg_block_kind kind;
    const gfg_token *first, *last;
    int start, end;      /* Its accesses. */
    bool is_conditional; /* A generate construct may leave it out. */
    int loop;            /* The scope of the innermost generate loop around it, or GFG_NONE. */
} gfg_block;

typedef struct {
    GFG_VEC(gfg_variable) variables;
    GFG_VEC(gfg_access) accesses;
    GFG_VEC(gfg_branch) branches;
    GFG_VEC(gfg_block) blocks;
} gfg_outline;

/* It points into the tokens. */
gfg_outline gfg_outline_of(gfg_ctx *ctx, gfg_tokens tokens);
/* Whether one run of a block can make both accesses, the earlier first. */
bool gfg_can_follow(const gfg_outline *outline, int earlier, int later);

#endif
