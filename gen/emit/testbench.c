#include "emit/testbench.h"

#include "core/vectors.h"
#include "emit/template.h"

enum { STORED_VECTORS = GFG_CORNER_VECTORS + 28 };

static const char *number(gfg_ctx *ctx, int value) {
    return gfg_format(ctx, "%d", value);
}

gfg_text gfg_testbench(const gfg_core *core, bool with_top) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const int width = gfg_field_width(&core->field);
    gfg_text stored = gfg_text_new(ctx), out = gfg_text_new(ctx);
    gfg_vectors vectors = gfg_vectors_new(&core->field, 1);
    for (int i = 0; i < STORED_VECTORS; i++) {
        gfg_vectors_next(&vectors);
        const gfg_elt *values[] = {vectors.a, vectors.b, vectors.c};
        for (int k = 0; k < 3; k++)
            gfg_print(&stored, "    stored_%c[%d] = %d'h%s;\n", 'a' + k, i, width,
                      gfg_element_hex(&core->field, values[k]));
    }
    const gfg_setting settings[] = {
        {"WIDTH", number(ctx, width)},
        {"STORED", number(ctx, STORED_VECTORS)},
        {"QUIET_IN_RESET", number(ctx, !core->valid_in_reset)},
        {"STAGES", number(ctx, core->stages)},
        {"SHARES", number(ctx, core->shares)},
        {"RANDOM_BITS", number(ctx, core->random_bits)},
        {"VECTORS", stored.at},
        {NULL, NULL},
    };
    gfg_text top = gfg_text_new(ctx), driver = gfg_text_new(ctx);
    if (with_top)
        gfg_template(&top, "tb_top.v", core->name, NULL);
    gfg_template(&driver,
                 core->shares > 1 ? "tb_masked.v"
                 : core->stages   ? "tb_stream.v"
                                  : "tb_combinational.v",
                 core->name, settings);
    gfg_template(&out, "testbench.v", core->name,
                 (const gfg_setting[]){{"TOP", top.at}, {"DRIVER", driver.at}, {NULL, NULL}});
    return out;
}

gfg_text gfg_vector_file(const gfg_field *field, int count, uint64_t seed) {
    gfg_ctx *ctx = field->fq->ctx;
    gfg_text out = gfg_text_new(ctx);
    gfg_vectors vectors = gfg_vectors_new(field, seed);
    for (int i = 0; i < GFG_CORNER_VECTORS + count; i++) {
        const uint64_t mark = gfg_mark(ctx);
        gfg_vectors_next(&vectors);
        gfg_print(&out, "%s %s %s\n", gfg_element_hex(field, vectors.a),
                  gfg_element_hex(field, vectors.b), gfg_element_hex(field, vectors.c));
        gfg_release(ctx, mark);
    }
    return out;
}

gfg_text gfg_pin_wrapper(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_text instance = gfg_text_new(ctx), out = gfg_text_new(ctx);
    const gfg_core_ports ports = gfg_ports_of(core);
    int used[2] = {0, 0};
    gfg_print(&instance, "  %s core (\n", core->name);
    for (int i = 0; i < ports.len; i++) {
        const gfg_core_port port = ports.at[i];
        const int width = GFG_MAX(port.width, 1);
        const char *wires = "clk";
        if (!gfg_equal(port.name, "clk")) {
            wires = gfg_format(ctx, "%s[%d+:%d]", port.is_output ? "outputs" : "inputs",
                               used[port.is_output], width);
            used[port.is_output] += width;
        }
        gfg_print(&instance, "      .%s(%s)%s\n", port.name, wires,
                  i + 1 < ports.len ? "," : "\n  );");
    }
    gfg_template(&out, "pins.v", core->name,
                 (const gfg_setting[]){{"INPUTS", number(ctx, used[0])},
                                       {"OUTPUTS", number(ctx, used[1])},
                                       {"CORE", instance.at},
                                       {NULL, NULL}});
    return out;
}
