/* Whole numbers as programs and standards spell them, read from the output of gfg_typed. */
#ifndef GFG_ALGEBRA_FIELD_NUMBER_H
#define GFG_ALGEBRA_FIELD_NUMBER_H

#include "base/context.h"

/* Lowest bit first, with no leading zero. */
typedef GFG_VEC(uint8_t) gfg_bits;

/* Reads a whole number in `radix`, or in the radix that a C or Verilog prefix or a subscript names.
 * Returns false if the text is not a number. */
bool gfg_typed_number(gfg_bits *out, gfg_ctx *ctx, const char *what, const char *typed, int radix);
/* Reads a number whose form alone says that it is hexadecimal: 11bh, {01}{1b} or 01:1b. */
bool gfg_typed_bytes(gfg_bits *out, gfg_ctx *ctx, const char *what, const char *typed);
/* Without the commas of a decimal number that has them between its thousands, as 65,537 does. */
const char *gfg_ungrouped(gfg_ctx *ctx, const char *typed);
/* The value, saturating at INT_MAX. */
int gfg_bits_value(gfg_bits bits);
char *gfg_bits_hex(gfg_ctx *ctx, gfg_bits bits);

/* How many of the first characters are digits of this radix. */
int gfg_count_digits(const char *text, int radix);
/* The length of the number with a C or Verilog prefix that the text starts with, or 0. */
int gfg_literal_length(const char *text);
/* Whether the text starts with one byte as FIPS 197 writes it, such as {1b}. */
bool gfg_starts_with_byte(const char *text);

#endif
