#include "proof/verdict.h"

#include <string.h>

#include "core/prime_core.h"
#include "proof/control.h"
#include "proof/domains.h"
#include "proof/exponents.h"
#include "proof/fit.h"
#include "proof/serial.h"
#include "proof/settle.h"

typedef struct {
    const gfg_circuit *simplified;
    gfg_delayed delayed; /* For a circuit that is unrolled, only the subject. */
    gfg_obstacle contested;
} reading;

static reading read_design(const gfg_claim *claim, const gfg_parsed *parsed, const bool *kept) {
    const gfg_circuit *elaborated = gfg_elaborate(parsed, parsed->top, kept);
    gfg_check_ports(claim, elaborated);
    reading r = {.contested = gfg_first_contested(elaborated)};
    if (claim->core.timing.digit || claim->core.timing.cycles) {
        r.simplified = gfg_simplify(elaborated, &(gfg_conditions){0}, false);
        r.delayed.subject = gfg_unroll(gfg_simplify(elaborated, &claim->conditions, false),
                                       &claim->core, &claim->conditions, false);
    } else if (claim->is_generated) {
        r.simplified =
            gfg_simplify(elaborated, &(gfg_conditions){0}, gfg_core_masked(&claim->core));
        r.delayed = gfg_as_delays(r.simplified, &claim->core, &claim->conditions);
    } else {
        r.simplified = gfg_simplify(elaborated, &claim->conditions, false);
        r.delayed.subject = gfg_unroll(r.simplified, &claim->core, &claim->conditions, false);
    }
    return r;
}

gfg_circuit *gfg_subject_of(const gfg_claim *claim, const gfg_parsed *parsed) {
    return read_design(claim, parsed, NULL).delayed.subject;
}

/* Any unknown value, even one that leads nowhere, may stand for a gate that joins two shares. */
static gfg_obstacle unknown_in(const reading *r) {
    const gfg_obstacle unknown =
        r->contested.wire ? r->contested : gfg_first_unknown(r->delayed.subject, false);
    return unknown.wire ? unknown : gfg_first_unknown(r->simplified, false);
}

gfg_finding gfg_masked_subject(const gfg_claim *claim, const gfg_parsed *parsed) {
    const reading r = read_design(claim, parsed, NULL);
    return (gfg_finding){GFG_NOT_PROVED, .obstacle = unknown_in(&r), .subject = r.delayed.subject};
}

static gfg_obstacle check_masking(const reading *r, const gfg_core *core) {
    const gfg_circuit *subject = r->delayed.subject;
    const gfg_obstacle unknown = unknown_in(r);
    if (unknown.wire)
        return unknown;
    gfg_lifted lifted = gfg_lift_begin(subject, core->field.fq);
    gfg_lift_bits(&lifted);
    int culprit;
    const char *fault = gfg_check_domains(&lifted.netlist, core, &culprit);
    return fault ? gfg_obstacle_at(subject, lifted.gates.at[culprit],
                                   gfg_format(subject->ctx, "breaks the masking: it %s", fault))
                 : (gfg_obstacle){0};
}

/* What a generated core promises beside its result. A counterexample counts only if the timing
 * holds, as it takes the registers for delays. */
static gfg_finding with_structure(gfg_finding finding, const reading *r, const gfg_core *core) {
    if (finding.verdict == GFG_NOT_PROVED)
        return finding;
    finding.obstacle = r->delayed.timing;
    if (core->timing.digit && finding.verdict == GFG_PROVED)
        finding.obstacle = gfg_check_serial(r->simplified, core);
    if (!finding.obstacle.wire && core->timing.stages)
        finding.obstacle = gfg_check_control(r->simplified, core, r->delayed.enable);
    if (!finding.obstacle.wire && gfg_core_masked(core) && finding.verdict == GFG_PROVED)
        finding.obstacle = check_masking(r, core);
    finding.verdict = finding.obstacle.wire ? GFG_NOT_PROVED : finding.verdict;
    return finding;
}

/* The quick way for q > 2, and the only one for a large field of a characteristic above 3. */
static bool proved_by_cells(gfg_finding *finding, const gfg_claim *claim,
                            const gfg_parsed *parsed) {
    const gfg_core *core = &claim->core;
    const gfg_cell_table cells = gfg_find_cells(parsed, core->field.fq, "_fq_");
    const reading r = read_design(claim, parsed, cells.kept);
    gfg_lifted lifted = gfg_lift_begin(r.delayed.subject, core->field.fq);
    finding->obstacle =
        r.contested.wire ? r.contested : gfg_first_unknown(r.delayed.subject, false);
    if (!finding->obstacle.wire)
        finding->obstacle = gfg_lift_cells(&lifted, cells);
    if (!finding->obstacle.wire)
        *finding = gfg_prove_lifted(&lifted, core);
    if (finding->verdict != GFG_PROVED)
        return false;
    *finding = with_structure(*finding, &r, core);
    return true;
}

/* Each part is proved as a core of its own, and then taken for what it computes. */
static gfg_finding judge_schedule(const gfg_claim *claim, const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    bool *kept = GFG_NEW(ctx, bool, parsed->rtl.modules.len);
    int kinds[GFG_INVERTER_PARTS] = {0};
    for (int part = 0; part < gfg_part_count(&claim->core); part++) {
        gfg_claim own = {gfg_part_of_inverter(&claim->core, (gfg_inverter_part)part),
                         .is_generated = true};
        own.conditions = gfg_own_conditions(&own.core);
        gfg_parsed below = *parsed;
        below.top = gfg_find_part(parsed, &own.core);
        kinds[part] = (int)(below.top - parsed->rtl.modules.at);
        kept[kinds[part]] = true;
        gfg_finding finding = gfg_judge(&own, &below);
        if (finding.verdict == GFG_WRONG)
            finding.obstacle =
                (gfg_obstacle){.wire = gfg_format(ctx, "c of %s", own.core.name),
                               .reason = gfg_format(ctx, "is wrong: it is not always %s",
                                                    gfg_core_formula(&own.core) + strlen("c = "))};
        if (finding.verdict != GFG_PROVED)
            return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = finding.obstacle};
    }
    const gfg_circuit *elaborated = gfg_elaborate(parsed, parsed->top, kept);
    gfg_check_ports(claim, elaborated);
    gfg_obstacle obstacle = gfg_first_contested(elaborated);
    if (!obstacle.wire)
        obstacle = gfg_follow_exponents(gfg_simplify(elaborated, &(gfg_conditions){0}, false),
                                        &claim->core, kinds);
    return (gfg_finding){.verdict = obstacle.wire ? GFG_NOT_PROVED : GFG_PROVED,
                         .obstacle = obstacle};
}

gfg_finding gfg_judge(const gfg_claim *given, const gfg_parsed *parsed) {
    if (given->core.timing.cycles)
        return judge_schedule(given, parsed);
    const gfg_claim *claim =
        &(gfg_claim){gfg_core_of_cells(&given->core), given->conditions, given->is_generated};
    const gfg_core *core = &claim->core;
    gfg_progress(parsed->rtl.ctx, "proving");
    gfg_finding by_cells = {.verdict = GFG_NOT_PROVED};
    if (claim->is_generated && core->field.fq->q > 2 && proved_by_cells(&by_cells, claim, parsed))
        return by_cells;
    const reading r = read_design(claim, parsed, NULL);
    if (r.contested.wire)
        return (gfg_finding){.verdict = GFG_NOT_PROVED, .obstacle = r.contested};
    const gfg_circuit *subject =
        gfg_core_masked(core) ? gfg_pruned(r.delayed.subject) : r.delayed.subject;
    gfg_finding finding =
        gfg_settle(subject, core, by_cells.verdict == GFG_WRONG ? &by_cells.witness : NULL);
    if (finding.verdict == GFG_NOT_PROVED && by_cells.obstacle.wire && core->field.fq->p > 3)
        finding.obstacle = by_cells.obstacle;
    finding.subject = subject;
    return claim->is_generated ? with_structure(finding, &r, core) : finding;
}
