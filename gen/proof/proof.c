/* The basis elements of b run side by side in lanes, and those of a one after another. A wire that
 * no b reaches is then one value, and a wire that no a reaches is computed once. */
#include "proof/proof.h"

#include <string.h>

#include "core/reference.h"
#include "proof/lanes.h"

enum { FROM_A = 1, FROM_B = 2, FROM_MASK = 4 };
enum { LOOKAHEAD = 12 };

typedef struct {
    const gfg_netlist *net;
    const gfg_field *field;
    gfg_lanes lanes;
    size_t bytes;    /* Of one vector. */
    uint8_t *reach;  /* The inputs that have a path to each node. */
    uint8_t *varies; /* Those that a watched node was seen to depend on. */
    bool masks_are_linear;
    gfg_ints scalars, fixed, mixed; /* Gates without b, gates without a, and the rest. */
    gfg_ints watched;               /* Factors that `reach` does not vouch for. */
    gfg_elt *values;
    int *slot;
    uint64_t *vectors, *ones, *scratch[2], *at_zero, *expected;
    gfg_elt *powers; /* Row m is x^m. */
} prover;

static uint64_t *nth(const prover *p, uint64_t *vectors, int i) {
    return vectors + (ptrdiff_t)i * p->lanes.words;
}

static uint64_t *new_vectors(const prover *p, int count) {
    return gfg_alloc(p->net->fq->ctx, count, p->bytes);
}

static bool separates(int x, int y) {
    return !x || !y || (x == FROM_A && !(y & FROM_A)) || (y == FROM_A && !(x & FROM_A));
}

/* Slot 0 holds the vector of ones, which a scalar multiplies. A mixed gate's slot is used again
 * after its last reader, which keeps the work in cache. Returns the number of slots. */
static int assign_slots(prover *p) {
    const gfg_netlist *net = p->net;
    int *last_reader = GFG_NEW(net->fq->ctx, int, net->nodes.len), slots = 1;
    for (int v = 0; v < net->nodes.len; v++)
        last_reader[net->nodes.at[v].x.index] = last_reader[net->nodes.at[v].y.index] = v;
    for (int i = 0; i < p->watched.len; i++)
        last_reader[p->watched.at[i]] = 0;
    for (int o = 0; o < net->outputs.len; o++)
        last_reader[net->outputs.at[o].index] = 0;
    gfg_ints unused = {0};
    for (int v = 0; v < net->nodes.len; v++) {
        if (p->reach[v] & FROM_B)
            p->slot[v] = unused.len && p->reach[v] & FROM_A ? unused.at[--unused.len] : slots++;
        for (int i = 0; i < gfg_arity(&net->nodes.at[v]); i++) {
            const int operand = gfg_operand(&net->nodes.at[v], i).index;
            if (last_reader[operand] == v && p->slot[operand] && p->reach[operand] & FROM_A) {
                GFG_PUSH(net->fq->ctx, unused, p->slot[operand]);
                last_reader[operand] = 0;
            }
        }
    }
    return slots;
}

static void classify(prover *p) {
    const gfg_netlist *net = p->net;
    gfg_ctx *ctx = net->fq->ctx;
    static const uint8_t of_port[] = {FROM_A, FROM_B, FROM_B | FROM_MASK};
    for (int port = 0; port < GFG_PORTS; port++)
        memset(p->reach + gfg_input(net, (gfg_port)port, 0).index, of_port[port],
               (size_t)net->widths[port]);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const int x = p->reach[node->x.index], y = p->reach[node->y.index];
        p->reach[v] = (uint8_t)(x | y);
        gfg_ints *list = !(p->reach[v] & FROM_B) ? &p->scalars
                         : p->reach[v] & FROM_A  ? &p->mixed
                                                 : &p->fixed;
        GFG_PUSH(ctx, *list, v);
        if (node->op != GFG_MUL)
            continue;
        p->masks_are_linear &= !(p->reach[v] & FROM_MASK);
        for (int i = 0; i < 2 && !separates(x, y); i++)
            GFG_PUSH(ctx, p->watched, gfg_operand(node, i).index);
    }
    p->ones = p->vectors = new_vectors(p, assign_slots(p));
    for (int lane = 0; lane < p->lanes.count; lane++)
        gfg_lanes_set(&p->lanes, p->ones, lane, 1);
    p->at_zero = new_vectors(p, p->watched.len);
}

/* A signal is *k times the vector returned. A node with its own vector has the value 1. */
static const uint64_t *vector_of(const prover *p, gfg_term signal, gfg_elt *k) {
    *k = p->net->fq->mul[signal.k][p->values[signal.index]];
    return nth(p, p->vectors, p->slot[signal.index]);
}

/* The value in every lane of `x`, or -1 if they differ. */
static int uniform_value(const prover *p, const uint64_t *x) {
    if (x == p->ones)
        return 1;
    const gfg_elt first = gfg_lanes_get(&p->lanes, x, 0);
    gfg_lanes_combine(&p->lanes, p->scratch[1], first, p->ones, 0, p->ones);
    return memcmp(x, p->scratch[1], p->bytes) == 0 ? first : -1;
}

/* Returns a product of two factors that both depend on b, or 0. */
static int run_vectors(prover *p, gfg_ints gates) {
    const gfg_fq *fq = p->net->fq;
    for (int i = 0; i < gates.len; i++) {
        const gfg_node *node = &p->net->nodes.at[gates.at[i]];
        if (i + LOOKAHEAD < gates.len) {
            const gfg_node *soon = &p->net->nodes.at[gates.at[i + LOOKAHEAD]];
            for (int w = 0; w < p->lanes.words; w += 8) {
                __builtin_prefetch(nth(p, p->vectors, p->slot[soon->x.index]) + w);
                __builtin_prefetch(nth(p, p->vectors, p->slot[soon->y.index]) + w);
            }
        }
        gfg_elt j, k;
        const uint64_t *x = vector_of(p, node->x, &j), *y = vector_of(p, node->y, &k);
        if (node->op == GFG_MUL) {
            int factor = y == p->ones ? -1 : uniform_value(p, x);
            if (factor >= 0)
                x = y;
            else if ((factor = uniform_value(p, y)) < 0)
                return gates.at[i];
            j = fq->mul[fq->mul[j][k]][factor];
            k = 0;
        }
        gfg_lanes_combine(&p->lanes, nth(p, p->vectors, p->slot[gates.at[i]]), j, x, k, y);
    }
    return 0;
}

static void run_scalars(prover *p) {
    const gfg_fq *fq = p->net->fq;
    for (int i = 0; i < p->scalars.len; i++) {
        const gfg_node *node = &p->net->nodes.at[p->scalars.at[i]];
        const gfg_elt x = fq->mul[node->x.k][p->values[node->x.index]],
                      y = fq->mul[node->y.k][p->values[node->y.index]];
        p->values[p->scalars.at[i]] = node->op == GFG_MUL ? fq->mul[x][y] : fq->add[x][y];
    }
}

static void watch(prover *p, bool a_is_zero) {
    for (int i = 0; i < p->watched.len; i++) {
        const int v = p->watched.at[i];
        gfg_elt k;
        const uint64_t *x = vector_of(p, (gfg_term){v, 1}, &k);
        uint64_t *now = a_is_zero ? nth(p, p->at_zero, i) : p->scratch[0];
        gfg_lanes_combine(&p->lanes, now, k, x, 0, x);
        if (memcmp(now, nth(p, p->at_zero, i), p->bytes) != 0)
            p->varies[v] |= FROM_A;
        if (uniform_value(p, x) < 0)
            p->varies[v] |= FROM_B;
    }
}

/* The first lane in which the result is not p->expected, or -1. */
static int wrong_lane(prover *p) {
    const int n = p->field->n;
    for (int c = 0; c < n; c++) {
        const uint64_t *rest = nth(p, p->expected, c);
        for (int share = 0; share < p->net->shares; share++) {
            gfg_elt k;
            const uint64_t *x =
                vector_of(p, p->net->outputs.at[share * n + gfg_field_position(p->field, c)], &k);
            gfg_lanes_combine(&p->lanes, p->scratch[share % 2], 1, rest, p->net->fq->neg[k], x);
            rest = p->scratch[share % 2];
        }
        for (int w = 0; w < p->lanes.words; w++)
            for (int lane = 0; rest[w]; lane++)
                if (gfg_lanes_get(&p->lanes, rest, lane))
                    return lane;
    }
    return -1;
}

/* Lane l < count sets one input: coefficient first + l of a share of b, or a mask if share is -1.
 * The other lanes, of which there is always one, have b = 0. */
typedef struct {
    int share, first, count;
} tile;

static int lane_input(const prover *p, tile t, int lane) {
    if (lane >= t.count)
        return 0;
    if (t.share < 0)
        return gfg_input(p->net, GFG_PORT_R, t.first + lane).index;
    return gfg_input(p->net, GFG_PORT_B,
                     t.share * p->field->n + gfg_field_position(p->field, t.first + lane))
        .index;
}

/* For a = x^i, lane l expects x^(i + first + l). The next i moves all lanes down by one. */
static void expect(prover *p, tile t, int i) {
    const int n = p->field->n;
    for (int c = 0; c < n && t.share >= 0; c++) {
        uint64_t *row = nth(p, p->expected, c);
        gfg_lanes_shift(&p->lanes, row);
        for (int lane = i ? t.count - 1 : 0; lane < t.count; lane++)
            gfg_lanes_set(&p->lanes, row, lane, p->powers[(ptrdiff_t)(i + t.first + lane) * n + c]);
    }
}

static gfg_proof check_tile(prover *p, tile t) {
    const gfg_netlist *net = p->net;
    const int n = p->field->n;
    memset(nth(p, p->vectors, 1), 0,
           p->bytes * (size_t)(net->widths[GFG_PORT_B] + net->widths[GFG_PORT_R]));
    memset(p->expected, 0, p->bytes * (size_t)n);
    for (int lane = 0; lane < t.count; lane++)
        gfg_lanes_set(&p->lanes, nth(p, p->vectors, p->slot[lane_input(p, t, lane)]), lane, 1);
    /* A mask that meets no product acts alike for every a. */
    const int passes = t.share < 0 && p->masks_are_linear ? 0 : net->widths[GFG_PORT_A];
    for (int pass = -1; pass < passes; pass++) {
        gfg_poll(net->fq->ctx);
        const int a = pass < 0 ? 0
                               : gfg_input(net, GFG_PORT_A,
                                           pass / n * n + gfg_field_position(p->field, pass % n))
                                     .index;
        p->values[a] = 1;
        run_scalars(p);
        int stray = pass < 0 ? run_vectors(p, p->fixed) : 0;
        stray = stray ? stray : run_vectors(p, p->mixed);
        if (stray)
            return (gfg_proof){.verdict = GFG_NOT_PROVED, .node = stray};
        watch(p, pass < 0);
        if (pass >= 0)
            expect(p, t, pass % n);
        const int lane = wrong_lane(p);
        if (lane >= 0)
            return (gfg_proof){
                .verdict = GFG_WRONG, .a_input = a, .b_input = lane_input(p, t, lane)};
        p->values[a] = a == 0;
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

static gfg_elt *powers_of_x(const gfg_field *field) {
    const int n = field->n;
    const gfg_reference *reference = gfg_reference_new(field);
    gfg_elt *powers = GFG_NEW(field->fq->ctx, gfg_elt, (int64_t)(2 * n - 1) * n);
    for (ptrdiff_t m = 0; m < 2 * n - 1; m++)
        if (m < n)
            powers[m * n + m] = 1;
        else
            gfg_reference_mul(powers + m * n, reference, powers + (m - 1) * n, powers + n);
    return powers;
}

static gfg_proof check_all(prover *p) {
    const gfg_netlist *net = p->net;
    for (int share = net->shares - 1; share >= -1; share--) {
        const int total = share < 0 ? net->widths[GFG_PORT_R] : p->field->n,
                  step = p->lanes.count - 1;
        for (int first = 0; first < total; first += step) {
            const gfg_proof proof =
                check_tile(p, (tile){share, first, GFG_MIN(step, total - first)});
            if (proof.verdict != GFG_PROVED)
                return proof;
        }
    }
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        if (node->op == GFG_MUL && !separates(p->reach[node->x.index], p->reach[node->y.index]) &&
            !separates(p->varies[node->x.index], p->varies[node->y.index]))
            return (gfg_proof){.verdict = GFG_NOT_PROVED, .node = v};
    }
    return (gfg_proof){.verdict = GFG_PROVED};
}

gfg_proof gfg_prove(const gfg_netlist *net, const gfg_field *field) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    const int count = net->nodes.len;
    prover p = {.net = net,
                .field = field,
                .lanes = gfg_lanes_for(net->fq, field->n + 1),
                .masks_are_linear = true,
                .reach = GFG_NEW(ctx, uint8_t, count),
                .varies = GFG_NEW(ctx, uint8_t, count),
                .values = GFG_NEW(ctx, gfg_elt, count),
                .slot = GFG_NEW(ctx, int, count),
                .powers = powers_of_x(field)};
    p.bytes = (size_t)p.lanes.words * sizeof(uint64_t);
    p.scratch[0] = new_vectors(&p, 1);
    p.scratch[1] = new_vectors(&p, 1);
    p.expected = new_vectors(&p, field->n);
    classify(&p);
    for (int v = 0; v < count; v++)
        p.values[v] = v == 0 || p.slot[v];
    const gfg_proof proof = check_all(&p);
    gfg_release(ctx, mark);
    return proof;
}

int gfg_latency(const gfg_netlist *net, int *culprit) {
    enum { CONSTANT = -1 };
    int *delay = GFG_NEW(net->fq->ctx, int, net->nodes.len), latency = CONSTANT;
    delay[0] = CONSTANT;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const int x = delay[node->x.index], y = delay[node->y.index];
        *culprit = v;
        if ((x != y && x != CONSTANT && y != CONSTANT) ||
            (node->op == GFG_REGISTER && x == CONSTANT))
            return -1;
        delay[v] = GFG_MAX(x, y) + (node->op == GFG_REGISTER);
    }
    for (int o = 0; o < net->outputs.len; o++) {
        *culprit = net->outputs.at[o].index;
        if (!net->outputs.at[o].k || delay[*culprit] == CONSTANT)
            continue;
        if (latency != CONSTANT && delay[*culprit] != latency)
            return -1;
        latency = delay[*culprit];
    }
    return GFG_MAX(latency, 0);
}
