#include "flow/simulate.h"

#include <string.h>

#include "flow/netlist_files.h"
#include "hardware/mismatch.h"
#include "hardware/rtl/template.h"
#include "hardware/rtl/testbench.h"

/* Each builds the simulation, and returns the start of the command that runs it. */
static int build_icarus(const char **command, const gfg_workspace *w, const gfg_interface *face,
                        bool is_netlist, const char *log) {
    gfg_ctx *ctx = w->ctx;
    const char *const compile[] = {gfg_tool_path(ctx, GFG_IVERILOG),
                                   is_netlist ? "-g2012" : "-g2005",
                                   "-s",
                                   gfg_format(ctx, "%s_tb", face->name),
                                   "-o",
                                   "model.vvp",
                                   "test-bench.v",
                                   "-f",
                                   "files.txt",
                                   NULL};
    command[0] = gfg_tool_path(ctx, GFG_VVP);
    command[1] = "-n";
    command[2] = "model.vvp";
    gfg_workspace_must_run(w, compile, log);
    return 3;
}

static int build_verilator(const char **command, const gfg_workspace *w, const gfg_interface *face,
                           bool waves, const char *log) {
    gfg_ctx *ctx = w->ctx;
    gfg_text harness = gfg_text_new(ctx);
    gfg_template(&harness, "harness.cpp", face->name, NULL);
    gfg_workspace_put(w, "harness.cpp", harness);
    const char *const compile[] = {gfg_tool_path(ctx, GFG_VERILATOR),
                                   "--cc",
                                   "--exe",
                                   "--build",
                                   "--prefix",
                                   "Vdriver",
                                   "--top-module",
                                   gfg_format(ctx, "%s_tb_driver", face->name),
                                   GFG_VERILATOR_FLAGS,
                                   "--x-assign",
                                   "unique",
                                   "--x-initial",
                                   "unique",
                                   "--output-split",
                                   "50000",
                                   "--Mdir",
                                   "model",
                                   "harness.cpp",
                                   "test-bench.v",
                                   "-f",
                                   "files.txt",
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

typedef struct {
    const gfg_workspace *workspace;
    const gfg_simulation *simulation;
    const char *simulator, *log;
    const char *command[10];
    int words; /* Those that start every run. */
} model;

/* Verilator has no x. It gives each unknown value and each register's first value a constant, which
 * is all zeros in the first run, all ones in the second, and random in the others. Those find two
 * unknowns that cancel, and take only a few vectors. */
enum { FULL_RUNS = 2, VERILATOR_RUNS = 12 };

/* Returns what the test bench says has failed, or NULL. */
static const char *run_model(model *m, int run) {
    const gfg_workspace *w = m->workspace;
    const gfg_simulation *s = m->simulation;
    gfg_ctx *ctx = w->ctx;
    const char **word = m->command + m->words;
    *word++ = run < FULL_RUNS ? "+vectors=vectors.txt" : "+vectors=few.txt";
    *word++ = gfg_format(ctx, "+seed=%d", s->seed);
    if (!s->icarus) {
        *word++ = gfg_format(ctx, "+verilator+rand+reset+%d", GFG_MIN(run, 2));
        *word++ = gfg_format(ctx, "+verilator+seed+%d", run + 1);
    }
    *word = s->waves ? "+waves=waves.vcd" : NULL;
    const int status = gfg_workspace_run(w, m->command, m->log);
    const char *output = gfg_workspace_get(w, m->log).at,
               *failure = after(ctx, output, "FAIL: ", "");
    const int total = s->corner_cases + (run < FULL_RUNS ? s->vectors : GFG_STORED_VECTORS);
    if (!failure && (status != 0 || !strstr(output, gfg_format(ctx, "PASS: %d products", total))))
        gfg_workspace_blame(w, m->simulator, status, m->log);
    if (s->waves && (failure || run == 0))
        gfg_write_file(ctx, s->waves, gfg_workspace_get(w, "waves.vcd"));
    return failure;
}

/* It lacks a result if the test bench failed on something else. */
static gfg_mismatch mismatch_in(gfg_ctx *ctx, const char *failure) {
    if (strstr(failure, "; expected "))
        return (gfg_mismatch){{after(ctx, failure, ": ", ";")},
                              after(ctx, failure, "; expected ", ";"),
                              after(ctx, failure, "; got ", ";")};
    gfg_mismatch m = {.expected = after(ctx, failure, " expected=", " "),
                      .got = after(ctx, failure, " got=", " ")};
    for (int port = 0; port < GFG_OPERANDS; port++)
        m.operands[port] = after(ctx, failure, gfg_format(ctx, " %s=", gfg_port_names[port]), " ");
    return m;
}

static _Noreturn void report_failure(gfg_ctx *ctx, json_t *result, const char *failure, int seed,
                                     bool from_unknown) {
    const char *cause = from_unknown ? "\nThis depends on an unknown value (x), or on a register "
                                       "with no reset. --simulator icarus shows which bits."
                                     : "";
    const gfg_mismatch m = mismatch_in(ctx, failure);
    if (!m.expected || !m.got) {
        gfg_json_put(ctx, result, "{s:s}", "failure", failure);
        gfg_fail(ctx, "the simulation failed (seed %d): %s.%s", seed, failure, cause);
    }
    gfg_json_put(ctx, result, "{s:s}", "failure", "mismatch");
    gfg_fail(ctx, "mismatch (seed %d):%s%s", seed, gfg_mismatch_report(ctx, result, "mismatch", &m),
             cause);
}

void gfg_simulate(json_t *result, const char *folder, const gfg_interface *face,
                  const gfg_simulation *s) {
    gfg_ctx *ctx = face->ctx;
    const char *simulator = s->icarus ? "icarus" : "verilator",
               *log = gfg_format(ctx, "%s.sim-%s.log", face->name, simulator);
    const gfg_workspace w = gfg_workspace_new(ctx, folder);
    gfg_text list = gfg_text_new(ctx);
    const gfg_names files =
        s->netlist.len ? gfg_put_netlist(&list, &w, face, s->netlist) : gfg_circuit_files(face);
    for (int i = 0; i < files.len; i++) {
        gfg_workspace_fetch(&w, files.at[i]);
        gfg_print(&list, "%s\n", files.at[i]);
    }
    gfg_workspace_put(&w, "files.txt", list);
    gfg_workspace_put(&w, "test-bench.v", gfg_testbench(face, s->few.at, s->icarus));
    gfg_progress(ctx, "building the simulation");
    model m = {.workspace = &w, .simulation = s, .simulator = simulator, .log = log};
    m.words = s->icarus ? build_icarus(m.command, &w, face, s->netlist.len, log)
                        : build_verilator(m.command, &w, face, s->waves, log);
    gfg_progress(ctx, "simulating");
    gfg_workspace_put(&w, "vectors.txt", s->all);
    gfg_workspace_put(&w, "few.txt", s->few);
    const char *failure = NULL;
    int runs = 0;
    while (!failure && runs < (s->icarus ? 1 : VERILATOR_RUNS))
        failure = run_model(&m, runs++);
    if (face->timing.valid_in_reset)
        gfg_note(ctx, "this core's out_valid can be high in the first cycle of a reset, which "
                      "AXI4-Stream forbids. Generate it again to correct that.");
    gfg_json_put(ctx, result, "{s:s, s:b, s:i, s:i, s:i}", "simulator", simulator, "passed",
                 !failure, "vectors", s->vectors, "corner_cases", s->corner_cases, "seed", s->seed);
    if (failure)
        report_failure(ctx, result, failure, s->seed, runs > 1);
}
