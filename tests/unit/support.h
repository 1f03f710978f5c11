/* Each test gets a fresh context. A failure that it does not expect fails the test. */
#ifndef GFG_TESTS_SUPPORT_H
#define GFG_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/text.h"
#include "check/proof/proof.h"
#include "paths/gates/design.h"
#include "search/search.h"

typedef struct {
    void (*body)(gfg_ctx *ctx);
} test_case;

void run_test_case(void **state);
#define TEST(function)                                       \
    {                                                        \
#function, run_test_case, NULL, NULL, &(test_case) { \
            function                                         \
        }                                                    \
    }

/* By a span, so not by the elimination behind the solver and the kernel. */
int rank_of(gfg_mat a);

/* An unmasked, combinational request with every default. */
gfg_request request_for(gfg_ctx *ctx, const char *field);
/* Builds, which also proves. */
gfg_gate_design build_design(gfg_request request);
/* The same on any data path. It is NULL if no construction applies. */
gfg_design *best_for(const gfg_request *request, const gfg_data_path *path);
/* The coefficients on each bus, in the test vector with this number. */
void draw_vector(gfg_elt *values[GFG_PORTS], const gfg_spec *spec, const gfg_core *core, int index,
                 gfg_random *random);
/* Evaluates the netlist node by node on random inputs, apart from the proof's machinery. */
bool computes(const gfg_netlist *net, const gfg_core *core, int vectors);
gfg_proof prove(const gfg_netlist *net, const gfg_core *core);

/* All that Verilator and Icarus have to say with every warning on. */
const char *lint(gfg_text verilog);
/* The test bench holds a core's ports, its timing and its results. */
const char *bench_of(const gfg_claim *claim);

#endif
