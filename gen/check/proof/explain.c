#include "check/proof/explain.h"

#include <stdlib.h>

#include "algebra/field/roots.h"
#include "spec/listed_basis.h"

enum { SAMPLES = 64, GENERATORS = 16, LONGEST_LIST = 6000 };

/* A multiplier, and its results on some random pairs. */
typedef struct {
    const gfg_circuit *circuit;
    gfg_core core;
    gfg_mat a, b, c; /* A column for each pair. */
} oracle;

/* Multiplies column by column. The result is empty if some output is no element. */
static gfg_mat products(const oracle *o, gfg_mat a, gfg_mat b) {
    const gfg_mat left = gfg_mat_transpose(a), right = gfg_mat_transpose(b),
                  out = gfg_mat_new(a.fq, a.cols, a.rows);
    gfg_cases cases = {0};
    for (int k = 0; k < a.cols; k++) {
        const gfg_case c = gfg_case_of(
            o->circuit, &o->core,
            (gfg_elt *const[GFG_OPERANDS]){gfg_row(left, k), gfg_row(right, k % b.cols)});
        GFG_PUSH(a.fq->ctx, cases, c);
    }
    gfg_run_cases(o->circuit, cases);
    for (int k = 0; k < cases.len; k++)
        if (!gfg_values_of_wires(gfg_row(out, k), a.fq, gfg_layout_of(&o->core, GFG_PORT_C),
                                 cases.at[k].bits[GFG_PORT_C]))
            return (gfg_mat){0};
    return gfg_mat_transpose(out);
}

static oracle oracle_of(const gfg_circuit *circuit, const gfg_core *core) {
    const gfg_field *field = &core->field;
    oracle o = {circuit,
                *core,
                gfg_mat_new(field->fq, field->n, SAMPLES),
                gfg_mat_new(field->fq, field->n, SAMPLES),
                {0}};
    gfg_random random = {3};
    for (int i = 0; i < field->n * SAMPLES; i++) {
        o.a.at[i] = (gfg_elt)gfg_random_below(&random, field->fq->q);
        o.b.at[i] = (gfg_elt)gfg_random_below(&random, field->fq->q);
    }
    o.c = products(&o, o.a, o.b);
    return o;
}

/* The circuit's result for x^i and x^j, or zero if it is no element. */
static gfg_poly on_powers(const oracle *o, int i, int j) {
    const gfg_mat identity = gfg_mat_identity(o->a.fq, o->a.rows);
    const gfg_mat c = products(o, gfg_mat_columns(identity, i, 1), gfg_mat_columns(identity, j, 1));
    return c.at ? gfg_mat_column(c, 0) : gfg_poly_numbered(o->a.fq, 0);
}

/* Whether each sample is k a b modulo m, once `change` has taken it to coefficients. */
static bool agrees(const oracle *o, gfg_poly m, gfg_poly k, gfg_mat change) {
    const gfg_mat a = gfg_basis_change(change, o->a), b = gfg_basis_change(change, o->b),
                  c = gfg_basis_change(change, o->c);
    for (int s = 0; s < SAMPLES; s++) {
        const gfg_poly product = gfg_poly_mulmod(gfg_mat_column(a, s), gfg_mat_column(b, s), m);
        if (!gfg_poly_equal(gfg_poly_mulmod(product, k, m), gfg_mat_column(c, s)))
            return false;
    }
    return true;
}

static gfg_explanation saying(gfg_ctx *ctx, const char *what, const char *advice) {
    return (gfg_explanation){
        .text = gfg_format(ctx, "On %d random inputs, it %s.%s", SAMPLES, what, advice)};
}

/* What is zero modulo the circuit's modulus, if its first result is right. `v` has the values. */
static gfg_poly relation(const gfg_core *core, gfg_elt *const v[GFG_PORTS]) {
    gfg_fq *fq = core->field.fq;
    const int n = core->field.n;
    gfg_poly c = gfg_poly_from(fq, v[GFG_PORT_C], n);
    const gfg_poly a = gfg_poly_from(fq, v[GFG_PORT_A], n);
    if (core->preset->sharing.addend)
        c = gfg_poly_sub(c, gfg_poly_from(fq, v[GFG_PORT_D], n));
    if (core->preset->operation == &gfg_invert)
        return a.len ? gfg_poly_sub(gfg_poly_mul(a, c), gfg_poly_numbered(fq, 1)) : c;
    if (core->preset->operation == &gfg_frobenius)
        return core->preset->power > 0 ? gfg_poly_sub(gfg_poly_pow(a, fq->q), c)
                                       : gfg_poly_sub(gfg_poly_pow(c, fq->q), a);
    for (ptrdiff_t k = 0; k < core->preset->sharing.terms; k++)
        c = gfg_poly_sub(c, gfg_poly_mul(gfg_poly_from(fq, v[GFG_PORT_A] + k * n, n),
                                         gfg_poly_from(fq, v[GFG_PORT_B] + k * n, n)));
    return c;
}

/* The greatest common divisor of the relations of some random cases. It is 1 if they have none. */
static gfg_poly modulus_of(const gfg_circuit *circuit, const gfg_core *core) {
    gfg_elt *values[GFG_PORTS];
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        values[port] =
            GFG_NEW(core->ctx, gfg_elt, GFG_MAX(core->formula->sizes[port], core->field.n));
    if (core->preset->constant)
        gfg_values_of_wires(values[GFG_PORT_B], core->field.fq,
                            (gfg_layout){1, 1, core->field.n, core->field.msb},
                            core->preset->constant);
    const gfg_spec spec = gfg_spec_of(core);
    gfg_cases cases = gfg_sample_cases(circuit, &spec, spec.corners + SAMPLES);
    gfg_run_cases(circuit, cases);
    gfg_poly m = gfg_poly_numbered(core->field.fq, 0);
    for (int k = 0; k < cases.len && m.len != 1; k++) {
        const gfg_case plain = gfg_summed_case(&spec, cases.at[k]);
        for (gfg_port port = 0; port < GFG_PORTS; port++)
            if (!gfg_values_of_wires(values[port], m.fq, gfg_layout_of(core, port),
                                     plain.bits[port]))
                return gfg_poly_numbered(m.fq, 1);
        m = gfg_poly_gcd(m, relation(core, values));
    }
    return m.len ? m : core->field.modulus;
}

/* Returns false if no modulus fits. A circuit that fits the claim gets no text. */
static bool by_modulus(gfg_explanation *out, const gfg_circuit *circuit, const gfg_core *core,
                       bool msb) {
    const gfg_field *claimed = &core->field;
    gfg_fq *fq = claimed->fq;
    const int n = claimed->n;
    gfg_core variant = *core;
    variant.field.msb = msb;
    const gfg_poly m = modulus_of(circuit, &variant);
    if (gfg_poly_degree(m) != n)
        return false;
    const char *text = gfg_poly_text(m, 'x'), *order = msb ? "msb" : "lsb";
    const bool other_modulus = !gfg_poly_equal(m, claimed->modulus),
               other_order = msb != claimed->msb;
    const bool is_field = gfg_poly_is_irreducible(m);
    if (!other_modulus && !other_order)
        return true;
    gfg_text advice = gfg_text_new(fq->ctx);
    gfg_print(&advice, "%s",
              is_field ? " Try" : " That polynomial is reducible, so this is no field");
    if (is_field && other_modulus)
        gfg_print(&advice, " --field %d^%d --modulus \"%.1000s\"", fq->q, n, text);
    if (is_field && (other_order || msb))
        gfg_print(&advice, " --bit-order %s", order);
    *out = saying(fq->ctx,
                  gfg_format(fq->ctx, "%s modulo %.1000s%s%s",
                             core->preset->operation->has_b ? "multiplies" : "works", text,
                             other_order ? ", with x^0 at the " : "", other_order ? order : ""),
                  gfg_format(fq->ctx, "%s.", advice.at));
    out->modulus = is_field && other_modulus ? text : NULL;
    out->bit_order = is_field && other_order ? order : NULL;
    return true;
}

static bool by_factor(gfg_explanation *out, const oracle *o) {
    const gfg_field *field = &o->core.field;
    gfg_ctx *ctx = field->fq->ctx;
    const gfg_poly k = on_powers(o, 0, 0), m = field->modulus;
    if (!k.len || !agrees(o, m, k, (gfg_mat){0}))
        return false;
    const gfg_poly shifted =
        gfg_poly_rem(gfg_poly_mul(k, gfg_poly_monomial(field->fq, 1, field->n)), m);
    const bool is_montgomery =
        gfg_poly_equal(shifted, gfg_poly_numbered(field->fq, 1)) && field->n > 1;
    *out = saying(ctx,
                  is_montgomery ? gfg_format(ctx, "gives Montgomery's product, a b x^-%d", field->n)
                                : gfg_format(ctx, "gives a b times the constant %s",
                                             gfg_excerpt(ctx, gfg_poly_text(k, 'x'))),
                  is_montgomery ? " Try --basis montgomery." : "");
    return true;
}

/* `change` takes coordinates to coefficients modulo m. A root of m in the claimed field then stands
 * for x. */
static gfg_names listed(const gfg_field *field, gfg_poly m, gfg_mat change) {
    gfg_polys lifted = {0};
    for (int i = 0; i < m.len; i++) {
        const gfg_poly k = gfg_poly_from(m.fq, m.at + i, 1);
        GFG_PUSH(m.fq->ctx, lifted, k);
    }
    const gfg_mat powers =
        gfg_mat_powers(gfg_poly_numbered(m.fq, 1), gfg_find_roots(lifted, field->modulus).at[0],
                       field->modulus, field->n);
    return gfg_basis_lines(
        field, &(gfg_basis){&gfg_listed_basis, .to_field = gfg_mat_mul(powers, change)});
}

/* The powers of g, from the circuit's own 1 on, are a polynomial basis of the field that it has. */
static bool by_basis(gfg_explanation *out, const oracle *o, gfg_mat g) {
    gfg_fq *fq = g.fq;
    const int n = g.rows;
    const gfg_mat identity = gfg_mat_identity(fq, n), times_g = products(o, identity, g),
                  powers = gfg_mat_new(fq, n, n);
    gfg_mat power, change;
    if (!times_g.at || !gfg_mat_solve(&power, times_g, g))
        return false;
    const char *one = gfg_element_hex(&o->core.field, power.at);
    for (int k = 0; k < n; k++, power = gfg_mat_mul(times_g, power))
        gfg_mat_place(powers, 0, k, power);
    if (!gfg_mat_solve(&change, powers, identity))
        return false;
    const gfg_poly m =
        gfg_poly_sub(gfg_poly_monomial(fq, 1, n), gfg_mat_column(gfg_mat_mul(change, power), 0));
    if (!agrees(o, m, gfg_poly_numbered(fq, 1), change) || !gfg_poly_is_irreducible(m))
        return true;
    const gfg_names basis = listed(&o->core.field, m, change);
    gfg_text lines = gfg_text_new(fq->ctx);
    for (int i = 0; i < n; i++)
        gfg_print(&lines, "\n0x%s", basis.at[i]);
    *out = saying(fq->ctx,
                  gfg_format(fq->ctx,
                             "multiplies in this field, but in another basis, such as a tower "
                             "or a normal basis. Its 1 is %s",
                             gfg_excerpt(fq->ctx, one)),
                  lines.len > LONGEST_LIST
                      ? " Try --basis FILE, with the lines that --json gives as instead.basis."
                      : gfg_format(fq->ctx, " Try --basis FILE, with these lines:%s", lines.at));
    out->basis = basis;
    return true;
}

gfg_explanation gfg_explain(const gfg_circuit *two_valued, const gfg_core *core) {
    gfg_explanation out = {0};
    const bool msb = core->field.msb;
    if (!core->field.fq || gfg_is_derived(core) || core->basis.to_field.at || core->preset->to ||
        core->preset->operation->is_unreduced || abs(core->preset->power) > 1 ||
        by_modulus(&out, two_valued, core, msb) ||
        (!core->preset->constant && by_modulus(&out, two_valued, core, !msb)) ||
        !gfg_core_has_plain_ports(core))
        return out;
    const oracle own = oracle_of(two_valued, core);
    if (!own.c.at || by_factor(&out, &own))
        return out;
    /* In a field, a product commutes. That spares the matrices for a circuit that is just damaged.
     */
    const gfg_mat swapped = products(&own, own.b, own.a);
    for (int k = 0; k < GENERATORS && swapped.at && gfg_mat_equal(swapped, own.c); k++)
        if (by_basis(&out, &own, gfg_mat_columns(own.a, k, 1)))
            break;
    return out;
}
