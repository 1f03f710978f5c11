#include "paths/gates/cells.h"

#include "hardware/rtl/template.h"
#include "hardware/rtl/writer.h"
#include "paths/gates/base_field.h"
#include "paths/gates/hierarchy.h"
#include "paths/gates/modules.h"

/* A table on more bits is larger than two small ones and an adder. */
enum { WHOLE_TABLE_BITS = 5, LOW_TABLE_BITS = 4 };

typedef struct {
    gfg_text *out;
    gfg_objective objective;
    const char *digit_cells;
    gfg_demand digits;
    bool digits_fit;
} cell_writer;

void gfg_add_demand(gfg_demand *d, const gfg_netlist *net) {
    d->digits_fit |= 2 * net->fq->digit_bits <= net->fabric;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        d->adds |= node->op == GFG_ADD;
        d->multiplies |= node->op == GFG_MUL;
        d->scales[node->x.k] |= node->op == GFG_SCALE;
    }
}

/* The wire STEM1 is k times those bits of a. */
static void write_table(gfg_text *out, const gfg_fq *fq, gfg_elt k, const char *stem, int first,
                        int count) {
    gfg_entry *entries = GFG_NEW(fq->ctx, gfg_entry, 1 << count);
    for (int i = 0; i < 1 << count; i++)
        entries[i].value = gfg_big_of(k * (i << first) % fq->p);
    gfg_write_full_table(out, (gfg_full_table){stem, "a", first, count, fq->bits, entries});
}

/* For a sum or a product that fits one LUT. Synthesis would put a + on a carry chain. */
static gfg_module *prime_table(const gfg_fq *fq, gfg_op op, const char *name) {
    const int bits = fq->bits;
    gfg_terminal ports[] = {{"a", bits, false}, {"b", bits, false}, {"c", bits, true}};
    gfg_module *m =
        gfg_module_new(fq->ctx, name, NULL, (gfg_terminals){ports, GFG_LENGTH(ports), 0});
    gfg_entry *entries = GFG_NEW(fq->ctx, gfg_entry, 1 << 2 * bits);
    for (int i = 0; i < 1 << 2 * bits; i++) {
        const int a = i >> bits, b = i & ((1 << bits) - 1);
        entries[i].value = gfg_big_of((op == GFG_ADD ? a + b : a * b) % fq->p);
    }
    gfg_text body = gfg_text_new(fq->ctx);
    gfg_print(&body, "  wire [%d:0] pair = {a, b};\n", 2 * bits - 1);
    gfg_write_full_table(&body, (gfg_full_table){"results", "pair", 0, 2 * bits, bits, entries});
    gfg_print(&body, "  assign c = results1;\n");
    m->body = body.at;
    return m;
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
    const bool is_table = w->digits_fit && fq->p > 3;
    if ((fq->e == 1 && op != GFG_SCALE && !is_table) || (fq->p == 2 && op == GFG_ADD)) {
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
    gfg_module *m = fq->e > 1         ? on_digits(w, fq, op, k, name)
                    : op == GFG_SCALE ? prime_scaler(w, fq, k, name)
                                      : prime_table(fq, op, name);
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
    cell_writer w = {out, objective, .digit_cells = gfg_format(fq->ctx, "%s_fp", name),
                     .digits_fit = demand->digits_fit};
    write_family(&w, fq, gfg_format(fq->ctx, "%s_fq", name), demand);
    write_family(&w, gfg_fq_get(fq->ctx, fq->p), w.digit_cells, &w.digits);
}
