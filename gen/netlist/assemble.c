#include "netlist/assemble.h"

#include "netlist/instance.h"

typedef struct {
    const gfg_core *core;
    const gfg_lowered *lowered;
    gfg_netlist net;
    gfg_ints live; /* The inputs of the tail that it reads. */
} assembler;

static gfg_term *evaluate(assembler *a, gfg_port port, int share) {
    const gfg_layout layout = gfg_layout_of(a->core, port);
    const int n = gfg_layout_size(layout);
    gfg_term *inputs = GFG_NEW(a->net.fq->ctx, gfg_term, n);
    a->net.part =
        (gfg_part){port == GFG_PORT_A ? GFG_EVALUATE_A : GFG_EVALUATE_B, (uint8_t)share, 0};
    for (int i = 0; i < n; i++) {
        inputs[i] = gfg_input(&a->net, port, gfg_layout_slot(layout, share, i));
        a->net.nodes.at[inputs[i].index].part = a->net.part;
    }
    return gfg_instantiate(&a->net, port == GFG_PORT_A ? &a->lowered->u : &a->lowered->v, inputs);
}

/* The number of the pair {i, j} among all pairs of distinct domains. */
static int pair_number(int i, int j) {
    return GFG_MAX(i, j) * (GFG_MAX(i, j) - 1) / 2 + GFG_MIN(i, j);
}

/* What the domains i of a and j of b contribute to each input of the tail. */
static gfg_term *multiply(assembler *a, const gfg_term *a_forms, const gfg_term *b_forms, int i,
                          int j) {
    gfg_netlist *net = &a->net;
    const gfg_lowered *lowered = a->lowered;
    net->part = (gfg_part){GFG_PRODUCTS, (uint8_t)i, (uint8_t)j};
    gfg_term *products = GFG_NEW(net->fq->ctx, gfg_term, lowered->left.len);
    for (int k = 0; k < lowered->left.len; k++) {
        products[k] = gfg_mul(net, a_forms[lowered->left.at[k]], b_forms[lowered->right.at[k]]);
        net->nodes.at[products[k].index].place = (uint16_t)lowered->places.at[k];
    }
    if (net->shares == 1)
        net->part.role = GFG_RECONSTRUCT;
    const gfg_term *head = gfg_instantiate(net, &lowered->head, products);
    gfg_term *out = GFG_NEW(net->fq->ctx, gfg_term, lowered->middle.len);
    net->step = GFG_STEP_MASK;
    for (int k = 0; k < a->live.len; k++) {
        gfg_term value = head[lowered->middle.at[a->live.at[k]]];
        if (i != j) {
            const gfg_term mask = gfg_input(net, GFG_PORT_R, pair_number(i, j) * a->live.len + k);
            net->nodes.at[mask.index].part =
                (gfg_part){GFG_MASKS, (uint8_t)GFG_MIN(i, j), (uint8_t)GFG_MAX(i, j)};
            value = gfg_add(net, value, mask);
        }
        out[a->live.at[k]] = net->shares > 1 ? gfg_register(net, value) : value;
    }
    return out;
}

static void reconstruct(assembler *a, gfg_term *const *from_domain, int shares, int share) {
    gfg_netlist *net = &a->net;
    net->part = (gfg_part){GFG_RECONSTRUCT, (uint8_t)share, 0};
    net->step = GFG_STEP_MASK;
    for (int stride = 1; stride < shares; stride *= 2)
        for (int j = 0; j + stride < shares; j += 2 * stride)
            for (int k = 0; k < a->lowered->middle.len; k++)
                from_domain[j][k] = gfg_add(net, from_domain[j][k], from_domain[j + stride][k]);
    const gfg_term *c = gfg_instantiate(net, &a->lowered->tail, from_domain[0]);
    const gfg_layout layout = gfg_layout_of(a->core, GFG_PORT_C);
    for (int i = 0; i < gfg_layout_size(layout); i++) {
        const gfg_term signal = c[gfg_layout_slot(layout, 0, i)];
        net->step = net->nodes.at[signal.index].step;
        gfg_output(net, signal);
    }
}

gfg_netlist gfg_assemble(const gfg_core *core, const gfg_lowered *lowered) {
    gfg_fq *fq = core->field.fq;
    const int shares = core->protection.shares;
    assembler a = {.core = core, .lowered = lowered};
    const int *readers = gfg_sums_readers(&lowered->tail);
    for (int k = 0; k < lowered->middle.len; k++)
        if (readers[k])
            GFG_PUSH(fq->ctx, a.live, k);
    a.net = gfg_netlist_new(fq, (const int[]){gfg_port_width(core, GFG_PORT_A) / fq->bits,
                                              gfg_port_width(core, GFG_PORT_B) / fq->bits,
                                              shares * (shares - 1) / 2 * a.live.len});
    a.net.shares = shares;
    a.net.lut = 2 * fq->bits <= lowered->goal.lut ? lowered->goal.lut : 0;
    const gfg_term *forms[2][GFG_MAX_SHARES] = {{0}};
    for (int port = GFG_PORT_A; port <= GFG_PORT_B; port++)
        for (int share = 0; share < shares; share++)
            forms[port][share] = evaluate(&a, (gfg_port)port, share);
    for (int i = 0; i < shares; i++) {
        gfg_term *from_domain[GFG_MAX_SHARES] = {0};
        for (int j = 0; j < shares; j++)
            from_domain[j] = multiply(&a, forms[GFG_PORT_A][i], forms[GFG_PORT_B][j], i, j);
        reconstruct(&a, from_domain, shares, i);
    }
    gfg_prune(&a.net);
    return a.net;
}
