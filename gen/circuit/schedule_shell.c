#include "circuit/schedule_shell.h"

#include "circuit/elaborate.h"
#include "core/ports.h"

const char *const gfg_part_results[GFG_INVERTER_PARTS] = {"product", "y_raised", "y_raised_more"};

const char *gfg_part_source(const char *port) {
    static const char *const pairs[][2] = {
        {"clk", "clk"}, {"rst", "rst"}, {"in_valid", "start"}, {"a", "c"}, {"b", "factor"}};
    for (int i = 0; i < GFG_LENGTH(pairs); i++)
        if (gfg_equal(pairs[i][0], port))
            return pairs[i][1];
    return NULL;
}

/* The fields of an order, from its lowest bit. While the core is idle, all are 0. */
enum { BUSY, DONE, Y_SOURCE, X_SOURCE, KEEPS, STARTS, FIELDS };

typedef struct {
    gfg_drawing d;
    const gfg_core *core;
    gfg_schedule schedule;
    int widths[FIELDS];
    gfg_drawn fields[FIELDS], rst, takes, x, y;
} shell;

static int field_value(const gfg_order *order, int field) {
    return (const int[FIELDS]){order->cycles > 0, !order->cycles, order->y,
                               (int)order->x,     order->keeps,   order->starts}[field];
}

/* A field takes no more bits than its values need, and only a serial multiplier needs a start. */
static int measure_fields(shell *s) {
    int all = 0;
    for (int field = 0; field < FIELDS; field++) {
        int most = 0;
        for (int i = 0; i < s->schedule.len; i++)
            most = GFG_MAX(most, field_value(&s->schedule.at[i], field));
        s->widths[field] = most && (field != STARTS || s->core->schedule.multiplier.digit)
                               ? gfg_width_for(most)
                               : 0;
        all += s->widths[field];
    }
    return all;
}

/* Above the fields are the cycles that an order lasts beyond its first. */
static gfg_entry entry_for(const shell *s, const gfg_order *order) {
    gfg_entry entry = {GFG_MAX(order->cycles - 1, 0), order->remark};
    for (int field = FIELDS - 1; field >= 0; field--)
        if (s->widths[field])
            entry.value = entry.value << s->widths[field] | field_value(order, field);
    return entry;
}

static void name_fields(shell *s, gfg_drawn order) {
    static const char *const names[FIELDS][2] = {
        {"busy", "It is working on an operand."},
        {"done", "The result is valid."},
        {"y_source", "Unless 0, y loads the product or a power of itself."},
        {"x_source", "Unless 0, x loads y or a kept value."},
        {"keeps", "Each bit makes a register keep y."},
        {"starts", "The multiplier takes x and y."}};
    for (int field = 0, first = 0; field < FIELDS; first += s->widths[field++])
        if (s->widths[field])
            s->fields[field] = gfg_draw_wire(&s->d, names[field][0],
                                             gfg_draw_slice(&s->d, order, first, s->widths[field]),
                                             names[field][1]);
}

static void draw_control(shell *s) {
    gfg_drawing *d = &s->d;
    const int count = s->schedule.len, width = measure_fields(s);
    gfg_entry *entries = GFG_NEW(d->circuit->ctx, gfg_entry, count);
    int longest = 0;
    for (int i = 0; i < count; i++) {
        entries[i] = entry_for(s, &s->schedule.at[i]);
        longest = GFG_MAX(longest, s->schedule.at[i].cycles - 1);
    }
    const int left_width = gfg_width_for(longest), step_width = gfg_width_for(count - 1);
    s->rst = gfg_draw_input(d, "rst", 1);
    const gfg_drawn in_valid = gfg_draw_input(d, "in_valid", 1),
                    out_ready = gfg_draw_input(d, "out_ready", 1);
    const gfg_drawn order =
        gfg_draw_register(d, "order", width, "What the registers load in this cycle.");
    const gfg_drawn left = gfg_draw_register(d, "left", left_width,
                                             "The cycles of this order that are still to come.");
    const gfg_drawn step =
        gfg_draw_register(d, "step", step_width, "The number of the next order.");
    name_fields(s, order);
    const gfg_drawn busy = s->fields[BUSY], done = s->fields[DONE];
    gfg_print(&d->declarations, "\n  // The schedule. s(k) is a^(1 + q + ... + q^(k - 1)).\n");
    const gfg_drawn next =
        gfg_draw_table(d, "next_order", width + left_width, step, entries, count);
    gfg_print(&d->declarations, "\n");
    s->takes = gfg_draw_wire(
        d, "takes",
        gfg_draw_and(d, gfg_draw_not(d, busy), gfg_draw_or(d, out_ready, gfg_draw_not(d, done))),
        "It has room for an operand.");
    const gfg_drawn moves = gfg_draw_wire(
        d, "moves", gfg_draw_choice(d, busy, gfg_draw_not(d, left), s->takes), "This order ends.");
    const gfg_drawn goes_on =
        gfg_draw_wire(d, "goes_on", gfg_draw_or(d, busy, in_valid), "Another follows it.");
    const gfg_drawn coming = gfg_draw_wire(
        d, "coming", gfg_draw_choice(d, goes_on, next, gfg_draw_number(d, width + left_width, 0)),
        "That one, or none.");
    gfg_draw_output(d, "in_ready", gfg_draw_and(d, s->takes, gfg_draw_not(d, s->rst)), true);
    gfg_draw_output(d, "out_valid", gfg_draw_and(d, done, gfg_draw_not(d, s->rst)), true);
    gfg_draw_load(d, order, s->rst, moves, gfg_draw_slice(d, coming, 0, width));
    gfg_draw_load(d, left, s->rst, gfg_draw_or(d, busy, moves),
                  gfg_draw_choice(d, moves, gfg_draw_slice(d, coming, width, left_width),
                                  gfg_draw_less_one(d, left)));
    gfg_draw_load(d, step, s->rst, moves,
                  gfg_draw_choice(d, gfg_draw_slice(d, coming, 0, 1), gfg_draw_one_more(d, step),
                                  gfg_draw_number(d, step_width, 0)));
}

/* The source at `select`, which is the index of one that has a text. */
static gfg_drawn one_of(gfg_drawing *d, gfg_drawn select, const gfg_drawn *sources, int bits) {
    if (bits-- == 0)
        return sources[0];
    const gfg_drawn low = one_of(d, select, sources, bits),
                    high = one_of(d, select, sources + (1 << bits), bits);
    return !low.text    ? high
           : !high.text ? low
                        : gfg_draw_choice(d, gfg_draw_slice(d, select, bits, 1), high, low);
}

static gfg_drawn any_of(gfg_drawing *d, gfg_drawn x) {
    const gfg_drawn low = gfg_draw_slice(d, x, 0, 1);
    return x.bits.len == 1 ? x : gfg_draw_or(d, gfg_draw_slice(d, x, 1, 1), low);
}

static gfg_drawn result_of(const shell *s, gfg_inverter_part part) {
    gfg_circuit *c = s->d.circuit;
    const gfg_core core = gfg_part_of_inverter(s->core, part);
    const gfg_core_ports ports = gfg_ports_of(&core);
    const gfg_drawn wires[] = {{"clk", gfg_word(c->ctx, 1, s->d.clock)},
                               s->rst,
                               {"start", s->fields[STARTS].bits},
                               {"c", s->y.bits},
                               {"factor", s->x.bits}};
    gfg_ints inputs = {0};
    int first = 0;
    for (const gfg_core_port *port = ports.at; port < ports.at + ports.len; port++) {
        const char *source = gfg_part_source(port->name);
        first += port->is_output && !port->width;
        if (!port->is_output && !source)
            GFG_PUSH(c->ctx, inputs, GFG_HIGH);
        for (int w = 0; source && w < GFG_LENGTH(wires); w++)
            for (int i = 0; gfg_equal(wires[w].text, source) && i < wires[w].bits.len; i++)
                GFG_PUSH(c->ctx, inputs, wires[w].bits.at[i]);
    }
    const gfg_signal bundle = gfg_bundle(c, inputs);
    const gfg_ints bits = gfg_word(c->ctx, s->y.bits.len, GFG_LOW);
    for (int i = 0; i < bits.len; i++)
        bits.at[i] = gfg_gate_get(c, GFG_GATE_PIN, bundle, (int)part, first + i);
    return (gfg_drawn){gfg_part_results[part], bits};
}

gfg_drawing gfg_schedule_shell(const gfg_core *core) {
    const gfg_drawn none = {0};
    gfg_ctx *ctx = core->field.fq->ctx;
    const int width = gfg_field_width(&core->field);
    shell s = {gfg_drawing_new(ctx), core, .schedule = gfg_schedule_of(core)};
    GFG_PUSH(ctx, s.schedule, (gfg_order){.remark = "The result waits in y"});
    gfg_drawing *d = &s.d;
    draw_control(&s);
    s.y = gfg_draw_register(d, "y", width, "The operand at first, and the result at last.");
    s.x = gfg_draw_register(d, "x", width, "The multiplier's other factor.");
    gfg_drawn for_y[4] = {gfg_draw_input(d, "a", width)}, for_x[4] = {[GFG_X_FROM_Y] = s.y};
    for (int part = 0; part < gfg_part_count(core); part++)
        for_y[1 + part] = result_of(&s, (gfg_inverter_part)part);
    for (int i = 0; i < s.widths[KEEPS]; i++) {
        const gfg_drawn kept =
            gfg_draw_register(d, i ? "second" : "first", width, "A value of y, kept for later.");
        gfg_draw_load(d, kept, none, gfg_draw_slice(d, s.fields[KEEPS], i, 1), s.y);
        for_x[GFG_X_FROM_FIRST + i] = kept;
    }
    gfg_draw_load(d, s.y, none, gfg_draw_or(d, s.takes, any_of(d, s.fields[Y_SOURCE])),
                  one_of(d, s.fields[Y_SOURCE], for_y, s.widths[Y_SOURCE]));
    gfg_draw_load(d, s.x, none, any_of(d, s.fields[X_SOURCE]),
                  one_of(d, s.fields[X_SOURCE], for_x, s.widths[X_SOURCE]));
    gfg_print(&d->statements, "\n");
    if (s.widths[STARTS])
        gfg_draw_output(d, "start", s.fields[STARTS], false);
    gfg_draw_output(d, "factor", s.x, false);
    gfg_draw_output(d, "c", s.y, true);
    return s.d;
}
