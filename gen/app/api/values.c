/* The values of a job's options. */
#include "app/api/job.h"

gfg_value gfg_job_value(const gfg_job *job, const char *option) {
    const int index = gfg_option_find(job->command, option);
    return index < 0 ? (gfg_value){0} : job->values[index];
}

const char *gfg_job_text(const gfg_job *job, const char *option, const char *otherwise) {
    const char *text = gfg_job_value(job, option).text;
    return text ? text : otherwise;
}

int gfg_job_number(const gfg_job *job, const char *option, int otherwise) {
    const gfg_value value = gfg_job_value(job, option);
    return value.text ? value.number : otherwise;
}

bool gfg_job_has_choice(const gfg_job *job, const char *option, const char *choice) {
    const gfg_names all = gfg_job_value(job, option).all;
    for (int i = 0; i < all.len; i++)
        if (gfg_equal(all.at[i], choice))
            return true;
    return false;
}

const char *gfg_job_require(gfg_job *job, const char *option) {
    const char *text = gfg_job_value(job, option).text;
    const gfg_command *command = &gfg_commands[job->command];
    if (!text)
        gfg_reject(&job->ctx, "--%s is missing.\nExample: gfgen %s %s", option, command->name,
                   command->example);
    return text;
}
