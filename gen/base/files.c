#include "base/files.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

char *gfg_path(gfg_ctx *ctx, const char *folder, const char *name) {
    return gfg_format(ctx, "%s%s%s", folder, gfg_ends_with(folder, "/") ? "" : "/", name);
}

const char *gfg_folder_of(gfg_ctx *ctx, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? gfg_format(ctx, "%.*s", (int)(slash + 1 - path), path) : "";
}

const char *gfg_real_path(gfg_ctx *ctx, const char *path) {
    char resolved[4096];
    return realpath(*path ? path : ".", resolved) ? gfg_format(ctx, "%s", resolved) : path;
}

bool gfg_is_folder(const char *path) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

bool gfg_is_file(const char *path) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISREG(info.st_mode);
}

gfg_text gfg_read_file(gfg_ctx *ctx, const char *path, int limit) {
    struct stat info;
    if (stat(path, &info) != 0)
        gfg_reject(ctx, "cannot read %s: %s.", path, strerror(errno));
    if (!S_ISREG(info.st_mode))
        gfg_reject(ctx, "cannot read %s: it is not a file.", path);
    if (info.st_size > limit)
        gfg_reject(ctx, "cannot read %s: the limit is %d bytes.", path, limit);
    gfg_text text = {.ctx = ctx};
    GFG_RESERVE(ctx, text, (int)info.st_size + 1);
    FILE *stream = fopen(path, "rb");
    if (!stream)
        gfg_reject(ctx, "cannot read %s: %s.", path, strerror(errno));
    text.len = (int)fread(text.at, 1, (size_t)info.st_size, stream);
    const int error = ferror(stream) ? errno : 0;
    fclose(stream);
    if (error)
        gfg_fail(ctx, "cannot read %s: %s.", path, strerror(error));
    return text;
}

typedef struct {
    const char *path;
    int limit;
    gfg_text text;
} attempt;

static void try_to_read(gfg_ctx *ctx, void *argument) {
    attempt *a = argument;
    a->text = gfg_read_file(ctx, a->path, a->limit);
}

gfg_text gfg_read_if_possible(gfg_ctx *ctx, const char *path, int limit) {
    attempt a = {path, limit, {.ctx = ctx}};
    gfg_try(ctx, try_to_read, &a);
    gfg_poll(ctx);
    return a.text;
}

static void close_folder(void *listing) {
    closedir(listing);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

gfg_names gfg_list_folder(gfg_ctx *ctx, const char *folder) {
    gfg_names names = {0};
    DIR *listing = opendir(folder);
    if (!listing)
        return names;
    gfg_defer(ctx, close_folder, listing);
    GFG_RESERVE(ctx, names, 1);
    for (const struct dirent *entry; (entry = readdir(listing));) {
        const char *name = gfg_format(ctx, "%s", entry->d_name);
        GFG_PUSH(ctx, names, name);
    }
    qsort(names.at, (size_t)names.len, sizeof *names.at, compare_names);
    return names;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk) {
    (void)info, (void)kind, (void)walk;
    remove(path);
    return 0;
}

static void remove_tree(void *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *gfg_scratch_folder(gfg_ctx *ctx) {
    /* Verilator's makefile pastes its folder into shell commands, so an odd TMPDIR is passed over.
     */
    static const char safe[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    const char *wanted = getenv("TMPDIR");
    char resolved[4096];
    const bool usable =
        wanted && realpath(wanted, resolved) && resolved[strspn(resolved, safe)] == '\0';
    const char *parent = usable ? resolved : "/tmp";
    char *path = gfg_path(ctx, parent, "gfgen-XXXXXX");
    if (!mkdtemp(path))
        gfg_fail(ctx, "cannot create a working folder in %s: %s. Set TMPDIR to a writable folder.",
                 parent, strerror(errno));
    gfg_defer(ctx, remove_tree, path);
    return path;
}
