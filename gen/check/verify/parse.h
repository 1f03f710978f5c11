/* Has Yosys parse the user's Verilog: with its own reader, then after Icarus's preprocessor, and
 * then with slang, until one can. Each circuit that is made of the result has its hazards marked.
 */
#ifndef GFG_CHECK_VERIFY_PARSE_H
#define GFG_CHECK_VERIFY_PARSE_H

#include "check/circuit/elaborate.h"
#include "check/proof/claim.h"
#include "check/verify/views.h"

/* In the order of --reader's values. */
typedef enum { GFG_ANY_READER, GFG_YOSYS_READER, GFG_SLANG_READER } gfg_reader;

typedef struct {
    const char *top;
    gfg_reader reader;
    gfg_view view;
    bool boxed;         /* The plain gates of the first file stay away from Yosys. */
    bool needs_modules; /* slang must not flatten the design, if it can help that. */
} gfg_parsing;

typedef struct {
    gfg_parsed parsed;
    gfg_reader reader; /* The one that did. */
    const char *top;
    const char *checksum; /* Of what it gave, but for the places in the files. */
    /* An array whose index Yosys may have cut short, so that one out of range wraps around, or
     * NULL. */
    const char *cut_array;
    gfg_tokens tokens;
    bool is_expanded; /* The tokens hold what the macros stand for. */
} gfg_reading;

gfg_parsing gfg_parsing_for(const gfg_claim *claim, gfg_reader reader, gfg_view view);
/* Rejects files that none can read, in the user's own names. */
gfg_reading gfg_parse_sources(gfg_sources *sources, gfg_parsing how);
/* The same design, with all that the code of a simulator's view writes as unknown, unless this
 * reading has that code too. */
gfg_parsed gfg_with_hidden_code(const gfg_sources *sources, const gfg_reading *reading,
                                gfg_view view);

#endif
