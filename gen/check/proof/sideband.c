#include "check/proof/sideband.h"

gfg_sideband gfg_follow_sideband(const gfg_circuit *c, const gfg_timing *timing) {
    const gfg_ints in = gfg_port_signals(c, "in_user"), out = gfg_port_signals(c, "out_user");
    const int length = gfg_sideband_registers(timing);
    gfg_table seen = gfg_table_new(c->ctx);
    gfg_sideband found = {0};
    for (int bit = 0; bit < timing->user && !found.obstacle.wire; bit++) {
        gfg_signal signal = out.at[bit];
        int left = length;
        for (; left && gfg_is_plain_register(c, signal); left--) {
            const gfg_loading own = gfg_loading_of(c, signal >> 1);
            const int key[] = {own.enable, left == 1};
            if (gfg_table_intern(&seen, key, sizeof key, found.enables.len) == found.enables.len)
                GFG_PUSH(c->ctx, found.enables,
                         (gfg_sideband_enable){own.enable, signal >> 1, left == 1});
            signal = own.value;
        }
        if (!left && signal == in.at[bit])
            continue;
        const gfg_circuit *named = c->elaborated;
        found.obstacle = gfg_obstacle_at(
            named, gfg_port_signals(named, "out_user").at[bit] >> 1,
            gfg_format(c->ctx, "breaks the sideband: it is not bit %d of in_user, after %s", bit,
                       gfg_counted_as(c->ctx, length, "register")));
    }
    return found;
}
