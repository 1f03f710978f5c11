#include "hardware/mismatch.h"

static void report(json_t *object, gfg_text *lines, const char *name, const char *value) {
    if (!value)
        return;
    gfg_json_put(lines->ctx, object, "{s:s}", name, value);
    gfg_print(lines, "\n  %-8s = %s", name, value);
}

const char *gfg_mismatch_report(gfg_ctx *ctx, json_t *result, const char *key,
                                const gfg_mismatch *mismatch) {
    json_t *object = gfg_json_own(ctx, json_object());
    gfg_text lines = gfg_text_new(ctx);
    for (int port = 0; port < GFG_OPERANDS; port++)
        report(object, &lines, gfg_port_names[port], mismatch->operands[port]);
    report(object, &lines, "expected", mismatch->expected);
    report(object, &lines, "got", mismatch->got);
    gfg_json_put(ctx, result, "{s:O}", key, object);
    return lines.at;
}
