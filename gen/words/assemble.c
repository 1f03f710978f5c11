#include "words/assemble.h"

#include "words/assembler.h"

static const char operands_heading[] = "The operands' coefficients";

static int copy_number(int index, int count) {
    return count > 1 ? index + 1 : 0;
}

void gfg_name_word_inputs(gfg_words *net, const gfg_core *core) {
    for (int v = 0, node = 1; v < core->derivation->inputs; v++) {
        const gfg_equation *e = &core->derivation->equations.at[v];
        for (int i = 0; i < (e->is_base ? 1 : core->prime.n); i++)
            net->nodes.at[node++].label = (gfg_word_label){
                operands_heading, .item = gfg_format(net->ctx, "%d", i), .owner = e->name};
    }
}

/* A prepared b has `width` coefficients, and `places` says where each of its forms is among those.
 */
static void take_inputs(gfg_assembler *a, const int *places, int width) {
    const gfg_formula *f = a->plan->outline->core.formula;
    const int form_count = places ? a->plan->method->form_counts[GFG_PORT_B] : 0;
    gfg_words *net = &a->b.net;
    gfg_word_value *value = a->values;
    int node = 1;
    for (const gfg_formula_port *port = f->ports.at; port->bus != GFG_PORT_C; port++)
        for (int k = 0; k < port->count; k++, value++) {
            const bool is_prepared = places && port->bus == GFG_PORT_B;
            value->copy = a->plan->outline->headings ? 0 : copy_number(k, port->count);
            value->forms[0][GFG_PORT_B] =
                is_prepared ? GFG_NEW(net->ctx, gfg_summand, form_count) : NULL;
            for (int i = 0; is_prepared && i < form_count; i++)
                if (places[i] >= 0)
                    value->forms[0][GFG_PORT_B][i].x = gfg_whole(net, node + places[i]);
            for (int i = 0; i < (is_prepared ? width : port->length); i++, node++) {
                net->nodes.at[node].label =
                    (gfg_word_label){operands_heading, port->name, gfg_format(net->ctx, "%d", i),
                                     .copy = value->copy};
                if (!is_prepared)
                    value->at[i].x = gfg_whole(net, node);
            }
        }
    if (a->plan->outline->headings)
        gfg_name_word_inputs(net, &a->plan->outline->core);
}

/* Its products in GF(p), by which it shares in the budget. */
static int64_t weight_of(const gfg_assembler *a, const gfg_equation *e) {
    const gfg_bilinear *method = e->products.len ? gfg_method_for(a, e) : NULL;
    int64_t pairs = 0;
    for (int s = 0; method && s < method->sites.len; s++)
        pairs += method->sites.at[s].forms->len;
    return pairs * e->products.len;
}

static void build_batches(gfg_assembler *a) {
    const gfg_word_outline *o = a->plan->outline;
    int64_t total = 0, so_far = 0;
    for (int v = 0; v < a->d->equations.len; v++)
        total += weight_of(a, &a->d->equations.at[v]);
    for (int k = 0; k < o->batches.len; k++) {
        const int v = *o->batches.at[k].equations.at;
        const int64_t before = so_far;
        so_far += weight_of(a, &a->d->equations.at[v]);
        gfg_poll(o->core.ctx);
        if (total && so_far > before)
            gfg_build_products(
                a, v,
                (int)GFG_MIN(a->plan->budget * so_far / total - a->plan->budget * before / total,
                             INT32_MAX));
        else
            gfg_build_sums(a, &o->batches.at[k]);
    }
}

gfg_word_circuit gfg_assemble_words(const gfg_word_plan *plan) {
    const gfg_core *core = &plan->outline->core;
    const gfg_derivation *d = core->derivation;
    const gfg_sharing sharing = core->preset->sharing;
    const int n = core->prime.n, *sizes = core->formula->sizes;
    gfg_assembler a = {plan,
                       d,
                       {{core->ctx, .p = core->prime.p},
                        plan->device,
                        plan->is_balanced,
                        plan->reduces_upwards,
                        plan->pairs_like_signs},
                       n,
                       .values = GFG_NEW(core->ctx, gfg_word_value, d->equations.len)};
    for (int v = 0; v < d->equations.len; v++)
        a.values[v] = (gfg_word_value){GFG_NEW(core->ctx, gfg_summand, n), .factor = gfg_big_of(1)};
    for (int lane = 0; !plan->outline->headings && lane < sharing.lanes; lane++)
        a.values[d->outputs.at[lane]].copy = copy_number(lane, sharing.lanes);
    gfg_word_circuit out = {0};
    const int *places = plan->prepared ? gfg_build_prepare(&a, &out.prepare) : NULL,
              width = places ? out.prepare.outputs.len : n;
    for (int i = 0; places && i < n; i++)
        out.prepare.nodes.at[1 + i].label =
            (gfg_word_label){operands_heading, "b", .item = gfg_format(core->ctx, "%d", i)};
    a.b.net = gfg_words_new(core->prime.p, (const int[GFG_OPERANDS]){sizes[GFG_PORT_A],
                                                                     sizes[GFG_PORT_B] / n * width,
                                                                     sizes[GFG_PORT_D]});
    take_inputs(&a, places, width);
    for (int t = 0; t < sizes[GFG_PORT_B] / n; t++)
        gfg_forms_of(&a, plan->method, GFG_PORT_B, sizes[GFG_PORT_A] / n + t);
    build_batches(&a);
    for (int o = 0; o < d->outputs.len * n; o++)
        GFG_PUSH(core->ctx, a.b.net.outputs, a.values[d->outputs.at[o / n]].at[o % n].x);
    out.core = a.b.net;
    out.rank = a.rank / (sharing.terms * sharing.lanes);
    return out;
}
