#include "app/api/formats.h"

#include "paths/gates/exports.h"

#include "output/axis.h"
#include "output/sheet/sheet.h"

typedef struct format format;

/* One file of a format. */
typedef struct {
    const gfg_job *job;
    const gfg_destination *d;
    const gfg_built *core;
    const format *format;
    int top; /* Among those of gfg_tops_of. */
} output;

struct format {
    const char *name;
    const char *suffixes[2]; /* For each top module that gets a file. */
    gfg_text (*text_of)(const output *o);
    /* NULL if it suits any core. */
    void (*check)(gfg_ctx *ctx, const gfg_request *request);
    bool is_of_gates; /* It describes plain gates. */
    /* How its files start, if a user may have written one of that name too. Otherwise NULL. */
    const char *opening;
};

static const char *command_with(const gfg_job *job, const gfg_destination *d, const char *options,
                                const format *also);

static gfg_text bristol_text(const output *o) {
    return gfg_bristol(o->core->design, o->top);
}

static void check_bristol(gfg_ctx *ctx, const gfg_request *request) {
    const gfg_core *core = &request->core;
    if (core->field.fq->q != 2)
        gfg_reject(
            ctx, "--format bristol needs a binary field, written 2^n, and this one is over GF(%d).",
            core->field.fq->q);
}

static gfg_text tensor_text(const output *o) {
    return gfg_tensor_json(o->core->design, o->top);
}

static void check_tensor(gfg_ctx *ctx, const gfg_request *request) {
    const gfg_core *core = &request->core;
    if (!core->preset->operation->has_b)
        gfg_reject(ctx,
                   "--format tensor describes products of a and b, and --operation %s has "
                   "none.\nOmit one of them.",
                   core->preset->operation->name);
    if (core->field.extension)
        gfg_reject(ctx, "--format tensor needs a base field of at most %d elements.\nOmit it.",
                   GFG_MAX_Q);
}

/* The page's command asks for the page, even where this job only compares it with an earlier one.
 */
static gfg_text datasheet_text(const output *o) {
    return gfg_datasheet(o->core->design, o->core->manifest,
                         command_with(o->job, o->d, o->core->options, o->format));
}

static gfg_text axis_text(const output *o) {
    return gfg_axis_verilog(&o->core->design->claim);
}

static void check_axis(gfg_ctx *ctx, const gfg_request *request) {
    const gfg_shape *shape = &request->shape;
    const char *remedy = gfg_core_masked(&request->core)
                             ? "A masked core cannot be one, so omit --shares"
                         : shape->handshake && shape->handshake != &gfg_stream ? "Omit --handshake"
                         : shape->late_b                                       ? "Omit --late-b"
                         : !shape->stages && !shape->digit && !gfg_has_schedule(&request->core)
                             ? "Add --stages N, --mhz F or --digit N"
                             : NULL;
    if (remedy)
        gfg_reject(ctx,
                   "--format axis needs a stream: a clocked core that takes its operands together, "
                   "and that its reader can stall.\n%s.",
                   remedy);
}

static const format formats[] = {
    {"bristol", {".bristol", "_prepare.bristol"}, bristol_text, check_bristol, .is_of_gates = true},
    {"tensor", {".tensor.json"}, tensor_text, check_tensor, .is_of_gates = true},
    {"datasheet", {".html"}, .text_of = datasheet_text},
    {"axis", {"_axis.v"}, axis_text, check_axis, .opening = gfg_axis_opening},
};
static const format *const formats_end = formats + GFG_LENGTH(formats);

static bool is_wanted(const gfg_job *job, const format *f) {
    return gfg_job_has_choice(job, "format", f->name);
}

bool gfg_formats_need_gates(const gfg_job *job) {
    for (const format *f = formats; f < formats_end; f++)
        if (f->is_of_gates && is_wanted(job, f))
            return true;
    return false;
}

static void check_gates(gfg_ctx *ctx, const gfg_request *request, const format *f) {
    const char *other = gfg_has_schedule(&request->core) ? "an inverter of more than 32 bits"
                        : request->levels                ? "--levels"
                        : request->bounds.khz
                            ? "--mhz"
                            : gfg_first_in_use(&request->core, &request->shape,
                                               GFG_USES_SHARES | GFG_USES_DIGIT | GFG_USES_STAGES);
    other = !other && request->lut ? "--target" : other;
    if (gfg_is_derived(&request->core))
        gfg_reject(ctx,
                   "--format %s has only the ports a, b and c and no constants, so it cannot be "
                   "combined with %s.\nOmit one of them.",
                   f->name, gfg_operation_option(ctx, request->core.preset));
    if (other)
        gfg_reject(ctx,
                   "--format %s describes plain, unmasked gates, so it cannot be combined with "
                   "%s.\nOmit one of them.",
                   f->name, other);
}

static void check_format(gfg_ctx *ctx, const gfg_request *request, const format *f) {
    if (f->is_of_gates)
        check_gates(ctx, request, f);
    if (f->check)
        f->check(ctx, request);
}

void gfg_check_formats(gfg_job *job, const gfg_destination *d, const gfg_request *request) {
    for (const format *f = formats; f < formats_end; f++)
        if (is_wanted(job, f))
            check_format(&job->ctx, request, f);
    for (const format *f = formats; f < formats_end; f++)
        for (int top = 0; is_wanted(job, f) && top <= request->shape.prepared && f->suffixes[top];
             top++)
            gfg_destination_check(d, f->suffixes[top]);
}

static const char *command_with(const gfg_job *job, const gfg_destination *d, const char *options,
                                const format *also) {
    gfg_text out = gfg_text_new(d->ctx);
    gfg_print(&out, "%s", options);
    for (const format *f = formats; f < formats_end; f++)
        if (f == also || is_wanted(job, f))
            gfg_print(&out, " --format %s", f->name);
    gfg_print(&out, " --name %s -o %s", d->name, d->name);
    return out.at;
}

const char *gfg_whole_command(const gfg_job *job, const gfg_destination *d, const char *options) {
    return command_with(job, d, options, NULL);
}

typedef struct {
    output output;
    const char *path;
    bool matches;
} comparison;

/* It fails if the format does not suit the core. A file that is not gfgen's counts as a match. */
static void compare(gfg_ctx *ctx, void *argument) {
    comparison *c = argument;
    const format *f = c->output.format;
    const gfg_design *design = c->output.core->design;
    const gfg_text found = gfg_read_file(ctx, c->path, GFG_MAX_FILE);
    c->matches = f->opening && !gfg_starts_with(found.at, f->opening);
    if (c->matches || (f->is_of_gates && (!design->claim.cell_q ||
                                          design->claim.cell_q != design->claim.core.field.fq->q)))
        return;
    check_format(ctx, &design->request, f);
    c->matches = gfg_equal(gfg_checksum(f->text_of(&c->output)), gfg_checksum(found));
}

void gfg_add_formats(const gfg_job *job, gfg_destination *d, const gfg_built *core) {
    const int tops = gfg_tops_of(&core->design->claim.face).len;
    for (const format *f = formats; f < formats_end; f++)
        for (int top = 0; top < GFG_LENGTH(f->suffixes) && f->suffixes[top]; top++) {
            const char *file = gfg_format(d->ctx, "%s%s", d->name, f->suffixes[top]);
            comparison c = {{job, d, core, f, top}, gfg_path(d->ctx, d->folder, file), false};
            if (top < tops && is_wanted(job, f))
                gfg_destination_add(d, f->suffixes[top], f->text_of(&c.output));
            else if (gfg_is_file(c.path) &&
                     (top >= tops || gfg_try(d->ctx, compare, &c) || !c.matches))
                GFG_PUSH(d->ctx, d->stale, file);
        }
}
