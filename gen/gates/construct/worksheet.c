#include "gates/construct/worksheet.h"

gfg_worksheet gfg_worksheet_new(const gfg_symbol_basis *basis, int inputs) {
    gfg_ctx *ctx = basis->field->two->ctx;
    gfg_worksheet worksheet = {basis, .inputs = inputs};
    GFG_RESERVE(ctx, worksheet.terms, 1);
    for (int v = 0; v <= inputs; v++)
        GFG_PUSH(ctx, worksheet.ends, 0);
    return worksheet;
}

int *gfg_worksheet_inputs(const gfg_worksheet *worksheet, int count, int length) {
    int *values = GFG_NEW(worksheet->basis->field->two->ctx, int, length);
    for (int i = 0; i < count; i++)
        values[i] = 1 + i;
    return values;
}

void gfg_worksheet_term(gfg_worksheet *worksheet, int k, int value) {
    if (k && value)
        GFG_PUSH(worksheet->basis->field->two->ctx, worksheet->terms, (gfg_multiple){k, value});
}

int gfg_worksheet_sum(gfg_worksheet *worksheet) {
    const int first = worksheet->ends.at[worksheet->ends.len - 1],
              count = worksheet->terms.len - first;
    if (count == 0)
        return 0;
    if (count == 1 && worksheet->terms.at[first].k == 1)
        return worksheet->terms.at[--worksheet->terms.len].value;
    GFG_PUSH(worksheet->basis->field->two->ctx, worksheet->ends, worksheet->terms.len);
    return worksheet->ends.len - 1;
}

int gfg_worksheet_mix(gfg_worksheet *worksheet, int k, int x, int l, int y) {
    gfg_worksheet_term(worksheet, k, x);
    gfg_worksheet_term(worksheet, l, y);
    return gfg_worksheet_sum(worksheet);
}

/* The rows of one sum, where value v is in the symbol slots[v]. */
static void append_sum(gfg_map *map, const gfg_symbol_basis *basis, const gfg_multiple *terms,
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

gfg_chain gfg_worksheet_chain(const gfg_worksheet *worksheet, const int *outputs, int count,
                              gfg_step step) {
    gfg_fq *two = worksheet->basis->field->two;
    const int e = worksheet->basis->field->e, values = worksheet->ends.len,
              *ends = worksheet->ends.at;
    const gfg_multiple *terms = worksheet->terms.at;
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
    int width = worksheet->inputs * e;
    for (int level = 1; level <= last; level++) {
        gfg_map map = gfg_map_new(two, step, width);
        for (int v = 1; v < values; v++) {
            next[v] = gfg_map_rows(&map) / e;
            if (needed[v] > level && made[v] == level)
                append_sum(&map, worksheet->basis, terms + ends[v - 1], ends[v] - ends[v - 1],
                           slots);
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
        append_sum(&picks, worksheet->basis, &(gfg_multiple){1, outputs[o]}, outputs[o] != 0,
                   slots);
    gfg_chain_push(&chain, picks);
    return chain;
}
