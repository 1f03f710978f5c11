/* Checks the structure of domain-oriented masking, at any size.
 *
 * Before the registers, a node sees at most one share i of a and one share j of b. A register with
 * i != j holds such a value plus one mask, which nothing else reads but one register of (j, i).
 * After the registers, a node reads only those of one i, and so does share i of the result.
 *
 * A core with a latency above 1 has other registers too, which only delay what they hold. With
 * HPC1, nothing reads a bit of b until it is registered with one mask for each other share. */
#ifndef GFG_CHECK_PROOF_DOMAINS_H
#define GFG_CHECK_PROOF_DOMAINS_H

#include "gates/netlist/netlist.h"

/* Returns NULL if all that holds. Otherwise sets *culprit, and returns what is wrong with it. */
const char *gfg_check_domains(const gfg_netlist *net, const gfg_core *core, int latency,
                              int *culprit);

#endif
