#include "spec/constants.h"

#include <string.h>

gfg_constants *gfg_constants_new(const gfg_core *core) {
    gfg_ctx *ctx = core->ctx;
    const gfg_arithmetic *arithmetic = gfg_arithmetic_of(core);
    gfg_constants *c = GFG_NEW(ctx, gfg_constants, 1);
    *c = (gfg_constants){core,
                         arithmetic->prepare ? arithmetic->prepare(core, 0) : NULL,
                         gfg_base_field_of(core),
                         .numbers = gfg_table_new(ctx),
                         gfg_table_new(ctx),
                         GFG_NEW(ctx, uint8_t, gfg_core_width(core))};
    gfg_constant_of(c, c->scratch);
    gfg_constant_of(c, gfg_one_in(core));
    c->minus_one = gfg_constant_by(c, GFG_VALUE_DIFFERENCE, GFG_CONSTANT_ZERO, GFG_CONSTANT_ONE);
    return c;
}

int gfg_constant_of(gfg_constants *c, const uint8_t *wires) {
    const int width = gfg_core_width(c->core),
              number = gfg_table_intern(&c->numbers, wires, (size_t)width, c->wires.len);
    if (number == c->wires.len)
        GFG_PUSH(c->core->ctx, c->wires,
                 memcpy(GFG_NEW(c->core->ctx, uint8_t, width), wires, (size_t)width));
    return number;
}

static int applied(gfg_constants *c, gfg_formula_value value, int x, int y) {
    value.length = gfg_core_length(c->core);
    gfg_apply(c->scratch, c->core, c->reference, c->base, &value, c->wires.at[x], c->wires.at[y]);
    return gfg_constant_of(c, c->scratch);
}

int gfg_constant_by(gfg_constants *c, gfg_operator op, int x, int y) {
    if (op == GFG_VALUE_PRODUCT && GFG_MIN(x, y) <= GFG_CONSTANT_ONE)
        return x && y ? GFG_MAX(x, y) : GFG_CONSTANT_ZERO;
    if (op == GFG_VALUE_SUM && !(x && y))
        return x + y;
    const int key[] = {(int)op, x, y}, known = gfg_table_find(&c->results, key, sizeof key);
    return known >= 0 ? known
                      : gfg_table_intern(&c->results, key, sizeof key,
                                         applied(c, (gfg_formula_value){.op = op}, x, y));
}

int gfg_constant_power(gfg_constants *c, int x, gfg_big exponent) {
    return x == GFG_CONSTANT_ONE
               ? x
               : applied(c, (gfg_formula_value){GFG_VALUE_POWER, .exponent = exponent}, x, x);
}

int gfg_constant_twist(gfg_constants *c, int x, int twist) {
    for (twist %= gfg_core_twists(c->core); twist && x > GFG_CONSTANT_ONE; twist--) {
        const int key[] = {GFG_VALUE_FROBENIUS, x, 0},
                  known = gfg_table_find(&c->results, key, sizeof key);
        x = known >= 0 ? known
                       : gfg_table_intern(&c->results, key, sizeof key,
                                          gfg_constant_power(c, x, gfg_core_p(c->core)));
    }
    return x;
}
