/* GF(p^n) for an odd prime of any size, and its arithmetic on FLINT. */
#ifndef GFG_ALGEBRA_PRIME_PRIME_FIELD_H
#define GFG_ALGEBRA_PRIME_PRIME_FIELD_H

#include "algebra/field/field.h"
#include "algebra/prime/residue.h"

enum { GFG_MOST_COEFFICIENTS = 32 };

/* n coefficients, in the order of a port. */
typedef const gfg_big *gfg_element;

/* A basis other than the powers of x. Each matrix is n by n, row after row. */
typedef struct {
    const char *elements; /* For people. */
    const int *to_powers, *from_powers;
} gfg_prime_tower;

typedef struct {
    gfg_ctx *ctx;
    const gfg_prime *p;
    int n;
    gfg_element modulus;          /* Without its leading 1. */
    const gfg_prime_tower *tower; /* Or NULL. */
    bool is_ring;                 /* The modulus is reducible. */
} gfg_prime_field;

/* For a prime q above 2, and up to GFG_MOST_COEFFICIENTS. */
gfg_prime_field gfg_prime_field_of(const gfg_field *field);
/* With the first irreducible one of x^2 + 1, then x^n - w, then x^n - v x - w, and so on. */
gfg_prime_field gfg_standard_prime_field(gfg_ctx *ctx, gfg_big p, int n);
/* The least factor of the modulus, as text, or NULL if it is irreducible. */
const char *gfg_factor_of_modulus(const gfg_prime_field *field);
const char *gfg_prime_modulus_text(const gfg_prime_field *field);

/* Coefficient i is 1, and the others are 0. */
gfg_element gfg_prime_unit(const gfg_prime_field *field, int i);
/* a 2^k, where k may be negative. */
gfg_element gfg_prime_shift(const gfg_prime_field *field, gfg_element a, int k);
gfg_element gfg_prime_mul(const gfg_prime_field *field, gfg_element a, gfg_element b);
/* It is 0 if there is no inverse. */
gfg_element gfg_prime_invert(const gfg_prime_field *field, gfg_element a);
/* a^(p^power) */
gfg_element gfg_prime_frobenius(const gfg_prime_field *field, gfg_element a, int power);
gfg_element gfg_prime_power_of_x(const gfg_prime_field *field, int exponent);

#endif
