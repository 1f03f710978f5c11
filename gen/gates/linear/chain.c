#include "gates/linear/chain.h"

gfg_map gfg_map_new(gfg_fq *fq, gfg_step step, int cols) {
    gfg_map map = {.fq = fq, .step = step, .cols = cols};
    GFG_RESERVE(fq->ctx, map.ends, 1);
    GFG_RESERVE(fq->ctx, map.terms, 1);
    return map;
}

void gfg_map_add(gfg_map *map, int col, gfg_elt k) {
    if (k)
        GFG_PUSH(map->fq->ctx, map->terms, (gfg_term){col, k});
}

void gfg_map_end_row(gfg_map *map) {
    GFG_PUSH(map->fq->ctx, map->ends, map->terms.len);
}

void gfg_map_copy(gfg_map *map, int first, int count) {
    for (int i = 0; i < count; i++) {
        gfg_map_add(map, first + i, 1);
        gfg_map_end_row(map);
    }
}

static void append_block(gfg_map *map, gfg_mat block, int first, const int *columns) {
    for (int i = 0; i < block.rows; i++) {
        for (int j = 0; j < block.cols; j++)
            gfg_map_add(map, columns ? columns[j] : first + j, gfg_row(block, i)[j]);
        gfg_map_end_row(map);
    }
}

void gfg_map_append(gfg_map *map, gfg_mat block, int first) {
    append_block(map, block, first, NULL);
}

void gfg_map_append_at(gfg_map *map, gfg_mat block, const int *columns) {
    append_block(map, block, 0, columns);
}

gfg_map gfg_map_from(gfg_mat matrix, gfg_step step) {
    gfg_map map = gfg_map_new(matrix.fq, step, matrix.cols);
    gfg_map_append(&map, matrix, 0);
    return map;
}

gfg_map gfg_map_transpose(const gfg_map *map) {
    gfg_ctx *ctx = map->fq->ctx;
    gfg_map out = {.fq = map->fq, .step = map->step, .cols = gfg_map_rows(map)};
    GFG_RESERVE(ctx, out.ends, map->cols + 1);
    GFG_RESERVE(ctx, out.terms, map->terms.len);
    out.ends.len = map->cols;
    out.terms.len = map->terms.len;
    for (int t = 0; t < map->terms.len; t++)
        out.ends.at[map->terms.at[t].index + 1]++;
    for (int j = 0; j < map->cols; j++)
        out.ends.at[j + 1] += out.ends.at[j];
    for (int i = 0; i < out.cols; i++) {
        const gfg_terms row = gfg_map_row(map, i);
        for (int t = 0; t < row.len; t++)
            out.terms.at[out.ends.at[row.at[t].index]++] = (gfg_term){i, row.at[t].k};
    }
    return out;
}

void gfg_chain_push(gfg_chain *chain, gfg_map map) {
    GFG_PUSH(map.fq->ctx, *chain, map);
}

void gfg_chain_extend(gfg_chain *chain, gfg_chain tail) {
    for (int s = 0; s < tail.len; s++)
        gfg_chain_push(chain, tail.at[s]);
}

void gfg_chain_check(gfg_chain chain) {
    for (int s = 0; s < chain.len; s++) {
        const gfg_map *map = &chain.at[s];
        GFG_ASSERT(map->fq->ctx, s == 0 || map->cols == gfg_map_rows(map - 1));
        for (int t = 0; t < map->terms.len; t++)
            GFG_ASSERT(map->fq->ctx, (unsigned)map->terms.at[t].index < (unsigned)map->cols);
    }
}

int gfg_chain_rows(gfg_chain chain) {
    return gfg_map_rows(&chain.at[chain.len - 1]);
}

gfg_chain gfg_chain_transpose(gfg_chain chain) {
    gfg_chain out = {0};
    for (int s = chain.len - 1; s >= 0; s--)
        gfg_chain_push(&out, gfg_map_transpose(&chain.at[s]));
    return out;
}

gfg_chain gfg_chain_parallel(const gfg_chain *chains, int count) {
    gfg_chain longest = chains[0], out = {0};
    for (int c = 1; c < count; c++)
        if (chains[c].len > longest.len)
            longest = chains[c];
    for (int s = 0; s < longest.len; s++) {
        gfg_map map = gfg_map_new(longest.at[s].fq, longest.at[s].step, 0);
        for (int c = 0; c < count; c++) {
            if (s >= chains[c].len) {
                gfg_map_copy(&map, map.cols, gfg_chain_rows(chains[c]));
                map.cols += gfg_chain_rows(chains[c]);
                continue;
            }
            const gfg_map *part = &chains[c].at[s];
            for (int i = 0; i < gfg_map_rows(part); i++) {
                const gfg_terms row = gfg_map_row(part, i);
                for (int t = 0; t < row.len; t++)
                    gfg_map_add(&map, map.cols + row.at[t].index, row.at[t].k);
                gfg_map_end_row(&map);
            }
            map.cols += part->cols;
        }
        gfg_chain_push(&out, map);
    }
    return out;
}

gfg_mat gfg_chain_apply(gfg_chain chain, gfg_mat inputs) {
    gfg_fq *fq = inputs.fq;
    const gfg_mat result = gfg_mat_new(fq, gfg_chain_rows(chain), inputs.cols);
    const uint64_t mark = gfg_mark(fq->ctx);
    for (int s = 0; s < chain.len; s++) {
        const gfg_map *map = &chain.at[s];
        const gfg_mat out =
            s + 1 == chain.len ? result : gfg_mat_new(fq, gfg_map_rows(map), inputs.cols);
        for (int i = 0; i < out.rows; i++) {
            const gfg_terms row = gfg_map_row(map, i);
            for (int t = 0; t < row.len; t++)
                gfg_axpy(fq, gfg_row(out, i), row.at[t].k, gfg_row(inputs, row.at[t].index),
                         out.cols);
        }
        inputs = out;
    }
    gfg_release(fq->ctx, mark);
    return result;
}

gfg_mat gfg_chain_matrix(gfg_chain chain) {
    return gfg_chain_apply(chain, gfg_mat_identity(chain.at[0].fq, chain.at[0].cols));
}

void gfg_terms_collect(const gfg_fq *fq, gfg_terms *terms, gfg_elt *totals) {
    for (int t = 0; t < terms->len; t++)
        totals[terms->at[t].index] = fq->add[totals[terms->at[t].index]][terms->at[t].k];
    int kept = 0;
    for (int t = 0; t < terms->len; t++) {
        const int index = terms->at[t].index;
        if (totals[index])
            terms->at[kept++] = (gfg_term){index, totals[index]};
        totals[index] = 0;
    }
    terms->len = kept;
}

gfg_map gfg_chain_collapse(gfg_chain chain) {
    gfg_map product = chain.at[0];
    gfg_fq *fq = product.fq;
    gfg_elt *totals = GFG_NEW(fq->ctx, gfg_elt, product.cols);
    for (int s = 1; s < chain.len; s++) {
        gfg_map next = gfg_map_new(fq, chain.at[s].step, product.cols);
        for (int i = 0; i < gfg_map_rows(&chain.at[s]); i++) {
            const gfg_terms outer = gfg_map_row(&chain.at[s], i);
            const int first = next.terms.len;
            for (int t = 0; t < outer.len; t++) {
                const gfg_terms inner = gfg_map_row(&product, outer.at[t].index);
                for (int k = 0; k < inner.len; k++)
                    gfg_map_add(&next, inner.at[k].index, fq->mul[outer.at[t].k][inner.at[k].k]);
            }
            gfg_terms row = {next.terms.at + first, next.terms.len - first, 0};
            gfg_terms_collect(fq, &row, totals);
            next.terms.len = first + row.len;
            gfg_map_end_row(&next);
        }
        product = next;
    }
    return product;
}

/* Sharing divides the additions of a dense block by about half the logarithm of its rows' length.
 */
int gfg_chain_estimate(gfg_chain chain) {
    int64_t sixteenths = 0;
    for (int s = 0; s < chain.len; s++)
        for (int i = 0; i < gfg_map_rows(&chain.at[s]); i++) {
            const int length = gfg_map_row(&chain.at[s], i).len;
            int half_logarithms = 0;
            for (int64_t square = (int64_t)length * length; square > 1; square /= 2)
                half_logarithms++;
            sixteenths += 64 * GFG_MAX(length - 1, 0) / GFG_MAX(half_logarithms, 4);
        }
    return (int)(sixteenths / 16);
}
