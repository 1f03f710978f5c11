#include "hardware/timing.h"

#include "base/text.h"

const char *const gfg_reset_styles[GFG_RESET_STYLES] = {"sync-high", "sync-low", "async-high",
                                                        "async-low"};

const gfg_handshake gfg_no_handshake = {0};

const gfg_handshake gfg_stream = {"stream", .has_valid = true, .has_ready = true, .go = "out_ready",
                                  .remark = "The handshake follows the AXI4-Stream rules."};

const gfg_handshake gfg_valid = {
    "valid", .has_valid = true,
    .remark = "It never stalls: out_valid is high for the one cycle of each result."};

const gfg_handshake gfg_enable = {"enable", .go = "ce",
                                  .remark = "Every register holds while ce is low."};

const gfg_handshake *gfg_handshake_named(const char *name) {
    static const gfg_handshake *const all[] = {&gfg_stream, &gfg_valid, &gfg_enable};
    for (int i = 0; i < GFG_LENGTH(all); i++)
        if (gfg_equal(all[i]->name, name))
            return all[i];
    return NULL;
}
