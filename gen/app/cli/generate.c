#include <string.h>

#include "algebra/field/field_name.h"
#include "app/cli/cli.h"

int show_list(const json_t *numbers) {
    int length = 0;
    for (size_t i = 0; i < json_array_size(numbers); i++)
        length += printf("%s%d", i ? "," : "", (int)json_integer_value(json_array_get(numbers, i)));
    return length;
}

void show_field(const json_t *result) {
    const char *size = gfg_json_string(result, "field"),
               *modulus = gfg_json_string(result, "modulus");
    if (json_is_true(json_object_get(result, "ring")))
        printf("GF(%.*s)[x]", (int)strcspn(size, "^"), size);
    else
        printf("GF(%.*s)", gfg_size_length(size), size);
    if (!gfg_is_base_field(size, modulus))
        printf(", modulo %s", modulus);
}

static bool has(const json_t *m, const char *key) {
    return json_object_get(m, key) && !json_is_null(json_object_get(m, key));
}

static bool is_estimate(const json_t *m) {
    return json_is_true(json_object_get(m, "is_estimate"));
}

static void show_construction(const json_t *m) {
    const int over = gfg_json_int(m, "over"),
              count = gfg_json_int(m, "terms") * gfg_json_int(m, "lanes");
    if (gfg_json_int(m, "montgomery"))
        printf("form         Montgomery's: each coefficient is its value times 2^%d\n",
               gfg_json_int(m, "montgomery"));
    printf("algorithm    %s", gfg_json_string(m, "algorithm"));
    if (has(m, "decomposition"))
        printf(": %s", gfg_json_string(m, "decomposition"));
    if (has(m, "curve"))
        printf(", %s, on %s",
               json_is_true(json_object_get(m, "symmetric")) ? "symmetric" : "asymmetric",
               gfg_json_string(m, "curve"));
    if (over && over != gfg_json_int(m, "q"))
        printf(" over GF(%d)", over);
    printf("\nproducts     %d in GF(%s)", gfg_json_int(m, "rank"),
           gfg_json_string(m, "products_in"));
    if (count > 1 && gfg_json_int(m, "rank"))
        printf(", for each of the %d values of a", count);
    printf("%s\nadditions    %d", gfg_json_int(m, "shares") > 1 ? ", for each pair of shares" : "",
           gfg_json_int(m, "additions"));
    if (has(m, "tables"))
        printf(" of integers, and %d table%s", gfg_json_int(m, "tables"),
               gfg_plural(gfg_json_int(m, "tables")));
    else if (gfg_json_int(m, "q") != 2)
        printf(" in GF(%d)", gfg_json_int(m, "cell_q"));
    printf("\n");
}

static void show_basis(const json_t *m) {
    const char *basis = gfg_json_string(m, "basis");
    if ((gfg_equal(basis, "polynomial") || gfg_equal(basis, "montgomery")) &&
        gfg_json_int(m, "n") != 1)
        printf(", x^0 at the %s", gfg_json_string(m, "bit_order"));
    if (!gfg_equal(basis, "polynomial"))
        printf(", in the %s basis", gfg_equal(basis, "file") ? "listed" : basis);
    if (gfg_json_int(m, "gaussian_type"))
        printf(" (Gaussian, of type %d)", gfg_json_int(m, "gaussian_type"));
    printf("\n");
}

static void show_named_ports(const json_t *m, const char *key) {
    const json_t *ports = json_object_get(m, key);
    printf("%-12s", key);
    for (size_t i = 0; i < json_array_size(ports); i++) {
        const json_t *port = json_array_get(ports, i);
        const int count = gfg_json_int(port, "count");
        printf("%s %s", i ? "," : "", gfg_json_string(port, "name"));
        if (count > 1)
            printf("[%d]", count);
        if (gfg_json_int(port, "width") != gfg_json_int(m, "width"))
            printf(" (base, %d bit%s)", gfg_json_int(port, "width"),
                   gfg_plural(gfg_json_int(port, "width")));
    }
    printf("\n");
}

static void show_formula(const json_t *m) {
    printf("formula      %s\n", gfg_json_string(m, "formula"));
    show_named_ports(m, "inputs");
    show_named_ports(m, "outputs");
    printf("elements     %d bit%s", gfg_json_int(m, "width"), gfg_plural(gfg_json_int(m, "width")));
    show_basis(m);
}

static void show_ports(const json_t *m) {
    const char *formula = gfg_json_string(m, "formula");
    const bool unreduced = gfg_equal(gfg_json_string(m, "operation"), "polynomial");
    const json_t *to = json_object_get(m, "to");
    if (unreduced || !gfg_equal(formula, "c = a b"))
        printf("operation    %s%s\n", formula,
               unreduced ? ", unreduced"
               : to      ? ", in another basis"
                         : "");
    printf("%s       %d bit%s", to ? "port a" : "ports ", gfg_json_int(m, "width"),
           gfg_plural(gfg_json_int(m, "width")));
    if (unreduced || gfg_json_int(m, "terms") * gfg_json_int(m, "lanes") > 1)
        printf(" for each operand");
    show_basis(m);
    if (to) {
        printf("port c       as wide");
        show_basis(to);
    }
    const json_t *prepare = json_object_get(m, "prepare");
    const int luts = gfg_json_int(prepare, "luts");
    if (prepare)
        printf("prepared b   %d bits for each term, from %d %s outside the core\n",
               gfg_json_int(m, "prepared_width"), luts ? luts : gfg_json_int(prepare, "additions"),
               luts ? "LUTs" : "additions");
}

static void show_size(const json_t *m) {
    const json_t *block = json_object_get(m, "dsp_block");
    const int luts = gfg_json_int(m, "luts"), total = gfg_json_int(m, "total_luts");
    const char *target = gfg_json_string(m, "target");
    if (block)
        printf("DSP blocks   %d of %d x %d bits\nLUTs         about %d; gfgen synth --target %s "
               "counts them\n"
               "cores        about %d in one %s\n",
               gfg_json_int(m, "dsps"), (int)json_integer_value(json_array_get(block, 0)),
               (int)json_integer_value(json_array_get(block, 1)), total,
               gfg_json_string(m, "device"), gfg_json_int(m, "cores_in_part"),
               gfg_json_string(m, "part"));
    else if (!has(m, "dsps") && gfg_json_int(m, "rank"))
        printf(
            "DSP blocks   not chosen, so each product is whole; add a --target such as xilinx\n");
    else if (total && is_estimate(m))
        printf(
            "LUTs         about %d (%s) in the whole core; gfgen synth --target %s counts them\n",
            total, target, target);
    else if (luts) {
        printf("LUTs         %d (%s%s)", luts, target,
               has(m, "dual_luts") ? ", with two functions in some" : "");
        if (total > luts)
            printf(", and up to %d for the handshake", total - luts);
        printf("\n");
    }
}

static void show_depth(const json_t *m) {
    const int depth = gfg_json_int(m, "depth"), in_luts = gfg_json_int(m, "lut_depth");
    const char *unit = gfg_json_string(m, "depth_unit");
    if (has(m, "tables"))
        printf("depth        %d %s", depth,
               depth == 1 ? "adder, table or product" : "adders, tables or products");
    else if (is_estimate(m))
        printf("depth        about %d LUT%s", in_luts, gfg_plural(in_luts));
    else
        printf("depth        %d %s%s", depth, unit, gfg_plural(depth));
    if (has(m, "dsp_block"))
        printf("; about %d LUTs and carry cells", in_luts);
    else if (gfg_equal(unit, "operation") && !is_estimate(m))
        printf(" in GF(%d)", gfg_json_int(m, "cell_q"));
    printf("\n");
}

static void show_alternatives(const json_t *m) {
    if (gfg_json_int(m, "area_saves_percent"))
        printf(
            "size         this minimizes products; --optimize area saves %d%% or more of the %s\n",
            gfg_json_int(m, "area_saves_percent"),
            gfg_json_int(m, "total_luts") ? "LUTs" : "gates");
    const json_t *other = json_object_get(m, "shallower");
    if (other)
        printf("shallower    --max-depth %d takes at most %d%% more logic\n",
               gfg_json_int(other, "depth"), gfg_json_int(other, "percent"));
    for (int has_more = 0; has_more < 2; has_more++) {
        other = json_object_get(m, has_more ? "more_dsps" : "fewer_dsps");
        if (other)
            printf("%-12s %s--dsp %d takes about %d LUTs\n", has_more ? "more DSP" : "fewer DSP",
                   gfg_equal(gfg_json_string(m, "optimize"), "area") ? "" : "--optimize area ",
                   gfg_json_int(other, "dsps"), gfg_json_int(other, "luts"));
    }
}

static void show_timing(const json_t *m) {
    const int digit = gfg_json_int(m, "digit");
    const json_t *schedule = json_object_get(m, "schedule");
    if (schedule)
        printf("schedule     %d multiplications; products and additions are those of the parts\n",
               gfg_json_int(schedule, "multiplications"));
    else if (digit)
        printf("digit        %d; products and additions are those of one step\n"
               "interval     %d, in cycles from one pair to the next\n",
               digit, gfg_json_int(m, "interval"));
    printf("latency      %d", gfg_json_int(m, "latency"));
    if (!digit && !schedule && (has(m, "tables") || !is_estimate(m))) {
        printf(", with stages of depth ");
        show_list(json_object_get(m, "stage_depths"));
    }
    if (gfg_json_int(m, "b_cycle"))
        printf("\nb cycle      %d, in steps of the pipeline after its a",
               gfg_json_int(m, "b_cycle"));
    printf("\nflip-flops   %d%s\n", gfg_json_int(m, "flip_flops"),
           is_estimate(m) ? ", of which synthesis may drop some" : "");
    if (gfg_json_string(m, "estimated_on"))
        printf("clock        about %.1f MHz on an %s; %s\n",
               json_number_value(json_object_get(m, "estimated_mhz")),
               gfg_json_string(m, "estimated_on"),
               gfg_equal(gfg_json_string(m, "estimated_from"), "nextpnr")
                   ? "an estimate, which gfgen synth --route checks"
                   : "an estimate from published delays, and nothing was routed");
}

void show_generate(const json_t *m) {
    const char *remark = gfg_json_string(m, "modulus_remark");

    const char *size = gfg_json_string(m, "field");
    const bool is_reduced = !gfg_equal(gfg_json_string(m, "operation"), "polynomial");
    if (is_reduced && gfg_is_base_field(size, gfg_json_string(m, "modulus")))
        printf("field        GF(%.*s)\n", gfg_size_length(size), size);
    else if (is_reduced)
        printf("field        GF(%s)\nmodulus      %s%s%s\n", gfg_json_string(m, "field"),
               gfg_json_string(m, "modulus"), remark ? ", " : "", remark ? remark : "");
    if (gfg_json_string(m, "base_modulus"))
        printf("base field   GF(%d), modulo %s\n", gfg_json_int(m, "q"),
               gfg_json_string(m, "base_modulus"));
    (has(m, "statements") ? show_formula : show_ports)(m);
    show_construction(m);
    show_size(m);
    show_depth(m);
    if (gfg_json_int(m, "latency"))
        show_timing(m);
    if (gfg_json_int(m, "shares") > 1)
        printf("shares       %d\nrandom bits  %d a cycle\n", gfg_json_int(m, "shares"),
               gfg_json_int(m, "random_bits"));
    show_alternatives(m);
    printf("proved       %s\nwrote       ", gfg_json_string(m, "proof"));
    const json_t *files = json_object_get(m, "files");
    for (size_t i = 0; i < json_array_size(files); i++)
        printf(" %s", json_string_value(json_array_get(files, i)));
    printf("\n");
}
