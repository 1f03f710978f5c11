#include "hardware/graph/wrapper.h"

gfg_module *gfg_wrap(gfg_interface *face, const char *suffix) {
    gfg_ctx *ctx = face->ctx;
    const gfg_tops tops = gfg_tops_of(face);
    const int count = face->prepared.count, width = face->widths[GFG_PORT_B];
    if (tops.len == 1)
        return NULL;
    face->name = gfg_format(ctx, "%s_%s", face->name, suffix);
    face->widths[GFG_PORT_B] = count * face->prepared.width;
    face->prepared.count = 0;
    gfg_module *m =
        gfg_module_new(ctx, face->name, "The core, with each value of b prepared on its way in.",
                       gfg_ports_of(face));
    gfg_module *prepare = gfg_module_new(ctx, tops.at[1].name, NULL, tops.at[1].ports);
    gfg_expr *b = NULL;
    for (int i = 0; i < count; i++) {
        gfg_expr *value = gfg_wire(m, gfg_format(ctx, "prepared_%d", i), width / count);
        gfg_add_child(m, prepare, gfg_format(ctx, "prepare_%d", i),
                      (gfg_pin[]){{"b", gfg_value_in(m, gfg_named(m, "b"), i, count)},
                                  {"prepared", value},
                                  {0}});
        b = gfg_join(m, value, b);
    }
    gfg_add_child(m, gfg_module_new(ctx, tops.at[0].name, NULL, tops.at[0].ports), "core",
                  (gfg_pin[]){{"b", b}, {0}});
    return m;
}
