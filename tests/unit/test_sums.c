#include "gates/linear/cyclic.h"
#include "gates/linear/optimize.h"
#include "support.h"

static gfg_sums network_of(gfg_chain chain, int fan) {
    gfg_fq *fq = chain.at[0].fq;
    gfg_sums net = gfg_sums_new(fq, fan, chain.at[0].cols);
    gfg_term *sources = GFG_NEW(fq->ctx, gfg_term, net.inputs);
    for (int i = 0; i < net.inputs; i++)
        sources[i] = (gfg_term){i, 1};
    gfg_sums_add_chain(&net, chain, sources);
    return net;
}

static gfg_mat matrix_of(const gfg_sums *net) {
    const gfg_mat values = gfg_mat_new(net->fq, net->nodes.len, net->inputs),
                  out = gfg_mat_new(net->fq, net->outputs.len, net->inputs);
    gfg_mat_place(values, 0, 0, gfg_mat_identity(net->fq, net->inputs));
    for (int v = net->inputs; v < net->nodes.len; v++)
        for (int t = 0; t < net->nodes.at[v].terms.len; t++) {
            const gfg_term term = net->nodes.at[v].terms.at[t];
            gfg_axpy(net->fq, gfg_row(values, v), term.k, gfg_row(values, term.index), net->inputs);
        }
    for (int o = 0; o < out.rows; o++)
        gfg_axpy(net->fq, gfg_row(out, o), net->outputs.at[o].k,
                 gfg_row(values, net->outputs.at[o].index), net->inputs);
    return out;
}

static void optimizing_keeps_the_map_and_saves_cells(gfg_ctx *ctx) {
    gfg_random random = {13};
    for (int trial = 0; trial < 36; trial++) {
        gfg_fq *fq = gfg_fq_get(ctx, 2 + trial % 3);
        const gfg_mat matrix =
            gfg_mat_new(fq, 30 + gfg_random_below(&random, 20), 16 + gfg_random_below(&random, 40));
        for (int i = 0; i < matrix.rows * matrix.cols; i++)
            matrix.at[i] = (gfg_elt)gfg_random_below(&random, fq->q);
        gfg_map map = gfg_map_from(matrix, GFG_STEP_EVALUATE);
        const gfg_tuning tuning = {trial / 3 % 2 ? GFG_OPTIMIZE_DEPTH : GFG_OPTIMIZE_AREA,
                                   (int[]){0, 4, 6}[trial / 6 % 3], .effort = 10};
        gfg_sums net = network_of((gfg_chain){&map, 1, 0}, gfg_tuning_fan(&tuning, fq));
        const int cost = gfg_sums_cost(&net, false), depth = gfg_sums_depth(&net);
        gfg_optimize(&net, &tuning);
        assert_true(gfg_mat_equal(matrix_of(&net), matrix));
        assert_true(gfg_sums_cost(&net, false) < cost);
        assert_true(tuning.objective != GFG_OPTIMIZE_DEPTH || gfg_sums_depth(&net) <= depth);
    }
}

/* Boyar and Peralta's example: five additions without cancellation, and four with it. */
static void annealing_finds_a_cancellation(gfg_ctx *ctx) {
    gfg_elt entries[] = {1, 1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1};
    gfg_map map = gfg_map_from((gfg_mat){gfg_fq_get(ctx, 2), entries, 4, 4}, GFG_STEP_LOCAL);
    gfg_sums net = network_of((gfg_chain){&map, 1, 0}, 2);
    gfg_optimize(&net, &(gfg_tuning){GFG_OPTIMIZE_AREA, .effort = 100});
    assert_int_equal(gfg_sums_cost(&net, false), 4 * GFG_CELL_PRICE);
}

static void staged_transforms_give_the_remainders(gfg_ctx *ctx) {
    static const int cases[][2] = {{2, 63}, {2, 255}, {3, 80}, {3, 26}, {4, 63}, {5, 24}, {16, 17}};
    for (int i = 0; i < 2 * GFG_LENGTH(cases); i++) {
        const int length = cases[i / 2][1];
        const gfg_transform *transform =
            gfg_cyclic_transform(gfg_fq_get(ctx, cases[i / 2][0]), length, i % 2);
        const gfg_mat matrix = gfg_chain_matrix(transform->chain);
        assert_int_equal(rank_of(matrix), length);
        for (int c = 0; c < transform->components.len; c++) {
            const gfg_component *part = &transform->components.at[c];
            assert_true(
                gfg_mat_equal(gfg_mat_rows(matrix, part->first, part->forms.rows),
                              gfg_mat_mul(part->forms, gfg_mat_residues(part->prime, length))));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(optimizing_keeps_the_map_and_saves_cells),
        TEST(annealing_finds_a_cancellation),
        TEST(staged_transforms_give_the_remainders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
