#include "curve/riemann_roch.h"

#include "base/text.h"

gfg_divisor gfg_divisor_add(gfg_divisor a, gfg_divisor b) {
    a.pole += b.pole;
    for (int i = 0; i < b.zero_count; i++)
        a.zeros[a.zero_count++] = b.zeros[i];
    return a;
}

gfg_divisor gfg_divisor_in_class(const gfg_curve *curve, int degree, gfg_place sigma) {
    if (sigma.infinite)
        return (gfg_divisor){.pole = degree};
    return (gfg_divisor){degree + 1, {gfg_point_negate(curve, sigma)}, 1};
}

/* The place's polynomial m(x) has the divisor P + (-P) - 2 deg P * P_inf. */
gfg_divisor gfg_divisor_of_place(const gfg_curve *curve, gfg_place place) {
    return (gfg_divisor){2 * gfg_poly_degree(place.prime), {gfg_point_negate(curve, place)}, 1};
}

char *gfg_divisor_text(gfg_ctx *ctx, gfg_divisor divisor) {
    gfg_text text = gfg_text_new(ctx);
    gfg_print(&text, "%d P_inf", divisor.pole);
    for (int i = 0; i < divisor.zero_count; i++)
        gfg_print(&text, " - %s", gfg_place_text(divisor.zeros[i]));
    return text.at;
}

/* Newton's method with a fixed slope gains one order a step. */
gfg_place gfg_place_thicken(const gfg_curve *curve, gfg_place place, int order) {
    if (order == 1)
        return place;
    const gfg_poly prime = place.prime, m = gfg_poly_pow(prime, order);
    gfg_poly slope = gfg_poly_sub(place.y, gfg_point_negate(curve, place).y);
    const bool ramified = slope.len == 0;
    gfg_poly *parameter = ramified ? &place.y : &place.x, *unknown = ramified ? &place.x : &place.y;
    if (ramified) {
        const gfg_poly tangent = gfg_poly_derivative(gfg_curve_f(curve));
        slope = gfg_poly_sub(gfg_poly_scale(place.y, curve->a1),
                             gfg_poly_compose(tangent, place.x, prime));
    }
    /* The parameter must move with z to first order. */
    if (gfg_poly_derivative(*parameter).len == 0)
        *parameter = gfg_poly_add(*parameter, prime);
    const gfg_poly inverse = gfg_poly_invmod(slope, prime);
    for (int i = 1; i < order; i++) {
        const gfg_poly error = gfg_curve_equation(curve, place.x, place.y, m);
        *unknown = gfg_poly_sub(*unknown, gfg_poly_mulmod(error, inverse, m));
    }
    place.prime = m;
    return place;
}

/* Row i of a table of expansions belongs to the monomial with this pole order. */
static int pole_order(int i) {
    return i ? i + 1 : 0;
}

static gfg_mat monomials_at_point(const gfg_curve *curve, gfg_place place, int order, int pole) {
    const gfg_place at = gfg_place_thicken(curve, place, order);
    const gfg_poly one = gfg_poly_monomial(curve->fq, 1, 0);
    const gfg_mat plain = gfg_mat_transpose(gfg_mat_powers(one, at.x, at.prime, pole / 2 + 1));
    const gfg_mat with_y = gfg_mat_transpose(gfg_mat_powers(at.y, at.x, at.prime, pole / 2));
    const gfg_mat out = gfg_mat_new(curve->fq, pole, plain.cols);
    for (int i = 0; i < pole; i++) {
        const int o = pole_order(i);
        gfg_mat_place(out, i, 0,
                      o % 2 ? gfg_mat_rows(with_y, (o - 3) / 2, 1) : gfg_mat_rows(plain, o / 2, 1));
    }
    return out;
}

/* With t = x / y, x = X / t^2 and y = X / t^3. The series X = 1 + ... is a root of the curve's
 * equation times t^6, whose slope there is -1. */
static gfg_mat monomials_at_infinity(const gfg_curve *c, int order, int pole) {
    gfg_fq *fq = c->fq;
    const gfg_poly m = gfg_poly_monomial(fq, 1, order);
    const gfg_poly coefficients[] = {
        gfg_poly_monomial(fq, fq->neg[1], 0),
        gfg_poly_from(fq, (const gfg_elt[]){1, c->a1, fq->neg[c->a2]}, 3),
        gfg_poly_from(fq, (const gfg_elt[]){0, 0, 0, c->a3, fq->neg[c->a4]}, 5),
        gfg_poly_monomial(fq, fq->neg[c->a6], 6),
    };
    gfg_poly series = gfg_poly_monomial(fq, 1, 0);
    for (int i = 1; i < order; i++) {
        gfg_poly error = coefficients[0];
        for (int k = 1; k < GFG_LENGTH(coefficients); k++)
            error = gfg_poly_add(gfg_poly_mul(error, series), coefficients[k]);
        series = gfg_poly_rem(gfg_poly_add(series, error), m);
    }
    const gfg_mat out = gfg_mat_new(fq, pole, order);
    for (int i = pole - 1; i >= 0 && pole - pole_order(i) < order; i--) {
        const gfg_poly power = gfg_poly_powmod(series, pole_order(i) / 2, m);
        for (int k = 0; k < order; k++)
            gfg_row(out, i)[k] = gfg_poly_coeff(power, k - (pole - pole_order(i)));
    }
    return out;
}

static int vanishing_order(gfg_divisor divisor, gfg_place place) {
    int order = 0;
    for (int i = 0; i < divisor.zero_count; i++)
        order += gfg_place_equal(divisor.zeros[i], place);
    return order;
}

gfg_space gfg_riemann_roch(const gfg_curve *curve, gfg_divisor divisor) {
    gfg_mat conditions = gfg_mat_new(curve->fq, 0, divisor.pole);
    for (int i = 0; i < divisor.zero_count; i++) {
        const int order = vanishing_order(divisor, divisor.zeros[i]);
        const gfg_mat values = monomials_at_point(curve, divisor.zeros[i], order, divisor.pole);
        conditions = gfg_mat_stack(conditions, gfg_mat_transpose(values));
    }
    return (gfg_space){curve, divisor, gfg_mat_transpose(gfg_mat_kernel(conditions))};
}

gfg_mat gfg_expand(const gfg_space *space, gfg_place place, int order) {
    gfg_fq *fq = space->curve->fq;
    const gfg_mat out = gfg_mat_new(fq, gfg_poly_degree(place.prime) * order, space->basis.rows);
    const uint64_t mark = gfg_mark(fq->ctx);
    const int pole = space->divisor.pole, shift = vanishing_order(space->divisor, place);
    const gfg_mat monomials = place.infinite
                                  ? monomials_at_infinity(space->curve, order, pole)
                                  : monomials_at_point(space->curve, place, order + shift, pole);
    const gfg_poly divisor = gfg_poly_pow(place.prime, shift),
                   modulus = gfg_poly_pow(place.prime, order);
    for (int i = 0; i < out.cols; i++) {
        /* The basis is nearly the identity, so a dense product would be wasted. */
        const gfg_elt *function = gfg_row(space->basis, i);
        gfg_elt *sum = GFG_NEW(fq->ctx, gfg_elt, monomials.cols);
        for (int k = 0; k < pole; k++)
            if (function[k])
                gfg_axpy(fq, sum, function[k], gfg_row(monomials, k), monomials.cols);
        gfg_poly value = gfg_poly_from(fq, sum, monomials.cols);
        /* At infinity the series is in t, which the prime stands for. */
        if (place.infinite)
            value = gfg_poly_compose(value, place.prime, modulus);
        gfg_mat_set_column(out, i, shift ? gfg_poly_div(value, divisor) : value);
    }
    gfg_release(fq->ctx, mark);
    return out;
}
