#include "app/api/destination.h"

#include <string.h>

#include "output/manifest.h"

/* What sim, synth and verify leave beside a design, after its name. */
static const char *const reports[] = {".synth-", ".route-",  ".sim-",
                                      ".pins.v", ".verify.", "_prepare.synth-"};

static bool lists(const json_t *manifest, const char *file) {
    const json_t *files = json_object_get(manifest, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        const char *listed = json_string_value(json_array_get(files, i));
        if (listed && gfg_equal(listed, file))
            return true;
    }
    return false;
}

static void check_owner(const gfg_destination *d, const char *file) {
    const gfg_names designs = gfg_designs_in(d->ctx, d->folder);
    for (int i = 0; i < designs.len; i++)
        if (!gfg_equal(designs.at[i], d->name) && gfg_starts_with(file, designs.at[i]) &&
            lists(gfg_manifest_peek(d->ctx, d->folder, designs.at[i]), file))
            gfg_reject(d->ctx,
                       "%s belongs to the design %s, and the design %s would replace it.\nUse "
                       "another --name, or another folder.",
                       gfg_path(d->ctx, d->folder, file), designs.at[i], d->name);
}

void gfg_destination_check(const gfg_destination *d, const char *suffix) {
    const uint64_t mark = gfg_mark(d->ctx);
    const char *file = gfg_format(d->ctx, "%s%s", d->name, suffix);
    check_owner(d, file);
    gfg_check_writable(d->ctx, gfg_path(d->ctx, d->folder, file));
    gfg_release(d->ctx, mark);
}

void gfg_destination_add(gfg_destination *d, const char *suffix, gfg_text content) {
    const char *file = gfg_format(d->ctx, "%s%s", d->name, suffix);
    GFG_PUSH(d->ctx, d->files, (gfg_file){file, content});
}

void gfg_destination_drop(gfg_destination *d, const char *suffix) {
    const char *file = gfg_format(d->ctx, "%s%s", d->name, suffix);
    if (gfg_is_file(gfg_path(d->ctx, d->folder, file)) &&
        lists(gfg_manifest_peek(d->ctx, d->folder, d->name), file))
        GFG_PUSH(d->ctx, d->stale, file);
}

static void add_manifest(gfg_destination *d, json_t *manifest) {
    gfg_ctx *ctx = d->ctx;
    json_t *names = gfg_json_own(ctx, json_array()), *sums = gfg_json_own(ctx, json_object());
    for (int i = 0; i < d->files.len; i++)
        gfg_json_put(ctx, sums, "{s:s}", d->files.at[i].name, gfg_checksum(d->files.at[i].content));
    gfg_destination_add(d, ".json", gfg_text_new(ctx));
    for (int i = 0; i < d->files.len; i++)
        json_array_append(names, gfg_json_own(ctx, json_string(d->files.at[i].name)));
    gfg_json_put(ctx, manifest, "{s:O, s:O}", "files", names, "checksums", sums);
    d->files.at[d->files.len - 1].content = gfg_json_text(ctx, manifest);
}

/* What is lost if `file` is written, or NULL. A stored manifest may have no checksums. */
static const char *loss(const gfg_destination *d, const json_t *earlier, gfg_file file) {
    const char *path = gfg_path(d->ctx, d->folder, file.name),
               *recorded = gfg_json_string(json_object_get(earlier, "checksums"), file.name);
    const bool listed = lists(earlier, file.name);
    if (!gfg_is_file(path) || (listed && !recorded))
        return NULL;
    const char *found = gfg_checksum(gfg_read_if_possible(d->ctx, path, GFG_MAX_FILE));
    if ((recorded && gfg_equal(found, recorded)) || gfg_equal(found, gfg_checksum(file.content)))
        return NULL;
    return listed ? "had been edited since gfgen wrote it" : "gfgen has no record of writing";
}

/* The header's command names the exports, which do not change the circuit. */
static const char *circuit_of(gfg_text verilog) {
    const char *start = verilog.at ? strstr(verilog.at, "\nmodule ") : NULL;
    return start ? gfg_checksum((gfg_text){verilog.ctx, (char *)start, (int)strlen(start), 0}) : "";
}

static void add_name(gfg_text *list, const char *name) {
    gfg_print(list, "%s%s", list->len ? ", " : "", name);
}

static void add_stale_reports(gfg_text *list, const gfg_destination *d) {
    gfg_ctx *ctx = d->ctx;
    const gfg_file verilog = d->files.at[0];
    const gfg_text old =
        gfg_read_if_possible(ctx, gfg_path(ctx, d->folder, verilog.name), GFG_MAX_FILE);
    if (gfg_equal(circuit_of(old), circuit_of(verilog.content)))
        return;
    const gfg_names entries = gfg_list_folder(ctx, d->folder);
    for (int i = 0; i < entries.len; i++)
        for (int r = 0; r < GFG_LENGTH(reports); r++)
            if (gfg_starts_with(entries.at[i], gfg_format(ctx, "%s%s", d->name, reports[r])))
                add_name(list, entries.at[i]);
}

void gfg_destination_write(gfg_destination *d, json_t *manifest) {
    gfg_ctx *ctx = d->ctx;
    add_manifest(d, manifest);
    const uint64_t mark = gfg_mark(ctx);
    gfg_lock_folder(ctx, d->folder);
    const json_t *earlier = gfg_manifest_peek(ctx, d->folder, d->name);
    const char **losses = GFG_NEW(ctx, const char *, d->files.len);
    for (int i = 0; i < d->files.len; i++) {
        const uint64_t before = gfg_mark(ctx);
        check_owner(d, d->files.at[i].name);
        losses[i] = loss(d, earlier, d->files.at[i]);
        gfg_release(ctx, before);
    }
    gfg_text stale = gfg_text_new(ctx);
    for (int i = 0; i < d->stale.len; i++)
        add_name(&stale, d->stale.at[i]);
    add_stale_reports(&stale, d);

    gfg_write_files(ctx, d->folder, d->files.at, d->files.len);
    for (int i = 0; i < d->files.len; i++)
        if (losses[i])
            gfg_note(ctx, "replaced %s in %s, which %s.", d->files.at[i].name, d->folder,
                     losses[i]);
    if (stale.len)
        gfg_note(ctx, "left from an earlier design in %s, and no longer matching: %s.", d->folder,
                 stale.at);
    gfg_release(ctx, mark);
}
