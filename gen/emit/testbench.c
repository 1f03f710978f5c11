#include "emit/testbench.h"

#include <string.h>

#include "core/vectors.h"
#include "emit/prepare.h"
#include "emit/template.h"

enum { STORED_RANDOM_VECTORS = 28 };
/* Simulators limit the length of a number and of a line. */
enum { LONGEST_NUMBER = 1024 };

typedef GFG_VEC(gfg_setting) settings;

static const char *number(gfg_ctx *ctx, int value) {
    return gfg_format(ctx, "%d", value);
}

/* Of one share. It is 0 for the masks, which are no part of a vector. */
static int value_width(const gfg_core *core, gfg_port port) {
    return port == GFG_PORT_R ? 0 : gfg_port_width(core, port) / core->protection.shares;
}

static void store(gfg_text *out, const char *variable, int width, const char *hex) {
    if (width <= 4 * LONGEST_NUMBER) {
        gfg_print(out, "    %s = %d'h%s;\n", variable, width, hex);
        return;
    }
    gfg_print(out, "    %s = 0;\n", variable);
    for (int first = 0, left = (int)strlen(hex); left > 0;
         first += 4 * LONGEST_NUMBER, left -= LONGEST_NUMBER) {
        const int digits = GFG_MIN(left, LONGEST_NUMBER), bits = GFG_MIN(4 * digits, width - first);
        gfg_print(out, "    %s[%d+:%d] = %d'h%.*s;\n", variable, first, bits, bits, digits,
                  hex + left - digits);
    }
}

static const char *stored_vectors(const gfg_core *core, int count, int width) {
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    gfg_vectors vectors = gfg_vectors_new(core, 1);
    for (int i = 0; i < count; i++) {
        gfg_vectors_next(&vectors);
        for (gfg_port port = 0; port < GFG_PORTS; port++)
            if (value_width(core, port))
                store(&out, gfg_format(out.ctx, "stored_%s[%d]", gfg_port_names[port], i), width,
                      gfg_port_hex(core, port, vectors.values[port]));
    }
    return out.at;
}

/* The driver holds every value at the widest port's width, and connects a part of a narrower one.
 */
static int describe_widths(settings *out, const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    int widest = 0;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        widest = GFG_MAX(widest, value_width(core, port));
    gfg_text spare = gfg_text_new(ctx);
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const char *name = gfg_port_names[port];
        const int width = value_width(core, port);
        const bool narrow = width && width < widest;
        const gfg_setting part = {gfg_format(ctx, "PART_%s", name),
                                  narrow ? gfg_format(ctx, "%s[%d:0]", name, width - 1) : name};
        const gfg_setting digits = {gfg_format(ctx, "DIGITS_%s", name),
                                    number(ctx, (width + 3) / 4)};
        GFG_PUSH(ctx, *out, part);
        GFG_PUSH(ctx, *out, digits);
        if (narrow && port == GFG_PORT_C)
            gfg_print(&spare, "  assign %s[%d:%d] = 0;\n", name, widest - 1, width);
        else if (narrow)
            gfg_print(&spare, "  wire unused_%s = |%s[%d:%d];\n", name, name, widest - 1, width);
    }
    GFG_PUSH(ctx, *out, (gfg_setting){"SPARE_BITS", spare.at});
    return widest;
}

static const char *wire_for(const gfg_core *core, const char *port, settings known) {
    gfg_ctx *ctx = core->field.fq->ctx;
    if (gfg_core_masked(core) && strlen(port) == 1)
        return gfg_format(ctx, "shared_%s", port);
    for (int i = 0; i < known.len; i++)
        if (gfg_equal(known.at[i].key, gfg_format(ctx, "PART_%s", port)))
            return known.at[i].value;
    return gfg_equal(port, "ce") ? "advance" : port;
}

/* Whether the driver needs a stream's shell of its own, to tell when a result is due. */
static bool needs_shell(const gfg_core *core) {
    return gfg_core_latency(core) && !core->timing.handshake->shell;
}

/* The core in the driver, and whatever gives it the stream's signals that it lacks. */
static const char *instance_of(const gfg_core *core, const char *subject, settings known) {
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    if (needs_shell(core))
        gfg_print(&out,
                  "  wire %sadvance;\n  %s_tb_stream shell (clk, rst, in_valid, in_ready, "
                  "out_valid, out_ready, %sadvance);\n",
                  core->timing.stages ? "" : "unused_", core->name,
                  core->timing.stages ? "" : "unused_");
    if (core->timing.handshake == &gfg_valid)
        gfg_print(&out, "  assign in_ready = !rst;\n");
    const gfg_core_ports ports = gfg_ports_of(core);
    gfg_print(&out, "  %s dut (\n", subject);
    for (int i = 0; i < ports.len; i++)
        gfg_print(&out, "      .%s(%s)%s\n", ports.at[i].name,
                  wire_for(core, ports.at[i].name, known), i + 1 < ports.len ? "," : "\n  );");
    return out.at;
}

static const char *sharing_of(const gfg_core *core) {
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    if (gfg_core_masked(core))
        gfg_template(
            &out, "tb_shares.vh", core->name,
            (const gfg_setting[]){{"SHARES", number(out.ctx, core->protection.shares)},
                                  {"RANDOM_BITS", number(out.ctx, core->protection.random_bits)},
                                  {0}});
    return out.at;
}

static settings settings_for(const gfg_core *core, const char *subject) {
    static const char *const numerals[GFG_PORTS] = {"no", "one", "two", "three", "four"};
    gfg_ctx *ctx = core->field.fq->ctx;
    settings out = {0};
    const char *letters = gfg_value_letters(core);
    const int width = describe_widths(&out, core), values = (int)strlen(letters);
    const int stored = gfg_corner_count(core) + STORED_RANDOM_VECTORS;
    const gfg_setting rest[] = {
        {"OPERANDS", gfg_format(ctx, "%.*s", values - 1, letters)},
        {"INSTANCE", instance_of(core, subject, out)},
        {"SHARING", sharing_of(core)},
        {"DRAW_SHARES", gfg_core_masked(core) ? "    draw_shares;\n" : ""},
        {"STALLS", number(ctx, core->timing.handshake->enable != NULL)},
        {"VALUES", letters},
        {"LATER_VALUES", letters + 1},
        {"VALUE_COUNT", number(ctx, values)},
        {"VALUES_IN_WORDS",
         gfg_format(ctx, "%s numbers: %s", numerals[values], gfg_value_list(core))},
        {"WIDTH", number(ctx, width)},
        {"STORED", number(ctx, stored)},
        {"VECTORS", stored_vectors(core, stored, width)},
        {"QUIET_IN_RESET",
         number(ctx, core->timing.handshake != &gfg_valid && !core->timing.valid_in_reset)},
        {"STAGES", number(ctx, gfg_core_latency(core))},
        {"INTERVAL", number(ctx, gfg_core_interval(core))},
        {NULL, NULL},
    };
    for (int i = 0; i < GFG_LENGTH(rest); i++)
        GFG_PUSH(ctx, out, rest[i]);
    return out;
}

gfg_text gfg_testbench(const gfg_core *core, bool with_top) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_text top = gfg_text_new(ctx), driver = gfg_text_new(ctx), out = gfg_text_new(ctx);
    if (with_top)
        gfg_template(&top, "tb_top.v", core->name, NULL);
    const gfg_core whole = gfg_unprepared(core);
    const char *subject =
        core->sharing.prepared ? gfg_format(ctx, "%s_tb_subject", core->name) : core->name;
    if (core->sharing.prepared)
        driver = gfg_preparing_wrapper(core, subject);
    if (needs_shell(core)) {
        gfg_template(&driver, "stream.v", gfg_format(ctx, "%s_tb", core->name),
                     (const gfg_setting[]){{"STAGES", number(ctx, gfg_core_latency(core))}, {0}});
        gfg_print(&driver, "\n");
    }
    gfg_template(&driver, gfg_core_latency(core) ? "tb_clocked.v" : "tb_combinational.v",
                 core->name, settings_for(&whole, subject).at);
    gfg_template(&out, "testbench.v", core->name,
                 (const gfg_setting[]){{"TOP", top.at},
                                       {"DRIVER", driver.at},
                                       {"VALUES", gfg_value_letters(core)},
                                       {NULL, NULL}});
    return out;
}

gfg_text gfg_vector_file(const gfg_core *own, int count, uint64_t seed) {
    const gfg_core whole = gfg_unprepared(own), *core = &whole;
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_text out = gfg_text_new(ctx);
    gfg_vectors vectors = gfg_vectors_new(core, seed);
    for (int i = 0; i < gfg_corner_count(core) + count; i++) {
        const uint64_t mark = gfg_mark(ctx);
        gfg_vectors_next(&vectors);
        for (gfg_port port = 0; port < GFG_PORTS; port++)
            if (value_width(core, port))
                gfg_print(&out, "%s%c", gfg_port_hex(core, port, vectors.values[port]),
                          port == GFG_PORT_C ? '\n' : ' ');
        gfg_release(ctx, mark);
    }
    return out;
}

gfg_text gfg_pin_wrapper(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_text instance = gfg_text_new(ctx), out = gfg_text_new(ctx);
    const gfg_core_ports ports = gfg_ports_of(core);
    int used[2] = {0, 0};
    gfg_print(&instance, "  %s core (\n", core->name);
    for (int i = 0; i < ports.len; i++) {
        const gfg_core_port port = ports.at[i];
        const int width = GFG_MAX(port.width, 1);
        const char *wires = "clk";
        if (!gfg_equal(port.name, "clk")) {
            wires = gfg_format(ctx, "%s[%d+:%d]", port.is_output ? "outputs" : "inputs",
                               used[port.is_output], width);
            used[port.is_output] += width;
        }
        gfg_print(&instance, "      .%s(%s)%s\n", port.name, wires,
                  i + 1 < ports.len ? "," : "\n  );");
    }
    gfg_template(&out, "pins.v", core->name,
                 (const gfg_setting[]){{"INPUTS", number(ctx, used[0])},
                                       {"OUTPUTS", number(ctx, used[1])},
                                       {"CORE", instance.at},
                                       {NULL, NULL}});
    return out;
}
