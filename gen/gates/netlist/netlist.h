/* A circuit over F_q, as a list of operations in which each reads only earlier ones. */
#ifndef GFG_GATES_NETLIST_NETLIST_H
#define GFG_GATES_NETLIST_NETLIST_H

#include "base/table.h"
#include "gates/construct/algorithm.h"
#include "spec/layout.h"

enum { GFG_MAX_LEAVES = 6 };

typedef enum { GFG_ONE, GFG_INPUT, GFG_ADD, GFG_MUL, GFG_SCALE, GFG_REGISTER } gfg_op;
typedef enum {
    GFG_EVALUATE_A,
    GFG_EVALUATE_B,
    GFG_MASKS,
    GFG_PRODUCTS,
    GFG_RECONSTRUCT,
    GFG_MAP,
    GFG_INVERSE,
    GFG_OUTPUT, /* What a value of a formula still needs on its way to a port. */
    GFG_ROLES
} gfg_role;

/* The module instance that a node belongs to. A number that does not apply is 0. */
typedef struct {
    uint8_t role;
    /* Products take this share of a, and the other share of b. The masks between two shares have
     * the lower one first, and those of a refresh the higher. */
    uint8_t share, other_share;
    uint8_t lane, term;
} gfg_part;

/* In a derived core, a part is a role and the number of an equation. */
static inline gfg_part gfg_part_for(gfg_role role, int equation) {
    return (gfg_part){(uint8_t)role, 0, (uint8_t)(equation >> 16), (uint8_t)(equation >> 8),
                      (uint8_t)equation};
}

static inline int gfg_equation_of(gfg_part part) {
    return part.other_share << 16 | part.lane << 8 | part.term;
}

enum { GFG_SOME_COORDINATE = (1 << 15) - 1 };

/* A signal is a gfg_term: k times a node. Zero has k = 0. Over F_3, -1 only swaps two wires, so
 * operands keep their k. Over larger fields a GFG_SCALE node applies it, and all others have k = 1.
 * A constant is k times node 0. It is only ever the y of a sum or an output, and takes no pin.
 */
typedef struct {
    gfg_term x, y;
    uint8_t op, step;
    gfg_part part;
    bool inner;     /* Inside the LUT or the gate of the nodes that read it. */
    uint16_t place; /* Of a product, counted from 1. It is 0 in a construction without places. */
    uint16_t always_loads : 1; /* A register without the enable that the others have. */
    /* If not 0, it holds a coordinate of a derivation's value, and no cell may take it in. Below
     * GFG_SOME_COORDINATE, it is that very coordinate among its part's, counted from 1. */
    uint16_t coordinate : 15;
} gfg_node;

/* Node 0 is the constant 1. The inputs follow, port by port, in the order of their wires. */
typedef struct {
    gfg_fq *fq;
    GFG_VEC(gfg_node) nodes;
    int widths[GFG_INPUTS]; /* In elements of F_q. */
    gfg_terms outputs;
    GFG_VEC(gfg_part) sinks; /* The parts that give the outputs, in runs of one length. */
    gfg_locals places;
    int shares, stages;
    int b_cycle;      /* The stage in which port b is read. */
    bool has_enable;  /* Its registers do. */
    int late_enables; /* If not 0, that comes a cycle late, from so many registers. */
    int fabric;       /* The inputs of the target's LUTs, or 0 for gates. */
    int lut; /* The same if its cells are packed for those, and 0 if each node stands alone. */
    int *partners; /* NULL, or for the root of each cell that of the other in its LUT, or 0. */
    /* For building: what new nodes are tagged with, and the nodes so far. */
    gfg_part part;
    gfg_step step;
    gfg_table known;
} gfg_netlist;

gfg_netlist gfg_netlist_new(gfg_fq *fq, const int widths[GFG_INPUTS]);
/* Its cells are packed if two elements fit a LUT. */
void gfg_set_fabric(gfg_netlist *net, int lut);
gfg_term gfg_input(const gfg_netlist *net, gfg_port port, int index);
gfg_term *gfg_port_inputs(const gfg_netlist *net, gfg_port port);

static inline int gfg_first_gate(const gfg_netlist *net) {
    return 1 + net->widths[GFG_PORT_A] + net->widths[GFG_PORT_B] + net->widths[GFG_PORT_D] +
           net->widths[GFG_PORT_R];
}

static inline int gfg_arity(const gfg_node *node) {
    return node->op == GFG_ADD || node->op == GFG_MUL ? 2 : node->op > GFG_INPUT;
}

static inline gfg_term gfg_operand(const gfg_node *node, int i) {
    return i ? node->y : node->x;
}

static inline gfg_term gfg_times(const gfg_fq *fq, gfg_elt k, gfg_term signal) {
    return (gfg_term){signal.index, fq->mul[k][signal.k]};
}

/* These fold constants, and reuse a node that exists. */
gfg_term gfg_add(gfg_netlist *net, gfg_term x, gfg_term y);
gfg_term gfg_mul(gfg_netlist *net, gfg_term x, gfg_term y);
gfg_term gfg_register(gfg_netlist *net, gfg_term x);
void gfg_output(gfg_netlist *net, gfg_term signal);

/* For each node, the stage of an input, and otherwise 0. */
int *gfg_input_stages(const gfg_netlist *net);
/* Asserts what this header promises, that each cell fits its LUT, and that all paths have as many
 * registers. That lets a proof take them for wires. Returns their number. */
int gfg_netlist_check(const gfg_netlist *net);
/* Drops every node that no output depends on. Nothing can be built on the result. */
void gfg_prune(gfg_netlist *net);

/* A cell is a node that is not inner, with the inner nodes that it reads. */
typedef struct {
    gfg_ints nodes;  /* In order, ending with the root. */
    gfg_ints leaves; /* What it reads, in order of first use. */
} gfg_cell;

/* Reuses the memory of `cell`, which starts zeroed. */
void gfg_cell_of(gfg_cell *cell, const gfg_netlist *net, int root);

/* Where nothing is packed, a cell over F_2 is one gate. Any but an XOR and its negation holds one
 * product. */
typedef enum {
    GFG_XOR_GATE,
    GFG_AND_GATE,
    GFG_OR_GATE,
    GFG_AND_NOT_GATE,
    GFG_XNOR_GATE
} gfg_gate_form;

/* GFG_AND_NOT_GATE negates y. */
gfg_term gfg_any_gate(gfg_netlist *net, gfg_gate_form kind, gfg_term x, gfg_term y);
/* The kind of the cell with this root, and the nodes that it reads. */
gfg_gate_form gfg_gate_at(const gfg_netlist *net, int root, int reads[2]);

/* The position of `value`, or -1. */
int gfg_ints_find(gfg_ints list, int value);

#endif
