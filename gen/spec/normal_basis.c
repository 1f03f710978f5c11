#include "spec/normal_basis.h"

gfg_mat gfg_conjugates(gfg_mat frobenius, gfg_poly a) {
    const int n = frobenius.rows;
    const gfg_mat out = gfg_mat_new(a.fq, n, n);
    gfg_poll(a.fq->ctx);
    gfg_axpy(a.fq, out.at, 1, a.at, a.len);
    for (int i = 1; i < n; i++)
        for (int j = 0; j < n; j++)
            gfg_axpy(a.fq, gfg_row(out, i), gfg_row(out, i - 1)[j], gfg_row(frobenius, j), n);
    return out;
}

gfg_mat gfg_normal_elements(const gfg_field *field, gfg_poly beta) {
    const int n = field->n;
    const gfg_mat conjugates = gfg_conjugates(gfg_mat_frobenius(field->modulus), beta),
                  reversed = gfg_mat_new(field->fq, n, n);
    gfg_span span = gfg_span_new(field->fq, n);
    for (int i = 0; i < n; i++) {
        if (!gfg_span_add(&span, gfg_row(conjugates, i)))
            return (gfg_mat){0};
        gfg_mat_place(reversed, n - 1 - i, 0, gfg_mat_rows(conjugates, i, 1));
    }
    return gfg_mat_transpose(reversed);
}

/* Users' own circuits depend on this choice, so the seed must never change. */
static gfg_mat elements(const gfg_field *field) {
    gfg_random random = {1};
    gfg_mat found;
    do
        found = gfg_normal_elements(field, gfg_poly_random(&random, field->modulus));
    while (!found.at);
    return found;
}

const gfg_basis_kind gfg_normal_basis = {"normal", elements, .multiply = NULL};
