#include "output/sheet/trace.h"

#include "base/text.h"

enum { MOST_PAIRS = 3, STALL_CYCLES = 2, CYCLE_WITHOUT_ENABLE = 2 };

typedef struct {
    const gfg_interface *face;
    int pairs, begun, stalls;
    int ages[MOST_PAIRS]; /* The steps since the core began on each. */
} run;

/* One cycle. The numbers are those of pairs. */
typedef struct {
    bool in_reset, steps, begins, in_valid, in_ready;
    int offered, of_b, due;
} moment;

static int aged(const run *r, int age) {
    for (int pair = 0; pair < r->begun; pair++)
        if (r->ages[pair] == age)
            return pair;
    return GFG_NO_PAIR;
}

/* The third pair comes during a stream's stall, and otherwise after an empty cycle. */
static bool has_next_pair(const run *r) {
    const gfg_timing *t = &r->face->timing;
    if (r->begun + 1 < MOST_PAIRS || r->begun == r->pairs || !t->latency)
        return r->begun < r->pairs;
    return t->handshake->has_ready ? r->ages[0] >= t->latency : r->ages[1] > 1;
}

static moment next_moment(run *r, int cycle) {
    const gfg_timing *t = &r->face->timing;
    const gfg_handshake *h = t->handshake;
    const int youngest = r->begun ? r->ages[r->begun - 1] : t->interval;
    const bool is_free = youngest >= t->interval, waits = t->wait && youngest <= t->wait;
    moment m = {.in_reset = h->has_valid && cycle == 0};
    m.steps = h->has_ready ? aged(r, t->latency) != 0 || r->stalls++ >= STALL_CYCLES
                           : !h->go || cycle != CYCLE_WITHOUT_ENABLE;
    const bool offers = !m.in_reset && !waits && (h->has_ready || is_free) && has_next_pair(r);
    m.offered = waits ? r->begun - 1 : offers ? r->begun : GFG_NO_PAIR;
    m.in_valid = offers || (waits && h->has_ready);
    m.in_ready = !m.in_reset && (t->wait ? youngest == t->wait : m.steps && is_free);
    m.begins = offers && is_free && m.steps;
    r->begun += m.begins;
    m.of_b = t->b_cycle ? aged(r, t->b_cycle) : m.offered;
    m.due = aged(r, t->latency);
    return m;
}

static int value_of(const gfg_interface *face, const gfg_terminal *port, const moment *m) {
    const gfg_named_port *named = gfg_named_port_in(face, port->name);
    const struct {
        const char *name;
        int value;
    } all[] = {{"rst", m->in_reset},
               {"rst_n", !m->in_reset},
               {"ce", m->steps},
               {"out_ready", m->steps},
               {"in_valid", m->in_valid},
               {"in_ready", m->in_ready},
               {"out_valid", m->due != GFG_NO_PAIR},
               {"clk", 1}};
    for (int i = 0; i < GFG_LENGTH(all); i++)
        if (gfg_equal(all[i].name, port->name))
            return all[i].value;
    return port->is_output ? m->due : named && named->bus == GFG_PORT_B ? m->of_b : m->offered;
}

static const char *operands_of(const gfg_interface *face, int pair) {
    if (gfg_hides_buses(face->named))
        return gfg_format(face->ctx, "inputs #%d", pair);
    gfg_text out = gfg_text_new(face->ctx);
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++)
        if (face->widths[port] && (port != GFG_PORT_B || !face->timing.b_cycle))
            gfg_print(&out, "%s%s%d", out.len ? ", " : "", gfg_port_names[port], pair);
    return out.at;
}

/* It is empty if nothing happens. */
static gfg_text events_in(const gfg_interface *face, const moment *m) {
    const gfg_timing *t = &face->timing;
    const bool has_ready = t->handshake->has_ready;
    const char *result = gfg_hides_buses(face->named) ? "Result #" : "c";
    gfg_text out = gfg_text_new(face->ctx);
    if (m->in_reset)
        gfg_print(&out, " The reset empties the core.");
    if (!m->steps && has_ready)
        gfg_print(&out, " %s%d is valid, but out_ready is low, so the core stands still.", result,
                  m->due);
    else if (!m->steps)
        gfg_print(&out, " ce is low, so every register holds.");
    if (m->begins)
        gfg_print(&out, " The core %s %s.", t->wait ? "begins on" : "takes",
                  operands_of(face, m->offered));
    else if (t->wait && has_ready && m->in_ready)
        gfg_print(&out, " in_ready is high, so %s may leave the ports after this cycle.",
                  operands_of(face, m->offered));
    if (m->steps && t->b_cycle && m->of_b != GFG_NO_PAIR)
        gfg_print(&out, " It reads b%d.", m->of_b);
    if (m->steps && m->due != GFG_NO_PAIR)
        gfg_print(&out, " %s%d %s.", result, m->due, has_ready ? "is taken" : "is at the output");
    return out;
}

gfg_trace gfg_trace_of(const gfg_interface *face) {
    gfg_ctx *ctx = face->ctx;
    const gfg_terminals ports = gfg_ports_of(face);
    run r = {face, .pairs = face->timing.interval > 1 ? 2 : MOST_PAIRS};
    gfg_trace trace = {.pairs = r.pairs, .has_names = gfg_hides_buses(face->named)};
    for (int i = 0; i < ports.len; i++)
        GFG_PUSH(ctx, trace.waves, (gfg_wave){.port = ports.at[i]});
    for (; r.ages[r.pairs - 1] <= face->timing.latency; trace.cycles++) {
        const moment m = next_moment(&r, trace.cycles);
        for (int i = 0; i < ports.len; i++)
            GFG_PUSH(ctx, trace.waves.at[i].values, value_of(face, &ports.at[i], &m));
        const gfg_text events = events_in(face, &m);
        if (events.len && face->timing.latency)
            GFG_PUSH(ctx, trace.story, gfg_format(ctx, "Cycle %d:%s", trace.cycles, events.at));
        for (int pair = 0; pair < r.begun; pair++)
            r.ages[pair] += m.steps;
    }
    return trace;
}
