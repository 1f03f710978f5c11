#include "words/search.h"

#include "words/reduce.h"

const char *const gfg_word_families[GFG_FAMILIES] = {"linear", "crt", "karatsuba", "schoolbook"};

/* For the fewest blocks: a block's price in LUTs, and that of a product of two bits outside one. So
 * only a product of up to about 10 by 10 bits goes into LUTs. */
enum { RANK_PRICE = 1000, RANK_SURCHARGE = 9 };
enum { FINALISTS = 8, MOST_ROUNDS = 4, MOST_MERGED = 5, SPARSE_FACTORS = 3, MOST_TERMS_TRIED = 4 };

/* The choices, each a small number. A fold is a place, a factor and a slack, which go together. */
enum { FOLD, MERGED, OWN_FACTORS, NARROW_B, NARROW_A, SIGNS, KNOBS };
enum { FACTORS = SPARSE_FACTORS + 2, SLACKS = 4 };
static const int settings[KNOBS] = {(1 + (GFG_FOLD_PLACES - 1) * FACTORS) * SLACKS,
                                    MOST_MERGED,
                                    2,
                                    GFG_NARROWINGS,
                                    GFG_NARROWINGS,
                                    2};
static const int slacks[SLACKS] = {4, 2, 1, 0};

typedef struct {
    int64_t keys[3]; /* The first is INT64_MAX if it cannot be built. */
} score;

typedef struct {
    gfg_nesting nesting;
    int knobs[KNOBS];
    score score;
    /* By OWN_FACTORS and MERGED, once they are needed. One that cannot be built has no length. */
    gfg_bilinear *methods[2][MOST_MERGED];
} candidate;

typedef struct {
    const gfg_word_request *request;
    gfg_word_plan plan;
    gfg_word_core sample; /* With one lane and a few terms, which is enough to choose by. */
    int surcharge;
    uint64_t factors[FACTORS];
} search;

static bool beats(score a, score b) {
    for (int i = 0; i < GFG_LENGTH(a.keys); i++)
        if (a.keys[i] != b.keys[i])
            return a.keys[i] < b.keys[i];
    return false;
}

/* A rule for two pieces is Karatsuba's, and serves the other family only below a larger one or
 * alone. */
static bool is_of_family(const gfg_nesting *nesting, gfg_word_family family) {
    const bool is_single = !nesting->depth && nesting->rest == 1;
    bool fits = family == GFG_ANY_FAMILY || is_single ||
                (family == GFG_SCHOOLBOOK ? !nesting->depth
                 : family == GFG_KARATSUBA
                     ? nesting->depth
                     : nesting->rules[0].pieces > 2 || (nesting->depth == 1 && nesting->rest == 1));
    for (int i = 0; i < nesting->depth && family; i++)
        fits &=
            nesting->rules[i].pieces == 2 || nesting->rules[i].on_points == (family == GFG_POINTS);
    return fits;
}

static gfg_word_family family_of(const gfg_nesting *nesting) {
    return !nesting->depth                        ? GFG_SCHOOLBOOK
           : is_of_family(nesting, GFG_KARATSUBA) ? GFG_KARATSUBA
                                                  : GFG_POINTS;
}

/* All that the result needs; 1; and the powers of 1/2 that fold a product for the least. */
static void find_factors(search *s) {
    const gfg_prime_field *field = &s->sample.field;
    const gfg_word_builder b = {{field->ctx, field->p, .bits = field->bits},
                                .device = s->plan.device,
                                .is_balanced = s->plan.is_balanced};
    const int width = 2 * field->bits + 2;
    int *costs = GFG_NEW(field->ctx, int, width);
    for (int shift = 1; shift <= width; shift++)
        costs[shift - 1] =
            gfg_fold_cost(&b, width, gfg_mod_power(2, -shift, field->p), field->bits + 4);
    const int *order = gfg_order_by(field->ctx, costs, width);
    s->factors[SPARSE_FACTORS] = 1;
    for (int i = 0; i < SPARSE_FACTORS; i++)
        s->factors[i] = gfg_mod_power(2, -1 - order[i], field->p);
}

static bool set_plan(search *s, candidate *c) {
    const int *knobs = c->knobs;
    gfg_bilinear **method = &c->methods[knobs[OWN_FACTORS]][knobs[MERGED]];
    if (!*method) {
        *method = GFG_NEW(s->sample.field.ctx, gfg_bilinear, 1);
        if (!s->sample.operation->has_b)
            **method = gfg_linear_map_for(&s->sample);
        else if (!gfg_bilinear_for(*method, &s->sample.field, &c->nesting, !knobs[OWN_FACTORS],
                                   1 + knobs[MERGED]))
            (*method)->length = 0;
    }
    s->plan.method = *method;
    s->plan.narrowing[GFG_PORT_A] = (gfg_narrowing)knobs[NARROW_A];
    s->plan.narrowing[GFG_PORT_B] = (gfg_narrowing)knobs[NARROW_B];
    s->plan.place = (gfg_fold_place)((knobs[FOLD] / SLACKS + FACTORS - 1) / FACTORS);
    s->plan.factor = s->factors[(knobs[FOLD] / SLACKS + FACTORS - 1) % FACTORS];
    s->plan.slack = slacks[knobs[FOLD] % SLACKS];
    s->plan.pairs_like_signs = knobs[SIGNS];
    return (*method)->length && (s->sample.operation->has_b || s->plan.place != GFG_FOLD_PRODUCTS);
}

/* In a pipeline, two flip-flops count as a LUT: a logic cell of these devices has one or two. */
static score score_of(search *s, candidate *c) {
    const gfg_word_request *r = s->request;
    gfg_ctx *ctx = r->core.field.ctx;
    if (!set_plan(s, c))
        return (score){{INT64_MAX}};
    const uint64_t mark = gfg_mark(ctx);
    const gfg_word_circuit circuit = gfg_assemble_words(&s->plan);
    const int depth = GFG_MAX(gfg_words_depth(&circuit.core), 1),
              levels = r->levels ? r->levels : (depth - 1) / GFG_MAX(r->shape.stages, 1) + 1;
    const gfg_word_stages placed = gfg_early_stages(
        &circuit.core, r->levels ? (depth - 1) / levels + 1 : r->shape.stages, levels);
    const gfg_word_counts counts = gfg_count_words(&circuit.core, &placed, r->device);
    gfg_release(ctx, mark);
    const int64_t cost = counts.luts + counts.flip_flops / 2 +
                         (int64_t)counts.multipliers * s->plan.price +
                         (int64_t)counts.masked_bits * s->surcharge;
    return (score){{r->objective == GFG_OPTIMIZE_RANK    ? circuit.rank
                    : r->objective == GFG_OPTIMIZE_DEPTH ? depth
                                                         : 0,
                    cost, depth}};
}

/* Turns one knob at a time, while that helps. */
static void improve(search *s, candidate *c) {
    bool moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
        moved = false;
        for (int knob = 0; knob < KNOBS; knob++)
            for (int value = 0, start = c->knobs[knob]; value < settings[knob]; value++) {
                const int best = c->knobs[knob];
                c->knobs[knob] = value;
                const score own = value == start ? c->score : score_of(s, c);
                moved |= beats(own, c->score);
                c->knobs[knob] = beats(own, c->score) ? value : best;
                c->score = beats(own, c->score) ? own : c->score;
            }
    }
}

int gfg_block_price(const gfg_word_request *r) {
    const gfg_device *device = r->device;
    return !device->block[0]                   ? 0
           : r->objective == GFG_OPTIMIZE_RANK ? RANK_PRICE
           : r->objective == GFG_OPTIMIZE_AREA && r->budget == GFG_NO_BUDGET
               ? gfg_chip_for(device, 1)->luts / gfg_chip_for(device, 1)->blocks
               : 0;
}

static search search_for(const gfg_word_request *r) {
    const gfg_device *device = r->device;
    const bool is_balanced = r->shape.stages || r->objective == GFG_OPTIMIZE_DEPTH,
               counts_blocks = r->objective == GFG_OPTIMIZE_RANK && device->block[0];
    search s = {r, .sample = r->core, .surcharge = counts_blocks ? RANK_SURCHARGE : 0};
    s.sample.sharing.lanes = 1;
    s.sample.sharing.terms = GFG_MIN(r->core.sharing.terms, MOST_TERMS_TRIED);
    s.plan =
        (gfg_word_plan){NULL,
                        device,
                        gfg_limb_planner_new(r->core.field.ctx, device, is_balanced, s.surcharge),
                        is_balanced,
                        r->shape.prepared,
                        .price = gfg_block_price(r),
                        .budget = (int)((int64_t)r->budget / r->core.sharing.lanes *
                                        s.sample.sharing.terms / r->core.sharing.terms)};
    find_factors(&s);
    return s;
}

/* A rule's factors either stay with its products or go to the result, and one knob alone seldom
 * gets from a good way for the first to one for the second. So each starts a search of its own. */
bool gfg_search_words(gfg_word_choice *out, const gfg_word_request *request) {
    gfg_ctx *ctx = request->core.field.ctx;
    const bool has_b = request->core.operation->has_b;
    search s = search_for(request);
    s.plan.core = &s.sample;
    const gfg_nestings nestings = gfg_nestings_for(&request->core.field);
    GFG_VEC(candidate) all = {0};
    for (int i = 0; i < (has_b ? 2 * nestings.len : 1); i++) {
        candidate c = {
            nestings.at[i / 2],
            .knobs = {
                [FOLD] = has_b * SLACKS, [OWN_FACTORS] = i % 2, [NARROW_B] = GFG_TWO_BITS_OVER}};
        if (!is_of_family(&c.nesting, request->family) ||
            (i % 2 && family_of(&c.nesting) != GFG_POINTS))
            continue;
        gfg_progress(ctx, "trying method %d of %d", i / 2 + 1, nestings.len);
        c.score = score_of(&s, &c);
        if (c.score.keys[0] < INT64_MAX)
            GFG_PUSH(ctx, all, c);
    }
    candidate *best = NULL;
    for (int k = 0; k < GFG_MIN(all.len, FINALISTS * request->effort); k++) {
        for (int i = k + 1; i < all.len; i++)
            if (beats(all.at[i].score, all.at[k].score)) {
                const candidate swapped = all.at[i];
                all.at[i] = all.at[k];
                all.at[k] = swapped;
            }
        if (best && request->objective == GFG_OPTIMIZE_RANK &&
            all.at[k].score.keys[0] > best->score.keys[0])
            break;
        gfg_progress(ctx, "improving method %d", k + 1);
        improve(&s, &all.at[k]);
        best = !best || beats(all.at[k].score, best->score) ? &all.at[k] : best;
    }
    if (!best)
        return false;
    set_plan(&s, best);
    s.plan.core = &request->core;
    s.plan.budget = request->budget;
    *out = (gfg_word_choice){gfg_assemble_words(&s.plan),
                             !has_b            ? GFG_ANY_FAMILY
                             : request->family ? request->family
                                               : family_of(&best->nesting),
                             best->nesting};
    return true;
}
