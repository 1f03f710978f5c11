#include "check/proof/domains.h"

#include "check/proof/refresh.h"

enum { NONE = -1, MIXED = -2 };

/* What a node sees. Each is an index, NONE or MIXED. */
typedef struct {
    int a, b, mask;
    int domain; /* Of the registers. */
} sight;

/* The crossing that a mask hides, with the lower share first, and its register in each direction.
 */
typedef struct {
    int shares[2];
    int registers[2];
} use;

static int joined(int x, int y) {
    return x == NONE || x == y ? y : y == NONE ? x : MIXED;
}

static bool crosses(sight s) {
    return s.a != NONE && s.b != NONE && s.a != s.b;
}

/* A value of the shares i and i needs no mask, so in a pipeline none of its registers is special.
 * It counts as of that domain once it joins it. */
static bool stays_in_domain(sight s) {
    return s.domain >= 0 && s.mask == NONE && joined(s.domain, joined(s.a, s.b)) == s.domain;
}

static const char *check_gate(const gfg_node *node, sight x, sight y, sight s) {
    if (s.a == MIXED || s.b == MIXED)
        return s.a == MIXED ? "joins two shares of a" : "joins two shares of b";
    if (s.domain == MIXED)
        return "joins the registers of two domains";
    if (s.domain != NONE && (s.a != NONE || s.b != NONE || s.mask != NONE))
        return crosses(s) && s.mask == NONE ? "crosses two domains with no mask"
                                            : "joins a register with a value that has passed none";
    if (x.mask != NONE && y.mask != NONE)
        return "joins two masks";
    return node->op == GFG_MUL && s.mask != NONE ? "multiplies a mask" : NULL;
}

static const char *check_register(use *uses, sight s, int node) {
    if (s.domain != NONE)
        return "is a second register on one path";
    if (crosses(s) != (s.mask != NONE))
        return crosses(s) ? "crosses two domains with no mask"
                          : "takes a mask, and crosses no domains";
    if (!crosses(s))
        return NULL;
    use *u = &uses[s.mask];
    const int direction = s.a > s.b, low = GFG_MIN(s.a, s.b), high = GFG_MAX(s.a, s.b);
    if (u->registers[direction] ||
        (u->registers[!direction] && (u->shares[0] != low || u->shares[1] != high)))
        return "takes a mask that another crossing has";
    u->shares[0] = low;
    u->shares[1] = high;
    u->registers[direction] = node;
    return NULL;
}

/* A gate that leads to no register may not see a mask beside other shares than its own. */
static bool is_at_home(const use *u, sight s) {
    for (int i = 0; i < 2; i++)
        if ((s.a == NONE || s.a == u->shares[i]) && (s.b == NONE || s.b == u->shares[1 - i]))
            return true;
    return !u->registers[0] && !u->registers[1];
}

static sight *sights_of_inputs(const gfg_netlist *net, int shares) {
    sight *sights = GFG_NEW(net->fq->ctx, sight, net->nodes.len);
    sights[0] = (sight){NONE, NONE, NONE, NONE};
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < net->widths[port]; i++) {
            sight *s = &sights[gfg_input(net, (gfg_port)port, i).index];
            *s = sights[0];
            if (port == GFG_PORT_R)
                s->mask = i;
            else
                *(port == GFG_PORT_A ? &s->a : &s->b) = i / (net->widths[port] / shares);
        }
    return sights;
}

/* In a pipeline: a register that does not take a mask into a crossing. */
static bool only_delays(sight s) {
    return s.mask == NONE || (s.a == NONE && s.b == NONE);
}

const char *gfg_check_domains(const gfg_netlist *net, const gfg_core *core, int latency,
                              int *culprit) {
    const int shares = core->protection.shares;
    const bool pipelined = latency > 1;
    bool *in_refresh = GFG_NEW(net->fq->ctx, bool, net->nodes.len);
    const char *fault =
        core->protection.hpc1 ? gfg_check_refresh(net, core, in_refresh, culprit) : NULL;
    if (fault)
        return fault;
    sight *sights = sights_of_inputs(net, shares);
    for (int v = 1; v < gfg_first_gate(net); v++)
        sights[v].mask = in_refresh[v] ? NONE : sights[v].mask;
    use *uses = GFG_NEW(net->fq->ctx, use, net->widths[GFG_PORT_R]);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const sight x = sights[node->x.index], y = sights[node->y.index];
        sights[v] = (sight){joined(x.a, y.a), joined(x.b, y.b), joined(x.mask, y.mask),
                            joined(x.domain, y.domain)};
        if (pipelined && stays_in_domain(sights[v]))
            sights[v].a = sights[v].b = NONE;
        if (pipelined && node->op == GFG_REGISTER && only_delays(x))
            continue;
        fault = node->op == GFG_REGISTER ? check_register(uses, x, v)
                                         : check_gate(node, x, y, sights[v]);
        *culprit = v;
        if (fault)
            return fault;
        if (node->op == GFG_REGISTER)
            sights[v] = (sight){NONE, NONE, NONE, x.a == NONE ? x.b : x.a};
    }
    for (*culprit = 1; *culprit < net->nodes.len; ++*culprit)
        if (sights[*culprit].mask != NONE &&
            !is_at_home(&uses[sights[*culprit].mask], sights[*culprit]))
            return "sees the mask of another crossing";
    for (int o = 0; o < net->outputs.len; o++) {
        *culprit = net->outputs.at[o].index;
        if (*culprit && sights[*culprit].domain != o / (net->outputs.len / shares))
            return "is in a share of c, and does not come from the registers of that share's "
                   "domain";
    }
    return NULL;
}
