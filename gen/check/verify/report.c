#include "check/verify/report.h"

#include "check/proof/explain.h"
#include "check/proof/ports.h"

enum { MOST_NAMED_CONDITIONS = 8 };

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
    gfg_ctx *ctx = claim->face.ctx;
    const gfg_conditions *c = &claim->conditions;
    const char *result =
        gfg_format(ctx, "%s is read after %d rising edge%s of %s", gfg_data_port(c, GFG_PORT_C),
                   c->latency, c->latency == 1 ? "" : "s", clock->port);
    gfg_text names = gfg_text_new(ctx);
    int count = 0;
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (claim->face.widths[port])
            gfg_print(&names, "%s%s", count++ ? " and " : "", gfg_data_port(c, (gfg_port)port));
    const char *operands =
        gfg_format(ctx, "%s %s %s", names.at, count > 1 ? "are" : "is",
                   c->wait ? "held until then" : "given only before the first edge");
    GFG_PUSH(ctx, *out, result);
    GFG_PUSH(ctx, *out, operands);
    GFG_PUSH(ctx, *out, "the registers start with any values");
}

static gfg_names conditions_of(const gfg_claim *claim, const gfg_project *project) {
    gfg_ctx *ctx = claim->face.ctx;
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
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (c->padding[port])
            GFG_PUSH(ctx, out,
                     gfg_format(ctx,
                                "each coefficient on %s has %d bits, of which the upper %d %s 0",
                                gfg_data_port(c, port), c->digit_bits + c->padding[port],
                                c->padding[port], port == GFG_PORT_C ? "must be" : "are"));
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

gfg_report gfg_report_begin(json_t *result, const gfg_claim *claim, const gfg_spec *spec,
                            const gfg_sources *sources, const gfg_reading *reading) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const gfg_names conditions =
        claim->is_generated ? (gfg_names){0} : conditions_of(claim, sources->project);
    const gfg_named_ports ports = gfg_data_ports(claim);
    const gfg_rtl_wire *port = gfg_rtl_wire_find(
        reading->parsed.top, gfg_format(ctx, "\\%s", ports.at[ports.len - 1].name));
    const gfg_report report = {result, claim, spec, sources, port ? port->source : NULL};
    gfg_json_put(ctx, result, "{s:[], s:s}", "conditions", "reader",
                 reading->reader == GFG_SLANG_READER ? "slang" : "yosys");
    gfg_report_readers(&report, NULL, "the verdict came first");
    gfg_report_simulation(&report, NULL, "the verdict came first", 0, false);
    if (claim->face.has_cells)
        gfg_report_condition(&report, "LUT6_2 behaves as the folder's model of it");
    if (gfg_prover_of(claim)->condition)
        gfg_report_condition(&report, gfg_prover_of(claim)->condition);
    for (int i = 0; i < conditions.len; i++)
        gfg_report_condition(&report, conditions.at[i]);
    return report;
}

void gfg_report_condition(const gfg_report *report, const char *text) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    if (json_array_append(json_object_get(report->result, "conditions"), string_of(ctx, text)) != 0)
        gfg_fail(ctx, "out of memory.");
}

void gfg_report_readers(const gfg_report *report, const char *second, const char *reason) {
    gfg_json_put(report->sources->workspace.ctx, report->result, "{s:[s, s*], s:s?}", "readers",
                 gfg_json_string(report->result, "reader"), second, "one_reader_as", reason);
}

void gfg_report_simulation(const gfg_report *report, const char *simulator, const char *reason,
                           int vectors, bool every_input) {
    gfg_json_put(report->sources->workspace.ctx, report->result, "{s:{s:s?, s:i, s:s?, s:b}}",
                 "simulation", "simulator", simulator, "vectors", vectors, "reason", reason,
                 "every_input", simulator && every_input);
}

/* Adds the keys "file" and "line" to `object`. Returns "FILE:LINE", or "" if it is not known. */
static const char *put_place(const gfg_report *report, json_t *object, const char *source) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_location where = gfg_sources_locate(report->sources, source);
    if (!where.path)
        return "";
    gfg_json_put(ctx, object, "{s:O, s:i}", "file", string_of(ctx, where.path), "line", where.line);
    return where.line ? gfg_format(ctx, "%s:%d", where.path, where.line) : where.path;
}

void gfg_report_unsettled(const gfg_report *report, gfg_names sources) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    gfg_table seen = gfg_table_new(ctx);
    gfg_text places = gfg_text_new(ctx);
    int count = 0;
    for (int i = 0; i < sources.len; i++) {
        const gfg_location where = gfg_sources_locate(report->sources, sources.at[i]);
        if (gfg_table_intern(&seen, (int[]){where.file, where.line}, sizeof(int[2]), count) !=
            count)
            continue;
        const char *place = put_place(report, gfg_json_row(ctx, report->result, "unsettled"),
                                      where.path ? sources.at[i] : report->result_source);
        if (count++ < MOST_NAMED_CONDITIONS)
            gfg_print(&places, "%s%s", places.len ? ", " : "", place);
    }
    if (count > MOST_NAMED_CONDITIONS)
        gfg_print(&places, " and %d more lines", count - MOST_NAMED_CONDITIONS);
    if (count)
        gfg_report_condition(report, gfg_format(ctx,
                                                "the code under the condition%s at %s was read "
                                                "rightly: no vector turned %s both ways",
                                                count > 1 ? "s" : "", places.at,
                                                count > 1 ? "them" : "it"));
}

void gfg_report_test_bench(const gfg_report *report, const char *simulator, const char *failure) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    gfg_json_put(ctx, report->result, "{s:{s:s?, s:b}}", "test_bench", "simulator", simulator,
                 "passed", !failure);
    if (!failure)
        return;
    const char *reason = gfg_format(
        ctx, "%s a test bench with stalls and resets%s %s",
        simulator ? "is in an edited core that fails" : "is in an edited core, which must pass",
        simulator ? ":" : ", and", json_string_value(string_of(ctx, failure)));
    gfg_report_obstacle(
        report, (gfg_obstacle){gfg_port_names[GFG_PORT_C], reason, report->result_source, NULL},
        "");
}

void gfg_report_proof(const gfg_report *report, bool tried_all) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_interface *face = &report->claim->face;
    gfg_json_put(ctx, report->result, "{s:s, s:i, s:s, s:b, s:b, s:b}", "result", "proved",
                 "latency", report->claim->conditions.latency, "method",
                 tried_all ? "every input" : gfg_prover_of(report->claim)->method, "handshake",
                 face->timing.handshake != &gfg_no_handshake, "masking", face->shares > 1,
                 "sideband", face->timing.user > 0);
    if (face->timing.valid_in_reset)
        gfg_note(ctx, "this core's out_valid can be high in the first cycle of a reset, which "
                      "AXI4-Stream forbids. Generate it again to correct that.");
}

/* Sets the verdict to "not proved". Returns the place, as put_place does. */
static const char *put_obstacle(const gfg_report *report, const char *wire, const char *reason,
                                const char *source) {
    gfg_json_put(report->sources->workspace.ctx, report->result, "{s:s, s:s, s:s}", "result",
                 "not proved", "wire",
                 wire ? wire : gfg_data_port(&report->claim->conditions, GFG_PORT_C), "reason",
                 reason);
    const char *place = put_place(report, report->result, source);
    return *place ? place : put_place(report, report->result, report->result_source);
}

static _Noreturn void report_suspect(const gfg_report *report, const gfg_mismatch *mismatch,
                                     const char *reason, const char *hint) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const char *place =
        put_obstacle(report, NULL, "seems wrong, and no simulator confirms that", NULL);
    gfg_fail(ctx,
             "not proved: the result (%s) seems wrong as the reader parsed it, but no simulator "
             "confirms that, as %s. Try these operands in yours:%s%s%s",
             place, reason, gfg_mismatch_report(ctx, report->result, "suspect", mismatch),
             *hint ? "\n" : "", hint);
}

void gfg_report_wrong(const gfg_report *report, const gfg_circuit *two_valued, gfg_case witness,
                      const char *got, const char *reason) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const gfg_core *core = &report->claim->core;
    gfg_mismatch mismatch = gfg_case_mismatch(report->spec, witness);
    mismatch.got = got ? got : mismatch.got;
    const gfg_explanation instead = gfg_explain(two_valued, core);
    gfg_json_put(ctx, report->result, "{s:s}", "result", "wrong");
    if (instead.text)
        gfg_json_put(ctx, report->result, "{s:{s:s, s:s?, s:s?}}", "instead", "text", instead.text,
                     "modulus", instead.modulus, "bit_order", instead.bit_order);
    if (instead.basis.len)
        gfg_json_put(ctx, json_object_get(report->result, "instead"), "{s:O}", "basis",
                     gfg_json_strings(ctx, instead.basis.at, instead.basis.len));
    const char *hint =
        instead.text ? instead.text
        : !report->claim->is_generated && gfg_condition_for(&report->claim->conditions, GFG_CLOCK)
            ? "If the core is right, check --latency."
            : "";
    if (reason)
        report_suspect(report, &mismatch, reason, hint);
    const bool is_usual =
        core->field.n > 1 && gfg_core_has_plain_ports(core) && !core->basis.to_field.at;
    gfg_fail(
        ctx, "wrong: the circuit does not %s %s.%s%s%s", is_usual ? "multiply modulo" : "compute",
        is_usual ? gfg_excerpt(ctx, gfg_poly_text(core->field.modulus, 'x'))
                 : gfg_format(ctx, "%.600s", report->spec->meaning),
        gfg_mismatch_report(ctx, report->result, "mismatch", &mismatch), *hint ? "\n" : "", hint);
}

void gfg_report_obstacle(const gfg_report *report, gfg_obstacle obstacle, const char *preface) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const char *hint = report->claim->is_generated && obstacle.wire ? NULL : obstacle.hint,
               *place = put_obstacle(report, obstacle.wire, obstacle.reason, obstacle.source);
    gfg_json_put(ctx, report->result, "{s:s?}", "hint", hint);
    gfg_fail(ctx, "not proved: %s%s %s.\n%s", preface,
             !obstacle.wire ? gfg_format(ctx, "at %s,", place)
             : *place       ? gfg_format(ctx, "the wire %s (%s)", obstacle.wire, place)
                            : gfg_format(ctx, "the wire %s", obstacle.wire),
             obstacle.reason, hint ? hint : "The circuit may be right or wrong.");
}

void gfg_report_difference(const gfg_report *report, gfg_mismatch mismatch, const char *source) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const char *place =
        put_obstacle(report, NULL, "differs between simulation and synthesis", source);
    gfg_json_put(ctx, report->result, "{s:{s:s?, s:s?, s:s*, s:s, s:s}}", "difference", "a",
                 mismatch.operands[GFG_PORT_A], "b", mismatch.operands[GFG_PORT_B], "d",
                 mismatch.operands[GFG_PORT_D], "synthesis", mismatch.expected, "simulation",
                 mismatch.got);
    gfg_text lines = gfg_text_new(ctx);
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (mismatch.operands[port])
            gfg_print(&lines, "\n  %-10s = %s",
                      gfg_hides_buses(report->spec->named) ? "inputs" : gfg_port_names[port],
                      mismatch.operands[port]);
    gfg_fail(ctx,
             "not proved: simulation and synthesis differ on %s.%s\n  synthesis  = %s\n  "
             "simulation = %s\n%s %s.",
             gfg_data_port(&report->claim->conditions, GFG_PORT_C), lines.at, mismatch.expected,
             mismatch.got,
             source ? "Look at what depends on"
                    : "Look for a short sensitivity list, an index out of range, or a width or "
                      "sign that tools may "
                      "take differently, on the way to",
             place);
}

void gfg_report_disagreement(const gfg_report *report, bool is_slang, gfg_finding first,
                             gfg_finding second) {
    gfg_ctx *ctx = report->sources->workspace.ctx;
    const char *way = is_slang ? "as slang reads the files" : "with the standard's widths",
               *hint = is_slang ? "One of them misreads the files. To see either verdict, add "
                                  "--reader slang or --reader yosys."
                                : "Yosys does not widen an expression to its port, and ignores the "
                                  "width and the sign of a loop's variable. Put such an expression "
                                  "on a wire of the port's width, and count with an integer.";
    if (second.verdict == GFG_NOT_PROVED) {
        second.obstacle.hint = hint;
        gfg_report_obstacle(report, second.obstacle,
                            gfg_format(ctx, "Yosys's own reader gives a proof, but %s, ", way));
    }
    const bool first_is_wrong = first.verdict == GFG_WRONG;
    const gfg_mismatch mismatch =
        gfg_case_mismatch(report->spec, (first_is_wrong ? first : second).witness);
    const char *reason = gfg_format(ctx, "is %s as this Yosys reads the files, and %s %s",
                                    first_is_wrong ? "wrong" : "right",
                                    first_is_wrong ? "not wrong" : "wrong", way),
               *place = put_obstacle(report, NULL, reason, NULL);
    gfg_json_put(ctx, report->result, "{s:s}", "hint", hint);
    gfg_fail(ctx, "not proved: the result (%s) %s:%s\n%s", place, reason,
             gfg_mismatch_report(ctx, report->result, "suspect", &mismatch), hint);
}
