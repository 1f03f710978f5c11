/* A wire's values on some inputs, by which a proof guesses what it then shows. */
#ifndef GFG_CHECK_PROOF_SAMPLES_H
#define GFG_CHECK_PROOF_SAMPLES_H

#include "base/random.h"
#include "gates/netlist/netlist.h"

/* Over F_2 each byte holds eight samples, and otherwise one. */
typedef struct {
    gfg_elt at[64];
} gfg_samples;

static inline int gfg_sample_count(const gfg_fq *fq) {
    return (int)sizeof(gfg_samples) * (fq->q == 2 ? 8 : 1);
}

static inline gfg_elt gfg_sample_at(const gfg_fq *fq, const gfg_samples *x, int i) {
    return (gfg_elt)(fq->q == 2 ? x->at[i / 8] >> i % 8 & 1 : x->at[i]);
}

/* It was 0 before. */
static inline void gfg_set_sample(const gfg_fq *fq, gfg_samples *x, int i, gfg_elt value) {
    x->at[fq->q == 2 ? i / 8 : i] |= (gfg_elt)(value << (fq->q == 2 ? i % 8 : 0));
}

gfg_samples gfg_constant_samples(const gfg_fq *fq, gfg_elt k);
gfg_samples gfg_random_samples(const gfg_fq *fq, gfg_random *random);
/* x += k y */
void gfg_add_samples_times(const gfg_fq *fq, gfg_samples *x, gfg_elt k, const gfg_samples *y);

typedef GFG_VEC(gfg_samples) gfg_sampled;

gfg_samples gfg_samples_of(const gfg_fq *fq, const gfg_sampled *all, gfg_term signal);
/* Adds those of the gates that `all` lacks. It has node 0 and the inputs. */
void gfg_sample_gates(gfg_sampled *all, const gfg_netlist *net);

/* The samples are `scale` times those that the key stands for, plus `offset`. Those are 0 at first,
 * and their first other value is 1. For a constant, the key is 0. */
typedef struct {
    uint64_t key;
    gfg_elt scale, offset;
} gfg_likeness;

gfg_likeness gfg_likeness_of(const gfg_fq *fq, const gfg_sampled *all, gfg_term signal);

#endif
