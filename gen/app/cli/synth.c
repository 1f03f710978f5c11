#include "app/cli/cli.h"

static void show_gates(const json_t *r) {
    const int gates = gfg_json_int(r, "gates"), ands = gfg_json_int(r, "and"),
              xors = gfg_json_int(r, "xor");
    printf("gates        %d (%d AND, %d XOR", gates, ands, xors);
    /* The cells count the handshake's gates too, so only without one do they tell the other kinds.
     */
    const int ors =
        gfg_json_int(r, "control_gates") ? 0 : gfg_json_int(json_object_get(r, "cells"), "$_OR_");
    if (ors)
        printf(", %d OR", ors);
    if (gates > ands + xors + ors)
        printf(", %d other", gates - ands - xors - ors);
    printf(")\n");
    if (json_is_true(json_object_get(r, "of_integers")))
        printf("multipliers  %d of integers\n", gfg_json_int(r, "products"));
    else
        printf("multipliers  %d in GF(%d)\n", gfg_json_int(r, "products"),
               gfg_json_int(r, "cell_q"));
    printf("adders       %d\n", gfg_json_int(r, "additions"));
    if (gfg_json_int(r, "control_gates"))
        printf("handshake    %d more gate%s\n", gfg_json_int(r, "control_gates"),
               gfg_plural(gfg_json_int(r, "control_gates")));
}

void show_synth(const json_t *r) {
    printf("target       %s\n", gfg_json_string(r, "target"));
    if (json_object_get(r, "gates"))
        show_gates(r);
    else if (json_object_get(r, "area"))
        printf("area         %.1f, in the library's unit\nGE           %.0f gate equivalents, each "
               "the area of %s\n",
               json_number_value(json_object_get(r, "area")),
               json_number_value(json_object_get(r, "gate_equivalents")),
               gfg_json_string(r, "nand2"));
    else
        printf("LUTs         %d\n", gfg_json_int(r, "luts"));
    if (gfg_json_int(r, "dsps"))
        printf("DSP blocks   %d\n", gfg_json_int(r, "dsps"));
    printf("flip-flops   %d\ndepth        %d\n", gfg_json_int(r, "flip_flops"),
           gfg_json_int(r, "depth"));
    const json_t *prepare = json_object_get(r, "prepare");
    const bool in_gates = json_object_get(prepare, "gates");
    if (json_object_get(prepare, "area"))
        printf("prepare      %.0f more gate equivalents, at depth %d\n",
               json_number_value(json_object_get(prepare, "gate_equivalents")),
               gfg_json_int(prepare, "depth"));
    else if (prepare)
        printf("prepare      %d more %s, at depth %d\n",
               gfg_json_int(prepare, in_gates ? "gates" : "luts"), in_gates ? "gates" : "LUTs",
               gfg_json_int(prepare, "depth"));
    if (json_object_get(r, "mhz"))
        printf("device       %s\nclock        %.1f MHz%s\nwrapper      %d more LUTs, %d more "
               "flip-flops\n",
               gfg_json_string(r, "device"), json_number_value(json_object_get(r, "mhz")),
               json_is_true(json_object_get(r, "spread")) ? ", spread out to route" : "",
               gfg_json_int(r, "wrapper_luts"), gfg_json_int(r, "wrapper_flip_flops"));
    const json_t *check = json_object_get(r, "check"),
                 *commands = json_object_get(check, "commands");
    for (size_t i = 0; i < json_array_size(commands); i++)
        printf("%-12s the netlist of %s %s\n", i ? "" : "check",
               json_string_value(json_array_get(commands, i)),
               i + 1 < json_array_size(commands) || json_is_true(json_object_get(check, "passed"))
                   ? "passes the test bench"
               : json_object_get(check, "failure") ? "fails the test bench"
                                                   : "could not be simulated");
    printf("script, log  %s, %s\n", gfg_json_string(r, "script"), gfg_json_string(r, "log"));
}
