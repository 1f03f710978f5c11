#include "app/api/frontier.h"

#include "search/figures.h"
#include "search/modules.h"

enum { MOST_TERMS = 8, MOST_DIGITS = 7 };

typedef struct {
    gfg_request request;
    const char *options;
    /* The rest is 0 unless it was built. */
    const gfg_construction *construction;
    int luts, cells, flip_flops, depth, lut_depth;
} shape;

typedef GFG_VEC(shape) shapes;

static void offer(shapes *list, const gfg_request *request, int digit, int terms, bool prepared) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    shape s = {.request = *request};
    s.request.core.sharing.terms = terms;
    s.request.shape = (gfg_shape){.digit = digit, .prepared = prepared};
    s.options = digit       ? gfg_format(ctx, "--digit %d", digit)
                : terms > 1 ? gfg_format(ctx, "--terms %d%s", terms, prepared ? " --prepared" : "")
                            : "";
    if (!digit || (!request->paper && !request->core.field.extension &&
                   request->core.operation == &gfg_multiply))
        GFG_PUSH(ctx, *list, s);
}

/* Each digit is the least that takes so few cycles. A large field skips some powers of two. */
static shapes list_shapes(const gfg_request *request) {
    const int n = request->core.field.n, factor = n > 1 << (MOST_DIGITS + 1) ? 4 : 2;
    shapes list = {0};
    for (int digit = 1, slower = 0; digit < n; digit *= factor) {
        const int cycles = (n + digit - 1) / digit;
        if (cycles != slower)
            offer(&list, request, (n + cycles - 1) / cycles, 1, false);
        slower = cycles;
    }
    for (int terms = 1; terms <= MOST_TERMS; terms *= 2)
        for (int prepared = 0; prepared <= (terms > 1); prepared++)
            offer(&list, request, 0, terms, prepared);
    return list;
}

static void measure(shape *s) {
    const gfg_core *core = &s->request.core;
    gfg_ctx *ctx = core->field.fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    gfg_design design;
    if (gfg_design_build(&design, &s->request)) {
        const gfg_counts *c = &design.counts;
        s->construction = design.trial.candidate.construction;
        s->luts = gfg_total_luts(&design);
        s->cells = c->products + c->additions + c->scalings;
        s->flip_flops = gfg_count_flip_flops(gfg_top_module(&design));
        s->depth = c->depth;
        s->lut_depth = gfg_lut_depth(&design);
    }
    gfg_release(ctx, mark);
}

/* By a later shape, which is no slower. One that needs a prepared operand beats only its like. */
static bool is_beaten(shapes list, int index) {
    const shape *own = &list.at[index];
    for (const shape *s = own + 1; s < list.at + list.len; s++)
        if (s->construction && s->luts <= own->luts &&
            s->request.shape.prepared <= own->request.shape.prepared)
            return true;
    return false;
}

static double cycles_of(const shape *s) {
    const gfg_core *core = &s->request.core;
    return (double)gfg_timing_of(core, &s->request.shape).interval / core->sharing.terms;
}

static void describe(json_t *result, const char *key, const shape *s) {
    gfg_ctx *ctx = s->request.core.field.fq->ctx;
    json_t *row = gfg_json_row(ctx, result, key);
    /* Over a larger prime, generate would otherwise prefer a circuit of integers. */
    const gfg_fq *fq = s->request.core.field.fq;
    const char *algorithm = gfg_construction_name(s->construction),
               *choice = fq->e == 1 && 2 * fq->bits > GFG_MAX_LEAVES
                             ? gfg_format(ctx, " --algorithm %s", algorithm)
                             : "";
    gfg_json_put(ctx, row, "{s:f, s:i, s:i, s:i, s:i, s:i, s:s, s:s}", "cycles", cycles_of(s),
                 "luts", s->luts, "cells", s->cells, "flip_flops", s->flip_flops, "depth", s->depth,
                 "lut_depth", s->lut_depth, "algorithm", algorithm, "options",
                 gfg_format(ctx, "--optimize %s --target lut%d%s%s%s",
                            gfg_json_string(result, "optimize"), s->request.lut, choice,
                            *s->options ? " " : "", s->options));
}

static void add_point(gfg_plot_spec *plot, const shape *s) {
    gfg_ctx *ctx = s->request.core.field.fq->ctx;
    plot->size_unit = gfg_format(ctx, "LUT%d", s->request.lut);
    GFG_PUSH(ctx, plot->points,
             (gfg_plot_point){*s->options ? s->options : "parallel",
                              gfg_format(ctx, "%d %s", s->luts, plot->size_unit), cycles_of(s),
                              s->luts, s->request.shape.digit ? 0 : 1 + s->request.shape.prepared});
}

void gfg_compare_shapes(json_t *result, gfg_plot_spec *plot, const gfg_request *request,
                        gfg_row_watcher watcher) {
    const char *other =
        gfg_first_in_use(&request->core, &request->shape, "--terms --prepared --lanes");
    if (other)
        gfg_reject(
            request->core.field.fq->ctx,
            "--frontier chooses the sharing, so it cannot be combined with %s.\nOmit one of them.",
            other);
    gfg_ctx *ctx = request->core.field.fq->ctx;
    const shapes list = list_shapes(request);
    for (int i = 0; i < list.len; i++) {
        shape *s = &list.at[i];
        gfg_progress_round(ctx, "shape", i + 1, list.len);
        measure(s);
        if (s->construction)
            describe(result, "shapes", s);
        if (s->construction && watcher.show)
            watcher.show(watcher.user, gfg_json_text(ctx, result).at);
    }
    gfg_progress_round(ctx, NULL, 0, 0);
    plot->x_unit = "cycles for each product";
    plot->logarithmic = true;
    for (int i = 0; i < list.len; i++)
        if (list.at[i].construction && !is_beaten(list, i)) {
            describe(result, "frontier", &list.at[i]);
            add_point(plot, &list.at[i]);
        }
}
