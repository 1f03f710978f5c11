/* The fastest shape within a number of LUTs. */
#ifndef GFG_SEARCH_FIT_H
#define GFG_SEARCH_FIT_H

#include "search/design.h"
#include "search/word_design.h"

/* Each request is for a parallel core. These return one that fits, or reject the budget. */

/* As it is, else with one stage, else with the widest digit. */
gfg_request gfg_fit_request(const gfg_request *request, int most_luts);
/* As it is, else with as many DSP blocks as help, unless it has a budget of those. */
gfg_word_request gfg_fit_word_request(const gfg_word_request *request, int most_luts);

#endif
