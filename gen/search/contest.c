#include "search/contest.h"

#include "base/parallel.h"

/* Smaller builds are done before threads would start, and larger ones need too much memory to run
 * side by side. */
enum { LEAST_BITS_SIDE_BY_SIDE = 12, MOST_BITS_SIDE_BY_SIDE = 1024 };
enum { ANY_DEPTH = 10000 };

typedef struct {
    gfg_designs all;
    gfg_cost (*step)(gfg_design *);
    bool keeps;
} batch;

static void measure(void *argument, int index) {
    const batch *b = argument;
    gfg_design *design = b->all.at[index];
    gfg_ctx *ctx = design->request.core.ctx;
    gfg_progress(ctx, "%s circuit %d of %d", b->keeps ? "optimizing" : "measuring", index + 1,
                 b->all.len);
    const uint64_t mark = gfg_mark(ctx);
    const gfg_cost cost = b->step(design);
    design->cost = cost;
    if (!b->keeps)
        gfg_release(ctx, mark);
}

void gfg_measure_all(gfg_designs all, gfg_cost (*step)(gfg_design *), bool keeps) {
    if (!all.len)
        return;
    const gfg_core *core = &all.at[0]->request.core;
    const int bits = gfg_core_width(core);
    gfg_parallel(core->ctx, all.len,
                 bits >= LEAST_BITS_SIDE_BY_SIDE && bits <= MOST_BITS_SIDE_BY_SIDE, measure,
                 &(batch){all, step, keeps});
}

static bool goes_on(gfg_designs all, int index, const gfg_goal *goal, gfg_quota quota) {
    const gfg_design *own = all.at[index];
    for (int i = 0, place = 1; i < all.len; i++) {
        const gfg_cost *other = &all.at[i]->cost;
        if (i == index || (quota.by_depth && other->most_depth > own->cost.most_depth) ||
            (i < index ? gfg_beats(goal, &own->cost, other) : !gfg_beats(goal, other, &own->cost)))
            continue;
        if (place++ == quota.places || (quota.by_family && all.at[i]->family == own->family) ||
            (quota.is_close && !gfg_is_close(goal, &own->cost, other, quota.percent)))
            return false;
    }
    return true;
}

gfg_designs gfg_shortlist(gfg_designs all, const gfg_goal *goal, gfg_quota quota) {
    gfg_designs out = {0};
    for (int i = 0; i < all.len; i++)
        if (goes_on(all, i, goal, quota))
            GFG_PUSH(all.at[i]->request.core.ctx, out, all.at[i]);
    return out;
}

void gfg_sort(gfg_designs all, const gfg_goal *goal) {
    for (int i = 1; i < all.len; i++)
        for (int k = i; k && gfg_beats(goal, &all.at[k]->cost, &all.at[k - 1]->cost); k--) {
            gfg_design *better = all.at[k];
            all.at[k] = all.at[k - 1];
            all.at[k - 1] = better;
        }
}

gfg_design *gfg_best_of(gfg_designs all, const gfg_goal *goal) {
    gfg_design *best = NULL;
    for (int i = 0; i < all.len; i++)
        if (!best || gfg_beats(goal, &all.at[i]->cost, &best->cost))
            best = all.at[i];
    return best;
}

void gfg_keep_one_width(gfg_designs *all, const gfg_design *best) {
    const int count = all->len;
    all->len = 0;
    for (int i = 0; i < count; i++)
        if (all->at[i]->cost.prepared_width == best->cost.prepared_width)
            all->at[all->len++] = all->at[i];
}

/* From so many stages up, the next that is tried has a share more. */
enum { LONG_PIPELINE = 48, STEP_SHARE = 12 };

/* No pipeline is faster than its one stage times the number of its stages. Beyond the best so far,
 * one more stage is tried. So are further ones while its registers cost it LUTs, and flip-flops are
 * spare. */
static int stages_for_clock(const gfg_design *logic, const gfg_goal *goal) {
    gfg_ctx *ctx = logic->request.core.ctx;
    const int wanted = logic->request.bounds.khz, deepest = logic->path->stages_for(logic, 0),
              most = GFG_MIN(deepest, GFG_MAX_STAGES);
    gfg_cost least = {0};
    int best = 0, fewest_luts = INT32_MAX;
    for (int stages = logic->path->stages_for(logic, ANY_DEPTH); !best || stages <= most;) {
        gfg_progress(ctx, "timing a pipeline of %d stages", stages);
        const uint64_t mark = gfg_mark(ctx);
        const gfg_cost cost = logic->path->with_stages(logic, stages)->cost;
        gfg_release(ctx, mark);
        fewest_luts = GFG_MIN(fewest_luts, cost.luts);
        if (!best || gfg_beats(goal, &cost, &least)) {
            least = cost;
            best = stages;
        } else if (least.khz >= wanted &&
                   (least.luts == fewest_luts || cost.flip_flops >= least.luts))
            break;
        stages = stages == 1 ? GFG_MAX(GFG_MIN(wanted / GFG_MAX(cost.khz, 1), most / 2), 2)
                 : stages < LONG_PIPELINE || stages == most
                     ? stages + 1
                     : GFG_MIN(stages + stages / STEP_SHARE, most);
    }
    return best;
}

gfg_design *gfg_pipelined(const gfg_design *logic, const gfg_goal *goal) {
    const gfg_request *request = &logic->request;
    const int stages = request->bounds.khz ? stages_for_clock(logic, goal)
                       : request->levels   ? logic->path->stages_for(logic, request->levels)
                                           : request->shape.stages;
    gfg_design *whole = logic->path->with_stages(logic, stages > GFG_MAX_STAGES ? 1 : stages);
    whole->cost.stages = stages;
    return whole;
}

bool gfg_enter(gfg_search *search, gfg_design *design) {
    gfg_record(search, &design->cost);
    design->request.objective = search->request.objective;
    if (search->best && !gfg_beats(&search->goal, &design->cost, &search->best->cost))
        return false;
    search->best = design;
    return true;
}
