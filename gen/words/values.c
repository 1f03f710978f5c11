/* The values of a derivation as integers: their sums, and how far each is reduced. */
#include "spec/arithmetic.h"
#include "words/assembler.h"
#include "words/reduce.h"

/* The bits beyond p's that a value may have and go into a sum as it is; and that any value may. */
enum { PLAIN_EXCESS = 3, MOST_EXCESS = 8 };

void gfg_begin_value(gfg_assembler *a, int v) {
    const char *const *headings = a->plan->outline->headings;
    if (headings)
        a->b.net.within = (gfg_word_label){headings[v], .owner = a->d->equations.at[v].name};
}

void gfg_label_result(gfg_assembler *a, int v, int coefficient) {
    gfg_begin_value(a, v);
    a->b.net.label =
        (gfg_word_label){"Reduction modulo p", a->b.net.within.owner ? NULL : "c",
                         gfg_format(a->b.net.ctx, "%d", coefficient), .copy = a->values[v].copy};
}

gfg_summand gfg_narrowed(gfg_word_builder *b, gfg_summand x, gfg_narrowing how) {
    const int bits = b->net.p->bits,
              most = how == GFG_AS_IT_IS
                         ? GFG_MAX(GFG_NARROW_FACTOR_BITS - 1, bits + GFG_SPARE_BITS)
                         : bits + GFG_MAX(GFG_BELOW_P - (int)how, 0);
    if (gfg_integer_width(x.x) <= most)
        return x;
    return how < GFG_BELOW_P
               ? gfg_folded(b, x, gfg_big_of(1), bits)
               : (gfg_summand){(how == GFG_BELOW_P ? gfg_reduced : gfg_nearly_reduced)(
                                   b, (gfg_summand){x.x, false}),
                               x.negative};
}

void gfg_add_multiple(gfg_assembler *a, gfg_summands *terms, gfg_summand x, gfg_big factor) {
    const gfg_prime *p = a->b.net.p;
    const bool negates = a->b.net.within.owner && !gfg_mod_add(factor, gfg_big_of(1), p).size;
    if ((gfg_big_int(factor) == 1 || negates) && gfg_integer_width(x.x) <= p->bits + PLAIN_EXCESS)
        gfg_include(&a->b, terms, x, 0, negates);
    else
        gfg_fold(&a->b, terms, x, factor, gfg_fold_bits(a));
}

void gfg_settle_value(gfg_assembler *a, int v) {
    gfg_word_value *value = &a->values[v];
    if (gfg_big_int(value->factor) == 1)
        return;
    for (int i = 0; i < a->n; i++) {
        gfg_label_result(a, v, i);
        value->at[i] = gfg_folded(&a->b, value->at[i], value->factor, gfg_fold_bits(a));
    }
    *value = (gfg_word_value){value->at, .factor = gfg_big_of(1)};
}

void gfg_end_coefficient(gfg_assembler *a, int v, int coefficient, gfg_summands terms) {
    gfg_word_builder *b = &a->b;
    gfg_summand x = gfg_total(b, terms);
    if (a->plan->outline->is_output[v])
        x = (gfg_summand){.x = gfg_reduced(b, x)};
    else if (gfg_integer_width(x.x) > b->net.p->bits + MOST_EXCESS)
        x = gfg_folded(b, x, gfg_big_of(1), b->net.p->bits);
    a->values[v].at[coefficient] = gfg_narrowed(
        b, x, a->d->equations.at[v].products.len ? a->plan->of_products : a->plan->of_sums);
}

/* That of all its operands, or else 1. */
static gfg_big common_factor(const gfg_assembler *a, const gfg_word_batch *batch) {
    const gfg_big *common = NULL;
    for (int k = 0; k < batch->equations.len; k++) {
        const gfg_linear_terms terms = a->d->equations.at[batch->equations.at[k]].terms;
        for (int t = 0; t < terms.len; t++) {
            const gfg_big *own = &a->values[terms.at[t].value].factor;
            if (common && gfg_big_compare(*common, *own))
                return gfg_big_of(1);
            common = own;
        }
    }
    return common ? *common : gfg_big_of(1);
}

static gfg_summand *shared_sums(gfg_assembler *a, const gfg_word_batch *batch, gfg_big factor) {
    gfg_ctx *ctx = a->b.net.ctx;
    gfg_summand *in = GFG_NEW(ctx, gfg_summand, batch->small.cols),
                *out = GFG_NEW(ctx, gfg_summand, batch->small.rows);
    const char **items = GFG_NEW(ctx, const char *, batch->small.rows);
    for (int j = 0; j < batch->small.cols; j++) {
        const int v = batch->sources.at[j / a->n];
        if (gfg_big_int(factor) == 1)
            gfg_settle_value(a, v);
        in[j] = a->values[v].at[j % a->n];
    }
    for (int i = 0; i < batch->small.rows; i++)
        items[i] = gfg_format(ctx, "%d", i);
    gfg_begin_value(a, *batch->equations.at);
    a->b.net.label = (gfg_word_label){.stem = "sums"};
    gfg_run_shift_adds(&a->b, &batch->small, out, in, items, 1);
    return out;
}

static void add_number(gfg_assembler *a, gfg_summands *terms, gfg_big residue) {
    const gfg_big own = gfg_centred(residue, a->b.net.p);
    gfg_include(
        &a->b, terms,
        (gfg_summand){gfg_integer_of(a->b.net.ctx, own.size < 0 ? gfg_big_negated(own) : own),
                      own.size < 0},
        0, false);
}

/* `small` is the coefficient's part in the batch's program, which has the factor `common`. */
static void build_coefficient(gfg_assembler *a, int v, int i, const gfg_summand *small,
                              gfg_big common) {
    const gfg_word_outline *o = a->plan->outline;
    const gfg_equation *e = &a->d->equations.at[v];
    const gfg_prime *p = a->b.net.p;
    const gfg_big scale = gfg_mod_div(gfg_big_of(1), a->values[v].factor, p);
    gfg_summands terms = {0};
    gfg_label_result(a, v, i);
    if (small && gfg_big_compare(common, a->values[v].factor))
        gfg_fold(&a->b, &terms, *small, gfg_mod_mul(common, scale, p), gfg_fold_bits(a));
    else if (small)
        gfg_include(&a->b, &terms, *small, 0, false);
    for (int t = 0; t < e->terms.len; t++) {
        const gfg_word_value *x = &a->values[e->terms.at[t].value];
        for (int j = 0; j < gfg_length_of(o, e->terms.at[t].value); j++) {
            const gfg_big entry = o->maps[v][t][i * a->n + j];
            if (entry.size && !(small && gfg_small_entry(entry, p)))
                gfg_add_multiple(a, &terms, x->at[j],
                                 gfg_mod_mul(gfg_mod_mul(entry, x->factor, p), scale, p));
        }
    }
    if (e->constant)
        add_number(
            a, &terms,
            gfg_mod_mul(gfg_element_of_wires(&o->core.prime, a->d->constants.at[e->constant])[i],
                        scale, p));
    gfg_end_coefficient(a, v, i, terms);
}

void gfg_build_sums(gfg_assembler *a, const gfg_word_batch *batch) {
    const gfg_big common = common_factor(a, batch);
    const gfg_summand *small =
        a->plan->shares_sums && batch->small.rows ? shared_sums(a, batch, common) : NULL;
    for (int k = 0; k < batch->equations.len; k++) {
        const int v = batch->equations.at[k];
        a->values[v].factor = a->plan->outline->is_output[v] ? gfg_big_of(1) : common;
        for (int i = 0; i < gfg_length_of(a->plan->outline, v); i++)
            build_coefficient(a, v, i, small ? &small[k * a->n + i] : NULL, common);
    }
}
