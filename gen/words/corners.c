#include "words/corners.h"

enum { MOST_TRIES = 4000, LEAST_TRIES = 50, NODES_TIMES_TRIES = 4000000 };
/* A vector serves an extreme if it comes within this part of the span that was seen. */
enum { TOLERANCE = 32 };

/* Node v's greatest value is number 2 v, and the negative of its least is the next. */
typedef struct {
    double value;
    int vector;
} record;

void gfg_run_operands(gfg_wide *values, const gfg_word_circuit *circuit, int n,
                      const gfg_operands *operands) {
    const gfg_words *net = &circuit->core, *prepare = &circuit->prepare;
    const uint64_t mark = gfg_mark(net->ctx);
    gfg_wide *prepared = GFG_NEW(net->ctx, gfg_wide, prepare->nodes.len);
    for (int i = 0; i < prepare->inputs[GFG_PORT_A]; i++)
        prepared[1 + i] = gfg_wide_of(operands->values[GFG_PORT_B].at[i]);
    if (prepare->outputs.len)
        gfg_words_run(prepare, prepared);
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        for (int i = 0; i < net->inputs[port]; i++)
            values[gfg_input_node(net, port, i)] =
                port == GFG_PORT_B && prepare->outputs.len
                    ? gfg_integer_value(prepared, prepare->outputs.at[i % prepare->outputs.len])
                    : gfg_wide_of(operands->values[port].at[i % n]);
    gfg_words_run(net, values);
    gfg_release(net->ctx, mark);
}

static double reach(const gfg_wide *values, int extreme) {
    return gfg_wide_real(values[extreme / 2]) * (extreme % 2 ? -1 : 1);
}

/* Climbs from the best vector so far for some extreme, by changing one or two coefficients. */
static gfg_corners climb(record *records, gfg_wide *values, const gfg_word_circuit *circuit,
                         const gfg_word_core *core) {
    const int extremes = 2 * circuit->core.nodes.len, n = core->field.n,
              tries = GFG_MAX(LEAST_TRIES,
                              GFG_MIN(MOST_TRIES, NODES_TIMES_TRIES / circuit->core.nodes.len));
    gfg_random random = {22};
    gfg_corners tried = {0};
    for (int k = 0; k < tries; k++) {
        const bool is_fresh = k % 8 == 0;
        gfg_operands next = is_fresh
                                ? (gfg_operands){0}
                                : tried.at[records[gfg_random_below(&random, extremes)].vector];
        for (int change = 0; change < (is_fresh ? 3 * GFG_OPERANDS * n : 1 + k % 3); change++) {
            const gfg_port port = (gfg_port)gfg_random_below(&random, GFG_OPERANDS);
            const int i = gfg_random_below(&random, n);
            if (gfg_values_on(core, port))
                next.values[port].at[i] = k % 4 == 3 ? gfg_random_next(&random) % core->field.p
                                                     : gfg_edge_value(&core->field, &random);
        }
        gfg_run_operands(values, circuit, n, &next);
        for (int e = 0; e < extremes; e++)
            if (!k || reach(values, e) > records[e].value)
                records[e] = (record){reach(values, e), k};
        GFG_PUSH(core->field.ctx, tried, next);
        gfg_poll(core->field.ctx);
    }
    return tried;
}

gfg_corners gfg_find_corners(const gfg_word_circuit *circuit, const gfg_word_core *core) {
    gfg_ctx *ctx = core->field.ctx;
    gfg_corners out = {0};
    GFG_RESERVE(ctx, out, GFG_MOST_CORNERS);
    const uint64_t mark = gfg_mark(ctx);
    const int extremes = 2 * circuit->core.nodes.len;
    record *records = GFG_NEW(ctx, record, extremes);
    gfg_wide *values = GFG_NEW(ctx, gfg_wide, circuit->core.nodes.len);
    bool *is_served = GFG_NEW(ctx, bool, extremes);
    const gfg_corners tried = climb(records, values, circuit, core);
    for (int wanted = extremes - 1; wanted > 1 && out.len < GFG_MOST_CORNERS; wanted--) {
        if (is_served[wanted])
            continue;
        out.at[out.len++] = tried.at[records[wanted].vector];
        gfg_run_operands(values, circuit, core->field.n, &out.at[out.len - 1]);
        for (int e = 0; e < extremes; e++)
            is_served[e] |= records[e].value - reach(values, e) <=
                            (records[e].value + records[e ^ 1].value) / TOLERANCE;
    }
    gfg_release(ctx, mark);
    return out;
}
