#include "check/circuit/clocked.h"

enum { RESET_CYCLE = -1 };

typedef struct {
    int gate;
    gfg_signal asynchronous[3];
    gfg_signal stuck; /* The unknown value of one that cannot be followed, or GFG_LOW. */
    gfg_signal next;
    bool forced; /* By an asynchronous input, in this cycle. */
} flip_flop;

typedef struct {
    gfg_rebuilder r;
    const gfg_conditions *conditions;
    GFG_VEC(flip_flop) registers;
} unroller;

/* An asynchronous input may glitch unless it is one port's level. */
static bool is_clean(const gfg_circuit *c, gfg_signal signal, gfg_ints clock) {
    const gfg_gate *gate = gfg_gate_of(c, signal);
    return gate->kind == GFG_GATE_ZERO ||
           (gate->kind == GFG_GATE_INPUT && signal >> 1 != clock.at[0] >> 1);
}

static void list_registers(unroller *u, gfg_ints clock) {
    const gfg_circuit *c = u->r.from;
    for (int i = 0; i < u->r.order.len; i++) {
        flip_flop f = {.gate = u->r.order.at[i]};
        if (c->gates.at[f.gate].kind != GFG_GATE_REGISTER)
            continue;
        gfg_cause cause = !clock.len ? GFG_CAUSE_NO_CLOCK
                          : gfg_is_clocked_by(f.asynchronous, c, &c->gates.at[f.gate], clock)
                              ? GFG_CAUSE_NOT_RESET
                              : GFG_CAUSE_OTHER_CLOCK;
        for (int k = 0; k < 3 && cause == GFG_CAUSE_NOT_RESET; k++)
            cause = is_clean(c, f.asynchronous[k], clock) ? cause : GFG_CAUSE_ASYNCHRONOUS;
        u->r.map[f.gate] = gfg_rebuild_unknown(&u->r, f.gate, cause);
        f.stuck = cause == GFG_CAUSE_NOT_RESET ? GFG_LOW : u->r.map[f.gate];
        GFG_PUSH(c->ctx, u->registers, f);
    }
}

static void apply_inputs(const unroller *u, int cycle) {
    const gfg_conditions *c = u->conditions;
    for (int port = 0; port < GFG_INPUTS; port++) {
        const gfg_ints own = u->r.to->ports.at[port].bits,
                       theirs = gfg_port_signals(u->r.from, gfg_data_port(c, (gfg_port)port));
        const int first = port == GFG_PORT_B ? c->b_cycle : 0;
        for (int i = 0; i < own.len; i++)
            u->r.map[theirs.at[i] >> 1] =
                cycle >= first && cycle <= first + c->wait
                    ? own.at[i]
                    : gfg_rebuild_unknown(&u->r, theirs.at[i] >> 1, GFG_CAUSE_OPERAND_GONE);
    }
    for (int k = 0; k < c->list.len; k++) {
        const gfg_condition *condition = &c->list.at[k];
        const int gate = gfg_port_signals(u->r.from, condition->port).at[0] >> 1;
        const bool active = cycle == (condition->duty == GFG_RESET ? RESET_CYCLE : 0);
        if (condition->duty != GFG_TIE)
            u->r.map[gate] = condition->duty == GFG_CLOCK
                                 ? gfg_rebuild_unknown(&u->r, gate, GFG_CAUSE_CLOCK_AS_DATA)
                                 : active == gfg_condition_bit(condition, 0);
    }
}

/* While an asynchronous input is active, a register follows its input. A simulator and a device
 * agree on that only for a constant. Returns whether the register's value changes. */
static bool force(const unroller *u, flip_flop *f) {
    const gfg_rebuilder *r = &u->r;
    gfg_signal active = GFG_LOW;
    for (int k = 0; k < 3; k++)
        active = gfg_or(r->to, active, gfg_rebuilt(r, f->asynchronous[k]));
    const gfg_signal now = r->map[f->gate];
    f->next = gfg_rebuilt(r, r->from->gates.at[f->gate].in[0]);
    if (active == GFG_LOW || f->next == now)
        return false;
    if (gfg_is_unknown(r->to, active))
        f->next = active;
    else if (active != GFG_HIGH || f->next > GFG_HIGH || f->forced)
        f->next = gfg_rebuild_unknown(r, f->gate, GFG_CAUSE_ASYNCHRONOUS);
    f->forced = true;
    return f->next != now;
}

/* Leaves each register's next value in `next`. */
static void settle(unroller *u) {
    for (int i = 0; i < u->registers.len; i++)
        u->registers.at[i].forced = false;
    for (bool again = true; again;) {
        gfg_rebuild(&u->r);
        again = false;
        for (flip_flop *f = u->registers.at; f && f < u->registers.at + u->registers.len; f++)
            again |= !f->stuck && force(u, f);
        for (const flip_flop *f = u->registers.at; f && f < u->registers.at + u->registers.len; f++)
            if (f->forced)
                u->r.map[f->gate] = f->next;
    }
}

static void forget_data(const unroller *u) {
    const bool *is_data = gfg_data_gates(u->r.from);
    for (const flip_flop *f = u->registers.at; f && f < u->registers.at + u->registers.len; f++)
        if (is_data[f->gate] && !f->stuck)
            u->r.map[f->gate] = gfg_rebuild_unknown(&u->r, f->gate, GFG_CAUSE_LEFT_OVER);
}

gfg_circuit *gfg_unroll(const gfg_circuit *circuit, const gfg_interface *face,
                        const gfg_conditions *conditions, bool all_gates) {
    const gfg_condition *clock = gfg_condition_for(conditions, GFG_CLOCK);
    const gfg_ints result = gfg_port_signals(circuit, gfg_data_port(conditions, GFG_PORT_C));
    unroller u = {gfg_subject_begin(circuit,
                                    gfg_cone(circuit, all_gates ? gfg_roots(circuit, true) : result,
                                             clock != NULL),
                                    face, conditions, GFG_CAUSE_NOT_TIED),
                  conditions,
                  {0}};
    gfg_rebuild_repeatedly(&u.r);
    list_registers(&u, clock ? gfg_port_signals(circuit, clock->port) : (gfg_ints){0});
    for (int cycle = gfg_condition_for(conditions, GFG_RESET) ? RESET_CYCLE : 0;; cycle++) {
        if (cycle == 0 && conditions->any_data)
            forget_data(&u);
        apply_inputs(&u, cycle);
        settle(&u);
        if (all_gates)
            gfg_rebuild_conditions(&u.r);
        if (cycle == conditions->latency)
            break;
        for (int i = 0; i < u.registers.len; i++)
            if (!u.registers.at[i].stuck)
                u.r.map[u.registers.at[i].gate] = u.registers.at[i].next;
    }
    for (int i = 0; i < result.len; i++)
        u.r.to->ports.at[GFG_PORT_C].bits.at[i] = gfg_rebuilt(&u.r, result.at[i]);
    return all_gates ? u.r.to : gfg_pruned(u.r.to);
}
