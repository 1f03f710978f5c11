/* The data path of gates: when it serves, its Verilog, and its advice. */
#include "hardware/rtl/writer.h"
#include "paths/gates/adopt.h"
#include "paths/gates/base_field.h"
#include "paths/gates/blocks.h"
#include "paths/gates/cells.h"
#include "paths/gates/complete.h"
#include "paths/gates/describe.h"
#include "paths/gates/explore.h"
#include "paths/gates/hierarchy.h"
#include "paths/gates/inverter.h"
#include "paths/gates/modules.h"
#include "paths/gates/product_of.h"
#include "paths/gates/prove.h"

static bool suits(const gfg_request *r) {
    const bool takes_digits =
        (r->core.preset->operation == &gfg_multiply || gfg_has_schedule(&r->core)) &&
        !r->core.field.extension && !r->shape.prepared &&
        (r->construction ? !r->construction->only_reduced : gfg_request_is_free(r));
    return r->core.field.fq && (!r->shape.digit || takes_digits);
}

static void explore(gfg_search *search) {
    (search->request.core.preset->operation == &gfg_invert ? gfg_explore_inverters
                                                           : gfg_explore_gates)(search);
}

static const char *refusal(const gfg_request *whole) {
    const gfg_request request =
        gfg_has_schedule(&whole->core) ? gfg_request_for_part(whole, GFG_MULTIPLIER, 1) : *whole;
    const gfg_obligation obligation = gfg_obligation_of(&request.core);
    const gfg_product product = gfg_product_of(&request, &obligation);
    return gfg_why_no_trials(&request, &product);
}

/* All leaves share one set of cells. */
static void write_modules(gfg_text *out, const gfg_design *design, int which) {
    const gfg_gate_design *d = gfg_as_gates(design);
    gfg_module *top =
        which ? gfg_netlist_module(&d->prepare, gfg_tops_of(&design->claim.face).at[which], NULL,
                                   NULL)
              : gfg_top_module(d);
    const gfg_modules drawn = gfg_modules_below(top);
    gfg_modules luts = {0};
    gfg_demand demand = {0};
    const char *cells = gfg_format(out->ctx, "%s_fq", top->name);
    for (int i = 0; i < drawn.len; i++) {
        if (!drawn.at[i]->path.logic)
            continue;
        gfg_add_demand(&demand, drawn.at[i]->path.logic);
        const gfg_modules own = gfg_is_derived(&design->claim.core)
                                    ? gfg_unfold_derived(drawn.at[i], cells, &design->claim.core)
                                    : gfg_unfold(drawn.at[i], cells, true);
        for (int k = 0; k < own.len; k++)
            GFG_PUSH(out->ctx, luts, own.at[k]);
    }
    const gfg_modules all = gfg_modules_below(top);
    for (int i = 0; i < all.len + luts.len; i++)
        gfg_write_module(out, i < all.len ? all.at[i] : luts.at[i - all.len]);
    gfg_write_cells(out, top->name, d->netlist.fq, &demand, design->request.objective);
}

/* Whoever chose no objective and no construction may not know what few products cost. Where the
 * LUTs are left to synthesis, the promise keeps a margin for the estimates. */
static void advise(json_t *manifest, const gfg_search *search) {
    enum { LEAST_PERCENT = 25, MARGIN_PERCENT = 25 };
    const gfg_request *request = &search->request;
    const gfg_gate_design *d = gfg_as_gates(search->best);
    const bool is_estimate = gfg_is_left_to_synthesis(&d->netlist);
    gfg_ctx *ctx = request->core.ctx;
    const int levels = d->base.request.levels, depth = gfg_deepest_cell(&d->netlist);
    if (levels && is_estimate && depth > levels)
        gfg_note(ctx,
                 "one operation in GF(%d) is about %d LUTs deep, and gets no register inside. So "
                 "the stages are that deep, and not %d.",
                 d->netlist.fq->q, depth, levels);
    if (request->objective != GFG_OPTIMIZE_RANK || !gfg_request_is_free(request) ||
        !request->core.preset->operation->has_b || search->is_second_choice)
        return;
    const int64_t logic = d->base.cost.logic, other = gfg_estimate_for_area(d),
                  own = logic - is_estimate * logic * MARGIN_PERCENT / 100;
    const int percent = other < own ? (int)((own - other) * 100 / own) : 0;
    if (percent >= LEAST_PERCENT)
        gfg_json_put(ctx, manifest, "{s:i}", "area_saves_percent", percent / 5 * 5);
}

static int count_gates(const gfg_design *design) {
    const gfg_gate_design *d = gfg_as_gates(design);
    int gates = d->parts ? 0 : gfg_count_gates(&d->netlist, design->request.objective);
    for (int k = 0; d->parts && k < design->claim.parts.len; k++)
        gates += design->request.core.preset->sharing.lanes * count_gates(&d->parts[k]->base);
    return gates;
}

static bool has_inverter(const gfg_core *core) {
    return gfg_core_width(core) <= GFG_MAX_PARALLEL_INVERTER;
}

const gfg_data_path gfg_gate_path = {
    suits,           explore,         refusal,       gfg_gate_stages_for,  gfg_gates_with_stages,
    gfg_adopt_gates, gfg_prove_gates, write_modules, gfg_account_of_gates, gfg_describe_gates,
    advise,          count_gates,     has_inverter};
const gfg_data_path *const gfg_gates_alone[] = {&gfg_gate_path, NULL};
