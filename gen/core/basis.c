#include "core/basis.h"

#include "base/text.h"

static const gfg_basis_kind polynomial = {"polynomial", NULL};

const gfg_basis_kind *const gfg_bases[] = {&polynomial, NULL};

const gfg_basis_kind *gfg_basis_named(const char *name) {
    const gfg_basis_kind *const *row = gfg_bases;
    while (*row && !gfg_equal((*row)->name, name))
        row++;
    return *row;
}

gfg_basis gfg_basis_of(const gfg_basis_kind *kind, const gfg_field *field) {
    if (!kind->elements)
        return (gfg_basis){.kind = kind};
    const gfg_mat to_field = kind->elements(field);
    return (gfg_basis){kind, to_field, gfg_mat_inverse(to_field)};
}

gfg_mat gfg_basis_change(gfg_mat change, gfg_mat columns) {
    return change.at ? gfg_mat_mul(change, columns) : columns;
}
