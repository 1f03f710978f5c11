#include "check/verify/verify.h"

#include <string.h>

#include "base/writing.h"
#include "check/proof/ports.h"
#include "check/proof/probing.h"
#include "check/verify/confirm.h"
#include "check/verify/runaway.h"
#include "check/verify/unreadable.h"
#include "hardware/graph/wrapper.h"
#include "hardware/rtl/writer.h"

gfg_verification gfg_verification_of(const char *folder, const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_verification v = {
        *claim, .folder = folder,
        .stored = memcpy(GFG_NEW(ctx, gfg_interface, 1), &claim->face, sizeof claim->face)};
    const gfg_names files = gfg_circuit_files(v.stored);
    for (int i = 0; i < files.len; i++)
        GFG_PUSH(ctx, v.project.files, gfg_path(ctx, folder, files.at[i]));
    const gfg_module *wrapper = gfg_wrap(&v.claim.face, "whole");
    if (wrapper) {
        const char *path = gfg_path(ctx, gfg_scratch_folder(ctx), "wrapper.v");
        gfg_text text = gfg_text_new(ctx);
        gfg_write_module(&text, wrapper);
        gfg_write_file(ctx, path, text);
        GFG_PUSH(ctx, v.project.files, path);
    }
    return v;
}

static void check_probing(const gfg_report *report, const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    const int shares = report->claim->core.protection.shares;
    const gfg_finding seen = gfg_masked_subject(report->claim, parsed);
    const gfg_circuit *subject = seen.subject;
    if (seen.obstacle.wire)
        gfg_report_obstacle(report, seen.obstacle, "");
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

static void check_wrapped(const gfg_report *report, gfg_sources *sources,
                          const gfg_reading *reading, gfg_tops tops) {
    gfg_ctx *ctx = sources->workspace.ctx;
    for (const gfg_top *top = tops.at; top < tops.at + tops.len; top++) {
        const gfg_rtl_module *module =
            gfg_rtl_module_find(&reading->parsed.rtl, gfg_format(ctx, "\\%s", top->name));
        /* slang may leave only the top module. */
        if (!module)
            module = gfg_parse_sources(sources, (gfg_parsing){top->name, reading->reader,
                                                              GFG_FOR_SYNTHESIS, .boxed = true})
                         .parsed.top;
        gfg_check_inner_ports(ctx, module, top->name, top->ports);
    }
    gfg_report_condition(
        report, gfg_format(ctx, "port b takes each value as %s gives it", tops.at[1].name));
}

static gfg_sources sources_of(const gfg_verification *v, const gfg_spec *spec) {
    gfg_sources sources = gfg_sources_load(gfg_workspace_new(spec->ctx, v->folder), &v->project);
    sources.is_as_generated = v->checksums.len > 0;
    for (int i = 0; i < v->checksums.len; i++)
        sources.is_as_generated &= v->checksums.at[i] && *v->checksums.at[i] &&
                                   gfg_equal(v->checksums.at[i], sources.all.at[i].checksum);
    sources.workspace.seconds =
        v->seconds || sources.is_as_generated ? v->seconds : gfg_reader_seconds(&sources, spec);
    return sources;
}

typedef struct {
    const gfg_claim *claim;
    const gfg_parsed *parsed;
    gfg_finding finding;
} trial;

static void try_to_judge(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    trial *t = argument;
    t->finding = gfg_judge(t->claim, t->parsed);
}

/* A refusal may name a place as the reader does. */
static gfg_finding judged(const gfg_claim *claim, const gfg_parsed *parsed,
                          const gfg_sources *sources) {
    gfg_ctx *ctx = sources->workspace.ctx;
    trial t = {claim, parsed, {0}};
    const int status = gfg_try(ctx, try_to_judge, &t);
    if (status != GFG_STATUS_OK)
        gfg_unwind(ctx, status, "%s", gfg_in_users_terms(sources, gfg_scope_of(ctx)->message));
    return t.finding;
}

void gfg_verify(json_t *result, const gfg_verification *v) {
    gfg_claim padded = v->claim;
    const gfg_claim *claim = &padded;
    const gfg_spec spec = gfg_spec_of(&claim->core);
    gfg_sources sources = sources_of(v, &spec);
    const gfg_reading reading =
        gfg_parse_sources(&sources, gfg_parsing_for(claim, v->reader, GFG_FOR_SYNTHESIS));
    gfg_find_padding(&padded, &spec, reading.parsed.top);
    const gfg_report report = gfg_report_begin(result, claim, &spec, &sources, &reading);
    if (v->stored && gfg_tops_of(v->stored).len > 1)
        check_wrapped(&report, &sources, &reading, gfg_tops_of(v->stored));
    if (claim->face.shares > 1 && claim->face.timing.handshake->go)
        gfg_report_condition(&report, "the operands of successive cycles are shared independently, "
                                      "since the multiplexer of a register's enable sees both");
    if (v->probing)
        check_probing(&report, &reading.parsed);
    const gfg_finding finding = judged(claim, &reading.parsed, &sources);
    if (finding.verdict == GFG_NOT_PROVED)
        gfg_report_obstacle(&report, finding.obstacle, "");
    const gfg_confirmation confirmation = {report,
                                           &sources,
                                           v->reader,
                                           reading,
                                           finding,
                                           v->stored,
                                           v->checksums.len && v->checksums.at[0]};
    if (finding.verdict == GFG_WRONG)
        gfg_confirm_fault(&confirmation);
    gfg_confirm_proof(&confirmation);
    gfg_report_proof(&report, finding.tried_all);
    gfg_json_put(spec.ctx, result, "{s:s}", "claim", spec.meaning);
}
