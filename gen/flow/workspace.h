/* Running outside tools.
 *
 * A tool runs in a private folder, on copies with plain names, so no path of the user's ever
 * reaches a script or a makefile. It starts from an argument vector, in a process group of its own,
 * and the whole group ends when it does or when the job is interrupted. */
#ifndef GFG_FLOW_WORKSPACE_H
#define GFG_FLOW_WORKSPACE_H

#include "base/writing.h"

typedef enum {
    GFG_YOSYS,
    GFG_VERILATOR,
    GFG_IVERILOG,
    GFG_VVP,
    GFG_NEXTPNR_ICE40,
    GFG_NEXTPNR_ECP5,
    GFG_GUNZIP
} gfg_tool;

/* The tool's absolute path, from its environment variable or from PATH. NULL if it is missing. */
const char *gfg_tool_find(gfg_ctx *ctx, gfg_tool tool);
/* PyPI's Yosys, from PATH or from beside the running program, where scripts/demo.sh puts it. NULL
 * if it is missing, or the user chose a Yosys. */
const char *gfg_yosys_with_slang(gfg_ctx *ctx);
/* Fails, with the command that installs it, if it is missing. */
const char *gfg_tool_path(gfg_ctx *ctx, gfg_tool tool);

typedef struct {
    gfg_ctx *ctx;
    const char *scratch;
    const char *folder; /* Where logs are kept, or NULL. */
    /* If not 0, a tool gets this much processor time before SIGKILL, and memory in proportion. */
    int seconds;
} gfg_workspace;

gfg_workspace gfg_workspace_new(gfg_ctx *ctx, const char *folder);
void gfg_workspace_put(const gfg_workspace *w, const char *name, gfg_text content);
/* Copies a file of the user's folder in, under the same name. */
void gfg_workspace_fetch(const gfg_workspace *w, const char *name);
/* Gives a folder of the user's a plain name in it. Returns whether it could. */
bool gfg_workspace_link(const gfg_workspace *w, const char *name, const char *folder);
/* Fails if the tool did not write the file. */
gfg_text gfg_workspace_get(const gfg_workspace *w, const char *name);
/* Copies a file out to the user's folder. */
void gfg_workspace_keep(const gfg_workspace *w, const char *name);

/* Runs the NULL-terminated `argv` with its output in the file `log`. Returns its wait status. */
int gfg_workspace_run(const gfg_workspace *w, const char *const *argv, const char *log);
/* Is shown the log so far about once a second, and returns whether the tool should go on. What it
 * allocates is freed when it returns. */
typedef bool gfg_watcher(gfg_ctx *ctx, const char *log, const void *user);
enum { GFG_STOPPED = -1 };
/* As gfg_workspace_run, but returns GFG_STOPPED if the watcher ended the tool. */
int gfg_workspace_watch(const gfg_workspace *w, const char *const *argv, const char *log,
                        gfg_watcher *watcher, const void *user);
/* Keeps the log, and fails with its path and its last lines. */
_Noreturn void gfg_workspace_blame(const gfg_workspace *w, const char *program, int status,
                                   const char *log);
/* Runs a tool that must succeed. */
void gfg_workspace_must_run(const gfg_workspace *w, const char *const *argv, const char *log);

#endif
