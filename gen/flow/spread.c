#include "flow/spread.h"

#include "base/json.h"

/* The logic tiles of the LFE5U-85F. Every twelfth row holds memories or multipliers instead. */
enum { FIRST_TILE = 2, LAST_COLUMN = 124, LAST_ROW = 93, ROW_PERIOD = 12, OTHER_ROW = 10 };
/* The placer fills the sites that it has to this percentage. */
enum { PLACER_FILL = 75 };
/* One slice a tile has routed the densest designs, and longer wires only slow the clock. */
enum { FEWEST_SITES = 2 };

int gfg_spread_sites(int luts) {
    const int needed = luts / (GFG_ECP5_TILES * PLACER_FILL / 100) + 1;
    return GFG_MIN(GFG_MAX(needed, FEWEST_SITES), GFG_ECP5_SITES);
}

static void take_site(gfg_ctx *ctx, json_t *cells, int x, int y, int site) {
    const uint64_t mark = gfg_mark(ctx);
    gfg_json_put(ctx, cells, "{s:{s:s, s:{s:s}, s:{s:s}, s:{}, s:{}}}",
                 gfg_format(ctx, "spacer_%d_%d_%d", x, y, site), "type", "LUT4", "parameters",
                 "INIT", "0000000000000000", "attributes", "BEL",
                 gfg_format(ctx, "X%d/Y%d/SLICE%c.K%d", x, y, 'A' + site / 2, site % 2),
                 "port_directions", "connections");
    gfg_release(ctx, mark);
}

gfg_text gfg_spread_netlist(gfg_text netlist, const char *top, int sites) {
    gfg_ctx *ctx = netlist.ctx;
    json_t *design = gfg_json_from_tool(ctx, netlist.at, 0);
    json_t *modules = json_object_get(design, "modules");
    json_t *cells = json_object_get(json_object_get(modules, top), "cells");
    if (!json_is_object(cells))
        gfg_fail(ctx, "cannot read the netlist of this Yosys.\nUse version 0.23 or later.");
    for (int x = FIRST_TILE; x <= LAST_COLUMN; x++)
        for (int y = FIRST_TILE; y <= LAST_ROW; y++)
            for (int site = sites; site < GFG_ECP5_SITES && y % ROW_PERIOD != OTHER_ROW; site++)
                take_site(ctx, cells, x, y, site);
    return gfg_json_text(ctx, design);
}
