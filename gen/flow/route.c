#include "flow/route.h"

#include "flow/route_log.h"
#include "flow/spread.h"

typedef struct {
    gfg_tool tool;
    const char *unconstrained, *way_out;
} router;

static const router *router_for(const char *target) {
    static const router ice40 = {
        GFG_NEXTPNR_ICE40, "--pcf-allow-unconstrained",
        "Use --target ecp5, or generate with --optimize area --target ice40."};
    static const router ecp5 = {
        GFG_NEXTPNR_ECP5, "--lpf-allow-unconstrained",
        "Generate with --optimize area --target ecp5, or with fewer stages."};
    return gfg_equal(target, "ice40") ? &ice40 : &ecp5;
}

const char *gfg_router_path(gfg_ctx *ctx, const char *target) {
    return gfg_tool_path(ctx, router_for(target)->tool);
}

typedef struct {
    const gfg_workspace *workspace;
    const router *router;
    const gfg_chip *chip;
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
    const char *const argv[] = {gfg_tool_path(ctx, a->router->tool),
                                a->chip->size,
                                "--package",
                                a->chip->package,
                                a->router->unconstrained,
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
        const bool can_spread = a->router->tool == GFG_NEXTPNR_ECP5 && sites < GFG_ECP5_SITES;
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
    double mhz = 0;
    for (void *clock = json_object_iter(clocks); clock;
         clock = json_object_iter_next(clocks, clock)) {
        const double own =
            json_number_value(json_object_get(json_object_iter_value(clock), "achieved"));
        mhz = mhz > 0 && mhz < own ? mhz : own;
    }
    if (mhz <= 0)
        gfg_workspace_blame(a->workspace, gfg_tool_path(ctx, a->router->tool), 0, a->log);
    const double at_blocks = gfg_longest_path_at_blocks(gfg_workspace_get(a->workspace, a->log).at);
    if (at_blocks <= 0)
        return mhz;
    gfg_note(ctx,
             "nextpnr does not time a path through an iCE40 DSP block that has no registers, so "
             "this clock rate is an upper bound.");
    return GFG_MIN(mhz, 1000 / at_blocks);
}

void gfg_route(json_t *result, const gfg_workspace *w, const gfg_mapped *design,
               const gfg_placement *placement, const char *log) {
    gfg_ctx *ctx = w->ctx;
    const gfg_chip *d = gfg_chip_for(gfg_device_named(design->target), design->dsps);
    attempt a = {w, router_for(design->target), d, log, .seed = placement->seed};
    const bool may_fit =
        GFG_MAX(design->luts, design->flip_flops) <= d->luts && design->dsps <= d->blocks;
    const int status = may_fit ? route_somehow(&a, design, placement->spread) : 0;
    if (may_fit)
        gfg_workspace_keep(w, log);
    gfg_json_put(ctx, result, "{s:s, s:b, s:b}", "device", d->full_name, "fits",
                 may_fit && status == 0, "spread", a.spread);
    if (status == GFG_STOPPED)
        gfg_fail(ctx,
                 "the design does not fit the %s: its %d LUTs need more wires than there are, even "
                 "when spread out. The log is %s.\nGenerate with --optimize area --target lut4, "
                 "and with --algorithm crt or karatsuba.",
                 d->full_name, design->luts, gfg_path(ctx, w->folder, log));
    if (design->dsps > d->blocks)
        gfg_fail(ctx,
                 "the design does not fit the %s: it needs %d DSP blocks, and the device has "
                 "%d.\nGenerate with --target %s --dsp %d.",
                 d->full_name, design->dsps, d->blocks, design->target, d->blocks);
    if (!may_fit || status != 0)
        gfg_fail(ctx,
                 "the design does not fit the %s: it needs %d LUTs and %d flip-flops, and the "
                 "device has %d logic cells.\n%s",
                 d->full_name, design->luts, design->flip_flops, d->luts, a.router->way_out);
    gfg_json_put(ctx, result, "{s:f, s:s}", "mhz", achieved_mhz(&a), "route_log", log);
}
