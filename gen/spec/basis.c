#include "spec/basis.h"

#include <string.h>

#include "base/text.h"

const gfg_basis_kind gfg_polynomial_basis = {.name = "polynomial"};

/* If the definition takes each x^i and x to x^(i + 1), and has the same 1, then the change of basis
 * is an isomorphism of fields. */
static bool obeys_definition(const gfg_basis *basis, const gfg_field *field) {
    const int n = field->n;
    const gfg_reference *reference = gfg_reference_new(field, 0);
    const gfg_mat powers =
        gfg_mat_transpose(gfg_mat_mul(basis->from_field, gfg_mat_residues(field->modulus, n + 1)));
    gfg_elt *product = GFG_NEW(field->fq->ctx, gfg_elt, n);
    basis->kind->multiply(product, field, reference, powers.at, powers.at);
    bool obeys = memcmp(product, powers.at, (size_t)n) == 0;
    for (int i = 0; i < n && obeys; i++) {
        const uint64_t mark = gfg_mark(field->fq->ctx);
        basis->kind->multiply(product, field, reference, gfg_row(powers, i), gfg_row(powers, 1));
        obeys = memcmp(product, gfg_row(powers, i + 1), (size_t)n) == 0;
        gfg_release(field->fq->ctx, mark);
    }
    return obeys;
}

gfg_basis gfg_basis_of(const gfg_basis_kind *kind, const gfg_field *field) {
    if (!kind->elements)
        return (gfg_basis){.kind = kind};
    const gfg_mat to_field = kind->elements(field);
    const gfg_basis basis = {kind, to_field, gfg_mat_inverse(to_field)};
    if (kind->multiply && !obeys_definition(&basis, field))
        gfg_fail(field->fq->ctx, "internal error: the %s basis breaks its own definition.",
                 kind->name);
    return basis;
}

gfg_mat gfg_basis_change(gfg_mat change, gfg_mat columns) {
    return change.at ? gfg_mat_mul(change, columns) : columns;
}

void gfg_basis_apply(gfg_elt *out, const gfg_field *field, gfg_mat change, const gfg_elt *vector) {
    const gfg_fq *fq = field->fq;
    gfg_elt *sums = GFG_NEW(fq->ctx, gfg_elt, field->n);
    for (int i = 0; i < change.rows; i++)
        sums[i] = gfg_dot(fq, gfg_row(change, i), vector, change.cols);
    memmove(out, change.at ? sums : vector, (size_t)field->n);
}

void gfg_basis_mul(gfg_elt *c, const gfg_field *field, const gfg_basis *basis,
                   const gfg_reference *reference, const gfg_elt *a, const gfg_elt *b) {
    if (basis->kind->multiply) {
        basis->kind->multiply(c, field, reference, a, b);
        return;
    }
    gfg_elt *other = GFG_NEW(field->fq->ctx, gfg_elt, field->n);
    gfg_basis_apply(c, field, basis->to_field, a);
    gfg_basis_apply(other, field, basis->to_field, b);
    gfg_reference_mul(c, reference, c, other);
    gfg_basis_apply(c, field, basis->from_field, c);
}
