#include "check/verify/binding.h"

#include <string.h>

/* A reader puts the scopes before a name, and may put an array's index after it. */
static int number_of(gfg_table *names, const char *name, int length, int fresh) {
    const char *start = name + (name[0] == '\\'), *end = name + length;
    for (const char *at = start; at < end; at++)
        start = *at == '.' ? at + 1 : start;
    const char *index = memchr(start, '[', (size_t)(end - start));
    const size_t size = (size_t)((index ? index : end) - start);
    return fresh < 0 ? gfg_table_find(names, start, size)
                     : gfg_table_intern(names, start, size, fresh);
}

static bool is_on(const gfg_token *token, gfg_location where) {
    return token->file == where.file && token->line == where.line;
}

static bool is_declared_at(const gfg_variable *v, gfg_location where) {
    return is_on(v->name, where) || is_on(v->last_name, where);
}

/* For a wire whose line shows no declaration. In doubt, it is the variable. */
static bool may_be_at(const gfg_variable *v, gfg_location where) {
    return !where.line || (v->is_outermost && v->module->file == where.file &&
                           v->module->line <= where.line && where.line <= v->module_end->line);
}

static bool *built_blocks(gfg_ctx *ctx, const gfg_outline *o, const gfg_table *lines) {
    bool *built = GFG_NEW(ctx, bool, o->blocks.len);
    for (int b = 0; b < o->blocks.len; b++) {
        const gfg_block *block = &o->blocks.at[b];
        /* Only a process is sure to leave a trace on its own lines. */
        built[b] = !block->is_conditional || block->kind >= GFG_CONTINUOUS ||
                   block->first->is_hidden || block->first->file != block->last->file;
        for (int line = block->first->line; line <= block->last->line && !built[b]; line++)
            built[b] =
                gfg_table_find(lines, (int[]){block->first->file, line}, sizeof(int[2])) >= 0;
    }
    return built;
}

gfg_binding gfg_bind(const gfg_hazards *hazards, const gfg_circuit *c) {
    gfg_ctx *ctx = c->ctx;
    const gfg_outline *o = &hazards->outline;
    gfg_binding out = {GFG_NEW(ctx, gfg_ints, o->variables.len),
                       .is_named = GFG_NEW(ctx, bool, c->gates.len)};
    gfg_table names = gfg_table_new(ctx), lines = gfg_table_new(ctx);
    int *namesake = gfg_filled(ctx, o->variables.len, GFG_NONE);
    for (int v = 0; v < o->variables.len; v++) {
        const gfg_token *name = o->variables.at[v].name;
        const int first = number_of(&names, name->at, name->length, v);
        if (first != v) {
            namesake[v] = namesake[first];
            namesake[first] = v;
        }
    }
    for (int k = 0; k < c->labels.len; k++) {
        const gfg_label *label = &c->labels.at[k];
        const gfg_location where = gfg_sources_locate(hazards->sources, label->source);
        if (!label->width)
            gfg_table_intern(&lines, (int[]){where.file, where.line}, sizeof(int[2]), 0);
        if (!label->name)
            continue;
        for (int i = 0; i < label->width; i++)
            out.is_named[label->bits[i] >> 1] = true;
        const int first = number_of(&names, label->name, (int)strlen(label->name), GFG_NONE);
        bool found = false;
        for (int guess = 0; guess < 2 && !found; guess++)
            for (int v = first; v != GFG_NONE; v = namesake[v])
                if ((guess ? may_be_at : is_declared_at)(&o->variables.at[v], where)) {
                    GFG_PUSH(ctx, out.labels[v], k);
                    found = true;
                }
    }
    out.is_built = built_blocks(ctx, o, &lines);
    return out;
}
