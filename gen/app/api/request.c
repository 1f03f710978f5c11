/* From a job's options to a field and a request. */
#include "algebra/curve/curve_text.h"
#include "algebra/field/typed.h"
#include "app/api/formats.h"
#include "output/manifest.h"
#include "paths/gates/design.h"
#include "paths/words/design.h"
#include "spec/wording.h"

const gfg_data_path *const gfg_data_paths[] = {&gfg_word_path, &gfg_gate_path, NULL};

gfg_claim gfg_job_stored_claim(gfg_job *job) {
    return gfg_manifest_load(&job->ctx, job->arguments.at[0], gfg_job_text(job, "name", NULL));
}

static const gfg_place *read_place(gfg_job *job, gfg_fq *fq, const char *option, int least_degree,
                                   int most_degree) {
    const char *text = gfg_job_text(job, option, NULL), *what = gfg_format(fq->ctx, "--%s", option);
    if (!text)
        return NULL;
    gfg_place *place = GFG_NEW(fq->ctx, gfg_place, 1);
    *place = gfg_place_parse(fq, what, text);
    const int degree = gfg_poly_degree(place->prime);
    if (degree < least_degree || degree > most_degree)
        gfg_reject(fq->ctx, "%s has degree %d, not %d.", what, degree, least_degree);
    if (!gfg_poly_is_irreducible(place->prime))
        gfg_reject(fq->ctx, "%s is not a place: its polynomial is reducible, and %s divides it.",
                   what, gfg_poly_text(gfg_poly_factors(place->prime).at[0], 'x'));
    return place;
}

void gfg_check_curve_helps(const gfg_field *field) {
    if (field->extension)
        gfg_reject(field->fq->ctx,
                   "GF(%s) needs no curve: GF(%d) has points enough for the line, which gives 2 n "
                   "- 1 products.\nTo see its methods, run gfgen compare.",
                   gfg_title_of(field).size, gfg_title_of(field).q);
}

static void read_given(gfg_job *job, gfg_request *request) {
    gfg_fq *fq = request->core.field.fq;
    const int n = request->core.field.n;
    gfg_given *given = &request->given;
    static const char *const parts[] = {"curve", "places", "multiplicities", "place-q",
                                        "divisor-d"};
    bool wants_curve =
        request->paper || (request->construction && request->construction->most_genus);
    for (int i = 0; i < GFG_LENGTH(parts); i++)
        wants_curve |= gfg_job_text(job, parts[i], NULL) != NULL;
    if (wants_curve)
        gfg_check_curve_helps(&request->core.field);
    given->places = gfg_job_text(job, "places", NULL);
    given->multiplicities = gfg_job_text(job, "multiplicities", NULL);
    if (gfg_job_text(job, "curve", NULL)) {
        gfg_curve *curve = GFG_NEW(fq->ctx, gfg_curve, 1);
        *curve = gfg_curve_parse(fq, gfg_job_text(job, "curve", NULL));
        given->curve = curve;
    }
    given->q = read_place(job, fq, "place-q", n, n);
    if (gfg_job_text(job, "divisor-d", NULL) &&
        (request->construction == &gfg_higher_genus || (given->curve && given->curve->genus > 1)))
        gfg_reject(fq->ctx, "--divisor-d applies only to the elliptic construction, since "
                            "higher-genus searches for D.\nOmit it.");
    given->d = read_place(job, fq, "divisor-d", n, n + 1);
    if (given->q && !gfg_poly_equal(given->q->prime, request->core.field.modulus)) {
        if (gfg_job_text(job, "modulus", NULL))
            gfg_reject(
                fq->ctx,
                "--place-q fixes the modulus, and --modulus gives another.\nOmit --modulus.");
        request->core = gfg_job_plain_core(job, gfg_poly_text(given->q->prime, 'x'));
    }
}

static void check_operation(gfg_ctx *ctx, const gfg_request *r) {
    const gfg_operation *operation = r->core.preset->operation;
    const char *choice =
        r->construction ? gfg_format(ctx, "--algorithm %s", gfg_construction_name(r->construction))
        : r->paper      ? "--plan paper"
        : gfg_any_given(&r->given) ? "a curve, places or divisors"
                                   : NULL;
    if (operation == &gfg_invert && !gfg_has_schedule(&r->core) && gfg_any_given(&r->given))
        gfg_reject(ctx,
                   "an inverter of up to %d bits multiplies in subfields, so a curve, places or "
                   "divisors cannot apply.\nOmit them.",
                   GFG_MAX_PARALLEL_INVERTER);
    if (choice && !gfg_multiplies(&r->core) && operation != &gfg_invert)
        gfg_reject(ctx, "%s has no products, so %s cannot apply.\nOmit that.",
                   gfg_operation_option(ctx, r->core.preset), choice);
    if (choice && gfg_is_ring(&r->core) && (!r->construction || r->construction->only_reduced))
        gfg_reject(ctx,
                   "%s needs a field, and the modulus is reducible.\nUse --algorithm crt, "
                   "karatsuba or schoolbook.",
                   choice);
    if (choice && r->shape.digit && r->core.prime.p && r->construction != &gfg_schoolbook)
        gfg_reject(ctx,
                   "--digit cannot be built with %s: a step has a product for each two "
                   "coefficients.\nOmit that.",
                   choice);
    if (choice && (operation->is_unreduced || r->shape.digit) &&
        (!r->construction || r->construction->only_reduced))
        gfg_reject(ctx,
                   "%s cannot be built with %s: %s gives the product only in a field.\nUse "
                   "--algorithm crt, karatsuba or schoolbook.",
                   r->shape.digit ? "--digit" : "--operation polynomial", choice,
                   r->construction == &gfg_fft ? "it" : "a curve");
}

/* No algorithm has fewer than 2 n - 1 products, so this needs no plan. */
static void check_products(gfg_ctx *ctx, const gfg_request *r) {
    const gfg_sharing *s = &r->core.preset->sharing;
    const int64_t least = 2 * gfg_core_title(&r->core).n - 1;
    if (r->core.preset->operation->has_b && least * s->terms * s->lanes > GFG_MAX_PRODUCTS)
        gfg_reject(ctx, "with --terms %d and --lanes %d, %s.\nUse fewer.", s->terms, s->lanes,
                   gfg_too_many_products);
}

static void check_interface(gfg_job *job, const gfg_interface *face) {
    gfg_ctx *ctx = &job->ctx;
    if (gfg_job_text(job, "reset-style", NULL) && !face->timing.latency)
        gfg_reject(ctx, "--reset-style applies only to a clocked core.\nAdd --stages N, --levels L "
                        "or --digit N.");
    if (gfg_job_text(job, "reset-style", NULL) && !face->timing.handshake->has_valid)
        gfg_note(
            ctx,
            "this core has no valid bit, so it needs no reset, and --reset-style changes nothing.");
    const gfg_terminals ports = gfg_ports_of(face);
    for (int i = 0; i < ports.len; i++)
        if (gfg_equal(ports.at[i].name, face->name))
            gfg_reject(ctx, "--name %s is the name of a port.\nTry %s_mul.", face->name,
                       face->name);
}

static void check_combination(gfg_job *job, const gfg_request *r) {
    gfg_ctx *ctx = &job->ctx;
    const int genus = r->given.curve ? r->given.curve->genus : 1;
    if (gfg_any_given(&r->given) && r->construction && !r->construction->most_genus)
        gfg_reject(ctx,
                   "a curve, places or divisors apply only to the elliptic and higher-genus "
                   "constructions, not to "
                   "%s.\nOmit them, or omit --algorithm.",
                   gfg_construction_name(r->construction));
    if (r->given.curve && r->construction && genus > r->construction->most_genus)
        gfg_reject(ctx, "the curve %s has genus %d, so it is not elliptic.\nOmit --algorithm.",
                   gfg_curve_text(r->given.curve), genus);
    gfg_shape_check(&r->core, &r->shape);
    check_operation(ctx, r);
    check_products(ctx, r);
    if (r->shape.dual_luts && r->lut != GFG_MAX_LEAVES)
        gfg_reject(ctx, "--dual-luts uses the LUT6_2 of Xilinx devices.\nAdd --target xilinx.");
    if (r->shape.dual_luts && (r->core.field.fq->q > 2 || gfg_core_masked(&r->core)))
        gfg_reject(ctx, "--dual-luts %s.\nOmit it.",
                   r->core.field.fq->q > 2
                       ? "pairs functions of single bits, so it needs a field written 2^n"
                       : "cannot be combined with --shares: a probe on a shared LUT would see the "
                         "inputs of both functions");
    const gfg_claim claim = gfg_claim_of(r->name, &r->core, &r->shape,
                                         (gfg_outcome){.power = gfg_has_schedule(&r->core)});
    check_interface(job, &claim.face);
    const char *of_masks = r->refresh                          ? "refresh"
                           : gfg_job_text(job, "gadget", NULL) ? "gadget"
                                                               : NULL;
    if (of_masks && !gfg_core_masked(&r->core))
        gfg_reject(ctx, "--%s applies only to a masked multiplier.\nAdd --shares 2 or more.",
                   of_masks);
}

/* Returns the levels that its parallel core gets: those of the highest clock rate. */
static int check_max_luts(gfg_job *job) {

    static const struct {
        const char *option;
        int usual;
    } shapers[] = {{"stages", -1}, {"levels", 0},    {"digit", 0},  {"hold", 0},
                   {"mhz", 0},     {"handshake", 0}, {"shares", 1}, {"max-depth", 0}};
    for (int i = 0; i < GFG_LENGTH(shapers); i++)
        if (gfg_job_number(job, shapers[i].option, shapers[i].usual) != shapers[i].usual)
            gfg_reject(&job->ctx,
                       "--max-luts chooses the shape, and always gives a stream, so it cannot be "
                       "combined with --%s.\nOmit one of them.",
                       shapers[i].option);
    if (!gfg_job_number(job, "target", 0))
        gfg_reject(&job->ctx, "--max-luts counts the LUTs of a target, and gates has none.\nAdd "
                              "--target xilinx, ultrascale, ecp5 or ice40.");
    return GFG_FASTEST_LEVELS;
}

static const gfg_device *named_device(const gfg_job *job) {
    const char *alias = gfg_job_value(job, "target").alias;
    return alias ? gfg_device_named(alias) : NULL;
}

static const char *latency_option(gfg_job *job) {
    static const char *const options[] = {"mhz", "levels", "stages"};
    const char *first = NULL;
    for (int i = 0; i < GFG_LENGTH(options); i++) {
        if (first && gfg_job_text(job, options[i], NULL))
            gfg_reject(
                &job->ctx,
                "--%s and --%s cannot be combined: each decides the latency.\nOmit one of them.",
                first, options[i]);
        first = gfg_job_text(job, options[i], NULL) ? options[i] : first;
    }
    return first;
}

/* Returns the levels, or 0. */
static int read_shape(gfg_job *job, gfg_shape *shape, bool is_on_integers) {
    const char *handshake = gfg_job_text(job, "handshake", NULL);
    const int levels =
        gfg_job_number(job, "max-luts", 0) ? check_max_luts(job) : gfg_job_number(job, "levels", 0);
    const char *latency = latency_option(job);
    const bool has_clock_rate = gfg_job_number(job, "mhz", 0);
    if (has_clock_rate && !named_device(job))
        gfg_reject(&job->ctx,
                   "--mhz needs the delays of a device, and --target %s names none.\nUse --target "
                   "ecp5, ice40, xilinx or ultrascale.",
                   gfg_job_text(job, "target", "gates"));
    /* The stages that --levels or --mhz takes are known once the circuit is built. */
    *shape =
        (gfg_shape){handshake ? gfg_handshake_named(handshake) : NULL,
                    levels || has_clock_rate ? GFG_MAX_STAGES : gfg_job_number(job, "stages", 0),
                    gfg_job_number(job, "digit", 0),
                    gfg_job_number(job, "prepared", 0),
                    gfg_job_number(job, "hold", 0),
                    gfg_job_number(job, "late-b", 0),
                    (gfg_reset_style)gfg_job_number(job, "reset-style", 0),
                    gfg_job_number(job, "dual-luts", 0),
                    gfg_job_number(job, "user", 0)};
    if (shape->digit && shape->stages && (levels || !is_on_integers))
        gfg_reject(
            &job->ctx,
            "--digit cannot be combined with --%s: it has its own latency.\nOmit one of them.",
            latency);
    return levels;
}

/* A bound implies area, and so does a clock rate unless the user says otherwise. */
static gfg_objective read_objective(gfg_job *job) {
    const char *bound = gfg_job_number(job, "max-depth", 0)  ? "--max-depth"
                        : gfg_job_number(job, "max-luts", 0) ? "--max-luts"
                                                             : NULL;
    const gfg_objective objective = (gfg_objective)gfg_job_number(
        job, "optimize",
        bound || gfg_job_number(job, "mhz", 0) ? GFG_OPTIMIZE_AREA : GFG_OPTIMIZE_RANK);
    if (bound && objective != GFG_OPTIMIZE_AREA)
        gfg_reject(&job->ctx,
                   "%s optimizes for area, so it cannot be combined with --optimize %s.\nOmit one "
                   "of them.",
                   bound, gfg_objective_name(objective));
    return objective;
}

/* A small prime has had no DSP blocks, and gets them only from --dsp. */
static gfg_bounds read_bounds(gfg_job *job, const gfg_request *r) {
    const bool names_blocks = gfg_job_text(job, "dsp", NULL);
    if (names_blocks && !r->lut && r->core.prime.p)
        gfg_reject(&job->ctx,
                   "--dsp counts the blocks of a target, and gates has none: it leaves each "
                   "product whole.\nAdd --target xilinx, ultrascale, ecp5 or ice40.");
    return (gfg_bounds){gfg_job_number(job, "mhz", 0), gfg_job_number(job, "max-depth", 0),
                        gfg_job_number(job, "max-luts", 0),
                        r->lut && (names_blocks || gfg_core_title(&r->core).q <= GFG_MAX_Q),
                        gfg_job_number(job, "dsp", 0)};
}

static const gfg_device *read_block(gfg_job *job, const gfg_request *r) {
    enum { LEAST_BLOCK = 8, MOST_BLOCK = 40 };
    const char *text = gfg_job_text(job, "block", NULL);
    if (!text)
        return NULL;
    const char *at = gfg_typed_without(&job->ctx, gfg_typed(&job->ctx, "--block", text), " ");
    const int x = gfg_read_number(&at),
              y = gfg_skip(&at, "x") || gfg_skip(&at, "*") ? gfg_read_number(&at) : -1;
    if (*at || GFG_MIN(x, y) < LEAST_BLOCK || GFG_MAX(x, y) > MOST_BLOCK)
        gfg_reject(&job->ctx,
                   "cannot take --block %s.\nWrite two widths from %d to %d, as in 27x18.",
                   gfg_excerpt(&job->ctx, text), LEAST_BLOCK, MOST_BLOCK);
    if (!r->lut)
        gfg_reject(&job->ctx, "--block replaces the DSP block of a target, and gates has "
                              "none.\nAdd --target lut6 or lut4.");
    gfg_device *own = GFG_NEW(&job->ctx, gfg_device, 1);
    *own = *gfg_device_for(r);
    own->block[0] = GFG_MAX(x, y);
    own->block[1] = GFG_MIN(x, y);
    own->takes_unsigned = false;
    return own;
}

gfg_request gfg_job_request(gfg_job *job) {
    const char *target = gfg_job_text(job, "target", "gates"), *reason;
    const int algorithm = gfg_job_number(job, "algorithm", 0);
    gfg_request request = {.core = gfg_job_plain_core(job, gfg_job_text(job, "modulus", NULL)),
                           .name = gfg_job_text(job, "name", "gf_mul"),
                           .objective = read_objective(job),
                           .lut = gfg_equal(target, "gates") ? 0
                                                             : gfg_device_named(target)->lut_inputs,
                           .device = named_device(job),
                           .construction = algorithm ? gfg_constructions[algorithm - 1] : NULL,
                           .paper = gfg_job_number(job, "plan", 0),
                           .refresh = (gfg_refresh)gfg_job_number(job, "refresh", GFG_REFRESH_AUTO),
                           .effort = gfg_job_number(job, "effort", 1),
                           .needs_gates = gfg_option_for_gates(job, &reason),
                           .needs_tensor = gfg_job_has_choice(job, "format", "tensor")};
    if (request.core.field.fq && !gfg_job_number(job, "montgomery", 0))
        read_given(job, &request);
    request.core = gfg_job_core(job, request.core);
    request.core.protection =
        (gfg_protection){gfg_job_number(job, "shares", 1), gfg_job_number(job, "gadget", 0)};
    request.with_block = read_block(job, &request);
    request.levels = read_shape(job, &request.shape, request.core.prime.p);
    request.bounds = read_bounds(job, &request);
    check_combination(job, &request);
    return request;
}
