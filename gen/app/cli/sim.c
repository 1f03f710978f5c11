#include "app/cli/cli.h"

void show_sim(const json_t *r) {
    if (json_is_true(json_object_get(r, "passed")))
        printf("PASS: %d corner cases and %d random vectors match FLINT in %s (seed %d)\n",
               gfg_json_int(r, "corner_cases"), gfg_json_int(r, "vectors"),
               gfg_json_string(r, "simulator"), gfg_json_int(r, "seed"));
    else
        printf("FAIL in %s (seed %d)\n", gfg_json_string(r, "simulator"), gfg_json_int(r, "seed"));
}
