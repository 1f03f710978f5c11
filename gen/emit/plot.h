/* A scatter plot of products against size, in SVG. */
#ifndef GFG_EMIT_PLOT_H
#define GFG_EMIT_PLOT_H

#include "base/text.h"

typedef struct {
    const char *label;
    int products, size;
} gfg_plot_point;

/* The texts must need no escaping. */
gfg_text gfg_plot(gfg_ctx *ctx, const char *title, const char *size_unit,
                  const gfg_plot_point *points, int count);

#endif
