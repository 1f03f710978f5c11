/* A column is a value that rows read. The column with the most frequent partner is paired with it,
 * again and again. Counts only fall, so each column waits in a queue under its last count, and is
 * counted afresh only when it comes up. */
#include "gates/linear/share.h"

/* Counting partners takes time in proportion to the rows' length. Past this many steps for one
 * pass, the columns are shared in strips, which costs a few percent. */
static const double STEPS_FOR_A_PASS = 5e7;
enum { BATCH = 4 };

typedef struct {
    gfg_sums *net;
    int highest;       /* The level of the latest column. */
    gfg_terms *active; /* Each row's terms in the current strip. */
    double *slack;     /* What each row may still add to its sum of fan^level. */
    double powers[256];
    GFG_VEC(gfg_terms) columns; /* The rows that read each node. */
    gfg_ints counts, touched;   /* Indexed by node and by the ratio of the coefficients. */
    gfg_ints *queue;
    gfg_terms members; /* The set being grown. Its first coefficient is 1. */
    gfg_terms common[2];
} sharer;

static int level_of(const sharer *s, int node) {
    return s->net->nodes.at[node].level;
}

static int members_top(const sharer *s, double *load) {
    int top = 0;
    *load = 0;
    for (int m = 0; m < s->members.len; m++) {
        top = GFG_MAX(top, level_of(s, s->members.at[m].index));
        *load += s->powers[level_of(s, s->members.at[m].index)];
    }
    return top;
}

static bool fits(const sharer *s, int row, int top, double load, int node) {
    const int level = level_of(s, node);
    return s->powers[GFG_MAX(top, level) + 1] - load - s->powers[level] <= s->slack[row];
}

static int slot_of(gfg_term term, int ratios, const gfg_elt *ratio) {
    return ratios == 1 ? term.index : term.index * ratios + ratio[term.k] - 1;
}

/* The column that most of `rows` could add to the set. Returns how many. */
static int best_partner(sharer *s, gfg_terms rows, gfg_term *partner) {
    const gfg_fq *fq = s->net->fq;
    const int ratios = fq->q - 1;
    double load;
    const int top = members_top(s, &load);
    int *counts = s->counts.at, *touched = s->touched.at, seen = 0;
    for (int r = 0; r < rows.len; r++) {
        const gfg_terms row = s->active[rows.at[r].index];
        const gfg_elt *ratio = fq->mul[fq->inv[rows.at[r].k]];
        const bool anything_fits = s->slack[rows.at[r].index] >= s->powers[s->highest + 1];
        int t = 0;
        /* A row's columns differ, so several counts can be read before any is written. That keeps
         * the processor from waiting on each store. */
        for (; anything_fits && t + BATCH <= row.len; t += BATCH) {
            int slots[BATCH], before[BATCH];
#pragma GCC unroll 4
            for (int i = 0; i < BATCH; i++) {
                slots[i] = slot_of(row.at[t + i], ratios, ratio);
                before[i] = counts[slots[i]];
            }
#pragma GCC unroll 4
            for (int i = 0; i < BATCH; i++) {
                counts[slots[i]] = before[i] + 1;
                touched[seen] = slots[i];
                seen += before[i] == 0;
            }
        }
        for (; t < row.len; t++) {
            if (!anything_fits && !fits(s, rows.at[r].index, top, load, row.at[t].index))
                continue;
            touched[seen] = slot_of(row.at[t], ratios, ratio);
            seen += counts[touched[seen]]++ == 0;
        }
    }
    for (int m = 0; m < s->members.len; m++)
        counts[s->members.at[m].index * ratios + s->members.at[m].k - 1] = 0;
    int best = 0;
    for (int i = 0; i < seen; i++) {
        const int slot = touched[i], count = counts[slot];
        counts[slot] = 0;
        if (count < best || count < 2)
            continue;
        const int node = slot / ratios;
        /* Among equals, the rarer column has less to lose. */
        if (count > best || s->columns.at[node].len < s->columns.at[partner->index].len) {
            best = count;
            *partner = (gfg_term){node, (gfg_elt)(slot % ratios + 1)};
        }
    }
    return best;
}

static int position_in(gfg_terms row, int node) {
    int t = 0;
    while (t < row.len && row.at[t].index != node)
        t++;
    return t;
}

/* Adds `partner` to the set, and leaves in `out` the rows that hold it too. */
static void narrow(sharer *s, gfg_terms *out, gfg_terms rows, gfg_term partner) {
    double load;
    const int top = members_top(s, &load);
    out->len = 0;
    for (int r = 0; r < rows.len; r++) {
        const gfg_terms row = s->active[rows.at[r].index];
        const int t = position_in(row, partner.index);
        if (t < row.len && row.at[t].k == s->net->fq->mul[partner.k][rows.at[r].k] &&
            fits(s, rows.at[r].index, top, load, partner.index))
            out->at[out->len++] = rows.at[r];
    }
    s->members.at[s->members.len++] = partner;
}

static void add_column(sharer *s) {
    gfg_ctx *ctx = s->net->fq->ctx;
    GFG_PUSH(ctx, s->columns, (gfg_terms){0});
    for (int k = 1; k < s->net->fq->q; k++)
        GFG_PUSH(ctx, s->counts, 0);
    GFG_RESERVE(ctx, s->touched, s->counts.len + 1);
}

static void enqueue(sharer *s, int node, int count) {
    if (count >= 2)
        GFG_PUSH(s->net->fq->ctx, s->queue[count], node);
}

static int extract(sharer *s, gfg_terms rows) {
    double load;
    const int level = members_top(s, &load) + 1, node = gfg_sums_push(s->net, s->members, 0, 0);
    s->net->nodes.at[node].level = level;
    s->highest = GFG_MAX(s->highest, level);
    add_column(s);
    for (int r = 0; r < rows.len; r++) {
        gfg_terms *row = &s->active[rows.at[r].index];
        for (int m = 0; m < s->members.len; m++) {
            gfg_terms *column = &s->columns.at[s->members.at[m].index];
            const int in_row = position_in(*row, s->members.at[m].index),
                      in_column = position_in(*column, rows.at[r].index);
            row->at[in_row] = row->at[--row->len];
            column->at[in_column] = column->at[--column->len];
        }
        row->at[row->len++] = (gfg_term){node, rows.at[r].k};
        s->slack[rows.at[r].index] -= s->powers[level] - load;
        GFG_PUSH(s->net->fq->ctx, s->columns.at[node], rows.at[r]);
    }
    return node;
}

/* What a shared set saves, in pins. A larger set is favoured beyond that, as it fills its LUT. */
static int worth(int fan, int members, int rows) {
    return (rows * (members - 1) - (fan - 1)) * members;
}

/* Grows the pair up to a cell's size, and extracts the best of the sets on the way. */
static bool grow_and_extract(sharer *s, gfg_term partner, int count) {
    const int fan = s->net->fan, column = s->members.at[0].index;
    gfg_terms *kept = &s->common[0], *trial = &s->common[1];
    narrow(s, kept, s->columns.at[column], partner);
    int size = 2;
    for (gfg_terms rows = *kept; s->members.len < fan && best_partner(s, rows, &partner) >= 2;
         rows = *trial) {
        narrow(s, trial, rows, partner);
        if (worth(fan, s->members.len, trial->len) <= worth(fan, size, kept->len))
            continue;
        size = s->members.len;
        for (kept->len = 0; kept->len < trial->len; kept->len++)
            kept->at[kept->len] = trial->at[kept->len];
    }
    s->members.len = size;
    if (worth(fan, size, kept->len) <= 0)
        return false;
    enqueue(s, extract(s, *kept), GFG_MIN(kept->len, count));
    return true;
}

static void share_strip(sharer *s, int first, int end) {
    int top = 0;
    for (int c = end - 1; c >= first; c--) {
        enqueue(s, c, s->columns.at[c].len);
        top = GFG_MAX(top, s->columns.at[c].len);
    }
    while (top >= 2) {
        if (s->queue[top].len == 0) {
            top--;
            continue;
        }
        const int column = s->queue[top].at[--s->queue[top].len];
        s->members.len = 1;
        s->members.at[0] = (gfg_term){column, 1};
        gfg_term partner = {0};
        const int count = best_partner(s, s->columns.at[column], &partner);
        if (count < top - top / 16)
            enqueue(s, column, count);
        else if (grow_and_extract(s, partner, top))
            enqueue(s, column, GFG_MIN(top, s->columns.at[column].len));
    }
}

void gfg_share(gfg_sums *net, int limit) {
    gfg_ctx *ctx = net->fq->ctx;
    const int rows = net->nodes.len - net->inputs;
    sharer s = {.net = net,
                .active = GFG_NEW(ctx, gfg_terms, rows),
                .slack = GFG_NEW(ctx, double, rows),
                .queue = GFG_NEW(ctx, gfg_ints, rows + 1),
                .powers = {1}};
    for (int i = 1; i < GFG_LENGTH(s.powers); i++)
        s.powers[i] = s.powers[i - 1] * net->fan;
    GFG_RESERVE(ctx, s.members, net->fan);
    GFG_RESERVE(ctx, s.common[0], rows);
    GFG_RESERVE(ctx, s.common[1], rows);
    for (int v = 0; v < net->nodes.len; v++)
        add_column(&s);
    double steps = 0;
    for (int r = 0; r < rows; r++) {
        gfg_terms *terms = &net->nodes.at[net->inputs + r].terms;
        steps += (double)terms->len * terms->len;
        s.slack[r] = s.powers[GFG_MIN(limit, GFG_LENGTH(s.powers) - 1)];
        for (int t = 0; t < terms->len; t++) {
            const gfg_sum *input = &net->nodes.at[terms->at[t].index];
            s.highest = GFG_MAX(s.highest, input->level);
            s.slack[r] -= s.powers[input->level] * (input->wide ? 2 : 1);
            GFG_PUSH(ctx, s.columns.at[terms->at[t].index], (gfg_term){r, terms->at[t].k});
        }
        terms->len = 0;
    }
    const int width = net->inputs / (1 + (int)(steps / STEPS_FOR_A_PASS)) + 1;
    for (int first = 0; first < net->inputs; first += width) {
        const int end = GFG_MIN(first + width, net->inputs);
        for (int c = first; c < end; c++)
            for (int i = 0; i < s.columns.at[c].len; i++)
                GFG_PUSH(ctx, s.active[s.columns.at[c].at[i].index],
                         (gfg_term){c, s.columns.at[c].at[i].k});
        share_strip(&s, first, end);
        for (int r = 0; r < rows; s.active[r++].len = 0)
            for (int t = 0; t < s.active[r].len; t++)
                GFG_PUSH(ctx, net->nodes.at[net->inputs + r].terms, s.active[r].at[t]);
    }
    gfg_sums_tidy(net);
}
