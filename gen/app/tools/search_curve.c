/* Prints rows for gates/plan/good_curves.c. A tool for developers; it is not installed. */
#include <stdio.h>

#include "algebra/curve/count.h"
#include "algebra/curve/curve_text.h"
#include "base/text.h"
#include "gates/plan/curve_search.h"

static void search(gfg_ctx *ctx, void *argument) {
    char **words = argument;
    int value[3];
    for (int i = 0; i < GFG_LENGTH(value); i++)
        value[i] = gfg_read_number(&(const char *){words[i]});
    const int q = value[0], rows = value[1], attempts = value[2];
    if (q > GFG_MAX_Q || !gfg_characteristic(q) || rows < 1 || attempts < 1)
        gfg_reject(ctx, "Q must be a prime power up to 256, and ROWS and ATTEMPTS 1 at least.");
    gfg_fq *fq = gfg_fq_get(ctx, q);
    const gfg_curves curves = gfg_search_curves(fq, rows, attempts);
    if (curves.len == 0)
        gfg_fail(ctx, "found no curve that saves a product.");
    for (int i = 0; i < curves.len; i++) {
        printf("{%d, \"%s\", {", q, gfg_curve_text(&curves.at[i]));
        for (int d = 1; d <= gfg_counted_degrees(fq); d++)
            printf("%d%s", curves.at[i].places[d - 1],
                   d < gfg_counted_degrees(fq) ? ", " : "}},\n");
    }
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fputs("usage: search_curve Q ROWS ATTEMPTS\n", stderr);
        return GFG_STATUS_BAD_INPUT;
    }
    static gfg_ctx ctx;
    const int status = gfg_try(&ctx, search, argv + 1);
    if (status != GFG_STATUS_OK)
        fprintf(stderr, "search_curve: %s\n", ctx.job.message);
    gfg_ctx_clear(&ctx);
    return status;
}
