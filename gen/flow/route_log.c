#include "flow/route_log.h"

#include <string.h>

/* Neither router ever gives up on a congested design. One has stalled if this percentage of its
 * work outlasts the window below, which for router1 is a pace of over an hour. */
enum { STALLED_PERCENT = 95, WINDOW_SECONDS = 180, WINDOW_PASSES = 3 };
/* router2 often spends many passes on its last few conflicts, and still resolves them. */
enum { FEW_CONFLICTS = 500 };

/* How much work was left at a time, which is in seconds or in passes. */
typedef struct {
    int time, left;
} sample;

typedef GFG_VEC(sample) samples;

/* The number after the first `key` from *at on, or -1. */
static int number_after(const char **at, const char *key) {
    const char *found = strstr(*at, key);
    if (!found)
        return -1;
    *at = found + strlen(key);
    *at += strspn(*at, " ");
    return gfg_read_number(at);
}

/* "Info:  61000 |  20778  40221 |  424  576 |  39705|  5.28  151.28|" */
static sample router1_row(const char *line) {
    for (int column = 0; column < 2; column++)
        if (number_after(&line, "|") < 0)
            return (sample){-1, -1};
    const int left = number_after(&line, "|");
    return (sample){number_after(&line, "|") < 0 ? -1 : number_after(&line, " "), left};
}

/* "Info:     iter=2 wires=301710 overused=16381 overuse=17695 archfail=NA" */
static sample router2_row(const char *line) {
    const int pass = number_after(&line, " iter=");
    return (sample){pass, number_after(&line, " overused=")};
}

static samples read_rows(gfg_ctx *ctx, const char *log, sample (*read_row)(const char *)) {
    samples rows = {0};
    gfg_text line = gfg_text_new(ctx);
    for (const char *end; (end = strchr(log, '\n')); log = end + 1) {
        line.len = 0;
        gfg_append(&line, log, (size_t)(end - log));
        const sample row = read_row(line.at);
        if (row.time >= 0 && row.left >= 0)
            GFG_PUSH(ctx, rows, row);
    }
    return rows;
}

static bool has_stalled(samples rows, int window, int harmless) {
    const sample now = rows.at[rows.len - 1];
    for (int i = rows.len - 1; i >= 0 && now.left > harmless; i--)
        if (now.time - rows.at[i].time >= window)
            return (int64_t)now.left * 100 > (int64_t)rows.at[i].left * STALLED_PERCENT;
    return false;
}

gfg_routing gfg_routing_so_far(gfg_ctx *ctx, const char *log) {
    const samples passes = read_rows(ctx, log, router2_row);
    if (passes.len)
        return (gfg_routing){
            gfg_format(ctx, "routing, %d conflicts left", passes.at[passes.len - 1].left),
            has_stalled(passes, WINDOW_PASSES, FEW_CONFLICTS)};
    const samples rows = read_rows(ctx, log, router1_row);
    if (rows.len)
        return (gfg_routing){
            gfg_format(ctx, "routing, %d connections left", rows.at[rows.len - 1].left),
            has_stalled(rows, WINDOW_SECONDS, 0)};
    return (gfg_routing){0};
}

bool gfg_placer_ran_out_of_room(const char *log) {
    return strstr(log, "no BELs remaining") || strstr(log, "Failed to expand region") ||
           strstr(log, "Unable to find legal placement");
}

/* "Info: Max delay posedge $PACKER_GND_NET_$glb_clk -> posedge clk : 63.12 ns", after routing. */
double gfg_longest_path_at_blocks(const char *log) {
    const char *routed = strstr(log, "Routing complete");
    int longest = 0;
    for (const char *at = routed; at && (at = strstr(at, "Max delay"));) {
        const char *blocks = strstr(at, "$PACKER_GND_NET"), *end = at + strcspn(at, "\n");
        const int whole = number_after(&at, ":"), hundredths = number_after(&at, ".");
        if (blocks && blocks < end && whole >= 0 && whole < INT32_MAX / 200 && hundredths < 100)
            longest = GFG_MAX(longest, 100 * whole + hundredths);
        at = end;
    }
    return longest / 100.0;
}
