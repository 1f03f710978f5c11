#include "search/goal.h"

#include <stdlib.h>
#include <string.h>

/* For the fewest products, a block counts as so many LUTs, and so does each product of two bits
 * outside one. Only a product of up to about 10 by 10 bits then goes into LUTs. */
enum { RANK_BLOCK_PRICE = 1000, RANK_BIT_PRICE = 9 };
/* Percents of a tiny circuit are nothing, so this much size is always close. */
enum { NEGLIGIBLE_SIZE = 2 };

static gfg_goal ordered_by(const gfg_request *request, gfg_measure size, gfg_measure tie) {
    const gfg_goal goals[] = {[GFG_OPTIMIZE_RANK] = {.order = {GFG_BY_PRODUCTS, size, tie}},
                              [GFG_OPTIMIZE_AREA] = {.order = {size, tie}},
                              [GFG_OPTIMIZE_DEPTH] = {.order = {GFG_BY_DEPTH, size, tie}}};
    gfg_goal goal = goals[request->objective];
    const gfg_chip *chip = gfg_chip_for(gfg_device_for(request), 1);
    if (chip && request->objective == GFG_OPTIMIZE_RANK) {
        goal.block_price = RANK_BLOCK_PRICE;
        goal.bit_price = RANK_BIT_PRICE;
    } else if (chip && request->objective == GFG_OPTIMIZE_AREA && !request->bounds.has_blocks)
        goal.block_price = chip->luts / chip->blocks;
    return goal;
}

gfg_goal gfg_plain_goal(const gfg_request *request) {
    return ordered_by(request, GFG_BY_SIZE, GFG_BY_DEPTH);
}

gfg_goal gfg_goal_of(const gfg_request *request) {
    static const gfg_goal within_depth = {.order = {GFG_BY_LOGIC, GFG_BY_MOST_DEPTH, GFG_BY_CELLS,
                                                    GFG_BY_SIZE}},
                          within_luts = {
                              .order = {GFG_BY_INTERVAL, GFG_BY_STAGE_DEPTH, GFG_BY_SIZE}};
    const gfg_bounds *b = &request->bounds;
    gfg_goal goal =
        b->khz ? ordered_by(request, GFG_BY_CELLS, GFG_BY_SIZE) : gfg_plain_goal(request);
    if (b->depth || b->luts)
        memcpy(goal.order, b->depth ? within_depth.order : within_luts.order, sizeof goal.order);
    const gfg_bound bounds[] = {{b->has_blocks ? GFG_BY_BLOCKS : 0, b->blocks},
                                {b->depth ? GFG_BY_MOST_DEPTH : 0, b->depth},
                                {GFG_BY_STAGES, GFG_MAX_STAGES},
                                {b->luts ? GFG_BY_MOST_LUTS : 0, b->luts},
                                {b->khz ? GFG_BY_CLOCK : 0, -b->khz}};
    for (int i = 0, count = 0; i < GFG_LENGTH(bounds); i++)
        if (bounds[i].measure)
            goal.bounds[count++] = bounds[i];
    return goal;
}

static int64_t figure(const gfg_goal *goal, const gfg_cost *c, gfg_measure measure) {
    const int64_t price =
        (int64_t)c->blocks * goal->block_price + (int64_t)c->soft_bits * goal->bit_price;
    const int64_t figures[] = {[GFG_BY_PRODUCTS] = c->products,
                               [GFG_BY_LOGIC] = c->logic + price,
                               [GFG_BY_SIZE] = c->size + price,
                               [GFG_BY_CELLS] = GFG_MAX(c->luts, c->flip_flops) + price,
                               [GFG_BY_SIZE_TIMES_PERIOD] = c->size * c->period,
                               [GFG_BY_BLOCKS] = c->blocks,
                               [GFG_BY_DEPTH] = c->depth,
                               [GFG_BY_STAGES] = c->stages,
                               [GFG_BY_STAGE_DEPTH] = c->stage_depth,
                               [GFG_BY_INTERVAL] = c->interval,
                               [GFG_BY_CLOCK] = c->khz ? -c->khz : INT32_MIN,
                               [GFG_BY_MOST_LUTS] = c->most_luts,
                               [GFG_BY_MOST_DEPTH] = c->most_depth};
    return figures[measure];
}

const gfg_bound *gfg_broken_bound(const gfg_goal *goal, const gfg_cost *cost) {
    for (const gfg_bound *bound = goal->bounds; bound->measure; bound++)
        if (figure(goal, cost, bound->measure) > bound->most)
            return bound;
    return NULL;
}

bool gfg_beats(const gfg_goal *goal, const gfg_cost *a, const gfg_cost *b) {
    for (const gfg_bound *bound = goal->bounds; bound->measure; bound++) {
        const int64_t x = figure(goal, a, bound->measure), y = figure(goal, b, bound->measure);
        if (x != y && GFG_MAX(x, y) > bound->most)
            return x < y;
    }
    for (const gfg_measure *by = goal->order; *by; by++)
        if (figure(goal, a, *by) != figure(goal, b, *by))
            return figure(goal, a, *by) < figure(goal, b, *by);
    return false;
}

bool gfg_is_close(const gfg_goal *goal, const gfg_cost *a, const gfg_cost *b, int percent) {
    const gfg_bound *broken = gfg_broken_bound(goal, b);
    const gfg_measure *by = broken ? &broken->measure : goal->order;
    if (*by == GFG_BY_PRODUCTS && (a->products != b->products || !percent))
        return a->products <= b->products;
    by += *by == GFG_BY_PRODUCTS;
    while (*by == GFG_BY_INTERVAL || *by == GFG_BY_STAGE_DEPTH)
        by++;
    const int64_t own = figure(goal, a, *by), other = figure(goal, b, *by);
    return own <=
           other + llabs(other) * percent / 100 + (*by <= GFG_BY_CELLS ? NEGLIGIBLE_SIZE : 0);
}
