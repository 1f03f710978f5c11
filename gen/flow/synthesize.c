#include "flow/synthesize.h"

#include <string.h>

#include "flow/standard_cells.h"
#include "flow/yosys.h"
#include "hardware/rtl/testbench.h"

/* `luts`, `flip_flops` and `dsps` are prefixes of cell types. `logic` selects the cells that count
 * in depth. */
typedef struct {
    const char *name, *command, *luts, *flip_flops, *logic, *dsps;
    /* More flags for integers, and the cells that are one more LUT and two more. */
    const char *flags, *singles, *doubles;
} fabric;

static const char generic_flip_flops[] = "$_DFF $_SDFF", generic_block[] = "gfgen_dsp_block";

/* With -nosrl, a delay counts as the flip-flops that the manifest states. */
static const fabric fabrics[] = {
    {"lut4", "synth -flatten -lut 4", "$lut", generic_flip_flops, "t:$lut", generic_block, "", "",
     ""},
    {"lut6", "synth -flatten -lut 6", "$lut", generic_flip_flops, "t:$lut", generic_block, "", "",
     ""},
    {"ice40", "synth_ice40", "SB_LUT4", "SB_DFF", "t:SB_LUT4 t:SB_CARRY", "SB_MAC16", " -dsp", "",
     ""},
    {"ecp5", "synth_ecp5 -nowidelut", "LUT4", "TRELLIS_FF", "t:LUT4 t:CCU2C", "MULT18X18D", "", "",
     "CCU2C"},
    {"xilinx", "synth_xilinx -flatten -noiopad -noclkbuf -nosrl", "LUT", "FD",
     "t:LUT* t:MUXF* t:CARRY*", "DSP48", " -nowidelut", "INV", ""},
    {"ultrascale", "synth_xilinx -family xcup -flatten -noiopad -noclkbuf -nosrl", "LUT", "FD",
     "t:LUT* t:MUXF* t:CARRY*", "DSP48", " -nowidelut", "INV", ""},
};

/* The modules of a core's control, after NAME_. Their gates are counted apart. */
static const char *const shells[] = {"stream",   "stream_hold",       "valid",   "serial",
                                     "schedule", "multiplier_serial", "sideband"};

/* Verilog has no operator for that gate, so Yosys reads it as two. */
static const char learn_and_not[] = "read_verilog <<EOT\nmodule and_not (input A, input B, "
                                    "output Y);\n  assign Y = A & ~B;\nendmodule\nEOT\n"
                                    "simplemap\nopt_clean -purge\ndesign -stash and_not\n";

/* It would also make two gates of an XNOR. */
static const char learn_xnor[] =
    "read_verilog -icells <<EOT\n(* techmap_celltype = \"$xnor\" *)\nmodule one_xnor (input A, "
    "input B, output Y);\n"
    "  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;\n"
    "  \\$_XNOR_ _TECHMAP_REPLACE_ (.A(A), .B(B), .Y(Y));\nendmodule\nEOT\ndesign -stash "
    "one_xnor\n";

static gfg_text script_for_gates(const gfg_workspace *w, const gfg_interface *face,
                                 const gfg_synthesis *how) {
    const bool binary = how->cell_q == 2;
    const char *name = face->name,
               *verilog = gfg_workspace_get(w, gfg_format(w->ctx, "%s.v", name)).at;
    gfg_text script = gfg_text_new(w->ctx), modules = gfg_text_new(w->ctx),
             cells = gfg_text_new(w->ctx);
    for (int i = 0; i < GFG_LENGTH(shells); i++)
        if (strstr(verilog, gfg_format(w->ctx, "module %s_%s ", name, shells[i]))) {
            gfg_print(&modules, " %s_%s", name, shells[i]);
            gfg_print(&cells, " %s/t:%s_%s %%d", name, name, shells[i]);
        }
    const bool has_xnor = strstr(verilog, " ~^ ");
    gfg_print(&script, "%s%sread_verilog %s.v\nhierarchy -check -top %s\nproc -noopt\n%s",
              how->has_any_gates ? learn_and_not : "", has_xnor ? learn_xnor : "", name, name,
              GFG_DISSOLVE);
    if (has_xnor)
        gfg_print(&script, "techmap -map %%one_xnor\n");
    if (!binary) {
        gfg_yosys_keep_cells(&script, name);
        gfg_print(&script,
                  "select A:keep_hierarchy\nopt -full\ntechmap\nopt -full\nselect -clear\n");
    }
    if (modules.len)
        gfg_print(&script, "setattr -mod -set keep_hierarchy 1%s\n", modules.at);
    if (face->timing.handshake != &gfg_no_handshake)
        gfg_print(&script, "opt_clean -purge\nopt_dff\n");
    if (modules.len)
        gfg_print(&script, "techmap%s\n", modules.at);
    gfg_print(&script,
              "flatten\nsimplemap\nopt_clean -purge\ncheck -assert\n%stee -o stat.json stat -json\n"
              "tee -o depth.txt ltp -noff %s%s\n",
              how->has_any_gates
                  ? "extract -map %and_not\nchtype -map and_not $_ANDNOT_\nopt_clean -purge\n"
                  : "",
              name, cells.at);
    return script;
}

/* Counts the gates as they stand in the file: ABC would rewrite the ANDs as other gates. */
static void count_gates(json_t *result, const gfg_workspace *w, const gfg_interface *face,
                        const char *stem, const gfg_synthesis *how) {
    gfg_ctx *ctx = w->ctx;
    const int q = how->cell_q;
    const char *name = face->name;
    gfg_yosys_run_and_keep(w, stem, script_for_gates(w, face, how));
    json_t *cells = gfg_yosys_cells(w, "stat.json", name);
    const int flip_flops = gfg_cells_like(cells, generic_flip_flops);
    int ands = gfg_json_int(cells, "$_AND_"), xors = gfg_cells_like(cells, "$_XOR_ $_XNOR_"),
        control = 0;
    const char *other_products = how->has_any_gates ? "$_OR_ $_ANDNOT_" : "none";
    int others = gfg_cells_like(cells, other_products);
    for (int i = 0; i < GFG_LENGTH(shells); i++) {
        const char *module = gfg_format(ctx, "%s_%s", name, shells[i]);
        const int copies = gfg_json_int(cells, module);
        const json_t *shell = copies ? gfg_yosys_cells(w, "stat.json", module) : NULL;
        ands -= copies * gfg_json_int(shell, "$_AND_");
        xors -= copies * gfg_json_int(shell, "$_XOR_");
        others -= copies * gfg_cells_like(shell, other_products);
        control +=
            copies * (gfg_cells_like(shell, "$_") - gfg_cells_like(shell, generic_flip_flops));
    }
    gfg_json_put(
        ctx, result, "{s:i, s:i, s:i, s:i, s:i, s:i, s:i, s:i, s:i, s:O}", "gates",
        gfg_cells_like(cells, "$_") - flip_flops - control, "and", ands, "xor", xors,
        "control_gates", control, "cell_q", q, "products",
        q == 2 ? ands + others : gfg_json_int(cells, gfg_format(ctx, "%s_fq_mul", name)),
        "additions", q == 2 ? xors : gfg_json_int(cells, gfg_format(ctx, "%s_fq_add", name)),
        "flip_flops", flip_flops, "depth", gfg_yosys_depth(w, "depth.txt"), "cells", cells);
}

/* Counts the operators as they stand in the file, and then the gates that Yosys makes of them. */
static void count_integer_gates(json_t *result, const gfg_workspace *w, const gfg_interface *face,
                                const char *stem) {
    gfg_text script = gfg_text_new(w->ctx);
    gfg_print(
        &script,
        "read_verilog %s.v\nhierarchy -check -top %s\nproc\nflatten\n"
        "tee -o operators.json stat -json\n"
        "synth -top %s\ncheck -assert\ntee -o stat.json stat -json\ntee -o depth.txt ltp -noff\n",
        face->name, face->name, face->name);
    gfg_yosys_run_and_keep(w, stem, script);
    const json_t *operators = gfg_yosys_cells(w, "operators.json", face->name),
                 *cells = gfg_yosys_cells(w, "stat.json", face->name);
    const int flip_flops = gfg_cells_like(cells, generic_flip_flops);
    gfg_json_put(w->ctx, result, "{s:b, s:i, s:i, s:i, s:i, s:i, s:i, s:i, s:i, s:O}",
                 "of_integers", true, "gates", gfg_cells_like(cells, "$_") - flip_flops, "and",
                 gfg_json_int(cells, "$_AND_"), "xor", gfg_json_int(cells, "$_XOR_"),
                 "control_gates", 0, "products", gfg_json_int(operators, "$mul"), "additions",
                 gfg_cells_like(operators, "$add $sub"), "flip_flops", flip_flops, "depth",
                 gfg_yosys_depth(w, "depth.txt"), "cells", cells);
}

static int luts_in(const json_t *cells, const fabric *f) {
    return gfg_cells_like(cells, f->luts) + gfg_cells_like(cells, f->singles) +
           2 * gfg_cells_like(cells, f->doubles);
}

static const char *wrapper_name(const gfg_interface *face) {
    return gfg_format(face->ctx, "%s_pins", face->name);
}

static void map_to_fabric(json_t *result, const gfg_workspace *w, const gfg_interface *face,
                          const fabric *f, const gfg_synthesis *how, const char *stem, bool route) {
    gfg_ctx *ctx = w->ctx;
    const char *top = route ? wrapper_name(face) : face->name;
    gfg_text script = gfg_text_new(ctx);
    gfg_print(&script, "read_verilog %s.v\n", face->name);
    if (route) {
        const char *wrapper = gfg_format(ctx, "%s.pins.v", face->name);
        gfg_workspace_put(w, wrapper, gfg_pin_wrapper(face));
        gfg_workspace_keep(w, wrapper);
        gfg_print(&script, "read_verilog %s\nsetattr -mod -set keep_hierarchy 1 %s\n", wrapper,
                  face->name);
    }
    /* A generic fabric has no blocks, so there a multiplication stays a box. */
    if (how->has_blocks && f->dsps == generic_block)
        gfg_print(&script, "%s -top %s -run :coarse\nchtype -map $mul %s\n%s -run coarse:check\n",
                  f->command, top, generic_block, f->command);
    else
        gfg_print(&script, "%s%s -top %s\n", f->command, how->q ? "" : f->flags, top);
    gfg_print(&script,
              "tee -o stat.json stat -json\n%sflatten\nopt_clean -purge\ntee -o "
              "depth.txt ltp w:* %s\n",
              GFG_DISSOLVE, f->logic);
    if (route)
        gfg_print(&script, "hierarchy -top %s\nwrite_json netlist.json\n", top);
    gfg_yosys_run_and_keep(w, stem, script);

    json_t *cells = gfg_yosys_cells(w, "stat.json", face->name);
    const int luts = luts_in(cells, f), flip_flops = gfg_cells_like(cells, f->flip_flops);
    gfg_json_put(ctx, result, "{s:i, s:i, s:i, s:i, s:O}", "luts", luts, "dsps",
                 gfg_cells_like(cells, f->dsps), "flip_flops", flip_flops, "depth",
                 gfg_yosys_depth(w, "depth.txt"), "cells", cells);
    if (route) {
        const json_t *all = gfg_yosys_cells(w, "stat.json", top);
        gfg_json_put(ctx, result, "{s:i, s:i}", "wrapper_luts", luts_in(all, f) - luts,
                     "wrapper_flip_flops", gfg_cells_like(all, f->flip_flops) - flip_flops);
    }
}

/* Leaves only Yosys's own cells in the result. */
static void drop_own_modules(gfg_ctx *ctx, json_t *cells, const char *name) {
    const char *prefix = gfg_format(ctx, "%s_", name);
    for (void *entry = json_object_iter(cells), *next; entry; entry = next) {
        next = json_object_iter_next(cells, entry);
        if (gfg_starts_with(json_object_iter_key(entry), prefix))
            json_object_del(cells, json_object_iter_key(entry));
    }
}

/* Of the module with the core's name, which is in a file of that name. */
static json_t *synthesized(const gfg_workspace *w, const gfg_interface *face,
                           const gfg_synthesis *how, bool route) {
    gfg_ctx *ctx = w->ctx;
    const char *target = how->target;
    gfg_workspace_fetch(w, gfg_format(ctx, "%s.v", face->name));
    const char *stem = gfg_format(ctx, "%s.synth-%s", face->name, target);
    json_t *found = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, found, "{s:s, s:i, s:i}", "target", target, "q", how->q, "dsps", 0);
    if (how->library)
        gfg_map_to_library(found, w, how->library, face->name, face->shares > 1, stem);
    else if (gfg_equal(target, "gates") && !how->q)
        count_integer_gates(found, w, face, stem);
    else if (gfg_equal(target, "gates"))
        count_gates(found, w, face, stem, how);
    for (int i = 0; i < GFG_LENGTH(fabrics); i++)
        if (gfg_equal(target, fabrics[i].name))
            map_to_fabric(found, w, face, &fabrics[i], how, stem, route);
    drop_own_modules(ctx, json_object_get(found, "cells"), face->name);
    gfg_json_put(ctx, found, "{s:s, s:s}", "script", gfg_format(ctx, "%s.ys", stem), "log",
                 gfg_format(ctx, "%s.log", stem));
    return found;
}

void gfg_synthesize(json_t *result, const char *folder, const gfg_interface *face,
                    const gfg_synthesis *how) {
    gfg_ctx *ctx = face->ctx;
    const char *target = how->target;
    const gfg_placement *route = how->route;
    gfg_tool_path(ctx, GFG_YOSYS);
    if (route)
        gfg_router_path(ctx, target);
    const gfg_workspace w = gfg_workspace_new(ctx, folder);
    const gfg_tops tops = gfg_tops_of(face);
    const gfg_interface last = {ctx, tops.at[tops.len - 1].name,
                                .timing.handshake = &gfg_no_handshake};
    const json_t *beside = tops.len > 1 ? synthesized(&w, &last, how, false) : NULL;
    json_t *found = synthesized(&w, face, how, route != NULL);
    if (beside)
        gfg_json_put(ctx, found, "{s:O}", "prepare", beside);
    json_object_update(result, found);
    if (!route)
        return;
    const gfg_mapped design = {target, wrapper_name(face),
                               gfg_json_int(found, "luts") + gfg_json_int(found, "wrapper_luts"),
                               gfg_json_int(found, "flip_flops") +
                                   gfg_json_int(found, "wrapper_flip_flops"),
                               gfg_json_int(found, "dsps")};
    gfg_route(result, &w, &design, route, gfg_format(ctx, "%s.route-%s.log", face->name, target));
}
