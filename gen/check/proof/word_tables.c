/* The entries of the modules that are tables. */
#include "check/proof/words.h"

#include "check/circuit/clocked.h"
#include "check/circuit/evaluate.h"

enum { LANES = 64 };

/* The wires of each entry, in a row. */
static const uint8_t *entries_of(const gfg_circuit *elaborated) {
    gfg_ctx *ctx = elaborated->ctx;
    const gfg_circuit_port *ports = elaborated->ports.at;
    const int in = elaborated->ports.len && ports[0].is_output, out = !in;
    if (elaborated->ports.len != 2 || ports[in].is_output || ports[in].is_inout ||
        !ports[out].is_output || ports[in].bits.len > GFG_MOST_INDEX_BITS ||
        ports[out].bits.len > GFG_MOST_CELL_BITS || gfg_first_contested(elaborated).wire)
        return NULL;
    const int count = 1 << ports[in].bits.len, width = ports[out].bits.len;
    const gfg_circuit *simple = gfg_simplify(elaborated, &(gfg_conditions){0}, false);
    for (int g = 0; g < simple->gates.len; g++)
        if (simple->gates.at[g].kind == GFG_GATE_REGISTER)
            return NULL;
    const gfg_circuit *gates = gfg_two_valued(simple);
    uint8_t *entries = GFG_NEW(ctx, uint8_t, (int64_t)count * width);
    uint64_t *values = GFG_NEW(ctx, uint64_t, gates->gates.len);
    ports = gates->ports.at;
    for (int first = 0; first < count; first += LANES) {
        for (int i = 0; i < ports[in].bits.len; i++) {
            uint64_t word = 0;
            for (int lane = 0; lane < LANES; lane++)
                word |= (uint64_t)((first + lane) >> i & 1) << lane;
            values[ports[in].bits.at[i] >> 1] = word;
        }
        gfg_evaluate(gates, values, 1);
        for (int i = 0; i < width; i++) {
            if (gfg_word_of(values, ports[out].bits.at[width + i]))
                return NULL;
            for (int lane = 0; lane < GFG_MIN(LANES, count); lane++)
                entries[(first + lane) * width + i] =
                    gfg_word_of(values, ports[out].bits.at[i]) >> lane & 1;
        }
    }
    return entries;
}

const gfg_big *gfg_entries_of(const gfg_circuit *elaborated, uint64_t mark) {
    gfg_ctx *ctx = elaborated->ctx;
    const uint8_t *found = entries_of(elaborated);
    const uint64_t later = gfg_mark(ctx);
    const gfg_circuit_port *ports = elaborated->ports.at;
    const int count = found ? 1 << ports[ports->is_output].bits.len : 0,
              width = found ? ports[!ports->is_output].bits.len : 0;
    gfg_big *entries = found ? GFG_NEW(ctx, gfg_big, count) : NULL;
    for (ptrdiff_t i = 0; i < count; i++)
        entries[i] = gfg_big_of_wires(ctx, found + i * width, width);
    gfg_release_between(ctx, mark, later);
    return entries;
}

gfg_word_tables gfg_find_tables(const gfg_parsed *parsed) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    const int count = parsed->rtl.modules.len;
    const gfg_word_tables tables = {GFG_NEW(ctx, bool, count),
                                    GFG_NEW(ctx, const gfg_big *, count)};
    for (int i = 0; i < count; i++) {
        const gfg_rtl_module *module = &parsed->rtl.modules.at[i];
        const gfg_rtl_wire *index = gfg_rtl_wire_find(module, "\\index"),
                           *entry = gfg_rtl_wire_find(module, "\\entry");
        const uint64_t mark = gfg_mark(ctx);
        if (!module->is_black_box && index && index->is_input && entry && entry->is_output)
            tables.entries[i] = gfg_entries_of(gfg_elaborate(parsed, module, NULL), mark);
        tables.kept[i] = tables.entries[i];
    }
    return tables;
}
