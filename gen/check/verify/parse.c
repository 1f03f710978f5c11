/* Yosys only parses and resolves the hierarchy. Its other passes may assume a fault away:
 *
 * - techmap, that an index out of range may give any value;
 * - proc, that a case is as full and as parallel as it is marked;
 * - proc, opt_expr, opt_dff and flatten, that wires which an assignment joins are one, so that a
 *   constant driver hides a second;
 * - write_blif does not say which pins of a black box are outputs. */
#include "check/verify/parse.h"

#include <string.h>
#include <sys/wait.h>

#include "check/proof/verdict.h"
#include "check/verify/hazards.h"
#include "check/verify/instances.h"
#include "check/verify/runaway.h"
#include "check/verify/unreadable.h"

#define DESIGN "gfgen_design.il"
#define SCRIPT "gfgen_parse.ys"

/* With the second, slang stops soon enough to name the loop that it is in. */
enum { MOST_ITERATIONS = 10000000, FEW_ITERATIONS = 1000 };

typedef struct {
    gfg_ctx *ctx;
    gfg_sources *sources;
    const gfg_workspace *w;
    const char *top, *log;
    gfg_view view;
    bool boxed, keeps_modules;
    gfg_boxes boxes;
    const char *error; /* The last reader's line about its first error. */
    bool ran_away;     /* Some reader did. */
} parser;

/* Yosys takes u.w for a new wire, and so would miss a driver. That counts as an error. */
static bool has_hierarchical_name(parser *p, const char *log) {
    for (const char *at = log; (at = strstr(at, "Warning: Identifier `")); at++) {
        const char *name = strchr(at, '`') + 1, *end = name + strcspn(name, "'\n"), *line = at;
        if (!memchr(name, '.', (size_t)(end - name)) || !gfg_starts_with(end, "' is implicitly"))
            continue;
        while (line > log && line[-1] != '\n')
            line--;
        p->error =
            gfg_format(p->ctx, "%.*sERROR: it does not follow the name %.*s into another module",
                       (int)(at - line), line, (int)GFG_MIN(end - name, 200), name);
        return true;
    }
    return false;
}

/* PyPI's Yosys compiles itself when it is first run, which no limit may cut short. */
static int run_script(const parser *p, const char *yosys) {
    const char *const command[] = {yosys, "-q", "-s", SCRIPT, NULL};
    const int status = gfg_workspace_run(p->w, command, p->log);
    if (status == 0 || !strstr(gfg_workspace_get(p->w, p->log).at, "Preparing to run"))
        return status;
    gfg_workspace unlimited = *p->w;
    unlimited.seconds = 0;
    gfg_workspace_run(&unlimited, (const char *const[]){yosys, "-V", NULL}, p->log);
    return gfg_workspace_run(p->w, command, p->log);
}

/* PyPI's Yosys runs inside Python, which turns a crash into a traceback. */
static bool has_crashed(int status, const char *log) {
    return WIFSIGNALED(status) || (status && strstr(log, "Traceback (most recent call last)"));
}

/* Returns whether it wrote the design. */
static bool run_yosys(parser *p, const char *yosys, gfg_text script) {
    gfg_print(&script, "write_rtlil " DESIGN "\n");
    gfg_workspace_put(p->w, SCRIPT, script);
    const int status = run_script(p, yosys);
    const char *log = gfg_workspace_get(p->w, p->log).at, *line = strstr(log, "ERROR: ");
    /* Without anything that could have run away, a crash is the reader's own fault. */
    const bool is_stopped = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    if (p->w->seconds &&
        (is_stopped || (has_crashed(status, log) && *gfg_runaway_suspects(p->sources)))) {
        p->ran_away = true;
        p->error = GFG_RAN_AWAY;
        return false;
    }
    if (status == 0)
        return !has_hierarchical_name(p, log);
    if (!line || !WIFEXITED(status))
        gfg_workspace_blame(p->w, yosys, status, p->log);
    while (line > log && line[-1] != '\n')
        line--;
    p->error = gfg_format(p->ctx, "%.*s", (int)GFG_MIN(strcspn(line, "\r\n"), 400), line);
    return false;
}

/* With -defer, only the modules in use are elaborated, and only with the parameters that they get.
 * That takes more memory, and gfgen's own files do without. */
static bool read_natively(parser *p, gfg_names files, bool system_verilog) {
    gfg_text wrapper = gfg_text_new(p->ctx), script = gfg_text_new(p->ctx);
    gfg_print(&wrapper, "module " GFG_WRAPPER ";\n  %s u_top ();\nendmodule\n",
              gfg_sources_instance(p->sources, p->top));
    gfg_workspace_put(p->w, GFG_WRAPPER ".v", wrapper);
    for (int i = 0; i < files.len; i++)
        gfg_print(&script, "read_verilog%s -noblackbox%s%s %s\n", p->boxed ? "" : " -defer",
                  system_verilog || gfg_ends_with(files.at[i], ".sv") ? " -sv" : "",
                  gfg_include_flags(p->sources), files.at[i]);
    gfg_print(&script,
              "read_verilog -defer -sv " GFG_WRAPPER ".v\nhierarchy -check -top " GFG_WRAPPER "\n");
    return run_yosys(p, gfg_tool_path(p->ctx, GFG_YOSYS), script);
}

static bool read_as_they_are(parser *p) {
    const gfg_names files = gfg_view_put(p->sources, p->view, false);
    if (p->boxed)
        gfg_workspace_put(
            p->w, files.at[1],
            gfg_box_plain_gates(&p->boxes, gfg_workspace_get(p->w, files.at[1]), files.at[1]));
    if (read_natively(p, files, false) || p->ran_away)
        return !p->ran_away;
    const char *first_error = p->error;
    const bool read = read_natively(p, files, true);
    p->error = p->ran_away ? p->error : first_error;
    return read;
}

static bool read_expanded(parser *p) {
    if (p->ran_away || !gfg_view_expand(p->sources, p->view))
        return false;
    gfg_sources_follow(p->sources, gfg_workspace_get(p->w, GFG_EXPANDED));
    gfg_view_put(p->sources, p->view, false);
    const gfg_names expanded = {(const char *[]){GFG_EXPANDED}, 1, 0};
    return read_natively(p, expanded, true) || (!p->ran_away && read_natively(p, expanded, false));
}

/* Leaves no error if no Yosys has slang. */
static bool read_with_slang(parser *p, int iterations) {
    const gfg_names files = gfg_view_put(p->sources, p->view, false);
    const gfg_definitions parameters = p->sources->project->parameters;
    const char *const programs[] = {gfg_tool_path(p->ctx, GFG_YOSYS), gfg_yosys_with_slang(p->ctx)};
    for (int k = 0; k < GFG_LENGTH(programs) && programs[k]; k++) {
        gfg_text script = gfg_text_new(p->ctx);
        gfg_print(&script,
                  "read_slang -j 1 --single-unit --no-proc --ignore-assertions --ignore-timing "
                  "--relax-enum-conversions --unroll-limit %d --top %s%s%s",
                  iterations, p->top, p->keeps_modules ? " --best-effort-hierarchy" : "",
                  gfg_include_flags(p->sources));
        for (int i = 0; i < parameters.len; i++)
            gfg_print(&script, " -G %s=%s", parameters.at[i].name, parameters.at[i].value);
        for (int i = 0; i < files.len; i++)
            gfg_print(&script, " %s%s", files.at[i], i + 1 < files.len ? "" : "\n");
        if (run_yosys(p, programs[k], script))
            return true;
        if (!strstr(p->error, "No such command"))
            return false;
    }
    p->error = NULL;
    return false;
}

/* Yosys passes over a parameter that the module does not have. slang does too, and lists none. */
static void check_parameters(const parser *p, const gfg_rtl_module *top, bool are_listed) {
    for (int i = 0; i < p->sources->project->parameters.len; i++) {
        const char *name = p->sources->project->parameters.at[i].name;
        bool found = false;
        for (int k = 0; k < top->parameters.len; k++)
            found |= gfg_equal(top->parameters.at[k] + 1, name);
        for (int k = 0; k < p->sources->all.len && !are_listed; k++)
            found |= strstr(p->sources->all.at[k].text.at, name) != NULL;
        if (!found)
            gfg_reject(p->ctx, "%s has no parameter %s.\nCheck --parameter.", p->top, name);
    }
}

/* slang names the loop in which it reaches a low limit. Returns NULL if it does not. */
static const char *long_loop(parser *p) {
    const bool names_one =
        !read_with_slang(p, FEW_ITERATIONS) && p->error && strstr(p->error, "unroll limit");
    return names_one ? p->error : NULL;
}

static gfg_reader read_somehow(parser *p, gfg_parsing how) {
    const char *error = NULL;
    if (how.reader != GFG_SLANG_READER) {
        if (read_as_they_are(p))
            return GFG_YOSYS_READER;
        gfg_reject_if_hopeless(p->sources, p->top, p->error);
        error = p->error;
        p->boxes.len = 0;
        if (read_expanded(p))
            return GFG_YOSYS_READER;
        gfg_reject_if_hopeless(p->sources, p->top, p->error);
        error = strstr(error, "macro") ? p->error : error;
        p->error = NULL;
    }
    for (int keeps = how.needs_modules; how.reader != GFG_YOSYS_READER && keeps >= 0; keeps--) {
        p->keeps_modules = keeps;
        if (read_with_slang(p, MOST_ITERATIONS))
            return GFG_SLANG_READER;
        if (!p->error || gfg_equal(p->error, GFG_RAN_AWAY))
            break;
    }
    gfg_reader_errors errors = {error, p->error, .ran_away = p->ran_away};
    if (p->error && gfg_equal(p->error, GFG_RAN_AWAY))
        errors.long_loop = long_loop(p);
    gfg_reject_unreadable(p->sources, p->top, errors);
}

/* Yosys turns some arrays into registers, and keeps only the low bits of a variable index. */
static const char *array_with_cut_index(const gfg_rtl *rtl) {
    for (int m = 0; m < rtl->modules.len; m++)
        for (int k = 0; k < rtl->modules.at[m].wires.len; k++) {
            const char *name = rtl->modules.at[m].wires.at[k].name,
                       *at = name[0] == '$' ? strstr(name, "$mem2reg_") : NULL;
            at = at ? strchr(at, '\\') : NULL;
            if (at)
                return gfg_excerpt(rtl->ctx,
                                   gfg_format(rtl->ctx, "%.*s", (int)strcspn(at + 1, "$"), at + 1));
        }
    return NULL;
}

/* Without the macros' text, it is not known which modules the top needs. */
static gfg_parsed with_hazards(const gfg_reading *reading, const gfg_sources *sources,
                               gfg_tokens tokens, bool is_expanded) {
    gfg_parsed parsed = reading->parsed;
    tokens = is_expanded ? gfg_tokens_under(parsed.rtl.ctx, tokens, reading->top) : tokens;
    gfg_hazards *hazards = GFG_NEW(parsed.rtl.ctx, gfg_hazards, 1);
    *hazards = (gfg_hazards){sources, gfg_outline_of(parsed.rtl.ctx, tokens)};
    parsed.amend = gfg_mark_hazards;
    parsed.user = hazards;
    return parsed;
}

gfg_parsed gfg_with_hidden_code(const gfg_sources *sources, const gfg_reading *reading,
                                gfg_view view) {
    bool is_expanded;
    const gfg_tokens tokens = gfg_view_tokens(sources, view, &is_expanded);
    gfg_mark_hidden(sources->workspace.ctx, tokens, reading->tokens);
    return with_hazards(reading, sources, tokens, is_expanded);
}

gfg_parsing gfg_parsing_for(const gfg_claim *claim, gfg_reader reader, gfg_view view) {
    return (gfg_parsing){claim->face.name, reader, view,
                         .boxed = claim->is_generated && view == GFG_FOR_SYNTHESIS,
                         .needs_modules = gfg_prover_of(claim)->by_modules};
}

static const char *checksum_of(gfg_text design) {
    gfg_ctx *ctx = design.ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_text rest = gfg_text_new(ctx);
    for (const char *line = design.at, *end; (end = strchr(line, '\n')); line = end + 1)
        if (!gfg_starts_with(line + strspn(line, " "), "attribute \\src "))
            gfg_append(&rest, line, (size_t)(end + 1 - line));
    const uint64_t later = gfg_mark(ctx);
    const char *checksum = gfg_checksum(rest);
    gfg_release_between(ctx, mark, later);
    return checksum;
}

gfg_reading gfg_parse_sources(gfg_sources *sources, gfg_parsing how) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const char *top = how.top;
    parser p = {ctx,
                sources,
                &sources->workspace,
                top,
                gfg_format(ctx, "%s.verify.log", top),
                .view = how.view,
                .boxed = how.boxed};
    gfg_progress(ctx, "reading the Verilog with Yosys");
    gfg_reading out = {.reader = read_somehow(&p, how), .top = top};
    const gfg_text design = gfg_workspace_get(p.w, DESIGN);
    out.checksum = sources->is_as_generated ? "" : checksum_of(design);
    out.parsed = (gfg_parsed){gfg_rtl_parse(design), .boxes = p.boxes};
    if (p.keeps_modules)
        out.parsed.rtl = gfg_merge_instances(&out.parsed.rtl);
    const gfg_rtl_module *wrapper = gfg_rtl_module_find(&out.parsed.rtl, "\\" GFG_WRAPPER);
    out.parsed.top = gfg_rtl_module_find(&out.parsed.rtl, wrapper && wrapper->cells.len
                                                              ? wrapper->cells.at[0].type
                                                              : gfg_format(ctx, "\\%s", top));
    if (!out.parsed.top)
        gfg_fail(ctx, "Yosys wrote no module %s.", top);
    out.cut_array = array_with_cut_index(&out.parsed.rtl);
    check_parameters(&p, out.parsed.top, out.reader == GFG_YOSYS_READER);
    if (!sources->is_as_generated) {
        sources->spelled_with = NULL;
        out.tokens = gfg_view_tokens(sources, how.view, &out.is_expanded);
        out.parsed = with_hazards(&out, sources, out.tokens, out.is_expanded);
    }
    return out;
}
