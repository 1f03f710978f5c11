/* A polynomial's remainders at many sites, through cyclic transforms where they apply. */
#ifndef GFG_GATES_CONSTRUCT_REMAINDERS_H
#define GFG_GATES_CONSTRUCT_REMAINDERS_H

#include "gates/construct/local.h"

/* A run of inputs to the second half of the work. */
typedef struct {
    enum {
        GFG_FEED_BINOMIAL, /* The polynomial mod x^length - 1, for a transform. */
        GFG_FEED_PERIODIC, /* The same, for one site whose modulus divides that binomial. */
        GFG_FEED_LOW,      /* The lowest coefficients. */
        GFG_FEED_HIGH,     /* The highest coefficients, highest first. */
    } kind;
    int length;
} gfg_feed;

typedef struct {
    GFG_VEC(gfg_feed) feeds;
    gfg_staged sites; /* From the feeds, in a row, to each site. */
} gfg_remainders;

/* Serves polynomials of up to `length` coefficients. The first feeds are those of `binomials`. If
 * `infinity` is set, the first site is the place at infinity. `has_clusters` allows
 * gates/construct/clusters.h. */
gfg_remainders gfg_remainders_new(gfg_algebras sites, bool infinity, gfg_ints binomials, int length,
                                  bool long_axis_first, bool has_clusters);

/* Appends the rows that fill a feed. Coefficient i is the column first + step * i. */
void gfg_feed_rows(gfg_map *map, gfg_feed feed, int length, int first, int step);
/* The whole way from `length` coefficients to the sites. */
gfg_staged gfg_remainders_from(const gfg_remainders *remainders, int length);

/* The binomials x^(q^d - 1) - 1 whose transforms look cheaper than direct sums for these sites. */
gfg_ints gfg_useful_binomials(gfg_algebras sites, int length);

#endif
