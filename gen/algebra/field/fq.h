/* The base field F_q, q = p^e <= 256.
 *
 * An element is one byte: its coordinates on 1, a, ..., a^(e-1), read as a number in base p, where
 * a is a root of the standard modulus of degree e over F_p. FLINT fills the tables. */
#ifndef GFG_ALGEBRA_FIELD_FQ_H
#define GFG_ALGEBRA_FIELD_FQ_H

#include "base/context.h"

enum { GFG_MAX_Q = 256 };

typedef uint8_t gfg_elt;

typedef struct gfg_fq {
    gfg_ctx *ctx;
    int p, e, q;
    int digit_bits, bits; /* Wires for one digit of F_p, and for one element. */
    gfg_elt modulus[9];   /* The polynomial of a, lowest coefficient first. */
    gfg_elt add[GFG_MAX_Q][GFG_MAX_Q], mul[GFG_MAX_Q][GFG_MAX_Q], neg[GFG_MAX_Q], inv[GFG_MAX_Q];
    struct gfg_zech *zech; /* NULL for a prime field. */
} gfg_fq;

/* The prime of which q is a power, or 0. */
int gfg_characteristic(int q);
int gfg_gcd(int a, int b);
/* base^exponent, saturating at INT_MAX. */
int gfg_power(int base, int exponent);

/* The field with q elements, made once for each context. */
gfg_fq *gfg_fq_get(gfg_ctx *ctx, int q);

static inline gfg_elt gfg_fq_sub(const gfg_fq *fq, gfg_elt a, gfg_elt b) {
    return fq->add[a][fq->neg[b]];
}

static inline gfg_elt gfg_fq_div(const gfg_fq *fq, gfg_elt a, gfg_elt b) {
    return fq->mul[a][fq->inv[b]];
}

gfg_elt gfg_fq_pow(const gfg_fq *fq, gfg_elt a, int exponent);
int gfg_fq_digit(const gfg_fq *fq, gfg_elt a, int index);
/* The sum of coefficients[i] at^i. */
gfg_elt gfg_fq_evaluate(const gfg_fq *fq, const gfg_elt *coefficients, int count, gfg_elt at);
/* The image of each element in a field that contains F_q. It takes a to its least root there. */
gfg_elt *gfg_fq_embed(const gfg_fq *fq, const gfg_fq *over);
/* The bits that carry `a` on a port, and back. Unpacking returns -1 for a pattern not in use. */
int gfg_fq_pack(const gfg_fq *fq, gfg_elt a);
int gfg_fq_unpack(const gfg_fq *fq, int bits);

#endif
