/* The steps by which a data path narrows its candidates down, and hands them to the search.
 *
 * A *sketch* is a cheap build, of which only the cost is kept.
 *
 * A looser bound must never give a worse design. So a data path does not build for the user's
 * bound. It builds a fixed range of circuits, and leaves out only those that are far behind the
 * best. That margin is not proved to be enough: tests/unit/test_search.c holds the promise on
 * seeded requests. */
#ifndef GFG_SEARCH_CONTEST_H
#define GFG_SEARCH_CONTEST_H

#include "search/design.h"

/* Sets the cost of each, on several threads where that pays. Unless it `keeps` them, it frees all
 * that each step allocates. */
void gfg_measure_all(gfg_designs all, gfg_cost (*step)(gfg_design *), bool keeps);

/* Which designs go on. A member that is 0 sets no limit. */
typedef struct {
    int places;
    bool is_close; /* Each is close to the best, by `percent`. */
    int percent;
    bool by_family; /* None of its family beats it. */
    bool by_depth;  /* Only those that are as shallow count against it. */
} gfg_quota;

/* They keep their order, in which the earlier wins a tie. */
gfg_designs gfg_shortlist(gfg_designs all, const gfg_goal *goal, gfg_quota quota);
/* The best first, and equals in their order. */
void gfg_sort(gfg_designs all, const gfg_goal *goal);
/* NULL if there are none. */
gfg_design *gfg_best_of(gfg_designs all, const gfg_goal *goal);

/* A user's own module declares the width of a prepared b. This keeps only those with that of
 * `best`. */
void gfg_keep_one_width(gfg_designs *all, const gfg_design *best);

/* The whole design, with the stages that its request names, or that its levels take. For a clock
 * rate, with those that are best by the goal. */
gfg_design *gfg_pipelined(const gfg_design *logic, const gfg_goal *goal);

/* A circuit that is not in the running may still be worth a word in the summary. */
static inline void gfg_record(gfg_search *search, const gfg_cost *cost) {
    GFG_PUSH(search->request.core.ctx, search->seen, *cost);
}

/* Takes a whole design. Returns whether it is the best so far. If not, it may be freed. */
bool gfg_enter(gfg_search *search, gfg_design *design);

#endif
