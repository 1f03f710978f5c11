#include "algebra/curve/riemann_roch.h"

#include "base/text.h"

gfg_divisor gfg_divisor_add(gfg_divisor a, gfg_divisor b) {
    a.pole += b.pole;
    for (int i = 0; i < b.zero_count; i++)
        a.zeros[a.zero_count++] = b.zeros[i];
    return a;
}

char *gfg_divisor_text(gfg_ctx *ctx, gfg_divisor divisor) {
    gfg_text text = gfg_text_new(ctx);
    gfg_print(&text, "%d P_inf", divisor.pole);
    for (int i = 0; i < divisor.zero_count; i++)
        gfg_print(&text, " - %s", gfg_place_text(divisor.zeros[i]));
    return text.at;
}

/* Lifts an affine place to a point over F_q[z]/(prime^order), so that evaluation there maps the
 * local ring, cut at that order, onto F_q[z]/(prime^order). Newton's method with a fixed slope
 * gains one order a step. */
static gfg_place thicken(const gfg_curve *curve, gfg_place place, int order) {
    if (order == 1)
        return place;
    const gfg_poly prime = place.prime, m = gfg_poly_pow(prime, order);
    gfg_poly slope = gfg_value_at(gfg_derivative_in_y(curve->by_y), place.x, place.y, prime);
    const bool ramified = slope.len == 0;
    gfg_poly *parameter = ramified ? &place.y : &place.x, *unknown = ramified ? &place.x : &place.y;
    if (ramified)
        slope = gfg_value_at(gfg_derivative_in_x(curve->by_y), place.x, place.y, prime);
    /* The parameter must move with z to first order. */
    if (gfg_poly_derivative(*parameter).len == 0)
        *parameter = gfg_poly_add(*parameter, prime);
    const gfg_poly inverse = gfg_poly_invmod(slope, prime);
    for (int i = 1; i < order; i++) {
        const gfg_poly error = gfg_value_at(curve->by_y, place.x, place.y, m);
        *unknown = gfg_poly_sub(*unknown, gfg_poly_mulmod(error, inverse, m));
    }
    place.prime = m;
    return place;
}

static int pole_order(const gfg_curve *curve, gfg_monomial monomial) {
    return curve->a * monomial.i + curve->b * monomial.j;
}

static gfg_expression monomials_up_to(const gfg_curve *curve, int pole) {
    gfg_expression out = {0};
    for (int order = 0; order <= pole; order++)
        for (int j = 0; j < curve->a && curve->b * j <= order; j++)
            if ((order - curve->b * j) % curve->a == 0)
                GFG_PUSH(curve->fq->ctx, out,
                         (gfg_monomial){1, (order - curve->b * j) / curve->a, j});
    return out;
}

/* A row for each monomial. Each is x times the last one with the same power of y. */
static gfg_mat monomials_at_point(const gfg_space *space, gfg_place place, int order) {
    gfg_fq *fq = space->curve->fq;
    const gfg_place at = thicken(space->curve, place, order);
    const gfg_mat times_x = gfg_mat_transpose(gfg_mat_times(at.x, at.prime));
    const gfg_mat out = gfg_mat_new(fq, space->monomials.len, times_x.cols);
    int last[GFG_MAX_Y_DEGREE] = {0};
    for (int row = 0; row < out.rows; row++) {
        const gfg_monomial monomial = space->monomials.at[row];
        if (monomial.i == 0) {
            const gfg_poly power = gfg_poly_powmod(at.y, monomial.j, at.prime);
            gfg_axpy(fq, gfg_row(out, row), 1, power.at, power.len);
        }
        for (int k = 0; monomial.i && k < out.cols; k++)
            gfg_axpy(fq, gfg_row(out, row), gfg_row(out, last[monomial.j])[k], gfg_row(times_x, k),
                     out.cols);
        last[monomial.j] = row;
    }
    return out;
}

/* With b s - a r = 1, t = x^r / y^s is a local parameter and w = x^b / y^a a unit. Then
 * x = w^s / t^a and y = w^r / t^b. The series w is a simple root of the equation times t^(a b). */
static gfg_mat monomials_at_infinity(const gfg_space *space, int order) {
    const gfg_curve *c = space->curve;
    gfg_fq *fq = c->fq;
    int s = 1;
    while (c->b * s % c->a != 1)
        s++;
    const int r = c->b * s / c->a;
    const gfg_elt top = c->by_y.at[0].at[c->b], start = fq->neg[fq->inv[top]];
    const gfg_elt slope = fq->mul[top][gfg_fq_pow(fq, start, c->a * r)];
    const gfg_poly m = gfg_poly_monomial(fq, 1, order);
    gfg_poly w = gfg_poly_monomial(fq, start, 0);
    for (int step = 1; step < order; step++) {
        const gfg_poly before = w;
        for (int j = 0; j <= c->a; j++)
            for (int i = 0; i < c->by_y.at[j].len; i++) {
                const gfg_poly term =
                    gfg_poly_monomial(fq, c->by_y.at[j].at[i], c->a * c->b - c->a * i - c->b * j);
                if (term.len && term.len <= order)
                    w = gfg_poly_axpy(
                        w, fq->neg[fq->inv[slope]],
                        gfg_poly_mulmod(term, gfg_poly_powmod(before, s * i + r * j, m), m));
            }
    }
    const gfg_mat out = gfg_mat_new(fq, space->monomials.len, order);
    for (int row = 0; row < out.rows; row++) {
        const gfg_monomial monomial = space->monomials.at[row];
        const int shift = space->divisor.pole - pole_order(c, monomial);
        if (shift >= order)
            continue;
        const gfg_poly power = gfg_poly_powmod(w, s * monomial.i + r * monomial.j, m);
        for (int k = shift; k < order; k++)
            gfg_row(out, row)[k] = gfg_poly_coeff(power, k - shift);
    }
    return out;
}

static int vanishing_order(const gfg_space *space, gfg_place place) {
    int order = 0;
    for (int i = 0; i < space->divisor.zero_count; i++)
        order += gfg_place_equal(space->curve, space->divisor.zeros[i], place);
    return order;
}

gfg_space gfg_riemann_roch(const gfg_curve *curve, gfg_divisor divisor) {
    gfg_space space = {curve, divisor, .monomials = monomials_up_to(curve, divisor.pole)};
    gfg_mat conditions = gfg_mat_new(curve->fq, 0, space.monomials.len);
    for (int i = 0; i < divisor.zero_count; i++) {
        const gfg_place zero = divisor.zeros[i];
        const gfg_mat values = monomials_at_point(&space, zero, vanishing_order(&space, zero));
        conditions = gfg_mat_stack(conditions, gfg_mat_transpose(values));
    }
    space.basis = gfg_mat_transpose(gfg_mat_kernel(conditions));
    space.leads = GFG_NEW(curve->fq->ctx, int, space.basis.rows);
    for (int i = 0; i < space.basis.rows; i++)
        for (int k = 0, terms = 0; k < space.basis.cols; k++)
            if (gfg_row(space.basis, i)[k]) {
                space.head = terms++ ? GFG_MAX(space.head, space.leads[i] + 1) : space.head;
                space.leads[i] = k;
            }
    return space;
}

gfg_mat gfg_expand(const gfg_space *space, gfg_place place, int order) {
    gfg_fq *fq = space->curve->fq;
    const gfg_mat out = gfg_mat_new(fq, gfg_poly_degree(place.prime) * order, space->basis.rows);
    const uint64_t mark = gfg_mark(fq->ctx);
    const int shift = vanishing_order(space, place);
    const gfg_mat monomials = place.infinite ? monomials_at_infinity(space, order)
                                             : monomials_at_point(space, place, order + shift);
    const gfg_poly divisor = gfg_poly_pow(place.prime, shift),
                   modulus = gfg_poly_pow(place.prime, order);
    for (int i = 0; i < out.cols; i++) {
        gfg_elt *sum =
            gfg_mat_columns(gfg_mat_rows(monomials, space->leads[i], 1), 0, monomials.cols).at;
        for (int k = 0; k < GFG_MIN(space->head, space->leads[i]); k++)
            gfg_axpy(fq, sum, gfg_row(space->basis, i)[k], gfg_row(monomials, k), monomials.cols);
        gfg_poly value = gfg_poly_from(fq, sum, monomials.cols);
        /* At infinity the series is in t, which the prime stands for. */
        if (place.infinite)
            value = gfg_poly_compose(value, place.prime, modulus);
        gfg_mat_set_column(out, i, shift ? gfg_poly_div(value, divisor) : value);
    }
    gfg_release(fq->ctx, mark);
    return out;
}
