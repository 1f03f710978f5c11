/* From a circuit with registers to a *subject*: one without, whose ports are a core's data ports in
 * the order of gfg_port. The proof judges subjects. */
#ifndef GFG_CHECK_CIRCUIT_CLOCKED_H
#define GFG_CHECK_CIRCUIT_CLOCKED_H

#include "check/circuit/conditions.h"
#include "check/circuit/obstacle.h"
#include "check/circuit/rebuild.h"

/* An elaborated circuit without its wires, and with its constants folded and its ties applied. Its
 * ports lose their padding, and a result whose padding is not 0 is all ones, which is no element.
 * It keeps what the outputs depend on, or all gates. */
gfg_circuit *gfg_simplify(const gfg_circuit *elaborated, const gfg_conditions *conditions,
                          bool all_gates);

/* The rest take a simplified circuit, whose ports fit the interface and the conditions. */

/* Starts a subject. The operands are mapped, and all other inputs are unknown for `cause`. */
gfg_rebuilder gfg_subject_begin(const gfg_circuit *circuit, gfg_ints order,
                                const gfg_interface *face, const gfg_conditions *conditions,
                                gfg_cause cause);
/* The signals of a port. There are none if there is no such port. */
gfg_ints gfg_port_signals(const gfg_circuit *circuit, const char *name);
/* Whether a register loads at the rising edges of a one-bit port. Puts the other signals that load
 * it in `others`, or GFG_LOW. */
bool gfg_is_clocked_by(gfg_signal others[3], const gfg_circuit *circuit, const gfg_gate *reg,
                       gfg_ints clock);
/* Whether a signal is that of a register, not inverted, which only the rising edge of clk loads. */
bool gfg_is_plain_register(const gfg_circuit *c, gfg_signal signal);

typedef struct {
    gfg_signal enable, value;
} gfg_loading;

/* What the register at this gate loads, and when. */
gfg_loading gfg_loading_of(const gfg_circuit *c, int index);
/* For each gate, whether a port a, b, d or r reaches it in any cycle. */
bool *gfg_data_gates(const gfg_circuit *circuit);

/* unroll.c: runs the circuit cycle by cycle, from an unknown state. Its control then folds away.
 * It keeps what the result depends on, or all gates and the conditions of every cycle. */
gfg_circuit *gfg_unroll(const gfg_circuit *circuit, const gfg_interface *face,
                        const gfg_conditions *conditions, bool all_gates);

typedef struct {
    gfg_circuit *subject;
    gfg_signal enable;   /* In the simplified circuit. It is high if the registers have none. */
    gfg_obstacle timing; /* If a path to the result has not as many registers as the latency. */
} gfg_delayed;

/* delays.c: takes each register for a delay, which is sound if all of them move together and every
 * path has as many. That covers a stall of any length, also with a late enable. A masked core keeps
 * all its gates. */
gfg_delayed gfg_as_delays(const gfg_circuit *circuit, const gfg_interface *face,
                          const gfg_conditions *conditions);

#endif
