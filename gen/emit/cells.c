#include "emit/cells.h"

#include "design/base_field.h"
#include "design/modules.h"
#include "emit/hierarchy.h"
#include "rtl/template.h"
#include "rtl/writer.h"

/* A table on more bits is larger than two small ones and an adder. */
enum { WHOLE_TABLE_BITS = 5, LOW_TABLE_BITS = 4, ENTRIES_A_LINE = 8 };

typedef struct {
    gfg_text *out;
    gfg_objective objective;
    const char *digit_cells;
    gfg_demand digits;
} cell_writer;

void gfg_add_demand(gfg_demand *d, const gfg_netlist *net) {
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        d->adds |= node->op == GFG_ADD;
        d->multiplies |= node->op == GFG_MUL;
        d->scales[node->x.k] |= node->op == GFG_SCALE;
    }
}

/* The wire `stem` is k times those bits of a: a table, halved by each bit in turn. A `case` would
 * need a process or a function, and Yosys would make a memory of it. */
static void write_table(gfg_text *out, const gfg_fq *fq, gfg_elt k, const char *stem, int first,
                        int count) {
    const int bits = fq->bits;
    gfg_print(out, "  wire [%d:0] %s%d = {", (bits << count) - 1, stem, 1 << count);
    for (int entry = (1 << count) - 1; entry >= 0; entry--)
        gfg_print(out, "%s%d'd%d%s",
                  (entry + 1) % GFG_MIN(ENTRIES_A_LINE, 1 << count) ? " " : "\n    ", bits,
                  k * (entry << first) % fq->p, entry ? "," : "\n  };\n");
    for (int bit = count - 1; bit >= 0; bit--) {
        const int left = 1 << bit, width = bits * left;
        gfg_print(out, "  wire [%d:0] %s%d = a[%d] ? %s%d[%d:%d] : %s%d[%d:0];\n", width - 1, stem,
                  left, first + bit, stem, 2 * left, 2 * width - 1, width, stem, 2 * left,
                  width - 1);
    }
}

static gfg_module *prime_scaler(cell_writer *w, const gfg_fq *fq, gfg_elt k, const char *name) {
    const int bits = fq->bits;
    gfg_terminal ports[] = {{"a", bits, false}, {"c", bits, true}};
    gfg_module *m =
        gfg_module_new(fq->ctx, name, NULL, (gfg_terminals){ports, GFG_LENGTH(ports), 0});
    gfg_text body = gfg_text_new(fq->ctx);
    if (bits <= WHOLE_TABLE_BITS) {
        write_table(&body, fq, k, "multiples", 0, bits);
        gfg_print(&body, "  assign c = multiples1;\n");
    } else {
        write_table(&body, fq, k, "low", 0, LOW_TABLE_BITS);
        write_table(&body, fq, k, "high", LOW_TABLE_BITS, bits - LOW_TABLE_BITS);
        gfg_print(&body, "  %s_add u_sum (.a(low1), .b(high1), .c(c));\n", w->digit_cells);
        w->digits.adds = true;
    }
    m->body = body.at;
    return m;
}

static gfg_module *on_digits(cell_writer *w, gfg_fq *fq, gfg_op op, gfg_elt k, const char *name) {
    const gfg_netlist net = gfg_base_circuit(fq, op, k, w->objective);
    gfg_module *m = gfg_netlist_module(&net, (gfg_top){name, gfg_netlist_ports(&net)}, NULL, NULL);
    gfg_unfold(m, w->digit_cells, false);
    gfg_add_demand(&w->digits, &net);
    return m;
}

static void write_cell(cell_writer *w, gfg_fq *fq, const char *cells, gfg_op op, gfg_elt k) {
    gfg_ctx *ctx = fq->ctx;
    const char *kind = op == GFG_ADD   ? "add"
                       : op == GFG_MUL ? "mul"
                                       : gfg_format(ctx, "scale%d", k);
    if ((fq->e == 1 && op != GFG_SCALE) || (fq->p == 2 && op == GFG_ADD)) {
        const gfg_setting settings[] = {
            {"E", gfg_format(ctx, "%d", fq->e)},
            {"K", gfg_format(ctx, "%d", fq->digit_bits)},
            {"P", gfg_format(ctx, "%d'd%d", fq->digit_bits + 1, fq->p)},
            {NULL, NULL},
        };
        const char *family = fq->p == 2 ? "binary" : fq->p == 3 ? "f3" : "prime";
        gfg_print(w->out, "\n");
        gfg_template(w->out, gfg_format(ctx, "%s_%s.v", kind, family), cells, settings);
        return;
    }
    const uint64_t mark = gfg_mark(ctx);
    const char *name = gfg_format(ctx, "%s_%s", cells, kind);
    gfg_module *m = fq->e == 1 ? prime_scaler(w, fq, k, name) : on_digits(w, fq, op, k, name);
    m->comment = gfg_format(ctx, "c = %s in GF(%d).",
                            op == GFG_ADD   ? "a + b"
                            : op == GFG_MUL ? "a b"
                                            : gfg_format(ctx, "%d a", k),
                            fq->q);
    gfg_write_module(w->out, m);
    gfg_release(ctx, mark);
}

/* The adder is last, because a scaler may ask for it. */
static void write_family(cell_writer *w, gfg_fq *fq, const char *cells, const gfg_demand *wanted) {
    if (fq->q == 2)
        return;
    if (wanted->multiplies)
        write_cell(w, fq, cells, GFG_MUL, 0);
    for (int k = 0; k < fq->q; k++)
        if (wanted->scales[k])
            write_cell(w, fq, cells, GFG_SCALE, (gfg_elt)k);
    if (wanted->adds)
        write_cell(w, fq, cells, GFG_ADD, 0);
}

void gfg_write_cells(gfg_text *out, const char *name, gfg_fq *fq, const gfg_demand *demand,
                     gfg_objective objective) {
    cell_writer w = {out, objective, .digit_cells = gfg_format(fq->ctx, "%s_fp", name)};
    write_family(&w, fq, gfg_format(fq->ctx, "%s_fq", name), demand);
    write_family(&w, gfg_fq_get(fq->ctx, fq->p), w.digit_cells, &w.digits);
}
