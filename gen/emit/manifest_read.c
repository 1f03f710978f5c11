#include <errno.h>
#include <string.h>

#include "core/listed_basis.h"
#include "core/names.h"
#include "core/normal_basis.h"
#include "core/schedule.h"
#include "emit/manifest.h"

enum { MAX_MANIFEST = 1 << 22 };

static _Noreturn void damaged(gfg_ctx *ctx, const char *path, const char *key) {
    gfg_reject(ctx, "%s has no valid \"%s\".\nRestore the file, or run gfgen generate again.", path,
               key);
}

static int number_in(gfg_ctx *ctx, const json_t *manifest, const char *path, const char *key,
                     int least, int most) {
    const int value = gfg_json_int(manifest, key);
    if (!json_is_integer(json_object_get(manifest, key)) || value < least || value > most)
        damaged(ctx, path, key);
    return value;
}

static const char *string_in(gfg_ctx *ctx, const json_t *manifest, const char *path,
                             const char *key) {
    const char *value = gfg_json_string(manifest, key);
    if (!value)
        damaged(ctx, path, key);
    return value;
}

/* gfgen writes only small letters, so any other name was edited. */
static _Noreturn void unknown(gfg_ctx *ctx, const char *path, const char *key, const char *name) {
    const bool may_be_newer =
        *name && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_")];
    gfg_reject(
        ctx, "%s has the %s \"%s\", which this gfgen does not know.\n%s", path, key,
        gfg_excerpt(ctx, name),
        may_be_newer
            ? "Upgrade gfgen if a later one wrote it, and otherwise restore the file."
            : "Such names are in small letters. Restore the file, or run gfgen generate again.");
}

static void read_operation(gfg_core *core, const json_t *manifest, const char *path) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const char *name = string_in(ctx, manifest, path, "operation");
    core->operation = gfg_operation_named(name);
    if (!core->operation)
        unknown(ctx, path, "operation", name);
    if (core->operation == &gfg_frobenius)
        core->power = number_in(ctx, manifest, path, "power", -GFG_MAX_POWER, GFG_MAX_POWER);
    if (core->operation == &gfg_scale)
        core->constant =
            gfg_values_parse(&core->field, gfg_format(ctx, "%s: the constant", path),
                             string_in(ctx, manifest, path, "constant"), 1, core->field.n);
}

static gfg_basis listed_in(const gfg_field *field, const json_t *manifest, const char *path) {
    const json_t *elements = json_object_get(manifest, "basis_elements");
    gfg_text text = gfg_text_new(field->fq->ctx);
    for (int i = 0; i < field->n; i++) {
        const char *line = json_string_value(json_array_get(elements, (size_t)i));
        if (!line || json_array_size(elements) != (size_t)field->n)
            damaged(text.ctx, path, "basis_elements");
        gfg_print(&text, "%s\n", line);
    }
    return gfg_basis_parse(field, text, gfg_format(text.ctx, "\"basis_elements\" of %s", path));
}

static gfg_basis basis_in(const gfg_field *field, const json_t *manifest, const char *path) {
    gfg_ctx *ctx = field->fq->ctx;
    const char *name = string_in(ctx, manifest, path, "basis");
    if (gfg_equal(name, gfg_listed_basis.name))
        return listed_in(field, manifest, path);
    const gfg_basis_kind *kind = gfg_basis_named(name, field);
    if (!kind)
        unknown(ctx, path, "basis", name);
    if (kind != &gfg_normal_basis)
        return gfg_basis_of(kind, field);
    const gfg_elt *beta =
        gfg_values_parse(field, gfg_format(ctx, "%s: the normal element", path),
                         string_in(ctx, manifest, path, "normal_element"), 1, field->n);
    const gfg_mat elements = gfg_normal_elements(field, gfg_poly_from(field->fq, beta, field->n));
    if (!elements.at)
        damaged(ctx, path, "normal_element");
    return (gfg_basis){kind, elements, gfg_mat_inverse(elements)};
}

static void read_sharing(gfg_core *core, const json_t *manifest, const char *path) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_sharing *s = &core->sharing;
    const json_t *addend = json_object_get(manifest, "addend"),
                 *prepared = json_object_get(manifest, "prepared_width");
    const int bits = core->field.fq->bits;
    if (json_object_get(manifest, "terms"))
        s->terms = number_in(ctx, manifest, path, "terms", 1, GFG_MAX_TERMS);
    if (json_object_get(manifest, "lanes"))
        s->lanes = number_in(ctx, manifest, path, "lanes", 1, GFG_MAX_LANES);
    if (addend && !json_is_boolean(addend))
        damaged(ctx, path, "addend");
    s->addend = json_is_true(addend);
    s->prepared = prepared && !json_is_null(prepared);
    if (!s->prepared)
        return;
    const int width =
        number_in(ctx, manifest, path, "prepared_width", 1, GFG_MAX_PRODUCTS / s->terms * bits);
    if (width % bits)
        damaged(ctx, path, "prepared_width");
    s->prepared_length = width / bits;
}

/* NULL if the key is missing or null. */
static const char *optional_string_in(gfg_ctx *ctx, const json_t *manifest, const char *path,
                                      const char *key) {
    const json_t *value = json_object_get(manifest, key);
    return value && !json_is_null(value) ? string_in(ctx, manifest, path, key) : NULL;
}

static bool is_hpc1(gfg_ctx *ctx, const json_t *manifest, const char *path) {
    const char *name = optional_string_in(ctx, manifest, path, "gadget");
    if (name && !gfg_equal(name, "dom") && !gfg_equal(name, "hpc1"))
        unknown(ctx, path, "gadget", name);
    return name && gfg_equal(name, "hpc1");
}

/* Without a handshake's name, an unmasked pipeline is a stream. */
static void read_timing(gfg_core *core, const json_t *manifest, const char *path) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const char *name = optional_string_in(ctx, manifest, path, "handshake");
    const json_t *digit = json_object_get(manifest, "digit");
    const bool is_serial = digit && !json_is_null(digit),
               is_scheduled = core->operation == &gfg_invert &&
                              gfg_field_width(&core->field) > GFG_MAX_PARALLEL_INVERTER;
    if (is_serial)
        core->timing = gfg_serial_timing(number_in(ctx, manifest, path, "digit", 1, core->field.n));
    if (is_scheduled) {
        const json_t *schedule = json_object_get(manifest, "schedule");
        const int stages =
            number_in(ctx, schedule, path, "stages", 0, is_serial ? 0 : GFG_MAX_STAGES);
        *core = gfg_scheduled(*core, is_serial ? core->timing : gfg_timing_of(stages),
                              number_in(ctx, schedule, path, "power", 1, (core->field.n - 1) / 2));
    }
    if (is_serial || is_scheduled) {
        number_in(ctx, manifest, path, "latency", gfg_core_latency(core), gfg_core_latency(core));
        return;
    }
    const int least = gfg_mask_latency(core);
    const int latency = number_in(ctx, manifest, path, "latency", GFG_MAX(least, name != NULL),
                                  least && !name ? least : GFG_MAX_STAGES);
    core->timing = gfg_timing_of(name || !least ? latency : 0);
    if (name)
        core->timing.handshake = gfg_handshake_named(name);
    if (!core->timing.handshake)
        unknown(ctx, path, "handshake", name);
    core->timing.valid_in_reset = core->timing.handshake == &gfg_stream &&
                                  !json_is_false(json_object_get(manifest, "valid_in_reset"));
}

gfg_core gfg_manifest_parse(gfg_text text, const char *path, const char *name) {
    gfg_ctx *ctx = text.ctx;
    const json_t *manifest = gfg_json_parse(text, path);
    const int format = number_in(ctx, manifest, path, "format", 1, INT32_MAX);
    if (format > GFG_MANIFEST_FORMAT)
        gfg_reject(ctx, "%s has format %d, and this gfgen reads up to %d.\nUpgrade gfgen.", path,
                   format, GFG_MANIFEST_FORMAT);
    const int shares = number_in(ctx, manifest, path, "shares", 1, GFG_MAX_SHARES);
    const bool masked = shares > 1;
    const int random_bits =
        number_in(ctx, manifest, path, "random_bits", masked, masked ? 10 * GFG_MAX_PRODUCTS : 0);
    const char *order = string_in(ctx, manifest, path, "bit_order"),
               *field = string_in(ctx, manifest, path, "field");
    if (!gfg_equal(order, "lsb") && !gfg_equal(order, "msb"))
        damaged(ctx, path, "bit_order");
    gfg_core core = gfg_plain_core(
        name, gfg_field_parse(ctx, field, string_in(ctx, manifest, path, "modulus")));
    core.field.msb = gfg_equal(order, "msb");
    if (masked && core.field.fq->q != 2)
        damaged(ctx, path, "shares");
    /* A manifest without one of these keys has its default. */
    if (json_object_get(manifest, "operation"))
        read_operation(&core, manifest, path);
    if (json_object_get(manifest, "basis"))
        core.basis = basis_in(&core.field, manifest, path);
    read_sharing(&core, manifest, path);
    core.protection = (gfg_protection){shares, random_bits, is_hpc1(ctx, manifest, path) && masked};
    if (random_bits < gfg_refresh_bits(&core))
        damaged(ctx, path, "random_bits");
    read_timing(&core, manifest, path);
    if (json_object_get(manifest, "cell_q") &&
        gfg_json_int(manifest, "cell_q") != core.field.fq->q) {
        number_in(ctx, manifest, path, "cell_q", core.field.fq->p, core.field.fq->p);
        if (core.sharing.prepared || core.operation->is_unreduced || core.timing.digit ||
            core.timing.cycles)
            damaged(ctx, path, "cell_q");
        core.on_digits = true;
    }
    gfg_core_check(&core);
    return core;
}

gfg_names gfg_designs_in(gfg_ctx *ctx, const char *folder) {
    gfg_names names = gfg_list_folder(ctx, folder);
    int kept = 0;
    for (int i = 0; i < names.len; i++) {
        if (!gfg_ends_with(names.at[i], ".json"))
            continue;
        const char *name =
            gfg_format(ctx, "%.*s", (int)(strlen(names.at[i]) - strlen(".json")), names.at[i]);
        if (gfg_is_identifier(name) &&
            gfg_is_file(gfg_path(ctx, folder, gfg_format(ctx, "%s.v", name))))
            names.at[kept++] = name;
    }
    names.len = kept;
    return names;
}

static const char *only_design_in(gfg_ctx *ctx, const char *folder) {
    const gfg_names names = gfg_designs_in(ctx, folder);
    if (!names.at)
        gfg_reject(ctx,
                   "cannot open the folder %s: %s.\nGive the folder that gfgen generate wrote.",
                   folder, strerror(errno));
    if (names.len > 1)
        gfg_reject(ctx, "%s holds several designs, such as %s and %s.\nPick one with --name.",
                   folder, names.at[0], names.at[1]);
    if (names.len == 0)
        gfg_reject(
            ctx,
            "%s holds no design: no manifest NAME.json beside a NAME.v.\nRun gfgen generate first.",
            folder);
    return names.at[0];
}

typedef struct {
    const char *path;
    const json_t *manifest;
} attempt;

static void try_to_parse(gfg_ctx *ctx, void *argument) {
    attempt *a = argument;
    a->manifest = gfg_json_parse(gfg_read_file(ctx, a->path, MAX_MANIFEST), a->path);
}

const json_t *gfg_manifest_peek(gfg_ctx *ctx, const char *folder, const char *name) {
    attempt a = {gfg_path(ctx, folder, gfg_format(ctx, "%s.json", name)), NULL};
    gfg_try(ctx, try_to_parse, &a);
    gfg_poll(ctx);
    return gfg_json_int(a.manifest, "format") > 0 ? a.manifest : NULL;
}

gfg_core gfg_manifest_load(gfg_ctx *ctx, const char *folder, const char *name) {
    if (name)
        gfg_check_identifier(ctx, "--name", name);
    else
        name = only_design_in(ctx, folder);
    const char *path = gfg_path(ctx, folder, gfg_format(ctx, "%s.json", name));
    return gfg_manifest_parse(gfg_read_file(ctx, path, MAX_MANIFEST), path, name);
}
