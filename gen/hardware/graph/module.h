/* Hardware as a graph of modules: ports, wires, registers and instances, around data paths.
 *
 * hardware/rtl/writer.h turns it into Verilog, and check/circuit/flatten.h into gates, so that a
 * proof of the gates speaks of the text. The clock is the port `clk`. */
#ifndef GFG_HARDWARE_GRAPH_MODULE_H
#define GFG_HARDWARE_GRAPH_MODULE_H

#include "base/big.h"
#include "base/table.h"
#include "hardware/interface.h"

typedef enum {
    GFG_EXPR_INPUT,
    GFG_EXPR_OUTPUT,   /* in[0], unless an instance or the data path drives it. */
    GFG_EXPR_WIRE,     /* Likewise. */
    GFG_EXPR_REGISTER, /* At each edge it clears if in[2], and else loads in[0] if in[1]. */
    GFG_EXPR_NUMBER,
    GFG_EXPR_UNKNOWN,
    GFG_EXPR_SLICE, /* Of a named signal. */
    GFG_EXPR_JOIN,
    GFG_EXPR_NOT, /* Whether a word is zero. */
    GFG_EXPR_AND,
    GFG_EXPR_OR,
    GFG_EXPR_PLUS,
    GFG_EXPR_MINUS,
    GFG_EXPR_CHOICE,
    /* Arithmetic, which a proof takes whole. Only a product's operands may be narrower than it. */
    GFG_EXPR_SUM,
    GFG_EXPR_DIFFERENCE,
    GFG_EXPR_PRODUCT,
    GFG_EXPR_MASKED, /* in[1] is copies of one wire. */
    GFG_EXPR_COPIES, /* Of one wire. */
    GFG_EXPR_SIGNED,
    GFG_EXPR_NOTHING, /* x & ~x: zeros that read x. */
    GFG_EXPR_TABLE,   /* The entry at in[0], or beyond the table the last one. */
} gfg_expr_kind;

typedef struct {
    gfg_big value;
    const char *remark; /* It may be NULL. */
} gfg_entry;

typedef GFG_VEC(gfg_entry) gfg_entries;

/* A word of wires. NULL is the word of none, and as a condition it always holds. */
typedef struct gfg_expr {
    gfg_expr_kind kind;
    int width;
    struct gfg_expr *in[3];
    int number; /* A number's value, or a slice's lowest bit. */
    gfg_entries entries;
    gfg_big cleared; /* What a register clears to. */
    /* The rest is for the first four kinds, which are a module's named signals. */
    const char *name, *remark;
    const char *heading; /* A comment that opens a new paragraph, or NULL. */
    /* The heading of an `always` block that registers share, or NULL for a block of its own. */
    const char *block;
    int index;
    bool is_vector;
    bool clears_at_once;   /* A register whose in[2] does not wait for the clock. */
    bool is_assigned_last; /* A wire that reads later ones. */
    bool is_kept;          /* Synthesis may not drop it, or merge it with its like. */
} gfg_expr;

struct gfg_circuit;

/* Arithmetic from a module's data inputs to `result`. The graph does not look inside it. */
typedef struct {
    const void *logic;
    /* Builds it from the wires of those inputs, in a row. */
    gfg_ints (*gates)(struct gfg_circuit *circuit, const void *logic, gfg_ints inputs);
    gfg_expr *enable, *result;
    /* What the names of its parts' modules start with, or NULL to keep it in one piece. */
    const char *prefix;
} gfg_leaf;

typedef struct gfg_module gfg_module;
typedef GFG_VEC(gfg_module *) gfg_modules;

typedef struct {
    gfg_module *module;
    const char *label;
    gfg_expr **pins;    /* For each of its ports. */
    const char *remark; /* It may be NULL. */
} gfg_child;

struct gfg_module {
    gfg_ctx *ctx;
    const char *name, *comment, *attributes;
    GFG_VEC(gfg_expr *) signals; /* The ports come first. */
    int ports;
    gfg_table index; /* Of the signals, by name. */
    GFG_VEC(gfg_child) children;
    gfg_leaf path;
    const char *body; /* The statements of a data path that has been written out, or NULL. */
};

gfg_module *gfg_module_new(gfg_ctx *ctx, const char *name, const char *comment,
                           gfg_terminals ports);
/* NULL if there is none. */
gfg_expr *gfg_named(const gfg_module *m, const char *name);
/* The name, or one like it that no signal has. A user's own port may have any name. */
const char *gfg_free_name(const gfg_module *m, const char *name);
/* The data ports are the vectors, but for the sideband. */
bool gfg_is_data_port(const gfg_expr *port, gfg_expr_kind kind);
/* Some wires of the data inputs, taken in a row. */
gfg_expr *gfg_input_bits(gfg_module *m, int first, int count);
/* All data outputs in a row, for an instance to drive. */
gfg_expr *gfg_data_outputs(gfg_module *m);
/* A wire for an instance or the data path to drive. */
gfg_expr *gfg_wire(gfg_module *m, const char *name, int width);
/* Drives the output of this name, or else a new wire. */
gfg_expr *gfg_assign(gfg_module *m, const char *name, gfg_expr *value, const char *remark);
gfg_expr *gfg_flip_flops(gfg_module *m, const char *name, int width, const char *remark);
gfg_expr *gfg_load(gfg_expr *reg, gfg_expr *enable, gfg_expr *value);

gfg_expr *gfg_number(gfg_module *m, int width, int value);
gfg_expr *gfg_bits_of(gfg_module *m, gfg_expr *x, int first, int count);
/* Value `index` of `count` that lie side by side. */
gfg_expr *gfg_value_in(gfg_module *m, gfg_expr *x, int index, int count);
gfg_expr *gfg_join(gfg_module *m, gfg_expr *high, gfg_expr *low);
gfg_expr *gfg_not(gfg_module *m, gfg_expr *x);
gfg_expr *gfg_both(gfg_module *m, gfg_expr *x, gfg_expr *y);
gfg_expr *gfg_either(gfg_module *m, gfg_expr *x, gfg_expr *y);
/* x + 1 or x - 1. */
gfg_expr *gfg_counted(gfg_module *m, gfg_expr *x, bool down);
gfg_expr *gfg_choice(gfg_module *m, gfg_expr *select, gfg_expr *high, gfg_expr *low);
gfg_expr *gfg_expr_new(gfg_module *m, gfg_expr expr);

typedef struct {
    const char *port;
    gfg_expr *signal;
} gfg_pin;

/* `pins` ends with a NULL port, or is NULL. Any other port goes to the signal of its name, which is
 * a new wire if `m` has none. An output with a NULL signal is left unused. */
void gfg_add_child(gfg_module *m, gfg_module *child, const char *label, const gfg_pin *pins);

/* A module and all below it, each once and before those that it has instances of. */
gfg_modules gfg_modules_below(gfg_module *top);
/* In a module and all its instances, outside the data paths. */
int gfg_count_flip_flops(const gfg_module *m);
/* Asserts that each wire has one driver, and each register a value to load. */
void gfg_module_check(const gfg_module *m);

#endif
