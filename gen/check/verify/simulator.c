#include "check/verify/simulator.h"

#include "check/verify/views.h"
#include "flow/simulate.h"

#define BENCH "gfgen_bench.v"
#define MODEL "gfgen_bench.vvp"

/* A reader has already got through the files, but for what only a simulator sees. */
enum { TIMES_A_READER = 10 };

static bool compiles(const gfg_sources *sources, gfg_view view, const char *const *words) {
    gfg_workspace w = sources->workspace;
    gfg_names files = gfg_view_put(sources, view, false);
    GFG_PUSH(w.ctx, files, BENCH);
    w.seconds *= TIMES_A_READER;
    return gfg_workspace_run(&w, gfg_command_on(sources, words, files), "gfgen_compile.log") == 0;
}

bool gfg_has_simulator(gfg_ctx *ctx) {
    return (gfg_tool_find(ctx, GFG_VVP) && gfg_tool_find(ctx, GFG_IVERILOG)) ||
           gfg_tool_find(ctx, GFG_VERILATOR);
}

gfg_simulator gfg_simulator_for(const gfg_sources *sources, gfg_text bench, const char *top,
                                bool only_verilator) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const char *vvp = only_verilator ? NULL : gfg_tool_find(ctx, GFG_VVP),
               *iverilog = vvp ? gfg_tool_find(ctx, GFG_IVERILOG) : NULL,
               *verilator = gfg_tool_find(ctx, GFG_VERILATOR);
    gfg_workspace_put(&sources->workspace, BENCH, bench);
    for (int old = 0; old < 2 && iverilog; old++)
        if (compiles(sources, GFG_AS_WRITTEN,
                     (const char *const[]){iverilog, old ? "-g2005" : "-g2012", "-s", top, "-o",
                                           MODEL, NULL}))
            return (gfg_simulator){"icarus", .command = {vvp, "-n", MODEL}};
    const char *const flags[] = {
        verilator, "--binary",          "--timing",        "--top-module",
        top,       GFG_VERILATOR_FLAGS, "-Wno-BLKANDNBLK", "-Wno-ENUMVALUE",
        "--Mdir",  "gfgen_model",       "--prefix",        "Vbench",
        NULL};
    if (verilator && compiles(sources, GFG_SIZED, flags))
        return (gfg_simulator){"verilator", .command = {gfg_path(ctx, sources->workspace.scratch,
                                                                 "gfgen_model/Vbench")}};
    return (gfg_simulator){
        .reason = iverilog && verilator ? "neither Icarus nor Verilator can read the files"
                  : iverilog  ? "Icarus cannot read the files, and Verilator is not installed"
                  : verilator ? "Verilator cannot read the files, and Icarus is not installed"
                              : GFG_NO_SIMULATOR};
}
