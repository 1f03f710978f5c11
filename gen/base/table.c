#include "base/table.h"

#include <string.h>

#include "base/random.h"

static uint32_t hash_bytes(const char *key, size_t length) {
    uint64_t hash = length;
    for (size_t i = 0; i < length; i += 8) {
        uint64_t word = 0;
        memcpy(&word, key + i, GFG_MIN(length - i, 8));
        hash = gfg_mix(hash ^ word) + 1;
    }
    return (uint32_t)hash;
}

static void rebuild(gfg_table *table, int size) {
    GFG_RESERVE(table->ctx, table->slots, size);
    table->slots.len = size;
    memset(table->slots.at, -1, (size_t)size * sizeof(int));
    const uint32_t mask = (uint32_t)size - 1;
    for (int i = 0; i < table->entries.len; i++) {
        uint32_t slot = table->entries.at[i].hash & mask;
        while (table->slots.at[slot] >= 0)
            slot = (slot + 1) & mask;
        table->slots.at[slot] = i;
    }
}

gfg_table gfg_table_new(gfg_ctx *ctx) {
    gfg_table table = {.ctx = ctx};
    GFG_RESERVE(ctx, table.entries, 1);
    GFG_RESERVE(ctx, table.keys, 1);
    rebuild(&table, 16);
    return table;
}

static int *locate(const gfg_table *table, const void *key, size_t length, uint32_t hash) {
    const uint32_t mask = (uint32_t)table->slots.len - 1;
    for (uint32_t slot = hash & mask;; slot = (slot + 1) & mask) {
        int *index = &table->slots.at[slot];
        if (*index < 0)
            return index;
        const gfg_table_entry *entry = &table->entries.at[*index];
        if (entry->hash == hash && entry->length == (int)length &&
            memcmp(table->keys.at + entry->key, key, length) == 0)
            return index;
    }
}

int gfg_table_find(const gfg_table *table, const void *key, size_t length) {
    const int index = *locate(table, key, length, hash_bytes(key, length));
    return index < 0 ? -1 : table->entries.at[index].value;
}

int gfg_table_intern(gfg_table *table, const void *key, size_t length, int value) {
    const uint32_t hash = hash_bytes(key, length);
    int *index = locate(table, key, length, hash);
    if (*index >= 0)
        return table->entries.at[*index].value;
    GFG_RESERVE(table->ctx, table->keys, table->keys.len + (int)length);
    memcpy(table->keys.at + table->keys.len, key, length);
    GFG_PUSH(table->ctx, table->entries,
             (gfg_table_entry){table->keys.len, (int)length, value, hash});
    table->keys.len += (int)length;
    *index = table->entries.len - 1;
    if (2 * table->entries.len > table->slots.len)
        rebuild(table, 2 * table->slots.len);
    return value;
}
