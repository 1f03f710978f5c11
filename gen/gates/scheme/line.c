#include "gates/scheme/line.h"

#include "algebra/field/modulus.h"
#include "gates/plan/plan_text.h"

gfg_mat gfg_top_coefficients(gfg_fq *fq, int count, int length) {
    const gfg_mat out = gfg_mat_new(fq, count, length);
    for (int i = 0; i < GFG_MIN(count, length); i++)
        gfg_row(out, i)[length - 1 - i] = 1;
    return out;
}

gfg_scheme gfg_line_scheme(const gfg_plan *plan, gfg_mat result) {
    gfg_fq *fq = plan->over;
    const int n = (result.cols + 1) / 2;
    const gfg_ints counts = gfg_plan_places(plan);
    gfg_scheme scheme = {.symmetric = true};
    const gfg_mat operand = gfg_mat_new(fq, gfg_plan_g_degree(plan), n);
    const gfg_mat product = gfg_mat_new(fq, operand.rows, 2 * n - 1);
    for (int degree = 1, row = 0; degree <= counts.len; degree++) {
        const gfg_polys primes = gfg_irreducibles(fq, degree, counts.at[degree - 1]);
        for (int i = 0; i < counts.at[degree - 1]; i++) {
            const bool infinite = degree == 1 && i == 0;
            const gfg_algebra site = {primes.at[infinite ? 0 : i - (degree == 1)],
                                      plan->uses.at[scheme.sites.len].multiplicity};
            const gfg_mat residues =
                infinite ? gfg_top_coefficients(fq, site.multiplicity, product.cols)
                         : gfg_mat_residues(gfg_algebra_modulus(site), product.cols);
            gfg_mat_place(product, row, 0, residues);
            gfg_mat_place(operand, row, 0, gfg_mat_columns(residues, infinite ? n - 1 : 0, n));
            GFG_PUSH(fq->ctx, scheme.sites, site);
            row += residues.rows;
        }
    }
    scheme.side[GFG_SIDE_A] = scheme.side[GFG_SIDE_B] = operand;
    if (!gfg_mat_solve(&scheme.side[GFG_SIDE_C], gfg_mat_transpose(product),
                       gfg_mat_transpose(result)))
        gfg_fail(fq->ctx, "internal error: the places do not determine the product.");
    return scheme;
}
