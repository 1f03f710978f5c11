/* One instance of a module, while its gates are being made. */
#ifndef GFG_CHECK_CIRCUIT_SCOPE_H
#define GFG_CHECK_CIRCUIT_SCOPE_H

#include "check/circuit/circuit.h"
#include "check/circuit/rtlil.h"

typedef struct {
    gfg_circuit *circuit;
    const gfg_rtl_module *module;
    const char *path;  /* As a label's scope. */
    gfg_signal *wires; /* For each of the module's bits. A port is the very wire outside it. */
} gfg_instance;

/* Labels the gates that are made next. */
void gfg_instance_at(const gfg_instance *instance, const char *source);
gfg_signal gfg_instance_bit(const gfg_instance *instance, int bit);
gfg_ints gfg_instance_word(const gfg_instance *instance, gfg_ints bits);
/* What a cell's port is connected to. It is empty if there is no such port. */
gfg_ints gfg_instance_port(const gfg_instance *instance, const gfg_rtl_cell *cell,
                           const char *name);

/* Adds a driver to a wire. Anything else is left alone. */
void gfg_drive(gfg_circuit *circuit, gfg_signal wire, gfg_signal driver, bool by_process);
/* A register that loads `next` when any of up to three signals rises. */
gfg_signal gfg_register_on(gfg_circuit *circuit, gfg_signal next, gfg_ints triggers);

/* Each of these is a file of its own. */

/* Drives the outputs of one of Yosys's own cells, other than a memory's. */
void gfg_build_operator(const gfg_instance *instance, const gfg_rtl_cell *cell,
                        bool keeps_arithmetic);
/* The continuous assignments and the processes. */
void gfg_build_statements(const gfg_instance *instance);
/* The reads of the memories. It comes last, since their contents may be computed. */
void gfg_build_memories(const gfg_instance *instance);

#endif
