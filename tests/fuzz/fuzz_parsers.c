/* libFuzzer's target. The first byte picks a parser, the second a small field, and the rest is
 * text. */
#include <string.h>

#include "api/options.h"
#include "core/names.h"
#include "curve/place.h"
#include "emit/manifest.h"
#include "flow/route_log.h"
#include "plan/plan_text.h"
#include "proof/verdict.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    const uint8_t *data;
    size_t size;
} input;

static volatile sig_atomic_t stop;

/* Searching for the modulus of a large field is slow, and is not parsing. */
static void stop_at_modulus(void *user, const char *step) {
    (void)user;
    stop = gfg_starts_with(step, "finding");
}

static void verify(gfg_ctx *ctx, gfg_text text, int choice) {
    const bool masked = choice % 4 == 3;
    gfg_claim claim = {
        .core = gfg_plain_core("m", gfg_field_parse(ctx, choice % 4 == 1 ? "3^1" : "2^1", NULL)),
        .probing = masked};
    claim.core.timing = gfg_timing_of(choice % 4 == 2);
    claim.core.protection = (gfg_protection){1 + masked, masked};
    gfg_judge(gfg_json_own(ctx, json_object()), &claim, gfg_blif_parse(text, (gfg_boxes){0}));
}

static void parse(gfg_ctx *ctx, void *argument) {
    static const char *const fields[] = {"2^8", "3^5", "4^3", "9^2"};
    const input *in = argument;
    gfg_text text = gfg_text_new(ctx);
    gfg_append(&text, (const char *)in->data + 2, in->size - 2);
    const char *name = fields[in->data[1] % GFG_LENGTH(fields)];
    const gfg_field field = gfg_field_parse(ctx, name, NULL);
    const char *second_line = strchr(text.at, '\n');
    /* A seed starts with the digit of its case. */
    switch ((in->data[0] ^ '0') % 11) {
    case 0:
        gfg_field_parse(ctx, name, text.at);
        break;
    case 1:
        gfg_element_hex(&field, gfg_element_parse(&field, text.at));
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
        gfg_box_plain_gates(&(gfg_boxes){0}, text);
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
