#include "app/cli/cli.h"

static void show_readers(const json_t *r) {
    const char *reason = gfg_json_string(r, "one_reader_as");
    const char *second = json_string_value(json_array_get(json_object_get(r, "readers"), 1));
    printf("readers: %s %s%s%s%s\n", gfg_json_string(r, "reader"), second ? "and " : "alone",
           second ? second : "", reason ? ", as " : "", reason ? reason : "");
}

static void show_simulation(const json_t *r) {
    const json_t *simulation = json_object_get(r, "simulation"),
                 *bench = json_object_get(r, "test_bench");
    const char *simulator = gfg_json_string(simulation, "simulator");
    const int vectors = gfg_json_int(simulation, "vectors");
    if (!simulator)
        printf("simulation: not run, as %s\n", gfg_json_string(simulation, "reason"));
    else if (json_object_get(r, "difference"))
        printf("simulation: %s differs\n", simulator);
    else if (json_object_get(r, "mismatch"))
        printf("simulation: %s confirms it\n", simulator);
    else if (json_is_true(json_object_get(simulation, "every_input")))
        printf("simulation: %s agrees on every input\n", simulator);
    else
        printf("simulation: %s agrees on %d vector%s\n", simulator, vectors,
               vectors == 1 ? "" : "s");
    if (json_is_true(json_object_get(bench, "passed")))
        printf("test bench: passed in %s\n", gfg_json_string(bench, "simulator"));
}

void show_verify(const json_t *r) {
    const char *verdict = gfg_json_string(r, "result");
    const json_t *probing = json_object_get(r, "probing"),
                 *conditions = json_object_get(r, "conditions");
    const bool proved = verdict && gfg_equal(verdict, "proved");
    if (proved)
        printf("proved: %s, for all inputs", gfg_json_string(r, "claim"));
    if (verdict)
        printf("%s%s\n", proved ? "" : verdict, json_array_size(conditions) ? ", where" : "");
    for (size_t i = 0; verdict && i < json_array_size(conditions); i++)
        printf("  %s\n", json_string_value(json_array_get(conditions, i)));
    if (json_is_true(json_object_get(r, "handshake")))
        printf("handshake: proved in every state after a reset\n");
    if (json_is_true(json_object_get(r, "sideband")))
        printf("sideband: each in_user leaves with its own result\n");
    if (json_is_true(json_object_get(r, "masking")))
        printf(
            "masking: the domains stay apart, and each crossing has its own mask and a register\n");
    if (json_is_true(json_object_get(probing, "secure")))
        printf("probing: secure with glitches at order %d (%d sets of probes)\n",
               gfg_json_int(probing, "order"), gfg_json_int(probing, "sets"));
    if (verdict) {
        show_readers(r);
        show_simulation(r);
    }
}
