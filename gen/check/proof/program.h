/* A netlist, compiled for the proof's simulation.
 *
 * The values of b run side by side in lanes, and those of a one after another. So a wire that no b
 * reaches is one scalar in each pass, and a wire that no a reaches is computed once. A product of
 * the two is then a multiple of a vector, and a tree of additions is one long sum. */
#ifndef GFG_CHECK_PROOF_PROGRAM_H
#define GFG_CHECK_PROOF_PROGRAM_H

#include "gates/netlist/netlist.h"

/* The inputs that have a path to a node. The addend and the masks count with b. */
enum { GFG_FROM_A = 1, GFG_FROM_B = 2 };

/* The gates without b, the gates without a, and the rest. */
typedef enum { GFG_A_SIDE, GFG_B_SIDE, GFG_BOTH_SIDES, GFG_CODES } gfg_side;

/* Slot 0 holds zeros, and slot 1 + v holds node v, for the constant and the inputs. */
enum { GFG_ZEROS, GFG_ONES };
/* No sum has more addends, so that one over bytes fits in 32 bits. */
enum { GFG_MAX_ADDENDS = 4096 };
/* Code ends with this many idle addends, so that its reader may look ahead. */
enum { GFG_LOOKAHEAD = 12 };

/* k, times one of the pass's scalars, times the vector in a slot. Scalar 0 is 1. */
typedef struct {
    int slot;
    unsigned k : 8, scalar : 24;
} gfg_addend;

/* Writes the sum of the next `count` addends to a slot that none of them reads. A negative count
 * asks for the product of the next two, and is minus that product's node. */
typedef struct {
    int slot, count;
} gfg_instruction;

typedef struct {
    GFG_VEC(gfg_instruction) instructions;
    GFG_VEC(gfg_addend) addends;
} gfg_code;

typedef struct {
    gfg_code code[GFG_CODES];
    int slots;
    gfg_ints scalars;     /* The slot whose lanes give each scalar, one for each pass. */
    gfg_addend *outputs;  /* The netlist's outputs, after a pass. */
    gfg_addend *observed; /* Likewise the nodes that the caller named. */
} gfg_program;

uint8_t *gfg_reach_of(const gfg_netlist *net);
gfg_program gfg_compile(const gfg_netlist *net, const uint8_t *reach, gfg_ints observed);
/* Asserts what this header promises of each instruction. */
void gfg_program_check(gfg_ctx *ctx, const gfg_program *program);

#endif
