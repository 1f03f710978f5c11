#include <ctype.h>
#include <string.h>

#include "check/verify/outliner.h"

#define COMPOUND "+= -= *= /= %= &= |= ^= <<= >>= <<<= >>>= ++ --"

enum { LONGEST_NAME = 1024 };

static int nesting_of(const gfg_token *t) {
    const char c = t->at[0];
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

const gfg_token *gfg_past(const gfg_token *t) {
    int depth = 0;
    do
        depth += nesting_of(t);
    while (t->length && (++t, depth > 0));
    return t;
}

/* Past the selects and the members that follow a name. */
static const gfg_token *past_selects(const gfg_token *t) {
    for (t++; gfg_token_in(t, "[ ."); t = gfg_past(t))
        t += t->at[0] == '.';
    return t;
}

typedef struct {
    int scope;
    char name[LONGEST_NAME];
} key;

static size_t make_key(key *out, int scope, const gfg_token *name) {
    const int escaped = name->at[0] == '\\';
    const size_t length = (size_t)GFG_MIN(name->length - escaped, LONGEST_NAME);
    out->scope = scope;
    memcpy(out->name, name->at + escaped, length);
    return offsetof(key, name) + length;
}

int gfg_outliner_intern(gfg_outliner *o, gfg_table *table, const gfg_token *name, int value) {
    key k;
    return gfg_table_intern(table, &k, make_key(&k, o->in.scope, name), value);
}

/* Finds the nearest variable or routine of this name. The other is GFG_NONE. */
static int look_up(const gfg_outliner *o, const gfg_token *name, int *routine) {
    int variable = *routine = GFG_NONE;
    for (int scope = o->in.scope; scope != GFG_NONE && variable < 0 && *routine < 0;
         scope = o->outer_scopes[scope]) {
        key k;
        const size_t length = make_key(&k, scope, name);
        variable = gfg_table_find(&o->variable_index, &k, length);
        *routine = variable < 0 ? gfg_table_find(&o->routine_index, &k, length) : GFG_NONE;
    }
    return variable;
}

static void declare(gfg_outliner *o, const gfg_token *name) {
    const int v = gfg_outliner_intern(o, &o->variable_index, name, o->out.variables.len);
    if (v == o->out.variables.len)
        GFG_PUSH(o->ctx, o->out.variables,
                 (gfg_variable){name, name, o->in.module, o->in.module,
                                o->tokens + o->in.scope == o->in.module, o->in.routine != GFG_NONE,
                                .scope = o->in.scope});
    o->out.variables.at[v].last_name = name;
}

void gfg_outliner_add(gfg_outliner *o, gfg_access_kind kind, int variable, const gfg_token *token) {
    if (!o->knows_names || !o->in.block.first)
        return;
    gfg_access access = o->in.access;
    access.kind = kind;
    access.variable = variable;
    access.token = token;
    for (int i = 0; i < o->in.counters && kind != GFG_READS; i++)
        access.is_counter |= o->counters.at[i] == variable;
    GFG_PUSH(o->ctx, o->out.accesses, access);
}

/* A declared name is one that ends a declarator. The first also has a type before it. */
bool gfg_outline_declaration(gfg_outliner *o, const gfg_token *start, const gfg_token *end) {
    gfg_routine *routine =
        o->in.routine == GFG_NONE || o->knows_names ? NULL : &o->routines.at[o->in.routine];
    const gfg_token *direction = NULL;
    bool found = false, in_value = false;
    for (const gfg_token *t = start; t < end; t = gfg_past(t)) {
        in_value = t->at[0] != ',' && (in_value || gfg_token_in(t, "= <= " COMPOUND));
        direction = gfg_token_in(t, "input output inout ref") ? t : direction;
        if (in_value || !gfg_is_name(t))
            continue;
        const gfg_token *after = past_selects(t);
        const bool is_argument = routine && (direction || *end->at == ')'),
                   has_type = t > start && (gfg_is_name(t - 1) || nesting_of(t - 1) < 0 ||
                                            isdigit((unsigned char)t[-1].at[0]));
        if (!(after >= end || gfg_token_in(after, ", =")) || !(found || has_type || is_argument))
            continue;
        found = true;
        declare(o, t);
        if (is_argument && routine->arguments < 64)
            routine->outputs |= (uint64_t)(direction && !gfg_token_in(direction, "input"))
                                << routine->arguments++;
    }
    return found;
}

/* The end of the argument or the assignment that starts here. */
static const gfg_token *next_comma(const gfg_token *t, const gfg_token *end) {
    while (t < end && t->at[0] != ',')
        t = gfg_past(t);
    return GFG_MIN(t, end);
}

/* Every tool runs a call on constants as a program, so it can hold no hazard. */
static bool is_constant_since(const gfg_outliner *o, int first) {
    bool is_constant = !o->in.access.is_in_call;
    for (int i = first; i < o->out.accesses.len; i++) {
        const gfg_access *a = &o->out.accesses.at[i];
        is_constant &= a->variable == GFG_NONE ? a->kind == GFG_JUMPS
                                               : o->out.variables.at[a->variable].is_in_routine;
    }
    return is_constant;
}

/* Returns the token after the call. */
static const gfg_token *call(gfg_outliner *o, int routine, const gfg_token *name) {
    const gfg_token *after = name[1].at[0] == '(' ? gfg_past(name + 1) : name + 1, *end = after - 1;
    const int first = o->out.accesses.len;
    gfg_outline_expression(o, name + 2, end, GFG_READS);
    gfg_outline_call(o, routine);
    if (is_constant_since(o, first))
        o->out.accesses.len = first;
    uint64_t outputs = o->routines.at[routine].outputs;
    for (const gfg_token *t = name + 2; t < end && outputs; t = next_comma(t, end) + 1) {
        if (outputs & 1 && t->at[0] != '.')
            gfg_outline_expression(o, t, next_comma(t, end), GFG_BLOCKING);
        outputs >>= 1;
    }
    return after;
}

void gfg_outline_expression(gfg_outliner *o, const gfg_token *start, const gfg_token *end,
                            gfg_access_kind kind) {
    const gfg_token *index_end = start;
    const bool was_optional = o->in.access.is_optional;
    for (const gfg_token *t = start; t < end && o->knows_names; t++) {
        o->in.access.is_optional |= gfg_token_in(t, "&& || ?");
        if (t >= index_end && t->at[0] == '[')
            index_end = gfg_past(t);
        int routine = GFG_NONE;
        const int variable = gfg_is_name(t) ? look_up(o, t, &routine) : GFG_NONE;
        if (t > start && t[-1].at[0] == '.') {
            if (variable != GFG_NONE && kind != GFG_CONNECTS)
                o->out.variables.at[variable].is_far_reached = true;
        } else if (routine != GFG_NONE)
            t = call(o, routine, t) - 1;
        else if (variable != GFG_NONE) {
            gfg_outliner_add(o, t < index_end ? GFG_READS : kind, variable, t);
            if (kind == GFG_READS && (gfg_token_in(past_selects(t), "= " COMPOUND) ||
                                      (t > start && gfg_token_in(t - 1, "++ --"))))
                gfg_outliner_add(o, GFG_BLOCKING, variable, t);
        }
    }
    o->in.access.is_optional = was_optional;
}

/* A nonblocking assignment may have a constant delay, which does not hold up its block. Returns
 * the start of the value. */
static const gfg_token *timing_in(gfg_outliner *o, const gfg_token *sign, gfg_access_kind kind) {
    if (!gfg_token_in(sign + 1, "# @ repeat"))
        return sign + 1;
    const int before = o->out.accesses.len;
    const gfg_token *value = gfg_past(sign + 2);
    gfg_outline_expression(o, sign + 2, value, GFG_READS);
    if (kind != GFG_NONBLOCKING || sign[1].at[0] != '#' || o->out.accesses.len > before)
        gfg_outliner_add(o, GFG_WAITS, GFG_NONE, sign);
    o->in.access.delay = sign + 2 + (sign[2].at[0] == '(');
    return value;
}

void gfg_outline_assignments(gfg_outliner *o, const gfg_token *start, const gfg_token *end,
                             gfg_access_kind kind) {
    for (const gfg_token *comma; start < end; start = comma + 1) {
        const gfg_token *sign = start;
        comma = next_comma(start, end);
        while (sign < comma && !gfg_token_in(sign, "= <= " COMPOUND))
            sign = gfg_past(sign);
        if (sign >= comma || gfg_token_in(sign, COMPOUND)) {
            gfg_outline_expression(o, start, comma, GFG_READS);
            continue;
        }
        const gfg_access_kind own = sign->at[0] == '<' ? GFG_NONBLOCKING : kind;
        gfg_outline_expression(o, timing_in(o, sign, own), comma, GFG_READS);
        gfg_outline_expression(o, start, sign, own);
        o->in.access.delay = NULL;
    }
}
