#include "search/fit.h"

#include "hardware/budget.h"
#include "search/inverter.h"
#include "search/margins.h"

typedef struct {
    int most;
    int least; /* Of all that were tried, or 0 if none could be built. */
    int tried, most_tries;
} fitting;

static bool takes(fitting *f, int luts) {
    if (luts && (!f->least || luts < f->least))
        f->least = luts;
    return luts && luts <= f->most;
}

static bool fits(fitting *f, const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_progress_round(ctx, "shape", ++f->tried, f->most_tries);
    gfg_design design;
    const int luts = gfg_build_any(&design, request) ? gfg_most_luts(&design) : 0;
    gfg_release(ctx, mark);
    gfg_progress_round(ctx, NULL, 0, 0);
    return takes(f, luts);
}

static bool allows_digits(const gfg_request *r) {
    return (r->core.operation == &gfg_multiply || gfg_has_schedule(&r->core)) &&
           !r->core.field.extension && !r->shape.prepared && !r->paper &&
           !gfg_any_given(&r->given) && !(r->construction && r->construction->only_reduced);
}

static gfg_request reshaped(const gfg_request *request, int stages, int digit) {
    gfg_request out = *request;
    out.levels = 0;
    out.shape.stages = stages;
    out.shape.digit = digit;
    return out;
}

/* Each is the least that takes so few cycles, and they start with the narrowest. */
static gfg_ints useful_digits(gfg_ctx *ctx, int n) {
    gfg_ints digits = {0};
    for (int digit = 1; digit < n; digit++)
        if (digit == 1 || (n - 1) / digit < (n - 1) / (digit - 1))
            GFG_PUSH(ctx, digits, digit);
    return digits;
}

/* A pipeline's logic may be a little larger than that of one stage, which therefore goes first. */
gfg_request gfg_fit_request(const gfg_request *request, int most_luts) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    const gfg_ints digits =
        allows_digits(request) ? useful_digits(ctx, request->core.field.n) : (gfg_ints){0};
    fitting f = {most_luts, .most_tries = 1 + gfg_width_for(digits.len)};
    const gfg_request single = reshaped(request, 1, 0);
    if (fits(&f, &single))
        return fits(&f, request) ? *request : single;
    int fitted = -1;
    for (int too_wide = digits.len; fitted + 1 < too_wide;) {
        const int middle = (fitted + too_wide) / 2;
        const gfg_request serial = reshaped(request, 0, digits.at[middle]);
        *(fits(&f, &serial) ? &fitted : &too_wide) = middle;
    }
    if (!f.least)
        gfg_reject(ctx, "%s", gfg_design_refusal(request));
    if (fitted < 0)
        gfg_reject_luts(ctx, most_luts, f.least);
    return reshaped(request, 0, digits.at[fitted]);
}

gfg_word_request gfg_fit_word_request(const gfg_word_request *request, int most_luts) {
    gfg_ctx *ctx = request->core.field.ctx;
    fitting f = {.most = most_luts};
    for (int ample = 0; ample <= (request->budget == GFG_NO_BUDGET); ample++) {
        gfg_word_request own = *request;
        own.budget = ample ? GFG_AMPLE_BUDGET : own.budget;
        const uint64_t mark = gfg_mark(ctx);
        gfg_word_design design;
        if (!gfg_word_design_plan(&design, &own))
            return own;
        const int luts = gfg_most_word_luts(&design);
        gfg_release(ctx, mark);
        if (takes(&f, luts))
            return own;
    }
    gfg_reject_luts(ctx, most_luts, f.least);
}
