/* From --formula and --formula-file to a core. */
#include "app/api/job.h"
#include "spec/derive/derive.h"
#include "spec/language/limits.h"
#include "spec/language/parse.h"

bool gfg_job_has_formula(gfg_job *job) {
    static const char *const replaced[] = {"operation", "terms",    "lanes",  "addend",
                                           "power",     "constant", "to",     "to-bit-order",
                                           "port-a",    "port-b",   "port-c", "port-d"};
    const bool in_text = gfg_job_text(job, "formula", NULL),
               in_file = gfg_job_text(job, "formula-file", NULL);
    if (in_text && in_file)
        gfg_reject(&job->ctx,
                   "--formula and --formula-file cannot be combined.\nOmit one of them.");
    for (int i = 0; (in_text || in_file) && i < GFG_LENGTH(replaced); i++)
        if (gfg_job_text(job, replaced[i], NULL))
            gfg_reject(&job->ctx,
                       "--%s cannot be combined with a formula, which itself says what to compute "
                       "and names the ports.\nOmit one of them.",
                       replaced[i]);
    return in_text || in_file;
}

static gfg_text source_of(gfg_job *job) {
    gfg_ctx *ctx = &job->ctx;
    const char *text = gfg_job_text(job, "formula", NULL);
    if (!text)
        return gfg_read_file(ctx, gfg_job_text(job, "formula-file", NULL),
                             2 * GFG_MOST_FORMULA_BYTES);
    if (gfg_is_file(text))
        gfg_reject(ctx, "--formula takes the text itself, and %s is a file.\nUse --formula-file.",
                   gfg_excerpt(ctx, text));
    gfg_text out = gfg_text_new(ctx);
    gfg_print(&out, "%s", text);
    return out;
}

/* One that cancels out counts too. */
static void note_idle_inputs(const gfg_core *core) {
    const int *readers = gfg_equation_readers(core->ctx, core->derivation), *own = readers;
    bool has_any = false;
    for (int v = 0; v < core->derivation->inputs; v++)
        has_any |= readers[v] > 0;
    if (!has_any)
        gfg_reject(core->ctx,
                   "no output of the formula depends on an input, so there is nothing to "
                   "compute.\nCheck it: a + a is 0 in a binary field, and so is a - a in any.");
    for (const gfg_formula_port *port = core->formula->ports.at; port->bus != GFG_PORT_C;
         own += port++->count) {
        int idle = 0, first = 0;
        for (int i = 0; i < port->count; i++)
            first = !own[i] && !idle++ ? i : first;
        if (idle == port->count)
            gfg_note(core->ctx, "the input %s reaches no output. It is a port all the same.",
                     port->name);
        else if (idle)
            gfg_note(core->ctx, "the input %s[%d] reaches no output%s.", port->name, first,
                     idle > 1
                         ? gfg_format(core->ctx, ", and nor do %d more of its elements", idle - 1)
                         : "");
    }
}

static void note_wide_inverse(const gfg_core *core) {
    for (int v = 0; core->field.fq && gfg_core_width(core) > GFG_MAX_PARALLEL_INVERTER &&
                    v < core->formula->values.len;
         v++)
        if (core->formula->values.at[v].op == GFG_VALUE_INVERSE)
            gfg_note(core->ctx,
                     "in a field of more than %d bits, an inverse is a chain of products. "
                     "--operation invert takes one multiplier, and many cycles.",
                     GFG_MAX_PARALLEL_INVERTER);
}

gfg_core gfg_job_formula(gfg_job *job, gfg_core core) {
    gfg_names notes = {0};
    core = gfg_core_of_formula(
        core, gfg_parse_formula(&core, source_of(job),
                                gfg_job_text(job, "formula-file", "--formula"), &notes));
    core.derivation = gfg_derivation_of(&core);
    for (int i = 0; i < notes.len; i++)
        gfg_note(core.ctx, "%s", notes.at[i]);
    note_idle_inputs(&core);
    if (job->command == GFG_GENERATE)
        note_wide_inverse(&core);
    return core;
}
