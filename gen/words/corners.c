#include "words/corners.h"

#include "spec/arithmetic.h"

enum { MOST_TRIES = 4000, LEAST_TRIES = 50, NODES_TIMES_TRIES = 4000000 };
/* A vector serves an extreme if it comes within this part of the span that was seen. */
enum { TOLERANCE = 32 };
/* On one bus, in all corner cases together. */
enum { MOST_STORED_BITS = 1 << 20 };

/* Node v's greatest value is number 2 v, and the negative of its least is the next. */
typedef struct {
    double value;
    int vector;
} record;

void gfg_run_operands(gfg_big *values, const gfg_word_circuit *circuit, int n,
                      const gfg_operands *operands) {
    const gfg_words *net = &circuit->core, *prepare = &circuit->prepare;
    gfg_big *prepared = GFG_NEW(net->ctx, gfg_big, prepare->nodes.len);
    for (int i = 0; i < prepare->inputs[GFG_PORT_A]; i++)
        prepared[1 + i] = operands->values[GFG_PORT_B][i];
    if (prepare->outputs.len)
        gfg_words_run(prepare, prepared);
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        for (int i = 0; i < net->inputs[port]; i++)
            values[gfg_input_node(net, port, i)] =
                port == GFG_PORT_B && prepare->outputs.len
                    ? gfg_integer_value(net->ctx, prepared,
                                        prepare->outputs.at[i % prepare->outputs.len])
                    : operands->values[port][i % n];
    gfg_words_run(net, values);
}

/* For each extreme, how far these operands go. It is scaled, so that a double holds p^2. */
static double *reach_of(const gfg_word_circuit *circuit, int n, const gfg_operands *operands) {
    const gfg_words *net = &circuit->core;
    double *reach = GFG_NEW(net->ctx, double, 2 * (int64_t)net->nodes.len);
    gfg_big *values = GFG_NEW(net->ctx, gfg_big, net->nodes.len);
    gfg_run_operands(values, circuit, n, operands);
    for (ptrdiff_t v = 0; v < net->nodes.len; v++) {
        reach[2 * v] = gfg_big_real(net->ctx, values[v], -net->p->bits * 3 / 2);
        reach[2 * v + 1] = -reach[2 * v];
    }
    return reach;
}

static int bus_count(const gfg_core *core) {
    return core->formula->source ? 1 : GFG_OPERANDS;
}

/* A copy in new memory, or zeros. */
static gfg_big *copy_operands(gfg_operands *out, const gfg_core *core, const gfg_operands *from) {
    const int n = gfg_corner_length(core), buses = bus_count(core);
    gfg_big *all = GFG_NEW(core->ctx, gfg_big, (int64_t)buses * n);
    for (int i = 0; from && i < buses * n; i++)
        all[i] = from->values[i / n][i % n];
    for (ptrdiff_t port = 0; port < buses; port++)
        out->values[port] = all + port * n;
    return all;
}

/* Climbs from the best vector so far for some extreme, by changing one or two coefficients. */
static const gfg_operands *climb(record *records, const gfg_word_circuit *circuit,
                                 const gfg_core *core) {
    const int extremes = 2 * circuit->core.nodes.len, n = gfg_corner_length(core),
              tries = GFG_MAX(LEAST_TRIES,
                              GFG_MIN(MOST_TRIES, NODES_TIMES_TRIES / circuit->core.nodes.len));
    const gfg_prime *p = core->prime.p;
    gfg_random random = {22};
    gfg_operands *tried = GFG_NEW(core->ctx, gfg_operands, tries);
    for (int k = 0; k < tries; k++) {
        const bool is_fresh = k % 8 == 0;
        gfg_big *next = copy_operands(
            &tried[k], core,
            is_fresh ? NULL : &tried[records[gfg_random_below(&random, extremes)].vector]);
        for (int change = 0; change < (is_fresh ? 3 * bus_count(core) * n : 1 + k % 3); change++) {
            const gfg_port port = (gfg_port)gfg_random_below(&random, bus_count(core));
            const int i = gfg_random_below(&random, n);
            if (core->formula->sizes[port])
                next[(int)port * n + i] = k % 4 == 3 ? gfg_big_below(core->ctx, &random, p->value)
                                                     : gfg_edge_value(p, &random);
        }
        const uint64_t mark = gfg_mark(core->ctx);
        const double *reach = reach_of(circuit, n, &tried[k]);
        for (int e = 0; e < extremes; e++)
            if (!k || reach[e] > records[e].value)
                records[e] = (record){reach[e], k};
        gfg_release(core->ctx, mark);
        gfg_poll(core->ctx);
    }
    return tried;
}

gfg_corners gfg_find_corners(const gfg_word_circuit *circuit, const gfg_core *core) {
    gfg_ctx *ctx = core->ctx;
    const int extremes = 2 * circuit->core.nodes.len, n = gfg_corner_length(core),
              bits = core->prime.p->bits,
              most = GFG_MIN(GFG_MOST_CORNERS, MOST_STORED_BITS / (n * bits));
    record *records = GFG_NEW(ctx, record, extremes);
    bool *is_served = GFG_NEW(ctx, bool, extremes);
    const gfg_operands *tried = climb(records, circuit, core);
    gfg_corners out = {0};
    for (int wanted = extremes - 1; wanted > 1 && out.len < most; wanted--) {
        if (is_served[wanted])
            continue;
        const gfg_operands *own = &tried[records[wanted].vector];
        gfg_corner corner = {0};
        for (int port = 0; port < bus_count(core); port++) {
            uint8_t *wires = GFG_NEW(ctx, uint8_t, (int64_t)n * bits);
            for (ptrdiff_t i = 0; i < n; i++)
                gfg_big_to_wires(wires + i * bits, own->values[port][i], bits);
            corner.wires[port] = wires;
        }
        GFG_PUSH(ctx, out, corner);
        const uint64_t mark = gfg_mark(ctx);
        const double *reach = reach_of(circuit, n, own);
        for (int e = 0; e < extremes; e++)
            is_served[e] |= records[e].value - reach[e] <=
                            (records[e].value + records[e ^ 1].value) / TOLERANCE;
        gfg_release(ctx, mark);
    }
    return out;
}
