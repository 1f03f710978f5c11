#include "flow/liberty_values.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { MOST_NESTING = 64, ALL_ONES = 0xf };

typedef struct {
    const char *at;
    gfg_names names;
    int nesting;
} expression;

static bool next_is(expression *e, const char *signs) {
    e->at += strspn(e->at, " \t");
    const bool found = *e->at && strchr(signs, *e->at);
    e->at += found;
    return found;
}

static double sum_of(expression *e);

/* Not by strtod, which follows the locale of the program around the library. */
static double decimal_of(expression *e) {
    double digits = 0, power = 0;
    int count = 0;
    for (bool has_point = false; isdigit((unsigned char)*e->at) || (*e->at == '.' && !has_point);
         e->at++) {
        has_point |= *e->at == '.';
        if (*e->at != '.') {
            digits = 10 * digits + (*e->at - '0');
            power -= has_point;
            count++;
        }
    }
    if (gfg_skip(&e->at, "e") || gfg_skip(&e->at, "E")) {
        const double sign = !gfg_skip(&e->at, "+") && gfg_skip(&e->at, "-") ? -1 : 1;
        const int exponent = gfg_read_number(&e->at);
        power += exponent < 0 ? NAN : sign * exponent;
    }
    return !count ? NAN : power < 0 ? digits / pow(10, -power) : digits * pow(10, power);
}

static double signed_of(expression *e) {
    double sign = 1;
    while (next_is(e, "+-"))
        sign = e->at[-1] == '-' ? -sign : sign;
    if (!next_is(e, "("))
        return sign * decimal_of(e);
    const double value = ++e->nesting < MOST_NESTING ? sum_of(e) : NAN;
    return next_is(e, ")") ? sign * value : NAN;
}

static double product_of(expression *e) {
    double value = signed_of(e);
    while (next_is(e, "*/")) {
        const bool divides = e->at[-1] == '/';
        const double other = signed_of(e);
        value = !divides ? value * other : other != 0 ? value / other : NAN;
    }
    return value;
}

/* The sign is the next term's. */
static double sum_of(expression *e) {
    double value = product_of(e);
    while (*e->at == '+' || *e->at == '-')
        value += product_of(e);
    return value;
}

double gfg_liberty_number(const char *text) {
    expression e = {.at = text};
    const double value = sum_of(&e);
    return *e.at ? NAN : value;
}

static int value_at(expression *e, int level);

static int named_value(expression *e) {
    const size_t length = strcspn(e->at, " \t()!'^&*|+");
    const char *name = e->at;
    e->at += length;
    for (int i = 0; i < e->names.len; i++)
        if (strlen(e->names.at[i]) == length && gfg_starts_with(name, e->names.at[i]))
            return i == 0 ? 0xa : i == 1 ? 0xc : 0;
    return length != 1 || !strchr("01", *name) ? GFG_UNREADABLE : (*name - '0') * ALL_ONES;
}

static int factor_of(expression *e) {
    int value = GFG_UNREADABLE, inverts = 0;
    while (next_is(e, "!"))
        inverts ^= ALL_ONES;
    if (!next_is(e, "("))
        value = named_value(e);
    else if (++e->nesting < MOST_NESTING) {
        value = value_at(e, 0);
        value = next_is(e, ")") ? value : GFG_UNREADABLE;
        e->nesting--;
    }
    while (next_is(e, "'"))
        inverts ^= ALL_ONES;
    return value < 0 ? value : value ^ inverts;
}

/* The levels are OR, AND and XOR, from the loosest. Two factors side by side are ANDed. */
static int value_at(expression *e, int level) {
    static const char *const signs[] = {"|+", "&*", "^"};
    if (level == GFG_LENGTH(signs))
        return factor_of(e);
    int value = value_at(e, level + 1);
    while (value >= 0 && (next_is(e, signs[level]) || (level == 1 && !strchr("|+)", *e->at)))) {
        const int other = value_at(e, level + 1);
        value = other < 0    ? other
                : level == 0 ? value | other
                : level == 1 ? value & other
                             : value ^ other;
    }
    return value;
}

int gfg_function_of(const char *text, gfg_names names) {
    expression e = {text, names, 0};
    const int value = value_at(&e, 0);
    return *e.at ? GFG_UNREADABLE : value;
}
