#include "output/sheet/diagram.h"

#include "output/sheet/markup.h"

enum { MARGIN = 76, WIDTH = 216, ARROW = 36, LINE = 16, PADDING = 8, ABOVE = 34, BETWEEN = 14 };
enum { STAGE = 104, REGISTER = 7 };

typedef struct {
    int x, y, width, height;
} frame;

static int height_of(const gfg_block *block) {
    return (1 + block->lines.len) * LINE + 2 * PADDING;
}

/* Its point is where the path ends. */
static void draw_arrow(gfg_text *out, const char *path) {
    gfg_print(out, "<path d=\"%s\" fill=\"none\" stroke=\"black\" marker-end=\"url(#point)\"/>\n",
              path);
}

static void draw_block(gfg_text *out, const gfg_block *block, frame f, const char *colour) {
    const int middle = f.x + f.width / 2,
              top = f.y + (f.height - height_of(block)) / 2 + PADDING + LINE - 4;
    gfg_print(out,
              "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" stroke=\"black\"/>\n",
              f.x, f.y, f.width, f.height, colour);
    gfg_svg_text(out, middle, top, "font-weight=\"bold\"", block->title);
    for (int i = 0; i < block->lines.len; i++)
        gfg_svg_text(out, middle, top + (i + 1) * LINE, "", block->lines.at[i]);
    if (block->from_left) {
        draw_arrow(out, gfg_format(out->ctx, "M0 %dH%d", f.y + f.height / 2, f.x));
        gfg_svg_text(out, 0, f.y + f.height / 2 - 6, "text-anchor=\"start\"", block->from_left);
    }
    if (block->from_above) {
        draw_arrow(out, gfg_format(out->ctx, "M%d %dV%d", middle, f.y - ABOVE + PADDING, f.y));
        gfg_svg_text(out, middle + 6, f.y - ABOVE + PADDING + 10, "text-anchor=\"start\"",
                     block->from_above);
    }
}

static int row_height(const gfg_diagram *d) {
    int height = 0;
    for (int i = 0; i < d->firsts.len; i++)
        height = GFG_MAX(height, (height_of(&d->firsts.at[i]) + BETWEEN) * d->firsts.len - BETWEEN);
    for (int i = 0; i < d->rest.len; i++)
        height = GFG_MAX(height, height_of(&d->rest.at[i]));
    return height;
}

/* These return the top of what is below them. */
static int draw_row(gfg_text *out, const gfg_diagram *d) {
    static const char colour[] = "#eef4ff";
    const int height = row_height(d), each = (height + BETWEEN) / d->firsts.len - BETWEEN,
              middle = ABOVE + height / 2;
    for (int i = 0; i < d->firsts.len; i++) {
        const frame f = {MARGIN, ABOVE + i * (each + BETWEEN), WIDTH, each};
        draw_block(out, &d->firsts.at[i], f, colour);
        if (d->rest.len)
            draw_arrow(out, gfg_format(out->ctx, "M%d %dh%d", f.x + WIDTH, f.y + each / 2, ARROW));
    }
    int right = MARGIN + WIDTH;
    for (int i = 0; i < d->rest.len; i++, right += ARROW + WIDTH) {
        if (i)
            draw_arrow(out, gfg_format(out->ctx, "M%d %dh%d", right, middle, ARROW));
        draw_block(out, &d->rest.at[i], (frame){right + ARROW, ABOVE, WIDTH, height}, colour);
    }
    draw_arrow(out, gfg_format(out->ctx, "M%d %dh%d", right, middle, MARGIN - 2));
    gfg_svg_text(out, right + 6, middle - 6, "text-anchor=\"start\"", d->result);
    if (!d->loop)
        return ABOVE + height + BETWEEN;
    const int from = right - WIDTH / 2, to = MARGIN + WIDTH + ARROW + WIDTH / 2,
              below = ABOVE + height + ABOVE - PADDING;
    draw_arrow(out, gfg_format(out->ctx, "M%d %dV%dH%dV%d", from, ABOVE + height, below, to,
                               ABOVE + height));
    gfg_svg_text(out, (from + to) / 2, below - 6, "", d->loop);
    return below + BETWEEN;
}

static int draw_stages(gfg_text *out, const gfg_diagram *d, int top, int width) {
    const int in_row = GFG_MAX(width / STAGE, 1);
    int height = 0;
    for (int i = 0; i < d->stages.len; i++)
        height = GFG_MAX(height, height_of(&d->stages.at[i]));
    for (int i = 0; i < d->stages.len; i++) {
        const frame f = {MARGIN + i % in_row * STAGE, top + i / in_row * (height + BETWEEN),
                         STAGE - REGISTER - 2, height};
        draw_block(out, &d->stages.at[i], f, "#f6f6f6");
        if (i < d->registered)
            gfg_print(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>\n", f.x + f.width,
                      f.y, REGISTER, height);
    }
    return top + (d->stages.len + in_row - 1) / in_row * (height + BETWEEN);
}

void gfg_draw_diagram(gfg_text *out, const gfg_diagram *diagram) {
    const int columns = GFG_MAX(1 + diagram->rest.len,
                                diagram->control.title || diagram->stages.len ? 3 : 0),
              width = columns * (WIDTH + ARROW) - ARROW;
    gfg_text body = gfg_text_new(out->ctx);
    int bottom = draw_stages(&body, diagram, draw_row(&body, diagram), width + PADDING);
    if (diagram->control.title) {
        draw_block(&body, &diagram->control,
                   (frame){MARGIN, bottom, width, height_of(&diagram->control)}, "#fff6e5");
        bottom += height_of(&diagram->control) + BETWEEN;
    }
    gfg_svg_begin(out, "blocks", "Block diagram", width + 2 * MARGIN, bottom);
    gfg_print(out,
              "<marker id=\"point\" markerWidth=\"8\" markerHeight=\"8\" refX=\"8\" refY=\"4\" "
              "orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>\n%s</svg>\n",
              body.at);
}
