#include "gates/construct/subfields.h"

#include <limits.h>

enum { MOST_PRODUCTS = 6, FIRST_TRIES = 200, LATER_TRIES = 12 };

/* An element is its polynomial, as a mask. */
struct gfg_subfields {
    gfg_ctx *ctx;
    int n, order;
    int *powers, *logs;
    uint16_t *masks[GFG_MODES]; /* By logarithm. */
    /* By the degree of a subfield, and the logarithm of x: the bits in the lightest forms of x's
     * multiples by that subfield. */
    int *weights[GFG_POOL_BITS][GFG_MODES];
};

typedef struct {
    int logs[MOST_PRODUCTS][GFG_MODES], count;
} step;

static int mul(const gfg_subfields *f, int x, int y) {
    return x && y ? f->powers[(f->logs[x] + f->logs[y]) % f->order] : 0;
}

static int over(const gfg_subfields *f, int x, int y) {
    return mul(f, x, f->powers[(f->order - f->logs[y]) % f->order]);
}

/* The logarithms of the subfield of this degree are the multiples of this. */
static int stride(const gfg_subfields *f, int degree) {
    return f->order / ((1 << degree) - 1);
}

static int random_in(const gfg_subfields *f, int degree, gfg_random *random) {
    return f->powers[(ptrdiff_t)stride(f, degree) * gfg_random_below(random, (1 << degree) - 1)];
}

static int conjugate(const gfg_subfields *f, int x, int degree) {
    return f->powers[((int64_t)f->logs[x] << degree) % f->order];
}

static int mask_of(const gfg_elt *bits, int count, int apart) {
    int mask = 0;
    for (ptrdiff_t i = 0; i < count; i++)
        mask |= bits[i * apart] << i;
    return mask;
}

/* The map's value on a mask. */
static int applied(gfg_mat map, int mask) {
    int out = 0;
    for (int j = 0; j < map.cols; j++)
        out ^= mask >> j & 1 ? mask_of(map.at + j, map.rows, map.cols) : 0;
    return out;
}

static void list_powers(gfg_subfields *f, gfg_poly modulus) {
    for (int generator = 2, count = 0; count < f->order; generator++) {
        const gfg_mat times = gfg_mat_times(gfg_poly_numbered(modulus.fq, generator), modulus);
        count = 0;
        for (int x = 1; x > 1 || count == 0; x = applied(times, x))
            f->powers[f->logs[x] = count++] = x;
    }
}

static int trace(const gfg_subfields *f, int x) {
    int sum = 0;
    for (int i = 0; i < f->n && x; i++)
        sum ^= conjugate(f, x, i);
    return sum;
}

static void weigh_lines(gfg_subfields *f, int degree, int mode) {
    const int lines = stride(f, degree);
    int *weights = f->weights[degree][mode] = GFG_NEW(f->ctx, int, lines);
    for (int line = 0; line < lines; line++) {
        int counts[GFG_POOL_BITS + 1] = {0};
        for (int log = line; log < f->order; log += lines)
            counts[__builtin_popcount(f->masks[mode][log])]++;
        for (int bits = 1, wanted = degree; wanted > 0; wanted -= counts[bits++])
            weights[line] += bits * GFG_MIN(wanted, counts[bits]);
    }
}

const gfg_subfields *gfg_subfields_of(const gfg_product *product) {
    gfg_fq *fq = product->modulus.fq;
    const int n = gfg_product_degree(product);
    if (144 % n)
        return NULL;
    gfg_subfields *f = GFG_NEW(fq->ctx, gfg_subfields, 1);
    *f = (gfg_subfields){fq->ctx, n, (1 << n) - 1, GFG_NEW(fq->ctx, int, 1 << n),
                         .logs = GFG_NEW(fq->ctx, int, 1 << n)};
    list_powers(f, product->modulus);
    const gfg_mat identity = gfg_mat_identity(fq, n), last = gfg_from_remainder(product),
                  traces = gfg_mat_new(fq, n, n);
    for (int i = 0; i < n * n; i++)
        traces.at[i] = (gfg_elt)trace(f, mul(f, 1 << i / n, 1 << i % n));
    const gfg_mat forms =
        gfg_mat_mul(gfg_mat_transpose(product->before.at ? product->before : identity), traces);
    for (int mode = 0; mode < GFG_MODES; mode++) {
        f->masks[mode] = GFG_NEW(fq->ctx, uint16_t, f->order);
        for (int log = 0; log < f->order; log++)
            f->masks[mode][log] = (uint16_t)applied(mode < 2  ? forms
                                                    : last.at ? last
                                                              : identity,
                                                    f->powers[log]);
        for (int degree = 1; degree < n; degree++)
            if (n % degree == 0)
                weigh_lines(f, degree, mode);
    }
    return f;
}

static void add_product(step *s, const gfg_subfields *f, int form, int result) {
    int *logs = s->logs[s->count++];
    logs[0] = logs[1] = f->logs[form];
    logs[2] = f->logs[result];
}

/* Toom's, at infinity and these points. `dual` gives the coefficients on the powers of `theta`. */
static void by_points(step *s, const gfg_subfields *f, int theta, const int *dual, int m,
                      const int *points) {
    int all = 1;
    for (int i = 0; i < 2 * m - 2; i++) {
        int form = 0, lagrange = 1;
        for (int j = m - 1; j >= 0; j--)
            form = mul(f, form, points[i]) ^ dual[j];
        for (int j = 0; j < 2 * m - 2; j++)
            lagrange = j == i ? lagrange
                              : mul(f, lagrange, over(f, theta ^ points[j], points[i] ^ points[j]));
        add_product(s, f, form, lagrange);
        all = mul(f, all, theta ^ points[i]);
    }
    add_product(s, f, dual[m - 1], all);
}

static void by_pairs(step *s, const gfg_subfields *f, int theta, const int *dual) {
    const int powers[] = {1, theta, mul(f, theta, theta)};
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3;
        add_product(s, f, dual[i], mul(f, powers[i], powers[0] ^ powers[1] ^ powers[2]));
        add_product(s, f, dual[i] ^ dual[j], mul(f, powers[i], powers[j]));
    }
}

/* From the subfield of degree k m down to that of degree k. The dual basis comes from the product
 * of x minus the other conjugates of theta. */
static step random_step(const gfg_subfields *f, int k, int m, gfg_random *random) {
    int theta, dual[3] = {1}, slope = 1, points[4] = {0, 1};
    do
        theta = random_in(f, k * m, random);
    while (conjugate(f, theta, k) == theta);
    for (int i = 1; i < m; i++) {
        const int other = conjugate(f, theta, i * k);
        for (int j = i; j >= 0; j--)
            dual[j] = mul(f, dual[j], other) ^ (j ? dual[j - 1] : 0);
        slope = mul(f, slope, theta ^ other);
    }
    for (int j = 0; j < m; j++)
        dual[j] = over(f, dual[j], slope);
    for (int i = 2; i < 4 && m == 3 && k > 1; i++)
        do
            points[i] = random_in(f, k, random);
        while (points[i] == 1 || points[i] == points[i - 1]);
    step s = {0};
    if (m == 3 && k == 1)
        by_pairs(&s, f, theta, dual);
    else
        by_points(&s, f, theta, dual, m, points);
    for (int i = 0, mode = gfg_random_below(random, GFG_MODES); i < s.count; i++) {
        const int result = s.logs[i][2];
        s.logs[i][2] = s.logs[i][mode];
        s.logs[i][mode] = result;
    }
    return s;
}

static int weight_of(const gfg_subfields *f, const step *s, int k, int mode, int factor) {
    int weight = 0;
    for (int i = 0; i < s->count; i++)
        weight += f->weights[k][mode][(s->logs[i][mode] + factor) % stride(f, k)];
    return weight;
}

/* Multiplies a step by the outer product, and by the best scales. Two roles take their own best,
 * and the third makes up for them. Returns its weight. */
static int scale(const gfg_subfields *f, step *s, int k, int m, const int outer[GFG_MODES],
                 gfg_random *random) {
    const int unit = stride(f, k * m), last = gfg_random_below(random, GFG_MODES);
    int factors[GFG_MODES] = {0}, sum = 0, weight = 0;
    for (int turn = 1; turn < GFG_MODES; turn++) {
        const int mode = (last + turn) % GFG_MODES;
        for (int log = 0, least = INT_MAX; log < stride(f, k); log += unit) {
            const int own =
                2 * weight_of(f, s, k, mode, outer[mode] + log) + gfg_random_below(random, 2);
            factors[mode] = own < least ? log : factors[mode];
            least = GFG_MIN(least, own);
        }
        sum += factors[mode];
    }
    factors[last] = 2 * f->order - sum;
    for (int mode = 0; mode < GFG_MODES; mode++) {
        for (int i = 0; i < s->count; i++)
            s->logs[i][mode] = (s->logs[i][mode] + outer[mode] + factors[mode]) % f->order;
        weight += weight_of(f, s, k, mode, 0);
    }
    return weight;
}

static void descend(gfg_triples *out, const gfg_subfields *f, int degree, const int *steps,
                    const int outer[GFG_MODES], gfg_random *random) {
    if (degree == 1) {
        GFG_PUSH(
            f->ctx, *out,
            (gfg_triple){{f->masks[0][outer[0]], f->masks[1][outer[1]], f->masks[2][outer[2]]}});
        return;
    }
    const int m = *steps == 3 ? 3 : 2, k = degree / m;
    step best = {0};
    for (int tried = 0, least = INT_MAX; tried < (degree == f->n ? FIRST_TRIES : LATER_TRIES);
         tried++) {
        step s = random_step(f, k, m, random);
        const int weight = scale(f, &s, k, m, outer, random);
        best = weight < least ? s : best;
        least = GFG_MIN(least, weight);
    }
    for (int i = 0; i < best.count; i++)
        descend(out, f, k, steps + 1, best.logs[i], random);
}

gfg_triples gfg_through_subfields(const gfg_subfields *field, uint64_t seed) {
    gfg_random random = {seed};
    int steps[GFG_POOL_BITS] = {0};
    for (int rest = field->n, i = 0; rest > 1; rest /= steps[i++])
        steps[i] = rest % 2 || (rest % 3 == 0 && gfg_random_below(&random, 2)) ? 3 : 2;
    gfg_triples out = {0};
    descend(&out, field, field->n, steps, (const int[GFG_MODES]){0}, &random);
    return out;
}
