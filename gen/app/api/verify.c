/* From the options of `verify` to a claim about some files. */
#include "check/verify/verify.h"

#include <ctype.h>
#include <string.h>

#include "algebra/field/typed.h"
#include "app/api/job.h"
#include "output/manifest.h"
#include "spec/names.h"
#include "spec/wording.h"

/* NAME=VALUE, or NAME alone if there is a value `otherwise`. */
static gfg_definition split(gfg_ctx *ctx, const char *option, const char *text,
                            const char *otherwise) {
    const char *equals = strchr(text, '=');
    text += strspn(text, " ");
    gfg_definition d = {gfg_format(ctx, "%.*s", (int)strcspn(text, "="), text),
                        equals ? equals + 1 + strspn(equals + 1, " ") : otherwise};
    for (char *end = (char *)d.name + strlen(d.name); end > d.name && end[-1] == ' ';)
        *--end = '\0';
    gfg_check_identifier(ctx, gfg_format(ctx, "--%s", option), d.name);
    if (!d.value || (!*d.value && !gfg_equal(option, "define")))
        gfg_reject(ctx, "--%s %s needs a value: --%s %s=VALUE.", option, d.name, option, d.name);
    return d;
}

static gfg_bits number_in(gfg_ctx *ctx, const char *option, gfg_definition d) {
    const char *what = gfg_format(ctx, "--%s", option);
    gfg_bits bits;
    if (!gfg_typed_number(&bits, ctx, what, gfg_typed(ctx, what, d.value), 10))
        gfg_reject(ctx, "%s %s takes a number, such as 1, 0x1b or 8'h1b, not \"%s\".", what, d.name,
                   gfg_excerpt(ctx, d.value));
    return bits;
}

/* Verilog's own literals stay as they are. Others get a width if they need more than 31 bits. */
static const char *parameter_value(gfg_ctx *ctx, gfg_definition d) {
    const size_t length = strlen(d.value);
    bool plain = true;
    for (const char *at = d.value; *at; at++)
        plain &= isalnum((unsigned char)*at) || strchr("_'\".+-/", *at);
    const bool is_string =
        length > 1 && d.value[0] == '"' && strchr(d.value + 1, '"') == d.value + length - 1;
    if (plain && (is_string || (!strpbrk(d.value, "\"/") && strpbrk(d.value, "'-.") &&
                                !isalpha((unsigned char)d.value[0]))))
        return d.value;
    if (!isdigit((unsigned char)d.value[0]))
        gfg_reject(ctx,
                   "--parameter %s takes a number, or a word in double quotes, not %s.\nWrite "
                   "%s=27, %s=0x1b or '%s=\"word\"'.",
                   d.name, gfg_excerpt(ctx, d.value), d.name, d.name, d.name);
    const gfg_bits bits = number_in(ctx, "parameter", d);
    if (bits.len < 32)
        return gfg_format(ctx, "%d", gfg_bits_value(bits));
    return gfg_format(ctx, "%d'h%s", bits.len, gfg_bits_hex(ctx, bits));
}

static gfg_definitions definitions_of(gfg_job *job, const char *option) {
    gfg_ctx *ctx = &job->ctx;
    const bool is_macro = gfg_equal(option, "define");
    const gfg_names given = gfg_job_value(job, option).all;
    gfg_definitions out = {0};
    for (int i = 0; i < given.len; i++) {
        gfg_definition d = split(ctx, option, given.at[i], is_macro ? "1" : NULL);
        if (is_macro && (strpbrk(d.value, "\r\n") || gfg_ends_with(d.value, "\\")))
            gfg_reject(ctx, "--define %s takes a value of one line.", d.name);
        d.value = is_macro ? d.value : parameter_value(ctx, d);
        int slot = 0;
        while (slot < out.len && !gfg_equal(out.at[slot].name, d.name))
            slot++;
        if (slot == out.len)
            GFG_PUSH(ctx, out, d);
        if (!gfg_equal(out.at[slot].value, d.value))
            gfg_note(ctx, "--%s gives %s as %s and then as %s. The last one counts.", option,
                     d.name, gfg_excerpt(ctx, out.at[slot].value), gfg_excerpt(ctx, d.value));
        out.at[slot] = d;
    }
    return out;
}

static gfg_project project_of(gfg_job *job) {
    const gfg_project project = {{job->arguments.at, job->arguments.len, 0},
                                 gfg_job_value(job, "include").all,
                                 definitions_of(job, "define"),
                                 definitions_of(job, "parameter")};
    for (int i = 0; i < project.include_folders.len; i++)
        if (!gfg_is_folder(project.include_folders.at[i]))
            gfg_reject(&job->ctx, "--include takes a folder, and %s is not one.",
                       project.include_folders.at[i]);
    return project;
}

/* In the order of gfg_duty. */
static const char *const duties[] = {"clock", "reset", "start", "tie"};

static void add_condition(gfg_ctx *ctx, gfg_conditions *c, gfg_duty duty, const char *text) {
    const gfg_definition d = split(ctx, duties[duty], text, duty == GFG_TIE ? NULL : "1");
    const gfg_bits value = number_in(ctx, duties[duty], d);
    if (duty == GFG_CLOCK && strchr(text, '='))
        gfg_reject(ctx, "--clock takes only a port. Its rising edges count.");
    if (duty != GFG_TIE && value.len > 1)
        gfg_reject(ctx, "--%s %s takes the level 0 or 1.", duties[duty], d.name);
    for (int port = 0; port < GFG_PORTS; port++)
        if (c->ports[port] && gfg_equal(c->ports[port], d.name))
            gfg_reject(ctx, "--%s names %s, which is the port for %s.", duties[duty], d.name,
                       gfg_port_names[port]);
    for (int i = 0; i < c->list.len; i++)
        if (gfg_equal(c->list.at[i].port, d.name))
            gfg_reject(ctx, "--%s and --%s both name %s.\nGive each port one duty.",
                       duties[c->list.at[i].duty], duties[duty], d.name);
    GFG_PUSH(ctx, c->list, (gfg_condition){d.name, duty, value});
}

/* As Verilog would join them, which is no name of a port. */
static const char *joined_ports(const gfg_spec *spec, gfg_port bus) {
    gfg_text out = gfg_text_new(spec->ctx);
    for (int i = 0; i < spec->named.len; i++)
        if (spec->named.at[i].bus == bus)
            gfg_print(&out, "%s%s", out.len ? ", " : "{", spec->named.at[i].name);
    gfg_print(&out, "}");
    return out.at;
}

/* A port that the core does not have keeps NULL, so the user may tie an input of that name. */
static void name_ports(gfg_job *job, gfg_conditions *c, const gfg_spec *spec) {
    gfg_ctx *ctx = &job->ctx;
    if (gfg_hides_buses(spec->named)) {
        c->ports[GFG_PORT_A] = joined_ports(spec, GFG_PORT_A);
        c->ports[GFG_PORT_C] = joined_ports(spec, GFG_PORT_C);
        return;
    }
    for (int port = 0; port < GFG_PORTS; port++) {
        const char *option = gfg_format(ctx, "--port-%s", gfg_port_names[port]),
                   *given = gfg_job_text(job, option + strlen("--"), NULL);
        const bool exists = spec->widths[port];
        if (given && !exists)
            gfg_reject(ctx, "%s names a port that %s does not have.\n%s", option, spec->formula,
                       port == GFG_PORT_D ? "Add --addend." : "Omit it.");
        if (!exists)
            continue;
        c->ports[port] = given ? given : gfg_port_names[port];
        gfg_check_identifier(ctx, option, c->ports[port]);
        for (int other = 0; other < port && port != GFG_PORT_C; other++)
            if (c->ports[other] && gfg_equal(c->ports[other], c->ports[port]))
                gfg_reject(ctx, "--port-%s and %s both name %s.", gfg_port_names[other], option,
                           c->ports[port]);
    }
}

static gfg_conditions conditions_of(gfg_job *job, const gfg_spec *spec) {
    static const char *const need_clock[] = {"latency", "reset", "start", "hold"};
    gfg_ctx *ctx = &job->ctx;
    gfg_conditions c = {.latency = gfg_job_number(job, "latency", 0),
                        .wait = gfg_job_number(job, "hold", 0) * GFG_MAX_LATENCY};
    name_ports(job, &c, spec);
    const char *clock = gfg_job_text(job, "clock", NULL);
    for (int i = 0; i < GFG_LENGTH(need_clock) && !clock; i++)
        if (gfg_job_text(job, need_clock[i], NULL))
            gfg_reject(ctx, "--%s needs a clock.\nAdd --clock PORT.", need_clock[i]);
    if (clock && !gfg_job_text(job, "latency", NULL))
        gfg_reject(ctx, "--clock needs the number of rising edges from the operands to the "
                        "result.\nAdd --latency N.");
    if (clock)
        add_condition(ctx, &c, GFG_CLOCK, clock);
    for (gfg_duty duty = GFG_RESET; duty <= GFG_TIE; duty++) {
        const gfg_names given = gfg_job_value(job, duties[duty]).all;
        for (int i = 0; i < given.len; i++)
            add_condition(ctx, &c, duty, given.at[i]);
    }
    for (int i = 0; i < c.list.len * spec->named.len && gfg_hides_buses(spec->named); i++)
        if (gfg_equal(c.list.at[i % c.list.len].port, spec->named.at[i / c.list.len].name))
            gfg_reject(ctx, "--%s names %s, which is a port of the formula.",
                       duties[c.list.at[i % c.list.len].duty], c.list.at[i % c.list.len].port);
    return c;
}

static gfg_verification of_folder(gfg_job *job) {
    static const char *const for_files[] = {
        "top",       "field",  "modulus", "bit-order",  "port-a",  "port-b",       "port-c",
        "parameter", "define", "include", "tie",        "clock",   "latency",      "reset",
        "start",     "hold",   "port-d",  "operation",  "power",   "constant",     "basis",
        "terms",     "lanes",  "addend",  "montgomery", "formula", "formula-file", "ring"};
    gfg_ctx *ctx = &job->ctx;
    const char *folder = job->arguments.at[0];
    for (int i = 0; i < GFG_LENGTH(for_files); i++)
        if (gfg_job_text(job, for_files[i], NULL))
            gfg_reject(ctx, "--%s applies to FILE.v. A folder's manifest already says that.",
                       for_files[i]);
    const gfg_claim claim = gfg_job_stored_claim(job);
    gfg_verification v = gfg_verification_of(folder, &claim);
    const json_t *checksums =
        json_object_get(gfg_manifest_peek(ctx, folder, claim.face.name), "checksums");
    const gfg_names files = gfg_circuit_files(&claim.face);
    for (int i = 0; i < files.len; i++)
        GFG_PUSH(ctx, v.checksums, gfg_json_string(checksums, files.at[i]));
    return v;
}

static gfg_verification of_files(gfg_job *job) {
    const char *top = gfg_job_require(job, "top");
    gfg_check_identifier(&job->ctx, "--top", top);
    gfg_verification v = {.claim = gfg_job_claim(job, top)};
    const gfg_spec spec = gfg_spec_of(&v.claim.core);
    v.claim.is_generated = false;
    v.claim.conditions = conditions_of(job, &spec);
    v.project = project_of(job);
    return v;
}

void gfg_run_verify(gfg_job *job) {
    const char *first = job->arguments.at[0];
    const bool is_folder = job->arguments.len == 1 && !gfg_is_file(first) &&
                           (gfg_is_folder(first) || !gfg_job_text(job, "top", NULL));
    gfg_verification v = is_folder ? of_folder(job) : of_files(job);
    v.reader = (gfg_reader)gfg_job_number(job, "reader", GFG_ANY_READER);
    v.seconds = gfg_job_number(job, "timeout", 0);
    v.probing = gfg_job_number(job, "probing", 0);
    if (v.probing && v.claim.face.shares == 1)
        gfg_reject(&job->ctx, "--probing needs a folder that was generated with --shares.");
    gfg_verify(job->result, &v);
    gfg_describe_core(job->result, &v.claim.core);
}
