/* Berlekamp's trace algorithm. FLINT has no field on top of GF(p^e), so the arithmetic is here. A
 * polynomial in y is a matrix with a row for each coefficient, and no zero row on top. Zeros and
 * constants cost nothing, which makes an additive polynomial far quicker than a general one. */
#include "algebra/field/roots.h"

#include "algebra/field/matrix.h"

static gfg_poly coefficient(gfg_mat a, int j) {
    gfg_poly view = {a.fq, gfg_row(a, j), a.cols};
    while (view.len && !view.at[view.len - 1])
        view.len--;
    return view;
}

static gfg_mat trimmed(gfg_mat a) {
    while (a.rows && !coefficient(a, a.rows - 1).len)
        a.rows--;
    return a;
}

/* k y^j, in a matrix of at least `rows` rows. */
static gfg_mat term(gfg_poly k, int j, int rows, gfg_poly prime) {
    const gfg_mat out = gfg_mat_new(k.fq, GFG_MAX(rows, j + 1), gfg_poly_degree(prime));
    gfg_axpy(k.fq, gfg_row(out, j), 1, k.at, k.len);
    return out;
}

/* sum += k y^shift a */
static void add_multiple(gfg_mat sum, gfg_poly k, int shift, gfg_mat a, gfg_poly prime) {
    for (int j = 0; j < a.rows && k.len; j++) {
        const gfg_poly entry = coefficient(a, j);
        if (entry.len <= 1)
            gfg_axpy(a.fq, gfg_row(sum, shift + j), gfg_poly_coeff(entry, 0), k.at, k.len);
        else if (k.len == 1)
            gfg_axpy(a.fq, gfg_row(sum, shift + j), k.at[0], entry.at, entry.len);
        else {
            const gfg_poly product = gfg_poly_mulmod(k, entry, prime);
            gfg_axpy(a.fq, gfg_row(sum, shift + j), 1, product.at, product.len);
        }
    }
}

/* Divides by a monic f in place. The remainder is returned, and the quotient lies above it. */
static gfg_mat divide(gfg_mat a, gfg_mat f, gfg_poly prime) {
    const int degree = f.rows - 1;
    for (int j = a.rows - 1; j >= degree; j--)
        add_multiple(a, gfg_poly_scale(coefficient(a, j), a.fq->neg[1]), j - degree,
                     gfg_mat_rows(f, 0, degree), prime);
    return trimmed(gfg_mat_rows(a, 0, GFG_MIN(a.rows, degree)));
}

static gfg_mat multiply(gfg_mat a, gfg_mat b, gfg_mat f, gfg_poly prime) {
    const gfg_mat out = gfg_mat_new(a.fq, a.rows + b.rows, a.cols);
    for (int j = 0; j < a.rows; j++)
        add_multiple(out, coefficient(a, j), j, b, prime);
    return divide(out, f, prime);
}

static gfg_mat power(gfg_mat a, int exponent, gfg_mat f, gfg_poly prime) {
    if (exponent == 1)
        return a;
    const gfg_mat half = power(a, exponent / 2, f, prime), square = multiply(half, half, f, prime);
    return exponent % 2 ? multiply(square, a, f, prime) : square;
}

/* Overwrites `a`. */
static gfg_mat gcd(gfg_mat a, gfg_mat monic, gfg_poly prime) {
    const gfg_mat rest = divide(a, monic, prime);
    if (rest.rows == 0)
        return monic;
    const gfg_mat next = gfg_mat_new(a.fq, rest.rows, a.cols);
    add_multiple(next, gfg_poly_invmod(coefficient(rest, rest.rows - 1), prime), 0, rest, prime);
    return gcd(gfg_mat_columns(monic, 0, a.cols), next, prime);
}

/* Returns (k y)^(q^n) mod f, with n the degree of the field, and adds the n powers (k y)^(q^i)
 * before it to `trace`. f has degree 2 at least. */
static gfg_mat conjugates(gfg_mat trace, gfg_poly k, gfg_mat f, gfg_poly prime) {
    gfg_fq *fq = f.fq;
    const int degree = f.rows - 1;
    const gfg_poly one = gfg_poly_monomial(fq, 1, 0);
    gfg_mat *images = GFG_NEW(fq->ctx, gfg_mat, degree + 1); /* Of each y^j. */
    images[0] = term(one, 0, 0, prime);
    images[1] = power(term(one, 1, 0, prime), fq->q, f, prime);
    for (int j = 2; j < degree; j++)
        images[j] = multiply(images[j - 1], images[1], f, prime);
    const gfg_mat value = term(k, 1, degree, prime), frobenius = gfg_mat_frobenius(prime);
    for (int i = 0; i < f.cols; i++) {
        gfg_poll(fq->ctx);
        const uint64_t mark = gfg_mark(fq->ctx);
        add_multiple(trace, one, 0, value, prime);
        const gfg_mat next = gfg_mat_new(fq, degree, f.cols);
        const gfg_mat raised = gfg_mat_new(fq, degree, f.cols);
        for (int j = 0; j < degree; j++) {
            const gfg_poly entry = coefficient(value, j);
            for (int t = 0; t < entry.len; t++)
                gfg_axpy(fq, gfg_row(raised, j), entry.at[t], gfg_row(frobenius, t), f.cols);
            add_multiple(next, coefficient(raised, j), 0, images[j], prime);
        }
        gfg_mat_place(value, 0, 0, next);
        gfg_release(fq->ctx, mark);
    }
    return value;
}

/* A polynomial that vanishes at about half the roots of f. A trace has its value in F_q at each. */
static gfg_mat separator(gfg_random *random, gfg_mat f, gfg_poly prime) {
    gfg_fq *fq = f.fq;
    const gfg_poly one = gfg_poly_monomial(fq, 1, 0);
    gfg_mat trace = gfg_mat_new(fq, f.rows, f.cols);
    trace.at[0] = (gfg_elt)gfg_random_below(random, fq->q);
    conjugates(trace, gfg_poly_random(random, prime), f, prime);
    const gfg_mat out = term(gfg_poly_monomial(fq, fq->neg[1], 0), 0, f.rows, prime);
    if (fq->p > 2)
        add_multiple(out, one, 0, power(trace, fq->q / 2, f, prime), prime);
    for (int i = 0; fq->p == 2 && i < fq->e; i++) {
        trace = i ? multiply(trace, trace, f, prime) : trace;
        add_multiple(out, one, 0, trace, prime);
    }
    return out;
}

/* f is a product of distinct linear factors. It is overwritten. `roots` has room for them. */
static void split(gfg_polys *roots, gfg_random *random, gfg_mat f, gfg_poly prime) {
    while (f.rows > 2) {
        const gfg_mat factor = gcd(separator(random, f, prime), f, prime);
        if (factor.rows == 1 || factor.rows == f.rows)
            continue;
        divide(f, factor, prime);
        split(roots, random, factor, prime);
        f = gfg_mat_rows(f, factor.rows - 1, f.rows - factor.rows + 1);
    }
    if (f.rows == 2) {
        gfg_poly *root = &roots->at[roots->len++];
        const gfg_poly constant = coefficient(f, 0);
        gfg_axpy(f.fq, root->at, f.fq->neg[1], constant.at, constant.len);
        root->len = constant.len;
    }
}

gfg_polys gfg_find_roots(gfg_polys f, gfg_poly prime) {
    gfg_fq *fq = prime.fq;
    const int n = gfg_poly_degree(prime);
    gfg_polys roots = {GFG_NEW(fq->ctx, gfg_poly, f.len), 0, f.len};
    const gfg_mat room = gfg_mat_new(fq, f.len, n);
    const uint64_t mark = gfg_mark(fq->ctx);
    gfg_mat rest = gfg_mat_new(fq, f.len, n);
    for (int j = 0; j < f.len; j++) {
        roots.at[j] = (gfg_poly){fq, gfg_row(room, j), 0};
        gfg_axpy(fq, gfg_row(rest, j), 1, f.at[j].at, f.at[j].len);
    }
    if (rest.rows > 2) {
        /* The field's elements are the roots of y^(q^n) - y. */
        const gfg_mat all =
            conjugates(gfg_mat_new(fq, f.len, n), gfg_poly_monomial(fq, 1, 0), rest, prime);
        gfg_row(all, 1)[0] = gfg_fq_sub(fq, gfg_row(all, 1)[0], 1);
        rest = gcd(all, rest, prime);
    }
    split(&roots, &(gfg_random){1}, rest, prime);
    gfg_release(fq->ctx, mark);
    gfg_poly_sort(roots);
    return roots;
}

/* A trace has its value in F_q at each root, and few roots share one. */
gfg_poly gfg_any_root(gfg_poly f, gfg_poly prime) {
    gfg_fq *fq = prime.fq;
    const int n = gfg_poly_degree(prime);
    const gfg_mat whole = gfg_mat_new(fq, f.len, n), root = gfg_mat_new(fq, 1, n);
    const uint64_t mark = gfg_mark(fq->ctx);
    gfg_mat_set_column(whole, 0, f);
    gfg_random random = {1};
    gfg_mat rest = whole;
    while (rest.rows > 2) {
        const gfg_mat trace = gfg_mat_new(fq, f.len, n);
        conjugates(trace, gfg_poly_random(&random, prime), whole, prime);
        gfg_mat factor = {.rows = 1};
        for (int value = 0; factor.rows == 1; value++) {
            gfg_poll(fq->ctx);
            const gfg_mat shifted = gfg_mat_columns(trace, 0, n);
            shifted.at[0] = fq->add[shifted.at[0]][value];
            factor = gcd(shifted, rest, prime);
        }
        rest = factor;
    }
    gfg_axpy(fq, root.at, fq->neg[1], rest.at, n);
    gfg_release(fq->ctx, mark);
    return coefficient(root, 0);
}
