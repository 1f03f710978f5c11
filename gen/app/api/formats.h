/* The files that --format adds to the Verilog. */
#ifndef GFG_APP_API_FORMATS_H
#define GFG_APP_API_FORMATS_H

#include "app/api/destination.h"
#include "app/api/job.h"

/* A finished core. */
typedef struct {
    const gfg_design *design;

    const json_t *manifest;
    const char *options; /* The command that builds its circuit. */
} gfg_built;

/* Whether the job asks for a format that a circuit of integers cannot have. */
bool gfg_formats_need_gates(const gfg_job *job);
/* Rejects a format that does not suit the request, and fails if its files cannot be written. */
void gfg_check_formats(gfg_job *job, const gfg_destination *d, const gfg_request *request);

/* `options`, and the words that ask for this job's files. */
const char *gfg_whole_command(const gfg_job *job, const gfg_destination *d, const char *options);
/* Adds the files that the job asks for. Any other that an earlier run left is stale, unless this
 * core would give the same. */
void gfg_add_formats(const gfg_job *job, gfg_destination *d, const gfg_built *core);

#endif
