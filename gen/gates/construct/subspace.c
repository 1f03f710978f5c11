#include "gates/construct/subspace.h"

#include <limits.h>

static gfg_ctx *context_of(const gfg_subspace *s) {
    return s->basis->field->two->ctx;
}

static int monic_at(const gfg_subspace *s, int level, int x) {
    for (int j = 0; j < level; j++)
        x = gfg_binary_mul(s->basis->field, x, x ^ s->scales[j]);
    return x;
}

gfg_subspace gfg_subspace_for(const gfg_symbol_basis *basis, int n) {
    gfg_subspace s = {basis, .n = n};
    for (; 1 << s.levels < 2 * n - 1; s.levels++) {
        s.scales[s.levels] = 1;
        for (int b = 1, least = INT_MAX; b < basis->field->q && least; b++) {
            const int scale = monic_at(&s, s.levels, b),
                      weight = scale == 1 ? 0 : gfg_factor_weight(basis, scale);
            if (scale && weight < least) {
                least = weight;
                s.spanning[s.levels] = b;
                s.scales[s.levels] = scale;
            }
        }
    }
    return s;
}

int gfg_subspace_point(const gfg_subspace *s, int p) {
    int sum = 0;
    for (int j = 0; j < s->levels; j++)
        sum ^= p >> j & 1 ? s->spanning[j] : 0;
    return sum;
}

int gfg_novel_lead(const gfg_subspace *s, int i) {
    int lead = 1;
    for (int j = 0; j < s->levels; j++)
        lead = i >> j & 1 ? gfg_binary_div(s->basis->field, lead, s->scales[j]) : lead;
    return lead;
}

/* Coefficient `to` gains k times coefficient `from`. */
typedef struct {
    int to, k, from;
} addition;

typedef GFG_VEC(addition) additions;

/* M_high is the sum of out[i] M_low^(2^i). */
static void on_powers(int *out, const gfg_subspace *s, int low, int high) {
    const gfg_binary *f = s->basis->field;
    out[0] = 1;
    for (int j = low; j < high; j++) {
        out[j - low + 1] = 0;
        for (int i = j - low + 1; i >= 0; i--)
            out[i] = gfg_binary_mul(f, out[i], s->scales[j]) ^
                     (i ? gfg_binary_pow(f, out[i - 1], 2) : 0);
    }
}

/* A polynomial in M_low is first expanded in the powers of M_middle, and then each part likewise.
 * This finds the cheapest middle for each range of levels. */
static void choose_middles(int middles[][GFG_MAX_BINARY_BITS + 2], const gfg_subspace *s,
                           int levels) {
    int costs[GFG_MAX_BINARY_BITS + 2][GFG_MAX_BINARY_BITS + 2] = {{0}},
                                                             terms[GFG_MAX_BINARY_BITS + 2];
    for (int low = levels - 2; low >= 0; low--)
        for (int high = low + 2; high <= levels; high++) {
            costs[low][high] = INT_MAX;
            for (int middle = low + 1; middle < high; middle++) {
                int cost = costs[low][middle] + costs[middle][high];
                on_powers(terms, s, low, middle);
                for (int i = 0; i < middle - low; i++)
                    cost += (high - middle) * gfg_factor_weight(s->basis, terms[i]);
                middles[low][high] = cost < costs[low][high] ? middle : middles[low][high];
                costs[low][high] = GFG_MIN(costs[low][high], cost);
            }
        }
}

/* Divides by M_middle^(2^power), from the highest power down. Those have as few terms as M_middle.
 */
static void expand(additions *out, const gfg_subspace *s, int middles[][GFG_MAX_BINARY_BITS + 2],
                   int low, int high, int length) {
    if (high - low < 2)
        return;
    const int middle = middles[low][high];
    int terms[GFG_MAX_BINARY_BITS + 2];
    on_powers(terms, s, low, middle);
    for (int power = high - middle - 1; power >= 0; power--)
        for (int from = length - 1, top = 1 << (middle + power); from >= 0; from--)
            for (int i = 0; from & top && i < middle - low; i++)
                GFG_PUSH(context_of(s), *out,
                         (addition){from - top + (1 << (low + i + power)),
                                    gfg_binary_pow(s->basis->field, terms[i], 1 << power), from});
    expand(out, s, middles, low, middle, length);
    expand(out, s, middles, middle, high, length);
}

gfg_chain gfg_to_novel(const gfg_subspace *s, int length, bool back) {
    int middles[GFG_MAX_BINARY_BITS + 2][GFG_MAX_BINARY_BITS + 2] = {{0}}, levels = 0;
    while (1 << levels < length)
        levels++;
    choose_middles(middles, s, levels);
    additions list = {0};
    expand(&list, s, middles, 0, levels, length);
    gfg_worksheet r = gfg_worksheet_new(s->basis, length);
    int *f = gfg_worksheet_inputs(&r, length, length);
    for (int i = 0; back && i < length; i++)
        f[i] = gfg_worksheet_mix(&r, gfg_novel_lead(s, i), f[i], 0, 0);
    for (int i = 0; i < list.len; i++) {
        const addition a = list.at[back ? list.len - 1 - i : i];
        f[a.to] = gfg_worksheet_mix(&r, 1, f[a.to], a.k, f[a.from]);
    }
    for (int i = 0; !back && i < length; i++)
        f[i] = gfg_worksheet_mix(&r, gfg_binary_div(s->basis->field, 1, gfg_novel_lead(s, i)), f[i],
                                 0, 0);
    return gfg_worksheet_chain(&r, f, length, back ? GFG_STEP_INTERPOLATE : GFG_STEP_EVALUATE);
}

/* The butterflies of V_level on the run of points that starts at p. Their factor is t on its first
 * half and t + 1 on the second, and they multiply by whichever is cheaper. */
typedef struct {
    int t, half;
    bool from_second;
} butterfly;

static butterfly butterfly_at(const gfg_subspace *s, int level, int p) {
    const int t = gfg_binary_div(s->basis->field, monic_at(s, level, gfg_subspace_point(s, p)),
                                 s->scales[level]);
    return (butterfly){t, 1 << level,
                       p + (1 << level) < 2 * s->n - 2 &&
                           gfg_factor_weight(s->basis, t ^ 1) < gfg_factor_weight(s->basis, t)};
}

static void forwards(gfg_worksheet *r, butterfly b, int *f) {
    const int high = f[b.half], first = gfg_worksheet_mix(r, 1, f[0], b.t ^ b.from_second, high);
    f[b.from_second ? b.half : 0] = first;
    f[b.from_second ? 0 : b.half] = gfg_worksheet_mix(r, 1, first, 1, high);
}

static void backwards(gfg_worksheet *r, butterfly b, int *f) {
    const int known = f[b.from_second ? b.half : 0];
    f[b.half] = gfg_worksheet_mix(r, 1, f[0], 1, f[b.half]);
    f[0] = gfg_worksheet_mix(r, 1, known, b.t ^ b.from_second, f[b.half]);
}

gfg_chain gfg_subspace_evaluate(const gfg_subspace *s) {
    const int n = s->n;
    gfg_worksheet r = gfg_worksheet_new(s->basis, n);
    int *f = gfg_worksheet_inputs(&r, n, 1 << s->levels);
    for (int level = s->levels - 1; level >= 0; level--)
        for (int p = 0; p < 2 * n - 2; p += 2 << level) {
            const butterfly b = butterfly_at(s, level, p);
            for (int i = 0; i < b.half; i++)
                forwards(&r, b, f + p + i);
        }
    f[2 * n - 2] = n;
    return gfg_worksheet_chain(&r, f, 2 * n - 1, GFG_STEP_TRANSFORM);
}

/* Van der Hoeven's truncated inverse. From f[p] on stand `count` values, and then the higher
 * coefficients of the polynomial on this run. The values give way to the lower coefficients. */
static void interpolate(gfg_worksheet *r, const gfg_subspace *s, int *f, int levels, int p,
                        int count) {
    if (levels == 0 || count == 0)
        return;
    const butterfly b = butterfly_at(s, levels - 1, p);
    int *low = f + p, *high = low + b.half, *kept = GFG_NEW(context_of(s), int, b.half);
    for (int i = count; i < b.half; i++)
        low[i] = gfg_worksheet_mix(r, 1, low[i], b.t, high[i]);
    interpolate(r, s, f, levels - 1, p, GFG_MIN(count, b.half));
    const int second = GFG_MAX(count - b.half, 0);
    for (int i = second; i < b.half; i++) {
        kept[i] = high[i];
        high[i] = gfg_worksheet_mix(r, 1, low[i], 1, high[i]);
    }
    interpolate(r, s, f, levels - 1, p + b.half, second);
    for (int i = 0; i < GFG_MIN(count, b.half); i++)
        if (i < second)
            backwards(r, b, low + i);
        else
            low[i] = gfg_worksheet_mix(r, 1, low[i], b.t, kept[i]);
}

gfg_chain gfg_subspace_interpolate(const gfg_subspace *s) {
    const gfg_binary *field = s->basis->field;
    const int last = 2 * s->n - 2, lead = gfg_novel_lead(s, s->n - 1);
    gfg_worksheet r = gfg_worksheet_new(s->basis, last + 1);
    int *f = gfg_worksheet_inputs(&r, last + 1, 1 << s->levels);
    const int top = gfg_worksheet_mix(
        &r, gfg_binary_div(field, gfg_binary_mul(field, lead, lead), gfg_novel_lead(s, last)),
        f[last], 0, 0);
    f[last] = top;
    interpolate(&r, s, f, s->levels, 0, last);
    f[last] = top;
    return gfg_worksheet_chain(&r, f, last + 1, GFG_STEP_INTERPOLATE);
}

/* A butterfly backwards is the transpose of one on V + 1, with its two outputs exchanged. */
gfg_chain gfg_subspace_gather(const gfg_subspace *s, const int *weights) {
    const int n = s->n, last = 2 * n - 2, size = 1 << s->levels;
    gfg_worksheet r = gfg_worksheet_new(s->basis, last + 1);
    int *f = gfg_worksheet_inputs(&r, last, size), *sums = GFG_NEW(context_of(s), int, n);
    for (int p = 0; p < last; p++)
        f[p] = gfg_worksheet_mix(&r, weights[p], f[p], 0, 0);
    for (int level = 0; level < s->levels; level++)
        for (int p = 0; p < last; p += 2 << level) {
            const butterfly b = butterfly_at(s, level, p);
            for (int i = 0; i < b.half; i++)
                backwards(&r, b, f + p + i);
        }
    for (int i = 0; i < n; i++)
        sums[i] =
            gfg_worksheet_mix(&r, 1, f[size - 1 - i], i == n - 1 ? weights[last] : 0, last + 1);
    return gfg_worksheet_chain(&r, sums, n, GFG_STEP_INTERPOLATE);
}
