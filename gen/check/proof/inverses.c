#include "check/proof/inverses.h"

#include <stdatomic.h>
#include <string.h>

#include "base/parallel.h"
#include "check/proof/machine.h"
#include "gates/netlist/append.h"
#include "spec/shape.h"

enum { MOST_TASKS = 64, LEAST_ROUNDS = 256, GROUP = 4 };
/* In nodes times operands, for p = 2 and for other primes. Either takes hours. */
static const double most_work[] = {3.1e14, 2e13};

typedef struct {
    gfg_elt at[GFG_MAX_PARALLEL_INVERTER];
} element;

typedef struct {
    const gfg_core *core;
    gfg_mat after;
    const gfg_reference *reference;
    uint64_t order;
    element one, generators[GFG_FACTORS]; /* g, and its inverse. */
    gfg_lanes lanes;
    gfg_program program;
    int outputs;
    int64_t rounds; /* Of each task. */
    gfg_elt **faults;
    atomic_int failed;
} workload;

static element product(const workload *w, element x, element y) {
    element out = {{0}};
    const uint64_t mark = gfg_mark(w->core->ctx);
    gfg_basis_mul(out.at, &w->core->field, &w->core->basis, w->reference, x.at, y.at);
    gfg_release(w->core->ctx, mark);
    return out;
}

static element power(const workload *w, element x, uint64_t exponent) {
    element out = w->one;
    for (; exponent; exponent >>= 1, x = product(w, x, x))
        out = exponent & 1 ? product(w, out, x) : out;
    return out;
}

static bool is_one(const workload *w, element x) {
    return !memcmp(&x, &w->one, sizeof x);
}

static bool generates(const workload *w, element g) {
    for (uint64_t rest = w->order, prime = 2; rest > 1; prime++) {
        prime = prime * prime > rest ? rest : prime;
        if (rest % prime == 0 && is_one(w, power(w, g, w->order / prime)))
            return false;
        while (rest % prime == 0)
            rest /= prime;
    }
    return is_one(w, power(w, g, w->order));
}

static void find_generator(workload *w) {
    const gfg_field *field = &w->core->field;
    gfg_random random = {1};
    w->one.at[0] = 1;
    gfg_basis_apply(w->one.at, field, w->core->basis.from_field, w->one.at);
    do
        for (int i = 0; i < field->n; i++)
            w->generators[0].at[i] = (gfg_elt)gfg_random_below(&random, field->fq->q);
    while (!generates(w, w->generators[0]));
    w->generators[1] = power(w, w->generators[0], w->order - 1);
}

/* Whether the circuit takes k a to 1 / k times what it takes a to, for each k in F_p but 0. */
static bool is_homogeneous(const gfg_netlist *net) {
    const int period = net->fq->q - 1;
    int *degree = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const int x = degree[node->x.index], y = degree[node->y.index];
        if (node->op == GFG_ADD && x != y)
            return false;
        degree[v] = (node->op == GFG_INPUT ? 1 : node->op == GFG_MUL ? x + y : x) % period;
    }
    for (int o = 0; o < net->outputs.len; o++)
        if ((degree[net->outputs.at[o].index] + 1) % period)
            return false;
    return true;
}

/* Rows share their sums within a group of columns, since equal nodes are made once. */
static void add_times(gfg_netlist *net, const workload *w, const gfg_term *inputs, element factor) {
    const gfg_field *field = &w->core->field;
    element columns[GFG_MAX_PARALLEL_INVERTER];
    for (int j = 0; j < field->n; j++) {
        element unit = {{0}};
        unit.at[gfg_field_position(field, j)] = 1;
        columns[j] = product(w, factor, unit);
    }
    for (int i = 0; i < field->n; i++) {
        gfg_term sum = {0}, group = {0};
        for (int j = 0; j < field->n; j++) {
            group =
                gfg_add(net, group,
                        gfg_times(net->fq, columns[j].at[gfg_field_position(field, i)], inputs[j]));
            if ((j + 1) % GROUP == 0 || j + 1 == field->n) {
                sum = gfg_add(net, sum, group);
                group = (gfg_term){0};
            }
        }
        gfg_output(net, sum);
    }
}

/* The first node that reads the operand of another lane than its own, or 0. */
static int first_between_lanes(const gfg_netlist *net, int n) {
    int *lane = GFG_NEW(net->fq->ctx, int, net->nodes.len); /* From 1. */
    for (int v = 1; v < net->nodes.len; v++) {
        const int x = lane[net->nodes.at[v].x.index], y = lane[net->nodes.at[v].y.index];
        lane[v] = v < gfg_first_gate(net) ? 1 + (v - 1) / n : GFG_MAX(x, y);
        if (x && y && x != y)
            return v;
    }
    for (int o = 0; o < net->outputs.len; o++)
        if (lane[net->outputs.at[o].index] && lane[net->outputs.at[o].index] != 1 + o / n)
            return net->outputs.at[o].index;
    return 0;
}

/* Its inputs are the operand and the expected result, both on port b, whose values run side by
 * side. The outputs are their next values, and then the errors. Every lane of the core gets that
 * operand, so lanes that are alike become one. */
static gfg_netlist with_checks(const gfg_netlist *net, const workload *w) {
    const int n = w->core->field.n;
    gfg_netlist out = gfg_netlist_new(net->fq, (const int[GFG_INPUTS]){[GFG_PORT_B] = 2 * n});
    const gfg_term *inputs = gfg_port_inputs(&out, GFG_PORT_B);
    gfg_term *operands = GFG_NEW(net->fq->ctx, gfg_term, net->widths[GFG_PORT_A]);
    for (int i = 0; i < net->widths[GFG_PORT_A]; i++)
        operands[i] = inputs[i % n];
    const gfg_term *result = gfg_append_gates(&out, net, operands);
    for (ptrdiff_t side = 0; side < GFG_FACTORS; side++)
        add_times(&out, w, inputs + side * n,
                  power(w, w->generators[side], (uint64_t)w->lanes.count));
    for (int i = 0; i < w->after.rows; i++) {
        gfg_term error = gfg_times(net->fq, net->fq->neg[1], result[i]);
        for (int j = 0; j < n; j++)
            error =
                gfg_add(&out, error, gfg_times(net->fq, gfg_row(w->after, i)[j], inputs[n + j]));
        gfg_output(&out, error);
    }
    for (int i = 0; i < net->outputs.len && !w->after.at; i++)
        if (i < n || result[i].index != result[i % n].index || result[i].k != result[i % n].k)
            gfg_output(&out, gfg_add(&out, result[i],
                                     gfg_times(net->fq, net->fq->neg[1], inputs[n + i % n])));
    gfg_prune(&out);
    return out;
}

/* Returns -1 and moves on to the next inputs, or else returns a lane with an error. */
static int run_round(const workload *w, const gfg_machine *machine) {
    const int inputs = 2 * w->core->field.n, next = w->program.slots;
    gfg_machine_run(machine, &w->program.code[GFG_B_SIDE], true);
    for (int o = inputs; o < w->outputs; o++) {
        const gfg_addend error = w->program.outputs[o];
        const int lane =
            error.k ? gfg_lanes_first(&w->lanes, gfg_machine_slot(machine, error.slot)) : -1;
        if (lane >= 0)
            return lane;
    }
    for (int o = 0; o < inputs; o++)
        gfg_machine_sum(machine, next + o, &w->program.outputs[o], 1);
    memcpy(gfg_machine_slot(machine, GFG_ONES + 1), gfg_machine_slot(machine, next),
           (size_t)inputs * (size_t)w->lanes.words * sizeof(uint64_t));
    return -1;
}

/* Task 0 tries the operand 0. */
static void run_task(void *argument, int index) {
    workload *w = argument;
    const gfg_field *field = &w->core->field;
    gfg_ctx *ctx = field->fq->ctx;
    const int lanes = w->lanes.count, size = gfg_port_width(w->core, GFG_PORT_A) / field->fq->bits;
    const gfg_machine machine = gfg_machine_new(w->lanes, w->program.slots + 2 * field->n, 1);
    for (int port = 0; index && port < GFG_FACTORS; port++) {
        element x = power(w, w->generators[port], (uint64_t)((index - 1) * w->rounds * lanes));
        for (int lane = 0; lane < lanes && (uint64_t)lane < w->order;
             lane++, x = product(w, x, w->generators[port]))
            for (int i = 0; i < field->n; i++)
                gfg_lanes_set(&w->lanes,
                              gfg_machine_slot(&machine, GFG_ONES + 1 + port * field->n +
                                                             gfg_field_position(field, i)),
                              lane, x.at[i]);
    }
    for (int64_t round = 0; round < (index ? w->rounds : 1) && index <= w->failed; round++) {
        gfg_poll(ctx);
        const int lane = run_round(w, &machine);
        if (lane < 0)
            continue;
        w->faults[index] = GFG_NEW(ctx, gfg_elt, 1 + size);
        for (int i = 0; i < size; i++)
            w->faults[index][1 + i] = gfg_lanes_get(
                &w->lanes, gfg_machine_slot(&machine, GFG_ONES + 1 + i % field->n), lane);
        w->failed = index;
        return;
    }
}

gfg_proof gfg_prove_inverse(const gfg_netlist *net, const gfg_core *core, gfg_mat after) {
    gfg_fq *fq = net->fq;
    if (gfg_field_width(&core->field) > GFG_MAX_PARALLEL_INVERTER)
        return (gfg_proof){.verdict = GFG_NOT_PROVED};
    const int mixed = after.at ? 0 : first_between_lanes(net, core->field.n);
    if (mixed)
        return (gfg_proof){GFG_NOT_PROVED, .node = mixed};
    workload w = {core, after, gfg_reference_new(&core->field, 0), .order = 1};
    for (int i = 0; i < core->field.n; i++)
        w.order *= (uint64_t)fq->q;
    w.order--;
    find_generator(&w);
    w.lanes = gfg_lanes_for(fq, (int)GFG_MIN(w.order, 1 << 20));
    const int lanes = w.lanes.count;
    const gfg_netlist checked = with_checks(net, &w);
    const int64_t count = (int64_t)w.order / (fq->q > 2 && is_homogeneous(net) ? fq->q - 1 : 1),
                  rounds = (count + lanes - 1) / lanes;
    if ((double)count * checked.nodes.len > most_work[fq->p > 2])
        return (gfg_proof){.verdict = GFG_NOT_PROVED};
    const int tasks = (int)GFG_MAX(GFG_MIN(rounds / LEAST_ROUNDS, MOST_TASKS), 1);
    w.rounds = (rounds + tasks - 1) / tasks;
    w.program = gfg_compile(&checked, gfg_reach_of(&checked), (gfg_ints){0});
    w.outputs = checked.outputs.len;
    w.faults = GFG_NEW(fq->ctx, gfg_elt *, tasks + 1);
    w.failed = tasks + 1;
    gfg_progress(fq->ctx, "trying every input");
    gfg_parallel(fq->ctx, tasks + 1, tasks > 1, run_task, &w);
    for (int t = 0; t <= tasks; t++)
        if (w.faults[t])
            return (gfg_proof){GFG_WRONG, .inputs = w.faults[t]};
    return (gfg_proof){.verdict = GFG_PROVED};
}
