/* Sparse linear maps, and chains of them. */
#ifndef GFG_GATES_LINEAR_CHAIN_H
#define GFG_GATES_LINEAR_CHAIN_H

#include "algebra/field/matrix.h"

/* k times the value numbered `index`. */
typedef struct {
    int index;
    gfg_elt k;
} gfg_term;

typedef GFG_VEC(gfg_term) gfg_terms;

/* What a map is for. The manifest counts the additions of each. */
typedef enum {
    GFG_STEP_EVALUATE,    /* From an operand to the places, or to Karatsuba's leaves. */
    GFG_STEP_FOLD,        /* From an operand to its remainders by binomials. */
    GFG_STEP_TRANSFORM,   /* Between those remainders and the places. */
    GFG_STEP_LOCAL,       /* The small rule at each place. */
    GFG_STEP_GATHER,      /* The sums of a schoolbook product. */
    GFG_STEP_INTERPOLATE, /* From the places or the leaves to the product. */
    GFG_STEP_REDUCE,      /* By the field's modulus. */
    GFG_STEP_MASK,        /* Adding masks, and summing the domains. */
    GFG_STEP_INVERT,      /* All of a parallel inverter. */
    GFG_STEP_MAP,         /* The linear part of a formula. */
    GFG_STEP_COUNT
} gfg_step;

/* Row r is terms[ends[r - 1] .. ends[r] - 1]. An index may occur twice in a row. */
typedef struct {
    gfg_fq *fq;
    gfg_step step;
    int cols;
    gfg_ints ends;
    gfg_terms terms;
} gfg_map;

gfg_map gfg_map_new(gfg_fq *fq, gfg_step step, int cols);
/* Adds a term to the row under construction. */
void gfg_map_add(gfg_map *map, int col, gfg_elt k);
void gfg_map_end_row(gfg_map *map);
/* Appends rows that copy the columns first .. first + count - 1. */
void gfg_map_copy(gfg_map *map, int first, int count);
/* Appends the rows of `block`. Its column j reads column first + j, or columns[j]. */
void gfg_map_append(gfg_map *map, gfg_mat block, int first);
void gfg_map_append_at(gfg_map *map, gfg_mat block, const int *columns);
gfg_map gfg_map_from(gfg_mat matrix, gfg_step step);
gfg_map gfg_map_transpose(const gfg_map *map);

static inline int gfg_map_rows(const gfg_map *map) {
    return map->ends.len;
}

/* A view of one row. */
static inline gfg_terms gfg_map_row(const gfg_map *map, int row) {
    const int first = row ? map->ends.at[row - 1] : 0;
    return (gfg_terms){map->terms.at + first, map->ends.at[row] - first, 0};
}

/* Maps in the order in which they act. The factors are where small circuits come from. */
typedef GFG_VEC(gfg_map) gfg_chain;

void gfg_chain_push(gfg_chain *chain, gfg_map map);
void gfg_chain_extend(gfg_chain *chain, gfg_chain tail);
int gfg_chain_rows(gfg_chain chain);
/* Asserts that each map reads only rows that the one before it has. */
void gfg_chain_check(gfg_chain chain);
gfg_chain gfg_chain_transpose(gfg_chain chain);
/* The chains side by side: their inputs in a row, and likewise their outputs. */
gfg_chain gfg_chain_parallel(const gfg_chain *chains, int count);
/* chain * inputs */
gfg_mat gfg_chain_apply(gfg_chain chain, gfg_mat inputs);
gfg_mat gfg_chain_matrix(gfg_chain chain);
/* The product of the maps, as one sparse map with the step of the last. */
gfg_map gfg_chain_collapse(gfg_chain chain);
/* A rough count of additions after sharing. It only shortlists candidates. */
int gfg_chain_estimate(gfg_chain chain);

/* Sums terms with equal indices. `totals` has a zero for each index, and is left so. */
void gfg_terms_collect(const gfg_fq *fq, gfg_terms *terms, gfg_elt *totals);

#endif
