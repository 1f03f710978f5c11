#include "words/outline.h"

#include "base/table.h"
#include "spec/derive/derive.h"
#include "spec/derive/text.h"
#include "spec/obligation.h"

enum { SMALL_BITS = 8, SMALL_DIGITS = 3 };
/* Sharing takes time by the pairs of terms in a row, and memory by the entries. */
enum { MOST_PAIRS = 200000, MOST_ENTRIES = 1 << 20 };

int64_t gfg_small_entry(gfg_big entry, const gfg_prime *p) {
    const gfg_big own = gfg_centred(entry, p);
    return gfg_big_bits(own) <= GFG_MIN(SMALL_BITS, p->bits / 2) &&
                   gfg_digit_count(gfg_signed_digits_of(gfg_big_low(own))) <= SMALL_DIGITS
               ? gfg_big_low(own)
               : 0;
}

static gfg_base_kind base_kind_of(const gfg_derivation *d, const gfg_equation *e) {
    return d->equations.at[e->products.at->y].is_base   ? GFG_BASE_TIMES_BASE
           : d->equations.at[e->products.at->x].is_base ? GFG_BASE_TIMES_WHOLE
                                                        : GFG_WHOLE_INTO_BASE;
}

const gfg_bilinear *gfg_base_method(const gfg_word_outline *o, const gfg_equation *e) {
    return gfg_has_whole_products(o->core.derivation, e)
               ? NULL
               : &o->with_base[base_kind_of(o->core.derivation, e)];
}

static void add_maps(gfg_word_outline *o) {
    const gfg_derivation *d = o->core.derivation;
    gfg_ctx *ctx = o->core.ctx;
    gfg_table index = gfg_table_new(ctx);
    GFG_VEC(const gfg_big *) known = {0};
    GFG_RESERVE(ctx, known, 1);
    for (int v = d->inputs; v < d->equations.len; v++) {
        const gfg_equation *e = &d->equations.at[v];
        o->maps[v] = GFG_NEW(ctx, const gfg_big *, e->terms.len + 1);
        for (int i = 0; i < e->terms.len + (e->products.len > 0); i++) {
            const int key[] = {i < e->terms.len ? e->terms.at[i].k : e->k,
                               i < e->terms.len ? e->terms.at[i].twist : e->twist},
                      number = gfg_table_intern(&index, key, sizeof key, known.len);
            if (number == known.len)
                GFG_PUSH(ctx, known,
                         gfg_map_on_integers(&o->core, d->constants.at[key[0]], key[1]));
            o->maps[v][i] = known.at[number];
        }
        if (!e->products.len || gfg_has_whole_products(d, e) || gfg_base_method(o, e)->length)
            continue;
        const gfg_base_kind kind = base_kind_of(d, e);
        o->with_base[kind] =
            gfg_bilinear_with_base(&o->core.prime, gfg_length_of(o, e->products.at->x),
                                   gfg_length_of(o, e->products.at->y),
                                   kind == GFG_BASE_TIMES_WHOLE ? o->core.prime.n : 1);
    }
}

static void share_small_entries(gfg_word_batch *batch, const gfg_word_outline *o) {
    const gfg_derivation *d = o->core.derivation;
    gfg_ctx *ctx = o->core.ctx;
    const int n = o->core.prime.n;
    gfg_table index = gfg_table_new(ctx);
    for (int k = 0; k < batch->equations.len; k++) {
        const gfg_linear_terms terms = d->equations.at[batch->equations.at[k]].terms;
        for (int t = 0; t < terms.len; t++)
            if (gfg_table_intern(&index, &terms.at[t].value, sizeof(int), batch->sources.len) ==
                batch->sources.len)
                GFG_PUSH(ctx, batch->sources, terms.at[t].value);
    }
    if ((int64_t)batch->equations.len * batch->sources.len * n * n > MOST_ENTRIES)
        return;
    const gfg_int_matrix m =
        gfg_int_matrix_new(ctx, batch->equations.len * n, batch->sources.len * n);
    int64_t pairs = 0;
    for (int row = 0; row < m.rows; row++) {
        const int v = batch->equations.at[row / n];
        const gfg_linear_terms terms = d->equations.at[v].terms;
        int64_t count = 0;
        for (int t = 0; t < terms.len && row % n < gfg_length_of(o, v); t++)
            for (int j = 0; j < gfg_length_of(o, terms.at[t].value); j++) {
                const int64_t entry =
                    gfg_small_entry(o->maps[v][t][row % n * n + j], o->core.prime.p);
                *gfg_entry_of(m, row,
                              gfg_table_find(&index, &terms.at[t].value, sizeof(int)) * n + j) +=
                    entry;
                count += entry != 0;
            }
        pairs += count * count;
    }
    if (pairs <= MOST_PAIRS)
        batch->small = gfg_shift_adds_for(ctx, m);
}

/* A group has a batch for each depth among its own members. */
static void add_batches(gfg_word_outline *o) {
    const gfg_derivation *d = o->core.derivation;
    gfg_ctx *ctx = o->core.ctx;
    const int *groups = gfg_linear_groups(ctx, d), *order = gfg_order_of_groups(ctx, d, groups);
    int *depths = GFG_NEW(ctx, int, d->equations.len);
    GFG_RESERVE(ctx, o->batches, 1);
    for (int k = d->inputs, first = 0; k < d->equations.len; k++) {
        const int v = order[k];
        const gfg_linear_terms terms = d->equations.at[v].terms;
        first = groups[v] == v ? o->batches.len : first;
        for (int t = 0; t < terms.len; t++)
            if (groups[terms.at[t].value] == groups[v])
                depths[v] = GFG_MAX(depths[v], depths[terms.at[t].value] + 1);
        if (first + depths[v] == o->batches.len)
            GFG_PUSH(ctx, o->batches, (gfg_word_batch){0});
        GFG_PUSH(ctx, o->batches.at[first + depths[v]].equations, v);
    }
    for (int i = 0; i < o->batches.len && gfg_is_derived(&o->core); i++)
        if (d->equations.at[*o->batches.at[i].equations.at].kind == GFG_IS_LINEAR)
            share_small_entries(&o->batches.at[i], o);
}

const gfg_word_outline *gfg_word_outline_of(gfg_core core) {
    const gfg_derivation *d = core.derivation = gfg_derivation_of(&core);
    gfg_word_outline *o = GFG_NEW(core.ctx, gfg_word_outline, 1);
    *o = (gfg_word_outline){core, .is_output = GFG_NEW(core.ctx, bool, d->equations.len),
                            GFG_NEW(core.ctx, const gfg_big **, d->equations.len),
                            .headings = gfg_is_derived(&core)
                                            ? GFG_NEW(core.ctx, const char *, d->equations.len)
                                            : NULL};
    for (int i = 0; i < d->outputs.len; i++)
        o->is_output[d->outputs.at[i]] = true;
    for (int v = 0; o->headings && v < d->equations.len; v++)
        o->headings[v] = gfg_format(core.ctx, "For %s", gfg_equation_text(&core, d, v));
    add_maps(o);
    add_batches(o);
    return o;
}
