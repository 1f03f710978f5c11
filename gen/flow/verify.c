#include "flow/verify.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "flow/yosys.h"

/* A link to the file's own folder lets its `include lines work. */
static void read_foreign_file(gfg_text *script, const gfg_workspace *w, const char *path,
                              int number) {
    gfg_ctx *ctx = w->ctx;
    const bool system_verilog = gfg_ends_with(path, ".sv");
    const char *copy = gfg_format(ctx, "file%d.v", number + 1),
               *home = gfg_format(ctx, "home%d", number + 1);
    const gfg_text source = gfg_read_file(ctx, path, GFG_MAX_FILE);
    const int mark = gfg_starts_with(source.at, "\xef\xbb\xbf") ? 3 : 0;
    gfg_workspace_put(w, copy, (gfg_text){ctx, source.at + mark, source.len - mark, 0});
    char resolved[4096];
    bool linked = realpath(path, resolved) != NULL;
    if (linked) {
        strrchr(resolved, '/')[1] = '\0';
        linked = symlink(resolved, gfg_path(ctx, w->scratch, home)) == 0;
    }
    gfg_print(script, "read_verilog%s%s%s %s\n", system_verilog ? " -sv" : "", linked ? " -I" : "",
              linked ? home : "", copy);
}

/* No pass here may turn an unknown value into a known one, or the proof would be of another
 * circuit. */
static gfg_circuit elaborate(const gfg_verification *v) {
    gfg_ctx *ctx = v->claim.core.field.fq->ctx;
    const char *top = v->claim.core.name;
    const gfg_workspace w = gfg_workspace_new(ctx, v->folder);
    gfg_text script = gfg_text_new(ctx);
    gfg_boxes boxes = {0};
    if (v->folder) {
        const char *file = gfg_format(ctx, "%s.v", top);
        gfg_workspace_fetch(&w, file);
        gfg_workspace_put(&w, file, gfg_box_plain_gates(&boxes, gfg_workspace_get(&w, file)));
        gfg_print(&script, "read_verilog %s\n", file);
    }
    for (int i = 0; i < v->file_count; i++)
        read_foreign_file(&script, &w, v->files[i], i);
    gfg_print(&script,
              "hierarchy -check -top %s\nproc -noopt\nsetattr -mod -unset keep_hierarchy\nsetattr "
              "-unset keep_hierarchy\n",
              top);
    if (v->claim.core.field.fq->q > 2)
        gfg_yosys_keep_cells(&script, top);
    if (v->claim.core.timing.stages)
        gfg_print(&script, "opt_dff -keepdc -nosdff\n");
    gfg_print(&script, "simplemap\ntechmap\nflatten\n%swrite_blif design.blif\n",
              v->folder ? "" : "opt_expr -keepdc\n");
    gfg_progress(ctx, "reading the Verilog with Yosys");
    gfg_yosys_run(&w, gfg_format(ctx, "%s.verify", top), script);
    return gfg_blif_parse(gfg_workspace_get(&w, "design.blif"), boxes);
}

void gfg_verify(json_t *result, const gfg_verification *verification) {
    gfg_judge(result, &verification->claim, elaborate(verification));
}
