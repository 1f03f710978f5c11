#include "hardware/graph/digits.h"

gfg_expr *gfg_in_order(const gfg_feed *s, gfg_expr *first, gfg_expr *rest) {
    return s->from_top ? gfg_join(s->m, first, rest) : gfg_join(s->m, rest, first);
}

/* Some digits of a value, counted from the last one. */
static gfg_expr *digits(const gfg_feed *s, gfg_expr *value, int first, int count) {
    const int bits = s->digit_bits;
    return gfg_bits_of(s->m, value,
                       s->from_top ? first * bits : value->width - (first + count) * bits,
                       count * bits);
}

/* Puts a value in a shift register, and returns the digit at its head. What enters at its tail is
 * never read, so the tail loads the operand in every cycle and needs no multiplexer. But a register
 * that held only a constant would count as control, so such a tail takes the head. */
static gfg_expr *shifted(const gfg_feed *s, gfg_expr *padded, const char *name) {
    gfg_module *m = s->m;
    gfg_expr *left = gfg_flip_flops(m, gfg_format(m->ctx, "%s_left", name), padded->width,
                                    "The digits still to come.");
    gfg_load(left, s->control.advance,
             gfg_choice(m, s->control.loads, padded,
                        gfg_in_order(s, digits(s, left, 0, s->steps - 1),
                                     s->ends_in_zeros ? digits(s, left, s->steps - 1, 1)
                                                      : digits(s, padded, 0, 1))));
    return digits(s, left, s->steps - 1, 1);
}

/* The digit of this step. Each bit of the count, from the lowest, picks one of each two neighbours.
 * Yosys packs that order into a third fewer LUTs than the other. */
static gfg_expr *picked(const gfg_feed *s, gfg_expr *value, const char *name) {
    gfg_module *m = s->m;
    for (int left = s->steps, bit = 0; left > 1; left = (left + 1) / 2, bit++) {
        gfg_expr *select = gfg_bits_of(m, s->control.count, bit, 1), *half = NULL;
        for (int i = 0; i < left; i += 2) {
            gfg_expr *even = digits(s, value, i, 1);
            half = gfg_in_order(
                s, i + 1 < left ? gfg_choice(m, select, digits(s, value, i + 1, 1), even) : even,
                half);
        }
        value = gfg_assign(m, gfg_format(m->ctx, "%s_one_of_%d", name, (left + 1) / 2), half, NULL);
    }
    return value;
}

gfg_expr *gfg_digit_of(const gfg_feed *s, gfg_expr *value, const char *name) {
    gfg_expr *zeros = gfg_number(s->m, s->steps * s->digit_bits - value->width, 0);
    return (s->holds ? picked
                     : shifted)(s,
                                gfg_assign(s->m, gfg_format(s->m->ctx, "%s_padded", name),
                                           gfg_in_order(s, zeros, value), "In whole digits."),
                                name);
}

/* A multiplexer before a register takes a LUT. Those of a held operand form trees, which share. */
int gfg_feed_luts(const gfg_feed *s, int values, int lut_inputs) {
    enum {
        FOR_EACH_BIT_OF_THE_COUNT = 3,
        FOR_THE_FLAGS = 2,
        TREE_PERCENT_OF_LUT4 = 90,
        TREE_PERCENT_OF_LUT6 = 60
    };
    const int saved = !s->holds && lut_inputs == 4 ? s->leading_zeros : 0,
              multiplexers = values * GFG_MAX((s->steps - 1) * s->digit_bits - saved, 0),
              percent = !s->holds         ? 100
                        : lut_inputs == 4 ? TREE_PERCENT_OF_LUT4
                                          : TREE_PERCENT_OF_LUT6;
    return (multiplexers * percent + 99) / 100 +
           FOR_EACH_BIT_OF_THE_COUNT * gfg_width_for(s->steps - 1) + FOR_THE_FLAGS;
}

/* A LUT6 picks one of four digits, and two levels of LUT4 one of about five. */
int gfg_feed_levels(const gfg_feed *s, int lut_inputs) {
    const int selects = s->holds && s->steps > 1 ? gfg_width_for(s->steps - 1) : 0;
    return lut_inputs == 4 ? (3 * selects + 3) / 4 : (selects + 1) / 2;
}
