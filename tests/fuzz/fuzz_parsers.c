/* libFuzzer's target. The first byte picks a parser, the second a small field, and the rest is
 * text. */
#include <stdlib.h>
#include <string.h>

#include "algebra/curve/curve_text.h"
#include "algebra/curve/place.h"
#include "algebra/prime/prime_name.h"
#include "app/api/options.h"
#include "check/verify/outline.h"
#include "check/verify/runaway.h"
#include "check/verify/spelling.h"
#include "check/verify/verify.h"
#include "flow/liberty.h"
#include "flow/route_log.h"
#include "gates/plan/plan_text.h"
#include "output/manifest.h"
#include "spec/arithmetic.h"
#include "spec/derive/derive.h"
#include "spec/derive/forms.h"
#include "spec/derive/text.h"
#include "spec/language/parse.h"
#include "spec/listed_basis.h"
#include "spec/names.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    const uint8_t *data;
    size_t size;
} input;

/* A file that includes itself. */
static gfg_text included_cells(gfg_ctx *ctx, const char *path) {
    gfg_text text = gfg_text_new(ctx);
    gfg_print(&text, "area : 1; include_file (%s);", path);
    return text;
}

static volatile sig_atomic_t stop;

/* Searching for the modulus of a large field is slow, and is not parsing. */
static void stop_at_modulus(void *user, const char *step) {
    (void)user;
    stop = gfg_starts_with(step, "finding");
}

/* A few lines can declare wires or tables that take long to build, which is not a fault. */
static bool is_small(const gfg_rtl *rtl) {
    int64_t size = 0, instances = 0;
    for (const gfg_rtl_module *m = rtl->modules.at; m < rtl->modules.at + rtl->modules.len; m++) {
        size += m->bits;
        for (int i = 0; i < m->memories.len; i++)
            size += (int64_t)m->memories.at[i].size * (m->memories.at[i].width + 1);
        for (int i = 0; i < m->cells.len; i++) {
            const gfg_rtl_module *inner = gfg_rtl_module_find(rtl, m->cells.at[i].type);
            instances += !inner ? 0 : inner > m ? 1 : 100;
            for (int k = 0; k < m->cells.at[i].items.len; k++)
                size += m->cells.at[i].items.at[k].bits.len;
        }
    }
    return size < 200 && instances < 8;
}

static void verify(gfg_ctx *ctx, gfg_text text, int choice) {
    enum { FOREIGN, TERNARY, PIPELINE, MASKED, CLOCKED, WORDS, KINDS };
    const int kind = choice % KINDS;
    gfg_core core = gfg_plain_core(gfg_field_parse(ctx, kind == TERNARY ? "3^1" : "2^1", NULL));
    core.protection.shares = 1 + (kind == MASKED);
    const gfg_shape shape = {.stages = kind == PIPELINE || kind == CLOCKED};
    core = kind == WORDS ? gfg_plain_prime_core(gfg_standard_prime_field(ctx, gfg_big_of(3), 1))
                         : core;
    gfg_claim claim =
        gfg_claim_of("m", &core, &shape, (gfg_outcome){.random_bits = kind == MASKED});
    claim.is_generated = kind != FOREIGN && kind != CLOCKED;
    gfg_parsed parsed = {.rtl = gfg_rtl_parse(text)};
    parsed.top = parsed.rtl.modules.at;
    if (parsed.top && is_small(&parsed.rtl))
        gfg_judge(&claim, &parsed);
}

static void outline(gfg_text text) {
    gfg_source source = {"m.v", "m.v", text, ""};
    const gfg_sources sources = {.workspace.ctx = text.ctx, .all = {&source, 1, 0}};
    gfg_tokens tokens = {0};
    gfg_tokenize(&tokens, text, 0);
    gfg_outline_of(text.ctx, gfg_tokens_under(text.ctx, tokens, "m"));
    gfg_port_widths ports = {gfg_table_new(text.ctx), {(int[]){8}, 1, 0}};
    gfg_table_intern(&ports.index, "u", strlen("u"), 0);
    gfg_table_intern(&ports.index, "u 1", strlen("u 1"), 0);
    gfg_spelled_out(text, &ports);
    gfg_runaway_suspects(&sources);
    gfg_first_live_comment(&sources);
}

/* The text is a formula, or the lines of a derivation. What gfgen derives itself must hold, also
 * once it has been written and read. */
static void derive(gfg_field field, gfg_text text, bool on_integers, bool as_lines) {
    gfg_ctx *ctx = text.ctx;
    gfg_core core = on_integers
                        ? gfg_plain_prime_core(gfg_standard_prime_field(ctx, gfg_big_of(257), 2))
                        : gfg_plain_core(field);
    gfg_text source = gfg_text_new(ctx);
    gfg_print(&source, "y = a * b + a");
    core =
        gfg_core_of_formula(core, gfg_parse_formula(&core, as_lines ? source : text, "m.gf", NULL));
    if (core.formula->values.len > 500)
        return;
    gfg_names lines =
        as_lines ? (gfg_names){0}
                 : gfg_derivation_lines(
                       &core, gfg_derive(&core, (gfg_derive_options){text.len % 2, !on_integers}));
    for (char *line = strtok(text.at, "\n"); as_lines && line; line = strtok(NULL, "\n"))
        GFG_PUSH(ctx, lines, line);
    const gfg_derivation *read = gfg_derivation_of_lines(&core, lines);
    if (!(read && gfg_derivation_holds(&core, read)) && !as_lines)
        abort();
}

static void parse(gfg_ctx *ctx, void *argument) {
    static const char *const fields[] = {"2^8", "3^5", "4^3", "9^2"};
    const input *in = argument;
    gfg_text text = gfg_text_new(ctx);
    gfg_append(&text, (const char *)in->data + 2, in->size - 2);
    const char *name = fields[in->data[1] % GFG_LENGTH(fields)];
    const gfg_field field = gfg_field_parse(ctx, name, NULL);
    const char *second_line = strchr(text.at, '\n');
    /* A seed starts with the digit of its case, or with a space or a ! for the last two. */
    switch ((in->data[0] ^ '0') % 18) {
    case 0:
        gfg_ring_parse(ctx, in->data[1] / GFG_LENGTH(fields) % 2 ? "512^2" : name, text.at,
                       in->data[1] >> 7);
        break;
    case 1:
        gfg_element_hex(&field, gfg_values_parse(&field, "the operand", text.at, 1, field.n));
        break;
    case 2:
        gfg_curve_parse(field.fq, text.at);
        break;
    case 3:
        gfg_place_text(gfg_place_parse(field.fq, "--place-q", text.at));
        break;
    case 4:
        gfg_plan_parse(&(gfg_plan){.over = field.fq},
                       gfg_format(ctx, "%.*s", (int)strcspn(text.at, "\n"), text.at), second_line);
        break;
    case 5:
        gfg_option_read(ctx, &gfg_options[in->data[1] % gfg_option_count], text.at);
        gfg_check_name(ctx, text.at);
        gfg_option_named(ctx, GFG_GENERATE, text.at);
        break;
    case 6:
        verify(ctx, text, in->data[1]);
        break;
    case 7:
        ctx->progress = stop_at_modulus;
        gfg_manifest_parse(text, "m.json", "m");
        break;
    case 9:
        gfg_routing_so_far(ctx, text.at);
        break;
    case 10:
        gfg_box_plain_gates(&(gfg_boxes){0}, text, "m.v");
        break;
    case 11:
        gfg_basis_parse(&field, text, "basis.txt");
        break;
    case 13:
        gfg_worked_out_field(ctx, text.at);
        gfg_prime_field_parse(&(gfg_prime_field){0}, ctx,
                              gfg_format(ctx, "%.*s", (int)strcspn(text.at, "\n"), text.at),
                              second_line, in->data[1] % 2);
        break;
    case 14: {
        const gfg_core core =
            gfg_plain_prime_core(gfg_standard_prime_field(ctx, gfg_big_of(257), 2));
        gfg_on_integers.parse(&core, "the operand", text.at, 1, 2);
        break;
    }
    case 15: {
        gfg_library library = {.ctx = ctx};
        gfg_liberty_parse(&library, text, "cells.lib", included_cells);
        gfg_library_text(&library);
        break;
    }
    case 16:
    case 17:
        derive(field, text, in->data[1] / GFG_LENGTH(fields) % 2, in->data[0] % 2);
        break;
    case 12:
        outline(text);
        break;
    default:
        ctx->progress = stop_at_modulus;
        gfg_field_parse(ctx, text.at, NULL);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static gfg_ctx ctx = {.interrupt = &stop};
    if (size >= 2)
        gfg_try(&ctx, parse, &(input){data, size});
    stop = 0;
    ctx.notes[0] = '\0';
    ctx.progress = NULL;
    gfg_release(&ctx, 0);
    return 0;
}
