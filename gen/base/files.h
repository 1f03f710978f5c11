/* Paths, reading files and folders, and scratch folders. */
#ifndef GFG_BASE_FILES_H
#define GFG_BASE_FILES_H

#include "base/text.h"

char *gfg_path(gfg_ctx *ctx, const char *folder, const char *name);
/* Up to its last slash. It is empty for the current folder. */
const char *gfg_folder_of(gfg_ctx *ctx, const char *path);
/* From the root and without links, if it exists. */
const char *gfg_real_path(gfg_ctx *ctx, const char *path);
bool gfg_is_folder(const char *path);
bool gfg_is_file(const char *path);
/* Rejects a file that cannot be read, or that is longer than `limit` bytes. */
gfg_text gfg_read_file(gfg_ctx *ctx, const char *path, int limit);
/* The same, but `at` is NULL where that would reject the file. */
gfg_text gfg_read_if_possible(gfg_ctx *ctx, const char *path, int limit);
enum { GFG_MAX_FILE = 1000 * 1000 * 1000 };

typedef GFG_VEC(const char *) gfg_names;
/* The entries in ascending order. `at` is NULL if the folder cannot be opened, and errno says why.
 */
gfg_names gfg_list_folder(gfg_ctx *ctx, const char *folder);

/* A new private folder, removed with the context. Its path is safe in a makefile. */
const char *gfg_scratch_folder(gfg_ctx *ctx);

#endif
