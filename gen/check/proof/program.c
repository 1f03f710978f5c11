#include "check/proof/program.h"

#include <string.h>

enum { MAX_SCALARS = 1 << 24, LASTING = -1 };

typedef struct {
    const gfg_netlist *net;
    const uint8_t *reach;
    gfg_program *program;
    int *readers; /* Those not yet compiled, or LASTING if the value must outlive its side's run. */
    bool *inlined; /* Part of its one reader's sum. */
    int *slot, *scalar;
    gfg_ints unused;   /* Slots to use again, which keeps the work in cache. */
    gfg_ints released; /* Slots that are unused once the present instruction is done. */
    gfg_terms pending;
} compiler;

uint8_t *gfg_reach_of(const gfg_netlist *net) {
    uint8_t *reach = GFG_NEW(net->fq->ctx, uint8_t, net->nodes.len);
    for (int port = 0; port < GFG_INPUTS; port++)
        memset(reach + gfg_input(net, (gfg_port)port, 0).index,
               port == GFG_PORT_A ? GFG_FROM_A : GFG_FROM_B, (size_t)net->widths[port]);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        reach[v] = reach[net->nodes.at[v].x.index] | reach[net->nodes.at[v].y.index];
    return reach;
}

static gfg_side side_of(const compiler *c, int v) {
    return !(c->reach[v] & GFG_FROM_B) ? GFG_A_SIDE
           : c->reach[v] & GFG_FROM_A  ? GFG_BOTH_SIDES
                                       : GFG_B_SIDE;
}

/* Whether node v multiplies two vectors, and not a vector by a scalar. */
static bool is_true_product(const compiler *c, int v) {
    const gfg_node *node = &c->net->nodes.at[v];
    return node->op == GFG_MUL &&
           (side_of(c, node->x.index) == GFG_A_SIDE) == (side_of(c, node->y.index) == GFG_A_SIDE);
}

static void count_readers(compiler *c, gfg_ints observed) {
    const gfg_netlist *net = c->net;
    for (int v = 0; v < gfg_first_gate(net); v++)
        c->readers[v] = LASTING;
    for (int i = 0; i < observed.len; i++)
        c->readers[observed.at[i]] = LASTING;
    for (int o = 0; o < net->outputs.len; o++)
        c->readers[net->outputs.at[o].index] = LASTING;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        for (int i = 0; i < gfg_arity(&net->nodes.at[v]); i++) {
            const int operand = gfg_operand(&net->nodes.at[v], i).index;
            int *readers = &c->readers[operand];
            *readers = *readers == LASTING || side_of(c, operand) != side_of(c, v) ? LASTING
                                                                                   : *readers + 1;
        }
}

static void choose_inlined(compiler *c) {
    const gfg_netlist *net = c->net;
    int *addends = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        addends[v] = node->op == GFG_MUL;
        for (int i = 0; node->op != GFG_MUL && i < gfg_arity(node); i++) {
            const int operand = gfg_operand(node, i).index;
            c->inlined[operand] = c->readers[operand] == 1 && !is_true_product(c, operand) &&
                                  addends[operand] <= GFG_MAX_ADDENDS / 2;
            addends[v] += c->inlined[operand] ? addends[operand] : 1;
        }
    }
}

/* How the code of `side` reads a signal. */
static gfg_addend addend_of(compiler *c, gfg_side side, gfg_term signal) {
    gfg_ctx *ctx = c->net->fq->ctx;
    const int v = signal.index;
    if (side == GFG_A_SIDE || side_of(c, v) != GFG_A_SIDE) {
        if (c->readers[v] != LASTING && --c->readers[v] == 0)
            GFG_PUSH(ctx, c->released, c->slot[v]);
        return (gfg_addend){c->slot[v], signal.k, 0};
    }
    if (v && !c->scalar[v]) {
        if (c->program->scalars.len == MAX_SCALARS)
            gfg_fail(ctx, "the circuit is too large to prove.");
        c->scalar[v] = c->program->scalars.len;
        GFG_PUSH(ctx, c->program->scalars, c->slot[v]);
    }
    return (gfg_addend){GFG_ONES, signal.k, (unsigned)c->scalar[v] & (MAX_SCALARS - 1)};
}

/* k times a product of a scalar and a vector. */
static gfg_addend multiple_of(compiler *c, gfg_side side, const gfg_node *node, gfg_elt k) {
    const gfg_addend x = addend_of(c, side, gfg_times(c->net->fq, k, node->x));
    const gfg_addend y = addend_of(c, side, node->y);
    const bool x_is_scalar = side_of(c, node->x.index) == GFG_A_SIDE;
    gfg_addend out = x_is_scalar ? x : y;
    out.slot = x_is_scalar ? y.slot : x.slot;
    out.k = c->net->fq->mul[x.k][y.k];
    return out;
}

static void add_sum(compiler *c, gfg_side side, int root) {
    gfg_ctx *ctx = c->net->fq->ctx;
    gfg_code *code = &c->program->code[side];
    GFG_PUSH(ctx, c->pending, (gfg_term){root, 1});
    while (c->pending.len) {
        const gfg_term term = c->pending.at[--c->pending.len];
        const gfg_node *node = &c->net->nodes.at[term.index];
        if (term.index != root && !c->inlined[term.index])
            GFG_PUSH(ctx, code->addends, addend_of(c, side, term));
        else if (node->op == GFG_MUL)
            GFG_PUSH(ctx, code->addends, multiple_of(c, side, node, term.k));
        else
            for (int i = gfg_arity(node) - 1; i >= 0; i--)
                GFG_PUSH(ctx, c->pending, gfg_times(c->net->fq, term.k, gfg_operand(node, i)));
    }
}

static void add_instruction(compiler *c, gfg_side side, int v) {
    gfg_ctx *ctx = c->net->fq->ctx;
    gfg_code *code = &c->program->code[side];
    const int before = code->addends.len;
    const bool product = is_true_product(c, v);
    for (int i = 0; product && i < 2; i++)
        GFG_PUSH(ctx, code->addends, addend_of(c, side, gfg_operand(&c->net->nodes.at[v], i)));
    if (!product)
        add_sum(c, side, v);
    c->slot[v] = c->unused.len ? c->unused.at[--c->unused.len] : c->program->slots++;
    GFG_PUSH(ctx, code->instructions,
             (gfg_instruction){c->slot[v], product ? -v : code->addends.len - before});
    while (c->released.len)
        GFG_PUSH(ctx, c->unused, c->released.at[--c->released.len]);
}

void gfg_program_check(gfg_ctx *ctx, const gfg_program *program) {
    for (const gfg_code *code = program->code; code < program->code + GFG_CODES; code++) {
        const gfg_addend *a = code->addends.at;
        for (const gfg_instruction *in = code->instructions.at;
             in < code->instructions.at + code->instructions.len; in++)
            for (const gfg_addend *end = a + (in->count < 0 ? 2 : in->count); a < end; a++)
                GFG_ASSERT(ctx, a->slot != in->slot &&
                                    GFG_MAX(a->slot, in->slot) < program->slots &&
                                    in->count <= GFG_MAX_ADDENDS);
    }
}

gfg_program gfg_compile(const gfg_netlist *net, const uint8_t *reach, gfg_ints observed) {
    gfg_ctx *ctx = net->fq->ctx;
    gfg_program program = {.slots = GFG_ONES + gfg_first_gate(net),
                           .outputs = GFG_NEW(ctx, gfg_addend, net->outputs.len),
                           .observed = GFG_NEW(ctx, gfg_addend, observed.len)};
    GFG_PUSH(ctx, program.scalars, GFG_ONES);
    for (int side = 0; side < GFG_CODES; side++) {
        GFG_RESERVE(ctx, program.code[side].instructions, 1);
        GFG_RESERVE(ctx, program.code[side].addends, 1);
    }
    const uint64_t mark = gfg_mark(ctx);
    compiler c = {.net = net,
                  .reach = reach,
                  .program = &program,
                  .readers = GFG_NEW(ctx, int, net->nodes.len),
                  .inlined = GFG_NEW(ctx, bool, net->nodes.len),
                  .slot = GFG_NEW(ctx, int, net->nodes.len),
                  .scalar = GFG_NEW(ctx, int, net->nodes.len)};
    for (int v = 0; v < gfg_first_gate(net); v++)
        c.slot[v] = GFG_ONES + v;
    count_readers(&c, observed);
    choose_inlined(&c);
    for (gfg_side side = 0; side < GFG_CODES; side++)
        for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
            if (side_of(&c, v) == side && !c.inlined[v])
                add_instruction(&c, side, v);
    for (int o = 0; o < net->outputs.len; o++)
        program.outputs[o] = addend_of(&c, GFG_BOTH_SIDES, net->outputs.at[o]);
    for (int i = 0; i < observed.len; i++)
        program.observed[i] = addend_of(&c, GFG_BOTH_SIDES, (gfg_term){observed.at[i], 1});
    gfg_release(ctx, mark);
    gfg_program_check(ctx, &program);
    for (int i = 0; i < GFG_CODES * GFG_LOOKAHEAD; i++)
        GFG_PUSH(ctx, program.code[i % GFG_CODES].addends, (gfg_addend){0});
    return program;
}
