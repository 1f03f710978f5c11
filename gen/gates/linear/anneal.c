/* Every node u gives an identity, u - terms(u) = 0, and adding a multiple of it to another node
 * leaves that node's value alone. Inlining, substituting and cancelling are all that one step. The
 * two other moves inline a node everywhere, or make a new node of what two have in common.
 *
 * Each node holds a level that its terms allow. Levels keep the network acyclic and shallow. They
 * sink whenever a node is visited, and are pushed up on demand. Each output is a node with a fixed
 * level, which nothing reads. */
#include "gates/linear/anneal.h"

#include <math.h>

#include "base/random.h"

enum { CELL = GFG_CELL_PRICE, MAX_UPHILL = 4 * CELL, MAX_TOUCHED = 16, RAISE_BUDGET = 24 };

/* For cells that add more than two terms. */
static const struct {
    int term_price;
    double hot, cold;
} styles[] = {{6, 0.17, 0.17 / 3}, {3, 0.17, 0.17 / 3}, {0, 0.12, 0.08}};

typedef enum { INPUT, SUM, UNUSED, CLOSED_OUTPUT, OPEN_OUTPUT } kind;

typedef struct {
    gfg_terms terms;
    gfg_ints users;
    int level;
    uint8_t kind, step;
    bool wide;
} node;

typedef struct {
    const gfg_fq *fq;
    int fan, spare, first_output;
    node *nodes;
    int count, capacity;
    gfg_ints unused, pending;
    gfg_elt *totals; /* Zero between calls. */
    gfg_terms trial;
    gfg_random random;
    uint32_t odds[MAX_UPHILL + 1];
    int budget, term_price;
    bool dual;
} annealer;

/* Add `k` times the identity of a node to the node `target`. */
typedef struct {
    int target;
    gfg_elt k;
} rewrite;

static int cost_of(const annealer *a, const node *owner, gfg_terms terms) {
    if (owner->kind == CLOSED_OUTPUT)
        return terms.len > 1 ? 1 << 20 : 0;
    if (a->fan == 2)
        return CELL * GFG_MAX(terms.len - 1, 0);
    int wide = 0;
    for (int t = 0; t < terms.len; t++)
        wide += a->nodes[terms.at[t].index].wide;
    /* Cells alone would be a staircase with nothing to descend, so each term costs a little. */
    return gfg_sum_price(a->fan, terms.len, wide, owner->kind == OPEN_OUTPUT ? a->spare : 1,
                         a->dual) +
           a->term_price * (terms.len - 1);
}

static int level_for(const annealer *a, gfg_terms terms) {
    gfg_kraft kraft = {0};
    for (int t = 0; t < terms.len; t++)
        gfg_kraft_add(&kraft, a->fan, a->nodes[terms.at[t].index].level,
                      a->nodes[terms.at[t].index].wide);
    return gfg_kraft_level(kraft, a->fan);
}

static bool raise_to(annealer *a, int v, int level) {
    node *n = &a->nodes[v];
    if (level <= n->level)
        return true;
    if (n->kind != SUM || (a->budget -= n->users.len) < 0)
        return false;
    const int before = n->level;
    n->level = level;
    for (int i = 0; i < n->users.len; i++)
        if (!raise_to(a, n->users.at[i], level_for(a, a->nodes[n->users.at[i]].terms))) {
            n->level = before;
            return false;
        }
    return true;
}

/* Leaves the rewritten terms in a->trial, and returns the change in cost. */
static int preview(annealer *a, int u, rewrite r) {
    const node *v = &a->nodes[r.target];
    const gfg_terms identity = a->nodes[u].terms;
    const gfg_elt *times = a->fq->mul[a->fq->neg[r.k]];
    gfg_term *at = a->trial.at;
    for (int t = 0; t < v->terms.len; t++)
        *at++ = v->terms.at[t];
    for (int t = 0; t < identity.len; t++)
        *at++ = (gfg_term){identity.at[t].index, times[identity.at[t].k]};
    *at++ = (gfg_term){u, r.k};
    a->trial.len = (int)(at - a->trial.at);
    gfg_terms_collect(a->fq, &a->trial, a->totals);
    return cost_of(a, v, a->trial) - cost_of(a, v, v->terms);
}

/* If the trial reads something that depends on `v`, raising `v` raises that too, and this fails. */
static bool make_room(annealer *a, int v) {
    a->budget = RAISE_BUDGET;
    for (int t = 0; t < a->trial.len && a->nodes[v].kind == SUM; t++)
        if (a->trial.len == 1 && a->nodes[a->trial.at[t].index].level >= a->nodes[v].level)
            return false;
    return raise_to(a, v, level_for(a, a->trial)) && level_for(a, a->trial) <= a->nodes[v].level;
}

static void drop_user(annealer *a, int u, int user) {
    gfg_ints *users = &a->nodes[u].users;
    int i = 0;
    while (users->at[i] != user)
        i++;
    users->at[i] = users->at[--users->len];
    if (users->len == 0)
        GFG_PUSH(a->fq->ctx, a->pending, u);
}

static void set_terms(annealer *a, int v, gfg_terms terms) {
    gfg_terms *old = &a->nodes[v].terms;
    for (int t = 0; t < old->len; t++)
        a->totals[old->at[t].index] = 1;
    for (int t = 0; t < terms.len; t++) {
        if (!a->totals[terms.at[t].index])
            GFG_PUSH(a->fq->ctx, a->nodes[terms.at[t].index].users, v);
        a->totals[terms.at[t].index] = 0;
    }
    for (int t = 0; t < old->len; t++) {
        if (a->totals[old->at[t].index])
            drop_user(a, old->at[t].index, v);
        a->totals[old->at[t].index] = 0;
    }
    GFG_RESERVE(a->fq->ctx, *old, terms.len);
    for (old->len = 0; old->len < terms.len; old->len++)
        old->at[old->len] = terms.at[old->len];
    if (terms.len <= 1)
        GFG_PUSH(a->fq->ctx, a->pending, v);
}

static gfg_elt coefficient_of(gfg_terms terms, int index) {
    for (int t = 0; t < terms.len; t++)
        if (terms.at[t].index == index)
            return terms.at[t].k;
    return 0;
}

static rewrite inlining(const annealer *a, int u, int user) {
    return (rewrite){user, a->fq->neg[coefficient_of(a->nodes[user].terms, u)]};
}

static bool has_wide_term(const annealer *a, int u) {
    for (int t = 0; a->fan > 2 && t < a->nodes[u].terms.len; t++)
        if (a->nodes[a->nodes[u].terms.at[t].index].wide)
            return true;
    return false;
}

/* Removes the nodes that nothing reads, and those that have become mere copies. */
static void settle(annealer *a) {
    while (a->pending.len) {
        const int u = a->pending.at[--a->pending.len];
        node *n = &a->nodes[u];
        while (n->kind == SUM && n->users.len && n->terms.len <= 1 && !has_wide_term(a, u)) {
            const int user = n->users.at[0];
            preview(a, u, inlining(a, u, user));
            set_terms(a, user, a->trial);
        }
        if (n->kind == SUM && n->users.len == 0) {
            n->kind = UNUSED;
            set_terms(a, u, (gfg_terms){0});
            GFG_PUSH(a->fq->ctx, a->unused, u);
        }
    }
}

static bool accepts(annealer *a, int change) {
    return change <= 0 ||
           (change <= MAX_UPHILL && (uint32_t)gfg_random_next(&a->random) < a->odds[change]);
}

static bool all_have_room(annealer *a, int u, const rewrite *rewrites, int count) {
    for (int i = 0; i < count; i++) {
        preview(a, u, rewrites[i]);
        if (!make_room(a, rewrites[i].target))
            return false;
    }
    return true;
}

static void apply(annealer *a, int u, const rewrite *rewrites, int count) {
    for (int i = 0; i < count; i++) {
        preview(a, u, rewrites[i]);
        if (make_room(a, rewrites[i].target))
            set_terms(a, rewrites[i].target, a->trial);
    }
    settle(a);
}

static void try_rewrite(annealer *a, int u, rewrite r) {
    if (!has_wide_term(a, u) && accepts(a, preview(a, u, r)) && make_room(a, r.target)) {
        set_terms(a, r.target, a->trial);
        settle(a);
    }
}

static void try_removal(annealer *a, int u) {
    const node *n = &a->nodes[u];
    const int count = n->users.len;
    /* A product must stay in one LUT. */
    if (count > MAX_TOUCHED || (count > 1 && has_wide_term(a, u)))
        return;
    rewrite rewrites[MAX_TOUCHED];
    int change = -cost_of(a, n, n->terms);
    for (int i = 0; i < count && change < 2 * MAX_UPHILL; i++) {
        rewrites[i] = inlining(a, u, n->users.at[i]);
        change += preview(a, u, rewrites[i]);
    }
    if (accepts(a, change) && (count == 1 || all_have_room(a, u, rewrites, count)))
        apply(a, u, rewrites, count);
}

/* Makes a node of `common`, for every sum that gains by it. */
static void try_extraction(annealer *a, gfg_terms common, uint8_t step) {
    if (a->unused.len == 0 && a->count < a->capacity)
        GFG_PUSH(a->fq->ctx, a->unused, a->count++);
    if (a->unused.len == 0)
        return;
    const int w = a->unused.at[a->unused.len - 1];
    node *fresh = &a->nodes[w];
    const gfg_terms storage = fresh->terms;
    fresh->terms = common;
    fresh->kind = UNUSED;
    fresh->level = level_for(a, common);
    gfg_term rarest = common.at[0];
    for (int t = 1; t < common.len; t++)
        if (a->nodes[common.at[t].index].users.len < a->nodes[rarest.index].users.len)
            rarest = common.at[t];
    const gfg_ints users = a->nodes[rarest.index].users;
    rewrite rewrites[MAX_TOUCHED];
    int count = 0, change = cost_of(a, fresh, common);
    for (int i = 0; i < users.len && count < MAX_TOUCHED; i++) {
        const gfg_terms terms = a->nodes[users.at[i]].terms;
        if (!coefficient_of(terms, common.at[common.at[0].index == rarest.index].index))
            continue;
        rewrites[count] = (rewrite){
            users.at[i], gfg_fq_div(a->fq, coefficient_of(terms, rarest.index), rarest.k)};
        const int gain = preview(a, w, rewrites[count]);
        change += GFG_MIN(gain, 0);
        count += gain < 0;
    }
    const bool accepted = count >= 2 && accepts(a, change) && all_have_room(a, w, rewrites, count);
    fresh->terms = storage;
    if (!accepted)
        return;
    a->unused.len--;
    fresh->kind = SUM;
    fresh->step = step;
    fresh->level = level_for(a, common);
    set_terms(a, w, common);
    GFG_PUSH(a->fq->ctx, a->pending, w);
    apply(a, w, rewrites, count);
}

/* A move between v and another reader of its term `shared`. */
static void try_sibling(annealer *a, int v, gfg_term shared, int u, bool prefer_extraction) {
    const gfg_terms mine = a->nodes[v].terms, theirs = a->nodes[u].terms;
    const gfg_elt k = gfg_fq_div(a->fq, shared.k, coefficient_of(theirs, shared.index));
    gfg_term found[8];
    gfg_terms common = {found, 0, 0};
    for (int t = 0; t < mine.len; t++)
        a->totals[mine.at[t].index] = mine.at[t].k;
    int matches = 0;
    for (int t = 0; t < theirs.len; t++)
        if (a->totals[theirs.at[t].index] == a->fq->mul[k][theirs.at[t].k] && ++matches <= a->fan)
            found[common.len++] = theirs.at[t];
    for (int t = 0; t < mine.len; t++)
        a->totals[mine.at[t].index] = 0;
    const bool readable = a->nodes[u].kind == SUM;
    if (matches >= 2 &&
        (!readable || (matches < theirs.len && (prefer_extraction || theirs.len > 2 * matches))))
        try_extraction(a, common, a->nodes[v].step);
    else if (readable && theirs.len <= 2 * matches + a->fan && !coefficient_of(theirs, v))
        try_rewrite(a, u, (rewrite){v, k});
}

static void move(annealer *a) {
    const int v = a->first_output + gfg_random_below(&a->random, a->count - a->first_output);
    node *n = &a->nodes[v];
    if (n->kind == UNUSED || n->kind == CLOSED_OUTPUT || n->terms.len == 0)
        return;
    if (n->kind == SUM)
        n->level = level_for(a, n->terms);
    for (int repeat = 0; repeat < 2 + n->terms.len / 2 && n->kind != UNUSED && n->terms.len;
         repeat++) {
        const gfg_term term = n->terms.at[gfg_random_below(&a->random, n->terms.len)];
        const node *read = &a->nodes[term.index];
        const int dice = gfg_random_below(&a->random, 16);
        if (read->kind == SUM && (read->users.len == 1 || dice < 3))
            try_removal(a, term.index);
        else if (read->kind == SUM && dice < 5)
            try_rewrite(a, term.index, inlining(a, term.index, v));
        else {
            const int u = read->users.at[gfg_random_below(&a->random, read->users.len)];
            if (u != v && a->nodes[u].kind != CLOSED_OUTPUT)
                try_sibling(a, v, term, u, dice % 2);
        }
    }
}

/* The annealer's nodes are the inputs, then the outputs, then the sums. */
static annealer load(const gfg_sums *net, int limit, uint64_t seed) {
    gfg_ctx *ctx = net->fq->ctx;
    const int shift = net->outputs.len;
    annealer a = {.fq = net->fq,
                  .fan = net->fan,
                  .first_output = net->inputs,
                  .random = {seed},
                  .count = net->nodes.len + shift};
    a.capacity = a.count + 64;
    for (int v = net->inputs; v < net->nodes.len; v++)
        a.capacity += GFG_MIN(net->nodes.at[v].terms.len / 2, 32);
    a.nodes = GFG_NEW(ctx, node, a.capacity);
    a.totals = GFG_NEW(ctx, gfg_elt, a.capacity);
    GFG_RESERVE(ctx, a.trial, 2 * a.capacity + 1);
    for (int v = 0; v < a.count; v++) {
        const int o = v - net->inputs;
        const bool is_output = o >= 0 && o < shift;
        const gfg_sum sum = is_output
                                ? (gfg_sum){{&net->outputs.at[o], net->outputs.at[o].k != 0, 0},
                                            limit,
                                            0,
                                            net->nodes.at[net->outputs.at[o].index].step,
                                            .wide = false}
                                : net->nodes.at[o < 0 ? v : v - shift];
        const int spare = is_output && net->spare ? net->spare[o] : 0;
        a.spare = GFG_MAX(a.spare, spare);
        a.nodes[v].kind = is_output ? (spare ? OPEN_OUTPUT : CLOSED_OUTPUT) : o < 0 ? INPUT : SUM;
        a.nodes[v].level = sum.level;
        a.nodes[v].step = sum.step;
        a.nodes[v].wide = sum.wide;
        for (a.trial.len = 0; a.trial.len < sum.terms.len; a.trial.len++) {
            const gfg_term term = sum.terms.at[a.trial.len];
            a.trial.at[a.trial.len] =
                (gfg_term){term.index + (term.index < net->inputs ? 0 : shift), term.k};
        }
        set_terms(&a, v, a.trial);
    }
    settle(&a);
    return a;
}

static gfg_sums store(const annealer *a, const gfg_sums *original) {
    gfg_sums out = gfg_sums_new(original->fq, a->fan, original->inputs);
    out.spare = original->spare;
    for (int v = 0; v < a->count; v++) {
        const node *n = &a->nodes[v];
        if (n->kind == INPUT)
            out.nodes.at[v] = original->nodes.at[v];
        else
            gfg_sums_push(&out, n->terms, 0, n->step);
        if (n->kind >= CLOSED_OUTPUT)
            GFG_PUSH(a->fq->ctx, out.outputs,
                     n->terms.len == 1 ? n->terms.at[0] : (gfg_term){v, n->terms.len > 0});
    }
    gfg_sums_tidy(&out);
    return out;
}

gfg_sums gfg_anneal(const gfg_sums *net, int limit, gfg_anneal_style style, int64_t moves,
                    uint64_t seed) {
    enum { PHASES = 16 };
    if (net->nodes.len - net->inputs < 2)
        return *net;
    annealer a = load(net, GFG_MAX(limit, gfg_sums_depth(net)), seed);
    const bool dual = a.dual = style == GFG_ANNEAL_FOR_PAIRS;
    a.term_price = styles[style].term_price;
    const double hot = net->fan == 2 ? 0.3 : styles[style].hot,
                 cold = net->fan == 2 ? hot / 3 : styles[style].cold;
    for (int phase = 0; phase < PHASES; phase++) {
        gfg_poll(net->fq->ctx);
        const double temperature =
            phase + 1 == PHASES ? 0.01 : hot + (cold - hot) * phase / (PHASES - 2);
        for (int change = 1; change <= MAX_UPHILL; change++)
            a.odds[change] = (uint32_t)(4294967295.0 * exp(-change / (CELL * temperature)));
        for (int64_t i = 0; i <= moves / PHASES; i++)
            move(&a);
    }
    const gfg_sums result = store(&a, net);
    return gfg_sums_cost(&result, dual) <= gfg_sums_cost(net, dual) ? result : *net;
}
