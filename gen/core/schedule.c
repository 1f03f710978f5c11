#include "core/schedule.h"

#include "base/text.h"

gfg_core gfg_part_of_inverter(const gfg_core *core, gfg_inverter_part part) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_core out = gfg_plain_core(NULL, core->field);
    out.basis = core->basis;
    if (part == GFG_MULTIPLIER)
        out.timing = core->schedule.multiplier;
    else {
        out.operation = &gfg_frobenius;
        out.power = part == GFG_SHORT_MAP ? 1 : core->schedule.power;
    }
    out.name = out.power ? gfg_format(ctx, "%s_frobenius%d", core->name, out.power)
                         : gfg_format(ctx, "%s_multiplier", core->name);
    return out;
}

typedef struct {
    gfg_ctx *ctx;
    gfg_schedule orders;
    int power, latency;
} planner;

/* Raises y to the power q^count. The first cycle also does what `first` asks. */
static void raise_y(planner *p, int count, gfg_order first) {
    first.remark = count ? gfg_format(p->ctx, "y = y^(q^%d)", count) : "The next factor";
    if (count) {
        first.y = 1 + (count >= p->power && p->power > 1 ? GFG_LONG_MAP : GFG_SHORT_MAP);
        count -= first.y == 1 + GFG_LONG_MAP ? p->power : 1;
    }
    first.cycles = 1;
    GFG_PUSH(p->ctx, p->orders, first);
    const int long_steps = p->power > 1 ? count / p->power : 0,
              short_steps = count - long_steps * p->power;
    if (long_steps)
        GFG_PUSH(p->ctx, p->orders, (gfg_order){long_steps, .y = 1 + GFG_LONG_MAP});
    if (short_steps)
        GFG_PUSH(p->ctx, p->orders, (gfg_order){short_steps, .y = 1 + GFG_SHORT_MAP});
}

/* y loads the multiplier's output in each cycle of the wait, and the last one counts. */
static void multiply(planner *p, int keeps, const char *result) {
    const char *remark = gfg_format(p->ctx, "y = x y, which is %s", result);
    GFG_PUSH(p->ctx, p->orders,
             (gfg_order){1, p->latency ? 0 : 1 + GFG_MULTIPLIER, .keeps = keeps, .starts = true,
                         .remark = remark});
    if (p->latency)
        GFG_PUSH(p->ctx, p->orders, (gfg_order){p->latency, .y = 1 + GFG_MULTIPLIER});
}

static int top_bit(int number) {
    int bit = 0;
    while (number >> (bit + 1))
        bit++;
    return bit;
}

/* From y = b, with a in x. */
static void divide_by_norm(planner *p, int q) {
    multiply(p, 1, "the norm N");
    for (int bit = top_bit(q - 2) - 1, power = 1; bit >= 0; bit--) {
        const bool is_needed_again = power == 1 && (q - 2) & (q - 3);
        raise_y(p, 0, (gfg_order){.x = GFG_X_FROM_Y, .keeps = is_needed_again ? 2 : 0});
        multiply(p, 0, gfg_format(p->ctx, "N^%d", power *= 2));
        if ((q - 2) >> bit & 1) {
            raise_y(p, 0, (gfg_order){.x = GFG_X_FROM_SECOND});
            multiply(p, 0, gfg_format(p->ctx, "N^%d", ++power));
        }
    }
    raise_y(p, 0, (gfg_order){.x = GFG_X_FROM_FIRST});
    multiply(p, 0, "1 / a");
}

gfg_schedule gfg_schedule_of(const gfg_core *core) {
    const gfg_core multiplier = gfg_part_of_inverter(core, GFG_MULTIPLIER);
    const int q = core->field.fq->q, last = core->field.n - 1;
    const bool needs_a = q > 2 || last & (last - 1);
    planner p = {core->field.fq->ctx, {0}, core->schedule.power, gfg_core_latency(&multiplier)};
    for (int bit = top_bit(last) - 1, k = 1; bit >= 0; bit--) {
        raise_y(&p, k, (gfg_order){.x = GFG_X_FROM_Y, .keeps = k == 1 && needs_a});
        multiply(&p, 0, gfg_format(p.ctx, "s(%d)", k *= 2));
        if (last >> bit & 1) {
            raise_y(&p, 1, (gfg_order){.x = GFG_X_FROM_FIRST});
            multiply(&p, 0, gfg_format(p.ctx, "s(%d)", ++k));
        }
    }
    raise_y(&p, 1, (gfg_order){.x = q > 2 ? GFG_X_FROM_FIRST : GFG_X_STAYS});
    if (q > 2)
        divide_by_norm(&p, q);
    return p.orders;
}

int gfg_schedule_multiplications(gfg_schedule schedule) {
    int count = 0;
    for (int i = 0; i < schedule.len; i++)
        count += schedule.at[i].starts;
    return count;
}

gfg_core gfg_scheduled(gfg_core core, gfg_timing multiplier, int power) {
    /* A pipeline inside needs no control. */
    if (multiplier.stages)
        multiplier.handshake = &gfg_enable;
    core.schedule.multiplier = multiplier;
    core.schedule.power = power;
    core.timing = (gfg_timing){&gfg_stream, .cycles = 1};
    const uint64_t mark = gfg_mark(core.field.fq->ctx);
    const gfg_schedule schedule = gfg_schedule_of(&core);
    for (int i = 0; i < schedule.len; i++)
        core.timing.cycles += schedule.at[i].cycles;
    gfg_release(core.field.fq->ctx, mark);
    return core;
}
