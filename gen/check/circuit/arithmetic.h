/* Arithmetic on words of signals, least significant bit first. */
#ifndef GFG_CHECK_CIRCUIT_ARITHMETIC_H
#define GFG_CHECK_CIRCUIT_ARITHMETIC_H

#include "check/circuit/circuit.h"

/* Cut to `width`, or padded with zeros or with its sign. */
gfg_ints gfg_word_fit(gfg_circuit *circuit, gfg_ints x, int width, bool is_signed);
gfg_signal gfg_word_any(gfg_circuit *circuit, gfg_ints x);

/* In these, the operands and the result have one width. */
gfg_ints gfg_word_mux(gfg_circuit *circuit, gfg_signal select, gfg_ints high, gfg_ints low);
gfg_signal gfg_word_equal(gfg_circuit *circuit, gfg_ints x, gfg_ints y);
gfg_signal gfg_word_less(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool is_signed);
gfg_ints gfg_word_add(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool subtract);
gfg_ints gfg_word_negate(gfg_circuit *circuit, gfg_ints x);
gfg_ints gfg_word_mul(gfg_circuit *circuit, gfg_ints x, gfg_ints y);
/* Rounds towards zero. The result is unknown for y = 0. */
gfg_ints gfg_word_divide(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool is_signed,
                         bool remainder);

/* Bit i of the result is bit i + amount of x, or `fill` beyond x. */
gfg_ints gfg_word_shift_right(gfg_circuit *circuit, gfg_ints x, gfg_ints amount, gfg_signal fill,
                              int width);
/* The same for bit i - amount. */
gfg_ints gfg_word_shift_left(gfg_circuit *circuit, gfg_ints x, gfg_ints amount, gfg_signal fill,
                             int width);

/* The first `count` outputs of a kept cell of some kind. */
gfg_ints gfg_keep(gfg_circuit *circuit, int kind, gfg_ints inputs, int count);
/* The kinds of cells that are no module. A mask's second operand is copies of one wire. */
enum { GFG_CELL_ADD = -4, GFG_CELL_SUBTRACT, GFG_CELL_MULTIPLY, GFG_CELL_MASK };
/* Both operands are as wide as the result. */
gfg_ints gfg_keep_arithmetic(gfg_circuit *circuit, int kind, gfg_ints x, gfg_ints y);

#endif
