/* What a core computes on one a and one b. To add an operation, write a file like multiply.c, and
 * add a row to the table in operation.c. */
#ifndef GFG_SPEC_OPERATION_H
#define GFG_SPEC_OPERATION_H

#include "spec/reference.h"

typedef struct gfg_core gfg_core;

/* The result is linear in a and in b, and on x^i and x^j it depends only on i + j. That is what
 * lets a proof cover all inputs. Only gfg_invert is not, and it has proofs of its own. */
typedef struct {
    const char *name; /* In the manifest. */
    bool has_b;
    bool is_unreduced; /* The result has 2 n - 1 coefficients. */
    /* For people, with this subscript on each operand. */
    const char *(*formula)(const gfg_core *core, const char *subscript);
    /* The definition, on FLINT. All values are in the core's basis. */
    void (*compute)(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *a, const gfg_elt *b);
} gfg_operation;

extern const gfg_operation gfg_multiply, gfg_polynomial, gfg_frobenius, gfg_scale, gfg_invert,
    gfg_convert;

/* The default comes first, and NULL ends it. */
extern const gfg_operation *const gfg_operations[];
/* NULL if there is none. */
const gfg_operation *gfg_operation_named(const char *name);

#endif
