/* When a core takes its operands and gives its result.
 *
 * Every clocked core keeps one protocol. A *step* is a clock cycle without a stall. The core begins
 * on a pair in a step in which one is on offer, if it began on the last at least `interval` steps
 * before. The result is valid `latency` steps later, and stays during a stall. */
#ifndef GFG_HARDWARE_TIMING_H
#define GFG_HARDWARE_TIMING_H

#include "base/context.h"

enum { GFG_MAX_STAGES = 256, GFG_MOST_USER_BITS = 4096 };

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

typedef enum {
    GFG_SYNC_HIGH,
    GFG_SYNC_LOW,
    GFG_ASYNC_HIGH,
    GFG_ASYNC_LOW,
    GFG_RESET_STYLES
} gfg_reset_style;
extern const char *const gfg_reset_styles[GFG_RESET_STYLES];

typedef struct {
    const gfg_handshake *handshake;
    int latency, interval; /* They are 0 and 1 for a core with no clock. */
    /* The operands stay for so many steps after it begins, and in_ready is high only in the last.
     */
    int wait;
    int b_cycle; /* b comes so many steps after the other operands. */
    gfg_reset_style reset;
    /* A stored stream whose out_valid falls only at the first clock edge of a reset. */
    bool valid_in_reset;
    /* The bits of the *sideband*: in_user as the core begins on a pair is out_user with its result.
     */
    int user;
} gfg_timing;

/* A pair's sideband stays in the first of these for the interval, and then moves with each step. */
static inline int gfg_sideband_registers(const gfg_timing *timing) {
    return timing->latency - timing->interval + 1;
}

static inline bool gfg_reset_is_low(const gfg_timing *timing) {
    return timing->reset == GFG_SYNC_LOW || timing->reset == GFG_ASYNC_LOW;
}

static inline bool gfg_reset_is_asynchronous(const gfg_timing *timing) {
    return timing->reset >= GFG_ASYNC_HIGH;
}

static inline const char *gfg_reset_port(const gfg_timing *timing) {
    return gfg_reset_is_low(timing) ? "rst_n" : "rst";
}

#endif
