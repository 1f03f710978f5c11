#include "paths/gates/lut_name.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static const char *form_name(const gfg_fq *fq, const gfg_form *form) {
    const int pins = gfg_weight(form->k, GFG_MAX_LEAVES);
    gfg_text factors = gfg_text_new(fq->ctx);
    bool plain = true;
    for (int k = 1; k < fq->q; k++)
        for (int i = 0; i < GFG_MAX_LEAVES; i++)
            if (form->k[i] == k) {
                gfg_print(&factors, "_%d", k);
                plain = k == 1;
            }
    if (pins == 1)
        return plain ? "in" : gfg_format(fq->ctx, "times%s", factors.at + 1);
    return plain ? gfg_format(fq->ctx, "%s%d", fq->q == 2 ? "xor" : "add", pins)
                 : gfg_format(fq->ctx, "sum%s", factors.at);
}

static int descending(const void *a, const void *b) {
    return strcmp(*(const char *const *)b, *(const char *const *)a);
}

static bool reads_each_pin_once(const gfg_lut *lut) {
    for (int i = 0; i < lut->pins; i++) {
        int reads = lut->linear.k[i] != 0;
        for (int p = 0; p < lut->products; p++)
            reads += (lut->factors[p][0].k[i] != 0) + (lut->factors[p][1].k[i] != 0);
        if (reads != 1)
            return false;
    }
    return true;
}

/* Over F_2 the truth table, as a LUT's INIT has it. Otherwise the polynomial's coefficients. */
static const char *numbered_name(const gfg_fq *fq, const gfg_lut *lut) {
    const gfg_lut_function f = lut->function;
    gfg_text name = gfg_text_new(fq->ctx);
    gfg_print(&name, "lut%d_", lut->pins);
    uint64_t table = 0;
    for (int i = 0; i < lut->pins; i++)
        for (int j = i; j < lut->pins; j++) {
            if (fq->q > 2)
                gfg_print(&name, "%d", f.k[i][j]);
            for (int m = 0; m < 1 << lut->pins; m++)
                table ^= (uint64_t)(f.k[i][j] & m >> i & m >> j & 1) << m;
        }
    if (fq->q == 2)
        gfg_print(&name, "%0*llx", ((1 << lut->pins) + 3) / 4, (unsigned long long)table);
    return name.at;
}

const char *gfg_lut_name(const gfg_fq *fq, const gfg_lut *lut) {
    if (!reads_each_pin_once(lut))
        return numbered_name(fq, lut);
    const char *times = fq->q == 2 ? "and" : "mul", *terms[GFG_MAX_LEAVES];
    int count = 0, pairs = 0;
    for (int p = 0; p < lut->products; p++) {
        const char *sides[] = {form_name(fq, &lut->factors[p][0]),
                               form_name(fq, &lut->factors[p][1])};
        qsort(sides, 2, sizeof *sides, descending);
        if (gfg_equal(sides[0], "in") && gfg_equal(sides[1], "in"))
            pairs++;
        else
            terms[count++] = gfg_format(fq->ctx, "%s_%s_%s", sides[0], times, sides[1]);
    }
    qsort(terms, (size_t)count, sizeof *terms, descending);
    if (pairs)
        terms[count++] =
            pairs > 1 ? gfg_format(fq->ctx, "dot%d", pairs) : gfg_format(fq->ctx, "%s2", times);
    if (gfg_weight(lut->linear.k, GFG_MAX_LEAVES))
        terms[count++] = form_name(fq, &lut->linear);
    gfg_text name = gfg_text_new(fq->ctx);
    for (int i = 0; i < count; i++)
        gfg_print(&name, "%s%s", i ? "_plus_" : "", terms[i]);
    return name.at;
}

static const char *form_text(const gfg_fq *fq, const gfg_form *form, bool is_factor) {
    gfg_text text = gfg_text_new(fq->ctx);
    for (int i = 0; i < GFG_MAX_LEAVES; i++)
        if (form->k[i])
            gfg_print(&text, "%s%si%d", text.len ? " + " : "",
                      form->k[i] > 1 ? gfg_format(fq->ctx, "%d ", form->k[i]) : "", i);
    return is_factor && strchr(text.at, ' ') ? gfg_format(fq->ctx, "(%s)", text.at) : text.at;
}

const char *gfg_lut_formula(const gfg_fq *fq, const gfg_lut *lut) {
    gfg_text text = gfg_text_new(fq->ctx);
    for (int p = 0; p < lut->products; p++)
        gfg_print(&text, "%s%s %s", p ? " + " : "", form_text(fq, &lut->factors[p][0], true),
                  form_text(fq, &lut->factors[p][1], true));
    const char *linear = form_text(fq, &lut->linear, false);
    gfg_print(&text, "%s%s", text.len && *linear ? " + " : "", linear);
    return text.len ? text.at : "0";
}

uint64_t gfg_truth_table(const gfg_netlist *net, const gfg_cell *cell, gfg_ints inputs) {
    const int pins = cell->leaves.len;
    uint64_t *tables = GFG_NEW(net->fq->ctx, uint64_t, pins + cell->nodes.len);
    for (int i = 0; i < pins; i++)
        for (int m = 0; m < 1 << GFG_MAX_LEAVES; m++)
            tables[i] |= (uint64_t)(m >> gfg_ints_find(inputs, cell->leaves.at[i]) & 1) << m;
    for (int i = 0; i < cell->nodes.len; i++) {
        const gfg_node *node = &net->nodes.at[cell->nodes.at[i]];
        uint64_t sides[2];
        for (int side = 0; side < 2; side++) {
            const int operand = gfg_operand(node, side).index,
                      pin = gfg_ints_find(cell->leaves, operand);
            sides[side] = !operand
                              ? UINT64_MAX
                              : tables[pin >= 0 ? pin : pins + gfg_ints_find(cell->nodes, operand)];
        }
        tables[pins + i] = node->op == GFG_MUL ? sides[0] & sides[1] : sides[0] ^ sides[1];
    }
    return tables[pins + cell->nodes.len - 1];
}

const char *gfg_table_name(const gfg_netlist *net, const gfg_cell *cell) {
    const int pins = cell->leaves.len;
    if (net->fq->q > 2)
        return gfg_format(net->fq->ctx, "function%d", pins);
    return gfg_format(net->fq->ctx, "lut%d_%0*llx", pins, ((1 << pins) + 3) / 4,
                      (unsigned long long)(gfg_truth_table(net, cell, cell->leaves) &
                                           UINT64_MAX >> (64 - (1 << pins))));
}
