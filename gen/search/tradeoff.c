#include "search/tradeoff.h"

#include "hardware/budget.h"
#include "search/attempt.h"
#include "search/margins.h"

/* The percent of its levels that each map of a promising circuit is to lose. */
static const int squeezes[] = {25, 50};
/* The final build may take this many levels from a trial. */
enum { DEPTH_MARGIN = 1 };
enum { MOST_PERCENT_FOR_HALF_THE_DEPTH = 4 };

gfg_point gfg_point_of(const gfg_design *d) {
    return (gfg_point){d->trial,
                       d->tried_for,
                       d->effort,
                       d->unpipelined.area,
                       gfg_most_depth(d),
                       d->netlist.lut,
                       d->netlist.lut ? 0 : d->netlist.fq->q};
}

bool gfg_compares_with(const gfg_point *a, const gfg_point *b) {
    return a->lut == b->lut && a->cell_q == b->cell_q;
}

typedef struct {
    const gfg_request *request;
    const gfg_product *product;
    gfg_points points;
    int first; /* Those before it are measured. */
} survey;

static void measure(void *argument, int index) {
    const survey *s = argument;
    gfg_ctx *ctx = s->request->core.field.fq->ctx;
    gfg_point *point = &s->points.at[s->first + index];
    gfg_progress(ctx, "trading size for depth, circuit %d of %d", s->first + index + 1,
                 s->points.len);
    const uint64_t mark = gfg_mark(ctx);
    gfg_request request = *s->request;
    request.objective = point->objective;
    const gfg_design design = gfg_attempt(&request, s->product, &point->trial, point->effort);
    *point = gfg_point_of(&design);
    gfg_release(ctx, mark);
}

static void measure_new(survey *s) {
    gfg_side_by_side(s->request, s->points.len - s->first, measure, s);
    s->first = s->points.len;
}

/* No measured circuit that is as shallow is far smaller, nor any of its construction smaller at
 * all. */
static bool is_promising(const survey *s, int index, bool against_its_own) {
    const gfg_point *own = &s->points.at[index];
    for (int i = 0; i < s->first; i++) {
        const gfg_point *other = &s->points.at[i];
        if (other->depth > own->depth || !gfg_compares_with(other, own))
            continue;
        if (other->area + other->area * GFG_CLOSE_CALL / 100 < own->area ||
            (against_its_own &&
             other->trial.candidate.construction == own->trial.candidate.construction &&
             (other->area != own->area ? other->area < own->area
                                       : other->depth < own->depth || i < index)))
            return false;
    }
    return true;
}

void gfg_explore_depths(gfg_points *points, const gfg_request *request,
                        const gfg_product *product) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    survey s = {request, product, {0}, 0};
    for (gfg_objective objective = GFG_OPTIMIZE_AREA; objective <= GFG_OPTIMIZE_DEPTH;
         objective++) {
        gfg_request own = *request;
        own.objective = objective;
        const gfg_trials trials = gfg_trials_for(&own, product);
        for (int i = 0; i < trials.len; i++)
            GFG_PUSH(ctx, s.points,
                     (gfg_point){trials.at[i], objective, .effort = GFG_TRIAL_EFFORT});
    }
    measure_new(&s);
    for (int i = 0; i < s.first; i++)
        for (int k = 0; k < GFG_LENGTH(squeezes); k++) {
            gfg_point next = s.points.at[i];
            next.trial.squeeze = squeezes[k];
            if (next.objective == GFG_OPTIMIZE_AREA && is_promising(&s, i, false))
                GFG_PUSH(ctx, s.points, next);
        }
    measure_new(&s);
    for (int i = 0; i < s.first; i++) {
        gfg_point next = s.points.at[i];
        next.effort = GFG_AREA_EFFORT;
        if (next.depth <= request->max_depth + DEPTH_MARGIN && is_promising(&s, i, true))
            GFG_PUSH(ctx, s.points, next);
    }
    measure_new(&s);
    for (int i = 0; i < s.points.len; i++)
        GFG_PUSH(ctx, *points, s.points.at[i]);
}

/* Only among those that compare with the first. */
const gfg_point *gfg_smallest_within(gfg_ctx *ctx, gfg_points points, int max_depth) {
    const gfg_point *best = NULL;
    int least = INT32_MAX;
    for (const gfg_point *p = points.at; p < points.at + points.len; p++) {
        if (!gfg_compares_with(p, points.at))
            continue;
        least = GFG_MIN(least, p->depth);
        if (p->depth <= max_depth &&
            (!best || (p->area != best->area ? p->area < best->area : p->depth < best->depth)))
            best = p;
    }
    if (!best)
        gfg_reject_depth(ctx, max_depth, least);
    return best;
}

gfg_alternative gfg_shallower_than(const gfg_design *design, gfg_points points) {
    const gfg_point own = gfg_point_of(design);
    gfg_alternative best = {0};
    for (const gfg_point *p = points.at; p < points.at + points.len; p++) {
        const int64_t percent = (100 * (p->area - own.area) + own.area - 1) / GFG_MAX(own.area, 1);
        if (gfg_compares_with(p, &own) && p->depth && 2 * p->depth <= own.depth &&
            percent <= MOST_PERCENT_FOR_HALF_THE_DEPTH && (!best.depth || p->depth < best.depth))
            best = (gfg_alternative){p->depth, (int)GFG_MAX(percent, 0)};
    }
    return best;
}
