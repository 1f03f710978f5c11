#include "gates/plan/plan_text.h"

#include <string.h>

#include "algebra/field/field.h"
#include "algebra/field/typed.h"
#include "base/text.h"

static const char separators[] = " ,;[](){}";

static const char *list_of(gfg_ctx *ctx, const char *what, const char *text) {
    const char *typed = gfg_typed(ctx, what, text), *equals = strchr(typed, '=');
    return equals ? equals + 1 : typed;
}

static bool more(const char **at) {
    *at += strspn(*at, separators);
    return **at != '\0';
}

static int next_number(gfg_ctx *ctx, const char **at, const char *what, int least, int most) {
    const int value = gfg_read_number(at);
    if (value < least || value > most)
        gfg_reject(ctx,
                   "%s takes whole numbers from %d to the limit of %d, one for each degree.\n"
                   "Write, for example, --places 3,6,11,15 --multiplicities 3.",
                   what, least, most);
    return value;
}

void gfg_plan_parse(gfg_plan *plan, const char *places, const char *multiplicities) {
    gfg_ctx *ctx = plan->over->ctx;
    const char *n = list_of(ctx, "--places", places);
    const char *u = multiplicities ? list_of(ctx, "--multiplicities", multiplicities) : "";
    plan->uses.at = NULL;
    plan->uses.len = plan->uses.cap = 0;
    for (int degree = 1; more(&n); degree++) {
        if (degree > GFG_MAX_PLACE_DEGREE)
            gfg_reject(ctx, "--places goes beyond the limit of degree %d.", GFG_MAX_PLACE_DEGREE);
        const int count = next_number(ctx, &n, "--places", 0, 2 * GFG_MAX_FIELD_BITS);
        int multiplicity =
            more(&u) ? next_number(ctx, &u, "--multiplicities", count > 0, GFG_MAX_MULTIPLICITY)
                     : 1;
        for (int i = 0; i < count; i++) {
            if (i > 0 && gfg_skip(&u, "/"))
                multiplicity = next_number(ctx, &u, "--multiplicities", 1, GFG_MAX_MULTIPLICITY);
            if (degree * multiplicity > GFG_MAX_SITE)
                gfg_reject(ctx, "a place's degree times its multiplicity is over the limit of %d.",
                           GFG_MAX_SITE);
            GFG_PUSH(ctx, plan->uses, (gfg_use){degree, multiplicity});
        }
        if (*u == '/')
            gfg_reject(ctx, "--multiplicities has more values for degree %d than there are places.",
                       degree);
    }
    while (more(&u))
        if (gfg_read_number(&u) != 1)
            gfg_reject(ctx, "--multiplicities has more entries than --places.");
}

gfg_ints gfg_plan_places(const gfg_plan *plan) {
    gfg_ints counts = {GFG_NEW(plan->over->ctx, int, GFG_MAX_PLACE_DEGREE), 0, 0};
    for (int i = 0; i < plan->uses.len; i++) {
        counts.len = plan->uses.at[i].degree;
        counts.at[counts.len - 1]++;
    }
    return counts;
}

char *gfg_plan_multiplicities_text(const gfg_plan *plan) {
    gfg_text text = gfg_text_new(plan->over->ctx);
    const gfg_ints counts = gfg_plan_places(plan);
    const gfg_use *uses = plan->uses.at;
    for (int d = 0; d < counts.len; uses += counts.at[d++]) {
        int shown = counts.at[d];
        while (shown > 1 && uses[shown - 1].multiplicity == uses[shown - 2].multiplicity)
            shown--;
        gfg_print(&text, "%s%d", d ? "," : "", shown ? uses[0].multiplicity : 1);
        for (int i = 1; i < shown; i++)
            gfg_print(&text, "/%d", uses[i].multiplicity);
    }
    return text.at;
}
