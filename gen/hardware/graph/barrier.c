#include "hardware/graph/barrier.h"

gfg_module *gfg_barrier_module(gfg_ctx *ctx, const char *name) {
    gfg_terminal ports[] = {{"x", 0, false}, {"y", 0, true}};
    gfg_module *m = gfg_module_new(
        ctx, gfg_format(ctx, "%s_barrier", name),
        "Only a wire, but keep it whole. Without it, Yosys may build a shift register that\n"
        "// ignores its enable, or connect a DSP block wrongly.",
        (gfg_terminals){ports, GFG_LENGTH(ports), 0});
    m->attributes = "(* keep_hierarchy = \"yes\" *)\n";
    gfg_assign(m, "y", gfg_named(m, "x"), NULL);
    return m;
}

gfg_expr *gfg_behind_barrier(gfg_module *m, gfg_module **barrier, gfg_expr *bit, const char *name) {
    name = gfg_free_name(m, name);
    gfg_expr *wire = gfg_wire(m, name, 1);
    *barrier = *barrier ? *barrier : gfg_barrier_module(m->ctx, m->name);
    gfg_add_child(m, *barrier, name, (gfg_pin[]){{"x", bit}, {"y", wire}, {0}});
    return wire;
}
