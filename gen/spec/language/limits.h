/* How large a formula may be. docs/formulas.md states these. */
#ifndef GFG_SPEC_LANGUAGE_LIMITS_H
#define GFG_SPEC_LANGUAGE_LIMITS_H

enum {
    GFG_MOST_FORMULA_BYTES = 1 << 22,
    GFG_MOST_NESTING = 200,
    GFG_MOST_INTEGER_BITS = 4096,
    GFG_MOST_ELEMENTS = 4096, /* In a vector. */
    /* Once vectors are taken apart. They may also give no more than so many bits in all. */
    GFG_MOST_OPERATIONS = 1 << 18,
    GFG_MOST_VALUE_BITS = 1 << 26,
    GFG_MOST_PORT_BITS = 1 << 18,      /* Of all ports together. */
    GFG_MOST_FIELD_PRODUCTS = 1 << 14, /* Once powers and inverses are chains of them. */
};

#endif
