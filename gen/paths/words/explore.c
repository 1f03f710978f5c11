#include "paths/words/explore.h"

#include "hardware/delay.h"
#include "paths/words/figures.h"
#include "paths/words/tuning.h"
#include "search/contest.h"

enum { FINALISTS = 8, MOST_RUNGS = 8, MOST_WHOLES = 12 };
/* In percent: what tuning may gain on a rung, and what placing the registers well may. */
enum { GAIN_OF_TUNING = 15, GAIN_OF_PLACING = 5, GAIN_FOR_A_CLOCK = 15 };
/* In a large circuit, the first gains no more than about so many LUTs. */
enum { MOST_GAIN = 3000 };
/* From so many blocks in each product up, only numbers with so many leading bits are tuned for. */
enum { MANY_BLOCKS = 25, LEADING_BITS = 4 };
/* A pipeline for a clock rate is tuned for stages of one level, and of so many. */
enum { USUAL_LEVELS = 3 };

typedef struct {
    gfg_search *search;
    gfg_request request;
    const gfg_word_outline *outline;
    int values, budget; /* The terms of all lanes, and the most blocks for each. */
    bool stays_up;      /* No other request has its order, so it need not climb down. */
    gfg_designs tuned;
    const gfg_design *leader; /* The sketch of the search's best. */
} climb;

/* A user's own module declares the width of a prepared b. That is kept as earlier releases chose
 * it: by tuning for the very bounds, with about so many levels in a stage. */
static int levels_for_clock(const gfg_request *r) {
    enum { USUAL_LUTS = 1000, LUTS_IN_A_LEVEL = 2 };
    const gfg_pace pace = gfg_pace_on(
        gfg_chip_for(r->device, !r->bounds.has_blocks || r->bounds.blocks), USUAL_LUTS, 0);
    return GFG_MAX(gfg_path_within(&pace, r->bounds.khz) / gfg_logic_delay(&pace, LUTS_IN_A_LEVEL),
                   1);
}

static void add_finalists(gfg_designs *out, const climb *c, const gfg_request *as) {
    const gfg_word_style *style = gfg_word_style_for(as);
    gfg_designs all = gfg_shortlist(gfg_word_methods(&c->request, c->outline, style, c->budget),
                                    gfg_goal_of_style(style),
                                    (gfg_quota){FINALISTS * GFG_MAX(as->effort, 1),
                                                .is_close = as->objective == GFG_OPTIMIZE_RANK});
    gfg_sort(all, gfg_goal_of_style(style));
    for (int i = 0; i < all.len; i++) {
        gfg_word_design *d = gfg_as_words(all.at[i]);
        const int products = GFG_MAX(d->base.cost.products, 1),
                  above = (c->budget + products - 1) / products * products;
        d->budget = as->shape.prepared              ? c->budget
                    : above && above >= d->appetite ? GFG_AMPLE_BUDGET
                                                    : above;
        GFG_PUSH(as->core.ctx, *out, &d->base);
    }
}

/* Within a depth, the styles are chains of adders, trees of them, and the least depth. Within a
 * number of LUTs, one style takes as many blocks as help. */
static gfg_designs finalists(const climb *c) {
    const gfg_bounds *bounds = &c->request.bounds;
    gfg_request as = c->request;
    gfg_designs out = {0};
    if (bounds->depth) {
        as.levels = 0;
        for (as.shape.stages = 0; as.shape.stages < 2; as.shape.stages++)
            add_finalists(&out, c, &as);
        as.shape.stages = 0;
        as.objective = GFG_OPTIMIZE_DEPTH;
    } else if (bounds->khz && as.shape.prepared)
        as.levels = levels_for_clock(&as);
    else if (bounds->khz) {
        as.levels = USUAL_LEVELS;
        add_finalists(&out, c, &as);
        as.levels = 1;
    } else if (bounds->luts && !bounds->has_blocks) {
        add_finalists(&out, c, &as);
        as.bounds.has_blocks = true;
    }
    add_finalists(&out, c, &as);
    return out;
}

/* Of the best in each style. */
static const gfg_design *best_of_styles(gfg_designs tuned, const gfg_goal *goal) {
    gfg_designs winners = {0};
    for (int first = 0, end = 1; end <= tuned.len; end++) {
        const gfg_word_style *style = gfg_as_words(tuned.at[first])->style;
        if (end < tuned.len && gfg_as_words(tuned.at[end])->style == style)
            continue;
        GFG_PUSH(
            tuned.at[0]->request.core.ctx, winners,
            gfg_best_of((gfg_designs){tuned.at + first, end - first, 0}, gfg_goal_of_style(style)));
        first = end;
    }
    return gfg_best_of(winners, goal);
}

/* The budget for which it would be tuned next. It is negative if there is none. */
static int next_budget(const gfg_word_design *d) {
    const int products = GFG_MAX(d->base.cost.products, 1), own = GFG_MIN(d->budget, d->appetite);
    const int each = GFG_MAX(own - 1, 0) / products,
              step = 1 << GFG_MAX(gfg_width_for(each) - LEADING_BITS, 0);
    return own ? (each < MANY_BLOCKS ? each : each / step * step) * products : -1;
}

static gfg_design *rung(const gfg_design *tuned, int budget) {
    gfg_word_design *d = gfg_copy_of_words(tuned);
    d->budget = GFG_MIN(budget, GFG_AMPLE_BUDGET);
    d->base.cost = gfg_sketch_words(d);
    return &d->base;
}

static bool may_catch_up(const climb *c, const gfg_cost *own, const gfg_cost *other) {
    const int percent =
        (int)GFG_MIN(GAIN_OF_TUNING, 1 + (int64_t)100 * MOST_GAIN / (other->logic + 1));
    return gfg_is_close(&c->search->goal, own, other, percent);
}

/* After one that is far behind the first, only the lowest is left to try. */
static void add_rungs(gfg_designs *out, const climb *c, const gfg_word_design *d) {
    const int products = GFG_MAX(d->base.cost.products, 1),
              lowest = c->stays_up ? INT32_MAX : next_budget(d);
    for (int budget = GFG_MIN(c->budget, d->budget + products - 1), first = out->len;;) {
        GFG_PUSH(c->request.core.ctx, *out, rung(&d->base, budget));
        const int taken = out->at[out->len - 1]->cost.blocks / c->values;
        if (taken <= GFG_MAX(lowest, 0))
            return;
        const bool is_near = may_catch_up(c, &out->at[out->len - 1]->cost, &out->at[first]->cost);
        budget = GFG_MAX(is_near * (taken - (products + MOST_RUNGS - 1) / MOST_RUNGS),
                         taken > d->budget ? d->budget : lowest);
    }
}

static gfg_design *whole(const climb *c, const gfg_design *sketch) {
    gfg_word_design *d = gfg_copy_of_words(sketch);
    gfg_build_words(d);
    return gfg_pipelined_words(d, &c->search->goal);
}

/* For a clock rate a sketch has no registers, so the whole can only cost more. Without stages it is
 * the whole. */
static bool may_win(const climb *c, const gfg_cost *sketch) {
    const gfg_goal *goal = &c->search->goal;
    if (!c->leader || gfg_broken_bound(goal, &c->search->best->cost))
        return true;
    return c->request.bounds.khz
               ? gfg_beats(goal, sketch, &c->search->best->cost) &&
                     gfg_is_close(goal, sketch, &c->leader->cost, GAIN_FOR_A_CLOCK)
           : c->request.shape.stages ? gfg_is_close(goal, sketch, &c->leader->cost, GAIN_OF_PLACING)
                                     : gfg_beats(goal, sketch, &c->leader->cost);
}

/* The best sketches first, and each cost once. */
static void enter_wholes(climb *c, gfg_designs sketches) {
    gfg_ctx *ctx = c->request.core.ctx;
    const gfg_goal *goal = &c->search->goal;
    gfg_sort(sketches, goal);
    for (int i = 0, count = 0;
         i < sketches.len && count < MOST_WHOLES && may_win(c, &sketches.at[i]->cost); i++) {
        if (i && !gfg_beats(goal, &sketches.at[i - 1]->cost, &sketches.at[i]->cost))
            continue;
        const uint64_t mark = gfg_mark(ctx);
        if (gfg_enter(c->search, whole(c, sketches.at[i])))
            c->leader = sketches.at[i];
        else
            gfg_release(ctx, mark);
        count++;
    }
}

/* Returns those to tune next. No register can divide a block, so a pipeline that is too slow goes
 * without any. A style that has its blocks for free goes on at least to those of the best. */
static gfg_designs climb_down(climb *c, gfg_designs tuned) {
    gfg_ctx *ctx = c->request.core.ctx;
    const gfg_goal *goal = &c->search->goal;
    const gfg_design *(*ends)[2] = gfg_alloc(ctx, tuned.len, sizeof *ends);
    gfg_designs sketches = {0}, next = {0};
    for (int i = 0; i < tuned.len; i++) {
        const int first = sketches.len;
        add_rungs(&sketches, c, gfg_as_words(tuned.at[i]));
        ends[i][0] = sketches.at[first];
        ends[i][1] = sketches.at[sketches.len - 1];
        GFG_PUSH(ctx, c->tuned, tuned.at[i]);
    }
    enter_wholes(c, sketches);
    const bool is_slow = c->search->best->cost.khz < c->request.bounds.khz;
    for (int i = 0; i < tuned.len && !c->stays_up; i++) {
        gfg_word_design *d = gfg_copy_of_words(tuned.at[i]);
        const gfg_cost *top = &ends[i][0]->cost, *bottom = &ends[i][1]->cost,
                       *probe = c->budget < GFG_MIN(d->budget, d->appetite) ? top : bottom;
        const bool is_wasteful = gfg_goal_of_style(d->style)->block_price < goal->block_price &&
                                 bottom->blocks > c->leader->cost.blocks;
        const int budget = next_budget(d);
        d->budget = is_slow ? 0 : budget;
        if (budget >= 0 && (is_slow || is_wasteful || may_catch_up(c, probe, &c->leader->cost)))
            GFG_PUSH(ctx, next, &d->base);
    }
    return next;
}

/* For the summary: the best with a block less, with one more, and whichever is smallest with all.
 */
static void record_neighbours(const climb *c) {
    const int taken = c->search->best->cost.blocks / c->values;
    const gfg_design *leanest = gfg_best_of(c->tuned, &(gfg_goal){.order = {GFG_BY_LOGIC}});
    const int budgets[] = {taken - 1, taken + 1, GFG_AMPLE_BUDGET};
    for (int i = !taken; i < GFG_LENGTH(budgets); i++) {
        const uint64_t mark = gfg_mark(c->request.core.ctx);
        gfg_word_design *d = gfg_copy_of_words(budgets[i] < GFG_AMPLE_BUDGET ? c->leader : leanest);
        d->budget = budgets[i];
        d->ignores_price = true;
        gfg_record(c->search, &whole(c, &d->base)->cost);
        gfg_release(c->request.core.ctx, mark);
    }
}

void gfg_explore_words(gfg_search *search) {
    climb c = {search, .request = search->request};
    const gfg_bounds *bounds = &c.request.bounds;
    c.outline = gfg_word_outline_of(gfg_over_integers(&c.request.core));
    c.request.core = c.outline->core;
    /* Synthesis repeats logic in a deep stage, so one stage is no smaller than the fastest shape.
     */
    if (bounds->luts) {
        c.request.levels = GFG_FASTEST_LEVELS;
        c.request.shape.stages = GFG_MAX_STAGES;
    }
    c.values = gfg_terms_in(&c.request.core);
    c.budget = bounds->has_blocks ? bounds->blocks / c.values : GFG_AMPLE_BUDGET;
    c.stays_up = c.request.objective == GFG_OPTIMIZE_AREA && !bounds->has_blocks && !bounds->khz &&
                 !bounds->depth && !bounds->luts;
    for (gfg_designs all = finalists(&c); all.len; all = climb_down(&c, all)) {
        gfg_tune_words(all);
        if (c.request.shape.prepared && !c.leader)
            gfg_keep_one_width(&all, best_of_styles(all, &search->goal));
    }
    if (c.leader && search->goal.block_price &&
        !gfg_broken_bound(&search->goal, &search->best->cost))
        record_neighbours(&c);
}
