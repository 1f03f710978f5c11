/* From a job's options to the core that they describe, but for its protection. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "api/job.h"
#include "core/listed_basis.h"
#include "field/number.h"
#include "field/typed.h"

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

/* square and sqrt are two powers of frobenius. */
const gfg_operation *gfg_job_operation(gfg_job *job, int *exponent, uint64_t q) {
    gfg_ctx *ctx = &job->ctx;
    const char *name = gfg_job_text(job, "operation", gfg_multiply.name),
               *power = gfg_job_text(job, "power", NULL),
               *constant = gfg_job_text(job, "constant", NULL);
    const gfg_operation *operation = gfg_operation_named(name);
    if (power && operation != &gfg_frobenius)
        gfg_reject(ctx, "--power applies only to --operation frobenius, not to %s.", name);
    if (constant && operation != &gfg_scale)
        gfg_reject(ctx, "--constant applies only to --operation scale, not to %s.", name);
    if (!operation && q != 2)
        gfg_reject(ctx,
                   "--operation %s needs a binary field, written 2^n. Over GF(%" PRIu64
                   "), the power that is linear is a^%" PRIu64
                   ".\nFor that, write --operation frobenius.",
                   name, q, q);
    if (!operation || operation == &gfg_frobenius) {
        operation = &gfg_frobenius;
        *exponent = power ? power_in(ctx, "--power", power) : gfg_equal(name, "sqrt") ? -1 : 1;
    }
    if (operation == &gfg_scale && !constant)
        gfg_reject(ctx, "--operation scale needs its constant.\nAdd --constant HEX.");
    if (operation->is_unreduced && gfg_job_text(job, "modulus", NULL))
        gfg_reject(ctx, "--operation polynomial does not reduce, so it has no modulus.\nOmit "
                        "--modulus.");
    return operation;
}

gfg_sharing gfg_job_sharing(const gfg_job *job) {
    return (gfg_sharing){gfg_job_number(job, "terms", 1), gfg_job_number(job, "lanes", 1),
                         gfg_job_number(job, "addend", 0)};
}

static gfg_basis basis_in_file(const gfg_field *field, const char *path) {
    gfg_ctx *ctx = field->fq->ctx;
    if (gfg_is_file(path) || strpbrk(path, "./"))
        return gfg_basis_parse(field, gfg_read_file(ctx, path, MAX_BASIS_FILE), path);
    gfg_suggestion s = {.typed = path};
    for (const gfg_basis_kind *const *row = gfg_bases; *row; row++)
        gfg_consider(&s, (*row)->name);
    const char *hint = gfg_did_you_mean(ctx, s, "", "");
    gfg_reject(ctx,
               "--basis takes polynomial, montgomery, tower, normal or a file, and there is no "
               "file \"%s\".%s%s",
               gfg_excerpt(ctx, path), *hint ? "\n" : "", hint);
}

static gfg_basis read_basis(gfg_job *job, const gfg_field *field) {
    const char *text = gfg_job_text(job, "basis", field->basis ? field->basis : gfg_bases[0]->name);
    char *word = gfg_format(&job->ctx, "%s", text);
    for (char *at = word; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    if (field->basis && !gfg_equal(word, field->basis))
        gfg_reject(&job->ctx,
                   "the field %s has its own basis, %s.\nTo use another, write --field 2^%d "
                   "--modulus \"%s\".",
                   gfg_excerpt(&job->ctx, gfg_job_text(job, "field", "")), field->basis, field->n,
                   gfg_poly_text(field->modulus, 'x'));
    const gfg_basis_kind *kind = gfg_basis_named(word, field);
    if (kind)
        return gfg_basis_of(kind, field);
    const gfg_basis listed = basis_in_file(field, text);
    if (field->msb && field->n > 1)
        gfg_note(&job->ctx,
                 "with the bit order msb, the elements in %s have x^0 at the msb too. The first "
                 "line is still for the lowest bits of a port.",
                 text);
    return listed;
}

/* Tables of Reed-Solomon codes call x a or alpha. */
bool gfg_is_power_of_x(int *exponent, gfg_ctx *ctx, const char *text) {
    const char *typed = gfg_typed_without(ctx, gfg_typed(ctx, "--constant", text), " (){}");
    const bool is_alpha = gfg_skip(&typed, "alpha"), is_x = !is_alpha && gfg_skip(&typed, "x"),
               is_a = !is_alpha && !is_x && gfg_starts_with(typed, "a^") && gfg_skip(&typed, "a");
    if (!(is_alpha || is_x || is_a) || (*typed && !gfg_skip(&typed, "^")))
        return false;
    *exponent = *typed ? power_in(ctx, "the exponent of --constant", typed) : 1;
    return true;
}

/* A port's value, or a power of x. */
static const gfg_elt *constant_in(const gfg_core *core, const char *text) {
    static const char what[] = "--constant";
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    int exponent;
    if (!gfg_is_power_of_x(&exponent, ctx, text))
        return gfg_values_parse(field, what, text, 1, field->n);
    if (gfg_starts_with(gfg_typed_without(ctx, gfg_typed(ctx, what, text), " (){}"), "a^") &&
        field->fq->e > 1)
        gfg_note(ctx,
                 "--constant %s was read as a power of x, and not of the generator a of GF(%d).",
                 gfg_excerpt(ctx, text), field->fq->q);
    const gfg_poly x = gfg_poly_rem(gfg_poly_monomial(field->fq, 1, 1), field->modulus);
    if (!x.len)
        gfg_reject(
            ctx, "--constant %s is a power of x, and x is zero modulo x.\nAdd --modulus primitive.",
            gfg_excerpt(ctx, text));
    const gfg_poly base = exponent < 0 ? gfg_poly_invmod(x, field->modulus) : x;
    const gfg_poly power = gfg_poly_powmod(base, abs(exponent), field->modulus);
    gfg_elt *coordinates = GFG_NEW(ctx, gfg_elt, field->n);
    memcpy(coordinates, power.at, (size_t)power.len);
    gfg_basis_apply(coordinates, field, core->basis.from_field, coordinates);
    return coordinates;
}

gfg_core gfg_job_core(gfg_job *job, gfg_field field) {
    gfg_core core = gfg_plain_core(field);
    core.operation = gfg_job_operation(job, &core.power, (uint64_t)field.fq->q);
    core.basis = read_basis(job, &field);
    if (gfg_job_text(job, "constant", NULL))
        core.constant = constant_in(&core, gfg_job_text(job, "constant", NULL));
    core.sharing = gfg_job_sharing(job);
    gfg_shape_check(&core, &(gfg_shape){0});
    return core;
}
