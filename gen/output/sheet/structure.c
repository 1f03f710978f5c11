#include "output/sheet/structure.h"

#include "output/sheet/markup.h"

typedef struct {
    gfg_ctx *ctx;
    const gfg_interface *face;
    const gfg_account *account;
    const json_t *manifest;
    gfg_diagram out;
} builder;

/* What fits a stage's box. */
enum { MOST_VALUES = 8, NAME_ROOM = 12 };

static const char *bus(const builder *b, gfg_port port) {
    const int width = b->face->widths[port];
    if (gfg_hides_buses(b->face->named) && width)
        return port == GFG_PORT_C ? "outputs" : "inputs";
    return width ? gfg_format(b->ctx, "%s[%d:0]", gfg_port_names[port], width - 1) : NULL;
}

/* Either line may be NULL. */
static gfg_block block(const builder *b, const char *title, const char *first, const char *second) {
    gfg_block out = {.title = title};
    for (int i = 0; i < 2; i++)
        if (i ? second : first)
            GFG_PUSH(b->ctx, out.lines, i ? second : first);
    return out;
}

static gfg_block with_lines(const builder *b, gfg_block out, gfg_diagram_box box) {
    for (int i = 0; i < b->account->boxes[box].len; i++)
        GFG_PUSH(b->ctx, out.lines, b->account->boxes[box].at[i]);
    return out;
}

const char *gfg_products_text(gfg_ctx *ctx, const json_t *manifest) {
    return gfg_format(
        ctx, "%s in GF(%s)", gfg_counted_as(ctx, gfg_json_int(manifest, "rank"), "product"),
        gfg_json_string(manifest, "p") ? "p" : gfg_json_string(manifest, "products_in"));
}

/* a and b each enter a box of their own, and both of those feed `middle`. */
static void add_row(builder *b, gfg_block for_a, gfg_block for_b, gfg_block middle,
                    gfg_block last) {
    for_a.from_left = bus(b, GFG_PORT_A);
    for_b.from_left = bus(b, GFG_PORT_B);
    GFG_PUSH(b->ctx, b->out.firsts, for_a);
    GFG_PUSH(b->ctx, b->out.firsts, for_b);
    GFG_PUSH(b->ctx, b->out.rest, middle);
    GFG_PUSH(b->ctx, b->out.rest, last);
}

static void add_product(builder *b) {
    const json_t *m = b->manifest;
    const bool is_prepared = b->face->prepared.count;
    const int copies =
        gfg_json_int(m, "terms") * gfg_json_int(m, "lanes") * b->face->shares * b->face->shares;
    const char *const sums = "sums of its coefficients";
    gfg_block a = with_lines(b, block(b, "Evaluate a", sums, NULL), GFG_BOX_A),
              other = is_prepared ? block(b, "Prepared b", "evaluated outside the core", NULL)
                                  : with_lines(b, block(b, "Evaluate b", sums, NULL), GFG_BOX_B),
              products =
                  with_lines(b,
                             block(b, "Multiply", gfg_products_text(b->ctx, m),
                                   copies > 1 ? gfg_format(b->ctx, "%d times over", copies) : NULL),
                             GFG_BOX_PRODUCTS),
              last = with_lines(b, block(b, "Reconstruct", "sums of the products", NULL),
                                GFG_BOX_RESULT);
    products.from_above = bus(b, GFG_PORT_R);
    last.from_above = bus(b, GFG_PORT_D);
    add_row(b, a, other, products, last);
}

static void add_map(builder *b, bool inverts) {
    gfg_block only =
        with_lines(b,
                   inverts ? block(b, "Invert", gfg_products_text(b->ctx, b->manifest), NULL)
                           : block(b, "Linear map", "sums of coefficients", NULL),
                   GFG_BOX_WHOLE);
    only.from_left = bus(b, GFG_PORT_A);
    only.from_above = bus(b, GFG_PORT_D);
    GFG_PUSH(b->ctx, b->out.firsts, only);
}

static void add_serial(builder *b, bool is_on_integers) {
    const bool holds = b->face->timing.wait;
    const char *change = b->account->changes_basis ? "after a change of basis" : NULL,
               *digit = gfg_format(b->ctx, "%s a cycle",
                                   gfg_counted_as(b->ctx, gfg_json_int(b->manifest, "digit"),
                                                  is_on_integers ? "bit" : "coefficient"));
    gfg_block a = block(b, holds ? "a, at its port" : "Register for a", change, NULL),
              other = block(b, holds ? "Multiplexer on b" : "Shift register for b", digit, change),
              step = block(b, "Step", "a times a digit, plus the sum",
                           gfg_products_text(b->ctx, b->manifest)),
              sum = block(b, "Register for the sum",
                          change           ? "then a change of basis"
                          : is_on_integers ? "then the last reduction"
                                           : NULL,
                          NULL);
    step.from_above = bus(b, GFG_PORT_D);
    add_row(b, a, other, step, sum);
    b->out.loop = "the sum so far, shifted";
}

static void add_schedule(builder *b) {
    const json_t *schedule = json_object_get(b->manifest, "schedule");
    gfg_block first = block(b, "Multiplexers", "a, or a power of it", NULL);
    first.from_left = bus(b, GFG_PORT_A);
    GFG_PUSH(b->ctx, b->out.firsts, first);
    GFG_PUSH(
        b->ctx, b->out.rest,
        block(b, "Multiplier and Frobenius maps", gfg_products_text(b->ctx, b->manifest),
              gfg_counted_as(b->ctx, gfg_json_int(schedule, "multiplications"), "multiplication")));
    GFG_PUSH(b->ctx, b->out.rest, block(b, "Registers", "powers of a", NULL));
    b->out.loop = "the next factors";
}

static void add_stages(builder *b) {
    static const struct {
        int boxes;
        const char *name;
    } works[] = {{1 << GFG_BOX_A | 1 << GFG_BOX_B, "evaluate"},
                 {1 << GFG_BOX_PRODUCTS, "multiply"},
                 {1 << GFG_BOX_RESULT, "reconstruct"}};
    const json_t *depths = json_object_get(b->manifest, "stage_depths");
    const int count = (int)json_array_size(depths), latency = b->face->timing.latency,
              *boxes = b->account->boxes_by_stage;
    for (int i = 0; i < count; i++) {
        const int depth = (int)json_integer_value(json_array_get(depths, (size_t)i));
        gfg_block stage = block(b, i < latency ? gfg_format(b->ctx, "Stage %d", i + 1) : "Output",
                                gfg_format(b->ctx, "depth %d", depth), NULL);
        for (int k = 0; boxes && k < GFG_LENGTH(works); k++)
            if (boxes[i] & works[k].boxes)
                GFG_PUSH(b->ctx, stage.lines, works[k].name);
        GFG_PUSH(b->ctx, b->out.stages, stage);
    }
    b->out.registered = latency;
}

static void add_derived(builder *b, const gfg_derivation *d) {
    const int inverses = gfg_count_derivation(b->ctx, d).inverses;
    gfg_block only = block(b, "The formula", gfg_products_text(b->ctx, b->manifest),
                           inverses ? gfg_counted_as(b->ctx, inverses, "inverter") : NULL);
    only.from_left = bus(b, GFG_PORT_A);
    GFG_PUSH(b->ctx, b->out.firsts, only);
}

/* Those that the user named, by stage; or without a clock, by layer. */
static void add_values(builder *b, const gfg_derivation *d) {
    const int *places =
        b->face->timing.latency ? b->account->value_stages : gfg_equation_layers(b->ctx, d);
    int *counts = GFG_NEW(b->ctx, int, d->equations.len + b->out.stages.len);
    for (int v = b->face->timing.latency ? d->inputs : 0; v < d->equations.len; v++) {
        const gfg_equation *e = &d->equations.at[v];
        while (b->out.stages.len <= places[v])
            GFG_PUSH(b->ctx, b->out.stages,
                     (gfg_block){.title = gfg_format(b->ctx, "Layer %d", b->out.stages.len)});
        gfg_names *lines = &b->out.stages.at[places[v]].lines;
        if (e->name != e->owner)
            continue;
        if (++counts[places[v]] <= MOST_VALUES)
            GFG_PUSH(b->ctx, *lines, gfg_shortened(b->ctx, e->name, NAME_ROOM));
        else
            lines->at[lines->len - 1] =
                gfg_format(b->ctx, "and %d more", counts[places[v]] - MOST_VALUES + 1);
    }
}

static void add_control(builder *b) {
    const gfg_terminals ports = gfg_ports_of(b->face);
    gfg_text lists[2] = {gfg_text_new(b->ctx), gfg_text_new(b->ctx)};
    for (const gfg_terminal *port = ports.at; port < ports.at + ports.len; port++)
        if (!port->width)
            gfg_print(&lists[port->is_output], "%s%s",
                      lists[port->is_output].len ? ", "
                      : port->is_output          ? "; drives "
                                                 : "reads ",
                      port->name);
    b->out.control =
        block(b, "Control",
              gfg_format(b->ctx, "%s%s", lists[0].at, lists[1].len ? lists[1].at : ""), NULL);
}

gfg_diagram gfg_structure_of(const gfg_claim *claim, const gfg_account *account,
                             const json_t *manifest) {
    const gfg_interface *face = &claim->face;
    builder b = {face->ctx, face, account, .manifest = manifest};
    const bool repeats = claim->parts.len || gfg_json_int(manifest, "digit");
    if (claim->parts.len)
        add_schedule(&b);
    else if (repeats)
        add_serial(&b, claim->core.prime.p);
    else if (account->value_stages)
        add_derived(&b, claim->core.derivation);
    else if (face->widths[GFG_PORT_B])
        add_product(&b);
    else
        add_map(&b, claim->core.preset->operation == &gfg_invert);
    if (face->timing.latency && !repeats)
        add_stages(&b);
    if (account->value_stages)
        add_values(&b, claim->core.derivation);
    if (face->timing.handshake != &gfg_no_handshake)
        add_control(&b);
    b.out.result = bus(&b, GFG_PORT_C);
    return b.out;
}
