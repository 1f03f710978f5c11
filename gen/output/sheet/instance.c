#include "output/sheet/instance.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

/* VHDL-2019's reserved words, and the other names in the template. */
static const char taken_in_vhdl[] =
    " abs access after alias all and architecture array assert assume assume_guarantee attribute "
    "begin block body buffer bus case component configuration constant context cover default "
    "disconnect downto else elsif end entity exit fairness file for force function generate "
    "generic group guarded if impure in inertial inherit inout is label library linkage literal "
    "loop map mod nand new next nor not null of on open or others out package parameter port "
    "postponed private procedure process property protected pure range record register reject "
    "release rem report restrict restrict_guarantee return rol ror select sequence severity shared "
    "signal sla sll sra srl strong subtype then to transport type unaffected units until use "
    "variable view vmode vpkg vprop vunit wait when while with xnor xor std work ieee std_logic "
    "std_logic_vector rtl u_core b_prepared ";

static gfg_terminals outer_ports(const gfg_interface *face) {
    gfg_interface outer = *face;
    if (face->prepared.count)
        outer.widths[GFG_PORT_B] = face->prepared.count * face->prepared.width;
    return gfg_ports_of(&outer);
}

static const char *signal_for(const gfg_interface *face, const char *port) {
    return face->prepared.count && gfg_equal(port, "b") ? "b_prepared" : port;
}

static const char *instance_name(const gfg_interface *face) {
    const char *name = "u_core";
    for (int number = 1; gfg_named_port_in(face, name); number++)
        name = gfg_format(face->ctx, "u_core%d", number);
    return name;
}

static const char store_b[] =
    "In your own design, store b_prepared in registers, and prepare each b only once.";

const char *gfg_verilog_instance(const gfg_interface *face) {
    const gfg_terminals outer = outer_ports(face);
    const gfg_tops tops = gfg_tops_of(face);
    gfg_text out = gfg_text_new(face->ctx);
    gfg_print(&out, "module %s_example (\n", face->name);
    for (int i = 0; i < outer.len; i++)
        gfg_print(&out, "    %s wire %s%s%s\n", outer.at[i].is_output ? "output" : "input ",
                  outer.at[i].width ? gfg_format(out.ctx, "[%d:0] ", outer.at[i].width - 1) : "",
                  outer.at[i].name, i + 1 < outer.len ? "," : "\n);");
    if (face->prepared.count)
        gfg_print(&out, "  // %s\n  wire [%d:0] b_prepared;\n", store_b,
                  face->widths[GFG_PORT_B] - 1);
    for (int term = 0; term < face->prepared.count; term++) {
        const int plain = face->prepared.width, wide = tops.at[1].ports.at[1].width;
        gfg_print(&out, "  %s u_prepare%d (.b(b[%d +: %d]), .prepared(b_prepared[%d +: %d]));\n",
                  tops.at[1].name, term, term * plain, plain, term * wide, wide);
    }
    gfg_print(&out, "  %s %s (\n", face->name, instance_name(face));
    for (int i = 0; i < outer.len; i++)
        gfg_print(&out, "      .%s(%s)%s\n", outer.at[i].name, signal_for(face, outer.at[i].name),
                  i + 1 < outer.len ? "," : "\n  );");
    gfg_print(&out, "endmodule\n");
    return out.at;
}

/* A name that VHDL does not allow as it stands goes between backslashes. So does one that it would
 * take for another port, since it ignores case. */
static const char *vhdl_name(gfg_ctx *ctx, const char *name, gfg_terminals ports) {
    char *word = gfg_format(ctx, " %s ", name);
    for (char *at = word; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    bool is_plain = isalpha((unsigned char)*name) && !strstr(word, "__") && !strstr(word, "_ ") &&
                    !strchr(word, '$') && !gfg_starts_with(word, " u_prepare") &&
                    !strstr(taken_in_vhdl, word);
    for (int i = 0; i < ports.len; i++)
        is_plain &= name == ports.at[i].name || strcasecmp(name, ports.at[i].name) != 0;
    return is_plain ? name : gfg_format(ctx, "\\%s\\", name);
}

static void declare_ports(gfg_text *out, gfg_terminals ports, const char *indent) {
    gfg_print(out, "%sport (\n", indent);
    for (int i = 0; i < ports.len; i++)
        gfg_print(
            out, "%s  %-9s : %s std_logic%s%s\n", indent,
            vhdl_name(out->ctx, ports.at[i].name, ports), ports.at[i].is_output ? "out" : "in ",
            ports.at[i].width ? gfg_format(out->ctx, "_vector(%d downto 0)", ports.at[i].width - 1)
                              : "",
            i + 1 < ports.len ? ";" : ");");
}

const char *gfg_vhdl_instance(const gfg_interface *face) {
    const gfg_terminals outer = outer_ports(face);
    const gfg_tops tops = gfg_tops_of(face);
    gfg_text out = gfg_text_new(face->ctx);
    const char *entity = vhdl_name(out.ctx, gfg_format(out.ctx, "%s_example", face->name), outer);
    gfg_print(&out, "library ieee;\nuse ieee.std_logic_1164.all;\n\nentity %s is\n", entity);
    declare_ports(&out, outer, "  ");
    gfg_print(&out, "end entity;\n\narchitecture rtl of %s is\n", entity);
    for (int i = 0; i < tops.len; i++) {
        gfg_print(&out, "  component %s\n", vhdl_name(out.ctx, tops.at[i].name, outer));
        declare_ports(&out, tops.at[i].ports, "    ");
        gfg_print(&out, "  end component;\n");
    }
    if (face->prepared.count)
        gfg_print(&out, "  -- %s\n  signal b_prepared : std_logic_vector(%d downto 0);\n", store_b,
                  face->widths[GFG_PORT_B] - 1);
    gfg_print(&out, "begin\n");
    for (int term = 0; term < face->prepared.count; term++) {
        const int plain = face->prepared.width, wide = tops.at[1].ports.at[1].width;
        gfg_print(&out,
                  "  u_prepare%d : %s\n    port map (b => b(%d downto %d), prepared => "
                  "b_prepared(%d downto %d));\n",
                  term, vhdl_name(out.ctx, tops.at[1].name, outer), (term + 1) * plain - 1,
                  term * plain, (term + 1) * wide - 1, term * wide);
    }
    gfg_print(&out, "  %s : %s\n    port map (\n", instance_name(face),
              vhdl_name(out.ctx, face->name, outer));
    for (int i = 0; i < outer.len; i++) {
        const char *port = vhdl_name(out.ctx, outer.at[i].name, outer);
        gfg_print(&out, "      %-9s => %s%s\n", port, signal_for(face, port),
                  i + 1 < outer.len ? "," : ");");
    }
    gfg_print(&out, "end architecture;\n");
    return out.at;
}
