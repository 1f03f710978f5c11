/* The command for a design, made from the options as understood. So every spelling gives the same
 * file, and none of the user's own text reaches a comment. */
#include "algebra/curve/curve_text.h"
#include "app/api/job.h"
#include "spec/wording.h"

static void add_basis(gfg_text *out, const char *option, const gfg_basis *basis, const char *name,
                      const char *suffix) {
    if (basis->kind == &gfg_listed_basis)
        gfg_print(out, " --%s %s%s", option, name, suffix);
    else
        gfg_print(out, " --%s %s", option, basis->kind->name);
}

static void add_core(gfg_text *out, const gfg_core *core, const char *name) {
    const gfg_preset *preset = core->preset;
    const gfg_field_title field = gfg_core_title(core);
    gfg_print(out, " --field %s", field.size);
    if (!preset->operation->is_unreduced)
        gfg_print(out, " --modulus \"%s\"%s", field.modulus, gfg_is_ring(core) ? " --ring" : "");
    gfg_print(out, "%s%s", core->field.msb ? " --bit-order msb" : "",
              core->prime.tower ? " --basis tower" : "");
    if (core->montgomery)
        gfg_print(out, " --montgomery %d", core->montgomery);
    if (core->formula->source)
        gfg_print(out, " --formula-file %s%s", name, GFG_FORMULA_SUFFIX);
    else if (preset->operation != &gfg_multiply)
        gfg_print(out, " --operation %s", preset->operation->name);
    if (preset->operation == &gfg_frobenius)
        gfg_print(out, " --power %d", preset->power / gfg_steps_in_power(&core->field));
    if (preset->constant)
        gfg_print(out, " --constant 0x%s",
                  gfg_wires_hex(out->ctx, preset->constant, gfg_core_width(core)));
    if (core->basis.kind && !gfg_equal(core->basis.kind->name, gfg_polynomial_basis.name))
        add_basis(out, "basis", &core->basis, name, gfg_basis_suffixes[0]);
    if (preset->to)
        add_basis(out, "to", &preset->to->basis, name, gfg_basis_suffixes[1]);
    if (preset->to && (preset->to->msb || core->field.msb))
        gfg_print(out, " --to-bit-order %s", preset->to->msb ? "msb" : "lsb");
    if (preset->sharing.terms > 1)
        gfg_print(out, " --terms %d", preset->sharing.terms);
    if (preset->sharing.lanes > 1)
        gfg_print(out, " --lanes %d", preset->sharing.lanes);
    gfg_print(out, "%s", preset->sharing.addend ? " --addend" : "");
}

static void add_given(gfg_text *out, const gfg_given *given, const json_t *manifest) {
    const json_t *places = json_object_get(manifest, "places");
    if (given->curve)
        gfg_print(out, " --curve \"%s\"", gfg_curve_text(given->curve));
    for (size_t i = 0; (given->places || given->multiplicities) && i < json_array_size(places); i++)
        gfg_print(out, "%s%d", i ? "," : " --places ",
                  (int)json_integer_value(json_array_get(places, i)));
    if (given->places || given->multiplicities)
        gfg_print(out, " --multiplicities %s", gfg_json_string(manifest, "multiplicities"));
    if (given->q)
        gfg_print(out, " --place-q \"%s\"", gfg_place_ideal_text(*given->q));
    if (given->d)
        gfg_print(out, " --divisor-d \"%s\"", gfg_place_ideal_text(*given->d));
}

/* `target` is the name to give that by. */
static void add_plain(gfg_text *out, const gfg_job *job, const char *target) {
    static const char *const plain[] = {"algorithm", "plan",     "optimize", "target",
                                        "stages",    "levels",   "digit",    "handshake",
                                        "refresh",   "gadget",   "effort",   "reset-style",
                                        "max-depth", "max-luts", "mhz",      "user"};
    static const char *const flags[] = {"prepared", "hold", "late-b", "dual-luts"};
    /* The first objective is the default, unless a clock rate implies another. */
    const bool overrides = gfg_job_text(job, "optimize", NULL) && gfg_job_number(job, "mhz", 0);
    for (int i = 0; i < GFG_LENGTH(flags); i++)
        if (gfg_job_number(job, flags[i], 0))
            gfg_print(out, " --%s", flags[i]);
    for (int i = 0; i < GFG_LENGTH(plain); i++)
        if (gfg_job_number(job, plain[i], 0) || (overrides && gfg_equal(plain[i], "optimize")))
            gfg_print(out, " --%s %s", plain[i],
                      gfg_equal(plain[i], "target") ? target : gfg_job_text(job, plain[i], ""));
}

const char *gfg_canonical_command(gfg_job *job, const gfg_design *design, const json_t *manifest) {
    const gfg_request *request = &design->request;
    const bool has_blocks = gfg_json_string(manifest, "device");
    gfg_text out = gfg_text_new(&job->ctx);
    gfg_print(&out, "gfgen generate");
    add_core(&out, &request->core, request->name);
    /* Nothing else makes a difference between two devices with one size of LUT. */
    const bool names_device = request->device && (design->claim.face.timing.latency ||
                                                  request->bounds.depth || has_blocks);
    add_plain(&out, job, names_device ? request->device->name : gfg_job_text(job, "target", ""));
    if (has_blocks && request->with_block)
        gfg_print(&out, " --block %dx%d", request->with_block->block[0],
                  request->with_block->block[1]);
    if (has_blocks && gfg_job_text(job, "dsp", NULL))
        gfg_print(&out, " --dsp %d", request->bounds.blocks);
    if (design->claim.face.shares > 1)
        gfg_print(&out, " --shares %d", design->claim.face.shares);
    add_given(&out, &request->given, manifest);
    return out.at;
}
