#include "hardware/mismatch.h"

#include <string.h>

static void report(json_t *object, gfg_text *lines, const char *name, const char *value) {
    gfg_ctx *ctx = lines->ctx;
    if (!value)
        return;
    if (!strchr(value, '=')) {
        gfg_json_put(ctx, object, "{s:s}", name, value);
        gfg_print(lines, "\n  %-8s = %s", name, value);
        return;
    }
    name = strlen(name) == 1 ? "inputs" : name;
    gfg_json_put(ctx, object, "{s:{}}", name);
    gfg_print(lines, "\n  %-8s %s", name, value);
    for (const char *equals; (equals = strchr(value, '=')); value += strspn(value, " ")) {
        const int length = (int)strcspn(equals + 1, " ");
        gfg_json_put(ctx, json_object_get(object, name), "{s:s}",
                     gfg_format(ctx, "%.*s", (int)(equals - value), value),
                     gfg_format(ctx, "%.*s", length, equals + 1));
        value = equals + 1 + length;
    }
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
