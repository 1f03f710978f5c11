/* What a core computes: a formula in a field, on so many shares.
 *
 * Nothing here says how the circuit is built, or when it works: see spec/shape.h for that. */
#ifndef GFG_SPEC_CORE_H
#define GFG_SPEC_CORE_H

#include "algebra/prime/prime_field.h"
#include "spec/derivation.h"
#include "spec/preset.h"

enum {
    GFG_MAX_SHARES = 5,
    GFG_MOST_MONTGOMERY = 1024,
    GFG_MOST_CORNERS = 256,
    GFG_MORE_TWISTS = 32
};

typedef struct {
    int shares; /* 1 for an unmasked core. */
    bool hpc1;  /* b is refreshed in registers first, with the last bits of r. */
} gfg_protection;

/* The field that the user's coefficients are in, within the whole. */
typedef struct {
    int digits;           /* Over GF(p). */
    const uint8_t *units; /* For each of those, the wires of the element that it counts. */
} gfg_base_field;

/* A test vector beyond the usual. Each bus repeats the wires of gfg_corner_length coefficients. */
typedef struct {
    const uint8_t *wires[GFG_OPERANDS];
} gfg_corner;
typedef GFG_VEC(gfg_corner) gfg_corners;

typedef struct {
    gfg_ctx *ctx;
    /* Its field is held in one of two ways, and the other is all zeros. On tables, for a q of up to
     * 256, it may have any basis. */
    gfg_field field;
    gfg_basis basis;
    /* On integers, for any odd prime, a port carries each coefficient times 2^montgomery. */
    gfg_prime_field prime;
    int montgomery;
    const gfg_formula *formula;
    const gfg_preset
        *preset; /* What that was written from. Its operation is gfg_written for a user's. */
    const gfg_derivation *derivation; /* NULL until a search or a manifest gives it one. */
    const gfg_base_field *base; /* NULL unless the field is seen over a smaller one than that. */
    gfg_protection protection;
    gfg_corners corners;
} gfg_core;

/* The default of every choice: one unmasked product in the polynomial basis. */
gfg_core gfg_plain_core(gfg_field field);
gfg_core gfg_plain_prime_core(gfg_prime_field prime);
/* The same field, with this preset's formula. */
gfg_core gfg_core_with(gfg_core core, gfg_preset preset);
gfg_core gfg_with_sharing(gfg_core core, int terms, int lanes);
/* Or with one that the user wrote. */
gfg_core gfg_core_of_formula(gfg_core core, const gfg_formula *formula);

/* Whether no construction builds it as it stands, so that it is built from a derivation. */
static inline bool gfg_is_derived(const gfg_core *core) {
    const gfg_operation *operation = core->preset->operation;
    return operation == &gfg_written || operation == &gfg_square ||
           (operation == &gfg_invert && core->prime.p);
}

/* The option for the first part of a core on tables, with this preset, that one on integers cannot
 * have, or NULL. */
const char *gfg_beyond_integers(const gfg_core *core, const gfg_preset *preset);
/* The same core on the same wires, if that is NULL. One that is on integers already stays so. */
gfg_core gfg_over_integers(const gfg_core *core);

/* Whether its modulus is reducible. The code still calls that its field. */
static inline bool gfg_is_ring(const gfg_core *core) {
    return core->field.is_ring || core->prime.is_ring;
}

/* The coefficients of an element, and the wires of each. */
static inline int gfg_core_length(const gfg_core *core) {
    return core->prime.p ? core->prime.n : core->field.n;
}

static inline int gfg_core_bits(const gfg_core *core) {
    return core->prime.p ? core->prime.p->bits : core->field.fq->bits;
}

static inline int gfg_core_width(const gfg_core *core) {
    return gfg_core_length(core) * gfg_core_bits(core);
}

/* The terms of all lanes. A user's formula counts as one. */
static inline int gfg_terms_in(const gfg_core *core) {
    return core->preset->sharing.terms * core->preset->sharing.lanes;
}

/* Whether it multiplies two values. A derived core has its derivation. */
bool gfg_multiplies(const gfg_core *core);

static inline int gfg_corner_length(const gfg_core *core) {
    return core->formula->source ? core->formula->sizes[GFG_PORT_A] : gfg_core_length(core);
}

static inline gfg_big gfg_core_p(const gfg_core *core) {
    return core->prime.p ? core->prime.p->value : gfg_big_of(core->field.fq->p);
}

/* The wires of a digit in GF(p), and the digits of an element. */
static inline int gfg_digit_bits(const gfg_core *core) {
    return core->prime.p ? core->prime.p->bits : core->field.fq->digit_bits;
}

static inline int gfg_core_degree(const gfg_core *core) {
    return gfg_core_width(core) / gfg_digit_bits(core);
}

/* The powers a^(p^t) have a t below this. In a field they then repeat. */
static inline int gfg_core_twists(const gfg_core *core) {
    return gfg_core_degree(core) + gfg_is_ring(core) * GFG_MORE_TWISTS;
}

/* Its formula's ports, on the buses. */
gfg_named_ports gfg_named_ports_of(const gfg_core *core);

/* Those that --basis can name. The default comes first, and NULL ends it. */
extern const gfg_basis_kind *const gfg_bases[];
/* NULL if there is none. "normal" and "polynomial" depend on the field. */
const gfg_basis_kind *gfg_basis_named(const char *name, const gfg_field *field);
/* The core whose port a has the basis and the bit order of this one's port c. */
gfg_core gfg_result_side(const gfg_core *core);
/* From the core's own basis and bit order to these. */
const gfg_conversion *gfg_conversion_to(const gfg_core *core, gfg_basis basis, bool msb);

static inline bool gfg_core_masked(const gfg_core *core) {
    return core->protection.shares > 1;
}

/* The number of the pair {i, j} among all pairs of distinct shares. */
static inline int gfg_pair_number(int i, int j) {
    return GFG_MAX(i, j) * (GFG_MAX(i, j) - 1) / 2 + GFG_MIN(i, j);
}

/* The masks of HPC1's refresh: for each such pair, as many as the bits in a share of b. */
static inline int gfg_refresh_bits(const gfg_core *core) {
    return core->protection.hpc1 * gfg_pair_number(core->protection.shares, 0) *
           core->preset->sharing.terms * core->field.n;
}

/* Whether a, b and c are each one element of the field, and there is no d. */
bool gfg_core_has_plain_ports(const gfg_core *core);

#endif
