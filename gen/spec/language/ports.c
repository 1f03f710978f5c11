/* The names of a formula, and those of them that are its ports. */
#include <string.h>

#include "spec/language/limits.h"
#include "spec/language/reader.h"
#include "spec/names.h"

/* Of any shape, so that a formula suits them all. */
static const char *const handshake_names[] = {"clk",       "rst",       "rst_n",    "ce",
                                              "advance",   "in_valid",  "in_ready", "in_user",
                                              "out_valid", "out_ready", "out_user"};

gfg_binding_of_name *gfg_name_at(gfg_formula_reader *r, const gfg_lexeme *name) {
    const int index = gfg_table_find(&r->index, name->text, strlen(name->text));
    return index < 0 ? NULL : &r->names.at[index];
}

gfg_binding_of_name *gfg_add_name(gfg_formula_reader *r, gfg_binding_of_name own) {
    if (gfg_equal(own.first->text, "alpha"))
        GFG_REFUSE(r, own.first,
                   "alpha is the element x, so it cannot name another value.\nUse another name.");
    gfg_table_intern(&r->index, own.first->text, strlen(own.first->text), r->names.len);
    GFG_PUSH(r->core->ctx, r->names, own);
    return &r->names.at[r->names.len - 1];
}

static int *add_port(gfg_formula_reader *r, const gfg_binding_of_name *own, gfg_port bus) {
    const gfg_core *core = r->core;
    const char *name = own->first->text, *user = gfg_is_keyword(name) ? "Verilog" : NULL;
    for (int i = 0; i < GFG_LENGTH(handshake_names); i++)
        user = gfg_equal(name, handshake_names[i]) ? "the handshake" : user;
    if (user)
        GFG_REFUSE(r, own->first,
                   "%s cannot be a port, since %s uses that name.\nUse another, such as %s_%s.",
                   name, user, name, bus == GFG_PORT_C ? "out" : "in");
    const int count = gfg_array_size(own->array),
              length = own->is_base
                           ? r->constants->base->digits * gfg_digit_bits(core) / gfg_core_bits(core)
                           : gfg_core_length(core);
    r->port_bits += count * length * gfg_core_bits(core);
    if (r->port_bits > GFG_MOST_PORT_BITS)
        GFG_REFUSE(r, own->first,
                   "the ports are over the limit of %d bits in all.\nDivide the formula into "
                   "several cores.",
                   GFG_MOST_PORT_BITS);
    const char *meaning =
        gfg_format(core->ctx, "%s%s%s", bus == GFG_PORT_C ? "An output" : "An input",
                   own->array.rank ? gfg_format(core->ctx, " of %s",
                                                gfg_counted_as(core->ctx, count, "element"))
                                   : "",
                   own->is_base ? ", in the base field" : "");
    return gfg_formula_add_port(
        r->formula,
        (gfg_formula_port){name, bus, count, length, meaning,
                           .item = gfg_format(core->ctx, "Element k of %s", name), "k"});
}

gfg_binding_of_name *gfg_add_input(gfg_formula_reader *r, const gfg_lexeme *name, gfg_array shape,
                                   bool is_base) {
    gfg_binding_of_name *own =
        gfg_add_name(r, (gfg_binding_of_name){name, shape, .is_input = true, .is_base = is_base});
    const int *inputs = add_port(r, own, GFG_PORT_A);
    for (int i = 0; i < gfg_array_size(shape); i++) {
        r->formula->values.at[inputs[i]].name =
            shape.rank ? gfg_format(r->core->ctx, "%s_%d", name->text, i) : name->text;
        shape.values[i] =
            !is_base ? inputs[i]
                     : gfg_formula_add(r->formula,
                                       (gfg_formula_value){GFG_VALUE_EMBEDDED, inputs[i], inputs[i],
                                                           .length = gfg_core_length(r->core)});
    }
    return own;
}

void gfg_add_outputs(gfg_formula_reader *r) {
    for (const gfg_binding_of_name *own = r->names.at; own && own < r->names.at + r->names.len;
         own++) {
        const char *name = own->first->text;
        if (r->has_declarations ? !own->is_output : own->is_read)
            continue;
        if (own->array.rank > 1)
            GFG_REFUSE(r, own->first,
                       "nothing reads %s, so it would be an output, and a port holds no "
                       "matrix.\nUse it, or remove it.",
                       name);
        int *values = add_port(r, own, GFG_PORT_C);
        for (int i = 0; i < gfg_array_size(own->array); i++) {
            if (own->array.values[i] == GFG_NOT_ASSIGNED)
                GFG_REFUSE(r, own->first,
                           "the output %s%s is never assigned.\nAssign it, or remove it here.",
                           name, own->array.rank ? gfg_format(r->core->ctx, "[%d]", i) : "");
            values[i] = gfg_value_in_formula(r, own->array.values[i]);
        }
    }
}
