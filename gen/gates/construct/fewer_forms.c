#include "gates/construct/fewer_forms.h"

#include "base/table.h"

enum { MOST_FORMS = 512, FORM_PRICE = 16, PRODUCT_PRICE = 6 };

/* Forms are sets of coordinates, of which a site has at most 64. */
typedef struct {
    uint64_t kept[MOST_FORMS]; /* The coordinates themselves come first. */
    int count;
} choice;

static uint64_t set_of(gfg_mat forms, int row) {
    uint64_t set = 0;
    for (int i = 0; i < forms.cols; i++)
        set |= (uint64_t)gfg_row(forms, row)[i] << i;
    return set;
}

/* Writes the kept forms whose sum is `form`, and returns how many. It is 0 if it takes too many. */
static int express(int *parts, const choice *c, uint64_t form, gfg_trade trade) {
    for (int g = 0; g < c->count; g++)
        if (c->kept[g] == form) {
            parts[0] = g;
            return 1;
        }
    int count = 0;
    for (int i = 0; trade == GFG_TRADE_ALL && i < 64; i++)
        if (form >> i & 1)
            parts[count++] = i;
    for (int h = 1; !count && trade != GFG_TRADE_NONE && h < c->count; h++)
        for (int g = 0; !count && g < h; g++)
            if ((c->kept[g] ^ c->kept[h]) == form) {
                parts[count++] = g;
                parts[count++] = h;
            }
    return count;
}

/* The lightest forms come first, as the heavier ones are likelier to be their sums. Returns the
 * number of parts in all. */
static int choose(choice *c, gfg_mat forms, gfg_trade trade) {
    int total = 0, parts[64];
    for (c->count = 0; c->count < forms.cols; c->count++)
        c->kept[c->count] = (uint64_t)1 << c->count;
    uint64_t sets[MOST_FORMS];
    for (int r = 0; r < forms.rows; r++)
        sets[r] = set_of(forms, r);
    for (int weight = 1; weight <= forms.cols; weight++)
        for (int r = 0; r < forms.rows; r++) {
            if (__builtin_popcountll(sets[r]) != weight)
                continue;
            const int count = express(parts, c, sets[r], trade);
            if (!count)
                c->kept[c->count++] = sets[r];
            total += GFG_MAX(count, 1);
        }
    return total;
}

int gfg_traded_price(gfg_mat forms, gfg_trade trade) {
    choice c;
    const int parts = choose(&c, forms, trade);
    return FORM_PRICE * (c.count - forms.cols) + PRODUCT_PRICE * parts;
}

static gfg_mat rows_of(gfg_fq *fq, const uint64_t *sets, int count, int size) {
    const gfg_mat out = gfg_mat_new(fq, count, size);
    for (int i = 0; i < count * size; i++)
        out.at[i] = sets[i / size] >> i % size & 1;
    return out;
}

/* Products that go to the same coordinates of the result are summed first. */
gfg_paired_rule gfg_with_fewer_forms(const gfg_mat rule[GFG_SIDES], gfg_trade trade) {
    gfg_fq *fq = rule[0].fq;
    const int size = rule[0].cols;
    const gfg_trade of_b = trade == GFG_TRADE_PAIRS_OF_A ? GFG_TRADE_NONE : trade;
    choice a, b;
    choose(&a, rule[GFG_SIDE_A], trade);
    choose(&b, rule[GFG_SIDE_B], of_b);
    uint64_t *duals = GFG_NEW(fq->ctx, uint64_t, (int64_t)a.count * b.count);
    for (int r = 0; r < rule[0].rows; r++) {
        int left[64], right[64];
        const int lefts = express(left, &a, set_of(rule[GFG_SIDE_A], r), trade),
                  rights = express(right, &b, set_of(rule[GFG_SIDE_B], r), of_b);
        for (int i = 0; i < lefts * rights; i++)
            duals[left[i / rights] * b.count + right[i % rights]] ^= set_of(rule[GFG_SIDE_C], r);
    }
    gfg_paired_rule out = {
        .side = {rows_of(fq, a.kept, a.count, size), rows_of(fq, b.kept, b.count, size)}};
    gfg_table seen = gfg_table_new(fq->ctx);
    GFG_VEC(uint64_t) sums = {0};
    for (int pair = 0; pair < a.count * b.count; pair++) {
        if (!duals[pair])
            continue;
        const int sum = gfg_table_intern(&seen, &duals[pair], sizeof *duals, sums.len);
        if (sum == sums.len)
            GFG_PUSH(fq->ctx, sums, duals[pair]);
        GFG_PUSH(fq->ctx, out.left, pair / b.count);
        GFG_PUSH(fq->ctx, out.right, pair % b.count);
        GFG_PUSH(fq->ctx, out.sum, sum);
    }
    out.side[GFG_SIDE_C] = rows_of(fq, sums.at, sums.len, size);
    return out;
}
