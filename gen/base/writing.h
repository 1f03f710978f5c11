/* Writing files so that neither a fault nor another job damages what was there. */
#ifndef GFG_BASE_WRITING_H
#define GFG_BASE_WRITING_H

#include "base/files.h"

typedef struct {
    const char *name;
    gfg_text content;
} gfg_file;

typedef GFG_VEC(gfg_file) gfg_files;

/* Fails now if gfg_write_file would later. Leaves nothing behind. */
void gfg_check_writable(gfg_ctx *ctx, const char *path);
/* Creates `folder` if need be, and waits until no other job holds it. It is held until the memory
 * allocated here is freed. On a file system without locks, nothing is held. */
void gfg_lock_folder(gfg_ctx *ctx, const char *folder);

/* Creates `folder` if need be. Writes every file under a temporary name, and renames them only when
 * all are whole. */
void gfg_write_files(gfg_ctx *ctx, const char *folder, const gfg_file *files, int count);
void gfg_write_file(gfg_ctx *ctx, const char *path, gfg_text content);

#endif
