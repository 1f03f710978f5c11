/* A field over GF(2^e) for e > 8, whose coefficients do not fit a byte.
 *
 * The rest of gfgen takes it for a field over F_2, in the basis of its coefficients' bits. Only
 * texts, the reference's product and the constructions look at this. */
#ifndef GFG_ALGEBRA_FIELD_EXTENSION_H
#define GFG_ALGEBRA_FIELD_EXTENSION_H

#include "algebra/field/binary.h"
#include "algebra/field/matrix.h"

typedef struct {
    const gfg_binary *base;
    int n;
    const int *modulus; /* Monic, lowest coefficient first. */
    /* Of some g that generates the field over F_2: its minimal polynomial, and in the columns the
     * bits of its powers. */
    gfg_poly minimal;
    gfg_mat powers;
    const struct gfg_extension_flint *flint;
    bool is_ring;
} gfg_extension;

/* With a NULL `text`, the modulus is x^n + t(x) + a^j, for the least t over F_2 that some small j
 * suits. Rejects a text that is no modulus. */
const gfg_extension *gfg_extension_parse(gfg_ctx *ctx, int e, int n, const char *text,
                                         bool may_be_ring);
/* As in "x^64 + x^3 + x + 2". */
const char *gfg_extension_text(const gfg_extension *field);
/* c = a b, on FLINT. Each has e bits for each coefficient, lowest first. */
void gfg_extension_mul(gfg_elt *c, const gfg_extension *field, const gfg_elt *a, const gfg_elt *b);

#endif
