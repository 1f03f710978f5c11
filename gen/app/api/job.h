/* The inside of a job, for the commands. */
#ifndef GFG_APP_API_JOB_H
#define GFG_APP_API_JOB_H

#include "app/api/frontier.h"
#include "app/api/gfgen.h"
#include "app/api/options.h"
#include "base/json.h"
#include "search/design.h"
#include "search/word_design.h"

struct gfg_job {
    gfg_ctx ctx;
    int status;
    bool has_run;
    gfg_command_id command;
    gfg_value *values; /* One for each row of the option table. */
    GFG_VEC(const char *) arguments;
    json_t *result;
    char *result_text;
    gfg_row_watcher rows;
};

/* An option that was not given, or that the command does not take, has no text and the number 0. */
gfg_value gfg_job_value(const gfg_job *job, const char *option);
const char *gfg_job_text(const gfg_job *job, const char *option, const char *otherwise);
int gfg_job_number(const gfg_job *job, const char *option, int otherwise);
/* For an option that takes several choices. */
bool gfg_job_has_choice(const gfg_job *job, const char *option, const char *choice);
/* Rejects the job if the option was not given. */
const char *gfg_job_require(gfg_job *job, const char *option);

/* The field that --field, --modulus and --bit-order name. */
gfg_field gfg_job_field(gfg_job *job);
/* core_options.c: the operation, the basis and the sharing in that field. */
gfg_core gfg_job_core(gfg_job *job, gfg_field field);
/* The design in the folder that the first argument names. */
gfg_claim gfg_job_stored_claim(gfg_job *job);
/* Rejects a field whose base is too large for curves. */
void gfg_check_curve_helps(const gfg_field *field);
/* Everything that shapes a multiplier. Rejects options that do not go together. */
gfg_request gfg_job_request(gfg_job *job);

/* The one that --target names, or NULL for gates, lut4 and lut6. */
const gfg_device *gfg_job_device(const gfg_job *job);
/* A bound implies area, and so does a clock rate unless the user says otherwise. */
gfg_objective gfg_job_objective(gfg_job *job);
/* Returns the levels, or 0. With those or a clock rate, the shape has the most stages that there
 * can be. */
int gfg_job_shape(gfg_job *job, gfg_shape *shape);
/* Rejects a --reset-style or a --name that does not suit these ports. */
void gfg_job_check_interface(gfg_job *job, const gfg_interface *face);
/* Sets the power too, unless the operation has none. The field is GF(q^n). */
const gfg_operation *gfg_job_operation(gfg_job *job, int *power, uint64_t q, int n);
/* Whether the text of --constant is one. */
bool gfg_is_power_of_x(int *exponent, gfg_ctx *ctx, const char *text);
/* Where the native basis is named without a multiplier that could pick it. */
_Noreturn void gfg_reject_native(gfg_ctx *ctx);
gfg_sharing gfg_job_sharing(const gfg_job *job);

/* word_options.c: whether only a data path of integers can be what the options name. */
bool gfg_job_needs_words(gfg_job *job);
/* These reject the options that such a data path cannot have. */
gfg_word_core gfg_job_word_core(gfg_job *job);
gfg_word_request gfg_job_word_request(gfg_job *job);
/* Whether they would take this job, whose field is small. */
bool gfg_job_allows_words(gfg_job *job, const gfg_core *core);
/* The core that the options name, in a module with no clock. */
gfg_claim gfg_job_claim(gfg_job *job, const char *name);

/* canonical.c: the command that builds the design again, without its name, folder and exports. */
const char *gfg_canonical_command(gfg_job *job, const gfg_design *design);
const char *gfg_canonical_word_command(gfg_job *job, const gfg_word_request *request);

/* Each fills job->result. */
void gfg_run_generate(gfg_job *job);
void gfg_run_sim(gfg_job *job);
void gfg_run_synth(gfg_job *job);
void gfg_run_verify(gfg_job *job);
void gfg_run_plan(gfg_job *job);
void gfg_run_compare(gfg_job *job);
void gfg_run_mul(gfg_job *job);

#endif
