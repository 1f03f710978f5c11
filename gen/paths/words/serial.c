#include "paths/words/serial.h"

#include "paths/words/figures.h"
#include "search/contest.h"
#include "words/reduce.h"

/* A wider limb saves LUTs, and its carries slow the loop. So only a search for area takes one. */
enum { SHORT_LIMB = 48 };

enum { NEGATES = 1, PAIRS_LIKE_SIGNS = 2, UPWARDS = 4, FROM_BOTTOM = 8, CHOICES = 16 };

/* Each side of a DSP block, once and twice; and for a product in LUTs, p's bits in a few parts. */
static gfg_ints limb_widths(const gfg_request *r) {
    const gfg_device *device = gfg_device_for(r);
    const int bits = r->core.prime.p->bits, signs = !device->takes_unsigned,
              wide = device->block[0] - signs, narrow = device->block[1] - signs,
              all[] = {wide, narrow, 2 * wide, 2 * narrow, SHORT_LIMB, 2 * SHORT_LIMB, bits};
    gfg_ints out = {0};
    for (int i = 0; i < GFG_LENGTH(all); i++) {
        const int own = GFG_MIN(all[i], bits);
        bool is_new = own > 0 && (own <= SHORT_LIMB || bits <= GFG_WORD_BITS ||
                                  r->objective == GFG_OPTIMIZE_AREA);
        for (int k = 0; k < out.len; k++)
            is_new &= out.at[k] != own;
        if (is_new)
            GFG_PUSH(r->core.ctx, out, own);
    }
    return out;
}

static void build(gfg_word_design *d, gfg_limb_planner *planner) {
    const gfg_request *r = &d->base.request;
    d->circuit.core = gfg_build_loop(&d->loop, &r->core, gfg_device_for(r), planner);
    d->circuit.rank = r->core.prime.n * r->core.prime.n;
    d->placed[0] = gfg_best_stages(&d->circuit.core, 0, false, NULL);
    gfg_cost_words(d);
}

/* Makes the plan's other choices, and builds that. */
static void tune(gfg_word_design *d, gfg_limb_planner *planner, const gfg_goal *goal) {
    const gfg_core *core = &d->base.request.core;
    const int open = NEGATES | PAIRS_LIKE_SIGNS | gfg_may_reduce_upwards(core->prime.p) * UPWARDS |
                     (core->montgomery > 0) * FROM_BOTTOM;
    for (int choices = 0; choices < CHOICES; choices++) {
        if (choices & ~open)
            continue;
        gfg_word_design other = *d;
        other.loop.negates = choices & NEGATES;
        other.loop.pairs_like_signs = choices & PAIRS_LIKE_SIGNS;
        other.loop.reduces_upwards = choices & UPWARDS;
        other.loop.from_top = !(choices & FROM_BOTTOM);
        const uint64_t mark = gfg_mark(core->ctx);
        build(&other, planner);
        gfg_release(core->ctx, mark);
        if (!choices || gfg_beats(goal, &other.base.cost, &d->base.cost)) {
            d->loop = other.loop;
            d->base.cost = other.base.cost;
        }
    }
    build(d, planner);
}

void gfg_explore_loops(gfg_search *search) {
    gfg_request r = search->request;
    gfg_ctx *ctx = r.core.ctx;
    const gfg_goal goal = gfg_plain_goal(&r);
    const gfg_ints widths = limb_widths(&r);
    gfg_design *best = NULL;
    r.shape.stages = gfg_stages_after_loop(&r.core, &r.shape);
    for (int balanced = 0;
         balanced <= (r.bounds.khz || r.bounds.depth || r.objective == GFG_OPTIMIZE_DEPTH);
         balanced++) {
        gfg_limb_planner *planner =
            gfg_limb_planner_new(r.core.prime.p, gfg_device_for(&r), balanced, goal.bit_price);
        for (int i = 0; i < widths.len; i++) {
            gfg_progress(ctx, "trying limbs of %d bits", widths.at[i]);
            const uint64_t mark = gfg_mark(ctx);
            gfg_word_design d = {
                {&gfg_word_path, .request = r},
                .loop = {r.shape.digit, widths.at[i], .is_balanced = balanced,
                         .price = goal.block_price,
                         r.bounds.has_blocks ? r.bounds.blocks : GFG_AMPLE_BUDGET}};
            tune(&d, planner, &goal);
            gfg_design *whole = gfg_pipelined_words(&d, &search->goal);
            if (!best || gfg_beats(&search->goal, &whole->cost, &best->cost))
                best = whole;
            else
                gfg_release(ctx, mark);
        }
    }
    gfg_enter(search, best);
}
