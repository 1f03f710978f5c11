/* Plans: a curve and the divisor G, chosen by counting alone. */
#ifndef GFG_GATES_PLAN_PLAN_H
#define GFG_GATES_PLAN_PLAN_H

#include "algebra/curve/count.h"
#include "algebra/curve/place.h"

enum { GFG_MAX_MULTIPLICITY = 16, GFG_MAX_SITE = 64 };

/* What the user has fixed of a plan on a curve. Each may be NULL. */
typedef struct {
    const gfg_curve *curve;
    const char *places, *multiplicities;
    const gfg_place *q, *d;
} gfg_given;

static inline bool gfg_any_given(const gfg_given *given) {
    return given->curve || given->places || given->multiplicities || given->q || given->d;
}

/* Multiplication in F_(q^degree)[t] / t^multiplicity, over F_q. */
typedef struct {
    gfg_fq *fq;
    int degree, multiplicity;
    bool paper;  /* Use small rules of the paper's ranks, and its conditions on G. */
    bool nested; /* This is itself a small rule: stay symmetric, and use only smaller ones. */
    gfg_given given;
} gfg_problem;

/* One place of G. */
typedef struct {
    int degree, multiplicity;
} gfg_use;

typedef struct {
    gfg_fq *over;           /* The subfield that the curve lies over. */
    const gfg_curve *curve; /* NULL for the projective line. */
    GFG_VEC(gfg_use) uses;  /* By ascending degree. */
    int rank;               /* Products in the problem's F_q, or 0 if there is no such plan. */
    int spare; /* Degrees of G beyond the least, for a curve with few divisor classes. */
} gfg_plan;

typedef GFG_VEC(gfg_plan) gfg_plans;
typedef GFG_VEC(gfg_fq *) gfg_fqs;

/* The dimension of the problem's algebra over `over`. */
int gfg_problem_size(const gfg_problem *problem, const gfg_fq *over);
/* The subfield F_(q^e), or NULL if the problem has none or it is too large. */
gfg_fq *gfg_problem_subfield(const gfg_problem *problem, int e);

/* The least degree of D, and the degree that G needs. In genus one, by Proposition 3.4 of the
 * paper. */
int gfg_plan_d_degree(const gfg_problem *problem, const gfg_plan *plan);
int gfg_plan_g_needed(const gfg_problem *problem, const gfg_plan *plan);
int gfg_plan_g_degree(const gfg_plan *plan);
/* Sums the ranks of the small rules. */
int gfg_plan_count(const gfg_problem *problem, const gfg_plan *plan);

/* The cheapest G on one curve. */
gfg_plan gfg_plan_on(const gfg_problem *problem, gfg_fq *over, const gfg_curve *curve);
/* The same, for the field, the curve and the spare degrees of each of these plans. */
void gfg_plans_fill(const gfg_problem *problem, gfg_plans plans);
/* The fields that a curve may lie over: F_q, and then the problem's proper subfields. */
gfg_fqs gfg_problem_fields(const gfg_problem *problem);
/* The cheapest plan over every subfield, on the line or on any elliptic curve. */
gfg_plan gfg_plan_best(const gfg_problem *problem, bool elliptic);
/* Whether `a` exists, and `b` does not or has more products. */
bool gfg_plan_beats(const gfg_plan *a, const gfg_plan *b);

#endif
