#include "hardware/graph/module.h"

#include <string.h>

gfg_expr *gfg_expr_new(gfg_module *m, gfg_expr expr) {
    return memcpy(GFG_NEW(m->ctx, gfg_expr, 1), &expr, sizeof expr);
}

/* Lint objects to a wire with the name of its module. */
static gfg_expr *declare(gfg_module *m, gfg_expr_kind kind, const char *name, int width) {
    const int index = gfg_table_intern(&m->index, name, strlen(name), m->signals.len);
    GFG_ASSERT(m->ctx, index == m->signals.len && width > 0);
    if (kind >= GFG_EXPR_WIRE && gfg_equal(name, m->name))
        name = gfg_format(m->ctx, "%s_wire", name);
    GFG_PUSH(m->ctx, m->signals,
             gfg_expr_new(
                 m, (gfg_expr){kind, width, .name = name, .index = index, .is_vector = width > 1}));
    return m->signals.at[index];
}

gfg_module *gfg_module_new(gfg_ctx *ctx, const char *name, const char *comment,
                           gfg_terminals ports) {
    gfg_module *m = GFG_NEW(ctx, gfg_module, 1);
    *m = (gfg_module){ctx, name, comment, .ports = ports.len, .index = gfg_table_new(ctx)};
    for (const gfg_terminal *port = ports.at; port < ports.at + ports.len; port++)
        declare(m, port->is_output ? GFG_EXPR_OUTPUT : GFG_EXPR_INPUT, port->name,
                GFG_MAX(port->width, 1))
            ->is_vector = port->width;
    return m;
}

gfg_expr *gfg_named(const gfg_module *m, const char *name) {
    const int index = gfg_table_find(&m->index, name, strlen(name));
    return index < 0 ? NULL : m->signals.at[index];
}

const char *gfg_free_name(const gfg_module *m, const char *name) {
    while (gfg_named(m, name))
        name = gfg_format(m->ctx, "%s_wire", name);
    return name;
}

bool gfg_is_data_port(const gfg_expr *port, gfg_expr_kind kind) {
    return port->kind == kind && port->is_vector &&
           !gfg_equal(port->name, gfg_sideband_names[kind == GFG_EXPR_OUTPUT]);
}

static gfg_expr *data_bits(gfg_module *m, gfg_expr_kind kind, int first, int count) {
    gfg_expr *out = NULL;
    for (int p = 0; p < m->ports && count; p++) {
        gfg_expr *port = m->signals.at[p];
        const int width = gfg_is_data_port(port, kind) ? port->width : 0,
                  own = GFG_MAX(GFG_MIN(width - first, count), 0);
        out = gfg_join(m, gfg_bits_of(m, port, first, own), out);
        first = GFG_MAX(first - width, 0);
        count -= own;
    }
    return out;
}

gfg_expr *gfg_input_bits(gfg_module *m, int first, int count) {
    return data_bits(m, GFG_EXPR_INPUT, first, count);
}

gfg_expr *gfg_data_outputs(gfg_module *m) {
    return data_bits(m, GFG_EXPR_OUTPUT, 0, INT32_MAX);
}

gfg_expr *gfg_wire(gfg_module *m, const char *name, int width) {
    return declare(m, GFG_EXPR_WIRE, name, width);
}

gfg_expr *gfg_assign(gfg_module *m, const char *name, gfg_expr *value, const char *remark) {
    gfg_expr *signal = gfg_named(m, name) ? gfg_named(m, name) : gfg_wire(m, name, value->width);
    GFG_ASSERT(m->ctx, !signal->in[0]);
    signal->in[0] = value;
    signal->remark = remark;
    return signal;
}

gfg_expr *gfg_flip_flops(gfg_module *m, const char *name, int width, const char *remark) {
    gfg_expr *reg = declare(m, GFG_EXPR_REGISTER, name, width);
    reg->remark = remark;
    return reg;
}

gfg_expr *gfg_load(gfg_expr *reg, gfg_expr *enable, gfg_expr *value) {
    reg->in[0] = value;
    reg->in[1] = enable;
    return reg;
}

static gfg_expr *make(gfg_module *m, gfg_expr_kind kind, int width, gfg_expr *x, gfg_expr *y) {
    return gfg_expr_new(m, (gfg_expr){kind, width, .in = {x, y}});
}

gfg_expr *gfg_number(gfg_module *m, int width, int value) {
    return width ? gfg_expr_new(m, (gfg_expr){GFG_EXPR_NUMBER, width, .number = value}) : NULL;
}

gfg_expr *gfg_bits_of(gfg_module *m, gfg_expr *x, int first, int count) {
    if (count == 0 || count == x->width)
        return count ? x : NULL;
    GFG_ASSERT(m->ctx,
               first >= 0 && first + count <= x->width && (x->name || x->kind == GFG_EXPR_SLICE));
    return gfg_expr_new(
        m,
        (gfg_expr){GFG_EXPR_SLICE, count, {x->name ? x : x->in[0]}, .number = first + x->number});
}

gfg_expr *gfg_value_in(gfg_module *m, gfg_expr *x, int index, int count) {
    return gfg_bits_of(m, x, index * (x->width / count), x->width / count);
}

gfg_expr *gfg_join(gfg_module *m, gfg_expr *high, gfg_expr *low) {
    return !high ? low : !low ? high : make(m, GFG_EXPR_JOIN, high->width + low->width, high, low);
}

gfg_expr *gfg_not(gfg_module *m, gfg_expr *x) {
    if (x && x->kind == GFG_EXPR_NOT && x->in[0]->width == 1)
        return x->in[0];
    return x ? make(m, GFG_EXPR_NOT, 1, x, NULL) : NULL;
}

gfg_expr *gfg_both(gfg_module *m, gfg_expr *x, gfg_expr *y) {
    return !x ? y : !y ? x : make(m, GFG_EXPR_AND, 1, x, y);
}

gfg_expr *gfg_either(gfg_module *m, gfg_expr *x, gfg_expr *y) {
    return x && y ? make(m, GFG_EXPR_OR, 1, x, y) : NULL;
}

gfg_expr *gfg_counted(gfg_module *m, gfg_expr *x, bool down) {
    return make(m, down ? GFG_EXPR_MINUS : GFG_EXPR_PLUS, x->width, x, gfg_number(m, x->width, 1));
}

gfg_expr *gfg_choice(gfg_module *m, gfg_expr *select, gfg_expr *high, gfg_expr *low) {
    GFG_ASSERT(m->ctx, !select || (select->width == 1 && high->width == low->width));
    return select ? gfg_expr_new(
                        m, (gfg_expr){GFG_EXPR_CHOICE, high->width, .in = {select, high, low}})
                  : high;
}

void gfg_add_child(gfg_module *m, gfg_module *child, const char *label, const gfg_pin *pins) {
    gfg_expr **signals = GFG_NEW(m->ctx, gfg_expr *, child->ports);
    for (int p = 0; p < child->ports; p++) {
        const gfg_expr *port = child->signals.at[p];
        const gfg_pin *pin = pins ? pins : &(gfg_pin){0};
        while (pin->port && !gfg_equal(pin->port, port->name))
            pin++;
        const char *name =
            pin->port ? gfg_format(m->ctx, "unused_%s_%s", label, port->name) : port->name;
        signals[p] = pin->signal          ? pin->signal
                     : gfg_named(m, name) ? gfg_named(m, name)
                                          : gfg_wire(m, name, port->width);
    }
    GFG_PUSH(m->ctx, m->children, (gfg_child){child, label, .pins = signals});
}

static void collect(gfg_modules *all, gfg_module *m) {
    for (int i = 0; i < all->len; i++)
        if (all->at[i] == m)
            return;
    GFG_PUSH(m->ctx, *all, m);
    for (int i = 0; i < m->children.len; i++)
        collect(all, m->children.at[i].module);
}

gfg_modules gfg_modules_below(gfg_module *top) {
    gfg_modules all = {0};
    collect(&all, top);
    return all;
}

int gfg_count_flip_flops(const gfg_module *m) {
    int count = 0;
    for (int i = 0; i < m->signals.len; i++)
        count += m->signals.at[i]->kind == GFG_EXPR_REGISTER ? m->signals.at[i]->width : 0;
    for (int i = 0; i < m->children.len; i++)
        count += gfg_count_flip_flops(m->children.at[i].module);
    return count;
}

static void count_driven(int *driven, const gfg_expr *x) {
    for (; x->kind == GFG_EXPR_JOIN; x = x->in[1])
        count_driven(driven, x->in[0]);
    driven[(x->name ? x : x->in[0])->index] += x->width;
}

void gfg_module_check(const gfg_module *m) {
    int *driven = GFG_NEW(m->ctx, int, m->signals.len);
    if (m->path.result)
        count_driven(driven, m->path.result);
    for (const gfg_child *child = m->children.at; child && child < m->children.at + m->children.len;
         child++)
        for (int p = 0; p < child->module->ports; p++) {
            const gfg_expr *pin = child->pins[p], *port = child->module->signals.at[p];
            GFG_ASSERT(m->ctx, pin->width == port->width);
            if (port->kind == GFG_EXPR_OUTPUT)
                count_driven(driven, pin);
        }
    for (int i = 0; i < m->signals.len && !m->body; i++) {
        const gfg_expr *s = m->signals.at[i];
        driven[i] += s->in[0] ? s->in[0]->width : 0;
        GFG_ASSERT(m->ctx, driven[i] == (s->kind == GFG_EXPR_INPUT ? 0 : s->width));
    }
}
