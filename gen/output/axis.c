#include "output/axis.h"

#include "hardware/graph/control.h"
#include "hardware/rtl/lines.h"
#include "hardware/rtl/template.h"
#include "hardware/rtl/writer.h"

const char gfg_axis_opening[] = "// gfgen's AXI4-Stream ports for ";

/* Where a port of the core lies in tdata. A *piece* is one of its values, or over a prime above 256
 * one coefficient. All are in bits. */
typedef struct {
    const char *port;
    int first, pieces, bits, stride;
} tdata_field;

/* Of one direction. */
typedef struct {
    const char *tdata;
    GFG_VEC(tdata_field) fields;
    int width;
} tdata_layout;

static int rounded_up(int bits, int unit) {
    return (bits + unit - 1) / unit * unit;
}

static tdata_layout layout_of(const gfg_claim *claim, bool is_output) {
    const gfg_core *core = &claim->core;
    const bool is_large = gfg_big_compare(gfg_core_p(core), gfg_big_of(GFG_MAX_Q)) > 0;
    tdata_layout out = {.tdata = is_output ? "m_axis_tdata" : "s_axis_tdata"};
    for (int i = 0; i < core->formula->ports.len; i++) {
        const gfg_formula_port *port = &core->formula->ports.at[i];
        if ((port->bus == GFG_PORT_C) != is_output)
            continue;
        const bool is_prepared = port->bus == GFG_PORT_B && claim->face.prepared.count,
                   by_coefficients = is_large && !is_prepared;
        const int pieces = port->count * (by_coefficients ? port->length : 1),
                  bits = (is_prepared ? claim->face.widths[GFG_PORT_B]
                                      : claim->face.named.at[i].width) /
                         pieces,
                  stride = rounded_up(bits, !by_coefficients ? 8
                                            : bits <= 32     ? 16
                                                             : 64);
        GFG_PUSH(core->ctx, out.fields, (tdata_field){port->name, out.width, pieces, bits, stride});
        out.width += pieces * stride;
    }
    return out;
}

static const char *text_of(gfg_ctx *ctx, const tdata_layout *layout, int field) {
    const tdata_field *f = &layout->fields.at[field];
    const char *bits = gfg_counted_as(ctx, f->bits, "bit");
    return gfg_format(ctx, "%s[%d:%d] is %s: %s%s.", layout->tdata,
                      f->first + f->pieces * f->stride - 1, f->first, f->port,
                      f->pieces > 1 ? gfg_format(ctx, "%d times %s", f->pieces, bits) : bits,
                      f->stride == f->bits ? ""
                                           : gfg_format(ctx, ", %spadded to %d",
                                                        f->pieces > 1 ? "each " : "", f->stride));
}

gfg_names gfg_axis_lines(const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_names lines = {0};
    for (int side = 0; side < 2; side++) {
        const tdata_layout layout = layout_of(claim, side);
        for (int i = 0; i < layout.fields.len; i++)
            GFG_PUSH(ctx, lines, text_of(ctx, &layout, i));
    }
    GFG_PUSH(ctx, lines, "Any padding is ignored on the way in, and is 0 on the way out.");
    return lines;
}

gfg_terminals gfg_axis_ports(const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_terminals ports = {0};
    GFG_PUSH(ctx, ports, (gfg_terminal){"aclk", 0, false});
    GFG_PUSH(ctx, ports, (gfg_terminal){"aresetn", 0, false});
    for (int side = 0; side < 2; side++) {
        const gfg_terminal own[] = {{"tdata", layout_of(claim, side).width, side},
                                    {"tvalid", 0, side},
                                    {"tready", 0, !side},
                                    {"tlast", 0, side},
                                    {"tuser", claim->face.timing.user, side}};
        for (int i = 0; i < GFG_LENGTH(own) - !claim->face.timing.user; i++)
            GFG_PUSH(ctx, ports,
                     (gfg_terminal){gfg_format(ctx, "%c_axis_%s", side ? 'm' : 's', own[i].name),
                                    own[i].width, own[i].is_output});
    }
    return ports;
}

typedef GFG_VEC(gfg_pin) pins;

static void unpack(pins *out, gfg_module *m, tdata_layout layout) {
    gfg_expr *tdata = gfg_named(m, layout.tdata), *padding = NULL;
    for (const tdata_field *f = layout.fields.at; f < layout.fields.at + layout.fields.len; f++) {
        const int pieces = f->bits == f->stride ? 1 : f->pieces,
                  bits = f->bits * f->pieces / pieces;
        gfg_expr *value = NULL;
        for (int i = 0, at = f->first; i < pieces; i++, at += f->stride) {
            value = gfg_join(m, gfg_bits_of(m, tdata, at, bits), value);
            padding = gfg_join(m, gfg_bits_of(m, tdata, at + bits, f->stride - f->bits), padding);
        }
        GFG_PUSH(m->ctx, *out, (gfg_pin){f->port, value});
    }
    if (padding)
        gfg_assign(m, "unused_padding", padding, NULL);
}

static void pack(pins *out, gfg_module *m, tdata_layout layout) {
    gfg_expr *tdata = NULL;
    for (const tdata_field *f = layout.fields.at; f < layout.fields.at + layout.fields.len; f++) {
        gfg_expr *value =
            gfg_wire(m, gfg_format(m->ctx, "result_%s", f->port), f->pieces * f->bits);
        const int pieces = f->bits == f->stride ? 1 : f->pieces;
        for (int i = 0; i < pieces; i++)
            tdata = gfg_join(m, gfg_number(m, f->stride - f->bits, 0),
                             gfg_join(m, gfg_value_in(m, value, i, pieces), tdata));
        GFG_PUSH(m->ctx, *out, (gfg_pin){f->port, value});
    }
    gfg_assign(m, layout.tdata, tdata, NULL);
}

/* A sideband outside the core, which knows only its ports. Those show when a pair is taken, and
 * with operands that wait, that is later than the core begins. */
static gfg_module *delay_of_tlast(const gfg_interface *face) {
    gfg_terminal ports[] = {{"clk", 0, false},
                            {"takes", 0, false},
                            {"in_user", 0, false},
                            {"advance", 0, false},
                            {"out_user", 0, true}};
    gfg_timing timing = face->timing;
    timing.latency = GFG_MAX(timing.latency - timing.wait, timing.interval);
    timing.user = 1;
    const bool has_one = gfg_sideband_registers(&timing) == 1;
    ports[3] = ports[3 + has_one];
    gfg_module *m = gfg_module_new(face->ctx, gfg_format(face->ctx, "%s_axis_last", face->name),
                                   "The way of tlast, beside the core.",
                                   (gfg_terminals){ports, GFG_LENGTH(ports) - has_one, 0});
    gfg_draw_sideband(m, &timing, gfg_named(m, "takes"), gfg_named(m, "advance"));
    return m;
}

static void add_core(gfg_module *m, const gfg_claim *claim) {
    static const char *const same[][2] = {{"clk", "aclk"},
                                          {"rst_n", "aresetn"},
                                          {"in_valid", "s_axis_tvalid"},
                                          {"in_ready", "s_axis_tready"},
                                          {"in_user", "s_axis_tuser"},
                                          {"out_valid", "m_axis_tvalid"},
                                          {"out_ready", "m_axis_tready"},
                                          {"out_user", "m_axis_tuser"}};
    pins all = {0};
    for (int i = 0; i < GFG_LENGTH(same); i++)
        GFG_PUSH(m->ctx, all, (gfg_pin){same[i][0], gfg_named(m, same[i][1])});
    GFG_PUSH(m->ctx, all, (gfg_pin){"rst", gfg_not(m, gfg_named(m, "aresetn"))});
    unpack(&all, m, layout_of(claim, false));
    pack(&all, m, layout_of(claim, true));
    GFG_PUSH(m->ctx, all, (gfg_pin){0});
    gfg_add_child(m, gfg_module_new(m->ctx, claim->face.name, NULL, gfg_ports_of(&claim->face)),
                  "core", all.at);
}

gfg_text gfg_axis_verilog(const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_module *last = delay_of_tlast(&claim->face),
               *m = gfg_module_new(ctx, gfg_format(ctx, "%s_axis", claim->face.name), NULL,
                                   gfg_axis_ports(claim));
    add_core(m, claim);
    gfg_expr *advance =
        gfg_either(m, gfg_named(m, "m_axis_tready"), gfg_not(m, gfg_named(m, "m_axis_tvalid")));
    gfg_add_child(m, last, "last",
                  (gfg_pin[]){{"clk", gfg_named(m, "aclk")},
                              {"takes", gfg_named(m, "s_axis_tready")},
                              {"in_user", gfg_named(m, "s_axis_tlast")},
                              {"advance", advance},
                              {"out_user", gfg_named(m, "m_axis_tlast")},
                              {0}});
    gfg_text out = gfg_text_new(ctx);
    gfg_print(&out, "%s%s.\n// Each transfer in gives one transfer out, with its tlast.\n",
              gfg_axis_opening, claim->face.name);
    const gfg_names lines = gfg_axis_lines(claim);
    for (int i = 0; i < lines.len; i++)
        gfg_write_comment(&out, "", lines.at[i]);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", "", NULL);
    gfg_write_module(&out, m);
    const gfg_modules below = gfg_modules_below(last);
    for (int i = 0; i < below.len; i++)
        gfg_write_module(&out, below.at[i]);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", "", NULL);
    return out;
}

void gfg_describe_axis(json_t *manifest, const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_json_put(ctx, manifest, "{s:{}}", "axis");
    json_t *axis = json_object_get(manifest, "axis");
    for (int side = 0; side < 2; side++) {
        const tdata_layout layout = layout_of(claim, side);
        gfg_json_put(ctx, axis, "{s:i}", layout.tdata, layout.width);
        for (const tdata_field *f = layout.fields.at; f < layout.fields.at + layout.fields.len; f++)
            gfg_json_put(ctx, gfg_json_row(ctx, axis, side ? "outputs" : "inputs"),
                         "{s:s, s:i, s:i, s:i, s:i}", "name", f->port, "first", f->first, "pieces",
                         f->pieces, "bits", f->bits, "stride", f->stride);
    }
}
