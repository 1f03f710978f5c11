/* The control that keeps the protocol of hardware/timing.h. Each function draws in a module that
 * has the ports of the timing's handshake. */
#ifndef GFG_HARDWARE_GRAPH_CONTROL_H
#define GFG_HARDWARE_GRAPH_CONTROL_H

#include "hardware/delay.h"
#include "hardware/graph/module.h"

typedef struct {
    gfg_expr *advance;  /* This cycle is a step. */
    gfg_expr *count;    /* The steps of work that follow this one. */
    gfg_expr *loads;    /* There are none. */
    gfg_expr *takes;    /* It begins on a pair if one is on offer. */
    gfg_expr *has_room; /* It would, in a step. */
} gfg_control;

/* For a pipeline; or for some steps of work, and then at least one stage of a pipeline. */
gfg_control gfg_draw_control(gfg_module *m, const gfg_timing *timing);
/* For any other control: the sideband, the handshake's outputs, and a register that a reset clears.
 */
void gfg_draw_sideband(gfg_module *m, const gfg_timing *timing, gfg_expr *takes, gfg_expr *advance);
void gfg_drive_handshake(gfg_module *m, const gfg_timing *timing, gfg_expr *ready, gfg_expr *valid);
gfg_expr *gfg_flag(gfg_module *m, const gfg_timing *timing, const char *name, int width,
                   const char *remark);

/* Gives a top module an instance of its control. The count is there only if the operands wait, and
 * `loads` only if they do not. */
gfg_control gfg_add_control(gfg_module *top, const gfg_timing *timing);
/* The control as a module of its own. If it can stall, it has the output `advance`. */
gfg_module *gfg_control_module(gfg_ctx *ctx, const char *name, const gfg_timing *timing);
/* About what the control takes, without any counter. */
int gfg_control_luts(const gfg_timing *timing);
/* Its slowest path, which may end in the enable of so many flip-flops. */
int gfg_control_path(const gfg_timing *timing, const gfg_pace *pace, int flip_flops);

#endif
