#include "emit/verilog.h"

#include "core/normal_basis.h"
#include "design/modules.h"
#include "emit/cells.h"
#include "emit/exports.h"
#include "emit/hierarchy.h"
#include "rtl/writer.h"

static const char *basis_element(const gfg_core *core, const char *file) {
    const gfg_basis_kind *kind = core->basis.kind;
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    if (kind == &gfg_montgomery_basis)
        return gfg_format(ctx, "x^(i - %d)", field->n);
    if (kind == &gfg_tower_basis)
        return "the product of the X_k for the bits k of i, where X_0^2 = X_0 + 1 and X_k^2 = "
               "X_(k-1) X_k + 1";
    if (kind->is_listed)
        return gfg_format(ctx, "element %s of %s",
                          field->msb ? gfg_format(ctx, "%d - i", field->n - 1) : "i", file);
    if (kind == &gfg_polynomial_basis || kind == &gfg_coefficient_basis)
        return "x^i";
    return gfg_format(ctx, "beta^(%d^(%d - i)), where beta is %s", field->fq->q, field->n - 1,
                      kind == &gfg_gaussian_basis
                          ? gfg_format(ctx, "the Gauss period of type %d", gfg_gaussian_type(field))
                          : "the manifest's normal_element");
}

static const char *layout_on(const gfg_core *core, const char *ports, const char *file) {
    const gfg_fq *fq = core->field.fq;
    const gfg_field_title field = gfg_title_of(&core->field);
    const char *position = !core->field.msb ? "i"
                           : core->operation->is_unreduced
                               ? "(last - i)"
                               : gfg_format(fq->ctx, "(%d - i)", field.n - 1),
               *element = basis_element(core, file);
    if (field.q == 2)
        return gfg_format(fq->ctx, "Bit %s of %s is the coefficient of %s.", position, ports,
                          element);
    const char *digits =
        !field.base_modulus
            ? "in plain binary"
            : gfg_format(fq->ctx,
                         "as %d digits of %d bits, lowest first, on the powers of a root of %s",
                         field.bits / fq->digit_bits, fq->digit_bits, field.base_modulus);
    return gfg_format(fq->ctx, "Bits [%d*%s +: %d] of %s are the coefficient of %s, %s.",
                      field.bits, position, field.bits, ports, element, digits);
}

static const char *layout_of_bits(const gfg_claim *claim) {
    gfg_ctx *ctx = claim->face.ctx;
    const gfg_core *core = &claim->core, result = gfg_result_side(core);
    const char *files[2];
    for (int side = 0; side < 2; side++)
        files[side] = gfg_format(ctx, "%s%s", claim->face.name, gfg_basis_suffixes[side]);
    const bool has_values =
        core->sharing.terms * core->sharing.lanes > 1 || claim->face.prepared.count;
    if (!core->to)
        return layout_on(core, has_values ? "a value" : gfg_value_list(&claim->face), files[0]);
    return gfg_format(ctx, "%s %s", layout_on(core, has_values ? "a value of a" : "a", files[0]),
                      layout_on(&result,
                                gfg_format(ctx, "%sc%s", has_values ? "a value of " : "",
                                           core->sharing.addend ? " and d" : ""),
                                files[1]));
}

gfg_description gfg_description_of(const gfg_design *design) {
    const gfg_claim *claim = &design->claim;
    const gfg_core *core = &claim->core;
    const gfg_timing *timing = &claim->face.timing;
    gfg_ctx *ctx = claim->face.ctx;
    gfg_description d = gfg_describe_ports(&claim->face, layout_of_bits(claim), &core->sharing,
                                           core->operation->has_b);
    d.meaning = gfg_core_meaning(core);
    if (design->counts.luts && core->operation->has_b)
        GFG_PUSH(ctx, d.remarks,
                 "Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. "
                 "To multiply by a constant, generate --operation scale, which is far smaller.");
    if (claim->face.has_cells)
        GFG_PUSH(
            ctx, d.remarks,
            gfg_format(ctx,
                       "It uses Xilinx's LUT6_2. A tool that lacks that cell needs %s_cells.v too.",
                       claim->face.name));
    if (design->parts)
        GFG_PUSH(ctx, d.remarks,
                 gfg_format(ctx,
                            "Itoh and Tsujii's method: %d multiplications on one "
                            "multiplier, in the same %d cycles for every operand.",
                            gfg_schedule_in(design).multiplications, timing->latency));
    else if (design->shell)
        GFG_PUSH(ctx, d.remarks,
                 gfg_format(ctx,
                            "Digit-serial: it takes %d coefficients of b a cycle, and a new "
                            "pair every %d cycles. The counts below are of one step%s.",
                            design->request.shape.digit, timing->interval,
                            design->changes ? ", and the changes of basis" : ""));
    d.method = gfg_format(
        ctx, "Construction %s: %d products in GF(%d)%s%s, %d additions, depth %d, latency %d.",
        gfg_algorithm_name(design), design->rank,
        design->trial.candidate.construction ? gfg_title_of(&core->field).q : core->field.fq->p,
        gfg_layout_of(core, GFG_PORT_A).count > 1 ? " for each value of a" : "",
        claim->face.shares > 1 ? " for each pair of shares" : "", design->counts.additions,
        design->counts.depth, timing->latency);
    return d;
}

/* All data paths share one set of cells. */
static void write_modules(gfg_text *out, gfg_module *top, const gfg_design *design) {
    const gfg_modules drawn = gfg_modules_below(top);
    gfg_modules luts = {0};
    gfg_demand demand = {0};
    for (int i = 0; i < drawn.len; i++) {
        if (!drawn.at[i]->path.logic)
            continue;
        gfg_add_demand(&demand, drawn.at[i]->path.logic);
        const gfg_modules own =
            gfg_unfold(drawn.at[i], gfg_format(out->ctx, "%s_fq", top->name), true);
        for (int k = 0; k < own.len; k++)
            GFG_PUSH(out->ctx, luts, own.at[k]);
    }
    const gfg_modules all = gfg_modules_below(top);
    for (int i = 0; i < all.len + luts.len; i++)
        gfg_write_module(out, i < all.len ? all.at[i] : luts.at[i - all.len]);
    gfg_write_cells(out, top->name, design->netlist.fq, &demand, design->request.objective);
}

gfg_text gfg_verilog(const gfg_design *design, int top, const char *command) {
    const gfg_interface *face = &design->claim.face;
    gfg_text out = gfg_text_new(face->ctx);
    const gfg_description description = gfg_description_of(design);
    if (top) {
        gfg_comment_on_prepare(&out, face);
        gfg_comment(&out, description.ports.at[0]);
    } else
        gfg_comment_on(&out, &description);
    gfg_module *m =
        top ? gfg_netlist_module(&design->prepare, gfg_tops_of(face).at[top], NULL, NULL)
            : gfg_top_module(design);
    gfg_begin_modules(&out, command);
    write_modules(&out, m, design);
    gfg_end_modules(&out);
    return out;
}
