#include "graph/control.h"

gfg_expr *gfg_flag(gfg_module *m, const char *name, int width, const char *remark) {
    gfg_expr *reg = gfg_flip_flops(m, name, width, remark);
    reg->resets = true;
    return reg;
}

/* AXI4-Stream wants both low in a reset. The data registers' enable has the most readers of all, so
 * the reset stays out of that. */
void gfg_drive_handshake(gfg_module *m, gfg_expr *ready, gfg_expr *valid) {
    gfg_expr *runs = gfg_named(m, "in_ready") ? gfg_not(m, gfg_named(m, "rst")) : NULL;
    if (runs)
        gfg_assign(m, "in_ready", gfg_both(m, ready, runs), NULL);
    gfg_assign(m, "out_valid", gfg_both(m, valid, runs), NULL);
}

/* The whole core stands still while a result waits. */
static gfg_expr *advance_unless(gfg_module *m, gfg_expr *is_due) {
    gfg_expr *goes = gfg_either(m, gfg_named(m, "out_ready"), gfg_not(m, is_due));
    return goes ? gfg_assign(m, "advance", goes, "No result is waiting.") : NULL;
}

static gfg_control with_a_bit_for_each_stage(gfg_module *m, int stages) {
    gfg_expr *full = gfg_flag(m, "full", stages, "Which stages hold a pair."),
             *last = gfg_bits_of(m, full, stages - 1, 1), *advance = advance_unless(m, last);
    gfg_load(full, advance,
             gfg_join(m, gfg_bits_of(m, full, 0, stages - 1), gfg_named(m, "in_valid")));
    gfg_drive_handshake(m, advance, last);
    return (gfg_control){advance, .takes = advance};
}

static gfg_control with_a_counter(gfg_module *m, int steps) {
    const int width = gfg_width_for(steps - 1);
    gfg_expr *busy = gfg_flag(m, "busy", 1, "It is working on a pair."),
             *full = gfg_flag(m, "full", 1, "The result is valid."),
             *begins = gfg_named(m, "in_valid");
    gfg_control c = {.count = gfg_flag(m, "count", width, "The steps after this one.")};
    c.advance = advance_unless(m, full);
    c.loads = gfg_assign(m, "loads", gfg_not(m, c.count), "It is idle, or in its last step.");
    c.takes = gfg_both(m, c.advance, c.loads);
    gfg_load(busy, c.takes, begins);
    gfg_load(full, c.advance, gfg_both(m, busy, c.loads));
    gfg_expr *first =
        gfg_choice(m, begins, gfg_number(m, width, steps - 1), gfg_number(m, width, 0));
    gfg_load(c.count, c.advance, gfg_choice(m, c.loads, first, gfg_counted(m, c.count, true)));
    gfg_drive_handshake(m, c.takes, full);
    return c;
}

gfg_control gfg_draw_control(gfg_module *m, const gfg_timing *timing) {
    if (!timing->handshake->has_valid)
        return (gfg_control){gfg_named(m, "ce"), .takes = gfg_named(m, "ce")};
    GFG_ASSERT(m->ctx, timing->interval == 1 || timing->latency == timing->interval + 1);
    return timing->interval == 1 ? with_a_bit_for_each_stage(m, timing->latency)
                                 : with_a_counter(m, timing->interval);
}

gfg_module *gfg_control_module(gfg_ctx *ctx, const char *name, const gfg_timing *timing) {
    gfg_terminals ports = gfg_ports_of(&(gfg_interface){ctx, .timing = *timing});
    if (timing->handshake->has_ready)
        GFG_PUSH(ctx, ports, (gfg_terminal){"advance", 0, true});
    gfg_module *m = gfg_module_new(
        ctx, name, "The handshake. The data registers all move together, and need no reset.",
        ports);
    gfg_draw_control(m, timing);
    return m;
}
