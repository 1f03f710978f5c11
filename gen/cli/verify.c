#include "cli/cli.h"

void show_verify(const json_t *r) {
    const char *verdict = gfg_json_string(r, "result");
    const json_t *probing = json_object_get(r, "probing");
    if (verdict && gfg_equal(verdict, "proved"))
        printf("proved: c = a b in GF(%s), modulo %s, for all inputs\n",
               gfg_json_string(r, "field"), gfg_json_string(r, "modulus"));
    else if (verdict)
        printf("%s\n", verdict);
    if (json_is_true(json_object_get(probing, "secure")))
        printf("probing: secure with glitches at order %d (%d sets of probes)\n",
               gfg_json_int(probing, "order"), gfg_json_int(probing, "sets"));
}
