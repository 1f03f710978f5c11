/* Trades a small rule's forms for products.
 *
 * A form costs a LUT for each term, and a product that is summed over the terms less than half of
 * one. So it pays not to compute a form f = g + h, and to multiply g and h in its place. */
#ifndef GFG_GATES_CONSTRUCT_FEWER_FORMS_H
#define GFG_GATES_CONSTRUCT_FEWER_FORMS_H

#include "gates/linear/tuning.h"
#include "gates/scheme/scheme.h"

/* A small rule in which a form may serve several products. */
typedef struct {
    gfg_mat
        side[GFG_SIDES];  /* A row for each form of a, each form of b, and each sum of products. */
    gfg_ints left, right; /* The forms of each product, */
    gfg_ints sum;         /* and its sum. */
} gfg_paired_rule;

/* Each side of `rule` has a row for each product. It is over GF(2). */
gfg_paired_rule gfg_with_fewer_forms(const gfg_mat rule[GFG_SIDES], gfg_trade trade);
/* What is left of these forms, and the products that the others become, in sixteenths of a LUT. */
int gfg_traded_price(gfg_mat forms, gfg_trade trade);

#endif
