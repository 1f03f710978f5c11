#include "gates/construct/tower_fft.h"

#include <limits.h>

enum { TREES = 4 };

typedef struct {
    const gfg_symbol_basis *basis;
    const gfg_binary *field;
    gfg_ctx *ctx;
    int top;    /* The symbols' own top variable, Y in V_0^2 = Y V_0 + 1. */
    int *below; /* For each y, an x with x + 1 / x = y, or 0. The other is x + y. */
    gfg_worksheet worksheet;
} tower;

/* Of the constants under y, where a function has `count` coefficients. INT_MAX if it has no tree.
 */
static int tree_weight(const tower *t, int y, int count) {
    const int x = t->below[y];
    if (count == 1 || !x)
        return count == 1 ? 0 : INT_MAX;
    const int64_t own =
        (int64_t)3 * (gfg_factor_weight(t->basis, x) + gfg_factor_weight(t->basis, y));
    const int64_t all =
        own * count / 2 + tree_weight(t, x, count / 2) + tree_weight(t, x ^ y, count / 2);
    return (int)GFG_MIN(all, INT_MAX);
}

/* `f` is on the variables after y's. All but the last level also divide by their variable, which
 * costs nothing. */
static void evaluate(gfg_ints *values, tower *t, const int *f, int y, int count) {
    if (count == 1) {
        GFG_PUSH(t->ctx, *values, *f);
        return;
    }
    for (int side = 0, x = t->below[y]; side < 2; side++, x ^= y) {
        int *g = GFG_NEW(t->ctx, int, count / 2);
        for (int i = 0; i < count; i += 2)
            g[i / 2] = count > 2 ? gfg_worksheet_mix(&t->worksheet, x ^ y, f[i], 1, f[i + 1])
                                 : gfg_worksheet_mix(&t->worksheet, 1, f[i], x, f[i + 1]);
        evaluate(values, t, g, x, count / 2);
    }
}

/* y times the function that has these values. */
static int *interpolate(tower *t, int *values, int y, int count) {
    if (count == 1)
        return values;
    const int x = t->below[y], *g = interpolate(t, values, x, count / 2),
              *h = interpolate(t, values + count / 2, x ^ y, count / 2);
    const bool from_second = gfg_factor_weight(t->basis, x ^ y) < gfg_factor_weight(t->basis, x);
    int *f = GFG_NEW(t->ctx, int, count);
    for (int i = 0; i < count; i += 2) {
        f[i + 1] = gfg_worksheet_mix(&t->worksheet, 1, g[i / 2], 1, h[i / 2]);
        f[i] = gfg_worksheet_mix(&t->worksheet, y, (from_second ? h : g)[i / 2],
                                 from_second ? x ^ y : x, f[i + 1]);
    }
    return f;
}

/* The two coefficients of Lagrange's polynomial for one root at V_0, divided by that root. */
static void lagrange(int out[2], const tower *t, const int *roots, int own) {
    const gfg_binary *f = t->field;
    out[0] = gfg_binary_div(f, 1, roots[own]);
    out[1] = 0;
    for (int i = 0; i < TREES; i++) {
        const int low = gfg_binary_mul(f, out[0], roots[i]) ^ out[1],
                  high = gfg_binary_mul(f, out[1], roots[i] ^ t->top) ^ out[0];
        if (i != own) {
            out[0] = gfg_binary_div(f, low, roots[own] ^ roots[i]);
            out[1] = gfg_binary_div(f, high, roots[own] ^ roots[i]);
        }
    }
}

/* Multiplies `count` coefficients by their top variable. */
static void times_top(tower *t, int *f, int count) {
    if (count == 1) {
        *f = gfg_worksheet_mix(&t->worksheet, t->top, *f, 0, 0);
        return;
    }
    const int half = count / 2;
    int *raised = GFG_NEW(t->ctx, int, half);
    for (int i = 0; i < half; i++)
        raised[i] = f[half + i];
    times_top(t, raised, half);
    for (int i = 0; i < half; i++) {
        const int low = f[i];
        f[i] = f[half + i];
        f[half + i] = gfg_worksheet_mix(&t->worksheet, 1, low, 1, raised[i]);
    }
}

static gfg_chain evaluation(tower *t, const int *roots, int n) {
    t->worksheet = gfg_worksheet_new(t->basis, n);
    gfg_ints values = {0};
    for (int tree = 0; tree < TREES; tree++) {
        int *f = GFG_NEW(t->ctx, int, n / 2);
        for (int i = 0; i < n; i += 2)
            f[i / 2] = gfg_worksheet_mix(&t->worksheet, 1, 1 + i, roots[tree], 2 + i);
        evaluate(&values, t, f, roots[tree], n / 2);
    }
    return gfg_worksheet_chain(&t->worksheet, values.at, values.len, GFG_STEP_TRANSFORM);
}

/* The butterflies leave the product divided by V_1 ... V_(t-1). Only then has each of its
 * coefficients a degree below 4 in V_0. */
static gfg_chain interpolation(tower *t, const int *roots, int n) {
    t->worksheet = gfg_worksheet_new(t->basis, 2 * n);
    int *values = gfg_worksheet_inputs(&t->worksheet, 2 * n, 2 * n), *c = GFG_NEW(t->ctx, int, n),
        *parts[TREES], weights[TREES][2];
    for (int tree = 0; tree < TREES; tree++) {
        parts[tree] = interpolate(t, values + tree * n / 2, roots[tree], n / 2);
        lagrange(weights[tree], t, roots, tree);
    }
    for (int i = 0; i < n; i++) {
        for (int tree = 0; tree < TREES; tree++)
            gfg_worksheet_term(&t->worksheet, weights[tree][i % 2], parts[tree][i / 2]);
        c[i] = gfg_worksheet_sum(&t->worksheet);
    }
    for (int count = 4; count < n; count *= 2)
        for (int first = 0; first < n; first += count)
            times_top(t, c + first, count);
    return gfg_worksheet_chain(&t->worksheet, c, n, GFG_STEP_INTERPOLATE);
}

gfg_algorithm gfg_tower_transform(const gfg_symbol_basis *basis, int n) {
    const gfg_binary *f = basis->field;
    gfg_ctx *ctx = f->two->ctx;
    tower t = {basis, f, ctx, basis->elements[f->e / 2], .below = GFG_NEW(ctx, int, f->q)};
    for (int x = 2; x < f->q; x++)
        t.below[x ^ gfg_binary_div(f, 1, x)] = x;
    int *weights = GFG_NEW(ctx, int, f->q);
    for (int y = 0; y < f->q; y++) {
        const int tree = tree_weight(&t, y, n / 2);
        weights[y] = tree == INT_MAX ? tree : tree + n * gfg_factor_weight(basis, y);
    }
    const int *roots = gfg_order_by(ctx, weights, f->q);
    gfg_algorithm out = {.same_forms = true};
    if (weights[roots[TREES - 1]] < INT_MAX) {
        out.u = out.v = evaluation(&t, roots, n);
        out.w = interpolation(&t, roots, n);
    }
    return out;
}
