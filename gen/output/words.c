#include "output/words.h"

#include <inttypes.h>

#include "hardware/rtl/writer.h"
#include "output/manifest.h"

gfg_description gfg_word_description(const gfg_word_design *design) {
    const gfg_word_core *core = design->claim.words;
    const gfg_prime_field *field = &core->field;
    const gfg_interface *face = &design->claim.face;
    const gfg_device *device = design->request.device;
    const gfg_word_counts *c = &design->counts[0];
    gfg_ctx *ctx = face->ctx;
    const char *layout = gfg_format(
        ctx,
        "Bits [%d*i +: %d] of a value are %s%s. It must be below p = 0x%" PRIx64
        ", and so is each of the result.",
        field->bits, field->bits, field->tower ? "coefficient i, of " : "the coefficient of x^i",
        field->tower ? field->tower->elements : "", field->p);
    if (field->n == 1)
        layout = gfg_format(ctx,
                            "A value is a number of %d bits. It must be below p = 0x%" PRIx64
                            ", and so is the result.",
                            field->bits, field->p);
    gfg_description d = gfg_describe_ports(face, layout, &core->sharing, core->operation->has_b);
    d.meaning = gfg_word_meaning(core);
    d.method = gfg_format(ctx, "Method: %s. %s in GF(p)%s, %s, %s, depth %d, latency %d.",
                          gfg_word_method(design),
                          gfg_counted_as(ctx, design->choice.circuit.rank, "product"),
                          gfg_values_on(core, GFG_PORT_A) > 1 ? " for each value of a" : "",
                          gfg_counted_as(ctx, c->adders, "adder"),
                          gfg_counted_as(ctx, c->tables, "table"), c->depth, face->timing.latency);
    if (device->block[0] && c->multipliers)
        GFG_PUSH(ctx, d.remarks,
                 gfg_format(ctx, "%s fits one DSP block of %d x %d bits.",
                            c->multipliers == 1
                                ? "The multiplication"
                                : gfg_format(ctx, "Each of the %d multiplications", c->multipliers),
                            device->block[0], device->block[1]));
    return d;
}

gfg_text gfg_word_verilog(const gfg_word_design *design, int top, const char *command) {
    gfg_text out = gfg_text_new(design->claim.face.ctx);
    const gfg_description description = gfg_word_description(design);
    if (top) {
        gfg_comment_on_prepare(&out, &design->claim.face);
        gfg_comment(&out, description.ports.at[0]);
    } else
        gfg_comment_on(&out, &description);
    gfg_comment(&out, "The comment on a wire is the range of its value, in two's complement if "
                      "that can be negative.");
    gfg_begin_modules(&out, command);
    const gfg_modules all = gfg_modules_below(gfg_word_module(design, top));
    for (int i = 0; i < all.len; i++)
        gfg_write_module(&out, all.at[i]);
    gfg_end_modules(&out);
    return out;
}

/* Jansson's integers end at 2^63. */
void gfg_describe_words(json_t *object, const gfg_word_core *core) {
    const gfg_prime_field *field = &core->field;
    gfg_ctx *ctx = field->ctx;
    const char *p = gfg_format(ctx, "%" PRIu64, field->p);
    gfg_json_put(ctx, object, "{s:s, s:o, s:s, s:i, s:s, s:n, s:s}", "field",
                 gfg_format(ctx, "%s^%d", p, field->n), "q",
                 field->p > INT64_MAX ? json_null() : json_integer((json_int_t)field->p), "p", p,
                 "n", field->n, "modulus", gfg_prime_modulus_text(field), "base_modulus",
                 "operation", core->operation->name);
    if (core->operation == &gfg_frobenius)
        gfg_json_put(ctx, object, "{s:i}", "power", core->power);
    if (core->operation == &gfg_scale)
        gfg_json_put(ctx, object, "{s:s}", "constant", gfg_element_text(field, core->constant));
    gfg_json_put(ctx, object, "{s:s, s:i, s:i, s:i, s:b}", "basis",
                 field->tower ? "tower" : "polynomial", "montgomery", core->montgomery, "terms",
                 core->sharing.terms, "lanes", core->sharing.lanes, "addend", core->sharing.addend);
}

int gfg_cores_in_part(const gfg_word_design *design) {
    const gfg_chip *chip = gfg_chip_for(design->request.device, 1);
    const gfg_word_counts *c = &design->counts[0];
    const int by_luts = chip->luts / GFG_MAX(c->luts, 1);
    return c->multipliers ? GFG_MIN(by_luts, chip->blocks / c->multipliers) : by_luts;
}

static json_t *if_on_device(const gfg_word_design *design, int number) {
    return design->request.device->block[0] ? json_integer(number) : json_null();
}

static void describe_counts(gfg_ctx *ctx, json_t *manifest, const gfg_word_design *design) {
    const gfg_word_counts *c = &design->counts[0], *prepare = &design->counts[1];
    const gfg_device *device = design->request.device;
    const gfg_chip *chip = gfg_chip_for(device, 1);
    const gfg_ints depths = gfg_word_stage_depths(&design->choice.circuit.core, &design->placed[0]);
    const int rank = design->choice.circuit.rank;
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:i, s:{}, s:i, s:i, s:i, s:o, s:o, s:O, s:i}", "rank",
                 rank, "products", rank * gfg_values_on(design->claim.words, GFG_PORT_A),
                 "additions", c->adders, "additions_by_stage", "scalings", c->tables, "depth",
                 c->depth, "gate_depth", c->depth, "luts", if_on_device(design, c->luts), "dsps",
                 if_on_device(design, c->multipliers), "stage_depths",
                 gfg_json_ints(ctx, depths.at, depths.len), "flip_flops",
                 gfg_count_flip_flops(gfg_word_module(design, 0)));
    gfg_json_put(ctx, manifest, "{s:o, s:o}", "total_luts",
                 if_on_device(design, gfg_total_word_luts(design)), "lut_depth",
                 device->block[0] ? json_integer(gfg_word_lut_depth(design)) : json_null());
    if (device->block[0] && design->request.shape.stages)
        gfg_describe_clock(ctx, manifest, gfg_word_chip(design), gfg_estimated_word_khz(design));
    if (device->block[0])
        gfg_json_put(ctx, manifest, "{s:s, s:[i, i], s:s, s:i, s:i, s:i}", "device", device->name,
                     "dsp_block", device->block[0], device->block[1], "part", chip->name,
                     "cores_in_part", gfg_cores_in_part(design), "part_luts", chip->luts,
                     "part_dsps", chip->blocks);
    if (design->request.shape.prepared)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i, s:o}}", "prepare", "additions",
                     prepare->adders, "scalings", prepare->tables, "depth", prepare->depth, "luts",
                     if_on_device(design, prepare->luts));
}

static json_t *corners_of(const gfg_word_core *core) {
    gfg_ctx *ctx = core->field.ctx;
    gfg_names lines = {0};
    for (int i = 0; i < core->corners.len; i++) {
        gfg_text line = gfg_text_new(ctx);
        for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
            if (gfg_values_on(core, port))
                gfg_print(&line, "%s%s", line.len ? " " : "",
                          gfg_element_text(&core->field, core->corners.at[i].values[port]));
        GFG_PUSH(ctx, lines, line.at);
    }
    return gfg_json_strings(ctx, lines.at, lines.len);
}

json_t *gfg_word_manifest(const gfg_word_design *design) {
    const gfg_word_core *core = design->claim.words;
    const gfg_word_request *request = &design->request;
    const gfg_prime_name *named = gfg_name_of(&core->field);
    gfg_ctx *ctx = core->field.ctx;
    json_t *manifest = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, manifest, "{s:i, s:s, s:s}", "format", GFG_MANIFEST_FORMAT, "name",
                 request->name, "data_path", "words");
    gfg_describe_words(manifest, core);
    gfg_json_put(ctx, manifest, "{s:s?, s:s}", "modulus_remark", named ? named->remark : NULL,
                 "formula", gfg_word_formula(core));
    gfg_describe_interface(manifest, &design->claim.face);
    gfg_json_put(ctx, manifest, "{s:s, s:i, s:s, s:s, s:b, s:s, s:s, s:s}", "bit_order", "lsb",
                 "width", core->field.n * core->field.bits, "algorithm",
                 gfg_word_families[design->choice.family], "decomposition", gfg_word_method(design),
                 "symmetric", !request->shape.prepared && design->choice.nesting.rest == 1, "plan",
                 "best", "optimize", gfg_objective_name(request->objective), "target",
                 request->device->target);
    describe_counts(ctx, manifest, design);
    gfg_json_put(ctx, manifest, "{s:n, s:n, s:n, s:O, s:n, s:n, s:n, s:n, s:O}", "refresh",
                 "gadget", "digit", "cell_q", json_object_get(manifest, "q"), "curve", "genus",
                 "divisors", "area_saves_percent", "corners", corners_of(core));
    return manifest;
}
