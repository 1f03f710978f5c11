#include "proof/exponents.h"

#include <string.h>

#include <flint/fmpz.h>

/* What a wire holds. From POWERS on come the bits of each power in turn, each before its inverse.
 * A whole word, or a count, is POWERS plus its number. */
enum { UNKNOWN = 2, POWERS = 4 };

typedef struct {
    int rst, in_valid, out_ready;
    bool has_operand;
} stimulus;

typedef struct {
    gfg_ctx *ctx;
    const gfg_circuit *circuit;
    const gfg_core *core;
    const int *kinds;
    int width, latency; /* That of the multiplier. */
    gfg_core_ports ports[GFG_INVERTER_PARTS];
    gfg_ints order, registers, pins;
    int *values;
    int multiplier; /* The bundle of its inputs. */
    /* A state has the registers, the products in flight, and the steps that a serial multiplier has
     * left. */
    int size;
    /* Exponents in hexadecimal, from 1 to q^n - 1, so that a power of 0 stays 0. */
    const char *group_order;
    gfg_table numbers;
    GFG_VEC(const char *) exponents;
    gfg_obstacle obstacle;
} follower;

/* The word a^(x q^power + y), for exponents in hexadecimal. */
static int word_for(follower *f, const char *x, int power, const char *y) {
    char *text = GFG_NEW(f->ctx, char, (int64_t)strlen(f->group_order) + 2);
    fmpz_t sum, other;
    fmpz_init(sum);
    fmpz_init(other);
    fmpz_set_str(sum, x, 16);
    for (int i = 0; i < power; i++)
        fmpz_mul_ui(sum, sum, (ulong)f->core->field.fq->q);
    fmpz_set_str(other, y, 16);
    fmpz_add(sum, sum, other);
    fmpz_set_str(other, f->group_order, 16);
    fmpz_mod(sum, sum, other);
    fmpz_get_str(text, 16, fmpz_is_zero(sum) ? other : sum);
    fmpz_clear(sum);
    fmpz_clear(other);
    const int number = gfg_table_intern(&f->numbers, text, strlen(text), f->exponents.len);
    if (number == f->exponents.len)
        GFG_PUSH(f->ctx, f->exponents, text);
    return POWERS + number;
}

static const char *group_order_of(const gfg_field *field) {
    char *text = GFG_NEW(field->fq->ctx, char, gfg_field_width(field) / 4 + 3);
    fmpz_t order;
    fmpz_init_set_ui(order, (ulong)field->fq->q);
    fmpz_pow_ui(order, order, (ulong)field->n);
    fmpz_sub_ui(order, order, 1);
    fmpz_get_str(text, 16, order);
    fmpz_clear(order);
    return text;
}

static int value_of(const follower *f, gfg_signal signal) {
    const int value = f->values[signal >> 1];
    return value == UNKNOWN ? UNKNOWN : value ^ (signal & 1);
}

static int bit_of(const follower *f, int word, int bit) {
    return word == UNKNOWN ? UNKNOWN : POWERS + 2 * ((word - POWERS) * f->width + bit);
}

static int word_on(const follower *f, const gfg_signal *signals) {
    const int first = value_of(f, signals[0]),
              word = first < POWERS ? UNKNOWN : POWERS + (first - POWERS) / 2 / f->width;
    for (int i = 0; i < f->width; i++)
        if (value_of(f, signals[i]) != bit_of(f, word, i))
            return UNKNOWN;
    return word;
}

/* Where a port starts among the inputs of a part, or among its outputs. */
static int offset_of(gfg_core_ports ports, const char *name, bool is_output) {
    int offset = 0;
    for (const gfg_core_port *port = ports.at; !gfg_equal(port->name, name); port++)
        offset += port->is_output == is_output ? GFG_MAX(port->width, 1) : 0;
    return offset;
}

static void unbundle(follower *f, gfg_signal bundle) {
    f->pins.len = 0;
    for (const gfg_gate *link = gfg_gate_of(f->circuit, bundle); link->kind == GFG_GATE_BUNDLE;
         link = gfg_gate_of(f->circuit, link->in[2])) {
        GFG_PUSH(f->ctx, f->pins, link->in[0]);
        GFG_PUSH(f->ctx, f->pins, link->in[1]);
    }
}

/* These three read the inputs that were last unbundled. */
static const gfg_signal *input(const follower *f, gfg_inverter_part part, const char *name) {
    return f->pins.at + offset_of(f->ports[part], name, false);
}

static int control(const follower *f, const char *name) {
    return value_of(f, *input(f, GFG_MULTIPLIER, name));
}

static int result_for(follower *f, gfg_inverter_part part) {
    const int a = word_on(f, input(f, part, "a")),
              b = part == GFG_MULTIPLIER ? word_on(f, input(f, part, "b")) : a;
    if (a == UNKNOWN || b == UNKNOWN)
        return UNKNOWN;
    return word_for(f, f->exponents.at[a - POWERS],
                    part == GFG_LONG_MAP ? f->core->schedule.power : part == GFG_SHORT_MAP,
                    part == GFG_MULTIPLIER ? f->exponents.at[b - POWERS] : "0");
}

static int part_of(const follower *f, const gfg_gate *pin) {
    int part = 0;
    while (part + 1 < gfg_part_count(f->core) && f->kinds[part] != pin->in[1])
        part++;
    return part;
}

/* The last cell of each kind that was evaluated, whose other pins need not be. */
typedef struct {
    gfg_signal bundle;
    int word, first;
} memo;

static int pin_value(follower *f, const gfg_gate *pin, const int *state, memo *memos) {
    const gfg_inverter_part part = (gfg_inverter_part)part_of(f, pin);
    memo *m = &memos[part];
    if (m->bundle != pin->in[0]) {
        unbundle(f, m->bundle = pin->in[0]);
        m->first = offset_of(f->ports[part], "c", true);
        m->word = part == GFG_MULTIPLIER && f->latency ? state[f->registers.len + f->latency - 1]
                                                       : result_for(f, part);
    }
    const int bit = pin->in[2] - m->first;
    return bit >= 0 && bit < f->width ? bit_of(f, m->word, bit) : UNKNOWN;
}

static int gate_value(const follower *f, const gfg_gate *gate) {
    const int x = value_of(f, gate->in[0]), y = value_of(f, gate->in[1]), low = GFG_MIN(x, y),
              high = GFG_MAX(x, y);
    if (gate->kind == GFG_GATE_AND)
        return low == 0 ? 0 : low == 1 || low == high ? high : UNKNOWN;
    if (gate->kind == GFG_GATE_XOR)
        return low > 1 || high == UNKNOWN ? UNKNOWN : high ^ low;
    const int z = value_of(f, gate->in[2]);
    return x == 1 ? y : x == 0 || y == z ? z : UNKNOWN;
}

static void set_port(const follower *f, const char *name, int value) {
    f->values[gfg_port_signals(f->circuit, name).at[0] >> 1] = value;
}

static void evaluate(follower *f, const int *state, stimulus s) {
    const gfg_ints a = gfg_port_signals(f->circuit, "a");
    memo memos[GFG_INVERTER_PARTS] = {{0}};
    gfg_poll(f->ctx);
    set_port(f, "rst", s.rst);
    set_port(f, "in_valid", s.in_valid);
    set_port(f, "out_ready", s.out_ready);
    for (int i = 0; i < a.len; i++)
        f->values[a.at[i] >> 1] = bit_of(f, s.has_operand ? POWERS : UNKNOWN, i);
    for (int i = 0; i < f->registers.len; i++)
        f->values[f->registers.at[i]] = state[i];
    for (int i = 0; i < f->order.len; i++) {
        const gfg_gate *gate = &f->circuit->gates.at[f->order.at[i]];
        if (gate->kind == GFG_GATE_PIN)
            f->values[f->order.at[i]] = pin_value(f, gate, state, memos);
        else if (gate->kind >= GFG_GATE_AND && gate->kind != GFG_GATE_BUNDLE)
            f->values[f->order.at[i]] = gate_value(f, gate);
    }
}

static void forget(int *values, int count) {
    for (int i = 0; i < count; i++)
        values[i] = UNKNOWN;
}

/* Returns whether a serial multiplier is known to accept a pair. */
static bool run_handshake(const follower *f, int *left) {
    const int rst = control(f, "rst"), offered = control(f, "in_valid");
    const bool takes = *left == POWERS || *left == POWERS + 1;
    *left = rst == 1                                                       ? POWERS
            : rst != 0 || control(f, "out_ready") != 1 || *left == UNKNOWN ? UNKNOWN
            : !takes                                                       ? *left - 1
            : offered > 1                                                  ? UNKNOWN
                          : POWERS + offered * (f->latency - 1);
    return takes && *left == POWERS + f->latency - 1;
}

/* Moves the state on, by the clock edge after the last evaluation. */
static void tick(follower *f, int *state) {
    for (int i = 0; i < f->registers.len; i++)
        state[i] = value_of(f, f->circuit->gates.at[f->registers.at[i]].in[0]);
    if (!f->latency || !f->multiplier)
        return;
    int *flight = state + f->registers.len;
    unbundle(f, f->multiplier);
    const bool is_serial = f->core->schedule.multiplier.digit,
               accepts = !is_serial || run_handshake(f, flight + f->latency);
    memmove(flight + 1, flight, (size_t)(f->latency - 1) * sizeof *flight);
    flight[0] = accepts ? result_for(f, GFG_MULTIPLIER) : UNKNOWN;
    if (is_serial ? control(f, "rst") != 0 || flight[f->latency] == UNKNOWN : control(f, "ce") != 1)
        forget(flight, f->latency);
}

static void object(follower *f, const char *port, const char *reason) {
    const gfg_circuit *named = f->circuit->elaborated;
    if (!f->obstacle.wire)
        f->obstacle = gfg_obstacle_at(named, gfg_port_signals(named, port).at[0] >> 1, reason);
}

static void expect(follower *f, const char *port, int wanted, const char *when) {
    if (value_of(f, gfg_port_signals(f->circuit, port).at[0]) != wanted)
        object(f, port,
               gfg_format(f->ctx, "breaks the handshake: it is not always %s %s",
                          wanted ? "high" : "low", when));
}

static void expect_result(follower *f) {
    const int word = word_on(f, gfg_port_signals(f->circuit, "c").at);
    if (word == UNKNOWN)
        object(f, "c", "is no power of a that gfgen can follow, when the result is due or waits");
    else if (word != word_for(f, f->group_order, 0, "-1"))
        object(f, "c",
               gfg_format(f->ctx, "is a^0x%s, and not the inverse",
                          gfg_excerpt(f->ctx, f->exponents.at[word - POWERS])));
}

/* A state that covers all that were added to it. */
typedef struct {
    int *at;
    bool changed;
} cover;

static int *copy_of(const follower *f, const int *state) {
    return memcpy(GFG_NEW(f->ctx, int, f->size), state, (size_t)f->size * sizeof *state);
}

static void add_to(const follower *f, cover *c, const int *state) {
    if (!c->at)
        *c = (cover){copy_of(f, state), true};
    for (int i = 0; i < f->size; i++)
        if (c->at[i] != state[i] && c->at[i] != UNKNOWN) {
            c->at[i] = UNKNOWN;
            c->changed = true;
        }
}

/* With no operand at work. Powers of the last one say nothing of the next. */
static void leave(follower *f, const int *from, int out_ready, cover *idle, cover *first) {
    for (int offered = 0; offered < 2; offered++) {
        int *state = copy_of(f, from);
        for (int i = 0; i + 1 < f->size; i++)
            state[i] = state[i] >= POWERS ? UNKNOWN : state[i];
        evaluate(f, state, (stimulus){0, offered, out_ready, offered});
        expect(f, "in_ready", 1, "when it has room for an operand");
        expect(f, "out_valid", out_ready == 1,
               out_ready == 1 ? "when a result is due" : "when it is idle");
        tick(f, state);
        add_to(f, offered ? first : idle, state);
    }
}

static void work(follower *f, const int *first, cover *done) {
    int *state = copy_of(f, first);
    for (int cycle = 1; cycle < f->core->timing.cycles && !f->obstacle.wire; cycle++) {
        evaluate(f, state, (stimulus){0, UNKNOWN, UNKNOWN, false});
        expect(f, "in_ready", 0, "before the latency is over");
        expect(f, "out_valid", 0, "before the latency is over");
        tick(f, state);
    }
    add_to(f, done, state);
}

static void hold_result(follower *f, cover *done) {
    do {
        done->changed = false;
        int *state = copy_of(f, done->at);
        evaluate(f, state, (stimulus){0, UNKNOWN, UNKNOWN, false});
        expect(f, "out_valid", 1, "when a result is due");
        expect_result(f);
        evaluate(f, state, (stimulus){0, UNKNOWN, 0, false});
        expect(f, "in_ready", 0, "while a result waits");
        tick(f, state);
        add_to(f, done, state);
    } while (done->changed);
}

static void list_state(follower *f) {
    const gfg_circuit *c = f->circuit;
    const gfg_ints clock = gfg_port_signals(c, "clk");
    for (int i = 0; i < f->order.len && !f->obstacle.wire; i++) {
        const gfg_gate *gate = &c->gates.at[f->order.at[i]];
        const char *fault = NULL;
        if (gate->kind == GFG_GATE_REGISTER) {
            GFG_PUSH(f->ctx, f->registers, f->order.at[i]);
            if (!gfg_is_plain_register(c, 2 * f->order.at[i]))
                fault = "is a register that loads on something other than the rising edge of clk";
        } else if (gate->kind == GFG_GATE_PIN && part_of(f, gate) == GFG_MULTIPLIER && f->latency &&
                   f->multiplier != gate->in[0]) {
            unbundle(f, gate->in[0]);
            fault = f->multiplier ? "comes from a second multiplier"
                    : *input(f, GFG_MULTIPLIER, "clk") != clock.at[0]
                        ? "comes from a multiplier on another clock"
                        : NULL;
            f->multiplier = gate->in[0];
        }
        if (fault)
            f->obstacle = gfg_obstacle_at(c, f->order.at[i], fault);
    }
    f->size = f->registers.len + f->latency + 1;
}

gfg_obstacle gfg_follow_exponents(const gfg_circuit *circuit, const gfg_core *core,
                                  const int kinds[GFG_INVERTER_PARTS]) {
    gfg_ctx *ctx = circuit->ctx;
    follower f = {ctx,
                  circuit,
                  core,
                  kinds,
                  gfg_field_width(&core->field),
                  .order = gfg_cone(circuit, gfg_roots(circuit, false), true),
                  .values = gfg_filled(ctx, circuit->gates.len, UNKNOWN),
                  .group_order = group_order_of(&core->field),
                  .numbers = gfg_table_new(ctx)};
    f.values[0] = 0;
    for (int part = 0; part < gfg_part_count(core); part++) {
        const gfg_core own = gfg_part_of_inverter(core, (gfg_inverter_part)part);
        f.ports[part] = gfg_ports_of(&own);
        f.latency += gfg_core_latency(&own);
    }
    word_for(&f, "1", 0, "0");
    list_state(&f);
    if (f.obstacle.wire)
        return f.obstacle;
    cover idle = {0}, first = {0}, done = {0};
    int *any = gfg_filled(ctx, f.size, UNKNOWN);
    evaluate(&f, any, (stimulus){1, UNKNOWN, UNKNOWN, false});
    expect(&f, "in_ready", 0, "during a reset");
    expect(&f, "out_valid", 0, "during a reset");
    tick(&f, any);
    add_to(&f, &idle, any);
    while ((idle.changed || first.changed) && !f.obstacle.wire) {
        idle.changed = false;
        leave(&f, idle.at, UNKNOWN, &idle, &first);
        if (!first.changed)
            continue;
        first.changed = false;
        work(&f, first.at, &done);
        hold_result(&f, &done);
        leave(&f, done.at, 1, &idle, &first);
    }
    return f.obstacle;
}
