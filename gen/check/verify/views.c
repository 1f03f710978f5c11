#include "check/verify/views.h"

#include <ctype.h>
#include <gmp.h>
#include <string.h>

#include "check/verify/spelling.h"

#define LOG "gfgen_expand.log"
#define ALL_FILES "gfgen_all.v"

/* The macros by which a file can tell that it is being synthesized. */
#define TELLTALES "SYNTHESIS YOSYS `SYNTHESIS `YOSYS"

static bool is_telltale(const gfg_token *t) {
    return gfg_token_in(t, TELLTALES);
}

static bool tells_apart(const gfg_token *t, gfg_view view) {
    if (view == GFG_AS_VERILATOR)
        return gfg_token_in(t, "VERILATOR verilator");
    return is_telltale(t) || gfg_token_in(t, "__ICARUS__") ||
           gfg_pragma_of(t->at, (size_t)t->length) == GFG_HIDE;
}

bool gfg_view_differs(const gfg_sources *sources, gfg_view view) {
    for (int i = 0; i < sources->all.len; i++)
        for (gfg_token t = {.at = sources->all.at[i].text.at}; gfg_next_lexeme(&t);)
            if (tells_apart(&t, view))
                return true;
    return false;
}

/* The bits of a number such as 'h9c00000000 if it has 32 or more and starts with a 1. Else 0. */
static int missing_size(gfg_ctx *ctx, const gfg_token *t) {
    static const char bases[] = "bodh";
    static const int radixes[] = {2, 8, 10, 16}, digit_bits[] = {1, 3, 0, 4};
    const char *base = t->length > 2 ? strchr(bases, tolower((unsigned char)t->at[1])) : NULL;
    if (t->at[0] != '\'' || !base)
        return 0;
    gfg_text digits = gfg_text_new(ctx);
    for (int i = 2; i < t->length; i++)
        gfg_append(&digits, t->at + i, !strchr("_ \t", t->at[i]));
    mpz_t value;
    const bool is_number = mpz_init_set_str(value, digits.at, radixes[base - bases]) == 0;
    const int bits = (int)mpz_sizeinbase(value, 2);
    mpz_clear(value);
    return is_number && bits >= 32 && bits >= digits.len * digit_bits[base - bases] ? bits : 0;
}

/* Whether the lexeme before a number's apostrophe may be its size, or a macro's way to that. */
static bool may_be_size(const gfg_token *before, const gfg_token *t) {
    return before->length &&
           (isdigit((unsigned char)*before->at) || *before->at == '`' ||
            (before->at + before->length == t->at && (gfg_is_name(before) || *before->at == ')')));
}

static bool starts_with_directive(const char *line) {
    gfg_token first = {.at = line + strspn(line, " \t")};
    return *first.at == '`' && gfg_next_lexeme(&first) &&
           gfg_token_in(&first, "`define `undef `include `ifdef `ifndef `elsif `else `endif "
                                "`timescale `line `pragma");
}

/* Every line keeps its number. A mark goes on each, but for a directive's and a macro's. */
static gfg_text seen_as(gfg_text text, gfg_view view, int mark) {
    gfg_text out = gfg_text_new(text.ctx);
    gfg_token before = {0};
    for (gfg_token t = {text.at, .line = 1}; gfg_next_lexeme(&t);) {
        const bool starts_line =
            t.at == text.at || (t.at[-1] == '\n' && (t.at == text.at + 1 || t.at[-2] != '\\'));
        if (mark >= 0 && starts_line && !starts_with_directive(t.at))
            gfg_print(&out, GFG_MARK "%d:%d*/", mark, t.line);
        const gfg_pragma pragma =
            view >= GFG_FOR_SYNTHESIS ? gfg_pragma_of(t.at, (size_t)t.length) : GFG_NO_PRAGMA;
        const int size = *t.at != '\'' || may_be_size(&before, &t) ? 0 : missing_size(text.ctx, &t);
        if (size)
            gfg_print(&out, " %d", size);
        if (pragma == GFG_HIDE || pragma == GFG_SHOW) {
            gfg_print(&out, "%s",
                      view > GFG_FOR_SYNTHESIS ? " "
                      : pragma == GFG_HIDE     ? "/* synthesis translate_off */"
                                               : "/* synthesis translate_on */");
            for (int i = 0; i < t.length; i++)
                gfg_append(&out, "\n", t.at[i] == '\n');
        } else
            gfg_append(&out, t.at, (size_t)t.length);
        if (view > GFG_FOR_SYNTHESIS && is_telltale(&t))
            out.at[out.len - 1] = 'Q';
        before = isspace((unsigned char)*t.at) ? before : t;
    }
    return out;
}

gfg_names gfg_view_put(const gfg_sources *sources, gfg_view view, bool marked) {
    static const char *const starts[] = {
        [GFG_FOR_SYNTHESIS] = "`undef __ICARUS__\n",
        [GFG_AS_ICARUS] = "`undef __ICARUS__\n`define __ICARUS__ 1\n",
        [GFG_AS_VERILATOR] = "`undef __ICARUS__\n`define VERILATOR 1\n`define verilator 1\n"};
    const gfg_workspace *w = &sources->workspace;
    gfg_names files = {0};
    GFG_PUSH(w->ctx, files, "gfgen_macros.v");
    for (int i = 0; i < sources->project->files.len; i++)
        GFG_PUSH(w->ctx, files, sources->all.at[i].copy);
    const uint64_t mark = gfg_mark(w->ctx);
    gfg_text macros = gfg_text_new(w->ctx);
    gfg_print(&macros, "%s\n", starts[view] ? starts[view] : "");
    for (int i = 0; i < sources->project->macros.len; i++)
        gfg_print(&macros, "`define %s %s\n", sources->project->macros.at[i].name,
                  sources->project->macros.at[i].value);
    gfg_workspace_put(w, files.at[0], view ? seen_as(macros, view, -1) : macros);
    for (int i = 0; i < sources->all.len; i++) {
        const gfg_source *s = &sources->all.at[i];
        const bool is_plain = view == GFG_AS_WRITTEN || sources->is_as_generated;
        const gfg_text text = is_plain ? s->text : seen_as(s->text, view, marked ? i : -1);
        gfg_workspace_put(w, s->copy,
                          sources->spelled_with ? gfg_spelled_out(text, sources->spelled_with)
                                                : text);
    }
    gfg_release(w->ctx, mark);
    return files;
}

const char *const *gfg_command_on(const gfg_sources *sources, const char *const *words,
                                  gfg_names files) {
    gfg_ctx *ctx = sources->workspace.ctx;
    gfg_names command = {0};
    for (; *words; words++)
        GFG_PUSH(ctx, command, *words);
    for (int i = 0; i < sources->links.len; i++) {
        const char *word = gfg_format(ctx, "-I%s", sources->links.at[i]);
        GFG_PUSH(ctx, command, word);
    }
    for (int i = 0; i < files.len; i++)
        GFG_PUSH(ctx, command, files.at[i]);
    GFG_PUSH(ctx, command, NULL);
    return command.at;
}

const char *gfg_include_flags(const gfg_sources *sources) {
    gfg_text flags = gfg_text_new(sources->workspace.ctx);
    for (int i = 0; i < sources->links.len; i++)
        gfg_print(&flags, " -I%s", sources->links.at[i]);
    return flags.at;
}

bool gfg_view_expand(const gfg_sources *sources, gfg_view view) {
    const gfg_workspace *w = &sources->workspace;
    const char *const words[] = {gfg_tool_find(w->ctx, GFG_IVERILOG),
                                 "-E",
                                 "-g2012",
                                 "-DSYNTHESIS",
                                 "-DYOSYS",
                                 "-o",
                                 GFG_EXPANDED,
                                 NULL};
    /* Icarus only warns of a macro that is not defined, and goes on without it. */
    return words[0] &&
           gfg_workspace_run(w, gfg_command_on(sources, words, gfg_view_put(sources, view, true)),
                             LOG) == 0 &&
           !strstr(gfg_workspace_get(w, LOG).at, "undefined");
}

/* Yosys prints the text before it parses it, so a fault of syntax does no harm. */
static gfg_text expanded_by_yosys(const gfg_sources *sources, gfg_view view) {
    const gfg_workspace *w = &sources->workspace;
    const gfg_names files = gfg_view_put(sources, view, true);
    gfg_text all = gfg_text_new(w->ctx);
    for (int i = 0; i < files.len; i++)
        gfg_print(&all, "`include \"%s\"\n", files.at[i]);
    gfg_workspace_put(w, ALL_FILES, all);
    const char *script = gfg_format(w->ctx, "read_verilog -sv -defer -ppdump%s " ALL_FILES,
                                    gfg_include_flags(sources));
    gfg_workspace_run(
        w, (const char *const[]){gfg_tool_path(w->ctx, GFG_YOSYS), "-p", script, NULL}, LOG);
    char *start = strstr(gfg_workspace_get(w, LOG).at, "`file_push"),
         *end = start ? strstr(start, "\n-- END OF DUMP --") : NULL;
    gfg_text out = {.ctx = w->ctx};
    if (end)
        gfg_append(&out, start, (size_t)(end - start));
    return out;
}

static bool needs_preprocessor(const gfg_sources *sources) {
    for (int i = 0; i < sources->all.len; i++)
        for (const char *at = sources->all.at[i].text.at; (at = strchr(at, '`')); at++)
            if (!gfg_starts_with(at, "`default_nettype") && !gfg_starts_with(at, "`timescale"))
                return true;
    return false;
}

gfg_tokens gfg_view_tokens(const gfg_sources *sources, gfg_view view, bool *is_expanded) {
    gfg_tokens out = {0};
    *is_expanded = true;
    if (needs_preprocessor(sources)) {
        const gfg_text text = gfg_view_expand(sources, view)
                                  ? gfg_workspace_get(&sources->workspace, GFG_EXPANDED)
                                  : expanded_by_yosys(sources, view);
        *is_expanded = text.at != NULL;
        if (text.at) {
            gfg_tokenize(&out, text, 0);
            return out;
        }
    }
    for (int i = 0; i < sources->all.len; i++)
        gfg_tokenize(&out, seen_as(sources->all.at[i].text, view, -1), i);
    return out;
}

gfg_obstacle gfg_first_live_comment(const gfg_sources *sources) {
    for (int i = 0; i < sources->all.len; i++) {
        const char *text = sources->all.at[i].text.at;
        for (gfg_token t = {text, .line = 1}; gfg_next_lexeme(&t);) {
            const char *stop =
                gfg_starts_with(t.at, "//") ? memchr(t.at, '\r', (size_t)t.length) : NULL;
            const char *rest = stop ? stop + strspn(stop, "\r \t") : "\n";
            if (*rest != '\n' && !gfg_starts_with(rest, "//"))
                return (gfg_obstacle){NULL,
                                      "a carriage return ends this comment for some tools, which "
                                      "read the rest as code",
                                      gfg_sources_place(sources, i, t.line), "Remove it."};
            if (gfg_pragma_of(t.at, (size_t)t.length) == GFG_REVEAL)
                return (gfg_obstacle){NULL, "this pragma makes some tools read comments as code",
                                      gfg_sources_place(sources, i, t.line), "Remove it."};
        }
    }
    return (gfg_obstacle){0};
}
