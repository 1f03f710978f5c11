/* What a core computes: an operation in a field and a basis, on so many values and shares.
 *
 * The reference's results, the corner cases and the proof's obligation are derived from this.
 * Nothing here says how the circuit is built, or when it works: see spec/shape.h for that. */
#ifndef GFG_SPEC_CORE_H
#define GFG_SPEC_CORE_H

#include "spec/basis.h"
#include "spec/operation.h"

enum { GFG_MAX_SHARES = 5, GFG_MAX_TERMS = 64, GFG_MAX_LANES = 64, GFG_MAX_POWER = 1000000 };

/* How several results of the operation share one core. Lane j of c is the sum over the terms i of
 * the operation on value j terms + i of a and value i of b, plus value j of d. */
typedef struct {
    int terms, lanes;
    bool addend;
} gfg_sharing;

typedef struct {
    int shares; /* 1 for an unmasked core. */
    bool hpc1;  /* b is refreshed in registers first, with the last bits of r. */
} gfg_protection;

/* The ports c and d of gfg_convert. */
typedef struct {
    gfg_basis basis;
    bool msb;
    gfg_mat change; /* From a's coordinates to those that c would have in a's bit order. */
} gfg_conversion;

struct gfg_core {
    gfg_field field;
    const gfg_operation *operation;
    int power;               /* The K of gfg_frobenius, for the q of `field.fq`. Otherwise 0. */
    const gfg_elt *constant; /* That of gfg_scale, in the core's basis, and otherwise NULL. */
    gfg_basis basis;
    const gfg_conversion *to; /* That of gfg_convert, and otherwise NULL. */
    gfg_sharing sharing;
    gfg_protection protection;
    const char *typed_operation; /* The user's word for it, such as square, or NULL. */
};

static inline const char *gfg_operation_word(const gfg_core *core) {
    return core->typed_operation ? core->typed_operation : core->operation->name;
}

/* Those that --basis can name. The default comes first, and NULL ends it. */
extern const gfg_basis_kind *const gfg_bases[];
/* NULL if there is none. "normal" and "polynomial" depend on the field. */
const gfg_basis_kind *gfg_basis_named(const char *name, const gfg_field *field);

/* The default of every choice: one unmasked product in the polynomial basis. */
gfg_core gfg_plain_core(gfg_field field);

/* The core whose port a has the basis and the bit order of this one's port c. */
gfg_core gfg_result_side(const gfg_core *core);
/* convert.c: from the core's own basis and bit order to these. */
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
           core->sharing.terms * core->field.n;
}

/* Whether a, b and c are each one element of the field, and there is no d. */
bool gfg_core_has_plain_ports(const gfg_core *core);

/* The formula of a core, from that of one term with a subscript on its operands. */
const char *gfg_shared_formula(gfg_ctx *ctx, const gfg_sharing *sharing,
                               const char *(*term)(const void *core, const char *subscript),
                               const void *core);
/* For people: "c = a b + d", and the same with the field and the basis. */
const char *gfg_core_formula(const gfg_core *core);
const char *gfg_core_meaning(const gfg_core *core);

#endif
