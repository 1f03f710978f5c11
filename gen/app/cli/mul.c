#include "app/cli/cli.h"

void show_mul(const json_t *r) {
    puts(gfg_json_string(r, "c"));
}
