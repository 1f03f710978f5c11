#include "gates/construct/clusters.h"

#include "gates/linear/sparse_basis.h"

/* Shorter parts save nothing, and a larger site takes too long to find its root of unity. */
enum { MOST_RADIX = 3, LEAST_PART = 8, MOST_ELEMENTS = 1 << 20 };

typedef struct {
    gfg_algebras sites;
    gfg_outlet *outlets;
    int radix, first, length;
    gfg_map parts, mixes;
} clusterer;

static bool is_open(const clusterer *c, int site) {
    return !c->outlets[site].basis.at && c->sites.at[site].multiplicity == 1;
}

/* Of the radix's order, or 1 if the site has none. */
static gfg_poly root_of_unity(const clusterer *c, gfg_poly prime) {
    const gfg_poly one = gfg_poly_monomial(prime.fq, 1, 0);
    const int count = gfg_power(prime.fq->q, gfg_poly_degree(prime));
    gfg_poly root = one;
    for (int i = 2;
         count <= MOST_ELEMENTS && (count - 1) % c->radix == 0 && gfg_poly_equal(root, one); i++)
        root = gfg_poly_powmod(gfg_poly_numbered(prime.fq, i), (count - 1) / c->radix, prime);
    return root;
}

/* A later site that is open and has this root, or 0. */
static int site_with_root(const clusterer *c, int leader, gfg_poly root) {
    const gfg_poly prime = c->sites.at[leader].prime;
    for (int i = leader + 1; i < c->sites.len; i++)
        if (is_open(c, i) && c->sites.at[i].prime.len == prime.len &&
            !gfg_poly_compose(c->sites.at[i].prime, root, prime).len)
            return i;
    return 0;
}

/* The site's root is `turn` times z. The parts are the rows from `first` on. */
static void add_member(clusterer *c, int site, gfg_poly prime, gfg_poly turn, gfg_mat basis,
                       int first) {
    const gfg_poly one = gfg_poly_monomial(prime.fq, 1, 0),
                   root = gfg_poly_mulmod(turn, gfg_poly_monomial(prime.fq, 1, 1), prime);
    const int size = basis.rows;
    const gfg_mat back = gfg_mat_inverse(basis), mix = gfg_mat_new(prime.fq, size, c->radix * size);
    for (int part = 0; part < c->radix; part++)
        gfg_mat_place(
            mix, 0, part * size,
            gfg_mat_mul(
                gfg_mat_mul(basis, gfg_mat_times(gfg_poly_powmod(turn, part, prime), prime)),
                back));
    c->outlets[site] =
        (gfg_outlet){c->first + gfg_map_rows(&c->mixes),
                     gfg_mat_mul(gfg_mat_inverse(gfg_mat_powers(one, root, prime, size)), back)};
    gfg_map_append(&c->mixes, mix, first);
}

/* In a basis over the field of the root of unity, multiplying by that is sparse. */
static void add_cluster(clusterer *c, int leader) {
    const gfg_poly prime = c->sites.at[leader].prime, unity = root_of_unity(c, prime);
    gfg_fq *fq = prime.fq;
    int members[MOST_RADIX] = {0}, others = 0;
    for (int e = 1; e < c->radix; e++) {
        members[e] = site_with_root(
            c, leader,
            gfg_poly_mulmod(gfg_poly_powmod(unity, e, prime), gfg_poly_monomial(fq, 1, 1), prime));
        members[e] *= members[e] != members[e - 1];
        others += members[e] > 0;
    }
    if (!others)
        return;
    const gfg_mat residues = gfg_mat_residues(prime, c->length),
                  basis = gfg_sparse_tower_basis(residues, prime, unity.len > 1 ? 2 : 1),
                  forms = gfg_mat_mul(basis, residues);
    const int first = gfg_map_rows(&c->parts);
    for (int row = 0; row < c->radix * forms.rows; row++) {
        for (int k = row / forms.rows; k < c->length; k += c->radix)
            gfg_map_add(&c->parts, k, gfg_row(forms, row % forms.rows)[k]);
        gfg_map_end_row(&c->parts);
    }
    c->mixes.cols = gfg_map_rows(&c->parts);
    for (int e = 0; e < c->radix; e++)
        if (!e || members[e])
            add_member(c, e ? members[e] : leader, prime, gfg_poly_powmod(unity, e, prime), basis,
                       first);
}

gfg_chain gfg_cluster_chain(gfg_algebras sites, gfg_outlet *outlets, int first, int length) {
    gfg_fq *fq = sites.at[0].prime.fq;
    clusterer c = {sites,
                   outlets,
                   fq->p == 2 ? 3 : 2,
                   first,
                   length,
                   gfg_map_new(fq, GFG_STEP_TRANSFORM, length),
                   gfg_map_new(fq, GFG_STEP_TRANSFORM, 0)};
    for (int i = 0; i < sites.len && length >= c.radix * LEAST_PART; i++)
        if (is_open(&c, i) && sites.at[i].prime.len > 2)
            add_cluster(&c, i);
    gfg_chain chain = {0};
    if (gfg_map_rows(&c.mixes)) {
        gfg_chain_push(&chain, c.parts);
        gfg_chain_push(&chain, c.mixes);
    }
    return chain;
}
