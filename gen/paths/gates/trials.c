#include "paths/gates/trials.h"

#include "base/text.h"
#include "paths/gates/product_of.h"

/* In a wider field, the maps are too large to gain much from a long search. */
enum { MOST_THOROUGH_BITS = 32 };

gfg_problem gfg_request_problem(const gfg_request *request) {
    const gfg_field *field = &request->core.field;
    const int n = field->extension ? field->extension->n : field->n;
    return (gfg_problem){field->fq, request->shape.digit ? request->shape.digit : n, 1,
                         .paper = request->paper, .given = request->given};
}

/* A derivation's products, as a preset would have them.  */
typedef struct {
    int terms, operands; /* As in gfg_tuning. */
    bool adds_products, shares_forms;
    int64_t products; /* For GFG_MAX_PRODUCTS. A derivation's weigh more, as their proof takes more
                         memory. */
} usage;

static usage usage_of(const gfg_request *request) {
    enum { DERIVED_WEIGHT = 4 };
    const gfg_core *core = &request->core;
    const gfg_sharing s = core->preset->sharing;
    const bool prepared = request->shape.prepared;
    if (!gfg_is_derived(core))
        return (usage){s.terms, s.terms + (prepared ? 0 : s.terms / s.lanes), s.terms > 1,
                       prepared || s.lanes > 1, gfg_terms_in(core)};
    const gfg_derivation_counts c = gfg_count_derivation(core->ctx, core->derivation);
    const int sums = GFG_MAX(c.sums, 1);
    return (usage){GFG_MAX((c.whole_products + sums / 2) / sums, 1),
                   GFG_MAX((c.factors + sums / 2) / sums, 1), c.whole_products > c.sums,
                   c.factors < 2 * c.whole_products, (int64_t)DERIVED_WEIGHT * c.whole_products};
}

gfg_tuning gfg_request_tuning(const gfg_request *request, int effort) {
    const usage u = usage_of(request);
    const gfg_core *core = &request->core;
    const bool is_thorough = request->objective == GFG_OPTIMIZE_AREA && effort >= GFG_AREA_EFFORT &&
                             !request->is_part && core->preset->operation != &gfg_invert &&
                             !gfg_multiplies(core) &&
                             (gfg_core_width(core) <= MOST_THOROUGH_BITS || gfg_is_ring(core));
    return (gfg_tuning){request->objective,
                        request->lut,
                        effort * GFG_MAX(request->effort, 1),
                        .terms = u.terms,
                        .dual = request->shape.dual_luts,
                        .is_bounded = request->bounds.depth,
                        .is_thorough = is_thorough,
                        .may_deepen = request->shape.stages < 2 && !request->bounds.depth,
                        .operands = u.operands};
}

static bool takes_part(const gfg_request *request, const gfg_construction *construction,
                       const gfg_product *product, const gfg_tuning *tuning) {
    const gfg_problem problem = gfg_request_problem(request);
    if (product->linear.len && gfg_is_derived(&request->core))
        return construction == &gfg_linear;
    if (request->construction)
        return construction == request->construction;
    if (gfg_any_given(&request->given))
        return construction == (request->given.curve && request->given.curve->genus > 1
                                    ? &gfg_higher_genus
                                    : &gfg_elliptic);
    /* It has a contest of its own. */
    if (construction->gives_bits)
        return false;
    /* The search's circuits are up to four times as deep, which costs a pipeline flip-flops. */
    if (construction == &gfg_searched && request->shape.stages > 1)
        return false;
    return !construction->may_win || construction->may_win(product, &problem, tuning);
}

static gfg_candidates candidates_for(const gfg_request *request, const gfg_product *product,
                                     const gfg_construction *construction, gfg_trials rivals) {
    gfg_tuning tuning = gfg_request_tuning(request, 0);
    for (int i = 0; i < rivals.len; i++)
        if (i == 0 || rivals.at[i].candidate.plan.rank < tuning.rival_rank)
            tuning.rival_rank = rivals.at[i].candidate.plan.rank;
    const gfg_problem problem = gfg_request_problem(request);
    return takes_part(request, construction, product, &tuning)
               ? gfg_candidates_of(construction, product, &problem, &tuning)
               : (gfg_candidates){0};
}

/* Whether the forms of b cost little for each product that reads them. */
static bool shares_forms_of_b(const gfg_request *request) {
    return usage_of(request).shares_forms;
}

/* Only a construction with places has forms that are worth finishing in a product's LUT. */
static bool is_worth_packing(const gfg_request *request, const gfg_trial *t) {
    const bool for_pairs = request->shape.dual_luts && request->core.preset->operation->has_b &&
                           request->objective == GFG_OPTIMIZE_AREA;
    if (t->packing == GFG_COUPLE_PRODUCTS ||
        (for_pairs && t->packing == GFG_ADD_PRODUCTS && t->trade == GFG_TRADE_ALL))
        return for_pairs;
    const bool evaluates_b = !request->shape.prepared;
    const gfg_packing usual = usage_of(request).adds_products ? GFG_ADD_PRODUCTS
                              : evaluates_b                   ? GFG_FINISH_BOTH_FORMS
                                                              : GFG_FINISH_FORM_OF_A;
    if (t->packing == usual || !t->candidate.plan.over ||
        request->objective == GFG_OPTIMIZE_DEPTH || request->lut < 3 * request->core.field.fq->bits)
        return t->packing == usual;
    return t->packing == GFG_FINISH_BOTH_FORMS
               ? evaluates_b
               : t->packing == GFG_FINISH_FORM_OF_A && shares_forms_of_b(request);
}

static bool is_worth_trading(const gfg_request *request, const gfg_trial *t) {
    return t->trade == GFG_TRADE_NONE ||
           (t->packing >= GFG_ADD_PRODUCTS && t->candidate.plan.over && request->lut &&
            request->core.field.fq->q == 2 && request->objective == GFG_OPTIMIZE_AREA &&
            !request->paper && (t->trade == GFG_TRADE_ALL || shares_forms_of_b(request)));
}

/* A trade leaves at most schoolbook's products at each place, or twice the rule's. */
static bool is_within_limit(const gfg_request *request, const gfg_trial *t) {
    const gfg_plan *plan = &t->candidate.plan;
    int64_t products = t->trade == GFG_TRADE_ALL ? 0 : (t->trade ? 2 : 1) * (int64_t)plan->rank;
    for (int i = 0; t->trade == GFG_TRADE_ALL && i < plan->uses.len; i++)
        products +=
            gfg_power(plan->uses.at[i].degree * plan->uses.at[i].multiplicity * plan->over->e, 2);
    return products * gfg_timing_of(&request->core, &request->shape).interval *
               usage_of(request).products <=
           GFG_MAX_PRODUCTS;
}

/* The other cores need their circuit over F_q, or have ports that are no elements of the field. */
static bool may_use_bits(const gfg_request *request) {
    const gfg_core *core = &request->core;
    return core->field.fq->e == 1 ||
           (!request->is_part && !(core->field.is_ring && !gfg_is_derived(core)) &&
            !request->needs_tensor && !request->shape.digit &&
            !core->preset->operation->is_unreduced);
}

bool gfg_suits_bits(const gfg_request *request) {
    const gfg_fq *fq = request->core.field.fq;
    return fq->p == 2 && fq->e > 1 && request->lut && may_use_bits(request) &&
           !request->shape.prepared &&
           (request->objective == GFG_OPTIMIZE_AREA || 2 * fq->e > request->lut);
}

bool gfg_suits_fft(const gfg_core *core) {
    return core->field.fq->q > 2 ||
           (core->basis.kind != &gfg_polynomial_basis && core->basis.kind != &gfg_montgomery_basis);
}

/* Returns whether they are within the limit. */
static bool add_bit_variants(gfg_trials *out, const gfg_request *request, gfg_trial t, int e) {
    const gfg_core *core = &request->core;
    if ((int64_t)t.candidate.plan.rank * e * e * usage_of(request).products > GFG_MAX_PRODUCTS)
        return false;
    const gfg_bit_product first = t.candidate.construction->gives_bits ? GFG_NOT_ON_BITS
                                  : request->lut || request->objective == GFG_OPTIMIZE_DEPTH
                                      ? GFG_BITS_MASTROVITO
                                      : GFG_BITS_SEARCHED,
                          last = first == GFG_BITS_MASTROVITO && gfg_takes_construction(core)
                                     ? GFG_BITS_REDUCE_LATE
                                     : first;
    t.packing = GFG_ADD_PRODUCTS;
    t.symbol_bits = e;
    for (t.on_bits = first; t.on_bits <= last; t.on_bits++)
        GFG_PUSH(core->ctx, *out, t);
    return true;
}

static void add_variants(gfg_trials *out, const gfg_request *request, gfg_trial t) {
    const gfg_field *field = &request->core.field;
    const gfg_extension *large = gfg_takes_construction(&request->core) ? field->extension : NULL;
    const int e = large ? large->base->e : field->fq->e;
    if (large || t.candidate.construction->gives_bits ||
        (e > 1 && gfg_is_derived(&request->core))) {
        if (may_use_bits(request))
            add_bit_variants(out, request, t, e);
        return;
    }
    /* Synthesis makes more LUTs of cells that fit none. */
    if (gfg_suits_bits(request) && add_bit_variants(out, request, t, e) && 2 * e > request->lut)
        return;
    for (t.packing = 0; t.packing <= GFG_COUPLE_PRODUCTS; t.packing++)
        for (t.trade = 0; t.trade <= GFG_TRADE_ALL; t.trade++)
            if (is_worth_packing(request, &t) && is_worth_trading(request, &t) &&
                is_within_limit(request, &t))
                GFG_PUSH(request->core.ctx, *out, t);
}

static gfg_trials trials_of(const gfg_request *request, gfg_candidates candidates) {
    const gfg_refresh fixed =
        !gfg_core_masked(&request->core) ? GFG_REFRESH_OUTPUT : request->refresh;
    gfg_trials out = {0};
    for (int i = 0; i < candidates.len; i++)
        for (gfg_refresh refresh = GFG_REFRESH_PLACES; refresh <= GFG_REFRESH_OUTPUT; refresh++)
            if (!fixed || refresh == GFG_REFRESH_OUTPUT)
                add_variants(&out, request,
                             (gfg_trial){candidates.at[i], .refresh = fixed ? fixed : refresh});
    return out;
}

gfg_trials gfg_trials_for(const gfg_request *request, const gfg_product *product) {
    gfg_trials all = {0};
    for (int c = 0; c < gfg_construction_count && !(request->paper && all.len); c++) {
        const gfg_trials list =
            trials_of(request, candidates_for(request, product, gfg_constructions[c], all));
        /* A plan states its rank, so that needs no trial. */
        if (list.len && all.len && request->objective == GFG_OPTIMIZE_RANK) {
            if (!gfg_plan_beats(&list.at[0].candidate.plan, &all.at[0].candidate.plan))
                continue;
            all.len = 0;
        }
        for (int i = 0; i < list.len; i++)
            GFG_PUSH(request->core.ctx, all, list.at[i]);
    }
    return all;
}

const char *gfg_why_no_trials(const gfg_request *request, const gfg_product *product) {
    const gfg_core *core = &request->core;
    const gfg_construction *construction = request->construction;
    gfg_ctx *ctx = core->ctx;
    if (construction && construction->gives_bits && !may_use_bits(request))
        return gfg_format(ctx,
                          "the %s construction works on bits, and %s needs a circuit over "
                          "GF(%d).\nOmit --algorithm.",
                          gfg_construction_name(construction),
                          request->is_part ? "a wide inverter" : "--format tensor",
                          core->field.fq->q);
    if (gfg_is_derived(core) &&
        (!construction || candidates_for(request, product, construction, (gfg_trials){0}).len))
        return "the formula is over the limit of 2^18 products in the base field.\nDivide it into "
               "several cores.";
    if (!construction || candidates_for(request, product, construction, (gfg_trials){0}).len)
        return gfg_format(ctx, "with --terms %d and --lanes %d, %s.\nUse fewer%s.",
                          core->preset->sharing.terms, core->preset->sharing.lanes,
                          gfg_too_many_products,
                          construction                              ? ", or omit --algorithm"
                          : request->objective != GFG_OPTIMIZE_RANK ? ", or omit --optimize"
                                                                    : "");
    return gfg_format(ctx, "the %s construction does not apply to GF(%s): %s.\nOmit --algorithm.",
                      gfg_construction_name(construction), gfg_title_of(&core->field).size,
                      construction->why_not);
}
