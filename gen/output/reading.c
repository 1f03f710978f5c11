#include "output/reading.h"

static bool is_parallel_inverter(const json_t *manifest) {
    return gfg_equal(gfg_json_string(manifest, "operation"), "invert") &&
           !json_object_get(manifest, "schedule");
}

bool gfg_is_rough(const json_t *manifest) {
    return gfg_json_string(manifest, "data_path") ||
           (gfg_json_int(manifest, "total_luts") &&
            (!gfg_json_int(manifest, "luts") || gfg_json_int(manifest, "digit") ||
             json_object_get(manifest, "schedule")));
}

int gfg_field_of_products(const json_t *manifest) {
    return gfg_json_int(manifest, is_parallel_inverter(manifest) ? "cell_q" : "q");
}

const char *gfg_how_proved(const json_t *manifest) {
    return gfg_json_string(manifest, "data_path")
               ? "by the range of each wire, and congruence modulo p"
           : json_object_get(manifest, "schedule")
               ? "by following the exponent through its proved parts"
           : is_parallel_inverter(manifest) ? "on every input"
           : gfg_json_int(manifest, "rank") ? "on every pair of basis elements"
                                            : "on every basis element";
}
