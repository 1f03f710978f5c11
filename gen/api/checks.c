/* The commands that run tools on Verilog: sim, synth and verify. */
#include <string.h>

#include "api/job.h"
#include "core/names.h"
#include "emit/manifest.h"
#include "flow/simulate.h"
#include "flow/synthesize.h"
#include "flow/verify.h"

static gfg_core core_in_folder(gfg_job *job) {
    return gfg_manifest_load(&job->ctx, job->arguments.at[0], gfg_job_text(job, "name", NULL));
}

void gfg_run_sim(gfg_job *job) {
    const gfg_core core = core_in_folder(job);
    const bool icarus = gfg_job_number(job, "simulator", 0);
    const gfg_simulation simulation = {icarus, gfg_job_number(job, "vectors", icarus ? 100 : 10000),
                                       gfg_job_number(job, "seed", 1),
                                       gfg_job_text(job, "waves", NULL)};
    if ((int64_t)simulation.vectors * gfg_field_width(&core.field) > GFG_MAX_FILE)
        gfg_reject(
            &job->ctx,
            "--vectors times the width of a port is over the limit of %d.\nRun several seeds.",
            GFG_MAX_FILE);
    if (simulation.waves)
        gfg_check_writable(&job->ctx, simulation.waves);
    gfg_simulate(job->result, job->arguments.at[0], &core, &simulation);
}

void gfg_run_synth(gfg_job *job) {
    const bool route = gfg_job_number(job, "route", 0);
    const char *largest_at_hand = gfg_tool_find(&job->ctx, GFG_NEXTPNR_ECP5) ? "ecp5" : "ice40";
    const char *target = gfg_job_text(job, "target", route ? largest_at_hand : "gates");
    if (route && !gfg_equal(target, "ice40") && !gfg_equal(target, "ecp5"))
        gfg_reject(&job->ctx, "--route cannot place and route for --target %s.\nUse ice40 or ecp5.",
                   target);
    const gfg_placement placement = {gfg_job_number(job, "seed", 1),
                                     (gfg_spread)gfg_job_number(job, "spread", GFG_SPREAD_AUTO)};
    if (placement.spread == GFG_SPREAD_ALWAYS && !(route && gfg_equal(target, "ecp5")))
        gfg_reject(&job->ctx, "--spread always applies only to place and route on the ECP5.\nUse "
                              "--target ecp5 --route.");
    const gfg_core core = core_in_folder(job);
    gfg_synthesize(job->result, job->arguments.at[0], &core, target, route ? &placement : NULL);
}

static void read_port_names(gfg_job *job, const char *names[GFG_PORTS]) {
    for (int port = 0; port < GFG_PORTS; port++) {
        const char *option = gfg_format(&job->ctx, "--port-%s", gfg_port_names[port]);
        names[port] = gfg_job_text(job, option + strlen("--"), gfg_port_names[port]);
        gfg_check_identifier(&job->ctx, option, names[port]);
    }
    if (gfg_equal(names[GFG_PORT_A], names[GFG_PORT_B]))
        gfg_reject(&job->ctx, "--port-a and --port-b both name %s.", names[GFG_PORT_A]);
}

void gfg_run_verify(gfg_job *job) {
    static const char *const for_files[] = {"top",    "field",  "modulus", "bit-order",
                                            "port-a", "port-b", "port-c"};
    gfg_ctx *ctx = &job->ctx;
    gfg_verification v = {.claim.probing = gfg_job_number(job, "probing", 0)};
    read_port_names(job, v.claim.ports);
    const char *first = job->arguments.at[0];
    if (job->arguments.len == 1 && !gfg_is_file(first) &&
        (gfg_is_folder(first) || !gfg_job_text(job, "top", NULL))) {
        for (int i = 0; i < GFG_LENGTH(for_files); i++)
            if (gfg_job_text(job, for_files[i], NULL))
                gfg_reject(ctx, "--%s applies to FILE.v. A folder's manifest already says that.",
                           for_files[i]);
        v.claim.core = core_in_folder(job);
        v.folder = first;
    } else {
        gfg_check_identifier(ctx, "--top", gfg_job_require(job, "top"));
        v.claim.core = gfg_plain_core(gfg_job_require(job, "top"), gfg_job_field(job));
        v.files = job->arguments.at;
        v.file_count = job->arguments.len;
    }
    if (v.claim.probing && !gfg_core_masked(&v.claim.core))
        gfg_reject(ctx, "--probing needs a folder that was generated with --shares.");
    gfg_verify(job->result, &v);
    gfg_describe_field(job->result, &v.claim.core.field);
}
