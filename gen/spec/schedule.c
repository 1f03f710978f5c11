#include "spec/schedule.h"

#include "base/text.h"

gfg_ints gfg_binary_chain(gfg_ctx *ctx, int last) {
    gfg_ints chain =
        last > 1 ? gfg_binary_chain(ctx, last % 2 ? last - 1 : last / 2) : (gfg_ints){0};
    if (last > 1)
        GFG_PUSH(ctx, chain, last);
    return chain;
}

gfg_core gfg_part_of_inverter(const gfg_core *core, gfg_inverter_part part, int power) {
    gfg_core out = gfg_plain_core(core->field);
    out.basis = core->basis;
    const gfg_preset map = {&gfg_frobenius, out.preset->sharing,
                            .power = part == GFG_SHORT_MAP ? 1 : power};
    return part == GFG_MULTIPLIER ? out : gfg_core_with(out, map);
}

/* A pipeline inside needs no control. */
gfg_shape gfg_shape_of_part(const gfg_shape *shape, gfg_inverter_part part) {
    return part == GFG_MULTIPLIER ? (gfg_shape){shape->stages ? &gfg_enable : NULL, shape->stages,
                                                shape->digit, .reset = shape->reset}
                                  : (gfg_shape){0};
}

typedef struct {
    gfg_ctx *ctx;
    gfg_schedule out;
    int power, latency; /* That of the multiplier. */
} planner;

static void give(planner *p, gfg_order order) {
    if (order.cycles)
        GFG_PUSH(p->ctx, p->out.orders, order);
    p->out.multiplications += order.starts;
    p->out.latency += order.cycles;
}

/* Raises y to the power q^count. The first cycle also does what `first` asks. */
static void raise_y(planner *p, int count, gfg_order first) {
    first.remark = count ? gfg_format(p->ctx, "y = y^(q^%d)", count) : "The next factor";
    if (count) {
        first.y = 1 + (count >= p->power && p->power > 1 ? GFG_LONG_MAP : GFG_SHORT_MAP);
        count -= first.y == 1 + GFG_LONG_MAP ? p->power : 1;
    }
    first.cycles = 1;
    give(p, first);
    const int long_steps = p->power > 1 ? count / p->power : 0,
              short_steps = count - long_steps * p->power;
    give(p, (gfg_order){long_steps, .y = 1 + GFG_LONG_MAP});
    give(p, (gfg_order){short_steps, .y = 1 + GFG_SHORT_MAP});
}

/* y loads the multiplier's output in each cycle of the wait, and the last one counts. */
static void multiply(planner *p, int keeps, const char *result) {
    const char *remark = gfg_format(p->ctx, "y = x y, which is %s", result);
    give(p, (gfg_order){1, p->latency ? 0 : 1 + GFG_MULTIPLIER, .keeps = keeps, .starts = true,
                        .remark = remark});
    give(p, (gfg_order){p->latency, .y = 1 + GFG_MULTIPLIER});
}

/* From y = b, with a in x. */
static void divide_by_norm(planner *p, int q) {
    multiply(p, 1, "the norm N");
    const gfg_ints chain = gfg_binary_chain(p->ctx, q - 2);
    const bool needs_norm = (q - 2) & (q - 3);
    for (int i = 0; i < chain.len; i++) {
        raise_y(p, 0,
                (gfg_order){.x = chain.at[i] % 2 ? GFG_X_FROM_SECOND : GFG_X_FROM_Y,
                            .keeps = i == 0 && needs_norm ? 2 : 0});
        multiply(p, 0, gfg_format(p->ctx, "N^%d", chain.at[i]));
    }
    raise_y(p, 0, (gfg_order){.x = GFG_X_FROM_FIRST});
    multiply(p, 0, "1 / a");
}

gfg_schedule gfg_schedule_of(const gfg_core *core, const gfg_shape *shape, int power) {
    const int q = core->field.fq->q, last = core->field.n - 1;
    const bool needs_a = q > 2 || last & (last - 1);
    planner p = {core->ctx, {.latency = 1}, power, gfg_timing_of(core, shape).latency};
    const gfg_ints chain = gfg_binary_chain(p.ctx, last);
    for (int i = 0; i < chain.len; i++) {
        const int k = chain.at[i];
        raise_y(
            &p, k % 2 ? 1 : k / 2,
            (gfg_order){.x = k % 2 ? GFG_X_FROM_FIRST : GFG_X_FROM_Y, .keeps = i == 0 && needs_a});
        multiply(&p, 0, gfg_format(p.ctx, "s(%d)", k));
    }
    raise_y(&p, 1, (gfg_order){.x = q > 2 ? GFG_X_FROM_FIRST : GFG_X_STAYS});
    if (q > 2)
        divide_by_norm(&p, q);
    return p.out;
}
