/* What the summary and the datasheet both read from a manifest. */
#ifndef GFG_OUTPUT_READING_H
#define GFG_OUTPUT_READING_H

#include "base/json.h"

/* Whether synthesis decides much of the core's size. */
bool gfg_is_rough(const json_t *manifest);
/* The size of the field that its `rank` counts products in. A large prime has a `p` instead. */
int gfg_field_of_products(const json_t *manifest);
/* How generate proved it, such as "on every input". */
const char *gfg_how_proved(const json_t *manifest);

#endif
