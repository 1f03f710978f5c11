#include "check/verify/confirm.h"

#include <string.h>

#include "check/proof/ports.h"
#include "check/verify/coverage.h"
#include "check/verify/cross_check.h"
#include "check/verify/simulator.h"
#include "hardware/rtl/testbench.h"

enum { EVERY_INPUT_BITS = 16 };
/* The simulator's seconds for ordinary vectors and for aimed ones, and bounds on their numbers. */
enum { SAMPLE_SECONDS = 2, LEAST_SAMPLES = 8, MOST_SAMPLES = 1024 };
enum { AIMED_SECONDS = 15, LEAST_AIMED = 16, MOST_AIMED = 16384 };
/* Those are Icarus's seconds, of which Verilator needs about a hundredth. */
enum { SWEEP_SECONDS = 400, MOST_SWEPT = 1 << 17 };
/* Of a folder's Verilog, whose schedule is unrolled for a simulator's vectors. */
enum { MOST_BYTES_TIMES_CYCLES = 6000000 };
/* A test bench that runs longer, for each cycle of the latency, hangs. */
enum { BENCH_TIMES_A_READER = 10 };

static gfg_ctx *ctx_of(const gfg_confirmation *c) {
    return c->sources->workspace.ctx;
}

/* If no reader can parse the view, it is not proved, and has no obstacle. */
static gfg_finding judge_view(const gfg_confirmation *c, gfg_view view) {
    const gfg_rereading again =
        gfg_read_again(c->sources, gfg_parsing_for(c->report.claim, c->wanted, view), NULL);
    return again.failure ? (gfg_finding){.verdict = GFG_NOT_PROVED} : gfg_judge_again(c, &again);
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

static bool is_verilator(gfg_cross_check check) {
    return check.simulator && gfg_equal(check.simulator, "verilator");
}

/* Icarus shares some of Yosys's misreadings. So where slang has not read the files too, Verilator
 * runs the same cases, and many more. Returns the first simulator's check. */
static gfg_cross_check cross_check(const gfg_confirmation *c, const gfg_second_reader *second,
                                   const gfg_circuit *gates, gfg_cases cases,
                                   const gfg_coverage *coverage, bool every_input) {
    const gfg_claim *claim = c->report.claim;
    const gfg_cross_check first = gfg_check_in_simulator(c->sources, claim, gates, cases, false);
    gfg_cross_check check = first;
    const bool sweeps = c->finding.verdict == GFG_PROVED && !every_input;
    if (second->needs_verilator && first.simulator && !first.differs &&
        (sweeps || !is_verilator(first)) && gfg_tool_find(ctx_of(c), GFG_VERILATOR)) {
        if (sweeps)
            gfg_add_sweeps(&cases, gates, c->report.spec,
                           vectors_in(c, gates, SWEEP_SECONDS, LEAST_SAMPLES, MOST_SWEPT));
        check = gfg_check_in_simulator(c->sources, claim, gates, cases, true);
    }
    const gfg_cross_check *shown =
        check.differs || (is_verilator(first) && check.simulator) ? &check : &first;
    gfg_report_simulation(&c->report, shown->simulator, shown->reason, shown->vectors, every_input);
    if (second->needs_verilator && is_verilator(check))
        gfg_report_readers(&c->report, "verilator", second->absence);
    if (check.differs)
        report_difference(c, check, coverage);
    return first;
}

/* Returns whether Icarus ran every input. It alone shows the x of an index out of range. */
static bool simulate(const gfg_confirmation *c, const gfg_second_reader *second) {
    const gfg_claim *claim = c->report.claim;
    const gfg_spec *spec = c->report.spec;
    const bool is_long = claim->parts.len && (int64_t)c->sources->all.at[0].text.len *
                                                     claim->face.timing.latency *
                                                     claim->core.preset->sharing.lanes >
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
    const gfg_cross_check check = cross_check(c, second, gates, cases, &coverage, every_input);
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
        gfg_second_reader_for(c);
        gfg_report_simulation(&c->report, NULL, "the file is as gfgen wrote it", 0, false);
        return;
    }
    const gfg_obstacle comment = gfg_first_live_comment(c->sources);
    if (comment.reason)
        gfg_report_obstacle(&c->report, comment, "");
    prove_view(c, GFG_AS_ICARUS);
    prove_view(c, GFG_AS_VERILATOR);
    const gfg_second_reader second = gfg_second_reader_for(c);
    const bool saw_every_index = simulate(c, &second);
    gfg_require_agreement(c, &second);
    if (second.absence && !saw_every_index && c->reading.cut_array)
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

/* With its padding, or NULL if it has none. */
static const char *whole_result(const gfg_confirmation *c, gfg_case witness) {
    gfg_claim claim = *c->report.claim;
    if (!claim.conditions.padding[GFG_PORT_C] || gfg_hides_buses(claim.face.named))
        return NULL;
    const int width = claim.face.widths[GFG_PORT_C] = gfg_padded_width(&claim, GFG_PORT_C);
    claim.conditions.padding[GFG_PORT_C] = 0;
    witness.bits[GFG_PORT_C] = GFG_NEW(ctx_of(c), uint8_t, width);
    gfg_run_cases(gfg_two_valued(gfg_subject_of(&claim, &c->reading.parsed)),
                  (gfg_cases){&witness, 1, 0});
    return gfg_wires_hex(ctx_of(c), witness.bits[GFG_PORT_C], width);
}

void gfg_confirm_fault(const gfg_confirmation *c) {
    const gfg_circuit *gates = gates_of(c);
    gfg_case witness = c->finding.witness;
    const gfg_second_reader second = gfg_second_reader_for(c);
    const gfg_cross_check check =
        cross_check(c, &second, gates, (gfg_cases){&witness, 1, 0}, &(gfg_coverage){0}, false);
    gfg_require_agreement(c, &second);
    gfg_report_wrong(&c->report, gates, witness, whole_result(c, witness), check.reason);
}
