/* A hash table from byte strings to non-negative integers. */
#ifndef GFG_BASE_TABLE_H
#define GFG_BASE_TABLE_H

#include "base/context.h"

typedef struct {
    int key, length, value;
    uint32_t hash;
} gfg_table_entry;

typedef struct {
    gfg_ctx *ctx;
    gfg_ints slots;
    GFG_VEC(gfg_table_entry) entries;
    GFG_VEC(char) keys;
} gfg_table;

gfg_table gfg_table_new(gfg_ctx *ctx);
/* The value stored under the key, or -1. */
int gfg_table_find(const gfg_table *table, const void *key, size_t length);
/* The value stored under the key. If there is none, stores `value` and returns it. */
int gfg_table_intern(gfg_table *table, const void *key, size_t length, int value);

#endif
