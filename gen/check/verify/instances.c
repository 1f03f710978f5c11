#include "check/verify/instances.h"

#include <string.h>

typedef struct {
    const gfg_rtl *from;
    gfg_rtl to;
    gfg_table contents; /* To an index among the new modules. */
    const char **names; /* For each old module, the new one's. */
} merger;

static void add_numbers(gfg_text *key, const int *numbers, int count) {
    gfg_append(key, (const char *)&count, sizeof count);
    if (count)
        gfg_append(key, (const char *)numbers, (size_t)count * sizeof *numbers);
}

static void add_word(gfg_text *key, const char *word) {
    gfg_append(key, word ? word : "", strlen(word ? word : "") + 1);
}

/* slang's own names differ between two instances. */
static void add_wires(gfg_text *key, const gfg_rtl_wire *wires, int count) {
    add_numbers(key, &count, 1);
    for (int i = 0; i < count; i++) {
        const gfg_rtl_wire *w = &wires[i];
        add_word(key, *w->name == '$' ? NULL : w->name);
        add_numbers(key, (int[]){w->width, w->offset, w->size, w->port, w->is_input, w->is_output},
                    6);
    }
}

static const char *merged(merger *m, int index) {
    gfg_rtl_module module = m->from->modules.at[index];
    if (m->names[index])
        return m->names[index];
    m->names[index] = module.name;
    gfg_text key = gfg_text_new(m->to.ctx);
    const char *stem = gfg_format(key.ctx, "%.*s", (int)strcspn(module.name, "$"), module.name);
    add_word(&key, module.is_black_box ? module.name : stem);
    add_wires(&key, module.wires.at, module.wires.len);
    add_wires(&key, module.memories.at, module.memories.len);
    add_numbers(&key, &module.cells.len, 1);
    for (int k = 0; k < module.cells.len; k++) {
        gfg_rtl_cell *cell = &module.cells.at[k];
        const gfg_rtl_module *inner = gfg_rtl_module_find(m->from, cell->type);
        cell->type = inner ? merged(m, (int)(inner - m->from->modules.at)) : cell->type;
        add_word(&key, cell->type);
        add_numbers(&key, &cell->items.len, 1);
        for (int i = 0; i < cell->items.len; i++) {
            add_word(&key, cell->items.at[i].name);
            add_word(&key, cell->items.at[i].text);
            add_numbers(&key, cell->items.at[i].bits.at, cell->items.at[i].bits.len);
        }
    }
    for (int k = 0; k < module.statements.len; k++) {
        const gfg_rtl_statement *s = &module.statements.at[k];
        add_numbers(&key, (int[]){(int)s->kind, s->is_full, s->is_parallel}, 3);
        add_numbers(&key, s->left.at, s->left.len);
        add_numbers(&key, s->right.at, s->right.len);
        add_word(&key, s->word);
    }
    const int next = m->to.modules.len,
              found = gfg_table_intern(&m->contents, key.at, (size_t)key.len, next);
    if (found == next) {
        if (!gfg_rtl_module_find(&m->to, stem) && !gfg_rtl_module_find(m->from, stem))
            module.name = stem;
        gfg_table_intern(&m->to.index, module.name, strlen(module.name), next);
        GFG_PUSH(key.ctx, m->to.modules, module);
    }
    return m->names[index] = m->to.modules.at[found].name;
}

gfg_rtl gfg_merge_instances(const gfg_rtl *rtl) {
    gfg_ctx *ctx = rtl->ctx;
    merger m = {rtl,
                {ctx, .index = gfg_table_new(ctx)},
                gfg_table_new(ctx),
                GFG_NEW(ctx, const char *, rtl->modules.len)};
    for (int i = 0; i < rtl->modules.len; i++)
        merged(&m, i);
    return m.to;
}
