#include "output/sheet/waves.h"

#include "output/sheet/markup.h"

enum { NAMES = 80, COLUMN = 44, ROW = 30, HIGH = 18, SLANT = 3, HEAD = 26, NAME_ROOM = 10 };
/* A column that stands for several cycles, all like its neighbours. */
enum { GAP = -1, LEAST_SKIPPED = 2 };

static bool repeats(const gfg_trace *trace, int cycle) {
    bool same = cycle > 0 && cycle < trace->cycles;
    for (const gfg_wave *w = trace->waves.at; same && w < trace->waves.at + trace->waves.len; w++)
        same = w->values.at[cycle] == w->values.at[cycle - 1];
    return same;
}

static gfg_ints columns_of(gfg_ctx *ctx, const gfg_trace *trace) {
    gfg_ints columns = {0};
    for (int cycle = 0; cycle < trace->cycles; cycle++) {
        int last = cycle;
        while (repeats(trace, last + 1))
            last++;
        GFG_PUSH(ctx, columns, cycle);
        if (last - cycle > LEAST_SKIPPED) {
            GFG_PUSH(ctx, columns, GAP);
            cycle = last - 1;
        }
    }
    return columns;
}

static int value_in(const gfg_wave *wave, gfg_ints columns, int column) {
    return wave->values.at[columns.at[column - (columns.at[column] == GAP)]];
}

static void draw_bus(gfg_text *out, const gfg_wave *wave, gfg_ints columns, int top,
                     const char *label) {
    static const char *const colours[] = {"#e4e4e4", "#cfe5ff", "#ffe2b8", "#d2efcd"};
    for (int first = 0, end = 0; first < columns.len; first = end) {
        const int pair = value_in(wave, columns, first), left = NAMES + first * COLUMN;
        while (end < columns.len && value_in(wave, columns, end) == pair)
            end++;
        const int flat = (end - first) * COLUMN - 2 * SLANT;
        gfg_print(out,
                  "<path d=\"M%d %dl%d -%dh%dl%d %dl-%d %dh-%dz\" fill=\"%s\" stroke=\"%s\"/>\n",
                  left, top + HIGH / 2, SLANT, HIGH / 2, flat, SLANT, HIGH / 2, SLANT, HIGH / 2,
                  flat, colours[pair + 1], pair == GFG_NO_PAIR ? "#bbb" : "black");
        if (pair != GFG_NO_PAIR)
            gfg_svg_text(out, left + COLUMN / 2, top + HIGH - 5, "",
                         gfg_format(out->ctx, "%s%d", label, pair));
    }
}

static void draw_wire(gfg_text *out, const gfg_wave *wave, gfg_ints columns, int top) {
    const bool is_clock = gfg_equal(wave->port.name, "clk");
    gfg_print(out, "<path fill=\"none\" stroke=\"black\" stroke-width=\"1.5\" d=\"M%d %d", NAMES,
              top + HIGH * (is_clock || !wave->values.at[0]));
    for (int column = 0; column < columns.len; column++)
        if (is_clock)
            gfg_print(out, "V%dh%dV%dh%d", top, COLUMN / 2, top + HIGH, COLUMN / 2);
        else
            gfg_print(out, "V%dh%d", top + HIGH * !value_in(wave, columns, column), COLUMN);
    gfg_print(out, "\"/>\n");
}

static void begin_group(gfg_text *out, const gfg_wave *wave) {
    gfg_print(out, "<g data-port=\"%s\" data-runs=\"", wave->port.name);
    for (int first = 0, end = 0; first < wave->values.len; first = end) {
        while (end < wave->values.len && wave->values.at[end] == wave->values.at[first])
            end++;
        gfg_print(out, "%s%d*%d", first ? " " : "", wave->values.at[first], end - first);
    }
    gfg_print(out, "\">\n");
}

void gfg_draw_waves(gfg_text *out, const gfg_trace *trace, bool is_clocked) {
    const gfg_ints columns = columns_of(out->ctx, trace);
    const int head = is_clocked ? HEAD : ROW - HIGH, height = head + trace->waves.len * ROW;
    gfg_svg_begin(out, "timing", "Timing diagram", NAMES + columns.len * COLUMN + SLANT, height);
    for (int column = 0; is_clocked && column < columns.len; column++) {
        const int left = NAMES + column * COLUMN, cycle = columns.at[column];
        gfg_print(out, "<path d=\"M%d 0v%d\" stroke=\"#ddd\"/>\n", left, height);
        gfg_svg_text(out, left + COLUMN / 2, HEAD - 10, "fill=\"#555\"",
                     cycle == GAP ? "..." : gfg_format(out->ctx, "%d", cycle));
    }
    if (is_clocked)
        gfg_svg_text(out, NAMES - 8, HEAD - 10, "text-anchor=\"end\" fill=\"#555\"", "cycle");
    for (int row = 0; row < trace->waves.len; row++) {
        const gfg_wave *wave = &trace->waves.at[row];
        const int top = head + row * ROW;
        begin_group(out, wave);
        gfg_svg_text(out, NAMES - 8, top + HIGH - 5,
                     wave->port.is_output ? "text-anchor=\"end\" font-weight=\"bold\""
                                          : "text-anchor=\"end\"",
                     gfg_shortened(out->ctx, wave->port.name, NAME_ROOM));
        if (wave->port.width)
            draw_bus(out, wave, columns, top,
                     trace->has_names || wave->port.name[1] ? "#" : wave->port.name);
        else
            draw_wire(out, wave, columns, top);
        gfg_print(out, "</g>\n");
    }
    for (int column = 0; column < columns.len; column++)
        if (columns.at[column] == GAP)
            gfg_print(out, "<path d=\"M%d %dV%d\" stroke=\"white\" stroke-width=\"8\"/>\n",
                      NAMES + column * COLUMN + COLUMN / 4, head - 2, height);
    gfg_print(out, "</svg>\n");
}
