#include "base/json.h"

#include <stdarg.h>

static void release(void *value) {
    json_decref(value);
}

static void require(gfg_ctx *ctx, bool succeeded) {
    if (!succeeded)
        gfg_fail(ctx, "out of memory.");
}

json_t *gfg_json_own(gfg_ctx *ctx, json_t *value) {
    require(ctx, value != NULL);
    gfg_defer(ctx, release, value);
    return value;
}

void gfg_json_put(gfg_ctx *ctx, json_t *object, const char *format, ...) {
    va_list args;
    va_start(args, format);
    json_t *members = json_vpack_ex(NULL, 0, format, args);
    va_end(args);
    require(ctx, json_object_update(object, gfg_json_own(ctx, members)) == 0);
}

json_t *gfg_json_row(gfg_ctx *ctx, json_t *object, const char *key) {
    if (!json_object_get(object, key))
        gfg_json_put(ctx, object, "{s:[]}", key);
    json_t *row = gfg_json_own(ctx, json_object());
    require(ctx, json_array_append(json_object_get(object, key), row) == 0);
    return row;
}

json_t *gfg_json_count(gfg_ctx *ctx, int64_t number) {
    return number ? gfg_json_own(ctx, json_integer(number)) : json_null();
}

json_t *gfg_json_ints(gfg_ctx *ctx, const int *values, int count) {
    json_t *array = gfg_json_own(ctx, json_array());
    for (int i = 0; i < count; i++)
        require(ctx, json_array_append_new(array, json_integer(values[i])) == 0);
    return array;
}

json_t *gfg_json_strings(gfg_ctx *ctx, const char *const *values, int count) {
    json_t *array = gfg_json_own(ctx, json_array());
    for (int i = 0; i < count; i++)
        require(ctx, json_array_append_new(array, json_string(values[i])) == 0);
    return array;
}

gfg_text gfg_json_text(gfg_ctx *ctx, const json_t *value) {
    const size_t flags = GFG_JSON_STYLE;
    const size_t length = json_dumpb(value, NULL, 0, flags);
    gfg_text text = {.ctx = ctx, .len = (int)length};
    GFG_RESERVE(ctx, text, text.len + 2);
    require(ctx, length > 0 && json_dumpb(value, text.at, length, flags) == length);
    gfg_append(&text, "\n", 1);
    return text;
}

/* Every value that gfgen reads is ASCII, so a note in a legacy code page does no harm. */
json_t *gfg_json_parse(gfg_text text, const char *path) {
    const gfg_text ascii = gfg_as_ascii(text);
    json_error_t error;
    json_t *value = json_loadb(ascii.at, (size_t)ascii.len, JSON_REJECT_DUPLICATES, &error);
    if (!value)
        gfg_reject(text.ctx, "%s is not valid JSON: line %d: %s.", path, error.line,
                   gfg_excerpt(text.ctx, error.text));
    return gfg_json_own(text.ctx, value);
}

json_t *gfg_json_from_tool(gfg_ctx *ctx, const char *text, size_t flags) {
    json_t *value = json_loads(text, flags, NULL);
    return value ? gfg_json_own(ctx, value) : NULL;
}

int gfg_json_int(const json_t *object, const char *key) {
    const json_int_t value = json_integer_value(json_object_get(object, key));
    return (int)GFG_MAX(INT32_MIN, GFG_MIN(value, INT32_MAX));
}

const char *gfg_json_string(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}
