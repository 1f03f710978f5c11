#include "check/verify/coverage.h"

#include "check/circuit/arithmetic.h"
#include "check/circuit/clocked.h"
#include "check/proof/ports.h"
#include "check/verify/solver.h"

enum { LANES = 64, BATCHES = 64, RARE = LANES * BATCHES / 32 };
/* A fault need not show in every result, so a target gets this many cases if there is room. */
enum { REPEATS = 8, SOLUTIONS = 3, MOST_QUERIES = 1500 };

typedef struct {
    gfg_ctx *ctx;
    gfg_coverage out;
    const gfg_spec *spec;
    const gfg_workspace *w;
    gfg_cases pool; /* Random. */
    uint64_t taken[BATCHES];
    int most;
    gfg_random random;
    GFG_VEC(gfg_query) solved;
} search;

static gfg_case random_case(search *s) {
    const gfg_case c = gfg_case_new(s->out.circuit);
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++)
        for (int i = 0; i < s->out.circuit->ports.at[port].bits.len / s->spec->digit_bits; i++)
            gfg_set_digit(s->spec, c.bits[port], i, gfg_random_digit(s->spec, &s->random));
    return c;
}

/* Evaluates up to 64 cases, from `first` on. Returns the lanes that hold one. */
static uint64_t evaluate(uint64_t *values, const gfg_circuit *c, gfg_cases cases, int first) {
    const int count = GFG_MIN(LANES, cases.len - first);
    gfg_poll(c->ctx);
    gfg_load_cases(values, c, cases.at + first, count);
    gfg_evaluate(c, values, 1);
    return ~(uint64_t)0 >> (LANES - count);
}

static void list_targets(search *s) {
    const gfg_circuit *c = s->out.circuit;
    uint64_t *values = GFG_NEW(s->ctx, uint64_t, c->gates.len);
    int *ones = GFG_NEW(s->ctx, int, c->gates.len);
    bool *is_condition = GFG_NEW(s->ctx, bool, c->gates.len),
         *varies = GFG_NEW(s->ctx, bool, c->gates.len);
    for (int first = 0; first < s->pool.len; first += LANES) {
        evaluate(values, c, s->pool, first);
        for (int g = 1; g < c->gates.len; g++)
            ones[g] += __builtin_popcountll(values[g]);
    }
    for (int i = 0; i < c->conditions.len; i++)
        is_condition[c->conditions.at[i] >> 1] = true;
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        varies[g] = gate->kind == GFG_GATE_INPUT;
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            varies[g] |= varies[gate->in[i] >> 1];
        for (int inverted = 0; inverted < 2 && varies[g]; inverted++) {
            const int frequency = inverted ? s->pool.len - ones[g] : ones[g];
            if (is_condition[g] || frequency < RARE)
                GFG_PUSH(
                    s->ctx, s->out.targets,
                    (gfg_target){2 * g + inverted, frequency, .is_condition = is_condition[g]});
        }
    }
}

static void count_hits(search *s) {
    const uint64_t mark = gfg_mark(s->ctx);
    uint64_t *values = GFG_NEW(s->ctx, uint64_t, s->out.circuit->gates.len);
    for (int i = 0; i < s->out.targets.len; i++)
        s->out.targets.at[i].hits = 0;
    for (int first = 0; first < s->out.cases.len; first += LANES) {
        const uint64_t lanes = evaluate(values, s->out.circuit, s->out.cases, first);
        for (gfg_target *t = s->out.targets.at; t < s->out.targets.at + s->out.targets.len; t++)
            t->hits += __builtin_popcountll(gfg_word_of(values, t->signal) & lanes);
    }
    gfg_release(s->ctx, mark);
}

static void add_case(search *s, gfg_case c) {
    if (s->out.cases.len < s->most)
        GFG_PUSH(s->ctx, s->out.cases, c);
}

/* Takes cases of a pool until each target has `wanted`. `taken` marks them, in each batch. */
static void pick(search *s, gfg_cases pool, uint64_t *taken, int wanted, bool only_conditions) {
    uint64_t *values = GFG_NEW(s->ctx, uint64_t, s->out.circuit->gates.len);
    count_hits(s);
    for (int first = 0, lacking = 1; first < pool.len && lacking; first += LANES, taken++) {
        const uint64_t free = evaluate(values, s->out.circuit, pool, first) & ~*taken;
        lacking = 0;
        for (gfg_target *t = s->out.targets.at; t < s->out.targets.at + s->out.targets.len; t++) {
            const uint64_t lanes = gfg_word_of(values, t->signal) & free;
            if (only_conditions && !t->is_condition)
                continue;
            t->hits += __builtin_popcountll(lanes & *taken);
            for (; t->hits < wanted && lanes & ~*taken; t->hits++) {
                const int lane = __builtin_ctzll(lanes & ~*taken);
                *taken |= (uint64_t)1 << lane;
                add_case(s, pool.at[first + lane]);
            }
            lacking |= t->hits < wanted && s->out.cases.len < s->most;
        }
    }
}

/* The signal, while each digit that it reads is below p. */
static gfg_signal with_valid_digits(search *s, gfg_signal signal) {
    gfg_circuit *c = s->out.circuit;
    const gfg_ints limit = gfg_word(s->ctx, s->spec->digit_bits, GFG_LOW),
                   cone = limit.len > 1 ? gfg_cone(c, (gfg_ints){&signal, 1, 0}, false)
                                        : (gfg_ints){0};
    for (int i = 0; i < limit.len; i++)
        limit.at[i] = (gfg_signal)(gfg_big_limb(&s->spec->radix, i / 64) >> i % 64 & 1);
    for (int k = 0; k < cone.len; k++) {
        const gfg_gate gate = c->gates.at[cone.at[k]];
        if (gate.kind != GFG_GATE_INPUT)
            continue;
        int *digit = c->ports.at[gate.in[0]].bits.at + (gate.in[1] - gate.in[1] % limit.len);
        signal =
            gfg_and(c, signal, gfg_word_less(c, (gfg_ints){digit, limit.len, 0}, limit, false));
    }
    return signal;
}

/* Each solution goes on new random operands, and also on top of those before it. The second meets
 * several rare conditions at once. */
static void add_solutions(search *s, int first, bool piled) {
    const gfg_circuit *c = s->out.circuit;
    for (int k = first; k < s->solved.len && s->out.cases.len < s->most; k++) {
        const gfg_case made = random_case(s);
        for (int j = piled ? first : k; j <= k; j++)
            for (int i = 0; i < s->solved.at[j].inputs.len; i++) {
                const gfg_signal input = s->solved.at[j].inputs.at[i];
                made.bits[gfg_gate_of(c, input)->in[0]][gfg_gate_of(c, input)->in[1]] =
                    !(input & 1);
            }
        add_case(s, made);
    }
}

static bool is_open(const gfg_target *t) {
    return !t->hits && !t->frequency && !t->is_impossible;
}

/* The open targets, conditions first. With `only_tops`, none that another of them implies. */
static gfg_ints open_targets(const search *s, bool only_tops) {
    const gfg_circuit *c = s->out.circuit;
    bool *implied = GFG_NEW(s->ctx, bool, 2 * (int64_t)c->gates.len);
    gfg_ints out = {0};
    for (const gfg_target *t = s->out.targets.at; t < s->out.targets.at + s->out.targets.len; t++) {
        const gfg_gate *gate = gfg_gate_of(c, t->signal);
        if (only_tops && is_open(t) && gate->kind == GFG_GATE_AND && !(t->signal & 1))
            implied[gate->in[0]] = implied[gate->in[1]] = true;
    }
    for (int condition = 1; condition >= 0; condition--)
        for (int i = 0; i < s->out.targets.len && out.len < MOST_QUERIES; i++) {
            const gfg_target *t = &s->out.targets.at[i];
            if (t->is_condition == condition && is_open(t) && (condition || !implied[t->signal]))
                GFG_PUSH(s->ctx, out, i);
        }
    return out;
}

static void solve(search *s, bool only_tops) {
    count_hits(s);
    const gfg_ints open = open_targets(s, only_tops);
    const int count =
                  open.len * (only_tops && open.len * SOLUTIONS <= MOST_QUERIES ? SOLUTIONS : 1),
              first = s->solved.len;
    gfg_query *queries = GFG_NEW(s->ctx, gfg_query, count);
    for (int k = 0; k < count; k++)
        queries[k].wanted = k < open.len
                                ? with_valid_digits(s, s->out.targets.at[open.at[k]].signal)
                                : queries[k - open.len].wanted;
    gfg_solve(queries, count, s->out.circuit, s->w, &s->random);
    for (int k = 0; k < count; k++) {
        s->out.targets.at[open.at[k % open.len]].is_impossible |=
            queries[k].answer == GFG_IMPOSSIBLE;
        if (queries[k].answer == GFG_POSSIBLE)
            GFG_PUSH(s->ctx, s->solved, queries[k]);
    }
    add_solutions(s, first, false);
}

gfg_coverage gfg_cover(const gfg_claim *claim, const gfg_spec *spec, const gfg_parsed *parsed,
                       const gfg_workspace *w, int most) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    gfg_progress(ctx, "looking for operands that turn each condition");
    gfg_circuit *elaborated = gfg_elaborate(parsed, parsed->top, NULL);
    gfg_pack_ports(elaborated, claim);
    const gfg_circuit *simplified = gfg_simplify(elaborated, &claim->conditions, true);
    search s = {
        ctx,          .out.circuit = gfg_unroll(simplified, &claim->face, &claim->conditions, true),
        .spec = spec, .w = w,
        .most = most, .random = {5}};
    GFG_RESERVE(ctx, s.out.targets, 1);
    while (s.pool.len < LANES * BATCHES) {
        const gfg_case c = random_case(&s);
        GFG_PUSH(ctx, s.pool, c);
    }
    list_targets(&s);
    pick(&s, s.pool, s.taken, 1, true);
    solve(&s, true);
    /* A condition on the result is too hard for a solver, but zero or one as an operand may do. */
    const gfg_cases corners = gfg_sample_cases(s.out.circuit, spec, spec->corners);
    pick(&s, corners, GFG_NEW(ctx, uint64_t, corners.len), 1, true);
    solve(&s, false);
    pick(&s, s.pool, s.taken, 1, false);
    for (int round = 1; round < REPEATS; round++)
        add_solutions(&s, 0, round == 1 || round == REPEATS / 2);
    pick(&s, s.pool, s.taken, REPEATS, false);
    count_hits(&s);
    return s.out;
}

static const char *source_of(const gfg_coverage *coverage, const gfg_target *t) {
    const gfg_circuit *elaborated = coverage->circuit->elaborated;
    const int gate = gfg_gate_of(coverage->circuit, t->signal)->origin;
    return elaborated->labels.at[elaborated->gates.at[gate].origin].source;
}

gfg_names gfg_unsettled(const gfg_coverage *coverage) {
    gfg_names out = {0};
    for (int i = 0; i < coverage->targets.len; i++) {
        const gfg_target *t = &coverage->targets.at[i];
        if (t->is_condition && !t->hits && !t->is_impossible)
            GFG_PUSH(coverage->circuit->ctx, out, source_of(coverage, t));
    }
    return out;
}

const char *gfg_rarest_met(const gfg_coverage *coverage, gfg_case c) {
    const gfg_circuit *circuit = coverage->circuit;
    uint64_t *values = GFG_NEW(circuit->ctx, uint64_t, circuit->gates.len);
    evaluate(values, circuit, (gfg_cases){&c, 1, 0}, 0);
    const gfg_target *best = NULL;
    for (int i = 0; i < coverage->targets.len; i++) {
        const gfg_target *t = &coverage->targets.at[i];
        if (t->frequency < RARE && gfg_word_of(values, t->signal) & 1 &&
            (!best ||
             2 * t->frequency - t->is_condition <= 2 * best->frequency - best->is_condition))
            best = t;
    }
    return best ? source_of(coverage, best) : NULL;
}
