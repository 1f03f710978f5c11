/* An equation as gates, from the field's matrices and plain products of polynomials. */
#include "check/proof/miter.h"

enum { LEAST_FOR_KARATSUBA = 12 };

static void add_to(gfg_netlist *net, gfg_term *sum, gfg_elt k, const gfg_term *x, int count) {
    for (int i = 0; i < count; i++)
        sum[i] = gfg_add(net, sum[i], gfg_times(net->fq, k, x[i]));
}

gfg_term *gfg_mapped_signals(gfg_netlist *net, gfg_mat map, gfg_term *signals) {
    gfg_term *out = map.at ? GFG_NEW(net->fq->ctx, gfg_term, map.rows) : signals;
    for (int i = 0; map.at && i < map.rows; i++)
        for (int j = 0; j < map.cols; j++)
            if (gfg_row(map, i)[j])
                add_to(net, &out[i], gfg_row(map, i)[j], &signals[j], 1);
    return out;
}

static void find_factors(gfg_miter *m) {
    const int count = gfg_first_gate(&m->net);
    for (int v = m->factors.len; v < m->net.nodes.len; v++) {
        const gfg_node *node = &m->net.nodes.at[v];
        const bool is_linear = v < count || (node->op != GFG_MUL && m->factors.at[node->x.index] &&
                                             m->factors.at[node->y.index]);
        gfg_elt *own = is_linear ? GFG_NEW(m->ctx, gfg_elt, count) : NULL;
        if (v < count)
            own[v] = 1;
        for (int i = 0; own && v >= count && i < 2; i++)
            gfg_axpy(m->net.fq, own, gfg_operand(node, i).k,
                     m->factors.at[gfg_operand(node, i).index], count);
        GFG_PUSH(m->ctx, m->factors, own);
    }
}

gfg_term gfg_miter_product(gfg_miter *m, gfg_term x, gfg_term y) {
    const gfg_fq *fq = m->net.fq;
    gfg_term out = gfg_mul(&m->net, x, y);
    if (!m->gaps)
        return out;
    find_factors(m);
    const gfg_elt *a = m->factors.at[x.index], *b = m->factors.at[y.index];
    for (int v = 1; v < gfg_first_gate(&m->net); v++) {
        const gfg_elt own =
            fq->add[fq->mul[a[v]][b[0] ^ (fq->q == 2 && b[v])]][fq->mul[a[0]][b[v]]];
        add_to(&m->net, &out, fq->mul[own][fq->mul[x.k][y.k]], &m->gaps[v], 1);
    }
    return out;
}

/* Returns 2 n coefficients, of which the last is 0. */
static gfg_term *polynomial_product(gfg_miter *m, const gfg_term *x, const gfg_term *y, int n) {
    gfg_ctx *ctx = m->ctx;
    gfg_netlist *net = &m->net;
    gfg_term *out = GFG_NEW(ctx, gfg_term, 2 * (int64_t)n);
    if (n < LEAST_FOR_KARATSUBA) {
        for (int k = 0; k < n * n; k++)
            out[k / n + k % n] =
                gfg_add(net, out[k / n + k % n], gfg_miter_product(m, x[k / n], y[k % n]));
        return out;
    }
    const int half = (n + 1) / 2, rest = n - half;
    gfg_term *sums = GFG_NEW(ctx, gfg_term, 2 * (int64_t)half);
    for (ptrdiff_t side = 0; side < 2; side++) {
        add_to(net, sums + side * half, 1, side ? y : x, half);
        add_to(net, sums + side * half, 1, (side ? y : x) + half, rest);
    }
    const gfg_term *low = polynomial_product(m, x, y, half),
                   *high = polynomial_product(m, x + half, y + half, rest);
    gfg_term *middle = polynomial_product(m, sums, sums + half, half);
    add_to(net, middle, net->fq->neg[1], low, 2 * half);
    add_to(net, middle, net->fq->neg[1], high, 2 * rest);
    add_to(net, out, 1, low, 2 * half);
    add_to(net, out + half, 1, middle, 2 * half);
    add_to(net, out + 2 * (ptrdiff_t)half, 1, high, 2 * rest);
    return out;
}

static gfg_term *polynomial_of(gfg_miter *m, int v) {
    gfg_term *whole = gfg_mapped_signals(
        &m->net, m->d->equations.at[v].is_base ? m->maps.embed : (gfg_mat){0}, m->linear[v]);
    return gfg_mapped_signals(&m->net, m->maps.to_field, whole);
}

static gfg_term *sum_of_products(gfg_miter *m, const gfg_equation *e) {
    const int n = m->maps.n;
    gfg_term *sum = GFG_NEW(m->ctx, gfg_term, 2 * (int64_t)n);
    for (const gfg_factors *own = e->products.at; own < e->products.at + e->products.len; own++) {
        const gfg_term *x = polynomial_of(m, own->x), *y = polynomial_of(m, own->y);
        add_to(&m->net, sum, own->negative ? m->maps.fq->neg[1] : 1, polynomial_product(m, x, y, n),
               2 * n);
    }
    const gfg_poly modulus = m->maps.core.field.modulus;
    for (int top = 2 * n - 2; top >= n; top--)
        for (int i = 0; i < n; i++)
            add_to(&m->net, &sum[top - n + i], m->maps.fq->neg[modulus.at[i]], &sum[top], 1);
    return gfg_mapped_signals(&m->net, m->maps.from_field, sum);
}

gfg_term *gfg_equation_signals(gfg_miter *m, const gfg_equation *e, gfg_term *const *values) {
    const gfg_mat constant = gfg_constant_column(&m->maps, e);
    gfg_term *out = GFG_NEW(m->ctx, gfg_term, constant.rows);
    if (e->products.len)
        add_to(&m->net, out, 1,
               gfg_mapped_signals(&m->net,
                                  gfg_map_by_constant(&m->maps, e->k, e->twist, false, e->is_base),
                                  sum_of_products(m, e)),
               constant.rows);
    for (const gfg_linear_term *t = e->terms.at; t && t < e->terms.at + e->terms.len; t++) {
        const gfg_mat map = gfg_map_by_constant(&m->maps, t->k, t->twist,
                                                m->d->equations.at[t->value].is_base, e->is_base);
        add_to(&m->net, out, 1, gfg_mapped_signals(&m->net, map, values[t->value]), constant.rows);
    }
    for (int i = 0; i < constant.rows; i++)
        add_to(&m->net, &out[i], constant.at[i], &(gfg_term){0, 1}, 1);
    return out;
}
