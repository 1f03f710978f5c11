/* A cell library from its files, and as one file again. */
#include <math.h>
#include <string.h>

#include "flow/liberty.h"
#include "flow/workspace.h"

static gfg_text unpacked(gfg_text packed, const char *path) {
    gfg_ctx *ctx = packed.ctx;
    gfg_workspace w = gfg_workspace_new(ctx, NULL);
    w.seconds = 60;
    gfg_workspace_put(&w, "cells.gz", packed);
    if (gfg_workspace_run(&w,
                          (const char *const[]){gfg_tool_path(ctx, GFG_GUNZIP), "cells.gz", NULL},
                          "gunzip.log") != 0)
        gfg_reject(ctx, "cannot read %s: gzip finds it damaged, or it holds over %d bytes.", path,
                   GFG_MAX_FILE);
    return gfg_workspace_get(&w, "cells");
}

static gfg_text load(gfg_ctx *ctx, const char *path) {
    const gfg_text raw = gfg_read_file(ctx, path, GFG_MAX_FILE),
                   text = gfg_as_ascii(gfg_starts_with(raw.at, "\x1f\x8b") ? unpacked(raw, path)
                                                                           : raw);
    for (char *at = text.at; (at = strchr(at, '\r')); at++)
        *at = at[1] == '\n' ? ' ' : '\n';
    return text;
}

gfg_library gfg_library_load(gfg_ctx *ctx, gfg_names paths) {
    gfg_library library = {.ctx = ctx};
    for (int i = 0; i < paths.len; i++)
        gfg_liberty_parse(&library, load(ctx, paths.at[i]), paths.at[i], load);
    for (int i = 0; i < library.cells.len; i++) {
        const gfg_library_cell *cell = &library.cells.at[i];
        library.has_flip_flop |= cell->is_flip_flop;
        if (cell->function == GFG_NAND2 && cell->area > 0 &&
            (!library.nand2 || cell->area < library.nand2->area))
            library.nand2 = cell;
    }
    const char *lacked = !library.nand2 ? "NAND of two inputs with an area, which a gate "
                                          "equivalent is measured by"
                                        : NULL;
    for (int kind = 0; kind < 2 && !lacked; kind++) {
        bool found = false;
        for (int i = 0; i < library.cells.len; i++)
            found |= library.cells.at[i].function == (kind ? GFG_BUFFER : GFG_INVERTER);
        lacked = found ? NULL : kind ? "buffer, which ABC needs" : "inverter, which ABC needs";
    }
    if (lacked)
        gfg_reject(
            ctx,
            "%s%s has no %s.\nGive a library of standard cells that may be used. If it comes "
            "in several files, repeat --liberty for each.",
            paths.at[0], paths.len > 1 ? ", with the other files," : "", lacked);
    return library;
}

/* Not by %f, which follows the locale of the program around the library. */
gfg_text gfg_library_text(const gfg_library *library) {
    enum { MILLION = 1000000 };
    gfg_text out = gfg_text_new(library->ctx);
    gfg_print(&out, "/* The cells that gfgen synth may use, without their timing. */\n"
                    "library (cells) {\n");
    for (int i = 0; i < library->cells.len; i++) {
        const gfg_library_cell *cell = &library->cells.at[i];
        const long long area = llround(cell->area * MILLION);
        gfg_print(&out, "  cell (%s) {\n    area : %lld.%06lld;\n%s  }\n", cell->name,
                  area / MILLION, area % MILLION, cell->groups.at);
    }
    gfg_print(&out, "}\n");
    return out;
}
