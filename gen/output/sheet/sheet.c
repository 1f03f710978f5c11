#include "output/sheet/sheet.h"

#include "output/axis.h"
#include "output/sheet/instance.h"
#include "output/sheet/markup.h"
#include "output/sheet/structure.h"
#include "output/sheet/waves.h"
#include "output/verilog.h"

typedef struct {
    const gfg_claim *claim;
    const json_t *manifest;
    gfg_description description;
    const char *command;
} sheet;

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
    "'unsafe-inline'\">\n"
    "<style>\n"
    "body { font: 15px/1.45 sans-serif; max-width: 900px; margin: 2em auto; padding: 0 1em;\n"
    "       color: #111; background: white; overflow-wrap: anywhere; }\n"
    "h2 { border-bottom: 1px solid #ccc; margin-top: 1.6em; }\n"
    "table { border-collapse: collapse; margin: 1em 0; }\n"
    "th, td { border: 1px solid #ccc; padding: 3px 10px; text-align: left; vertical-align: top; }\n"
    "th { background: #f3f3f3; }\n"
    "th, td:first-child { overflow-wrap: normal; }\n"
    "#values td + td { font-family: monospace; }\n"
    "pre { background: #f6f6f6; padding: 10px; white-space: pre-wrap; }\n"
    "figure { margin: 1em 0; overflow-x: auto; }\n"
    "@media print { svg { max-width: 100%; height: auto; } }\n"
    "</style>\n";

/* `cells` ends with NULL. */
static void write_row(gfg_text *out, const char *tag, const char *const *cells) {
    gfg_print(out, "<tr>");
    for (; *cells; cells++)
        gfg_print(out, "<%s>%s</%s>", tag, gfg_escaped(out->ctx, *cells), tag);
    gfg_print(out, "</tr>\n");
}

static void write_list(gfg_text *out, gfg_names items) {
    for (int i = 0; i < items.len; i++) {
        gfg_print(out, "%s", i ? "" : "<ul>\n");
        gfg_element_of(out, "li", items.at[i]);
        gfg_print(out, "%s", i + 1 < items.len ? "" : "</ul>\n");
    }
}

static const char *duty_of(const gfg_interface *face, const char *port) {
    const bool has_ready = face->timing.handshake->has_ready;
    const char *const duties[][2] = {
        {"clk", "The clock. Registers load at its rising edge"},
        {"rst", "The reset, active high. One cycle is enough"},
        {"rst_n", "The reset, active low. One cycle is enough"},
        {"ce", "The clock enable. Every register holds while it is low"},
        {"in_valid", has_ready ? "Operands are on offer. Keep them until in_ready takes them"
                               : "Operands are at the ports"},
        {"in_ready", "The core takes the operands at the next edge"},
        {"out_valid", gfg_hides_buses(face->named) ? "The outputs are a result" : "c is a result"},
        {"out_ready", "The result is taken at the next edge. Tie it high if you never wait"},
        {"in_user", "Any value of yours, such as a tag. It enters with the operands"},
        {"out_user", "The value that entered with this result's operands"},
        {"r", "Fresh, secret random bits"}};
    for (int i = 0; i < GFG_LENGTH(duties); i++)
        if (gfg_equal(duties[i][0], port))
            return duties[i][1];
    const gfg_named_port *own = gfg_named_port_in(face, port);
    return gfg_format(face->ctx, "%s%s", own->meaning,
                      own->bus == GFG_PORT_B && face->prepared.count ? ", prepared" : "");
}

/* The two coefficients at each end of one value of a. */
static void write_bits(gfg_text *out, const json_t *m, const gfg_interface *face) {
    enum { AT_EACH_END = 2 };
    const int n = gfg_json_int(m, "n"), bits = gfg_json_int(m, "width") / n;
    const bool msb = gfg_equal(gfg_json_string(m, "bit_order"), "msb"),
               on_powers = gfg_equal(gfg_json_string(m, "basis"), "polynomial");
    const char *rows[2][2 * AT_EACH_END + 3] = {
        {face->widths[GFG_PORT_A] > n * bits || gfg_hides_buses(face->named) ? "Bits of one value"
                                                                             : "Bits of a"},
        {on_powers ? "Coefficient of" : "Coordinate"}};
    for (int slot = n - 1, column = 1; slot >= 0; slot--, column++) {
        const bool skips = column == AT_EACH_END + 1 && slot > AT_EACH_END;
        rows[0][column] = skips ? "..."
                          : bits > 1
                              ? gfg_format(out->ctx, "[%d:%d]", (slot + 1) * bits - 1, slot * bits)
                              : gfg_format(out->ctx, "[%d]", slot);
        rows[1][column] =
            skips ? "..."
                  : gfg_format(out->ctx, "%s%d", on_powers ? "x^" : "", msb ? n - 1 - slot : slot);
        slot = skips ? AT_EACH_END : slot;
    }
    gfg_print(out, "<table id=\"bits\">\n");
    for (int row = 0; row < 2; row++)
        write_row(out, row ? "td" : "th", rows[row]);
    gfg_print(out, "</table>\n");
}

static void write_port(gfg_text *out, const gfg_terminal *port, const char *meaning) {
    write_row(out, "td",
              (const char *[]){port->name, port->is_output ? "output" : "input",
                               gfg_format(out->ctx, "%d", GFG_MAX(port->width, 1)), meaning, NULL});
}

static void write_ports(gfg_text *out, const sheet *s) {
    const gfg_terminals ports = gfg_ports_of(&s->claim->face);
    gfg_print(out, "<h2>Ports</h2>\n<table id=\"ports\">\n");
    write_row(out, "th", (const char *[]){"Port", "Direction", "Bits", "Meaning", NULL});
    for (const gfg_terminal *port = ports.at; port < ports.at + ports.len; port++)
        write_port(out, port, duty_of(&s->claim->face, port->name));
    gfg_print(out, "</table>\n");
    write_list(out, s->description.ports);
    write_bits(out, s->manifest, &s->claim->face);
}

static void write_axis(gfg_text *out, const gfg_claim *claim) {
    const gfg_terminals ports = gfg_axis_ports(claim);
    const char *name = gfg_escaped(out->ctx, claim->face.name);
    gfg_print(
        out,
        "<h2>AXI4-Stream</h2>\n<p>The module <code>%s_axis</code>, in <code>%s_axis.v</code>, "
        "holds the core behind these ports. Each transfer in gives one transfer out, with its "
        "tlast. aresetn is the reset, active low.</p>\n<table id=\"axis\">\n",
        name, name);
    write_row(out, "th", (const char *[]){"Port", "Direction", "Bits", NULL});
    for (const gfg_terminal *port = ports.at; port < ports.at + ports.len; port++)
        write_port(out, port, NULL);
    gfg_print(out, "</table>\n");
    write_list(out, gfg_axis_lines(claim));
}

static void write_values(gfg_text *out, const gfg_claim *claim, const gfg_trace *trace) {
    const gfg_spec spec = gfg_spec_of(&claim->core);
    gfg_random random = {1};
    gfg_print(out, "<p>Values to try, in hexadecimal%s:</p>\n<table id=\"values\">\n",
              spec.shares > 1              ? ", each as the XOR of its shares"
              : claim->face.prepared.count ? ", with b before it is prepared"
                                           : "");
    for (int pair = 0; pair < trace->pairs; pair++) {
        const gfg_case c = gfg_plain_case(&spec);
        spec.draw(&spec, c, spec.corners + pair, &random);
        spec.compute(&spec, c);
        for (int i = 0; i < claim->face.named.len; i++) {
            const gfg_named_port *port = &claim->face.named.at[i];
            write_row(
                out, "td",
                (const char *[]){
                    gfg_format(out->ctx, trace->has_names ? "%s #%d" : "%s%d", port->name, pair),
                    gfg_wires_hex(out->ctx, c.bits[port->bus] + port->first, port->width), NULL});
        }
    }
    gfg_print(out, "</table>\n");
}

static void write_timing(gfg_text *out, const sheet *s) {
    const gfg_timing *t = &s->claim->face.timing;
    const gfg_trace trace = gfg_trace_of(&s->claim->face);
    gfg_print(out, "<h2>Timing</h2>\n");
    if (t->latency)
        gfg_print(out,
                  "<p>The result comes %d cycle%s after its operands%s. The core takes new ones "
                  "%s. In the diagram, the clock edge that ends a cycle reads its inputs. Outputs "
                  "are bold, and grey values do not matter.</p>\n",
                  t->latency, t->latency > 1 ? "s" : "",
                  t->handshake->go ? ", plus any in which it stands still" : "",
                  t->interval > 1 ? gfg_format(out->ctx, "every %d cycles", t->interval)
                                  : "in every cycle");
    else
        gfg_print(out,
                  "<p>The core has no clock. %s the operands, after the delay of its logic.</p>\n",
                  trace.has_names ? "Its outputs follow" : "c follows");
    write_list(out, s->description.timing);
    gfg_print(out, "<figure>\n");
    gfg_draw_waves(out, &trace, t->latency);
    gfg_print(out, "</figure>\n");
    write_list(out, trace.story);
    write_values(out, s->claim, &trace);
}

static void write_blocks(gfg_text *out, const sheet *s) {
    const gfg_diagram diagram = gfg_structure_of(s->claim, &s->description.account, s->manifest);
    gfg_print(out, "<h2>Block diagram</h2>\n<figure>\n");
    gfg_draw_diagram(out, &diagram);
    gfg_print(out, "</figure>\n");
    if (s->description.account.has_places)
        gfg_print(out, "<p>A <em>place</em> is a point at which both operands are evaluated. One "
                       "of degree d has a small multiplier of its own, on d coefficients for each "
                       "unit of its multiplicity.</p>\n");
    if (diagram.stages.len && !s->claim->face.timing.latency)
        gfg_print(
            out,
            "<p>The grey boxes hold the formula's values by their <em>layer</em>: the products in "
            "a row that lead to each. One that gfgen merged into its readers is left out.</p>\n");
    else if (diagram.stages.len)
        gfg_print(out,
                  "<p>The grey boxes divide the same logic into stages. Each black bar is a "
                  "row of registers.%s</p>\n",
                  s->description.account.value_stages
                      ? " A value of the formula stands in the stage that finishes it."
                      : "");
    write_list(out, s->description.account.remarks);
}

/* A count of zero is left out. */
static void write_count(gfg_text *out, const char *name, const char *before, int count,
                        const char *after) {
    if (count)
        write_row(
            out, "td",
            (const char *[]){name, gfg_format(out->ctx, "%s%d%s", before, count, after), NULL});
}

static void write_counts(gfg_text *out, const sheet *s) {
    gfg_ctx *ctx = out->ctx;
    const json_t *m = s->manifest, *prepare = json_object_get(m, "prepare");
    const bool is_rough = json_is_true(json_object_get(m, "is_estimate")),
               has_luts = gfg_json_int(m, "total_luts");
    const int luts = gfg_json_int(m, "luts"), for_control = gfg_json_int(m, "total_luts") - luts;
    const char *curve = gfg_json_string(m, "curve"), *target = gfg_json_string(m, "target");
    const gfg_account *account = &s->description.account;
    gfg_print(out, "<h2>Counts</h2>\n<table id=\"counts\">\n");
    write_row(out, "td",
              (const char *[]){"Construction",
                               gfg_format(ctx, "%s%s%s, with %s", gfg_json_string(m, "algorithm"),
                                          curve ? " on " : "", curve ? curve : "",
                                          gfg_products_text(ctx, m)),
                               NULL});
    write_count(out, "Multipliers in the file", "", gfg_json_int(m, "products"),
                gfg_format(ctx, " %s", account->factors));
    write_count(out, "Adders", "", gfg_json_int(m, "additions"),
                gfg_format(ctx, " %s", account->sums));
    write_count(out, account->scalers, "", gfg_json_int(m, "scalings"), "");
    write_count(out, "LUTs", is_rough ? "about " : "", is_rough ? luts + for_control : luts,
                gfg_format(ctx, " (%s)%s", target,
                           !is_rough && for_control
                               ? gfg_format(ctx, ", and up to %d for the handshake", for_control)
                           : is_rough ? ", in the whole core"
                                      : ""));
    write_count(out, "DSP blocks", "", gfg_json_int(m, "dsps"), "");
    write_count(out, "Flip-flops", "", gfg_json_int(m, "flip_flops"),
                is_rough ? ", of which synthesis may drop some" : "");
    const char *path =
        is_rough && has_luts
            ? gfg_format(ctx, "about %s", gfg_counted_as(ctx, gfg_json_int(m, "lut_depth"), "LUT"))
            : gfg_format(
                  ctx, "%s%s",
                  gfg_counted_as(ctx, gfg_json_int(m, "depth"), gfg_json_string(m, "depth_unit")),
                  s->claim->parts.len || gfg_json_int(m, "digit")
                      ? ", without the control and its multiplexers"
                      : "");
    write_row(out, "td", (const char *[]){"Longest path", path, NULL});
    write_count(out, "Latency, in cycles", "", gfg_json_int(m, "latency"), "");
    write_count(out, "Random bits a cycle", "", gfg_json_int(m, "random_bits"), "");
    write_count(out, "Preparing one b", "", gfg_json_int(prepare, has_luts ? "luts" : "additions"),
                has_luts ? " more LUTs" : " more adders");
    if (gfg_json_string(m, "estimated_on"))
        write_row(
            out, "td",
            (const char *[]){
                "Clock rate",
                gfg_format(ctx, "about %.1f MHz on an %s. This is an estimate: nothing was routed",
                           json_number_value(json_object_get(m, "estimated_mhz")),
                           gfg_json_string(m, "estimated_on")),
                NULL});
    gfg_print(out, "</table>\n<p>These are gfgen's own counts. <code>gfgen synth</code> counts the "
                   "Verilog in Yosys.</p>\n");
}

static void write_proof(gfg_text *out, const sheet *s) {
    gfg_ctx *ctx = out->ctx;
    const gfg_interface *face = &s->claim->face;
    const bool is_binary = gfg_big_int(gfg_spec_of(&s->claim->core).radix) == 2;
    gfg_names items = {0};
    GFG_PUSH(ctx, items,
             gfg_format(ctx, "%s, for all operands%s. It was proved %s.",
                        gfg_json_string(s->manifest, "formula"),
                        is_binary ? "" : " whose digits are in range",
                        gfg_json_string(s->manifest, "proof")));
    if (face->timing.handshake->has_valid)
        GFG_PUSH(ctx, items, "The handshake and the latency, in every state after a reset.");
    else if (face->timing.latency)
        GFG_PUSH(ctx, items,
                 "The latency: each path from the operands to the result has its registers.");
    if (face->timing.user)
        GFG_PUSH(ctx, items, "That each in_user leaves with its own result.");
    if (face->shares > 1)
        GFG_PUSH(ctx, items,
                 "The structure of the masking: no gate sees two shares of one operand before they "
                 "are masked and registered.");
    gfg_print(out, "<h2>What was proved</h2>\n");
    write_list(out, items);
    gfg_print(
        out,
        "<p>gfgen proved that before it wrote the files, and <code>gfgen verify</code> proves it "
        "again from the Verilog. It does not cover your synthesis tool, your timing%s.</p>\n",
        face->shares > 1 ? ", or what a real device leaks" : " or the logic around the core");
}

static void write_use(gfg_text *out, const sheet *s) {
    const gfg_interface *face = &s->claim->face;
    const gfg_tops tops = gfg_tops_of(face);
    gfg_print(out, "<h2>Instantiation</h2>\n<p>Add these files to your project:");
    for (int i = 0; i < tops.len; i++)
        gfg_print(out, "%s <code>%s.v</code>", i ? "," : "",
                  gfg_escaped(out->ctx, tops.at[i].name));
    gfg_print(out,
              ".</p>\n<h3>Verilog</h3>\n<pre id=\"verilog\">%s</pre>\n<h3>VHDL</h3>\n<p>This needs "
              "a tool that mixes both languages.</p>\n<pre id=\"vhdl\">%s</pre>\n<h2>To make it "
              "again</h2>\n<pre id=\"command\">%s</pre>\n",
              gfg_escaped(out->ctx, gfg_verilog_instance(face)),
              gfg_escaped(out->ctx, gfg_vhdl_instance(face)), gfg_escaped(out->ctx, s->command));
}

gfg_text gfg_datasheet(const gfg_design *design, const json_t *manifest, const char *command) {
    const sheet s = {&design->claim, manifest, gfg_description_of(design), command};
    const gfg_interface *face = &s.claim->face;
    gfg_text out = gfg_text_new(face->ctx);
    gfg_print(&out, "%s", head);
    gfg_element_of(&out, "title", gfg_format(out.ctx, "%s: datasheet", face->name));
    gfg_print(&out, "</head>\n<body>\n");
    gfg_element_of(&out, "h1", face->name);
    gfg_element_of(&out, "p", gfg_format(out.ctx, "It computes %s.", s.description.meaning));
    if (s.claim->core.formula->source)
        gfg_print(&out, "<h2>Formula</h2>\n<pre id=\"formula\">%s</pre>\n",
                  gfg_escaped(out.ctx, s.claim->core.formula->source));
    write_counts(&out, &s);
    write_ports(&out, &s);
    if (json_object_get(manifest, "axis"))
        write_axis(&out, s.claim);
    write_timing(&out, &s);
    write_blocks(&out, &s);
    write_proof(&out, &s);
    write_use(&out, &s);
    gfg_print(&out, "</body>\n</html>\n");
    return out;
}
