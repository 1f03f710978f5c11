#include "check/circuit/obstacle.h"

#include <string.h>

static const struct {
    const char *reason, *hint;
} causes[GFG_CAUSES] = {
    [GFG_CAUSE_X] = {.reason = "can be unknown (x or z)"},
    [GFG_CAUSE_RANGE] =
        {.reason = "can be unknown (x), from an index out of range or an empty entry of a table"},
    [GFG_CAUSE_CASE] =
        {.reason = "comes from a case that is marked full, parallel or unique, and may not be"},
    [GFG_CAUSE_UNDRIVEN] = {.reason = "has no driver"},
    [GFG_CAUSE_CONTESTED] = {.reason = "has several drivers"},
    [GFG_CAUSE_LOOP] = {.reason = "is on a loop, or is a latch: neither a gate nor a register"},
    [GFG_CAUSE_BLACK_BOX] = {.reason = "comes from a black box",
                             "Give the module's contents, without the attribute blackbox."},
    [GFG_CAUSE_OPERATOR] =
        {.reason = "comes from an operator or a kind of register that gfgen does not model"},
    [GFG_CAUSE_MEMORY] = {.reason = "comes from a memory that is written"},
    [GFG_CAUSE_NOT_TIED] = {.reason =
                                "is an input that is not an operand, and it reaches the result"},
    [GFG_CAUSE_NOT_OPERAND] = {.reason =
                                   "is an input that does not belong in this part of the core"},
    [GFG_CAUSE_OPERAND_GONE] =
        {.reason = "is an operand that is read in another cycle than the first",
         "Check --latency, or add --hold if the operands stay until the result."},
    [GFG_CAUSE_CLOCK_AS_DATA] = {.reason = "is the clock, and it is also read as data"},
    [GFG_CAUSE_NO_CLOCK] = {.reason = "is a register, in a circuit that should be combinational",
                            "For a clocked core in a file, give --clock PORT --latency N."},
    [GFG_CAUSE_OTHER_CLOCK] = {.reason = "is not a plain register on the rising edge of the clock"},
    [GFG_CAUSE_OTHER_ENABLE] = {.reason =
                                    "is a register that does not share the enable of the others"},
    [GFG_CAUSE_NOT_RESET] = {.reason = "is a register whose earlier value reaches the result",
                             "Check --latency, --reset and --start."},
    [GFG_CAUSE_ASYNCHRONOUS] =
        {.reason =
             "is a register with an asynchronous input that is more than a reset from a port"},
    [GFG_CAUSE_STRAY_STATE] =
        {.reason = "is a register of the handshake that does not follow a stage of the pipeline"},
    [GFG_CAUSE_LEFT_OVER] =
        {.reason = "is a register that passes a value on from one product to the next"},
    [GFG_CAUSE_RACE] = {"depends on a race: a blocking assignment on a clock is read at that edge",
                        "Assign registers with <=."},
    [GFG_CAUSE_MIXED] =
        {"depends on mixed assignments to one variable, which tools order differently",
         "Give a variable only =, or only <= with one delay."},
    [GFG_CAUSE_STALE] = {"depends on a value that its block reads before it writes it",
                         "A simulator then sees the old value. Assign it first."},
    [GFG_CAUSE_SENSITIVITY] =
        {"depends on a value that does not wake its block, so simulation and synthesis differ",
         "Use always @*, and pass a function all that it reads."},
    [GFG_CAUSE_COUNTER] = {"depends on an assignment to a loop's variable, which some tools drop",
                           "To leave a loop early, let a flag skip its body."},
    [GFG_CAUSE_TIMING] = {"comes from a block with a timing control, which synthesis drops",
                          "Remove it. A constant delay after <= or assign does no harm."},
    [GFG_CAUSE_ASSERTION] = {"depends on an assertion's action, which synthesis drops",
                             "Move the assignment out of the assertion."},
    [GFG_CAUSE_SIDE_EFFECT] = {"depends on a side effect after &&, || or ?, which some tools skip",
                               "Let a function assign only its own variables."},
    [GFG_CAUSE_HIDDEN] =
        {"depends on code that only a simulator sees, so simulation and synthesis differ",
         "Let the hidden code only watch, or remove the pragma or `ifdef."},
};

static bool is_named(const gfg_circuit *c, int gate) {
    return c->gates.at[gate].kind == GFG_GATE_WIRE && c->labels.at[c->gates.at[gate].origin].name;
}

/* Searches backwards from all named wires at once. Returns 0 if none reads the gate. */
static int nearest_named(const gfg_circuit *c, int gate) {
    const uint64_t mark = gfg_mark(c->ctx);
    int *named = GFG_NEW(c->ctx, int, c->gates.len);
    gfg_ints queue = {0};
    for (int g = 0; g < c->gates.len; g++)
        if (is_named(c, g))
            GFG_PUSH(c->ctx, queue, named[g] = g);
    for (int next = 0; next < queue.len && !named[gate]; next++) {
        const int g = queue.at[next];
        const gfg_gate *reader = &c->gates.at[g];
        for (int i = 0; i < gfg_gate_inputs(reader) + (reader->kind == GFG_GATE_REGISTER); i++)
            if (!named[reader->in[i] >> 1]) {
                named[reader->in[i] >> 1] = named[g];
                GFG_PUSH(c->ctx, queue, reader->in[i] >> 1);
            }
    }
    const int found = named[gate];
    gfg_release(c->ctx, mark);
    return found;
}

/* Yosys gives line 0 to some of what it makes itself. */
static bool has_line(const char *source) {
    const char *colon = source ? strchr(source, ':') : NULL;
    return colon && colon[1] > '0';
}

gfg_obstacle gfg_obstacle_at(const gfg_circuit *circuit, int gate, const char *reason) {
    const gfg_circuit *c = circuit->elaborated ? circuit->elaborated : circuit;
    gate = circuit->elaborated ? circuit->gates.at[gate].origin : gate;
    const int wire = nearest_named(c, gate);
    const gfg_label *own = &c->labels.at[c->gates.at[gate].origin],
                    *label = &c->labels.at[c->gates.at[wire].origin];
    const int bit = label->ascending ? label->first + label->width - 1 - wire : wire - label->first;
    const char *index =
        label->width > 1 ? gfg_format(c->ctx, "[%lld]", (long long)label->offset + bit) : "";
    char *name = label->name
                     ? gfg_format(c->ctx, "%.200s%.100s%s", label->scope, label->name, index)
                     : gfg_format(c->ctx, "with no name");
    for (char *at = name; *at; at++)
        if (*at < ' ' || *at > '~')
            *at = '?';
    return (gfg_obstacle){name, reason, has_line(own->source) ? own->source : label->source, NULL};
}

gfg_obstacle gfg_obstacle_of(const gfg_circuit *circuit, int gate) {
    const int cause = circuit->gates.at[gate].in[0];
    gfg_obstacle obstacle = gfg_obstacle_at(circuit, gate, causes[cause].reason);
    obstacle.hint = causes[cause].hint;
    if (cause == GFG_CAUSE_NOT_TIED)
        obstacle.hint = gfg_format(
            circuit->ctx, "Hold it with --tie %.*s=VALUE, or name it with --reset or --start.",
            (int)strcspn(obstacle.wire, "["), obstacle.wire);
    return obstacle;
}

gfg_obstacle gfg_first_unknown(const gfg_circuit *circuit, bool only_inputs) {
    for (int any = 0; any <= !only_inputs; any++)
        for (int g = 0; g < circuit->gates.len; g++) {
            const gfg_gate *gate = &circuit->gates.at[g];
            if (gate->kind == GFG_GATE_UNKNOWN && (any || gfg_is_stray_input(gate->in[0])))
                return gfg_obstacle_of(circuit, g);
        }
    return (gfg_obstacle){0};
}

gfg_obstacle gfg_first_contested(const gfg_circuit *circuit) {
    for (int g = 0; g < circuit->gates.len; g++) {
        const gfg_gate *gate = &circuit->gates.at[g];
        if (gate->kind == GFG_GATE_WIRE && gate->in[1] && gate->in[1] + gate->in[2] > 1)
            return gfg_obstacle_at(circuit, g, causes[GFG_CAUSE_CONTESTED].reason);
    }
    return (gfg_obstacle){0};
}
