/* When a core takes its operands and gives its result.
 *
 * Every clocked core keeps one protocol. A *step* is a clock cycle without a stall. The core begins
 * on a pair in a step in which one is on offer, if it began on the last at least `interval` steps
 * before. The result is valid `latency` steps later, and stays during a stall. */
#ifndef GFG_SHAPE_TIMING_H
#define GFG_SHAPE_TIMING_H

#include "base/context.h"

enum { GFG_MAX_STAGES = 256 };

typedef struct {
    const char *name;   /* In the manifest, or NULL. */
    bool has_valid;     /* It has a reset, in_valid and out_valid, */
    bool has_ready;     /* and also in_ready and out_ready. */
    const char *go;     /* The input without which it may stall, or NULL. */
    const char *remark; /* For the head of the Verilog, or NULL. */
} gfg_handshake;

extern const gfg_handshake gfg_no_handshake, gfg_stream, gfg_valid, gfg_enable;
/* NULL if there is none. */
const gfg_handshake *gfg_handshake_named(const char *name);

typedef struct {
    const gfg_handshake *handshake;
    int latency, interval; /* They are 0 and 1 for a core with no clock. */
    /* A stored stream whose out_valid falls only at the first clock edge of a reset. */
    bool valid_in_reset;
} gfg_timing;

#endif
