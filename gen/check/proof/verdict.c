#include "check/proof/verdict.h"

#include <string.h>

#include "check/proof/domains.h"
#include "check/proof/parts.h"
#include "check/proof/ports.h"
#include "check/proof/protocol.h"
#include "check/proof/settle.h"
#include "spec/digit_core.h"

typedef struct {
    const gfg_circuit *simplified;
    gfg_delayed delayed; /* For a circuit that is unrolled, only the subject. */
    gfg_obstacle contested;
} reading;

static gfg_circuit *elaborate(const gfg_claim *claim, const gfg_parsed *parsed, const bool *kept) {
    gfg_circuit *elaborated = gfg_elaborate(parsed, parsed->top, kept);
    gfg_check_ports(claim, elaborated);
    gfg_pack_ports(elaborated, claim);
    return elaborated;
}

static reading read_circuit(const gfg_claim *claim, const gfg_circuit *elaborated) {
    const gfg_interface *face = &claim->face;
    reading r = {.contested = gfg_first_contested(elaborated)};
    if (claim->is_generated)
        r.simplified = gfg_simplify(elaborated, &(gfg_conditions){0}, face->shares > 1);
    if (claim->is_generated && face->timing.interval == 1)
        r.delayed = gfg_as_delays(r.simplified, face, &claim->conditions);
    else
        r.delayed.subject = gfg_unroll(gfg_simplify(elaborated, &claim->conditions, false), face,
                                       &claim->conditions, false);
    return r;
}

gfg_circuit *gfg_subject_of(const gfg_claim *claim, const gfg_parsed *parsed) {
    return read_circuit(claim, elaborate(claim, parsed, NULL)).delayed.subject;
}

/* Any unknown value, even one that leads nowhere, may stand for a gate that joins two shares. */
static gfg_obstacle unknown_in(const reading *r) {
    const gfg_obstacle unknown =
        r->contested.wire ? r->contested : gfg_first_unknown(r->delayed.subject, false);
    return unknown.wire ? unknown : gfg_first_unknown(r->simplified, false);
}

gfg_finding gfg_masked_subject(const gfg_claim *claim, const gfg_parsed *parsed) {
    const reading r = read_circuit(claim, elaborate(claim, parsed, NULL));
    return (gfg_finding){GFG_NOT_PROVED, .obstacle = unknown_in(&r), .subject = r.delayed.subject};
}

static gfg_obstacle check_masking(const reading *r, const gfg_claim *claim) {
    const gfg_core *core = &claim->core;
    const gfg_circuit *subject = r->delayed.subject;
    const gfg_obstacle unknown = unknown_in(r);
    if (unknown.wire)
        return unknown;
    gfg_lifted lifted = gfg_lift_begin(subject, core->field.fq);
    gfg_lift_bits(&lifted);
    int culprit;
    const char *fault =
        gfg_check_domains(&lifted.netlist, core, claim->face.timing.latency, &culprit);
    return fault ? gfg_obstacle_at(subject, lifted.gates.at[culprit],
                                   gfg_format(subject->ctx, "breaks the masking: it %s", fault))
                 : (gfg_obstacle){0};
}

/* What a generated core promises beside its result. A counterexample counts only if the timing
 * holds, as it takes the registers for delays. */
static gfg_finding with_structure(gfg_finding finding, const reading *r, const gfg_claim *claim) {
    const gfg_timing *timing = &claim->face.timing;
    const bool is_proved = finding.verdict == GFG_PROVED;
    if (finding.verdict == GFG_NOT_PROVED)
        return finding;
    finding.obstacle = r->delayed.timing;
    if (!finding.obstacle.wire && (timing->handshake->name || timing->user) &&
        (is_proved || timing->interval == 1))
        finding.obstacle = gfg_check_protocol(r->simplified, timing, r->delayed.enable);
    if (!finding.obstacle.wire && claim->face.shares > 1 && is_proved)
        finding.obstacle = check_masking(r, claim);
    finding.verdict = finding.obstacle.wire ? GFG_NOT_PROVED : finding.verdict;
    return finding;
}

/* The quick way for q > 2, and the only one for a large field of a characteristic above 3. It
 * looks at the structure only if the arithmetic is right. */
static gfg_finding by_cells(const gfg_claim *claim, const gfg_circuit *elaborated,
                            gfg_cell_table cells) {
    const reading r = read_circuit(claim, elaborated);
    gfg_lifted lifted = gfg_lift_begin(r.delayed.subject, claim->core.field.fq);
    gfg_obstacle obstacle =
        r.contested.wire ? r.contested : gfg_first_unknown(r.delayed.subject, false);
    if (!obstacle.wire && claim->cell_q == 2)
        gfg_lift_bits(&lifted);
    else if (!obstacle.wire)
        obstacle = gfg_lift_cells(&lifted, cells);
    gfg_finding finding = obstacle.wire ? (gfg_finding){GFG_NOT_PROVED, .obstacle = obstacle}
                                        : gfg_prove_lifted(&lifted, &claim->core);
    finding.has_right_arithmetic = finding.verdict == GFG_PROVED;
    return finding.has_right_arithmetic ? with_structure(finding, &r, claim) : finding;
}

gfg_finding gfg_judge_words(const gfg_claim *claim, const gfg_circuit *elaborated,
                            gfg_word_tables tables) {
    const reading r = read_circuit(claim, elaborated);
    gfg_lifted_words lifted;
    gfg_obstacle obstacle =
        r.contested.wire ? r.contested : gfg_first_unknown(r.delayed.subject, false);
    if (!obstacle.wire)
        obstacle = gfg_lift_words(&lifted, r.delayed.subject, claim->core.prime.p, tables);
    if (!obstacle.wire)
        obstacle = gfg_prove_words(&lifted, &claim->core);
    const gfg_finding proved = {GFG_PROVED, .has_right_arithmetic = true};
    return obstacle.wire         ? (gfg_finding){GFG_NOT_PROVED, .obstacle = obstacle}
           : claim->is_generated ? with_structure(proved, &r, claim)
                                 : proved;
}

/* Each part is taken for what it computes, and when. */
static gfg_finding by_parts(const gfg_claim *claim, gfg_circuit *elaborated, const int *kinds) {
    gfg_obstacle obstacle = gfg_first_contested(elaborated);
    gfg_put_stand_ins(elaborated, claim, kinds);
    if (!obstacle.wire)
        obstacle = gfg_check_protocol(gfg_simplify(elaborated, &(gfg_conditions){0}, false),
                                      &claim->face.timing, GFG_LOW);
    if (!obstacle.wire)
        obstacle = gfg_follow_exponents(gfg_simplify(elaborated, &claim->conditions, false), claim);
    return (gfg_finding){obstacle.wire ? GFG_NOT_PROVED : GFG_PROVED, .obstacle = obstacle};
}

gfg_finding gfg_judge_kept(const gfg_claim *claim, gfg_circuit *elaborated, gfg_cell_table cells) {
    return claim->parts.len ? by_parts(claim, elaborated, NULL)
                            : by_cells(claim, elaborated, cells);
}

/* First, each part is proved as a core of its own. */
static gfg_finding judge_parts(const gfg_claim *claim, const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    bool *kept = GFG_NEW(ctx, bool, parsed->rtl.modules.len);
    int *kinds = GFG_NEW(ctx, int, claim->parts.len);
    for (int k = 0; k < claim->parts.len; k++) {
        const gfg_claim *part = &claim->parts.at[k];
        gfg_parsed below = *parsed;
        below.top = gfg_find_part(parsed, &part->face);
        kinds[k] = (int)(below.top - parsed->rtl.modules.at);
        kept[kinds[k]] = true;
        gfg_finding finding = gfg_judge(part, &below);
        if (finding.verdict == GFG_WRONG)
            finding.obstacle =
                (gfg_obstacle){.wire = gfg_format(ctx, "c of %s", part->face.name),
                               .reason = gfg_format(ctx, "is wrong: it is not always %s",
                                                    part->core.formula->text + strlen("c = "))};
        if (finding.verdict != GFG_PROVED)
            return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = finding.obstacle};
    }
    return by_parts(claim, elaborate(claim, parsed, kept), kinds);
}

static gfg_finding judge_words(const gfg_claim *claim, const gfg_parsed *parsed) {
    const gfg_word_tables tables = gfg_find_tables(parsed);
    gfg_parsed whole = *parsed;
    whole.keeps_arithmetic = true;
    return gfg_judge_words(claim, elaborate(claim, &whole, tables.kept), tables);
}

static gfg_finding judge_cells(const gfg_claim *claim, const gfg_parsed *parsed) {
    const gfg_cell_table cells = gfg_find_cells(parsed, claim->core.field.fq, "_fq_");
    return by_cells(claim, elaborate(claim, parsed, cells.kept), cells);
}

const gfg_prover *gfg_prover_of(const gfg_claim *claim) {
    static const gfg_prover parts = {"schedule", NULL, judge_parts},
                            words = {"ranges and congruence",
                                     "each coefficient of an operand is below p", judge_words},
                            cells = {"basis elements", NULL, judge_cells},
                            gates = {"basis elements", NULL, NULL},
                            layers_of_cells = {"layers", NULL, judge_cells},
                            layers = {"layers", NULL, NULL};
    const bool is_derived = gfg_is_derived(&claim->core);
    return claim->parts.len                           ? &parts
           : claim->core.prime.p                      ? &words
           : claim->is_generated && claim->cell_q > 2 ? is_derived ? &layers_of_cells : &cells
           : is_derived                               ? &layers
                                                      : &gates;
}

gfg_finding gfg_judge(const gfg_claim *given, const gfg_parsed *parsed) {
    const gfg_prover *prover = gfg_prover_of(given);
    if (given->parts.len)
        return prover->by_modules(given, parsed);
    gfg_claim of_cells = *given;
    of_cells.core = gfg_core_of_cells(&given->core, given->cell_q);
    const gfg_claim *claim = &of_cells;
    gfg_progress(parsed->rtl.ctx, "proving");
    const gfg_finding quick = prover->by_modules ? prover->by_modules(claim, parsed)
                                                 : (gfg_finding){.verdict = GFG_NOT_PROVED};
    if (quick.has_right_arithmetic)
        return quick;
    const reading r = read_circuit(claim, elaborate(claim, parsed, NULL));
    if (r.contested.wire)
        return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = r.contested};
    const gfg_circuit *subject =
        claim->face.shares > 1 ? gfg_pruned(r.delayed.subject) : r.delayed.subject;
    gfg_finding finding = gfg_settle(subject, claim, quick);
    if (finding.verdict == GFG_NOT_PROVED && quick.obstacle.wire && claim->cell_q &&
        claim->core.field.fq->p > 3)
        finding.obstacle = quick.obstacle;
    finding.subject = subject;
    return claim->is_generated ? with_structure(finding, &r, claim) : finding;
}
