#include "gates/scheme/follow.h"

#include "gates/scheme/elliptic_divisors.h"
#include "gates/scheme/line.h"
#include "gates/scheme/subfield.h"

gfg_scheme gfg_scheme_of_plan(const gfg_problem *problem, const gfg_plan *plan,
                              gfg_algebra algebra) {
    const gfg_algebra above = gfg_subfield_algebra(algebra, plan->over);
    const gfg_divisors divisors =
        plan->curve ? gfg_elliptic_divisors(problem, plan, above) : (gfg_divisors){0};
    const gfg_scheme upper =
        plan->curve ? gfg_curve_scheme(problem, plan, above, &divisors)
                    : gfg_line_scheme(plan, gfg_mat_residues(gfg_algebra_modulus(above),
                                                             2 * gfg_algebra_size(above) - 1));
    return gfg_subfield_descend(&upper, above, algebra);
}
