#include "algebra/field/logarithms.h"

#include <string.h>

#include "algebra/field/poly.h"
#include "base/cache.h"

/* Numbers the powers of z modulo a monic polynomial as gfg_poly_numbered does. Returns whether they
 * are all the `count` elements other than zero. */
static bool list_powers(int *numbers, int count, gfg_poly modulus) {
    const gfg_fq *fq = modulus.fq;
    const int degree = gfg_poly_degree(modulus);
    gfg_elt digits[32] = {1};
    for (int i = 0; i < count; i++) {
        numbers[i] = 0;
        for (int k = degree - 1; k >= 0; k--)
            numbers[i] = numbers[i] * fq->q + digits[k];
        if (i && numbers[i] <= 1)
            return false;
        memmove(digits + 1, digits, (size_t)degree);
        digits[0] = 0;
        gfg_axpy(fq, digits, fq->neg[digits[degree]], modulus.at, degree);
    }
    return true;
}

static const void *make_logarithms(gfg_ctx *ctx, const void *argument) {
    const gfg_poly top = *(const gfg_poly *)argument;
    gfg_fq *fq = top.fq;
    const int size = gfg_power(fq->q, gfg_poly_degree(top)), zero = size - 1;
    gfg_logarithms *field = GFG_NEW(ctx, gfg_logarithms, 1);
    *field = (gfg_logarithms){.zero = zero,
                              .plus_one = GFG_NEW(ctx, int, size),
                              .leaders = {GFG_NEW(ctx, int, size), 0, size},
                              .set_of = gfg_filled(ctx, size, -1),
                              .sizes = GFG_NEW(ctx, int, size)};
    const uint64_t mark = gfg_mark(ctx);
    int *numbers = GFG_NEW(ctx, int, size), *log = GFG_NEW(ctx, int, size);
    for (int tail = 1;; tail++) {
        const gfg_poly modulus = gfg_poly_add(top, gfg_poly_numbered(fq, tail));
        if (gfg_poly_is_irreducible(modulus) && list_powers(numbers, zero, modulus))
            break;
    }
    for (int a = 0; a < size; a++)
        log[numbers[a]] = a;
    memcpy(field->of_base, log, (size_t)fq->q * sizeof *log);
    for (int a = 0; a < size; a++) {
        const int constant = numbers[a] % fq->q, set = field->leaders.len;
        field->plus_one[a] = log[numbers[a] - constant + fq->add[constant][1]];
        if (field->set_of[a] >= 0)
            continue;
        field->leaders.at[field->leaders.len++] = a;
        for (int b = a; field->set_of[b] < 0; b = gfg_log_pow(field, b, fq->q)) {
            field->set_of[b] = set;
            field->sizes[set]++;
        }
    }
    gfg_release(ctx, mark);
    return field;
}

const gfg_logarithms *gfg_logarithms_of(gfg_fq *fq, int degree) {
    const gfg_poly top = gfg_poly_monomial(fq, 1, degree);
    return gfg_cached(fq->ctx, make_logarithms, &top, (const int[]){fq->q, degree}, 2);
}
