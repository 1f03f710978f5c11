#include "proof/gates.h"

typedef enum { UNSEEN, OPEN, DONE } progress;

static const char *fault_of(const gfg_model *m, const uint8_t *state, int net) {
    const int driver = m->drivers.at[net];
    if (driver == GFG_UNDRIVEN)
        return "has no driver";
    if (driver == GFG_CONTESTED)
        return "has several drivers";
    if (driver >= 0 && m->gates.at[driver].kind == GFG_GATE_OPAQUE)
        return "is unknown (x), or comes from a cell that is neither a gate nor a plain register";
    return driver >= 0 && state[driver] == OPEN ? "is on a loop" : NULL;
}

/* Depth first, on a stack of its own, since a user's circuit can be very deep. */
static gfg_obstacle sort_gates(gfg_ctx *ctx, gfg_model *m, gfg_ints outputs) {
    uint8_t *state = GFG_NEW(ctx, uint8_t, m->gates.len);
    int *next_pin = GFG_NEW(ctx, int, m->gates.len);
    gfg_ints stack = {0};
    m->order.len = 0;
    for (int o = 0; o < outputs.len || stack.len;) {
        const int top = stack.len ? stack.at[stack.len - 1] : -1;
        if (top >= 0 && next_pin[top] == m->gates.at[top].inputs) {
            state[top] = DONE;
            GFG_PUSH(ctx, m->order, top);
            stack.len--;
            continue;
        }
        const int net =
            top < 0 ? outputs.at[o++] : gfg_gate_pins(m, &m->gates.at[top])[next_pin[top]++];
        const char *fault = fault_of(m, state, net);
        if (fault) {
            /* An unknown constant has no name of the user's, so its reader stands in. */
            const bool named = top < 0 || m->nets.at[net][0] != '$';
            return (gfg_obstacle){
                m->nets
                    .at[named ? net : gfg_gate_pins(m, &m->gates.at[top])[m->gates.at[top].inputs]],
                fault};
        }
        const int driver = m->drivers.at[net];
        if (driver >= 0 && state[driver] == UNSEEN) {
            state[driver] = OPEN;
            GFG_PUSH(ctx, stack, driver);
        }
    }
    return (gfg_obstacle){0};
}

/* Sorts each model that `m` instantiates, and those below. `state` has an entry for each model. */
static gfg_obstacle sort_cells(gfg_ctx *ctx, gfg_circuit circuit, const gfg_model *m,
                               uint8_t *state) {
    gfg_obstacle obstacle = {0};
    state[m - circuit.at] = OPEN;
    for (int i = 0; i < m->order.len && !obstacle.wire; i++) {
        const gfg_gate *gate = &m->gates.at[m->order.at[i]];
        if (gate->kind != GFG_GATE_INSTANCE || state[gate->model] == DONE)
            continue;
        gfg_model *cell = &circuit.at[gate->model];
        if (state[gate->model] == OPEN)
            return (gfg_obstacle){cell->name, "is a module that holds itself"};
        obstacle = sort_gates(ctx, cell, cell->output_bits);
        for (int k = 0; k < cell->order.len && !obstacle.wire; k++)
            if (cell->gates.at[cell->order.at[k]].kind == GFG_GATE_REGISTER)
                obstacle = (gfg_obstacle){cell->name, "is a cell that holds more than gates"};
        if (!obstacle.wire)
            obstacle = sort_cells(ctx, circuit, cell, state);
    }
    state[m - circuit.at] = DONE;
    return obstacle;
}

gfg_obstacle gfg_model_sort(gfg_ctx *ctx, gfg_circuit circuit, gfg_model *model, gfg_ints outputs) {
    const gfg_obstacle obstacle = sort_gates(ctx, model, outputs);
    return obstacle.wire ? obstacle
                         : sort_cells(ctx, circuit, model, GFG_NEW(ctx, uint8_t, circuit.len));
}

static uint64_t look_up(uint64_t table, int inputs, const int *pins, const uint64_t *values) {
    if (inputs == 0)
        return -(table & 1);
    const uint64_t select = values[pins[inputs - 1]];
    return (look_up(table, inputs - 1, pins, values) & ~select) |
           (look_up(table >> (1 << (inputs - 1)), inputs - 1, pins, values) & select);
}

static void simulate_instance(gfg_ctx *ctx, gfg_circuit circuit, const gfg_gate *gate,
                              const int *pins, uint64_t *values) {
    const gfg_model *cell = &circuit.at[gate->model];
    const uint64_t mark = gfg_mark(ctx);
    uint64_t *inner = GFG_NEW(ctx, uint64_t, cell->nets.len);
    for (int i = 0; i < gate->inputs; i++)
        inner[cell->input_bits.at[i]] = values[pins[i]];
    gfg_model_simulate(ctx, circuit, cell, inner);
    for (int i = gate->inputs; i < gate->pins; i++)
        values[pins[i]] = inner[cell->output_bits.at[i - gate->inputs]];
    gfg_release(ctx, mark);
}

void gfg_model_simulate(gfg_ctx *ctx, gfg_circuit circuit, const gfg_model *model,
                        uint64_t *values) {
    for (int i = 0; i < model->order.len; i++) {
        const gfg_gate *gate = &model->gates.at[model->order.at[i]];
        const int *pins = gfg_gate_pins(model, gate);
        if (gate->kind == GFG_GATE_INSTANCE)
            simulate_instance(ctx, circuit, gate, pins, values);
        else
            values[pins[gate->inputs]] = gate->kind == GFG_GATE_REGISTER
                                             ? values[pins[0]]
                                             : look_up(gate->table, gate->inputs, pins, values);
    }
}
