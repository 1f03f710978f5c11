/* An inverter that follows a schedule: the registers around its parts, and one control for all
 * lanes. */
#include <string.h>

#include "hardware/graph/control.h"
#include "paths/gates/modules.h"

/* The inputs of NAME_schedule that carry the parts' results. */
static const char *const results[GFG_INVERTER_PARTS] = {"product", "y_raised", "y_raised_more"};

/* The fields of an order, from its lowest bit. While the core is idle, all are 0. */
enum { BUSY, DONE, Y_SOURCE, X_SOURCE, KEEPS, STARTS, FIELDS };

typedef struct {
    gfg_module *m;
    gfg_schedule schedule;
    int widths[FIELDS];
    gfg_expr *fields[FIELDS], *takes;
} shell;

static int field_value(const gfg_order *order, int field) {
    return (const int[FIELDS]){order->cycles > 0, !order->cycles, order->y,
                               (int)order->x,     order->keeps,   order->starts}[field];
}

/* A field takes no more bits than its values need, and not every multiplier needs a start. */
static int measure_fields(shell *s) {
    int all = 0;
    for (int field = 0; field < FIELDS; field++) {
        int most = 0;
        for (int i = 0; i < s->schedule.orders.len; i++)
            most = GFG_MAX(most, field_value(&s->schedule.orders.at[i], field));
        s->widths[field] =
            most && (field != STARTS || gfg_named(s->m, "start")) ? gfg_width_for(most) : 0;
        all += s->widths[field];
    }
    return all;
}

/* Above the fields are the cycles that an order lasts beyond its first. */
static gfg_entry entry_for(const shell *s, const gfg_order *order) {
    int64_t value = GFG_MAX(order->cycles - 1, 0);
    for (int field = FIELDS - 1; field >= 0; field--)
        if (s->widths[field])
            value = value << s->widths[field] | field_value(order, field);
    return (gfg_entry){gfg_big_of(value), order->remark};
}

static void name_fields(shell *s, gfg_expr *order) {
    static const char *const names[FIELDS][2] = {
        {"busy", "It is working on an operand."},
        {"done", "The result is valid."},
        {"y_source", "Unless 0, y loads the product or a power of itself."},
        {"x_source", "Unless 0, x loads y or a kept value."},
        {"keeps", "Each bit makes a register keep y."},
        {"starts", "The multiplier takes x and y."}};
    for (int field = 0, first = 0; field < FIELDS; first += s->widths[field++])
        if (s->widths[field])
            s->fields[field] =
                gfg_assign(s->m, names[field][0], gfg_bits_of(s->m, order, first, s->widths[field]),
                           names[field][1]);
}

static void draw_control(shell *s, const gfg_timing *timing) {
    gfg_module *m = s->m;
    const int width = measure_fields(s);
    gfg_entries entries = {0};
    int longest = 0;
    for (int i = 0; i < s->schedule.orders.len; i++) {
        GFG_PUSH(m->ctx, entries, entry_for(s, &s->schedule.orders.at[i]));
        longest = GFG_MAX(longest, s->schedule.orders.at[i].cycles - 1);
    }
    gfg_expr *order = gfg_flag(m, timing, "order", width, "What the registers load in this cycle.");
    gfg_expr *left =
        gfg_flag(m, timing, "left", gfg_width_for(longest), "Its cycles after this one.");
    gfg_expr *step =
        gfg_flag(m, timing, "step", gfg_width_for(entries.len - 1), "The next one's number.");
    name_fields(s, order);
    gfg_expr *busy = s->fields[BUSY], *done = s->fields[DONE];
    const gfg_expr table = {GFG_EXPR_TABLE, width + left->width, {step}, .entries = entries};
    gfg_expr *next = gfg_assign(m, "next_order", gfg_expr_new(m, table),
                                "The schedule. s(k) is a^(1 + q + ... + q^(k - 1)).");
    gfg_expr *advance = gfg_either(m, gfg_named(m, "out_ready"), gfg_not(m, done));
    s->takes = gfg_assign(m, "takes", gfg_both(m, gfg_not(m, busy), advance), "It has room.");
    gfg_expr *ends = gfg_choice(m, busy, gfg_not(m, left), s->takes);
    gfg_expr *moves = gfg_assign(m, "moves", ends, "This order ends.");
    gfg_expr *goes_on = gfg_either(m, busy, gfg_named(m, "in_valid"));
    gfg_expr *coming =
        gfg_assign(m, "coming", gfg_choice(m, goes_on, next, gfg_number(m, next->width, 0)),
                   "The next, or none.");
    gfg_drive_handshake(m, timing, s->takes, done);
    gfg_draw_sideband(m, timing, s->takes, advance);
    gfg_load(order, moves, gfg_bits_of(m, coming, 0, width));
    gfg_load(left, gfg_either(m, busy, moves),
             gfg_choice(m, moves, gfg_bits_of(m, coming, width, left->width),
                        gfg_counted(m, left, true)));
    gfg_load(step, moves,
             gfg_choice(m, gfg_bits_of(m, coming, 0, 1), gfg_counted(m, step, false),
                        gfg_number(m, step->width, 0)));
}

/* The source at `select`, which is the index of one that is there. */
static gfg_expr *one_of(gfg_module *m, gfg_expr *select, gfg_expr *const *sources, int bits) {
    if (bits-- == 0)
        return sources[0];
    gfg_expr *low = one_of(m, select, sources, bits),
             *high = one_of(m, select, sources + (1 << bits), bits);
    return !low ? high : !high ? low : gfg_choice(m, gfg_bits_of(m, select, bits, 1), high, low);
}

static gfg_expr *any_of(gfg_module *m, gfg_expr *x) {
    return x->width == 1 ? x : gfg_either(m, gfg_bits_of(m, x, 1, 1), gfg_bits_of(m, x, 0, 1));
}

static void draw_registers(const shell *s) {
    gfg_module *m = s->m;
    gfg_expr *const *fields = s->fields, *a = gfg_named(m, "a"),
                    *y = gfg_flip_flops(m, "y", a->width,
                                        "The operand at first, and the result at last."),
                    *x = gfg_flip_flops(m, "x", a->width, "The multiplier's other factor."),
                    *for_y[4] = {a}, *for_x[4] = {[GFG_X_FROM_Y] = y};
    for (int part = 0; part < GFG_INVERTER_PARTS; part++)
        for_y[1 + part] = gfg_named(m, results[part]);
    for (int i = 0; i < s->widths[KEEPS]; i++)
        for_x[GFG_X_FROM_FIRST + i] = gfg_load(
            gfg_flip_flops(m, i ? "second" : "first", a->width, "A value of y, kept for later."),
            gfg_bits_of(m, fields[KEEPS], i, 1), y);
    gfg_load(y, gfg_either(m, s->takes, any_of(m, fields[Y_SOURCE])),
             one_of(m, fields[Y_SOURCE], for_y, s->widths[Y_SOURCE]));
    gfg_load(x, any_of(m, fields[X_SOURCE]),
             one_of(m, fields[X_SOURCE], for_x, s->widths[X_SOURCE]));
    if (fields[STARTS])
        gfg_assign(m, "start", fields[STARTS], NULL);
    gfg_assign(m, "factor", x, NULL);
    gfg_assign(m, "c", y, NULL);
}

/* The schedule knows a part's timing, so it never stalls that or waits for it. */
static void add_part(gfg_module *top, gfg_module *part, const char *result, int lane, int lanes) {
    const char *suffix = lanes > 1 ? gfg_format(top->ctx, "_%d", lane) : "";
    gfg_expr *high = gfg_number(top, 1, 1);
    gfg_add_child(top, part,
                  gfg_format(top->ctx, "%s%s", part->name + strlen(top->name) + 1, suffix),
                  (gfg_pin[]){{"a", gfg_value_in(top, gfg_named(top, "c"), lane, lanes)},
                              {"b", gfg_value_in(top, gfg_named(top, "factor"), lane, lanes)},
                              {"c", gfg_value_in(top, gfg_named(top, result), lane, lanes)},
                              {"in_valid", gfg_named(top, "start")},
                              {"in_ready", NULL},
                              {"out_valid", NULL},
                              {"out_ready", high},
                              {"ce", high},
                              {0}});
}

gfg_schedule gfg_schedule_in(const gfg_gate_design *design) {
    const gfg_claim *claim = &design->base.claim;
    return gfg_schedule_of(&claim->core, &design->base.request.shape,
                           claim->parts.at[claim->parts.len - 1].core.preset->power);
}

gfg_module *gfg_scheduled_core(const gfg_gate_design *design) {
    const gfg_claim *claim = &design->base.claim;
    gfg_ctx *ctx = claim->face.ctx;
    const int width = claim->face.widths[GFG_PORT_C], lanes = claim->core.preset->sharing.lanes;
    gfg_terminals ports = gfg_ports_of(&claim->face);
    gfg_module *top = gfg_module_new(ctx, claim->face.name, NULL, ports);
    if (claim->parts.at[GFG_MULTIPLIER].face.timing.handshake->has_valid)
        GFG_PUSH(ctx, ports, (gfg_terminal){"start", 0, true});
    GFG_PUSH(ctx, ports, (gfg_terminal){"factor", width, true});
    for (int k = 0; k < claim->parts.len; k++)
        GFG_PUSH(ctx, ports, (gfg_terminal){results[k], width, false});
    shell s = {gfg_module_new(ctx, gfg_format(ctx, "%s_schedule", top->name),
                              "The registers around the parts, and the handshake.", ports),
               .schedule = gfg_schedule_in(design)};
    GFG_PUSH(ctx, s.schedule.orders, (gfg_order){.remark = "The result waits in y"});
    draw_control(&s, &claim->face.timing);
    draw_registers(&s);
    gfg_add_child(top, s.m, "schedule", NULL);
    for (int k = 0; k < claim->parts.len; k++) {
        gfg_module *part = gfg_top_module(design->parts[k]);
        part->comment = gfg_format(ctx, "%s.", claim->parts.at[k].core.formula->text);
        for (int lane = 0; lane < lanes; lane++)
            add_part(top, part, results[k], lane, lanes);
    }
    return top;
}

/* Each bit has a multiplexer before y, and a smaller one before x. The table grows with the orders.
 */
int gfg_scheduled_luts(const gfg_gate_design *design) {
    enum { LUT4_FOR_A_BIT = 4, LUT6_FOR_A_BIT = 2, FOR_THE_COUNTERS = 25 };
    const bool is_narrow = design->base.request.lut == 4;
    return design->base.claim.face.widths[GFG_PORT_C] *
               (is_narrow ? LUT4_FOR_A_BIT : LUT6_FOR_A_BIT) +
           FOR_THE_COUNTERS + (1 + is_narrow) * gfg_schedule_in(design).orders.len;
}
