#include "flow/standard_cells.h"

#include "flow/yosys.h"

static const char *put_library(const gfg_workspace *w, const gfg_library *library,
                               const char *top) {
    const char *file = gfg_format(w->ctx, "%s.synth-liberty.lib", top);
    gfg_workspace_put(w, file, gfg_library_text(library));
    gfg_workspace_keep(w, file);
    return file;
}

/* ABC's -x turns its matching of XORs off. With -m, for multiplexers, it would then give a wrong
 * netlist. The second run takes any inverters around the flip-flops. */
static void add_mapping(gfg_text *script, const char *file, const char *top, bool is_masked,
                        bool matches_xors) {
    const char *abc = gfg_format(script->ctx, "abc -liberty %s -script +strash;amap%s;topo\n", file,
                                 matches_xors ? "" : ",-x");
    gfg_print(script,
              "read_liberty -lib %s\nread_verilog %s.v\n%ssynth -flatten -noabc -top %s\n"
              "dfflibmap -prepare -liberty %s\n%s"
              "design -save logic\n" GFG_DISSOLVE
              "flatten\ntee -o depth.txt ltp -noff\ndesign -load logic\n"
              "dfflibmap -liberty %s\n%sopt_clean -purge\n",
              file, top, is_masked ? "" : GFG_DISSOLVE, top, file, abc, file, abc);
}

static json_t *mapped(const gfg_workspace *w, const gfg_library *library, const char *top,
                      const char *stem) {
    gfg_ctx *ctx = w->ctx;
    const json_t *cells = gfg_yosys_cells(w, "stat.json", top);
    if (gfg_cells_like(cells, "$"))
        gfg_fail(ctx, "Yosys left cells that this library cannot build.\nSee %s.log.",
                 gfg_path(ctx, w->folder, stem));
    double area = 0;
    int flip_flops = 0;
    for (const gfg_library_cell *cell = library->cells.at;
         cell < library->cells.at + library->cells.len; cell++) {
        const int count = gfg_json_int(cells, cell->name);
        area += cell->area * count;
        flip_flops += cell->is_flip_flop * count;
        if (count && cell->area <= 0)
            gfg_note(ctx, "the library gives %s no area, so it counts as 0.", cell->name);
    }
    json_t *found = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, found, "{s:f, s:f, s:s, s:i, s:i, s:O}", "area", area, "gate_equivalents",
                 area / library->nand2->area, "nand2", gfg_excerpt(ctx, library->nand2->name),
                 "flip_flops", flip_flops, "depth", gfg_yosys_depth(w, "depth.txt"), "cells",
                 cells);
    return found;
}

static double area_of(const json_t *found) {
    return json_number_value(json_object_get(found, "area"));
}

/* A library's XOR may be smaller or larger than the gates that can stand for it. */
void gfg_map_to_library(json_t *result, const gfg_workspace *w, const gfg_library *library,
                        const char *top, bool is_masked, const char *stem) {
    gfg_ctx *ctx = w->ctx;
    const char *file = put_library(w, library, top), *log = gfg_format(ctx, "%s.log", stem);
    gfg_file best[2];
    for (int matches_xors = 0; matches_xors < 2; matches_xors++) {
        gfg_text script = gfg_text_new(ctx);
        add_mapping(&script, file, top, is_masked, matches_xors);
        gfg_print(&script, "tee -o stat.json stat -json\n");
        gfg_yosys_run_and_keep(w, stem, script);
        json_t *found = mapped(w, library, top, stem);
        if (matches_xors && area_of(found) >= area_of(result))
            break;
        json_object_update(result, found);
        gfg_json_put(ctx, result, "{s:b}", "matches_xors", matches_xors);
        best[0] = (gfg_file){gfg_format(ctx, "%s.ys", stem), script};
        best[1] = (gfg_file){log, gfg_workspace_get(w, log)};
    }
    gfg_write_files(ctx, w->folder, best, GFG_LENGTH(best));
}

void gfg_map_again(gfg_text *script, const gfg_workspace *w, const gfg_library *library,
                   const char *top, bool is_masked, const json_t *result) {
    const char *file = put_library(w, library, top);
    add_mapping(script, file, top, is_masked,
                json_is_true(json_object_get(result, "matches_xors")));
    gfg_print(script, "read_liberty -overwrite %s\n" GFG_DISSOLVE "flatten\nhierarchy -top %s\n",
              file, top);
}
