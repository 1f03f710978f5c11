/* What to tell a user whose files no reader can parse, in their own names and lines. */
#ifndef GFG_CHECK_VERIFY_UNREADABLE_H
#define GFG_CHECK_VERIFY_UNREADABLE_H

#include "check/verify/sources.h"

#define GFG_RAN_AWAY "it ran out of time, memory or stack"
#define GFG_NO_SLANG "this Yosys has no slang"

/* Each is a reader's line about its first error, or NULL if that reader did not run. */
typedef struct {
    const char *yosys, *slang;
    bool ran_away;         /* One of them did. */
    const char *long_loop; /* slang's error at a low limit of iterations. */
} gfg_reader_errors;

/* A tool's text, with the user's names for the files and the modules. */
const char *gfg_in_users_terms(const gfg_sources *sources, const char *text);
/* For an error of Yosys's own reader that no other would get past. */
void gfg_reject_if_hopeless(const gfg_sources *sources, const char *top, const char *error);
_Noreturn void gfg_reject_unreadable(const gfg_sources *sources, const char *top,
                                     gfg_reader_errors errors);

#endif
