#include "flow/route.h"

#include "flow/route_log.h"
#include "flow/spread.h"

typedef struct {
    const char *name, *size, *package, *unconstrained, *way_out;
    gfg_tool tool;
    int capacity; /* LUTs, and as many flip-flops. */
    int dsps;
} device;

/* The largest iCE40 has no DSP blocks. */
static const device *device_for(const char *target, int dsps) {
    static const device ice40 = {
        "iCE40HX8K-CT256",
        "--hx8k",
        "ct256",
        "--pcf-allow-unconstrained",
        "Use --target ecp5, or generate with --optimize area --target lut4.",
        GFG_NEXTPNR_ICE40,
        7680,
        0};
    static const device ultra_plus = {"iCE40UP5K-SG48",
                                      "--up5k",
                                      "sg48",
                                      "--pcf-allow-unconstrained",
                                      "Use --target ecp5, or generate with --optimize area.",
                                      GFG_NEXTPNR_ICE40,
                                      5280,
                                      8};
    static const device ecp5 = {
        "LFE5U-85F-CABGA381",
        "--85k",
        "CABGA381",
        "--lpf-allow-unconstrained",
        "Generate with --optimize area --target lut4, or with fewer stages.",
        GFG_NEXTPNR_ECP5,
        GFG_ECP5_TILES * GFG_ECP5_SITES,
        156};
    return !gfg_equal(target, "ice40") ? &ecp5 : dsps ? &ultra_plus : &ice40;
}

const char *gfg_router_path(gfg_ctx *ctx, const char *target) {
    return gfg_tool_path(ctx, device_for(target, 0)->tool);
}

typedef struct {
    const gfg_workspace *workspace;
    const device *device;
    const char *log;
    int seed;
    bool spread, may_stop;
} attempt;

static bool should_go_on(gfg_ctx *ctx, const char *log, const void *user) {
    const gfg_routing routing = gfg_routing_so_far(ctx, log);
    if (routing.step)
        gfg_progress(ctx, "%s", routing.step);
    return !routing.stalled || !((const attempt *)user)->may_stop;
}

/* The default router gives the faster clock, but only router2 resolves heavy congestion. */
static int run_router(const attempt *a) {
    gfg_ctx *ctx = a->workspace->ctx;
    const char *const argv[] = {gfg_tool_path(ctx, a->device->tool),
                                a->device->size,
                                "--package",
                                a->device->package,
                                a->device->unconstrained,
                                "--json",
                                "netlist.json",
                                "--report",
                                "report.json",
                                "--freq",
                                "200",
                                "--timing-allow-fail",
                                "--seed",
                                gfg_format(ctx, "%d", a->seed),
                                a->spread ? "--router" : NULL,
                                "router2",
                                NULL};
    gfg_progress(ctx, a->spread ? "placing and routing, spread out" : "placing and routing");
    const int status = gfg_workspace_watch(a->workspace, argv, a->log, should_go_on, a);
    if (status != 0 && status != GFG_STOPPED &&
        !gfg_placer_ran_out_of_room(gfg_workspace_get(a->workspace, a->log).at))
        gfg_workspace_blame(a->workspace, argv[0], status, a->log);
    return status;
}

static void spread_netlist(const gfg_workspace *w, const char *top, int sites) {
    const uint64_t mark = gfg_mark(w->ctx);
    gfg_workspace_put(w, "netlist.json",
                      gfg_spread_netlist(gfg_workspace_get(w, "netlist.json"), top, sites));
    gfg_release(w->ctx, mark);
}

/* Returns the status of the last run. */
static int route_somehow(attempt *a, const gfg_mapped *design, gfg_spread spread) {
    const int sites = gfg_spread_sites(design->luts);
    if (spread != GFG_SPREAD_ALWAYS) {
        const bool can_spread = a->device->tool == GFG_NEXTPNR_ECP5 && sites < GFG_ECP5_SITES;
        a->may_stop = spread == GFG_SPREAD_AUTO && can_spread;
        const int status = run_router(a);
        if (status != GFG_STOPPED)
            return status;
    }
    spread_netlist(a->workspace, design->top, sites);
    a->spread = a->may_stop = true;
    return run_router(a);
}

static double achieved_mhz(const attempt *a) {
    gfg_ctx *ctx = a->workspace->ctx;
    json_t *report = gfg_json_from_tool(ctx, gfg_workspace_get(a->workspace, "report.json").at, 0);
    json_t *clocks = json_object_get(report, "fmax");
    const double mhz = json_number_value(
        json_object_get(json_object_iter_value(json_object_iter(clocks)), "achieved"));
    if (mhz <= 0)
        gfg_workspace_blame(a->workspace, gfg_tool_path(ctx, a->device->tool), 0, a->log);
    return mhz;
}

void gfg_route(json_t *result, const gfg_workspace *w, const gfg_mapped *design,
               const gfg_placement *placement, const char *log) {
    gfg_ctx *ctx = w->ctx;
    const device *d = device_for(design->target, design->dsps);
    attempt a = {.workspace = w, .device = d, .log = log, .seed = placement->seed};
    const bool may_fit =
        GFG_MAX(design->luts, design->flip_flops) <= d->capacity && design->dsps <= d->dsps;
    const int status = may_fit ? route_somehow(&a, design, placement->spread) : 0;
    if (may_fit)
        gfg_workspace_keep(w, log);
    gfg_json_put(ctx, result, "{s:s, s:b, s:b}", "device", d->name, "fits", may_fit && status == 0,
                 "spread", a.spread);
    if (status == GFG_STOPPED)
        gfg_fail(ctx,
                 "the design does not fit the %s: its %d LUTs need more wires than there are, even "
                 "when spread out. The log is %s.\nGenerate with --optimize area --target lut4, "
                 "and with --algorithm crt or karatsuba.",
                 d->name, design->luts, gfg_path(ctx, w->folder, log));
    if (design->dsps > d->dsps)
        gfg_fail(ctx,
                 "the design does not fit the %s: it needs %d DSP blocks, and the device has "
                 "%d.\nGenerate with --target %s --dsp %d.",
                 d->name, design->dsps, d->dsps, design->target, d->dsps);
    if (!may_fit || status != 0)
        gfg_fail(ctx,
                 "the design does not fit the %s: it needs %d LUTs and %d flip-flops, and the "
                 "device has %d logic cells.\n%s",
                 d->name, design->luts, design->flip_flops, d->capacity, d->way_out);
    gfg_json_put(ctx, result, "{s:f, s:s}", "mhz", achieved_mhz(&a), "route_log", log);
}
