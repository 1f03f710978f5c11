/* From a request over a large prime to a proved circuit of words. */
#ifndef GFG_SEARCH_WORD_DESIGN_H
#define GFG_SEARCH_WORD_DESIGN_H

#include "check/proof/claim.h"
#include "hardware/graph/module.h"
#include "words/search.h"

typedef struct {
    gfg_word_request request; /* With the stages that its levels took. */
    gfg_word_choice choice;
    /* For each module that gfg_tops_of lists. */
    gfg_word_stages placed[2];
    gfg_word_counts counts[2];
    gfg_claim claim;
} gfg_word_design;

/* Such a core is far larger than any FPGA. */
enum { GFG_MOST_SCHOOLBOOK_PRODUCTS = 4096 };

static inline bool gfg_words_can_hold(const gfg_sharing *sharing, int n) {
    return sharing->terms * sharing->lanes * n * n <= GFG_MOST_SCHOOLBOOK_PRODUCTS;
}

/* Chooses it, pipelines it and counts it. Returns false if the request's family has no method. */
bool gfg_word_design_plan(gfg_word_design *design, const gfg_word_request *request);
/* Then proves it, and gives its claim the corner cases. */
void gfg_word_design_finish(gfg_word_design *design);
gfg_module *gfg_word_module(const gfg_word_design *design, int top);
/* Estimates on a device, with the control. The depth counts LUTs and cells of carry chains. */
int gfg_total_word_luts(const gfg_word_design *design);
int gfg_word_lut_depth(const gfg_word_design *design);
int gfg_estimated_word_khz(const gfg_word_design *design);

static inline const gfg_chip *gfg_word_chip(const gfg_word_design *design) {
    return gfg_chip_for(design->request.device, design->counts[0].multipliers);
}
/* For people, such as "7 points" or "Karatsuba, then Karatsuba". */
const char *gfg_word_method(const gfg_word_design *design);

#endif
