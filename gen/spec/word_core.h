/* What a core over a large prime computes: the counterpart of spec/core.h. */
#ifndef GFG_SPEC_WORD_CORE_H
#define GFG_SPEC_WORD_CORE_H

#include "algebra/prime/prime_field.h"
#include "hardware/spec.h"
#include "spec/layout.h"
#include "spec/shape.h"

enum { GFG_MOST_MONTGOMERY = 1024, GFG_MOST_CORNERS = 256 };

/* One value for each operand. */
typedef struct {
    gfg_element values[GFG_OPERANDS];
} gfg_operands;

typedef GFG_VEC(gfg_operands) gfg_corners;

typedef struct gfg_word_core {
    gfg_prime_field field;
    const gfg_operation *operation; /* gfg_multiply, gfg_scale or gfg_frobenius. */
    int power;
    gfg_element constant; /* As a port would carry it. */
    int montgomery;       /* A port carries each coefficient times 2 to this power. */
    gfg_sharing sharing;
    gfg_corners corners; /* Test vectors beyond the usual. Each term and lane takes the same. */
} gfg_word_core;

/* The option for the first part of this core that words cannot have, or NULL. */
const char *gfg_beyond_words(const gfg_core *core);
gfg_word_core gfg_word_core_of(const gfg_core *core);
/* Rejects a core and a shape that do not go together. */
void gfg_word_core_check(const gfg_word_core *core, const gfg_shape *shape);

/* The elements on a port. */
static inline int gfg_values_on(const gfg_word_core *core, gfg_port port) {
    return gfg_value_count(&core->sharing, core->operation->has_b, port);
}

/* The operation on one a and one b, as the ports carry them. */
gfg_element gfg_word_result(const gfg_word_core *core, gfg_element a, gfg_element b);
const char *gfg_word_formula(const gfg_word_core *core);
const char *gfg_word_meaning(const gfg_word_core *core);

/* `count` elements side by side, in hexadecimal. `what` names the text in a rejection. */
gfg_element *gfg_elements_parse(const gfg_prime_field *field, const char *what, const char *hex,
                                int count);
/* Tells a user whose text may have been meant as decimal. */
void gfg_note_radix(const gfg_prime_field *field, const char *what, const char *hex);
const char *gfg_element_text(const gfg_prime_field *field, gfg_element element);
void gfg_element_to_wires(uint8_t *bits, const gfg_prime_field *field, int index,
                          gfg_element element);

/* word_spec.c: it points to the core. */
gfg_spec gfg_spec_of_words(const gfg_word_core *core);
/* 0, 1, p - 1 and their like, or a number that a cut into limbs takes to an extreme. */
uint64_t gfg_edge_value(const gfg_prime_field *field, gfg_random *random);

#endif
