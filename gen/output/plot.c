#include "output/plot.h"

#include <math.h>
#include <string.h>

enum { WIDTH = 640, HEIGHT = 400, LEFT = 80, RIGHT = 600, TOP = 50, BOTTOM = 340 };
enum { RADIUS = 5, RING = 4, LINE_HEIGHT = 15, LETTER_WIDTH = 8 };
/* Added to the square of a label's distance from its point. */
enum { LEFT_SIDE_PENALTY = 100, CROSSING_PENALTY = 20000 };

/* The horizontal axis has decades, or with an `x_step` as many of those from 0. The vertical one
 * has `steps` of `step` from 0, or of a decade from `lowest_decade`. */
typedef struct {
    int first_decade, last_decade;
    bool logarithmic;
    int step, steps, lowest_decade, x_step;
} axes;

/* 1, 2, 5, 10 and so on: the least that leaves fewer than seven steps. */
static int step_for(int largest) {
    int step = 1;
    for (int i = 0; largest / step >= 7; i++)
        step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    return step;
}

static axes fit(const gfg_plot_spec *plot) {
    axes a = {9, -9, plot->logarithmic, .lowest_decade = 9};
    int largest = 1, widest = 1;
    for (const gfg_plot_point *point = plot->points.at; point < plot->points.at + plot->points.len;
         point++) {
        const int decade = plot->x_from_zero ? 0 : (int)floor(log10(point->x));
        widest = GFG_MAX(widest, (int)point->x);
        a.first_decade = GFG_MIN(a.first_decade, decade);
        a.last_decade = GFG_MAX(a.last_decade, decade + 1);
        a.lowest_decade = GFG_MIN(a.lowest_decade, (int)log10(GFG_MAX(point->size, 1)));
        largest = GFG_MAX(largest, point->size);
    }
    a.step = step_for(largest);
    if (plot->x_from_zero) {
        a.x_step = step_for(widest);
        a.last_decade = widest / a.x_step + 1;
    }
    a.steps = (a.logarithmic ? (int)log10(largest) - a.lowest_decade : largest / a.step) + 1;
    return a;
}

static int x_of(const axes *a, double decade) {
    return LEFT +
           (int)((RIGHT - LEFT) * (decade - a->first_decade) / (a->last_decade - a->first_decade));
}

static int y_of(const axes *a, double size) {
    const double steps =
        a->logarithmic ? log10(GFG_MAX(size, 1)) - a->lowest_decade : size / a->step;
    return BOTTOM - (int)((BOTTOM - TOP) * steps / a->steps);
}

static void write_line(gfg_text *out, int x1, int y1, int x2, int y2, const char *colour) {
    gfg_print(out, "<line x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\" stroke=\"%s\"/>\n", x1, y1, x2,
              y2, colour);
}

static void write_label(gfg_text *out, int x, int y, const char *anchor, const char *text) {
    gfg_print(out, "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text);
}

typedef struct {
    int left, top, right, bottom;
} box;

typedef GFG_VEC(box) boxes;

static box around(int x, int y, int radius) {
    return (box){x - radius, y - radius, x + radius, y + radius};
}

static bool is_free(boxes taken, box b) {
    for (int i = 0; i < taken.len; i++)
        if (b.left <= taken.at[i].right && taken.at[i].left <= b.right &&
            b.top <= taken.at[i].bottom && taken.at[i].top <= b.bottom)
            return false;
    return true;
}

static int near_edge(box b, int x) {
    return b.left + b.right < 2 * x ? b.right : b.left;
}

/* A free spot near the point, if possible one whose line to it crosses no label. */
static box place_label(boxes marks, boxes labels, int x, int y, int width, int height) {
    box best = {x, y, x + width, y + height};
    for (int left = LEFT + 2, nearest = INT32_MAX; left + width < WIDTH; left += 2)
        for (int top = TOP; top + height < BOTTOM; top += 2) {
            const box b = {left, top, left + width, top + height};
            const int dx = near_edge(b, x) - x, dy = top + LINE_HEIGHT / 2 - y;
            const box line = {x + GFG_MIN(dx, 0), y + GFG_MIN(dy, 0), x + GFG_MAX(dx, 0),
                              y + GFG_MAX(dy, 0)};
            const int distance = dx * dx + dy * dy + (dx < 0 ? LEFT_SIDE_PENALTY : 0) +
                                 (is_free(labels, line) ? 0 : CROSSING_PENALTY);
            if (distance < nearest && is_free(marks, b) && is_free(labels, b)) {
                nearest = distance;
                best = b;
            }
        }
    return best;
}

/* A point that would cover an earlier one becomes a ring around it. Each label finds a free spot,
 * with a line to its point. */
static void write_points(gfg_text *out, const axes *a, const gfg_plot_point *points, int count) {
    static const char *const colours[] = {"#0072b2", "#009e73", "#d55e00", "#cc79a7"};
    boxes marks = {0}, labels = {0};
    GFG_RESERVE(out->ctx, marks, count);
    for (int i = 0; i < count; i++) {
        const int x = x_of(a, a->x_step ? points[i].x / a->x_step : log10(points[i].x)),
                  y = y_of(a, points[i].size);
        int radius = RADIUS;
        for (int j = 0; j < i; j++)
            if (!is_free((boxes){&marks.at[j], 1, 0}, around(x, y, RADIUS)))
                radius += RING;
        const char *colour = colours[points[i].series % GFG_LENGTH(colours)];
        gfg_print(
            out,
            "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\" stroke=\"%s\" stroke-width=\"2\"/>\n",
            x, y, radius, radius > RADIUS ? "none" : colour, colour);
        GFG_PUSH(out->ctx, marks, around(x, y, radius + 2));
    }
    for (int i = 0; i < count; i++) {
        const int x = (marks.at[i].left + marks.at[i].right) / 2,
                  y = (marks.at[i].top + marks.at[i].bottom) / 2;
        const char *colour = colours[points[i].series % GFG_LENGTH(colours)],
                   *figures = points[i].figures;
        const int width =
            LETTER_WIDTH * (int)GFG_MAX(strlen(points[i].label), strlen(figures) * 7 / 8);
        const box b = place_label(marks, labels, x, y, width, 2 * LINE_HEIGHT);
        GFG_PUSH(out->ctx, labels, b);
        const int edge = near_edge(b, x);
        const bool from_right = edge == b.right;
        write_line(out, x, y, edge, b.top + LINE_HEIGHT / 2, colour);
        gfg_print(
            out,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">%s<tspan x=\"%d\" dy=\"%d\" "
            "font-size=\"11\" fill=\"#444\">%s</tspan></text>\n",
            edge + (from_right ? -3 : 3), b.top + LINE_HEIGHT - 3, from_right ? "end" : "start",
            colour, points[i].label, edge + (from_right ? -3 : 3), LINE_HEIGHT - 1, figures);
    }
}

gfg_text gfg_plot(gfg_ctx *ctx, const gfg_plot_spec *plot) {
    const axes a = fit(plot);
    gfg_text out = gfg_text_new(ctx);
    gfg_print(&out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
              "font-family=\"sans-serif\" font-size=\"13\">\n"
              "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
              WIDTH, HEIGHT);
    write_label(&out, WIDTH / 2, TOP - 26, "middle", plot->title);
    write_label(&out, (LEFT + RIGHT) / 2, BOTTOM + 42, "middle", plot->x_unit);
    write_label(&out, LEFT - 8, TOP - 18, "end", plot->size_unit);
    for (int decade = a.first_decade; decade <= a.last_decade; decade++) {
        write_line(&out, x_of(&a, decade), TOP, x_of(&a, decade), BOTTOM, "#ddd");
        write_label(&out, x_of(&a, decade), BOTTOM + 20, "middle",
                    gfg_format(ctx, "%.10g", a.x_step ? decade * a.x_step : pow(10, decade)));
    }
    for (int i = 0; i <= a.steps; i++) {
        const double size = a.logarithmic ? pow(10, a.lowest_decade + i) : i * a.step;
        write_line(&out, LEFT, y_of(&a, size), RIGHT, y_of(&a, size), "#ddd");
        write_label(&out, LEFT - 8, y_of(&a, size) + 4, "end", gfg_format(ctx, "%.0f", size));
    }
    write_points(&out, &a, plot->points.at, plot->points.len);
    gfg_print(&out, "</svg>\n");
    return out;
}
