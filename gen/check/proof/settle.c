#include "check/proof/settle.h"

#include "check/proof/exhaust.h"
#include "check/proof/inverses.h"
#include "check/proof/layers.h"
#include "spec/digit_core.h"

enum { SAMPLES = 1024, MOST_SINGLE_INPUTS = 1 << 22 };

static gfg_finding not_proved(gfg_obstacle obstacle) {
    return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = obstacle};
}

gfg_finding gfg_prove_lifted(const gfg_lifted *lifted, const gfg_core *core) {
    const gfg_fq *fq = core->field.fq;
    if (gfg_is_derived(core)) {
        const gfg_proof proof = gfg_prove_layers(&lifted->netlist, core);
        const int gate = proof.node ? lifted->gates.at[proof.node]
                                    : lifted->subject->ports.at[GFG_PORT_C].bits.at[0] >> 1;
        return proof.reason ? not_proved(gfg_obstacle_at(lifted->subject, gate, proof.reason))
                            : (gfg_finding){.verdict = GFG_PROVED};
    }
    const bool inverts = core->preset->operation == &gfg_invert;
    const gfg_obligation obligation = inverts ? (gfg_obligation){0} : gfg_obligation_of(core);
    const gfg_proof proof = inverts ? gfg_prove_inverse(&lifted->netlist, core, (gfg_mat){0})
                                    : gfg_prove(&lifted->netlist, core, &obligation);
    if (proof.verdict == GFG_NOT_PROVED && !proof.node)
        return not_proved(
            gfg_obstacle_at(lifted->subject, lifted->subject->ports.at[GFG_PORT_C].bits.at[0] >> 1,
                            "comes from an inverter that is too large to try on every input"));
    if (proof.verdict == GFG_NOT_PROVED)
        return not_proved(gfg_obstacle_at(
            lifted->subject, lifted->gates.at[proof.node],
            inverts ? "reads the operand of another lane"
                    : "multiplies two signals that are not one linear in a and one linear in b"));
    const gfg_finding finding = {
        .verdict = proof.verdict, .tried_all = inverts, .witness = gfg_case_new(lifted->subject)};
    for (int port = 0; proof.inputs && port < GFG_INPUTS; port++)
        for (int i = 0; i < lifted->subject->ports.at[port].bits.len; i++) {
            const gfg_elt value =
                proof.inputs[gfg_input(&lifted->netlist, (gfg_port)port, i / fq->bits).index];
            finding.witness.bits[port][i] = gfg_fq_pack(fq, value) >> i % fq->bits & 1;
        }
    return finding;
}

/* Gates can be lifted to GF(2) and GF(3), and so to any field over them, digit by digit. */
static gfg_finding by_algebra(const gfg_circuit *subject, const gfg_core *core) {
    const gfg_fq *fq = core->field.fq;
    const gfg_obstacle unknown = gfg_first_unknown(subject, false);
    if (unknown.wire)
        return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = unknown, .is_unknown = true};
    if (fq->p > 3 || (fq->e > 1 && core->preset->operation->is_unreduced))
        return not_proved(gfg_obstacle_at(subject, subject->ports.at[GFG_PORT_C].bits.at[0] >> 1,
                                          "comes from plain gates, in which gfgen cannot find the "
                                          "arithmetic of this base field"));
    const gfg_core digits = fq->e > 1 ? gfg_over_digits(core) : *core;
    gfg_lifted lifted = gfg_lift_begin(subject, digits.field.fq);
    gfg_obstacle obstacle = {0};
    if (fq->p == 2)
        gfg_lift_bits(&lifted);
    else
        obstacle = gfg_lift_trits(&lifted);
    return obstacle.wire ? not_proved(obstacle) : gfg_prove_lifted(&lifted, &digits);
}

/* Updates the finding if a case is wrong or unknown. Returns whether one is wrong. */
static bool try_cases(gfg_finding *finding, const gfg_circuit *subject,
                      const gfg_circuit *two_valued, const gfg_spec *spec, gfg_cases cases) {
    gfg_run_cases(two_valued, cases);
    const gfg_case *unknown = NULL;
    for (int i = 0; i < cases.len; i++) {
        const gfg_case_result result = gfg_check_case(spec, cases.at[i]);
        if (result == GFG_CASE_WRONG) {
            *finding = (gfg_finding){.verdict = GFG_WRONG, .witness = cases.at[i]};
            return true;
        }
        unknown = !unknown && result == GFG_CASE_UNKNOWN ? &cases.at[i] : unknown;
    }
    if (unknown)
        *finding = (gfg_finding){.verdict = GFG_NOT_PROVED,
                                 .obstacle = gfg_cause_for(subject, unknown->bits),
                                 .is_unknown = true,
                                 .witness = *unknown};
    return false;
}

/* The slow way to try every input, for a core of any shape. */
static gfg_finding by_each_input(const gfg_circuit *subject, const gfg_circuit *two_valued,
                                 const gfg_spec *spec) {
    const int count = gfg_input_count(spec);
    gfg_finding found = {.verdict = GFG_PROVED, .tried_all = true};
    for (int first = 0; first < count && found.verdict == GFG_PROVED; first += SAMPLES) {
        const uint64_t mark = gfg_mark(subject->ctx);
        try_cases(&found, subject, two_valued, spec,
                  gfg_numbered_cases(subject, spec, first, GFG_MIN(SAMPLES, count - first)));
        if (found.verdict == GFG_PROVED)
            gfg_release(subject->ctx, mark);
    }
    return found;
}

/* For a circuit that neither algebra nor any input has settled. */
static gfg_finding left_open(gfg_finding finding, const gfg_claim *claim, const char *why) {
    gfg_ctx *ctx = claim->face.ctx;
    gfg_obstacle *o = &finding.obstacle;
    const char *rest = o->reason;
    if (finding.witness.bits[GFG_PORT_A] && finding.is_unknown)
        return finding;
    if (gfg_skip(&rest, "can be "))
        o->reason =
            gfg_format(ctx, "may be %s: no sample shows that, and gfgen cannot rule it out", rest);
    if (why && !o->hint)
        o->hint = gfg_format(ctx, "%s It may be right or wrong.", why);
    return finding;
}

static void confirm(gfg_ctx *ctx, bool holds) {
    if (!holds)
        gfg_fail(ctx, "internal error: a counterexample does not hold in the gates.\nPlease report "
                      "the command that you ran.");
}

gfg_finding gfg_settle(const gfg_circuit *subject, const gfg_claim *claim, gfg_finding earlier) {
    gfg_ctx *ctx = subject->ctx;
    const gfg_core *core = &claim->core;
    const gfg_obstacle input = gfg_first_unknown(subject, true);
    if (input.wire)
        return not_proved(input);
    gfg_finding finding =
        earlier.verdict == GFG_WRONG || !core->field.fq ? earlier : by_algebra(subject, core);
    if (finding.verdict == GFG_PROVED)
        return finding;
    const gfg_circuit *two_valued = gfg_two_valued(subject);
    const gfg_spec own = gfg_spec_of(&claim->core), *spec = &own;
    gfg_case fault = finding.witness;
    if (finding.verdict == GFG_WRONG) {
        confirm(ctx, try_cases(&finding, subject, two_valued, spec, (gfg_cases){&fault, 1, 0}));
        return finding;
    }
    if (try_cases(&finding, subject, two_valued, spec, gfg_sample_cases(subject, spec, SAMPLES)))
        return finding;
    if (!gfg_can_exhaust(claim))
        return gfg_input_count(spec) <= MOST_SINGLE_INPUTS
                   ? by_each_input(subject, two_valued, spec)
                   : left_open(finding, claim,
                               core->field.fq
                                   ? NULL
                                   : "gfgen tries every input up to 32 bits of operands for one "
                                     "product, or else 22, and this core has more.");
    gfg_progress(ctx, "trying every input");
    const gfg_exhaustion outcome = gfg_exhaust(&fault, two_valued, spec);
    if (outcome == GFG_ALL_RIGHT)
        return (gfg_finding){.verdict = GFG_PROVED, .tried_all = true};
    if (outcome == GFG_WOULD_TAKE_HOURS)
        return left_open(finding, claim,
                         "Trying every input of so large a circuit would take hours.");
    finding = (gfg_finding){.verdict = GFG_PROVED};
    try_cases(&finding, subject, two_valued, spec, (gfg_cases){&fault, 1, 0});
    confirm(ctx, finding.verdict != GFG_PROVED);
    return finding;
}
