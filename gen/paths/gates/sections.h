/* Divides each module's gates into sections that a reader can name. */
#ifndef GFG_PATHS_GATES_SECTIONS_H
#define GFG_PATHS_GATES_SECTIONS_H

#include "paths/gates/design.h"

/* A gate belongs to a place if it serves that place alone, and otherwise to a step. */
typedef struct {
    const gfg_netlist *net;
    /* Each node's section. Within a module, no node reads one of a higher number. */
    int *numbers;
} gfg_sections;

gfg_sections gfg_sections_of(const gfg_netlist *net);
/* The gates by section, and otherwise in the order given. */
gfg_ints gfg_sections_sort(const gfg_sections *sections, gfg_ints gates);
/* The comment for the section of a node. */
const char *gfg_section_heading(const gfg_sections *sections, int node);

#endif
