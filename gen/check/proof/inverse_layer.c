/* An inverter within a circuit is all that depends on the operand alone. Samples show which of
 * those nodes are sums of the inverse's coordinates, and every input then proves it. */

#include "algebra/field/row.h"
#include "check/proof/inverses.h"
#include "check/proof/miter.h"
#include "spec/shape.h"

/* A multiple of each of n coordinates, and last a constant. */
typedef struct {
    gfg_elt k[GFG_MAX_PARALLEL_INVERTER + 1];
} combination;

/* In echelon form. Each row is that combination of the coordinates. */
typedef struct {
    const gfg_fq *fq;
    int n, rank;
    struct {
        gfg_samples samples;
        combination of;
        int pivot;
    } rows[GFG_MAX_PARALLEL_INVERTER + 1];
} span;

/* Takes from x its part in the span, which it adds to `out`. Returns the first sample that is left,
 * or -1. */
static int reduce(const span *s, gfg_samples *x, combination *out) {
    const gfg_fq *fq = s->fq;
    for (int r = 0; r < s->rank; r++) {
        const gfg_elt k = gfg_fq_div(fq, gfg_sample_at(fq, x, s->rows[r].pivot),
                                     gfg_sample_at(fq, &s->rows[r].samples, s->rows[r].pivot));
        gfg_add_samples_times(fq, x, fq->neg[k], &s->rows[r].samples);
        gfg_axpy(fq, out->k, k, s->rows[r].of.k, s->n + 1);
    }
    for (int i = 0; i < gfg_sample_count(fq); i++)
        if (gfg_sample_at(fq, x, i))
            return i;
    return -1;
}

/* Its rank is n + 1 unless the coordinates have a relation. */
static span *span_of(const gfg_fq *fq, const gfg_samples *coordinates, int n) {
    span *s = GFG_NEW(fq->ctx, span, 1);
    *s = (span){fq, .n = n};
    for (int i = 0; i <= n; i++) {
        gfg_samples x = i < n ? coordinates[i] : gfg_constant_samples(fq, 1);
        combination part = {{0}};
        s->rows[s->rank].pivot = reduce(s, &x, &part);
        if (s->rows[s->rank].pivot < 0)
            break;
        s->rows[s->rank].samples = x;
        s->rows[s->rank].of.k[i] = 1;
        gfg_axpy(fq, s->rows[s->rank++].of.k, fq->neg[1], part.k, n + 1);
    }
    return s;
}

static bool lies_in(combination *out, const span *s, gfg_samples x) {
    *out = (combination){{0}};
    return reduce(s, &x, out) < 0;
}

static gfg_term combined(gfg_netlist *net, combination c, const gfg_term *coordinates, int n) {
    gfg_term sum = {0};
    for (int i = 0; i <= n; i++)
        sum = gfg_add(net, sum,
                      gfg_times(net->fq, c.k[i], i < n ? coordinates[i] : (gfg_term){0, 1}));
    return sum;
}

typedef struct {
    gfg_miter *m;
    gfg_netlist net; /* From the operand. */
    gfg_sampled samples;
    /* For each node of the circuit. */
    gfg_term *images;
    bool *is_inside;
} inverter;

/* A circuit may read the operand, or the one value that the operand is a map of. */
static gfg_table entrances(gfg_miter *m, int operand) {
    const gfg_equation *e = &m->d->equations.at[operand];
    gfg_table keys = gfg_table_new(m->ctx);
    for (int side = 0; side < 1 + (e->kind == GFG_IS_LINEAR && e->terms.len); side++) {
        const int v = side ? e->terms.at->value : operand;
        for (int i = 0; i < gfg_vector_length(&m->maps, m->d->equations.at[v].is_base); i++)
            gfg_table_intern(&keys, &(uint64_t){gfg_likeness_in(m, m->linear[v][i]).key},
                             sizeof(uint64_t), 0);
    }
    return keys;
}

static void find_inside(inverter *inv, int operand) {
    gfg_miter *m = inv->m;
    const gfg_fq *fq = m->net.fq;
    const int n = m->maps.n;
    const gfg_table keys = entrances(m, operand);
    const gfg_term *inputs = gfg_port_inputs(&inv->net, GFG_PORT_A);
    gfg_samples coordinates[GFG_MAX_PARALLEL_INVERTER];
    for (int i = 0; i < n; i++)
        coordinates[i] = gfg_samples_of(fq, &m->samples, m->linear[operand][i]);
    const span *s = span_of(fq, coordinates, n);
    inv->images[0].k = inv->is_inside[0] = 1;
    for (int v = 1; v < m->circuit->nodes.len; v++) {
        const gfg_node *node = &m->circuit->nodes.at[v];
        const gfg_read_node *own = &m->nodes[v];
        combination c;
        if (gfg_arity(node) && inv->is_inside[node->x.index] && inv->is_inside[node->y.index])
            inv->images[v] = (node->op == GFG_MUL ? gfg_mul : gfg_add)(
                &inv->net, gfg_times(fq, node->x.k, inv->images[node->x.index]),
                gfg_times(fq, node->y.k, inv->images[node->y.index]));
        else if (own->state == GFG_READ_LINEAR &&
                 gfg_table_find(&keys, &(uint64_t){gfg_likeness_in(m, own->linear).key},
                                sizeof(uint64_t)) >= 0 &&
                 lies_in(&c, s, gfg_samples_of(fq, &m->samples, own->linear))) {
            inv->images[v] = combined(&inv->net, c, inputs, n);
            gfg_require_equal(m, own->linear, combined(&m->net, c, m->linear[operand], n), v);
        } else
            continue;
        inv->is_inside[v] = true;
    }
}

/* A small field gives all its elements. Returns the span of their inverses. */
static const span *draw_samples(inverter *inv) {
    const gfg_wire_maps *maps = &inv->m->maps;
    const gfg_fq *fq = maps->fq;
    const int n = maps->n, count = gfg_sample_count(fq), size = gfg_power(fq->q, n);
    const gfg_mat operands = gfg_mat_new(maps->fq, n, count);
    gfg_random random = {1};
    for (int i = 0; i < n * count; i++)
        operands.at[i] = (gfg_elt)(size <= count ? i % count / gfg_power(fq->q, i / count) % fq->q
                                                 : gfg_random_below(&random, fq->q));
    const gfg_mat elements = gfg_basis_change(maps->to_field, operands),
                  results = gfg_mat_new(maps->fq, n, count);
    for (int k = 0; k < count; k++)
        gfg_mat_set_column(results, k,
                           gfg_poly_invmod(gfg_mat_column(elements, k), maps->core.field.modulus));
    const gfg_mat inverses = gfg_basis_change(maps->from_field, results);
    gfg_samples coordinates[GFG_MAX_PARALLEL_INVERTER] = {{{0}}};
    GFG_PUSH(fq->ctx, inv->samples, gfg_constant_samples(fq, 1));
    for (int i = 0; i < n; i++) {
        GFG_PUSH(fq->ctx, inv->samples, (gfg_samples){{0}});
        for (int k = 0; k < count; k++) {
            gfg_set_sample(fq, &inv->samples.at[1 + i], k, gfg_row(operands, i)[k]);
            gfg_set_sample(fq, &coordinates[i], k, gfg_row(inverses, i)[k]);
        }
    }
    gfg_sample_gates(&inv->samples, &inv->net);
    return span_of(fq, coordinates, n);
}

/* Many inverters of a circuit are the same one. */
static bool is_new(gfg_miter *m, const gfg_netlist *net, gfg_mat after) {
    gfg_terms key = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        for (int i = 0; i < 3; i++)
            GFG_PUSH(m->ctx, key,
                     i < 2 ? gfg_operand(&net->nodes.at[v], i)
                           : (gfg_term){-1, net->nodes.at[v].op});
    for (int i = 0; i < after.rows * (after.cols + 1); i++)
        GFG_PUSH(m->ctx, key,
                 i < after.rows ? net->outputs.at[i] : (gfg_term){-2, after.at[i - after.rows]});
    int64_t *packed = GFG_NEW(m->ctx, int64_t, key.len);
    for (int i = 0; i < key.len; i++)
        packed[i] = (int64_t)key.at[i].index * GFG_MAX_Q + key.at[i].k;
    const int fresh = m->inverters.entries.len;
    return gfg_table_intern(&m->inverters, packed, (size_t)key.len * sizeof *packed, fresh) ==
           fresh;
}

/* Whether it is no sum of the rows that have a bit in `cone`. */
static bool is_beyond(gfg_mat rows, uint64_t cone, const combination *c) {
    const uint64_t mark = gfg_mark(rows.fq->ctx);
    gfg_span known = gfg_span_new(rows.fq, rows.cols);
    for (int r = 0; r < GFG_MIN(rows.rows, 64); r++)
        if (cone >> r & 1)
            gfg_span_add(&known, gfg_row(rows, r));
    const bool is_new = gfg_span_add(&known, c->k);
    gfg_release(rows.fq->ctx, mark);
    return is_new;
}

/* A node is not cut if it is a sum of cut nodes that it depends on. It may even belong to a later
 * product, as in (a + 1) / a. Returns the first that it cuts. */
static int cut_results(inverter *inv, gfg_mat *after, int equation, int layer) {
    gfg_miter *m = inv->m;
    const gfg_fq *fq = m->net.fq;
    const int n = m->maps.n;
    const span *s = draw_samples(inv);
    uint64_t *cones = GFG_NEW(m->ctx, uint64_t, m->circuit->nodes.len);
    GFG_VEC(gfg_elt) rows = {0};
    int first = 0;

    for (int v = gfg_first_gate(m->circuit); v < m->circuit->nodes.len; v++) {
        const gfg_node *node = &m->circuit->nodes.at[v];
        combination c;
        cones[v] = cones[node->x.index] | cones[node->y.index];
        if (!inv->is_inside[v] || m->nodes[v].state == GFG_READ_LINEAR ||
            !lies_in(&c, s, gfg_samples_of(fq, &inv->samples, inv->images[v])) ||
            !is_beyond((gfg_mat){m->maps.fq, rows.at, rows.len / n, n}, cones[v], &c))
            continue;
        const gfg_term own = combined(&m->net, c, m->linear[equation], n);
        m->nodes[v] =
            (gfg_read_node){own, own, gfg_likeness_in(m, own), GFG_READ_LINEAR, true, layer};
        cones[v] |= (uint64_t)(rows.len / n < 64) << rows.len / n % 64;
        first = first ? first : v;
        gfg_output(&inv->net, gfg_add(&inv->net, inv->images[v], (gfg_term){0, fq->neg[c.k[n]]}));
        for (int j = 0; j < n; j++)
            GFG_PUSH(m->ctx, rows, c.k[j]);
    }
    *after = (gfg_mat){m->maps.fq, rows.at, rows.len / n, n};
    return first;
}

gfg_proof gfg_cut_inverse(gfg_miter *m, int equation, int layer) {
    const int operand = m->d->equations.at[equation].terms.at->value, count = m->circuit->nodes.len;
    if (gfg_core_width(&m->maps.core) > GFG_MAX_PARALLEL_INVERTER || m->maps.fq->e > 1 ||
        m->d->equations.at[operand].is_base)
        return (gfg_proof){.verdict = GFG_PROVED};
    inverter inv = {m, gfg_netlist_new(m->maps.fq, (const int[GFG_INPUTS]){m->maps.n}),
                    .images = GFG_NEW(m->ctx, gfg_term, count), GFG_NEW(m->ctx, bool, count)};
    gfg_mat after;
    find_inside(&inv, operand);
    const int first = cut_results(&inv, &after, equation, layer);
    if (!first)
        return (gfg_proof){.verdict = GFG_PROVED};
    gfg_prune(&inv.net);
    const gfg_core core =
        gfg_core_with(m->maps.core, gfg_one_term_of((gfg_preset){.operation = &gfg_invert}));
    if (!is_new(m, &inv.net, after) ||
        gfg_prove_inverse(&inv.net, &core, after).verdict == GFG_PROVED)
        return (gfg_proof){.verdict = GFG_PROVED};
    return (gfg_proof){GFG_NOT_PROVED, .node = first,
                       "comes from an inverter that does not give the inverse on every input"};
}
