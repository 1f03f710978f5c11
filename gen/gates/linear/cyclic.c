/* Each stage leaves groups of signals that determine the input modulo some factor of x^N - 1, and a
 * last map splits each group into irreducible components, in their sparsest bases.
 *
 * For N = A B coprime, the groups come from transforms along both axes of the array indexed by
 * (i mod A, i mod B), as in Good and Thomas. For a power of the prime l, they come from transforms
 * of the l decimated sequences, as in Cooley and Tukey. */
#include "gates/linear/cyclic.h"

#include "base/cache.h"
#include "gates/linear/sparse_basis.h"

int gfg_cyclic_degree(int q, int length) {
    int degree = 1;
    for (int power = q % length; power != 1 % length; power = power * q % length)
        degree++;
    return degree;
}

/* `partner` is the degree of the field that the result will be tensored with. */
static const gfg_transform *transform(gfg_fq *fq, int length, int partner, bool long_axis_first);

/* Row r of `values` is the signal columns[r] on the inputs 1, x, ..., x^rows. */
static void split_group(gfg_transform *out, gfg_map *split, gfg_mat values, const int *columns,
                        int partner) {
    const int size = values.rows;
    const gfg_mat to_remainder = gfg_mat_inverse(gfg_mat_columns(values, 0, size));
    const gfg_polys primes = gfg_poly_factors(gfg_mat_column(gfg_mat_kernel(values), 0));
    for (int i = 0; i < primes.len; i++) {
        const gfg_poly prime = primes.at[i];
        const gfg_mat rows = gfg_mat_mul(gfg_mat_residues(prime, size), to_remainder);
        const gfg_mat forms = gfg_sparse_tower_basis(rows, prime, gfg_gcd(rows.rows, partner));
        GFG_PUSH(values.fq->ctx, out->components,
                 (gfg_component){prime, gfg_map_rows(split), forms});
        gfg_map_append_at(split, gfg_mat_mul(forms, rows), columns);
    }
}

/* The component's signals on the inputs 1, x, ..., x^(count - 1). */
static gfg_mat signals_of(const gfg_component *component, int count) {
    return gfg_mat_mul(component->forms, gfg_mat_residues(component->prime, count));
}

/* Puts source[j] at position j, and then runs `copies` of a transform side by side. */
static void run_copies(gfg_transform *out, const gfg_transform *part, int copies,
                       const int *source) {
    gfg_fq *fq = part->chain.at[0].fq;
    gfg_map shuffle = gfg_map_new(fq, GFG_STEP_TRANSFORM, out->length);
    for (int j = 0; j < out->length; j++)
        gfg_map_copy(&shuffle, source[j], 1);
    gfg_chain_push(&out->chain, shuffle);
    gfg_chain *chains = GFG_NEW(fq->ctx, gfg_chain, copies);
    for (int c = 0; c < copies; c++)
        chains[c] = part->chain;
    gfg_chain_extend(&out->chain, gfg_chain_parallel(chains, copies));
}

/* Reads an array of `rows` rows column by column. */
static int *transposition(gfg_ctx *ctx, int rows, int cols) {
    int *source = GFG_NEW(ctx, int, (int64_t)rows *cols);
    for (int j = 0; j < rows * cols; j++)
        source[j] = j % rows * cols + j / rows;
    return source;
}

static gfg_transform by_decimation(gfg_fq *fq, int a, int radix, int partner) {
    gfg_transform out = {.length = a * radix};
    const gfg_transform *part = transform(fq, a, 1, false);
    run_copies(&out, part, radix, transposition(fq->ctx, a, radix));
    gfg_map split = gfg_map_new(fq, GFG_STEP_TRANSFORM, out.length);
    for (int c = 0; c < part->components.len; c++) {
        const gfg_component *component = &part->components.at[c];
        const int d = component->forms.rows, size = d * radix;
        const gfg_mat signals = signals_of(component, d + 1),
                      values = gfg_mat_new(fq, size, size + 1);
        int *columns = GFG_NEW(fq->ctx, int, size);
        for (int r = 0; r < size; r++) {
            columns[r] = r / d * a + component->first + r % d;
            for (int i = r / d; i <= size; i += radix)
                gfg_row(values, r)[i] = gfg_row(signals, r % d)[i / radix];
        }
        split_group(&out, &split, values, columns, partner);
    }
    gfg_chain_push(&out.chain, split);
    return out;
}

static gfg_transform by_axes(gfg_fq *fq, int a, int b, int partner) {
    gfg_transform out = {.length = a * b};
    const gfg_transform *first = transform(fq, a, gfg_cyclic_degree(fq->q, b), false);
    const gfg_transform *second = transform(fq, b, gfg_cyclic_degree(fq->q, a), false);
    int *source = GFG_NEW(fq->ctx, int, out.length);
    for (int i = 0; i < out.length; i++)
        source[i % b * a + i % a] = i;
    run_copies(&out, first, b, source);
    run_copies(&out, second, a, transposition(fq->ctx, b, a));
    gfg_map split = gfg_map_new(fq, GFG_STEP_TRANSFORM, out.length);
    for (int pair = 0; pair < first->components.len * second->components.len; pair++) {
        const gfg_component *x = &first->components.at[pair / second->components.len];
        const gfg_component *y = &second->components.at[pair % second->components.len];
        const int d = y->forms.rows, size = x->forms.rows * d;
        const gfg_mat along_a = signals_of(x, size + 1), along_b = signals_of(y, size + 1);
        const gfg_mat values = gfg_mat_new(fq, size, size + 1);
        int *columns = GFG_NEW(fq->ctx, int, size);
        for (int r = 0; r < size; r++) {
            columns[r] = (x->first + r / d) * b + y->first + r % d;
            for (int i = 0; i <= size; i++)
                gfg_row(values, r)[i] =
                    fq->mul[gfg_row(along_a, r / d)[i]][gfg_row(along_b, r % d)[i]];
        }
        split_group(&out, &split, values, columns, partner);
    }
    gfg_chain_push(&out.chain, split);
    return out;
}

static gfg_transform build(gfg_fq *fq, int length, int partner, bool long_axis_first) {
    gfg_transform best = {.length = length};
    if (length == 1) {
        const gfg_mat one = gfg_mat_identity(fq, 1);
        gfg_chain_push(&best.chain, gfg_map_from(one, GFG_STEP_TRANSFORM));
        GFG_PUSH(fq->ctx, best.components,
                 (gfg_component){gfg_poly_from(fq, (const gfg_elt[]){fq->neg[1], 1}, 2), 0, one});
        return best;
    }
    const int radix = gfg_characteristic(length);
    if (radix)
        return by_decimation(fq, length / radix, radix, partner);
    for (int a = 2; a * a < length; a++) {
        const int b = length / a;
        if (a * b != length || gfg_gcd(a, b) != 1)
            continue;
        const gfg_transform trial =
            long_axis_first ? by_axes(fq, b, a, partner) : by_axes(fq, a, b, partner);
        if (best.chain.len == 0 || gfg_chain_estimate(trial.chain) < gfg_chain_estimate(best.chain))
            best = trial;
    }
    return best;
}

static const void *make_transform(gfg_ctx *ctx, const void *argument) {
    const int *key = argument;
    gfg_transform *built = GFG_NEW(ctx, gfg_transform, 1);
    *built = build(gfg_fq_get(ctx, key[0]), key[1], key[2], key[3]);
    return built;
}

static const gfg_transform *transform(gfg_fq *fq, int length, int partner, bool long_axis_first) {
    const int key[] = {fq->q, length, gfg_gcd(partner, gfg_cyclic_degree(fq->q, length)),
                       long_axis_first};
    return gfg_cached(fq->ctx, make_transform, key, key, GFG_LENGTH(key));
}

const gfg_transform *gfg_cyclic_transform(gfg_fq *fq, int length, bool long_axis_first) {
    return transform(fq, length, 1, long_axis_first);
}
