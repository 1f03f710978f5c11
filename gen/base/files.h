/* Reading files, and writing them so that a fault never damages what was there. */
#ifndef GFG_BASE_FILES_H
#define GFG_BASE_FILES_H

#include "base/text.h"

typedef struct {
    const char *name;
    gfg_text content;
} gfg_file;

typedef GFG_VEC(gfg_file) gfg_files;

char *gfg_path(gfg_ctx *ctx, const char *folder, const char *name);
bool gfg_is_folder(const char *path);
bool gfg_is_file(const char *path);
/* Rejects a file that cannot be read, or that is longer than `limit` bytes. */
gfg_text gfg_read_file(gfg_ctx *ctx, const char *path, int limit);
enum { GFG_MAX_FILE = 1000 * 1000 * 1000 };

/* Creates `folder` if need be. Writes every file under a temporary name, and renames them only when
 * all are whole. */
void gfg_write_files(gfg_ctx *ctx, const char *folder, const gfg_file *files, int count);
void gfg_write_file(gfg_ctx *ctx, const char *path, gfg_text content);

/* A new private folder, removed with the context. Its path is safe in a makefile. */
const char *gfg_scratch_folder(gfg_ctx *ctx);

#endif
