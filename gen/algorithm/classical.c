#include "algorithm/classical.h"

#include "base/table.h"

/* x^n is minus the modulus's tail, so one pass folds the top of a product down, and leaves a
 * shorter overflow for the next. */
static gfg_map folding_pass(gfg_poly modulus, int length, int cols) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus), tail = gfg_poly_from(fq, modulus.at, n).len;
    gfg_map map = gfg_map_new(fq, GFG_STEP_REDUCE, cols);
    for (int e = 0; e < GFG_MAX(n, length - n + tail - 1); e++) {
        gfg_map_add(&map, e, e < n);
        for (int k = 0; k < tail && k <= e; k++)
            if (n + e - k < length)
                gfg_map_add(&map, n + e - k, fq->neg[modulus.at[k]]);
        gfg_map_end_row(&map);
    }
    return map;
}

gfg_chain gfg_reduction(gfg_poly modulus, int length) {
    const int n = gfg_poly_degree(modulus);
    gfg_chain chain = {0};
    if (2 * gfg_poly_from(modulus.fq, modulus.at, n).len > n + 2) {
        gfg_map map = gfg_map_new(modulus.fq, GFG_STEP_REDUCE, length);
        gfg_map_append(&map, gfg_mat_residues(modulus, 2 * n - 1), 0);
        gfg_chain_push(&chain, map);
        return chain;
    }
    gfg_chain_push(&chain, folding_pass(modulus, 2 * n - 1, length));
    for (int left; (left = gfg_chain_rows(chain)) > n;)
        gfg_chain_push(&chain, folding_pass(modulus, left, left));
    return chain;
}

static gfg_algorithm with_pairs(gfg_ctx *ctx, int products) {
    return (gfg_algorithm){.same_forms = true,
                           .left = GFG_NEW(ctx, int, products),
                           .right = GFG_NEW(ctx, int, products)};
}

static gfg_chain identity_chain(gfg_fq *fq, int n) {
    gfg_map map = gfg_map_new(fq, GFG_STEP_EVALUATE, n);
    gfg_map_copy(&map, 0, n);
    gfg_chain chain = {0};
    gfg_chain_push(&chain, map);
    return chain;
}

/* The product of two polynomials of n coefficients, unreduced. */
static gfg_algorithm schoolbook_product(gfg_fq *fq, int n) {
    gfg_algorithm out = with_pairs(fq->ctx, n * n);
    out.u = out.v = identity_chain(fq, n);
    gfg_map gather = gfg_map_new(fq, GFG_STEP_GATHER, n * n);
    for (int e = 0, k = 0; e < 2 * n - 1; e++) {
        for (int i = GFG_MAX(0, e - n + 1); i <= GFG_MIN(e, n - 1); i++, k++) {
            out.left[k] = i;
            out.right[k] = e - i;
            gfg_map_add(&gather, k, 1);
        }
        gfg_map_end_row(&gather);
    }
    gfg_chain_push(&out.w, gather);
    return out;
}

/* How to multiply n coefficients: in 1 piece (schoolbook), or by a split into 2 or 3. */
typedef struct {
    int pieces;
    int64_t cost, products;
} tactic;

static int piece_length(int n, int pieces, int piece) {
    const int full = (n + pieces - 1) / pieces;
    return GFG_MIN(full, n - piece * full);
}

static tactic *tactics_up_to(gfg_ctx *ctx, int top, int price) {
    tactic *best = GFG_NEW(ctx, tactic, top + 1);
    for (int n = 1; n <= top; n++) {
        const int64_t square = (int64_t)n * n;
        best[n] =
            (tactic){1, price * square - (price < GFG_PRICE_RANK ? price * (n - 1) : 0), square};
        for (int pieces = 2; pieces <= 3 && piece_length(n, pieces, pieces - 1) > 0; pieces++) {
            const tactic full = best[piece_length(n, pieces, 0)],
                         last = best[piece_length(n, pieces, pieces - 1)];
            const int others = pieces * (pieces + 1) / 2 - 1;
            const int64_t additions = pieces == 2 ? 7 * n / 2 - 3 : 6 * n - 6;
            /* With a short last piece, its neighbours' top coefficients meet twice. */
            const int merged = n % pieces ? pieces - 1 : 0;
            const tactic split = {
                pieces, others * full.cost + last.cost + 16 * additions - (int64_t)merged * price,
                others * full.products + last.products};
            if (split.cost < best[n].cost || (n == top && best[n].pieces == 1))
                best[n] = split;
        }
    }
    return best;
}

int64_t gfg_karatsuba_products(gfg_ctx *ctx, int n, int price) {
    return tactics_up_to(ctx, n, price)[n].products;
}

/* With X = x^h, the product is the sum of X^(2 i) P_i and X^(i + j) (P_ij - P_i - P_j), where P_i
 * multiplies piece i and P_ij the sums of two pieces. Lowering finds the sums that this shares. */
static gfg_algorithm karatsuba_product(gfg_fq *fq, int n, const tactic *tactics,
                                       gfg_algorithm *known) {
    const int pieces = tactics[n].pieces, h = piece_length(n, pieces, 0);
    if (known[n].left)
        return known[n];
    if (pieces == 1)
        return known[n] = schoolbook_product(fq, n);
    gfg_algorithm out = with_pairs(fq->ctx, (int)tactics[n].products);
    gfg_map split = gfg_map_new(fq, GFG_STEP_EVALUATE, n);
    gfg_map join = gfg_map_new(fq, GFG_STEP_INTERPOLATE, 2 * n - 1); /* Transposed. */
    gfg_chain u[6], w[6];
    int parts = 0;
    for (int i = 0, forms = 0, products = 0; i < pieces; i++)
        for (int j = i; j < pieces; j++, parts++) {
            const int length = piece_length(n, pieces, i);
            for (int k = 0; k < length; k++) {
                gfg_map_add(&split, i * h + k, 1);
                gfg_map_add(&split, j * h + k, j > i && j * h + k < n);
                gfg_map_end_row(&split);
            }
            for (int k = 0; k < 2 * length - 1; k++) {
                for (int other = 0; other < pieces; other++)
                    if ((i == j || other == j) && (i + other) * h + k < join.cols)
                        gfg_map_add(&join, (i + other) * h + k, other == j ? 1 : fq->neg[1]);
                gfg_map_end_row(&join);
            }
            const gfg_algorithm part = karatsuba_product(fq, length, tactics, known);
            for (int k = 0; k < gfg_algorithm_rank(&part); k++, products++) {
                out.left[products] = forms + part.left[k];
                out.right[products] = forms + part.right[k];
            }
            forms += gfg_chain_rows(part.u);
            u[parts] = part.u;
            w[parts] = part.w;
        }
    gfg_chain_push(&out.u, split);
    gfg_chain_extend(&out.u, gfg_chain_parallel(u, parts));
    out.v = out.u;
    out.w = gfg_chain_parallel(w, parts);
    gfg_chain_push(&out.w, gfg_map_transpose(&join));
    return known[n] = out;
}

static gfg_algorithm reduced(gfg_algorithm product, gfg_poly modulus) {
    gfg_chain_extend(&product.w, gfg_reduction(modulus, gfg_chain_rows(product.w)));
    return product;
}

gfg_algorithm gfg_karatsuba(gfg_poly modulus, int price) {
    gfg_ctx *ctx = modulus.fq->ctx;
    const int n = gfg_poly_degree(modulus);
    return reduced(karatsuba_product(modulus.fq, n, tactics_up_to(ctx, n, price),
                                     GFG_NEW(ctx, gfg_algorithm, n + 1)),
                   modulus);
}

gfg_algorithm gfg_schoolbook(gfg_poly modulus) {
    return reduced(schoolbook_product(modulus.fq, gfg_poly_degree(modulus)), modulus);
}

/* Coefficient k of x^i b is a window of n entries in row k of the table of x^j mod the modulus. */
gfg_algorithm gfg_mastrovito(gfg_poly modulus) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus);
    const gfg_mat powers = gfg_mat_residues(modulus, 2 * n - 1);
    gfg_algorithm out = with_pairs(fq->ctx, n * n);
    gfg_map shifts = gfg_map_new(fq, GFG_STEP_REDUCE, n),
            gather = gfg_map_new(fq, GFG_STEP_GATHER, n * n);
    gfg_table seen = gfg_table_new(fq->ctx);
    for (int k = 0; k < n; k++) {
        for (int i = 0; i < n; i++) {
            const gfg_mat window = {fq, gfg_row(powers, k) + i, 1, n};
            const int form = gfg_table_intern(&seen, window.at, (size_t)n, gfg_map_rows(&shifts));
            if (form == gfg_map_rows(&shifts))
                gfg_map_append(&shifts, window, 0);
            out.left[k * n + i] = i;
            out.right[k * n + i] = form;
            gfg_map_add(&gather, k * n + i, 1);
        }
        gfg_map_end_row(&gather);
    }
    out.same_forms = false;
    out.u = identity_chain(fq, n);
    gfg_chain_push(&out.v, shifts);
    gfg_chain_push(&out.w, gather);
    return out;
}
