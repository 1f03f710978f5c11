/* compare over a large prime: DSP blocks against LUTs. */
#ifndef GFG_APP_API_BUDGETS_H
#define GFG_APP_API_BUDGETS_H

#include "output/plot.h"
#include "search/word_design.h"

/* Adds a row and a point for each of several budgets. */
void gfg_compare_budgets(json_t *result, gfg_plot_spec *plot, const gfg_word_request *request);

#endif
