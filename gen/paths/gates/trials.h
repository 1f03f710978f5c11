/* The ways to build a request that are worth measuring. */
#ifndef GFG_PATHS_GATES_TRIALS_H
#define GFG_PATHS_GATES_TRIALS_H

#include "gates/construct/on_bits.h"
#include "search/request.h"

/* Moves for each term, in a sketch and in the final build. */
enum { GFG_SKETCH_EFFORT = 3, GFG_AREA_EFFORT = 40 };

/* A candidate, with a place for the masks and a use for the LUTs' pins. */
typedef struct {
    gfg_candidate candidate;
    gfg_refresh refresh;
    gfg_packing packing;
    gfg_trade trade;
    bool shallow;
    int squeeze;
    gfg_bit_product on_bits;
    int symbol_bits; /* If not 0, its circuit is over F_2, and a coefficient has so many bits. */

} gfg_trial;

typedef GFG_VEC(gfg_trial) gfg_trials;

gfg_problem gfg_request_problem(const gfg_request *request);
gfg_tuning gfg_request_tuning(const gfg_request *request, int effort);

/* Those of each construction that is in the running, one construction after another. */
gfg_trials gfg_trials_for(const gfg_request *request, const gfg_product *product);
/* What to tell the user if there are none. */
const char *gfg_why_no_trials(const gfg_request *request, const gfg_product *product);
/* Whether the LUTs of a request over GF(2^e) may be filled bit by bit. */
bool gfg_suits_bits(const gfg_request *request);
/* Whether the FFT is worth showing. Over F_2 on the powers of x, it would be mostly changes of
 * basis. */
bool gfg_suits_fft(const gfg_core *core);

#endif
