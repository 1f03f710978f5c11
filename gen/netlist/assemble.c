#include "netlist/assemble.h"

#include <string.h>

#include "netlist/instance.h"

typedef struct {
    const gfg_core *core;
    const gfg_lowered *lowered;
    gfg_netlist net;
    gfg_ints live; /* The inputs of the tail that it reads. */
} assembler;

/* One value of a port, counted through its shares too. It joins the part at hand. */
static gfg_term *take_value(gfg_netlist *net, gfg_layout layout, gfg_port port, int value) {
    gfg_term *inputs = GFG_NEW(net->fq->ctx, gfg_term, layout.length);
    for (int i = 0; i < layout.length; i++) {
        inputs[i] = gfg_input(net, port, gfg_layout_slot(layout, 0, value * layout.length + i));
        net->nodes.at[inputs[i].index].part = net->part;
    }
    return inputs;
}

/* A mask joins the part of its pair of shares, as do the registers that delay it. */
static gfg_term take_mask(gfg_netlist *net, int index, gfg_part pair, bool delayed) {
    const gfg_part reader = net->part;
    gfg_term mask = gfg_input(net, GFG_PORT_R, index);
    net->part = net->nodes.at[mask.index].part = pair;
    mask = delayed ? gfg_register(net, mask) : mask;
    net->part = reader;
    return mask;
}

static gfg_term crossing_mask(assembler *a, int i, int j, int k) {
    return take_mask(&a->net, gfg_pair_number(i, j) * a->live.len + k,
                     gfg_part_of(GFG_MASKS, GFG_MIN(i, j), GFG_MAX(i, j)),
                     a->core->protection.hpc1);
}

/* HPC1 refreshes b, and a waits for that. */
static void refresh(assembler *a, gfg_term *inputs, gfg_port port, int share) {
    gfg_netlist *net = &a->net;
    const int n = a->core->field.n, first = net->widths[GFG_PORT_R] - gfg_refresh_bits(a->core);
    net->step = GFG_STEP_MASK;
    for (int i = 0; i < n; i++) {
        for (int other = 0; port == GFG_PORT_B && other < net->shares; other++)
            if (other != share)
                inputs[i] = gfg_add(
                    net, inputs[i],
                    take_mask(net,
                              first + gfg_pair_number(share, other) * n +
                                  gfg_field_position(&a->core->field, i),
                              gfg_part_of(GFG_MASKS, GFG_MAX(share, other), GFG_MIN(share, other)),
                              false));
        inputs[i] = gfg_register(net, inputs[i]);
    }
}

static gfg_term *evaluate(assembler *a, gfg_port port, int group, int term) {
    const gfg_lowered *lowered = a->lowered;
    a->net.part = gfg_part_of(port == GFG_PORT_A ? GFG_EVALUATE_A : GFG_EVALUATE_B, group, term);
    gfg_term *inputs = take_value(&a->net, gfg_layout_of(a->core, port), port,
                                  group * a->core->sharing.terms + term);
    if (a->core->protection.hpc1)
        refresh(a, inputs, port, group);
    if (port == GFG_PORT_A || !a->core->sharing.prepared)
        return gfg_instantiate(&a->net, port == GFG_PORT_A ? &lowered->u : &lowered->v, inputs);
    gfg_term *forms = GFG_NEW(a->net.fq->ctx, gfg_term, lowered->v.outputs.len);
    for (int o = 0; o < lowered->v.outputs.len; o++) {
        const gfg_term form = lowered->v.outputs.at[o];
        if (lowered->prepared_slot[form.index] >= 0)
            forms[o] = gfg_times(a->net.fq, form.k, inputs[lowered->prepared_slot[form.index]]);
    }
    return forms;
}

/* `sources` are the head's first inputs, and have room for the addend after them. */
static const gfg_term *apply_head(assembler *a, gfg_term *sources, int group) {
    const gfg_layout layout = gfg_layout_of(a->core, GFG_PORT_D);
    const gfg_term *addend = layout.count ? take_value(&a->net, layout, GFG_PORT_D, group) : NULL;
    for (int i = 0; addend && i < layout.length; i++)
        sources[a->lowered->head.inputs - layout.length + i] = addend[i];
    return gfg_instantiate(&a->net, &a->lowered->head, sources);
}

/* The head's outputs for lane i, or for the domains i of a and j of b. Each term has its forms. */
static const gfg_term *multiply(assembler *a, gfg_term *const *a_forms, gfg_term *const *b_forms,
                                int i, int j) {
    gfg_netlist *net = &a->net;
    const gfg_lowered *lowered = a->lowered;
    net->part = gfg_part_of(GFG_PRODUCTS, i, j);
    gfg_term *products = GFG_NEW(net->fq->ctx, gfg_term, lowered->head.inputs), *next = products;
    for (int term = 0; term < a->core->sharing.terms; term++)
        for (int k = 0; k < lowered->left.len; k++, next++) {
            *next = gfg_mul(net, a_forms[term][lowered->left.at[k]],
                            b_forms[term][lowered->right.at[k]]);
            net->nodes.at[next->index].place = next->k ? (uint16_t)lowered->places.at[k] : 0;
        }
    if (net->shares == 1)
        net->part.role = GFG_RECONSTRUCT;
    return apply_head(a, products, i);
}

/* What those outputs contribute to each input of the tail. */
static gfg_term *pass_on(assembler *a, const gfg_term *head, int i, int j) {
    gfg_netlist *net = &a->net;
    gfg_term *out = GFG_NEW(net->fq->ctx, gfg_term, a->lowered->middle.len);
    net->step = GFG_STEP_MASK;
    for (int k = 0; k < a->live.len; k++) {
        gfg_term value = head[a->lowered->middle.at[a->live.at[k]]];
        if (net->shares > 1 && i != j)
            value = gfg_add(net, value, crossing_mask(a, i, j, k));
        out[a->live.at[k]] = net->shares > 1 ? gfg_register(net, value) : value;
    }
    return out;
}

static void add_outputs(assembler *a, const gfg_term *c) {
    const gfg_layout layout = gfg_layout_of(a->core, GFG_PORT_C);
    for (int i = 0; i < layout.length; i++) {
        const gfg_term signal = c[gfg_layout_slot(layout, 0, i)];
        a->net.step = a->net.nodes.at[signal.index].step;
        gfg_output(&a->net, signal);
    }
}

static void reconstruct(assembler *a, gfg_term *const *from_domain, int shares, int group) {
    gfg_netlist *net = &a->net;
    net->part = gfg_part_of(GFG_RECONSTRUCT, group, 0);
    net->step = GFG_STEP_MASK;
    for (int stride = 1; stride < shares; stride *= 2)
        for (int j = 0; j + stride < shares; j += 2 * stride)
            for (int k = 0; k < a->lowered->middle.len; k++)
                from_domain[j][k] = gfg_add(net, from_domain[j][k], from_domain[j + stride][k]);
    add_outputs(a, gfg_instantiate(net, &a->lowered->tail, from_domain[0]));
}

/* A masked core has one lane, so a group is either a share or a lane. */
static void wire_products(assembler *a) {
    const int shares = a->net.shares, groups = shares * a->core->sharing.lanes;
    const ptrdiff_t terms = a->core->sharing.terms;
    gfg_term **a_forms = GFG_NEW(a->net.fq->ctx, gfg_term *, groups * terms),
             **b_forms = GFG_NEW(a->net.fq->ctx, gfg_term *, shares * terms);
    /* With every mask before every product, all crossings are the same module. */
    for (int i = 1; i < shares; i++)
        for (int k = 0; k < i * a->live.len; k++)
            crossing_mask(a, i, k / a->live.len, k % a->live.len);
    for (int v = 0; v < groups * terms; v++)
        a_forms[v] = evaluate(a, GFG_PORT_A, (int)(v / terms), (int)(v % terms));
    for (int v = 0; v < shares * terms; v++)
        b_forms[v] = evaluate(a, GFG_PORT_B, (int)(v / terms), (int)(v % terms));
    for (int i = 0; i < groups; i++) {
        gfg_poll(a->net.fq->ctx);
        gfg_term *from_domain[GFG_MAX_SHARES] = {0};
        for (int j = 0; j < shares; j++)
            from_domain[j] =
                pass_on(a, multiply(a, a_forms + i * terms, b_forms + j * terms, i, j), i, j);
        reconstruct(a, from_domain, shares, i);
    }
}

static void wire_linear_maps(assembler *a) {
    const gfg_layout layout = gfg_layout_of(a->core, GFG_PORT_A);
    for (int lane = 0; lane < layout.count; lane++) {
        a->net.part = gfg_part_of(GFG_EVALUATE_A, lane, 0);
        gfg_term *sources = GFG_NEW(a->net.fq->ctx, gfg_term, a->lowered->head.inputs);
        memcpy(sources, take_value(&a->net, layout, GFG_PORT_A, lane),
               (size_t)layout.length * sizeof *sources);
        add_outputs(a, apply_head(a, sources, lane));
    }
}

static gfg_netlist netlist_for(const gfg_lowered *lowered, const int widths[GFG_INPUTS]) {
    gfg_netlist net = gfg_netlist_new(lowered->head.fq, widths);
    net.lut = 2 * net.fq->bits <= lowered->goal.lut ? lowered->goal.lut : 0;
    return net;
}

gfg_netlist gfg_assemble(const gfg_core *core, const gfg_lowered *lowered) {
    gfg_fq *fq = core->field.fq;
    const int shares = core->protection.shares;
    assembler a = {.core = core, .lowered = lowered};
    const int *readers = gfg_sums_readers(&lowered->tail);
    for (int k = 0; k < lowered->middle.len; k++)
        if (readers[k])
            GFG_PUSH(fq->ctx, a.live, k);
    int widths[GFG_INPUTS] = {[GFG_PORT_R] =
                                  gfg_pair_number(shares, 0) * a.live.len + gfg_refresh_bits(core)};
    for (int port = 0; port < GFG_OPERANDS; port++)
        widths[port] = gfg_port_width(core, (gfg_port)port) / fq->bits;
    a.net = netlist_for(lowered, widths);
    a.net.shares = shares;
    (core->operation->has_b ? wire_products : wire_linear_maps)(&a);
    gfg_prune(&a.net);
    return a.net;
}

gfg_netlist gfg_assemble_prepare(const gfg_core *core, const gfg_lowered *lowered) {
    const gfg_layout layout = {1, 1, core->field.n, core->field.msb};
    gfg_netlist net = netlist_for(lowered, (const int[GFG_INPUTS]){[GFG_PORT_B] = layout.length});
    net.part = gfg_part_of(GFG_EVALUATE_B, 0, 0);
    gfg_sums sums = lowered->v;
    sums.outputs = lowered->prepared;
    sums.spare = NULL;
    const gfg_term *forms = gfg_instantiate(&net, &sums, take_value(&net, layout, GFG_PORT_B, 0));
    for (int o = 0; o < sums.outputs.len; o++) {
        net.step = net.nodes.at[forms[o].index].step;
        gfg_output(&net, forms[o]);
    }
    gfg_prune(&net);
    return net;
}
