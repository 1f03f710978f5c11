/* Help, the man page and bash completion, all from the option table. */
#include <string.h>

#include "api/gfgen.h"
#include "cli/cli.h"
#include "field/field_name.h"
#include "prime/prime_field.h"

static const char tagline[] = "a generator of finite-field multiplier hardware";
static const char statuses[] = "0 done, 1 a check or a tool failed, 2 bad input.";

void print_overview(FILE *stream) {
    fprintf(stream, "gfgen: %s\n\nUsage: gfgen COMMAND [options]\n\n", tagline);
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        fprintf(stream, "  %-10s%s\n", gfg_commands[c].name, gfg_commands[c].summary);
    fprintf(stream,
            "\nExample: gfgen generate %s\n\nRun gfgen COMMAND --help for its options, or gfgen "
            "--version.\nExit status: %s\n",
            gfg_commands[GFG_GENERATE].example, statuses);
}

static void print_details(const gfg_option *option) {
    printf("%s", option->help);
    if (gfg_option_is_choice(option))
        printf(" (default: %.*s)", (int)strcspn(option->value, "|"), option->value);
    if (option->most)
        printf("; %d to %d", option->least, option->most);
    printf("\n");
}

void print_help(gfg_command_id command) {
    const gfg_command *c = &gfg_commands[command];
    printf("Usage: gfgen %s %s [options]\n\n%s.\n\nOptions:\n", c->name, c->usage, c->summary);
    for (const gfg_option *o = gfg_options; o < gfg_options + gfg_option_count; o++) {
        if (!gfg_option_applies(o, command))
            continue;
        printf("  ");
        if (o->letter)
            printf("-%c, ", o->letter);
        printf("--%s%s%s\n      ", o->name, o->value ? " " : "", o->value ? o->value : "");
        print_details(o);
    }
    printf("\nExample:\n  gfgen %s %s\n", c->name, c->example);
}

/* In roff, a plain hyphen may be set as a dash that a shell does not accept. */
static void print_roff(const char *text) {
    for (; *text; text++)
        printf("%s%c", *text == '-' ? "\\" : "", *text);
}

static void print_man_command(gfg_command_id command) {
    const gfg_command *c = &gfg_commands[command];
    printf(".SS gfgen %s ", c->name);
    print_roff(c->usage);
    printf("\n%s. For example:\n.PP\n.nf\ngfgen %s ", c->summary, c->name);
    print_roff(c->example);
    printf("\n.fi\n");
    for (const gfg_option *o = gfg_options; o < gfg_options + gfg_option_count; o++) {
        if (!gfg_option_applies(o, command))
            continue;
        printf(".TP\n\\fB");
        if (o->letter)
            printf("\\-%c, ", o->letter);
        print_roff("--");
        print_roff(o->name);
        printf("\\fR \\fI%s\\fR\n", o->value ? o->value : "");
        print_details(o);
    }
}

void print_man_page(void) {
    printf(".TH GFGEN 1 \"\" \"gfgen %s\"\n.SH NAME\ngfgen \\- %s\n.SH SYNOPSIS\n.B gfgen\n.I "
           "command\n[options]\n.SH COMMANDS\n",
           gfg_version(), tagline);
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        print_man_command((gfg_command_id)c);
    printf(
        ".SH ENVIRONMENT\nYOSYS, VERILATOR, IVERILOG, VVP, NEXTPNR_ICE40 and NEXTPNR_ECP5 each "
        "name a tool to use\n"
        "in place of the one on PATH. Tools run in a folder under TMPDIR.\n.SH EXIT STATUS\n%s\n",
        statuses);
}

static void print_values(const gfg_option *option) {
    for (const char *at = option->value; gfg_option_is_choice(option) && *at; at++)
        putchar(*at == '|' ? ' ' : *at);
    for (const gfg_alias *alias = gfg_aliases; alias->name; alias++)
        if (gfg_alias_applies(alias, option))
            printf(" %s", alias->name);
    for (int i = 0; gfg_equal(option->name, "field") && i < gfg_field_name_count; i++)
        printf(" %s", gfg_field_names[i].name);
    for (int i = 0; gfg_equal(option->name, "field") && i < gfg_prime_name_count; i++)
        printf(" %s", gfg_prime_names[i].name);
}

/* Bash splits --field=aes into three words. */
void print_completion(void) {
    printf("# bash completion for gfgen\n_gfgen() {\n"
           "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} "
           "words=\n"
           "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
           "    [[ $current == = ]] && current=\n"
           "    if ((COMP_CWORD == 1)); then\n        words='--help --version");
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        printf(" %s", gfg_commands[c].name);
    printf("'\n    else\n        case \"${COMP_WORDS[1]} $previous $current\" in\n");
    for (gfg_command_id c = 0; c < GFG_COMMAND_COUNT; c++) {
        for (const gfg_option *o = gfg_options; o < gfg_options + gfg_option_count; o++) {
            if (!gfg_option_applies(o, c) ||
                (!gfg_option_is_choice(o) && !gfg_equal(o->name, "field")))
                continue;
            printf("        '%s --%s '*) words='", gfg_commands[c].name, o->name);
            print_values(o);
            printf("' ;;\n");
        }
        printf("        '%s '*' -'*) words='", gfg_commands[c].name);
        for (const gfg_option *o = gfg_options; o < gfg_options + gfg_option_count; o++)
            if (gfg_option_applies(o, c))
                printf(" --%s", o->name);
        printf("' ;;\n");
    }
    printf("        esac\n    fi\n    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- "
           "\"$current\")\n}\n"
           "complete -o default -F _gfgen gfgen\n");
}
