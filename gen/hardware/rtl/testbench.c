#include "hardware/rtl/testbench.h"

#include <string.h>

#include "hardware/graph/control.h"
#include "hardware/graph/wrapper.h"
#include "hardware/rtl/bench_ports.h"
#include "hardware/rtl/template.h"
#include "hardware/rtl/writer.h"

typedef GFG_VEC(gfg_setting) settings;

static const char *number(gfg_ctx *ctx, int value) {
    return gfg_format(ctx, "%d", value);
}

/* Of one share. It is 0 for the masks, which are no part of a vector. */
static int value_width(const gfg_interface *face, gfg_port port) {
    return port == GFG_PORT_R ? 0 : face->widths[port] / face->shares;
}

/* The driver holds every value at the widest port's width, and connects a part of a narrower one.
 */
static int describe_widths(settings *out, const gfg_interface *face) {
    gfg_ctx *ctx = face->ctx;
    int widest = 0;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        widest = GFG_MAX(widest, value_width(face, port));
    gfg_text spare = gfg_text_new(ctx);
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const char *name = gfg_port_names[port];
        const int width = value_width(face, port);
        const bool narrow = width && width < widest;
        const gfg_setting part = {gfg_format(ctx, "PART_%s", name),
                                  narrow ? gfg_format(ctx, "%s[%d:0]", name, width - 1) : name};
        GFG_PUSH(ctx, *out, part);
        if (narrow && port == GFG_PORT_C)
            gfg_print(&spare, "  assign %s[%d:%d] = 0;\n", name, widest - 1, width);
        else if (narrow)
            gfg_print(&spare, "  wire unused_%s = |%s[%d:%d];\n", name, name, widest - 1, width);
    }
    GFG_PUSH(ctx, *out, (gfg_setting){"SPARE_BITS", spare.at});
    return widest;
}

/* What a port of the core is connected to. */
static const char *wire_for(const gfg_interface *face, const char *port, settings known) {
    const gfg_timing *timing = &face->timing;
    const gfg_named_port *named = gfg_named_port_in(face, port);
    if (named && !named->is_bus)
        return gfg_format(face->ctx, "%s[%d+:%d]", gfg_port_names[named->bus], named->first,
                          named->width);
    const char *const own[][2] = {{"ce", "advance"},
                                  {"rst_n", "!rst"},
                                  {"in_valid", timing->handshake->has_ready ? NULL : "begins"},
                                  {"b", timing->b_cycle ? "late_b" : NULL}};
    for (int i = 0; i < GFG_LENGTH(own); i++)
        if (own[i][1] && gfg_equal(own[i][0], port))
            return own[i][1];
    if (face->widths[GFG_PORT_R] && strlen(port) == 1)
        return gfg_format(face->ctx, "shared_%s", port);
    for (int i = 0; i < known.len; i++)
        if (gfg_equal(known.at[i].key, gfg_format(face->ctx, "PART_%s", port)))
            return known.at[i].value;
    return port;
}

/* Whether the driver needs a stream's control of its own, to tell when a result is due. */
static bool needs_shell(const gfg_timing *timing) {
    return timing->latency && !timing->handshake->has_valid;
}

/* The core in the driver, and whatever gives it the stream's signals that it lacks. */
static const char *instance_of(const gfg_interface *face, const char *name, settings known) {
    const gfg_timing *timing = &face->timing;
    const char *advance = timing->handshake->go ? "advance" : "unused_advance";
    gfg_text out = gfg_text_new(face->ctx);
    if (needs_shell(timing))
        gfg_print(&out,
                  "  wire %s;\n  %s_tb_stream shell (clk, rst, in_valid, in_ready, "
                  "out_valid, out_ready, %s);\n",
                  advance, name, advance);
    if (timing->handshake == &gfg_valid)
        gfg_template(&out, "tb_pace.vh", name, NULL);
    if (timing->b_cycle)
        gfg_template(&out, "tb_late.vh", name,
                     (const gfg_setting[]){{"B_CYCLE", number(out.ctx, timing->b_cycle)},
                                           {"B_WIDTH", number(out.ctx, face->widths[GFG_PORT_B])},
                                           {0}});
    const gfg_terminals ports = gfg_ports_of(face);
    gfg_print(&out, "  %s dut (\n", face->name);
    for (int i = 0; i < ports.len; i++)
        gfg_print(&out, "      .%s(%s)%s\n", ports.at[i].name,
                  wire_for(face, ports.at[i].name, known), i + 1 < ports.len ? "," : "\n  );");
    return out.at;
}

static const char *sharing_of(const gfg_interface *face) {
    gfg_text out = gfg_text_new(face->ctx);
    if (face->widths[GFG_PORT_R])
        gfg_template(
            &out, "tb_shares.vh", "",
            (const gfg_setting[]){{"SHARES", number(out.ctx, face->shares)},
                                  {"B_WIDTH", number(out.ctx, value_width(face, GFG_PORT_B))},
                                  {"C_WIDTH", number(out.ctx, value_width(face, GFG_PORT_C))},
                                  {"RANDOM_BITS", number(out.ctx, face->widths[GFG_PORT_R])},
                                  {0}});
    return out.at;
}

static const char *sideband_of(const gfg_interface *face) {
    gfg_text out = gfg_text_new(face->ctx);
    if (face->timing.user)
        gfg_template(&out, "tb_user.vh", "",
                     (const gfg_setting[]){{"USER", number(out.ctx, face->timing.user)}, {0}});
    return out.at;
}

static settings settings_for(const gfg_interface *face, const char *name, const char *vectors) {
    static const char *const numerals[GFG_PORTS] = {"no", "one", "two", "three", "four"};
    gfg_ctx *ctx = face->ctx;
    settings out = {0};
    const char *letters = gfg_value_letters(face);
    const int width = describe_widths(&out, face), values = (int)strlen(letters),
              count = face->named.len;
    const gfg_timing *timing = &face->timing;
    gfg_text stores = gfg_text_new(ctx);
    const int stored = gfg_store_vectors(&stores, face, width, vectors);
    const char *sharing = sharing_of(face);
    const gfg_setting rest[] = {
        {"OPERANDS", gfg_format(ctx, "%.*s", values - 1, letters)},
        {"INSTANCE", instance_of(face, name, out)},
        {"SHARING", sharing},
        {"DRAW_SHARES", *sharing ? "    draw_shares;\n" : ""},
        {"SIDEBAND", sideband_of(face)},
        {"CHECK_USER",
         timing->user
             ? "      if (out_valid) require(out_user === tag(checked), \"out_user is wrong\");\n"
             : ""},
        {"DRIVE_USER",
         timing->user ? "        in_user <= offers ? tag(sent) : tag(~cycle);\n" : ""},
        {"STALLS", number(ctx, timing->handshake->go != NULL)},
        {"VALUES", letters},
        {"LATER_VALUES", letters + 1},
        {"TAKE_NUMBER", gfg_take_number(face, width)},
        {"SHOW_MISMATCH", gfg_show_mismatch(face, width)},
        {"VALUE_COUNT", number(ctx, count)},
        {"VALUES_IN_WORDS",
         gfg_format(ctx, "%s numbers: %s",
                    count < GFG_LENGTH(numerals) ? numerals[count] : number(ctx, count),
                    gfg_port_list(face, ", ", " and "))},
        {"WIDTH", number(ctx, width)},
        {"STORED", number(ctx, stored)},
        {"VECTORS", stores.at},
        {"QUIET_IN_RESET", number(ctx, timing->handshake != &gfg_valid && !timing->valid_in_reset)},
        {"STAGES", number(ctx, timing->latency)},
        {"WAIT", number(ctx, timing->wait)},
        {"INTERVAL", number(ctx, timing->interval)},
        {NULL, NULL},
    };
    for (int i = 0; i < GFG_LENGTH(rest); i++)
        GFG_PUSH(ctx, out, rest[i]);
    return out;
}

gfg_text gfg_testbench(const gfg_interface *face, const char *vectors, bool with_top) {
    gfg_ctx *ctx = face->ctx;
    const gfg_timing *timing = &face->timing;
    gfg_text top = gfg_text_new(ctx), driver = gfg_text_new(ctx), out = gfg_text_new(ctx);
    if (with_top)
        gfg_template(&top, "tb_top.v", face->name, NULL);
    gfg_interface subject = *face;
    const gfg_module *wrapper = gfg_wrap(&subject, "tb_subject");
    if (wrapper)
        gfg_write_module(&driver, wrapper);
    if (needs_shell(timing))
        gfg_write_module(&driver, gfg_control_module(
                                      ctx, gfg_format(ctx, "%s_tb_stream", face->name),
                                      &(gfg_timing){&gfg_stream, timing->latency, .interval = 1}));
    gfg_print(&driver, "%s", driver.len ? "\n" : "");
    gfg_template(&driver, timing->latency ? "tb_clocked.v" : "tb_combinational.v", face->name,
                 settings_for(&subject, face->name, vectors).at);
    gfg_template(&out, "testbench.v", face->name,
                 (const gfg_setting[]){{"TOP", top.at},
                                       {"DRIVER", driver.at},
                                       {"PORT_LIST", gfg_port_list(face, " ", " ")},
                                       {NULL, NULL}});
    return out;
}

gfg_text gfg_pin_wrapper(const gfg_interface *face) {
    gfg_ctx *ctx = face->ctx;
    gfg_text instance = gfg_text_new(ctx), out = gfg_text_new(ctx);
    const gfg_terminals ports = gfg_ports_of(face);
    int used[2] = {0, 0};
    gfg_print(&instance, "  %s core (\n", face->name);
    for (int i = 0; i < ports.len; i++) {
        const gfg_terminal port = ports.at[i];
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
    gfg_template(&out, "pins.v", face->name,
                 (const gfg_setting[]){{"INPUTS", number(ctx, used[0])},
                                       {"OUTPUTS", number(ctx, used[1])},
                                       {"CORE", instance.at},
                                       {NULL, NULL}});
    return out;
}
