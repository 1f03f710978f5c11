/* Writes a multiplier for the AES field to the folder given, and prints its manifest. */
#include <stdio.h>

#include <gfgen.h>

int main(int argc, char **argv) {
    gfg_job *job = gfg_job_new("generate");
    if (!job)
        return GFG_FAILED;
    gfg_job_set(job, "field", "aes");
    gfg_job_set(job, "optimize", "area");
    gfg_job_set(job, "output", argc > 1 ? argv[1] : "out");
    const int status = gfg_job_run(job);
    if (status == GFG_OK)
        puts(gfg_job_result(job));
    else
        fprintf(stderr, "%s\n", gfg_job_error(job));
    gfg_job_free(job);
    return status;
}
