#include "gates/plan/good_curves.h"

#include <string.h>

#include "algebra/curve/count.h"
#include "algebra/curve/curve_text.h"
#include "base/cache.h"

/* The rows for each q are the output of the command above them, given the rows of its subfields. */
const gfg_stored_curve gfg_stored_curves[] = {
    /* search_curve 2 10 1000000 */
    {2, "y^8 + y = x^9", {3, 3, 2, 0, 6, 83, 18, 27, 56, 105, 186, 0, 630, 1179, 2182, 4050}},
    {2,
     "y^4 + y = x^9 + x^6 + 1",
     {1, 0, 4, 16, 8, 22, 16, 24, 52, 92, 192, 260, 640, 1144, 2164, 4080}},
    {2, "y^16 + y = x^17", {3, 1, 2, 3, 6, 9, 18, 510, 56, 99, 186, 335, 630, 1161, 2182, 0}},
    {2, "y^4 + y = x^5", {3, 1, 2, 15, 6, 9, 18, 0, 56, 99, 186, 395, 630, 1161, 2182, 3900}},
    {2,
     "y^4 + y^2 + y = x^9",
     {3, 1, 2, 3, 6, 41, 18, 30, 56, 99, 186, 191, 630, 1161, 2182, 4080}},
    {2,
     "y^8 + y^4 + y^2 + y = x^17",
     {3, 1, 2, 3, 6, 9, 18, 254, 56, 99, 186, 335, 630, 1161, 2182, 2176}},
    {2,
     "y^4 + y^2 + x^2*y + x*y + y = x^3 + 1",
     {3, 2, 6, 4, 2, 5, 14, 37, 56, 103, 182, 326, 642, 1145, 2202, 4056}},
    {2,
     "y^4 + x^2*y^2 + y^2 + x*y = x^7 + 1",
     {3, 2, 6, 4, 6, 21, 18, 25, 36, 97, 178, 338, 622, 1155, 2218, 4058}},
    {2,
     "y^4 + y^3 + x*y^2 = x^3 + x + 1",
     {2, 2, 5, 7, 4, 7, 14, 26, 60, 94, 192, 331, 638, 1193, 2160, 4071}},
    {2,
     "y^3 = x^7 + x^5 + 1",
     {3, 3, 2, 6, 6, 17, 18, 18, 56, 77, 186, 349, 630, 1179, 2182, 4161}},
    /* search_curve 3 6 1000000 */
    {3, "y^3 + 2*y = x^28 + 2*x^10", {10, 0, 6, 18, 144, 90, 288, 810, 2184, 5832}},
    {3, "y^3 + y = x^4", {4, 12, 8, 0, 48, 140, 312, 756, 2184, 6024}},
    {3, "y^3 + 2*y = x^10 + x^4 + x^3 + 2*x^2", {7, 3, 7, 15, 96, 107, 300, 801, 2184, 5637}},
    {3, "y^3 + y^2 + x^2*y + y = x^4 + 2", {4, 9, 6, 15, 60, 104, 276, 834, 2236, 5826}},
    {3, "y^9 + y = x^10", {4, 3, 8, 180, 48, 116, 312, 0, 2184, 5880}},
    {3, "y^3 + 2*y = x^5 + x^4", {7, 3, 7, 15, 69, 107, 300, 801, 2184, 5772}},
    /* search_curve 4 6 400000 */
    {4, "y^8 + y = x^9", {9, 0, 168, 54, 216, 0, 2376, 8100}},
    {4, "y^8 + 3*y = x^3", {3, 9, 58, 63, 198, 501, 2322, 8190}},
    {4, "y^4 + y = x^5", {5, 30, 20, 0, 204, 790, 2340, 7800}},
    {4, "y^4 + y^2 + y = x^9", {5, 6, 84, 60, 204, 382, 2340, 8160}},
    {4, "y^3 = x^7 + x^5 + 1", {9, 12, 36, 36, 160, 698, 2376, 8322}},
    {4, "y^8 + y^4 + y^2 + y = x^17", {5, 6, 20, 508, 204, 670, 2340, 4352}},
    /* search_curve 5 3 100000 */
    {5, "y^5 + y = x^6", {6, 60, 40, 0, 624, 2980}},
    {5, "y^5 + 4*y = x^26 + 4*x^6", {26, 0, 200, 150, 620, 2500}},
    {5, "y^5 + 4*y^3 + y = x^2", {10, 14, 24, 154, 656, 2508}},
    /* search_curve 7 3 100000 */
    {7, "y^7 + y = x^4", {8, 84, 112, 336, 3360}},
    {7, "y^7 + y = x^8", {8, 168, 112, 0, 3360}},
    {7, "y^7 + 6*y = 5*x^3 + x", {22, 35, 56, 602, 3416}},
    /* search_curve 8 4 100000 */
    {8, "y^8 + y = x^9", {9, 252, 168, 0, 6552}},
    {8, "y^4 + y^2 + y = x^9", {9, 124, 168, 576, 6552}},
    {8, "y^2 + y = x^7 + 1", {15, 43, 126, 987, 6762}},
    {8, "y^8 + y = x^3", {9, 84, 168, 756, 6552}},
    /* search_curve 9 3 100000 */
    {9, "y^9 + y = x^10", {10, 360, 240, 0, 11808}},
    {9, "y^3 + y = x^4", {28, 0, 288, 1512, 12096}},
    {9, "y^3 + 5*y = x^10", {10, 117, 240, 1215, 11808}},
    /* search_curve 11 3 100000 */
    {11, "y^11 + 10*y = 7*x^5 + 2*x^3 + 2*x", {56, 143, 264, 3608}},
    {11, "y^3 + 9*y = x^5", {32, 36, 410, 3705}},
    {11, "y^11 + y = 10*x^6", {12, 330, 440, 1980}},
    /* search_curve 13 3 100000 */
    {13, "y^3 + 5*y = 2*x^4 + 1", {30, 65, 680, 7279}},
    {13, "y^13 + 12*y = x^3 + x", {40, 156, 572, 6968}},
    {13, "y^13 + y = 7*x^7", {14, 546, 728, 3822}},
    /* search_curve 16 6 200000 */
    {16, "y^4 + y = x^5", {65, 0, 1600, 15600}},
    {16, "y^5 = x^9 + x^6 + 1", {81, 120, 1168, 17520}},
    {16, "y^16 + y = x^5 + x^3 + x + 1", {81, 344, 1040, 16192}},
    {16, "y^2 + y = x^5", {33, 80, 1440, 16080}},
    {16, "y^8 + y^7 + y^4 + y^3 + y = x^5 + 1", {57, 180, 1320, 15840}},
    {16, "y^5 = x^3 + x + 1", {41, 100, 1256, 16820}},
    /* search_curve 25 2 100000 */
    {25, "y^5 + y = x^6", {126, 0, 6000}},
    {25, "y^11 + y^7 + 4*y^6 + 3*y^5 + 3*y = 2*x^6 + 1", {146, 300, 5280}},
    /* search_curve 27 2 100000 */
    {27, "y^9 + y^3 + y = x^13", {244, 351, 6318}},
    {27, "y^3 + 2*y = x^10 + 2*x^4", {82, 324, 6534}},
    /* search_curve 32 1 100000 */
    {32, "y^2 + y = x^9 + x^5", {65, 480, 10560}},
    /* search_curve 64 2 100000 */
    {64, "y^8 + y = x^9", {513, 0}},
    {64, "y^4 + y^2 + y = x^9", {257, 1152}},
};

const int gfg_stored_curve_count = GFG_LENGTH(gfg_stored_curves);

enum { ATTEMPTS = 256 };

/* The best of some curves y^2 = B(x), or y^2 + y = B(x) in characteristic 2, with B of degree 5. */
static gfg_curve of_genus_two(gfg_fq *fq) {
    gfg_random random = {1};
    gfg_curve best = {0};
    for (int attempt = 0; attempt < ATTEMPTS || !best.fq; attempt++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_polys by_y = {GFG_NEW(fq->ctx, gfg_poly, 3), 3, 3};
        const gfg_poly top =
            gfg_poly_monomial(fq, (gfg_elt)(1 + gfg_random_below(&random, fq->q - 1)), 5);
        by_y.at[0] = gfg_poly_add(top, gfg_poly_random(&random, top));
        by_y.at[1] = gfg_poly_monomial(fq, fq->p == 2, 0);
        by_y.at[2] = gfg_poly_monomial(fq, 1, 0);
        gfg_curve curve = gfg_curve_new(by_y);
        gfg_count_degree(&curve, 1);
        if (curve.places[0] > best.places[0] && gfg_curve_is_smooth(&curve))
            best = curve;
        else
            gfg_release(fq->ctx, mark);
    }
    gfg_curve_count(&best);
    return best;
}

static const void *list_curves(gfg_ctx *ctx, const void *field) {
    gfg_fq *fq = (gfg_fq *)field;
    gfg_curves *curves = GFG_NEW(ctx, gfg_curves, 1);
    bool has_genus_two = false;
    for (int i = 0; i < gfg_stored_curve_count; i++) {
        if (gfg_stored_curves[i].q != fq->q)
            continue;
        gfg_curve curve = gfg_curve_read(fq, gfg_stored_curves[i].equation);
        memcpy(curve.places, gfg_stored_curves[i].places, sizeof curve.places);
        GFG_PUSH(ctx, *curves, curve);
        has_genus_two |= curve.genus == 2;
    }
    if (!has_genus_two)
        GFG_PUSH(ctx, *curves, of_genus_two(fq));
    return curves;
}

gfg_curves gfg_good_curves(gfg_fq *fq) {
    return *(const gfg_curves *)gfg_cached(fq->ctx, list_curves, fq, &fq->q, 1);
}
