#include "hardware/graph/control.h"

#include "hardware/graph/barrier.h"

static gfg_expr *in_reset(gfg_module *m, const gfg_timing *timing) {
    gfg_expr *port = gfg_named(m, gfg_reset_port(timing));
    return gfg_reset_is_low(timing) ? gfg_not(m, port) : port;
}

gfg_expr *gfg_flag(gfg_module *m, const gfg_timing *timing, const char *name, int width,
                   const char *remark) {
    gfg_expr *reg = gfg_flip_flops(m, name, width, remark);
    reg->in[2] = in_reset(m, timing);
    reg->clears_at_once = gfg_reset_is_asynchronous(timing);
    return reg;
}

/* AXI4-Stream wants both low in a reset. The data registers' enable has the most readers of all, so
 * the reset stays out of that. */
void gfg_drive_handshake(gfg_module *m, const gfg_timing *timing, gfg_expr *ready,
                         gfg_expr *valid) {
    gfg_expr *runs = timing->handshake->has_ready ? gfg_not(m, in_reset(m, timing)) : NULL;
    if (runs)
        gfg_assign(m, "in_ready", gfg_both(m, ready, runs), NULL);
    gfg_assign(m, "out_valid", gfg_both(m, valid, runs), NULL);
}

/* The whole core stands still while a result waits. */
static gfg_expr *advance_unless(gfg_module *m, gfg_expr *is_due) {
    gfg_expr *goes = gfg_either(m, gfg_named(m, "out_ready"), gfg_not(m, is_due));
    return goes ? gfg_assign(m, "advance", goes, "No result is waiting.") : NULL;
}

static gfg_control with_a_bit_for_each_stage(gfg_module *m, const gfg_timing *timing) {
    const int stages = timing->latency;
    gfg_expr *full = gfg_flag(m, timing, "full", stages, "Which stages hold a pair."),
             *last = gfg_bits_of(m, full, stages - 1, 1), *advance = advance_unless(m, last);
    gfg_load(full, advance,
             gfg_join(m, gfg_bits_of(m, full, 0, stages - 1), gfg_named(m, "in_valid")));
    gfg_drive_handshake(m, timing, advance, last);
    return (gfg_control){advance, .takes = advance};
}

/* The work starts in the step after it begins on a pair. Operands that wait are on offer during
 * that work, and must not be taken for the next pair. */
static gfg_control with_a_counter(gfg_module *m, const gfg_timing *timing) {
    const int steps = timing->wait ? timing->wait : timing->interval,
              width = gfg_width_for(steps - 1), stages = timing->latency - steps;
    gfg_expr *busy = gfg_flag(m, timing, "busy", 1, "It is working on a pair."),
             *full = gfg_flag(m, timing, "full", stages,
                              stages > 1 ? "Which of the last stages hold a pair."
                                         : "The result is valid."),
             *last = gfg_bits_of(m, full, stages - 1, 1),
             *is_idle = timing->wait ? gfg_not(m, busy) : NULL,
             *begins = gfg_both(m, gfg_named(m, "in_valid"), is_idle);
    gfg_control c = {.count = gfg_flag(m, timing, "count", width, "The steps after this one.")};
    c.advance = advance_unless(m, last);
    c.loads = gfg_assign(m, "loads", gfg_not(m, c.count), "It is idle, or in its last step.");
    c.has_room = is_idle ? is_idle : c.loads;
    c.takes = gfg_both(m, c.advance, c.has_room);
    gfg_expr *ends = gfg_both(m, busy, c.loads),
             *first =
                 gfg_choice(m, begins, gfg_number(m, width, steps - 1), gfg_number(m, width, 0));
    gfg_load(busy, gfg_both(m, c.advance, c.loads), begins);
    gfg_load(full, c.advance, gfg_join(m, gfg_bits_of(m, full, 0, stages - 1), ends));
    gfg_load(c.count, c.advance, gfg_choice(m, c.loads, first, gfg_counted(m, c.count, true)));
    const bool may_stall_at_end = timing->latency >= timing->wait + timing->interval;
    gfg_drive_handshake(
        m, timing, timing->wait ? gfg_both(m, ends, may_stall_at_end ? c.advance : NULL) : c.takes,
        last);
    return c;
}

void gfg_draw_sideband(gfg_module *m, const gfg_timing *timing, gfg_expr *takes,
                       gfg_expr *advance) {
    if (!timing->user)
        return;
    gfg_expr *value = gfg_named(m, "in_user"), *copies[1 + GFG_ENABLE_COPIES] = {0};
    gfg_module *barrier = NULL;
    for (int i = 0; i < gfg_sideband_registers(timing); i++) {
        const int own = i ? 1 + gfg_enable_copy(i - 1) : 0;
        if (!copies[own] && (i ? advance : takes))
            copies[own] = gfg_behind_barrier(m, &barrier, i ? advance : takes,
                                             gfg_format(m->ctx, "user_enable_%d", own));
        value =
            gfg_load(gfg_flip_flops(m, gfg_format(m->ctx, "user_%d", i + 1), timing->user, NULL),
                     copies[own], value);
        value->block = "The sideband moves with its operands.";
    }
    gfg_assign(m, "out_user", value, NULL);
}

gfg_control gfg_draw_control(gfg_module *m, const gfg_timing *timing) {
    GFG_ASSERT(m->ctx,
               timing->interval == 1 || timing->latency >= timing->interval + !timing->wait);
    const gfg_control control = !timing->handshake->has_valid
                                    ? (gfg_control){gfg_named(m, "ce"), .takes = gfg_named(m, "ce")}
                                : timing->interval == 1 ? with_a_bit_for_each_stage(m, timing)
                                                        : with_a_counter(m, timing);
    gfg_draw_sideband(m, timing, control.takes, control.advance);
    return control;
}

gfg_module *gfg_control_module(gfg_ctx *ctx, const char *name, const gfg_timing *timing) {
    gfg_terminals ports = gfg_ports_of(&(gfg_interface){ctx, .timing = *timing});
    if (timing->handshake->has_ready)
        GFG_PUSH(ctx, ports, (gfg_terminal){"advance", 0, true});
    if (timing->interval > 1)
        GFG_PUSH(ctx, ports, (gfg_terminal){"has_room", 0, true});
    if (timing->wait)
        GFG_PUSH(ctx, ports, (gfg_terminal){"steps_left", gfg_width_for(timing->wait - 1), true});
    gfg_module *m = gfg_module_new(
        ctx, name,
        timing->handshake->has_valid
            ? "The handshake. The data registers all move together, and need no reset."
            : "The sideband.",
        ports);
    const gfg_control own = gfg_draw_control(m, timing);
    if (timing->interval > 1)
        gfg_assign(m, "has_room", own.has_room, NULL);
    if (timing->wait)
        gfg_assign(m, "steps_left", own.count, NULL);
    return m;
}

gfg_control gfg_add_control(gfg_module *top, const gfg_timing *timing) {
    const gfg_handshake *handshake = timing->handshake;
    if (handshake->has_valid || timing->user) {
        const char *label = handshake->has_valid ? handshake->name : "sideband",
                   *name = gfg_format(top->ctx, "%s_%s", top->name, label);
        gfg_add_child(top, gfg_control_module(top->ctx, name, timing), label, NULL);
    }
    gfg_expr *advance = gfg_named(top, handshake->has_ready ? "advance" : "ce"),
             *has_room = timing->interval > 1 ? gfg_named(top, "has_room") : NULL;
    return (gfg_control){advance, timing->wait ? gfg_named(top, "steps_left") : NULL,
                         timing->wait ? NULL : has_room, gfg_both(top, advance, has_room),
                         has_room};
}

int gfg_control_luts(const gfg_timing *timing) {
    enum { STREAM_LUTS = 5 };
    return timing->handshake->has_ready || timing->interval > 1
               ? STREAM_LUTS
               : timing->handshake->has_valid && gfg_reset_is_low(timing);
}

/* A counter's test for zero comes before both its next value and the enable. */
int gfg_control_path(const gfg_timing *timing, const gfg_pace *pace, int flip_flops) {
    enum { LEVELS_TO_THE_ENABLE = 2, LEVELS_OF_A_COUNTER = 3 };
    const int levels = timing->interval > 1 ? LEVELS_TO_THE_ENABLE : timing->handshake->has_ready,
              to_enable = gfg_logic_delay(pace, levels) + (levels ? pace->of.buffer : 0) +
                          gfg_enable_delay(pace, flip_flops +
                                                     timing->user * gfg_sideband_registers(timing));
    if (timing->interval > 1)
        return GFG_MAX(to_enable, gfg_logic_delay(pace, LEVELS_OF_A_COUNTER));
    return timing->handshake->go ? to_enable : 0;
}
