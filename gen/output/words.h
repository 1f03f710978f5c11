/* The Verilog and the manifest of a design over a large prime. */
#ifndef GFG_OUTPUT_WORDS_H
#define GFG_OUTPUT_WORDS_H

#include "output/comments.h"
#include "search/word_design.h"

gfg_description gfg_word_description(const gfg_word_design *design);
/* The file of one of the modules that gfg_tops_of lists. */
gfg_text gfg_word_verilog(const gfg_word_design *design, int top, const char *command);
json_t *gfg_word_manifest(const gfg_word_design *design);
/* The keys that name the field, and what the core computes there. */
void gfg_describe_words(json_t *object, const gfg_word_core *core);
/* How many such cores the LUTs and the DSP blocks of the device's part hold. */
int gfg_cores_in_part(const gfg_word_design *design);

#endif
