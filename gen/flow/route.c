#include <string.h>

#include "flow/synthesize.h"

typedef struct {
    const char *name, *size, *package, *unconstrained, *way_out;
    gfg_tool tool;
    int capacity; /* LUTs, and as many flip-flops. */
} device;

static const device *device_for(const char *target) {
    static const device ice40 = {
        "iCE40HX8K-CT256",
        "--hx8k",
        "ct256",
        "--pcf-allow-unconstrained",
        "Use --target ecp5, or generate with --optimize area --target lut4.",
        GFG_NEXTPNR_ICE40,
        7680};
    static const device ecp5 = {
        "LFE5U-85F-CABGA381",
        "--85k",
        "CABGA381",
        "--lpf-allow-unconstrained",
        "Generate with --optimize area --target lut4, or with fewer stages.",
        GFG_NEXTPNR_ECP5,
        83640};
    return gfg_equal(target, "ice40") ? &ice40 : &ecp5;
}

const char *gfg_router_path(gfg_ctx *ctx, const char *target) {
    return gfg_tool_path(ctx, device_for(target)->tool);
}

static bool ran_out_of_room(const char *log) {
    return strstr(log, "no BELs remaining") || strstr(log, "Failed to expand region") ||
           strstr(log, "Unable to find legal placement");
}

void gfg_route(json_t *result, const gfg_workspace *w, const char *target, const char *stem,
               int luts, int flip_flops, int seed) {
    gfg_ctx *ctx = w->ctx;
    const device *d = device_for(target);
    const char *log = gfg_format(ctx, "%s.log", stem);
    const char *const argv[] = {gfg_router_path(ctx, target),
                                d->size,
                                "--package",
                                d->package,
                                d->unconstrained,
                                "--json",
                                "netlist.json",
                                "--report",
                                "report.json",
                                "--freq",
                                "200",
                                "--timing-allow-fail",
                                "--seed",
                                gfg_format(ctx, "%d", seed),
                                NULL};
    gfg_progress(ctx, "placing and routing");
    const bool may_fit = GFG_MAX(luts, flip_flops) <= d->capacity;
    const int status = may_fit ? gfg_workspace_run(w, argv, log) : 0;
    if (status != 0 && !ran_out_of_room(gfg_workspace_get(w, log).at))
        gfg_workspace_blame(w, argv[0], status, log);
    if (may_fit)
        gfg_workspace_keep(w, log);
    gfg_json_put(ctx, result, "{s:s, s:b}", "device", d->name, "fits", may_fit && status == 0);
    if (!may_fit || status != 0)
        gfg_fail(ctx,
                 "the design does not fit the %s: it needs %d LUTs and %d flip-flops, and the "
                 "device has %d logic cells.\n%s",
                 d->name, luts, flip_flops, d->capacity, d->way_out);
    json_t *report = json_loads(gfg_workspace_get(w, "report.json").at, 0, NULL);
    json_t *clocks = report ? json_object_get(gfg_json_own(ctx, report), "fmax") : NULL;
    const double mhz = json_number_value(
        json_object_get(json_object_iter_value(json_object_iter(clocks)), "achieved"));
    if (mhz <= 0)
        gfg_workspace_blame(w, argv[0], 0, log);
    gfg_json_put(ctx, result, "{s:f, s:s}", "mhz", mhz, "route_log", log);
}
