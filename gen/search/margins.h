/* The most that synthesis is expected to find, where a design's own figure is an estimate. A budget
 * holds for these. */
#ifndef GFG_SEARCH_MARGINS_H
#define GFG_SEARCH_MARGINS_H

#include "search/design.h"
#include "search/word_design.h"

int gfg_most_luts(const gfg_design *design);
int gfg_most_word_luts(const gfg_word_design *design);
/* Of a design that has no stages yet, in LUTs or for no target in gates. */
int gfg_most_depth(const gfg_design *design);

#endif
