/* A data path on integers: adders, multipliers and small tables, each with the range of its value.
 *
 * A node's value is an exact integer, and its wires are the low bits of that in two's complement.
 * Cutting, shifting and joining cost nothing, so they are no nodes: an operand lists its wires. */
#ifndef GFG_WORDS_WORDS_H
#define GFG_WORDS_WORDS_H

#include "algebra/prime/residue.h"
#include "base/table.h"
#include "hardware/interface.h"

enum { GFG_MOST_INDEX_BITS = 8 };

/* Both ends count. */
typedef struct {
    gfg_big low, high;
} gfg_range;

/* `count` bits of a node from `first` on, which have the weight 2^at and up. */
typedef struct {
    int node, first, count, at;
} gfg_run;

/* Runs from the lowest up, with zeros between them. With none it is 0. */
typedef struct {
    const gfg_run *runs;
    int len;
    bool is_signed; /* The top bit counts as negative. */
} gfg_integer;

typedef GFG_VEC(gfg_integer) gfg_integers;

typedef enum {
    GFG_WORD_ONE,   /* Node 0. */
    GFG_WORD_INPUT, /* From 0 to p - 1, outside a loop. These come next, port after port. */
    GFG_WORD_ADD,
    GFG_WORD_SUBTRACT,
    GFG_WORD_MULTIPLY,
    GFG_WORD_MASK,  /* x if the one bit y is set, and otherwise 0. */
    GFG_WORD_TABLE, /* The entry at the bits of x. */
} gfg_word_op;

/* What a node is a part of, for the Verilog. Its name joins the stem, the copy and the item. */
typedef struct {
    const char *heading, *stem, *item;
    int copy;          /* From 1, or 0 if there is only one. */
    const char *owner; /* The value of a user's formula, whose name then comes first. Or NULL. */
} gfg_word_label;

typedef struct {
    gfg_word_op op;
    gfg_integer x, y;
    const gfg_big *entries; /* For each value of x's bits. */
    /* gfg_words_add sets the rest. */
    gfg_range range;
    int level;
    gfg_word_label label;
} gfg_word_node;

typedef struct {
    gfg_ctx *ctx;
    const gfg_prime *p;
    int inputs[GFG_OPERANDS]; /* The coefficients on each port. */
    GFG_VEC(gfg_word_node) nodes;
    gfg_integers outputs;
    /* In a loop, the last inputs are registers, and these are what they load and start with. The
     * nodes before `looped` lead to those, so they stay in the first stage. */
    gfg_integers carried;
    GFG_VEC(gfg_big) starts;
    int looped;
    /* For new nodes. If the second has an owner, that and its heading count. */
    gfg_word_label label, within;
    gfg_table known;
} gfg_words;

gfg_words gfg_words_new(const gfg_prime *p, const int inputs[GFG_OPERANDS]);
int gfg_input_node(const gfg_words *net, gfg_port port, int index);
/* Returns its index. An equal node is made once. */
int gfg_words_add(gfg_words *net, gfg_word_node node);
/* Adds one that has its range and its label already. */
void gfg_words_push(gfg_words *net, gfg_word_node node);
/* As gfg_words_add, but gives an integer. On numbers alone it is a number, and takes no node. */
gfg_integer gfg_words_value(gfg_words *net, gfg_word_node node);
static inline gfg_integer gfg_words_apply(gfg_words *net, gfg_word_op op, gfg_integer x,
                                          gfg_integer y) {
    return gfg_words_value(net, (gfg_word_node){op, x, .y = y});
}
/* The same circuit with all inputs on port a, which has so many. Input i becomes places[i]. */
gfg_words gfg_words_rewired(const gfg_words *net, int count, const int *places);
/* Asserts that each node reads earlier ones, and that each output fits its port. */
void gfg_words_check(const gfg_words *net);

/* The number under which `index` has a node with the same operands and entries. If it has none, it
 * stores `fresh`. */
int gfg_intern_node(gfg_table *index, const gfg_word_node *node, int fresh);

static inline bool gfg_adds(const gfg_word_node *node) {
    return node->op == GFG_WORD_ADD || node->op == GFG_WORD_SUBTRACT;
}

/* The runs of both operands. */
static inline int gfg_run_count(const gfg_word_node *node) {
    return node->x.len + node->y.len;
}

static inline gfg_run gfg_run_of(const gfg_word_node *node, int i) {
    return i < node->x.len ? node->x.runs[i] : node->y.runs[i - node->x.len];
}

/* The wires that a node needs: for its value, and in an adder or a multiplier for each operand. */
int gfg_node_width(const gfg_word_node *node);
/* A node's value, on as few wires as hold it. */
gfg_integer gfg_whole(const gfg_words *net, int node);
/* A number that is not negative, from copies of node 0. */
gfg_integer gfg_integer_of(gfg_ctx *ctx, gfg_big value);

static inline bool gfg_is_number(gfg_integer x) {
    for (int i = 0; i < x.len; i++)
        if (x.runs[i].node)
            return false;
    return true;
}

bool gfg_same_integer(gfg_integer x, gfg_integer y);
/* The node that this is the whole value of, times a power of 2. Otherwise NULL. */
const gfg_word_node *gfg_node_behind(const gfg_words *net, gfg_integer x);

static inline int gfg_integer_width(gfg_integer x) {
    return x.len ? x.runs[x.len - 1].at + x.runs[x.len - 1].count : 0;
}

/* Its low bits that are always zero. */
static inline int gfg_integer_zeros(gfg_integer x) {
    return x.len ? x.runs[0].at : 0;
}

/* The bits from `first` to before `end`, moved up to `at`. With the sign, they are signed. */
gfg_integer gfg_cut(gfg_ctx *ctx, gfg_integer x, int first, int end, int at);
/* All from `first` up, moved down to 0. */
static inline gfg_integer gfg_bits_from(gfg_ctx *ctx, gfg_integer x, int first) {
    return gfg_cut(ctx, x, first, gfg_integer_width(x), 0);
}

gfg_integer gfg_shifted(gfg_ctx *ctx, gfg_integer x, int shift);
/* The sum of two that do not overlap. The lower is not signed. */
gfg_integer gfg_joined(gfg_ctx *ctx, gfg_integer high, gfg_integer low);

/* ranges.c */

/* The least k for which -2^k and 2^k - 1 bound it. */
int gfg_range_bits(gfg_range range);
/* All that so many wires can hold. */
gfg_range gfg_range_of_wires(gfg_ctx *ctx, int width, bool is_signed);
/* Of the values divided by 2^k, and rounded down. */
gfg_range gfg_range_above(gfg_ctx *ctx, gfg_range range, int k);
/* Whether it is below p, and not negative or with `from_minus_p` at least -p. */
bool gfg_is_reduced(const gfg_words *net, gfg_integer x, bool from_minus_p);
gfg_range gfg_integer_range(const gfg_words *net, gfg_integer x);
/* For a node whose operands are in the net. It holds whenever the inputs are below p. */
gfg_range gfg_node_range(const gfg_words *net, const gfg_word_node *node);
gfg_big gfg_integer_value(gfg_ctx *ctx, const gfg_big *values, gfg_integer x);
gfg_big gfg_node_value(gfg_ctx *ctx, const gfg_big *values, const gfg_word_node *node);
/* Sets the value of each node from those of the inputs. */
void gfg_words_run(const gfg_words *net, gfg_big *values);

#endif
