#include "words/points.h"

gfg_limb_points gfg_limb_points_for(const gfg_prime *p, int limbs) {
    gfg_word_rule rule;
    const bool exists = gfg_word_rule_for(&rule, (gfg_word_rule_kind){limbs, true}, p, true);
    GFG_ASSERT(p->ctx, exists);
    return (gfg_limb_points){rule.forms.rows,
                             (p->bits + limbs - 1) / limbs,
                             rule.factors[0],
                             gfg_shift_adds_for(p->ctx, rule.forms),
                             gfg_shift_adds_for(p->ctx, rule.back),
                             rule.names};
}

/* The last limb takes any bits beyond p's. */
static const gfg_summand *evaluated(gfg_word_builder *b, const gfg_limb_points *on, gfg_summand x) {
    gfg_summand limbs[GFG_MOST_LIMBS], *out = GFG_NEW(b->net.ctx, gfg_summand, on->points);
    for (int i = 0; i < on->forms.cols; i++)
        limbs[i] = (gfg_summand){
            gfg_cut(b->net.ctx, x.x, i * on->limb_bits,
                    i + 1 < on->forms.cols ? (i + 1) * on->limb_bits : gfg_integer_width(x.x), 0),
            x.negative};
    gfg_run_shift_adds(b, &on->forms, out, limbs, on->names, 1);
    return out;
}

void gfg_to_points(gfg_word_builder *b, const gfg_limb_points *on, gfg_pairs *out,
                   gfg_pairs pairs) {
    b->net.label = (gfg_word_label){"Evaluation of the limbs", .stem = "limbs"};
    for (int i = 0; i < pairs.len; i++) {
        const gfg_summand *x = evaluated(b, on, pairs.at[i].x),
                          *y = evaluated(b, on, pairs.at[i].y);
        for (int s = 0; s < on->points; s++)
            if (x[s].x.len && y[s].x.len)
                GFG_PUSH(b->net.ctx, out[s], (gfg_pair){x[s], y[s]});
    }
}

gfg_summand gfg_from_points(gfg_word_builder *b, const gfg_limb_points *on,
                            const gfg_summand *sums) {
    const gfg_word_label label = b->net.label;
    gfg_summand *limbs = GFG_NEW(b->net.ctx, gfg_summand, on->points);
    gfg_summands terms = {0};
    b->net.label.stem = "interpolated";
    gfg_run_shift_adds(b, &on->back, limbs, sums, GFG_NEW(b->net.ctx, const char *, on->points), 1);
    b->net.label = label;
    for (int i = 0; i < on->points; i++)
        gfg_include(b, &terms, limbs[i], i * on->limb_bits, false);
    return gfg_total(b, terms);
}
