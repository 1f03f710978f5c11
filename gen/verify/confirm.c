#include "verify/confirm.h"

#include "verify/cross_check.h"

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

static bool can_parse(gfg_reading *out, const gfg_confirmation *c, gfg_reader reader,
                      gfg_view view) {
    gfg_ctx *ctx = c->sources->workspace.ctx;
    second_look s = {c->sources, .how = {c->report.claim->core.name, reader, view, false}};
    const bool parsed = gfg_try(ctx, parse_again, &s) == GFG_STATUS_OK;
    gfg_poll(ctx);
    *out = s.reading;
    return parsed;
}

/* Returns whether slang gives the same verdict. It keeps every bit of an index. */
static bool slang_agrees(const gfg_confirmation *c) {
    gfg_reading reading;
    if (c->wanted != GFG_ANY_READER || c->reading.reader != GFG_YOSYS_READER ||
        !can_parse(&reading, c, GFG_SLANG_READER, GFG_FOR_SYNTHESIS))
        return false;
    const gfg_finding second = gfg_judge(c->report.claim, &reading.parsed);
    if (second.verdict == GFG_NOT_PROVED && second.is_unknown && c->reading.cut_array)
        gfg_report_obstacle(&c->report, second.obstacle, "");
    if (second.verdict != GFG_NOT_PROVED && second.verdict != c->finding.verdict)
        gfg_report_readers(&c->report, second.verdict);
    return second.verdict == c->finding.verdict;
}

static void conclude(const gfg_confirmation *c, gfg_cross_check check) {
    gfg_ctx *ctx = c->sources->workspace.ctx;
    gfg_json_put(ctx, c->report.result, "{s:{s:s?, s:i, s:s?}}", "simulation", "simulator",
                 check.simulator, "vectors", check.simulator ? check.vectors : 0, "reason",
                 check.reason);
    if (check.differs) {
        const gfg_core *core = &c->report.claim->core;
        gfg_mismatch m = gfg_case_mismatch(core, check.gates);
        m.expected = m.got;
        m.got = check.simulated.bits[GFG_PORT_C] ? gfg_case_hex(core, check.simulated, GFG_PORT_C)
                : check.hangs                    ? "nothing: it hangs, as on a loop with no delay"
                                                 : "nothing: the simulation ends first";
        gfg_report_difference(&c->report, m);
    }
    /* Only Icarus shows the x of an index out of range. */
    const bool may_wrap = c->reading.cut_array && !(check.all_pairs && check.simulator &&
                                                    gfg_equal(check.simulator, "icarus"));
    const bool is_unconfirmed = !check.simulator && !c->report.claim->is_generated;
    if ((may_wrap || is_unconfirmed) && !slang_agrees(c) && may_wrap)
        gfg_report_condition(&c->report, gfg_format(ctx,
                                                    "no index of an array such as %s is out of "
                                                    "range, which Yosys's own reader may hide",
                                                    c->reading.cut_array));
}

void gfg_confirm(const gfg_confirmation *c, const gfg_circuit *two_valued) {
    const gfg_case *witness = c->finding.verdict == GFG_WRONG ? &c->finding.witness : NULL;
    conclude(c, gfg_check_in_simulator(c->sources, c->report.claim, two_valued, witness,
                                       c->reading.cut_array != NULL));
}

void gfg_confirm_nothing(const gfg_confirmation *c, const char *reason) {
    conclude(c, (gfg_cross_check){.reason = reason});
}

void gfg_confirm_simulators_view(const gfg_confirmation *c) {
    gfg_reading reading;
    if (!gfg_sources_have_two_views(c->sources))
        return;
    if (!can_parse(&reading, c, c->wanted, GFG_FOR_SIMULATION)) {
        gfg_report_condition(
            &c->report, "the code that only a simulator sees is left out, as Yosys cannot read it");
        return;
    }
    if (gfg_equal(reading.checksum, c->reading.checksum))
        return;
    const gfg_finding finding = gfg_judge(c->report.claim, &reading.parsed);
    if (finding.verdict == GFG_NOT_PROVED)
        gfg_report_obstacle(
            &c->report, finding.obstacle,
            "simulation and synthesis differ. With the code that only a simulator sees, ");
    if (finding.verdict == GFG_WRONG)
        gfg_report_difference(&c->report,
                              gfg_case_mismatch(&c->report.claim->core, finding.witness));
}
