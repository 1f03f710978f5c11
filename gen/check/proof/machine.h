/* Runs the code of program.h on lanes. Most of a proof's time is spent here. */
#ifndef GFG_CHECK_PROOF_MACHINE_H
#define GFG_CHECK_PROOF_MACHINE_H

#include "check/proof/lanes.h"
#include "check/proof/program.h"

typedef struct {
    gfg_lanes lanes;
    uint64_t *vectors;
    gfg_elt *scalars;
    int spare;            /* A slot for the machine's own use. */
    const uint8_t *times; /* Entry (k, d, f) is digit d of k times the digit f's unit. */
} gfg_machine;

/* All slots start as zeros, but for GFG_ONES. */
gfg_machine gfg_machine_new(gfg_lanes lanes, int slots, int scalars);

static inline uint64_t *gfg_machine_slot(const gfg_machine *machine, int slot) {
    return machine->vectors + (ptrdiff_t)slot * machine->lanes.words;
}

/* Writes a sum to a slot that it does not read. */
void gfg_machine_sum(const gfg_machine *machine, int slot, const gfg_addend *addends, int count);
/* The value that every lane of an addend has, or -1 if they differ. */
int gfg_machine_uniform(const gfg_machine *machine, gfg_addend addend);

/* Returns 0 when done. A product in which neither factor is uniform goes lane by lane, which is
 * slow if q > p. Unless `patient`, the run stops there instead, and returns that product's node. */
int gfg_machine_run(const gfg_machine *machine, const gfg_code *code, bool patient);

#endif
