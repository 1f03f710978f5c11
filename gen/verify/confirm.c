#include "verify/confirm.h"

#include <string.h>

#include "rtl/testbench.h"
#include "verify/coverage.h"
#include "verify/cross_check.h"
#include "verify/simulator.h"
#include "verify/unreadable.h"

enum { EVERY_INPUT_BITS = 16 };
/* The simulator's seconds for ordinary vectors and for aimed ones, and bounds on their numbers. */
enum { SAMPLE_SECONDS = 2, LEAST_SAMPLES = 8, MOST_SAMPLES = 1024 };
enum { AIMED_SECONDS = 15, LEAST_AIMED = 16, MOST_AIMED = 16384 };
/* Of a folder's Verilog. A schedule is unrolled, so its cycles count too. */
enum { MOST_BYTES_READ_TWICE = 3000000, MOST_BYTES_TIMES_CYCLES = 6000000 };
/* A test bench that runs longer, for each cycle of the latency, hangs. */
enum { BENCH_TIMES_A_READER = 10 };

static gfg_ctx *ctx_of(const gfg_confirmation *c) {
    return c->sources->workspace.ctx;
}

typedef struct {
    gfg_sources *sources;
    gfg_parsing how;
    gfg_reading reading;
} second_look;

static void parse_again(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    second_look *s = argument;
    s->reading = gfg_parse_sources(s->sources, s->how);
}

/* Leaves the cause of a failure in the scope's message. */
static bool can_parse(gfg_reading *out, const gfg_confirmation *c, gfg_reader reader,
                      gfg_view view) {
    second_look s = {c->sources, .how = {c->report.claim->face.name, reader, view, false}};
    const bool parsed = gfg_try(ctx_of(c), parse_again, &s) == GFG_STATUS_OK;
    gfg_poll(ctx_of(c));
    *out = s.reading;
    return parsed;
}

/* Returns NULL if slang has read the files too, and otherwise why it has not. */
static const char *read_with_slang(gfg_reading *out, const gfg_confirmation *c) {
    const gfg_claim *claim = c->report.claim;
    if (c->wanted != GFG_ANY_READER)
        return "--reader names it";
    if (c->reading.reader == GFG_SLANG_READER)
        return "Yosys's own reader cannot read the files";
    if (c->sources->is_as_generated)
        return "the file is as gfgen wrote it";
    if (claim->words ? c->stored || c->reading.parsed.rtl.modules.len > 1
                     : c->stored && (claim->core.field.fq->q > 2 || claim->parts.len))
        return "this proof needs the modules, which slang does not keep apart";
    if (c->stored && c->sources->all.at[0].text.len > MOST_BYTES_READ_TWICE)
        return "the design is large";
    if (can_parse(out, c, GFG_SLANG_READER, GFG_FOR_SYNTHESIS))
        return NULL;
    return strstr(gfg_scope_of(ctx_of(c))->message, GFG_NO_SLANG) ? "slang is not installed"
                                                                  : "slang cannot read the files";
}

/* Returns whether slang ran. For a fault, it is enough that slang does not prove the design. */
static bool ask_slang(const gfg_confirmation *c) {
    gfg_reading reading;
    const char *reason = read_with_slang(&reading, c);
    gfg_report_readers(&c->report, reason);
    if (reason)
        return false;
    const gfg_finding second = gfg_judge(c->report.claim, &reading.parsed);
    if ((second.verdict == GFG_PROVED) != (c->finding.verdict == GFG_PROVED))
        gfg_report_disagreement(&c->report, second);
    return true;
}

/* If no reader can parse the view, it is not proved, and has no obstacle. */
static gfg_finding judge_view(const gfg_confirmation *c, gfg_view view) {
    const gfg_sources before = *c->sources;
    gfg_reading reading;
    gfg_finding finding = {.verdict = GFG_NOT_PROVED};
    if (can_parse(&reading, c, c->wanted, view)) {
        const bool is_same = reading.tokens.len == c->reading.tokens.len &&
                             gfg_equal(reading.checksum, c->reading.checksum);
        finding = is_same ? c->finding : gfg_judge(c->report.claim, &reading.parsed);
    }
    /* A preprocessor numbers the lines of each view in its own way. */
    const gfg_location where = gfg_sources_locate(c->sources, finding.obstacle.source);
    finding.obstacle.source =
        where.path ? gfg_sources_place(c->sources, where.file, where.line) : NULL;
    *c->sources = before;
    return finding;
}

/* Samples would miss a rare fault in code that only a simulator sees, so this proves it too. */
static void prove_view(const gfg_confirmation *c, gfg_view view) {
    if (!gfg_view_differs(c->sources, view))
        return;
    const gfg_finding finding = judge_view(c, view);
    if (finding.verdict == GFG_PROVED)
        return;
    const gfg_parsed marked = gfg_with_hidden_code(c->sources, &c->reading, view);
    const gfg_finding effect = gfg_judge(c->report.claim, &marked);
    if (finding.verdict == GFG_WRONG)
        gfg_report_difference(&c->report, gfg_case_mismatch(c->report.spec, finding.witness),
                              effect.obstacle.source);
    if (effect.verdict == GFG_NOT_PROVED)
        gfg_report_obstacle(&c->report, effect.obstacle, "");
    if (finding.obstacle.wire)
        gfg_report_obstacle(
            &c->report, finding.obstacle,
            "simulation and synthesis differ. With the code that only a simulator sees, ");
    gfg_report_condition(
        &c->report, "the code that only a simulator sees is left out, as Yosys cannot read it");
}

static gfg_circuit *gates_of(const gfg_confirmation *c) {
    return gfg_two_valued(c->finding.subject ? c->finding.subject
                                             : gfg_subject_of(c->report.claim, &c->reading.parsed));
}

static _Noreturn void report_difference(const gfg_confirmation *c, gfg_cross_check check,
                                        const gfg_coverage *coverage) {
    const gfg_spec *spec = c->report.spec;
    gfg_mismatch m = gfg_case_mismatch(spec, check.gates);
    m.expected = m.got;
    m.got = check.simulated.bits[GFG_PORT_C] ? gfg_case_mismatch(spec, check.simulated).got
            : check.hangs                    ? "nothing: it hangs, as on a loop with no delay"
                                             : "nothing: the simulation ends first";
    gfg_report_difference(&c->report, m,
                          coverage->circuit ? gfg_rarest_met(coverage, check.gates) : NULL);
}

static int vectors_in(const gfg_confirmation *c, const gfg_circuit *gates, int seconds, int least,
                      int most) {
    const int count = gfg_vectors_in(seconds, gates, c->report.claim->conditions.latency);
    return GFG_MAX(least, GFG_MIN(most, count));
}

static bool has_few_inputs(const gfg_spec *spec) {
    int bits = 0;
    for (int port = 0; port < GFG_OPERANDS; port++)
        bits += spec->widths[port];
    return bits <= EVERY_INPUT_BITS && gfg_input_count(spec) <= 1 << EVERY_INPUT_BITS;
}

typedef struct {
    const gfg_confirmation *c;
    int most;
    gfg_coverage coverage;
} covering;

static void try_to_cover(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    covering *k = argument;
    k->coverage = gfg_cover(k->c->report.claim, k->c->report.spec, &k->c->reading.parsed,
                            &k->c->sources->workspace, k->most);
}

/* It is empty if the gates that the proof left out are too many. */
static gfg_coverage coverage_of(const gfg_confirmation *c, const gfg_circuit *gates) {
    gfg_ctx *ctx = ctx_of(c);
    covering k = {c, .most = vectors_in(c, gates, AIMED_SECONDS, LEAST_AIMED, MOST_AIMED)};
    const int status = gfg_try(ctx, try_to_cover, &k);
    if (status == GFG_STATUS_FAILED)
        gfg_fail(ctx, "%s", gfg_format(ctx, "%s", gfg_scope_of(ctx)->message));
    if (status == GFG_STATUS_BAD_INPUT)
        gfg_report_condition(&c->report, "the code under every rare condition was read rightly: "
                                         "the design is too large to turn them");
    return k.coverage;
}

/* Returns whether Icarus ran every input. It alone shows the x of an index out of range. */
static bool simulate(const gfg_confirmation *c) {
    const gfg_claim *claim = c->report.claim;
    const gfg_spec *spec = c->report.spec;
    const bool is_long = claim->parts.len && (int64_t)c->sources->all.at[0].text.len *
                                                     claim->face.timing.latency *
                                                     claim->core.sharing.lanes >
                                                 MOST_BYTES_TIMES_CYCLES;
    if (is_long || !gfg_has_simulator(ctx_of(c))) {
        gfg_report_simulation(&c->report, NULL,
                              is_long ? "the schedule is too long to unroll" : GFG_NO_SIMULATOR, 0,
                              false);
        return false;
    }
    const gfg_circuit *gates = gates_of(c);
    const gfg_coverage coverage = coverage_of(c, gates);
    const bool every_input = has_few_inputs(spec);
    const gfg_cases all =
        gfg_numbered_cases(gates, spec, 0, every_input ? gfg_input_count(spec) : 0);
    gfg_cases cases = {0};
    gfg_add_samples(&cases, gates, spec,
                    vectors_in(c, gates, SAMPLE_SECONDS, LEAST_SAMPLES, MOST_SAMPLES));
    for (int i = 0; i < coverage.cases.len; i++)
        GFG_PUSH(ctx_of(c), cases, coverage.cases.at[i]);
    for (int i = 0; i < all.len; i++)
        GFG_PUSH(ctx_of(c), cases, all.at[i]);
    const gfg_cross_check check = gfg_check_in_simulator(c->sources, claim, gates, cases);
    gfg_report_simulation(&c->report, check.simulator, check.reason, check.vectors, every_input);
    if (check.differs)
        report_difference(c, check, &coverage);
    if (check.simulator && !every_input)
        gfg_report_unsettled(&c->report, gfg_unsettled(&coverage));
    return every_input && check.simulator && gfg_equal(check.simulator, "icarus");
}

/* The folder's own bench could have been edited too, so this writes it anew. */
static void run_test_bench(const gfg_confirmation *c) {
    gfg_ctx *ctx = ctx_of(c);
    const char *log = gfg_format(ctx, "%s.verify.log", c->stored->name);
    gfg_progress(ctx, "running the test bench");
    const gfg_simulator simulator = gfg_simulator_for(
        c->sources,
        gfg_testbench(c->stored, gfg_vector_lines(c->report.spec, GFG_STORED_VECTORS, 1).at, true),
        gfg_format(ctx, "%s_tb", c->stored->name), false);
    gfg_workspace w = c->sources->workspace;
    w.seconds = (int)GFG_MIN(INT32_MAX,
                             (int64_t)w.seconds * BENCH_TIMES_A_READER * c->stored->timing.latency);
    const int status = simulator.name ? gfg_workspace_run(&w, simulator.command, log) : 0;
    const char *output = simulator.name ? gfg_workspace_get(&w, log).at : "",
               *failure = strstr(output, "FAIL: ");
    if (!failure && (status != 0 || !strstr(output, "PASS: ")))
        failure = simulator.name ? "it ends without a result" : simulator.reason;
    else if (failure)
        failure = gfg_format(ctx, "%.*s", (int)strcspn(failure + strlen("FAIL: "), "\r\n"),
                             failure + strlen("FAIL: "));
    gfg_report_test_bench(&c->report, simulator.name, failure);
}

void gfg_confirm_proof(const gfg_confirmation *c) {
    if (c->sources->is_as_generated) {
        ask_slang(c);
        gfg_report_simulation(&c->report, NULL, "the file is as gfgen wrote it", 0, false);
        return;
    }
    const gfg_obstacle comment = gfg_first_live_comment(c->sources);
    if (comment.reason)
        gfg_report_obstacle(&c->report, comment, "");
    prove_view(c, GFG_AS_ICARUS);
    prove_view(c, GFG_AS_VERILATOR);
    const bool saw_every_index = simulate(c);
    if (!ask_slang(c) && !saw_every_index && c->reading.cut_array)
        gfg_report_condition(&c->report, gfg_format(ctx_of(c),
                                                    "no index of an array such as %s is out of "
                                                    "range, which Yosys's own reader may hide",
                                                    c->reading.cut_array));
    if (!c->reading.is_expanded)
        gfg_report_condition(&c->report, "no macro holds code that tools read differently, as "
                                         "neither Icarus nor Yosys could expand them");
    if (c->stored && c->stored->timing.latency &&
        (c->has_checksums || gfg_has_simulator(ctx_of(c))))
        run_test_bench(c);
}

void gfg_confirm_fault(const gfg_confirmation *c) {
    const gfg_circuit *gates = gates_of(c);
    gfg_case witness = c->finding.witness;
    const gfg_cross_check check =
        gfg_check_in_simulator(c->sources, c->report.claim, gates, (gfg_cases){&witness, 1, 0});
    gfg_report_simulation(&c->report, check.simulator, check.reason, check.vectors, false);
    if (check.differs)
        report_difference(c, check, &(gfg_coverage){0});
    ask_slang(c);
    gfg_report_wrong(&c->report, gates, witness, check.reason);
}
