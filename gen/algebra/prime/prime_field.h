/* GF(p^n) for an odd prime below 2^64. An element is n coefficients, in the order of a port. */
#ifndef GFG_ALGEBRA_PRIME_PRIME_FIELD_H
#define GFG_ALGEBRA_PRIME_PRIME_FIELD_H

#include "algebra/field/field.h"

enum { GFG_MOST_COEFFICIENTS = 32 };

typedef struct {
    uint64_t at[GFG_MOST_COEFFICIENTS];
} gfg_element;

/* A basis other than the powers of x. Each matrix is n by n, row after row. */
typedef struct {
    const char *elements; /* For people. */
    const int *to_powers, *from_powers;
} gfg_prime_tower;

/* A field as its users name it. */
typedef struct {
    const char *name;
    uint64_t p;
    int n;
    const char *modulus;
    const char *remark; /* On another modulus that is in use, or NULL. */
    const gfg_prime_tower *tower;
} gfg_prime_name;

extern const gfg_prime_name gfg_prime_names[];
extern const int gfg_prime_name_count;

typedef struct {
    gfg_ctx *ctx;
    uint64_t p;
    int bits, n;
    gfg_element modulus;          /* Without its leading 1. */
    const gfg_prime_tower *tower; /* Or NULL. */
} gfg_prime_field;

/* prime_name.c: whether --field names one whose prime is above 256. Rejects a large composite. */
bool gfg_is_large_prime_field(gfg_ctx *ctx, const char *name);
/* Any other name as gfg_field_parse takes it, with a size such as 2^7 - 1 worked out. */
const char *gfg_worked_out_field(gfg_ctx *ctx, const char *name);
/* For a large prime's name. `modulus` is the user's, or NULL. */
gfg_prime_field gfg_prime_field_parse(gfg_ctx *ctx, const char *name, const char *modulus);
/* The name whose prime, modulus and basis these are, or NULL. */
const gfg_prime_name *gfg_name_of(const gfg_prime_field *field);

/* Gives the field the tower that some name has for it. Returns false if none has. */
bool gfg_take_tower(gfg_prime_field *field);

/* For a prime q above 2, and up to GFG_MOST_COEFFICIENTS. */
gfg_prime_field gfg_prime_field_of(const gfg_field *field);
/* With the first irreducible one of x^2 + 1, then x^n - w, then x^n - v x - w, and so on. */
gfg_prime_field gfg_standard_prime_field(gfg_ctx *ctx, uint64_t p, int n);
/* The least factor of the modulus, as text, or NULL if it is irreducible. */
const char *gfg_factor_of_modulus(const gfg_prime_field *field);
const char *gfg_prime_modulus_text(const gfg_prime_field *field);

/* The reference, on FLINT. */
gfg_element gfg_prime_mul(const gfg_prime_field *field, gfg_element a, gfg_element b);
/* It is 0 for 0. */
gfg_element gfg_prime_invert(const gfg_prime_field *field, gfg_element a);
/* a^(p^power) */
gfg_element gfg_prime_frobenius(const gfg_prime_field *field, gfg_element a, int power);
gfg_element gfg_prime_power_of_x(const gfg_prime_field *field, int exponent);

#endif
