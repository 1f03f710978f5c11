#include "spec/operation.h"

#include "base/text.h"

const gfg_operation *const gfg_operations[] = {
    &gfg_multiply, &gfg_polynomial, &gfg_frobenius, &gfg_scale, &gfg_invert, &gfg_convert, NULL};

const gfg_operation *gfg_operation_named(const char *name) {
    const gfg_operation *const *row = gfg_operations;
    while (*row && !gfg_equal((*row)->name, name))
        row++;
    return *row;
}
