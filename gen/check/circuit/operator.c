/* Yosys's cells for Verilog's operators, as the Verilog standard defines them. */
#include "check/circuit/arithmetic.h"

#include "check/circuit/scope.h"

typedef struct {
    gfg_circuit *c;
    const gfg_instance *instance;
    const gfg_rtl_cell *cell;
    gfg_ints a, b, s, y;
    bool a_signed, b_signed;
    bool is_signed; /* Of an operation on both. */
    int variant;
} operation;

static gfg_ints fit(const operation *o, gfg_ints x, int width) {
    return gfg_word_fit(o->c, x, width, o->is_signed);
}

static gfg_ints one_bit(const operation *o, gfg_signal signal) {
    return gfg_word(o->c->ctx, 1, signal);
}

static gfg_signal first(gfg_ints word) {
    return word.len ? word.at[0] : GFG_LOW;
}

enum { PLAIN, INVERTED, AND = 2, OR = 4, XOR = 6, LOGIC_BITS = 6 };

static gfg_signal logic(const operation *o, gfg_signal x, gfg_signal y) {
    const int kind = o->variant & LOGIC_BITS;
    return kind == AND  ? gfg_and(o->c, x, y)
           : kind == OR ? gfg_or(o->c, x, y)
                        : gfg_xor(o->c, x, y);
}

/* With one operand, it adds zero. */
static gfg_ints bitwise(const operation *o) {
    const gfg_ints a = fit(o, o->a, o->y.len), b = fit(o, o->b, o->y.len);
    for (int i = 0; i < a.len; i++)
        a.at[i] = logic(o, a.at[i], b.at[i]) ^ (o->variant & INVERTED);
    return a;
}

static gfg_ints reduce(const operation *o) {
    gfg_signal all = (o->variant & LOGIC_BITS) == AND;
    for (int i = 0; i < o->a.len; i++)
        all = logic(o, all, o->a.at[i]);
    return one_bit(o, all ^ (o->variant & INVERTED));
}

static gfg_ints logical(const operation *o) {
    return one_bit(o, logic(o, gfg_word_any(o->c, o->a), gfg_word_any(o->c, o->b)));
}

enum { EQUAL = 0, LESS = 2, GREATER = 4 };

static gfg_ints compare(const operation *o) {
    const int width = GFG_MAX(o->a.len, o->b.len), kind = o->variant & ~INVERTED;
    const gfg_ints a = fit(o, o->a, width), b = fit(o, o->b, width);
    const gfg_signal holds = kind == EQUAL ? gfg_word_equal(o->c, a, b)
                                           : gfg_word_less(o->c, kind == LESS ? a : b,
                                                           kind == LESS ? b : a, o->is_signed);
    GFG_PUSH(o->c->ctx, o->c->conditions, holds);
    return one_bit(o, holds ^ (o->variant & INVERTED));
}

enum { ADD, SUBTRACT, NEGATE, MULTIPLY, DIVIDE, REMAINDER };

static gfg_ints arithmetic(const operation *o) {
    const int width =
        o->variant < DIVIDE ? o->y.len : GFG_MAX(o->y.len, GFG_MAX(o->a.len, o->b.len));
    const gfg_ints a = fit(o, o->a, width), b = fit(o, o->b, width);
    if (o->variant >= DIVIDE)
        return gfg_word_divide(o->c, a, b, o->is_signed, o->variant == REMAINDER);
    if (o->variant == MULTIPLY)
        return gfg_word_mul(o->c, a, b);
    return o->variant == NEGATE ? gfg_word_negate(o->c, a)
                                : gfg_word_add(o->c, a, b, o->variant == SUBTRACT);
}

enum { LEFT, RIGHT, RIGHT_WITH_SIGN, EITHER_WAY, SELECT };

static gfg_ints shift(const operation *o) {
    const int width = o->y.len;
    const gfg_ints a = o->variant == SELECT
                           ? o->a
                           : gfg_word_fit(o->c, o->a, GFG_MAX(o->a.len, width), o->a_signed);
    const gfg_signal fill = o->variant == SELECT ? gfg_unknown(o->c, GFG_CAUSE_RANGE)
                            : o->variant == RIGHT_WITH_SIGN && o->a_signed && a.len
                                ? a.at[a.len - 1]
                                : GFG_LOW;
    if (o->variant == LEFT)
        return gfg_word_shift_left(o->c, a, o->b, fill, width);
    const gfg_ints right = gfg_word_shift_right(o->c, a, o->b, fill, width);
    if (o->variant < EITHER_WAY || !o->b_signed || !o->b.len)
        return right;
    return gfg_word_mux(o->c, o->b.at[o->b.len - 1],
                        gfg_word_shift_left(o->c, a, gfg_word_negate(o->c, o->b), fill, width),
                        right);
}

/* One select for the word, or one for each bit. */
static gfg_ints choose(const operation *o) {
    const gfg_ints low = fit(o, o->a, o->y.len), high = fit(o, o->b, o->y.len);
    GFG_PUSH(o->c->ctx, o->c->conditions, first(o->s));
    for (int i = 0; i < low.len; i++)
        low.at[i] = gfg_mux(o->c, i < o->s.len ? o->s.at[i] : first(o->s), high.at[i], low.at[i]);
    return low;
}

/* Word S of A. */
static gfg_ints pick(const operation *o) {
    gfg_ints words = o->a;
    for (int step = o->s.len - 1; step >= 0; step--) {
        words.len /= 2;
        words =
            gfg_word_mux(o->c, o->s.at[step],
                         (gfg_ints){words.len ? words.at + words.len : NULL, words.len, 0}, words);
    }
    return words;
}

/* A at word S, and zeros around it. */
static gfg_ints place(const operation *o) {
    const gfg_ints out = gfg_word(o->c->ctx, o->y.len, GFG_LOW),
                   position = gfg_word(o->c->ctx, o->s.len, GFG_LOW);
    for (int start = 0; o->a.len && start + o->a.len <= out.len; start += o->a.len) {
        for (int i = 0; i < GFG_MIN(position.len, 31); i++)
            position.at[i] = start / o->a.len >> i & 1;
        const gfg_signal here = gfg_word_equal(o->c, o->s, position);
        for (int i = 0; i < o->a.len; i++)
            out.at[start + i] = gfg_and(o->c, here, o->a.at[i]);
    }
    return out;
}

static gfg_signal control(const operation *o, const char *port) {
    const gfg_ints wire = gfg_instance_port(o->instance, o->cell, port);
    return first(wire) ^
           (wire.len && !gfg_rtl_number(o->cell, gfg_format(o->c->ctx, "%s_POLARITY", port)));
}

enum { FLIP_FLOP, LATCH };

/* A latch is a loop. */
static gfg_ints storage(const operation *o) {
    gfg_ints next = fit(o, gfg_instance_port(o->instance, o->cell, "D"), o->y.len);
    if (gfg_rtl_item_find(o->cell, "EN"))
        next = gfg_word_mux(o->c, control(o, "EN"), next, o->y);
    int triggers[] = {control(o, "CLK"), control(o, "ALOAD")};
    next = gfg_word_mux(o->c, triggers[1],
                        fit(o, gfg_instance_port(o->instance, o->cell, "AD"), o->y.len), next);
    for (int i = 0; i < next.len && o->variant == FLIP_FLOP; i++)
        next.at[i] =
            gfg_register_on(o->c, next.at[i], (gfg_ints){triggers, GFG_LENGTH(triggers), 0});
    return next;
}

/* The operands in which one unknown bit makes the whole result unknown. */
enum { BY_A = 1, BY_B = 2, BY_S = 4, BY_BOTH = BY_A | BY_B };

static const struct {
    const char *type;
    gfg_ints (*build)(const operation *o);
    int variant, spoiled;
} operators[] = {
    {"$xor", bitwise, XOR, 0},
    {"$and", bitwise, AND, 0},
    {"$or", bitwise, OR, 0},
    {"$xnor", bitwise, XOR | INVERTED, 0},
    {"$not", bitwise, XOR | INVERTED, 0},
    {"$pos", bitwise, XOR, 0},
    {"$buf", bitwise, XOR, 0},
    {"$mux", choose, 0, 0},
    {"$bwmux", choose, 0, 0},
    {"$bmux", pick, 0, BY_S},
    {"$demux", place, 0, 0},
    {"$reduce_and", reduce, AND, 0},
    {"$reduce_or", reduce, OR, 0},
    {"$reduce_bool", reduce, OR, 0},
    {"$reduce_xor", reduce, XOR, 0},
    {"$reduce_xnor", reduce, XOR | INVERTED, 0},
    {"$logic_not", reduce, OR | INVERTED, 0},
    {"$logic_and", logical, AND, 0},
    {"$logic_or", logical, OR, 0},
    {"$eq", compare, EQUAL, 0},
    {"$ne", compare, EQUAL | INVERTED, 0},
    {"$eqx", compare, EQUAL, 0},
    {"$nex", compare, EQUAL | INVERTED, 0},
    {"$lt", compare, LESS, BY_BOTH},
    {"$ge", compare, LESS | INVERTED, BY_BOTH},
    {"$gt", compare, GREATER, BY_BOTH},
    {"$le", compare, GREATER | INVERTED, BY_BOTH},
    {"$add", arithmetic, ADD, BY_BOTH},
    {"$sub", arithmetic, SUBTRACT, BY_BOTH},
    {"$neg", arithmetic, NEGATE, BY_BOTH},
    {"$mul", arithmetic, MULTIPLY, BY_BOTH},
    {"$div", arithmetic, DIVIDE, BY_BOTH},
    {"$mod", arithmetic, REMAINDER, BY_BOTH},
    {"$shl", shift, LEFT, BY_B},
    {"$sshl", shift, LEFT, BY_B},
    {"$shr", shift, RIGHT, BY_B},
    {"$sshr", shift, RIGHT_WITH_SIGN, BY_B},
    {"$shift", shift, EITHER_WAY, BY_B},
    {"$shiftx", shift, SELECT, BY_B},
    {"$dff", storage, FLIP_FLOP, 0},
    {"$dffe", storage, FLIP_FLOP, 0},
    {"$aldff", storage, FLIP_FLOP, 0},
    {"$aldffe", storage, FLIP_FLOP, 0},
    {"$dlatch", storage, LATCH, 0},
};

static gfg_ints result_of(operation *o) {
    int row = 0;
    while (row < GFG_LENGTH(operators) && !gfg_equal(operators[row].type, o->cell->type))
        row++;
    if (row == GFG_LENGTH(operators))
        return gfg_word(o->c->ctx, o->y.len, gfg_unknown(o->c, GFG_CAUSE_OPERATOR));
    o->variant = operators[row].variant;
    const gfg_ints result = operators[row].build(o), operands[] = {o->a, o->b, o->s};
    for (int which = 0; which < GFG_LENGTH(operands); which++) {
        const gfg_signal taint =
            operators[row].spoiled >> which & 1 ? gfg_taint(o->c, operands[which]) : GFG_LOW;
        for (int i = 0; i < result.len && taint != GFG_LOW; i++)
            result.at[i] = gfg_xor(o->c, result.at[i], taint);
    }
    return result;
}

static bool is_uniform(gfg_ints word) {
    int same = 1;
    while (same < word.len && word.at[same] == word.at[0])
        same++;
    return same == word.len && same > 1;
}

/* It is empty for any other kind of cell. */
static gfg_ints kept_whole(const operation *o) {
    static const char *const types[] = {"$add", "$sub", "$mul", "$and"};
    for (int kind = GFG_CELL_ADD; kind <= GFG_CELL_MASK && o->y.len; kind++) {
        if (!gfg_equal(o->cell->type, types[kind - GFG_CELL_ADD]))
            continue;
        const gfg_ints a = fit(o, o->a, o->y.len), b = fit(o, o->b, o->y.len);
        if (kind != GFG_CELL_MASK || is_uniform(b))
            return gfg_keep_arithmetic(o->c, kind, a, b);
    }
    return (gfg_ints){0};
}

void gfg_build_operator(const gfg_instance *instance, const gfg_rtl_cell *cell,
                        bool keeps_arithmetic) {
    const uint64_t mark = gfg_mark(instance->circuit->ctx);
    const bool is_register = gfg_rtl_item_find(cell, "Q");
    operation o = {.c = instance->circuit,
                   .instance = instance,
                   .cell = cell,
                   .a = gfg_instance_port(instance, cell, "A"),
                   .b = gfg_instance_port(instance, cell, "B"),
                   .s = gfg_instance_port(instance, cell, "S"),
                   .y = gfg_instance_port(instance, cell, is_register ? "Q" : "Y"),
                   .a_signed = gfg_rtl_number(cell, "A_SIGNED"),
                   .b_signed = gfg_rtl_number(cell, "B_SIGNED")};
    o.is_signed = o.a_signed && (o.b_signed || !gfg_rtl_item_find(cell, "B"));
    const gfg_ints kept = keeps_arithmetic ? kept_whole(&o) : (gfg_ints){0},
                   result = kept.len ? kept : result_of(&o);
    for (int i = 0; i < o.y.len; i++)
        gfg_drive(o.c, o.y.at[i], i < result.len ? result.at[i] : GFG_LOW, is_register);
    gfg_release(o.c->ctx, mark);
}
