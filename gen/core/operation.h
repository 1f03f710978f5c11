/* What a core computes. To add an operation, write a file like multiply.c, and add a row to the
 * table in operation.c. */
#ifndef GFG_CORE_OPERATION_H
#define GFG_CORE_OPERATION_H

#include "core/reference.h"

typedef struct gfg_core gfg_core;

/* The data ports. The operands come first, then the masks, and last the result. */
typedef enum { GFG_PORT_A, GFG_PORT_B, GFG_PORT_R, GFG_PORT_C, GFG_PORTS } gfg_port;
enum { GFG_OPERANDS = GFG_PORT_R, GFG_INPUTS = GFG_PORT_C };

/* `count` values side by side, each of `length` coefficients. An absent port has a count of 0. */
typedef struct {
    int count, length;
} gfg_shape;

/* Value `c` of the result gains a map of value `a` and value `b`. One of those may be GFG_ABSENT.
 * The map is linear in each, and on x^i and x^j it depends only on i + j. Summands that read the
 * same ports have the same map. */
typedef struct {
    int a, b, c;
} gfg_summand;

enum { GFG_ABSENT = -1 };
typedef GFG_VEC(gfg_summand) gfg_summands;

typedef struct {
    const char *name;    /* In the manifest. It is also the verb in a verdict. */
    const char *formula; /* For people. */
    /* Of an operand or the result. */
    gfg_shape (*shape)(const gfg_core *core, gfg_port port);
    /* The definition, on FLINT, in the polynomial basis. */
    void (*compute)(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                    const gfg_elt *const operands[GFG_OPERANDS]);
    /* The result as a sum, which is what lets a proof cover all inputs. */
    void (*summands)(gfg_summands *out, const gfg_core *core);
} gfg_operation;

/* The default comes first, and NULL ends it. */
extern const gfg_operation *const gfg_operations[];
/* NULL if there is none. */
const gfg_operation *gfg_operation_named(const char *name);

#endif
