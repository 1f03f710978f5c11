#include "proof/verdict.h"

#include "proof/control.h"
#include "proof/domains.h"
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
    if (claim->core.timing.digit) {
        r.simplified = gfg_simplify(elaborated, &(gfg_conditions){0}, false);
        r.delayed.subject = gfg_unroll(gfg_simplify(elaborated, &claim->conditions, false),
                                       &claim->core, &claim->conditions);
    } else if (claim->is_generated) {
        r.simplified =
            gfg_simplify(elaborated, &(gfg_conditions){0}, gfg_core_masked(&claim->core));
        r.delayed = gfg_as_delays(r.simplified, &claim->core, &claim->conditions);
    } else {
        r.simplified = gfg_simplify(elaborated, &claim->conditions, false);
        r.delayed.subject = gfg_unroll(r.simplified, &claim->core, &claim->conditions);
    }
    return r;
}

gfg_circuit *gfg_subject_of(const gfg_claim *claim, const gfg_parsed *parsed) {
    return read_design(claim, parsed, NULL).delayed.subject;
}

static gfg_obstacle check_masking(const gfg_circuit *subject, const gfg_core *core) {
    const gfg_obstacle unknown = gfg_first_unknown(subject, false);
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
        finding.obstacle = check_masking(r->delayed.subject, core);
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

gfg_finding gfg_judge(const gfg_claim *claim, const gfg_parsed *parsed) {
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
