/* The part of FLINT that gfgen uses, which is the same in 2.9 and 3.x. */
#ifndef GFG_ALGEBRA_FIELD_FLINT_COMPAT_H
#define GFG_ALGEBRA_FIELD_FLINT_COMPAT_H

#include <stdint.h>

/* FLINT 3 declares what takes GMP's types only after this. */
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

/* F_q for a q that is not prime. FLINT holds an element as its logarithm, and zero as q - 1. */
struct gfg_zech {
    fq_zech_ctx_t ctx;
    uint8_t log[256], exp[256];
};

#endif
