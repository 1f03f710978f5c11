/* libgfgen: the commands of gfgen, as a library.
 *
 * A job is one command with its options, named and spelled as on the command line. The library
 * never prints and never exits. Separate jobs share no state. */
#ifndef GFGEN_H
#define GFGEN_H

#include <signal.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Statuses. They are the program's exit statuses too. */
enum {
    GFG_OK = 0,
    GFG_FAILED = 1,   /* A check or a tool failed. */
    GFG_BAD_INPUT = 2 /* Nothing was written. */
};

typedef struct gfg_job gfg_job;

const char *gfg_version(void);

/* `command` is "generate", "sim", "synth", "verify", "plan", "compare" or "mul". Returns NULL only
 * if memory runs out. The first error of any call on a job stays, and gfg_job_run returns it, so it
 * is enough to check that call. All strings are copied. */
gfg_job *gfg_job_new(const char *command);
/* Sets an option by its long name, without the dashes. A flag takes NULL. */
int gfg_job_set(gfg_job *job, const char *option, const char *value);
/* Adds an argument that is not an option: a folder, a file or an operand. */
int gfg_job_add(gfg_job *job, const char *argument);

/* `progress` is told of each long step. The job stops soon after *interrupt becomes nonzero, which
 * a signal handler may do. Either may be NULL. */
void gfg_job_watch(gfg_job *job, void (*progress)(void *user, const char *step), void *user,
                   const volatile sig_atomic_t *interrupt);

/* `rows` gets the result so far, as JSON, each time that compare --frontier has measured a shape.
 */
void gfg_job_watch_rows(gfg_job *job, void (*rows)(void *user, const char *json), void *user);

/* Runs the job. A second call only repeats the status. */
int gfg_job_run(gfg_job *job);
/* The JSON that --json prints, or NULL if the job failed before it had a result. */
const char *gfg_job_result(const gfg_job *job);
/* The cause of a failure and the way out, or "". */
const char *gfg_job_error(const gfg_job *job);
/* Remarks that change neither the result nor the status, such as how an ambiguous option was read.
 * Each is a line that ends in a newline. It is "" if there are none. */
const char *gfg_job_notes(const gfg_job *job);
/* Frees the job and the strings that it returned. Accepts NULL. */
void gfg_job_free(gfg_job *job);

#ifdef __cplusplus
}
#endif

#endif
