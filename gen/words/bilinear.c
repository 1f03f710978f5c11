#include "words/bilinear.h"

#include <stdlib.h>

#include "algebra/field/flint_compat.h"
#include "spec/obligation.h"

enum { MOST_MERGED_COLUMNS = 32, MOST_ENTRY_BITS = 40, SMALL_ENTRY_BITS = 12 };

/* From the largest, so that each set of rules comes once. */
static void add_nestings(gfg_nestings *out, gfg_ctx *ctx, gfg_nesting own, int n, int order) {
    int pieces = 1;
    for (int i = 0; i < own.depth; i++)
        pieces *= own.rules[i].pieces;
    own.rest = (n + pieces - 1) / pieces;
    const int length = pieces * own.rest;
    if (!own.depth || length - length / own.rules[0].pieces < n)
        GFG_PUSH(ctx, *out, own);
    for (; order >= 2 && own.rest > 1 && own.depth < GFG_MOST_RULES; order--) {
        /* Karatsuba's rule for three pieces comes between those on points for two and for three. */
        gfg_nesting next = own;
        next.rules[next.depth++] = (gfg_word_rule_kind){order - (order > 3), order != 3};
        if (next.rules[own.depth].pieces <= own.rest)
            add_nestings(out, ctx, next, n, order);
    }
}

gfg_nestings gfg_nestings_for(const gfg_prime_field *field) {
    gfg_nestings out = {0};
    add_nestings(&out, field->ctx, (gfg_nesting){0}, field->n, GFG_MOST_PIECES + 1);
    if (field->n > 1)
        GFG_PUSH(field->ctx, out, (gfg_nesting){.rest = field->n, .premultiplies = true});
    return out;
}

static const char **numerals(gfg_ctx *ctx, int count) {
    const char **items = GFG_NEW(ctx, const char *, count);
    for (int i = 0; i < count; i++)
        items[i] = gfg_format(ctx, "%d", i);
    return items;
}

static int results_of(const gfg_map_step *step) {
    return step->outer * step->matrix.rows * step->inner;
}

/* Each of `outer` names, followed by each of `count`. */
static const char **nested_names(gfg_ctx *ctx, const char *const *outer, int outers,
                                 const char *const *own, int count) {
    const char **items = GFG_NEW(ctx, const char *, (int64_t)outers *count);
    for (int i = 0; i < outers * count; i++)
        items[i] = !outer       ? own[i]
                   : count == 1 ? outer[i]
                                : gfg_format(ctx, "%s_%s", outer[i / count], own[i % count]);
    return items;
}

static void add_step(gfg_ctx *ctx, gfg_map_steps *steps, gfg_map_step step) {
    step.items = step.items ? step.items : numerals(ctx, results_of(&step));
    GFG_PUSH(ctx, *steps, step);
}

static void add_forms(gfg_bilinear *out, gfg_ctx *ctx, gfg_port port, gfg_map_step step) {
    step.stem = step.stem ? step.stem : gfg_port_names[port];
    step.heading = port == GFG_PORT_A ? "Evaluation of a" : "Evaluation of b";
    add_step(ctx, &out->forms[port], step);
    out->form_counts[port] = results_of(&step);
    out->form_items[port] = out->forms[port].at[out->forms[port].len - 1].items;
}

/* Sets an entry to the integer nearest to 0 for a residue. Returns whether that is small. */
static bool set_small(int64_t *entry, gfg_big residue, const gfg_prime *p) {
    const gfg_big own = gfg_centred(residue, p);
    *entry = gfg_big_low(own);
    return abs(own.size) <= 1 && gfg_big_limb(&own, 0) >> SMALL_ENTRY_BITS == 0;
}

/* Coefficient i of c is the sum of a_j times a form in b. Equal forms are listed once. */
static bool premultiply(gfg_bilinear *out, const gfg_prime_field *field) {
    gfg_ctx *ctx = field->ctx;
    const int n = field->n;
    gfg_int_matrix all = gfg_int_matrix_new(ctx, n * n, n),
                   distinct = gfg_int_matrix_new(ctx, n * n, n);
    for (int jk = 0; jk < n * n; jk++) {
        const gfg_element product =
            gfg_prime_mul(field, gfg_prime_unit(field, jk / n), gfg_prime_unit(field, jk % n));
        for (int i = 0; i < n; i++)
            if (!set_small(gfg_entry_of(all, i * n + jk / n, jk % n), product[i], field->p))
                return false;
    }
    gfg_table index = gfg_table_new(ctx);
    distinct.rows = 0;
    for (int i = 0; i < n; i++) {
        gfg_word_site site = {.factor = gfg_big_of(1), .item = gfg_format(ctx, "%d", i)};
        for (int j = 0; j < n; j++) {
            const int64_t *row = gfg_entry_of(all, i * n + j, 0);
            const int form = gfg_table_intern(&index, row, (size_t)n * sizeof *row, distinct.rows);
            for (int k = 0; k < n; k++)
                *gfg_entry_of(distinct, form, k) = row[k];
            distinct.rows += form == distinct.rows;
            GFG_PUSH(ctx, site.forms[GFG_PORT_A], j);
            GFG_PUSH(ctx, site.forms[GFG_PORT_B], form);
        }
        GFG_PUSH(ctx, out->sites, site);
    }
    add_forms(out, ctx, GFG_PORT_B, (gfg_map_step){distinct, 1, 1, .stem = "b_form"});
    return true;
}

/* The pieces of a product, each of 2 m - 1 coefficients, lie m apart. */
static gfg_int_matrix overlap(gfg_ctx *ctx, int pieces, int m) {
    const gfg_int_matrix out = gfg_int_matrix_new(ctx, (pieces + 1) * m - 1, pieces * (2 * m - 1));
    for (int c = 0; c < out.cols; c++)
        *gfg_entry_of(out, c / (2 * m - 1) * m + c % (2 * m - 1), c) = 1;
    return out;
}

/* The products that the rules so far have made. */
typedef struct {
    int count;
    const char **names;
    const gfg_big *factors;
} products;

static void add_sites(gfg_bilinear *out, gfg_ctx *ctx, products own, int m) {
    const char **items =
        nested_names(ctx, own.names, own.count, numerals(ctx, 2 * m - 1), 2 * m - 1);
    for (int s = 0; s < own.count * (2 * m - 1); s++) {
        const int which = s / (2 * m - 1), k = s % (2 * m - 1);
        gfg_word_site site = {.factor = own.factors[which], .item = items[s]};
        for (int i = GFG_MAX(k - m + 1, 0); i <= GFG_MIN(k, m - 1); i++) {
            GFG_PUSH(ctx, site.forms[GFG_PORT_A], which * m + i);
            GFG_PUSH(ctx, site.forms[GFG_PORT_B], which * m + k - i);
        }
        GFG_PUSH(ctx, out->sites, site);
    }
}

static bool nest(gfg_bilinear *out, const gfg_prime_field *field, const gfg_nesting *nesting,
                 bool common, int level, products own, int length) {
    gfg_ctx *ctx = field->ctx;
    gfg_word_rule rule;
    if (level == nesting->depth) {
        add_sites(out, ctx, own, length);
        return true;
    }
    if (!gfg_word_rule_for(&rule, nesting->rules[level], field->p, common))
        return false;
    const int count = rule.forms.rows, m = length / rule.forms.cols;
    gfg_big *factors = GFG_NEW(ctx, gfg_big, (int64_t)own.count * count);
    for (int s = 0; s < own.count * count; s++)
        factors[s] = gfg_mod_mul(own.factors[s / count], rule.factors[s % count], field->p);
    /* A point for each rule would make long names, so the places of a second rule have numbers. */
    const char **names =
        level ? numerals(ctx, own.count * count) : nested_names(ctx, NULL, 1, rule.names, count);
    for (int s = 0; level && s < own.count * count; s++)
        names[s] = gfg_format(ctx, "place%s", names[s]);
    const products next = {own.count * count, names, factors};
    for (gfg_port port = 0; port < (int)GFG_FACTORS; port++)
        add_forms(out, ctx, port,
                  (gfg_map_step){
                      rule.forms, own.count, m,
                      .items = nested_names(ctx, next.names, next.count, numerals(ctx, m), m)});
    if (!nest(out, field, nesting, common, level + 1, next, m))
        return false;
    const char *suffix = level ? gfg_format(ctx, "%c", 'a' + level - 1) : "";
    add_step(ctx, &out->back,
             (gfg_map_step){rule.back, own.count, 2 * m - 1,
                            gfg_format(ctx, "%s%s%s", m > 1 ? "piece" : "polynomial",
                                       level ? "_" : "", suffix),
                            .heading = "Interpolation"});
    if (m > 1)
        add_step(ctx, &out->back,
                 (gfg_map_step){overlap(ctx, rule.back.rows, m), own.count, 1,
                                gfg_format(ctx, "polynomial%s%s", level ? "_" : "", suffix),
                                .heading = "Interpolation"});
    return true;
}

static gfg_big *identity(gfg_ctx *ctx, int n) {
    gfg_big *entries = GFG_NEW(ctx, gfg_big, (int64_t)n * n);
    for (int i = 0; i < n; i++)
        entries[i * n + i] = gfg_big_of(1);
    return entries;
}

/* Small multiples of the high coefficients take shifts. Any others are left to the tables of the
 * last reduction. */
static gfg_big *add_modulus(gfg_bilinear *out, const gfg_prime_field *field) {
    gfg_ctx *ctx = field->ctx;
    const int n = field->n, cols = 2 * out->length - 1;
    const gfg_int_matrix m = gfg_int_matrix_new(ctx, n, cols);
    gfg_big *residues = GFG_NEW(ctx, gfg_big, (int64_t)n * cols);
    bool all_small = true;
    for (int k = 0; k < 2 * n - 1; k++) {
        const gfg_element power = gfg_prime_power_of_x(field, k);
        for (int i = 0; i < n; i++) {
            residues[i * cols + k] = power[i];
            all_small &= set_small(gfg_entry_of(m, i, k), power[i], field->p);
        }
    }
    out->last_cols = all_small ? n : cols;
    if (all_small)
        add_step(ctx, &out->back,
                 (gfg_map_step){m, 1, 1, "wrapped", .heading = "Reduction by the modulus"});
    return all_small ? identity(ctx, n) : residues;
}

/* Returns false if the product would be too large. */
static bool merge_last_two(gfg_ctx *ctx, gfg_map_steps *steps) {
    if (steps->len < 2)
        return false;
    const gfg_map_step *first = &steps->at[steps->len - 2];
    gfg_map_step second = steps->at[steps->len - 1];
    const gfg_int_matrix x = first->matrix;
    const int cols = first->outer * x.cols * first->inner;
    if (second.outer * second.inner > 1 || cols > MOST_MERGED_COLUMNS)
        return false;
    const gfg_int_matrix m = gfg_int_matrix_new(ctx, second.matrix.rows, cols);
    for (int e = 0; e < m.rows * cols; e++) {
        const int c = e % cols, block = c / first->inner / x.cols;
        for (int r = 0; r < x.rows; r++) {
            int64_t term;
            if (__builtin_mul_overflow(
                    *gfg_entry_of(second.matrix, e / cols,
                                  (block * x.rows + r) * first->inner + c % first->inner),
                    *gfg_entry_of(x, r, c / first->inner % x.cols), &term) ||
                llabs(term) >> MOST_ENTRY_BITS)
                return false;
            m.at[e] += term;
        }
    }
    second.matrix = m;
    second.heading = "Interpolation, with the modulus taken in";
    steps->at[--steps->len - 1] = second;
    return true;
}

/* What a row's entries have in common joins the last matrix, whose factors cost nothing more. */
static void move_contents(const gfg_bilinear *out, gfg_big *last, const gfg_prime_field *field) {
    const gfg_int_matrix m = out->back.at[out->back.len - 1].matrix;
    for (int r = 0; r < m.rows; r++) {
        uint64_t content = 0;
        for (int c = 0; c < m.cols; c++)
            content = n_gcd(content, (uint64_t)llabs(*gfg_entry_of(m, r, c)));
        for (int c = 0; content && c < m.cols; c++)
            *gfg_entry_of(m, r, c) /= (int64_t)content;
        for (int i = 0; i < field->n; i++)
            last[i * out->last_cols + r] =
                gfg_mod_mul(last[i * out->last_cols + r], gfg_big_of(content), field->p);
    }
}

static void compile_all(const gfg_bilinear *out, gfg_ctx *ctx) {
    const gfg_map_steps all[] = {out->forms[GFG_PORT_A], out->forms[GFG_PORT_B], out->back};
    for (int k = 0; k < GFG_LENGTH(all); k++)
        for (int i = 0; i < all[k].len; i++)
            all[k].at[i].program = gfg_shift_adds_for(ctx, all[k].at[i].matrix);
}

static void add_tower(gfg_bilinear *out, const gfg_prime_field *field) {
    const gfg_int_matrix m = gfg_int_matrix_new(field->ctx, out->length, out->length);
    for (int i = 0; i < field->n * field->n; i++)
        *gfg_entry_of(m, i / field->n, i % field->n) = field->tower->to_powers[i];
    for (gfg_port port = 0; port < (int)GFG_FACTORS; port++)
        add_forms(out, field->ctx, port,
                  (gfg_map_step){m, 1, 1, .stem = port == GFG_PORT_A ? "a_power" : "b_power"});
}

bool gfg_bilinear_for(gfg_bilinear *out, const gfg_prime_field *field, const gfg_nesting *nesting,
                      bool common, int merged) {
    gfg_ctx *ctx = field->ctx;
    int length = nesting->rest;
    for (int i = 0; i < nesting->depth; i++)
        length *= nesting->rules[i].pieces;
    const char **items = numerals(ctx, length);
    *out = (gfg_bilinear){length,
                          .form_items = {items, items},
                          {length, length},
                          .last_cols = field->n,
                          !nesting->premultiplies};
    if (field->tower && !nesting->premultiplies)
        add_tower(out, field);
    if (!(nesting->premultiplies
              ? premultiply(out, field)
              : nest(out, field, nesting, common, 0,
                     (products){1, NULL, (const gfg_big[]){gfg_big_of(1)}}, length)))
        return false;
    gfg_big *last = nesting->premultiplies ? identity(ctx, field->n) : add_modulus(out, field);
    for (int i = 1; i < merged; i++)
        if (!merge_last_two(ctx, &out->back))
            return false;
    if (merged > 1)
        move_contents(out, last, field);
    out->last = last;
    compile_all(out, ctx);
    return true;
}

/* The same steps on two blocks. */
static void add_twice(gfg_ctx *ctx, gfg_map_steps *out, gfg_map_steps steps) {
    for (int i = 0; i < steps.len; i++) {
        gfg_map_step step = steps.at[i];
        step.outer *= 2;
        step.items = NULL;
        step.stem = gfg_format(ctx, "%s_half%d", step.stem, i);
        add_step(ctx, out, step);
    }
}

/* Entry (i, j) is coefficient i of x^(first + j), if all are small. */
static bool small_powers(gfg_int_matrix *out, const gfg_prime_field *field, int first, int count) {
    bool all_small = true;
    *out = gfg_int_matrix_new(field->ctx, field->n, count);
    for (int j = 0; j < count; j++) {
        const gfg_element power = gfg_prime_power_of_x(field, first + j);
        for (int i = 0; i < field->n; i++)
            all_small &= set_small(gfg_entry_of(*out, i, j), power[i], field->p);
    }
    return all_small;
}

/* `shifts` multiplies by x^2 in its own field. */
static void add_halves(gfg_bilinear *out, gfg_ctx *ctx, const gfg_bilinear *half,
                       gfg_int_matrix shifts) {
    for (gfg_port port = 0; port < (int)GFG_FACTORS; port++) {
        const gfg_int_matrix m = gfg_int_matrix_new(ctx, 2 * half->length, out->length);
        for (int i = 0; i < shifts.rows; i++) {
            *gfg_entry_of(m, i, 2 * i) =
                *gfg_entry_of(m, half->length + i, 2 * i + (port == GFG_PORT_B)) = 1;
            for (int j = 0; j < shifts.cols; j++)
                *gfg_entry_of(m, i, 2 * j + 1) =
                    port == GFG_PORT_B ? *gfg_entry_of(shifts, i, j) : i == j;
        }
        add_forms(out, ctx, port, (gfg_map_step){m, 1, .inner = 1});
        add_twice(ctx, &out->forms[port], half->forms[port]);
        out->form_counts[port] = 2 * half->form_counts[port];
        out->form_items[port] = numerals(ctx, out->form_counts[port]);
    }
    for (int s = 0; s < 2 * half->sites.len; s++) {
        const gfg_word_site *own = &half->sites.at[s % half->sites.len];
        gfg_word_site site = {.factor = own->factor, .item = gfg_format(ctx, "%d", s)};
        for (int i = 0; i < GFG_FACTORS * own->forms->len; i++)
            GFG_PUSH(ctx, site.forms[i % 2],
                     own->forms[i % 2].at[i / 2] + s / half->sites.len * half->form_counts[i % 2]);
        GFG_PUSH(ctx, out->sites, site);
    }
    add_twice(ctx, &out->back, half->back);
}

/* From the products P and Q, the square is P - (1 + x^2) Q + 2 x Q. */
bool gfg_square_by_halves(gfg_bilinear *out, const gfg_prime_field *field,
                          const gfg_nesting *nesting, bool common) {
    gfg_ctx *ctx = field->ctx;
    const int n = field->n, m = n / 2;
    gfg_big *even = GFG_NEW(ctx, gfg_big, m);
    for (int i = 0; i < n; i++)
        if (n % 2 || (i % 2 && field->modulus[i].size))
            return false;
        else if (i % 2 == 0)
            even[i / 2] = field->modulus[i];
    const gfg_prime_field subfield = {ctx, field->p, m, .modulus = even};
    gfg_bilinear half;
    gfg_int_matrix shifts, powers;
    if (!small_powers(&shifts, &subfield, 0, 2 * m) || !small_powers(&shifts, &subfield, 1, m) ||
        !small_powers(&powers, field, 0, n + 1) ||
        !gfg_bilinear_for(&half, &subfield, nesting, common, 1))
        return false;
    *out = (gfg_bilinear){n, .last = identity(ctx, n), .last_cols = n};
    if (field->tower)
        add_tower(out, field);
    add_halves(out, ctx, &half, shifts);
    const gfg_int_matrix square = gfg_int_matrix_new(ctx, n, n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < m; j++) {
            const int64_t *own = gfg_entry_of(powers, i, 2 * j);
            *gfg_entry_of(square, i, j) = own[0];
            *gfg_entry_of(square, i, m + j) = 2 * own[1] - own[0] - own[2];
        }
    add_step(ctx, &out->back, (gfg_map_step){square, 1, 1, "square", .heading = "Interpolation"});
    compile_all(out, ctx);
    return true;
}

/* NULL stands for zeros. */
static bool start_alike(gfg_element x, gfg_element y, int length) {
    for (int i = 0; i < length; i++)
        if (gfg_big_compare(x[i], y ? y[i] : gfg_big_of(0)))
            return false;
    return true;
}

/* Products of two coefficients that give the same result share a site. */
gfg_bilinear gfg_bilinear_with_base(const gfg_prime_field *field, int x_length, int y_length,
                                    int length) {
    gfg_ctx *ctx = field->ctx;
    const char **items = numerals(ctx, field->n);
    gfg_bilinear out = {field->n,
                        .form_items = {items, items},
                        {x_length, y_length},
                        .has_same_forms = x_length == y_length};
    gfg_element *results = GFG_NEW(ctx, gfg_element, (int64_t)x_length * y_length);
    for (int k = 0; k < x_length * y_length; k++) {
        const gfg_element own = gfg_prime_mul(field, gfg_prime_unit(field, k / y_length),
                                              gfg_prime_unit(field, k % y_length));
        int s = 0;
        while (s < out.sites.len && !start_alike(own, results[s], length))
            s++;
        if (start_alike(own, NULL, length))
            continue;
        if (s == out.sites.len)
            GFG_PUSH(ctx, out.sites,
                     (gfg_word_site){.factor = gfg_big_of(1), .item = gfg_format(ctx, "%d", s)});
        results[s] = own;
        GFG_PUSH(ctx, out.sites.at[s].forms[GFG_PORT_A], k / y_length);
        GFG_PUSH(ctx, out.sites.at[s].forms[GFG_PORT_B], k % y_length);
    }
    gfg_big *last = GFG_NEW(ctx, gfg_big, (int64_t)field->n * out.sites.len);
    for (int e = 0; e < length * out.sites.len; e++)
        last[e] = results[e % out.sites.len][e / out.sites.len];
    out.last = last;
    out.last_cols = out.sites.len;
    return out;
}

gfg_summand *gfg_run_steps(gfg_word_builder *b, gfg_map_steps steps, gfg_summand *values,
                           int copy) {
    for (int i = 0; i < steps.len; i++) {
        const gfg_map_step *step = &steps.at[i];
        gfg_summand *out = GFG_NEW(b->net.ctx, gfg_summand, results_of(step));
        b->net.label = (gfg_word_label){step->heading, step->stem, .copy = copy};
        for (ptrdiff_t k = 0; k < (ptrdiff_t)step->outer * step->inner; k++) {
            const ptrdiff_t block = k / step->inner * step->inner, within = k % step->inner,
                            first = block * step->matrix.rows + within;
            gfg_run_shift_adds(b, &step->program, out + first,
                               values + block * step->matrix.cols + within, step->items + first,
                               step->inner);
        }
        values = out;
    }
    return values;
}
