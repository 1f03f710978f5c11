/* The operators of the language, on whole arrays. Constants are worked out at once. */
#include "spec/language/limits.h"
#include "spec/language/reader.h"

static void count_operations(gfg_formula_reader *r, const gfg_lexeme *place, int64_t more) {
    const int most = GFG_MIN(GFG_MOST_OPERATIONS, GFG_MOST_VALUE_BITS / gfg_core_width(r->core));
    if (r->operations + more > most)
        GFG_REFUSE(r, place,
                   "the formula is over the limit of %d operations on elements.\nDivide it into "
                   "several cores.",
                   most);
    r->operations += (int)more;
    gfg_poll(r->core->ctx);
}

gfg_array gfg_array_new(gfg_formula_reader *r, const gfg_lexeme *place, int rank, int rows,
                        int cols) {
    if (GFG_MAX(rows, cols) > GFG_MOST_ELEMENTS)
        GFG_REFUSE(r, place, "this vector is over the limit of %d elements.\nDivide it.",
                   GFG_MOST_ELEMENTS);
    count_operations(r, place, (int64_t)rows * cols);
    return (gfg_array){rank, rows, cols, GFG_NEW(r->core->ctx, int, (int64_t)rows *cols)};
}

const char *gfg_array_shape(gfg_ctx *ctx, gfg_array x) {
    return x.rank == 2 ? gfg_format(ctx, "a matrix of %d by %d", x.rows, x.cols)
           : x.rank    ? gfg_format(ctx, "a vector of %d", x.cols)
                       : "one element";
}

int gfg_value_in_formula(gfg_formula_reader *r, int value) {
    if (value >= 0)
        return value;
    while (r->constant_values.len <= ~value)
        GFG_PUSH(r->core->ctx, r->constant_values, 0);
    int *known = &r->constant_values.at[~value];
    if (!*known)
        *known = 1 + gfg_formula_add(
                         r->formula,
                         (gfg_formula_value){GFG_VALUE_CONSTANT, .length = gfg_core_length(r->core),
                                             .constant = r->constants->wires.at[~value]});
    return *known - 1;
}

/* A constant comes second where it may, since test vectors aim through the first operands. */
static int applied(gfg_formula_reader *r, gfg_operator op, int x, int y) {
    if (x < 0 && y < 0)
        return ~gfg_constant_by(r->constants, op, ~x, ~y);
    if (x < 0 && op != GFG_VALUE_DIFFERENCE)
        return applied(r, op, y, x);
    if (y == ~(op == GFG_VALUE_PRODUCT ? GFG_CONSTANT_ONE : GFG_CONSTANT_ZERO))
        return x;
    if (y == ~GFG_CONSTANT_ZERO)
        return y;
    x = gfg_value_in_formula(r, x);
    y = gfg_value_in_formula(r, y);
    return gfg_formula_add(r->formula,
                           (gfg_formula_value){op, x, y, .length = gfg_core_length(r->core)});
}

gfg_array gfg_array_apply(gfg_formula_reader *r, const gfg_lexeme *place, gfg_operator op,
                          gfg_array x, gfg_array y) {
    gfg_ctx *ctx = r->core->ctx;
    if (x.rank && y.rank && (x.rank != y.rank || x.rows != y.rows || x.cols != y.cols))
        GFG_REFUSE(r, place, "%s works element by element, and has %s and %s.\n%s", place->text,
                   gfg_array_shape(ctx, x), gfg_array_shape(ctx, y),
                   x.rank != y.rank ? "For a matrix times a vector, write M @ v."
                                    : "Give both sides one length.");
    const gfg_array shape = x.rank ? x : y,
                    out = gfg_array_new(r, place, shape.rank, shape.rows, shape.cols);
    for (int i = 0; i < gfg_array_size(out); i++)
        out.values[i] = applied(r, op, x.values[x.rank ? i : 0], y.values[y.rank ? i : 0]);
    return out;
}

gfg_array gfg_array_power(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x,
                          gfg_big exponent) {
    const gfg_array out = gfg_array_new(r, place, x.rank, x.rows, x.cols);
    const gfg_big size = exponent.size < 0 ? gfg_big_negated(exponent) : exponent;
    count_operations(r, place, (int64_t)gfg_array_size(x) * GFG_MAX(gfg_big_bits(size) - 1, 0));
    for (int i = 0; i < gfg_array_size(out); i++) {
        if (exponent.size < 0 && gfg_is_ring(r->core) &&
            (x.values[i] >= 0 || !gfg_constant_is_unit(r->constants, ~x.values[i])))
            GFG_REFUSE(r, place,
                       "the modulus is reducible, so this %s no inverse.\nIn a ring, divide only "
                       "by a constant that has one.",
                       x.values[i] < 0 ? "constant has" : "value may have");
        const int base = !size.size ? ~GFG_CONSTANT_ONE
                         : exponent.size < 0
                             ? applied(r, GFG_VALUE_INVERSE, x.values[i], x.values[i])
                             : x.values[i];
        out.values[i] =
            base < 0 ? ~gfg_constant_power(r->constants, ~base, size)
            : gfg_big_int(size) == 1
                ? base
                : gfg_formula_add(r->formula,
                                  (gfg_formula_value){GFG_VALUE_POWER, base, base,
                                                      gfg_core_length(r->core), .exponent = size});
    }
    return out;
}

gfg_array gfg_array_sum(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x) {
    if (x.rank != 1)
        GFG_REFUSE(r, place,
                   "sum takes a vector, and this is %s.\nGive it a list such as [a, b], or declare "
                   "one as in: input v[4].",
                   gfg_array_shape(r->core->ctx, x));
    const gfg_array out = gfg_array_new(r, place, 0, 1, 1);
    count_operations(r, place, x.cols);
    *out.values = ~GFG_CONSTANT_ZERO;
    for (int i = 0; i < x.cols; i++)
        *out.values = applied(r, GFG_VALUE_SUM, *out.values, x.values[i]);
    return out;
}

gfg_array gfg_array_product(gfg_formula_reader *r, const gfg_lexeme *place, gfg_array x,
                            gfg_array y) {
    gfg_ctx *ctx = r->core->ctx;
    const int inner = y.rank == 2 ? y.rows : y.cols, cols = y.rank == 2 ? y.cols : 1,
              rank = x.rank + y.rank - 2;
    if (!x.rank || !y.rank || x.cols != inner)
        GFG_REFUSE(r, place, "@ has %s on its left, and %s on its right.\n%s",
                   gfg_array_shape(ctx, x), gfg_array_shape(ctx, y),
                   x.rank && y.rank
                       ? "Each row needs as many elements as the vector has."
                       : "For one element, use *. Declare a vector as in: input v[4].");
    count_operations(r, place, (int64_t)x.rows * cols * inner);
    const gfg_array out =
        gfg_array_new(r, place, rank, rank == 2 ? x.rows : 1, rank == 2 ? cols : x.rows * cols);
    for (int i = 0; i < gfg_array_size(out); i++) {
        out.values[i] = ~GFG_CONSTANT_ZERO;
        for (int k = 0; k < inner; k++)
            out.values[i] = applied(r, GFG_VALUE_SUM, out.values[i],
                                    applied(r, GFG_VALUE_PRODUCT, x.values[i / cols * inner + k],
                                            y.values[k * cols + i % cols]));
    }
    return out;
}
