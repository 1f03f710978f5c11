/* The user's field F_q[x]/(modulus), and its elements as the ports carry them. */
#ifndef GFG_ALGEBRA_FIELD_FIELD_H
#define GFG_ALGEBRA_FIELD_FIELD_H

#include "algebra/field/extension.h"
#include "algebra/field/field_name.h"

typedef struct {
    gfg_fq *fq;
    int n;
    gfg_poly modulus;
    bool msb;          /* The top of a port holds the coefficient of x^0. */
    const char *basis; /* The one that the field's name implies, or NULL. */
    /* If not NULL, the field as the user named it. The rest is then the same field over F_2. */
    const gfg_extension *extension;
    bool is_ring; /* The modulus is reducible, so this is no field. */
} gfg_field;

/* Reads "2^163", "GF(3**57)", "aes", "B-163" and the like. `modulus` is the user's, "primitive",
 * "conway", or NULL for the field's own. Rejects anything wrong, and notes what has a second
 * reading. */
gfg_field gfg_field_parse(gfg_ctx *ctx, const char *name, const char *modulus);
/* The same, but with `may_be_ring` it takes a reducible modulus too. */
gfg_field gfg_ring_parse(gfg_ctx *ctx, const char *name, const char *modulus, bool may_be_ring);

/* The field as the user named it, for texts. */
typedef struct {
    int q, n, bits;             /* The last are the wires of a coefficient. */
    const char *size, *modulus; /* "3^57" and "x^57 + x^7 + 2". */
    const char *base_modulus;   /* NULL if q is prime. */
} gfg_field_title;

gfg_field_title gfg_title_of(const gfg_field *field);

/* The element that the user calls x. */
gfg_poly gfg_field_x(const gfg_field *field);

/* The user's q is this power of the q of `fq`. */
static inline int gfg_steps_in_power(const gfg_field *field) {
    return field->extension ? field->extension->base->e : 1;
}

/* Wires in a port. */
int gfg_field_width(const gfg_field *field);
/* Where the coefficient of x^i sits in a port, counted in coefficients. It is its own inverse. */
int gfg_field_position(const gfg_field *field, int i);

/* An element is n coefficients, lowest first. */
char *gfg_element_hex(const gfg_field *field, const gfg_elt *element);
/* `count` values of `length` coefficients each, side by side from the low end. `what` names the
 * text in a rejection. */
gfg_elt *gfg_values_parse(const gfg_field *field, const char *what, const char *hex, int count,
                          int length);

#endif
