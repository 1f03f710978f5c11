#include "proof/blif.h"

#include <string.h>

typedef GFG_VEC(char *) words;

typedef struct {
    gfg_ctx *ctx;
    gfg_circuit circuit;
    gfg_boxes boxes;
    /* An instance may come before its model, so each waits here until the end. */
    GFG_VEC(words) instances;
    gfg_ints owners;
} reader;

static int new_net(gfg_ctx *ctx, gfg_model *m, const char *name) {
    GFG_PUSH(ctx, m->nets, name);
    GFG_PUSH(ctx, m->drivers, GFG_UNDRIVEN);
    return m->nets.len - 1;
}

static int net_named(gfg_ctx *ctx, gfg_model *m, const char *name) {
    const int net = gfg_table_intern(&m->net_index, name, strlen(name), m->nets.len);
    return net == m->nets.len ? new_net(ctx, m, name) : net;
}

static void drive(gfg_model *m, int net, int driver) {
    m->drivers.at[net] = m->drivers.at[net] == GFG_UNDRIVEN ? driver : GFG_CONTESTED;
}

/* The pins from `inputs` up to `driven_end` are outputs. */
static void add_gate(gfg_ctx *ctx, gfg_model *m, gfg_gate gate, char *const *names,
                     int driven_end) {
    gate.first_pin = m->pins.len;
    for (int i = 0; i < gate.pins; i++) {
        const int net = net_named(ctx, m, names[i]);
        GFG_PUSH(ctx, m->pins, net);
        if (i >= gate.inputs && i < driven_end)
            drive(m, net, m->gates.len);
    }
    GFG_PUSH(ctx, m->gates, gate);
}

static void add_ports(gfg_ctx *ctx, gfg_model *m, words line, bool is_output) {
    for (int i = 1; i < line.len; i++) {
        const char *bracket = gfg_ends_with(line.at[i], "]") ? strrchr(line.at[i], '[') : NULL;
        const char *name =
            bracket ? gfg_format(ctx, "%.*s", (int)(bracket - line.at[i]), line.at[i]) : line.at[i];
        if (i == 1 || !gfg_equal(m->ports.at[m->ports.len - 1].name, name))
            GFG_PUSH(ctx, m->ports, (gfg_model_port){.name = name, .is_output = is_output});
        const int net = net_named(ctx, m, line.at[i]);
        gfg_ints *all = is_output ? &m->output_bits : &m->input_bits;
        GFG_PUSH(ctx, m->ports.at[m->ports.len - 1].bits, net);
        GFG_PUSH(ctx, *all, net);
        if (!is_output)
            drive(m, net, GFG_FROM_PORT);
    }
}

/* One row of a cover, such as "1-0 1". */
static void add_cube(gfg_gate *gate, words line) {
    const char *cube = line.len > 1 ? line.at[0] : "";
    if (gate->kind != GFG_GATE_TABLE || (int)strlen(cube) != gate->inputs ||
        !gfg_equal(line.at[line.len - 1], "1")) {
        gate->kind = GFG_GATE_OPAQUE;
        return;
    }
    for (int minterm = 0; minterm < 1 << gate->inputs; minterm++) {
        bool covered = true;
        for (int i = 0; i < gate->inputs; i++)
            covered &= cube[i] == '-' || cube[i] == '0' + (minterm >> i & 1);
        gate->table |= (uint64_t)covered << minterm;
    }
}

/* What "FORMAL=actual" connects to `formal`, or NULL. */
static char *actual_for(words line, const char *formal) {
    for (int i = 2; i < line.len; i++)
        if (gfg_starts_with(line.at[i], formal) && line.at[i][strlen(formal)] == '=')
            return line.at[i] + strlen(formal) + 1;
    return NULL;
}

static void fill_box(gfg_ctx *ctx, gfg_model *m, const gfg_box *box, words line) {
    int *nets = gfg_filled(ctx, box->signals.len, -1);
    const char *path = ""; /* Of the module's instance, as it stands before each of its wires. */
    for (int i = 2; i < line.len; i++) {
        const size_t length = strcspn(line.at[i], "=");
        const int signal = gfg_table_find(&box->index, line.at[i], length);
        if (signal < 0 || !line.at[i][length])
            continue;
        const char *actual = line.at[i] + length + 1;
        nets[signal] = net_named(ctx, m, actual);
        if (!*path && gfg_ends_with(actual, box->signals.at[signal]))
            path = gfg_format(ctx, "%.*s", (int)(strlen(actual) - length), actual);
    }
    for (int signal = 0; signal < box->signals.len; signal++)
        if (nets[signal] < 0)
            nets[signal] = new_net(ctx, m, gfg_format(ctx, "%s%s", path, box->signals.at[signal]));
    for (int g = 0; g < box->gates.len; g++) {
        const gfg_plain_gate *gate = &box->gates.at[g];
        drive(m, nets[gate->pins[2]], m->gates.len);
        GFG_PUSH(ctx, m->gates, (gfg_gate){GFG_GATE_TABLE, m->pins.len, 3, 2, 0, gate->table});
        for (int pin = 0; pin < 3; pin++)
            GFG_PUSH(ctx, m->pins, nets[gate->pins[pin]]);
    }
}

static void add_instance(reader *r, gfg_model *m, words line) {
    for (int i = 0; i < r->boxes.len; i++)
        if (gfg_equal(line.at[1], r->boxes.at[i].name)) {
            fill_box(r->ctx, m, &r->boxes.at[i], line);
            return;
        }
    const gfg_model *inner = gfg_model_find(r->circuit, line.at[1]);
    char *flop[] = {actual_for(line, "D"), actual_for(line, "Q"), actual_for(line, "C"),
                    actual_for(line, "E")};
    if (gfg_equal(line.at[1], "$_DFFE_PP_") && flop[0] && flop[1] && flop[2] && flop[3]) {
        add_gate(r->ctx, m, (gfg_gate){.kind = GFG_GATE_REGISTER, .pins = 4, .inputs = 1}, flop, 2);
        return;
    }
    if (!inner) {
        /* Which pins it drives is unknown. Q and Y are the outputs of Yosys's own cells. */
        char *output = flop[1] ? flop[1] : actual_for(line, "Y");
        add_gate(r->ctx, m, (gfg_gate){.kind = GFG_GATE_OPAQUE, .pins = output != NULL}, &output,
                 1);
        return;
    }
    const int inputs = inner->input_bits.len, pins = inputs + inner->output_bits.len;
    char **names = GFG_NEW(r->ctx, char *, pins);
    for (int i = 0; i < pins; i++) {
        names[i] = actual_for(line, inner->nets.at[i < inputs ? inner->input_bits.at[i]
                                                              : inner->output_bits.at[i - inputs]]);
        if (!names[i])
            names[i] = gfg_format(r->ctx, "unconnected %d", m->pins.len + i);
    }
    add_gate(r->ctx, m,
             (gfg_gate){GFG_GATE_INSTANCE, 0, pins, inputs, (int)(inner - r->circuit.at), 0}, names,
             pins);
}

static void read_line(reader *r, words line) {
    gfg_ctx *ctx = r->ctx;
    const char *keyword = line.at[0];
    if (gfg_equal(keyword, ".model") && line.len > 1)
        GFG_PUSH(ctx, r->circuit, (gfg_model){.name = line.at[1], .net_index = gfg_table_new(ctx)});
    if (r->circuit.len == 0)
        return;
    gfg_model *m = &r->circuit.at[r->circuit.len - 1];
    if (gfg_equal(keyword, ".inputs") || gfg_equal(keyword, ".outputs"))
        add_ports(ctx, m, line, keyword[1] == 'o');
    else if (gfg_equal(keyword, ".names") && line.len > 1) {
        /* Yosys writes an unknown value as a constant 0 with this name. */
        const bool known =
            line.len - 2 <= GFG_MAX_GATE_INPUTS && !gfg_equal(line.at[line.len - 1], "$undef");
        add_gate(ctx, m,
                 (gfg_gate){.kind = known ? GFG_GATE_TABLE : GFG_GATE_OPAQUE,
                            .pins = line.len - 1,
                            .inputs = line.len - 2},
                 line.at + 1, line.len - 1);
    } else if (gfg_equal(keyword, ".latch") && line.len > 4) {
        const gfg_gate_kind kind =
            gfg_equal(line.at[3], "re") ? GFG_GATE_REGISTER : GFG_GATE_OPAQUE;
        add_gate(ctx, m, (gfg_gate){.kind = kind, .pins = 3, .inputs = 1},
                 (char *[]){line.at[1], line.at[2], line.at[4]}, 2);
    } else if (gfg_equal(keyword, ".subckt") && line.len > 1) {
        const words copy = {GFG_NEW(ctx, char *, line.len), line.len, 0};
        memcpy(copy.at, line.at, (size_t)line.len * sizeof *line.at);
        GFG_PUSH(ctx, r->instances, copy);
        GFG_PUSH(ctx, r->owners, r->circuit.len - 1);
    } else if (keyword[0] != '.' && keyword[0] != '#' && m->gates.len)
        add_cube(&m->gates.at[m->gates.len - 1], line);
}

gfg_circuit gfg_blif_parse(gfg_text text, gfg_boxes boxes) {
    reader r = {.ctx = text.ctx, .boxes = boxes};
    words line = {0};
    char *rest_of_text = NULL, *rest_of_line = NULL;
    for (char *at = strtok_r(text.at, "\r\n", &rest_of_text); at;
         at = strtok_r(NULL, "\r\n", &rest_of_text)) {
        line.len = 0;
        for (char *word = strtok_r(at, " \t", &rest_of_line); word;
             word = strtok_r(NULL, " \t", &rest_of_line))
            GFG_PUSH(r.ctx, line, word);
        if (line.len)
            read_line(&r, line);
    }
    for (int i = 0; i < r.instances.len; i++)
        add_instance(&r, &r.circuit.at[r.owners.at[i]], r.instances.at[i]);
    return r.circuit;
}

gfg_model *gfg_model_find(gfg_circuit circuit, const char *name) {
    for (int i = 0; i < circuit.len; i++)
        if (gfg_equal(circuit.at[i].name, name))
            return &circuit.at[i];
    return NULL;
}

const gfg_model_port *gfg_model_port_find(const gfg_model *model, const char *name) {
    for (int i = 0; i < model->ports.len; i++)
        if (gfg_equal(model->ports.at[i].name, name))
            return &model->ports.at[i];
    return NULL;
}
