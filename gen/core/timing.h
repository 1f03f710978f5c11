/* When a core takes its operands and gives its result. */
#ifndef GFG_CORE_TIMING_H
#define GFG_CORE_TIMING_H

#include "base/context.h"

enum { GFG_MAX_STAGES = 256 };

typedef struct {
    const char *name;
    bool is_output;
} gfg_control_port;

/* Control ports come in groups, by where they stand among the others. */
typedef enum {
    GFG_WITH_CLOCK,
    GFG_WITH_OPERANDS,
    GFG_WITH_RESULT,
    GFG_CONTROL_GROUPS
} gfg_control_group;

typedef struct {
    const char *name;                              /* In the manifest, or NULL. */
    gfg_control_port ports[GFG_CONTROL_GROUPS][3]; /* A NULL name ends each group. */
    /* The module NAME_`shell`, from the template of that name, drives those ports. NULL if there is
     * none. */
    const char *shell;
    /* The data registers' enable: a port, or else the shell's output. NULL if they have none. */
    const char *enable;
    const char *remark; /* For the head of the Verilog, or NULL. */
} gfg_handshake;

extern const gfg_handshake gfg_no_handshake, gfg_stream, gfg_valid, gfg_enable;
/* NULL if there is none. */
const gfg_handshake *gfg_handshake_named(const char *name);
bool gfg_handshake_has(const gfg_handshake *handshake, const char *port);

typedef struct {
    const gfg_handshake *handshake;
    int stages;
    /* A stored stream whose out_valid falls only at the first clock edge of a reset. */
    bool valid_in_reset;
    int digit;  /* If not 0, it is a stream without stages that takes this much of b a cycle. */
    int cycles; /* If not 0, it is a stream that follows a schedule of this many cycles for each
                   operand. */
} gfg_timing;

/* Combinational for 0 stages, and otherwise a pipeline with the AXI4-Stream handshake. */
gfg_timing gfg_timing_of(int stages);
gfg_timing gfg_serial_timing(int digit);
/* What follows NAME_ in the name of the module that drives the handshake, or NULL. */
const char *gfg_shell_of(const gfg_timing *timing);

#endif
