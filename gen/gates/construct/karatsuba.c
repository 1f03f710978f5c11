/* Karatsuba's method: splits in two or three, down to a cut-over to schoolbook, and then reduces.
 */
#include "gates/construct/construction.h"
#include "gates/construct/schoolbook.h"
#include "gates/construct/tower.h"

/* `price` is what a schoolbook product and its addition cost, in sixteenths of one of Karatsuba's
 * own additions. It sets the cut-over; at PRICE_RANK only products count. */
typedef struct {
    int price;
    gfg_tower_leaf leaf; /* In place of that, if its bits are not 0. */
} parameters;

enum { PRICE_RANK = 1 << 20 };

/* How to multiply n coefficients: in 1 piece (schoolbook), or by a split into 2 or 3. */
typedef struct {
    int pieces;
    int64_t cost, products;
} tactic;

static int piece_length(int n, int pieces, int piece) {
    const int full = (n + pieces - 1) / pieces;
    return GFG_MIN(full, n - piece * full);
}

static tactic *tactics_up_to(gfg_ctx *ctx, int top, int price) {
    tactic *best = GFG_NEW(ctx, tactic, top + 1);
    for (int n = 1; n <= top; n++) {
        const int64_t square = (int64_t)n * n;
        best[n] = (tactic){1, price * square - (price < PRICE_RANK ? price * (n - 1) : 0), square};
        for (int pieces = 2; pieces <= 3 && piece_length(n, pieces, pieces - 1) > 0; pieces++) {
            const tactic full = best[piece_length(n, pieces, 0)],
                         last = best[piece_length(n, pieces, pieces - 1)];
            const int others = pieces * (pieces + 1) / 2 - 1;
            const int64_t additions = pieces == 2 ? 7 * n / 2 - 3 : 6 * n - 6;
            /* With a short last piece, its neighbours' top coefficients meet twice. */
            const int merged = n % pieces ? pieces - 1 : 0;
            const tactic split = {
                pieces, others * full.cost + last.cost + 16 * additions - (int64_t)merged * price,
                others * full.products + last.products};
            if (split.cost < best[n].cost || (n == top && best[n].pieces == 1))
                best[n] = split;
        }
    }
    return best;
}

/* With X = x^h, the product is the sum of X^(2 i) P_i and X^(i + j) (P_ij - P_i - P_j), where P_i
 * multiplies piece i and P_ij the sums of two pieces. Lowering finds the sums that this shares. */
static gfg_algorithm karatsuba_product(gfg_fq *fq, int n, const tactic *tactics,
                                       gfg_algorithm *known) {
    const int pieces = tactics[n].pieces, h = piece_length(n, pieces, 0);
    if (known[n].left)
        return known[n];
    if (pieces == 1)
        return known[n] = gfg_schoolbook_product(fq, n);
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, (int)tactics[n].products);
    gfg_map split = gfg_map_new(fq, GFG_STEP_EVALUATE, n);
    gfg_map join = gfg_map_new(fq, GFG_STEP_INTERPOLATE, 2 * n - 1); /* Transposed. */
    gfg_chain u[6], w[6];
    int parts = 0;
    for (int i = 0, forms = 0, products = 0; i < pieces; i++)
        for (int j = i; j < pieces; j++, parts++) {
            const int length = piece_length(n, pieces, i);
            for (int k = 0; k < length; k++) {
                gfg_map_add(&split, i * h + k, 1);
                gfg_map_add(&split, j * h + k, j > i && j * h + k < n);
                gfg_map_end_row(&split);
            }
            for (int k = 0; k < 2 * length - 1; k++) {
                for (int other = 0; other < pieces; other++)
                    if ((i == j || other == j) && (i + other) * h + k < join.cols)
                        gfg_map_add(&join, (i + other) * h + k, other == j ? 1 : fq->neg[1]);
                gfg_map_end_row(&join);
            }
            const gfg_algorithm part = karatsuba_product(fq, length, tactics, known);
            for (int k = 0; k < gfg_algorithm_rank(&part); k++, products++) {
                out.left[products] = forms + part.left[k];
                out.right[products] = forms + part.right[k];
            }
            forms += gfg_chain_rows(part.u);
            u[parts] = part.u;
            w[parts] = part.w;
        }
    gfg_chain_push(&out.u, split);
    gfg_chain_extend(&out.u, gfg_chain_parallel(u, parts));
    out.v = out.u;
    out.w = gfg_chain_parallel(w, parts);
    gfg_chain_push(&out.w, gfg_map_transpose(&join));
    return known[n] = out;
}

static void list_for_tower(gfg_candidates *out, gfg_ctx *ctx, int n, const gfg_tuning *tuning) {
    const int largest =
        tuning->objective == GFG_OPTIMIZE_RANK ? 1 : GFG_MIN(n / 2, GFG_LARGEST_TOWER_LEAF);
    for (int bits = 1; bits <= largest; bits *= 2) {
        gfg_plan plan = {.rank = bits * bits};
        for (int h = bits; h < n; h *= 2)
            plan.rank *= 3;
        const gfg_tower_leaf leaves[] = {
            {bits, true, false}, {bits, true, true}, {bits, false, true}};
        for (int i = 0; i < GFG_MIN(bits, GFG_LENGTH(leaves)); i++)
            gfg_offer(out, ctx, plan, &(parameters){.leaf = leaves[i]}, sizeof(parameters));
    }
}

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    static const int prices[] = {PRICE_RANK, 64, 44, 32, 24, 18, 14, 11, 8, 6, 4, 2, 0};
    enum { FIRST_FOR_DEPTH = 4, END_FOR_AREA = 9 };
    gfg_ctx *ctx = problem->fq->ctx;
    const int n = problem->degree;
    if (product->is_tower && n > 1) {
        list_for_tower(out, ctx, n, tuning);
        return;
    }
    const int last = GFG_LENGTH(prices) - 1, first = tuning->objective != GFG_OPTIMIZE_DEPTH ? 0
                                                     : tuning->is_bounded ? FIRST_FOR_DEPTH
                                                                          : last;
    const int end = tuning->objective == GFG_OPTIMIZE_RANK                          ? 1
                    : tuning->objective == GFG_OPTIMIZE_AREA && !tuning->is_bounded ? END_FOR_AREA
                                                                                    : last + 1;
    for (int i = first, previous = 0; i < end; i++) {
        /* This counts the products before equal ones merge. */
        const int products = (int)tactics_up_to(ctx, n, prices[i])[n].products;
        if (products != previous)
            gfg_offer(out, ctx, (gfg_plan){.rank = products}, &(parameters){.price = prices[i]},
                      sizeof(parameters));
        previous = products;
    }
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    (void)tuning;
    gfg_ctx *ctx = problem->fq->ctx;
    const parameters *p = candidate->parameters;
    const int n = problem->degree;
    if (p->leaf.bits)
        return gfg_tower_algorithm(product, p->leaf);
    return gfg_completed(karatsuba_product(problem->fq, n, tactics_up_to(ctx, n, p->price),
                                           GFG_NEW(ctx, gfg_algorithm, n + 1)),
                         product);
}

/* On the line, interpolation includes Karatsuba's rules, so they never have fewer products. */
static bool may_win(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning) {
    (void)product;
    (void)problem;
    return tuning->objective != GFG_OPTIMIZE_RANK;
}

const gfg_construction gfg_karatsuba = {list, build, may_win, .why_not = gfg_too_many_products};
