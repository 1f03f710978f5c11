/* Circuits of integers, for random primes, moduli and shapes. GFGEN_TRIALS lengthens the test. */
#include <stdlib.h>
#include <string.h>

#include "algebra/field/flint_compat.h"
#include "algebra/prime/prime_name.h"
#include "output/manifest.h"
#include "output/verilog.h"
#include "paths/words/figures.h"
#include "paths/words/modules.h"
#include "spec/arithmetic.h"
#include "spec/vectors.h"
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
    gfg_big *out = GFG_NEW(field->ctx, gfg_big, field->n);
    for (int i = 0; i < field->n; i++)
        out[i] = is_small ? gfg_residue(gfg_big_of(gfg_random_below(random, 7) - 3), field->p)
                          : gfg_big_below(field->ctx, random, field->p->value);
    return out;
}

static gfg_core random_core(gfg_ctx *ctx, gfg_random *random) {
    static const gfg_operation *const operations[] = {&gfg_multiply, &gfg_multiply, &gfg_multiply,
                                                      &gfg_multiply, &gfg_scale,    &gfg_frobenius};
    const uint64_t p = random_prime(random);
    const int n = 1 + gfg_random_below(random, p >> 16 ? 4 : 9),
              moduli = gfg_random_below(random, 3);
    gfg_prime_field field = gfg_standard_prime_field(ctx, gfg_big_of(p), n);
    gfg_preset preset = {
        operations[gfg_random_below(random, GFG_LENGTH(operations))],
        .sharing = {1, 1 + (gfg_random_below(random, 4) == 0), gfg_random_below(random, 3) == 0}};
    for (bool again = moduli; again; again = gfg_factor_of_modulus(&field))
        field.modulus = random_element(&field, random, moduli == 1 && n > 3);
    gfg_core core = gfg_plain_prime_core(field);
    core.montgomery = gfg_random_below(random, 2) * gfg_random_below(random, 70);
    preset.power = preset.operation == &gfg_frobenius ? gfg_random_below(random, 7) - 3 : 0;
    while (preset.operation == &gfg_scale &&
           !(preset.constant && memchr(preset.constant, 1, (size_t)gfg_core_width(&core))))
        preset.constant = gfg_element_to_wires(
            NULL, &field, random_element(&field, random, gfg_random_below(random, 2)));
    if (preset.operation->has_b)
        preset.sharing.terms = 1 + gfg_random_below(random, 2) * gfg_random_below(random, 5);
    return gfg_core_with(core, preset);
}

static gfg_request random_request(gfg_ctx *ctx, gfg_random *random) {

    static const gfg_construction *const families[] = {
        NULL, NULL, NULL, NULL, NULL, &gfg_crt, &gfg_karatsuba, &gfg_schoolbook};
    static const gfg_handshake *const handshakes[] = {&gfg_stream, &gfg_valid, &gfg_enable};
    gfg_request r = {random_core(ctx, random), .name = "m"};
    if (r.core.preset->operation->has_b) {
        r.shape.prepared = gfg_random_below(random, 3) == 0;
        r.construction = families[gfg_random_below(random, GFG_LENGTH(families))];
    }
    const int device = gfg_random_below(random, gfg_device_count);
    r.device = device ? &gfg_devices[device] : NULL;
    r.lut = device ? r.device->lut_inputs : 0;
    r.objective = (gfg_objective)gfg_random_below(random, 3);
    r.bounds.has_blocks = device && gfg_random_below(random, 3) == 0;
    r.bounds.blocks = gfg_random_below(random, 12);
    if (gfg_random_below(random, 2)) {
        r.shape.handshake = handshakes[gfg_random_below(random, 3)];
        r.levels = gfg_random_below(random, 4);
        r.shape.stages = 1 + gfg_random_below(random, 30);
        r.shape.late_b = r.shape.prepared && gfg_random_below(random, 2);
        r.shape.reset = (gfg_reset_style)gfg_random_below(random, GFG_RESET_STYLES);
    }
    return r;
}

static gfg_operands operands_of(const gfg_core *core, const gfg_corner *corner) {
    const uint8_t *zero = GFG_NEW(core->ctx, uint8_t, gfg_core_width(core));
    gfg_operands out;
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        out.values[port] = gfg_element_of_wires(
            &core->prime, gfg_values_on(core, port) ? corner->wires[port] : zero);
    return out;
}

/* The proof and the builder share their ranges, so this holds those against real values. */
static void check_values(const gfg_word_design *design, const gfg_corner *corner) {
    const gfg_core *core = &design->base.claim.core;
    const gfg_words *net = &design->circuit.core;
    const gfg_operands operands = operands_of(core, corner);
    gfg_big *values = GFG_NEW(net->ctx, gfg_big, net->nodes.len);
    gfg_run_operands(values, &design->circuit, core->prime.n, &operands);
    for (int v = 0; v < net->nodes.len; v++)
        assert_true(gfg_big_compare(net->nodes.at[v].range.low, values[v]) <= 0 &&
                    gfg_big_compare(values[v], net->nodes.at[v].range.high) <= 0);
    const gfg_spec spec = gfg_spec_of(core);
    const gfg_case c = gfg_plain_case(&spec);
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        for (int i = 0; i < spec.widths[port]; i++)
            c.bits[port][i] = corner->wires[port][i % spec.element_width];
    spec.compute(&spec, c);
    for (int o = 0; o < net->outputs.len; o++)
        assert_int_equal(gfg_big_compare(gfg_integer_value(net->ctx, values, net->outputs.at[o]),
                                         gfg_digit_at(&spec, c.bits[GFG_PORT_C], o)),
                         0);
}

static void check_circuit(const gfg_word_design *design) {
    const gfg_request *r = &design->base.request;
    const gfg_claim *claim = &design->base.claim;
    assert_true(claim->core.corners.len > 0);
    for (int i = 0; i < claim->core.corners.len; i++)
        check_values(design, &claim->core.corners.at[i]);
    assert_true(!r->bounds.has_blocks || design->counts[0].multipliers <= r->bounds.blocks);
    assert_true(!r->levels || design->counts[0].depth <= r->levels);
    assert_int_equal(gfg_count_flip_flops(gfg_word_module(design, 0)) -
                         design->counts[0].flip_flops,
                     claim->face.timing.handshake->has_valid * r->shape.stages);
    for (int top = 0; top <= r->shape.prepared; top++)
        assert_string_equal(lint(gfg_verilog(&design->base, top, "gfgen")), "");
}

/* best_for fails unless its proof holds. */
static void random_requests_are_proved_and_right(gfg_ctx *ctx) {
    const char *wanted = getenv("GFGEN_TRIALS");
    const int trials = wanted ? gfg_read_number(&wanted) / 4 : 6; /* Some are large. */
    for (int trial = 0; trial < trials; trial++) {
        const uint64_t mark = gfg_mark(ctx);
        const gfg_request request = random_request(ctx, &(gfg_random){(uint64_t)trial});
        const gfg_design *design = best_for(&request, &gfg_word_path);
        if (design) {
            check_circuit(gfg_as_words(design));
            const gfg_claim read =
                gfg_manifest_parse(gfg_json_text(ctx, gfg_manifest(design)), "m.json", "m");
            assert_string_equal(bench_of(&read), bench_of(&design->claim));
        } else
            assert_ptr_equal(request.construction, &gfg_crt);
        gfg_release(ctx, mark);
    }
}

static gfg_word_design *design_for(gfg_core core) {
    const gfg_request request = {core, .name = "m", .lut = 6, .device = gfg_device_named("xilinx")};
    return gfg_as_words(best_for(&request, &gfg_word_path));
}

static gfg_word_design *named_design(gfg_ctx *ctx, const char *name) {
    gfg_prime_field field;
    assert_true(gfg_prime_field_parse(&field, ctx, name, NULL, false));
    return design_for(gfg_plain_prime_core(field));
}

static gfg_core below_a_power_of_two(gfg_ctx *ctx, int bits, int less) {
    const gfg_big p = gfg_big_sub(ctx, gfg_big_shift(ctx, gfg_big_of(1), bits), gfg_big_of(less));
    return gfg_plain_prime_core(gfg_standard_prime_field(ctx, p, 1));
}

static void primes_beyond_a_machine_word_are_built_and_proved(gfg_ctx *ctx) {
    check_circuit(design_for(below_a_power_of_two(ctx, 70, 35)));
    const gfg_core wide = below_a_power_of_two(ctx, 255, 19);
    check_circuit(design_for(below_a_power_of_two(ctx, 130, 5)));
    const uint8_t *constant = gfg_on_integers.parse(&wide, "the constant", "0x1db41", 1, 1);
    check_circuit(design_for(
        gfg_core_with(wide, gfg_one_term_of((gfg_preset){&gfg_scale, .constant = constant}))));
}

/* Random operands are the yardstick: many of them find no value that the few corners lack. */
static void the_corners_reach_as_far_as_many_random_operands(gfg_ctx *ctx) {
    enum { SAMPLES = 3000 };
    const gfg_word_design *design = named_design(ctx, "cm31");
    const gfg_core *core = &design->base.claim.core;
    const int count = design->circuit.core.nodes.len;
    gfg_big *values = GFG_NEW(ctx, gfg_big, count);
    double(*seen)[2] = gfg_alloc(ctx, count, sizeof *seen);
    gfg_random random = {1};
    for (int k = 0; k < core->corners.len + SAMPLES; k++) {
        const bool is_corner = k < core->corners.len;
        const gfg_operands drawn =
            is_corner ? operands_of(core, &core->corners.at[k])
                      : (gfg_operands){{random_element(&core->prime, &random, false),
                                        random_element(&core->prime, &random, false)}};
        gfg_run_operands(values, &design->circuit, core->prime.n, &drawn);
        for (int v = 0; v < count; v++) {
            const double value = gfg_big_real(ctx, values[v], 0),
                         margin = (seen[v][1] - seen[v][0]) / 16;
            assert_true(is_corner ||
                        (value >= seen[v][0] - margin && value <= seen[v][1] + margin));
            seen[v][0] = !k || (is_corner && value < seen[v][0]) ? value : seen[v][0];
            seen[v][1] = !k || (is_corner && value > seen[v][1]) ? value : seen[v][1];
        }
    }
}

static void finish(gfg_ctx *ctx, void *design) {
    (void)ctx;
    gfg_prove_design(design);
}

static void check(gfg_ctx *ctx, void *net) {
    (void)ctx;
    gfg_words_check(net);
}

static void generate_does_not_trust_the_builder(gfg_ctx *ctx) {
    gfg_word_design *design = named_design(ctx, "mlkem");
    gfg_words *net = &design->circuit.core;
    for (int v = 0; v < net->nodes.len; v++) {
        gfg_word_node *node = &net->nodes.at[v];
        if (node->op != GFG_WORD_ADD && node->op != GFG_WORD_SUBTRACT)
            continue;
        node->op ^= GFG_WORD_ADD ^ GFG_WORD_SUBTRACT;
        assert_int_equal(gfg_try(ctx, finish, design), GFG_STATUS_FAILED);
        node->op ^= GFG_WORD_ADD ^ GFG_WORD_SUBTRACT;
    }
    assert_int_equal(gfg_try(ctx, finish, design), GFG_STATUS_OK);
    net->outputs.at[0] = net->nodes.at[net->nodes.len - 1].x;
    assert_int_equal(gfg_try(ctx, check, net), GFG_STATUS_FAILED);
}

static void assert_same(gfg_ctx *ctx, gfg_big own, const fmpz_t exact) {
    char *text = fmpz_get_str(NULL, 10, exact);
    assert_string_equal(gfg_big_text(ctx, own, 10), text);
    flint_free(text);
}

/* The sizes cross each of the limits at which the arithmetic changes its way. */
static gfg_big random_big(gfg_ctx *ctx, fmpz_t exact, gfg_random *random) {
    const int64_t seed = (int64_t)gfg_random_next(random) >> gfg_random_below(random, 64);
    const int up = gfg_random_below(random, 1 << gfg_random_below(random, 10)),
              near = gfg_random_below(random, 3);
    fmpz_set_si(exact, seed);
    fmpz_mul_2exp(exact, exact, (ulong)up);
    fmpz_sub_ui(exact, exact, (ulong)near);
    return gfg_big_sub(ctx, gfg_big_shift(ctx, gfg_big_of(seed), up), gfg_big_of(near));
}

static void big_integers_agree_with_flint(gfg_ctx *ctx) {
    gfg_random random = {3};
    fmpz_t a, b, c;
    fmpz_init(a);
    fmpz_init(b);
    fmpz_init(c);
    for (int trial = 0; trial < 5000; trial++) {
        const gfg_big x = random_big(ctx, a, &random), y = random_big(ctx, b, &random);
        const int down = gfg_random_below(&random, 300);
        fmpz_add(c, a, b);
        assert_same(ctx, gfg_big_add(ctx, x, y), c);
        fmpz_mul(c, a, b);
        assert_same(ctx, gfg_big_mul(ctx, x, y), c);
        fmpz_fdiv_q_2exp(c, a, (ulong)down);
        assert_same(ctx, gfg_big_shift(ctx, x, -down), c);
        assert_int_equal(gfg_big_compare(x, y) < 0, fmpz_cmp(a, b) < 0);
        if (fmpz_sgn(b) > 0) {
            fmpz_mod(c, a, b);
            assert_same(ctx, gfg_big_mod(ctx, x, y), c);
        }
        if (fmpz_sgn(a) < 0)
            fmpz_complement(a, a);
        assert_int_equal(gfg_big_bits(x), fmpz_bits(a));
    }
    fmpz_clear(a);
    fmpz_clear(b);
    fmpz_clear(c);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(big_integers_agree_with_flint),
        TEST(primes_beyond_a_machine_word_are_built_and_proved),
        TEST(random_requests_are_proved_and_right),
        TEST(the_corners_reach_as_far_as_many_random_operands),
        TEST(generate_does_not_trust_the_builder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
