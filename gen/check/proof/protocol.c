#include "check/proof/protocol.h"

#include "check/proof/sideband.h"

enum { RESET, IN_VALID, GO, CONTROLS };
enum { MOST_VARIABLES = 12 };

/* A register of the control. It has its value after a reset, unless one of some stages is full. */
typedef struct {
    int gate;
    gfg_signal empty;
    int first_stage; /* Or 0. */
    bool is_stray;   /* It follows no such rule. */
} flag;

/* The stages that may be full, and whether each is. */
typedef struct {
    int stage;
    gfg_signal is_full;
} token;

typedef GFG_VEC(token) tokens;

typedef struct {
    gfg_ctx *ctx;
    const gfg_circuit *circuit;
    const gfg_timing *timing;
    const char *names[CONTROLS]; /* NULL for an input that the core lacks. */
    gfg_rebuilder control, data;
    GFG_VEC(flag) flags;
    gfg_ints *flipped;       /* By stage: the flags that differ while it is full. */
    gfg_ints variables;      /* The control inputs, and then whether each stage is full. */
    gfg_signal spoiler;      /* The first unknown that made a flag stray, or GFG_LOW. */
    gfg_ints registers;      /* Of the data, with an interval above 1. */
    gfg_ints tail;           /* Those that a pair passes when the next may have begun, */
    gfg_ints tail_loads;     /* and what they load, once that is known. */
    gfg_ints steering;       /* The control's signals that the data reads. */
    gfg_ints inputs_of_data; /* The same, without the registers that it does not read. */
    gfg_ints result;         /* What c is while it is valid, once that is known. */
    gfg_sideband sideband;
    gfg_obstacle obstacle;
} checker;

static void object(checker *c, int gate, const char *reason) {
    if (!c->obstacle.wire)
        c->obstacle = gfg_obstacle_at(c->circuit, gate, reason);
}

static gfg_signal next_of(const gfg_rebuilder *r, int gate) {
    return gfg_rebuilt(r, r->from->gates.at[gate].in[0]);
}

static void evaluate(const checker *c, const gfg_rebuilder *r,
                     const gfg_signal controls[CONTROLS]) {
    for (int i = 0; i < CONTROLS; i++)
        if (c->names[i])
            r->map[gfg_port_signals(c->circuit, c->names[i]).at[0] >> 1] =
                controls[i] ^ (i == RESET && gfg_reset_is_low(c->timing));
    gfg_rebuild(r);
}

/* What each flag should hold. No two stages that flip the same one are ever full together. */
static gfg_signal *flags_for(const checker *c, tokens state) {
    gfg_signal *values = GFG_NEW(c->ctx, gfg_signal, c->flags.len);
    for (int i = 0; i < c->flags.len; i++)
        values[i] = c->flags.at[i].empty;
    for (int t = 0; t < state.len; t++) {
        const gfg_ints flipped = c->flipped[state.at[t].stage];
        for (int i = 0; i < flipped.len; i++)
            values[flipped.at[i]] =
                gfg_xor(c->control.to, values[flipped.at[i]], state.at[t].is_full);
    }
    return values;
}

/* With NULL for `values`, the state is any. */
static void set_flags(const checker *c, const gfg_rebuilder *r, const gfg_signal *values) {
    for (int i = 0; i < c->flags.len; i++) {
        const flag *f = &c->flags.at[i];
        r->map[f->gate] = values && !f->is_stray
                              ? values[i]
                              : gfg_rebuild_unknown(r, f->gate, GFG_CAUSE_STRAY_STATE);
    }
}

static bool is_stray_state(const gfg_circuit *circuit, gfg_signal signal) {
    return gfg_is_unknown(circuit, signal) &&
           gfg_gate_of(circuit, signal)->in[0] == GFG_CAUSE_STRAY_STATE;
}

/* Stage 0 is the reset. */
static void send_one_pair(checker *c) {
    gfg_signal *next = GFG_NEW(c->ctx, gfg_signal, c->flags.len);
    set_flags(c, &c->control, NULL);
    for (int stage = 0; stage <= c->timing->latency; stage++) {
        evaluate(c, &c->control, (gfg_signal[]){stage == 0, stage == 1, GFG_HIGH});
        for (int i = 0; i < c->flags.len; i++) {
            flag *f = &c->flags.at[i];
            next[i] = next_of(&c->control, f->gate);
            if (!c->spoiler && next[i] > GFG_HIGH && !is_stray_state(c->control.to, next[i]))
                c->spoiler = next[i];
            f->empty = stage == 0 ? next[i] : f->empty;
            f->is_stray |= next[i] > GFG_HIGH;
            if (next[i] == f->empty || f->is_stray)
                continue;
            f->first_stage = f->first_stage ? f->first_stage : stage;
            f->is_stray = stage - f->first_stage >= c->timing->interval;
            GFG_PUSH(c->ctx, c->flipped[stage], i);
        }
        for (int i = 0; i < c->flags.len; i++)
            c->control.map[c->flags.at[i].gate] = next[i];
    }
}

/* `youngest` is the stage of the youngest pair, or 0 in a reset. */
static const char *state_text(const checker *c, gfg_ints inputs, int values, int youngest) {
    gfg_text text = gfg_text_new(c->ctx);
    if (c->names[RESET])
        gfg_print(&text, "%s is %s", c->names[RESET],
                  !youngest == gfg_reset_is_low(c->timing) ? "low" : "high");
    if (youngest && youngest < c->timing->interval)
        gfg_print(&text, "%s stage %d is full", inputs.len ? "," : " and", youngest);
    for (int i = 0; i < inputs.len; i++) {
        const int variable = c->control.to->gates.at[inputs.at[i]].in[1], value = values >> i & 1;
        gfg_print(&text, "%s", !text.len ? "" : i + 1 < inputs.len ? ", " : " and ");
        if (variable < CONTROLS)
            gfg_print(&text, "%s is %s", c->names[variable], value ? "high" : "low");
        else
            gfg_print(&text, "stage %d is %s", variable - CONTROLS + 1, value ? "full" : "empty");
    }
    return text.at;
}

/* Tries every value of the few variables that the two depend on. The first is a gate of `named`. */
static void expect(checker *c, gfg_signal found, gfg_signal wanted, const gfg_circuit *named,
                   int gate, const char *verb, int youngest) {
    gfg_circuit *logic = c->control.to;
    if (c->obstacle.wire || found == wanted)
        return;
    gfg_ints inputs = {0};
    const gfg_rebuilder r =
        gfg_rebuilder_new(logic, gfg_cone(logic, (gfg_ints){(int[]){found, wanted}, 2, 0}, false));
    for (int i = 0; i < r.order.len; i++)
        if (logic->gates.at[r.order.at[i]].kind == GFG_GATE_INPUT)
            GFG_PUSH(c->ctx, inputs, r.order.at[i]);
    for (int values = 0; values < 1 << GFG_MIN(inputs.len, MOST_VARIABLES); values++) {
        for (int i = 0; i < inputs.len; i++)
            r.map[inputs.at[i]] =
                i < MOST_VARIABLES ? values >> i & 1
                                   : gfg_rebuild_unknown(&r, inputs.at[i], GFG_CAUSE_STRAY_STATE);
        gfg_rebuild(&r);
        const gfg_signal value = gfg_rebuilt(&r, found);
        if (value <= GFG_HIGH && value == gfg_rebuilt(&r, wanted))
            continue;
        const char *reason =
            inputs.len > MOST_VARIABLES
                ? "depends on more stages than the check of the handshake can follow"
            : value <= GFG_HIGH
                ? gfg_format(c->ctx, "breaks the handshake: it %s %s when %s", verb,
                             value ? "high" : "low", state_text(c, inputs, values, youngest))
            : is_stray_state(r.to, value) && !youngest
                ? "breaks the handshake: it depends on the earlier state during a reset"
                : NULL;
        c->obstacle = reason ? gfg_obstacle_at(named, gate, reason)
                      : is_stray_state(r.to, value) && c->spoiler
                          ? gfg_obstacle_of(logic, c->spoiler >> 1)
                          : gfg_obstacle_of(r.to, value >> 1);
        return;
    }
}

static void expect_port(checker *c, const char *port, gfg_signal wanted, int youngest) {
    const gfg_circuit *named = c->circuit->elaborated;
    expect(c, gfg_rebuilt(&c->control, gfg_port_signals(c->circuit, port).at[0]), wanted, named,
           gfg_port_signals(named, port).at[0] >> 1, "is", youngest);
}

static void expect_flag(checker *c, const flag *f, gfg_signal wanted, int youngest) {
    if (!f->is_stray)
        expect(c, next_of(&c->control, f->gate), wanted, c->circuit, f->gate, "goes", youngest);
}

static void check_reset(checker *c) {
    set_flags(c, &c->control, NULL);
    evaluate(c, &c->control,
             (gfg_signal[]){GFG_HIGH, c->variables.at[IN_VALID], c->variables.at[GO]});
    if (c->timing->handshake->has_ready)
        expect_port(c, "in_ready", GFG_LOW, 0);
    if (c->timing->handshake->has_ready && !c->timing->valid_in_reset)
        expect_port(c, "out_valid", GFG_LOW, 0);
    for (int i = 0; i < c->flags.len; i++)
        expect_flag(c, &c->flags.at[i], c->flags.at[i].empty, 0);
}

/* The stage `youngest` is full. At the interval, that and each later one may be, or none. */
static tokens state_for(const checker *c, int youngest) {
    const int interval = c->timing->interval;
    tokens state = {0};
    if (youngest < interval)
        GFG_PUSH(c->ctx, state, (token){youngest, GFG_HIGH});
    for (int stage = youngest % interval + interval; stage <= c->timing->latency; stage++)
        GFG_PUSH(c->ctx, state, (token){stage, c->variables.at[CONTROLS + stage - 1]});
    return state;
}

static gfg_signal is_due(const checker *c, tokens state) {
    GFG_ASSERT(c->ctx, state.len > 0);
    const token last = state.at[state.len - 1];
    return last.stage == c->timing->latency ? last.is_full : GFG_LOW;
}

static gfg_signal is_step(const checker *c, tokens state, gfg_signal go) {
    const gfg_handshake *h = c->timing->handshake;
    return !h->go ? GFG_HIGH : h->has_ready ? gfg_or(c->control.to, go, is_due(c, state) ^ 1) : go;
}

static void check_step(checker *c, int youngest, gfg_signal enable) {
    const gfg_timing *timing = c->timing;
    const gfg_signal *variables = c->variables.at;
    const tokens state = state_for(c, youngest);
    const gfg_signal *now = flags_for(c, state), advance = is_step(c, state, variables[GO]);
    const bool has_room = youngest == timing->interval;
    set_flags(c, &c->control, now);
    evaluate(c, &c->control, (gfg_signal[]){GFG_LOW, variables[IN_VALID], variables[GO]});
    if (timing->handshake->has_valid)
        expect_port(c, "out_valid", is_due(c, state), youngest);
    if (timing->handshake->has_ready)
        expect_port(c, "in_ready",
                    (timing->wait ? youngest == timing->wait : has_room) ? advance : GFG_LOW,
                    youngest);
    if (timing->interval == 1)
        expect(c, gfg_rebuilt(&c->control, enable), advance, c->circuit, enable >> 1,
               "enables the data registers, and that enable is", youngest);
    for (int i = 0; i < c->sideband.enables.len; i++) {
        const gfg_sideband_enable own = c->sideband.enables.at[i];
        expect(c, gfg_rebuilt(&c->control, own.enable),
               has_room || !own.is_first ? advance : GFG_LOW, c->circuit, own.gate,
               "carries the sideband, and its enable is", youngest);
    }
    tokens later = {0};
    GFG_PUSH(c->ctx, later, (token){1, has_room ? variables[IN_VALID] : GFG_LOW});
    for (int t = 0; t < state.len && state.at[t].stage < timing->latency; t++)
        GFG_PUSH(c->ctx, later, (token){state.at[t].stage + 1, state.at[t].is_full});
    const gfg_signal *moved = flags_for(c, later);
    for (int i = 0; i < c->flags.len; i++)
        expect_flag(c, &c->flags.at[i], gfg_mux(c->control.to, advance, moved[i], now[i]),
                    youngest);
}

/* The first call sets `known`, and the later ones must agree with it. */
static void expect_same(checker *c, gfg_ints *known, gfg_ints signals, bool next,
                        const char *reason) {
    for (int i = 0; i < signals.len; i++) {
        const gfg_signal found =
            next ? next_of(&c->data, signals.at[i] >> 1) : gfg_rebuilt(&c->data, signals.at[i]);
        if (known->len == i)
            GFG_PUSH(c->ctx, *known, found);
        if (known->at[i] != found)
            object(c, signals.at[i] >> 1, reason);
    }
}

/* Unless another pair can be at work beside a result that waits, only that result is at stake. */
static void expect_no_loss(checker *c) {
    const gfg_ints kept = c->timing->latency > c->timing->interval
                              ? c->data.order
                              : gfg_cone(c->circuit, gfg_port_signals(c->circuit, "c"), false);
    for (int i = 0; i < kept.len; i++)
        if (c->circuit->gates.at[kept.at[i]].kind == GFG_GATE_REGISTER &&
            next_of(&c->data, kept.at[i]) != c->data.map[kept.at[i]])
            object(c, kept.at[i], "is a register that does not hold while a result waits");
}

/* Among those from `first` on, each that the data can see or that is due. */
static gfg_ints tokens_that_steer(checker *c, tokens state, int first) {
    gfg_ints roots = {0}, out = {0};
    for (int i = 0; i < c->inputs_of_data.len; i++)
        GFG_PUSH(c->ctx, roots, gfg_rebuilt(&c->control, c->inputs_of_data.at[i]));
    const gfg_ints cone = gfg_cone(c->control.to, roots, false);
    for (int t = first; t < state.len; t++) {
        bool steers = state.at[t].stage == c->timing->latency;
        for (int i = 0; i < cone.len; i++)
            steers |= cone.at[i] == state.at[t].is_full >> 1;
        if (steers && out.len == MOST_VARIABLES)
            object(c, c->registers.at[0] >> 1,
                   "depends on more stages than the check of the handshake can follow");
        else if (steers)
            GFG_PUSH(c->ctx, out, t);
    }
    return out;
}

/* It follows check_step. In most stages, the control leaves the data no choice at all. */
static void check_data(checker *c, int youngest) {
    const tokens state = state_for(c, youngest);
    const int first = youngest < c->timing->interval;
    const gfg_ints seen = tokens_that_steer(c, state, first);
    bool varies = state.len > first || c->tail.len;
    for (int i = 0; i < c->steering.len; i++)
        varies |= gfg_rebuilt(&c->control, c->steering.at[i]) > GFG_HIGH;
    gfg_ints loads = {0};
    for (int values = 0; varies && values < 4 << seen.len; values++) {
        for (int t = first, k = 0; t < state.len; t++)
            state.at[t].is_full = k < seen.len && seen.at[k] == t && values >> (2 + k++) & 1;
        const gfg_signal go = values >> 1 & 1;
        set_flags(c, &c->data, flags_for(c, state));
        evaluate(c, &c->data, (gfg_signal[]){GFG_LOW, values & 1, go});
        if (is_step(c, state, go)) {
            expect_same(c, &loads, c->registers, true,
                        "is a register whose next value depends on more of the control than the "
                        "stage of the youngest pair");
            expect_same(c, &c->tail_loads, c->tail, true,
                        "is a register of the last stages whose next value depends on the next "
                        "pair's stage");
        } else
            expect_no_loss(c);
        if (is_due(c, state))
            expect_same(c, &c->result, gfg_port_signals(c->circuit, "c"), false,
                        "is a part of the result that depends on the control");
    }
}

/* Returns the register. Beside the clock, only an asynchronous reset loads it, and one must if it
 * is of the control. */
static int clocked(checker *c, int reg, bool is_control) {
    const gfg_signal reset =
        is_control && c->names[RESET] && gfg_reset_is_asynchronous(c->timing)
            ? gfg_port_signals(c->circuit, c->names[RESET]).at[0] ^ gfg_reset_is_low(c->timing)
            : GFG_LOW;
    gfg_signal others[3];
    bool fits = gfg_is_clocked_by(others, c->circuit, &c->circuit->gates.at[reg],
                                  gfg_port_signals(c->circuit, "clk"));
    for (int i = 0; i < 3; i++)
        fits &= others[i] == GFG_LOW || others[i] == reset;
    if (!fits)
        object(c, reg, "is a register that loads on something other than the rising edge of clk");
    if ((others[0] | others[1] | others[2]) != reset)
        object(c, reg, "is a register of the handshake whose reset is not asynchronous");
    return reg;
}

/* A pair is the youngest up to the stage `interval`. After that, each stage leads one register
 * nearer to the result. */
static void find_tail(checker *c, const bool *is_data) {
    gfg_ints roots = gfg_port_signals(c->circuit, "c");
    bool *is_taken = GFG_NEW(c->ctx, bool, c->circuit->gates.len);
    for (int stage = c->timing->latency - 1; stage > c->timing->interval; stage--) {
        const gfg_ints cone = gfg_cone(c->circuit, roots, false);
        roots = (gfg_ints){0};
        for (int i = 0; i < cone.len; i++) {
            const int g = cone.at[i];
            if (c->circuit->gates.at[g].kind != GFG_GATE_REGISTER || !is_data[g] || is_taken[g])
                continue;
            is_taken[g] = true;
            GFG_PUSH(c->ctx, c->tail, 2 * g);
            GFG_PUSH(c->ctx, roots, c->circuit->gates.at[g].in[0]);
        }
    }
}

static gfg_ints outputs_but_sideband(const gfg_circuit *circuit) {
    gfg_ints roots = {0};
    for (const gfg_circuit_port *port = circuit->ports.at;
         port < circuit->ports.at + circuit->ports.len; port++)
        for (int i = 0; port->is_output && !gfg_equal(port->name, "out_user") && i < port->bits.len;
             i++)
            GFG_PUSH(circuit->ctx, roots, port->bits.at[i]);
    return roots;
}

/* Operands and data registers become variables, so that equal logic gives equal signals. */
static void sort_data(checker *c) {
    const gfg_circuit *circuit = c->circuit;
    const bool *is_data = gfg_data_gates(circuit);
    c->data = gfg_rebuilder_new(circuit, gfg_cone(circuit, outputs_but_sideband(circuit), true));
    bool *steers = GFG_NEW(c->ctx, bool, circuit->gates.len),
         *is_register_in_use = GFG_NEW(c->ctx, bool, circuit->gates.len);
    for (int i = 0; i < c->data.order.len; i++) {
        const int g = c->data.order.at[i];
        const gfg_gate *gate = &circuit->gates.at[g];
        const bool is_register = gate->kind == GFG_GATE_REGISTER;
        if (is_register || gate->kind == GFG_GATE_INPUT)
            c->data.map[g] = gfg_gate_add(c->data.to, (gfg_gate){.kind = GFG_GATE_INPUT});
        is_register_in_use[g] = is_register;
        if (is_register && is_data[g])
            GFG_PUSH(c->ctx, c->registers, 2 * clocked(c, g, false));

        for (int k = 0; is_data[g] && k < (is_register ? 1 : gfg_gate_inputs(gate)); k++)
            steers[gate->in[k] >> 1] = true;
    }
    const gfg_ints result = gfg_port_signals(circuit, "c");
    for (int i = 0; i < result.len; i++)
        steers[result.at[i] >> 1] = true;
    for (int g = 1; g < circuit->gates.len; g++) {
        const gfg_gate_kind kind = circuit->gates.at[g].kind;
        if (is_data[g] || kind == GFG_GATE_UNKNOWN)
            continue;
        if (steers[g])
            GFG_PUSH(c->ctx, c->inputs_of_data, 2 * g);
        if (steers[g] || is_register_in_use[g])
            GFG_PUSH(c->ctx, c->steering, 2 * g);
    }
    find_tail(c, is_data);
}

static void sort_control(checker *c, gfg_signal enable) {
    const gfg_handshake *h = c->timing->handshake;
    gfg_ints roots = {0};
    for (int i = 0; i < h->has_valid + h->has_ready; i++)
        GFG_PUSH(c->ctx, roots, gfg_port_signals(c->circuit, i ? "in_ready" : "out_valid").at[0]);
    for (int i = 0; i <= c->steering.len; i++)
        GFG_PUSH(c->ctx, roots, i ? c->steering.at[i - 1] : enable);
    for (int i = 0; i < c->sideband.enables.len; i++)
        GFG_PUSH(c->ctx, roots, c->sideband.enables.at[i].enable);
    c->control = gfg_rebuilder_new(c->circuit, gfg_cone(c->circuit, roots, true));
    c->variables = gfg_circuit_port_add(c->control.to, "", CONTROLS + c->timing->latency, false);
    for (int i = 0; i < c->control.order.len; i++) {
        const int g = c->control.order.at[i];
        const gfg_gate *gate = &c->circuit->gates.at[g];
        if (gate->kind == GFG_GATE_PIN)
            object(c, g, "is data, and it reaches the handshake");
        if (gate->kind == GFG_GATE_INPUT)
            c->control.map[g] = gfg_rebuild_unknown(&c->control, g, GFG_CAUSE_NOT_OPERAND);
        /* Without a reset, no register is ever known to have a value. */
        if (gate->kind == GFG_GATE_REGISTER)
            GFG_PUSH(c->ctx, c->flags, (flag){clocked(c, g, true), .is_stray = !h->has_valid});
    }
}

gfg_obstacle gfg_check_protocol(const gfg_circuit *circuit, const gfg_timing *timing,
                                gfg_signal enable) {
    const gfg_handshake *h = timing->handshake;
    const bool repeats = timing->interval > 1;
    checker c = {
        circuit->ctx,
        circuit,
        timing,
        {h->has_valid ? gfg_reset_port(timing) : NULL, h->has_valid ? "in_valid" : NULL, h->go},
        .flipped = GFG_NEW(circuit->ctx, gfg_ints, timing->latency + 1),
        .sideband = gfg_follow_sideband(circuit, timing)};
    c.obstacle = c.sideband.obstacle;
    GFG_ASSERT(c.ctx, !repeats || timing->latency >= timing->interval);
    if (repeats)
        sort_data(&c);
    sort_control(&c, enable);
    send_one_pair(&c);
    check_reset(&c);
    /* The unrolled pair counts on what a reset leaves in each of them. */
    for (int i = 0; repeats && i < c.flags.len; i++)
        if (c.flags.at[i].is_stray)
            object(&c, c.flags.at[i].gate,
                   "is a register of the handshake that a reset does not set, or that does not "
                   "follow a pair's stage");
    for (int youngest = timing->interval; youngest > 0 && !c.obstacle.wire; youngest--) {
        check_step(&c, youngest, enable);
        if (repeats && !c.obstacle.wire)
            check_data(&c, youngest);
    }
    return c.obstacle;
}
