#include "check/verify/runaway.h"

#include <ctype.h>
#include <string.h>

#include "check/verify/tokens.h"

/* Yosys 0.23 takes a quarter of this: 8 s for a loop over the pairs of bits of GF(2^128). */
enum { LEAST_SECONDS = 6, PAIRS_A_SECOND = 512, BYTES_A_SECOND = 20000, TABLE_SECONDS = 60 };
enum { MOST_TABLE_BITS = 16, MOST_SUSPECTS = 4, LONG_NUMBER = 7 };

/* In the order of suspicion. */
typedef enum { RECURSION, OPEN_LOOP, LARGE_NUMBER, COUNTED_LOOP, TABLE, HARMLESS } suspicion;

typedef struct {
    gfg_token t, before;
    gfg_token module, routine, macro; /* The names of those that are open. */
    bool wants_name;
} scanner;

static bool next_word(scanner *s) {
    s->before = s->t;
    while (gfg_next_lexeme(&s->t)) {
        if (*s->t.at == '\n' && s->t.at[-1] != '\\')
            s->macro.length = 0;
        if (!gfg_is_blank(&s->t))
            return true;
    }
    return false;
}

/* Whether a module, a function, a task or a macro uses itself here. */
static bool recurs(scanner *s) {
    const gfg_token *t = &s->t;
    if (s->wants_name && gfg_token_in(t, "( ;")) {
        s->routine = s->before;
        return s->wants_name = false;
    }
    s->wants_name |= gfg_token_in(t, "function task");
    if (gfg_token_in(t, "endfunction endtask endmodule"))
        (t->at[3] == 'm' ? &s->module : &s->routine)->length = 0;
    if (gfg_token_in(&s->before, "module `define")) {
        *(s->before.at[0] == 'm' ? &s->module : &s->macro) = *t;
        return false;
    }
    const gfg_token called = {t->at + 1, .length = t->length - 1};
    return (s->macro.length && *t->at == '`' && gfg_same_text(&called, &s->macro)) ||
           (s->routine.length && *t->at == '(' && gfg_same_text(&s->before, &s->routine)) ||
           (s->module.length && gfg_same_text(t, &s->module) && *s->before.at != '.');
}

static suspicion suspicion_of(scanner *s, const gfg_source *source) {
    const gfg_token *t = &s->t;
    if (recurs(s) ||
        (gfg_token_in(&s->before, "`include") && gfg_starts_with(t->at + 1, source->copy)))
        return RECURSION;
    if (gfg_token_in(t, "while forever"))
        return OPEN_LOOP;
    if (isdigit((unsigned char)*t->at) &&
        (t->length >= LONG_NUMBER ||
         (t->length > 1 && *t->at > '1' && t->at - s->before.at < 3 &&
          (gfg_starts_with(s->before.at - 1, "<<") || gfg_starts_with(s->before.at - 1, "**")))))
        return LARGE_NUMBER;
    return gfg_token_in(t, "for repeat") ? COUNTED_LOOP
           : gfg_token_in(t, "initial")  ? TABLE
                                         : HARMLESS;
}

/* The first few places of each kind. */
typedef struct {
    gfg_location at[HARMLESS][MOST_SUSPECTS];
    int count[HARMLESS];
} findings;

static findings scan(const gfg_sources *sources) {
    findings f = {0};
    for (int i = 0; i < sources->all.len; i++) {
        const gfg_source *source = &sources->all.at[i];
        /* The newline lets it look one character back anywhere. */
        const char *text = gfg_format(source->text.ctx, "\n%s", source->text.at);
        int listed[HARMLESS] = {0};
        for (scanner s = {.t = {text, .length = 1}}; next_word(&s);) {
            const suspicion kind = suspicion_of(&s, source);
            if (kind == HARMLESS || f.count[kind] == MOST_SUSPECTS || s.t.line == listed[kind])
                continue;
            listed[kind] = s.t.line;
            f.at[kind][f.count[kind]++] = (gfg_location){source->path, i, s.t.line};
        }
    }
    return f;
}

int gfg_reader_seconds(const gfg_sources *sources, const gfg_spec *spec) {
    const findings f = scan(sources);
    const int width = spec->element_width;
    int64_t bytes = 0;
    for (int i = 0; i < sources->all.len; i++)
        bytes += sources->all.at[i].text.len;
    /* A loop that no counter bounds is far more often endless than long. */
    const int64_t pairs =
        (int64_t)width * spec->shares * spec->widths[GFG_PORT_A] / (f.count[OPEN_LOOP] ? 4 : 1);
    const bool fills_table =
        f.count[TABLE] && f.count[COUNTED_LOOP] && !f.count[OPEN_LOOP] && width <= MOST_TABLE_BITS;
    return (int)(LEAST_SECONDS + pairs / PAIRS_A_SECOND + bytes / BYTES_A_SECOND) +
           (fills_table ? TABLE_SECONDS : 0);
}

const char *gfg_runaway_suspects(const gfg_sources *sources) {
    static const char *const names[] = {"recursion", "loop", "large number", "loop"};
    const findings f = scan(sources);
    gfg_text out = gfg_text_new(sources->workspace.ctx);
    for (int kind = 0, shown = 0; kind < TABLE; kind++)
        for (int i = 0; i < f.count[kind] && shown < MOST_SUSPECTS; i++)
            gfg_print(&out, "%sthe %s at %s:%d", shown++ ? ", or " : "", names[kind],
                      f.at[kind][i].path, f.at[kind][i].line);
    return out.at;
}
