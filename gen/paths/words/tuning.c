#include "paths/words/tuning.h"

#include <string.h>

#include "paths/words/figures.h"
#include "search/contest.h"
#include "spec/derive/derive.h"
#include "words/reduce.h"

enum { MOST_ROUNDS = 4, MOST_MERGED = 5, MOST_TERMS_TRIED = 4, MOST_SQUARES = 8 };
/* A formula with twice so many products in GF(p) is tuned on its first ones. */
enum { PRODUCTS_TRIED = 96 };
/* A circuit of more LUTs is not tuned again for a budget that it keeps already. */
enum { SLOW_TO_TUNE = 50000 };
/* A fold multiplies by one of the sparsest powers of 1/2, by 1, or by all that the result needs. */
enum { SPARSE_FACTORS = 3, FACTORS = SPARSE_FACTORS + 2 };
/* For a wide prime, only about so many of those powers are looked at. */
enum { MOST_POWERS = 132 };

static const int slacks[] = {4, 2, 1, 0};

/* These three go together, so they are one knob. See gfg_word_plan. */
typedef struct {
    gfg_fold_place place;
    gfg_big factor;
    int slack;
} fold;

struct gfg_word_style {
    gfg_request request;
    double scale; /* The whole has so many times its products, for each term. */
    bool multiplies, has_whole_products;
    gfg_nestings for_squares; /* Those of the field of x^2. */
    gfg_goal goal;
    gfg_word_plan plan;
    GFG_VEC(fold) folds;
    gfg_limb_points on_limbs[GFG_MOST_LIMBS + 1]; /* By their number, if they may serve. */
};

/* By the knobs for their own factors and for merging. One that cannot be built has no length. */
typedef struct {
    gfg_bilinear *at[2][MOST_MERGED], *for_squares[2][MOST_SQUARES];
} methods;

static void list_folds(gfg_word_style *s) {
    const gfg_prime *p = s->request.core.prime.p;
    const gfg_word_builder b = {
        {p->ctx, .p = p}, s->plan.device, .is_balanced = s->plan.is_balanced};
    const int width = 2 * p->bits + 2;
    int *costs = GFG_NEW(p->ctx, int, width);
    for (int i = 0; i < width; i++)
        costs[i] = (i + 1) % (width / MOST_POWERS + 1)
                       ? INT32_MAX
                       : gfg_fold_cost(&b, width, gfg_mod_shift(gfg_big_of(1), -1 - i, p),
                                       p->bits + slacks[0]);
    const int *order = gfg_order_by(p->ctx, costs, width);
    for (gfg_fold_place place = GFG_NO_FOLD; place < GFG_FOLD_PLACES; place++)
        for (int i = place == GFG_NO_FOLD ? FACTORS - 1 : 0; i < FACTORS; i++) {
            const gfg_big factor = i < SPARSE_FACTORS
                                       ? gfg_mod_shift(gfg_big_of(1), -1 - order[i], p)
                                       : gfg_big_of(i == SPARSE_FACTORS);
            for (int k = 0; k < GFG_LENGTH(slacks); k++)
                if (place != GFG_FOLD_PRODUCTS || s->multiplies)
                    GFG_PUSH(p->ctx, s->folds, (fold){place, factor, slacks[k]});
        }
}

static gfg_limb_planner *planner_for(const gfg_word_style *s) {
    return gfg_limb_planner_new(s->request.core.prime.p, s->plan.device, s->plan.is_balanced,
                                s->goal.bit_price);
}

/* Its first equations, with each that none of them reads as an output. Returns their share of the
 * products. */
static double take_sample(gfg_core *core) {
    const gfg_derivation *whole = core->derivation;
    const int each = 2 * core->prime.n - 1, total = gfg_count_derivation(core->ctx, whole).products;
    if (total * each <= 2 * PRODUCTS_TRIED || total <= 2 * MOST_TERMS_TRIED)
        return 1;
    gfg_derivation *d = GFG_NEW(core->ctx, gfg_derivation, 1);
    *d = (gfg_derivation){whole->equations, whole->constants, .inputs = whole->inputs};
    int products = 0;
    for (d->equations.len = 0; products * each < PRODUCTS_TRIED || products < MOST_TERMS_TRIED;
         d->equations.len++)
        products += d->equations.at[d->equations.len].products.len;
    const int *readers = gfg_equation_readers(core->ctx, d);
    for (int v = d->inputs; v < d->equations.len; v++)
        if (!readers[v])
            GFG_PUSH(core->ctx, d->outputs, v);
    core->derivation = d;
    return (double)products / total;
}

static void list_squares(gfg_word_style *s) {
    const gfg_core *core = &s->plan.outline->core;
    const gfg_derivation *d = core->derivation;
    for (const gfg_equation *e = d->equations.at; e < d->equations.at + d->equations.len; e++)
        if (gfg_has_whole_products(d, e) && gfg_has_only_squares(e) && core->prime.n % 2 == 0 &&
            !s->request.construction && !s->for_squares.len)
            s->for_squares = gfg_nestings_for(
                &(gfg_prime_field){core->ctx, core->prime.p, .n = core->prime.n / 2});
    s->for_squares.len = GFG_MIN(s->for_squares.len, MOST_SQUARES);
}

/* Their factor costs more than leaving as many products to LUTs, unless a prepared b takes it in.
 */
static bool may_have_limb_points(const gfg_word_style *s) {
    return s->multiplies && s->request.core.prime.p->bits > GFG_WORD_BITS &&
           (s->request.construction ? s->request.construction == &gfg_crt
                                    : s->plan.prepared && s->plan.device->block[0]);
}

const gfg_word_style *gfg_word_style_for(const gfg_request *request) {
    gfg_word_style *s = GFG_NEW(request->core.ctx, gfg_word_style, 1);
    *s = (gfg_word_style){*request, 1, gfg_multiplies(&request->core),
                          .goal = gfg_plain_goal(request)};
    gfg_core *core = &s->request.core;
    s->has_whole_products = gfg_count_derivation(core->ctx, core->derivation).whole_products;
    if (!core->formula->source)
        *core = gfg_with_sharing(*core, GFG_MIN(core->preset->sharing.terms, MOST_TERMS_TRIED), 1);
    core->derivation = gfg_derivation_of(core);
    s->scale = gfg_is_derived(core) ? 1 / take_sample(core) : 1;
    s->plan = (gfg_word_plan){gfg_word_outline_of(*core), .device = gfg_device_for(request),
                              .is_balanced =
                                  request->shape.stages || request->objective == GFG_OPTIMIZE_DEPTH,
                              .prepared = request->shape.prepared, .price = s->goal.block_price};
    s->plan.planner = planner_for(s);
    list_folds(s);
    list_squares(s);
    for (int limbs = GFG_FEWEST_LIMBS; limbs <= GFG_MOST_LIMBS && may_have_limb_points(s); limbs++)
        s->on_limbs[limbs] = gfg_limb_points_for(core->prime.p, limbs);
    return s;
}

const gfg_goal *gfg_goal_of_style(const gfg_word_style *style) {
    return &style->goal;
}

/* Returns false if there is none. */
static bool set_method(gfg_word_design *d, methods *known) {
    const gfg_core *core = &d->style->request.core;
    const int own_factors = d->knobs[GFG_KNOB_OWN_FACTORS], merged = d->knobs[GFG_KNOB_MERGED];
    const int squares = d->knobs[GFG_KNOB_SQUARES];
    gfg_bilinear **method = &known->at[own_factors][merged],
                 **square = squares ? &known->for_squares[own_factors][squares - 1] : NULL;
    if (!d->style->has_whole_products)
        return !own_factors && !merged;
    if (!*method && !gfg_bilinear_for(*method = GFG_NEW(core->ctx, gfg_bilinear, 1), &core->prime,
                                      &d->nesting, !own_factors, 1 + merged))
        (*method)->length = 0;
    if (square && !*square &&
        !gfg_square_by_halves(*square = GFG_NEW(core->ctx, gfg_bilinear, 1), &core->prime,
                              &d->style->for_squares.at[squares - 1], !own_factors))
        (*square)->length = 0;
    d->method = *method;
    d->for_squares = square ? *square : NULL;
    return d->method->length && (!square || d->for_squares->length);
}

static gfg_word_circuit assembled(const gfg_word_design *d, const gfg_word_outline *outline) {
    const fold *own = &d->style->folds.at[d->knobs[GFG_KNOB_FOLD]];
    gfg_word_plan plan = d->style->plan;
    plan.outline = outline;
    plan.method = d->method;
    plan.for_squares = d->for_squares;
    plan.on_limbs = d->has_limb_points ? &d->style->on_limbs[gfg_limbs_of(d)] : NULL;
    plan.budget = (int64_t)d->budget * gfg_terms_in(&outline->core);
    if (outline != d->outline)
        plan.budget = (int64_t)((double)plan.budget / d->style->scale + 0.5);
    plan.price *= !d->ignores_price;
    plan.narrowing[GFG_PORT_A] = (gfg_narrowing)d->knobs[GFG_KNOB_NARROW_A];
    plan.narrowing[GFG_PORT_B] = (gfg_narrowing)d->knobs[GFG_KNOB_NARROW_B];
    plan.of_products = (gfg_narrowing)d->knobs[GFG_KNOB_OF_PRODUCTS];
    plan.of_sums = (gfg_narrowing)d->knobs[GFG_KNOB_OF_SUMS];
    plan.place = own->place;
    plan.factor = own->factor;
    plan.slack = own->slack;
    plan.pairs_like_signs = d->knobs[GFG_KNOB_SIGNS];
    plan.reduces_upwards = d->knobs[GFG_KNOB_UPWARDS];
    plan.defers_factors = d->knobs[GFG_KNOB_DEFERS];
    plan.shares_sums = d->knobs[GFG_KNOB_SHARES];
    return gfg_assemble_words(&plan);
}

/* With each node as early as these stages or levels allow. */
static gfg_cost sketch(const gfg_word_design *design, const gfg_word_outline *outline, int stages,
                       int levels) {
    gfg_word_design d = *design;
    gfg_ctx *ctx = d.base.request.core.ctx;
    const uint64_t mark = gfg_mark(ctx);
    d.circuit = assembled(&d, outline);
    const int depth = GFG_MAX(gfg_words_depth(&d.circuit.core), 1);
    d.placed[0] =
        levels ? gfg_early_stages(&d.circuit.core, (depth - 1) / levels + 1, levels)
               : gfg_early_stages(&d.circuit.core, stages, (depth - 1) / GFG_MAX(stages, 1) + 1);
    gfg_cost_words(&d);
    gfg_release(ctx, mark);
    return d.base.cost;
}

static int scaled(const gfg_word_design *d, int64_t count) {
    return (int)((double)count * d->style->scale + 0.5);
}

static gfg_cost in_style(const gfg_word_design *d) {
    gfg_cost c =
        sketch(d, d->style->plan.outline, d->style->request.shape.stages, d->style->request.levels);
    c.logic = scaled(d, c.logic);
    c.size = scaled(d, c.size);
    c.products = scaled(d, c.products);
    c.blocks = scaled(d, c.blocks);
    c.soft_bits = scaled(d, c.soft_bits);
    return c;
}

gfg_cost gfg_sketch_words(const gfg_word_design *design) {
    const gfg_request *r = &design->base.request;
    gfg_cost cost = sketch(design, design->outline, r->bounds.khz ? 0 : r->shape.stages, r->levels);
    cost.stage_depth = 0;
    return cost;
}

void gfg_build_words(gfg_word_design *design) {
    design->circuit = assembled(design, design->outline);
    design->placed[0] = gfg_best_stages(&design->circuit.core, 0, false, NULL);
    gfg_cost_words(design);
}

static void reset_knobs(gfg_word_design *d) {
    memset(d->knobs, 0, sizeof d->knobs);
    d->knobs[GFG_KNOB_FOLD] = d->style->multiplies * GFG_LENGTH(slacks);
    d->knobs[GFG_KNOB_DEFERS] = d->knobs[GFG_KNOB_SHARES] = gfg_is_derived(&d->outline->core);
    d->knobs[GFG_KNOB_OWN_FACTORS] = d->starts_with_own_factors;
    d->knobs[GFG_KNOB_NARROW_B] = GFG_TWO_BITS_OVER;
    /* Their factor needs tables, so a fold by 1 first narrows what those read. */
    if (d->has_limb_points) {
        d->knobs[GFG_KNOB_FOLD] += SPARSE_FACTORS * GFG_LENGTH(slacks);
        d->knobs[GFG_KNOB_LIMBS] = 1;
    }
}

/* A planner remembers, so each thread needs its own. */
static gfg_cost tune(gfg_design *design) {
    gfg_word_design *d = gfg_copy_of_words(design);
    gfg_word_style style = *d->style;
    style.plan.planner = planner_for(&style);
    d->style = &style;
    const int derived = gfg_is_derived(&d->outline->core), narrowings = GFG_NARROWINGS - !derived;
    const int settings[GFG_KNOBS] = {style.folds.len,
                                     MOST_MERGED,
                                     2,
                                     narrowings,
                                     narrowings,
                                     2,
                                     2 * gfg_may_reduce_upwards(style.request.core.prime.p),
                                     d->has_limb_points * (GFG_MOST_LIMBS - GFG_FEWEST_LIMBS + 1),
                                     1 + style.for_squares.len,
                                     2 * derived,
                                     2 * derived,
                                     derived * narrowings,
                                     derived * narrowings};
    methods known = {0};
    reset_knobs(d);
    set_method(d, &known);
    d->base.cost = in_style(d);
    bool moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
        moved = false;
        for (int knob = 0; knob < GFG_KNOBS; knob++)
            for (int value = 0, start = d->knobs[knob]; value < settings[knob]; value++) {
                gfg_word_design other = *d;
                other.knobs[knob] = value;
                if (value == start || !set_method(&other, &known))
                    continue;
                other.base.cost = in_style(&other);
                if (gfg_beats(&d->style->goal, &other.base.cost, &d->base.cost)) {
                    *d = other;
                    moved = true;
                }
            }
    }
    memcpy(gfg_as_words(design)->knobs, d->knobs, sizeof d->knobs);
    return d->base.cost;
}

void gfg_tune_words(gfg_designs all) {
    gfg_measure_all(all, tune, false);
    for (int i = 0; i < all.len; i++) {
        gfg_word_design *d = gfg_as_words(all.at[i]);
        const int taken = d->base.cost.blocks / d->style->request.core.preset->sharing.terms;
        set_method(d, &(methods){0});
        if (d->budget == GFG_AMPLE_BUDGET && d->base.cost.logic > SLOW_TO_TUNE)
            d->appetite = GFG_MIN(d->appetite, taken);
    }
}

/* A rule for two pieces is Karatsuba's, and serves crt only below a larger one or alone. */
static bool is_of_family(const gfg_nesting *nesting, const gfg_construction *family) {
    const bool is_single = !nesting->depth && nesting->rest == 1;
    bool fits = !family || is_single ||
                (family == &gfg_schoolbook ? !nesting->depth
                 : family == &gfg_karatsuba
                     ? nesting->depth
                     : nesting->rules[0].pieces > 2 || (nesting->depth == 1 && nesting->rest == 1));
    for (int i = 0; i < nesting->depth && family; i++)
        fits &=
            nesting->rules[i].pieces == 2 || nesting->rules[i].on_points == (family == &gfg_crt);
    return fits;
}

static const gfg_construction *family_of(const gfg_nesting *nesting) {
    return !nesting->depth                         ? &gfg_schoolbook
           : is_of_family(nesting, &gfg_karatsuba) ? &gfg_karatsuba
                                                   : &gfg_crt;
}

const gfg_construction *gfg_family_of(const gfg_word_design *design) {
    return design->has_limb_points ? &gfg_crt : family_of(&design->nesting);
}

/* A rule's factors either stay with its products or go to the result, and one knob alone seldom
 * gets from a good way for the first to one for the second. So each is a method of its own. */
static void add_methods(gfg_designs *all, const gfg_request *request,
                        const gfg_word_outline *outline, const gfg_word_style *style, int budget,
                        bool has_limb_points) {
    gfg_ctx *ctx = request->core.ctx;
    const gfg_nestings nestings = gfg_nestings_for(&request->core.prime);
    for (int i = 0; i < (style->has_whole_products ? 2 * nestings.len : 1); i++) {
        gfg_word_design d = {{&gfg_word_path, .request = *request},
                             outline,
                             style,
                             nestings.at[i / 2],
                             i % 2,
                             has_limb_points,
                             .budget = GFG_AMPLE_BUDGET};
        reset_knobs(&d);
        if ((style->has_whole_products && !is_of_family(&d.nesting, request->construction)) ||
            (i % 2 && family_of(&d.nesting) != &gfg_crt))
            continue;
        gfg_progress(ctx, "trying method %d of %d", i / 2 + 1, nestings.len);
        const uint64_t mark = gfg_mark(ctx);
        const bool exists = set_method(&d, &(methods){0});
        if (exists) {
            d.base.cost = in_style(&d);
            d.appetite = d.base.cost.blocks / style->request.core.preset->sharing.terms;
            d.budget = budget;
            d.base.cost = budget < d.appetite ? in_style(&d) : d.base.cost;
        }
        gfg_release(ctx, mark);
        if (exists)
            GFG_PUSH(ctx, *all, &gfg_copy_of_words(&d.base)->base);
    }
}

/* In a prime field, the limbs are all that --algorithm crt can mean. */
gfg_designs gfg_word_methods(const gfg_request *request, const gfg_word_outline *outline,
                             const gfg_word_style *style, int budget) {
    const bool may = may_have_limb_points(style),
               must = may && request->construction && request->core.prime.n == 1;
    gfg_designs all = {0};
    for (int has_limb_points = must; has_limb_points <= may; has_limb_points++)
        add_methods(&all, request, outline, style, budget, has_limb_points);
    return all;
}
