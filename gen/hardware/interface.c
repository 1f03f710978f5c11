#include "hardware/interface.h"

const char *const gfg_port_names[GFG_PORTS] = {"a", "b", "d", "r", "c"};
const char *const gfg_sideband_names[2] = {"in_user", "out_user"};

static void add_bus(gfg_terminals *ports, const gfg_interface *face, gfg_port bus) {
    const int before = ports->len;
    for (int i = 0; i < face->named.len; i++) {
        const gfg_named_port *own = &face->named.at[i];
        if (own->bus == bus && !own->is_bus)
            GFG_PUSH(face->ctx, *ports, (gfg_terminal){own->name, own->width, bus == GFG_PORT_C});
    }
    if (ports->len == before && face->widths[bus])
        GFG_PUSH(face->ctx, *ports,
                 (gfg_terminal){gfg_port_names[bus], face->widths[bus], bus == GFG_PORT_C});
}

static void add_wire(gfg_terminals *ports, gfg_ctx *ctx, bool exists, const char *name,
                     bool is_output) {
    if (exists)
        GFG_PUSH(ctx, *ports, (gfg_terminal){name, 0, is_output});
}

static void add_sideband(gfg_terminals *ports, const gfg_interface *face, bool is_output) {
    if (face->timing.user)
        GFG_PUSH(face->ctx, *ports,
                 (gfg_terminal){gfg_sideband_names[is_output], face->timing.user, is_output});
}

gfg_terminals gfg_ports_of(const gfg_interface *face) {
    const gfg_handshake *h = face->timing.handshake;
    gfg_terminals ports = {0};
    add_wire(&ports, face->ctx, face->timing.latency, "clk", false);
    add_wire(&ports, face->ctx, h->has_valid, gfg_reset_port(&face->timing), false);
    add_wire(&ports, face->ctx, h == &gfg_enable, "ce", false);
    add_wire(&ports, face->ctx, h->has_valid, "in_valid", false);
    add_wire(&ports, face->ctx, h->has_ready, "in_ready", true);
    for (gfg_port bus = 0; bus < (int)GFG_INPUTS; bus++)
        add_bus(&ports, face, bus);
    add_sideband(&ports, face, false);
    add_wire(&ports, face->ctx, h->has_valid, "out_valid", true);
    add_wire(&ports, face->ctx, h->has_ready, "out_ready", false);
    add_bus(&ports, face, GFG_PORT_C);
    add_sideband(&ports, face, true);
    return ports;
}

const gfg_named_port *gfg_named_port_in(const gfg_interface *face, const char *name) {
    for (int i = 0; i < face->named.len; i++)
        if (gfg_equal(face->named.at[i].name, name))
            return &face->named.at[i];
    return NULL;
}

const char *gfg_value_letters(const gfg_interface *face) {
    gfg_text letters = gfg_text_new(face->ctx);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (port != GFG_PORT_R && face->widths[port])
            gfg_print(&letters, "%s", gfg_port_names[port]);
    return letters.at;
}

const char *gfg_value_list(const gfg_interface *face) {
    gfg_text list = gfg_text_new(face->ctx);
    for (const char *letter = gfg_value_letters(face); *letter; letter++)
        gfg_print(&list, "%s%c", !list.len ? "" : letter[1] ? ", " : " and ", *letter);
    return list.at;
}

void gfg_describe_interface(json_t *manifest, const gfg_interface *face) {
    const gfg_timing *t = &face->timing;
    const gfg_tops tops = gfg_tops_of(face);
    gfg_json_put(face->ctx, manifest, "{s:i, s:i, s:s?, s:s?, s:b, s:b, s:i, s:i}", "latency",
                 t->latency, "interval", t->interval, "handshake", t->handshake->name,
                 "reset_style", t->handshake->has_valid ? gfg_reset_styles[t->reset] : NULL,
                 "valid_in_reset", t->valid_in_reset, "hold", t->wait > 0, "b_cycle", t->b_cycle,
                 "user", t->user);
    if (face->has_cells)
        gfg_json_put(face->ctx, manifest, "{s:b}", "dual_luts", true);
    gfg_json_put(face->ctx, manifest, "{s:i, s:i, s:o}", "shares", face->shares, "random_bits",
                 face->widths[GFG_PORT_R], "prepared_width",
                 tops.len > 1 ? json_integer(tops.at[1].ports.at[1].width) : json_null());
}

gfg_tops gfg_tops_of(const gfg_interface *face) {
    gfg_tops tops = {0};
    GFG_PUSH(face->ctx, tops, (gfg_top){face->name, gfg_ports_of(face)});
    const int count = face->prepared.count;
    if (!count)
        return tops;
    gfg_top top = {.name = gfg_format(face->ctx, "%s_prepare", face->name)};
    GFG_PUSH(face->ctx, top.ports, (gfg_terminal){"b", face->prepared.width, false});
    GFG_PUSH(face->ctx, top.ports,
             (gfg_terminal){"prepared", face->widths[GFG_PORT_B] / count, true});
    GFG_PUSH(face->ctx, tops, top);
    return tops;
}

gfg_names gfg_circuit_files(const gfg_interface *face) {
    const gfg_tops tops = gfg_tops_of(face);
    gfg_names files = {0};
    for (int i = 0; i < tops.len; i++)
        GFG_PUSH(face->ctx, files, gfg_format(face->ctx, "%s.v", tops.at[i].name));
    if (face->has_cells)
        GFG_PUSH(face->ctx, files, gfg_format(face->ctx, "%s_cells.v", face->name));
    return files;
}
