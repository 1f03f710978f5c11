/* Every construction behind one table. Each lists its candidates, and builds any of them.
 *
 * To add one, write a file that defines its gfg_construction, and add a row below. */
#ifndef GFG_GATES_CONSTRUCT_CONSTRUCTION_H
#define GFG_GATES_CONSTRUCT_CONSTRUCTION_H

#include "gates/construct/product.h"

/* Those that --algorithm can name, in the order in which they win a tie. */
#define GFG_NAMED_CONSTRUCTIONS(ROW)      \
    ROW(gfg_elliptic, "elliptic")         \
    ROW(gfg_crt, "crt")                   \
    ROW(gfg_karatsuba, "karatsuba")       \
    ROW(gfg_schoolbook, "schoolbook")     \
    ROW(gfg_higher_genus, "higher-genus") \
    ROW(gfg_fft, "fft")
/* Only `auto` picks the others: for a small field, and for an operation without a product. */
#define GFG_CONSTRUCTIONS(ROW)   \
    GFG_NAMED_CONSTRUCTIONS(ROW) \
    ROW(gfg_direct, "direct") ROW(gfg_searched, "search") ROW(gfg_linear, "linear")

enum { GFG_MAX_PRODUCTS = 1 << 20 };

typedef struct gfg_construction gfg_construction;

/* One way in which a construction could build the multiplier. */
typedef struct {
    const gfg_construction *construction;
    gfg_plan plan;          /* Without places, only its rank is set. */
    const void *parameters; /* The construction's own. */
} gfg_candidate;

typedef GFG_VEC(gfg_candidate) gfg_candidates;

/* In each function, `problem` is multiplication modulo the product's modulus. */
struct gfg_construction {
    /* Adds the candidates that are worth measuring, by gfg_offer. */
    void (*list)(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning);
    gfg_algorithm (*build)(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning);
    /* Whether `auto` should try it. NULL means always. */
    bool (*may_win)(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning);
    int most_genus; /* It follows problem->given on curves up to this genus, or not at all if 0. */
    bool only_reduced;   /* It works in the field, and never has the product of the polynomials. */
    bool gives_bits;     /* Its algorithm is over F_2, and its plan counts the products in F_q. */
    const char *why_not; /* Why a field may have no candidate. */
};

#define GFG_DECLARE_CONSTRUCTION(variable, name) extern const gfg_construction variable;
GFG_CONSTRUCTIONS(GFG_DECLARE_CONSTRUCTION)

extern const gfg_construction *const gfg_constructions[];
extern const int gfg_construction_count, gfg_named_construction_count;

const char *gfg_construction_name(const gfg_construction *construction);
gfg_candidates gfg_candidates_of(const gfg_construction *construction, const gfg_product *product,
                                 const gfg_problem *problem, const gfg_tuning *tuning);

/* Adds a candidate with a copy of the parameters, unless its rank is 0 or over the limit. */
void gfg_offer(gfg_candidates *out, gfg_ctx *ctx, gfg_plan plan, const void *parameters,
               size_t size);
/* Whether a construction that grows as n^2 is sure to measure far larger than crt. That takes
 * longer where crt must change the basis, which also grows as n^2. */
bool gfg_quadratic_size_loses(const gfg_product *product, const gfg_problem *problem,
                              const gfg_tuning *tuning);

/* Whether no other construction comes close to the FFT, so that none need be measured. */
bool gfg_fft_is_ahead(const gfg_product *product, const gfg_problem *problem,
                      const gfg_tuning *tuning);

extern const char gfg_too_many_products[];

#endif
