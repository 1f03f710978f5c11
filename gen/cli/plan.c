#include "cli/cli.h"

static void show_row(const json_t *row, char mark) {
    const char *curve = gfg_json_string(row, "curve");
    printf("%c %-36s %4d %6d %6d %6d  ", mark, curve ? curve : "the projective line (crt)",
           gfg_json_int(row, "over"), gfg_json_int(row, "points"), gfg_json_int(row, "degree"),
           gfg_json_int(row, "rank"));
    const int length = show_list(json_object_get(row, "places"));
    printf("%*s  %s\n", GFG_MAX(28 - length, 0), "", gfg_json_string(row, "multiplicities"));
}

void show_plan(const json_t *r) {
    const json_t *curves = json_object_get(r, "curves"), *line = json_object_get(r, "line");
    printf("GF(%s), modulo %s\n\n", gfg_json_string(r, "field"), gfg_json_string(r, "modulus"));
    printf("  %-36s %4s %6s %6s %6s  %-28s  %s\n", "curve", "over", "points", "deg G", "rank",
           "N (places)", "U (multiplicities)");
    for (size_t i = 0; i < json_array_size(curves); i++)
        show_row(json_array_get(curves, i), i ? ' ' : '*');
    if (json_is_object(line))
        show_row(line, ' ');
    puts(json_array_size(curves) ? "\n* is the elliptic construction's choice."
                                 : "\nNo elliptic curve suits this field.");
}
