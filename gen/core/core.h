/* A multiplier as seen from outside: all that a test bench or a tool needs to know. */
#ifndef GFG_CORE_CORE_H
#define GFG_CORE_CORE_H

#include "field/field.h"

enum { GFG_MAX_NAME = 64 };

typedef struct {
    const char *name;
    gfg_field field;
    int stages, shares, random_bits;
    /* A stored pipeline whose out_valid falls only at the first clock edge of a reset. */
    bool valid_in_reset;
} gfg_core;

typedef struct {
    const char *name;
    int width; /* 0 for a single wire that is not a vector. */
    bool is_output;
} gfg_core_port;

typedef GFG_VEC(gfg_core_port) gfg_core_ports;

gfg_core_ports gfg_ports_of(const gfg_core *core);
int gfg_core_latency(const gfg_core *core);

/* Letters, digits and underscores, not starting with a digit. Such a word is safe in any script. */
bool gfg_is_identifier(const char *word);
/* Rejects a word that is not such an identifier. `what` names the option. */
void gfg_check_identifier(gfg_ctx *ctx, const char *what, const char *word);
/* Also rejects a word that cannot name a generated module. */
void gfg_check_name(gfg_ctx *ctx, const char *name);

#endif
