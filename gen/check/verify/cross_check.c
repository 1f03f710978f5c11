#include "check/verify/cross_check.h"

#include <string.h>

#include "check/proof/ports.h"
#include "check/verify/simulator.h"
#include "hardware/rtl/template.h"

/* Icarus takes about a microsecond for each gate and vector. */
enum { GATES_A_SECOND = 1000000 };
/* The wait for one result is this many seconds, and one more for so many gates. */
enum { PATIENCE = 15, GATES_A_SECOND_OF_PATIENCE = 500 };
/* Some styles are a hundred times slower. Verilator takes over if Icarus would need this long. */
enum { MOST_SECONDS_IN_ICARUS = 30, LEAST_FOR_VERILATOR = 256 };
/* New results at so many looks show that it has run for over a second, and has not just hung. */
enum { LOOKS_TO_TELL = 3 };

#define RESULT "\ngfgen_result "

/* A short sensitivity list shows when one operand changes alone, or one digit of it. */
static void add_changes(gfg_cases *cases, const gfg_circuit *subject, const gfg_spec *spec,
                        gfg_random *random, int count) {
    const gfg_case plain = gfg_plain_case(spec);
    const bool has_b = spec->widths[GFG_PORT_B];
    const int operands = 1 + has_b + (spec->widths[GFG_PORT_D] > 0);
    for (int k = 0; k < count; k++) {
        const gfg_port port = k % operands > has_b ? GFG_PORT_D : (gfg_port)(k % operands);
        const int size = spec->widths[port] / spec->digit_bits, round = k / operands;
        uint8_t *bits = plain.bits[port];
        for (int i = 0; i < size; i++)
            if (round % 2 == 0)
                gfg_set_digit(spec, bits, i, gfg_random_digit(spec, random));
            else if (i == round / 2 % size)
                gfg_set_digit(
                    spec, bits, i,
                    gfg_big_mod(spec->ctx,
                                gfg_big_add(spec->ctx, gfg_digit_at(spec, bits, i), gfg_big_of(1)),
                                spec->radix));
        GFG_PUSH(spec->ctx, *cases, gfg_shared_case(subject, spec, plain, random));
    }
}

/* The gates of one result, and a share for each cycle, in which a simulator works on whole words.
 */
int gfg_vectors_in(int seconds, const gfg_circuit *two_valued, int latency) {
    const int64_t gates =
        two_valued->gates.len + (int64_t)two_valued->elaborated->gates.len * latency / 16;
    return (int)(seconds * (int64_t)GATES_A_SECOND / gates);
}

void gfg_add_samples(gfg_cases *cases, const gfg_circuit *subject, const gfg_spec *spec,
                     int count) {
    add_changes(cases, subject, spec, &(gfg_random){2}, count);
    const gfg_cases corners = gfg_sample_cases(subject, spec, spec->corners);
    for (int i = 0; i < corners.len; i++)
        GFG_PUSH(spec->ctx, *cases, corners.at[i]);
}

void gfg_add_sweeps(gfg_cases *cases, const gfg_circuit *subject, const gfg_spec *spec, int count) {
    const gfg_case plain = gfg_plain_case(spec);
    const int radix = gfg_big_int(spec->radix);
    gfg_random random = {3};
    gfg_ints ports = {0};
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (spec->widths[port])
            GFG_PUSH(spec->ctx, ports, port);
    for (int k = 0; k < count; k++)
        for (int p = 0; p < ports.len; p++) {
            const int size = spec->widths[ports.at[p]] / spec->digit_bits, round = k / ports.len;
            const bool is_swept = p == k % ports.len,
                       has_few = gfg_power(radix, size) <= count / ports.len;
            for (int i = 0, rest = round; i < size; i++, rest /= radix)
                gfg_set_digit(spec, plain.bits[ports.at[p]], i,
                              is_swept && has_few ? gfg_big_of(rest % radix)
                              : is_swept && round % 2 && i != round / 2 % size
                                  ? gfg_big_of(0)
                                  : gfg_random_digit(spec, &random));
            if (p + 1 == ports.len)
                GFG_PUSH(spec->ctx, *cases, gfg_shared_case(subject, spec, plain, &random));
        }
}

static void connect(gfg_text *out, const gfg_condition *condition) {
    static const char *const drivers[] = {"clock", "resetting", "starting"};
    gfg_print(out, ",\n    .%s(", condition->port);
    if (condition->duty != GFG_TIE) {
        gfg_print(out, "%s%s)", gfg_condition_bit(condition, 0) ? "" : "!",
                  drivers[condition->duty]);
        return;
    }
    const int width = GFG_MAX(condition->value.len, 1);
    gfg_print(out, "{%d{tied}} & %d'h%s)", width, width, gfg_bits_hex(out->ctx, condition->value));
}

/* An input that nothing names must not matter, so it gets all sorts of values. */
static void connect_spare(gfg_text *out, const gfg_claim *claim, const gfg_circuit_port *port) {
    const gfg_conditions *c = &claim->conditions;
    bool is_spare = !port->is_output && port->bits.len;
    for (gfg_port data = 0; data < (int)GFG_INPUTS; data++)
        is_spare &= !claim->face.widths[data] || !gfg_equal(gfg_data_port(c, data), port->name);
    for (int i = 0; i < c->list.len; i++)
        is_spare &= !gfg_equal(c->list.at[i].port, port->name);
    if (is_spare && !port->is_inout)
        gfg_print(out, ",\n    .\\%s ({%d{spare}})", port->name, port->bits.len);
}

/* Also writes the cases, which it reads. */
static gfg_text bench_for(const gfg_sources *sources, const gfg_claim *claim,
                          const gfg_circuit *elaborated, gfg_cases cases) {
    gfg_ctx *ctx = sources->workspace.ctx;
    const gfg_conditions *c = &claim->conditions;
    gfg_text instance = gfg_text_new(ctx), bench = gfg_text_new(ctx), lines = gfg_text_new(ctx);
    gfg_print(&instance, "  %s u_top (", gfg_sources_instance(sources, claim->face.name));
    int firsts[GFG_PORTS] = {0};
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++)
        firsts[port + 1] = firsts[port] + gfg_padded_width(claim, port);
    const int width = firsts[GFG_INPUTS];
    const gfg_named_ports ports = gfg_data_ports(claim);
    for (const gfg_named_port *port = ports.at; port < ports.at + ports.len; port++)
        gfg_print(&instance, "%s\n    .%s(%s[%d+:%d])", port > ports.at ? "," : "", port->name,
                  port->bus == GFG_PORT_C                 ? "result"
                  : port->bus == GFG_PORT_B && c->b_cycle ? "late"
                                                          : "operands",
                  (port->bus == GFG_PORT_C ? 0 : firsts[port->bus]) +
                      gfg_padded_bits(claim, port->bus, port->first),
                  gfg_padded_bits(claim, port->bus, port->width));
    for (int i = 0; i < c->list.len; i++)
        connect(&instance, &c->list.at[i]);
    for (int i = 0; i < elaborated->ports.len; i++)
        connect_spare(&instance, claim, &elaborated->ports.at[i]);
    gfg_print(&instance, ");\n");
    gfg_template(&bench, "cross_check.v", "",
                 (const gfg_setting[]){
                     {"COUNT", gfg_format(ctx, "%d", cases.len)},
                     {"WIDTH", gfg_format(ctx, "%d", width)},
                     {"RESULT_WIDTH", gfg_format(ctx, "%d", gfg_padded_width(claim, GFG_PORT_C))},
                     {"LATENCY", gfg_format(ctx, "%d", c->latency)},
                     {"HAS_RESET", gfg_condition_for(c, GFG_RESET) ? "1" : "0"},
                     {"HOLD", c->wait ? "1" : "0"},
                     {"B_CYCLE", gfg_format(ctx, "%d", c->b_cycle)},
                     {"instance", instance.at},
                     {0}});
    for (int k = 0; k < cases.len; k++) {
        for (int port = GFG_INPUTS - 1; port >= 0; port--)
            for (int i = claim->face.widths[port] - 1; i >= 0; i--) {
                for (int zeros = c->padding[port]; zeros && (i + 1) % c->digit_bits == 0; zeros--)
                    gfg_append(&lines, "0", 1);
                gfg_append(&lines, cases.at[k].bits[port][i] ? "1" : "0", 1);
            }
        gfg_append(&lines, "\n", 1);
    }
    gfg_workspace_put(&sources->workspace, "gfgen_cases.txt", lines);
    return bench;
}

typedef struct {
    int patience, results, idle_seconds, seconds, fruitful_looks;
    int due; /* If not 0, the results that must be in sight within MOST_SECONDS_IN_ICARUS. */
    bool is_slow;
} pace;

/* A loop with no delay in it never ends. That must not pass for slowness, since Verilator may drop
 * the loop. So only a run that still gives results is slow. */
static bool is_moving(gfg_ctx *ctx, const char *log, const void *user) {
    (void)ctx;
    pace *p = *(pace *const *)user;
    int results = 0;
    for (; (log = strstr(log, RESULT)); log++)
        results++;
    p->idle_seconds = results == p->results ? p->idle_seconds + 1 : 0;
    p->results = results;
    p->seconds += results > 0;
    p->fruitful_looks += !p->idle_seconds;
    p->is_slow = !p->idle_seconds && p->fruitful_looks >= LOOKS_TO_TELL &&
                 (int64_t)results * MOST_SECONDS_IN_ICARUS < (int64_t)p->due * p->seconds;
    return p->idle_seconds < p->patience && !p->is_slow;
}

/* As gfg_simplify takes it: with padding that is not 0, it is all ones. */
static void read_result(uint8_t *bits, const gfg_claim *claim, const char *digits) {
    const gfg_conditions *c = &claim->conditions;
    const int padding = c->padding[GFG_PORT_C], width = gfg_padded_width(claim, GFG_PORT_C);
    int count = 0, worst = 0;
    for (int i = 0; i < width; i++) {
        const char digit = digits[width - 1 - i];
        const uint8_t bit = digit == '0' ? 0 : digit == '1' ? 1 : GFG_BIT_UNKNOWN;
        if (!padding || i % (c->digit_bits + padding) < c->digit_bits)
            bits[count++] = bit;
        else if (bit && worst != 1)
            worst = bit;
    }
    for (int i = 0; worst && i < count; i++)
        bits[i] = bits[i] == 1 ? 1 : (uint8_t)worst;
}

/* Returns the number of cases that agree before one does not. */
static int compare(gfg_cross_check *out, const gfg_claim *claim, gfg_cases cases, const char *log) {
    const int width = claim->face.widths[GFG_PORT_C];
    uint8_t *bits = GFG_NEW(claim->face.ctx, uint8_t, width);
    for (int k = 0; k < cases.len; k++) {
        out->gates = cases.at[k];
        log = strstr(log, RESULT);
        if (!log || !gfg_skip(&log, RESULT) ||
            strcspn(log, "\r\n") != (size_t)gfg_padded_width(claim, GFG_PORT_C))
            return k;
        read_result(bits, claim, log);
        bool agrees = true;
        for (int i = 0; i < width; i++)
            agrees &= cases.at[k].bits[GFG_PORT_C][i] == GFG_BIT_UNKNOWN ||
                      cases.at[k].bits[GFG_PORT_C][i] == bits[i];
        if (!agrees) {
            out->simulated = cases.at[k];
            out->simulated.bits[GFG_PORT_C] = bits;
            return k;
        }
    }
    return cases.len;
}

/* Returns false if the simulator was too slow, and found no difference so far. */
static bool run(gfg_cross_check *out, const gfg_sources *sources, const gfg_claim *claim,
                gfg_simulator simulator, gfg_cases cases, pace limits) {
    gfg_workspace w = sources->workspace;
    const char *log = gfg_format(w.ctx, "%s.verify.log", claim->face.name);
    pace *progress = &limits;
    w.seconds = 0;
    *out = (gfg_cross_check){simulator.name, .vectors = cases.len};
    out->hangs =
        gfg_workspace_watch(&w, simulator.command, log, is_moving, &progress) == GFG_STOPPED;
    /* Its last result may be cut short. */
    cases.len = limits.is_slow ? GFG_MIN(cases.len, limits.results - 1) : cases.len;
    out->differs = compare(out, claim, cases, gfg_workspace_get(&w, log).at) < cases.len;
    return out->differs || !limits.is_slow;
}

gfg_cross_check gfg_check_in_simulator(const gfg_sources *sources, const gfg_claim *claim,
                                       const gfg_circuit *two_valued, gfg_cases cases,
                                       bool only_verilator) {
    gfg_ctx *ctx = sources->workspace.ctx;
    gfg_progress(ctx, "checking in a simulator");
    const gfg_text bench = bench_for(sources, claim, two_valued->elaborated, cases);
    const gfg_simulator first = gfg_simulator_for(sources, bench, "gfgen_bench", only_verilator);
    gfg_cross_check out = {.reason = first.reason};
    if (!first.name)
        return out;
    gfg_run_cases(two_valued, cases);
    const bool has_deputy = gfg_equal(first.name, "icarus") && gfg_tool_find(ctx, GFG_VERILATOR) &&
                            cases.len > LEAST_FOR_VERILATOR;
    pace limits = {PATIENCE + two_valued->elaborated->gates.len / GATES_A_SECOND_OF_PATIENCE,
                   .due = has_deputy ? cases.len : 0};
    if (run(&out, sources, claim, first, cases, limits))
        return out;
    const gfg_simulator second = gfg_simulator_for(sources, bench, "gfgen_bench", true);
    limits.due = 0;
    run(&out, sources, claim, second.name ? second : first, cases, limits);
    return out;
}
