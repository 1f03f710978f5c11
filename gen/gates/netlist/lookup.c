/* Each output is taken as a polynomial: the list of the coefficients of its monomials. */
#include "gates/netlist/lookup.h"

#include "gates/netlist/append.h"
#include "gates/netlist/instance.h"

static gfg_mat polynomials(gfg_fq *fq, int bits, const int *table) {
    const gfg_mat rows = gfg_mat_new(fq, bits, 1 << bits);
    for (int o = 0; o < bits; o++) {
        gfg_elt *row = gfg_row(rows, o);
        for (int m = 0; m < rows.cols; m++)
            row[m] = table[m] >> o & 1;
        for (int i = 0; i < bits; i++)
            for (int m = 0; m < rows.cols; m++)
                row[m] ^= m >> i & 1 ? row[m ^ 1 << i] : 0;
    }
    return rows;
}

/* f = low + x high, with x the last input. The constant term is left out, so that of `high` adds x.
 */
static gfg_term joined(gfg_netlist *net, gfg_term low, gfg_term x, gfg_term high,
                       gfg_elt constant) {
    const gfg_term product = gfg_mul(net, x, high);
    return gfg_add(net, low, gfg_add(net, product, gfg_times(net->fq, constant, x)));
}

static gfg_term in_gates(gfg_netlist *net, const gfg_elt *f, int bits) {
    if (bits-- == 0)
        return (gfg_term){0};
    const gfg_term low = in_gates(net, f, bits), high = in_gates(net, f + (1 << bits), bits);
    return joined(net, low, gfg_input(net, GFG_PORT_A, bits), high, f[1 << bits]);
}

/* Within a LUT whose first `selects` pins choose among the others. `first` is a polynomial's index.
 */
static gfg_term choice(gfg_netlist *cell, const gfg_elt *f, int bits, int selects,
                       const gfg_term *pins, int first) {
    if (selects-- == 0)
        return pins[first];
    const gfg_term low = choice(cell, f, bits, selects, pins, first),
                   high = choice(cell, f, bits, selects, pins, first + (1 << selects));
    return joined(cell, low, gfg_input(cell, GFG_PORT_A, selects), high,
                  f[(first + (1 << selects)) << bits]);
}

/* A LUT6 chooses one of four values by two inputs, and a LUT4 one of two. */
static gfg_term in_luts(gfg_netlist *net, const gfg_elt *f, int bits) {
    gfg_netlist cell = gfg_netlist_new(net->fq, (const int[GFG_INPUTS]){net->lut});
    gfg_term *inputs = GFG_NEW(net->fq->ctx, gfg_term, net->lut), root;
    if (bits <= (net->lut == 6 ? 6 : 4)) {
        for (int i = 0; i < bits; i++)
            inputs[i] = gfg_input(net, GFG_PORT_A, i);
        root = in_gates(&cell, f, bits);
    } else {
        const int selects = net->lut == 6 && bits > 7 ? 2 : 1, rest = bits - selects;
        gfg_term pins[GFG_MAX_LEAVES] = {{0}};
        for (int i = 0; i < selects; i++)
            inputs[i] = gfg_input(net, GFG_PORT_A, rest + i);
        for (int i = 0; i < 1 << selects; i++) {
            inputs[selects + i] = in_luts(net, f + (i << rest), rest);
            pins[i] = gfg_times(net->fq, inputs[selects + i].k,
                                gfg_input(&cell, GFG_PORT_A, selects + i));
        }
        root = choice(&cell, f, rest, selects, pins, 0);
    }
    if (!root.k)
        return root;
    for (int v = gfg_first_gate(&cell); v < cell.nodes.len; v++)
        cell.nodes.at[v].inner = true;
    gfg_output(&cell, root);
    cell.lut = net->lut;
    gfg_prune(&cell);
    return *gfg_append_cells(net, &cell, inputs);
}

/* One gate for each monomial, and then a linear map. */
static const gfg_term *by_monomials(gfg_netlist *net, gfg_mat rows, const gfg_tuning *tuning) {
    gfg_term *monomials = GFG_NEW(net->fq->ctx, gfg_term, rows.cols);
    monomials[0] = (gfg_term){0, 1};
    for (int m = 1; m < rows.cols; m++)
        monomials[m] = gfg_mul(net, monomials[m & (m - 1)],
                               gfg_input(net, GFG_PORT_A, __builtin_ctz((unsigned)m)));
    return gfg_apply_matrix(net, rows, monomials, tuning);
}

gfg_netlist gfg_lookup(gfg_fq *fq, int bits, const int *table, const gfg_tuning *tuning) {
    gfg_netlist net = gfg_netlist_new(fq, (const int[GFG_INPUTS]){bits});
    net.lut = tuning->lut;
    const gfg_mat rows = polynomials(fq, bits, table);
    const gfg_term *outputs = net.lut ? NULL : by_monomials(&net, rows, tuning);
    for (int o = 0; o < bits; o++)
        gfg_output(&net, outputs ? outputs[o] : in_luts(&net, gfg_row(rows, o), bits));
    gfg_prune(&net);
    return net;
}
