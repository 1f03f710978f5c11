#include "app/api/options.h"

#include <string.h>

#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "base/text.h"
#include "hardware/delay.h"

int gfg_command_find(const char *name) {
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        if (gfg_equal(gfg_commands[c].name, name))
            return c;
    return -1;
}

bool gfg_option_applies(const gfg_option *option, gfg_command_id command) {
    return option->commands >> command & 1;
}

bool gfg_option_is_choice(const gfg_option *option) {
    return option->value && strchr(option->value, '|');
}

bool gfg_alias_applies(const gfg_alias *alias, const gfg_option *option) {
    return gfg_equal(alias->option, option->name) && alias->commands & option->commands;
}

int gfg_option_find(gfg_command_id command, const char *name) {
    for (int i = 0; i < gfg_option_count; i++)
        if (gfg_option_applies(&gfg_options[i], command) && gfg_equal(gfg_options[i].name, name))
            return i;
    return -1;
}

gfg_command_id gfg_command_named(gfg_ctx *ctx, const char *name) {
    const int found = gfg_command_find(name);
    if (found >= 0)
        return (gfg_command_id)found;
    gfg_suggestion s = {.typed = name};
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        gfg_consider(&s, gfg_commands[c].name);
    gfg_reject(ctx, "unknown command \"%s\".\n%sRun gfgen --help for the list.",
               gfg_excerpt(ctx, name), gfg_did_you_mean(ctx, s, "", " "));
}

int gfg_option_named(gfg_ctx *ctx, gfg_command_id command, const char *name) {
    const int found = gfg_option_find(command, name);
    if (found >= 0)
        return found;
    for (gfg_command_id other = 0; other < GFG_COMMAND_COUNT; other++)
        if (gfg_option_find(other, name) >= 0)
            gfg_reject(ctx,
                       "unknown option --%s for %s.\nIt belongs to gfgen %s. Run gfgen %s --help "
                       "for the list.",
                       name, gfg_commands[command].name, gfg_commands[other].name,
                       gfg_commands[command].name);
    gfg_suggestion s = {.typed = name};
    for (int i = 0; i < gfg_option_count; i++)
        if (gfg_option_applies(&gfg_options[i], command))
            gfg_consider(&s, gfg_options[i].name);
    gfg_reject(ctx, "unknown option --%s for %s.\n%sRun gfgen %s --help for the list.",
               gfg_excerpt(ctx, name), gfg_commands[command].name,
               gfg_did_you_mean(ctx, s, "--", " "), gfg_commands[command].name);
}

static gfg_value read_choice(gfg_ctx *ctx, const gfg_option *option, const char *typed) {
    gfg_suggestion s = {.typed = typed};
    const char *used = NULL, *all = option->value;
    for (const gfg_alias *alias = gfg_aliases; alias->name; alias++) {
        if (!gfg_alias_applies(alias, option))
            continue;
        gfg_consider(&s, alias->name);
        all = gfg_format(ctx, "%s|%s", all, alias->name);
        used = gfg_equal(alias->name, typed) ? alias->name : used;
        typed = gfg_equal(alias->name, typed) ? alias->choice : typed;
    }
    int position = 0;
    for (const char *at = option->value; *at; at += *at == '|', position++) {
        const char *choice = gfg_format(ctx, "%.*s", (int)strcspn(at, "|"), at);
        if (gfg_equal(choice, typed))
            return (gfg_value){.text = choice, position, used};
        gfg_consider(&s, choice);
        at += strlen(choice);
    }
    const char *hint = gfg_equal(option->name, "operation") && gfg_starts_with(typed, "div")
                           ? "For a / b, write --formula 'c = a / b'."
                           : gfg_did_you_mean(ctx, s, "", "");
    gfg_reject(ctx, "--%s takes %s, not \"%s\".%s%s", option->name, all, gfg_excerpt(ctx, typed),
               *hint ? "\n" : "", hint);
}

static gfg_value read_choices(gfg_ctx *ctx, const gfg_option *option, const char *typed) {
    gfg_value value = {0};
    do {
        const int length = (int)strcspn(typed, ", ");
        value.text = read_choice(ctx, option, gfg_format(ctx, "%.*s", length, typed)).text;
        GFG_PUSH(ctx, value.all, value.text);
        typed += length;
    } while (*(typed += strspn(typed, ", ")));
    return value;
}

static gfg_value read_number(gfg_ctx *ctx, const gfg_option *option, const char *what,
                             const char *typed) {
    gfg_bits bits;
    const int value = gfg_typed_number(&bits, ctx, what, gfg_ungrouped(ctx, typed), 10)
                          ? gfg_bits_value(bits)
                          : -1;
    if (value < option->least || value > option->most)
        gfg_reject(ctx, "%s takes a whole number from %d to %d, not \"%s\".", what, option->least,
                   option->most, gfg_excerpt(ctx, typed));
    return (gfg_value){.text = gfg_format(ctx, "%d", value), value};
}

/* Its number is in kHz, rounded up. */
static gfg_value read_rate(gfg_ctx *ctx, const gfg_option *option, const char *what,
                           const char *typed) {
    const char *at = typed;
    const int whole = gfg_read_number(&at);
    int64_t khz = 1000 * (int64_t)whole;
    const int grouped = gfg_read_number(&(const char *){gfg_ungrouped(ctx, typed)});
    if (grouped != whole && grouped <= option->most && !strchr(typed, '.'))
        gfg_reject(ctx, "%s %s may mean %d, or %d.%.3s with a decimal comma.\nWrite one of those.",
                   what, gfg_excerpt(ctx, typed), grouped, whole, at + 1);
    if (grouped != whole && strchr(typed, '.'))
        return read_rate(ctx, option, what, gfg_ungrouped(ctx, typed));
    if (gfg_skip(&at, ".") || gfg_skip(&at, ",")) {
        bool has_more = false;
        for (int weight = 100; *at >= '0' && *at <= '9'; at++, weight /= 10) {
            khz += (int64_t)weight * (*at - '0');
            has_more |= !weight && *at != '0';
        }
        khz += has_more;
    }
    at += *at == ' ';
    gfg_skip(&at, "mhz");
    if (*at || whole < option->least || khz > 1000 * (int64_t)option->most)
        gfg_reject(ctx, "%s takes a number from %d to %d, such as 200 or 156.25, not \"%s\".", what,
                   option->least, option->most, gfg_excerpt(ctx, typed));
    return (gfg_value){.text = gfg_in_mhz(ctx, (int)khz), (int)khz};
}

gfg_value gfg_option_read(gfg_ctx *ctx, const gfg_option *option, const char *text) {
    const char *what = gfg_format(ctx, "--%s", option->name);
    if (!option->value && text)
        gfg_reject(ctx, "%s takes no value.", what);
    if (!option->value)
        return (gfg_value){.text = "", 1};
    if (!text || !*text)
        gfg_reject(ctx, "%s needs a value: %s %s.", what, what, option->value);
    if (strnlen(text, GFG_MAX_TEXT + 1) > GFG_MAX_TEXT)
        gfg_reject(ctx, "%s is longer than the limit of %d bytes.", what, GFG_MAX_TEXT);
    if (option->accumulates)
        return read_choices(ctx, option, gfg_typed(ctx, what, text));
    if (gfg_option_is_choice(option))
        return read_choice(ctx, option, gfg_typed(ctx, what, text));
    if (gfg_equal(option->value, "MHZ"))
        return read_rate(ctx, option, what, gfg_typed(ctx, what, text));
    if (gfg_equal(option->value, "N"))
        return read_number(ctx, option, what, gfg_typed(ctx, what, text));
    return (gfg_value){.text = gfg_format(ctx, "%s", text), 0};
}
