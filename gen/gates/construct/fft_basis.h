/* The basis in which the additive FFT needs neither a change of basis nor a reduction.
 *
 * The field is K[x]/(m), with a modulus m of our own. Let v vanish at the FFT's points. By the
 * residue theorem, the top coefficient of f g h / v modulo m is the sum of f g h / (m v') over
 * those points. So the transposed evaluation, with a weight at each point, gives f g / v on the
 * basis dual to the Y_i. If m is X_n plus a short tail, that is nearly the X_i backwards. As in
 * Montgomery's form, the factor 1 / v goes into the basis. */
#ifndef GFG_GATES_CONSTRUCT_FFT_BASIS_H
#define GFG_GATES_CONSTRUCT_FFT_BASIS_H

#include "gates/construct/subspace.h"

/* The maps around the products, and the `basis` that their ports have in the field with this
 * modulus. That is over K, which has at most 256 elements, or over F_2. It depends on nothing else.
 */
gfg_algorithm gfg_in_own_basis(const gfg_subspace *s, gfg_poly modulus);

#endif
