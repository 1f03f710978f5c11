#include "emit/plot.h"

#include <math.h>

enum { WIDTH = 640, HEIGHT = 400, LEFT = 80, RIGHT = 600, TOP = 50, BOTTOM = 340 };

/* Products differ by orders of magnitude, so that axis is logarithmic. */
typedef struct {
    int first_decade, last_decade;
    int size_step, size_steps;
} axes;

static axes fit(const gfg_plot_point *points, int count) {
    axes a = {.first_decade = 9, .size_step = 1};
    int largest = 1;
    for (int i = 0; i < count; i++) {
        const int decade = (int)floor(log10(points[i].products));
        a.first_decade = GFG_MIN(a.first_decade, decade);
        a.last_decade = GFG_MAX(a.last_decade, decade + 1);
        largest = GFG_MAX(largest, points[i].size);
    }
    for (int i = 0; largest / a.size_step >= 7; i++)
        a.size_step = i % 3 == 1 ? a.size_step * 5 / 2 : a.size_step * 2;
    a.size_steps = largest / a.size_step + 1;
    return a;
}

static int x_of(const axes *a, double decade) {
    return LEFT +
           (int)((RIGHT - LEFT) * (decade - a->first_decade) / (a->last_decade - a->first_decade));
}

static int y_of(const axes *a, int size) {
    return BOTTOM - (int)((double)(BOTTOM - TOP) * size / a->size_step / a->size_steps);
}

static void write_line(gfg_text *out, int x1, int y1, int x2, int y2) {
    gfg_print(out, "<line x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\" stroke=\"#ddd\"/>\n", x1, y1, x2,
              y2);
}

static void write_label(gfg_text *out, int x, int y, const char *anchor, const char *text) {
    gfg_print(out, "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text);
}

gfg_text gfg_plot(gfg_ctx *ctx, const char *title, const char *size_unit,
                  const gfg_plot_point *points, int count) {
    static const char *const colours[] = {"#0072b2", "#009e73", "#d55e00", "#cc79a7"};
    const axes a = fit(points, count);
    gfg_text out = gfg_text_new(ctx);
    gfg_print(&out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
              "font-family=\"sans-serif\" font-size=\"13\">\n"
              "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
              WIDTH, HEIGHT);
    write_label(&out, WIDTH / 2, TOP - 26, "middle", title);
    write_label(&out, (LEFT + RIGHT) / 2, BOTTOM + 42, "middle", "products");
    write_label(&out, LEFT - 8, TOP - 18, "end", size_unit);
    for (int decade = a.first_decade, value = (int)lround(pow(10, decade)); decade <= a.last_decade;
         decade++, value *= 10) {
        write_line(&out, x_of(&a, decade), TOP, x_of(&a, decade), BOTTOM);
        write_label(&out, x_of(&a, decade), BOTTOM + 20, "middle", gfg_format(ctx, "%d", value));
    }
    for (int size = 0; size <= a.size_step * a.size_steps; size += a.size_step) {
        write_line(&out, LEFT, y_of(&a, size), RIGHT, y_of(&a, size));
        write_label(&out, LEFT - 8, y_of(&a, size) + 4, "end", gfg_format(ctx, "%d", size));
    }
    for (int i = 0; i < count; i++) {
        const int x = x_of(&a, log10(points[i].products)), y = y_of(&a, points[i].size);
        int crowd = 0;
        for (int j = 0; j < i; j++)
            crowd += fabs(log10((double)points[j].products / points[i].products)) < 0.5 &&
                     fabs((double)y_of(&a, points[j].size) - y) < 14;
        gfg_print(&out, "<circle cx=\"%d\" cy=\"%d\" r=\"6\" fill=\"%s\"/>\n", x, y,
                  colours[i % GFG_LENGTH(colours)]);
        write_label(&out, x + 10, y + 4 + 16 * crowd, "start", points[i].label);
    }
    gfg_print(&out, "</svg>\n");
    return out;
}
