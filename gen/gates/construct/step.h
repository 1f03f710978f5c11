/* The step of a digit-serial core: a times one digit of b, plus what is carried, and reduced. */
#ifndef GFG_GATES_CONSTRUCT_STEP_H
#define GFG_GATES_CONSTRUCT_STEP_H

#include "gates/construct/product.h"

/* `square` is any algorithm for the unreduced product of two digits. a is cut into digits too, and
 * all share the forms of b. The `carried` coefficients end where the reduction starts. */
gfg_algorithm gfg_step_algorithm(const gfg_algorithm *square, const gfg_product *product,
                                 int carried);

#endif
