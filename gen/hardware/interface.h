/* A module from outside: its name, its ports and their timing, in wires and cycles alone. */
#ifndef GFG_HARDWARE_INTERFACE_H
#define GFG_HARDWARE_INTERFACE_H

#include "base/files.h"
#include "base/json.h"
#include "hardware/timing.h"

/* The buses: the data ports that every circuit is built and proved on. The operands come first,
 * then the masks, and last the result. */
typedef enum { GFG_PORT_A, GFG_PORT_B, GFG_PORT_D, GFG_PORT_R, GFG_PORT_C, GFG_PORTS } gfg_port;
enum { GFG_FACTORS = GFG_PORT_D, GFG_OPERANDS = GFG_PORT_R, GFG_INPUTS = GFG_PORT_C };

extern const char *const gfg_port_names[GFG_PORTS];
extern const char *const gfg_sideband_names[2]; /* The input, and the output. */

/* A port as the user sees it. It is a whole bus, or some wires of one. */
typedef struct {
    const char *name, *meaning;
    gfg_port bus;
    int first, width; /* In one share, before it is prepared. */
    bool is_bus;      /* It has the name of its bus, and all of it. */
} gfg_named_port;

typedef GFG_VEC(gfg_named_port) gfg_named_ports;

/* Whether any is more than a bus under its own name. */
static inline bool gfg_hides_buses(gfg_named_ports ports) {
    for (int i = 0; i < ports.len; i++)
        if (!ports.at[i].is_bus)
            return true;
    return false;
}

typedef struct {
    gfg_ctx *ctx;
    const char *name;
    int widths[GFG_PORTS]; /* With all shares. It is 0 for a port that the module does not have. */
    int shares;
    gfg_timing timing;
    /* Port b takes what NAME_prepare makes of each of so many values, if any, of this width. */
    struct {
        int count, width;
    } prepared;
    bool has_cells;        /* It uses Xilinx's LUT6_2, which NAME_cells.v models. */
    gfg_named_ports named; /* A bus with none of these is a port itself. */
} gfg_interface;

typedef struct {
    const char *name;
    int width; /* 0 for a single wire that is not a vector. */
    bool is_output;
} gfg_terminal;

typedef GFG_VEC(gfg_terminal) gfg_terminals;

/* Every port of the module, in order. */
gfg_terminals gfg_ports_of(const gfg_interface *face);
/* NULL for the control's ports, and for the masks. */
const gfg_named_port *gfg_named_port_in(const gfg_interface *face, const char *name);
/* The letters of the operands and then the result's, and the same for people: "a, b and c". */
const char *gfg_value_letters(const gfg_interface *face);
const char *gfg_value_list(const gfg_interface *face);

/* Adds its keys to a manifest. */
void gfg_describe_interface(json_t *manifest, const gfg_interface *face);

/* The modules that a folder has a file NAME.v for: the core, and then any NAME_prepare. */
typedef struct {
    const char *name;
    gfg_terminals ports;
} gfg_top;

typedef GFG_VEC(gfg_top) gfg_tops;

gfg_tops gfg_tops_of(const gfg_interface *face);
/* Those, and then any NAME_cells.v. */
gfg_names gfg_circuit_files(const gfg_interface *face);

#endif
