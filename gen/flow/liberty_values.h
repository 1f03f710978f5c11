/* The two kinds of expression in a Liberty file: a number, and the function of a pin. */
#ifndef GFG_FLOW_LIBERTY_VALUES_H
#define GFG_FLOW_LIBERTY_VALUES_H

#include "base/files.h"

/* Of sums, products and quotients of decimal numbers. It is NAN for any other text. */
double gfg_liberty_number(const char *text);

enum { GFG_UNREADABLE = -1, GFG_INVERTER = 0x5, GFG_NAND2 = 0x7, GFG_BUFFER = 0xa };

/* Its four values on the first two of `names`, while any others are low. It is GFG_UNREADABLE if it
 * reads a name that is not there. */
int gfg_function_of(const char *text, gfg_names names);

#endif
