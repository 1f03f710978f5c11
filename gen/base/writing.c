#include "base/writing.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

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

static const char *folder_of(gfg_ctx *ctx, const char *path) {
    int length = (int)strlen(path);
    while (length > 0 && path[length - 1] != '/')
        length--;
    while (length > 1 && path[length - 1] == '/')
        length--;
    return length ? gfg_format(ctx, "%.*s", length, path) : ".";
}

void gfg_write_file(gfg_ctx *ctx, const char *path, gfg_text content) {
    const char *slash = strrchr(path, '/');
    gfg_write_files(ctx, folder_of(ctx, path), &(gfg_file){slash ? slash + 1 : path, content}, 1);
}

/* Writes to the nearest folder that exists. To make and remove the missing ones could take them
 * from under another job. */
void gfg_check_writable(gfg_ctx *ctx, const char *path) {
    const uint64_t mark = gfg_mark(ctx);
    const char *wanted = folder_of(ctx, path), *folder = wanted;
    struct stat info;
    while (!gfg_is_folder(folder) && !gfg_equal(folder, ".")) {
        const int error = lstat(folder, &info) == 0 ? ENOTDIR : errno;
        if (error != ENOENT && !gfg_is_folder(folder))
            gfg_fail(ctx, "cannot create the folder %s: %s.", wanted, strerror(error));
        folder = folder_of(ctx, folder);
    }
    write_temporary(ctx, folder, path, gfg_text_new(ctx));
    gfg_release(ctx, mark);
}

typedef struct {
    const char *path;
    int descriptor;
    bool held;
} lock;

static void unlock(void *resource) {
    const lock *l = resource;
    if (l->held)
        unlink(l->path);
    if (l->descriptor >= 0)
        close(l->descriptor);
}

/* The holder removes the file before it lets go, so a lock counts only if the name still leads to
 * it. */
static bool try_to_lock(lock *l) {
    if (l->descriptor >= 0)
        close(l->descriptor);
    l->descriptor = open(l->path, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (l->descriptor < 0 && errno == EACCES)
        l->descriptor = open(l->path, O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    if (l->descriptor < 0)
        return true;
    if (flock(l->descriptor, LOCK_EX | LOCK_NB) != 0)
        return l->held = errno != EWOULDBLOCK && errno != EINTR;
    struct stat opened, named;
    return l->held = fstat(l->descriptor, &opened) == 0 && stat(l->path, &named) == 0 &&
                     opened.st_ino == named.st_ino;
}

void gfg_lock_folder(gfg_ctx *ctx, const char *folder) {
    make_folders(ctx, folder);
    const char *path = gfg_path(ctx, folder, ".gfgen.lock");
    lock *l = GFG_NEW(ctx, lock, 1);
    *l = (lock){path, -1, false};
    gfg_defer(ctx, unlock, l);
    while (!try_to_lock(l)) {
        gfg_progress(ctx, "waiting for another run to finish with the folder");
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
    }
}
