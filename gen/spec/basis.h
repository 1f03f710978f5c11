/* Which element of the field each coordinate on a port stands for. */
#ifndef GFG_SPEC_BASIS_H
#define GFG_SPEC_BASIS_H

#include "algebra/field/matrix.h"
#include "spec/reference.h"

typedef struct {
    const char *name; /* In the manifest. */
    /* Column i is basis element i, as a polynomial in x. It rejects a field that has no such basis.
     * NULL for the powers of x themselves, and for a basis that the user lists. */
    gfg_mat (*elements)(const gfg_field *field);
    /* For the reference: the product by the basis's own definition, which does not use those
     * elements. NULL if they are the definition. `c` is neither operand. */
    void (*multiply)(gfg_elt *c, const gfg_field *field, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b);
    bool is_listed; /* A folder keeps its elements. */
} gfg_basis_kind;

extern const gfg_basis_kind gfg_polynomial_basis, gfg_montgomery_basis, gfg_tower_basis,
    gfg_normal_basis, gfg_gaussian_basis, gfg_listed_basis;
/* The polynomial basis of a field that has an `extension`. */
extern const gfg_basis_kind gfg_coefficient_basis;
/* In a request it has no elements yet, and stands for whichever basis the construction picks. */
extern const gfg_basis_kind gfg_native_basis;

/* From coordinates to coefficients, and back. The polynomial basis leaves both empty. */
typedef struct {
    const gfg_basis_kind *kind;
    gfg_mat to_field, from_field;
} gfg_basis;

/* Checks the elements against the kind's own definition. */
gfg_basis gfg_basis_of(const gfg_basis_kind *kind, const gfg_field *field);
/* One of those two matrices times `columns`, or times one vector. `out` may be `vector`. */
gfg_mat gfg_basis_change(gfg_mat change, gfg_mat columns);
void gfg_basis_apply(gfg_elt *out, const gfg_field *field, gfg_mat change, const gfg_elt *vector);

/* The reference's product, on coordinates. `c` is neither operand. */
void gfg_basis_mul(gfg_elt *c, const gfg_field *field, const gfg_basis *basis,
                   const gfg_reference *reference, const gfg_elt *a, const gfg_elt *b);

#endif
