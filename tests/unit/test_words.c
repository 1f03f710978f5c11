/* Circuits of integers, for random primes, moduli and shapes. GFGEN_TRIALS lengthens the test. */
#include <stdlib.h>

#include "algebra/field/flint_compat.h"
#include "output/manifest.h"
#include "output/words.h"
#include "support.h"
#include "words/corners.h"

static uint64_t random_prime(gfg_random *random) {
    const int bits = 2 + gfg_random_below(random, 63);
    const uint64_t top = (uint64_t)1 << (bits - 1),
                   kinds[] = {top + gfg_random_next(random) % top, top + (top - 1),
                              top + top / 64 + 64,
                              (top + gfg_random_next(random) % top) >> bits / 2 << bits / 2};
    const int kind = gfg_random_below(random, GFG_LENGTH(kinds));
    uint64_t p = kinds[kind] | 1;
    for (const uint64_t step = kind == 3 ? (uint64_t)1 << bits / 2 : 2;
         p > step + 2 && !n_is_prime(p);)
        p -= step;
    return p > 2 && n_is_prime(p) ? p : 3;
}

static gfg_element random_element(const gfg_prime_field *field, gfg_random *random, bool is_small) {
    gfg_element out = {{0}};
    for (int i = 0; i < field->n; i++)
        out.at[i] = is_small ? gfg_residue(gfg_random_below(random, 7) - 3, field->p)
                             : gfg_random_next(random) % field->p;
    return out;
}

static gfg_word_request random_request(gfg_ctx *ctx, gfg_random *random) {
    static const gfg_operation *const operations[] = {&gfg_multiply, &gfg_multiply, &gfg_multiply,
                                                      &gfg_multiply, &gfg_scale,    &gfg_frobenius};
    static const gfg_handshake *const handshakes[] = {&gfg_stream, &gfg_valid, &gfg_enable};
    const uint64_t p = random_prime(random);
    const int n = 1 + gfg_random_below(random, p >> 16 ? 4 : 9),
              moduli = gfg_random_below(random, 3);
    gfg_word_request r = {
        {gfg_standard_prime_field(ctx, p, n),
         operations[gfg_random_below(random, GFG_LENGTH(operations))],
         .sharing = {1, 1 + (gfg_random_below(random, 4) == 0), gfg_random_below(random, 3) == 0}},
        .name = "m",
        .effort = 1};
    gfg_word_core *core = &r.core;
    for (bool again = moduli; again; again = gfg_factor_of_modulus(&core->field))
        core->field.modulus = random_element(&core->field, random, moduli == 1 && n > 3);
    core->montgomery = gfg_random_below(random, 2) * gfg_random_below(random, 70);
    core->power = core->operation == &gfg_frobenius ? gfg_random_below(random, 7) - 3 : 0;
    if (core->operation == &gfg_scale) {
        core->constant = random_element(&core->field, random, gfg_random_below(random, 2));
        core->constant.at[0] += !core->constant.at[0] && !core->sharing.addend;
    }
    if (core->operation->has_b) {
        core->sharing.terms = 1 + gfg_random_below(random, 2) * gfg_random_below(random, 5);
        r.shape.prepared = gfg_random_below(random, 3) == 0;
        r.family = gfg_random_below(random, 2)
                       ? GFG_ANY_FAMILY
                       : (gfg_word_family)gfg_random_below(random, GFG_FAMILIES);
    }
    r.device = &gfg_devices[gfg_random_below(random, gfg_device_count)];
    r.objective = (gfg_objective)gfg_random_below(random, 3);
    r.budget = r.device->block[0] && gfg_random_below(random, 3) == 0 ? gfg_random_below(random, 12)
                                                                      : GFG_NO_BUDGET;
    if (gfg_random_below(random, 2)) {
        r.shape.handshake = handshakes[gfg_random_below(random, 3)];
        r.levels = gfg_random_below(random, 4);
        r.shape.stages = 1 + gfg_random_below(random, 30);
        r.shape.late_b = r.shape.prepared && gfg_random_below(random, 2);
        r.shape.reset = (gfg_reset_style)gfg_random_below(random, GFG_RESET_STYLES);
    }
    return r;
}

/* The proof and the builder share their ranges, so this holds those against real values. */
static void check_values(const gfg_word_design *design, const gfg_operands *operands) {
    const gfg_word_core *core = design->claim.words;
    const gfg_words *net = &design->choice.circuit.core;
    gfg_wide *values = GFG_NEW(net->ctx, gfg_wide, net->nodes.len);
    gfg_run_operands(values, &design->choice.circuit, core->field.n, operands);
    for (int v = 0; v < net->nodes.len; v++)
        assert_true(gfg_wide_compare(net->nodes.at[v].range.low, values[v]) <= 0 &&
                    gfg_wide_compare(values[v], net->nodes.at[v].range.high) <= 0);
    const gfg_element term =
        gfg_word_result(core, operands->values[GFG_PORT_A], operands->values[GFG_PORT_B]);
    for (int o = 0; o < net->outputs.len; o++) {
        const int i = o % core->field.n;
        const uint64_t sum =
            gfg_mod_mul(term.at[i], (uint64_t)core->sharing.terms % net->p, net->p);
        assert_int_equal(gfg_integer_value(values, net->outputs.at[o]).limbs[0],
                         gfg_mod_add(sum, operands->values[GFG_PORT_D].at[i], net->p));
    }
}

static void check_design(const gfg_word_design *design) {
    const gfg_word_request *r = &design->request;
    gfg_ctx *ctx = r->core.field.ctx;
    for (int i = 0; i < design->claim.words->corners.len; i++)
        check_values(design, &design->claim.words->corners.at[i]);
    assert_true(design->counts[0].multipliers <= r->budget);
    assert_true(!r->levels || design->counts[0].depth <= r->levels);
    assert_int_equal(gfg_count_flip_flops(gfg_word_module(design, 0)) -
                         design->counts[0].flip_flops,
                     design->claim.face.timing.handshake->has_valid * r->shape.stages);
    const gfg_claim read =
        gfg_manifest_parse(gfg_json_text(ctx, gfg_word_manifest(design)), "m.json", "m");
    assert_string_equal(bench_of(&read), bench_of(&design->claim));
    for (int top = 0; top <= r->shape.prepared; top++)
        assert_string_equal(lint(gfg_word_verilog(design, top, "gfgen")), "");
}

/* gfg_word_design_finish fails unless its proof holds. */
static void random_requests_are_proved_and_right(gfg_ctx *ctx) {
    const char *wanted = getenv("GFGEN_TRIALS");
    const int trials = wanted ? gfg_read_number(&wanted) / 4 : 6; /* Some are large. */
    for (int trial = 0; trial < trials; trial++) {
        const uint64_t mark = gfg_mark(ctx);
        const gfg_word_request request = random_request(ctx, &(gfg_random){(uint64_t)trial});
        gfg_word_design design;
        if (gfg_word_design_plan(&design, &request)) {
            gfg_word_design_finish(&design);
            check_design(&design);
        } else
            assert_int_equal(request.family, GFG_POINTS);
        gfg_release(ctx, mark);
    }
}

static gfg_word_design named_design(gfg_ctx *ctx, const char *field) {
    const gfg_word_request request = {{gfg_prime_field_parse(ctx, field, NULL), &gfg_multiply,
                                       .sharing = {.terms = 1, .lanes = 1}},
                                      .name = "m",
                                      gfg_device_named("xilinx"),
                                      .budget = GFG_NO_BUDGET,
                                      .effort = 1};
    gfg_word_design design;
    assert_true(gfg_word_design_plan(&design, &request));
    gfg_word_design_finish(&design);
    return design;
}

/* Random operands are the yardstick: many of them find no value that the few corners lack. */
static void the_corners_reach_as_far_as_many_random_operands(gfg_ctx *ctx) {
    enum { SAMPLES = 3000 };
    const gfg_word_design design = named_design(ctx, "cm31");
    const gfg_word_core *core = design.claim.words;
    const int count = design.choice.circuit.core.nodes.len;
    gfg_wide *values = GFG_NEW(ctx, gfg_wide, count);
    double(*seen)[2] = gfg_alloc(ctx, count, sizeof *seen);
    gfg_random random = {1};
    for (int k = 0; k < core->corners.len + SAMPLES; k++) {
        const bool is_corner = k < core->corners.len;
        const gfg_operands drawn = {{random_element(&core->field, &random, false),
                                     random_element(&core->field, &random, false)}};
        gfg_run_operands(values, &design.choice.circuit, core->field.n,
                         is_corner ? &core->corners.at[k] : &drawn);
        for (int v = 0; v < count; v++) {
            const double value = gfg_wide_real(values[v]), margin = (seen[v][1] - seen[v][0]) / 16;
            assert_true(is_corner ||
                        (value >= seen[v][0] - margin && value <= seen[v][1] + margin));
            seen[v][0] = !k || (is_corner && value < seen[v][0]) ? value : seen[v][0];
            seen[v][1] = !k || (is_corner && value > seen[v][1]) ? value : seen[v][1];
        }
    }
}

static void finish(gfg_ctx *ctx, void *design) {
    (void)ctx;
    gfg_word_design_finish(design);
}

static void check(gfg_ctx *ctx, void *net) {
    (void)ctx;
    gfg_words_check(net);
}

static void generate_does_not_trust_the_builder(gfg_ctx *ctx) {
    gfg_word_design design = named_design(ctx, "mlkem");
    gfg_words *net = &design.choice.circuit.core;
    for (int v = 0; v < net->nodes.len; v++) {
        gfg_word_node *node = &net->nodes.at[v];
        if (node->op != GFG_WORD_ADD && node->op != GFG_WORD_SUBTRACT)
            continue;
        node->op ^= GFG_WORD_ADD ^ GFG_WORD_SUBTRACT;
        assert_int_equal(gfg_try(ctx, finish, &design), GFG_STATUS_FAILED);
        node->op ^= GFG_WORD_ADD ^ GFG_WORD_SUBTRACT;
    }
    assert_int_equal(gfg_try(ctx, finish, &design), GFG_STATUS_OK);
    net->outputs.at[0] = net->nodes.at[net->nodes.len - 1].x;
    assert_int_equal(gfg_try(ctx, check, net), GFG_STATUS_FAILED);
}

static void wide_integers_agree_with_flint(gfg_ctx *ctx) {
    gfg_random random = {3};
    for (int trial = 0; trial < 500; trial++) {
        const int64_t x = (int64_t)gfg_random_next(&random) >> gfg_random_below(&random, 64);
        const uint64_t y = gfg_random_next(&random), p = random_prime(&random);
        const int up = gfg_random_below(&random, 120), down = gfg_random_below(&random, 250);
        const gfg_wide own = gfg_wide_shift(
            gfg_wide_mul(gfg_wide_shift(gfg_wide_sub(gfg_wide_of((uint64_t)GFG_MAX(x, 0)),
                                                     gfg_wide_of(-(uint64_t)GFG_MIN(x, 0))),
                                        up),
                         gfg_wide_of(y)),
            -down);
        fmpz_t exact;
        fmpz_init_set_si(exact, x);
        fmpz_mul_2exp(exact, exact, (ulong)up);
        fmpz_mul_ui(exact, exact, y);
        fmpz_fdiv_q_2exp(exact, exact, (ulong)down);
        assert_int_equal(gfg_wide_residue(own, p), fmpz_fdiv_ui(exact, p));
        assert_int_equal(gfg_wide_compare(own, gfg_wide_of(y)) < 0, fmpz_cmp_ui(exact, y) < 0);
        if (fmpz_sgn(exact) < 0)
            fmpz_complement(exact, exact);
        assert_int_equal(gfg_wide_bits(own), fmpz_bits(exact));
        fmpz_clear(exact);
    }
    assert_string_equal(
        gfg_wide_text(ctx, gfg_wide_sub(gfg_wide_of(0), gfg_wide_shift(gfg_wide_of(3), 64))),
        "-0x30000000000000000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(wide_integers_agree_with_flint),
        TEST(random_requests_are_proved_and_right),
        TEST(the_corners_reach_as_far_as_many_random_operands),
        TEST(generate_does_not_trust_the_builder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
