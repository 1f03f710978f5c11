/* The formulas that --operation, --terms, --lanes and --addend stand for.
 *
 * A new operation needs its definition on FLINT, in spec/on_tables.c and spec/on_integers.c, and:
 * - if it is linear in a and has no b, nothing: both data paths read its map from that definition;
 * - if it has a b, a case in paths/gates/product_of.c. Its result on x^i and x^j must depend only
 *   on i + j, or the proof does not hold;
 * - if it is a formula, as a square is, a case in gfg_is_derived;
 * - if it has a parameter, a member of gfg_preset. Read that in app/api/core_options.c, print it in
 *   canonical.c, store it in spec/wording.c and output/manifest_read.c, and carry it through
 *   spec/digit_core.c. */
#ifndef GFG_SPEC_PRESET_H
#define GFG_SPEC_PRESET_H

#include "spec/formula.h"

enum { GFG_MAX_TERMS = 64, GFG_MAX_LANES = 64, GFG_MAX_POWER = 1000000 };

/* The result is linear in a and in b, and on x^i and x^j it depends only on i + j. That is what
 * lets a proof cover all inputs. gfg_invert is not, and has proofs of its own. Nor are gfg_square
 * and gfg_written, which stands for any formula of the user's: see gfg_is_derived. */
typedef struct {
    const char *name; /* In the manifest. */
    gfg_operator op;
    bool has_b, is_unreduced;
} gfg_operation;

extern const gfg_operation gfg_multiply, gfg_polynomial, gfg_frobenius, gfg_scale, gfg_invert,
    gfg_convert, gfg_square, gfg_written;
/* The default comes first, and NULL ends it. */
extern const gfg_operation *const gfg_operations[];
/* NULL if there is none. */
const gfg_operation *gfg_operation_named(const char *name);

/* Lane j of c is the sum over the terms i of the operation on value j terms + i of a and value i of
 * b, plus value j of d. */
typedef struct {
    int terms, lanes;
    bool addend;
} gfg_sharing;

typedef struct {
    const gfg_operation *operation;
    gfg_sharing sharing;
    /* Each is 0 unless its operation needs it. See gfg_formula_value. */
    int power;
    const uint8_t *constant;
    const gfg_conversion *to;
    const char *typed; /* The user's word for the operation, such as square, or NULL. */
} gfg_preset;

static inline gfg_preset gfg_one_term_of(gfg_preset preset) {
    preset.sharing = (gfg_sharing){.terms = 1, .lanes = 1};
    return preset;
}

/* As the user gave it, such as "--operation square" or "--formula". */
const char *gfg_operation_option(gfg_ctx *ctx, const gfg_preset *preset);

/* For elements of n coefficients, with so many wires each, over GF(q). */
const gfg_formula *gfg_formula_of(gfg_ctx *ctx, const gfg_preset *preset, int n, int bits,
                                  const char *q);

#endif
