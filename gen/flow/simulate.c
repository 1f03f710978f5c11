#include "flow/simulate.h"

#include <string.h>

#include "emit/template.h"
#include "emit/testbench.h"
#include "field/vectors.h"
#include "flow/workspace.h"

/* Each builds the simulation, and returns the start of the command that runs it. */
static int build_icarus(const char **command, const gfg_workspace *w, const gfg_core *core,
                        const char *log) {
    gfg_ctx *ctx = w->ctx;
    const char *const compile[] = {gfg_tool_path(ctx, GFG_IVERILOG),
                                   "-g2005",
                                   "-s",
                                   gfg_format(ctx, "%s_tb", core->name),
                                   "-o",
                                   "model.vvp",
                                   "test-bench.v",
                                   gfg_format(ctx, "%s.v", core->name),
                                   NULL};
    command[0] = gfg_tool_path(ctx, GFG_VVP);
    command[1] = "-n";
    command[2] = "model.vvp";
    gfg_workspace_must_run(w, compile, log);
    return 3;
}

static int build_verilator(const char **command, const gfg_workspace *w, const gfg_core *core,
                           bool waves, const char *log) {
    gfg_ctx *ctx = w->ctx;
    gfg_text harness = gfg_text_new(ctx);
    gfg_template(&harness, "harness.cpp", core->name, NULL);
    gfg_workspace_put(w, "harness.cpp", harness);
    /* Compiling is nearly all of the time, so the C++ comes in small pieces and is not optimized.
     * The bit-tree pass is off because some versions fold XOR trees wrongly. */
    const char *const compile[] = {gfg_tool_path(ctx, GFG_VERILATOR),
                                   "--cc",
                                   "--exe",
                                   "--build",
                                   "-j",
                                   "0",
                                   "--prefix",
                                   "Vdriver",
                                   "--top-module",
                                   gfg_format(ctx, "%s_tb_driver", core->name),
                                   "-Wno-fatal",
                                   "-Wno-lint",
                                   "-Wno-style",
                                   "-fno-const-bit-op-tree",
                                   "--output-split",
                                   "50000",
                                   "--output-split-cfuncs",
                                   "500",
                                   "-MAKEFLAGS",
                                   "OPT_FAST=-O0 OPT_SLOW=-O0 OPT_GLOBAL=-O0",
                                   "--Mdir",
                                   "model",
                                   "harness.cpp",
                                   "test-bench.v",
                                   gfg_format(ctx, "%s.v", core->name),
                                   waves ? "--trace" : NULL,
                                   "--trace-depth",
                                   "2",
                                   "--trace-max-width",
                                   "65536",
                                   NULL};
    gfg_workspace_must_run(w, compile, log);
    command[0] = gfg_path(ctx, w->scratch, "model/Vdriver");
    return 1;
}

/* The printable text after `key`, up to one of `ends`. NULL if the key is not there. */
static const char *after(gfg_ctx *ctx, const char *text, const char *key, const char *ends) {
    const char *at = strstr(text, key);
    if (!at)
        return NULL;
    at += strlen(key);
    int length = 0;
    while (at[length] >= ' ' && at[length] <= '~' && !strchr(ends, at[length]))
        length++;
    return gfg_format(ctx, "%.*s", length, at);
}

static _Noreturn void report_failure(gfg_ctx *ctx, json_t *result, const char *failure, int seed) {
    const char *a = after(ctx, failure, " a=", " "), *b = after(ctx, failure, " b=", " ");
    const char *expected = after(ctx, failure, " expected=", " "),
               *got = after(ctx, failure, " got=", " ");
    if (!a || !b || !expected || !got) {
        gfg_json_put(ctx, result, "{s:s}", "failure", failure);
        gfg_fail(ctx, "the simulation failed (seed %d): %s.", seed, failure);
    }
    gfg_json_put(ctx, result, "{s:s, s:{s:s, s:s, s:s, s:s}}", "failure", "mismatch", "mismatch",
                 "a", a, "b", b, "expected", expected, "got", got);
    gfg_fail(
        ctx,
        "mismatch (seed %d):\n  a        = %s\n  b        = %s\n  expected = %s\n  got      = %s",
        seed, a, b, expected, got);
}

void gfg_simulate(json_t *result, const char *folder, const gfg_core *core,
                  const gfg_simulation *s) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const char *simulator = s->icarus ? "icarus" : "verilator",
               *log = gfg_format(ctx, "%s.sim-%s.log", core->name, simulator);
    const gfg_workspace w = gfg_workspace_new(ctx, folder);
    gfg_workspace_fetch(&w, gfg_format(ctx, "%s.v", core->name));
    gfg_workspace_put(&w, "test-bench.v", gfg_testbench(core, s->icarus));
    gfg_progress(ctx, "building the simulation");
    const char *command[8] = {0};
    int words = s->icarus ? build_icarus(command, &w, core, log)
                          : build_verilator(command, &w, core, s->waves, log);
    gfg_progress(ctx, "simulating");
    gfg_workspace_put(&w, "vectors.txt",
                      gfg_vector_file(&core->field, s->vectors, (uint64_t)s->seed));
    command[words++] = "+vectors=vectors.txt";
    command[words++] = gfg_format(ctx, "+seed=%d", s->seed);
    command[words] = s->waves ? "+waves=waves.vcd" : NULL;
    const int status = gfg_workspace_run(&w, command, log);

    const char *output = gfg_workspace_get(&w, log).at, *failure = after(ctx, output, "FAIL: ", "");
    const int total = GFG_CORNER_VECTORS + s->vectors;
    if (!failure && (status != 0 || !strstr(output, gfg_format(ctx, "PASS: %d products", total))))
        gfg_workspace_blame(&w, simulator, status, log);
    if (s->waves)
        gfg_write_file(ctx, s->waves, gfg_workspace_get(&w, "waves.vcd"));
    gfg_json_put(ctx, result, "{s:s, s:b, s:i, s:i, s:i}", "simulator", simulator, "passed",
                 !failure, "vectors", s->vectors, "corner_cases", GFG_CORNER_VECTORS, "seed",
                 s->seed);
    if (failure)
        report_failure(ctx, result, failure, s->seed);
}
