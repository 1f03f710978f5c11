#include "words/rule.h"

#include <stdlib.h>

#include "algebra/field/flint_compat.h"
#include "base/text.h"

enum { MOST_DENOMINATOR_BITS = 24 };

/* x / z. Most are powers of 2, whose own powers take no adder. */
static const struct {
    int x, z;
    const char *name;
} points[2 * GFG_MOST_PIECES - 1] = {
    {0, 1, "at_0"}, {1, 0, "at_inf"},   {-1, 1, "at_neg1"},   {1, 1, "at_1"},
    {2, 1, "at_2"}, {-2, 1, "at_neg2"}, {1, 2, "at_half"},    {-1, 2, "at_neg_half"},
    {4, 1, "at_4"}, {-4, 1, "at_neg4"}, {1, 4, "at_quarter"}, {-1, 4, "at_neg_quarter"},
    {3, 1, "at_3"}, {-3, 1, "at_neg3"}, {1, 3, "at_third"}};

static void fill_pairs(const gfg_word_rule *rule, gfg_ctx *ctx, int pieces) {
    for (int i = 0, s = pieces; i < pieces; i++) {
        *gfg_entry_of(rule->forms, i, i) = 1;
        rule->names[i] = gfg_format(ctx, "piece%d", i);
        for (int j = 0; j < pieces; j++)
            *gfg_entry_of(rule->back, i + j, i) = 1;
        for (int j = i + 1; j < pieces; j++, s++) {
            *gfg_entry_of(rule->forms, s, i) = 1;
            *gfg_entry_of(rule->forms, s, j) = *gfg_entry_of(rule->back, i + j, s) = -1;
            rule->names[s] = gfg_format(ctx, "pieces%d%d", i, j);
        }
    }
}

/* Lagrange's polynomial for point s vanishes at the others. Returns its value at s itself. */
static gfg_big fill_point(gfg_ctx *ctx, const gfg_word_rule *rule, int s) {
    const int count = rule->forms.rows;
    for (int i = 0; i < rule->forms.cols; i++) {
        int64_t *entry = gfg_entry_of(rule->forms, s, i);
        *entry = 1;
        for (int k = 1; k < rule->forms.cols; k++)
            *entry *= k <= i ? points[s].x : points[s].z;
    }
    rule->names[s] = points[s].name;
    gfg_big size = gfg_big_of(1);
    *gfg_entry_of(rule->back, 0, s) = 1;
    for (int other = 0; other < count; other++) {
        const int gap = points[other].z * points[s].x - points[other].x * points[s].z,
                  sign = gap < 0 ? -1 : 1;
        if (other == s)
            continue;
        size = gfg_big_mul(ctx, size, gfg_big_of(abs(gap)));
        for (int i = count - 1; i >= 0; i--) {
            int64_t *entry = gfg_entry_of(rule->back, i, s);
            *entry = sign * ((i ? points[other].z * *gfg_entry_of(rule->back, i - 1, s) : 0) -
                             points[other].x * *entry);
        }
    }
    return size;
}

bool gfg_word_rule_for(gfg_word_rule *out, gfg_word_rule_kind kind, const gfg_prime *p,
                       bool common) {
    gfg_ctx *ctx = p->ctx;
    const int count = gfg_word_rule_products(kind);
    *out = (gfg_word_rule){gfg_int_matrix_new(ctx, count, kind.pieces),
                           gfg_int_matrix_new(ctx, 2 * kind.pieces - 1, count),
                           GFG_NEW(ctx, gfg_big, count), GFG_NEW(ctx, const char *, count)};
    gfg_big denominators[GFG_LENGTH(points)];
    uint64_t multiple = 1;
    if (!kind.on_points)
        fill_pairs(out, ctx, kind.pieces);
    for (int s = 0; s < count; s++) {
        denominators[s] = kind.on_points ? fill_point(ctx, out, s) : gfg_big_of(1);
        const uint64_t own = gfg_big_limb(&denominators[s], 0);
        if (!gfg_residue(denominators[s], p).size ||
            (common && (gfg_big_bits(denominators[s]) > MOST_DENOMINATOR_BITS ||
                        (multiple *= own / n_gcd(multiple, own)) >> MOST_DENOMINATOR_BITS)))
            return false;
    }
    for (int s = 0; s < count; s++) {
        out->factors[s] =
            gfg_mod_div(gfg_big_of(1), common ? gfg_big_of(multiple) : denominators[s], p);
        for (int i = 0; common && i < out->back.rows; i++)
            *gfg_entry_of(out->back, i, s) *= (int64_t)multiple / gfg_big_int(denominators[s]);
    }
    return true;
}
