#include "search/rivals.h"

#include "search/base_field.h"

enum { MOST_BITS_FOR_RANK = 256 };
/* The estimate of LUTs that are left to synthesis may be this many percent of the true number. */
enum { HIGHEST_ESTIMATE = 130 };

/* A user's own module declares the width of a prepared b, so only less area may change that. */
static bool is_better(const gfg_design *rival, const gfg_design *own, gfg_objective objective) {
    if (rival->prepare.outputs.len != own->prepare.outputs.len &&
        (objective != GFG_OPTIMIZE_AREA || rival->unpipelined.area == own->unpipelined.area))
        return false;
    if (own->request.khz && objective == GFG_OPTIMIZE_AREA)
        return gfg_meets_clock_better(rival, own);
    return rival->netlist.lut == own->netlist.lut &&
           gfg_score_beats(gfg_score_of(objective, rival->unpipelined, rival->rank),
                           gfg_score_of(objective, own->unpipelined, own->rank));
}

/* Each objective has its own candidates, and another's may happen to be the smallest or the
 * shallowest. In a large field over F_2 or F_3, area's own are far ahead, unless it needs a change
 * of basis or the user names a construction. */
static void try_other_objectives(gfg_design *design, gfg_points *points, const gfg_request *request,
                                 const gfg_product *product) {
    const int bits = gfg_field_width(&request->core.field);
    const bool for_area = request->objective == GFG_OPTIMIZE_AREA,
               is_small = bits <= GFG_MOST_BITS_FOR_ALL_RIVALS;
    const bool tries[] = {
        [GFG_OPTIMIZE_RANK] =
            for_area && (bits <= MOST_BITS_FOR_RANK || product->before.at ||
                         !gfg_request_is_free(request) || request->core.field.fq->q > 3),
        [GFG_OPTIMIZE_AREA] = request->objective == GFG_OPTIMIZE_DEPTH && is_small,
        [GFG_OPTIMIZE_DEPTH] = for_area && is_small};
    for (int objective = 0; objective < GFG_LENGTH(tries); objective++) {
        gfg_request other = *request;
        other.objective = (gfg_objective)objective;
        gfg_design rival;
        if (tries[objective] && gfg_contest(&rival, points, &other, product) &&
            is_better(&rival, design, request->objective)) {
            *design = rival;
            design->request.objective = request->objective;
        }
    }
}

/* With its registers. The area of cells in F_q is an estimate, and this is the least that they
 * take. */
static gfg_counts counts_to_beat(const gfg_design *d) {
    const gfg_netlist *net = &d->netlist;
    gfg_counts counts = d->counts;
    if (gfg_is_left_to_synthesis(net))
        counts.area = counts.area * 100 / HIGHEST_ESTIMATE;
    else if (!net->lut && net->fq->e > 1)
        counts.area = gfg_count_gates(net, GFG_OPTIMIZE_AREA) +
                      (int64_t)GFG_FLIP_FLOP_GATES * counts.flip_flops;
    return counts;
}

/* A circuit that is born on bits is far deeper than the others, so its registers count too. */
static bool is_better_on_bits(const gfg_design *rival, const gfg_design *own,
                              gfg_objective objective) {
    if (rival->request.shape.stages > GFG_MAX_STAGES)
        return false;
    if (own->request.khz && objective == GFG_OPTIMIZE_AREA)
        return gfg_meets_clock_better(rival, own);
    return gfg_score_of(objective, rival->counts, rival->rank).cost <
           gfg_score_of(objective, counts_to_beat(own), own->rank).cost;
}

static bool build_for_any_objective(gfg_design *design, gfg_points *points,
                                    const gfg_request *request, const gfg_product *product) {
    if (!gfg_contest(design, points, request, product))
        return false;
    if (!request->construction || !request->construction->gives_bits)
        try_other_objectives(design, points, request, product);
    return true;
}

bool gfg_build_freely(gfg_design *design, gfg_points *points, const gfg_request *request,
                      const gfg_product *product, bool for_logic) {
    const gfg_problem problem = gfg_request_problem(request);
    const gfg_tuning tuning = gfg_request_tuning(request, 0);
    gfg_request on_bits = *request;
    on_bits.construction = &gfg_fft;
    const bool runs = gfg_request_is_free(request) && gfg_fft.may_win(product, &problem, &tuning);
    if (runs && (for_logic || tuning.objective == GFG_OPTIMIZE_RANK) &&
        gfg_fft_is_ahead(product, &problem, &tuning) &&
        gfg_contest(design, points, &on_bits, product))
        return true;
    const bool found = build_for_any_objective(design, points, request, product);
    gfg_design rival;
    if (!runs || !gfg_contest(&rival, points, &on_bits, product))
        return found;
    if (!found || is_better_on_bits(&rival, design, request->objective))
        *design = rival;
    return true;
}
