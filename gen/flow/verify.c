#include "flow/verify.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "flow/yosys.h"
#include "proof/probing.h"
#include "proof/proof.h"
#include "proof/witness.h"

/* A link to the file's own folder lets its `include lines work. */
static void read_foreign_file(gfg_text *script, const gfg_workspace *w, const char *path,
                              int number) {
    gfg_ctx *ctx = w->ctx;
    const bool system_verilog = gfg_ends_with(path, ".sv");
    const char *copy = gfg_format(ctx, "file%d.v", number + 1),
               *home = gfg_format(ctx, "home%d", number + 1);
    const gfg_text source = gfg_read_file(ctx, path, GFG_MAX_FILE);
    const int mark = gfg_starts_with(source.at, "\xef\xbb\xbf") ? 3 : 0;
    gfg_workspace_put(w, copy, (gfg_text){ctx, source.at + mark, source.len - mark, 0});
    char resolved[4096];
    bool linked = realpath(path, resolved) != NULL;
    if (linked) {
        strrchr(resolved, '/')[1] = '\0';
        linked = symlink(resolved, gfg_path(ctx, w->scratch, home)) == 0;
    }
    gfg_print(script, "read_verilog%s%s%s %s\n", system_verilog ? " -sv" : "", linked ? " -I" : "",
              linked ? home : "", copy);
}

/* No pass here may turn an unknown value into a known one, or the proof would be of another
 * circuit. */
static gfg_text elaborate(const gfg_verification *v) {
    gfg_ctx *ctx = v->core.field.fq->ctx;
    const char *top = v->core.name;
    const gfg_workspace w = gfg_workspace_new(ctx, v->folder);
    gfg_text script = gfg_text_new(ctx);
    if (v->folder) {
        gfg_workspace_fetch(&w, gfg_format(ctx, "%s.v", top));
        gfg_print(&script, "read_verilog %s.v\n", top);
    }
    for (int i = 0; i < v->file_count; i++)
        read_foreign_file(&script, &w, v->files[i], i);
    gfg_print(&script,
              "hierarchy -check -top %s\nproc -noopt\nsetattr -mod -unset keep_hierarchy\nsetattr "
              "-unset keep_hierarchy\n",
              top);
    if (v->core.field.fq->q > 2)
        gfg_yosys_keep_cells(&script, top);
    if (v->core.stages)
        gfg_print(&script, "opt_dff -keepdc -nosdff\n");
    gfg_print(&script, "simplemap\ntechmap\nflatten\n%swrite_blif design.blif\n",
              v->folder ? "" : "opt_expr -keepdc\n");
    gfg_progress(ctx, "reading the Verilog with Yosys");
    gfg_yosys_run(&w, gfg_format(ctx, "%s.verify", top), script);
    return gfg_workspace_get(&w, "design.blif");
}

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
static gfg_obstacle check_timing(const gfg_verification *v, const gfg_model *top,
                                 const gfg_lifted *lifted) {
    gfg_ctx *ctx = v->core.field.fq->ctx;
    const gfg_model_port *clock = gfg_model_port_find(top, "clk");
    const int latency = gfg_core_latency(&v->core);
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
            (own >= 0) != (v->core.stages > 0))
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

void gfg_verify_blif(json_t *result, const gfg_verification *v, gfg_text blif) {
    const gfg_field *field = &v->core.field;
    gfg_ctx *ctx = field->fq->ctx;
    const int width = v->core.shares * gfg_field_width(field);
    const gfg_circuit circuit = gfg_blif_parse(blif);
    gfg_model *top = gfg_model_find(circuit, v->core.name);
    if (!top)
        gfg_fail(ctx, "Yosys wrote no module %s.", v->core.name);
    gfg_subject subject = {.fq = field->fq, .circuit = circuit, .top = top};
    subject.inputs[GFG_PORT_A] = port_bits(ctx, top, v->a, false, width);
    subject.inputs[GFG_PORT_B] = port_bits(ctx, top, v->b, false, width);
    subject.output = port_bits(ctx, top, v->c, true, width);
    if (v->core.shares > 1)
        subject.inputs[GFG_PORT_R] = port_bits(ctx, top, "r", false, v->core.random_bits);
    gfg_obstacle obstacle = gfg_model_sort(ctx, circuit, top, subject.output);
    if (obstacle.wire)
        not_proved(ctx, result, obstacle);
    if (v->probing)
        check_probing(ctx, result, &subject, v->core.shares);

    gfg_progress(ctx, "proving");
    gfg_lifted lifted;
    gfg_proof proof = {.verdict = GFG_NOT_PROVED};
    obstacle = gfg_lift(&lifted, &subject);
    if (!obstacle.wire) {
        lifted.netlist.shares = v->core.shares;
        proof = gfg_prove(&lifted.netlist, field);
        obstacle =
            proof.verdict == GFG_PROVED
                ? check_timing(v, top, &lifted)
                : (gfg_obstacle){
                      lifted.wires.at[proof.node],
                      "multiplies two signals that are not one linear in a and one linear in b"};
    }
    if (proof.verdict == GFG_PROVED && !obstacle.wire) {
        gfg_json_put(ctx, result, "{s:s, s:i}", "result", "proved", "latency",
                     gfg_core_latency(&v->core));
        return;
    }
    gfg_witness w;
    if (!gfg_find_witness(&w, &subject, field, proof.a_input, proof.b_input))
        not_proved(ctx, result, obstacle);
    gfg_json_put(ctx, result, "{s:s, s:{s:s, s:s, s:s, s:s}}", "result", "wrong", "mismatch", "a",
                 w.a, "b", w.b, "expected", w.expected, "got", w.got);
    gfg_fail(ctx,
             "wrong: the circuit does not multiply modulo %s.\n  a        = %s\n  b        = %s\n  "
             "expected = %s\n  got      = %s",
             gfg_excerpt(ctx, gfg_poly_text(field->modulus, 'x')), w.a, w.b, w.expected, w.got);
}

void gfg_verify(json_t *result, const gfg_verification *verification) {
    gfg_verify_blif(result, verification, elaborate(verification));
}
