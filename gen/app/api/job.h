/* The inside of a job, for the commands. */
#ifndef GFG_APP_API_JOB_H
#define GFG_APP_API_JOB_H

#include "app/api/gfgen.h"
#include "app/api/options.h"
#include "base/json.h"
#include "search/design.h"

struct gfg_job {
    gfg_ctx ctx;
    int status;
    bool has_run;
    gfg_command_id command;
    gfg_value *values; /* One for each row of the option table. */
    GFG_VEC(const char *) arguments;
    json_t *result;
    char *result_text;
    struct {
        void (*show)(void *user, const char *json); /* Or NULL. */
        void *user;
    } rows;
};

/* An option that was not given, or that the command does not take, has no text and the number 0. */
gfg_value gfg_job_value(const gfg_job *job, const char *option);
const char *gfg_job_text(const gfg_job *job, const char *option, const char *otherwise);
int gfg_job_number(const gfg_job *job, const char *option, int otherwise);
/* For an option that takes several choices. */
bool gfg_job_has_choice(const gfg_job *job, const char *option, const char *choice);
/* Rejects the job if the option was not given. */
const char *gfg_job_require(gfg_job *job, const char *option);

/* core_options.c: a plain product in the field that --field and --bit-order name, with this modulus
 * or NULL; and then all else that it computes. */
gfg_core gfg_job_plain_core(gfg_job *job, const char *modulus);
gfg_core gfg_job_core(gfg_job *job, gfg_core plain);
/* The first option that applies only to gates, and why. NULL if there is none. */
const char *gfg_option_for_gates(gfg_job *job, const char **reason);
/* The core that the options name, in a module with no clock. */
gfg_claim gfg_job_claim(gfg_job *job, const char *name);

/* formula_options.c: the first rejects the options that a formula takes the place of. The second
 * gives a core in the user's field and basis that formula, and its derivation. */
bool gfg_job_has_formula(gfg_job *job);
gfg_core gfg_job_formula(gfg_job *job, gfg_core core);

/* request.c: the data paths, in the order in which they are asked. NULL ends it. */
extern const gfg_data_path *const gfg_data_paths[];
/* Everything that shapes a core. Rejects options that do not go together. */
gfg_request gfg_job_request(gfg_job *job);
/* The design in the folder that the first argument names. */
gfg_claim gfg_job_stored_claim(gfg_job *job);
/* Rejects a field whose base is too large for curves. */
void gfg_check_curve_helps(const gfg_field *field);

/* canonical.c: the command that builds the design again, without its name, folder and exports. */
const char *gfg_canonical_command(gfg_job *job, const gfg_design *design, const json_t *manifest);

/* Each fills job->result. */
void gfg_run_generate(gfg_job *job);
void gfg_run_sim(gfg_job *job);
void gfg_run_synth(gfg_job *job);
void gfg_run_verify(gfg_job *job);
void gfg_run_plan(gfg_job *job);
void gfg_run_compare(gfg_job *job);
void gfg_run_mul(gfg_job *job);

#endif
