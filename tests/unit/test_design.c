/* Every construction passes the same property test. GFGEN_TRIALS lengthens it. */
#include <stdlib.h>
#include <string.h>

#include "gates/netlist/paths.h"
#include "output/manifest.h"
#include "output/verilog.h"
#include "paths/gates/attempt.h"
#include "spec/digit_core.h"
#include "spec/listed_basis.h"
#include "spec/vectors.h"
#include "spec/wording.h"
#include "support.h"

static gfg_basis random_basis(gfg_random *random, const gfg_field *field) {
    gfg_fq *fq = field->fq;
    const gfg_basis_kind *kind = gfg_bases[gfg_random_below(random, 5)];
    if (kind != &gfg_native_basis &&
        (kind != &gfg_tower_basis || (fq->q == 2 && !(field->n & (field->n - 1)))) &&
        field->modulus.at[0])
        return gfg_basis_of(gfg_basis_named(kind->name, field), field);
    gfg_basis basis = {&gfg_listed_basis, gfg_mat_new(fq, field->n, field->n), {0}};
    while (!gfg_mat_solve(&basis.from_field, basis.to_field, gfg_mat_identity(fq, field->n)))
        for (int i = 0; i < field->n * field->n; i++)
            basis.to_field.at[i] = (gfg_elt)gfg_random_below(random, fq->q);
    return basis;
}

static void draw_operation_and_sharing(gfg_request *request, gfg_random *random) {
    gfg_core *core = &request->core;
    const gfg_field *field = &core->field;
    gfg_preset preset = {0};
    preset.operation =
        gfg_operations[gfg_random_below(random, 2) ? 0 : gfg_random_below(random, 6)];
    preset.operation = preset.operation == &gfg_invert ? &gfg_convert : preset.operation;
    if (preset.operation == &gfg_convert) {
        const gfg_basis to = random_basis(random, field);
        preset.to = gfg_conversion_to(core, to, gfg_random_below(random, 2));
    }
    if (preset.operation == &gfg_frobenius)
        preset.power = gfg_random_below(random, 9) - 4;
    if (preset.operation == &gfg_scale) {
        gfg_elt *constant = GFG_NEW(field->fq->ctx, gfg_elt, field->n);
        while (!gfg_weight(constant, field->n))
            for (int i = 0; i < field->n; i++)
                constant[i] = (gfg_elt)gfg_random_below(random, field->fq->q);
        uint8_t *wires = GFG_NEW(core->ctx, uint8_t, gfg_core_width(core));
        gfg_values_to_wires(wires, field->fq, gfg_layout_of(core, GFG_PORT_A), constant);
        preset.constant = wires;
    }
    const bool has_b = preset.operation->has_b, whole = preset.operation->is_unreduced;
    if (whole)
        core->basis = gfg_basis_of(&gfg_polynomial_basis, field);
    if (!has_b || (whole && request->construction && request->construction->only_reduced))
        request->construction = NULL;
    request->paper &= preset.operation == &gfg_multiply;
    preset.sharing.terms =
        has_b && gfg_random_below(random, 2) ? 2 + gfg_random_below(random, 4) : 1;
    preset.sharing.lanes = gfg_random_below(random, 2) ? 2 + gfg_random_below(random, 2) : 1;
    preset.sharing.addend = gfg_random_below(random, 2);
    request->shape.prepared = has_b && gfg_random_below(random, 2);
    request->shape.late_b =
        request->shape.prepared && request->shape.stages && gfg_random_below(random, 3);
    *core = gfg_core_with(*core, preset);
}

static void draw_digit(gfg_request *request, gfg_random *random) {
    gfg_core *core = &request->core;
    request->shape.digit = 1 + gfg_random_below(random, core->field.n);
    request->shape.handshake = gfg_random_below(random, 2) ? &gfg_valid : NULL;
    *core = gfg_core_with(*core,
                          (gfg_preset){&gfg_multiply, .sharing = {1 + gfg_random_below(random, 3),
                                                                  1 + gfg_random_below(random, 2),
                                                                  gfg_random_below(random, 2)}});
    request->shape.holds = gfg_random_below(random, 2);
    if (gfg_random_below(random, 2))
        core->basis = random_basis(random, &core->field);
    if (request->construction && request->construction->only_reduced)
        request->construction = NULL;
    request->paper = false;
}

static gfg_request random_request(gfg_ctx *ctx, gfg_random *random) {
    int q;
    do
        q = 2 + gfg_random_below(random, 1 << gfg_random_below(random, 9));
    while (q > GFG_MAX_Q || !gfg_characteristic(q));
    gfg_fq *fq = gfg_fq_get(ctx, q);
    const int n = 1 + gfg_random_below(random, 3 + 20 / fq->bits);
    gfg_poly modulus = gfg_poly_monomial(fq, 1, n);
    do
        modulus = gfg_poly_add(gfg_poly_monomial(fq, 1, n), gfg_poly_random(random, modulus));
    while (!gfg_poly_is_irreducible(modulus));
    gfg_request request = {
        .core = gfg_plain_core((gfg_field){fq, n, modulus, .msb = gfg_random_below(random, 2)}),
        .name = "m"};
    const int named = gfg_random_below(random, 1 + gfg_named_construction_count);
    request.construction = named ? gfg_constructions[named - 1] : NULL;
    request.paper = gfg_random_below(random, 6) == 0;
    request.objective = (gfg_objective)gfg_random_below(random, 3);
    request.lut = (int[]){0, 4, 6}[gfg_random_below(random, 3)];
    request.shape.reset = (gfg_reset_style)gfg_random_below(random, GFG_RESET_STYLES);
    if (gfg_random_below(random, 5) == 0) {
        draw_digit(&request, random);
        gfg_shape_check(&request.core, &request.shape);
        return request;
    }
    const bool masked = q == 2 && gfg_random_below(random, 3) == 0;
    if (masked) {
        request.core.protection.shares = 2 + gfg_random_below(random, 3);
        request.core.protection.hpc1 = gfg_random_below(random, 2);
        request.refresh = (gfg_refresh)gfg_random_below(random, 4);
        const int terms = 1 + gfg_random_below(random, 2);
        request.core = gfg_with_sharing(request.core, terms, 1 + gfg_random_below(random, 2));
    }
    if (gfg_random_below(random, 2)) {
        const gfg_handshake *const kinds[] = {&gfg_valid, &gfg_enable, &gfg_stream};
        request.shape.stages = 1 + request.core.protection.hpc1 + gfg_random_below(random, 11);
        request.shape.handshake = kinds[gfg_random_below(random, 3 - masked)];
        request.levels = gfg_random_below(random, 2) ? 0 : 1 + gfg_random_below(random, 4);
    }
    if (gfg_random_below(random, 2))
        request.core.basis = random_basis(random, &request.core.field);
    if (!gfg_core_masked(&request.core) && gfg_random_below(random, 3))
        draw_operation_and_sharing(&request, random);
    if (request.core.preset->operation == &gfg_multiply && gfg_random_below(random, 4) == 0)
        request.core.basis = gfg_basis_of(&gfg_native_basis, &request.core.field);
    gfg_shape_check(&request.core, &request.shape);
    return request;
}

static void each_linter_sees_a_fault(gfg_ctx *ctx) {
    const gfg_gate_design design = build_design(request_for(ctx, "2^2"));
    gfg_text verilog = gfg_verilog(&design.base, 0, "gfgen");
    strstr(verilog.at, "x[1]")[2] = '7';
    const char *said = lint(verilog);
    assert_non_null(strstr(said, "%Warning-SELRANGE"));
    assert_non_null(strstr(said, "warning: Constant bit select"));
}

static void a_very_long_command_stays_within_what_icarus_reads(gfg_ctx *ctx) {
    const gfg_gate_design design = build_design(request_for(ctx, "2^2"));
    gfg_text command = gfg_text_new(ctx), joined = gfg_text_new(ctx);
    for (int i = 0; i < 3000; i++)
        gfg_print(&command, "2*x^%d + ", i);
    const gfg_text verilog = gfg_verilog(&design.base, 0, command.at);
    assert_string_equal(lint(verilog), "");
    for (const char *at = verilog.at; *at;)
        if (!gfg_skip(&at, "\\\n"))
            gfg_append(&joined, at++, 1);
    assert_non_null(strstr(joined.at, command.at));
}

static void check_manifest(const gfg_gate_design *design) {
    const gfg_claim *claim = &design->base.claim,
                    read = gfg_manifest_parse(
                        gfg_json_text(claim->face.ctx, gfg_manifest(&design->base)), "m.json", "m");
    assert_string_equal(gfg_core_meaning(&read.core), gfg_core_meaning(&claim->core));
    assert_string_equal(bench_of(&read), bench_of(claim));
    assert_int_equal(read.cell_q, claim->cell_q);
    assert_int_equal(read.parts.len, claim->parts.len);
    assert_int_equal(read.core.protection.hpc1, claim->core.protection.hpc1);
}

static void check_design(const gfg_gate_design *design) {
    const gfg_core core = gfg_core_of_cells(&design->base.claim.core, design->base.claim.cell_q);
    const gfg_netlist whole = gfg_unprepared(design);
    check_manifest(design);
    for (int top = 0; top < gfg_tops_of(&design->base.claim.face).len; top++)
        assert_string_equal(lint(gfg_verilog(&design->base, top, "gfgen")), "");
    if (design->shell)
        return; /* Its netlist is only the step. best_for has proved the whole core. */
    assert_true(computes(&whole, &core, 10));
    assert_int_equal(gfg_netlist_check(&design->netlist), design->base.claim.face.timing.latency);
    const bool may_trade = core.preset->sharing.terms > 1 && design->base.request.lut &&
                           design->base.request.objective == GFG_OPTIMIZE_AREA;
    assert_in_range(design->base.cost.products,
                    core.preset->operation->has_b ? 2 * design->base.claim.core.field.n - 1 : 0,
                    may_trade ? INT32_MAX : design->trial.candidate.plan.rank);
    const int levels = design->base.request.levels;
    if (levels && gfg_is_left_to_synthesis(&design->netlist)) {
        const gfg_pace pace = gfg_in_levels(gfg_device_named("lut6"));
        assert_in_range(gfg_levels_of(gfg_netlist_path(&design->netlist, &pace)), 0,
                        GFG_MAX(levels, gfg_deepest_cell(&design->netlist)));
    } else
        assert_true(!levels || design->counts.depth <= levels);
}

static void random_requests_multiply(gfg_ctx *ctx) {
    const char *wanted = getenv("GFGEN_TRIALS");
    const int trials = wanted ? gfg_read_number(&wanted) : 60;
    gfg_random random = {2024};
    for (int trial = 0; trial < trials; trial++) {
        const uint64_t mark = gfg_mark(ctx);
        const gfg_request request = random_request(ctx, &random);
        const gfg_design *design = best_for(&request, &gfg_gate_path);
        if (design)
            check_design(gfg_as_gates(design));
        else
            assert_true(request.construction == &gfg_fft ||
                        (request.construction == &gfg_elliptic && request.core.field.n < 3));
        gfg_release(ctx, mark);
    }
}

/* build_design fails unless its proof holds. */
static void random_requests_invert(gfg_ctx *ctx) {
    const char *wanted = getenv("GFGEN_TRIALS");
    const int trials = wanted ? gfg_read_number(&wanted) : 12;
    gfg_random random = {17};
    for (int trial = 0; trial < trials;) {
        const uint64_t mark = gfg_mark(ctx);
        gfg_request request = random_request(ctx, &random);
        const gfg_core drawn = request.core;
        const int bits = gfg_field_width(&drawn.field);
        const bool is_large = bits > GFG_MAX_PARALLEL_INVERTER;
        if (is_large || (bits <= 18 && !request.shape.digit)) {
            request.core = gfg_core_with(
                gfg_plain_core(drawn.field),
                (gfg_preset){&gfg_invert, .sharing = {1, .lanes = drawn.preset->sharing.lanes}});
            if (drawn.basis.kind != &gfg_native_basis)
                request.core.basis = drawn.basis;
            if (request.construction == &gfg_fft)
                request.construction = NULL;

            request.refresh = GFG_REFRESH_AUTO;
            request.shape.prepared = request.shape.late_b = request.shape.holds = false;
            if (is_large && request.shape.handshake == &gfg_enable)
                request.shape.handshake = NULL;
            const gfg_gate_design design = build_design(request);
            check_manifest(&design);
            assert_string_equal(lint(gfg_verilog(&design.base, 0, "gfgen")), "");
            trial++;
        }
        gfg_release(ctx, mark);
    }
}

static void small_fields_get_the_fewest_known_products(gfg_ctx *ctx) {
    static const struct {
        const char *field;
        int rank;
    } cases[] = {{"2^1", 1},  {"2^2", 3},  {"2^3", 6},  {"2^4", 9}, {"2^5", 13},   {"2^6", 15},
                 {"2^8", 24}, {"3^5", 11}, {"3^9", 26}, {"4^4", 8}, {"16^13", 27}, {"251^4", 7}};
    for (int i = 0; i < GFG_LENGTH(cases); i++)
        assert_int_equal(build_design(request_for(ctx, cases[i].field)).base.cost.products,
                         cases[i].rank);
}

static void each_objective_wins_its_own_measure(gfg_ctx *ctx) {
    gfg_gate_design designs[3];
    for (int objective = 0; objective < 3; objective++) {
        gfg_request request = request_for(ctx, "2^23");
        request.objective = (gfg_objective)objective;
        designs[objective] = build_design(request);
    }
    for (int other = 1; other < 3; other++) {
        assert_true(designs[GFG_OPTIMIZE_RANK].base.cost.products <
                    designs[other].base.cost.products);
        assert_true(designs[GFG_OPTIMIZE_AREA].counts.area < designs[(1 + other) % 3].counts.area);
        assert_true(designs[GFG_OPTIMIZE_DEPTH].counts.depth <
                    designs[(2 + other) % 3].counts.depth);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(random_requests_multiply),
        TEST(random_requests_invert),
        TEST(each_linter_sees_a_fault),
        TEST(a_very_long_command_stays_within_what_icarus_reads),
        TEST(small_fields_get_the_fewest_known_products),
        TEST(each_objective_wins_its_own_measure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
