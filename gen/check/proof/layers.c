#include "check/proof/layers.h"

#include "check/proof/miter.h"
#include "check/proof/vanish.h"
#include "spec/derive/derive.h"
#include "spec/derive/forms.h"

/* Values of a small field share a block of about so many variables. */
enum { USUAL_BLOCK = 128 };
/* The variables times the nodes of a circuit whose linear values may be written out. */
enum { MOST_FACTORS = 1 << 26 };

/* Coordinates of one layer that are the same but for a factor and a constant, without those two. */
typedef struct {
    gfg_term whole, linear, variable;
    bool is_known; /* It has its `linear`. */
} wanted;

typedef struct {
    gfg_miter m;
    int variables; /* So far. */
    GFG_VEC(wanted) wanted;
    gfg_table index; /* Of those, by their key. */
} prover;

static int length_of(const gfg_miter *m, int v) {
    return gfg_vector_length(&m->maps, m->d->equations.at[v].is_base);
}

static gfg_term *new_variables(prover *p) {
    gfg_term *out = GFG_NEW(p->m.ctx, gfg_term, p->m.maps.n);
    for (int i = 0; i < p->m.maps.n; i++)
        out[i] = gfg_input(&p->m.net, GFG_PORT_A, p->variables++);
    return out;
}

static gfg_term plain(gfg_miter *m, gfg_term x, gfg_likeness like) {
    const gfg_fq *fq = m->net.fq;
    return gfg_times(fq, fq->inv[like.scale],
                     gfg_add(&m->net, x, (gfg_term){0, fq->neg[like.offset]}));
}

static gfg_term restored(gfg_miter *m, gfg_term x, gfg_likeness like) {
    return gfg_add(&m->net, gfg_times(m->net.fq, like.scale, x), (gfg_term){0, like.offset});
}

static wanted *wanted_like(const prover *p, gfg_likeness like) {
    const int number = gfg_table_find(&p->index, &like.key, sizeof like.key);
    return number < 0 ? NULL : &p->wanted.at[number];
}

static void add_wanted(prover *p, int v) {
    gfg_miter *m = &p->m;
    const gfg_term *variables = new_variables(p);
    for (int i = 0; i < length_of(m, v); i++) {
        const gfg_likeness like = gfg_likeness_in(m, m->whole[v][i]);
        const gfg_term own = plain(m, m->whole[v][i], like);
        if (gfg_table_intern(&p->index, &like.key, sizeof like.key, p->wanted.len) == p->wanted.len)
            GFG_PUSH(m->ctx, p->wanted,
                     like.key ? (wanted){own, .variable = variables[i]}
                              : (wanted){.is_known = true});
        gfg_require_equal(m, own, wanted_like(p, like)->whole, 0);
        if (m->gaps)
            m->gaps[variables[i].index] =
                gfg_add(&m->net, own, gfg_times(m->net.fq, m->net.fq->neg[1], variables[i]));
    }
}

static void read_gate(gfg_miter *m, int v, int layer) {
    const gfg_fq *fq = m->net.fq;
    const gfg_node *node = &m->circuit->nodes.at[v];
    const gfg_read_node *x = &m->nodes[node->x.index], *y = &m->nodes[node->y.index];
    gfg_read_node *own = &m->nodes[v];
    const int state = GFG_MIN(x->state, y->state);
    if (own->is_cut || GFG_MAX(x->layer, y->layer) < layer ||
        state < (node->op == GFG_MUL ? GFG_READ_LINEAR : GFG_READ_WHOLE))
        return;
    const gfg_term left = gfg_times(fq, node->x.k, x->linear),
                   right = gfg_times(fq, node->y.k, y->linear);
    *own = (gfg_read_node){.state = (uint8_t)(node->op == GFG_MUL ? GFG_READ_WHOLE : state),
                           .layer = layer};
    own->whole = node->op == GFG_MUL ? gfg_miter_product(m, left, right)
                                     : gfg_add(&m->net, gfg_times(fq, node->x.k, x->whole),
                                               gfg_times(fq, node->y.k, y->whole));
    if (own->state == GFG_READ_LINEAR)
        own->linear = gfg_add(&m->net, left, right);
    own->likeness = gfg_likeness_in(m, own->whole);
}

/* In the circuit's order, so that a sum of new variables is read as that, and is not cut itself. */
static void read_layer(prover *p, int layer) {
    gfg_miter *m = &p->m;
    for (int v = 1; v < m->circuit->nodes.len; v++) {
        gfg_read_node *own = &m->nodes[v];
        if (v >= gfg_first_gate(m->circuit))
            read_gate(m, v, layer);
        wanted *w = own->state ? wanted_like(p, own->likeness) : NULL;
        if (!w || (w->is_known && own->state == GFG_READ_LINEAR))
            continue;
        gfg_require_equal(m, plain(m, own->whole, own->likeness), w->whole, v);
        if (!w->is_known)
            w->linear =
                own->state == GFG_READ_LINEAR ? plain(m, own->linear, own->likeness) : w->variable;
        w->is_known = true;
        if (own->state != GFG_READ_LINEAR)
            *own = (gfg_read_node){own->whole,    restored(m, w->linear, own->likeness),
                                   own->likeness, GFG_READ_LINEAR,
                                   true,          layer};
    }
}

/* A coordinate that no wire holds is a variable all the same. */
static gfg_term *found_values(prover *p, int v) {
    gfg_term *out = GFG_NEW(p->m.ctx, gfg_term, length_of(&p->m, v));
    for (int i = 0; i < length_of(&p->m, v); i++) {
        const gfg_likeness like = gfg_likeness_in(&p->m, p->m.whole[v][i]);
        const wanted *w = wanted_like(p, like);
        out[i] = restored(&p->m, w->is_known ? w->linear : w->variable, like);
    }
    return out;
}

/* A later layer knows a value only as its variables. A circuit may hold x for x x over F_2, or for
 * x times a constant, and its derivation then has the variable too. */
static void forget_products(gfg_miter *m, const int *equations, int count, int next_layer) {
    for (const int *v = equations; v < equations + count; v++)
        m->whole[*v] = m->linear[*v];
    for (gfg_read_node *own = m->nodes; own < m->nodes + m->circuit->nodes.len; own++)
        if (own->state == GFG_READ_LINEAR &&
            (own->whole.index != own->linear.index || own->whole.k != own->linear.k))
            *own = (gfg_read_node){own->linear,     own->linear, gfg_likeness_in(m, own->linear),
                                   GFG_READ_LINEAR, own->is_cut, next_layer};
}

static gfg_proof prove_layer(prover *p, const int *equations, int count, int layer) {
    gfg_miter *m = &p->m;
    p->index = gfg_table_new(m->ctx);
    p->wanted.len = 0;
    for (const int *v = equations; v < equations + count; v++) {
        const gfg_equation *e = &m->d->equations.at[*v];
        gfg_poll(m->ctx);
        if (e->kind == GFG_IS_INVERSE) {
            m->whole[*v] = m->linear[*v] = new_variables(p);
            const gfg_proof proof = gfg_cut_inverse(m, *v, layer);
            if (proof.verdict != GFG_PROVED)
                return proof;
        } else if (e->kind != GFG_IS_INPUT)
            m->whole[*v] = gfg_equation_signals(m, e, m->whole);
        if (e->kind == GFG_IS_PRODUCTS)
            add_wanted(p, *v);
    }
    read_layer(p, layer);
    for (const int *v = equations; v < equations + count; v++) {
        const gfg_equation *e = &m->d->equations.at[*v];
        if (!m->linear[*v])
            m->linear[*v] = e->kind == GFG_IS_PRODUCTS ? found_values(p, *v)
                                                       : gfg_equation_signals(m, e, m->linear);
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

static void begin(prover *p, bool forgets) {
    gfg_miter *m = &p->m;
    const gfg_derivation *d = m->d;
    int count = 0;
    for (int v = 0; v < d->equations.len; v++)
        count += (d->equations.at[v].kind != GFG_IS_LINEAR) * m->maps.n;
    m->net = gfg_netlist_new(m->maps.fq, (const int[GFG_INPUTS]){count});
    if (!forgets && (int64_t)count * m->circuit->nodes.len <= MOST_FACTORS)
        m->gaps = GFG_NEW(m->ctx, gfg_term, count + 1);
    gfg_random random = {1};
    for (int v = 0; v <= count; v++)
        GFG_PUSH(m->ctx, m->samples,
                 v ? gfg_random_samples(m->net.fq, &random) : gfg_constant_samples(m->net.fq, 1));
    m->nodes[0] = (gfg_read_node){{0, 1}, {0, 1}, .state = GFG_READ_LINEAR};
    for (int v = 0, node = 1; v < d->inputs; v++) {
        const gfg_term *own = m->whole[v] = m->linear[v] = new_variables(p);
        for (int i = 0; i < length_of(m, v); i++)
            m->nodes[node++] = (gfg_read_node){own[i], own[i], gfg_likeness_in(m, own[i]),
                                               .state = GFG_READ_LINEAR};
    }
}

/* From a node that was not read, back to the first factor that is no sum of variables. */
static int stray_factor(const gfg_miter *m, int v) {
    while (!m->nodes[v].state) {
        const gfg_node *node = &m->circuit->nodes.at[v];
        v = (m->nodes[node->x.index].state <= m->nodes[node->y.index].state ? node->x : node->y)
                .index;
    }
    return v;
}

static gfg_proof require_outputs(gfg_miter *m, const int *layers, int layer) {
    const int n = m->maps.n;
    for (int o = 0; o < m->d->outputs.len; o++) {
        const int v = m->d->outputs.at[o];
        if (layers[v] != layer)
            continue;
        const gfg_term *own = gfg_mapped_signals(
            &m->net, m->d->equations.at[v].is_base ? m->maps.embed : (gfg_mat){0}, m->whole[v]);
        for (int i = 0; i < n; i++) {
            const gfg_term got = m->circuit->outputs.at[o * n + i];
            if (got.k && !m->nodes[got.index].state)
                return (gfg_proof){
                    GFG_NOT_PROVED, .node = stray_factor(m, got.index),
                    "is a factor that the proof cannot match with the formula's values"};
            gfg_require_equal(m, gfg_times(m->net.fq, got.k, m->nodes[got.index].whole), own[i],
                              got.index);
        }
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

static gfg_proof conclude(gfg_miter *m) {
    const int n = m->maps.n;
    gfg_prune(&m->net);
    const int fault = gfg_nonzero_output(&m->net, GFG_MAX(USUAL_BLOCK / n, 1) * n);
    return fault < 0
               ? (gfg_proof){.verdict = GFG_PROVED}
               : (gfg_proof){GFG_NOT_PROVED, .node = m->blamed.at[fault],
                             "is of a value that the proof does not find equal to the formula's"};
}

/* Over GF(p^e), only a q-th power is linear. */
static bool has_linear_twists(const gfg_derivation *d, int e) {
    for (const gfg_equation *own = d->equations.at; own < d->equations.at + d->equations.len; own++)
        for (int i = 0; i <= own->terms.len; i++)
            if ((i < own->terms.len ? own->terms.at[i].twist : own->twist) % e)
                return false;
    return true;
}

static gfg_proof prove_all(const gfg_netlist *net, const gfg_core *core, bool forgets) {
    gfg_ctx *ctx = core->ctx;
    const gfg_derivation *d = core->derivation;
    const int count = d->equations.len, *layers = gfg_equation_layers(ctx, d),
              *order = gfg_order_by(ctx, layers, count);
    prover p = {.m = {ctx, net, d, gfg_wire_maps_of(*core),
                      .nodes = GFG_NEW(ctx, gfg_read_node, net->nodes.len),
                      GFG_NEW(ctx, gfg_term *, count), GFG_NEW(ctx, gfg_term *, count),
                      gfg_table_new(ctx)}};
    begin(&p, forgets);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && layers[order[end]] == layers[order[first]])
            end++;
        const int layer = layers[order[first]];
        gfg_proof proof = prove_layer(&p, order + first, end - first, layer);
        proof = proof.verdict == GFG_PROVED ? require_outputs(&p.m, layers, layer) : proof;
        if (proof.verdict != GFG_PROVED)
            return proof;
        if (forgets && end < count)
            forget_products(&p.m, order + first, end - first, layer + 1);
    }
    return conclude(&p.m);
}

/* A gate of a later layer may happen to equal a value, where the derivation has the product. The
 * second try keeps the products for that. */
gfg_proof gfg_prove_layers(const gfg_netlist *net, const gfg_core *core) {
    gfg_core own = *core;
    own.derivation = gfg_derivation_of(core);
    if (!gfg_derivation_holds(core, own.derivation) ||
        !has_linear_twists(own.derivation, net->fq->e))
        return (gfg_proof){GFG_NOT_PROVED, .reason = GFG_OTHER_FORMULA};
    const uint64_t mark = gfg_mark(core->ctx);
    const gfg_proof first = prove_all(net, &own, true);
    gfg_release(core->ctx, mark);
    return first.verdict == GFG_PROVED || prove_all(net, &own, false).verdict == GFG_PROVED
               ? (gfg_proof){.verdict = GFG_PROVED}
               : first;
}
