#include "proof/control.h"

enum { RST, IN_VALID, OUT_READY, CONTROLS };
enum { NEVER = -1, STRAY = -2, MOST_VARIABLES = 12 };

/* A register has its value after a reset, unless its stage is full. */
typedef struct {
    int gate;
    gfg_signal empty;
    int stage; /* Or NEVER if it keeps that value, or STRAY. */
} flag;

typedef struct {
    gfg_rebuilder r;
    const gfg_handshake *handshake;
    const char *names[CONTROLS]; /* ce stands where out_ready does. The core may lack some. */
    GFG_VEC(flag) flags;
    gfg_ints variables; /* The control inputs, and then whether each stage is full. */
    gfg_signal spoiler; /* The first unknown that kept a register from its stage, or GFG_LOW. */
    gfg_obstacle obstacle;
} checker;

static gfg_signal wire(const checker *c, const char *port) {
    return gfg_port_signals(c->r.from, port).at[0];
}

static void evaluate(const checker *c, const gfg_signal controls[CONTROLS]) {
    for (int i = 0; i < CONTROLS; i++)
        if (gfg_handshake_has(c->handshake, c->names[i]))
            c->r.map[wire(c, c->names[i]) >> 1] = controls[i];
    gfg_rebuild(&c->r);
}

static gfg_signal next_of(const checker *c, const flag *f) {
    return gfg_rebuilt(&c->r, c->r.from->gates.at[f->gate].in[0]);
}

static void forget_state(const checker *c) {
    for (int i = 0; i < c->flags.len; i++)
        c->r.map[c->flags.at[i].gate] =
            gfg_rebuild_unknown(&c->r, c->flags.at[i].gate, GFG_CAUSE_STRAY_STATE);
}

static bool is_stray_state(const gfg_circuit *circuit, gfg_signal signal) {
    return gfg_is_unknown(circuit, signal) &&
           gfg_gate_of(circuit, signal)->in[0] == GFG_CAUSE_STRAY_STATE;
}

static void find_stages(checker *c, int stages) {
    gfg_signal *next = GFG_NEW(c->r.to->ctx, gfg_signal, c->flags.len);
    forget_state(c);
    for (int cycle = -1; cycle < stages; cycle++) {
        evaluate(c, (gfg_signal[]){cycle < 0, cycle == 0, GFG_HIGH});
        for (int i = 0; i < c->flags.len; i++) {
            flag *f = &c->flags.at[i];
            next[i] = next_of(c, f);
            if (!c->spoiler && next[i] > GFG_HIGH && !is_stray_state(c->r.to, next[i]))
                c->spoiler = next[i];
            f->empty = cycle < 0 ? next[i] : f->empty;
            if (next[i] > GFG_HIGH || next[i] != f->empty)
                f->stage = f->stage == NEVER && next[i] <= GFG_HIGH ? cycle : STRAY;
        }
        for (int i = 0; i < c->flags.len; i++)
            c->r.map[c->flags.at[i].gate] = next[i];
    }
}

static const char *state_text(const checker *c, gfg_ints inputs, int values, bool in_reset) {
    gfg_text text = gfg_text_new(c->r.to->ctx);
    if (gfg_handshake_has(c->handshake, "rst"))
        gfg_print(&text, "rst is %s", in_reset ? "high" : "low");
    for (int i = 0; i < inputs.len; i++) {
        const int variable = c->r.to->gates.at[inputs.at[i]].in[1], value = values >> i & 1;
        gfg_print(&text, "%s", !text.len ? "" : i + 1 < inputs.len ? ", " : " and ");
        if (variable < CONTROLS)
            gfg_print(&text, "%s is %s", c->names[variable], value ? "high" : "low");
        else
            gfg_print(&text, "stage %d is %s", variable - CONTROLS + 1, value ? "full" : "empty");
    }
    return text.at;
}

/* Tries every value of the few variables that the two depend on. `name` is the first's wire. */
static void expect(checker *c, gfg_signal found, gfg_signal wanted, gfg_obstacle name,
                   bool in_reset) {
    gfg_circuit *logic = c->r.to;
    if (c->obstacle.wire || found == wanted)
        return;
    gfg_ints inputs = {0};
    const gfg_rebuilder r =
        gfg_rebuilder_new(logic, gfg_cone(logic, (gfg_ints){(int[]){found, wanted}, 2, 0}, false));
    for (int i = 0; i < r.order.len; i++)
        if (logic->gates.at[r.order.at[i]].kind == GFG_GATE_INPUT)
            GFG_PUSH(logic->ctx, inputs, r.order.at[i]);
    for (int values = 0; values < 1 << GFG_MIN(inputs.len, MOST_VARIABLES); values++) {
        for (int i = 0; i < inputs.len; i++)
            r.map[inputs.at[i]] =
                i < MOST_VARIABLES ? values >> i & 1
                                   : gfg_rebuild_unknown(&r, inputs.at[i], GFG_CAUSE_STRAY_STATE);
        gfg_rebuild(&r);
        const gfg_signal value = gfg_rebuilt(&r, found);
        if (value <= GFG_HIGH && value == gfg_rebuilt(&r, wanted))
            continue;
        if (inputs.len > MOST_VARIABLES)
            name.reason = "depends on more stages than the check of the handshake can follow";
        else if (value <= GFG_HIGH)
            name.reason =
                gfg_format(logic->ctx, "breaks the handshake: it %s %s when %s", name.reason,
                           value ? "high" : "low", state_text(c, inputs, values, in_reset));
        else if (!is_stray_state(r.to, value))
            name = gfg_obstacle_of(r.to, value >> 1);
        else if (in_reset)
            name.reason = "breaks the handshake: it depends on the earlier state while rst is high";
        else
            name = c->spoiler ? gfg_obstacle_of(logic, c->spoiler >> 1)
                              : gfg_obstacle_of(r.to, value >> 1);
        c->obstacle = name;
        return;
    }
}

static void expect_port(checker *c, const char *port, gfg_signal wanted, bool in_reset) {
    const gfg_circuit *elaborated = c->r.from->elaborated;
    if (!gfg_handshake_has(c->handshake, port))
        return;
    expect(c, gfg_rebuilt(&c->r, wire(c, port)), wanted,
           gfg_obstacle_at(elaborated, gfg_port_signals(elaborated, port).at[0] >> 1, "is"),
           in_reset);
}

static void expect_flag(checker *c, const flag *f, gfg_signal is_full, bool in_reset) {
    if (next_of(c, f) != (is_full ^ f->empty) && !c->obstacle.wire)
        expect(c, next_of(c, f), is_full ^ f->empty, gfg_obstacle_at(c->r.from, f->gate, "goes"),
               in_reset);
}

static void check_reset(checker *c, const gfg_core *core) {
    forget_state(c);
    evaluate(c, (gfg_signal[]){GFG_HIGH, c->variables.at[IN_VALID], c->variables.at[OUT_READY]});
    expect_port(c, "in_ready", GFG_LOW, true);
    if (c->handshake == &gfg_stream && !core->timing.valid_in_reset)
        expect_port(c, "out_valid", GFG_LOW, true);
    for (int i = 0; i < c->flags.len; i++)
        if (c->flags.at[i].stage != STRAY)
            expect_flag(c, &c->flags.at[i], GFG_LOW, true);
}

static void check_step(checker *c, int stages, gfg_signal enable) {
    gfg_circuit *logic = c->r.to;
    const gfg_signal *variables = c->variables.at, *full = variables + CONTROLS;
    forget_state(c);
    for (int i = 0; i < c->flags.len; i++) {
        const flag *f = &c->flags.at[i];
        if (f->stage != STRAY)
            c->r.map[f->gate] = (f->stage == NEVER ? GFG_LOW : full[f->stage]) ^ f->empty;
    }
    evaluate(c, (gfg_signal[]){GFG_LOW, variables[IN_VALID], variables[OUT_READY]});
    const gfg_signal advance = c->handshake == &gfg_stream
                                   ? gfg_or(logic, variables[OUT_READY], full[stages - 1] ^ 1)
                               : c->handshake == &gfg_enable ? variables[OUT_READY]
                                                             : GFG_HIGH;
    expect_port(c, "out_valid", full[stages - 1], false);
    expect_port(c, "in_ready", advance, false);
    gfg_obstacle name =
        gfg_obstacle_at(c->r.from, enable >> 1, "enables the data registers, and that enable is");
    expect(c, gfg_rebuilt(&c->r, enable), advance, name, false);
    for (int i = 0; i < c->flags.len; i++) {
        const flag *f = &c->flags.at[i];
        if (f->stage >= 0)
            expect_flag(c, f,
                        gfg_mux(logic, advance, f->stage ? full[f->stage - 1] : variables[IN_VALID],
                                full[f->stage]),
                        false);
        else if (f->stage == NEVER)
            expect_flag(c, f, GFG_LOW, false);
    }
}

gfg_obstacle gfg_check_control(const gfg_circuit *circuit, const gfg_core *core,
                               gfg_signal enable) {
    static const char *const outputs[] = {"out_valid", "in_ready"};
    const gfg_handshake *handshake = core->timing.handshake;
    /* Without a reset, no register is ever known to have a value. */
    const bool has_reset = gfg_handshake_has(handshake, "rst");
    gfg_ints roots = {0};
    for (int i = 0; i < GFG_LENGTH(outputs); i++)
        if (gfg_handshake_has(handshake, outputs[i]))
            GFG_PUSH(circuit->ctx, roots, gfg_port_signals(circuit, outputs[i]).at[0]);
    GFG_PUSH(circuit->ctx, roots, enable);
    checker c = {gfg_rebuilder_new(circuit, gfg_cone(circuit, roots, true)), handshake,
                 .names = {"rst", "in_valid", handshake == &gfg_enable ? "ce" : "out_ready"}};
    c.variables = gfg_circuit_port_add(c.r.to, "", CONTROLS + core->timing.stages, false);
    for (int i = 0; i < c.r.order.len; i++) {
        const int g = c.r.order.at[i];
        const gfg_gate *gate = &circuit->gates.at[g];
        if (gate->kind == GFG_GATE_PIN)
            return gfg_obstacle_at(circuit, g, "is data, and it reaches the handshake");
        if (gate->kind == GFG_GATE_INPUT)
            c.r.map[g] = gfg_rebuild_unknown(&c.r, g, GFG_CAUSE_NOT_OPERAND);
        if (gate->kind != GFG_GATE_REGISTER)
            continue;
        if (!gfg_is_plain_register(circuit, 2 * g))
            return gfg_obstacle_of(c.r.to,
                                   gfg_rebuild_unknown(&c.r, g, GFG_CAUSE_OTHER_CLOCK) >> 1);
        GFG_PUSH(circuit->ctx, c.flags, (flag){g, GFG_LOW, has_reset ? NEVER : STRAY});
    }
    if (has_reset)
        find_stages(&c, core->timing.stages);
    check_reset(&c, core);
    check_step(&c, core->timing.stages, enable);
    return c.obstacle;
}
