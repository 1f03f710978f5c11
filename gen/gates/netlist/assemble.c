#include "gates/netlist/assemble.h"

#include <string.h>

#include "gates/netlist/instance.h"

typedef struct {
    const gfg_lowered *lowered;
    gfg_sharing sharing;
    gfg_protection protection;
    gfg_layout layouts[GFG_PORTS];
    gfg_netlist net;
    gfg_ints live;      /* The inputs of the tail that it reads. */
    int crossing_masks; /* They come first on port r. */
} assembler;

static gfg_part part_of(gfg_role role, int share, int other_share, int lane, int term) {
    return (gfg_part){(uint8_t)role, (uint8_t)share, (uint8_t)other_share, (uint8_t)lane,
                      (uint8_t)term};
}

/* One value of a port. It joins the part at hand, and is in the share of that. */
static gfg_term *take_value(gfg_netlist *net, gfg_layout layout, gfg_port port, int value) {
    gfg_term *inputs = GFG_NEW(net->fq->ctx, gfg_term, layout.length);
    for (int i = 0; i < layout.length; i++) {
        inputs[i] = gfg_input(net, port,
                              gfg_layout_slot(layout, net->part.share, value * layout.length + i));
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

/* Each lane has masks of its own. The terms are summed before they take one. */
static gfg_term crossing_mask(assembler *a, int i, int j, int lane, int k) {
    return take_mask(&a->net, (gfg_pair_number(i, j) * a->sharing.lanes + lane) * a->live.len + k,
                     part_of(GFG_MASKS, GFG_MIN(i, j), GFG_MAX(i, j), lane, 0), a->protection.hpc1);
}

/* HPC1 refreshes b, and a waits for that. Each pair's masks lie as a share of b does. */
static void refresh(assembler *a, gfg_term *inputs, gfg_port port) {
    gfg_netlist *net = &a->net;
    const gfg_layout layout = a->layouts[port];
    const int share = net->part.share, term = net->part.term;
    net->step = GFG_STEP_MASK;
    for (int i = 0; i < layout.length; i++) {
        for (int other = 0; port == GFG_PORT_B && other < net->shares; other++) {
            const int slot =
                gfg_layout_slot(layout, gfg_pair_number(share, other), term * layout.length + i);
            const gfg_part pair =
                part_of(GFG_MASKS, GFG_MAX(share, other), GFG_MIN(share, other), 0, term);
            if (other != share)
                inputs[i] =
                    gfg_add(net, inputs[i], take_mask(net, a->crossing_masks + slot, pair, false));
        }
        inputs[i] = gfg_register(net, inputs[i]);
    }
}

/* The forms of each value of a port, share by share. */
static gfg_term **evaluate(assembler *a, gfg_port port) {
    const gfg_layout layout = a->layouts[port];
    const int terms = a->sharing.terms, count = layout.shares * layout.count;
    gfg_term **forms = GFG_NEW(a->net.fq->ctx, gfg_term *, count);
    for (int v = 0; v < count; v++) {
        const int value = v % layout.count;
        a->net.part = part_of(port == GFG_PORT_A ? GFG_EVALUATE_A : GFG_EVALUATE_B,
                              v / layout.count, 0, value / terms, value % terms);
        gfg_term *inputs = take_value(&a->net, layout, port, value);
        if (a->protection.hpc1)
            refresh(a, inputs, port);
        forms[v] =
            gfg_instantiate(&a->net, port == GFG_PORT_A ? &a->lowered->u : &a->lowered->v, inputs);
    }
    return forms;
}

/* `sources` are the head's first inputs, and have room for the addend after them. */
static const gfg_term *apply_head(assembler *a, gfg_term *sources) {
    const gfg_layout layout = a->layouts[GFG_PORT_D];
    memcpy(sources + a->lowered->head.inputs - layout.length,
           take_value(&a->net, layout, GFG_PORT_D, a->net.part.lane),
           (size_t)layout.length * sizeof *sources);
    return gfg_instantiate(&a->net, &a->lowered->head, sources);
}

/* The head's outputs for the part at hand. Each term has its forms. */
static const gfg_term *multiply(assembler *a, gfg_term *const *a_forms, gfg_term *const *b_forms) {
    gfg_netlist *net = &a->net;
    const gfg_lowered *lowered = a->lowered;
    gfg_term *products = GFG_NEW(net->fq->ctx, gfg_term, lowered->head.inputs), *next = products;
    for (int term = 0; term < a->sharing.terms; term++)
        for (int k = 0; k < lowered->left.len; k++, next++) {
            *next = gfg_mul(net, a_forms[term][lowered->left.at[k]],
                            b_forms[term][lowered->right.at[k]]);
            net->nodes.at[next->index].place = next->k ? (uint16_t)lowered->places.at[k] : 0;
        }
    if (net->shares == 1)
        net->part.role = GFG_RECONSTRUCT;
    return apply_head(a, products);
}

/* What those outputs contribute to each input of the tail. */
static gfg_term *pass_on(assembler *a, const gfg_term *head) {
    gfg_netlist *net = &a->net;
    const gfg_part part = net->part;
    gfg_term *out = GFG_NEW(net->fq->ctx, gfg_term, a->lowered->middle.len);
    net->step = GFG_STEP_MASK;
    for (int k = 0; k < a->live.len; k++) {
        gfg_term value = head[a->lowered->middle.at[a->live.at[k]]];
        if (part.share != part.other_share)
            value =
                gfg_add(net, value, crossing_mask(a, part.share, part.other_share, part.lane, k));
        out[a->live.at[k]] = net->shares > 1 ? gfg_register(net, value) : value;
    }
    return out;
}

/* One value of the result, from the part at hand. */
static void add_outputs(gfg_netlist *net, gfg_layout layout, const gfg_term *c) {
    GFG_PUSH(net->fq->ctx, net->sinks, net->part);
    for (int i = 0; i < layout.length; i++) {
        const gfg_term signal = c[gfg_layout_slot(layout, 0, i)];
        net->step = net->nodes.at[signal.index].step;
        gfg_output(net, signal);
    }
}

static void reconstruct(assembler *a, gfg_term *const *from_domain, int shares) {
    gfg_netlist *net = &a->net;
    net->step = GFG_STEP_MASK;
    for (int stride = 1; stride < shares; stride *= 2)
        for (int j = 0; j + stride < shares; j += 2 * stride)
            for (int k = 0; k < a->lowered->middle.len; k++)
                from_domain[j][k] = gfg_add(net, from_domain[j][k], from_domain[j + stride][k]);
    add_outputs(net, a->layouts[GFG_PORT_C],
                gfg_instantiate(net, &a->lowered->tail, from_domain[0]));
}

static void wire_products(assembler *a) {
    const int shares = a->net.shares, lanes = a->sharing.lanes;
    const ptrdiff_t terms = a->sharing.terms;
    /* With every mask before every product, all crossings are the same module. */
    for (int i = 1; i < shares; i++)
        for (int k = 0; k < i * lanes * a->live.len; k++)
            crossing_mask(a, i, k / a->live.len / lanes, k / a->live.len % lanes, k % a->live.len);
    gfg_term **a_forms = evaluate(a, GFG_PORT_A), **b_forms = evaluate(a, GFG_PORT_B);
    for (int v = 0; v < shares * lanes; v++) {
        gfg_poll(a->net.fq->ctx);
        gfg_term *from_domain[GFG_MAX_SHARES] = {0};
        for (int j = 0; j < shares; j++) {
            a->net.part = part_of(GFG_PRODUCTS, v / lanes, j, v % lanes, 0);
            from_domain[j] = pass_on(a, multiply(a, a_forms + v * terms, b_forms + j * terms));
        }
        a->net.part = part_of(GFG_RECONSTRUCT, v / lanes, 0, v % lanes, 0);
        reconstruct(a, from_domain, shares);
    }
}

static void wire_linear_maps(assembler *a) {
    const gfg_layout layout = a->layouts[GFG_PORT_A];
    for (int lane = 0; lane < layout.count; lane++) {
        a->net.part = part_of(GFG_MAP, 0, 0, lane, 0);
        gfg_term *sources = GFG_NEW(a->net.fq->ctx, gfg_term, a->lowered->head.inputs);
        memcpy(sources, take_value(&a->net, layout, GFG_PORT_A, lane),
               (size_t)layout.length * sizeof *sources);
        add_outputs(&a->net, a->layouts[GFG_PORT_C], apply_head(a, sources));
    }
}

static gfg_netlist netlist_for(const gfg_lowered *lowered, const int widths[GFG_INPUTS]) {
    gfg_netlist net = gfg_netlist_new(lowered->head.fq, widths);
    gfg_set_fabric(&net, lowered->tuning.lut);
    return net;
}

gfg_netlist gfg_assemble(const gfg_lowered *lowered, gfg_sharing sharing, gfg_protection protection,
                         bool msb) {
    const int shares = protection.shares, pairs = gfg_pair_number(shares, 0),
              counts[GFG_PORTS] = {sharing.lanes * sharing.terms, sharing.terms, sharing.lanes, 0,
                                   sharing.lanes};
    assembler a = {.lowered = lowered, .sharing = sharing, .protection = protection};
    const int *readers = gfg_sums_readers(&lowered->tail);
    for (int k = 0; k < lowered->middle.len; k++)
        if (readers[k])
            GFG_PUSH(lowered->head.fq->ctx, a.live, k);
    int widths[GFG_PORTS];
    for (int port = 0; port < GFG_PORTS; port++) {
        a.layouts[port] = (gfg_layout){shares, counts[port], lowered->lengths[port], msb};
        widths[port] = shares * gfg_layout_size(a.layouts[port]);
    }
    a.layouts[GFG_PORT_B].msb &= !lowered->prepare.inputs;
    a.crossing_masks = pairs * sharing.lanes * a.live.len;
    widths[GFG_PORT_R] =
        a.crossing_masks + protection.hpc1 * pairs * gfg_layout_size(a.layouts[GFG_PORT_B]);
    a.net = netlist_for(lowered, widths);
    a.net.shares = shares;
    (widths[GFG_PORT_B] ? wire_products : wire_linear_maps)(&a);
    gfg_prune(&a.net);
    return a.net;
}

gfg_netlist gfg_assemble_prepare(const gfg_lowered *lowered, bool msb) {
    const gfg_sums *sums = &lowered->prepare;
    gfg_netlist net = netlist_for(lowered, (const int[GFG_INPUTS]){[GFG_PORT_B] = sums->inputs});
    net.part.role = GFG_EVALUATE_B;
    add_outputs(
        &net, (gfg_layout){1, 1, sums->outputs.len, false},
        gfg_instantiate(&net, sums,
                        take_value(&net, (gfg_layout){1, 1, sums->inputs, msb}, GFG_PORT_B, 0)));
    gfg_prune(&net);
    return net;
}
