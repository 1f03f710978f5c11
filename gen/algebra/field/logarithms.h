/* A small extension of F_q, whose elements are their logarithms. */
#ifndef GFG_ALGEBRA_FIELD_LOGARITHMS_H
#define GFG_ALGEBRA_FIELD_LOGARITHMS_H

#include "algebra/field/fq.h"

enum { GFG_MAX_LOGARITHMS = 1 << 16 };

/* The elements are 0 .. zero - 1, which are powers of a generator, and `zero`. */
typedef struct {
    int zero;
    int of_base[GFG_MAX_Q]; /* The elements of F_q. */
    int *plus_one;          /* Zech's logarithms. */
    gfg_ints leaders;       /* The least of each set of conjugates over F_q, */
    int *set_of, *sizes;    /* each element's index in that list, and the size of each set. */
} gfg_logarithms;

/* F_(q^degree), made once for each context. It has at most GFG_MAX_LOGARITHMS elements. */
const gfg_logarithms *gfg_logarithms_of(gfg_fq *fq, int degree);

static inline int gfg_log_mul(const gfg_logarithms *field, int a, int b) {
    if (a == field->zero || b == field->zero)
        return field->zero;
    return a + b < field->zero ? a + b : a + b - field->zero;
}

static inline int gfg_log_add(const gfg_logarithms *field, int a, int b) {
    if (a == field->zero || b == field->zero)
        return GFG_MIN(a, b);
    return gfg_log_mul(field, GFG_MIN(a, b), field->plus_one[a < b ? b - a : a - b]);
}

/* For an exponent below 2^15. */
static inline int gfg_log_pow(const gfg_logarithms *field, int a, int exponent) {
    return a == field->zero && exponent ? a : a * exponent % field->zero;
}

#endif
