#include "spec/listed_basis.h"

#include <string.h>

const gfg_basis_kind gfg_listed_basis = {"file", .is_listed = true},
                     gfg_native_basis = {"native", .is_listed = true};

typedef struct {
    int line;
    const char *text;
} entry;

typedef GFG_VEC(entry) entries;

static int ends_line(const char *at) {
    return *at == '\n' || (*at == '\r' && at[1] != '\n');
}

static void add_entry(entries *out, gfg_text *text, int line) {
    while (text->len && strchr(" ,;", text->at[text->len - 1]))
        text->at[--text->len] = '\0';
    if (text->len)
        GFG_PUSH(text->ctx, *out, (entry){line, text->at});
    *text = gfg_text_new(text->ctx);
}

/* What each line holds, without comments, the spaces around it and a comma after it. */
static entries entries_of(gfg_text file, const char *path) {
    const gfg_text ascii = gfg_as_ascii(file);
    if (memchr(ascii.at, 0, (size_t)ascii.len))
        gfg_reject(file.ctx, "%s is not a text file.", path);
    entries out = {0};
    gfg_text text = gfg_text_new(file.ctx);
    int line = 1, opened = 0;
    for (const char *at = ascii.at; *at;) {
        if (ends_line(at)) {
            add_entry(&out, &text, line++);
            at++;
        } else if (opened)
            opened = gfg_skip(&at, "*/") ? 0 : (at++, opened);
        else if (gfg_skip(&at, "/*"))
            opened = line;
        else if (*at == '#' || gfg_starts_with(at, "//") || gfg_starts_with(at, "--"))
            at += strcspn(at, "\r\n");
        else {
            const bool is_space = strchr(" \t\r\f\032", *at);
            gfg_append(&text, is_space ? " " : at, !is_space || text.len);
            at++;
        }
    }
    if (opened)
        gfg_reject(file.ctx, "%s:%d: this comment never ends.", path, opened);
    add_entry(&out, &text, line);
    return out;
}

/* The lines before it whose elements give the element of row `last`. */
static const char *dependence(gfg_mat rows, int last, const entry *listed) {
    gfg_mat weights;
    gfg_mat_solve(&weights, gfg_mat_transpose(gfg_mat_rows(rows, 0, last)),
                  gfg_mat_transpose(gfg_mat_rows(rows, last, 1)));
    const int count = gfg_weight(weights.at, last);
    gfg_text text = gfg_text_new(rows.fq->ctx);
    gfg_print(&text, "%s",
              count > 1        ? "is a combination of those on lines"
              : rows.fq->q > 2 ? "is a multiple of that on line"
                               : "repeats that on line");
    for (int i = 0, shown = 0; i < last; i++)
        if (weights.at[i] && (++shown <= 8 || shown == count))
            gfg_print(&text, "%s %d",
                      shown == 1      ? ""
                      : shown < count ? ","
                      : count > 9     ? " ... and"
                                      : " and",
                      listed[i].line);
    return text.at;
}

gfg_basis gfg_basis_parse(const gfg_field *field, gfg_text text, const char *path) {
    gfg_ctx *ctx = text.ctx;
    const int n = field->n;
    const entries listed = entries_of(text, path);
    const gfg_mat rows = gfg_mat_new(field->fq, n, n), elements = gfg_mat_new(field->fq, n, n);
    for (int i = 0; i < GFG_MIN(listed.len, n); i++) {
        const char *what = gfg_format(ctx, "%s:%d: the element", path, listed.at[i].line);
        if (strpbrk(listed.at[i].text, " ,;"))
            gfg_reject(ctx, "%s \"%s\" is not one hexadecimal number.\nPut each on its own line.",
                       what, gfg_excerpt(ctx, listed.at[i].text));
        memcpy(gfg_row(rows, i), gfg_values_parse(field, what, listed.at[i].text, 1, n), (size_t)n);
    }
    if (listed.len != n)
        gfg_reject(ctx, "%s lists %d element%s, and a basis of GF(%d^%d) has %d.", path, listed.len,
                   listed.len == 1 ? "" : "s", field->fq->q, n, n);
    gfg_span span = gfg_span_new(field->fq, n);
    for (int i = 0; i < n; i++) {
        if (!gfg_span_add(&span, gfg_row(rows, i)))
            gfg_reject(ctx, "%s is no basis: the element on line %d %s.", path, listed.at[i].line,
                       gfg_weight(gfg_row(rows, i), n) ? dependence(rows, i, listed.at)
                                                       : "is zero");
        gfg_mat_place(elements, gfg_field_position(field, i), 0, gfg_mat_rows(rows, i, 1));
    }
    const gfg_mat to_field = gfg_mat_transpose(elements);
    return (gfg_basis){&gfg_listed_basis, to_field, gfg_mat_inverse(to_field)};
}

gfg_names gfg_basis_lines(const gfg_field *field, const gfg_basis *basis) {
    const gfg_mat elements = gfg_mat_transpose(basis->to_field);
    gfg_names lines = {0};
    for (int i = 0; i < field->n; i++) {
        const char *hex = gfg_element_hex(field, gfg_row(elements, gfg_field_position(field, i)));
        GFG_PUSH(field->fq->ctx, lines, hex);
    }
    return lines;
}

gfg_text gfg_basis_file(const gfg_field *field, const gfg_basis *basis) {
    const gfg_names lines = gfg_basis_lines(field, basis);
    gfg_text out = gfg_text_new(field->fq->ctx);
    for (int i = 0; i < lines.len; i++)
        gfg_print(&out, "%s\n", lines.at[i]);
    return out;
}
