#include "output/manifest.h"

#include "algebra/prime/prime_name.h"
#include "search/search.h"
#include "spec/derive/text.h"
#include "spec/wording.h"

static void describe_ports(gfg_ctx *ctx, json_t *manifest, const gfg_core *core) {
    const gfg_formula *f = core->formula;
    for (const gfg_formula_port *port = f->ports.at; port < f->ports.at + f->ports.len; port++)
        gfg_json_put(ctx,
                     gfg_json_row(ctx, manifest, port->bus == GFG_PORT_C ? "outputs" : "inputs"),
                     "{s:s, s:i, s:i}", "name", port->name, "count", port->count, "width",
                     port->length * gfg_core_bits(core));
}

/* Over a large prime, the manifest keeps the test vectors that were found for this circuit. */
static void describe_prime(gfg_ctx *ctx, json_t *manifest, const gfg_core *core) {
    const gfg_prime_name *named = gfg_name_of(&core->prime);
    gfg_names lines = {0};
    for (int i = 0; i < core->corners.len; i++) {
        gfg_text line = gfg_text_new(ctx);
        for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
            if (core->formula->sizes[port])
                gfg_print(&line, "%s%s", line.len ? " " : "",
                          gfg_wires_hex(ctx, core->corners.at[i].wires[port],
                                        gfg_corner_length(core) * gfg_core_bits(core)));
        GFG_PUSH(ctx, lines, line.at);
    }
    gfg_json_put(ctx, manifest, "{s:s?, s:O, s:O}", "modulus_remark", named ? named->remark : NULL,
                 "corners", gfg_json_strings(ctx, lines.at, lines.len), "products_in",
                 json_object_get(manifest, "p"));
}

json_t *gfg_manifest(const gfg_design *design) {
    const gfg_core *core = &design->claim.core;
    const gfg_request *request = &design->request;
    const gfg_cost *cost = &design->cost;
    gfg_ctx *ctx = core->ctx;
    json_t *manifest = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, manifest, "{s:i, s:s}", "format", GFG_MANIFEST_FORMAT, "name", request->name);
    gfg_describe_core(manifest, core);
    gfg_json_put(ctx, manifest, "{s:s}", "formula", core->formula->text);
    describe_ports(ctx, manifest, core);
    gfg_describe_interface(manifest, &design->claim.face);
    gfg_json_put(ctx, manifest, "{s:s, s:i, s:s, s:s, s:s, s:O, s:i, s:s, s:i}", "bit_order",
                 core->field.msb ? "msb" : "lsb", "width", gfg_core_width(core), "plan",
                 request->paper ? "paper" : "best", "optimize",
                 gfg_objective_name(request->objective), "target", gfg_device_for(request)->target,
                 "digit", gfg_json_count(ctx, request->shape.digit), "rank", cost->products,
                 "products_in", gfg_format(ctx, "%d", gfg_core_title(core).q), "flip_flops",
                 cost->flip_flops);
    gfg_json_put(ctx, manifest, "{s:n, s:n, s:n, s:n, s:n, s:n, s:n, s:n, s:n, s:n}", "luts",
                 "total_luts", "lut_depth", "dsps", "refresh", "gadget", "curve", "genus",
                 "divisors", "area_saves_percent");
    if (cost->khz) {
        const gfg_chip *chip = gfg_chip_for(gfg_device_for(request), cost->blocks);
        gfg_json_put(ctx, manifest, "{s:f, s:s, s:s}", "estimated_mhz", cost->khz / 1000.0,
                     "estimated_on", chip->name, "estimated_from",
                     chip->size ? "nextpnr" : "published delays");
    }
    design->path->describe(manifest, design);
    if (core->prime.p)
        describe_prime(ctx, manifest, core);
    if (core->formula->source)
        gfg_json_put(
            ctx, manifest, "{s:O}", "statements",
            gfg_json_strings(ctx, core->formula->statements.at, core->formula->statements.len));
    if (gfg_is_derived(core)) {
        const gfg_names lines = gfg_derivation_lines(core, core->derivation);
        gfg_json_put(ctx, manifest, "{s:O}", "derivation",
                     gfg_json_strings(ctx, lines.at, lines.len));
    }
    return manifest;
}

void gfg_describe_alternatives(json_t *manifest, const gfg_search *search) {
    gfg_ctx *ctx = search->request.core.ctx;
    const gfg_cost *own = &search->best->cost, *other = gfg_much_shallower(search);
    if (other) {
        const int64_t percent =
            (100 * (other->logic - own->logic) + own->logic - 1) / GFG_MAX(own->logic, 1);
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i}}", "shallower", "depth", other->most_depth,
                     "percent", (int)GFG_MAX(percent, 0));
    }
    for (int has_more = 0; has_more < 2; has_more++) {
        other = gfg_nearest_in_blocks(search, has_more);
        if (other)
            gfg_json_put(ctx, manifest, "{s:{s:i, s:i}}", has_more ? "more_dsps" : "fewer_dsps",
                         "dsps", other->blocks, "luts", other->luts);
    }
    if (search->best->path->advise)
        search->best->path->advise(manifest, search);
}
