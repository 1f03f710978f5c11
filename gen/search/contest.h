/* Measures the trials of one request, and finishes the best. */
#ifndef GFG_SEARCH_CONTEST_H
#define GFG_SEARCH_CONTEST_H

#include "search/tradeoff.h"

/* Returns false if there is no trial. Adds each circuit that it finishes to `points`. */
bool gfg_contest(gfg_design *design, gfg_points *points, const gfg_request *request,
                 const gfg_product *product);
/* The request as the contest builds it: a very wide one has only some of its lanes. */
gfg_request gfg_as_rival(const gfg_request *request);
gfg_design gfg_final_build(const gfg_request *request, const gfg_product *product,
                           const gfg_trial *t);
/* For a clock rate: by how far each falls short, and then by its logic cells, of which each has one
 * LUT and one flip-flop. */
bool gfg_meets_clock_better(const gfg_design *a, const gfg_design *b);

#endif
