#include "flow/verify.h"

#include "flow/cross_check.h"
#include "flow/parse.h"
#include "flow/report.h"
#include "proof/probing.h"

/* Icarus needs minutes and gigabytes for the largest folders. */
enum { MOST_SIMULATED_BYTES = 3000000 };

static void add_condition(gfg_ctx *ctx, gfg_conditions *conditions, const char *port,
                          gfg_duty duty) {
    gfg_bits high = {0};
    GFG_PUSH(ctx, high, 1);
    GFG_PUSH(ctx, conditions->list, (gfg_condition){port, duty, high});
}

gfg_verification gfg_verification_of(const char *folder, const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_verification v = {.claim = {*core, {.latency = gfg_core_latency(core)}, true},
                          .folder = folder};
    const char *file = gfg_path(ctx, folder, gfg_format(ctx, "%s.v", core->name));
    GFG_PUSH(ctx, v.project.files, file);
    if (gfg_core_latency(core))
        add_condition(ctx, &v.claim.conditions, "clk", GFG_CLOCK);
    if (core->timing.stages) {
        add_condition(ctx, &v.claim.conditions, "rst", GFG_RESET);
        add_condition(ctx, &v.claim.conditions, "in_valid", GFG_START);
        add_condition(ctx, &v.claim.conditions, "out_ready", GFG_TIE);
    }
    return v;
}

static void check_probing(const gfg_report *report, const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    const int shares = report->claim->core.protection.shares;
    const gfg_circuit *subject = gfg_subject_of(report->claim, parsed);
    const gfg_obstacle unknown = gfg_first_unknown(subject, false);
    if (unknown.wire)
        gfg_report_obstacle(report, unknown, "");
    gfg_progress(ctx, "checking every set of probes");
    const gfg_probing probing = gfg_check_probing(subject, shares);
    gfg_json_put(ctx, report->result, "{s:{s:b, s:i, s:i}}", "probing", "secure", !probing.leak[0],
                 "order", shares - 1, "sets", probing.sets);
    gfg_text wires = gfg_text_new(ctx);
    for (int i = 0; probing.leak[i]; i++)
        gfg_print(&wires, "%s%s", i ? " and " : "",
                  gfg_obstacle_at(subject, probing.leak[i], NULL).wire);
    if (probing.leak[0])
        gfg_fail(ctx, "the masking leaks: with glitches, probing %s shows something of a or b.",
                 wires.at);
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

static bool can_parse(second_look *s) {
    gfg_ctx *ctx = s->sources->workspace.ctx;
    const bool parsed = gfg_try(ctx, parse_again, s) == GFG_STATUS_OK;
    gfg_poll(ctx);
    return parsed;
}

/* Where no simulator can confirm that Yosys has read the files rightly, slang may. */
static void ask_slang(const gfg_report *report, gfg_sources *sources, gfg_verdict first) {
    second_look s = {sources,
                     .how = {report->claim->core.name, GFG_SLANG_READER, GFG_FOR_SYNTHESIS, false}};
    if (!can_parse(&s))
        return;
    const gfg_verdict second = gfg_judge(report->claim, &s.reading.parsed).verdict;
    if (second != GFG_NOT_PROVED && second != first)
        gfg_report_readers(report, second);
}

/* Samples would miss a rare fault in code that only a simulator sees, so that is proved too. */
static void prove_simulators_view(const gfg_report *report, gfg_sources *sources, gfg_reader reader,
                                  const gfg_reading *first) {
    second_look s = {sources, .how = {report->claim->core.name, reader, GFG_FOR_SIMULATION, false}};
    if (!can_parse(&s)) {
        gfg_json_put(sources->workspace.ctx, report->result, "{s:b}", "simulation_only_code_unread",
                     true);
        return;
    }
    if (gfg_equal(s.reading.checksum, first->checksum))
        return;
    const gfg_finding finding = gfg_judge(report->claim, &s.reading.parsed);
    if (finding.verdict == GFG_NOT_PROVED)
        gfg_report_obstacle(
            report, finding.obstacle,
            "simulation and synthesis differ. With the code that only a simulator sees, ");
    if (finding.verdict == GFG_WRONG)
        gfg_report_difference(report, gfg_case_mismatch(&report->claim->core, finding.witness));
}

static void put_simulation(const gfg_report *report, gfg_cross_check check) {
    gfg_json_put(report->sources->workspace.ctx, report->result, "{s:{s:s?, s:i, s:s?}}",
                 "simulation", "simulator", check.simulator, "vectors",
                 check.simulator ? check.vectors : 0, "reason", check.reason);
}

/* Returns whether a simulator ran. */
static bool confirm_in_simulator(const gfg_report *report, const gfg_circuit *two_valued,
                                 const gfg_case *witness) {
    const gfg_core *core = &report->claim->core;
    const gfg_cross_check check =
        gfg_check_in_simulator(report->sources, report->claim, two_valued, witness);
    put_simulation(report, check);
    if (!check.differs)
        return check.simulator != NULL;
    gfg_mismatch m = gfg_case_mismatch(core, check.gates);
    m.expected = m.got;
    m.got = check.simulated.bits[GFG_PORT_C] ? gfg_case_hex(core, check.simulated, GFG_PORT_C)
                                             : "nothing: the simulation ends first";
    gfg_report_difference(report, m);
}

/* Returns NULL if the files are to be simulated. */
static const char *reason_to_spare(const gfg_verification *v, const gfg_sources *sources) {
    if (v->checksum && gfg_equal(v->checksum, sources->all.at[0].checksum))
        return "the file is as gfgen wrote it";
    return v->folder && sources->all.at[0].text.len > MOST_SIMULATED_BYTES
               ? "the design is large; gfgen sim does that"
               : NULL;
}

void gfg_verify(json_t *result, const gfg_verification *v) {
    const gfg_claim *claim = &v->claim;
    gfg_ctx *ctx = claim->core.field.fq->ctx;
    gfg_sources sources = gfg_sources_load(gfg_workspace_new(ctx, v->folder), &v->project);
    const gfg_reading reading =
        gfg_parse_sources(&sources, (gfg_parsing){claim->core.name, v->reader, GFG_FOR_SYNTHESIS,
                                                  claim->is_generated});
    const gfg_report report = gfg_report_begin(
        result, claim, &sources, reading.reader == GFG_SLANG_READER ? "slang" : "yosys");
    if (v->probing)
        check_probing(&report, &reading.parsed);
    const gfg_finding finding = gfg_judge(claim, &reading.parsed);
    if (finding.verdict == GFG_NOT_PROVED)
        gfg_report_obstacle(&report, finding.obstacle, "");
    const bool is_wrong = finding.verdict == GFG_WRONG;
    const char *spared = reason_to_spare(v, &sources);
    const gfg_circuit *two_valued =
        spared && !is_wrong
            ? NULL
            : gfg_two_valued(finding.subject ? finding.subject
                                             : gfg_subject_of(claim, &reading.parsed));
    if (spared)
        put_simulation(&report, (gfg_cross_check){.reason = spared});
    else if (!confirm_in_simulator(&report, two_valued, is_wrong ? &finding.witness : NULL) &&
             !v->folder && v->reader == GFG_ANY_READER && reading.reader == GFG_YOSYS_READER)
        ask_slang(&report, &sources, finding.verdict);
    if (is_wrong)
        gfg_report_wrong(&report, two_valued, finding.witness);
    if (gfg_sources_have_two_views(&sources))
        prove_simulators_view(&report, &sources, v->reader, &reading);
    gfg_report_proof(&report, finding.tried_all);
}
