#include "check/proof/samples.h"

#include <string.h>

#include "algebra/field/row.h"

enum { BYTES = sizeof(gfg_samples) };

gfg_samples gfg_constant_samples(const gfg_fq *fq, gfg_elt k) {
    gfg_samples out;
    memset(out.at, fq->q == 2 ? k * UINT8_MAX : k, BYTES);
    return out;
}

gfg_samples gfg_random_samples(const gfg_fq *fq, gfg_random *random) {
    gfg_samples out;
    for (int i = 0; i < BYTES; i++)
        out.at[i] = (gfg_elt)gfg_random_below(random, fq->q == 2 ? UINT8_MAX + 1 : fq->q);
    return out;
}

void gfg_add_samples_times(const gfg_fq *fq, gfg_samples *x, gfg_elt k, const gfg_samples *y) {
    if (k && fq->q > 2)
        gfg_axpy(fq, x->at, k, y->at, BYTES);
    else if (k)
        for (int i = 0; i < BYTES; i++)
            x->at[i] ^= y->at[i];
}

gfg_samples gfg_samples_of(const gfg_fq *fq, const gfg_sampled *all, gfg_term signal) {
    gfg_samples out = {{0}};
    gfg_add_samples_times(fq, &out, signal.k, &all->at[signal.index]);
    return out;
}

void gfg_sample_gates(gfg_sampled *all, const gfg_netlist *net) {
    const gfg_fq *fq = net->fq;
    while (all->len < net->nodes.len) {
        const gfg_node *node = &net->nodes.at[all->len];
        gfg_samples x = gfg_samples_of(fq, all, node->x);
        if (node->op == GFG_MUL) {
            const gfg_samples y = gfg_samples_of(fq, all, node->y);
            for (int i = 0; i < BYTES; i++)
                x.at[i] = fq->q == 2 ? x.at[i] & y.at[i] : fq->mul[x.at[i]][y.at[i]];
        } else
            gfg_add_samples_times(fq, &x, node->y.k, &all->at[node->y.index]);
        GFG_PUSH(fq->ctx, *all, x);
    }
}

gfg_likeness gfg_likeness_of(const gfg_fq *fq, const gfg_sampled *all, gfg_term signal) {
    gfg_samples x = gfg_samples_of(fq, all, signal);
    gfg_likeness out = {.scale = 1, gfg_sample_at(fq, &x, 0)};
    gfg_add_samples_times(fq, &x, fq->neg[out.offset], all->at);
    const gfg_elt first = fq->q > 2 ? gfg_normalize(fq, x.at, BYTES) : 1;
    out.scale = first ? first : 1;
    for (int i = 0; i < BYTES; i += (int)sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, x.at + i, sizeof word);
        out.key = gfg_mix(out.key ^ word);
    }
    return out;
}
