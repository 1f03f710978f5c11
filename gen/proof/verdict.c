#include "proof/verdict.h"

#include "proof/latency.h"
#include "proof/probing.h"
#include "proof/proof.h"
#include "proof/witness.h"

static const char *printable(gfg_ctx *ctx, const char *name) {
    char *copy = gfg_format(ctx, "%.300s", name);
    for (char *c = copy; *c; c++)
        if (*c < ' ' || *c > '~')
            *c = '?';
    return copy;
}

static gfg_ints port_bits(gfg_ctx *ctx, const gfg_model *top, const char *name, bool is_output,
                          int width) {
    const gfg_model_port *port = gfg_model_port_find(top, name);
    if (!port || port->is_output != is_output) {
        gfg_text list = gfg_text_new(ctx);
        for (int i = 0; i < GFG_MIN(top->ports.len, 16); i++)
            gfg_print(&list, "%s%s", i ? ", " : "", printable(ctx, top->ports.at[i].name));
        gfg_reject(
            ctx,
            "%s has no %s %s; its ports are: %s.\nName them with --port-a, --port-b and --port-c.",
            top->name, is_output ? "output" : "input", name, list.at);
    }
    if (port->bits.len != width)
        gfg_reject(ctx, "the port %s of %s has %d bits, and the field needs %d.\nCheck --field.",
                   name, top->name, port->bits.len, width);
    return port->bits;
}

/* The net that drives `net` through plain wires. */
static int source_of(const gfg_model *m, int net) {
    for (int steps = 0; steps < m->gates.len && m->drivers.at[net] >= 0; steps++) {
        const gfg_gate *gate = &m->gates.at[m->drivers.at[net]];
        if (gate->kind != GFG_GATE_TABLE || gate->inputs != 1 || gate->table != 2)
            break;
        net = gfg_gate_pins(m, gate)[0];
    }
    return net;
}

/* Registers may count as wires only if they all move together, and every path has as many. */
static gfg_obstacle check_timing(const gfg_claim *claim, const gfg_model *top,
                                 const gfg_lifted *lifted) {
    gfg_ctx *ctx = claim->core.field.fq->ctx;
    const gfg_model_port *clock = gfg_model_port_find(top, "clk");
    const int latency = gfg_core_latency(&claim->core);
    for (int i = 0, enable = -1; i < top->order.len; i++) {
        const gfg_gate *gate = &top->gates.at[top->order.at[i]];
        const int *pins = gfg_gate_pins(top, gate);
        if (gate->kind != GFG_GATE_REGISTER)
            continue;
        if (latency == 0)
            return (gfg_obstacle){top->nets.at[pins[1]],
                                  "is a register, in a circuit that should be combinational"};
        const int own = gate->pins > 3 ? source_of(top, pins[3]) : -1;
        enable = enable < 0 ? own : enable;
        if (!clock || source_of(top, pins[2]) != clock->bits.at[0] || own != enable ||
            (own >= 0) != (claim->core.timing.stages > 0))
            return (gfg_obstacle){
                top->nets.at[pins[1]],
                "is a register that does not share the clock and the enable of the others"};
    }
    int culprit = 0;
    const int found = gfg_latency(&lifted->netlist, &culprit);
    if (found == latency)
        return (gfg_obstacle){0};
    return (gfg_obstacle){
        lifted->wires.at[culprit],
        found < 0
            ? "joins paths with different numbers of registers"
            : gfg_format(ctx, "has the latency %d, and the manifest says %d", found, latency)};
}

static _Noreturn void not_proved(gfg_ctx *ctx, json_t *result, gfg_obstacle obstacle) {
    const char *wire = printable(ctx, obstacle.wire);
    gfg_json_put(ctx, result, "{s:s, s:s, s:s}", "result", "not proved", "wire", wire, "reason",
                 obstacle.reason);
    gfg_fail(ctx, "not proved: the wire %s %s.\nThe circuit may be right or wrong.", wire,
             obstacle.reason);
}

static void check_probing(gfg_ctx *ctx, json_t *result, const gfg_subject *subject, int shares) {
    gfg_progress(ctx, "checking every set of probes");
    const gfg_probing probing = gfg_check_probing(subject, shares);
    gfg_json_put(ctx, result, "{s:{s:b, s:i, s:i}}", "probing", "secure", !probing.leak[0], "order",
                 shares - 1, "sets", probing.sets);
    gfg_text wires = gfg_text_new(ctx);
    for (int i = 0; probing.leak[i]; i++)
        gfg_print(&wires, "%s%s", i ? " and " : "", printable(ctx, probing.leak[i]));
    if (probing.leak[0])
        gfg_fail(ctx, "the masking leaks: with glitches, probing %s shows something of a or b.",
                 wires.at);
}

void gfg_judge(json_t *result, const gfg_claim *claim, gfg_circuit circuit) {
    const gfg_field *field = &claim->core.field;
    gfg_ctx *ctx = field->fq->ctx;

    gfg_model *top = gfg_model_find(circuit, claim->core.name);
    if (!top)
        gfg_fail(ctx, "Yosys wrote no module %s.", claim->core.name);
    gfg_subject subject = {.fq = field->fq, .circuit = circuit, .top = top};
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const char *name = claim->ports[port] ? claim->ports[port] : gfg_port_names[port];
        const int width = gfg_port_width(&claim->core, port);
        if (width)
            *(port == GFG_PORT_C ? &subject.output : &subject.inputs[port]) =
                port_bits(ctx, top, name, port == GFG_PORT_C, width);
    }
    gfg_obstacle obstacle = gfg_model_sort(ctx, circuit, top, subject.output);
    if (obstacle.wire)
        not_proved(ctx, result, obstacle);
    if (claim->probing)
        check_probing(ctx, result, &subject, claim->core.protection.shares);

    gfg_progress(ctx, "proving");
    gfg_lifted lifted;
    gfg_proof proof = {.verdict = GFG_NOT_PROVED};
    obstacle = gfg_lift(&lifted, &subject);
    if (!obstacle.wire) {
        const gfg_obligation obligation = gfg_obligation_of(&claim->core);
        proof = gfg_prove(&lifted.netlist, &claim->core, &obligation);
        obstacle =
            proof.verdict == GFG_PROVED
                ? check_timing(claim, top, &lifted)
                : (gfg_obstacle){
                      lifted.wires.at[proof.node],
                      "multiplies two signals that are not one linear in a and one linear in b"};
    }
    if (proof.verdict == GFG_PROVED && !obstacle.wire) {
        gfg_json_put(ctx, result, "{s:s, s:i}", "result", "proved", "latency",
                     gfg_core_latency(&claim->core));
        return;
    }
    gfg_mismatch mismatch;
    if (!gfg_find_witness(&mismatch, &subject, &claim->core, proof.inputs))
        not_proved(ctx, result, obstacle);
    gfg_json_put(ctx, result, "{s:s}", "result", "wrong");
    gfg_fail(ctx, "wrong: the circuit does not %s modulo %s.%s", claim->core.operation->name,
             gfg_excerpt(ctx, gfg_poly_text(field->modulus, 'x')),
             gfg_mismatch_report(ctx, result, &mismatch));
}
