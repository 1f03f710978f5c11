#include "flow/yosys.h"

#include <string.h>

void gfg_yosys_run(const gfg_workspace *w, const char *stem, gfg_text script) {
    const char *file = gfg_format(w->ctx, "%s.ys", stem);
    gfg_workspace_put(w, file, script);
    gfg_workspace_must_run(
        w, (const char *const[]){gfg_tool_path(w->ctx, GFG_YOSYS), "-s", file, NULL},
        gfg_format(w->ctx, "%s.log", stem));
}

void gfg_yosys_run_and_keep(const gfg_workspace *w, const char *stem, gfg_text script) {
    /* The script goes out first, so that it is there to rerun if Yosys fails. */
    gfg_write_files(w->ctx, w->folder, &(gfg_file){gfg_format(w->ctx, "%s.ys", stem), script}, 1);
    gfg_progress(w->ctx, "running Yosys");
    gfg_yosys_run(w, stem, script);
    gfg_workspace_keep(w, gfg_format(w->ctx, "%s.log", stem));
}

void gfg_yosys_keep_cells(gfg_text *script, const char *name) {
    gfg_print(script, "setattr -mod -set keep_hierarchy 1 %s_fq_* $paramod*%s_fq_* %s_fp_*\n", name,
              name, name);
}

/* A module with parameters is called $paramod...\NAME\.... */
static const char *plain_name(gfg_ctx *ctx, const char *type) {
    const char *start = gfg_starts_with(type, "$paramod") ? strchr(type, '\\') : NULL;
    return start ? gfg_format(ctx, "%.*s", (int)strcspn(start + 1, "\\"), start + 1)
                 : type + (type[0] == '\\');
}

/* Versions differ in whether a name keeps its leading backslash. */
static const json_t *find_module(gfg_ctx *ctx, const json_t *modules, const char *name) {
    const json_t *found = json_object_get(modules, name);
    return found ? found : json_object_get(modules, gfg_format(ctx, "\\%s", name));
}

static void tally(gfg_ctx *ctx, json_t *totals, const json_t *modules, const json_t *module,
                  int copies) {
    json_t *cells = json_object_get(module, "num_cells_by_type");
    for (void *entry = json_object_iter(cells); entry;
         entry = json_object_iter_next(cells, entry)) {
        const char *type = json_object_iter_key(entry), *name = plain_name(ctx, type);
        const int count = copies * gfg_json_int(cells, type);
        if (!gfg_equal(name, "$scopeinfo"))
            gfg_json_put(ctx, totals, "{s:i}", name, gfg_json_int(totals, name) + count);
        const json_t *inner = find_module(ctx, modules, type);
        if (inner)
            tally(ctx, totals, modules, inner, count);
    }
}

json_t *gfg_yosys_cells(const gfg_workspace *w, const char *file, const char *module) {
    gfg_ctx *ctx = w->ctx;
    /* Only "modules" is read, because some versions write the rest of the file as invalid JSON. */
    const char *at = strstr(gfg_workspace_get(w, file).at, "\"modules\":");
    const json_t *modules =
        at ? gfg_json_from_tool(ctx, at + strlen("\"modules\":"), JSON_DISABLE_EOF_CHECK) : NULL;
    const json_t *top = find_module(ctx, modules, module);
    if (!top)
        gfg_fail(ctx, "cannot read the statistics of this Yosys.\nUse version 0.23 or later.");
    json_t *totals = gfg_json_own(ctx, json_object());
    tally(ctx, totals, modules, top, 1);
    return totals;
}

int gfg_cells_like(const json_t *cells, const char *prefixes) {
    int total = 0;
    for (void *entry = json_object_iter((json_t *)cells); entry;
         entry = json_object_iter_next((json_t *)cells, entry))
        for (const char *prefix = prefixes; *prefix; prefix += strspn(prefix, " ")) {
            const size_t length = strcspn(prefix, " ");
            if (strncmp(json_object_iter_key(entry), prefix, length) == 0)
                total += (int)json_integer_value(json_object_iter_value(entry));
            prefix += length;
        }
    return total;
}

int gfg_yosys_depth(const gfg_workspace *w, const char *file) {
    const char *at = strstr(gfg_workspace_get(w, file).at, "(length=");
    if (!at || !gfg_skip(&at, "(length="))
        gfg_fail(w->ctx, "cannot read the depth from this Yosys.\nUse version 0.23 or later.");
    const int depth = gfg_read_number(&at);
    return GFG_MAX(depth, 0);
}
