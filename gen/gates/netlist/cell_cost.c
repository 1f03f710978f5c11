#include "gates/netlist/cell_cost.h"

/* For p > 3, the two-input gates are rough: so many for each bit of an adder with its reduction,
 * and for each pair of bits of a multiplier. */
enum { ADDER_GATES_A_BIT = 12, MULTIPLIER_GATES_A_PAIR = 16 };
/* A LUT in hundredths; the units in ten levels, if each is a level; the bits of one table. */
enum { ONE_LUT = 100, UNIT_LEVELS = 10, MOST_TABLE_BITS = 5 };

static gfg_cell_costs with_digits(gfg_cell_cost add, gfg_cell_cost mul, gfg_cell_cost scale,
                                  int units) {
    return (gfg_cell_costs){{[GFG_ADD] = add, [GFG_MUL] = mul, [GFG_SCALE] = scale}, units};
}

static gfg_cell_costs in_gates(const gfg_fq *fq) {
    const int k = fq->digit_bits, e = fq->e;
    const int add = fq->p == 2 ? 1 : fq->p == 3 ? GFG_F3_ADD_GATES : ADDER_GATES_A_BIT * k;
    const int digit_mul = fq->p == 2   ? 1
                          : fq->p == 3 ? GFG_F3_MUL_GATES
                                       : MULTIPLIER_GATES_A_PAIR * k * k;
    const int mul = e * e * digit_mul + (e * e - 1) * add;
    return with_digits((gfg_cell_cost){e * add, 1}, (gfg_cell_cost){mul, 1},
                       (gfg_cell_cost){fq->p > 3 ? mul / 2 : e * (e - 1) * add / 2, 1},
                       UNIT_LEVELS);
}

/* Fitted to Yosys, for a LUT4 and for a LUT6. Over F_2 and F_3, several gates share a LUT. An adder
 * modulo a larger p takes so many LUTs for each of its bits, less a few. */
static const struct {
    int bit_size, bit_units, trit_size,
        trit_units; /* A gate's size, and the units in ten levels. */
    int luts_a_bit, luts_less;
} fits[] = {{41, 20, 200, 10, 7, 11}, {29, 25, 130, 17, 5, 9}};

/* Modulo p, a product is a sum and a doubling for each further bit. A constant factor is a table,
 * or two tables and a sum. */
static gfg_cell_costs of_digits(const gfg_fq *fq, int lut) {
    const int wide = lut == GFG_MAX_LEAVES, k = fq->digit_bits;
    if (fq->p <= 3) {
        const gfg_cell_cost gate = {fq->p == 2 ? fits[wide].bit_size : fits[wide].trit_size, 1};
        return with_digits(gate, gate, (gfg_cell_cost){0},
                           fq->p == 2 ? fits[wide].bit_units : fits[wide].trit_units);
    }
    const gfg_cell_cost one_level = {ONE_LUT * k, 1};
    if (2 * k <= lut)
        return with_digits(one_level, one_level, (gfg_cell_cost){0}, UNIT_LEVELS);
    const gfg_cell_cost add = {ONE_LUT * (fits[wide].luts_a_bit * k - fits[wide].luts_less),
                               wide ? 3 : 2 + k / 3},
                        two_tables = {2 * one_level.size + add.size, 1 + add.units};
    return with_digits(add, (gfg_cell_cost){3 * (k - 1) * add.size / 2, (k - 1) * add.units},
                       k > MOST_TABLE_BITS ? two_tables : one_level, UNIT_LEVELS);
}

/* An element is e digits. Its product is schoolbook's, and a constant factor a half-full matrix. */
static gfg_cell_costs in_luts(const gfg_fq *fq, int lut) {
    const gfg_cell_costs digits = of_digits(fq, lut);
    const gfg_cell_cost add = digits.of[GFG_ADD], mul = digits.of[GFG_MUL],
                        scale = digits.of[GFG_SCALE];
    const int e = fq->e, tree = e > 1 ? gfg_width_for(e - 1) * add.units : 0;
    return with_digits(
        (gfg_cell_cost){e * add.size, add.units},
        (gfg_cell_cost){e * e * mul.size + (e * e - 1) * add.size, mul.units + 3 * tree / 2},
        (gfg_cell_cost){e * (e + 1) / 2 * scale.size + e * (e - 1) / 2 * add.size,
                        scale.units + tree},
        digits.units_in_ten_levels);
}

gfg_cell_costs gfg_cell_costs_of(const gfg_netlist *net) {
    const gfg_cell_cost packed = {ONE_LUT * net->fq->bits, 1};
    return net->lut      ? with_digits(packed, packed, packed, UNIT_LEVELS)
           : net->fabric ? in_luts(net->fq, net->fabric)
                         : in_gates(net->fq);
}

int gfg_deepest_cell(const gfg_netlist *net) {
    const gfg_cell_costs costs = gfg_cell_costs_of(net);
    int units = 0;
    for (const gfg_node *node = net->nodes.at; node < net->nodes.at + net->nodes.len; node++)
        units = GFG_MAX(units, node->op < GFG_REGISTER ? costs.of[node->op].units : 0);
    return (10 * units + costs.units_in_ten_levels - 1) / costs.units_in_ten_levels;
}
