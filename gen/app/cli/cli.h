/* The program. Only this folder prints or exits. */
#ifndef GFG_APP_CLI_CLI_H
#define GFG_APP_CLI_CLI_H

#include <stdio.h>

#include "app/api/options.h"
#include "base/json.h"

void print_overview(FILE *stream);
void print_help(gfg_command_id command);
void print_man_page(void);
void print_completion(void);

/* Each prints a command's result for people. */
void show_generate(const json_t *result);
void show_sim(const json_t *result);
void show_synth(const json_t *result);
void show_verify(const json_t *result);
void show_plan(const json_t *result);
void show_compare(const json_t *result);
void show_mul(const json_t *result);
/* From the result so far of compare --frontier. show_compare then only ends the table. */
void show_last_shape(const json_t *result);

/* Prints an array of numbers with commas, and returns the number of characters. */
int show_list(const json_t *numbers);
/* As gfg_field_phrase words it. */
void show_field(const json_t *result);

#endif
