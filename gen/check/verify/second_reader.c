#include "check/verify/second_reader.h"

#include <string.h>

#include "check/verify/spelling.h"
#include "check/verify/unreadable.h"

typedef struct {
    gfg_parsing how;
    gfg_rereading out;
} attempt;

static void try_to_parse(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    attempt *a = argument;
    a->out.reading = gfg_parse_sources(a->out.sources, a->how);
}

gfg_rereading gfg_read_again(const gfg_sources *sources, gfg_parsing how,
                             const gfg_port_widths *spelled_with) {
    gfg_ctx *ctx = sources->workspace.ctx;
    attempt a = {how, {.sources = GFG_NEW(ctx, gfg_sources, 1)}};
    *a.out.sources = *sources;
    a.out.sources->spelled_with = spelled_with;
    if (gfg_try(ctx, try_to_parse, &a) != GFG_STATUS_OK)
        a.out.failure = gfg_format(ctx, "%s", gfg_scope_of(ctx)->message);
    gfg_poll(ctx);
    return a.out;
}

gfg_finding gfg_judge_again(const gfg_confirmation *c, const gfg_rereading *again) {
    if (again->reading.tokens.len == c->reading.tokens.len &&
        gfg_equal(again->reading.checksum, c->reading.checksum))
        return c->finding;
    gfg_finding finding = gfg_judge(c->report.claim, &again->reading.parsed);
    const gfg_location where = gfg_sources_locate(again->sources, finding.obstacle.source);
    finding.obstacle.source =
        where.path ? gfg_sources_place(c->sources, where.file, where.line) : NULL;
    return finding;
}

gfg_second_reader gfg_second_reader_for(const gfg_confirmation *c) {
    gfg_second_reader s = {.absence = c->wanted != GFG_ANY_READER ? "--reader names it"
                                      : c->sources->is_as_generated
                                          ? "the file is as gfgen wrote it"
                                          : NULL};
    if (!s.absence && c->reading.reader == GFG_SLANG_READER) {
        s.absence = "Yosys's own reader cannot read the files";
        s.needs_verilator = true;
    } else if (!s.absence) {
        s.slang = gfg_read_again(
            c->sources, gfg_parsing_for(c->report.claim, GFG_SLANG_READER, GFG_FOR_SYNTHESIS),
            NULL);
        s.needs_verilator = s.slang.failure;
        if (s.slang.failure)
            s.absence = strstr(s.slang.failure, GFG_NO_SLANG) ? "slang is not installed"
                                                              : "slang cannot read the files";
    }
    gfg_report_readers(&c->report, s.absence ? NULL : "slang", s.absence);
    return s;
}

/* It is "proved" if that reading is right on the operands of a wrong one. */
static gfg_finding second_finding(const gfg_confirmation *c, const gfg_rereading *again) {
    if (c->finding.verdict == GFG_PROVED)
        return gfg_judge_again(c, again);
    const gfg_circuit *subject = gfg_subject_of(c->report.claim, &again->reading.parsed);
    gfg_case witness = c->finding.witness;
    witness.bits[GFG_PORT_C] = gfg_case_new(subject).bits[GFG_PORT_C];
    gfg_run_cases(gfg_two_valued(subject), (gfg_cases){&witness, 1, 0});
    const gfg_case_result result = gfg_check_case(c->report.spec, witness);
    return (gfg_finding){.verdict = result == GFG_CASE_WRONG ? GFG_WRONG : GFG_PROVED};
}

/* It has no sources if there is nothing to spell out, or Yosys's own reader is not the first. */
static gfg_rereading spelled_out(const gfg_confirmation *c) {
    gfg_ctx *ctx = c->sources->workspace.ctx;
    if (c->sources->is_as_generated || c->reading.reader != GFG_YOSYS_READER)
        return (gfg_rereading){0};
    const gfg_port_widths ports = gfg_port_widths_of(&c->reading.parsed.rtl);
    const uint64_t mark = gfg_mark(ctx);
    bool differs = false;
    for (int i = 0; i < c->sources->all.len; i++) {
        const gfg_text text = c->sources->all.at[i].text;
        differs |= gfg_spelled_out(text, &ports).len != text.len;
    }
    gfg_release(ctx, mark);
    const gfg_parsing how = gfg_parsing_for(c->report.claim, GFG_YOSYS_READER, GFG_FOR_SYNTHESIS);
    return differs ? gfg_read_again(c->sources, how, &ports) : (gfg_rereading){0};
}

void gfg_require_agreement(const gfg_confirmation *c, const gfg_second_reader *second) {
    const gfg_rereading again = second->absence ? spelled_out(c) : second->slang;
    if (again.failure && strstr(again.failure, GFG_RAN_AWAY))
        gfg_report_obstacle(
            &c->report,
            (gfg_obstacle){gfg_data_port(&c->report.claim->conditions, GFG_PORT_C),
                           "is in a design with a loop that does not end, if its variable has the "
                           "width and the sign that it was declared with",
                           NULL, "Declare that variable as an integer."},
            "");
    if (again.failure)
        gfg_report_condition(&c->report,
                             "no result depends on the width or the sign of a loop's variable, or "
                             "on the width that a port gives an expression");
    if (!again.sources || again.failure)
        return;
    const gfg_finding finding = second_finding(c, &again);
    if (finding.verdict != c->finding.verdict)
        gfg_report_disagreement(&c->report, !second->absence, c->finding, finding);
}
