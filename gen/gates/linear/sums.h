/* A linear map as a network of sums with any number of terms: the form in which it is optimized. */
#ifndef GFG_GATES_LINEAR_SUMS_H
#define GFG_GATES_LINEAR_SUMS_H

#include "gates/linear/chain.h"

typedef struct {
    gfg_terms terms; /* Distinct, earlier nodes. An input has none. */
    int level;       /* Cells between the circuit's inputs and this value. */
    int stage;       /* Which map of the chain it came from. */
    uint8_t step;
    /* An input that is a product, made inside the LUT that adds it: it takes two pins. */
    bool wide;
    int couple; /* If not 0, this input stands for its sum with that one, as a cell of two products.
                 */
} gfg_sum;

typedef struct {
    gfg_fq *fq;
    int fan; /* Terms that one cell can add. */
    int inputs;
    GFG_VEC(gfg_sum) nodes; /* The inputs come first. */
    gfg_terms outputs;
    /* For each output, or NULL: how many of its terms a product's LUT can add at no cost. An output
     * with any is open. All open outputs have the same number. */
    uint8_t *spare;
} gfg_sums;

gfg_sums gfg_sums_new(gfg_fq *fq, int fan, int inputs);
/* Appends a node with a copy of `terms`. */
int gfg_sums_push(gfg_sums *net, gfg_terms terms, int stage, uint8_t step);

/* Appends a chain whose column i reads sources[i], and sets the outputs. Rows that are zero, or
 * equal to an earlier value up to a factor, get no node. */
void gfg_sums_add_chain(gfg_sums *net, gfg_chain chain, const gfg_term *sources);

/* Frees all that was allocated after the mark, and returns a copy of `net` that outlives it. The
 * copy shares `spare`, and its sums cannot grow. */
gfg_sums gfg_sums_keep(const gfg_sums *net, uint64_t mark);

/* Restores the order of the nodes, drops those that no output needs, and sets the levels. */
void gfg_sums_tidy(gfg_sums *net);
/* Asserts that each sum has multiples of earlier nodes, none by zero, and each output is of a node.
 */
void gfg_sums_check(const gfg_sums *net);
/* The network of the transposed map. */
gfg_sums gfg_sums_transpose(const gfg_sums *net);
/* How many nodes and outputs read each node. */
int *gfg_sums_readers(const gfg_sums *net);
/* For each node that one open output reads and nothing else, its spare terms; otherwise 0. */
uint8_t *gfg_sums_open_nodes(const gfg_sums *net);

/* The cells that a sum takes, when it has `wide` products among `terms` and `spare` terms are free.
 */
static inline int gfg_sum_cells(int fan, int terms, int wide, int spare) {
    const int cells = (GFG_MAX(terms + wide - spare, 0) + fan - 2) / (fan - 1);
    return wide ? GFG_MAX(cells, (wide + fan / 2 - 1) / (fan / 2)) : cells;
}

enum { GFG_CELL_PRICE = 32 };

/* The same in parts of a cell. With `dual`, a last cell with few pins may share its LUT, and is the
 * likelier to the fewer it has. The rebates were measured on fields of 128 and 163 bits. */
static inline int gfg_sum_price(int fan, int terms, int wide, int spare, bool dual) {
    static const int rebates[] = {0, 0, 18, 12, 2, 0, 0};
    const int rest = terms + wide - spare;
    return GFG_CELL_PRICE * gfg_sum_cells(fan, terms, wide, spare) -
           (dual && rest > 0 ? rebates[(rest - 1) % (fan - 1) + 2] : 0);
}

/* Finds the earliest level of a sum, from Kraft's inequality. Add each term, then ask. */
typedef struct {
    int top;
    double load; /* The sum of fan^(level - top). */
} gfg_kraft;

static inline void gfg_kraft_add(gfg_kraft *kraft, int fan, int level, bool wide) {
    double weight = wide ? 2 : 1;
    for (; kraft->top < level; kraft->top++)
        kraft->load /= fan;
    for (int i = GFG_MAX(level, kraft->top - 8); i < kraft->top; i++)
        weight /= fan;
    kraft->load += weight;
}

static inline int gfg_kraft_level(gfg_kraft kraft, int fan) {
    int level = kraft.top;
    for (int64_t room = 1; (double)room < kraft.load - 1e-9; room *= fan)
        level++;
    return level;
}

int gfg_sums_terms(const gfg_sums *net);
int gfg_sums_depth(const gfg_sums *net);
/* The sum of the prices. */
int gfg_sums_cost(const gfg_sums *net, bool dual);

#endif
