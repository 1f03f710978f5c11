#include "app/api/budgets.h"

#include "output/words.h"

typedef struct {
    gfg_word_counts counts;
    gfg_word_family family;
    int rank, cores;
    char method[128];
} row;

static row measured(gfg_word_request request, int budget) {
    gfg_ctx *ctx = request.core.field.ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_word_design design;
    request.budget = budget;
    const bool built = gfg_word_design_plan(&design, &request);
    GFG_ASSERT(ctx, built);
    row out = {design.counts[0], design.choice.family, design.choice.circuit.rank,
               gfg_cores_in_part(&design), ""};
    snprintf(out.method, sizeof out.method, "%s", gfg_word_method(&design));
    gfg_release(ctx, mark);
    return out;
}

static void describe(json_t *result, gfg_plot_spec *plot, const gfg_word_request *request,
                     const row *r, int budget) {
    gfg_ctx *ctx = request->core.field.ctx;
    const gfg_word_counts *c = &r->counts;
    gfg_json_put(ctx, gfg_json_row(ctx, result, "budgets"),
                 "{s:i, s:i, s:i, s:i, s:i, s:s, s:s, s:s}", "dsps", c->multipliers, "luts",
                 c->luts, "rank", r->rank, "depth", c->depth, "cores_in_part", r->cores,
                 "algorithm", gfg_word_families[r->family], "decomposition", r->method, "options",
                 gfg_format(ctx, "--optimize %s --target %s --dsp %d",
                            gfg_objective_name(request->objective), request->device->name, budget));
    GFG_PUSH(ctx, plot->points,
             (gfg_plot_point){gfg_word_families[r->family],
                              gfg_format(ctx, "%d DSP, %d LUTs", c->multipliers, c->luts),
                              c->multipliers, c->luts, (int)r->family - 1});
}

/* The blocks of a family's design with the fewest products. */
static int fewest_blocks(gfg_word_request request, gfg_word_family family) {
    request.objective = GFG_OPTIMIZE_RANK;
    request.family = family;
    return measured(request, GFG_NO_BUDGET).counts.multipliers;
}

/* The budgets fall from ample to none. They stop at each family's own fewest blocks, where the LUTs
 * start to rise, and then at half of the fewest. */
void gfg_compare_budgets(json_t *result, gfg_plot_spec *plot, const gfg_word_request *request) {
    gfg_ctx *ctx = request->core.field.ctx;
    const int fewest = fewest_blocks(*request, GFG_ANY_FAMILY),
              stops[] = {fewest_blocks(*request, GFG_SCHOOLBOOK),
                         fewest_blocks(*request, GFG_KARATSUBA), fewest, fewest / 2, 0};
    gfg_json_put(ctx, result, "{s:s}", "part", gfg_chip_for(request->device, 1)->name);
    plot->x_unit = "DSP blocks";
    plot->size_unit = "LUTs";
    plot->x_from_zero = true;
    for (int budget = GFG_AMPLE_BUDGET; budget >= 0;) {
        const row r = measured(*request, budget);
        const int blocks = r.counts.multipliers;
        /* The search is not exact, so a row's own blocks need not give it again. */
        const row again = blocks < budget ? measured(*request, blocks) : r;
        const bool is_same =
            again.counts.multipliers == blocks && again.counts.luts <= r.counts.luts;
        describe(result, plot, request, is_same ? &again : &r, is_same ? blocks : budget);
        budget = -1;
        for (int i = 0; i < GFG_LENGTH(stops); i++)
            budget = stops[i] < blocks ? GFG_MAX(budget, stops[i]) : budget;
    }
}
