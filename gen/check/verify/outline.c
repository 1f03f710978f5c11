/* The statements of a module and of a block have nearly one grammar, so one descent serves both. */
#include "check/verify/outliner.h"

#define ENDS "end endcase endfunction endtask join join_any join_none"
#define UNIT_ENDS "endmodule endinterface endpackage endprogram"
#define PROCESSES "always always_ff always_comb always_latch initial"
#define NETS "wire tri uwire wand wor"

enum { MAX_DEPTH = 10000, GLOBAL_SCOPE = 0 };

static void statement(gfg_outliner *o);

/* What one hidden token governs counts as hidden. */
static void move_to(gfg_outliner *o, const gfg_token *to) {
    for (; o->next < to && o->next->length; o->next++)
        o->in.access.is_hidden |= o->next->is_hidden;
}

static bool accept(gfg_outliner *o, const char *words) {
    const bool found = gfg_token_in(o->next, words);
    move_to(o, o->next + found);
    return found;
}

static bool is_over(const gfg_outliner *o) {
    return !o->next->length || gfg_token_in(o->next, ENDS " " UNIT_ENDS);
}

/* The next semicolon, or what shows that it is missing. */
static const gfg_token *semicolon(const gfg_token *t) {
    while (t->length && !gfg_token_in(t, "; ) begin " PROCESSES " " ENDS " " UNIT_ENDS))
        t = gfg_past(t);
    return t;
}

/* An expression in brackets, or a single token. */
static void term(gfg_outliner *o, gfg_access_kind kind) {
    const gfg_token *start = o->next;
    move_to(o, gfg_past(start));
    gfg_outline_expression(o, start, o->next, kind);
}

static void skip_label(gfg_outliner *o) {
    if (accept(o, ":"))
        move_to(o, o->next + 1);
}

static void open_scope(gfg_outliner *o, const gfg_token *opener) {
    const int scope = (int)(opener - o->tokens);
    if (scope != o->in.scope)
        o->outer_scopes[scope] = o->in.scope;
    o->in.scope = scope;
}

static void statements(gfg_outliner *o) {
    while (!is_over(o))
        statement(o);
    if (accept(o, ENDS))
        skip_label(o);
}

/* Whether the next statement belongs to the module itself. */
static bool is_item(const gfg_outliner *o) {
    return !o->in.block.first && o->in.routine == GFG_NONE;
}

static void open_block(gfg_outliner *o, gfg_block_kind kind, const gfg_token *first) {
    o->in.block.kind = kind;
    o->in.block.first = first;
    o->in.block.start = o->out.accesses.len;
}

/* In a loop, every arm can follow every other. */
static void arm(gfg_outliner *o, int choice) {
    const int outer = o->in.access.branch;
    if (!o->in.access.is_in_loop) {
        o->in.access.branch = o->out.branches.len;
        GFG_PUSH(o->ctx, o->out.branches, (gfg_branch){outer, choice, o->out.accesses.len});
    }
    o->in.block.is_conditional |= !o->in.block.first;
    statement(o);
    o->in.access.branch = outer;
}

static void if_statement(gfg_outliner *o) {
    term(o, GFG_READS);
    const int choice = o->out.accesses.len;
    if (!gfg_token_in(o->next, "else"))
        arm(o, choice);
    if (accept(o, "else"))
        arm(o, choice);
}

static void case_statement(gfg_outliner *o) {
    term(o, GFG_READS);
    const int choice = o->out.accesses.len;
    while (!is_over(o)) {
        const gfg_token *start = o->next, *t = start, *limit = semicolon(start);
        if (!accept(o, "default")) {
            for (int open = 0; t < limit && (open || !gfg_token_in(t, ":")); t = gfg_past(t))
                open += gfg_token_in(t, "?") - gfg_token_in(t, ":");
            move_to(o, t);
            gfg_outline_expression(o, start, t, GFG_READS);
        }
        accept(o, ":");
        arm(o, choice);
    }
    accept(o, "endcase");
}

static void loop_body(gfg_outliner *o) {
    o->in.access.is_in_loop = o->in.block.first != NULL;
    if (!o->in.block.first) {
        o->in.block.is_conditional = true;
        o->in.block.loop = o->in.scope;
    }
    statement(o);
}

/* The variables that its step writes are the loop's own. */
static void for_statement(gfg_outliner *o) {
    const gfg_token *start = o->next + (o->next->length > 0), *condition = semicolon(start);
    open_scope(o, o->next - 1);
    move_to(o, gfg_past(o->next));
    if (condition->at[0] == ';' && !gfg_token_in(start, "genvar")) {
        const gfg_token *step = semicolon(condition + 1);
        /* Functions often share a counter, whose last value does not matter. */
        const bool is_optional = o->in.access.is_optional;
        o->in.access.is_optional = false;
        gfg_outline_declaration(o, start, condition);
        gfg_outline_assignments(o, start, condition, GFG_BLOCKING);
        gfg_outline_expression(o, condition, step, GFG_READS);
        const int first = o->out.accesses.len;
        gfg_outline_assignments(o, step, o->next - 1, GFG_BLOCKING);
        o->counters.len = o->in.counters;
        for (int i = first; i < o->out.accesses.len; i++)
            if (o->out.accesses.at[i].kind == GFG_BLOCKING)
                GFG_PUSH(o->ctx, o->counters, o->out.accesses.at[i].variable);
        o->in.counters = o->counters.len;
        o->in.access.is_optional = is_optional;
    }
    loop_body(o);
}

static void while_statement(gfg_outliner *o) {
    term(o, GFG_READS);
    loop_body(o);
}

static void timing_control(gfg_outliner *o) {
    gfg_outliner_add(o, GFG_WAITS, GFG_NONE, o->next - 1);
    term(o, GFG_READS);
    statement(o);
}

static void assertion(gfg_outliner *o) {
    if (is_item(o))
        open_block(o, GFG_CONTINUOUS, o->next - 1);
    while (o->next->length && !gfg_token_in(o->next, "( ;"))
        move_to(o, o->next + 1);
    o->in.access.is_in_assertion = true;
    if_statement(o);
}

static void process(gfg_outliner *o) {
    const gfg_token *word = o->next - 1;
    const bool is_always = word->at[0] == 'a';
    open_block(o, is_always ? GFG_COMPLETE : GFG_INITIAL, word);
    if (is_always && accept(o, "@")) {
        const gfg_token *list = o->next;
        term(o, GFG_AWAKES);
        o->in.block.kind = o->next - list <= 3 && gfg_token_in(list + (o->next - list) / 2, "*")
                               ? GFG_IMPLIED
                               : GFG_LISTED;
        for (; list < o->next; list++)
            if (gfg_token_in(list, "posedge negedge edge"))
                o->in.block.kind = GFG_CLOCKED;
    }
    statement(o);
}

/* Its name also stands for its result, and so hides it from its own body. */
static void routine(gfg_outliner *o) {
    const gfg_token *word = o->next - 1, *end = semicolon(o->next), *name = word;
    while (gfg_past(name) < end && gfg_past(name)->at[0] != '(')
        name = gfg_past(name);
    o->in.routine = gfg_outliner_intern(o, &o->routine_index, name, o->routines.len);
    if (o->in.routine == o->routines.len)
        GFG_PUSH(o->ctx, o->routines, (gfg_routine){word, .scope = o->in.scope});
    open_scope(o, word);
    if (name + 2 < end)
        gfg_outline_declaration(o, name + 2, end - 1);
    gfg_outline_declaration(o, word, name + 1);
    move_to(o, end);
    statements(o);
}

void gfg_outline_call(gfg_outliner *o, int index) {
    gfg_routine *r = &o->routines.at[index];
    const gfg_surroundings caller = o->in;
    const gfg_token *resume = o->next;
    o->calls += !caller.access.is_in_call;
    if (!caller.block.first || r->last_call == o->calls)
        return;
    r->last_call = o->calls;
    o->in.scope = r->scope;
    o->in.access.is_in_call = true;
    o->in.access.delay = NULL;
    o->next = r->start;
    statement(o);
    o->next = resume;
    o->in = caller;
}

/* All that a package declares is taken to be visible everywhere. */
static void unit(gfg_outliner *o) {
    const gfg_token *word = o->next - 1;
    const int first = o->out.variables.len;
    o->in.module = word;
    if (!gfg_token_in(word, "package"))
        open_scope(o, word);
    for (bool imports = false; o->next->length && (imports || o->next->at[0] != ';');) {
        const gfg_token *t = o->next;
        move_to(o, gfg_past(t));
        imports = gfg_token_in(t, "import") || (imports && t->at[0] != ';');
        if (t->at[0] == '(' && t[-1].at[0] != '#')
            gfg_outline_declaration(o, t + 1, o->next - 1);
    }
    while (o->next->length && !gfg_token_in(o->next, UNIT_ENDS))
        statements(o);
    for (int v = first; v < o->out.variables.len; v++)
        o->out.variables.at[v].module_end = o->next;
}

/* Up to the word that ends it: "end" and its own first word. */
static void unsupported(gfg_outliner *o) {
    const gfg_token *word = o->next - 1, *t = o->next;
    while (t->length && !gfg_token_in(t, UNIT_ENDS) &&
           !(t->length > 3 && gfg_starts_with(t->at, "end") &&
             gfg_same_text(word, &(gfg_token){t->at + 3, .length = t->length - 3})))
        t++;
    o->next = t + (t->length && !gfg_token_in(t, UNIT_ENDS));
}

static void begin_end(gfg_outliner *o) {
    open_scope(o, o->next - 1);
    skip_label(o);
    statements(o);
}

/* Up to a semicolon: a declaration, an assignment, a call or an instance. */
static void simple_statement(gfg_outliner *o) {
    const gfg_token *start = o->next, *end = semicolon(gfg_past(start));
    const bool stands_alone = is_item(o);
    move_to(o, end + (end->at[0] == ';'));
    if (gfg_token_in(start, "parameter localparam defparam typedef import export genvar bind"))
        return;
    if (gfg_token_in(start, "return break continue disable")) {
        gfg_outline_expression(o, start + 1, end, GFG_READS);
        gfg_outliner_add(o, GFG_JUMPS, GFG_NONE, start);
        return;
    }
    const bool drives = gfg_token_in(start, "assign force release deassign"),
               declares = !drives && gfg_outline_declaration(o, start, end);
    const gfg_token *sign = start;
    while (sign < end && !gfg_token_in(sign, "="))
        sign = gfg_past(sign);
    if (declares && sign >= end)
        return;
    const bool is_net = gfg_token_in(start, NETS);
    if (stands_alone)
        open_block(o, declares && !is_net ? GFG_INITIAL : GFG_CONTINUOUS, start);
    if (stands_alone && !drives && !declares)
        gfg_outline_expression(o, start + 1, end, GFG_CONNECTS);
    else
        gfg_outline_assignments(o, start, end, drives || is_net ? GFG_DRIVES : GFG_BLOCKING);
}

static const struct {
    const char *words;
    void (*rest)(gfg_outliner *o); /* NULL if the word is a statement by itself. */
} grammar[] = {
    {"; ) else generate endgenerate", NULL},
    {"begin fork", begin_end},
    {"if", if_statement},
    {"case casex casez", case_statement},
    {"unique unique0 priority", statement},
    {"for foreach", for_statement},
    {"while repeat", while_statement},
    {"do forever", loop_body},
    {"# ## @ wait", timing_control},
    {"assert assume cover expect", assertion},
    {PROCESSES " final", process},
    {"function task", routine},
    {"module macromodule interface program package", unit},
    {"class property sequence specify primitive checker config", unsupported},
};

static void statement(gfg_outliner *o) {
    const gfg_surroundings outer = o->in;
    if (++o->depth > MAX_DEPTH)
        gfg_reject(o->ctx, "the design has more than %d nested statements.", MAX_DEPTH);
    if (gfg_is_name(o->next) && gfg_token_in(o->next + 1, ":") &&
        !gfg_token_in(o->next, "begin fork " ENDS " " UNIT_ENDS))
        move_to(o, o->next + 2);
    /* Older Verilog may use a keyword of SystemVerilog as a name. */
    int row = gfg_is_name(o->next) && gfg_token_in(o->next + 1, "= <= [") &&
                      !gfg_token_in(o->next, "function")
                  ? GFG_LENGTH(grammar)
                  : 0;
    while (row < GFG_LENGTH(grammar) && !accept(o, grammar[row].words))
        row++;
    if (row == GFG_LENGTH(grammar) && !is_over(o))
        simple_statement(o);
    else if (row < GFG_LENGTH(grammar) && grammar[row].rest)
        grammar[row].rest(o);
    if (o->in.block.first && !outer.block.first && o->in.block.start < o->out.accesses.len) {
        o->in.block.last = o->next - 1;
        o->in.block.end = o->out.accesses.len;
        GFG_PUSH(o->ctx, o->out.blocks, o->in.block);
    }
    o->in = outer;
    o->depth--;
}

gfg_outline gfg_outline_of(gfg_ctx *ctx, gfg_tokens tokens) {
    const gfg_token *list = tokens.at;
    gfg_outliner o = {
        ctx,
        .tokens = list,
        .outer_scopes = gfg_filled(ctx, tokens.len, GFG_NONE),
        gfg_table_new(ctx),
        gfg_table_new(ctx),
        .in = {GLOBAL_SCOPE, GFG_NONE, list, .block.loop = GFG_NONE, .access.branch = GFG_NONE}};
    for (int pass = 0; pass < 2; pass++, o.knows_names = true)
        for (o.next = list; o.next->length; accept(&o, UNIT_ENDS)) {
            gfg_poll(ctx);
            statements(&o);
        }
    return o.out;
}

bool gfg_can_follow(const gfg_outline *outline, int earlier, int later) {
    const gfg_access *x = &outline->accesses.at[earlier], *y = &outline->accesses.at[later];
    for (int b = y->branch; b != GFG_NONE; b = outline->branches.at[b].outer)
        if (outline->branches.at[b].choice <= earlier && earlier < outline->branches.at[b].first)
            return false;
    return earlier < later || (x->is_in_loop && y->is_in_loop && x->branch == y->branch);
}
