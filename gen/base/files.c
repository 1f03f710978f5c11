#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *gfg_path(gfg_ctx *ctx, const char *folder, const char *name) {
    return gfg_format(ctx, "%s%s%s", folder, gfg_ends_with(folder, "/") ? "" : "/", name);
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

/* A file or an empty folder that this run made, and removes unless the write completes. */
typedef struct {
    const char *path;
    bool pending;
} provisional;

static void undo(void *resource) {
    const provisional *made = resource;
    if (made->pending)
        remove(made->path);
}

static provisional *plan_to_make(gfg_ctx *ctx, const char *path) {
    provisional *made = GFG_NEW(ctx, provisional, 1);
    made->path = path;
    gfg_defer(ctx, undo, made);
    return made;
}

static void make_folders(gfg_ctx *ctx, const char *folder) {
    const int length = (int)strlen(folder);
    for (int end = 1; end <= length; end++) {
        if (end < length && folder[end] != '/')
            continue;
        const char *path = gfg_format(ctx, "%.*s", end, folder);
        if (gfg_is_folder(path))
            continue;
        /* Once the files are in place the folder is not empty, so the undo leaves it. */
        provisional *made = plan_to_make(ctx, path);
        made->pending = mkdir(path, 0777) == 0;
        const int error = errno;
        if (!made->pending && !gfg_is_folder(path))
            gfg_fail(ctx, "cannot create the folder %s: %s.", path, strerror(error));
    }
}

/* Returns 0 or an errno value. Closes the descriptor. */
static int write_whole(int descriptor, gfg_text content) {
    int error = 0;
    for (int done = 0; done < content.len && !error;) {
        const ssize_t count = write(descriptor, content.at + done, (size_t)(content.len - done));
        if (count >= 0)
            done += (int)count;
        else if (errno != EINTR)
            error = errno;
    }
    if (!error && fsync(descriptor) != 0 && errno != EINVAL)
        error = errno;
    if (close(descriptor) != 0 && !error)
        error = errno;
    return error;
}

static provisional *write_temporary(gfg_ctx *ctx, const char *folder, const char *target,
                                    gfg_text content) {
    struct stat info;
    if (stat(target, &info) == 0 && !S_ISREG(info.st_mode))
        gfg_fail(ctx, "cannot write %s: it exists and is not a file.", target);
    for (int attempt = 0;; attempt++) {
        const char *name = gfg_format(ctx, ".gfgen-%ld-%d.tmp", (long)getpid(), attempt);
        provisional *made = plan_to_make(ctx, gfg_path(ctx, folder, name));
        const int descriptor = open(made->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor < 0 && errno == EEXIST)
            continue;
        made->pending = descriptor >= 0;
        const int error = descriptor < 0 ? errno : write_whole(descriptor, content);
        if (error)
            gfg_fail(ctx, "cannot write %s: %s. Any earlier output is unchanged.", target,
                     strerror(error));
        return made;
    }
}

void gfg_write_files(gfg_ctx *ctx, const char *folder, const gfg_file *files, int count) {
    const uint64_t mark = gfg_mark(ctx);
    make_folders(ctx, folder);
    struct staged {
        provisional *temporary;
        const char *target;
    } *staged = GFG_NEW(ctx, struct staged, count);
    for (int i = 0; i < count; i++) {
        staged[i].target = gfg_path(ctx, folder, files[i].name);
        staged[i].temporary = write_temporary(ctx, folder, staged[i].target, files[i].content);
    }
    gfg_poll(ctx);
    /* Nothing below allocates or polls, so an interrupt cannot leave a mix of old and new files. */
    for (int i = 0; i < count; i++) {
        if (rename(staged[i].temporary->path, staged[i].target) != 0)
            gfg_fail(ctx, "cannot write %s: %s.", staged[i].target, strerror(errno));
        staged[i].temporary->pending = false;
    }
    gfg_release(ctx, mark);
}

void gfg_write_file(gfg_ctx *ctx, const char *path, gfg_text content) {
    const char *slash = strrchr(path, '/');
    const char *folder = slash ? gfg_format(ctx, "%.*s", (int)(slash - path + 1), path) : ".";
    gfg_write_files(ctx, folder, &(gfg_file){slash ? slash + 1 : path, content}, 1);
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
