#include "proof/serial.h"

#include "circuit/serial_shell.h"
#include "proof/settle.h"

enum { RST, IN_VALID, OUT_READY, CONTROLS };
/* A control with more states than this for each of the handshake's is not followed. */
enum { MOST_STATES_EACH = 16 };

/* A state is these numbers, and then the value of each register of the control. */
enum { LEFT, FULL, REGISTERS };

typedef struct {
    gfg_rebuilder r;
    int steps;
    gfg_ints control, data; /* The registers. */
    gfg_table seen;
    GFG_VEC(const int *) states;
    gfg_signal **loads; /* By the steps after this one: what each data register loads. */
    gfg_signal *result;
    gfg_obstacle obstacle;
} checker;

static gfg_ints port(const checker *c, const char *name) {
    return gfg_port_signals(c->r.from, name);
}

static void evaluate(const checker *c, const gfg_signal controls[CONTROLS]) {
    static const char *const names[CONTROLS] = {"rst", "in_valid", "out_ready"};
    for (int i = 0; i < CONTROLS; i++)
        c->r.map[port(c, names[i]).at[0] >> 1] = controls[i];
    gfg_rebuild(&c->r);
}

static void object(checker *c, int gate, const char *reason) {
    if (!c->obstacle.wire)
        c->obstacle = gfg_obstacle_at(c->r.from, gate, reason);
}

static gfg_signal next_of(const checker *c, int gate) {
    return gfg_rebuilt(&c->r, c->r.from->gates.at[gate].in[0]);
}

static void expect_port(checker *c, const char *name, bool wanted, const char *when) {
    const gfg_circuit *named = c->r.from->elaborated;
    if (!c->obstacle.wire && gfg_rebuilt(&c->r, port(c, name).at[0]) != wanted)
        c->obstacle =
            gfg_obstacle_at(named, gfg_port_signals(named, name).at[0] >> 1,
                            gfg_format(named->ctx, "breaks the handshake: it is not %s when %s",
                                       wanted ? "high" : "low", when));
}

/* Adds the state that the present cycle leads to, unless it is known. */
static void reach(checker *c, int left, bool full) {
    gfg_ctx *ctx = c->r.to->ctx;
    const int size = REGISTERS + c->control.len;
    int *state = GFG_NEW(ctx, int, size);
    state[LEFT] = left;
    state[FULL] = full;
    for (int i = 0; i < c->control.len; i++)
        if ((state[REGISTERS + i] = next_of(c, c->control.at[i])) > GFG_HIGH)
            object(c, c->control.at[i],
                   "is a register of the handshake that a reset does not set, or that depends on "
                   "data");
    if (gfg_table_intern(&c->seen, state, (size_t)size * sizeof *state, c->states.len) ==
        c->states.len)
        GFG_PUSH(ctx, c->states, state);
    if (c->states.len > MOST_STATES_EACH * 2 * (c->steps + 1))
        object(c, c->control.at[0], "is part of a control with more states than gfgen follows");
}

/* The first call for a `*known` sets it, and the later ones must agree. Returns where one does not.
 */
static int first_difference(gfg_signal **known, gfg_ints found) {
    *known = *known ? *known : found.at;
    for (int i = 0; i < found.len; i++)
        if ((*known)[i] != found.at[i])
            return i;
    return -1;
}

static void check_data(checker *c, const int *state, bool advances) {
    gfg_ctx *ctx = c->r.to->ctx;
    const gfg_ints loads = gfg_word(ctx, c->data.len, GFG_LOW), wires = port(c, "c"),
                   result = gfg_word(ctx, wires.len, GFG_LOW);
    for (int i = 0; i < loads.len; i++) {
        loads.at[i] = next_of(c, c->data.at[i]);
        if (!advances && loads.at[i] != c->r.map[c->data.at[i]])
            object(c, c->data.at[i], "is a register that does not hold while a result waits");
    }
    const int load =
        advances ? first_difference(&c->loads[GFG_MAX(state[LEFT] - 1, 0)], loads) : -1;
    if (load >= 0)
        object(c, c->data.at[load],
               "is a register whose next value depends on more of the control than the steps that "
               "are left");
    for (int i = 0; i < wires.len; i++)
        result.at[i] = gfg_rebuilt(&c->r, wires.at[i]);
    const int wire = state[FULL] ? first_difference(&c->result, result) : -1;
    if (wire >= 0)
        object(c, wires.at[wire] >> 1, "is a part of the result that depends on the control");
}

static void check_cycle(checker *c, const int *state, bool in_valid, bool out_ready) {
    const int left = state[LEFT];
    const bool advances = out_ready || !state[FULL], takes = advances && left <= 1;
    for (int i = 0; i < c->control.len; i++)
        c->r.map[c->control.at[i]] = state[REGISTERS + i];
    evaluate(c, (gfg_signal[]){GFG_LOW, in_valid, out_ready});
    const char *when = gfg_format(
        c->r.to->ctx, "%d steps are left, %s result is due, in_valid is %d and out_ready is %d",
        left, state[FULL] ? "a" : "no", in_valid, out_ready);
    expect_port(c, "in_ready", takes, when);
    expect_port(c, "out_valid", state[FULL], when);
    check_data(c, state, advances);
    reach(c, takes ? in_valid * c->steps : left - advances, !advances || left == 1);
}

/* Data registers and operands become variables, so that equal logic gives equal signals. */
static void sort_gates(checker *c, const bool *is_control) {
    const gfg_circuit *circuit = c->r.from;
    for (int i = 0; i < c->r.order.len; i++) {
        const int g = c->r.order.at[i];
        const gfg_gate *gate = &circuit->gates.at[g];
        if (gate->kind != GFG_GATE_INPUT && gate->kind != GFG_GATE_REGISTER)
            continue;
        c->r.map[g] = gfg_gate_add(c->r.to, (gfg_gate){.kind = GFG_GATE_INPUT});
        if (gate->kind == GFG_GATE_INPUT)
            continue;
        if (!gfg_is_plain_register(circuit, 2 * g))
            object(c, g, "is a register that loads on something other than the rising edge of clk");
        gfg_ints *list = is_control[g] ? &c->control : &c->data;
        GFG_PUSH(circuit->ctx, *list, g);
    }
}

gfg_obstacle gfg_check_serial(const gfg_circuit *circuit, const gfg_core *core) {
    gfg_ctx *ctx = circuit->ctx;
    checker c = {gfg_rebuilder_new(circuit, gfg_cone(circuit, gfg_roots(circuit, false), true)),
                 gfg_core_interval(core), .seen = gfg_table_new(ctx)};
    c.loads = GFG_NEW(ctx, gfg_signal *, c.steps);
    sort_gates(&c, gfg_handshake_cone(circuit));
    /* All states are variables yet, so this covers a reset in any of them. */
    for (int inputs = 0; inputs < 4; inputs++) {
        evaluate(&c, (gfg_signal[]){GFG_HIGH, inputs & 1, inputs >> 1});
        expect_port(&c, "in_ready", false, "rst is high");
        expect_port(&c, "out_valid", false, "rst is high");
        reach(&c, 0, false);
    }
    for (int i = 0; i < 4 * c.states.len && !c.obstacle.wire; i++)
        check_cycle(&c, c.states.at[i / 4], i & 1, i >> 1 & 1);
    return c.obstacle;
}

static gfg_cell_table shells_cells(const gfg_fq *fq) {
    const gfg_cell_table cells = {.functions = GFG_NEW(fq->ctx, gfg_cell_function, fq->q)};
    cells.functions[GFG_ADDER_CELL] = (gfg_cell_function){{0, 1, 1, 0}, true};
    cells.functions[GFG_MULTIPLIER_CELL] = (gfg_cell_function){{0, 0, 0, 1}, true};
    for (int k = 2; k < fq->q; k++)
        cells.functions[k] = (gfg_cell_function){{0, (gfg_elt)k}, false};
    return cells;
}

bool gfg_prove_serial(const gfg_netlist *step, const gfg_core *core) {
    gfg_fq *fq = core->field.fq;
    const uint64_t mark = gfg_mark(fq->ctx);
    const gfg_circuit *whole = gfg_serial_shell(core, step).circuit;
    const gfg_conditions conditions = gfg_own_conditions(core);
    const gfg_circuit *subject =
        gfg_unroll(gfg_simplify(whole, &conditions, false), core, &conditions, false);
    bool proved = !gfg_first_unknown(subject, false).wire &&
                  !gfg_check_serial(gfg_simplify(whole, &(gfg_conditions){0}, false), core).wire;
    gfg_lifted lifted = gfg_lift_begin(subject, fq);
    if (proved && fq->q == 2)
        gfg_lift_bits(&lifted);
    else
        proved = proved && !gfg_lift_cells(&lifted, shells_cells(fq)).wire;
    proved = proved && gfg_prove_lifted(&lifted, core).verdict == GFG_PROVED;
    gfg_release(fq->ctx, mark);
    return proved;
}
