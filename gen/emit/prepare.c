#include "emit/prepare.h"

#include "emit/module.h"

const char *gfg_prepare_name(const gfg_core *core) {
    return gfg_format(core->field.fq->ctx, "%s_prepare", core->name);
}

gfg_names gfg_circuit_files(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_names files = {0};
    for (int i = 0; i <= core->sharing.prepared; i++) {
        const char *file = gfg_format(ctx, "%s.v", i ? gfg_prepare_name(core) : core->name);
        GFG_PUSH(ctx, files, file);
    }
    return files;
}

gfg_text gfg_preparing_wrapper(const gfg_core *core, const char *name) {
    const gfg_core whole = gfg_unprepared(core);
    const int terms = core->sharing.terms, width = gfg_field_width(&core->field),
              prepared = gfg_port_width(core, GFG_PORT_B) / terms;
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    gfg_print(&out, "// The core, with each value of b prepared on its way in.\n");
    gfg_write_ports(&out, name, gfg_ports_of(&whole));
    for (int i = 0; i < terms; i++)
        gfg_print(&out,
                  "  wire [%d:0] prepared_%d;\n  %s u_prepare_%d (.b(b[%d+:%d]), "
                  ".prepared(prepared_%d));\n",
                  prepared - 1, i, gfg_prepare_name(core), i, i * width, width, i);
    gfg_print(&out, "  %s u_core (\n      .b({", core->name);
    for (int i = terms - 1; i >= 0; i--)
        gfg_print(&out, "prepared_%d%s", i, !i ? "})" : i % 6 ? ", " : ",\n          ");
    const gfg_core_ports ports = gfg_ports_of(core);
    for (int i = 0; i < ports.len; i++)
        if (!gfg_equal(ports.at[i].name, "b"))
            gfg_print(&out, ",\n      .%s(%s)", ports.at[i].name, ports.at[i].name);
    gfg_print(&out, "\n  );\nendmodule\n\n");
    return out;
}
