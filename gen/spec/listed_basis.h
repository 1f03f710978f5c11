/* A basis that the user lists: one element a line, as a port in the polynomial basis carries it.
 * The first is the element for the lowest bits of a port. */
#ifndef GFG_SPEC_LISTED_BASIS_H
#define GFG_SPEC_LISTED_BASIS_H

#include "base/files.h"
#include "spec/basis.h"

/* Rejects a text that is not such a list, or is no basis. `path` is for messages. */
gfg_basis gfg_basis_parse(const gfg_field *field, gfg_text text, const char *path);
/* The lines that give any basis but the polynomial one again. */
gfg_names gfg_basis_lines(const gfg_field *field, const gfg_basis *basis);

/* Those, as a file. */
gfg_text gfg_basis_file(const gfg_field *field, const gfg_basis *basis);

#endif
