#include "flow/netlist_check.h"

#include <string.h>

#include "flow/standard_cells.h"
#include "flow/yosys.h"

static const struct {
    const char *target, *command;
    bool has_models; /* In Yosys's folder of the target's name. */
    bool for_integers;
} usual[] = {
    {"gates", "synth", false, false},
    {"lut4", "synth -lut 4", false, false},
    {"lut6", "synth -lut 6", false, false},
    {"ice40", "synth_ice40", true, false},
    {"ice40", "synth_ice40 -dsp", true, true},
    {"ecp5", "synth_ecp5", true, false},
    {"xilinx", "synth_xilinx", true, false},
    {"xilinx", "synth_xilinx -flatten", true, false},
    {"ultrascale", "synth_xilinx -family xcup -flatten", true, false},
    {"liberty", "abc -liberty", false, false},
};

/* Only Yosys knows where its files are, and PyPI's has them in a sandbox. */
static void fetch_model(const gfg_workspace *w, const char *target, const char *file) {
    gfg_text script = gfg_text_new(w->ctx);
    gfg_print(&script, "write_file %s +/%s/%s\n", file, target, file);
    gfg_yosys_run(w, "models", script);
    for (const char *at = gfg_workspace_get(w, file).at; at; at = strchr(at, '\n')) {
        at += strspn(at, " \t\n");
        if (!gfg_skip(&at, "`include \""))
            continue;
        const char *name = gfg_format(w->ctx, "%.*s", (int)strcspn(at, "\""), at);
        if (!gfg_is_file(gfg_path(w->ctx, w->scratch, name)))
            fetch_model(w, target, name);
    }
}

typedef struct {
    json_t *result;
    const char *folder;
    const gfg_interface *face;
    gfg_simulation simulation;
} trial;

static void try_to_simulate(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    const trial *t = argument;
    gfg_simulate(t->result, t->folder, t->face, &t->simulation);
}

/* Returns why it did not pass, or NULL. Icarus 11 cannot read Yosys 0.71's models of the ECP5. */
static const char *fault_in(trial *t) {
    gfg_ctx *ctx = t->face->ctx;
    const bool passed = gfg_try(ctx, try_to_simulate, t) == GFG_STATUS_OK;
    const char *message = gfg_format(ctx, "%s", gfg_scope_of(ctx)->message);
    gfg_poll(ctx);
    if (passed || json_object_get(t->result, "failure") || !t->simulation.icarus ||
        !gfg_tool_find(ctx, GFG_VERILATOR))
        return passed ? NULL : message;
    t->simulation.icarus = false;
    return fault_in(t);
}

/* Registers start at 0, as on the devices. An x would spread through LUTs that hide it in the
 * Verilog. Each bit gets its own wire, or a simulator would pass a whole word on for each carry. */
static gfg_names write_netlists(const gfg_workspace *w, const gfg_interface *face,
                                const gfg_synthesis *how, const char *command, const char *stem,
                                const json_t *counted) {
    gfg_ctx *ctx = w->ctx;
    const gfg_tops tops = gfg_tops_of(face);
    gfg_text script = gfg_text_new(ctx);
    gfg_names paths = {0};
    for (int i = 0; i < tops.len; i++) {
        const char *top = tops.at[i].name, *file = gfg_format(ctx, "%s.netlist", top);
        gfg_workspace_fetch(w, gfg_format(ctx, "%s.v", top));
        if (how->library)
            gfg_map_again(&script, w, how->library, top, !i && face->shares > 1,
                          i ? json_object_get(counted, "prepare") : counted);
        else
            gfg_print(&script, "read_verilog %s.v\n%s -top %s\n", top, command, top);
        gfg_print(
            &script,
            "setundef -zero -init -params\nsplitnets\nwrite_verilog -noattr %s\ndesign -reset\n",
            file);
        GFG_PUSH(ctx, paths, gfg_path(ctx, w->scratch, file));
    }
    gfg_yosys_run_and_keep(w, stem, script);
    return paths;
}

void gfg_check_netlists(json_t *result, const char *folder, const gfg_interface *face,
                        const gfg_synthesis *how, gfg_simulation simulation) {
    gfg_ctx *ctx = face->ctx;
    const gfg_workspace w = gfg_workspace_new(ctx, folder);
    const char *stem = gfg_format(ctx, "%s.synth-%s-check", face->name, how->target);
    trial t = {gfg_json_own(ctx, json_object()), folder, face, simulation};
    gfg_names commands = {0};
    for (int i = 0; i < GFG_LENGTH(usual); i++) {
        if (!gfg_equal(usual[i].target, how->target) || (usual[i].for_integers && how->q))
            continue;
        GFG_PUSH(ctx, commands, usual[i].command);
        gfg_names files = write_netlists(&w, face, how, usual[i].command, stem, result);
        if (usual[i].has_models) {
            fetch_model(&w, gfg_equal(how->target, "ultrascale") ? "xilinx" : how->target,
                        "cells_sim.v");
            GFG_PUSH(ctx, files, gfg_path(ctx, w.scratch, "cells_sim.v"));
        }
        t.simulation.netlist = files;
        const char *message = fault_in(&t);
        gfg_json_put(ctx, t.result, "{s:b, s:O, s:s}", "passed", !message, "commands",
                     gfg_json_strings(ctx, commands.at, commands.len), "script",
                     gfg_format(ctx, "%s.ys", stem));
        gfg_json_put(ctx, result, "{s:O}", "check", t.result);
        if (message && !json_object_get(t.result, "failure"))
            gfg_fail(ctx, "%s", message);
        if (message)
            gfg_fail(ctx,
                     "the netlist of %s fails the test bench: %s\nIf gfgen sim passes, Yosys has "
                     "mapped the core wrongly. Generate it again, and report it if that fails too.",
                     usual[i].command, message);
    }
}
