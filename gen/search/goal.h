/* What a circuit costs, and which of two costs is the better.
 *
 * A goal is bounds and an order. Every choice between circuits is made by gfg_beats, for some goal.
 */
#ifndef GFG_SEARCH_GOAL_H
#define GFG_SEARCH_GOAL_H

#include "search/request.h"

/* Of a whole core. Whatever is not known yet is 0, as the registers are in a sketch. */
typedef struct {

    /* In LUTs, or for no target in gates. The second has a flip-flop as half a LUT, or two gates.
     */
    int64_t logic, size;
    int products; /* For each term of each lane, or each pair of shares. */
    int luts, flip_flops, blocks;
    int soft_bits; /* Products of two bits that a DSP block could have taken. */
    int depth;     /* Of the logic, before any register is placed. */
    int stages, stage_depth, interval;
    int period; /* In thousandths of a level. Room that the stages leave shortens their paths. */
    int khz;
    /* The most that synthesis is expected to find. A bound holds for these. */
    int most_luts, most_depth;

    int prepared_width; /* The one width of a port that depends on the circuit. */
} gfg_cost;

/* The figures of a cost that a goal can name. Less is better in each. */
typedef enum {
    GFG_BY_PRODUCTS = 1,
    GFG_BY_LOGIC,
    GFG_BY_SIZE,
    GFG_BY_CELLS, /* A logic cell has one LUT and one flip-flop. */
    GFG_BY_SIZE_TIMES_PERIOD,
    GFG_BY_BLOCKS,
    GFG_BY_DEPTH,
    GFG_BY_STAGES,
    GFG_BY_STAGE_DEPTH,
    GFG_BY_INTERVAL,
    GFG_BY_CLOCK, /* The rate, negated. */
    GFG_BY_MOST_LUTS,
    GFG_BY_MOST_DEPTH
} gfg_measure;

typedef struct {
    gfg_measure measure;
    int64_t most;
} gfg_bound;

enum { GFG_GOAL_LENGTH = 6 };

/* Each list ends at its first zero. */
typedef struct {
    gfg_measure order[GFG_GOAL_LENGTH];
    gfg_bound bounds[GFG_GOAL_LENGTH];
    int block_price, bit_price; /* What a block and a soft bit add to the logic, size and cells. */
} gfg_goal;

/* The order and the prices of the request's objective, with no bounds. */
gfg_goal gfg_plain_goal(const gfg_request *request);
/* The user's. Its order depends on which bounds are set, but not on their values. */
gfg_goal gfg_goal_of(const gfg_request *request);

/* The first bound that the cost breaks, or NULL. */
const gfg_bound *gfg_broken_bound(const gfg_goal *goal, const gfg_cost *cost);
/* By how far each is beyond each bound in turn, and then by the order. */
bool gfg_beats(const gfg_goal *goal, const gfg_cost *a, const gfg_cost *b);
/* Whether a is at most so many percent behind b, in the bound that b breaks, or else in the first
 * of the order. Products are exact, so they leave no such room. */
bool gfg_is_close(const gfg_goal *goal, const gfg_cost *a, const gfg_cost *b, int percent);

#endif
