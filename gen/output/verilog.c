#include "output/verilog.h"

#include "hardware/rtl/writer.h"
#include "output/cells.h"
#include "output/exports.h"
#include "output/hierarchy.h"
#include "search/modules.h"
#include "spec/normal_basis.h"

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

/* How the bits of one coefficient are read, for q > 2. */
static const char *coding_of(const gfg_field *field) {
    const gfg_fq *fq = field->fq;
    const gfg_field_title title = gfg_title_of(field);
    if (!title.base_modulus)
        return gfg_format(fq->ctx, "in plain binary. It must be below %d", fq->p);
    const char *order =
        gfg_format(fq->ctx, "lowest first, on the powers of a root of %s", title.base_modulus);
    return fq->p == 2
               ? order
               : gfg_format(fq->ctx, "as %d digits of %d bits, %s. Each digit must be below %d",
                            fq->e, fq->digit_bits, order, fq->p);
}

static const char *layout_on(const gfg_core *core, const char *ports, const char *file) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const gfg_field_title field = gfg_title_of(&core->field);
    const bool has_two_lengths = core->field.msb && core->operation->is_unreduced;
    const char *position = has_two_lengths   ? "(last - i)"
                           : core->field.msb ? gfg_format(ctx, "(%d - i)", field.n - 1)
                                             : "i",
               *last = has_two_lengths ? gfg_format(ctx, " Here last is %d, or %d for the result.",
                                                    field.n - 1, 2 * field.n - 2)
                                       : "",
               *element = basis_element(core, file);
    if (field.q == 2)
        return gfg_format(ctx, "Bit %s of %s is the coefficient of %s.%s", position, ports, element,
                          last);
    return gfg_format(ctx, "Bits [%d*%s +: %d] of %s are the coefficient of %s, %s.%s", field.bits,
                      position, field.bits, ports, element, coding_of(&core->field), last);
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

static const char *reuse_of_logic(const gfg_design *design) {
    const gfg_interface *face = &design->claim.face;
    if (design->parts)
        return gfg_format(face->ctx,
                          "Itoh and Tsujii's method: %d multiplications on one multiplier, in the "
                          "same %d cycles for every operand. The additions below leave out the "
                          "control.",
                          gfg_schedule_in(design).multiplications, face->timing.latency);
    return gfg_format(face->ctx,
                      "Digit-serial: it takes %s of b a cycle, and a new pair every %s. The "
                      "products and additions below are those of one step%s.",
                      gfg_counted_as(face->ctx, design->request.shape.digit, "coefficient"),
                      face->timing.interval > 1
                          ? gfg_counted_as(face->ctx, face->timing.interval, "cycle")
                          : "cycle",
                      design->changes ? ", and the changes of basis" : "");
}

static gfg_names remarks_on(const gfg_design *design) {
    const gfg_interface *face = &design->claim.face;
    const gfg_core *core = &design->claim.core;
    gfg_ctx *ctx = face->ctx;
    gfg_names out = {0};
    if (design->counts.luts && core->operation->has_b)
        GFG_PUSH(ctx, out,
                 "Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. "
                 "To multiply by a constant, generate --operation scale, which is far smaller.");
    if (face->has_cells)
        GFG_PUSH(
            ctx, out,
            gfg_format(ctx,
                       "It uses Xilinx's LUT6_2. A tool that lacks that cell needs %s_cells.v too.",
                       face->name));
    if (face->shares > 1)
        GFG_PUSH(ctx, out,
                 "The masking needs uniformly random shares. Do not let synthesis flatten the core "
                 "or retime its registers.");
    if (face->shares > 1 && !core->protection.hpc1)
        GFG_PUSH(ctx, out,
                 "The shares of a must be independent of those of b. If both come from one secret, "
                 "generate --gadget hpc1.");
    if (design->shell)
        GFG_PUSH(ctx, out, reuse_of_logic(design));
    return out;
}

gfg_description gfg_description_of(const gfg_design *design) {
    const gfg_claim *claim = &design->claim;
    const gfg_core *core = &claim->core;
    const gfg_timing *timing = &claim->face.timing;
    gfg_ctx *ctx = claim->face.ctx;
    gfg_description d = gfg_describe_ports(&claim->face, layout_of_bits(claim), &core->sharing,
                                           core->operation->has_b);
    d.meaning = gfg_core_meaning(core);
    d.remarks = remarks_on(design);
    d.method = gfg_format(ctx, "Construction %s: %s in GF(%d)%s%s, %s, depth %d, latency %d.",
                          gfg_algorithm_name(design), gfg_counted_as(ctx, design->rank, "product"),
                          design->trial.candidate.construction ? gfg_title_of(&core->field).q
                                                               : core->field.fq->p,
                          gfg_layout_of(core, GFG_PORT_A).count > 1 ? " for each value of a" : "",
                          claim->face.shares > 1 ? " for each pair of shares" : "",
                          gfg_counted_as(ctx, design->counts.additions, "addition"),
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
