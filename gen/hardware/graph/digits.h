/* What hands a value to a digit-serial core, a digit in each step. */
#ifndef GFG_HARDWARE_GRAPH_DIGITS_H
#define GFG_HARDWARE_GRAPH_DIGITS_H

#include "hardware/graph/control.h"

typedef struct {
    gfg_module *m;
    gfg_control control;
    int steps, digit_bits;
    bool holds;         /* The operands stay at the ports. */
    bool from_top;      /* The first digit is at the top of a value. */
    bool ends_in_zeros; /* The last digit has constant bits. */
    int leading_zeros;  /* Those of the first. Beside a LUT4, a flip-flop's reset loads each. */
} gfg_feed;

/* Joins two words. `first` is at the end where the digits start. */
gfg_expr *gfg_in_order(const gfg_feed *s, gfg_expr *first, gfg_expr *rest);
/* This step's digit of a value, which zeros before its first digit fill up. */
gfg_expr *gfg_digit_of(const gfg_feed *s, gfg_expr *value, const char *name);

/* About the LUTs for so many values, and for the counter. These two need no module. */
int gfg_feed_luts(const gfg_feed *s, int values, int lut_inputs);
/* Those that a digit passes on its way. */
int gfg_feed_levels(const gfg_feed *s, int lut_inputs);

#endif
