/* The registers and the cost of a design of words. Its LUTs and its clock rate are estimates. */
#ifndef GFG_PATHS_WORDS_FIGURES_H
#define GFG_PATHS_WORDS_FIGURES_H

#include "hardware/graph/module.h"
#include "paths/words/design.h"

/* Sets the counts and the cost of its circuit as it is placed, without the control. */
void gfg_cost_words(gfg_word_design *design);

/* As gfg_data_path has them. */
int gfg_word_stages_for(const gfg_design *logic, int levels);
gfg_design *gfg_words_with_stages(const gfg_design *logic, int stages);

/* As gfg_pipelined. For a clock rate, it also tries the long adders in ever smaller chunks. */
gfg_design *gfg_pipelined_words(const gfg_word_design *logic, const gfg_goal *goal);

/* It counts LUTs and cells of carry chains. */
int gfg_word_lut_depth(const gfg_word_design *design);
#endif
