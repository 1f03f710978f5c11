/* Help, the man page and bash completion, all from the option table. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "algebra/field/field_name.h"
#include "algebra/prime/prime_name.h"
#include "app/api/gfgen.h"
#include "app/cli/cli.h"

static const char tagline[] = "a generator of finite-field multiplier hardware";
static const char statuses[] = "0 done, 1 a check or a tool failed, 2 bad input.";

enum {
    USUAL_WIDTH = 80,
    LEAST_WIDTH = 30,
    OPTION_COLUMN = 26,
    SHORT_INDENT = 6,
    COMMAND_COLUMN = 12,
    MOST_TEXT = 1024
};

/* COLUMNS comes first, so that a user can also set the width in a pipe. */
static int width_of(FILE *stream) {
    const char *given = getenv("COLUMNS");
    int width = given ? gfg_read_number(&given) : 0;
    struct winsize window;
    if (width <= 0 && ioctl(fileno(stream), TIOCGWINSZ, &window) == 0)
        width = window.ws_col;
    return width <= 0 ? USUAL_WIDTH : GFG_MAX(width, LEAST_WIDTH);
}

/* The cursor is at `column`, and further lines start at `indent`. A line ends at a space or after a
 * |, unless it has neither. Returns the column where the text ends. */
static int print_wrapped(FILE *stream, const char *text, int column, int indent) {
    for (const int width = width_of(stream);; column = fprintf(stream, "\n%*s", indent, "") - 1) {
        const int room = width - column;
        int length = (int)strnlen(text, (size_t)room);
        while (length && text[length] && text[length] != ' ' && text[length - 1] != '|')
            length--;
        length = length ? length : room;
        column += fprintf(stream, "%.*s", length, text);
        text += length + (text[length] == ' ');
        if (!*text)
            return column;
    }
}

static void print_paragraph(FILE *stream, int indent, const char *format, ...) GFG_PRINTF(3, 4);

static void print_paragraph(FILE *stream, int indent, const char *format, ...) {
    char text[MOST_TEXT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    print_wrapped(stream, text, 0, indent);
    fputc('\n', stream);
}

void print_overview(FILE *stream) {
    print_paragraph(stream, 0, "gfgen: %s", tagline);
    fprintf(stream, "\nUsage: gfgen COMMAND [options]\n\n");
    for (int c = 0; c < GFG_COMMAND_COUNT; c++)
        print_paragraph(stream, COMMAND_COLUMN, "  %-10s%s", gfg_commands[c].name,
                        gfg_commands[c].summary);
    fputc('\n', stream);
    print_paragraph(stream, 2, "Example: gfgen generate %s", gfg_commands[GFG_GENERATE].example);
    fputc('\n', stream);
    print_paragraph(stream, 0, "Run gfgen COMMAND --help for its options, or gfgen --version.");
    print_paragraph(stream, 2, "Exit status: %s", statuses);
}

static const char *details_of(char text[MOST_TEXT], const gfg_option *option) {
    int length = snprintf(text, MOST_TEXT, "%s", option->help);
    if (gfg_option_is_choice(option) && !strstr(option->help, "(default"))
        length += snprintf(text + length, (size_t)(MOST_TEXT - length), " (default: %.*s)",
                           (int)strcspn(option->value, "|"), option->value);
    if (option->most)
        snprintf(text + length, (size_t)(MOST_TEXT - length), "; %d to %d", option->least,
                 option->most);
    return text;
}

/* What it takes, with any other words for its choices. */
static const char *values_of(char text[MOST_TEXT], const gfg_option *option) {
    int length = snprintf(text, MOST_TEXT, "%s", option->value ? option->value : "");
    for (const gfg_alias *alias = gfg_aliases; alias->name; alias++)
        if (gfg_alias_applies(alias, option))
            length += snprintf(text + length, (size_t)(MOST_TEXT - length), "|%s", alias->name);
    return text;
}

/* Its help starts beside it if there is room, and otherwise below. */
static void print_option(const gfg_option *o) {
    char text[MOST_TEXT];
    const int indent = width_of(stdout) < USUAL_WIDTH ? SHORT_INDENT : OPTION_COLUMN;
    snprintf(text, sizeof text, "  %s--%s%s%s",
             o->letter ? (const char[]){'-', o->letter, ',', ' ', 0} : "", o->name,
             o->value ? " " : "", values_of((char[MOST_TEXT]){0}, o));
    const int column = print_wrapped(stdout, text, 0, SHORT_INDENT + 2);
    const bool is_beside = column + 2 <= indent && column == (int)strlen(text);
    printf("%s%*s", is_beside ? "" : "\n", is_beside ? indent - column : indent, "");
    print_wrapped(stdout, details_of(text, o), indent, indent);
    putchar('\n');
}

void print_help(gfg_command_id command) {
    const gfg_command *c = &gfg_commands[command];
    const bool is_grouped = command == GFG_GENERATE;
    print_paragraph(stdout, SHORT_INDENT, "Usage: gfgen %s %s [options]", c->name, c->usage);
    putchar('\n');
    print_paragraph(stdout, 0, "%s.", c->summary);
    for (gfg_option_group group = 0; group < (is_grouped ? GFG_OPTION_GROUPS : 1); group++) {
        printf("\n%s:\n", is_grouped ? gfg_option_headings[group] : "Options");
        for (const gfg_option *o = gfg_options; o < gfg_options + gfg_option_count; o++)
            if (gfg_option_applies(o, command) && (!is_grouped || o->group == group))
                print_option(o);
    }
    printf("\nExample:\n");
    print_paragraph(stdout, SHORT_INDENT, "  gfgen %s %s", c->name, c->example);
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
        printf("\\fR \\fI%s\\fR\n", values_of((char[MOST_TEXT]){0}, o));
        puts(details_of((char[MOST_TEXT]){0}, o));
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
