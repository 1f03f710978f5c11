#include "output/sheet/structure.h"

#include "output/reading.h"

enum { MOST_PLACE_LINES = 8 };

typedef struct {
    gfg_ctx *ctx;
    const gfg_interface *face;
    const gfg_design *design;
    const json_t *manifest;
    gfg_diagram out;
} builder;

const char *gfg_in_levels_of(gfg_ctx *ctx, const json_t *manifest, int depth) {
    return gfg_counted_as(ctx, depth,
                          gfg_json_string(manifest, "data_path")  ? "level"
                          : gfg_json_int(manifest, "luts")        ? "LUT"
                          : gfg_json_int(manifest, "cell_q") == 2 ? "gate"
                                                                  : "operation");
}

static const char *bus(const builder *b, gfg_port port) {
    const int width = b->face->widths[port];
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

/* The logic that has this role in the netlist, or NULL if there is no netlist. */
static const char *size_of(const builder *b, gfg_role role) {
    if (!b->design)
        return NULL;
    const gfg_netlist *net = &b->design->netlist;
    int cells = 0;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        cells += node->part.role == role && node->op != GFG_REGISTER && !node->inner &&
                 !(net->partners && net->partners[v] > v);
    }
    return !cells ? "only wires here"
                  : gfg_in_levels_of(b->ctx, b->manifest, net->lut ? cells * net->fq->bits : cells);
}

const char *gfg_products_text(gfg_ctx *ctx, const json_t *manifest) {
    const char *prime = gfg_json_string(manifest, "p");
    return gfg_format(ctx, "%s in GF(%s)",
                      gfg_counted_as(ctx, gfg_json_int(manifest, "rank"), "product"),
                      prime ? "p" : gfg_format(ctx, "%d", gfg_field_of_products(manifest)));
}

/* A line for each kind of place. */
static void add_places(gfg_block *out, const builder *b) {
    const gfg_locals places = b->design->places;
    if (places.len < 2)
        return;
    GFG_PUSH(b->ctx, out->lines,
             gfg_format(b->ctx, "at %s:", gfg_counted_as(b->ctx, places.len, "place")));
    const int first_line = out->lines.len;
    bool *is_shown = GFG_NEW(b->ctx, bool, places.len);
    int rest = places.len;
    for (int i = 0; i < places.len && out->lines.len < first_line + MOST_PLACE_LINES; i++) {
        const gfg_local own = places.at[i];
        int count = 0;
        for (int k = i; k < places.len; k++)
            if (!is_shown[k] && places.at[k].degree == own.degree &&
                places.at[k].multiplicity == own.multiplicity) {
                is_shown[k] = true;
                count++;
            }
        rest -= count;
        if (count)
            GFG_PUSH(b->ctx, out->lines,
                     gfg_format(b->ctx, "%d of degree %d%s", count, own.degree,
                                own.multiplicity > 1
                                    ? gfg_format(b->ctx, ", multiplicity %d", own.multiplicity)
                                    : ""));
    }
    if (rest)
        GFG_PUSH(b->ctx, out->lines, gfg_counted_as(b->ctx, rest, "other"));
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
    gfg_block a = block(b, "Evaluate a", "sums of its coefficients", size_of(b, GFG_EVALUATE_A)),
              other = is_prepared ? block(b, "Prepared b", "evaluated outside the core", NULL)
                                  : block(b, "Evaluate b", "sums of its coefficients",
                                          size_of(b, GFG_EVALUATE_B)),
              products = block(b, "Multiply", gfg_products_text(b->ctx, b->manifest),
                               copies > 1 ? gfg_format(b->ctx, "%d times over", copies) : NULL),
              last = block(b, "Reconstruct",
                           b->design ? "sums of the products" : "sums, and reduction modulo p",
                           size_of(b, GFG_RECONSTRUCT));
    if (b->design) {
        GFG_PUSH(b->ctx, products.lines, size_of(b, GFG_PRODUCTS));
        add_places(&products, b);
    } else if (gfg_json_int(m, "dsps"))
        GFG_PUSH(b->ctx, products.lines,
                 gfg_counted_as(b->ctx, gfg_json_int(m, "dsps"), "DSP block"));
    products.from_above = bus(b, GFG_PORT_R);
    last.from_above = bus(b, GFG_PORT_D);
    add_row(b, a, other, products, last);
}

static void add_map(builder *b, bool inverts) {
    gfg_block only = inverts ? block(b, "Invert", gfg_products_text(b->ctx, b->manifest),
                                     size_of(b, GFG_INVERSE))
                             : block(b, "Linear map", "sums of coefficients", size_of(b, GFG_MAP));
    only.from_left = bus(b, GFG_PORT_A);
    only.from_above = bus(b, GFG_PORT_D);
    GFG_PUSH(b->ctx, b->out.firsts, only);
}

static void add_serial(builder *b) {
    const bool holds = b->face->timing.wait;
    const char *change = b->design->changes ? "after a change of basis" : NULL,
               *digit = gfg_format(
                   b->ctx, "%s a cycle",
                   gfg_counted_as(b->ctx, b->design->request.shape.digit, "coefficient"));
    gfg_block a = block(b, holds ? "a, at its port" : "Register for a", change, NULL),
              other = block(b, holds ? "Multiplexer on b" : "Shift register for b", digit, change),
              step = block(b, "Step", "a times a digit, plus the sum",
                           gfg_products_text(b->ctx, b->manifest)),
              sum =
                  block(b, "Register for the sum", change ? "then a change of basis" : NULL, NULL);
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

/* For each stage, a bit for each role that has logic in it. */
static int *roles_by_stage(const gfg_netlist *net) {
    int *stages = gfg_input_stages(net), *roles = GFG_NEW(net->fq->ctx, int, GFG_MAX_STAGES + 1);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        stages[v] = stages[node->x.index] + (node->op == GFG_REGISTER);
        if (node->op != GFG_REGISTER)
            roles[stages[v]] |=
                1 << (node->part.role == GFG_EVALUATE_B ? GFG_EVALUATE_A : node->part.role);
    }
    return roles;
}

static void add_stages(builder *b) {
    static const char *const names[GFG_ROLES] = {[GFG_EVALUATE_A] = "evaluate",
                                                 [GFG_PRODUCTS] = "multiply",
                                                 [GFG_RECONSTRUCT] = "reconstruct"};
    const json_t *depths = json_object_get(b->manifest, "stage_depths");
    const int count = (int)json_array_size(depths), latency = b->face->timing.latency,
              *roles = b->design ? roles_by_stage(&b->design->netlist) : NULL;
    for (int i = 0; i < count; i++) {
        const int depth = (int)json_integer_value(json_array_get(depths, (size_t)i));
        gfg_block stage = block(b, i < latency ? gfg_format(b->ctx, "Stage %d", i + 1) : "Output",
                                gfg_format(b->ctx, "depth %d", depth), NULL);
        for (int role = 0; roles && role < GFG_ROLES; role++)
            if (roles[i] >> role & 1 && names[role])
                GFG_PUSH(b->ctx, stage.lines, names[role]);
        GFG_PUSH(b->ctx, b->out.stages, stage);
    }
    b->out.ends_in_logic = count > latency;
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

gfg_diagram gfg_structure_of(const gfg_claim *claim, const gfg_design *design,
                             const json_t *manifest) {
    const gfg_interface *face = &claim->face;
    builder b = {face->ctx, face, design, .manifest = manifest};
    const bool repeats = design && design->shell;
    if (repeats)
        (design->parts ? add_schedule : add_serial)(&b);
    else if (face->widths[GFG_PORT_B])
        add_product(&b);
    else
        add_map(&b, claim->core.operation == &gfg_invert);
    if (face->timing.latency && !repeats)
        add_stages(&b);
    if (face->timing.handshake != &gfg_no_handshake)
        add_control(&b);
    b.out.result = bus(&b, GFG_PORT_C);
    return b.out;
}
