#include "gates/linear/lifetimes.h"

#include <math.h>
#include <string.h>

#include "base/random.h"

/* The prices. Each pin costs a little, since a free one leaves room for other moves. So does each
 * reader of a wire beyond a few, and the more the more there are, since that wire gets slow. */
enum { LUT = 24, PIN = 1, MOST_UPHILL = 3 * LUT };
enum { FEW_READERS = 4, MOST_READERS_MOVED = 8, SPARE_CELLS = 64 };

typedef struct {
    int index;
    gfg_timed_cell before;
} change;

/* A move changes cells at once, and is undone from the journal if it costs too much. */
typedef struct {
    gfg_timed_cells *net;
    gfg_timed_cell *cells;
    gfg_ints *readers, unused, touched;
    int *prices, *trial_prices;
    int flip_flop; /* Its price. */
    GFG_VEC(change) journal;
    gfg_random random;
    uint32_t odds[MOST_UPHILL + 1];
} search;

static int position_in(const gfg_timed_cell *cell, int value) {
    for (int i = 0; i < cell->count; i++)
        if (cell->reads[i] == value)
            return i;
    return -1;
}

static int flip_flops_of(const search *s, int v) {
    const gfg_timed_cell *cell = &s->cells[v];
    const int period = s->net->period;
    int last = cell->is_output ? s->net->stages * period : cell->time;
    for (int r = 0; r < s->readers[v].len; r++)
        last = GFG_MAX(last, s->cells[s->readers[v].at[r]].time);
    return last / period - cell->time / period;
}

static int price_of(const search *s, int v) {
    const int count = s->cells[v].count, crowd = GFG_MAX(s->readers[v].len - FEW_READERS, 0);
    return s->flip_flop * flip_flops_of(s, v) + LUT * (count > 1) + PIN * count + crowd * crowd;
}

/* A logic cell holds a LUT and a flip-flop, so whichever there are more of gets dearer. */
static void set_prices(search *s) {
    int excess = 0;
    for (int v = 0; v < s->net->cells.len; v++)
        excess += flip_flops_of(s, v) - (s->cells[v].count > 1);
    s->flip_flop += excess > 0 ? 2 : -2;
    s->flip_flop = GFG_MAX(s->flip_flop, LUT / 4);
    for (int v = 0; v < s->net->cells.len; v++)
        s->prices[v] = price_of(s, v);
}

static void store(search *s, int v, const gfg_timed_cell *cell) {
    const gfg_timed_cell *old = &s->cells[v];
    for (int i = 0; i < old->count; i++) {
        gfg_ints *readers = &s->readers[old->reads[i]];
        int r = 0;
        while (readers->at[r] != v)
            r++;
        readers->at[r] = readers->at[--readers->len];
    }
    s->cells[v] = *cell;
    for (int i = 0; i < cell->count; i++)
        GFG_PUSH(s->net->ctx, s->readers[cell->reads[i]], v);
}

static void touch(search *s, int v) {
    if (s->trial_prices[v] < 0) {
        s->trial_prices[v] = 0;
        GFG_PUSH(s->net->ctx, s->touched, v);
    }
}

/* A sum that so loses its last reader goes too. */
static void set_cell(search *s, int v, const gfg_timed_cell *cell) {
    const gfg_timed_cell old = s->cells[v];
    GFG_PUSH(s->net->ctx, s->journal, (change){v, old});
    store(s, v, cell);
    touch(s, v);
    for (int i = 0; i < cell->count; i++)
        touch(s, cell->reads[i]);
    for (int i = 0; i < old.count; i++) {
        const gfg_timed_cell *read = &s->cells[old.reads[i]];
        touch(s, old.reads[i]);
        if (read->is_sum && read->count && !read->is_output && !s->readers[old.reads[i]].len)
            set_cell(s, old.reads[i], &(gfg_timed_cell){.is_sum = true});
    }
}

static void end_move(search *s, bool is_possible) {
    int rise = 0;
    for (int i = 0; is_possible && i < s->touched.len; i++) {
        const int v = s->touched.at[i];
        s->trial_prices[v] = price_of(s, v);
        rise += s->trial_prices[v] - s->prices[v];
    }
    const bool keeps =
        is_possible && (rise <= 0 || (rise <= MOST_UPHILL &&
                                      (uint32_t)gfg_random_next(&s->random) < s->odds[rise]));
    for (int i = s->journal.len - 1; !keeps && i >= 0; i--)
        store(s, s->journal.at[i].index, &s->journal.at[i].before);
    for (int i = 0; i < s->touched.len; i++) {
        const int v = s->touched.at[i];
        s->prices[v] = keeps ? s->trial_prices[v] : s->prices[v];
        s->trial_prices[v] = -1;
        if (keeps && s->cells[v].is_sum && !s->cells[v].count)
            GFG_PUSH(s->net->ctx, s->unused, v);
    }
    s->journal.len = s->touched.len = 0;
}

/* The nearest time of a cell after this one, or with a step of -1 before it. It is out of range if
 * there is none. */
static int time_beside(const search *s, int time, int step) {
    const int period = s->net->period, end = s->net->stages * period;
    do
        time += step;
    while (time > 0 && time < end &&
           (time % period == 0 || time % period > s->net->depths[time / period]));
    return time;
}

/* Sets the cell, and moves it later if it must, and its readers after it. `reach` bounds how far
 * that goes on. A cell that would depend on itself runs out of it. */
static bool place(search *s, int v, gfg_timed_cell cell, int reach) {
    for (int i = 0; i < cell.count; i++)
        if (s->cells[cell.reads[i]].time >= cell.time)
            cell.time = time_beside(s, s->cells[cell.reads[i]].time, 1);
    if (cell.time >= s->net->stages * s->net->period)
        return false;
    set_cell(s, v, &cell);
    for (int r = 0; r < s->readers[v].len; r++) {
        const int reader = s->readers[v].at[r];
        if (s->cells[reader].time > s->cells[v].time)
            continue;
        if (!reach || !place(s, reader, s->cells[reader], reach - 1))
            return false;
        r = -1;
    }
    return true;
}

/* Adds u and all that u reads, which is zero, to the sum v. */
static bool add_identity(search *s, int v, int u) {
    gfg_timed_cell cell = s->cells[v];
    const gfg_timed_cell *other = &s->cells[u];
    if (!cell.is_sum || !cell.count || !other->is_sum || cell.group != other->group || u == v ||
        position_in(other, v) >= 0)
        return false;
    int added[GFG_MOST_PINS + 1], count = 0;
    for (int i = 0; i <= other->count; i++) {
        const int value = i < other->count ? other->reads[i] : u, at = position_in(&cell, value);
        if (at < 0)
            added[count++] = value;
        else
            cell.reads[at] = cell.reads[--cell.count];
    }
    if (cell.count + count > s->net->pins || cell.count + count == 0)
        return false;
    memcpy(cell.reads + cell.count, added, (size_t)count * sizeof *added);
    cell.count += count;
    return place(s, v, cell, 1);
}

static bool shift(search *s, int v) {
    gfg_timed_cell cell = s->cells[v];
    cell.time = time_beside(s, cell.time, gfg_random_below(&s->random, 2) ? 1 : -1);
    for (int i = 0; i < cell.count; i++) {
        gfg_timed_cell read = s->cells[cell.reads[i]];
        if (read.time < cell.time)
            continue;
        read.time = time_beside(s, cell.time, -1);
        for (int k = 0; k < read.count; k++)
            if (s->cells[read.reads[k]].time >= read.time)
                return false;
        if (!read.count)
            return false;
        set_cell(s, cell.reads[i], &read);
    }
    return place(s, v, cell, 2);
}

static bool dissolve(search *s, int u) {
    bool is_possible = s->readers[u].len <= MOST_READERS_MOVED;
    while (is_possible && s->readers[u].len)
        is_possible = add_identity(s, s->readers[u].at[0], u);
    return is_possible;
}

static int common_reads(const gfg_timed_cell *a, const gfg_timed_cell *b) {
    int count = 0;
    for (int i = 0; i < a->count; i++)
        count += position_in(b, a->reads[i]) >= 0;
    return count;
}

/* Makes a new sum of some of what v reads, for each sum that reads all of that. */
static bool extract(search *s, int v, int w) {
    gfg_timed_cell part = s->cells[v];
    if (!part.is_sum || part.count < 3)
        return false;
    for (const int size = 2 + gfg_random_below(&s->random, part.count - 2); part.count > size;) {
        const int dropped = gfg_random_below(&s->random, part.count);
        part.reads[dropped] = part.reads[--part.count];
    }
    part.time = 0;
    part.is_output = false;
    if (!place(s, w, part, 0) || !add_identity(s, v, w))
        return false;
    const gfg_ints *others = &s->readers[part.reads[0]];
    for (int r = 0; r < others->len; r++) {
        const gfg_timed_cell *other = &s->cells[others->at[r]];
        if (others->at[r] == w || !other->is_sum || other->group != part.group ||
            common_reads(&part, other) < part.count)
            continue;
        if (!add_identity(s, others->at[r], w))
            return false;
        r = -1;
    }
    return true;
}

static void move(search *s) {
    const int v = gfg_random_below(&s->random, s->net->cells.len),
              dice = gfg_random_below(&s->random, 16);
    if (!s->cells[v].count)
        return;
    const int u = s->cells[v].reads[gfg_random_below(&s->random, s->cells[v].count)];
    if (dice < 2 && s->unused.len) {
        const int w = s->unused.at[--s->unused.len];
        end_move(s, extract(s, v, w));
        if (!s->cells[w].count && (!s->unused.len || s->unused.at[s->unused.len - 1] != w))
            GFG_PUSH(s->net->ctx, s->unused, w);
        return;
    }
    end_move(s, dice < 6   ? shift(s, v)
                : dice < 8 ? dissolve(s, v)
                : dice < 10
                    ? add_identity(s, v, u)
                    : add_identity(
                          s, v, s->readers[u].at[gfg_random_below(&s->random, s->readers[u].len)]));
}

void gfg_shorten_lifetimes(gfg_timed_cells *net, int64_t moves) {
    enum { PHASES = 16 };
    const double hot = 0.3, cold = 0.1;
    gfg_ctx *ctx = net->ctx;
    search s = {net, .flip_flop = LUT / 2, .random = {1}};
    for (int spare = SPARE_CELLS + net->cells.len / 8; spare > 0; spare--) {
        GFG_PUSH(ctx, s.unused, net->cells.len);
        GFG_PUSH(ctx, net->cells, (gfg_timed_cell){.is_sum = true});
    }
    const int count = net->cells.len;
    s.cells = net->cells.at;
    s.readers = GFG_NEW(ctx, gfg_ints, count);
    s.prices = GFG_NEW(ctx, int, count);
    s.trial_prices = gfg_filled(ctx, count, -1);
    for (int v = 0; v < count; v++)
        for (int i = 0; i < s.cells[v].count; i++)
            GFG_PUSH(ctx, s.readers[s.cells[v].reads[i]], v);
    for (int phase = 0; phase < PHASES; phase++) {
        gfg_poll(ctx);
        set_prices(&s);
        const double temperature =
            phase + 1 == PHASES ? 0.01 : hot + (cold - hot) * phase / (PHASES - 2);
        for (int rise = 1; rise <= MOST_UPHILL; rise++)
            s.odds[rise] = (uint32_t)(UINT32_MAX * exp(-rise / (LUT * temperature)));
        for (int64_t i = 0; i < moves / PHASES; i++)
            move(&s);
    }
}
