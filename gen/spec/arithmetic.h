/* The operations of a formula, by their definitions on FLINT, for each way to hold a field. A value
 * is its wires, with a byte for each, as a port carries it. */
#ifndef GFG_SPEC_ARITHMETIC_H
#define GFG_SPEC_ARITHMETIC_H

#include "spec/layout.h"

/* Those from 0 up are the patterns of the corner cases, which repeat after GFG_PATTERNS. */
enum { GFG_ON_AN_EDGE = -2, GFG_AT_RANDOM, GFG_PATTERNS = 6 };

typedef struct {
    /* What `apply` needs for a value with this power. It may be NULL. */
    const gfg_reference *(*prepare)(const gfg_core *core, int power);
    /* For the operators from a sum to a conversion. `out` is neither operand. */
    void (*apply)(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
                  const gfg_formula_value *value, const uint8_t *x, const uint8_t *y);
    /* Sets coefficient i of a value that has `length`. */
    void (*draw)(uint8_t *out, const gfg_core *core, int i, int length, int how,
                 gfg_random *random);
    /* `count` values side by side, as a user types them. `what` names the text in a rejection. */
    const uint8_t *(*parse)(const gfg_core *core, const char *what, const char *text, int count,
                            int length);
    /* NULL if x is zero, or lacks an inverse that this needs. */
    const uint8_t *(*power_of_x)(const gfg_core *core, int exponent);
    /* A circuit may be wrong on one random input in billions, so vectors aim at the edges. */
    bool has_edges;
} gfg_arithmetic;

extern const gfg_arithmetic gfg_on_tables, gfg_on_integers;

static inline const gfg_arithmetic *gfg_arithmetic_of(const gfg_core *core) {
    return core->prime.p ? &gfg_on_integers : &gfg_on_tables;
}

/* arithmetic.c */
const gfg_base_field *gfg_base_field_of(const gfg_core *core);
/* The wires of 1, as a port carries it. */
const uint8_t *gfg_one_in(const gfg_core *core);
/* As `apply`, and for the operators that need no more than that. Only an embedding reads `base`. */
void gfg_apply(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
               const gfg_base_field *base, const gfg_formula_value *value, const uint8_t *x,
               const uint8_t *y);

/* on_integers.c */
gfg_element gfg_element_of_wires(const gfg_prime_field *field, const uint8_t *bits);
/* `bits` may be NULL, for new memory. Returns it. */
uint8_t *gfg_element_to_wires(uint8_t *bits, const gfg_prime_field *field, gfg_element element);
/* 0, 1, p - 1 and their like, or a number that a cut into limbs takes to an extreme. */
gfg_big gfg_edge_value(const gfg_prime *p, gfg_random *random);
/* Tells a user whose text may have been meant as decimal. */
void gfg_note_radix(const gfg_core *core, const char *what, const char *hex);

#endif
