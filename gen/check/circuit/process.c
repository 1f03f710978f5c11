/* Assignments and processes, as multiplexers and registers.
 *
 * Yosys's parser has put each blocking assignment on a wire of its own. So a process only chooses,
 * for each of those wires, the last assignment on the branch that is taken. */
#include "check/circuit/scope.h"

enum { UNSET = -1, MAX_NESTING = 10000, MAX_COUNTED_BITS = 20 };

typedef struct {
    int bit;
    gfg_signal value;
} setting;

typedef GFG_VEC(setting) settings;

typedef struct {
    gfg_circuit *c;
    const gfg_instance *instance;
    const gfg_rtl_statement *next;
    gfg_signal *values; /* For each of the module's bits, on the present branch. */
    settings trail;     /* The values that those replaced. */
    int *column;        /* Scratch, for each bit. It rests at UNSET. */
    gfg_signal path;    /* High if the present branch is taken. */
    int nesting;
} walker;

typedef struct {
    gfg_signal taken; /* If no earlier one is. */
    bool is_default;
    settings made;
} branch;

static void set(walker *w, int bit, gfg_signal value) {
    GFG_PUSH(w->c->ctx, w->trail, (setting){bit, w->values[bit]});
    w->values[bit] = value;
}

static gfg_signal matches(const walker *w, gfg_ints subject, gfg_ints patterns) {
    gfg_signal any = !subject.len || !patterns.len;
    for (int start = 0; subject.len && start + subject.len <= patterns.len; start += subject.len) {
        gfg_signal all = GFG_HIGH;
        for (int i = subject.len - 1; i >= 0; i--)
            if (subject.at[i] != GFG_RTL_ANY && patterns.at[start + i] != GFG_RTL_ANY)
                all = gfg_and(w->c, all,
                              gfg_xor(w->c, gfg_instance_bit(w->instance, subject.at[i]),
                                      gfg_instance_bit(w->instance, patterns.at[start + i])) ^
                                  1);
        any = gfg_or(w->c, any, all);
    }
    return any;
}

/* The values of a narrow subject that no case has named yet. */
typedef struct {
    bool *named;
    int left;
} coverage;

static coverage coverage_of(gfg_ctx *ctx, gfg_ints subject) {
    return subject.len && subject.len <= MAX_COUNTED_BITS
               ? (coverage){GFG_NEW(ctx, bool, 1 << subject.len), 1 << subject.len}
               : (coverage){NULL, 1};
}

static void cover(coverage *c, int width, gfg_ints patterns) {
    for (int start = 0; c->named && start + width <= patterns.len; start += width) {
        int value = 0;
        for (int i = width - 1; i >= 0 && value >= 0; i--) {
            const int bit = patterns.at[start + i];
            value = bit == GFG_RTL_0 || bit == GFG_RTL_1 ? 2 * value + (bit == GFG_RTL_1) : -1;
        }
        if (value >= 0 && !c->named[value]) {
            c->named[value] = true;
            c->left--;
        }
    }
}

static void walk(walker *w);

/* Walks one case's body, and takes back what it set. */
static settings try_branch(walker *w) {
    const int start = w->trail.len;
    walk(w);
    settings made = {0};
    for (int i = start; i < w->trail.len; i++)
        GFG_PUSH(w->c->ctx, made, (setting){w->trail.at[i].bit, w->values[w->trail.at[i].bit]});
    for (; w->trail.len > start; w->trail.len--)
        w->values[w->trail.at[w->trail.len - 1].bit] = w->trail.at[w->trail.len - 1].value;
    return made;
}

typedef GFG_VEC(branch) branches;

/* Each bit that some branch sets, with its value if no branch is taken. */
static settings list_bits(walker *w, branches all) {
    settings bits = {0};
    for (int b = 0; b < all.len; b++)
        for (int i = 0; i < all.at[b].made.len; i++) {
            const int bit = all.at[b].made.at[i].bit;
            if (w->column[bit] != UNSET)
                continue;
            w->column[bit] = bits.len;
            GFG_PUSH(w->c->ctx, bits, (setting){bit, w->values[bit]});
        }
    return bits;
}

/* `broken` makes every bit unknown while it is high, and `taint` is added to each. A wire that a
 * branch leaves unset belongs to a statement in another branch, and nothing outside that reads it.
 */
static void merge(walker *w, branches all, gfg_signal broken, gfg_signal taint) {
    const settings bits = list_bits(w, all);
    const gfg_ints result = gfg_word(w->c->ctx, bits.len, GFG_LOW),
                   own = gfg_word(w->c->ctx, bits.len, GFG_LOW);
    for (int i = 0; i < bits.len; i++)
        result.at[i] = bits.at[i].value;
    for (int b = all.len - 1; b >= 0; b--) {
        for (int i = 0; i < bits.len; i++)
            own.at[i] = bits.at[i].value;
        for (int i = 0; i < all.at[b].made.len; i++)
            own.at[w->column[all.at[b].made.at[i].bit]] = all.at[b].made.at[i].value;
        for (int i = 0; i < bits.len; i++)
            if (own.at[i] != UNSET)
                result.at[i] = result.at[i] == UNSET
                                   ? own.at[i]
                                   : gfg_mux(w->c, all.at[b].taken, own.at[i], result.at[i]);
    }
    const gfg_signal unknown = broken == GFG_LOW ? GFG_LOW : gfg_unknown(w->c, GFG_CAUSE_CASE);
    for (int i = 0; i < bits.len; i++) {
        w->column[bits.at[i].bit] = UNSET;
        set(w, bits.at[i].bit, gfg_xor(w->c, gfg_mux(w->c, broken, unknown, result.at[i]), taint));
    }
}

/* Synthesis may do anything where a case is not as full or as parallel as it is marked. */
static gfg_signal breaks_its_marks(gfg_circuit *c, const gfg_rtl_statement *s, branches all) {
    gfg_signal any = GFG_LOW, several = GFG_LOW;
    for (int b = 0; b < all.len && (s->is_full || s->is_parallel); b++) {
        if (s->is_parallel && !all.at[b].is_default)
            several = gfg_or(c, several, gfg_and(c, any, all.at[b].taken));
        any = gfg_or(c, any, all.at[b].taken);
    }
    return gfg_or(c, several, s->is_full ? any ^ 1 : GFG_LOW);
}

static void walk_switch(walker *w, const gfg_rtl_statement *s) {
    gfg_ctx *ctx = w->c->ctx;
    if (++w->nesting > MAX_NESTING)
        gfg_reject(ctx, "a process has more than %d nested conditions.", MAX_NESTING);
    const uint64_t mark = gfg_mark(ctx);
    gfg_instance_at(w->instance, s->source);
    const int label = w->c->origin;
    coverage values = coverage_of(ctx, s->left);
    branches all = {0};
    int possible = 0; /* The branches up to the one that names the last value. */
    const gfg_signal path = w->path;
    gfg_signal untaken = path;
    while (w->next->kind == GFG_RTL_CASE) {
        const gfg_ints patterns = w->next++->left;
        w->c->origin = label;
        const gfg_signal taken = matches(w, s->left, patterns);
        possible += values.left > 0;
        cover(&values, s->left.len, patterns);
        w->path = gfg_and(w->c, untaken, taken);
        GFG_PUSH(ctx, w->c->conditions, w->path);
        untaken = gfg_and(w->c, untaken, taken ^ 1);
        const settings made = try_branch(w);
        GFG_PUSH(ctx, all, (branch){taken, !patterns.len, made});
    }
    GFG_PUSH(ctx, w->c->conditions, untaken);
    w->path = path;
    w->next += w->next->kind == GFG_RTL_END;
    w->c->origin = label;
    const gfg_signal broken = breaks_its_marks(w->c, s, all);
    /* Only an unknown subject gets past cases that name every value. */
    gfg_signal taint = GFG_LOW;
    if (values.left == 0 && possible > 0) {
        all.at[possible - 1].taken = GFG_HIGH;
        taint = gfg_taint(w->c, gfg_instance_word(w->instance, s->left));
    }
    merge(w, all, broken, taint);
    gfg_release(ctx, mark);
    w->nesting--;
}

/* Up to the next case, the first event, or the end. */
static void walk(walker *w) {
    while (w->next->kind == GFG_RTL_ASSIGN || w->next->kind == GFG_RTL_SWITCH) {
        const gfg_rtl_statement *s = w->next++;
        if (s->kind == GFG_RTL_SWITCH)
            walk_switch(w, s);
        for (int i = 0; s->kind == GFG_RTL_ASSIGN && i < s->left.len; i++)
            if (s->left.at[i] >= 0)
                set(w, s->left.at[i], gfg_instance_bit(w->instance, s->right.at[i]));
    }
}

/* Makes what the trail holds the drivers of its wires, or their registers' inputs. */
static void commit(walker *w, const gfg_ints *triggers) {
    for (; w->trail.len; w->trail.len--) {
        const int bit = w->trail.at[w->trail.len - 1].bit;
        const gfg_signal value = w->values[bit];
        if (value != UNSET)
            gfg_drive(w->c, w->instance->wires[bit],
                      triggers ? gfg_register_on(w->c, value, *triggers) : value, true);
        w->values[bit] = UNSET;
    }
}

/* All the edges of a process make the same updates. Initial values are left out, so that a proof
 * holds for every operation and not only the first. */
static void build_events(walker *w) {
    gfg_ints triggers = {0};
    bool is_initial = false, is_modelled = true;
    for (; w->next->kind >= GFG_RTL_SYNC; w->next++) {
        const gfg_rtl_statement *s = w->next;
        if (s->kind == GFG_RTL_SYNC) {
            const bool falls = gfg_equal(s->word, "negedge");
            is_initial = gfg_equal(s->word, "init");
            if ((falls || gfg_equal(s->word, "posedge")) && s->left.len == 1) {
                const gfg_signal trigger = gfg_instance_bit(w->instance, s->left.at[0]) ^ falls;
                GFG_PUSH(w->c->ctx, triggers, trigger);
            } else
                is_modelled &= is_initial || gfg_equal(s->word, "always");
        }
        for (int i = 0; s->kind == GFG_RTL_UPDATE && !is_initial && i < s->left.len; i++)
            if (s->left.at[i] >= 0)
                set(w, s->left.at[i],
                    is_modelled ? gfg_instance_bit(w->instance, s->right.at[i])
                                : gfg_unknown(w->c, GFG_CAUSE_OPERATOR));
    }
    commit(w, triggers.len ? &triggers : NULL);
}

void gfg_build_statements(const gfg_instance *instance) {
    const gfg_rtl_module *m = instance->module;
    gfg_ctx *ctx = instance->circuit->ctx;
    const uint64_t mark = gfg_mark(ctx);
    walker w = {instance->circuit,
                instance,
                m->statements.at,
                gfg_filled(ctx, m->bits, UNSET),
                .column = gfg_filled(ctx, m->bits, UNSET),
                GFG_HIGH};
    GFG_RESERVE(ctx, w.trail, 1);
    while (m->statements.len && w.next < m->statements.at + m->statements.len) {
        const gfg_rtl_statement *s = w.next++;
        if (s->kind == GFG_RTL_PROCESS) {
            gfg_instance_at(instance, s->source);
            const int label = w.c->origin;
            walk(&w);
            w.c->origin = label;
            commit(&w, NULL);
            build_events(&w);
        }
        w.c->origin = 0;
        for (int i = 0; s->kind == GFG_RTL_CONNECT && i < s->left.len; i++)
            gfg_drive(w.c, gfg_instance_bit(instance, s->left.at[i]),
                      gfg_instance_bit(instance, s->right.at[i]), false);
    }
    gfg_release(ctx, mark);
}
