/* How a module is driven while it computes one result. */
#ifndef GFG_CHECK_CIRCUIT_CONDITIONS_H
#define GFG_CHECK_CIRCUIT_CONDITIONS_H

#include "algebra/field/number.h"
#include "hardware/interface.h"

enum { GFG_MAX_LATENCY = 65536 };

typedef enum { GFG_CLOCK, GFG_RESET, GFG_START, GFG_TIE } gfg_duty;

/* An input that is not an operand. `value` is its tie, or the level at which it is active. */
typedef struct {
    const char *port;
    gfg_duty duty;
    gfg_bits value;
} gfg_condition;

/* With a reset, one cycle of it comes first. Then come the operands and the start, for one cycle,
 * and the result is judged after `latency` rising edges. */
typedef struct {
    const char
        *ports[GFG_PORTS]; /* The module's names for the data ports, or NULL for the usual. */
    GFG_VEC(gfg_condition) list;
    int latency;
    int wait;    /* The operands stay for so many more cycles, */
    int b_cycle; /* and b comes so many cycles after the others. */
    /* On the module's own port, each digit of so many bits has so many zeros above it. */
    int digit_bits, padding[GFG_PORTS];
    bool any_data; /* After the reset, only the registers that no data reaches are known. */
} gfg_conditions;

static inline const char *gfg_data_port(const gfg_conditions *conditions, gfg_port port) {
    return conditions->ports[port] ? conditions->ports[port] : gfg_port_names[port];
}

static inline bool gfg_condition_bit(const gfg_condition *condition, int i) {
    return i < condition->value.len && condition->value.at[i];
}

/* The first with this duty, or NULL. */
static inline const gfg_condition *gfg_condition_for(const gfg_conditions *conditions,
                                                     gfg_duty duty) {
    for (int i = 0; i < conditions->list.len; i++)
        if (conditions->list.at[i].duty == duty)
            return &conditions->list.at[i];
    return NULL;
}
/* How a generated core computes one result. */
gfg_conditions gfg_own_conditions(const gfg_interface *face);

#endif
