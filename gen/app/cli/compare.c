#include "app/cli/cli.h"

static void show_figure(const json_t *row, const char *key, int width) {
    if (json_is_integer(json_object_get(row, key)))
        printf(" %*d", width, gfg_json_int(row, key));
    else
        printf(" %*s", width, "-");
}

static void show_constructions(const json_t *r) {
    static const struct {
        const char *key;
        int width;
    } columns[] = {{"rank", 9},  {"additions", 10}, {"gates", 9},
                   {"depth", 6}, {"luts", 8},       {"lut_depth", 10}};
    const json_t *rows = json_object_get(r, "constructions");
    printf("%-12s %9s %10s %9s %6s %7s%d %10s  %s\n", "construction", "products", "additions",
           "gates", "depth", "LUT", gfg_json_int(r, "lut_inputs"), "LUT depth", "curve");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        printf("%-12s", gfg_json_string(row, "algorithm"));
        for (int c = 0; c < GFG_LENGTH(columns); c++)
            show_figure(row, columns[c].key, columns[c].width);
        if (gfg_json_string(row, "curve"))
            printf("  %s over GF(%d)", gfg_json_string(row, "curve"), gfg_json_int(row, "over"));
        printf("\n");
    }
}

static void show_title(const json_t *r) {
    const char *basis = gfg_json_string(r, "basis"), *formula = gfg_json_string(r, "formula");
    if (!gfg_equal(formula, "c = a b"))
        printf("%s in ", formula);
    if (gfg_equal(gfg_json_string(r, "operation"), "polynomial"))
        printf("polynomials of %d coefficients in GF(%d)", gfg_json_int(r, "n"),
               gfg_json_int(r, "q"));
    else
        show_field(r);
    if (!gfg_equal(basis, "polynomial"))
        printf(", basis %s", basis);
    printf(", optimized for %s\n\n", gfg_json_string(r, "optimize"));
}

void show_last_shape(const json_t *r) {
    const json_t *rows = json_object_get(r, "shapes"),
                 *row = json_array_get(rows, json_array_size(rows) - 1);
    const char *unit = gfg_json_int(r, "lut_inputs") == 4 ? "LUT4" : "LUT6";
    if (json_array_size(rows) == 1) {
        show_title(r);
        printf("%7s %7s %6s*cycles %10s %6s  %-12s %s\n", "cycles", unit, unit, "flip-flops",
               "depth", "construction", "options");
    }
    const double cycles = json_number_value(json_object_get(row, "cycles"));
    const int size = gfg_json_int(row, "luts");
    printf("%7g %7d %13.0f %10d %6d  %-12s %s\n", cycles, size, size * cycles,
           gfg_json_int(row, "flip_flops"), gfg_json_int(row, "lut_depth"),
           gfg_json_string(row, "algorithm"), gfg_json_string(row, "options"));
}

static void end_frontier(const json_t *r) {
    const json_t *all = json_object_get(r, "shapes"), *frontier = json_object_get(r, "frontier");
    printf("\nLUTs and depth are estimates for the whole core, and cycles are for each product.\nA "
           "core without --digit has no registers until you add "
           "--levels L.\n");
    for (size_t i = 0, next = 0; i < json_array_size(all); i++)
        if (json_equal(json_array_get(all, i), json_array_get(frontier, next)))
            next++;
        else
            printf("A faster shape is no larger than %s.\n",
                   gfg_json_string(json_array_get(all, i), "options"));
}

static void show_budgets(const json_t *r) {
    const json_t *rows = json_object_get(r, "budgets");
    printf("%5s %7s %9s %6s %6s  %-12s %s\n", "DSP", "LUTs", "products", "depth", "cores",
           "construction", "options");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        printf("%5d %7d %9d %6d %6d  %-12s %s\n", gfg_json_int(row, "dsps"),
               gfg_json_int(row, "luts"), gfg_json_int(row, "rank"), gfg_json_int(row, "depth"),
               gfg_json_int(row, "cores_in_part"), gfg_json_string(row, "algorithm"),
               gfg_json_string(row, "options"));
    }
    printf(
        "\nThe LUTs are an estimate. Cores are how many the LUTs and the blocks of one %s hold.\n",
        gfg_json_string(r, "part"));
}

void show_compare(const json_t *r) {
    if (json_object_get(r, "frontier")) {
        end_frontier(r);
        return;
    }
    show_title(r);
    (json_object_get(r, "budgets") ? show_budgets : show_constructions)(r);
}
