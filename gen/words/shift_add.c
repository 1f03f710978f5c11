#include "words/shift_add.h"

/* Hartley's method: write each entry in signed digits, and again and again give the most frequent
 * pair of terms an adder of its own. */

typedef struct {
    int first, second; /* The sources. */
    int distance;      /* The second shift minus the first. */
    int opposite;      /* Whether the signs are. */
} pattern;

typedef GFG_VEC(pattern) patterns;

gfg_int_matrix gfg_int_matrix_new(gfg_ctx *ctx, int rows, int cols) {
    return (gfg_int_matrix){rows, cols, GFG_NEW(ctx, int64_t, (int64_t)rows * cols)};
}

/* A row stays sorted by source, and then by shift. */
static pattern pattern_of(gfg_shifted_term x, gfg_shifted_term y) {
    return (pattern){x.source, y.source, y.shift - x.shift, x.negative != y.negative};
}

/* Returns how often it occurs. With a `source` of 0 or more, that takes its place. */
static int replace_in(gfg_shifted_terms *row, pattern wanted, int source, bool *used) {
    gfg_shifted_term found[64];
    int count = 0, kept = 0;
    for (int i = 0; i < row->len; i++)
        used[i] = false;
    for (int i = 0; i < row->len; i++)
        for (int j = i + 1; row->at[i].source == wanted.first && j < row->len && !used[i]; j++) {
            const pattern own = pattern_of(row->at[i], row->at[j]);
            if (used[j] || own.second != wanted.second || own.distance != wanted.distance ||
                own.opposite != wanted.opposite)
                continue;
            used[i] = used[j] = true;
            found[count++] = (gfg_shifted_term){source, GFG_MIN(row->at[i].shift, row->at[j].shift),
                                                row->at[i].negative};
        }
    if (source < 0)
        return count;
    for (int i = 0; i < row->len; i++)
        if (!used[i])
            row->at[kept++] = row->at[i];
    for (int i = 0; i < count; i++)
        row->at[kept++] = found[i];
    row->len = kept;
    return count;
}

static int replace(const gfg_shift_adds *program, pattern wanted, int source, bool *used) {
    int count = 0;
    for (int r = 0; r < program->rows; r++)
        count += replace_in(&program->results[r], wanted, source, used);
    return count;
}

/* Shares all patterns that are the most frequent. Returns whether there was one. */
static bool share_round(gfg_ctx *ctx, gfg_shift_adds *program, bool *used) {
    const uint64_t mark = gfg_mark(ctx);
    gfg_table index = gfg_table_new(ctx);
    patterns all = {0};
    gfg_ints rarity = {0};
    GFG_RESERVE(ctx, rarity, 1);
    for (const gfg_shifted_terms *row = program->results; row < program->results + program->rows;
         row++)
        for (int i = 0; i < row->len; i++)
            for (int j = i + 1; j < row->len; j++) {
                const pattern own = pattern_of(row->at[i], row->at[j]);
                const int number = gfg_table_intern(&index, &own, sizeof own, all.len);
                if (number == all.len) {
                    GFG_PUSH(ctx, all, own);
                    GFG_PUSH(ctx, rarity, 0);
                }
                rarity.at[number]--;
            }
    const int *order = gfg_order_by(ctx, rarity.at, rarity.len), before = program->shared.len;
    for (int k = 0, least = 2; k < all.len && -rarity.at[order[k]] >= least; k++) {
        const pattern own = all.at[order[k]];
        if (replace(program, own, -1, used) < least)
            continue;
        least = replace(program, own, program->cols + program->shared.len, used);
        gfg_shifted_terms *sum = &program->shared.at[program->shared.len++];
        sum->at[0] = (gfg_shifted_term){own.first, GFG_MAX(-own.distance, 0), false};
        sum->at[1] = (gfg_shifted_term){own.second, GFG_MAX(own.distance, 0), own.opposite};
    }
    gfg_release(ctx, mark);
    return program->shared.len > before;
}

gfg_shift_adds gfg_shift_adds_for(gfg_ctx *ctx, gfg_int_matrix m) {
    gfg_shift_adds program = {m.rows, m.cols, .results = GFG_NEW(ctx, gfg_shifted_terms, m.rows)};
    int total = 0;
    for (int r = 0; r < m.rows; r++) {
        for (int c = 0; c < m.cols; c++) {
            const gfg_signed_digits digits = gfg_signed_digits_of(*gfg_entry_of(m, r, c));
            for (uint64_t left = digits.plus | digits.minus; left; left &= left - 1)
                GFG_PUSH(ctx, program.results[r],
                         (gfg_shifted_term){c, __builtin_ctzll(left), digits.minus & left & -left});
        }
        total += program.results[r].len;
    }
    /* Each shared sum does away with two terms or more. */
    gfg_shifted_term *terms = GFG_NEW(ctx, gfg_shifted_term, total);
    GFG_RESERVE(ctx, program.shared, total / 2 + 1);
    for (int i = 0; i < total / 2; i++, terms += 2)
        program.shared.at[i] = (gfg_shifted_terms){terms, 2, 0};
    bool *used = GFG_NEW(ctx, bool, total);
    while (share_round(ctx, &program, used))
        gfg_poll(ctx);
    return program;
}

static gfg_summand sum_of(gfg_word_builder *b, gfg_shifted_terms own, const gfg_summand *values) {
    gfg_summands terms = {0};
    for (int i = 0; i < own.len; i++)
        gfg_include(b, &terms, values[own.at[i].source], own.at[i].shift, own.at[i].negative);
    return gfg_total(b, terms);
}

void gfg_run_shift_adds(gfg_word_builder *b, const gfg_shift_adds *program, gfg_summand *out,
                        const gfg_summand *in, const char *const *items, ptrdiff_t stride) {
    gfg_summand *values = GFG_NEW(b->net.ctx, gfg_summand, program->cols + program->shared.len);
    for (int c = 0; c < program->cols; c++)
        values[c] = in[c * stride];
    b->net.label.item = "shared";
    for (int i = 0; i < program->shared.len; i++)
        values[program->cols + i] = sum_of(b, program->shared.at[i], values);
    for (int r = 0; r < program->rows; r++) {
        b->net.label.item = items[r * stride];
        out[r * stride] = sum_of(b, program->results[r], values);
    }
}
