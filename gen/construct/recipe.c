#include "construct/recipe.h"

gfg_recipe gfg_recipe_new(const gfg_cell_basis *basis, int inputs) {
    gfg_ctx *ctx = basis->field->two->ctx;
    gfg_recipe recipe = {basis, .inputs = inputs};
    GFG_RESERVE(ctx, recipe.terms, 1);
    for (int v = 0; v <= inputs; v++)
        GFG_PUSH(ctx, recipe.ends, 0);
    return recipe;
}

int *gfg_recipe_inputs(const gfg_recipe *recipe, int count, int length) {
    int *values = GFG_NEW(recipe->basis->field->two->ctx, int, length);
    for (int i = 0; i < count; i++)
        values[i] = 1 + i;
    return values;
}

void gfg_recipe_term(gfg_recipe *recipe, int k, int value) {
    if (k && value)
        GFG_PUSH(recipe->basis->field->two->ctx, recipe->terms, (gfg_multiple){k, value});
}

int gfg_recipe_sum(gfg_recipe *recipe) {
    const int first = recipe->ends.at[recipe->ends.len - 1], count = recipe->terms.len - first;
    if (count == 0)
        return 0;
    if (count == 1 && recipe->terms.at[first].k == 1)
        return recipe->terms.at[--recipe->terms.len].value;
    GFG_PUSH(recipe->basis->field->two->ctx, recipe->ends, recipe->terms.len);
    return recipe->ends.len - 1;
}

int gfg_recipe_mix(gfg_recipe *recipe, int k, int x, int l, int y) {
    gfg_recipe_term(recipe, k, x);
    gfg_recipe_term(recipe, l, y);
    return gfg_recipe_sum(recipe);
}

/* The rows of one sum, where value v is in the cell slots[v]. */
static void append_sum(gfg_map *map, const gfg_cell_basis *basis, const gfg_multiple *terms,
                       int count, const int *slots) {
    const int e = basis->field->e;
    for (int bit = 0; bit < e; bit++) {
        for (int t = 0; t < count; t++)
            for (int j = 0; j < e; j++)
                gfg_map_add(map, slots[terms[t].value] * e + j,
                            basis->coordinates[gfg_binary_mul(basis->field, terms[t].k,
                                                              basis->elements[j])] >>
                                    bit &
                                1);
        gfg_map_end_row(map);
    }
}

gfg_chain gfg_recipe_chain(const gfg_recipe *recipe, const int *outputs, int count, gfg_step step) {
    gfg_fq *two = recipe->basis->field->two;
    const int e = recipe->basis->field->e, values = recipe->ends.len, *ends = recipe->ends.at;
    const gfg_multiple *terms = recipe->terms.at;
    int *made = GFG_NEW(two->ctx, int, values), *needed = GFG_NEW(two->ctx, int, values),
        *slots = GFG_NEW(two->ctx, int, values), *next = GFG_NEW(two->ctx, int, values), last = 0;
    for (int v = 1; v < values; v++) {
        slots[v] = v - 1;
        for (int t = ends[v - 1]; t < ends[v]; t++)
            made[v] = GFG_MAX(made[v], made[terms[t].value] + 1);
    }
    for (int o = 0; o < count; o++)
        last = GFG_MAX(last, made[outputs[o]]);
    for (int o = 0; o < count; o++)
        needed[outputs[o]] = last + 1;
    for (int v = values - 1; v > 0; v--)
        for (int t = ends[v - 1]; needed[v] && t < ends[v]; t++)
            needed[terms[t].value] = GFG_MAX(needed[terms[t].value], made[v]);
    gfg_chain chain = {0};
    int width = recipe->inputs * e;
    for (int level = 1; level <= last; level++) {
        gfg_map map = gfg_map_new(two, step, width);
        for (int v = 1; v < values; v++) {
            next[v] = gfg_map_rows(&map) / e;
            if (needed[v] > level && made[v] == level)
                append_sum(&map, recipe->basis, terms + ends[v - 1], ends[v] - ends[v - 1], slots);
            else if (needed[v] > level && made[v] < level)
                gfg_map_copy(&map, slots[v] * e, e);
        }
        for (int v = 1; v < values; v++)
            slots[v] = next[v];
        width = gfg_map_rows(&map);
        gfg_chain_push(&chain, map);
    }
    gfg_map picks = gfg_map_new(two, step, width);
    for (int o = 0; o < count; o++)
        append_sum(&picks, recipe->basis, &(gfg_multiple){1, outputs[o]}, outputs[o] != 0, slots);
    gfg_chain_push(&chain, picks);
    return chain;
}
