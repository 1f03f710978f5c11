#include "app/cli/cli.h"

void show_mul(const json_t *r) {
    json_t *outputs = json_object_get(r, "outputs");
    if (!outputs)
        puts(gfg_json_string(r, "c"));
    for (void *entry = json_object_iter(outputs); entry;
         entry = json_object_iter_next(outputs, entry))
        printf("%s=%s\n", json_object_iter_key(entry),
               json_string_value(json_object_iter_value(entry)));
}
