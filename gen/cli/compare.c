#include "cli/cli.h"

void show_compare(const json_t *r) {
    const json_t *rows = json_object_get(r, "constructions");
    printf("GF(%s), modulo %s, optimized for %s\n\n", gfg_json_string(r, "field"),
           gfg_json_string(r, "modulus"), gfg_json_string(r, "optimize"));
    printf("%-12s %9s %10s %6s %7s%d %10s\n", "construction", "products", "additions", "depth",
           "LUT", gfg_json_int(r, "lut_inputs"), "LUT depth");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        printf("%-12s %9d %10d %6d", gfg_json_string(row, "algorithm"), gfg_json_int(row, "rank"),
               gfg_json_int(row, "additions"), gfg_json_int(row, "depth"));
        if (gfg_json_int(row, "luts"))
            printf(" %8d %10d\n", gfg_json_int(row, "luts"), gfg_json_int(row, "lut_depth"));
        else
            printf(" %8s %10s\n", "-", "-");
    }
}
