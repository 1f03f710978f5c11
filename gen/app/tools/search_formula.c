/* Prints a row for gates/plan/stored.c. A tool for developers; it is not installed. */
#include <stdio.h>

#include "algebra/field/modulus.h"
#include "base/text.h"
#include "gates/plan/rule_search.h"

static void search(gfg_ctx *ctx, void *argument) {
    char **words = argument;
    int value[4];
    for (int i = 0; i < GFG_LENGTH(value); i++)
        value[i] = gfg_read_number(&(const char *){words[i]});
    const int q = value[0], degree = value[1], multiplicity = value[2], rank = value[3];
    if (q > 16 || !gfg_characteristic(q) || degree < 1 || multiplicity < 1 ||
        gfg_power(gfg_power(q, degree), multiplicity) > 4096)
        gfg_reject(ctx, "Q must be a prime power up to 16, and the algebra no larger than 4096.");
    const gfg_poly modulus =
        gfg_poly_pow(gfg_standard_modulus(gfg_fq_get(ctx, q), degree), multiplicity);
    const int *forms = gfg_search_rule(modulus, rank, 2000000);
    if (!forms)
        gfg_fail(ctx, "found no formula of rank %d.", rank);
    printf("{%d, %d, %d, %d, false, {", q, degree, multiplicity, rank);
    for (int k = 0; k < rank; k++)
        printf("%d%s", forms[k], k + 1 < rank ? ", " : "}},\n");
}

int main(int argc, char **argv) {
    if (argc != 5) {
        fputs("usage: search_formula Q DEGREE MULTIPLICITY RANK\n", stderr);
        return GFG_STATUS_BAD_INPUT;
    }
    static gfg_ctx ctx;
    const int status = gfg_try(&ctx, search, argv + 1);
    if (status != GFG_STATUS_OK)
        fprintf(stderr, "search_formula: %s\n", ctx.job.message);
    gfg_ctx_clear(&ctx);
    return status;
}
