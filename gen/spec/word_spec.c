/* Test vectors over a large prime. A reduction goes wrong on one random input in billions, so
 * these aim at the edges: of the operands, of their limbs, and of the result. */
#include "algebra/prime/wide.h"
#include "spec/word_core.h"

enum { PATTERNS = 6, AIMED_CORNERS = 16 };
/* The vectors after the corner cases take turns. */
enum { ON_EDGES = 2, AIMED, TURNS };

uint64_t gfg_edge_value(const gfg_prime_field *field, gfg_random *random) {
    const uint64_t p = field->p, limb = (uint64_t)1 << gfg_random_below(random, field->bits),
                   top = (p - 1) / limb * limb;
    const uint64_t values[] = {0,     0,    1,        p - 1,    p - 1, p - 2,
                               p / 2, limb, limb - 1, p - limb, top,   top - 1};
    return values[gfg_random_below(random, GFG_LENGTH(values))] % p;
}

static gfg_element pattern(const gfg_prime_field *field, int which) {
    gfg_element out = {{0}};
    for (int i = 0; i < field->n; i++) {
        const uint64_t most = field->p - 1,
                       values[PATTERNS] = {0,
                                           i == 0,
                                           most,
                                           i % 2 ? most : 0,
                                           i % 2 ? 0 : most - 1,
                                           ((uint64_t)1 << (field->bits - 1)) - 1};
        out.at[i] = values[which % PATTERNS];
    }
    return out;
}

static gfg_element drawn(const gfg_spec *spec, bool on_edges, gfg_random *random) {
    const gfg_word_core *core = spec->own;
    gfg_element out = {{0}};
    for (int i = 0; i < core->field.n; i++)
        out.at[i] =
            on_edges ? gfg_edge_value(&core->field, random) : gfg_random_digit(spec, random);
    return out;
}

static gfg_element element_at(const gfg_spec *spec, const uint8_t *bits, int index) {
    const int n = spec->element_width / spec->digit_bits;
    gfg_element out = {{0}};
    for (int i = 0; i < n; i++)
        out.at[i] = gfg_digit_at(spec, bits, index * n + i);
    return out;
}

static void compute(const gfg_spec *spec, gfg_case c) {
    const gfg_word_core *core = spec->own;
    const gfg_sharing *s = &core->sharing;
    for (int lane = 0; lane < s->lanes; lane++) {
        gfg_element sum =
            s->addend ? element_at(spec, c.bits[GFG_PORT_D], lane) : (gfg_element){{0}};
        for (int t = 0; t < s->terms; t++) {
            const gfg_element a = element_at(spec, c.bits[GFG_PORT_A], lane * s->terms + t),
                              term = gfg_word_result(core, a,
                                                     core->operation->has_b
                                                         ? element_at(spec, c.bits[GFG_PORT_B], t)
                                                         : a);
            for (int i = 0; i < core->field.n; i++)
                sum.at[i] = gfg_mod_add(sum.at[i], term.at[i], spec->radix);
        }
        gfg_element_to_wires(c.bits[GFG_PORT_C], &core->field, lane, sum);
    }
}

/* The a that gives this result with b. It is 0 if there is none. */
static gfg_element solved(const gfg_word_core *core, gfg_element result, gfg_element b) {
    const gfg_prime_field *field = &core->field;
    if (core->operation == &gfg_frobenius)
        return gfg_prime_frobenius(field, result, -core->power);
    return gfg_prime_mul(field, result,
                         gfg_prime_invert(field, gfg_word_result(core, (gfg_element){{1}}, b)));
}

/* Changes the first term of each lane, so that the result lies on edges. */
static void aim(const gfg_spec *spec, gfg_case c, gfg_random *random) {
    const gfg_word_core *core = spec->own;
    const gfg_element zero = {{0}},
                      b = core->operation->has_b ? element_at(spec, c.bits[GFG_PORT_B], 0) : zero;
    for (int lane = 0; lane < core->sharing.lanes; lane++)
        gfg_element_to_wires(c.bits[GFG_PORT_A], &core->field, lane * core->sharing.terms, zero);
    compute(spec, c);
    for (int lane = 0; lane < core->sharing.lanes; lane++) {
        const gfg_element rest = element_at(spec, c.bits[GFG_PORT_C], lane);
        gfg_element wanted = drawn(spec, true, random);
        for (int i = 0; i < core->field.n; i++)
            wanted.at[i] =
                gfg_mod_add(wanted.at[i], gfg_mod_negate(rest.at[i], spec->radix), spec->radix);
        gfg_element_to_wires(c.bits[GFG_PORT_A], &core->field, lane * core->sharing.terms,
                             solved(core, wanted, b));
    }
}

/* The patterns in every combination, then the core's own corners, and then aimed ones. */
static void draw(const gfg_spec *spec, gfg_case c, int index, gfg_random *random) {
    const gfg_word_core *core = spec->own;
    const int own = index - (spec->corners - AIMED_CORNERS - core->corners.len),
              turn = own < core->corners.len ? 0
                     : index < spec->corners ? AIMED
                                             : (index - spec->corners) % TURNS;
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++) {
        const int count = gfg_values_on(core, port);
        for (int v = 0; v < count; v++)
            gfg_element_to_wires(c.bits[port], &core->field, v,
                                 own < 0
                                     ? pattern(&core->field, index % PATTERNS + v * ((int)port + 1))
                                 : own < core->corners.len ? core->corners.at[own].values[port]
                                                           : drawn(spec, turn == ON_EDGES, random));
        index /= count ? PATTERNS : 1;
    }
    if (turn == AIMED)
        aim(spec, c, random);
}

gfg_spec gfg_spec_of_words(const gfg_word_core *core) {
    const gfg_prime_field *field = &core->field;
    gfg_spec spec = {field->ctx,
                     (void *)core,
                     gfg_word_formula(core),
                     gfg_word_meaning(core),
                     .shares = 1,
                     .element_width = field->n * field->bits,
                     .digit_bits = field->bits,
                     .radix = field->p,
                     .corners = 1,
                     .draw = draw,
                     .compute = compute};
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        spec.widths[port] = gfg_values_on(core, port) * spec.element_width;
        spec.corners *= spec.widths[port] && port != GFG_PORT_C ? PATTERNS : 1;
    }
    spec.corners += core->corners.len + AIMED_CORNERS;
    return spec;
}
