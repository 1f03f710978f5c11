/* No verdict on a user's file rests on one reading of it.
 *
 * The second is slang's. Without that, it is Yosys's of the files as check/verify/spelling.h
 * rewrites them, and Verilator then simulates them too. */
#ifndef GFG_CHECK_VERIFY_SECOND_READER_H
#define GFG_CHECK_VERIFY_SECOND_READER_H

#include "check/verify/parse.h"
#include "check/verify/report.h"

/* A first verdict, and all that it came from. */
typedef struct {
    gfg_report report;
    gfg_sources *sources;
    gfg_reader wanted; /* By the user. */
    gfg_reading reading;
    gfg_finding finding;
    const gfg_interface *stored; /* That of a folder's core, or NULL. */
    bool has_checksums;          /* Without them, an edit of that folder does not show. */
} gfg_confirmation;

typedef struct {
    gfg_sources *sources; /* Its own, as a preprocessor numbers the lines of each view anew. */
    gfg_reading reading;
    const char *failure; /* Why there is no reading, or NULL. */
} gfg_rereading;

gfg_rereading gfg_read_again(const gfg_sources *sources, gfg_parsing how,
                             const struct gfg_port_widths *spelled_with);
gfg_finding gfg_judge_again(const gfg_confirmation *c, const gfg_rereading *again);

typedef struct {
    const char *absence; /* Why slang is not the second reader, or NULL. */
    bool needs_verilator;
    gfg_rereading slang;
} gfg_second_reader;

/* Has slang read the files if it can, and reports the readers. */
gfg_second_reader gfg_second_reader_for(const gfg_confirmation *c);
/* Fails as "not proved", unless the second reading is proved too, or wrong on the same operands. */
void gfg_require_agreement(const gfg_confirmation *c, const gfg_second_reader *second);

#endif
