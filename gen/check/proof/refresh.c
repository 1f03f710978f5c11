#include "check/proof/refresh.h"

/* What a node in the refresh sums: bit `bit` of some shares of b, and of some pairs' masks. */
typedef struct {
    int bit;
    unsigned shares, pairs;
} summands;

static unsigned pairs_of(int share, int shares) {
    unsigned pairs = 0;
    for (int other = 0; other < shares; other++)
        pairs |= other == share ? 0 : 1U << gfg_pair_number(share, other);
    return pairs;
}

/* Whether it is a part of one share's sum, or with `whole` all of it. */
static bool belongs(summands s, int shares, bool whole) {
    for (int i = 0; i < shares; i++) {
        const summands all = {s.bit, 1U << i, pairs_of(i, shares)};
        if (whole ? s.shares == all.shares && s.pairs == all.pairs
                  : !(s.shares & ~all.shares) && !(s.pairs & ~all.pairs))
            return true;
    }
    return false;
}

const char *gfg_check_refresh(const gfg_netlist *net, const gfg_core *core, bool *in_refresh,
                              int *culprit) {
    const int n = core->preset->sharing.terms * core->field.n, shares = core->protection.shares,
              masks = gfg_refresh_bits(core);
    summands *sums = GFG_NEW(net->fq->ctx, summands, net->nodes.len);
    for (int i = 0; i < shares * n + masks; i++) {
        const int mask = i - shares * n;
        const int v =
            mask < 0 ? gfg_input(net, GFG_PORT_B, i).index
                     : gfg_input(net, GFG_PORT_R, net->widths[GFG_PORT_R] - masks + mask).index;
        sums[v] =
            mask < 0 ? (summands){i % n, 1U << i / n, 0} : (summands){i % n, 0, 1U << mask / n};
        in_refresh[v] = true;
    }
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        if (!in_refresh[node->x.index] && !in_refresh[node->y.index])
            continue;
        const summands x = sums[node->x.index], y = sums[node->y.index];
        *culprit = v;
        sums[v] = (summands){x.bit, x.shares | y.shares, x.pairs | y.pairs};
        in_refresh[v] = node->op != GFG_REGISTER || !belongs(x, shares, true);
        if (node->op == GFG_REGISTER)
            continue;
        if (node->op != GFG_ADD || !in_refresh[node->x.index] || !in_refresh[node->y.index] ||
            x.bit != y.bit)
            return "reads b or a mask of its refresh before that refresh is whole and registered";
        if (x.shares & y.shares || x.pairs & y.pairs || !belongs(sums[v], shares, false))
            return "joins what does not belong to the refresh of one share of b";
    }
    for (int o = 0; o < net->outputs.len; o++)
        if (in_refresh[ *culprit = net->outputs.at[o].index])
            return "is a part of the refresh of b, and an output";
    return NULL;
}
