#include "verify/report.h"

#include "proof/explain.h"

/* JSON takes only UTF-8, and a path or a macro may be any bytes. */
static json_t *string_of(gfg_ctx *ctx, const char *text) {
    json_t *exact = json_string(text);
    if (exact)
        return gfg_json_own(ctx, exact);
    char *plain = gfg_format(ctx, "%s", text);
    for (char *at = plain; *at; at++)
        if ((unsigned char)*at >= 0x80)
            *at = '?';
    return gfg_json_own(ctx, json_string(plain));
}

static void add_timing(gfg_names *out, const gfg_claim *claim, const gfg_condition *clock) {
    gfg_ctx *ctx = claim->core.field.fq->ctx;
    const gfg_conditions *c = &claim->conditions;
    const char *result =
        gfg_format(ctx, "%s is read after %d rising edge%s of %s", gfg_data_port(c, GFG_PORT_C),
                   c->latency, c->latency == 1 ? "" : "s", clock->port);
    gfg_text names = gfg_text_new(ctx);
    int count = 0;
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (gfg_port_width(&claim->core, (gfg_port)port))
            gfg_print(&names, "%s%s", count++ ? " and " : "", gfg_data_port(c, (gfg_port)port));
    const char *operands =
        gfg_format(ctx, "%s %s %s", names.at, count > 1 ? "are" : "is",
                   c->hold ? "held until then" : "given only before the first edge");
    GFG_PUSH(ctx, *out, result);
    GFG_PUSH(ctx, *out, operands);
    GFG_PUSH(ctx, *out, "the registers start with any values");
}

static gfg_names conditions_of(const gfg_claim *claim, const gfg_project *project) {
    gfg_ctx *ctx = claim->core.field.fq->ctx;
    const gfg_conditions *c = &claim->conditions;
    gfg_names out = {0};
    for (int i = 0; i < project->parameters.len + project->macros.len; i++) {
        const bool is_macro = i >= project->parameters.len;
        const gfg_definition d =
            is_macro ? project->macros.at[i - project->parameters.len] : project->parameters.at[i];
        const char *text =
            gfg_format(ctx, "the %s %s is %s", is_macro ? "macro" : "parameter", d.name, d.value);
        GFG_PUSH(ctx, out, text);
    }
    if (gfg_condition_for(c, GFG_CLOCK))
        add_timing(&out, claim, gfg_condition_for(c, GFG_CLOCK));
    for (int i = 0; i < c->list.len; i++) {
        const gfg_condition *own = &c->list.at[i];
        const int level = gfg_condition_bit(own, 0);
        const char *text =
            own->duty == GFG_TIE
                ? gfg_format(ctx, "%s is held at %s%s", own->port, own->value.len > 3 ? "0x" : "",
                             gfg_bits_hex(ctx, own->value))
            : own->duty == GFG_RESET
                ? gfg_format(ctx, "%s is %d for one cycle before the operands, and then %d",
                             own->port, level, !level)
                : gfg_format(ctx, "%s is %d before the first edge, and otherwise %d", own->port,
                             level, !level);
        if (own->duty != GFG_CLOCK)
            GFG_PUSH(ctx, out, text);
    }
    return out;
}

gfg_report gfg_report_begin(json_t *result, const gfg_claim *claim, const gfg_sources *sources,
                            const char *reader) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const gfg_names conditions =
        claim->is_generated ? (gfg_names){0} : conditions_of(claim, sources->project);
    const gfg_report report = {result, claim, sources};
    gfg_json_put(ctx, result, "{s:[], s:s}", "conditions", "reader", reader);
    for (int i = 0; i < conditions.len; i++)
        gfg_report_condition(&report, conditions.at[i]);
    return report;
}

void gfg_report_condition(const gfg_report *report, const char *text) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    if (json_array_append(json_object_get(report->result, "conditions"), string_of(ctx, text)) != 0)
        gfg_fail(ctx, "out of memory.");
}

void gfg_report_proof(const gfg_report *report, bool tried_all) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_core *core = &report->claim->core;
    gfg_json_put(ctx, report->result, "{s:s, s:i, s:s, s:b, s:b}", "result", "proved", "latency",
                 report->claim->conditions.latency, "method",
                 tried_all             ? "every input"
                 : core->timing.cycles ? "schedule"
                                       : "basis elements",
                 "handshake", core->timing.handshake != &gfg_no_handshake, "masking",
                 gfg_core_masked(core));
    if (core->timing.valid_in_reset)
        gfg_note(ctx, "this core's out_valid can be high in the first cycle of a reset, which "
                      "AXI4-Stream forbids. Generate it again to correct that.");
}

void gfg_report_wrong(const gfg_report *report, const gfg_circuit *two_valued, gfg_case witness) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_core *core = &report->claim->core;
    const gfg_mismatch mismatch = gfg_case_mismatch(core, witness);
    const gfg_explanation instead = gfg_explain(two_valued, core);
    gfg_json_put(ctx, report->result, "{s:s}", "result", "wrong");
    if (instead.text)
        gfg_json_put(ctx, report->result, "{s:{s:s, s:s?, s:s?}}", "instead", "text", instead.text,
                     "modulus", instead.modulus, "bit_order", instead.bit_order);
    const char *hint =
        instead.text ? instead.text
        : !report->claim->is_generated && gfg_condition_for(&report->claim->conditions, GFG_CLOCK)
            ? "If the core is right, check --latency."
            : "";
    const bool is_usual = gfg_core_has_plain_ports(core) && !core->basis.to_field.at;
    gfg_fail(ctx, "wrong: the circuit does not %s %s.%s%s%s",
             is_usual ? "multiply modulo" : "compute",
             is_usual ? gfg_excerpt(ctx, gfg_poly_text(core->field.modulus, 'x'))
                      : gfg_format(ctx, "%.600s", gfg_core_meaning(core)),
             gfg_mismatch_report(ctx, report->result, &mismatch), *hint ? "\n" : "", hint);
}

void gfg_report_obstacle(const gfg_report *report, gfg_obstacle obstacle, const char *preface) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_location where = gfg_sources_locate(report->sources, obstacle.source);
    const char *hint = report->claim->is_generated ? NULL : obstacle.hint;
    gfg_json_put(ctx, report->result, "{s:s, s:s, s:s, s:s?}", "result", "not proved", "wire",
                 obstacle.wire, "reason", obstacle.reason, "hint", hint);
    if (where.path)
        gfg_json_put(ctx, report->result, "{s:O, s:i}", "file", string_of(ctx, where.path), "line",
                     where.line);
    const char *place = !where.path  ? ""
                        : where.line ? gfg_format(ctx, " (%s:%d)", where.path, where.line)
                                     : gfg_format(ctx, " (%s)", where.path);
    gfg_fail(ctx, "not proved: %sthe wire %s%s %s.\n%s", preface, obstacle.wire, place,
             obstacle.reason, hint ? hint : "The circuit may be right or wrong.");
}

void gfg_report_difference(const gfg_report *report, gfg_mismatch mismatch) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const char *wire = gfg_data_port(&report->claim->conditions, GFG_PORT_C);
    gfg_json_put(ctx, report->result, "{s:s, s:s, s:s, s:{s:s?, s:s?, s:s*, s:s, s:s}}", "result",
                 "not proved", "wire", wire, "reason", "differs between simulation and synthesis",
                 "difference", "a", mismatch.operands[GFG_PORT_A], "b",
                 mismatch.operands[GFG_PORT_B], "d", mismatch.operands[GFG_PORT_D], "synthesis",
                 mismatch.expected, "simulation", mismatch.got);
    gfg_text lines = gfg_text_new(ctx);
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (mismatch.operands[port])
            gfg_print(&lines, "\n  %-10s = %s", gfg_port_names[port], mismatch.operands[port]);
    gfg_fail(ctx,
             "not proved: simulation and synthesis differ on %s.%s\n  synthesis  = %s\n  "
             "simulation = %s\n"
             "Look for a short sensitivity list, translate_off, `ifdef SYNTHESIS, or a blocking "
             "assignment on a clock.",
             wire, lines.at, mismatch.expected, mismatch.got);
}

void gfg_report_readers(const gfg_report *report, gfg_verdict by_slang) {
    const bool proved = by_slang == GFG_PROVED;
    const char *reason = gfg_format(report->sources->workspace.ctx,
                                    "is %s as this Yosys reads the files, and %s as slang does",
                                    proved ? "wrong" : "right", proved ? "right" : "wrong");
    gfg_report_obstacle(report,
                        (gfg_obstacle){gfg_data_port(&report->claim->conditions, GFG_PORT_C),
                                       reason, NULL,
                                       "One of them misreads the files. To see either verdict, add "
                                       "--reader slang or --reader yosys."},
                        "");
}
