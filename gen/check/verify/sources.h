/* The user's Verilog, copied into a workspace under plain names, with all that it includes.
 *
 * The tools then need no path of the user's, and those in a sandbox find every file. */
#ifndef GFG_CHECK_VERIFY_SOURCES_H
#define GFG_CHECK_VERIFY_SOURCES_H

#include "flow/workspace.h"

/* A module that only instantiates the user's, with its parameters. */
#define GFG_WRAPPER "gfgen_top"
/* What a preprocessor makes of all the files. */
#define GFG_EXPANDED "gfgen_expanded.v"

/* A macro or a parameter. */
typedef struct {
    const char *name, *value;
} gfg_definition;

typedef GFG_VEC(gfg_definition) gfg_definitions;

typedef struct {
    gfg_names files, include_folders;
    gfg_definitions macros, parameters;
} gfg_project;

typedef struct {
    const char *path; /* As the user would write it. */
    const char *copy;
    gfg_text text;
    const char *checksum; /* Of the file as it is, or "" if a carriage return may hide an edit. */
} gfg_source;

typedef struct {
    const char *path; /* NULL if it is not in a file of the user's. */
    int file, line;   /* The file is an index among the sources. */
} gfg_location;

typedef struct {
    gfg_workspace workspace;
    const gfg_project *project;
    GFG_VEC(gfg_source) all; /* The project's files come first. */
    gfg_names links;         /* To folders, for an include whose name a macro builds. */
    gfg_names missing;       /* Each include that is nowhere, as "FILE:LINE includes NAME". */
    GFG_VEC(gfg_location) expanded; /* For each line of GFG_EXPANDED. */
    bool is_as_generated;           /* gfgen wrote them, so every tool reads them alike. */
    /* If not NULL, a reader gets the files as check/verify/spelling.h rewrites them. */
    const struct gfg_port_widths *spelled_with;
} gfg_sources;

/* Rejects a file that cannot be read, or is not text. */
gfg_sources gfg_sources_load(gfg_workspace workspace, const gfg_project *project);

/* Learns from the marks in a preprocessor's output where each line came from. */
void gfg_sources_follow(gfg_sources *sources, gfg_text expanded);

/* From a tool's "COPY:LINE", with anything after it. */
gfg_location gfg_sources_locate(const gfg_sources *sources, const char *place);
/* The reverse of that. */
const char *gfg_sources_place(const gfg_sources *sources, int file, int line);
/* "MODULE #(.NAME(VALUE), ...)" */
const char *gfg_sources_instance(const gfg_sources *sources, const char *module);

#endif
