#include "paths/words/modules.h"

#include "words/draw.h"

/* The control also counts the step after the last digit, in which the reduction starts. */
gfg_feed gfg_feed_of_words(const gfg_word_design *d) {
    const gfg_request *r = &d->base.request;
    const int digits = gfg_digits_in(&r->core, r->shape.digit),
              top = gfg_zeros_below_b(&d->loop, &r->core) + r->core.prime.p->bits;
    return (gfg_feed){.steps = digits + r->shape.holds,
                      r->shape.digit,
                      r->shape.holds,
                      d->loop.from_top,
                      !d->loop.from_top && top < digits * r->shape.digit};
}

/* A multiplexer has the last digit twice, so that the step after it takes no logic. */
static gfg_expr *digit_of(const gfg_word_design *d, const gfg_feed *feed, gfg_expr *b,
                          const char *name) {
    gfg_module *m = feed->m;
    const int digit = feed->digit_bits, all = (feed->steps - feed->holds) * digit,
              below = gfg_zeros_below_b(&d->loop, &d->base.request.core);
    b = gfg_join(m, gfg_number(m, all - below - b->width, 0),
                 gfg_join(m, b, gfg_number(m, below, 0)));
    if (feed->holds) {
        b = gfg_assign(m, gfg_format(m->ctx, "%s_digits", name), b, NULL);
        b = gfg_in_order(feed, b, gfg_bits_of(m, b, feed->from_top ? 0 : all - digit, digit));
    }
    return gfg_digit_of(feed, b, name);
}

/* As gfg_draw_words takes them. */
static gfg_expr **loop_inputs(const gfg_word_design *d, gfg_module *m, gfg_control control) {
    gfg_feed feed = gfg_feed_of_words(d);
    feed.m = m;
    feed.control = control;
    const gfg_words *net = &d->circuit.core;
    gfg_expr **inputs =
        GFG_NEW(m->ctx, gfg_expr *, gfg_input_node(net, GFG_PORT_R, net->carried.len));
    int v = 1;
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++) {
        const char *name = gfg_port_names[port];
        const int count = d->base.request.core.formula->sizes[port];
        gfg_expr *all = gfg_named(m, name);
        if (count && port != GFG_PORT_B && !feed.holds)
            all = gfg_load(gfg_flip_flops(m, gfg_format(m->ctx, "%s_held", name), all->width,
                                          "For all the steps."),
                           control.takes, all);
        for (int i = 0; i < count; i++, v++) {
            inputs[v] = gfg_value_in(m, all, i, count);
            if (port == GFG_PORT_B)
                inputs[v] =
                    digit_of(d, &feed, inputs[v], count > 1 ? gfg_format(m->ctx, "b%d", i) : "b");
        }
    }
    for (int i = 0; i < net->carried.len; i++, v++) {
        const int width = gfg_integer_width(net->carried.at[i]),
                  more = gfg_node_width(&net->nodes.at[v]) - width;
        gfg_expr *reg = gfg_flip_flops(
            m, gfg_format(m->ctx, "sum_%d", i), width,
            i ? NULL : "The limbs. What they start with cancels the constants in the loop.");
        reg->in[2] = control.takes;
        reg->cleared = net->starts.at[i];
        inputs[v] = more ? gfg_assign(m, gfg_format(m->ctx, "sum_%d_padded", i),
                                      gfg_join(m, gfg_number(m, more, 0), reg), NULL)
                         : reg;
        inputs[v + net->carried.len] = reg;
    }
    return inputs;
}

gfg_module *gfg_word_module(const gfg_word_design *d, int top) {
    const gfg_interface *face = &d->base.claim.face;
    const gfg_top own = gfg_tops_of(face).at[top];
    gfg_module *m = gfg_module_new(face->ctx, own.name, NULL, own.ports);
    const gfg_control control = top ? (gfg_control){0} : gfg_add_control(m, &face->timing);
    gfg_draw_words(m, top ? &d->circuit.prepare : &d->circuit.core, &d->placed[top],
                   gfg_device_for(&d->base.request), control.advance,
                   d->loop.digit ? loop_inputs(d, m, control) : NULL);
    return m;
}
