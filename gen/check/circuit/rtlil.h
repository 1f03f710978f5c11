/* A design as Yosys's parser leaves it, in RTLIL: modules, operators on words, and processes.
 *
 * gfgen runs none of Yosys's passes on it, since they may assume that no wire has two drivers, and
 * that an unknown value can be chosen freely. */
#ifndef GFG_CHECK_CIRCUIT_RTLIL_H
#define GFG_CHECK_CIRCUIT_RTLIL_H

#include "base/table.h"
#include "base/text.h"

/* A list of bits is least significant first. Each is a module's bit, or one of these. */
enum { GFG_RTL_0 = -1, GFG_RTL_1 = -2, GFG_RTL_X = -3, GFG_RTL_ANY = -4 };

/* A name that the user wrote starts with a backslash, and one of Yosys's own with a dollar. */
typedef struct {
    const char *name, *source;
    int first, width, offset;
    int size; /* A memory's words. */
    int port; /* Its position from 1, or 0. */
    bool ascending, is_input, is_output;
} gfg_rtl_wire;

/* A cell's port or parameter. A parameter has a text, and no bits. */
typedef struct {
    const char *name, *text;
    gfg_ints bits;
} gfg_rtl_item;

typedef struct {
    const char *type, *name, *source;
    GFG_VEC(gfg_rtl_item) items;
} gfg_rtl_cell;

typedef enum {
    GFG_RTL_CONNECT, /* Outside a process. */
    GFG_RTL_PROCESS,
    GFG_RTL_ASSIGN,
    GFG_RTL_SWITCH, /* On `left`. */
    GFG_RTL_CASE,   /* `left` is its values, one after another. The default has none. */
    GFG_RTL_END,
    GFG_RTL_SYNC,   /* On the event `word`, of `left`. */
    GFG_RTL_UPDATE, /* At that event. */
    GFG_RTL_WRITE,  /* To the memory `word`. */
} gfg_rtl_kind;

typedef struct {
    gfg_rtl_kind kind;
    bool is_full, is_parallel;
    gfg_ints left, right;
    const char *word, *source;
} gfg_rtl_statement;

typedef struct {
    const char *name;
    bool is_black_box;
    int bits;
    GFG_VEC(const char *) parameters; /* Their names. */
    GFG_VEC(gfg_rtl_wire) wires, memories;
    gfg_table index; /* Of the wires, by name. */
    GFG_VEC(gfg_rtl_cell) cells;
    GFG_VEC(gfg_rtl_statement) statements;
} gfg_rtl_module;

typedef struct {
    gfg_ctx *ctx;
    GFG_VEC(gfg_rtl_module) modules;
    gfg_table index;
} gfg_rtl;

/* Overwrites the text, and points into it. Fails on a line that it does not know. */
gfg_rtl gfg_rtl_parse(gfg_text text);

/* Each returns NULL if there is none. */
const gfg_rtl_module *gfg_rtl_module_find(const gfg_rtl *rtl, const char *name);
const gfg_rtl_wire *gfg_rtl_wire_find(const gfg_rtl_module *module, const char *name);
/* This name is without its backslash. */
const gfg_rtl_item *gfg_rtl_item_find(const gfg_rtl_cell *cell, const char *name);
/* A parameter's value, or 0 if there is none. */
int gfg_rtl_number(const gfg_rtl_cell *cell, const char *name);

#endif
