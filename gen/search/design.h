/* A design, and the seam between the search and the data paths.
 *
 * A data path is one way to make circuits: of gates, or of words. Nothing above this seam knows
 * which one made a design. */
#ifndef GFG_SEARCH_DESIGN_H
#define GFG_SEARCH_DESIGN_H

#include "check/proof/claim.h"
#include "search/goal.h"

typedef struct gfg_data_path gfg_data_path;

/* The first member of each data path's own record. */
typedef struct {
    const gfg_data_path *path;
    gfg_request request; /* With the shape and the stages that it got. */
    gfg_cost cost;
    gfg_claim claim; /* A sketch has none. */
    int family;      /* A shortlist may take only the best of each. */
} gfg_design;

typedef GFG_VEC(gfg_design *) gfg_designs;

typedef struct {
    gfg_request request;
    gfg_goal goal;
    gfg_design *best;       /* NULL while there is none. It may break a bound. */
    GFG_VEC(gfg_cost) seen; /* Of every circuit that a user could have had instead. */
    bool is_second_choice;  /* For another objective, another data path would have built it. */
} gfg_search;

/* The boxes of a block diagram. */
typedef enum {
    GFG_BOX_A,
    GFG_BOX_B,
    GFG_BOX_PRODUCTS,
    GFG_BOX_RESULT,
    GFG_BOX_WHOLE,
    GFG_BOXES
} gfg_diagram_box;

/* A design in words for people, for the head of its Verilog and for its datasheet. */
typedef struct {
    const char *method; /* One line. */
    gfg_names remarks;
    const char *legend;         /* On how to read the Verilog, or NULL. */
    const char *depth_scope;    /* What a bound on the depth counts, and what not. */
    const char *factors, *sums; /* What is multiplied and added, such as "in GF(2)". */
    const char *scalers;        /* What multiplies by a constant. */
    gfg_names boxes[GFG_BOXES];
    const int *boxes_by_stage; /* A bit for each box that has logic there. It may be NULL. */
    /* For each equation of a derived core, the stage that finishes it, or 0 if it takes no logic.
     */
    const int *value_stages;
    bool has_places, changes_basis;
} gfg_account;

struct gfg_data_path {
    bool (*suits)(const gfg_request *request);
    /* Lists its candidates, measures them, and enters those that may win. */
    void (*explore)(gfg_search *search);
    /* What to tell the user if it entered none. */
    const char *(*refusal)(const gfg_request *request);
    /* For a design without registers: the fewest stages of so many levels, or with 0 of one cell;
     * and the whole design with so many stages, which may be 0. */
    int (*stages_for)(const gfg_design *logic, int levels);
    gfg_design *(*with_stages)(const gfg_design *logic, int stages);
    /* The same circuit, as a whole design for a formula that equals its preset. See
     * gfg_preset_match. */
    gfg_design *(*adopt)(const gfg_design *design, const gfg_core *core, const int *inputs);
    /* Finishes the winner. Returns whether its claim is proved. */
    bool (*prove)(gfg_design *design);
    /* The Verilog of one of the modules that gfg_tops_of lists, and of all below it. */
    void (*write)(gfg_text *out, const gfg_design *design, int top);
    gfg_account (*account)(const gfg_design *design);
    /* Adds its own keys to a manifest. */
    void (*describe)(json_t *manifest, const gfg_design *design);
    /* The rest may be NULL. The first adds keys and notes on how other options would do. The second
     * gives the two-input gates of the arithmetic, or 0 if synthesis decides those. */
    void (*advise)(json_t *manifest, const gfg_search *search);
    int (*count_gates)(const gfg_design *design);
    bool (*has_inverter)(const gfg_core *core); /* For an inverse within a formula. */
};

#endif
