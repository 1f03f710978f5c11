#include "flow/netlist_files.h"

#include <ctype.h>
#include <string.h>

#include "hardware/rtl/template.h"

/* Yosys has no model of these DSP blocks. */
static const struct {
    const char *cell, *file;
} blocks[] = {{"MULT18X18D", "ecp5_block.v"}, {"DSP48E2", "ultrascale_block.v"}};

static bool is_in_name(char c) {
    return isalnum((unsigned char)c) || c == '_' || c == '$';
}

static bool defines(const char *text, const char *module) {
    for (const char *at = text; (at = strstr(at, "module"));) {
        const bool starts_word = at == text || !is_in_name(at[-1]);
        at += strlen("module");
        at += strspn(at, " \t\r\n\\");
        if (starts_word && gfg_skip(&at, module) && !is_in_name(*at))
            return true;
    }
    return false;
}

gfg_names gfg_put_netlist(gfg_text *list, const gfg_workspace *w, const gfg_interface *face,
                          gfg_names paths) {
    gfg_ctx *ctx = w->ctx;
    gfg_text all = gfg_text_new(ctx);
    /* Neither simulator reads the default values of ports in Yosys's models of the iCE40. */
    gfg_print(list, "+define+NO_ICE40_DEFAULT_ASSIGNMENTS\n");
    for (int i = 0; i < paths.len; i++) {
        const gfg_text text = gfg_as_ascii(gfg_read_file(ctx, paths.at[i], GFG_MAX_FILE));
        const char *copy = gfg_format(ctx, "netlist-%d.v", i + 1),
                   *link = gfg_format(ctx, "beside-%d", i + 1);
        gfg_workspace_put(w, copy, text);
        if (gfg_workspace_link(w, link, gfg_folder_of(ctx, paths.at[i])))
            gfg_print(list, "+incdir+%s\n", link);
        gfg_print(list, "%s\n", copy);
        gfg_print(&all, "%s\n", text.at);
    }
    if (!defines(all.at, face->name))
        gfg_reject(ctx,
                   "--netlist must give the module %s as Verilog, and %s%s has none.\nSynthesize "
                   "with %s as the top module, and write the result with write_verilog.",
                   face->name, paths.at[0], paths.len > 1 ? ", like the other files," : "",
                   face->name);
    for (int i = 0; i < GFG_LENGTH(blocks); i++)
        if (strstr(all.at, blocks[i].cell) && !defines(all.at, blocks[i].cell)) {
            const char *file = gfg_format(ctx, "block-%d.v", i);
            gfg_text model = gfg_text_new(ctx);
            gfg_template(&model, blocks[i].file, "", NULL);
            gfg_workspace_put(w, file, model);
            gfg_print(list, "%s\n", file);
        }
    const gfg_names files = gfg_circuit_files(face);
    const gfg_tops tops = gfg_tops_of(face);
    gfg_names needed = {0};
    for (int i = 0; i < files.len; i++)
        if (!defines(all.at, i < tops.len ? tops.at[i].name : "LUT6_2"))
            GFG_PUSH(ctx, needed, files.at[i]);
    return needed;
}
