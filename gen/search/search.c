#include "search/search.h"

#include <string.h>

#include "hardware/delay.h"
#include "search/contest.h"
#include "spec/derive/as_preset.h"
#include "spec/derive/derive.h"

enum { MOST_PERCENT_FOR_HALF_THE_DEPTH = 4, SPARE_TERMS = 16 };

static const gfg_data_path *const *first_suited(const gfg_data_path *const *paths,
                                                const gfg_request *request) {
    while (*paths && !(*paths)->suits(request))
        paths++;
    return paths;
}

static gfg_search explored_as_it_is(const gfg_request *request, const gfg_data_path *path) {
    gfg_search search = {*request, .goal = gfg_goal_of(request)};
    GFG_RESERVE(request->core.ctx, search.seen, 1);
    if (path)
        path->explore(&search);
    return search;
}

/* Whether a flat derivation differs from the other, and is not far larger. */
static bool is_worth_flattening(gfg_ctx *ctx, const gfg_derivation *as_written,
                                const gfg_derivation *flat) {
    const gfg_derivation_counts own = gfg_count_derivation(ctx, as_written),
                                other = gfg_count_derivation(ctx, flat);
    return (memcmp(&own, &other, sizeof own) != 0 ||
            as_written->equations.len != flat->equations.len) &&
           other.terms <= 2 * own.terms + SPARE_TERMS;
}

/* A derived core is built with the user's own sums, and without them. */
static gfg_search explored(const gfg_request *request, const gfg_data_path *path) {
    if (!path || !gfg_is_derived(&request->core))
        return explored_as_it_is(request, path);
    const gfg_core *core = &request->core;
    const bool has_inverter = path->has_inverter && path->has_inverter(core);
    gfg_request own = *request, flat = *request;
    own.core.derivation = has_inverter
                              ? gfg_derive(core, (gfg_derive_options){.has_inverter = true})
                              : core->derivation;
    flat.core.derivation = gfg_derive(core, (gfg_derive_options){true, has_inverter});
    gfg_search best = explored_as_it_is(&own, path);
    if (is_worth_flattening(core->ctx, own.core.derivation, flat.core.derivation)) {
        const gfg_search other = explored_as_it_is(&flat, path);
        if (other.best &&
            (!best.best || gfg_beats(&best.goal, &other.best->cost, &best.best->cost)))
            best = other;
    }
    return best;
}

/* The first data path gives way if it adds products where those are what counts, or if it changes
 * the width of a prepared port, which a user's own module declares. */
static gfg_search on_best_path(const gfg_request *request, const gfg_data_path *const *paths) {
    paths = first_suited(paths, request);
    const gfg_search first = explored(request, *paths);
    const bool counts_products = request->objective == GFG_OPTIMIZE_RANK;
    if (!first.best || !(counts_products || (request->shape.prepared && !request->bounds.luts)))
        return first;
    gfg_search second = explored(request, *first_suited(paths + 1, request));
    second.is_second_choice = true;
    const gfg_cost *own = &first.best->cost,
                   *other = second.best && !gfg_broken_bound(&second.goal, &second.best->cost)
                                ? &second.best->cost
                                : own;
    return (counts_products && other->products < own->products) ||
                   other->prepared_width != own->prepared_width
               ? second
               : first;
}

/* A formula that equals a preset gets that preset's very circuit. */
static gfg_search in_one_shape(const gfg_request *request, const gfg_data_path *const *paths) {
    gfg_core core = request->core;
    gfg_request preset = *request;
    if (!core.formula->source || request->shape.digit)
        return on_best_path(request, paths);
    core.derivation = gfg_derive(
        &core, (gfg_derive_options){true, core.field.fq &&
                                              gfg_core_width(&core) <= GFG_MAX_PARALLEL_INVERTER});
    const gfg_preset_match match = gfg_as_preset(&core);
    preset.core = match.core;
    gfg_search search = match.inputs ? on_best_path(&preset, paths) : (gfg_search){0};
    if (!search.best)
        return on_best_path(request, paths);
    search.request = *request;
    search.best = search.best->path->adopt(search.best, &core, match.inputs);
    return search;
}

typedef struct {
    const gfg_data_path *const *paths;
    gfg_search search;
    int tried, most_tries;
} fitting;

static bool fits(fitting *f, gfg_request request, int stages, int digit) {
    gfg_ctx *ctx = request.core.ctx;
    request.levels = stages > 1 ? request.levels : 0;
    request.shape.stages = stages;
    request.shape.digit = digit;
    const uint64_t mark = gfg_mark(ctx);
    gfg_progress_round(ctx, "shape", ++f->tried, f->most_tries);
    const gfg_search own = in_one_shape(&request, f->paths);
    gfg_progress_round(ctx, NULL, 0, 0);
    const bool is_within = own.best && !gfg_broken_bound(&own.goal, &own.best->cost);
    if (own.best &&
        (!f->search.best || gfg_beats(&own.goal, &own.best->cost, &f->search.best->cost)))
        f->search = own;
    else
        gfg_release(ctx, mark);
    return is_within;
}

/* A pipeline's logic may be a little larger than that of one stage, which therefore goes first. A
 * bisection keeps the promise: where two bounds part, the looser goes on among the wider digits. */
static gfg_search in_any_shape(const gfg_request *request, const gfg_data_path *const *paths) {
    const int n = gfg_digit_units(&request->core);
    gfg_ints digits = {0};
    for (int digit = 1; digit < n; digit++)
        if (digit == 1 || (n - 1) / digit < (n - 1) / (digit - 1))
            GFG_PUSH(request->core.ctx, digits, digit);
    fitting f = {paths, {.request = *request}, .most_tries = 1 + gfg_width_for(digits.len)};
    const bool is_parallel = fits(&f, *request, 1, 0);
    if (is_parallel && !f.search.best->request.levels)
        fits(&f, *request, request->shape.stages, 0);
    for (int fitted = -1, too_wide = digits.len; !is_parallel && fitted + 1 < too_wide;) {
        const int middle = (fitted + too_wide) / 2;
        *(fits(&f, *request, 0, digits.at[middle]) ? &fitted : &too_wide) = middle;
    }
    return f.search;
}

gfg_search gfg_search_for(const gfg_request *request, const gfg_data_path *const *paths) {
    return (request->bounds.luts ? in_any_shape : in_one_shape)(request, paths);
}

/* A search skips the short pipelines that cannot reach its clock rate. But more registers slow an
 * enable, so one of those may be the fastest. This asks for a little more until that fails. A core
 * with a schedule has seen to it already. */
static int highest_rate(const gfg_search *search, const gfg_data_path *const *paths) {
    gfg_request request = search->request;
    if (gfg_has_schedule(&request.core))
        return search->best->cost.khz;
    for (int khz = search->best->cost.khz;;) {
        const uint64_t mark = gfg_mark(request.core.ctx);
        request.bounds.khz = khz + 1;
        const gfg_search own = gfg_search_for(&request, paths);
        if (!own.best || gfg_broken_bound(&own.goal, &own.best->cost))
            return khz;
        khz = own.best->cost.khz;
        gfg_release(request.core.ctx, mark);
    }
}

static _Noreturn void reject_bound(const gfg_search *search, const gfg_data_path *const *paths,
                                   gfg_measure measure) {
    gfg_ctx *ctx = search->request.core.ctx;
    const gfg_bounds *wanted = &search->request.bounds;
    const gfg_cost *nearest = &search->best->cost;
    const gfg_timing *timing = &search->best->claim.face.timing;
    if (measure == GFG_BY_MOST_DEPTH)
        gfg_reject(ctx,
                   "--max-depth %d cannot be met: the shallowest circuit that gfgen finds has %d "
                   "levels.\nUse --max-depth %d, or divide it into stages with --levels %d.",
                   wanted->depth, nearest->most_depth, nearest->most_depth, wanted->depth);
    if (measure == GFG_BY_STAGES)
        gfg_reject(
            ctx,
            "--levels %d would take %d stages, which is over the limit of %d.\nAllow more levels.",
            search->request.levels, nearest->stages, GFG_MAX_STAGES);
    if (measure == GFG_BY_MOST_LUTS)
        gfg_reject(ctx,
                   "--max-luts %d cannot be met: the smallest core that gfgen finds needs up to "
                   "%d.\nUse --max-luts %d.",
                   wanted->luts, nearest->most_luts, nearest->most_luts);
    GFG_ASSERT(ctx, measure == GFG_BY_CLOCK);
    const char *highest = gfg_in_mhz(ctx, highest_rate(search, paths));
    gfg_reject(
        ctx,
        "--mhz %s cannot be met: the fastest pipeline that gfgen finds is expected to reach %s "
        "MHz.\nUse --mhz %s.%s",
        gfg_in_mhz(ctx, wanted->khz), highest, highest,
        timing->handshake->go && timing->interval == 1
            ? " Without an enable, --handshake valid may reach more."
            : "");
}

void gfg_prove_design(gfg_design *design) {
    gfg_progress(design->request.core.ctx, "proving");
    if (!design->path->prove(design))
        gfg_fail(design->request.core.ctx,
                 "internal error: the circuit failed its proof, so nothing was "
                 "written.\nPlease report the command that you ran.");
}

gfg_design *gfg_conclude(const gfg_search *search, const gfg_data_path *const *paths) {
    const gfg_request *request = &search->request;
    const gfg_data_path *path = *first_suited(paths, request);
    GFG_ASSERT(request->core.ctx, path);
    if (!search->best)
        gfg_reject(request->core.ctx, "%s", path->refusal(request));
    const gfg_bound *broken = gfg_broken_bound(&search->goal, &search->best->cost);
    if (broken)
        reject_bound(search, paths, broken->measure);
    gfg_prove_design(search->best);
    return search->best;
}

const gfg_cost *gfg_nearest_in_blocks(const gfg_search *search, bool has_more) {
    const gfg_cost *own = &search->best->cost, *nearest = NULL;
    const int side = has_more ? 1 : -1;
    for (const gfg_cost *c = search->seen.at; c < search->seen.at + search->seen.len; c++)
        if (side * (c->blocks - own->blocks) > 0 && (!has_more || c->luts < own->luts) &&
            !gfg_broken_bound(&search->goal, c) &&
            (!nearest || (c->blocks != nearest->blocks ? side * (c->blocks - nearest->blocks) < 0
                                                       : c->luts < nearest->luts)))
            nearest = c;
    return search->goal.block_price ? nearest : NULL;
}

const gfg_cost *gfg_much_shallower(const gfg_search *search) {
    const gfg_cost *own = &search->best->cost, *best = NULL;
    const gfg_goal goal = {
        {GFG_BY_MOST_DEPTH, GFG_BY_LOGIC},
        .bounds = {
            {GFG_BY_MOST_DEPTH, own->most_depth / 2},
            {GFG_BY_BLOCKS, own->blocks},
            {GFG_BY_LOGIC, own->logic + own->logic * MOST_PERCENT_FOR_HALF_THE_DEPTH / 100}}};
    for (const gfg_cost *c = search->seen.at; c < search->seen.at + search->seen.len; c++)
        if (c->most_depth && !gfg_broken_bound(&goal, c) && (!best || gfg_beats(&goal, c, best)))
            best = c;
    return search->request.objective == GFG_OPTIMIZE_AREA ? best : NULL;
}
