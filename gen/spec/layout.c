#include "spec/layout.h"

gfg_layout gfg_layout_of(const gfg_core *core, gfg_port port) {
    const gfg_formula *f = core->formula;
    int length = gfg_core_length(core);
    for (int i = 0; i < f->ports.len; i++)
        length = f->ports.at[i].bus == port ? f->ports.at[i].length : length;
    return (gfg_layout){core->protection.shares, f->sizes[port] / length, length, core->field.msb};
}

void gfg_values_to_wires(uint8_t *bits, const gfg_fq *fq, gfg_layout layout,
                         const gfg_elt *values) {
    for (int i = 0; i < gfg_layout_size(layout); i++)
        for (int b = 0, pattern = gfg_fq_pack(fq, values[i]); b < fq->bits; b++)
            bits[gfg_layout_slot(layout, 0, i) * fq->bits + b] = pattern >> b & 1;
}

bool gfg_values_of_wires(gfg_elt *values, const gfg_fq *fq, gfg_layout layout,
                         const uint8_t *bits) {
    for (int i = 0; i < gfg_layout_size(layout); i++) {
        int pattern = 0;
        for (int b = 0; b < fq->bits; b++) {
            const int bit = bits[gfg_layout_slot(layout, 0, i) * fq->bits + b];
            if (bit > 1)
                return false;
            pattern |= bit << b;
        }
        const int value = gfg_fq_unpack(fq, pattern);
        if (value < 0)
            return false;
        values[i] = (gfg_elt)value;
    }
    return true;
}
