/* The commands and their options. Parsing, help, the man page and completion all read these tables.
 */
#ifndef GFG_APP_API_OPTIONS_H
#define GFG_APP_API_OPTIONS_H

#include "base/files.h"

typedef enum {
    GFG_GENERATE,
    GFG_SIM,
    GFG_SYNTH,
    GFG_VERIFY,
    GFG_PLAN,
    GFG_COMPARE,
    GFG_MULTIPLY,
    GFG_COMMAND_COUNT
} gfg_command_id;

typedef struct {
    const char *name, *usage, *summary, *example;
    int least_arguments, most_arguments;
} gfg_command;

/* The headings of the options of generate, in the order of its help. */
typedef enum {
    GFG_COMMON_OPTIONS,
    GFG_CORE_OPTIONS,
    GFG_CLOCK_OPTIONS,
    GFG_SIZE_OPTIONS,
    GFG_MASK_OPTIONS,
    GFG_CURVE_OPTIONS,
    GFG_RUN_OPTIONS,
    GFG_OPTION_GROUPS
} gfg_option_group;

typedef struct {
    const char *name;
    uint64_t commands; /* A bit for each command that takes it. */
    const char
        *value; /* NULL for a flag, "a|b" for a choice, "N" for a number, or a placeholder. */
    const char *help;
    int least, most; /* A number's range. */
    gfg_option_group group;
    char letter;
    bool accumulates; /* A choice that may be given several times, or as a list. */
    bool repeats;     /* A text that may be given several times. */
} gfg_option;

/* Another word for one of a choice's values. */
typedef struct {
    const char *option, *name, *choice;
    uint64_t commands;
} gfg_alias;

extern const gfg_command gfg_commands[GFG_COMMAND_COUNT];
extern const char *const gfg_option_headings[GFG_OPTION_GROUPS];
extern const gfg_option gfg_options[];
extern const int gfg_option_count;
extern const gfg_alias gfg_aliases[]; /* Ends with a NULL name. */

/* Both return -1 if there is none. */
int gfg_command_find(const char *name);
int gfg_option_find(gfg_command_id command, const char *name);
bool gfg_option_applies(const gfg_option *option, gfg_command_id command);
bool gfg_option_is_choice(const gfg_option *option);
bool gfg_alias_applies(const gfg_alias *alias, const gfg_option *option);

/* These reject an unknown word, and suggest the nearest. */
gfg_command_id gfg_command_named(gfg_ctx *ctx, const char *name);
int gfg_option_named(gfg_ctx *ctx, gfg_command_id command, const char *name);

typedef struct {
    const char *text;  /* NULL if the option was not given. A choice is spelled as in the table. */
    int number;        /* A number's value, or a single choice's position. */
    const char *alias; /* The other word that named a choice, or NULL. */
    gfg_names all;     /* Each text, if the option repeats or accumulates. */
} gfg_value;

/* Checks a value against the table. */
gfg_value gfg_option_read(gfg_ctx *ctx, const gfg_option *option, const char *text);

#endif
