/* Element i is x^(i - n). Read as polynomials, the ports then have c = a b x^-n. */
#include <string.h>

#include "spec/basis.h"

static gfg_mat elements(const gfg_field *field) {
    const gfg_poly m = field->modulus;
    const gfg_poly first =
        gfg_poly_invmod(gfg_poly_rem(gfg_poly_monomial(m.fq, 1, field->n), m), m);
    if (first.len == 0)
        gfg_reject(m.fq->ctx, "--basis montgomery divides by x, which is zero modulo x.\nGive "
                              "another --modulus, such as x+1.");
    return gfg_mat_times(first, m);
}

/* Montgomery's reduction: multiples of the modulus clear the n lowest coefficients. */
static void multiply(gfg_elt *c, const gfg_field *field, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b) {
    const gfg_fq *fq = field->fq;
    const int n = field->n;
    gfg_elt *whole = GFG_NEW(fq->ctx, gfg_elt, 2 * (int64_t)n);
    gfg_reference_product(whole, reference, a, b, n);
    for (int i = 0; i < n; i++)
        gfg_axpy(fq, whole + i, fq->neg[gfg_fq_div(fq, whole[i], field->modulus.at[0])],
                 field->modulus.at, n + 1);
    memcpy(c, whole + n, (size_t)n);
}

const gfg_basis_kind gfg_montgomery_basis = {"montgomery", elements, .multiply = multiply};
