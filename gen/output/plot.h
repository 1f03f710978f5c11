/* A scatter plot of sizes, in SVG. */
#ifndef GFG_OUTPUT_PLOT_H
#define GFG_OUTPUT_PLOT_H

#include "base/text.h"

typedef struct {
    const char *label, *figures; /* Two lines beside the point. */
    double x;
    int size;
    int series; /* Points of one series share a colour. */
} gfg_plot_point;

typedef struct {
    const char *title, *x_unit, *size_unit;
    bool logarithmic; /* The sizes are. */
    bool x_from_zero; /* Otherwise that axis is logarithmic. */
    GFG_VEC(gfg_plot_point) points;
} gfg_plot_spec;

/* The texts must need no escaping. */
gfg_text gfg_plot(gfg_ctx *ctx, const gfg_plot_spec *plot);

#endif
