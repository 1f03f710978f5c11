/* From a job's options to the core that they describe, but for its protection. */
#include <ctype.h>

#include <stdlib.h>
#include <string.h>

#include "algebra/field/field_name.h"
#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "algebra/prime/prime_name.h"
#include "app/api/formats.h"
#include "paths/gates/product_of.h"
#include "spec/arithmetic.h"
#include "spec/derive/derive.h"
#include "spec/listed_basis.h"
#include "spec/wording.h"

enum { MAX_BASIS_FILE = 1 << 24 };

static int power_in(gfg_ctx *ctx, const char *what, const char *text) {
    const char *typed = gfg_typed_without(ctx, gfg_typed(ctx, what, text), " ");
    const bool negative = gfg_skip(&typed, "-");
    gfg_bits bits;
    if (!gfg_typed_number(&bits, ctx, what, typed, 10) || gfg_bits_value(bits) > GFG_MAX_POWER)
        gfg_reject(ctx, "%s takes a whole number from -%d to %d, not \"%s\".", what, GFG_MAX_POWER,
                   GFG_MAX_POWER, gfg_excerpt(ctx, text));
    return negative ? -gfg_bits_value(bits) : gfg_bits_value(bits);
}

/* In a binary field, square and sqrt are two powers of frobenius. */
static gfg_preset read_operation(gfg_job *job, const gfg_core *core) {
    gfg_ctx *ctx = &job->ctx;
    const gfg_field_title field = gfg_core_title(core);
    const char *q = gfg_format(ctx, "%.*s", (int)strcspn(field.size, "^"), field.size);
    const gfg_value typed = gfg_job_value(job, "operation");
    int exponent = 0;
    const char *name = gfg_job_text(job, "operation", gfg_multiply.name),
               *power = gfg_job_text(job, "power", NULL),
               *constant = gfg_job_text(job, "constant", NULL);
    const gfg_operation *operation =
        field.q == 2 && gfg_equal(name, gfg_square.name) ? NULL : gfg_operation_named(name);
    if (power && operation != &gfg_frobenius)
        gfg_reject(ctx, "--power applies only to --operation frobenius, not to %s.", name);
    if (constant && operation != &gfg_scale)
        gfg_reject(ctx, "--constant applies only to --operation scale, not to %s.", name);
    const char *to = gfg_job_text(job, "to", NULL)             ? "to"
                     : gfg_job_text(job, "to-bit-order", NULL) ? "to-bit-order"
                                                               : NULL;
    if (to && operation != &gfg_convert)
        gfg_reject(ctx, "--%s applies only to --operation convert, not to %s.", to, name);
    if (!operation && field.q != 2)
        gfg_reject(ctx, "--operation %s needs a binary field, written 2^n.%s", name,
                   field.n > 1 ? gfg_format(ctx,
                                            "\nOver GF(%s), the power that is linear is a^%s. For "
                                            "that, write --operation frobenius.",
                                            q, q)
                               : "");
    if (!operation || operation == &gfg_frobenius) {
        operation = &gfg_frobenius;
        exponent = power ? power_in(ctx, "--power", power) : gfg_equal(name, "sqrt") ? -1 : 1;
    }
    if (operation == &gfg_scale && !constant)
        gfg_reject(ctx, "--operation scale needs its constant.\nAdd --constant HEX.");
    if (operation->is_unreduced && gfg_job_text(job, "modulus", NULL))
        gfg_reject(ctx, "--operation polynomial does not reduce, so it has no modulus.\nOmit "
                        "--modulus.");
    return (gfg_preset){operation,
                        {gfg_job_number(job, "terms", 1), gfg_job_number(job, "lanes", 1),
                         gfg_job_number(job, "addend", 0)},
                        exponent * gfg_steps_in_power(&core->field),
                        .typed = typed.alias ? typed.alias : typed.text};
}

static gfg_basis basis_in_file(const gfg_field *field, const char *option, const char *path) {
    gfg_ctx *ctx = field->fq->ctx;
    if (gfg_is_file(path) || strpbrk(path, "./"))
        return gfg_basis_parse(field, gfg_read_file(ctx, path, MAX_BASIS_FILE), path);
    gfg_suggestion s = {.typed = path};
    for (const gfg_basis_kind *const *row = gfg_bases; *row; row++)
        gfg_consider(&s, (*row)->name);
    const char *hint = gfg_did_you_mean(ctx, s, "", "");
    gfg_reject(ctx,
               "--%s takes polynomial, montgomery, tower, normal, %s or a file, and there is no "
               "file \"%s\".%s%s",
               option, gfg_equal(option, "to") ? "a field's name" : "native",
               gfg_excerpt(ctx, path), *hint ? "\n" : "", hint);
}

static const char *in_small_letters(gfg_ctx *ctx, const char *text) {
    char *word = gfg_format(ctx, "%s", text);
    for (char *at = word; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return word;
}

static gfg_basis basis_for(const gfg_field *field, const char *option, const char *text) {
    gfg_ctx *ctx = field->fq->ctx;
    const gfg_basis_kind *kind = gfg_basis_named(in_small_letters(ctx, text), field);
    if (field->extension && kind != &gfg_coefficient_basis)
        gfg_reject(ctx,
                   "over a base field of more than %d elements, the ports are in the polynomial "
                   "basis.\nOmit --%s, or write the field as 2^%d.",
                   GFG_MAX_Q, option, field->n);
    if (kind && field->is_ring && kind != gfg_basis_named(gfg_polynomial_basis.name, field) &&
        !(kind == &gfg_montgomery_basis && field->modulus.at[0]))
        gfg_reject(ctx,
                   "the %s basis needs %s, and the modulus is reducible.\nOmit --%s, or list a "
                   "basis in a file.",
                   kind->name, kind == &gfg_montgomery_basis ? "an inverse of x" : "a field",
                   option);
    if (kind)
        return gfg_basis_of(kind, field);
    const gfg_basis listed = basis_in_file(field, option, text);
    if (field->msb && field->n > 1)
        gfg_note(ctx,
                 "with the bit order msb, the elements in %s have x^0 at the msb too. The first "
                 "line is still for the lowest bits of a port.",
                 text);
    return listed;
}

static gfg_basis read_basis(gfg_job *job, const gfg_field *field) {
    const char *text = gfg_job_text(job, "basis", field->basis ? field->basis : gfg_bases[0]->name);
    if (field->basis && !gfg_equal(in_small_letters(&job->ctx, text), field->basis))
        gfg_reject(&job->ctx,
                   "the field %s has its own basis, %s.\nTo use another, write --field 2^%d "
                   "--modulus \"%s\".",
                   gfg_excerpt(&job->ctx, gfg_job_text(job, "field", "")), field->basis, field->n,
                   gfg_poly_text(field->modulus, 'x'));
    return basis_for(field, "basis", text);
}

static _Noreturn void reject_native(gfg_ctx *ctx) {
    gfg_reject(ctx, "the native basis is whichever a multiplier's construction picks, so only "
                    "gfgen generate can name it, and only for a multiplier."
                    "\nGenerate that with --basis native, and then give its NAME.basis.txt here.");
}

/* The name of a field stands for the basis and the bit order of its ports. */
static const gfg_conversion *read_conversion(gfg_job *job, const gfg_core *core) {
    gfg_ctx *ctx = &job->ctx;
    const char *text = gfg_job_text(job, "to", NULL);
    if (!text)
        gfg_reject(ctx, "--operation convert needs the basis of its result.\nAdd --to BASIS.");
    if (core->field.extension)
        gfg_reject(ctx,
                   "--operation convert needs a base field of at most %d elements.\nWrite the "
                   "field as 2^%d.",
                   GFG_MAX_Q, core->field.n);
    gfg_field field = core->field;
    const bool is_name = !gfg_is_file(text) && !strpbrk(text, "./") && gfg_is_field_name(ctx, text);
    if (is_name) {
        field = gfg_field_parse(ctx, text, NULL);
        if (field.fq != core->field.fq || !gfg_poly_equal(field.modulus, core->field.modulus))
            gfg_reject(ctx,
                       "--to %s is GF(%s) modulo %s, and a is in GF(%s) modulo %s.\nList the "
                       "elements of that basis in a file, and give that to --to.",
                       gfg_excerpt(ctx, text), gfg_title_of(&field).size,
                       gfg_title_of(&field).modulus, gfg_title_of(&core->field).size,
                       gfg_excerpt(ctx, gfg_title_of(&core->field).modulus));
        text = field.basis ? field.basis : gfg_polynomial_basis.name;
    }
    field.msb = gfg_job_number(job, "to-bit-order", field.msb);
    const gfg_basis basis = basis_for(&field, "to", text);
    if (basis.kind == &gfg_native_basis)
        reject_native(ctx);
    if (field.msb && !is_name && !gfg_job_text(job, "to-bit-order", NULL))
        gfg_note(ctx, "c has the bit order msb, as a has. For its first coordinate at the lsb, add "
                      "--to-bit-order lsb.");
    return gfg_conversion_to(core, basis, field.msb);
}

/* Tables of Reed-Solomon codes call x a or alpha. */
static bool is_power_of_x(int *exponent, gfg_ctx *ctx, const char *text) {
    const char *typed = gfg_typed_without(ctx, gfg_typed(ctx, "--constant", text), " (){}");
    const bool is_alpha = gfg_skip(&typed, "alpha"), is_x = !is_alpha && gfg_skip(&typed, "x"),
               is_a = !is_alpha && !is_x && gfg_starts_with(typed, "a^") && gfg_skip(&typed, "a");
    if (!(is_alpha || is_x || is_a) || (*typed && !gfg_skip(&typed, "^")))
        return false;
    *exponent = *typed ? power_in(ctx, "the exponent of --constant", typed) : 1;
    return true;
}

/* A value as a port carries it, or a power of x. */
static const uint8_t *constant_in(const gfg_core *core, const char *text) {
    static const char what[] = "--constant";
    gfg_ctx *ctx = core->ctx;
    const gfg_field_title field = gfg_core_title(core);
    int exponent;
    if (!is_power_of_x(&exponent, ctx, text)) {
        gfg_note_radix(core, what, text);
        if (core->montgomery && strpbrk(text, "-["))
            gfg_note(ctx,
                     "--constant %s is as a port carries it, so it stands for that value divided "
                     "by 2^%d.",
                     gfg_excerpt(ctx, text), core->montgomery);
        return gfg_arithmetic_of(core)->parse(core, what, text, 1, gfg_core_length(core));
    }
    if (field.base_modulus &&
        gfg_starts_with(gfg_typed_without(ctx, gfg_typed(ctx, what, text), " (){}"), "a^"))
        gfg_note(ctx,
                 "--constant %s was read as a power of x, and not of the generator a of GF(%d).",
                 gfg_excerpt(ctx, text), field.q);
    const uint8_t *power = gfg_arithmetic_of(core)->power_of_x(core, exponent);
    if (!power && gfg_is_ring(core))
        gfg_reject(ctx,
                   "--constant %s needs an inverse of x, and x divides the modulus.\nGive the "
                   "constant in hexadecimal.",
                   gfg_excerpt(ctx, text));
    if (!power)
        gfg_reject(ctx, "--constant %s is a power of x, and x is zero modulo x.\n%s.",
                   gfg_excerpt(ctx, text),
                   core->prime.p ? "Give a number" : "Add --modulus primitive");
    return power;
}

gfg_core gfg_job_plain_core(gfg_job *job, const char *modulus) {
    gfg_ctx *ctx = &job->ctx;
    const char *name = gfg_job_require(job, "field");
    const bool may_be_ring = gfg_job_number(job, "ring", 0);
    if (may_be_ring && !modulus)
        gfg_reject(ctx,
                   "--ring allows a reducible modulus, and none is given.\nAdd --modulus POLY.");
    gfg_prime_field prime;
    if (gfg_prime_field_parse(&prime, ctx, name, modulus, may_be_ring))
        return gfg_plain_prime_core(prime);
    gfg_field field = gfg_ring_parse(ctx, gfg_worked_out_field(ctx, name), modulus, may_be_ring);
    field.msb = gfg_job_number(job, "bit-order", field.msb);
    return gfg_plain_core(field);
}

static void read_prime_basis(gfg_job *job, gfg_core *core) {
    const char *own = gfg_basis_name(core), *basis = gfg_job_text(job, "basis", own);
    if (!gfg_equal(basis, own) && !gfg_take_basis(&core->prime, basis))
        gfg_reject(core->ctx,
                   "--basis %s is not built over a large prime: this field's ports are in the %s "
                   "basis.\nFor Montgomery's form, use --montgomery K.",
                   gfg_excerpt(core->ctx, basis), own);
}

static const char on_curves[] =
    "GF(p) has points enough for the line, which gives 2 n - 1 products, so no curve is used";

/* An option is refused unless it is missing, or has the number of its default. */
static const struct {
    const char *option, *reason;
    int usual;
} refusals[] = {
    {"shares", "masking is built only for binary fields", 1},
    {"gadget", "masking is built only for binary fields", -1},
    {"refresh", "masking is built only for binary fields", 0},
    {"bit-order", "a port holds the constant coefficient in its lowest bits", 0},
    {"dual-luts", "its LUTs belong to carry chains, and synthesis places those", -1},
    {"plan", on_curves, 0},
    {"curve", on_curves, -1},
    {"places", on_curves, -1},
    {"multiplicities", on_curves, -1},
    {"place-q", on_curves, -1},
    {"divisor-d", on_curves, -1},
};

const char *gfg_option_for_gates(gfg_job *job, const char **reason) {
    const int algorithm = gfg_job_number(job, "algorithm", 0);
    const gfg_construction *construction = algorithm ? gfg_constructions[algorithm - 1] : NULL;
    *reason = on_curves;
    if (construction && construction->only_reduced)
        return gfg_format(&job->ctx, "--algorithm %s", gfg_construction_name(construction));
    *reason = "bristol and tensor describe gates of a small field";
    if (gfg_formats_need_gates(job))
        return "--format";
    for (int i = 0; i < GFG_LENGTH(refusals); i++) {
        *reason = refusals[i].reason;
        if (gfg_job_number(job, refusals[i].option, refusals[i].usual) != refusals[i].usual)
            return gfg_format(&job->ctx, "--%s", refusals[i].option);
    }
    return NULL;
}

/* Only integers can hold a large prime, or Montgomery's form. */
static gfg_core on_integers(gfg_job *job, gfg_core core, const gfg_preset *preset) {
    const char *reason, *other = core.prime.p ? NULL : gfg_beyond_integers(&core, preset);
    if (other)
        gfg_reject(
            core.ctx,
            "--montgomery cannot be combined with %s: it is for products in GF(p^n), with an odd "
            "prime p, n up to %d and the plain basis.\nFor a factor x^n, use --basis montgomery.",
            other, GFG_MOST_COEFFICIENTS);
    other = gfg_option_for_gates(job, &reason);
    if (other)
        gfg_reject(core.ctx, "%s cannot be combined with %s: %s.\nOmit it.", other,
                   core.prime.p ? "a large prime" : "--montgomery", reason);
    core = gfg_over_integers(&core);
    core.montgomery = gfg_job_number(job, "montgomery", 0);
    return core;
}

static void check_ring(const gfg_core *core, const gfg_preset *preset) {
    const int most = core->prime.p ? gfg_core_twists(core) - 1 : GFG_MAX_POWER;
    if (preset->operation == &gfg_invert || preset->power < 0)
        gfg_reject(core->ctx,
                   "%s needs a field: with a reducible modulus, some elements have no %s.\nUse an "
                   "irreducible modulus.",
                   gfg_operation_option(core->ctx, preset), preset->power < 0 ? "root" : "inverse");
    if (preset->power / gfg_steps_in_power(&core->field) > most)
        gfg_reject(core->ctx, "--power is over the limit of %d for this ring.", most);
}

/* An element of GF(p) is one coefficient, so a larger digit can only be bits. */
static bool takes_bits(gfg_job *job, const gfg_core *core, const gfg_preset *preset) {
    const char *reason;
    return gfg_job_number(job, "digit", 0) > 1 && core->field.n == 1 &&
           !gfg_beyond_integers(core, preset) && !gfg_option_for_gates(job, &reason);
}

gfg_core gfg_job_core(gfg_job *job, gfg_core core) {
    const bool is_written = gfg_job_has_formula(job);
    gfg_preset preset =
        is_written ? (gfg_preset){.operation = &gfg_written} : read_operation(job, &core);
    if (core.prime.p)
        read_prime_basis(job, &core);
    else
        core.basis = read_basis(job, &core.field);
    if (core.basis.kind == &gfg_native_basis && !preset.operation->has_b && !is_written)
        reject_native(&job->ctx);
    if (preset.operation == &gfg_convert && !core.prime.p)
        preset.to = read_conversion(job, &core);
    if (core.prime.p || gfg_job_number(job, "montgomery", 0) || takes_bits(job, &core, &preset))
        core = on_integers(job, core, &preset);
    if (preset.operation == &gfg_scale)
        preset.constant = constant_in(&core, gfg_job_text(job, "constant", NULL));
    if (gfg_is_ring(&core))
        check_ring(&core, &preset);
    core = is_written ? gfg_job_formula(job, core) : gfg_core_with(core, preset);
    if (gfg_is_derived(&core))
        core.derivation = gfg_derivation_of(&core);

    gfg_shape_check(&core, &(gfg_shape){0});
    return core;
}

gfg_claim gfg_job_claim(gfg_job *job, const char *name) {
    const gfg_core core =
        gfg_job_core(job, gfg_job_plain_core(job, gfg_job_text(job, "modulus", NULL)));
    if (core.basis.kind == &gfg_native_basis)
        reject_native(&job->ctx);
    return gfg_claim_of(name, &core, &(gfg_shape){0}, (gfg_outcome){0});
}
