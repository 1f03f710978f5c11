/* The state of the parser. Each of its files uses only those before it here. */
#ifndef GFG_SPEC_LANGUAGE_READER_H
#define GFG_SPEC_LANGUAGE_READER_H

#include "spec/constants.h"
#include "spec/language/scan.h"

/* One element, a vector or a matrix, by its rank. A value from 0 up is the formula's, and ~k stands
 * for the constant k. */
typedef struct {
    int rank, rows, cols;
    int *values;
} gfg_array;

/* A part of an output that is still to come. */
enum { GFG_NOT_ASSIGNED = INT32_MAX };

typedef struct {
    const gfg_lexeme *first; /* Where it is declared, or else first met. */
    gfg_array array;
    bool is_input, is_output, is_base, is_read;

} gfg_binding_of_name;

typedef struct {
    gfg_scanned scanned;
    const gfg_lexeme *at;
    const gfg_core *core;
    gfg_formula *formula;
    gfg_constants *constants;
    gfg_ints constant_values; /* For each constant, 1 + its value in the formula, or 0. */
    GFG_VEC(gfg_binding_of_name) names;
    gfg_table index;    /* Of those. */
    gfg_table assigned; /* For each name that a statement assigns, the first such token. */
    bool has_declarations;
    int depth, operations, port_bits;
} gfg_formula_reader;

#define GFG_REFUSE(r, place, ...) gfg_reject_at(&(r)->scanned, place, __VA_ARGS__)

static inline bool gfg_takes(gfg_formula_reader *r, int kind) {
    const bool is_there = r->at->kind == kind;
    r->at += is_there;
    return is_there;
}

static inline int gfg_array_size(gfg_array x) {
    return x.rows * x.cols;
}

/* arrays.c: `place` is the token that a rejection points to. */
/* Each element counts as an operation. */
gfg_array gfg_array_new(gfg_formula_reader *r, const gfg_lexeme *place, int rank, int rows,
                        int cols);
const char *gfg_array_shape(gfg_ctx *ctx, gfg_array x);
/* Its number in the formula, which a constant then joins. */
int gfg_value_in_formula(gfg_formula_reader *r, int value);
gfg_array gfg_array_apply(gfg_formula_reader *r, const gfg_lexeme *place, gfg_operator op,
                          gfg_array x, gfg_array y);
gfg_array gfg_array_power(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x,
                          gfg_big exponent);
gfg_array gfg_array_sum(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x);
gfg_array gfg_array_product(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x,
                            gfg_array y);

/* integers.c */
/* Counts a level of nesting. The caller takes it back. */
void gfg_nest(gfg_formula_reader *r);
/* Steps over the sign, or rejects what is there instead. */
void gfg_expect(gfg_formula_reader *r, int kind);
/* One with no sum or product outside its brackets. */
gfg_big gfg_read_exponent(gfg_formula_reader *r);
/* After a `[`, and up to its `]`. */
gfg_big gfg_read_index(gfg_formula_reader *r);
/* The constant for the token of a number, or of alpha. */
int gfg_read_constant(gfg_formula_reader *r, const gfg_lexeme *token);

/* ports.c */
/* NULL if the name is new. */
gfg_binding_of_name *gfg_name_at(gfg_formula_reader *r, const gfg_lexeme *name);
gfg_binding_of_name *gfg_add_name(gfg_formula_reader *r, gfg_binding_of_name own);
/* A name that is new, for an array of that shape. */
gfg_binding_of_name *gfg_add_input(gfg_formula_reader *r, const gfg_lexeme *name, gfg_array shape,
                                   bool is_base);
/* Once all statements are read. */
void gfg_add_outputs(gfg_formula_reader *r);

/* expression.c */
gfg_array gfg_read_expression(gfg_formula_reader *r);
/* After a `[`: the row of a matrix, or the element of a vector, which shares its memory. */
gfg_array gfg_read_part(gfg_formula_reader *r, gfg_array x);

#endif
