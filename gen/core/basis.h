/* Which element of the field each coordinate on a port stands for. */
#ifndef GFG_CORE_BASIS_H
#define GFG_CORE_BASIS_H

#include "field/field.h"
#include "field/matrix.h"

typedef struct {
    const char *name; /* In the manifest. */
    /* Column i is basis element i, as a polynomial in x. NULL for the powers of x themselves. */
    gfg_mat (*elements)(const gfg_field *field);
} gfg_basis_kind;

/* The default comes first, and NULL ends it. */
extern const gfg_basis_kind *const gfg_bases[];
/* NULL if there is none. */
const gfg_basis_kind *gfg_basis_named(const char *name);

/* From coordinates to coefficients, and back. The polynomial basis leaves both empty. */
typedef struct {
    const gfg_basis_kind *kind;
    gfg_mat to_field, from_field;
} gfg_basis;

gfg_basis gfg_basis_of(const gfg_basis_kind *kind, const gfg_field *field);
/* One of those two matrices times `columns`. */
gfg_mat gfg_basis_change(gfg_mat change, gfg_mat columns);

#endif
