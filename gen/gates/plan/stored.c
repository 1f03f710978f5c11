#include "gates/plan/stored.h"

/* Each row is the output of `search_formula Q DEGREE MULTIPLICITY RANK`. The ranks were known: see
 * Barbulescu, Detrey, Estibals and Zimmermann, Rambaud, and the survey arXiv 1906.07456. */
const gfg_stored gfg_stored_rules[] = {
    {2, 1, 6, 14, false, {1, 2, 3, 4, 5, 9, 11, 13, 14, 20, 21, 22, 56, 57}},
    {2, 1, 7, 18, false, {1, 7, 9, 10, 12, 14, 19, 20, 21, 22, 23, 27, 31, 44, 45, 46, 116, 117}},
    {2, 3, 2, 16, false, {3, 8, 12, 16, 17, 19, 20, 21, 26, 37, 47, 50, 51, 52, 56, 58}},
    {2, 5, 1, 13, true, {2, 3, 11, 12, 16, 17, 19, 21, 22, 23, 26, 27, 31}},
    {3, 1, 5, 10, false, {1, 11, 12, 15, 30, 31, 33, 34, 117, 118}},
    {3, 1, 6, 14, false, {1, 3, 4, 15, 16, 29, 32, 37, 41, 153, 154, 156, 288, 289}},
    {3, 2, 2, 8, false, {13, 27, 30, 31, 37, 38, 39, 49}},
    {3, 5, 1, 11, false, {13, 14, 16, 34, 43, 53, 81, 100, 103, 125, 155}},
    {4, 1, 4, 7, false, {1, 19, 22, 24, 29, 72, 73}},
};

const int gfg_stored_count = GFG_LENGTH(gfg_stored_rules);

const gfg_stored *gfg_stored_find(int q, int degree, int multiplicity) {
    for (int i = 0; i < gfg_stored_count; i++) {
        const gfg_stored *stored = &gfg_stored_rules[i];
        if (stored->q == q && stored->degree == degree && stored->multiplicity == multiplicity)
            return stored;
    }
    return NULL;
}

gfg_mat gfg_stored_forms(gfg_fq *fq, const gfg_stored *stored) {
    const gfg_mat forms = gfg_mat_new(fq, stored->degree * stored->multiplicity, stored->rank);
    for (int k = 0; k < stored->rank; k++)
        gfg_mat_set_column(forms, k, gfg_poly_numbered(fq, stored->forms[k]));
    return gfg_mat_transpose(forms);
}
