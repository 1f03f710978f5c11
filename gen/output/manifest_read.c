#include <errno.h>
#include <string.h>

#include "algebra/prime/prime_name.h"
#include "output/manifest.h"
#include "spec/arithmetic.h"
#include "spec/derive/text.h"
#include "spec/language/limits.h"
#include "spec/language/parse.h"
#include "spec/listed_basis.h"
#include "spec/names.h"
#include "spec/normal_basis.h"
#include "spec/wording.h"

enum { MAX_MANIFEST = 1 << 27 };

typedef struct {
    gfg_ctx *ctx;
    const json_t *object;
    const char *path;
} source;

/* Otherwise the key has its default. */
static bool has(source in, const char *key) {
    return json_object_get(in.object, key) && !json_is_null(json_object_get(in.object, key));
}

static _Noreturn void damaged(source in, const char *key) {
    gfg_reject(in.ctx, "%s has no valid \"%s\".\nRestore the file, or run gfgen generate again.",
               in.path, key);
}

static int number_in(source in, const char *key, int least, int most) {
    const int value = gfg_json_int(in.object, key);
    if (!json_is_integer(json_object_get(in.object, key)) || value < least || value > most)
        damaged(in, key);
    return value;
}

static const char *string_in(source in, const char *key) {
    const char *value = gfg_json_string(in.object, key);
    if (!value)
        damaged(in, key);
    return value;
}

/* gfgen writes only small letters, so any other name was edited. */
static _Noreturn void unknown(source in, const char *key, const char *name) {
    const bool may_be_newer =
        *name && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_")];
    gfg_reject(
        in.ctx, "%s has the %s \"%s\", which this gfgen does not know.\n%s", in.path, key,
        gfg_excerpt(in.ctx, name),
        may_be_newer
            ? "Upgrade gfgen if a later one wrote it, and otherwise restore the file."
            : "Such names are in small letters. Restore the file, or run gfgen generate again.");
}

static gfg_basis listed_in(const gfg_field *field, source in) {
    const json_t *elements = json_object_get(in.object, "basis_elements");
    gfg_text text = gfg_text_new(field->fq->ctx);
    for (int i = 0; i < field->n; i++) {
        const char *line = json_string_value(json_array_get(elements, (size_t)i));
        if (!line || json_array_size(elements) != (size_t)field->n)
            damaged(in, "basis_elements");
        gfg_print(&text, "%s\n", line);
    }
    return gfg_basis_parse(field, text, gfg_format(text.ctx, "\"basis_elements\" of %s", in.path));
}

static gfg_basis basis_in(const gfg_field *field, source in) {
    const char *name = string_in(in, "basis");
    const gfg_basis_kind *kind =
        gfg_equal(name, gfg_listed_basis.name) ? &gfg_listed_basis : gfg_basis_named(name, field);
    if (!kind)
        unknown(in, "basis", name);
    if (field->extension && kind != &gfg_coefficient_basis)
        damaged(in, "basis");
    if (kind->is_listed) {
        gfg_basis listed = listed_in(field, in);
        listed.kind = kind;
        return listed;
    }
    if (kind != &gfg_normal_basis)
        return gfg_basis_of(kind, field);
    const gfg_elt *beta =
        gfg_values_parse(field, gfg_format(in.ctx, "%s: the normal element", in.path),
                         string_in(in, "normal_element"), 1, field->n);
    const gfg_mat elements = gfg_normal_elements(field, gfg_poly_from(field->fq, beta, field->n));
    if (!elements.at)
        damaged(in, "normal_element");
    return (gfg_basis){kind, elements, gfg_mat_inverse(elements)};
}

static bool is_msb(source in) {
    const char *order = string_in(in, "bit_order");
    if (!gfg_equal(order, "lsb") && !gfg_equal(order, "msb"))
        damaged(in, "bit_order");
    return gfg_equal(order, "msb");
}

static const gfg_conversion *conversion_in(const gfg_core *core, source in) {
    const source to = {in.ctx, json_object_get(in.object, "to"), in.path};
    if (!json_is_object(to.object))
        damaged(in, "to");
    gfg_field field = core->field;
    field.msb = is_msb(to);
    return gfg_conversion_to(core, basis_in(&field, to), field.msb);
}

static int optional_number_in(source in, const char *key, int most, int otherwise) {
    return has(in, key) ? number_in(in, key, 1, most) : otherwise;
}

static bool flag_in(source in, const char *key) {
    if (has(in, key) && !json_is_boolean(json_object_get(in.object, key)))
        damaged(in, key);
    return json_is_true(json_object_get(in.object, key));
}

static bool is_hpc1(source in) {
    const char *name = has(in, "gadget") ? string_in(in, "gadget") : "dom";
    if (!gfg_equal(name, "dom") && !gfg_equal(name, "hpc1"))
        unknown(in, "gadget", name);
    return !gfg_equal(name, "dom");
}

static gfg_reset_style reset_in(source in) {
    const char *name = has(in, "reset_style") ? string_in(in, "reset_style") : gfg_reset_styles[0];
    for (gfg_reset_style style = 0; style < GFG_RESET_STYLES; style++)
        if (gfg_equal(name, gfg_reset_styles[style]))
            return style;
    unknown(in, "reset_style", name);
}

static const gfg_handshake *handshake_in(source in) {
    const char *name = has(in, "handshake") ? string_in(in, "handshake") : NULL;
    if (name && !gfg_handshake_named(name))
        unknown(in, "handshake", name);
    return name ? gfg_handshake_named(name) : NULL;
}

/* `bits` is the width of one coefficient. */
static void read_prepared(gfg_shape *shape, gfg_outcome *outcome, source in, int terms, int bits) {
    outcome->prepared_width =
        optional_number_in(in, "prepared_width", GFG_MAX_PRODUCTS / terms * bits, 0);
    if (outcome->prepared_width % bits)
        damaged(in, "prepared_width");
    shape->prepared = outcome->prepared_width;
}

static void read_b_cycle(gfg_shape *shape, gfg_outcome *outcome, source in) {
    if (has(in, "b_cycle"))
        outcome->b_cycle = number_in(in, "b_cycle", 0, GFG_MAX(shape->stages - 1, 0));
    shape->late_b = outcome->b_cycle;
}

static gfg_preset preset_in(const gfg_core *core, source in) {
    const char *name = json_object_get(in.object, "operation") || core->prime.p
                           ? string_in(in, "operation")
                           : gfg_multiply.name;
    gfg_preset preset = {gfg_operation_named(name),
                         .sharing = {optional_number_in(in, "terms", GFG_MAX_TERMS, 1),
                                     optional_number_in(in, "lanes", GFG_MAX_LANES, 1),
                                     flag_in(in, "addend")}};
    if (!preset.operation)
        unknown(in, "operation", name);
    if (preset.operation == &gfg_frobenius)
        preset.power = number_in(in, "power", -GFG_MAX_POWER, GFG_MAX_POWER) *
                       gfg_steps_in_power(&core->field);
    if (preset.operation == &gfg_scale)
        preset.constant =
            gfg_arithmetic_of(core)->parse(core, gfg_format(in.ctx, "%s: the constant", in.path),
                                           string_in(in, "constant"), 1, gfg_core_length(core));
    if (preset.operation == &gfg_convert && !core->prime.p)
        preset.to = conversion_in(core, in);
    return preset;
}

static gfg_names lines_in(source in, const char *key) {
    const json_t *lines = json_object_get(in.object, key);
    gfg_names out = {0};
    for (size_t i = 0; !i || i < json_array_size(lines); i++) {
        const char *line = json_string_value(json_array_get(lines, i));
        if (!line)
            damaged(in, key);
        GFG_PUSH(in.ctx, out, line);
    }
    return out;
}

/* The file beside the manifest counts if it is there, since a user may have edited that. */
static const gfg_formula *formula_in(const gfg_core *core, source in, const char *file) {
    if (file && gfg_is_file(file))
        return gfg_parse_formula(core, gfg_read_file(in.ctx, file, 2 * GFG_MOST_FORMULA_BYTES),
                                 file, NULL);
    const gfg_names statements = lines_in(in, "statements");
    gfg_text text = gfg_text_new(in.ctx);
    for (int i = 0; i < statements.len; i++)
        gfg_print(&text, "%s\n", statements.at[i]);
    return gfg_parse_formula(core, text, gfg_format(in.ctx, "\"statements\" of %s", in.path), NULL);
}

static gfg_core core_in(gfg_core core, source in, const char *file) {
    const char *operation = gfg_json_string(in.object, "operation");
    core = operation && gfg_equal(operation, gfg_written.name)
               ? gfg_core_of_formula(core, formula_in(&core, in, file))
               : gfg_core_with(core, preset_in(&core, in));
    if (gfg_is_derived(&core) &&
        !(core.derivation = gfg_derivation_of_lines(&core, lines_in(in, "derivation"))))
        damaged(in, "derivation");
    return core;
}

/* Without a handshake's name, an unmasked pipeline is a stream. */
static gfg_shape shape_in(const gfg_core *core, gfg_outcome *outcome, source in) {
    const gfg_fq *fq = core->field.fq;
    gfg_shape shape = {handshake_in(in),
                       .digit = optional_number_in(in, "digit", gfg_digit_units(core), 0),
                       .holds = flag_in(in, "hold"),
                       .reset = reset_in(in),
                       .dual_luts = flag_in(in, "dual_luts"),
                       .user = has(in, "user") ? number_in(in, "user", 0, GFG_MOST_USER_BITS) : 0};
    if (!core->prime.p && gfg_has_schedule(core)) {
        const source schedule = {in.ctx, json_object_get(in.object, "schedule"), in.path};
        shape.stages = number_in(schedule, "stages", 0, shape.digit ? 0 : GFG_MAX_STAGES);
        outcome->power = number_in(schedule, "power", 1, (core->field.n - 1) / 2);
    } else if (shape.digit && core->prime.p) {
        const int steps = gfg_digits_in(core, shape.digit) + 1;
        shape.stages = number_in(in, "latency", steps + 1, steps + GFG_MAX_STAGES) - steps;
    } else if (!shape.digit && (shape.handshake || core->protection.shares == 1))
        shape.stages = number_in(in, "latency", (shape.handshake != NULL) + core->protection.hpc1,
                                 GFG_MAX_STAGES);
    if (!core->prime.p && json_object_get(in.object, "cell_q") &&
        gfg_json_int(in.object, "cell_q") != fq->q) {
        outcome->cell_q = number_in(in, "cell_q", fq->p, fq->p);
        if (core->preset->operation->is_unreduced || shape.digit || outcome->power)
            damaged(in, "cell_q");
    }
    read_prepared(&shape, outcome, in, core->preset->sharing.terms,
                  outcome->cell_q ? fq->digit_bits : gfg_core_bits(core));
    read_b_cycle(&shape, outcome, in);
    return shape;
}

/* It is plain hexadecimal, so none of the other readings of a typed operand applies. */
static const uint8_t *corner_in(const gfg_core *core, source in, const char *hex, int length) {
    const int bits = gfg_core_bits(core), width = gfg_corner_length(core) * bits;
    uint8_t *wires = GFG_NEW(in.ctx, uint8_t, width);
    bool is_valid = length && (int)strspn(hex, "0123456789abcdef") == length &&
                    gfg_hex_to_wires(wires, width, hex, length);
    for (int first = 0; first < width; first += bits)
        is_valid &=
            gfg_big_compare(gfg_big_of_wires(in.ctx, wires + first, bits), gfg_core_p(core)) < 0;
    if (!is_valid)
        damaged(in, "corners");
    return wires;
}

static gfg_corners corners_in(const gfg_core *core, source in) {
    const json_t *lines = json_object_get(in.object, "corners");

    gfg_corners out = {0};
    for (size_t i = 0; i < json_array_size(lines); i++) {
        const char *at = json_string_value(json_array_get(lines, i));
        gfg_corner own = {0};
        if (!at || out.len == GFG_MOST_CORNERS)
            damaged(in, "corners");
        for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
            if (core->formula->sizes[port]) {
                const int length = (int)strcspn(at, " ");
                own.wires[port] = corner_in(core, in, at, length);
                at += length + (at[length] == ' ');
            }
        GFG_PUSH(in.ctx, out, own);
    }
    return out;
}

/* The field and the basis. The key "data_path" says that the field is held on integers. */
static gfg_core field_in(source in) {
    const bool on_integers = has(in, "data_path"), msb = is_msb(in), is_ring = flag_in(in, "ring");
    if (on_integers && !gfg_equal(string_in(in, "data_path"), "words"))
        unknown(in, "data_path", string_in(in, "data_path"));
    const char *size = string_in(in, "field"), *modulus = string_in(in, "modulus");
    gfg_prime_field prime;
    if (!on_integers || !gfg_prime_field_parse(&prime, in.ctx, size, modulus, is_ring)) {
        gfg_field field = gfg_ring_parse(in.ctx, size, modulus, is_ring);
        field.msb = msb && !on_integers;
        gfg_core core = gfg_plain_core(field);
        if (json_object_get(in.object, "basis"))
            core.basis = basis_in(&field, in);
        if (!on_integers)
            return core;
        if (gfg_beyond_integers(&core, core.preset))
            damaged(in, "field");
        prime = gfg_prime_field_of(&field);
    }
    const char *basis = string_in(in, "basis");
    if (!gfg_equal(basis, gfg_polynomial_basis.name) && !gfg_take_basis(&prime, basis))
        unknown(in, "basis", basis);
    if (msb)
        damaged(in, "bit_order");
    gfg_core core = gfg_plain_prime_core(prime);
    core.montgomery = number_in(in, "montgomery", 0, GFG_MOST_MONTGOMERY);
    return core;
}

static gfg_claim claim_in(gfg_text text, const char *path, const char *name,
                          const char *formula_file) {
    gfg_ctx *ctx = text.ctx;
    const source in = {ctx, gfg_json_parse(text, path), path};
    const int format = number_in(in, "format", 1, INT32_MAX);
    if (format > GFG_MANIFEST_FORMAT)
        gfg_reject(ctx, "%s has format %d, and this gfgen reads up to %d.\nUpgrade gfgen.", path,
                   format, GFG_MANIFEST_FORMAT);
    const int shares = number_in(in, "shares", 1, has(in, "data_path") ? 1 : GFG_MAX_SHARES);
    const bool masked = shares > 1;
    gfg_outcome outcome = {
        .random_bits = number_in(in, "random_bits", masked, masked ? 10 * GFG_MAX_PRODUCTS : 0)};
    gfg_core core = core_in(field_in(in), in, formula_file);
    core.protection = (gfg_protection){shares, is_hpc1(in) && masked};
    if (outcome.random_bits < gfg_refresh_bits(&core))
        damaged(in, "random_bits");
    const gfg_shape shape = shape_in(&core, &outcome, in);
    gfg_shape_check(&core, &shape);
    core.corners = core.prime.p ? corners_in(&core, in) : core.corners;
    gfg_claim claim = gfg_claim_of(name, &core, &shape, outcome);
    gfg_timing *timing = &claim.face.timing;
    number_in(in, "latency", timing->latency, timing->latency);
    timing->valid_in_reset = timing->handshake->has_ready && shape.stages && !outcome.power &&
                             !core.prime.p &&
                             !json_is_false(json_object_get(in.object, "valid_in_reset"));
    return claim;
}

gfg_claim gfg_manifest_parse(gfg_text text, const char *path, const char *name) {
    return claim_in(text, path, name, NULL);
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

gfg_claim gfg_manifest_load(gfg_ctx *ctx, const char *folder, const char *name) {
    if (name)
        gfg_check_identifier(ctx, "--name", name);
    else
        name = only_design_in(ctx, folder);
    const char *path = gfg_path(ctx, folder, gfg_format(ctx, "%s.json", name));
    return claim_in(gfg_read_file(ctx, path, MAX_MANIFEST), path, name,
                    gfg_path(ctx, folder, gfg_format(ctx, "%s%s", name, GFG_FORMULA_SUFFIX)));
}
