/* Tables: memories that only an initial block or a file fills. */
#include "check/circuit/rebuild.h"
#include "check/circuit/scope.h"

enum { MAX_TABLE_BITS = 1 << 24, ADDRESS_BITS = 31, EMPTY = -1 };

typedef struct {
    const gfg_instance *instance;
    const gfg_rtl_wire *memory;
    gfg_signal *bits; /* Word after word. Each is a constant, or EMPTY. */
} table;

static bool is_cell_of(const table *t, const gfg_rtl_cell *cell, const char *type) {
    const gfg_rtl_item *id =
        gfg_starts_with(cell->type, type) ? gfg_rtl_item_find(cell, "MEMID") : NULL;
    return id && id->text && *id->text && gfg_equal(id->text + 1, t->memory->name);
}

static bool is_written(const table *t) {
    const gfg_rtl_module *m = t->instance->module;
    bool written = false;
    for (int i = 0; i < m->cells.len; i++)
        written |= is_cell_of(t, &m->cells.at[i], "$memwr");
    for (int i = 0; i < m->statements.len; i++)
        written |= m->statements.at[i].kind == GFG_RTL_WRITE &&
                   gfg_equal(m->statements.at[i].word, t->memory->name);
    return written;
}

typedef struct {
    gfg_ints address, data, enable;
} filling;

/* What the signals are when no input or register is known. */
static gfg_rebuilder constants_among(const gfg_circuit *c, gfg_ints signals) {
    const gfg_rebuilder r = gfg_rebuilder_new(c, gfg_cone(c, signals, false));
    for (int i = 0; i < r.order.len; i++)
        r.map[r.order.at[i]] = gfg_unknown(r.to, GFG_CAUSE_X);
    gfg_rebuild(&r);
    return r;
}

/* Returns false if the place that it fills is not constant. */
static bool apply(const table *t, const gfg_rebuilder *r, filling f) {
    const gfg_rtl_wire *memory = t->memory;
    int64_t word = 0;
    for (int i = 0; i < f.address.len; i++) {
        const gfg_signal bit = gfg_rebuilt(r, f.address.at[i]);
        if (bit > GFG_HIGH)
            return false;
        word |= (int64_t)bit << GFG_MIN(i, ADDRESS_BITS);
    }
    for (int i = 0; i < f.data.len; i++) {
        const int64_t at = (word - memory->offset) * memory->width + i;
        const gfg_signal value = gfg_rebuilt(r, f.data.at[i]),
                         enable = f.enable.len ? gfg_rebuilt(r, f.enable.at[i % f.enable.len])
                                               : GFG_HIGH;
        if (enable != GFG_LOW && at >= 0 && at < (int64_t)memory->size * memory->width)
            t->bits[at] = enable == GFG_HIGH && value <= GFG_HIGH ? value : EMPTY;
    }
    return true;
}

static bool fill(table *t) {
    const gfg_instance *in = t->instance;
    gfg_ctx *ctx = in->circuit->ctx;
    if (is_written(t) || (int64_t)t->memory->size * t->memory->width > MAX_TABLE_BITS)
        return false;
    t->bits = gfg_filled(ctx, t->memory->size * t->memory->width, EMPTY);
    GFG_VEC(filling) fillings = {0};
    gfg_ints priorities = {0}, signals = {0};
    for (int i = 0; i < in->module->cells.len; i++) {
        const gfg_rtl_cell *cell = &in->module->cells.at[i];
        if (!is_cell_of(t, cell, "$meminit"))
            continue;
        const gfg_ints parts[] = {gfg_instance_port(in, cell, "ADDR"),
                                  gfg_instance_port(in, cell, "DATA"),
                                  gfg_instance_port(in, cell, "EN")};
        GFG_PUSH(ctx, fillings, (filling){parts[0], parts[1], parts[2]});
        GFG_PUSH(ctx, priorities, gfg_rtl_number(cell, "PRIORITY"));
        for (int part = 0; part < GFG_LENGTH(parts); part++)
            for (int bit = 0; bit < parts[part].len; bit++)
                GFG_PUSH(ctx, signals, parts[part].at[bit]);
    }
    const gfg_rebuilder r = constants_among(in->circuit, signals);
    const int *order = gfg_order_by(ctx, priorities.at, priorities.len);
    bool filled = true;
    for (int i = 0; i < fillings.len; i++)
        filled &= apply(t, &r, fillings.at[order[i]]);
    return filled;
}

/* One bit of the word at `base` plus the low `levels` bits of the address. */
static gfg_signal look_up(const table *t, gfg_ints address, int levels, int64_t base, int bit,
                          gfg_signal missing) {
    const int64_t word = base - t->memory->offset;
    if (word >= t->memory->size || word + ((int64_t)1 << levels) <= 0)
        return missing;
    if (levels == 0) {
        const gfg_signal value = t->bits[word * t->memory->width + bit];
        return value == EMPTY ? missing : value;
    }
    const gfg_signal low = look_up(t, address, levels - 1, base, bit, missing);
    const gfg_signal high =
        look_up(t, address, levels - 1, base + ((int64_t)1 << (levels - 1)), bit, missing);
    return gfg_mux(t->instance->circuit, address.at[levels - 1], high, low);
}

static void build_read(const table *t, const gfg_rtl_cell *cell, bool is_table) {
    gfg_circuit *c = t->instance->circuit;
    gfg_instance_at(t->instance, cell->source);
    const gfg_ints address = gfg_instance_port(t->instance, cell, "ADDR"),
                   data = gfg_instance_port(t->instance, cell, "DATA");
    const int levels = GFG_MIN(address.len, ADDRESS_BITS);
    is_table &= data.len == t->memory->width && !gfg_rtl_number(cell, "CLK_ENABLE");
    const gfg_signal missing = gfg_unknown(c, is_table ? GFG_CAUSE_RANGE : GFG_CAUSE_MEMORY),
                     taint = gfg_taint(c, address);
    gfg_signal beyond = GFG_LOW;
    for (int i = levels; i < address.len; i++)
        beyond = gfg_or(c, beyond, address.at[i]);
    for (int i = 0; i < data.len; i++) {
        const gfg_signal value = is_table ? look_up(t, address, levels, 0, i, missing) : missing;
        gfg_drive(c, data.at[i], gfg_xor(c, gfg_mux(c, beyond, missing, value), taint), false);
    }
}

void gfg_build_memories(const gfg_instance *instance) {
    const gfg_rtl_module *m = instance->module;
    for (int i = 0; i < m->memories.len; i++) {
        const uint64_t mark = gfg_mark(instance->circuit->ctx);
        table t = {instance, &m->memories.at[i], NULL};
        const bool is_table = fill(&t);
        for (int k = 0; k < m->cells.len; k++)
            if (is_cell_of(&t, &m->cells.at[k], "$memrd"))
                build_read(&t, &m->cells.at[k], is_table);
        gfg_release(instance->circuit->ctx, mark);
    }
}
