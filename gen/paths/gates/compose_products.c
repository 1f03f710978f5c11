/* The sums of products of a derivation. */
#include <string.h>

#include "gates/netlist/instance.h"
#include "paths/gates/composer.h"

/* The equation's own map comes after W, or makes one with its last if that is no larger. */
static gfg_algorithm whole_algorithm(const gfg_composer *c, const gfg_equation *e) {
    gfg_algorithm out = c->design->algorithm;
    const gfg_mat after = gfg_map_by_constant(&c->maps, e->k, e->twist, false, false);
    out.squares = gfg_has_only_squares(e);
    if (!after.at)
        return out;
    out.w = (gfg_chain){0};
    gfg_chain_extend(&out.w, c->design->algorithm.w);
    gfg_chain_push(&out.w, gfg_map_from(after, GFG_STEP_MAP));
    const gfg_chain last_two = {out.w.at + out.w.len - 2, 2, 0};
    if (out.w.len == 2)
        return out;
    gfg_map joined = gfg_chain_collapse(last_two);
    if (gfg_chain_estimate((gfg_chain){&joined, 1, 0}) <= gfg_chain_estimate(last_two))
        out.w.at[--out.w.len - 1] = joined;
    return out;
}

/* Mastrovito's form: each coordinate of y, times a form of x. */
static gfg_algorithm algorithm_with_base(const gfg_composer *c, const gfg_equation *e) {
    const gfg_wire_maps *m = &c->maps;
    const bool x_is_base = c->d->equations.at[e->products.at->x].is_base,
               y_is_base = c->d->equations.at[e->products.at->y].is_base;
    const int x_length = gfg_vector_length(m, x_is_base),
              y_length = gfg_vector_length(m, y_is_base), length = gfg_vector_length(m, e->is_base);
    const gfg_mat units = x_is_base ? gfg_mat_transpose(m->embed) : gfg_mat_identity(m->fq, m->n),
                  forms = gfg_mat_new(m->fq, length * y_length, x_length);
    for (int i = 0; i < x_length; i++)
        gfg_mat_place(
            forms, 0, i,
            (gfg_mat){m->fq, gfg_map_by_vector(m, gfg_row(units, i), 0, y_is_base, e->is_base).at,
                      forms.rows, 1});
    gfg_map u = gfg_map_new(m->fq, GFG_STEP_EVALUATE, x_length),
            w = gfg_map_new(m->fq, GFG_STEP_GATHER, 0);
    gfg_ints right = {0};
    for (int k = 0; k < forms.rows; k++) {
        if (gfg_weight(gfg_row(forms, k), x_length)) {
            gfg_map_append(&u, gfg_mat_rows(forms, k, 1), 0);
            gfg_map_add(&w, w.cols++, 1);
            GFG_PUSH(c->ctx, right, k % y_length);
        }
        if (k % y_length == y_length - 1)
            gfg_map_end_row(&w);
    }
    gfg_algorithm out = {.right = right.at};
    gfg_chain_push(&out.u, u);
    gfg_chain_push(&out.v, gfg_map_from(gfg_mat_identity(m->fq, y_length), GFG_STEP_EVALUATE));
    gfg_chain_push(&out.w, w);
    return out;
}

/* Equations with the same number have the same forms. It is 0 for whole products. */
static int kind_of(const gfg_composer *c, const gfg_equation *e) {
    return 4 * e->is_base + 2 * c->d->equations.at[e->products.at->x].is_base +
           c->d->equations.at[e->products.at->y].is_base;
}

static const gfg_lowered *lowered_for(gfg_composer *c, const gfg_equation *e) {
    const int kind = kind_of(c, e), key[] = {kind, e->products.len, e->terms.len,
                                             e->k, e->twist,        gfg_has_only_squares(e)},
              number = gfg_table_intern(&c->head_index, key, sizeof key, c->heads.len),
              first = gfg_table_intern(&c->head_index, &kind, sizeof kind, number);
    if (number < c->heads.len)
        return &c->heads.at[number];
    const gfg_algorithm algorithm = kind ? algorithm_with_base(c, e) : whole_algorithm(c, e);
    const gfg_sharing sharing = {e->products.len, 1, e->terms.len};
    const gfg_packing packing = kind ? GFG_ADD_PRODUCTS : c->design->trial.packing;
    const gfg_lowered own =
        first < number
            ? gfg_lower_beside(&c->heads.at[first], &algorithm, &sharing, packing)
            : gfg_lower(&algorithm, &sharing, c->tuning, GFG_REFRESH_OUTPUT, packing, false);
    GFG_PUSH(c->ctx, c->heads, own);
    return &c->heads.at[number];
}

/* The multiples of a value by GF(p) share its forms. */
typedef struct {
    gfg_ints key;
    gfg_elt multiple;
} factor;

static factor factor_for(const gfg_composer *c, int kind, gfg_role role, int v) {
    factor out = {0};
    GFG_PUSH(c->ctx, out.key, GFG_ROLES * kind + (int)role);
    for (const gfg_term *s = c->values[v].signals; s < c->values[v].signals + gfg_length_in(c, v);
         s++) {
        out.multiple = out.multiple ? out.multiple : s->k;
        GFG_PUSH(c->ctx, out.key, s->k ? s->index : 0);
        GFG_PUSH(c->ctx, out.key, s->k ? gfg_fq_div(c->maps.fq, s->k, out.multiple) : 0);
    }
    return out;
}

static int find_forms(const gfg_composer *c, factor f) {
    return gfg_table_find(&c->form_index, f.key.at, (size_t)f.key.len * sizeof(int));
}

/* Multiplies *scale by what they lack. */
static const gfg_term *forms_of(gfg_composer *c, const gfg_sums *sums, int kind, gfg_role role,
                                int v, gfg_elt *scale) {
    const factor f = factor_for(c, kind, role, v);
    const int number =
        gfg_table_intern(&c->form_index, f.key.at, (size_t)f.key.len * sizeof(int), c->forms.len);
    *scale = c->maps.fq->mul[*scale][f.multiple];
    if (number == c->forms.len) {
        gfg_term *signals = GFG_NEW(c->ctx, gfg_term, sums->inputs);
        for (int i = 0; i < sums->inputs; i++)
            signals[i] = (gfg_term){f.key.at[2 * i + 1], (gfg_elt)f.key.at[2 * i + 2]};
        gfg_begin_part(c, role, v);
        GFG_PUSH(c->ctx, c->forms, gfg_instantiate(&c->net, sums, signals));
    }
    return c->forms.at[number];
}

static int known_sides(const gfg_composer *c, int x, int y) {
    return (find_forms(c, factor_for(c, 0, GFG_EVALUATE_A, x)) >= 0) +
           (find_forms(c, factor_for(c, 0, GFG_EVALUATE_B, y)) >= 0);
}

typedef struct {
    const gfg_term *x, *y;
    gfg_elt scale;
} evaluated;

/* Where the two sides differ, each factor takes the one that it has already. */
static evaluated evaluate(gfg_composer *c, const gfg_lowered *lowered, int kind, gfg_factors own) {
    const bool swaps = !kind && known_sides(c, own.y, own.x) > known_sides(c, own.x, own.y);
    evaluated out = {.scale = own.negative ? c->maps.fq->neg[1] : 1};
    out.x = forms_of(c, &lowered->u, kind, GFG_EVALUATE_A, swaps ? own.y : own.x, &out.scale);
    out.y = forms_of(c, &lowered->v, kind, lowered->same_forms ? GFG_EVALUATE_A : GFG_EVALUATE_B,
                     swaps ? own.x : own.y, &out.scale);
    return out;
}

/* A product that folds away, or comes twice, cannot lie inside the LUT that adds it. */
static gfg_sums multiply(gfg_composer *c, gfg_term *products, const gfg_lowered *lowered,
                         const evaluated *factors, int terms) {
    gfg_sums head = lowered->head;
    head.nodes.at = memcpy(GFG_NEW(c->ctx, gfg_sum, head.nodes.len), head.nodes.at,
                           (size_t)head.nodes.len * sizeof(gfg_sum));
    const int first = c->net.nodes.len, count = lowered->left.len;
    int *readers = GFG_NEW(c->ctx, int, (int64_t)terms *count);
    for (int i = 0; i < terms * count; i++) {
        const evaluated *own = &factors[i / count];
        products[i] = gfg_times(c->maps.fq, own->scale,
                                gfg_mul(&c->net, own->x[lowered->left.at[i % count]],
                                        own->y[lowered->right.at[i % count]]));
        if (products[i].index < first)
            continue;
        readers[products[i].index - first]++;
        c->net.nodes.at[products[i].index].place = (uint16_t)lowered->places.at[i % count];
    }
    for (int i = 0; i < terms * count; i++)
        head.nodes.at[i].wide &=
            products[i].k && products[i].index >= first && readers[products[i].index - first] == 1;
    return head;
}

void gfg_compose_products(gfg_composer *c, int v) {
    const gfg_equation *e = &c->d->equations.at[v];
    const gfg_lowered *lowered = lowered_for(c, e);
    evaluated *factors = GFG_NEW(c->ctx, evaluated, e->products.len);
    gfg_term *sources = GFG_NEW(c->ctx, gfg_term, lowered->head.inputs);
    for (int t = 0; t < e->products.len; t++)
        factors[t] = evaluate(c, lowered, kind_of(c, e), e->products.at[t]);
    gfg_begin_part(c, GFG_PRODUCTS, v);
    if (e->terms.len) {
        const int addend = e->terms.at->value, length = gfg_length_in(c, v);
        const gfg_term *signals = c->values[addend].signals;
        memcpy(sources + lowered->head.inputs - length,
               gfg_length_in(c, addend) < length
                   ? gfg_apply_matrix(&c->net, c->maps.embed, signals, c->tuning)
                   : signals,
               (size_t)length * sizeof *sources);
        gfg_begin_part(c, GFG_PRODUCTS, v);
    }
    const gfg_sums head = multiply(c, sources, lowered, factors, e->products.len);
    gfg_composed *value = &c->values[v];
    value->signals = gfg_instantiate(&c->net, &head, sources);
    for (int i = 0; i < gfg_operand_count(e); i++)
        value->level =
            GFG_MAX(value->level, c->values[*gfg_operand_of(e, i)].level +
                                      (i < 2 * e->products.len ? gfg_sums_depth(&head) : 1));
    gfg_keep_value(c, v, 0);
}
