/* The commands that run tools on Verilog: sim and synth. */
#include "app/api/job.h"
#include "flow/netlist_check.h"
#include "hardware/rtl/testbench.h"
#include "output/manifest.h"

static gfg_simulation simulation_of(gfg_job *job, const gfg_claim *claim, bool icarus) {
    const gfg_spec spec = gfg_spec_of(&claim->core);
    /* By default, a core with many products, or a long schedule or loop, gets fewer vectors. */
    const int products = claim->core.formula->source ? 1 + claim->core.formula->values.len / 8
                                                     : spec.widths[GFG_PORT_A] / spec.element_width;
    const int work =
        products * (claim->parts.len || claim->core.prime.p ? claim->face.timing.interval : 1);
    const int usual = icarus ? GFG_MAX(100 / work, 10) : GFG_MAX(10000 / work, 100);
    gfg_simulation simulation = {icarus,
                                 spec.corners,
                                 gfg_job_number(job, "vectors", usual),
                                 gfg_job_number(job, "seed", 1),
                                 .waves = gfg_job_text(job, "waves", NULL),
                                 .netlist = gfg_job_value(job, "netlist").all};
    if ((int64_t)simulation.vectors * spec.widths[GFG_PORT_A] > GFG_MAX_FILE)
        gfg_reject(
            &job->ctx,
            "--vectors times the width of a port is over the limit of %d.\nRun several seeds.",
            GFG_MAX_FILE);
    if (simulation.waves)
        gfg_check_writable(&job->ctx, simulation.waves);
    simulation.all = gfg_vector_lines(&spec, simulation.vectors, (uint64_t)simulation.seed);
    simulation.few = gfg_vector_lines(&spec, GFG_STORED_VECTORS, (uint64_t)simulation.seed);
    return simulation;
}

void gfg_run_sim(gfg_job *job) {
    const gfg_claim claim = gfg_job_stored_claim(job);
    const gfg_simulation simulation =
        simulation_of(job, &claim, gfg_job_number(job, "simulator", 0));
    gfg_simulate(job->result, job->arguments.at[0], &claim.face, &simulation);
}

static bool has_inverter(const gfg_claim *claim) {
    const gfg_core *core = &claim->core;
    return core->derivation ? gfg_count_derivation(core->ctx, core->derivation).inverses > 0
                            : core->preset->operation == &gfg_invert && !claim->parts.len;
}

void gfg_run_synth(gfg_job *job) {
    const bool route = gfg_job_number(job, "route", 0);
    const char *largest_at_hand = gfg_tool_find(&job->ctx, GFG_NEXTPNR_ECP5) ? "ecp5" : "ice40";
    const char *liberty = gfg_job_text(job, "liberty", NULL),
               *target = gfg_job_text(job, "target",
                                      liberty ? "liberty"
                                      : route ? largest_at_hand
                                              : "gates");
    if (liberty && (route || gfg_job_text(job, "target", NULL)))
        gfg_reject(&job->ctx,
                   "--liberty names the cells to map to, so it cannot be combined with %s.\nOmit "
                   "one of them.",
                   route ? "--route" : "--target");
    if (route && !gfg_equal(target, "ice40") && !gfg_equal(target, "ecp5"))
        gfg_reject(&job->ctx, "--route cannot place and route for --target %s.\nUse ice40 or ecp5.",
                   target);
    const gfg_placement placement = {gfg_job_number(job, "seed", 1),
                                     (gfg_spread)gfg_job_number(job, "spread", GFG_SPREAD_AUTO)};
    if (placement.spread == GFG_SPREAD_ALWAYS && !(route && gfg_equal(target, "ecp5")))
        gfg_reject(&job->ctx, "--spread always applies only to place and route on the ECP5.\nUse "
                              "--target ecp5 --route.");
    const gfg_claim claim = gfg_job_stored_claim(job);
    if (claim.face.has_cells && !route && !liberty && !gfg_job_text(job, "target", NULL))
        target = "xilinx";
    if (claim.face.has_cells && !gfg_equal(target, "xilinx") && !gfg_equal(target, "ultrascale"))
        gfg_reject(&job->ctx, "this core uses LUT6_2 cells, which only Xilinx devices have.\nUse "
                              "--target xilinx, or generate without --dual-luts.");
    const json_t *manifest = gfg_manifest_peek(&job->ctx, job->arguments.at[0], claim.face.name);
    const char *device = gfg_json_string(manifest, "device"),
               *packed_for = device ? device : gfg_json_string(manifest, "target");
    if (device && gfg_starts_with(target, "lut"))
        gfg_note(&job->ctx,
                 "the fabric %s has no carry chains, and this core is made of adders. For its LUTs "
                 "on a device, use --target %s.",
                 target, gfg_excerpt(&job->ctx, device));
    if (!gfg_job_text(job, "target", NULL) && gfg_equal(target, "gates") && packed_for &&
        gfg_json_int(manifest, "luts"))
        gfg_note(&job->ctx,
                 "this core is packed for LUTs, and these are its gates. To count its LUTs, add "
                 "--target %s.",
                 gfg_excerpt(&job->ctx, packed_for));
    const gfg_library library =
        liberty ? gfg_library_load(&job->ctx, gfg_job_value(job, "liberty").all) : (gfg_library){0};
    if (liberty && claim.face.timing.latency && !library.has_flip_flop)
        gfg_reject(
            &job->ctx,
            "%s has no flip-flop, and this core is clocked.\nGive a library that has one, or "
            "repeat --liberty for the file with its flip-flops.",
            liberty);
    const gfg_synthesis how = {target,
                               route ? &placement : NULL,
                               claim.cell_q ? gfg_title_of(&claim.core.field).q : 0,
                               claim.cell_q,
                               .has_any_gates = has_inverter(&claim) && claim.cell_q == 2,
                               .has_blocks = gfg_json_int(manifest, "dsps") > 0,
                               .library = liberty ? &library : NULL};
    const bool checks = gfg_job_number(job, "check", 0),
               has_icarus =
                   gfg_tool_find(&job->ctx, GFG_IVERILOG) && gfg_tool_find(&job->ctx, GFG_VVP);
    if (checks && !has_icarus)
        gfg_tool_path(&job->ctx, GFG_VERILATOR);
    gfg_synthesize(job->result, job->arguments.at[0], &claim.face, &how);
    if (!claim.cell_q && json_object_get(manifest, "q"))
        gfg_json_put(&job->ctx, job->result, "{s:O, s:O}", "q", json_object_get(manifest, "q"),
                     "cell_q", json_object_get(manifest, "q"));
    if (checks)
        gfg_check_netlists(job->result, job->arguments.at[0], &claim.face, &how,
                           simulation_of(job, &claim, has_icarus));
}
