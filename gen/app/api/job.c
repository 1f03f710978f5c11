#include "app/api/job.h"

#include <stdlib.h>

#include "base/parallel.h"

typedef struct {
    gfg_job *job;
    const char *name, *value;
} call;

static int attempt(gfg_job *job, void (*body)(gfg_ctx *, void *), const char *name,
                   const char *value) {
    if (job->status == GFG_OK && !job->has_run)
        job->status = gfg_try(&job->ctx, body, &(call){job, name ? name : "", value});
    return job->status;
}

const char *gfg_version(void) {
    return GFG_VERSION;
}

static void start(gfg_ctx *ctx, void *argument) {
    const call *c = argument;
    c->job->command = gfg_command_named(ctx, c->name);
    c->job->values = GFG_NEW(ctx, gfg_value, gfg_option_count);
    c->job->result = gfg_json_own(ctx, json_object());
}

gfg_job *gfg_job_new(const char *command) {
    gfg_job *job = calloc(1, sizeof *job);
    if (job)
        attempt(job, start, command, NULL);
    return job;
}

static void set(gfg_ctx *ctx, void *argument) {
    const call *c = argument;
    const int index = gfg_option_named(ctx, c->job->command, c->name);
    const gfg_option *option = &gfg_options[index];
    gfg_value *value = &c->job->values[index];
    const gfg_value earlier = *value;
    *value = gfg_option_read(ctx, option, c->value);
    if (option->accumulates || option->repeats) {
        const gfg_names given = option->repeats ? (gfg_names){&value->text, 1, 0} : value->all;
        value->all = earlier.all;
        for (int i = 0; i < given.len; i++)
            GFG_PUSH(ctx, value->all, given.at[i]);
    } else if (earlier.text && !gfg_equal(earlier.text, value->text))
        gfg_note(ctx, "--%s is given as %s and then as %s. The last one counts.", option->name,
                 gfg_excerpt(ctx, earlier.text), gfg_excerpt(ctx, value->text));
}

int gfg_job_set(gfg_job *job, const char *option, const char *value) {
    return attempt(job, set, option, value);
}

static void add(gfg_ctx *ctx, void *argument) {
    const call *c = argument;
    const gfg_command *command = &gfg_commands[c->job->command];
    /* A word processor turns two hyphens into a dash. */
    const bool dashed = gfg_starts_with(c->name, "\xe2\x80\x93") ||
                        gfg_starts_with(c->name, "\xe2\x80\x94") ||
                        gfg_starts_with(c->name, "\xe2\x88\x92");
    if (c->job->arguments.len == command->most_arguments || !*c->name)
        gfg_reject(ctx, "unexpected argument \"%s\".%s\nUsage: gfgen %s %s",
                   gfg_excerpt(ctx, c->name),
                   dashed ? " An option starts with two plain hyphens."
                          : " Put quotes around a value that has spaces.",
                   command->name, command->usage);
    const char *copy = gfg_format(ctx, "%s", c->name);
    GFG_PUSH(ctx, c->job->arguments, copy);
}

int gfg_job_add(gfg_job *job, const char *argument) {
    return attempt(job, add, argument, NULL);
}

void gfg_job_watch(gfg_job *job, void (*progress)(void *user, const char *step), void *user,
                   const volatile sig_atomic_t *interrupt) {
    job->ctx.progress = progress;
    job->ctx.progress_user = user;
    job->ctx.interrupt = interrupt;
}

void gfg_job_watch_rows(gfg_job *job, void (*rows)(void *user, const char *json), void *user) {
    job->rows.show = rows;
    job->rows.user = user;
}

static void run(gfg_ctx *ctx, void *argument) {
    static void (*const runners[GFG_COMMAND_COUNT])(gfg_job *) = {
        gfg_run_generate, gfg_run_sim,     gfg_run_synth, gfg_run_verify,
        gfg_run_plan,     gfg_run_compare, gfg_run_mul};
    gfg_job *job = ((const call *)argument)->job;
    const gfg_command *command = &gfg_commands[job->command];
    if (job->arguments.len < command->least_arguments)
        gfg_reject(ctx, "an argument is missing.\nUsage: gfgen %s %s", command->name,
                   command->usage);
    ctx->threads = gfg_job_number(job, "threads", 0);
    runners[job->command](job);
}

int gfg_job_run(gfg_job *job) {
    if (job->has_run)
        return job->status;
    attempt(job, run, NULL, NULL);
    gfg_parallel_rest();
    job->has_run = true;
    if (job->status != GFG_BAD_INPUT && json_object_size(job->result) > 0)
        job->result_text = json_dumps(job->result, GFG_JSON_STYLE);
    return job->status;
}

const char *gfg_job_result(const gfg_job *job) {
    return job->result_text;
}

const char *gfg_job_error(const gfg_job *job) {
    return job->status == GFG_OK ? "" : job->ctx.job.message;
}

const char *gfg_job_notes(const gfg_job *job) {
    return job->ctx.notes;
}

void gfg_job_free(gfg_job *job) {
    if (!job)
        return;
    gfg_ctx_clear(&job->ctx);
    free(job->result_text);
    free(job);
}
