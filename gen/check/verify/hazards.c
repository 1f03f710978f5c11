/* A reader gives each assignment inside a block a nameless wire. So the block's own logic is what
 * lies behind its variables, as far back as the next named wires. Where that logic reads a named
 * wire, it reads the value that the variable had when the block woke. */
#include "check/verify/hazards.h"

#include <string.h>

enum { SEVERAL = -2 };

/* How the present block uses a variable. Each number is an access, or GFG_NONE. */
typedef struct {
    int block;
    int first_read, first_blocking, first_write;
    bool wakes, is_read_openly, is_uneven;
} use;

typedef struct {
    gfg_ctx *ctx;
    gfg_circuit *c;
    const gfg_sources *sources;
    const gfg_outline *o;
    gfg_binding binding;
    int *writer; /* For each variable: a block, GFG_NONE or SEVERAL. */
    use *uses;
    gfg_ints touched;   /* The variables of the present block. */
    int gates;          /* Before any was added. The arrays below cover those. */
    int *own, *reached; /* A gate is marked if these hold the present stamp, or wave. */
    int stamp, wave;
    gfg_signal *doubt; /* What the block's logic should read in place of a gate, or GFG_LOW. */
    gfg_ints logic, *readers;
} marker;

static bool is_write(const gfg_access *a) {
    return a->kind == GFG_BLOCKING || a->kind == GFG_NONBLOCKING || a->kind == GFG_DRIVES;
}

/* A gate whose value is unknown, or only if `unless_constant` is not a constant. */
static gfg_signal doubt_at(marker *m, int access, gfg_cause cause, gfg_signal unless_constant) {
    const gfg_token *t = m->o->accesses.at[access].token;
    const char *source = gfg_sources_place(m->sources, t->file, t->line);
    m->c->origin = m->c->labels.len;
    GFG_PUSH(m->ctx, m->c->labels, (gfg_label){.scope = "", .source = source});
    return unless_constant == GFG_NONE
               ? gfg_unknown(m->c, cause)
               : gfg_gate_add(m->c,
                              (gfg_gate){GFG_GATE_DOUBT, true, {unless_constant, (int)cause}, 0});
}

static void spoil_variable(marker *m, int variable, int access, gfg_cause cause) {
    const gfg_ints labels = m->binding.labels[variable];
    for (int k = 0; k < labels.len; k++)
        for (int i = 0; i < m->c->labels.at[labels.at[k]].width; i++) {
            const gfg_signal unknown = doubt_at(m, access, cause, GFG_NONE);
            gfg_gate *wire = &m->c->gates.at[m->c->labels.at[labels.at[k]].bits[i] >> 1];
            *wire = (gfg_gate){GFG_GATE_WIRE, true, {unknown, 0, 1}, wire->origin};
        }
}

/* Whether an earlier assignment to the variable may take effect after this one. */
static bool is_overtaken(const marker *m, int access) {
    const gfg_access *all = m->o->accesses.at, *a = &all[access];
    const use *u = &m->uses[a->variable];
    for (int i = u->first_write; u->is_uneven && i < access; i++)
        if (all[i].variable == a->variable && is_write(&all[i]) &&
            (all[i].kind != a->kind ||
             (all[i].delay && !(a->delay && gfg_same_text(all[i].delay, a->delay)))) &&
            gfg_can_follow(m->o, i, access))
            return true;
    return false;
}

/* Returns GFG_CAUSES if all tools agree on this access. */
static gfg_cause fault_of(const marker *m, const gfg_block *block, int access) {
    const gfg_access *a = &m->o->accesses.at[access];
    const bool acts = is_write(a) || a->kind == GFG_JUMPS,
               sets_first_value = block->kind == GFG_INITIAL && a->kind != GFG_DRIVES;
    if (a->kind == GFG_WAITS)
        return GFG_CAUSE_TIMING;
    if (acts && a->is_in_assertion)
        return GFG_CAUSE_ASSERTION;
    if (acts && a->is_hidden && !sets_first_value)
        return GFG_CAUSE_HIDDEN;
    if (is_write(a) && a->is_optional && !m->o->variables.at[a->variable].is_in_routine)
        return GFG_CAUSE_SIDE_EFFECT;
    if (is_write(a) && a->is_counter)
        return GFG_CAUSE_COUNTER;
    return is_write(a) && is_overtaken(m, access) ? GFG_CAUSE_MIXED : GFG_CAUSES;
}

/* A fault spoils its variable. If the block reads that too, it spoils all that the block writes. */
static void spoil_faults(marker *m, const gfg_block *block) {
    const gfg_access *all = m->o->accesses.at;
    for (int i = block->start; i < block->end; i++) {
        const gfg_cause cause = fault_of(m, block, i);
        if (cause == GFG_CAUSES)
            continue;
        const int variable = all[i].variable;
        bool spreads = variable == GFG_NONE || cause == GFG_CAUSE_COUNTER;
        for (int k = block->start; k < block->end && !spreads; k++)
            spreads = all[k].variable == variable && all[k].kind == GFG_READS &&
                      !all[k].is_in_assertion && !all[k].is_hidden &&
                      !(cause == GFG_CAUSE_SIDE_EFFECT && all[k].is_in_call);
        if (!spreads) {
            spoil_variable(m, variable, i, cause);
            continue;
        }
        for (int k = 0; k < m->touched.len; k++)
            if (m->uses[m->touched.at[k]].first_write != GFG_NONE)
                spoil_variable(m, m->touched.at[k], i, cause);
        return;
    }
}

static void survey(marker *m, int b) {
    const gfg_block *block = &m->o->blocks.at[b];
    m->touched.len = 0;
    for (int i = block->start; i < block->end; i++) {
        const gfg_access *a = &m->o->accesses.at[i];
        if (a->variable == GFG_NONE)
            continue;
        use *u = &m->uses[a->variable];
        if (u->block != b + 1) {
            *u = (use){b + 1, GFG_NONE, GFG_NONE, .first_write = GFG_NONE};
            GFG_PUSH(m->ctx, m->touched, a->variable);
        }
        if (a->kind == GFG_READS && u->first_read == GFG_NONE)
            u->first_read = i;
        if (a->kind == GFG_BLOCKING && u->first_blocking == GFG_NONE)
            u->first_blocking = i;
        if ((is_write(a) || a->kind == GFG_CONNECTS) && u->first_write == GFG_NONE)
            u->first_write = i;
        u->wakes |= a->kind == GFG_AWAKES;
        u->is_read_openly |= a->kind == GFG_READS && !a->is_in_call;
        if (is_write(a)) {
            const gfg_access *first = &m->o->accesses.at[u->first_write];
            u->is_uneven |= a->kind != first->kind || !a->delay != !first->delay ||
                            (a->delay && !gfg_same_text(a->delay, first->delay));
        }
    }
}

/* Whether no other block, and no other copy of this one, writes a part of the variable. */
static bool owns(const marker *m, int b, int variable) {
    const gfg_variable *v = &m->o->variables.at[variable];
    return m->writer[variable] == b && !v->is_far_reached &&
           (v->is_in_routine || v->scope >= m->o->blocks.at[b].loop);
}

/* Yosys's own reader gives an instance's wires one scope. slang starts their names alike. */
typedef struct {
    const char *scope, *prefix;
} instance;

typedef GFG_VEC(instance) instances;

static gfg_ints gates_of(const marker *m, int variable, instance in) {
    gfg_ints out = {0};
    for (int k = 0; k < m->binding.labels[variable].len; k++) {
        const gfg_label *label = &m->c->labels.at[m->binding.labels[variable].at[k]];
        if (label->scope == in.scope && gfg_starts_with(label->name, in.prefix))
            for (int i = 0; i < label->width; i++)
                GFG_PUSH(m->ctx, out, label->bits[i] >> 1);
    }
    return out;
}

static int inputs_of(const gfg_gate *gate) {
    return gate->kind == GFG_GATE_REGISTER ? 2 : gfg_gate_inputs(gate);
}

static void add_logic(marker *m, int gate) {
    if (gate < m->gates && m->own[gate] != m->stamp) {
        m->own[gate] = m->stamp;
        GFG_PUSH(m->ctx, m->logic, gate);
    }
}

/* Lists and stamps the block's own logic in one instance. */
static void find_logic(marker *m, int b, instance in) {
    m->stamp++;
    m->logic.len = 0;
    for (int k = 0; k < m->touched.len; k++) {
        const int v = m->touched.at[k];
        const bool counts =
            m->o->blocks.at[b].kind == GFG_CLOCKED ? owns(m, b, v) : m->writer[v] == b;
        const gfg_ints gates = counts ? gates_of(m, v, in) : (gfg_ints){0};
        for (int i = 0; i < gates.len; i++)
            add_logic(m, gates.at[i]);
    }
    for (int k = 0; k < m->logic.len; k++) {
        const gfg_gate *gate = &m->c->gates.at[m->logic.at[k]];
        for (int i = 0; i < inputs_of(gate); i++)
            if (gate->in[i] > GFG_HIGH && gate->in[i] >> 1 < m->gates &&
                !m->binding.is_named[gate->in[i] >> 1])
                add_logic(m, gate->in[i] >> 1);
    }
}

/* Makes the block's logic read the doubts, and forgets them. */
static void redirect(marker *m, gfg_ints doubted) {
    for (int k = 0; k < m->logic.len; k++) {
        gfg_gate *gate = &m->c->gates.at[m->logic.at[k]];
        for (int i = 0; i < inputs_of(gate); i++)
            if (gate->in[i] >> 1 < m->gates && m->doubt[gate->in[i] >> 1])
                gate->in[i] = m->doubt[gate->in[i] >> 1] ^ (gate->in[i] & 1);
    }
    for (int k = 0; k < doubted.len; k++)
        m->doubt[doubted.at[k]] = GFG_LOW;
}

/* Why a block without a clock may not wake when this variable changes, or else GFG_CAUSES. */
static gfg_cause blindness_to(const marker *m, int b, int variable) {
    const gfg_block_kind kind = m->o->blocks.at[b].kind;
    const use *u = &m->uses[variable];
    if (u->first_read == GFG_NONE)
        return GFG_CAUSES;
    if (u->first_blocking != GFG_NONE || (kind == GFG_COMPLETE && u->first_write != GFG_NONE))
        return owns(m, b, variable) ? GFG_CAUSE_STALE : GFG_CAUSES;
    const bool wakes = kind == GFG_COMPLETE || (kind == GFG_LISTED ? u->wakes : u->is_read_openly);
    return wakes || m->o->variables.at[variable].is_in_routine ? GFG_CAUSES : GFG_CAUSE_SENSITIVITY;
}

static void doubt_blind_reads(marker *m, int b, instance in) {
    gfg_ints doubted = {0};
    for (int k = 0; k < m->touched.len; k++) {
        const int v = m->touched.at[k];
        const gfg_cause cause = blindness_to(m, b, v);
        const gfg_ints gates = cause == GFG_CAUSES ? (gfg_ints){0} : gates_of(m, v, in);
        for (int i = 0; i < gates.len; i++) {
            m->doubt[gates.at[i]] = doubt_at(m, m->uses[v].first_read, cause, 2 * gates.at[i]);
            GFG_PUSH(m->ctx, doubted, gates.at[i]);
        }
    }
    if (doubted.len) {
        find_logic(m, b, in);
        redirect(m, doubted);
    }
}

static void list_readers(marker *m) {
    m->readers = GFG_NEW(m->ctx, gfg_ints, m->gates);
    for (int g = 1; g < m->gates; g++)
        for (int i = 0; i < inputs_of(&m->c->gates.at[g]); i++)
            if (m->c->gates.at[g].in[i] >> 1 < m->gates)
                GFG_PUSH(m->ctx, m->readers[m->c->gates.at[g].in[i] >> 1], g);
}

/* A blocking assignment on a clock takes effect while other blocks still read at that edge. So it
 * races with each register outside its block that it reaches. Marks what it reaches on the way, and
 * returns whether there is any such gate. */
static bool doubt_other_registers(marker *m, int variable, instance in) {
    gfg_ints front = gates_of(m, variable, in);
    const int sources = front.len;
    m->wave++;
    for (int k = 0; k < front.len; k++)
        for (int i = 0; i < m->readers[front.at[k]].len; i++) {
            const int g = m->readers[front.at[k]].at[i];
            if (m->own[g] == m->stamp || m->reached[g] == m->wave)
                continue;
            m->reached[g] = m->wave;
            if (m->c->gates.at[g].kind != GFG_GATE_REGISTER) {
                GFG_PUSH(m->ctx, front, g);
                continue;
            }
            const gfg_signal next = doubt_at(m, m->uses[variable].first_blocking, GFG_CAUSE_RACE,
                                             m->c->gates.at[g].in[0]);
            m->c->gates.at[g].in[0] = next;
        }
    return front.len > sources;
}

/* It also races with its own block, where that reads afterwards what it has reached. Another copy
 * of the block may read that at any time. */
static void doubt_later_reads(marker *m, const gfg_block *block, int write, instance in) {
    gfg_ints doubted = {0};
    for (int r = block->start; r < block->end; r++) {
        const gfg_access *a = &m->o->accesses.at[r];
        if (a->kind != GFG_READS || !(block->loop != GFG_NONE || gfg_can_follow(m->o, write, r)))
            continue;
        const gfg_ints gates = gates_of(m, a->variable, in);
        for (int i = 0; i < gates.len; i++)
            if (m->reached[gates.at[i]] == m->wave && !m->doubt[gates.at[i]]) {
                m->doubt[gates.at[i]] = doubt_at(m, write, GFG_CAUSE_RACE, 2 * gates.at[i]);
                GFG_PUSH(m->ctx, doubted, gates.at[i]);
            }
    }
    if (doubted.len)
        redirect(m, doubted);
}

static void doubt_races(marker *m, int b, instance in) {
    const gfg_block *block = &m->o->blocks.at[b];
    if (!m->readers)
        list_readers(m);
    find_logic(m, b, in);
    for (int k = 0; k < m->touched.len; k++) {
        const int v = m->touched.at[k], first = m->uses[v].first_blocking;
        if (first == GFG_NONE || !doubt_other_registers(m, v, in))
            continue;
        for (int w = first; w < block->end; w++)
            if (m->o->accesses.at[w].variable == v && m->o->accesses.at[w].kind == GFG_BLOCKING)
                doubt_later_reads(m, block, w, in);
    }
}

/* Of the present block's module. One variable shows them all, and best an outermost one. */
static instances instances_of(const marker *m) {
    int best = GFG_NONE;
    for (int k = 0; k < m->touched.len; k++) {
        const gfg_variable *v = &m->o->variables.at[m->touched.at[k]];
        const bool is_better =
            best == GFG_NONE || (v->is_outermost && !m->o->variables.at[best].is_outermost);
        if (m->binding.labels[m->touched.at[k]].len && is_better)
            best = m->touched.at[k];
    }
    instances out = {0};
    for (int k = 0; best != GFG_NONE && k < m->binding.labels[best].len; k++) {
        const gfg_label *label = &m->c->labels.at[m->binding.labels[best].at[k]];
        const gfg_variable *v = &m->o->variables.at[best];
        const char *dot =
            v->is_outermost && v->name->at[0] != '\\' ? strrchr(label->name, '.') : NULL;
        const instance in = {
            label->scope,
            gfg_format(m->ctx, "%.*s", dot ? (int)(dot + 1 - label->name) : 0, label->name)};
        if (!out.len || in.scope != out.at[out.len - 1].scope ||
            !gfg_equal(in.prefix, out.at[out.len - 1].prefix))
            GFG_PUSH(m->ctx, out, in);
    }
    return out;
}

static bool reads_doubtfully(const marker *m, int b) {
    const gfg_block_kind kind = m->o->blocks.at[b].kind;
    bool found = false;
    for (int k = 0; k < m->touched.len && kind != GFG_INITIAL; k++)
        found |= kind == GFG_CLOCKED ? m->uses[m->touched.at[k]].first_blocking != GFG_NONE
                                     : blindness_to(m, b, m->touched.at[k]) != GFG_CAUSES;
    return found;
}

static int *writers_of(const marker *m) {
    int *writer = gfg_filled(m->ctx, m->o->variables.len, GFG_NONE);
    for (int b = 0; b < m->o->blocks.len; b++) {
        const gfg_block *block = &m->o->blocks.at[b];
        for (int i = block->start; i < block->end; i++) {
            const int v = m->o->accesses.at[i].variable;
            if (m->binding.is_built[b] && block->kind != GFG_INITIAL &&
                is_write(&m->o->accesses.at[i]))
                writer[v] = writer[v] == GFG_NONE || writer[v] == b ? b : SEVERAL;
        }
    }
    return writer;
}

/* Several blocks may share a variable, such as a loop's counter, if nothing else reads it. slang
 * writes each of them as a continuous driver. */
static void count_as_processes(const marker *m) {
    bool *is_driven = GFG_NEW(m->ctx, bool, m->o->variables.len);
    for (const gfg_access *a = m->o->accesses.at; a && a < m->o->accesses.at + m->o->accesses.len;
         a++)
        if (a->kind == GFG_DRIVES || a->kind == GFG_CONNECTS)
            is_driven[a->variable] = true;
    for (int v = 0; v < m->o->variables.len; v++)
        for (int k = 0; m->writer[v] == SEVERAL && !is_driven[v] && k < m->binding.labels[v].len;
             k++) {
            const gfg_label *label = &m->c->labels.at[m->binding.labels[v].at[k]];
            for (gfg_gate *wire = m->c->gates.at + label->first;
                 wire < m->c->gates.at + label->first + label->width; wire++) {
                wire->in[2] += wire->in[1];
                wire->in[1] = 0;
            }
        }
}

void gfg_mark_hazards(gfg_circuit *c, const void *user) {
    const gfg_hazards *hazards = user;
    gfg_ctx *ctx = c->ctx;
    marker m = {ctx,
                c,
                hazards->sources,
                &hazards->outline,
                gfg_bind(hazards, c),
                .uses = GFG_NEW(ctx, use, hazards->outline.variables.len),
                .gates = c->gates.len,
                GFG_NEW(ctx, int, c->gates.len),
                GFG_NEW(ctx, int, c->gates.len),
                .doubt = GFG_NEW(ctx, gfg_signal, c->gates.len)};
    m.writer = writers_of(&m);
    count_as_processes(&m);
    for (int b = 0; b < m.o->blocks.len; b++) {
        if (!m.binding.is_built[b])
            continue;
        gfg_poll(ctx);
        survey(&m, b);
        const instances all = reads_doubtfully(&m, b) ? instances_of(&m) : (instances){0};
        for (int i = 0; i < all.len; i++)
            (m.o->blocks.at[b].kind == GFG_CLOCKED ? doubt_races : doubt_blind_reads)(&m, b,
                                                                                      all.at[i]);
        spoil_faults(&m, &m.o->blocks.at[b]);
    }
}
