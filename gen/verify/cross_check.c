#include "verify/cross_check.h"

#include <string.h>

#include "emit/template.h"

/* Icarus takes about a microsecond for each gate and vector. */
enum { WORK = 2000000, LEAST_VECTORS = 8, MOST_VECTORS = 1024 };
/* In elements of the field. */
enum { ALL_PAIRS_UP_TO = 64, ALL_PAIRS_IF_THOROUGH = 256 };
/* The wait for one result is this many seconds, and one more for so many gates. */
enum { PATIENCE = 60, GATES_A_SECOND = 500 };

#define BENCH "gfgen_bench"
#define MODEL "gfgen_bench.vvp"
#define RESULT "\ngfgen_result "

static void add_case(gfg_cases *cases, gfg_vectors *v, gfg_elt *const operands[GFG_OPERANDS]) {
    const gfg_case c = gfg_case_of(v->core, operands, &v->random);
    GFG_PUSH(v->core->field.fq->ctx, *cases, c);
}

/* Back and forth, so that only one operand changes at a time. */
static void add_all_pairs(gfg_cases *cases, gfg_vectors *v, int size) {
    const gfg_field *field = &v->core->field;
    for (int pair = 0; pair < size * size; pair++) {
        const int a = pair / size,
                  numbers[GFG_FACTORS] = {a, a % 2 ? size - 1 - pair % size : pair % size};
        for (int port = 0; port < GFG_FACTORS; port++)
            for (int i = 0, rest = numbers[port]; i < field->n; i++, rest /= field->fq->q)
                v->values[port][i] = (gfg_elt)(rest % field->fq->q);
        add_case(cases, v, v->values);
    }
}

/* A short sensitivity list shows when one operand changes alone, or one coefficient of it. */
static void add_changes(gfg_cases *cases, gfg_vectors *v, int count) {
    const gfg_fq *fq = v->core->field.fq;
    const char *letters = gfg_value_letters(v->core);
    const int operands = (int)strlen(letters) - 1;
    for (int k = 0; k < count; k++) {
        const gfg_port port = letters[k % operands] == 'd' ? GFG_PORT_D : (gfg_port)(k % operands);
        const int size = gfg_layout_size(gfg_layout_of(v->core, port)), round = k / operands;
        for (int i = 0; i < size; i++)
            if (round % 2 == 0)
                v->values[port][i] = (gfg_elt)gfg_random_below(&v->random, fq->q);
            else if (i == round / 2 % size)
                v->values[port][i] = fq->add[v->values[port][i]][1];
        add_case(cases, v, v->values);
    }
}

/* The gates of one result, and a share for each cycle, in which a simulator works on whole words.
 */
static int vectors_for(const gfg_circuit *two_valued, int latency) {
    const int64_t gates =
        two_valued->gates.len + (int64_t)two_valued->elaborated->gates.len * latency / 16;
    return (int)GFG_MAX(LEAST_VECTORS, GFG_MIN(MOST_VECTORS, WORK / gates));
}

/* The size of the field if all its pairs are to be simulated, and otherwise 0. */
static int size_for_all_pairs(const gfg_core *core, int count, bool thorough) {
    const int size = gfg_power(core->field.fq->q, core->field.n),
              most = thorough ? ALL_PAIRS_IF_THOROUGH : ALL_PAIRS_UP_TO;
    return gfg_core_has_plain_ports(core) && size <= most && size <= most * count / size ? size : 0;
}

static gfg_cases cases_for(const gfg_core *core, int count, int size, const gfg_case *first) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_vectors v = gfg_vectors_new(core, 2);
    gfg_cases cases = {0};
    if (first)
        GFG_PUSH(ctx, cases, *first);
    add_all_pairs(&cases, &v, size);
    add_changes(&cases, &v, GFG_MAX(LEAST_VECTORS, count - cases.len));
    while (count >= 4 * gfg_corner_count(core) && v.made < gfg_corner_count(core)) {
        gfg_vectors_next(&v);
        add_case(&cases, &v, v.values);
    }
    return cases;
}

static void connect(gfg_text *out, const gfg_condition *condition) {
    static const char *const drivers[] = {"clock", "resetting", "starting"};
    gfg_print(out, ",\n    .%s(", condition->port);
    if (condition->duty != GFG_TIE) {
        gfg_print(out, "%s%s)", gfg_condition_bit(condition, 0) ? "" : "!",
                  drivers[condition->duty]);
        return;
    }
    const int width = GFG_MAX(condition->value.len, 1);
    gfg_print(out, "{%d{tied}} & %d'h%s)", width, width, gfg_bits_hex(out->ctx, condition->value));
}

static void put_bench(const gfg_sources *sources, const gfg_claim *claim, gfg_cases cases) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const gfg_conditions *c = &claim->conditions;
    gfg_text instance = gfg_text_new(ctx), bench = gfg_text_new(ctx), lines = gfg_text_new(ctx);
    gfg_print(&instance, "  %s u_top (\n    .%s(result)",
              gfg_sources_instance(sources, claim->core.name), gfg_data_port(c, GFG_PORT_C));
    int width = 0;
    for (gfg_port port = 0; port < (int)GFG_INPUTS; width += gfg_port_width(&claim->core, port++))
        if (gfg_port_width(&claim->core, port))
            gfg_print(&instance, ",\n    .%s(operands[%d+:%d])", gfg_data_port(c, port), width,
                      gfg_port_width(&claim->core, port));
    for (int i = 0; i < c->list.len; i++)
        connect(&instance, &c->list.at[i]);
    gfg_print(&instance, ");\n");
    gfg_template(
        &bench, "cross_check.v", "",
        (const gfg_setting[]){
            {"COUNT", gfg_format(ctx, "%d", cases.len)},
            {"WIDTH", gfg_format(ctx, "%d", width)},
            {"RESULT_WIDTH", gfg_format(ctx, "%d", gfg_port_width(&claim->core, GFG_PORT_C))},
            {"LATENCY", gfg_format(ctx, "%d", c->latency)},
            {"HAS_RESET", gfg_condition_for(c, GFG_RESET) ? "1" : "0"},
            {"HOLD", c->hold ? "1" : "0"},
            {"instance", instance.at},
            {0}});
    for (int k = 0; k < cases.len; k++) {
        for (int port = GFG_INPUTS - 1; port >= 0; port--)
            for (int i = gfg_port_width(&claim->core, (gfg_port)port) - 1; i >= 0; i--)
                gfg_append(&lines, cases.at[k].bits[port][i] ? "1" : "0", 1);
        gfg_append(&lines, "\n", 1);
    }
    gfg_workspace_put(&sources->workspace, BENCH ".v", bench);
    gfg_workspace_put(&sources->workspace, "gfgen_cases.txt", lines);
}

/* `words` ends with NULL. */
static bool compiles(const gfg_sources *sources, gfg_names files, const char *const *words,
                     const char *log) {
    gfg_ctx *ctx = sources->workspace.ctx;
    gfg_names command = {0};
    for (; *words; words++)
        GFG_PUSH(ctx, command, *words);
    for (int i = 0; i < sources->links.len + files.len; i++) {
        const char *word =
            i < files.len ? files.at[i] : gfg_format(ctx, "-I%s", sources->links.at[i - files.len]);
        GFG_PUSH(ctx, command, word);
    }
    GFG_PUSH(ctx, command, BENCH ".v");
    GFG_PUSH(ctx, command, NULL);
    return gfg_workspace_run(&sources->workspace, command.at, log) == 0;
}

/* Sets the simulator and the command that runs it, or the reason. */
static void build(gfg_cross_check *out, const char *command[4], const gfg_sources *sources,
                  const char *log) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const gfg_names files = gfg_sources_put(sources, GFG_AS_WRITTEN, false);
    const char *vvp = gfg_tool_find(ctx, GFG_VVP),
               *iverilog = vvp ? gfg_tool_find(ctx, GFG_IVERILOG) : NULL,
               *verilator = gfg_tool_find(ctx, GFG_VERILATOR);
    for (int old = 0; old < 2 && iverilog; old++)
        if (compiles(sources, files,
                     (const char *const[]){iverilog, old ? "-g2005" : "-g2012", "-s", BENCH, "-o",
                                           MODEL, NULL},
                     log)) {
            memcpy(command, (const char *[]){vvp, "-n", MODEL, NULL}, 4 * sizeof *command);
            out->simulator = "icarus";
            return;
        }
    /* flow/simulate.c has the reasons for these flags. */
    const char *const flags[] = {verilator,
                                 "--binary",
                                 "--timing",
                                 "-j",
                                 "0",
                                 "--top-module",
                                 BENCH,
                                 "-Wno-fatal",
                                 "-Wno-lint",
                                 "-Wno-style",
                                 "-fno-const-bit-op-tree",
                                 "--output-split-cfuncs",
                                 "500",
                                 "-MAKEFLAGS",
                                 "OPT_FAST=-O0 OPT_SLOW=-O0 OPT_GLOBAL=-O0",
                                 "--Mdir",
                                 "gfgen_model",
                                 NULL};
    command[0] = gfg_path(ctx, sources->workspace.scratch, "gfgen_model/V" BENCH);
    if (verilator && compiles(sources, files, flags, log))
        out->simulator = "verilator";
    else
        out->reason = iverilog && verilator ? "neither Icarus nor Verilator can read the files"
                      : iverilog  ? "Icarus cannot read the files, and Verilator is not installed"
                      : verilator ? "Verilator cannot read the files, and Icarus is not installed"
                                  : "no simulator is installed";
}

typedef struct {
    int patience, results, idle_seconds;
} pace;

/* A loop with no delay in it never ends. */
static bool is_moving(gfg_ctx *ctx, const char *log, const void *user) {
    (void)ctx;
    pace *p = *(pace *const *)user;
    int results = 0;
    for (; (log = strstr(log, RESULT)); log++)
        results++;
    *p = (pace){p->patience, results, results == p->results ? p->idle_seconds + 1 : 0};
    return p->idle_seconds < p->patience;
}

/* Returns the number of cases that agree before one does not. */
static int compare(gfg_cross_check *out, const gfg_core *core, gfg_cases cases, const char *log) {
    const int width = gfg_port_width(core, GFG_PORT_C);
    uint8_t *bits = GFG_NEW(core->field.fq->ctx, uint8_t, width);
    for (int k = 0; k < cases.len; k++) {
        out->gates = cases.at[k];
        log = strstr(log, RESULT);
        if (!log || !gfg_skip(&log, RESULT) || strcspn(log, "\r\n") != (size_t)width)
            return k;
        bool agrees = true;
        for (int i = 0; i < width; i++) {
            const char digit = log[width - 1 - i];
            bits[i] = digit == '0' ? 0 : digit == '1' ? 1 : GFG_BIT_UNKNOWN;
            agrees &= cases.at[k].bits[GFG_PORT_C][i] == GFG_BIT_UNKNOWN ||
                      cases.at[k].bits[GFG_PORT_C][i] == bits[i];
        }
        if (!agrees) {
            out->simulated = cases.at[k];
            out->simulated.bits[GFG_PORT_C] = bits;
            return k;
        }
    }
    return cases.len;
}

gfg_cross_check gfg_check_in_simulator(const gfg_sources *sources, const gfg_claim *claim,
                                       const gfg_circuit *two_valued, const gfg_case *first,
                                       bool thorough) {
    const gfg_workspace *w = &sources->workspace;
    const char *log = gfg_format(w->ctx, "%s.verify.log", claim->core.name), *command[4] = {0};
    const int count = vectors_for(two_valued, claim->conditions.latency),
              size = size_for_all_pairs(&claim->core, count, thorough);
    const gfg_cases cases = cases_for(&claim->core, count, size, first);
    gfg_cross_check out = {.vectors = cases.len, .all_pairs = size > 0};
    gfg_progress(w->ctx, "checking in a simulator");
    put_bench(sources, claim, cases);
    build(&out, command, sources, log);
    if (!out.simulator)
        return out;
    gfg_run_cases(two_valued, cases);
    pace *progress =
        &(pace){.patience = PATIENCE + two_valued->elaborated->gates.len / GATES_A_SECOND};
    out.hangs = gfg_workspace_watch(w, command, log, is_moving, &progress) == GFG_STOPPED;
    out.differs = compare(&out, &claim->core, cases, gfg_workspace_get(w, log).at) < cases.len;
    return out;
}
